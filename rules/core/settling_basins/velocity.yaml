# The velocity of flow through the basin.
hydrospec: 1
position: 5010

components:
  settling_basins:
    parameters:
      critical_coefficient:
        title: Coefficient of the critical velocity
        symbol: a
        cases:
          - {when: "particle_size > 1[mm]", value: 36}
          - {when: "particle_size >= 0.1[mm]", value: 44}
          - {value: 51}
        source: {ref: bulu, clause: Protection against silting, basis: read}
      critical_allowance:
        title: Allowance for rounding the critical velocity
        symbol: ε_V
        unit: "%"
        value: 5 %
        source: {basis: customary, note: "It admits the usual 0.2 m/s for 0.2 mm sand, where the formula gives 0.197."}
      max_velocity:
        title: Highest velocity in any desander
        symbol: V_max
        unit: m/s
        value: 0.6 m/s
        source: {ref: bulu, clause: Protection against silting, basis: read}
      shields_number:
        title: Shields number at which gravel starts to roll
        symbol: θ_c
        value: 0.047
        source: {basis: customary, note: Meyer-Peter and Müller's value.}

    quantities:
      velocity:
        title: Velocity of flow
        symbol: V
        unit: m/s
        formula: discharge / (width * depth)
        source: {ref: bulu, clause: Protection against silting, basis: read}
      critical_velocity:
        title: Critical scour velocity of the settled particle
        symbol: V_cr
        unit: cm/s
        formula: critical_coefficient * sqrt(particle_size)
        empirical: {particle_size: mm}
        source: {ref: bulu, clause: Protection against silting, basis: read}
      rolling_velocity:
        title: Velocity that rolls the trapped gravel
        symbol: V_r
        unit: m/s
        formula: 21.1 * (depth / particle_size)^(1/6) * sqrt(shields_number * (sediment_gravity - 1) * particle_size)
        empirical: {depth: m, particle_size: m}
        source: {basis: customary, note: "Shields's criterion, with Strickler's roughness of a bed of that gravel."}

    rules:
      settling.velocity:
        title: The flow does not lift the settled sand
        finding: The flow through the basin is fast enough to lift the settled sand
        level: requirement
        when: not is_gravel_trap
        check: velocity <= (1 + critical_allowance) * critical_velocity and velocity <= max_velocity
        why: Above the critical velocity, what has settled is picked up again, however long the basin.
        advice: Widen or deepen the basin.
        tags: [velocity, sediment]
        source: {ref: bulu, clause: Protection against silting, basis: read}
        examples:
          - given: {discharge: 5 m3/s, width: 5.21 m, depth: 3.2 m, particle_size: 0.5 mm}
            expect: pass
            values: {velocity: 0.30 m/s, critical_velocity: 31.1 cm/s}
          - given: {discharge: 5 m3/s, width: 5.21 m, depth: 3.2 m, particle_size: 0.2 mm}
            expect: fail
            values: {critical_velocity: 19.7 cm/s}
          - {given: {velocity: 0.2 m/s, particle_size: 0.2 mm}, expect: pass}
          - {given: {velocity: 0.461 m/s, particle_size: 1 mm}, expect: pass}
          - {given: {velocity: 0.463 m/s, particle_size: 1 mm}, expect: fail}
          - given: &coarse {purpose: desander, velocity: 0.59 m/s, particle_size: 4 mm}
            expect: pass
            values: {critical_velocity: 72.0 cm/s}
          - {given: {<<: *coarse, velocity: 0.61 m/s}, expect: fail}
          - {given: {velocity: 0.15 m/s, particle_size: 0.09 mm}, expect: pass, values: {critical_velocity: 15.3 cm/s}}
          - title: Too fast for any particle
            given: {velocity: 0.61 m/s}
            expect: fail

      settling.gravel-velocity:
        title: The flow does not roll the gravel out of the trap
        finding: The flow is fast enough to roll gravel out of the trap
        level: requirement
        when: is_gravel_trap
        check: velocity <= rolling_velocity
        why: Gravel that keeps rolling passes the trap, and wears and fills the waterway below it.
        advice: Widen or deepen the trap.
        tags: [velocity, sediment]
        source: {basis: customary}
        examples:
          - given: {velocity: 0.82 m/s, depth: 2 m, particle_size: 2 mm}
            expect: pass
            values: {rolling_velocity: 0.831 m/s}
          - {given: {velocity: 0.84 m/s, depth: 2 m, particle_size: 2 mm}, expect: fail}
