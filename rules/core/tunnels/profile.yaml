# The stations along the tunnel, and their static heads.
hydrospec: 1
position: 8015

components:
  tunnels:
    inputs:
      water_level:
        title: Highest still water level on the tunnel
        symbol: z_w
        unit: m
        is_level: true
        note: The level that the stations' static heads and the drawdown are measured from.
        default:
          cases:
            - {when: after_turbines, formula: still_level}
            - {formula: "Min(still_level, plant.highest_still_level)"}
        fact: site
        usual:
          from: "still_level - 20[m]"
          to: still_level + 0.5 * plant.gross_head
          given_only: true
          source: {basis: customary}

    parameters:
      level_allowance:
        title: Allowance between two figures for one level
        symbol: Δz_a
        unit: m
        value: 1 m
        source: {basis: customary}
      min_profile_share:
        title: Minimum share of the length, or of the head, that the stations reach
        symbol: k_p
        unit: "%"
        value: 90 %
        source: {basis: customary}

    quantities:
      highest_head:
        title: Highest static head
        symbol: H_max
        unit: m
        formula: max(stations.static_head)
      inlet_head:
        title: Static head at the first station
        symbol: H_in
        unit: m
        formula: first(stations.static_head)
      outlet_head:
        title: Static head at the last station
        symbol: H_out
        unit: m
        formula: last(stations.static_head)
      tail_length:
        title: Length beyond the last station
        symbol: l_t
        unit: m
        formula: Max(length - max(stations.chainage), 0[m])
      first_chainage:
        title: Chainage of the first station
        symbol: x_1
        unit: m
        formula: min(stations.chainage)
      outlet_static_head: {formula: outlet_head + added_head}

    rules:
      tunnel.length:
        title: The stations lie within the tunnel
        finding: "A station lies beyond the end of the tunnel: chainage {max(stations.chainage)} in a length of {length}"
        level: requirement
        when: given(length) and count(stations) > 0
        check: max(stations.chainage) <= length
        why: A tunnel entered as shorter than its own profile shows too little head loss and surge.
        advice: Correct the length, or measure the chainages from the inlet.
        tags: [consistency]
        source: {basis: customary}
        examples:
          - {given: {length: 2400 m, stations.chainage: [900 m, 2100 m]}, expect: pass}
          - {given: {length: 1400 m, stations.chainage: [900 m, 2100 m]}, expect: fail}

      tunnel.last-station:
        title: The stations reach the end of the tunnel
        finding: "The stations stop short of the end of the tunnel: chainage {max(stations.chainage)} in a length of {length}"
        level: recommendation
        when: given(length) and count(stations) > 0
        check: max(stations.chainage) >= min_profile_share * length
        why: The far end usually has the highest head, the lowest grade line and, near its portal, the least rock.
        advice: Add a station at the outlet or the surge tank.
        tags: [consistency, cover]
        source: {basis: customary}
        examples:
          - {given: {length: 2400 m, stations.chainage: [900 m, 2200 m]}, expect: pass}
          - {given: {length: 2400 m, stations.chainage: [900 m, 2120 m]}, expect: advisory}

      tunnel.full-head:
        title: Tunnels that lead straight to the turbines carry the gross head
        finding: The tunnels lead straight to the turbines, but their head is far below the gross head
        level: recommendation
        when: >-
          count(units) > 0 and count(penstocks) == 0 and count(forebays) == 0 and not auxiliary and not tailrace
        check: max(tunnels.highest_head) + height >= min_profile_share * plant.gross_head
        why: With no penstock, the tunnel goes down to the turbines. Heads that stop short of that flatter the cover.
        advice: Add the deepest stations, measure their heads from the headwater, or enter the penstock.
        tags: [consistency, cover]
        source: {basis: customary}
        examples:
          - given:
              {count(units): 2, count(penstocks): 0, count(forebays): 0, tunnels.highest_head: [30 m, 172 m],
               diameter: 3 m, plant.gross_head: 175 m}
            expect: pass
          - given:
              {count(units): 2, count(penstocks): 0, count(forebays): 0, tunnels.highest_head: [30 m],
               diameter: 3 m, plant.gross_head: 175 m}
            expect: advisory

      tunnel.profile:
        title: A steel-lined tunnel falls no more than its length
        finding: The steel-lined tunnel falls more than its length between two stations.
        level: requirement
        when: lining == "steel" and count(stations) > 1
        check: max(stations.excess_fall) <= level_allowance
        why: >-
          Even a vertical shaft gains only a metre of head for each metre. Too short a chainage understates the
          water hammer.
        advice: Measure chainage along the tunnel, not in plan, and every static head from the same level.
        tags: [consistency]
        source: {basis: customary}
        examples:
          - {given: {lining: steel, stations.static_head: [20 m, 170 m], stations.chainage: [50 m, 200 m]}, expect: pass}
          - {given: {lining: steel, stations.static_head: [20 m, 172 m], stations.chainage: [50 m, 200 m]}, expect: fail}

  tunnels.stations:
    title: Station
    order_by: chainage
    note: Points along the tunnel, among them every place where the cover is thin or the crown is high.

    inputs:
      chainage:
        title: Distance from the tunnel inlet
        symbol: x
        unit: m
        notation: chainage
        at_least: 0
        usual:
          from:
            cases:
              - {when: has_tank and not behind_tank and not after_turbines, formula: 10 * (static_head - inlet_head)}
              - {value: 0 m}
          to: parent.length
          given_only: true
          source: {basis: customary, note: A headrace seldom falls more than 1 in 10.}
      static_head:
        title: Static head at the crown
        symbol: H
        unit: m
        at_least: 0
        note: From the highest still water level down to the crown. Give this or the elevation.
        default:
          cases:
            - {when: given(elevation), formula: water_level - elevation}
            - {formula: submitted(static_head)}
        fact: site
        usual: {from: 0 m, to: "1.2 * plant.gross_head + 60[m]", given_only: true, source: {basis: customary}}
      elevation:
        title: Level of the crown
        symbol: z
        unit: m
        is_level: true
        fact: site
        usual:
          from: "water_level - 1.2 * plant.gross_head - 60[m]"
          to: water_level
          given_only: true
          source: {basis: customary}

    quantities:
      crown_level:
        title: Level of the crown
        symbol: z_c
        unit: m
        is_level: true
        formula: water_level - static_head
        note: For the long profile. The rock surface lies one cover above it.
      highest_static_head:
        title: Static head at the crown under the highest reservoir level
        symbol: H_h
        unit: m
        formula: static_head + surcharge
      excess_fall:
        title: Change of head from the station before, less the distance
        symbol: ΔH_x
        unit: m
        formula: Piecewise((0[m], is_first), (Abs(static_head - previous.static_head) - gap, True))
      length_velocity:
        title: Sum of length times velocity from the free surface
        symbol: ΣlV
        unit: m2/s
        formula: inlet_length_velocity + chainage * velocity

    rules:
      tunnel.elevation:
        title: The static head agrees with the elevation
        finding: "The static head does not agree with the elevation: it puts the crown at {crown_level}, not {elevation}"
        level: requirement
        when: given(elevation) and given(static_head)
        check: Abs(crown_level - elevation) <= level_allowance
        why: Too little head flatters the cover and the liner. Too much flatters the grade line.
        advice: Give only one of the two, or give the water level that the heads are measured from.
        tags: [consistency, cover]
        source: {basis: customary}
        examples:
          - {given: {parent.water_level: 1575 m, static_head: 32 m, elevation: 1543.98 m}, expect: pass}
          - {given: {parent.water_level: 1575 m, static_head: 32 m, elevation: 1541.98 m}, expect: fail}
