# Submergence of a pressure intake against vortices.
hydrospec: 1
position: 4010

constants:
  utmost_inlet_velocity:
    title: Highest velocity at the entrance of any conduit
    symbol: V_e,lim
    value: 10 m/s
    source: {basis: customary, note: As for a steel penstock.}
  symmetric_submergence:
    title: Gordon's coefficient for a symmetric approach
    symbol: k_sym
    value: 0.5434
    source: {basis: customary, note: "With metres and seconds. It is 0.3 with feet."}
  asymmetric_submergence:
    title: Gordon's coefficient for an approach from the side
    symbol: k_asym
    value: 0.7245
    source: {basis: customary, note: "With metres and seconds. It is 0.4 with feet."}

components:
  intakes:
    inputs:
      conduit_diameter:
        title: Diameter or height of the conduit behind the bell mouth
        symbol: D
        unit: m
        above: 0
        design: true
        usual: {from: 0.35 * size_scale, to: 4 * size_scale, source: {basis: customary}}
      conduit_area:
        title: Flow area of the conduit behind the bell mouth
        former_titles: [Flow area of that conduit]
        symbol: A_c
        unit: m2
        above: 0
        default: pi * conduit_diameter^2 / 4
        note: Give it for a rectangular conduit, or for several together.
        usual: {from: "discharge / 8[m/s]", to: "discharge / 0.4[m/s]", given_only: true, source: {basis: customary}}
      submergence:
        title: Depth of the conduit's crown below the lowest operating level
        symbol: S
        unit: m
        design: true
        usual:
          from: 0.3 * size_scale
          to:
            cases:
              - {when: (given(site) and site == "reservoir") or (count(plant) > 0 and plant.operation == "storage"), value: 150 m}
              - {formula: "10[m] + 8 * size_scale"}
          given_only: true
          source: {basis: customary}
        default:
          cases:
            - {when: given(sill_level), formula: sill_depth - conduit_diameter}
            - {formula: submitted(submergence)}
      approach:
        title: Approach flow
        choices: [symmetric, asymmetric]
        default: {value: asymmetric}
        usual: {choices: [symmetric, asymmetric], source: {basis: customary}}

    parameters:
      max_conduit_ratio:
        title: Maximum flow area behind the bell mouth, as a multiple of that of the conduits that follow
        symbol: k_A
        value: 3
        source: {basis: customary}

    quantities:
      onward_area:
        title: Flow area of the tunnels or penstocks that it feeds
        symbol: A_t
        unit: m2
        formula: sum(waterway.downstream.own_area)
      has_conduit:
        internal: true
        title: Leads into a conduit that flows full
        formula: given(conduit_diameter) or given(conduit_area) or kind == "pressure"
      conduit_velocity:
        title: Velocity in the conduit
        symbol: V_c
        unit: m/s
        formula: discharge / conduit_area
      submergence_factor:
        title: Gordon's coefficient
        symbol: k
        by: approach
        value:
          symmetric: {formula: symmetric_submergence}
          asymmetric: {formula: asymmetric_submergence}
      required_submergence:
        title: Submergence against vortices (Gordon)
        symbol: S_req
        unit: m
        formula: submergence_factor * conduit_velocity * sqrt(conduit_diameter)
        empirical: {conduit_velocity: m/s, conduit_diameter: m}
        source: {basis: customary}
      least_submergence:
        title: Submergence needed with a symmetric approach
        symbol: S_sym
        unit: m
        formula: required_submergence * symmetric_submergence / submergence_factor
      judged_submergence:
        title: Submergence on which the intake is judged
        symbol: S_c
        unit: m
        note: One that is enough only for a symmetric approach waits for the approach to be given.
        cases:
          - {when: given(approach) or submergence >= required_submergence, formula: required_submergence}
          - when: submergence < least_submergence or submitted(approach) == "symmetric"
            formula: least_submergence
          - formula: required_submergence

    rules:
      intake.submergence:
        title: Submergence of a pressure intake
        finding: The intake has too little submergence
        level: requirement
        when: kind == "pressure"
        check: submergence >= judged_submergence
        why: Over a shallow intake a vortex draws air and debris into the conduit and the turbines.
        advice: Lower the conduit, enlarge it, or show by a model test that no vortex forms.
        tags: [submergence]
        source: {basis: customary, note: Gordon's criterion.}
        examples:
          - given:
              {kind: pressure, discharge: 3.6 m3/s, conduit_diameter: 1.55 m, approach: symmetric, submergence: 1.5 m}
            expect: pass
            values: {required_submergence: 1.29 m}
          - given: {kind: pressure, discharge: 3.6 m3/s, conduit_diameter: 1.55 m, submergence: 1.5 m}
            expect: missing
            values: {required_submergence: 1.72 m}
          - given:
              {kind: pressure, discharge: 3.6 m3/s, conduit_diameter: 1.55 m, approach: asymmetric, submergence: 1.7 m}
            expect: fail
          - {given: {kind: pressure, discharge: 3.6 m3/s, conduit_diameter: 1.55 m, submergence: 1.28 m}, expect: fail}
          - {given: {kind: pressure, discharge: 3.6 m3/s, conduit_diameter: 1.55 m, submergence: 1.73 m}, expect: pass}

      intake.conduit-velocity:
        title: Upper limit of the velocity behind the bell mouth
        finding: The velocity behind the bell mouth is far too high
        level: requirement
        when: has_conduit
        check: conduit_velocity <= utmost_inlet_velocity
        why: At such a velocity the bell mouth and the gate slots cavitate, however deep they lie.
        advice: Enlarge the conduit. Where there are several, give their area together.
        tags: [velocity]
        source: {basis: customary}
        examples:
          - {given: {discharge: 19.6 m3/s, conduit_area: 2 m2}, expect: pass}
          - {given: {discharge: 20.4 m3/s, conduit_area: 2 m2}, expect: fail}

      intake.conduit-size:
        title: The conduit behind the bell mouth agrees with the one that follows
        finding: "The conduit behind the bell mouth is much larger than the one that follows: {conduit_area} against {onward_area}"
        level: requirement
        when: >-
          (given(conduit_diameter) or given(conduit_area)) and count(waterway.downstream) > 0
          and all(waterway.downstream.closed_conduit) and min(waterway.downstream.own_area) > 0[m2]
        check: conduit_area <= max_conduit_ratio * onward_area
        why: Too large a conduit understates the velocity, and with it the submergence needed.
        advice: Give the size at the gate, not that of the bell mouth or the rack.
        tags: [consistency, submergence]
        source: {basis: customary}
        examples:
          - {given: {conduit_area: 11.8 m2, waterway.downstream.tunnels.area: [4 m2]}, expect: pass}
          - {given: {conduit_area: 12.2 m2, waterway.downstream.tunnels.area: [4 m2]}, expect: fail}
