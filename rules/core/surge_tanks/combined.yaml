# A second change of load while the tank still swings from the first.
hydrospec: 1
position: 9017

components:
  surge_tanks:
    inputs:
      opening_time:
        title: Shortest time for acceptance of full load
        former_titles: [Shortest time in which the turbines take full load]
        symbol: t_o
        unit: s
        at_least: 0
        at_most: 900
        design: true
        note: From no flow. Needed only where no penstock or shaft gives it.
        default:
          cases:
            - {when: not known(stated_opening) or stated_opening < no_stroke, formula: stated_opening}
            - {formula: submitted(opening_time)}
        usual: {from: 3 s, to: 180 s, given_only: true, source: {basis: customary}}
      restart_delay:
        title: Shortest time from a trip to a restart
        symbol: t_r
        unit: s
        at_least: 0
        at_most: 3600
        design: true
        default: 0 s
        note: Above zero only where an interlock enforces it.
        declares: An interlock delays a restart after a trip
        usual: {from: 0 s, to: 900 s, given_only: true, source: {basis: customary}}

    parameters:
      combined_freeboard_limit:
        title: Minimum freeboard after two changes of load
        symbol: f_top,2
        unit: m
        value: 0.5 m
        source: {basis: customary, note: "Less than for one change, since the worst moment is rare."}
      combined_cover_limit:
        title: Minimum depth of water after two changes of load
        symbol: f_bot,2
        unit: m
        value: 0.5 m
        source: {basis: customary}

    analyses:
      combined:
        title: Surges after a start and a trip, and after a trip and a restart
        method: combined_surge
        with:
          length: tunnel_length
          tunnel_area: tunnel_area
          tank_area: area
          discharge: tunnel_discharge
          least_loss: least_loss
          greatest_loss: greatest_loss
          opening_time: opening_time
          throttle_loss: throttle_loss
          riser_area: riser_area
          riser_height: riser_height
          initial_load: initial_load
          restart_delay: restart_delay
          direction: direction
          gravity: g
          lengths: waterway.tank_column.reach_length
          length_velocities: waterway.tank_column.reach_length_velocity
          discharges: waterway.tank_column.reach_flow
          least_losses: waterway.tank_column.least_reach_loss
          greatest_losses: waterway.tank_column.greatest_reach_loss
        source: {ref: ceng, clause: "5.2", basis: read, note: Its two equations with corrected terms. The load cases are customary.}

    quantities:
      combined_upsurge:
        title: Highest upsurge after two changes of load
        symbol: z_up,2
        unit: m
        analysis: combined.upsurge
        salient: true
      combined_downsurge:
        title: Lowest downsurge after two changes of load
        symbol: z_down,2
        unit: m
        analysis: combined.downsurge
      combined_head_rise:
        title: Highest head under the tank after two changes of load
        symbol: h_up,2
        unit: m
        analysis: combined.head_rise
      combined_head_drop:
        title: Maximum fall of head under the tank after two changes of load
        symbol: h_fall,2
        unit: m
        analysis: combined.head_drop
      stated_opening:
        title: Shortest opening time of any penstock or shaft
        symbol: t_o,g
        unit: s
        formula: min(waterway.gate_opening)
      combined_freeboard:
        title: Freeboard after two changes of load
        symbol: f_2
        unit: m
        formula: top_level - highest_reservoir_level - combined_upsurge
      combined_water_cover:
        title: Depth of water left after two changes of load
        symbol: d_w,2
        unit: m
        formula: lowest_reservoir_level - combined_downsurge - bottom_level
      freeboard_in_doubt:
        title: The true range of friction might give that freeboard
        formula: >-
          known(combined_freeboard)
          and combined_freeboard + friction_doubt >= combined_freeboard_limit and not friction_range_stated
      cover_in_doubt:
        title: The true range of friction might leave that depth
        formula: >-
          known(combined_water_cover)
          and combined_water_cover + friction_doubt >= combined_cover_limit and not friction_range_stated

    rules:
      surge-tank.combined-freeboard:
        title: Freeboard after two successive load changes
        finding: The surge tank has too little freeboard after two successive load changes
        level: requirement
        check: combined_freeboard >= combined_freeboard_limit or freeboard_in_doubt
        why: >-
          Soon after a start, the tunnel carries more than the full flow to refill the tank. A trip at that moment
          lifts the water far higher than one from steady running. On a tailrace, a restart after a trip does so.
        advice: Raise the top, enlarge the tank, throttle its inlet, or take on load more slowly.
        source: {basis: customary}
        tags: [freeboard, transients, safety]
        examples:
          - given: &top
              {top_level: 1607.51 m, highest_reservoir_level: 1576 m, combined_upsurge: 31 m, friction_doubt: 2 m,
               friction_range_stated: true}
            expect: pass
          - {given: {<<: *top, top_level: 1607.49 m}, expect: fail}

      surge-tank.combined-submergence:
        title: Submergence after two successive load changes
        finding: Too little water is left in the surge tank after two successive load changes
        level: requirement
        check: combined_water_cover >= combined_cover_limit or cover_in_doubt
        why: >-
          After a trip, the tunnel's water runs back to the reservoir. A restart at that moment empties the tank from
          both sides. On a tailrace, a trip after a start does so.
        advice: Lower the tunnel under the tank, enlarge the tank, take on load more slowly, or delay a restart.
        source: {basis: customary}
        tags: [freeboard, transients, safety]
        examples:
          - given: &bottom
              {bottom_level: 1551.49 m, lowest_reservoir_level: 1574 m, combined_downsurge: 22 m, friction_doubt: 2 m,
               friction_range_stated: true}
            expect: pass
          - {given: {<<: *bottom, bottom_level: 1551.51 m}, expect: fail}

      surge-tank.opening-time:
        title: Opening time agrees with that of the turbines
        finding: "The surge tank is designed for a slower opening than the turbines have: {opening_time} against {stated_opening}"
        level: requirement
        when: given(opening_time) and known(stated_opening) and stated_opening < no_stroke
        check: opening_time <= stated_opening
        why: A slower opening than the gates can make understates both surges.
        advice: Leave it out, or give the penstock or shaft the time that the governor enforces.
        source: {basis: customary}
        tags: [consistency, transients]
        examples:
          - {given: {opening_time: 15 s, stated_opening: 15 s}, expect: pass}
          - {given: {opening_time: 60 s, stated_opening: 15 s}, expect: fail}
          - {given: {opening_time: 900 s}, expect: not_applicable, values: {stated_opening: 1000 s}}
