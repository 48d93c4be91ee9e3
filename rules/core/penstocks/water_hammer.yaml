# The rise of pressure when the turbines shut.
hydrospec: 1
position: 10045

components:
  penstocks:
    parameters:
      max_rise_ratio:
        title: Usual maximum pressure rise, as a share of the gross head
        symbol: r_max
        unit: "%"
        cases:
          - {when: "plant.gross_head <= 100[m]", value: 50 %}
          - {value: 30 %}
        source: {basis: customary}
      min_rise_ratio:
        title: Usual minimum allowance for water hammer, as a share of the gross head
        symbol: r_min
        unit: "%"
        value: 10 %
        source: {basis: customary}

    quantities:
      allievi_number:
        title: Allievi's number
        symbol: N
        formula: (column_inertia / (plant.gross_head * closure_time))^2
        source:
          ref: ceng
          clause: "5.2"
          basis: read
          note: >-
            The notes leave out the square.
      allievi_rise:
        title: Head rise after a slow closure, after Allievi
        symbol: h_A
        unit: m
        formula: plant.gross_head * (allievi_number / 2 + sqrt(allievi_number^2 / 4 + allievi_number))
        valid: closure_time > reflection_time
        source: {ref: ceng, clause: "5.2", basis: read}
      design_rise:
        title: Water hammer head allowed for at the turbine
        symbol: h_d
        unit: m
        formula: last(segments.surge_head)
        salient: true
      outlet_surge_head: {formula: design_rise}
      least_usual_rise:
        title: Usual minimum allowance for water hammer
        symbol: h_d,min
        unit: m
        formula: min_rise_ratio * plant.gross_head
      greatest_usual_rise:
        title: Usual maximum pressure rise
        symbol: h_d,max
        unit: m
        formula: max_rise_ratio * plant.gross_head

    rules:
      penstock.pressure-rise:
        title: Pressure rise at the turbine
        finding: The pressure rise at the turbine is too high
        level: recommendation
        when: drives_turbines
        check: design_rise <= greatest_usual_rise
        why: The spiral case and inlet valve carry the same rise as the pipe, and are seldom rated for more.
        advice: Close more slowly, enlarge the pipe, or add a relief valve or surge tank.
        source: {basis: customary}
        tags: [transients]
        examples:
          - {given: {design_rise: 39.2 m, plant.gross_head: 80 m}, expect: pass}
          - {given: {design_rise: 40.8 m, plant.gross_head: 80 m}, expect: advisory}
          - {given: {design_rise: 58.8 m, plant.gross_head: 200 m}, expect: pass}
          - {given: {design_rise: 61.2 m, plant.gross_head: 200 m}, expect: advisory}

      penstock.surge-allowance:
        title: Minimum allowance for water hammer
        finding: The allowance for water hammer is too small
        level: recommendation
        when: drives_turbines
        check: design_rise >= least_usual_rise
        why: >-
          A very long closure time makes the computed surge vanish, but a governor that is wrongly set or a
          blocked nozzle stops the flow faster.
        advice: Design the wall for the least allowance, by giving it as each segment's water hammer head.
        source: {basis: customary}
        tags: [transients, safety]
        examples:
          - {given: {design_rise: 30.6 m, plant.gross_head: 300 m}, expect: pass}
          - {given: {design_rise: 29.4 m, plant.gross_head: 300 m}, expect: advisory}

      penstock.slow-closure-rise:
        title: Water hammer head against Allievi's slow closure
        finding: The water hammer head is below Allievi's value for slow closure
        level: recommendation
        when: drives_turbines and traced and closure_time > reflection_time
        check: design_rise >= allievi_rise
        why: >-
          Where the head is low and the pipe long, pressure builds until the end of the stroke and can pass
          Michaud's estimate. The notes print Allievi's number without its square; it is corrected here.
        advice: Design for Allievi's rise, or close more slowly.
        source: {ref: ceng, clause: "5.2", basis: read}
        tags: [transients]
        examples:
          - given: {upstream: forebay, length_velocity: 660.86 m2/s, plant.gross_head: 84.935 m, closure_time: 3 s,
                    reflection_time: 0.35 s, design_rise: 45 m}
            expect: pass
            values: {allievi_rise: 25.6 m}
          - given: {upstream: forebay, length_velocity: 1962 m2/s, plant.gross_head: 20 m, closure_time: 5 s,
                    reflection_time: 1.2 s, design_rise: 80 m}
            expect: advisory
            values: {allievi_rise: 96.6 m}

  penstocks.segments:
    quantities:
      least_surge_head:
        title: Minimum head rise that can stop the water in the closure time
        symbol: h_min
        unit: m
        cases:
          - {when: not shut_in, formula: swing_rise}
          - when: below_unseen_conduit and count(tunnels) > 0 and count(surge_tanks) == 0 and count(forebays) == 0
            formula: >-
              Min(wave_speed * velocity, (max(tunnels.headrace_length_velocity) + length_velocity) / stopping_time) / g
              - head_loss - sum(tunnels.head_loss)
          - formula: Min(wave_speed * velocity, moving_length_velocity / stopping_time) / g - head_loss - loss_to_inlet
        note: The mean rise of a rigid column that slows evenly, less the head that friction had taken.
        source: {ref: ceng, clause: "5.1", basis: read, note: From the rigid column equation.}

    rules:
      penstock.surge-possible:
        title: The given water hammer head is credible
        finding: The water hammer head given is too small to stop the flow
        level: requirement
        when: given(surge_head)
        check: surge_head >= least_surge_head
        why: No closing law stops a column of water with less head than its momentum demands.
        advice: >-
          Check the study against the closure time. With a relief valve, the closure time is that of the
          penstock's flow, not of the guide vanes.
        source: {ref: ceng, clause: "5.1", basis: read, note: Follows from the rigid column equation.}
        tags: [consistency, transients]
        examples:
          - given: {surge_head: 30 m, wave_speed: 1000 m/s, velocity: 4 m/s, length_velocity: 1962 m2/s,
                    parent.closure_time: 8 s, parent.head_loss: 3 m, parent.upstream: forebay}
            expect: pass
            values: {least_surge_head: 22.0 m}
          - given: {surge_head: 5 m, wave_speed: 1000 m/s, velocity: 4 m/s, length_velocity: 1962 m2/s,
                    parent.closure_time: 8 s, parent.head_loss: 3 m, parent.upstream: forebay}
            expect: fail
