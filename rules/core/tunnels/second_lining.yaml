# A lining that changes along the tunnel.
hydrospec: 1
position: 8012

components:
  tunnels:
    inputs:
      second_lining:
        title: Lining of the rest of the tunnel, where it changes
        choices: [unlined, shotcrete, concrete]
        note: For a stretch of steel, give its stations a liner thickness. For a change of size, enter two tunnels.
      second_lining_length:
        title: Length of the second lining
        former_titles: [Length that has the second lining]
        symbol: L_2
        unit: m
        above: 0
        usual: {from: 0.02 * length, to: 0.98 * length, source: {basis: customary}}

    parameters:
      second_roughness:
        title: Equivalent sand roughness of the second lining
        symbol: k_s,2
        unit: mm
        by: second_lining
        value: {unlined: 200 mm, shotcrete: 50 mm, concrete: 0.6 mm}
        source: {basis: customary}
      second_max_velocity:
        title: Highest velocity that the second lining withstands
        symbol: V_max,2
        unit: m/s
        by: second_lining
        value: {unlined: 2.5 m/s, shotcrete: 3.5 m/s, concrete: 5 m/s}
        source: {basis: customary, note: As for the first lining.}

    analyses:
      second_friction:
        title: Wall friction of the second lining
        method: colebrook
        with: {reynolds: reynolds_number, relative_roughness: second_roughness / hydraulic_diameter}
        source: {basis: customary}

    quantities:
      smoothest_lining:
        title: Smoothest lining
        choices: [unlined, shotcrete, concrete, steel]
        cases:
          - {when: given(second_lining) and second_roughness < roughness, formula: second_lining}
          - {formula: lining}
      roughest_lining:
        title: Roughest lining
        choices: [unlined, shotcrete, concrete, steel]
        cases:
          - {when: given(second_lining) and second_roughness > roughness, formula: second_lining}
          - {formula: lining}
      first_friction_factor:
        title: Friction factor of the first lining
        symbol: f_1
        analysis: friction.friction_factor
      second_friction_factor:
        title: Friction factor of the second lining
        symbol: f_2
        analysis: second_friction.friction_factor
      mixed_friction_factor:
        title: Friction factor of the two linings together
        symbol: f_m
        formula: first_friction_factor + (second_friction_factor - first_friction_factor) * second_lining_length / length
        valid: second_lining_length <= length
      rough_friction_factor:
        title: Friction factor by Colebrook and White
        symbol: f_CW
        cases:
          - {when: given(second_lining) or given(second_lining_length), formula: mixed_friction_factor}
          - {analysis: friction.friction_factor}

    rules:
      tunnel.second-lining:
        title: The second lining withstands the velocity
        finding: The second lining does not suit the flow
        level: requirement
        when: in_service and (given(second_lining) or given(second_lining_length))
        check: lining != "steel" and velocity <= second_max_velocity
        why: >-
          The weaker lining sets the limit. A steel lining excuses the whole tunnel from the checks of cover, so it
          cannot stand beside another.
        advice: >-
          Enlarge the tunnel, or give it a harder lining. If only part is steel, give the other lining, and give the
          stations in steel a liner thickness.
        tags: [consistency, velocity, lining]
        source: {basis: customary}
        examples:
          - {given: {lining: concrete, second_lining: unlined, velocity: 2.45 m/s}, expect: pass}
          - {given: {lining: concrete, second_lining: unlined, velocity: 2.55 m/s}, expect: fail}
          - {given: {lining: concrete, second_lining: shotcrete, velocity: 3.43 m/s}, expect: pass}
          - {given: {lining: concrete, second_lining: shotcrete, velocity: 3.57 m/s}, expect: fail}
          - {given: {lining: shotcrete, second_lining: concrete, velocity: 4.9 m/s}, expect: pass}
          - {given: {lining: shotcrete, second_lining: concrete, velocity: 5.1 m/s}, expect: fail}
          - {given: {lining: steel, second_lining: concrete, velocity: 3 m/s}, expect: fail}
