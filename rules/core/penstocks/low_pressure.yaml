# The lowest pressures when the turbines open or shut.
hydrospec: 1
position: 10060

components:
  penstocks:
    inputs:
      drawdown:
        title: Fall of the upstream water surface from its highest to its lowest level
        symbol: Δz_u
        unit: m
        at_least: 0
        note: For a forebay or reservoir. Below a surge tank or another conduit it is not needed.
        fact: site
        usual: {from: 0 m, to: greatest_usual_drawdown, source: {basis: customary}}
      inlet_submergence:
        title: Depth of the penstock inlet's crown below the lowest water level
        symbol: S
        unit: m
        at_least: 0
        default:
          cases:
            - when: continues_conduit
              formula: min(waterway.upstream.outlet_static_head) - level_range - diameter / 2
            - {value: 0 m}
        usual:
          from: 0.3 * diameter
          to: 10 * diameter + 0.3 * plant.gross_head
          given_only: true
          source: {basis: customary}

    quantities:
      level_range:
        title: Range of the upstream water level
        symbol: Δz
        unit: m
        cases:
          - {when: behind_tank, formula: max(waterway.surge_system.surge_tanks.head_range)}
          - {when: below_surge_tank, formula: max(surge_tanks.head_range)}
          - {formula: system_drawdown + surcharge}
      own_drawdown:
        title: Drawdown that is given for it
        symbol: Δz_g
        unit: m
        formula: drawdown

  penstocks.segments:
    inputs:
      studied_lowest_head:
        title: Lowest pressure head at the segment's crown, from a transient study
        symbol: h_study
        unit: m
        note: Needed only below a pressure conduit that the project does not hold. Negative below atmospheric pressure.
        usual: {from: -10 m, to: static_head, given_only: true, source: {basis: customary}}

    parameters:
      min_pressure_head:
        title: Minimum pressure head at the crown
        symbol: h_min,c
        unit: m
        value: 0 m
        source: {ref: ceng, clause: "4.3", basis: read}

    quantities:
      crown_depth:
        title: Depth of the crown at the lower end below the lowest upstream level
        symbol: z_c
        unit: m
        formula: static_head - level_range - diameter / 2
      swing_lowest_head:
        title: Lowest pressure head at the lower end's crown, in steady flow or a surge
        symbol: h_z,low
        unit: m
        formula: >-
          crown_depth - Max(Piecewise((0[m], behind_tank), (surge_share * tank_drop, True)),
          loss_to_inlet + head_loss * chainage / reach_length)
        valid: not shut_in
      lowest_head:
        title: Lowest pressure head at the crown, anywhere in the segment
        symbol: h_low
        unit: m
        cases:
          - {when: not traced, formula: studied_lowest_head}
          - when: shut_in and continues_conduit and given(studied_lowest_head)
            formula: Min(studied_lowest_head, simulated_lowest_head)
          - {when: shut_in, formula: simulated_lowest_head}
          - {when: is_first, formula: "Min(inlet_submergence - loss_to_inlet, swing_lowest_head)"}
          - {formula: "Min(previous.swing_lowest_head, swing_lowest_head)"}
      vapour_head:
        title: Pressure head at which the water boils
        symbol: h_v
        unit: m
        is_level: true
        formula: -plant.barometric_head

    rules:
      penstock.column-separation:
        title: No column separation in the penstock
        finding: "The water column in the penstock separates: the pressure head falls to {lowest_head}, and water vaporises at {vapour_head}"
        level: requirement
        check: lowest_head > vapour_head
        why: >-
          At vapour pressure the column parts, and the blow when it rejoins can far exceed the water hammer that
          the wall was designed for.
        advice: Open and close more slowly, or lower the high points of the profile.
        source: {basis: customary}
        tags: [transients, safety]
        examples:
          - {given: {lowest_head: -3 m, plant.barometric_head: 8.5 m}, expect: pass}
          - {given: {lowest_head: -12 m, plant.barometric_head: 8.5 m}, expect: fail}

      penstock.negative-pressure:
        title: The crown stays under pressure
        finding: The pressure head at the crown falls too low
        level: recommendation
        check: lowest_head >= min_pressure_head
        why: Below atmospheric pressure, air is drawn in at joints and valves. Only a siphon is built to run so.
        advice: Keep the pipe below the lowest grade line, or open and close more slowly.
        source: {ref: ceng, clause: "4.3", basis: read}
        tags: [transients]
        examples:
          - {given: {lowest_head: 6 m}, expect: pass}
          - {given: {lowest_head: -3 m}, expect: advisory}

      penstock.low-pressure-possible:
        title: The given lowest pressure is below the static head
        finding: The lowest pressure head given is not below the static head
        level: requirement
        when: given(studied_lowest_head)
        check: studied_lowest_head < static_head and (is_first or studied_lowest_head < previous.static_head)
        why: A transient takes the pressure below that of still water, at both ends of the segment.
        advice: Give the pressure head above the crown, not the level of the grade line.
        source: {basis: customary}
        tags: [consistency, transients]
        examples:
          - {given: {studied_lowest_head: 45 m, static_head: 130 m, previous.static_head: 80 m,
                     previous.chainage: 140 m, chainage: 280 m}, expect: pass}
          - {given: {studied_lowest_head: 95 m, static_head: 130 m, previous.static_head: 80 m,
                     previous.chainage: 140 m, chainage: 280 m}, expect: fail}
