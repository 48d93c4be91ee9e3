# The tension in the conductor, against its strength.
hydrospec: 1
position: 15030

sources:
  go95:
    title: General Order 95
    author: California Public Utilities Commission
    short: CPUC GO 95
    url: https://ia.cpuc.ca.gov/gos/GO95/go_95_rule_23_7.htm

components:
  lines:
    inputs:
      max_tension:
        title: Highest tension in the conductor, in wind, ice or cold
        symbol: T_max
        unit: kN
        above: 0
        design: true
        default:
          cases:
            - {when: count(spans) > 0 and any(spans.stringing_is_given), formula: max(spans.loaded_tension)}
            - {formula: submitted(max_tension)}
        note: At the upper support.
        usual: {from: 0.1 * breaking_load, to: 0.7 * breaking_load, given_only: true, source: {basis: customary}}

    parameters:
      safety_factor:
        title: Factor of safety on the conductor's breaking load
        symbol: F
        value: 2
        source: {ref: go95, clause: Rule 23.7 A, basis: read}
      everyday_share:
        title: Highest everyday tension, as a share of the breaking load
        symbol: k_T
        unit: "%"
        value: 25 %
        source: {basis: customary}

    quantities:
      allowed_tension:
        title: Highest tension allowed in the conductor
        symbol: T_a
        unit: kN
        formula: breaking_load / safety_factor
      allowed_lasting_tension:
        title: Highest everyday tension against vibration
        symbol: T_e
        unit: kN
        formula: everyday_share * breaking_load
      highest_possible_tension:
        title: Highest credible tension when hot, for the conductor's mass
        symbol: T_p
        unit: kN
        formula: everyday_share * max_breaking_length * conductor_mass * g

    rules:
      line.conductor-strength:
        title: Strength of the conductor
        finding: The highest tension is too great for the conductor's strength
        level: requirement
        check: max_tension <= allowed_tension
        why: The conductor must not break in the worst wind, ice or cold.
        advice: String the line slacker on taller supports, shorten the spans, or use a stronger conductor.
        source: {ref: go95, clause: Rule 23.7 A, basis: read}
        tags: [tension]
        examples:
          - {given: {max_tension: 44 kN, breaking_load: 89.7 kN}, expect: pass}
          - {given: {max_tension: 46 kN, breaking_load: 89.7 kN}, expect: fail}

  lines.spans:
    rules:
      line.tension-possible:
        title: The tension is physically possible
        finding: The tension is too high to be possible
        level: requirement
        check: tension <= highest_possible_tension
        why: >-
          A high enough tension would pass any clearance on paper. Even the strongest conductor of this mass is not
          strung so tightly when it is hot.
        advice: Give the tension at the highest temperature from the sag table, and check the conductor's mass.
        source: {basis: customary}
        tags: [tension, clearance, consistency]
        examples:
          - {given: {tension: 37.5 kN, conductor_mass: 0.974 kg/m}, expect: pass}
          - {given: {tension: 39 kN, conductor_mass: 0.974 kg/m}, expect: fail}

      line.tension-agrees:
        title: The hot tension is below the highest tension
        finding: "The hot tension is not below the highest tension: {tension} against {max_tension}"
        level: requirement
        when: given(max_tension)
        check: tension < max_tension
        why: >-
          A conductor is slackest when hot. If the two are equal or reversed, either its clearance or its strength is
          checked on the wrong figure.
        advice: Take both tensions from the sag table.
        source: {basis: customary}
        tags: [tension, clearance, consistency]
        examples:
          - {given: {tension: 16 kN, max_tension: 40 kN}, expect: pass}
          - {given: {tension: 16 kN, max_tension: 12 kN}, expect: fail}

      line.everyday-tension:
        title: Everyday tension against vibration
        finding: The everyday tension is high enough to risk damage by vibration
        level: recommendation
        check: tension <= allowed_lasting_tension
        why: >-
          A taut conductor vibrates in light wind until its strands break at the clamps. The everyday tension is higher
          than the hot one, so a pass here is necessary but not enough.
        advice: String the line slacker, and fit dampers.
        source: {basis: customary}
        tags: [tension]
        examples:
          - {given: {tension: 22 kN, breaking_load: 89.7 kN}, expect: pass}
          - {given: {tension: 23 kN, breaking_load: 89.7 kN}, expect: advisory}
