# Water hammer in a tunnel or shaft with no free surface between it and the turbines.
hydrospec: 1
position: 8040

components:
  tunnels:
    inputs:
      closure_time:
        title: Shortest closure time of the tunnel
        former_titles: [Shortest time in which the tunnel's flow is stopped]
        symbol: t_c
        unit: s
        above: 0
        at_most: 900
        design: true
        note: Only for a tunnel or shaft that leads straight to the turbines. It is measured as for a penstock.
        usual: {from: 3 s, to: 120 s, source: {basis: customary}}
      opening_time:
        title: Shortest opening time of the turbines
        former_titles: [Shortest time in which the turbines open fully]
        symbol: t_o
        unit: s
        above: 0
        at_most: 900
        design: true
        default:
          formula: closure_time
          source: {basis: customary, note: Gates are seldom set to open faster than they close.}
        usual: {from: 3 s, to: 120 s, source: {basis: customary}}
      rock_wave_speed:
        title: Speed of a pressure wave where there is no steel lining
        symbol: c_rock
        unit: m/s
        at_least: 800
        at_most: 1500
        default: {value: 1300 m/s, source: {basis: customary, note: In rock with a modulus of about 20 GPa.}}
        fact: site
        usual: {from: 1000 m/s, to: 1450 m/s, source: {basis: customary}}

    parameters:
      bulk_modulus:
        title: Bulk modulus of water
        symbol: K
        unit: GPa
        value: 2.2 GPa
        source: {ref: ceng, clause: "5.1", basis: read}
      liner_modulus:
        title: Elastic modulus of a steel liner
        symbol: E
        unit: GPa
        value: 200 GPa
        source: {ref: ceng, clause: "5.1", basis: read}
      liner_restraint:
        title: Factor for a liner that is held along its whole length
        symbol: C_1
        value: 0.91
        source: {ref: ceng, clause: "5.1", basis: read}

    quantities:
      reach_wave_speed:
        cases:
          - {when: lining == "steel", formula: max(stations.wave_speed)}
          - {formula: rock_wave_speed}
      reach_travel_time:
        cases:
          - {when: lining == "steel", formula: sum(stations.travel_time) + tail_length / reach_wave_speed}
          - {formula: length / rock_wave_speed}
      outlet_surge_head: {formula: last(stations.surge_head)}
      drives_turbines:
        internal: true
        title: Is known to lead to the turbines with no free surface between
        formula: >-
          shut_in and not after_turbines and not side_stream
          and (count(units) > 0 or count(waterway.pressure_system.penstocks) > 0 or known(stopping_time))
      lowest_head:
        title: Lowest pressure head at the crown in a transient
        symbol: h_low
        unit: m
        formula: min(stations.simulated_lowest_head)
      least_outlet_head:
        title: Minimum static head at the outlet that agrees with the gross head
        symbol: H_out,min
        unit: m
        formula: plant.gross_head - outlet_allowance + level_above_headwater + tank_rise

    rules:
      tunnel.column-separation:
        title: No column separation in the tunnel
        finding: "The water column in the tunnel separates: the pressure head falls to {lowest_head}"
        level: requirement
        when: traced and (drives_turbines or (shut_in and after_turbines and count(units) > 0))
        check: lowest_head + plant.barometric_head > 0[m]
        why: >-
          With no surge tank between it and the turbines, a tunnel takes their water hammer. At vapour pressure the
          column parts, and the blow when it rejoins can burst the lining or lift the runner.
        advice: >-
          Open and close more slowly, lower the tunnel, or add a surge tank. Enter any tank or penstock that there
          is.
        tags: [transients, safety]
        source: {basis: customary}
        examples:
          - {given: {drives_turbines: true, lowest_head: -8.3 m, plant.barometric_head: 8.5 m}, expect: pass}
          - {given: {drives_turbines: true, lowest_head: -8.7 m, plant.barometric_head: 8.5 m}, expect: fail}

      tunnel.lowest-head:
        title: Head at the foot of a pressure shaft agrees with the gross head
        finding: The head at the foot of the pressure shaft is far below the gross head
        level: requirement
        when: given(closure_time) and meets_turbines and drives_turbines
        check: outlet_static_head >= least_outlet_head
        why: With the turbines shut, the foot of the shaft holds the whole head. A lower figure thins the liner.
        advice: List the stations down to the turbines, and measure their heads from the highest water level.
        tags: [consistency, cover]
        source: {basis: customary}
        examples:
          - {given: {closure_time: 8 s, outlet_static_head: 167.2 m, plant.gross_head: 175 m}, expect: pass}
          - {given: {closure_time: 8 s, outlet_static_head: 166.8 m, plant.gross_head: 175 m}, expect: fail}
          - {given: {closure_time: 8 s, outlet_static_head: 588.3 m, plant.gross_head: 600 m}, expect: pass}
          - {given: {closure_time: 8 s, outlet_static_head: 587.7 m, plant.gross_head: 600 m}, expect: fail}

  tunnels.stations:
    quantities:
      wave_speed:
        title: Speed of a pressure wave since the station before
        symbol: c
        unit: m/s
        note: A steel lining is taken to stand alone. A liner in part of a tunnel is not counted.
        cases:
          - when: parent.lining == "steel" and given(liner_thickness)
            formula: >-
              1 / sqrt(water_density * (1 / bulk_modulus
              + liner_restraint * liner_diameter / (liner_thickness * liner_modulus)))
            source: {ref: ceng, clause: "5.1", basis: read}
          - {formula: rock_wave_speed}
      travel_time:
        title: Time for a pressure wave to come from the station before
        symbol: T_i
        unit: s
        formula: gap / wave_speed
      crown_depth:
        title: Depth of the crown below the lowest water level
        symbol: h_c
        unit: m
        formula: static_head - system_drawdown - tank_drop
      still_thickness:
        title: Liner required with no water hammer
        symbol: t_0
        unit: mm
        formula: water_density * g * (static_head + added_head) * liner_diameter / (2 * liner_stress)
      required_thickness:
        title: Liner required for the static head and the water hammer
        symbol: t_req
        unit: mm
        formula: water_density * g * (static_head + added_head + surge_head) * liner_diameter / (2 * liner_stress)
        source: {ref: ceng, clause: "4.3", basis: read}
      transient_thickness:
        title: Liner required for the simulated water hammer
        symbol: t_t
        unit: mm
        formula: water_density * g * (static_head + added_head + transient_rise) * liner_diameter / (2 * liner_stress)

    rules:
      tunnel.liner-hoop:
        title: Steel liner thickness for water hammer
        finding: The steel liner is too thin for the water hammer
        level: requirement
        when: (in_service and parent.lining == "steel") or given(liner_thickness)
        check: >-
          liner_thickness >= still_thickness
          and liner_thickness >= required_thickness and liner_thickness >= transient_thickness
        why: >-
          A steel conduit takes the same water hammer and surge whether it is called a tunnel or a penstock. It must
          hold the simulated rise, whatever water hammer head was supplied.
        advice: Thicken the liner, use a stronger steel, close more slowly, or add a surge tank.
        tags: [lining, thickness, transients, safety]
        source: {ref: ceng, clause: "4.3", basis: read, note: Its formula for a penstock's wall.}
        examples:
          - title: Michaud's rise is 207.6 m
            given: &shaft
              {parent.lining: steel, parent.diameter: 2.3 m, parent.discharge: 12 m3/s, parent.liner_stress: 230 MPa,
               parent.closure_time: 8 s, parent.length: 2820 m, chainage: 2820 m, static_head: 176 m,
               transient_rise: 150 m, liner_thickness: 19 mm}
            expect: pass
            values: {wave_speed: 997.3 m/s, surge_head: 207.6 m, required_thickness: 18.87 mm}
          - {given: {<<: *shaft, liner_thickness: 18.7 mm}, expect: fail}
          - {given: {<<: *shaft, surge_head: 50 m, liner_thickness: 15.8 mm}, expect: fail}
