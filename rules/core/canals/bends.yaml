# The rise of the water at the outside of a bend.
hydrospec: 1
position: 6030

components:
  canals:
    inputs:
      bend_radius:
        title: Centreline radius of the sharpest bend
        symbol: r
        unit: m
        above: 0
        design: true
        note: Needed where the banks would not hold the water in a sharp bend.
        usual: {from: 2 * size_scale, to: 1000 * size_scale, given_only: true, source: {basis: customary}}
      straight:
        title: Has no bends
        type: boolean
        declares: The canal has no bends, so the rise of the water in a bend is not checked

    parameters:
      sharp_bend_ratio:
        title: Radius of a sharp bend as a multiple of the water's width
        symbol: k_r
        value: 1.5
        source: {basis: customary, note: Bends are usually given three widths or more.}

    quantities:
      sharp_bend_rise:
        title: Rise of the water at the outer bank of a sharp bend
        symbol: Δh_s
        unit: m
        formula: velocity^2 / (2 * g) * log((2 * sharp_bend_ratio + 1) / (2 * sharp_bend_ratio - 1))
      bend_matters:
        title: Has a bend, or banks that a sharp one would top
        formula: >-
          given(bend_radius)
          or (not (given(straight) and straight) and min_lining_freeboard <= freeboard < min_lining_freeboard + sharp_bend_rise)
      superelevation:
        title: Rise of the water from the inner to the outer bank of the bend
        symbol: Δh
        unit: m
        formula: velocity^2 / g * log((bend_radius + top_width / 2) / (bend_radius - top_width / 2))
        valid: bend_radius > top_width / 2
        source:
          ref: bulu
          clause: Protection against silting
          basis: read
          note: The form with a common logarithm printed beside it is wrong, and gives about a tenth of the rise.

    rules:
      canal.bend-freeboard:
        title: Freeboard at the outside of a bend
        finding: The outside of the bend has too little freeboard
        level: recommendation
        when: given(bend_radius) and not covered
        check: Piecewise((lining_freeboard, lined), (freeboard, True)) >= required_freeboard + superelevation / 2
        why: >-
          The surface tilts in a bend, and stands above its mean level at the outer bank by about half the tilt.
          That much of the freeboard, or of the lining's, is then used up.
        advice: Ease the bend, or raise its outer bank and lining.
        tags: [freeboard]
        source: {ref: bulu, clause: Protection against silting, basis: read, note: "It gives the tilt, for a river."}
        examples:
          - given: {material: concrete, velocity: 3 m/s, top_width: 4 m, bend_radius: 10 m, lining_freeboard: 0.34 m}
            expect: pass
            values: {superelevation: 0.372 m}
          - given: {material: concrete, velocity: 3 m/s, top_width: 4 m, bend_radius: 10 m, lining_freeboard: 0.332 m}
            expect: advisory

      canal.bend-bank:
        title: The outer bank of a bend holds the water
        finding: "The outer bank of the bend is too low: {freeboard} of freeboard against a minimum of {min_lining_freeboard + superelevation / 2}"
        level: requirement
        when: not covered and bend_matters
        check: freeboard >= min_lining_freeboard + superelevation / 2
        why: In a sharp bend the rise alone can take the whole freeboard, and the canal then spills at its design flow.
        advice: Ease the bend, or raise its outer bank.
        tags: [freeboard]
        source: {basis: customary}
        examples:
          - {given: {velocity: 3 m/s, top_width: 4 m, bend_radius: 10 m, freeboard: 0.34 m}, expect: pass}
          - {given: {velocity: 3 m/s, top_width: 4 m, bend_radius: 10 m, freeboard: 0.332 m}, expect: fail}
          - title: A sharp bend would raise the water by 0.318 m, so the radius is asked for
            given: {velocity: 3 m/s, freeboard: 0.46 m}
            expect: missing
          - {given: {freeboard: 0.46 m}, expect: missing}
          - {given: {velocity: 3 m/s, freeboard: 0.475 m}, expect: not_applicable}
          - {given: {velocity: 3 m/s, freeboard: 0.46 m, straight: true}, expect: not_applicable}
