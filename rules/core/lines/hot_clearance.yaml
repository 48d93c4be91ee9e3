# The clearances once more, where the change of state gives a lower tension than the project does.
hydrospec: 1
position: 15042

components:
  lines.spans:
    analyses:
      hot_ground_search:
        title: Nearest ground, by change of state
        method: nearest_ground
        with:
          span: length
          rise: level_difference
          height: attachment_height
          far_height: far_attachment_height
          ground_rise: ground_rise
          ground_distance: ground_distance
          side_slope: side_slope
          tension: hot_tension
          weight: bare_weight
        source: {basis: customary}

    quantities:
      hangs_lower:
        title: The change of state gives a lower tension than the one given
        formula: given(tension) and hot_tension < tension
      hot_sag:
        title: Sag at mid-span, by change of state
        symbol: s_θ
        unit: m
        formula: hot_tension / weight * (cosh(weight * length / (2 * hot_tension)) - 1)
      hot_near_point:
        title: Distance from the first support to the least clearance on its side, by change of state
        symbol: x_1,θ
        unit: m
        formula: Min(Max(length / 2 - near_slope * length^2 / (8 * hot_sag), 0[m]), ground_distance)
      hot_far_point:
        title: Distance from the far support to the least clearance on its side, by change of state
        symbol: x_2,θ
        unit: m
        formula: Min(Max(length / 2 - far_slope * length^2 / (8 * hot_sag), 0[m]), length - ground_distance)
      hot_clearance:
        title: Minimum clearance above the ground, by change of state
        symbol: c_θ
        unit: m
        cases:
          - when: uneven
            formula: >-
              Min(attachment_height + hot_near_point * (near_slope - 4 * hot_sag * (length - hot_near_point) / length^2),
              far_attachment_height + hot_far_point * (far_slope - 4 * hot_sag * (length - hot_far_point) / length^2))
          - {formula: attachment_height - hot_sag}
      hot_nearest_clearance:
        title: Distance to the nearest ground, by change of state
        symbol: c_n,θ
        unit: m
        analysis: hot_ground_search.distance

    rules:
      line.hot-ground-clearance:
        title: Clearance above the ground, by change of state
        finding: The conductor hangs too close to the ground at its highest temperature
        level: requirement
        when: hangs_lower
        check: hot_clearance >= required_clearance
        why: The conductor hangs at the tension that its warmth and creep leave it, even if a higher one is given.
        advice: Raise the supports, shorten the span, or string it tighter if the conductor's strength allows.
        source: {ref: cea_safety, clause: regulation 58, basis: reported, via: the notes of a public sag calculator}
        tags: [clearance]
        examples:
          - given: {voltage: 132 kV, conductor_mass: 0.974 kg/m, length: 300 m, attachment_height: 12.9 m,
                    tension: 17 kN, hot_tension: 16 kN, crossing: open}
            expect: pass
            values: {hot_sag: 6.72 m}
          - title: Unequal supports, which would pass at the given tension
            given: {voltage: 132 kV, conductor_mass: 0.974 kg/m, length: 300 m, attachment_height: 16 m,
                    far_attachment_height: 10 m, tension: 17 kN, hot_tension: 16 kN, crossing: open}
            expect: fail
            values: {hot_clearance: 5.94 m}
          - {given: {tension: 17 kN}, expect: missing}
          - {given: {tension: 15 kN, hot_tension: 16 kN}, expect: not_applicable}

      line.hot-building-clearance:
        title: Clearance above a building, by change of state
        finding: The conductor hangs too close to a building at its highest temperature
        level: requirement
        when: over_building and hangs_lower
        check: hot_clearance - building_height >= building_clearance
        why: The conductor hangs at the tension that its warmth and creep leave it, even if a higher one is given.
        advice: Move the line or raise its supports.
        source:
          ref: cea_safety
          basis: reported
          via: a notice of the Andaman electricity department, 2017
          note: The notice stops at 33 kV. The step above that is from the rules of 1956.
        tags: [clearance]
        examples:
          - {given: {voltage: 33 kV, hangs_lower: true, hot_clearance: 7.75 m, building_height: 4 m}, expect: pass}
          - {given: {voltage: 33 kV, hangs_lower: true, hot_clearance: 7.65 m, building_height: 4 m}, expect: fail}

      line.hot-slope-clearance:
        title: Clearance to the nearest ground on a slope, by change of state
        finding: The conductor hangs too close to the slope at its highest temperature
        level: requirement
        when: ground_slopes and hangs_lower
        check: hot_nearest_clearance >= open_clearance
        why: The conductor hangs at the tension that its warmth and creep leave it, even if a higher one is given.
        advice: Raise the supports, shorten the span, or move the line away from the slope.
        source: {basis: customary, note: The distance is the one asked for over open ground.}
        tags: [clearance]
        examples:
          - given: {voltage: 132 kV, conductor_mass: 0.974 kg/m, length: 300 m, attachment_height: 14.5 m,
                    tension: 17 kN, hot_tension: 16 kN, side_slope: 37 deg}
            expect: pass
            values: {hot_nearest_clearance: 6.21 m}
          - given: {voltage: 132 kV, conductor_mass: 0.974 kg/m, length: 300 m, attachment_height: 14.5 m,
                    tension: 17 kN, hot_tension: 16 kN, side_slope: 40 deg}
            expect: fail
