# The highest and lowest water levels, against the top and bottom of the tank.
hydrospec: 1
position: 9015

components:
  surge_tanks:
    inputs:
      highest_reservoir_level:
        title: Highest water level at the tunnel's inlet with the plant running
        symbol: Z_max
        unit: m
        is_level: true
        note: For a tank on a tailrace, the highest tailwater.
        default:
          cases:
            - {when: after_turbines, formula: flood_still_level}
            - when: count(waterway.surge_upstream.tunnels) > 0
              formula: Max(still_level, max(waterway.surge_upstream.tunnels.water_level))
            - {formula: still_level}
        fact: site
        usual:
          from: plant.headwater_level - 1.1 * plant.gross_head
          to: plant.headwater_level + 0.5 * plant.gross_head
          given_only: true
          source: {basis: customary}
      top_level:
        title: Level of the top of the surge tank
        symbol: Z_top
        unit: m
        is_level: true
        design: true
        usual:
          from: highest_reservoir_level
          to: "highest_reservoir_level + 3 * free_surge + 30[m]"
          source: {basis: customary}
      bottom_level:
        title: Level of the bottom of the surge tank
        symbol: Z_bot
        unit: m
        is_level: true
        design: true
        note: The orifice slab or the crown of the tunnel or penstock below the tank, whichever is highest.
        usual:
          from: "highest_reservoir_level - 0.5 * plant.gross_head - 3 * free_surge - 30[m]"
          to: highest_reservoir_level
          source: {basis: customary}

    parameters:
      min_freeboard:
        title: Minimum freeboard above the highest upsurge
        symbol: f_top
        unit: m
        value: 1.5 m
        source: {basis: customary}
      min_water_cover:
        title: Minimum depth of water below the lowest downsurge
        symbol: f_bot
        unit: m
        value: 1.5 m
        source: {basis: customary}

    quantities:
      lowest_reservoir_level:
        title: Lowest water level at the tunnel's inlet with the plant running
        symbol: Z_min
        unit: m
        is_level: true
        cases:
          - {when: after_turbines, formula: min(waterway.surge_downstream.lowest_surface_level)}
          - {when: any(waterway.upstream.swings), formula: min(waterway.upstream.lowest_surface_level)}
          - {formula: tunnel.lowest_surface_level}
      lowest_surface_level:
        cases:
          - {when: after_turbines, formula: min(waterway.downstream.lowest_surface_level)}
          - {formula: min(waterway.upstream.lowest_surface_level)}
      highest_headwater:
        title: Highest headwater level that the tunnel's inlet level allows
        symbol: Z_hw,max
        unit: m
        is_level: true
        cases:
          - when: count(canals) > 0 and highest_reservoir_level < plant.headwater_level
            formula: highest_reservoir_level + sum(canals.head_loss)
          - formula: highest_reservoir_level
        note: A canal above the tunnel may lower the inlet level by its fall.
      least_reservoir_level:
        title: Lowest figure for the highest reservoir level that the scheme allows
        symbol: Z_max,0
        unit: m
        is_level: true
        cases:
          - {when: after_turbines and known(flood_still_level), formula: flood_still_level - station_allowance}
          - {when: after_turbines or count(canals) == 0, formula: still_level - station_allowance}
          - {formula: still_level - station_allowance - sum(canals.head_loss)}
      highest_level:
        title: Highest water level in the surge tank
        symbol: Z_up
        unit: m
        is_level: true
        cases:
          - {when: after_turbines, formula: "highest_reservoir_level + Max(upsurge, acceptance_upsurge, tunnel_loss)"}
          - {formula: highest_reservoir_level + upsurge}
        usual:
          from: least_upsurge_level
          to: highest_reservoir_level + 2 * free_surge
          source: &studied {basis: customary, note: "A study has its own friction, and may combine changes of load."}
        salient: true
      freeboard:
        title: Freeboard above the highest upsurge
        symbol: f
        unit: m
        formula: top_level - highest_level
      lowest_level:
        title: Lowest water level in the surge tank
        symbol: Z_down
        unit: m
        is_level: true
        formula: lowest_reservoir_level - Max(downsurge, acceptance_downsurge)
        usual: {from: lowest_reservoir_level - greatest_loss - 2 * free_surge, to: greatest_downsurge_level, source: *studied}
        salient: true
      water_cover:
        title: Depth of water below the lowest downsurge
        symbol: d_w
        unit: m
        formula: lowest_level - bottom_level
      head_range:
        title: Range of the head under the tank
        symbol: Δh_s
        unit: m
        formula: highest_reservoir_level + head_rise - lowest_reservoir_level + Max(downsurge, head_drop)

    rules:
      surge-tank.freeboard:
        title: Freeboard above the highest upsurge
        finding: The surge tank has too little freeboard above the highest upsurge
        level: requirement
        check: freeboard >= min_freeboard
        why: >-
          A tank that overtops washes out the slope above the penstock. This is for one change of load, with the
          working friction.
        advice: Raise the top, enlarge the tank, or throttle its inlet.
        source: {basis: customary}
        tags: [freeboard, transients, safety]
        examples:
          - given: {top_level: 1438.66 m, highest_reservoir_level: 1400 m, upsurge: 37.13 m}
            expect: pass
            values: {highest_level: 1437.13 m}
          - {given: {top_level: 1438.6 m, highest_reservoir_level: 1400 m, upsurge: 37.13 m}, expect: fail}

      surge-tank.submergence:
        title: Submergence at the lowest downsurge
        finding: Too little water is left in the surge tank at the lowest downsurge
        level: requirement
        check: water_cover >= min_water_cover
        why: A tank that empties lets air into the penstock and the tunnel, from which it escapes violently.
        advice: Lower the tunnel under the tank, enlarge the tank, or limit how fast load is taken on.
        source: {basis: customary}
        tags: [freeboard, transients, safety]
        examples:
          - given: {bottom_level: 1344.07 m, lowest_reservoir_level: 1390 m, downsurge: 29.6 m,
                    acceptance_downsurge: 44.4 m}
            expect: pass
            values: {lowest_level: 1345.6 m}
          - given: {bottom_level: 1344.13 m, lowest_reservoir_level: 1390 m, downsurge: 29.6 m,
                    acceptance_downsurge: 44.4 m}
            expect: fail

      surge-tank.reservoir-levels:
        title: The reservoir levels bracket the plant's headwater level
        finding: The plant's headwater level is outside the surge tank's reservoir levels
        level: requirement
        when: not after_turbines
        check: lowest_reservoir_level <= plant.headwater_level <= highest_headwater
        why: A range that is too narrow, or on another datum, hides overtopping or emptying of the tank.
        advice: Give the highest and lowest levels at which the plant may run, on the plant's datum.
        source: {basis: customary}
        tags: [consistency]
        examples:
          - given: {lowest_reservoir_level: 1390 m, plant.headwater_level: 1400 m, highest_reservoir_level: 1402 m}
            expect: pass
          - given: {lowest_reservoir_level: 1390 m, plant.headwater_level: 1400 m, highest_reservoir_level: 1395 m,
                    count(canals): 0}
            expect: fail
          - title: The tunnel starts at the end of a canal
            given: {lowest_reservoir_level: 1396 m, plant.headwater_level: 1400 m, highest_reservoir_level: 1398 m,
                    canals.head_loss: [2.5 m]}
            expect: pass

      surge-tank.highest-level:
        title: The highest reservoir level agrees with the rest of the scheme
        finding: The highest reservoir level is too low for the rest of the scheme
        level: requirement
        when: given(highest_reservoir_level) and known(still_level)
        check: highest_reservoir_level >= least_reservoir_level
        why: The tank rises from the highest level at which the plant runs. A lower figure hides its overtopping.
        advice: Leave it out, or give the highest level of the reservoir, pond or tailwater on the plant's datum.
        source: {basis: customary}
        tags: [consistency, levels]
        examples:
          - given: {highest_reservoir_level: 1404.02 m, plant.headwater_level: 1400 m, plant.highest_headwater_level: 1405 m}
            expect: pass
          - given: {highest_reservoir_level: 1403.98 m, plant.headwater_level: 1400 m, plant.highest_headwater_level: 1405 m}
            expect: fail
