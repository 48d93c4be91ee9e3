# Runaway, and the inertia that governing needs.
hydrospec: 1
position: 11025

components:
  units:
    inputs:
      runaway_speed:
        title: Runaway speed of the turbine
        symbol: N_r
        unit: rpm
        above: 0
        default: estimated_runaway
        note: The maker's figure, at the highest head. For a Kaplan turbine, with blades and gates out of step.
        usual:
          from: min_runaway_ratio * speed
          to:
            cases:
              - {when: axial, formula: 3.6 * speed}
              - {formula: 2.5 * speed}
          source: {basis: customary}
      inertia:
        title: Moment of inertia of the rotating parts
        symbol: J
        unit: kg m2
        above: 0
        design: true
        note: Of turbine, generator and any flywheel together, at the turbine's speed. It is a quarter of GD².
        default:
          cases:
            - {when: given(flywheel_effect), formula: flywheel_effect / 4}
            - {formula: submitted(inertia)}
        usual:
          from: 1[s] * rated_power / (2 * pi * speed)^2
          to: 20[s] * rated_power / (2 * pi * speed)^2
          given_only: true
          source: {basis: customary, note: A mechanical starting time of 1 to 20 s.}
      flywheel_effect:
        title: Flywheel effect (GD²) of the rotating parts
        symbol: GD2
        unit: kg m2
        above: 0
        note: Another way to give the moment of inertia.
        usual:
          from: 4[s] * rated_power / (2 * pi * speed)^2
          to: 80[s] * rated_power / (2 * pi * speed)^2
          given_only: true
          source: {basis: customary}

    parameters:
      runaway_ratio:
        title: Runaway speed at rated head, as a multiple of rated speed
        symbol: k_r
        by: runner_type
        value:
          pelton: 1.9
          turgo: 1.9
          crossflow: 1.9
          francis: {formula: 0.65 * specific_speed^0.2}
          propeller: {formula: "Max(0.65 * specific_speed^0.2, 2.5)"}
          kaplan: 3.0
        source:
          ref: ceng
          clause: "5.3"
          basis: read
          note: >-
            The source prints 0.63, which is for a specific speed in metric horsepower; with kilowatts it is
            0.65. That formula falls short of the source's table for axial turbines, so the table is used for
            them, as for impulse wheels. For Francis turbines the table's 2.0 to 2.2 is above the formula: ask
            for the maker's figure.
      min_runaway_ratio:
        title: Lowest credible runaway speed, as a multiple of rated speed
        symbol: k_r,min
        by: runner_type
        value: {pelton: 1.6, turgo: 1.6, crossflow: 1.6, francis: 1.4, kaplan: 1.8, propeller: 1.7}
        source: {basis: customary}
      max_water_starting_time:
        title: Longest water starting time for good governing
        symbol: T_w,max
        unit: s
        value: 2.5 s
        source: {ref: das, clause: "Chapter III, 7", basis: read}
      min_starting_time_ratio:
        title: Minimum ratio of mechanical to water starting time
        symbol: k_T
        value: 4
        source: {ref: das, clause: "Chapter III, 7", basis: read}
      max_speed_rise:
        title: Highest speed rise on load rejection
        symbol: Δn_max
        unit: "%"
        value: 60 %
        source: {basis: customary}

    quantities:
      estimated_runaway:
        title: Estimated runaway speed at the highest head
        symbol: N_r,e
        unit: rpm
        formula: runaway_ratio * speed * sqrt(highest_head / net_head)
        source: {ref: ceng, clause: "5.3", basis: read}
      fed_by_conduit:
        internal: true
        title: Is fed by a tunnel or penstock
        formula: any(waterway.upstream.closed_conduit)
      draws_on_tailrace:
        internal: true
        title: Discharges into a conduit under pressure
        formula: any(waterway.downstream.closed_conduit) and reaction
      headrace_inertia:
        title: Inertia of the water from the free surface above
        symbol: I_h
        unit: m s
        formula: Piecewise((max(waterway.upstream.column_inertia), fed_by_conduit), (0[m s], True))
      tailrace_inertia:
        title: Inertia of the water to the free surface below
        symbol: I_t
        unit: m s
        formula: Piecewise((max(waterway.downstream.onward_inertia), draws_on_tailrace), (0[m s], True))
      water_starting_time:
        title: Water starting time between the free surfaces above and below
        symbol: T_w,u
        unit: s
        formula: (headrace_inertia + tailrace_inertia) / plant.gross_head
        note: The spiral case and draft tube add to it, most of all at a low head.
        source: {ref: das, clause: "Chapter III, 7", basis: read}
      mechanical_starting_time:
        title: Mechanical starting time
        symbol: T_m
        unit: s
        formula: inertia * (2 * pi * speed)^2 / rated_power
        source: {ref: das, clause: "Chapter III, 7", basis: read}
      least_mechanical_time:
        title: Minimum mechanical starting time for steady governing
        symbol: T_m,min
        unit: s
        formula: min_starting_time_ratio * water_starting_time
      gate_closure_time:
        title: Closure time of the conduit that feeds the unit
        symbol: T_c
        unit: s
        formula: max(waterway.upstream.gate_closure)
        valid: reaction and fed_by_conduit
      speed_rise:
        title: Speed rise on rejecting full load
        symbol: Δn
        unit: "%"
        formula: >-
          (sqrt(1 + gate_closure_time / mechanical_starting_time) - 1) * (1 + water_starting_time / gate_closure_time)
        note: >-
          The power falls evenly to nothing as the gates close, and all of it goes into the rotating parts; the second
          factor allows for water hammer. It overstates a rise that nears runaway.
        source: {basis: customary}

    rules:
      turbine.runaway-credible:
        title: The maker's runaway speed is credible
        finding: The maker's runaway speed is too low to be credible
        level: requirement
        when: given(runaway_speed)
        check: runaway_speed >= min_runaway_ratio * speed
        why: >-
          The generator is checked against this speed. A lower figure is likely to be the overspeed after a normal load
          rejection, not the speed reached when the gates fail to close.
        advice: Give the steady speed with no load, full opening and the highest head.
        source: {basis: customary}
        tags: [runaway, consistency]
        examples:
          - {given: {turbine: pelton, speed: 500 rpm, runaway_speed: 810 rpm}, expect: pass}
          - {given: {turbine: pelton, speed: 500 rpm, runaway_speed: 790 rpm}, expect: fail}
          - given: {turbine: turgo, speed: 500 rpm, runaway_speed: 790 rpm}
            expect: fail
            values: {min_runaway_ratio: 1.60, runaway_ratio: 1.90}
          - given: {turbine: crossflow, speed: 500 rpm, runaway_speed: 810 rpm}
            expect: pass
            values: {min_runaway_ratio: 1.60, runaway_ratio: 1.90}
          - given: {turbine: francis, speed: 500 rpm, runaway_speed: 690 rpm}
            expect: fail
            values: {min_runaway_ratio: 1.40}
          - given: {turbine: kaplan, speed: 500 rpm, runaway_speed: 910 rpm}
            expect: pass
            values: {min_runaway_ratio: 1.80, runaway_ratio: 3.00}
          - given: {turbine: propeller, specific_speed: 500, speed: 500 rpm, runaway_speed: 840 rpm}
            expect: fail
            values: {min_runaway_ratio: 1.70, runaway_ratio: 2.50}
          - given: {turbine: propeller, specific_speed: 1024, speed: 500 rpm, runaway_speed: 860 rpm}
            expect: pass
            values: {runaway_ratio: 2.60}

      turbine.water-starting-time:
        title: Water starting time
        finding: The water starting time is too long
        level: recommendation
        when: fed_by_conduit or draws_on_tailrace
        check: water_starting_time <= max_water_starting_time
        why: >-
          A long, fast water column first answers a gate movement the wrong way, so the governor hunts. It matters
          little to a unit that only follows a strong grid.
        advice: Enlarge or shorten the penstock, or bring a surge tank nearer to the powerhouse.
        source: {ref: das, clause: "Chapter III, 7", basis: read}
        tags: [governing]
        examples:
          - {given: {plant.gross_head: 100 m, waterway.upstream.penstocks.column_inertia: [245 m s]}, expect: pass}
          - given: {plant.gross_head: 100 m, waterway.upstream.penstocks.column_inertia: [110 m s, 255 m s]}
            expect: advisory
          - given: {turbine: francis, plant.gross_head: 100 m, waterway.upstream.penstocks.column_inertia: [110 m s],
                    waterway.downstream.tunnels.onward_inertia: [150 m s]}
            expect: advisory
            values: {water_starting_time: 2.60 s}

      turbine.regulation:
        title: Inertia for stable governing
        finding: "The unit has too little inertia for stable governing: a mechanical starting time of {mechanical_starting_time}, where more than {least_mechanical_time} is needed"
        level: recommendation
        when: fed_by_conduit or draws_on_tailrace
        check: mechanical_starting_time > least_mechanical_time
        why: The rotating parts must hold the speed while the water column catches up with a change of load.
        advice: Add a flywheel or a heavier rotor, or shorten the water starting time.
        source: {ref: das, clause: "Chapter III, 7", basis: read}
        tags: [governing]
        examples:
          - given: {inertia: 12000 kg m2, speed: 750 rpm, rated_power: 9000 kW, water_starting_time: 1 s,
                    count(penstocks): 1}
            expect: pass
            values: {mechanical_starting_time: 8.225 s}
          - given: {inertia: 3000 kg m2, speed: 750 rpm, rated_power: 9000 kW, water_starting_time: 1 s,
                    count(penstocks): 1}
            expect: advisory
          - {given: {mechanical_starting_time: 4.1 s, water_starting_time: 1 s, count(penstocks): 1}, expect: pass}
          - {given: {mechanical_starting_time: 3.9 s, water_starting_time: 1 s, count(penstocks): 1}, expect: advisory}

      turbine.speed-rise:
        title: Speed rise on load rejection
        finding: The speed rise on load rejection is too high
        level: recommendation
        when: reaction and fed_by_conduit
        check: speed_rise <= max_speed_rise
        why: >-
          Slow closure eases water hammer but lets the unit race at every trip. An impulse wheel escapes this with a
          jet deflector.
        advice: Add inertia, close faster if the penstock allows it, or fit a pressure relief valve.
        source: {basis: customary}
        tags: [governing]
        examples:
          - given: {turbine: francis, mechanical_starting_time: 8 s, penstocks.closure_time: [8 s],
                    water_starting_time: 1 s}
            expect: pass
            values: {speed_rise: 46.6 %}
          - given: {turbine: francis, mechanical_starting_time: 4 s, penstocks.closure_time: [12 s],
                    water_starting_time: 1 s}
            expect: advisory
          - {given: {turbine: francis, speed_rise: 59 %, count(penstocks): 1}, expect: pass}
          - {given: {turbine: francis, speed_rise: 61 %, count(penstocks): 1}, expect: advisory}
