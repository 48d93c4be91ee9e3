# The length that the particle needs to reach the floor.
hydrospec: 1
position: 5015

components:
  settling_basins:
    parameters:
      velikanov_coefficient:
        title: Velikanov's coefficient
        symbol: λ
        value: 1.5
        source: {ref: bulu, clause: Protection against silting, basis: read, note: For the removal of 97 %.}

    quantities:
      settling_time:
        title: Settling time of the particle
        symbol: t_s
        unit: s
        formula: depth / settling_velocity
        source: {ref: bulu, clause: Protection against silting, basis: read}
      detention_time:
        title: Retention time
        symbol: t_d
        unit: s
        formula: volume / discharge
        note: It must exceed the time that the particle takes to sink.
      ideal_length:
        title: Length needed without turbulence
        symbol: L_0
        unit: m
        formula: velocity * settling_time
        source: {ref: bulu, clause: Protection against silting, basis: read}
      turbulent_lift:
        title: Settling velocity lost to turbulence
        symbol: w_t
        unit: m/s
        formula: 0.132 * velocity / sqrt(depth)
        empirical: {velocity: m/s, depth: m}
        source: {ref: bulu, clause: Protection against silting, basis: read}
      turbulent_length:
        title: Length needed with turbulence
        symbol: L_t
        unit: m
        formula: depth * velocity / (settling_velocity - turbulent_lift)
        valid: settling_velocity > turbulent_lift
        source:
          ref: bulu
          clause: Protection against silting
          basis: read
          note: The last form printed drops the settling velocity from the denominator. Its examples use this one.
      velikanov_length:
        title: Length needed by Velikanov's method
        symbol: L_V
        unit: m
        formula: velikanov_coefficient^2 * velocity^2 * (sqrt(depth) - 0.2)^2 / (7.51 * settling_velocity^2)
        empirical: {velocity: m/s, depth: m, settling_velocity: m/s}
        valid: depth > 0.04[m]
        source: {ref: bulu, clause: Protection against silting, basis: read}

    rules:
      settling.length:
        title: Length of the basin for settling in still water
        finding: The basin is too short, even for still water
        level: requirement
        check: length >= ideal_length
        why: In a shorter basin a particle that enters at the surface leaves before it reaches the floor.
        advice: Lengthen or widen the basin. Deepening it does not help.
        tags: [sediment]
        source: {ref: bulu, clause: Protection against silting, basis: read}
        examples:
          - given: {velocity: 0.3 m/s, depth: 3.2 m, settling_velocity: 6 cm/s, length: 20 m}
            expect: pass
            values: {ideal_length: 16.0 m}
          - {given: {velocity: 0.3 m/s, depth: 3.2 m, settling_velocity: 6 cm/s, length: 14 m}, expect: fail}

      settling.turbulent-length:
        title: Length of the basin for settling in turbulent flow
        finding: "The basin is too short for settling in turbulent flow: {length} against a minimum of {turbulent_length}"
        level: recommendation
        check: settling_velocity > turbulent_lift and length >= turbulent_length
        why: Turbulence slows the fall, and can keep a fine particle from settling at all.
        advice: Lengthen the basin, or slow the flow with a larger section.
        tags: [sediment]
        source: {ref: bulu, clause: Protection against silting, basis: read}
        examples:
          - given: {velocity: 0.3 m/s, depth: 3.2 m, settling_velocity: 6 cm/s, length: 26 m}
            expect: pass
            values: {turbulent_lift: 0.0221 m/s, turbulent_length: 25.4 m}
          - {given: {velocity: 0.3 m/s, depth: 3.2 m, settling_velocity: 6 cm/s, length: 20 m}, expect: advisory}
          - title: The particle never settles
            given: {velocity: 0.3 m/s, depth: 3.2 m, settling_velocity: 2 cm/s, length: 200 m}
            expect: advisory

      settling.velikanov-length:
        title: The basin is long enough by Velikanov's method
        finding: The basin is too short by Velikanov's method
        level: recommendation
        when: not is_gravel_trap
        check: length >= velikanov_length
        why: This method treats settling as a matter of chance, and gives the length that traps 97 % of the size.
        advice: Lengthen the basin, or slow the flow with a larger section.
        tags: [sediment]
        source: {ref: bulu, clause: Protection against silting, basis: read}
        examples:
          - given: {velocity: 0.3 m/s, depth: 3.2 m, settling_velocity: 6 cm/s, length: 20 m}
            expect: pass
            values: {velikanov_length: 18.9 m}
          - {given: {velocity: 0.3 m/s, depth: 3.2 m, settling_velocity: 6 cm/s, length: 17 m}, expect: advisory}
