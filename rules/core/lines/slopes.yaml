# The ground under and beside a span, and the clearance to the nearest of it.
hydrospec: 1
position: 15037

components:
  lines:
    inputs:
      flat_ground:
        title: The ground is flat, except where a span describes it
        type: boolean
        declares: The ground under the line is flat, except where a span describes it
      side_slope:
        title: Steepest slope of the ground across the line
        symbol: β_g
        unit: deg
        at_least: 0
        below: 90
        note: A span may give its own.
        usual: {from: 0 deg, to: 60 deg, given_only: true, source: {basis: customary}}
        fact: site

    parameters:
      steepest_span:
        title: Highest credible difference in level, as a multiple of the span
        symbol: k_Δz
        value: 3
        source: {basis: customary}

  lines.spans:
    inputs:
      side_slope:
        title: Slope of the ground across this span
        symbol: β_g
        unit: deg
        at_least: 0
        below: 90
        default:
          cases:
            - {when: not given(parent.side_slope) and declared_flat, value: 0 deg}
            - {formula: parent.side_slope}
        note: Heights and ground are those of the conductor on the uphill side.
        usual: {from: 0 deg, to: 60 deg, given_only: true, source: {basis: customary}}
        fact: site

    analyses:
      ground_search:
        title: Nearest ground
        method: nearest_ground
        with:
          span: length
          rise: level_difference
          height: attachment_height
          far_height: far_attachment_height
          ground_rise: ground_rise
          ground_distance: ground_distance
          side_slope: side_slope
          tension: tension
          weight: bare_weight
        source: {basis: customary}
      profile_search:
        title: Nearest ground along the line
        method: nearest_ground
        with:
          span: length
          rise: level_difference
          height: attachment_height
          far_height: far_attachment_height
          ground_rise: ground_rise
          ground_distance: ground_distance
          side_slope: 0 deg
          tension: tension
          weight: bare_weight
        source: {basis: customary}

    quantities:
      declared_flat:
        title: The ground under this span is declared flat
        formula: given(flat_ground) and flat_ground and level_difference == 0[m] and ground_rise == 0[m]
      ground_slopes:
        title: The ground slopes along or across the span
        formula: level_difference != 0[m] or uneven or side_slope > 0[deg]
      profile_clearance:
        title: Distance to the nearest ground, if it is level across the line
        symbol: c_n,0
        unit: m
        analysis: profile_search.distance
      nearest_clearance:
        title: Distance to the nearest ground
        symbol: c_n
        unit: m
        cases:
          - {when: not known(side_slope) and profile_clearance < open_clearance, formula: profile_clearance}
          - {analysis: ground_search.distance}
        note: A slope across the line only brings the ground nearer, so a span may fail without it.
      nearest_place:
        title: Distance from the first support to where the ground is nearest
        symbol: x_n
        unit: m
        analysis: ground_search.place

    rules:
      line.ground-described:
        title: The ground under the span is described
        finding: The ground under the span is not described consistently.
        level: requirement
        check: >-
          (flat_ground and level_difference == 0[m] and ground_rise == 0[m])
          or (Abs(submitted(level_difference)) <= steepest_span * length
          and submitted(ground_rise) < Max(attachment_height, far_attachment_height)
          and (ground_rise == 0[m] or submitted(ground_distance) < length))
        why: A knoll or a slope that is left out passes a span that is too low.
        advice: >-
          Give the span's difference in level, the rise of the ground, and the place of that rise between the
          supports. On level land, declare the line's ground flat instead.
        source: {basis: customary}
        tags: [clearance, consistency]
        examples:
          - {given: {flat_ground: true}, expect: pass}
          - {given: {flat_ground: true, level_difference: 45 m}, expect: missing}
          - {given: {level_difference: 295 m, ground_rise: 0 m, attachment_height: 15 m, length: 100 m}, expect: pass}
          - {given: {level_difference: -305 m, flat_ground: false, length: 100 m}, expect: fail}
          - {given: {level_difference: 45 m, ground_rise: 1.5 m, ground_distance: 330 m, length: 320 m}, expect: fail}

      line.slope-clearance:
        title: Clearance to the nearest ground on a slope
        finding: The conductor hangs too close to the slope
        level: requirement
        when: ground_slopes
        check: nearest_clearance >= open_clearance
        why: On a slope the nearest ground is not under the conductor, but uphill of it.
        advice: Raise the supports, shorten the span, or move the line away from the slope.
        source: {basis: customary, note: The distance is the one asked for over open ground.}
        tags: [clearance]
        examples:
          - given: {voltage: 132 kV, conductor_mass: 0.974 kg/m, length: 300 m, attachment_height: 14.5 m,
                    tension: 16 kN, side_slope: 37 deg}
            expect: pass
            values: {nearest_clearance: 6.21 m}
          - given: {voltage: 132 kV, conductor_mass: 0.974 kg/m, length: 300 m, attachment_height: 14.5 m,
                    tension: 16 kN, side_slope: 40 deg}
            expect: fail
            values: {nearest_clearance: 5.96 m}
          - title: Too near a slope of 2 in 3, whatever the slope across the line
            given: {voltage: 132 kV, conductor_mass: 0.974 kg/m, length: 300 m, attachment_height: 14.5 m,
                    tension: 16 kN, level_difference: 200 m}
            expect: fail
