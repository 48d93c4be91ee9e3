# Speed against the frequency, and at runaway.
hydrospec: 1
position: 12005

components:
  generators:
    inputs:
      speed_ratio:
        title: Ratio of generator speed to turbine speed
        symbol: i
        at_least: 1
        default: 1
        note: Of a gearbox or belt drive; 1 where the two are coupled directly.
        usual:
          from: 1
          to:
            cases:
              - {when: "not known(turbine_power) or turbine_power <= 500[kW]", formula: "Max(1900[rpm] / unit.speed, 1)"}
              - {when: "turbine_power <= 30[MW] and unit.speed < 400[rpm]", formula: "1600[rpm] / unit.speed"}
              - {value: 1}
          source: {basis: customary, note: "Small sets may have a belt, and slow ones of up to 30 MW a gearbox."}
      withstand_speed:
        title: Overspeed rating of the generator
        former_titles: [Highest speed that the generator is built to withstand]
        symbol: N_w
        unit: rpm
        above: 0
        design: true
        usual: {from: 1.3 * speed, to: 3.8 * speed, source: {basis: customary}}

    parameters:
      speed_tolerance:
        title: Rounding allowed in the turbine's stated speed
        symbol: ΔN
        unit: rpm
        value: 1 rpm
        source: {basis: customary}
      induction_slip:
        title: Highest slip of an induction generator
        symbol: s_ind
        unit: "%"
        value: 6 %
        source: {basis: customary}
      max_slip:
        title: Highest slip
        symbol: s_max
        unit: "%"
        by: kind
        value: {synchronous: 0 %, induction: {formula: induction_slip}}
        source: {basis: customary}
      min_poles:
        title: Minimum number of poles
        symbol: p_min
        value: 4
        source: {ref: das, clause: "Chapter II, Generator Selection", basis: read}

    quantities:
      speed:
        title: Speed of the generator
        symbol: N_G
        unit: rpm
        formula: speed_ratio * unit.speed
      poles:
        title: Number of poles
        symbol: p
        formula: 2 * Max(1, floor(plant.frequency / speed + 0.5))
        valid: kind != "converter"
        note: The even number whose synchronous speed is nearest.
        source: {ref: das, clause: "Chapter III, 6", basis: read}
      synchronous_speed:
        title: Synchronous speed
        symbol: N_0
        unit: rpm
        formula: 2 * plant.frequency / poles
        source: {ref: ceng, clause: "3.3", basis: read}
      lowest_speed:
        title: Lowest speed that matches the frequency
        symbol: N_G,min
        unit: rpm
        formula: synchronous_speed - speed_ratio * speed_tolerance
        valid: kind != "converter"
      highest_speed:
        title: Highest speed that matches the frequency
        symbol: N_G,max
        unit: rpm
        formula: (1 + max_slip) * synchronous_speed + speed_ratio * speed_tolerance
        valid: kind != "converter"
      slip_decides:
        internal: true
        title: Its kind is not given, and its speed would suit an induction generator
        formula: >-
          not given(kind) and known(highest_speed) and highest_speed < speed <= (1 + induction_slip) * synchronous_speed
      runaway_speed:
        title: Speed of the generator at runaway
        symbol: N_G,r
        unit: rpm
        formula: speed_ratio * unit.runaway_speed

    rules:
      generator.synchronous-speed:
        title: Speed matches the frequency
        finding: The generator's speed does not match the frequency
        level: requirement
        when: kind != "converter"
        check: lowest_speed <= speed <= highest_speed or (slip_decides and submitted(kind) == "induction")
        why: >-
          A synchronous generator turns only at the frequency divided by its pairs of poles, and an induction generator
          slightly faster.
        advice: Choose the nearest synchronous speed and size the turbine for it, or give the ratio of the gearbox.
        source: {ref: ceng, clause: "3.3", basis: read}
        tags: [consistency, electrical]
        examples:
          - given: {unit.speed: 500 rpm, plant.frequency: 50 Hz}
            expect: pass
            values: {poles: 12, synchronous_speed: 500 rpm, lowest_speed: 499.00 rpm, highest_speed: 501.00 rpm}
          - {given: {unit.speed: 531.3 rpm, plant.frequency: 50 Hz}, expect: fail}
          - {given: {unit.speed: 428 rpm, plant.frequency: 50 Hz}, expect: pass, values: {poles: 14}}
          - {given: {kind: induction, unit.speed: 253 rpm, speed_ratio: 4, plant.frequency: 50 Hz}, expect: pass}
          - {given: {unit.speed: 188 rpm, speed_ratio: 4, plant.frequency: 50 Hz}, expect: pass, values: {poles: 8}}
          - {given: {kind: converter}, expect: not_applicable}
          - {given: {unit.speed: 1012 rpm, plant.frequency: 50 Hz}, expect: missing}
          - {given: {kind: synchronous, unit.speed: 1012 rpm, plant.frequency: 50 Hz}, expect: fail}
          - {given: {kind: induction, unit.speed: 1060 rpm, plant.frequency: 50 Hz}, expect: pass}
          - {given: {kind: induction, unit.speed: 1062 rpm, plant.frequency: 50 Hz}, expect: fail}

      generator.poles:
        title: Speed is not too high for a hydro generator
        finding: "The speed is too high for a hydro generator: it gives {poles} poles, against at least {min_poles}"
        level: recommendation
        when: kind != "converter"
        check: poles >= min_poles
        why: A two-pole rotor can hardly be built to withstand a water turbine's runaway.
        advice: Choose a slower speed.
        source: {ref: das, clause: "Chapter II, Generator Selection", basis: read}
        tags: [electrical]
        examples:
          - {given: {unit.speed: 1500 rpm, plant.frequency: 50 Hz}, expect: pass, values: {min_poles: 4.00}}
          - {given: {unit.speed: 3600 rpm, plant.frequency: 60 Hz}, expect: advisory, values: {poles: 2}}

      generator.runaway-withstand:
        title: The generator withstands runaway
        finding: "The generator cannot withstand runaway: it is built for {withstand_speed}, and runaway reaches {runaway_speed}"
        level: requirement
        check: withstand_speed >= runaway_speed
        why: >-
          If the load is lost and the gates fail to close, the unit reaches runaway within seconds, and a weaker rotor
          bursts. Runaway is often 1.8 to 2 times the rated speed, so an overspeed of 25 to 30 % is not enough.
        advice: Specify the generator for the full runaway speed, and give the turbine maker's figure for it.
        source: {basis: customary}
        tags: [runaway]
        examples:
          - given: {withstand_speed: 1350 rpm, unit.turbine: francis, unit.speed: 750 rpm, unit.rated_power: 9200 kW,
                    unit.net_head: 170 m, plant.gross_head: 175 m}
            expect: pass
            values: {runaway_speed: 1282 rpm}
          - given: {withstand_speed: 650 rpm, unit.turbine: pelton, unit.speed: 500 rpm, unit.net_head: 260.56 m,
                    plant.gross_head: 271.56 m}
            expect: fail
            values: {runaway_speed: 970 rpm}
          - title: A gearbox multiplies the runaway speed
            given: {withstand_speed: 1800 rpm, unit.runaway_speed: 650 rpm, speed_ratio: 4}
            expect: fail
