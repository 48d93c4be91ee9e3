# A span: its supports, the ground under it and its sag.
hydrospec: 1
position: 15025

components:
  lines:
    inputs:
      governing_spans:
        title: The spans that are listed are the governing ones
        type: boolean
        note: They include the longest span, and the lowest one over each kind of crossing.
        declares: The spans that are listed are the governing ones

    parameters:
      length_tolerance:
        title: Rounding allowed in the length of the line
        symbol: δ_L
        unit: "%"
        value: 1 %
        source: {basis: customary}

    quantities:
      on_poles:
        internal: true
        title: Is of a voltage that is usually carried on poles
        formula: voltage <= 36[kV]
      shortest_usual_span:
        internal: true
        title: Shortest usual span at its voltage
        unit: m
        formula: Piecewise((15[m], on_poles), (40[m], True))
        source: {basis: customary}
      longest_usual_span:
        internal: true
        title: Longest usual span at its voltage
        unit: m
        formula: Piecewise((750[m], on_poles), (1500[m], True))
        source: {basis: customary}
      spans_cover_line:
        title: The spans add up to the whole line
        formula: sum(spans.length) >= (1 - length_tolerance) * length

    rules:
      line.spans-cover:
        title: The listed spans cover the whole line
        finding: The listed spans do not cover the whole line.
        level: requirement
        when: count(spans) > 0
        check: spans_cover_line or governing_spans
        why: A span that is left out is not checked.
        advice: List every span, or declare that those listed are the governing ones.
        source: {basis: customary}
        tags: [clearance, consistency]
        examples:
          - {given: {length: 1 km, spans.length: [500 m, 491 m]}, expect: pass}
          - {given: {length: 18 km, spans.length: [300 m, 320 m], governing_spans: true}, expect: pass}
          - {given: {length: 1 km, spans.length: [500 m, 489 m], governing_spans: false}, expect: fail}

      line.length-agrees:
        title: The spans fit within the line
        finding: "The spans add up to more than the line: {sum(spans.length)} against {length}"
        level: requirement
        when: given(length) and count(spans) > 0
        check: sum(spans.length) <= (1 + length_tolerance) * length
        why: An understated length hides voltage drop and losses.
        advice: Correct the length of the line or of its spans.
        source: {basis: customary}
        tags: [consistency]
        examples:
          - {given: {length: 1 km, spans.length: [500 m, 509.8 m]}, expect: pass}
          - {given: {length: 1 km, spans.length: [500 m, 510.2 m]}, expect: fail}

  lines.spans:
    title: Span
    note: >-
      The conductor hangs as a parabola. The ground runs straight between the feet of the supports, or through one
      surveyed point between them.

    inputs:
      length:
        title: Horizontal length of the span
        symbol: l
        unit: m
        above: 0
        design: true
        usual: {from: shortest_usual_span, to: longest_usual_span, given_only: true, source: {basis: customary}}
      attachment_height:
        title: Height of the lowest conductor above the ground at the support
        symbol: h_1
        unit: m
        above: 0
        at_most: 400
        design: true
        note: At the clamp, below the insulator. If the two ends differ, give the far end's too.
        usual:
          from: Piecewise((5[m], on_poles), (8[m], True))
          to: Piecewise((30[m], on_poles), (90[m], True))
          given_only: true
          source: {basis: customary}
      far_attachment_height:
        title: Height of the lowest conductor above the ground at the far support
        symbol: h_2
        unit: m
        above: 0
        at_most: 400
        design: true
        default: attachment_height
        usual:
          from: Piecewise((5[m], on_poles), (8[m], True))
          to: Piecewise((30[m], on_poles), (90[m], True))
          given_only: true
          source: {basis: customary}
      tension:
        title: Horizontal tension with the conductor at its hottest
        symbol: T
        unit: kN
        above: 0
        design: true
        default: hot_tension
        note: In still air, after creep. Not the stringing tension, nor the highest tension.
        usual: {from: "100[m] * bare_weight", to: "3000[m] * bare_weight", given_only: true, source: {basis: customary}}
      crossing:
        title: Type of crossing
        former_titles: [What the span passes over]
        choices: [open, along_street, across_street]
      level_difference:
        title: Difference in level between the conductor's two ends
        symbol: Δz
        unit: m
        default: 0 m
        note: Positive if the far end is the higher.
        usual: {from: -0.8 * length, to: 0.8 * length, given_only: true, source: {basis: customary}}
        fact: site
      ground_rise:
        title: Rise of the ground above the straight line between the feet of the supports
        symbol: z_g
        unit: m
        default: 0 m
        note: At the point that comes nearest to the conductor. Negative over a valley.
        usual:
          from: -0.5 * length
          to: 0.8 * Max(attachment_height, far_attachment_height)
          given_only: true
          source: {basis: customary}
        fact: site
      ground_distance:
        title: Distance of the ground's rise from the first support
        former_titles: [Distance of that point from the first support]
        symbol: x_g
        unit: m
        above: 0
        default: length / 2
        usual: {from: 0.08 * length, to: 0.92 * length, given_only: true, source: {basis: customary}}
        fact: site

    quantities:
      weight:
        title: Weight of the conductor per horizontal metre
        symbol: w
        unit: N/m
        cases:
          - {when: "level_difference == 0[m]", formula: conductor_mass * g}
          - {formula: conductor_mass * g * sqrt(1 + (level_difference / length)^2)}
      sag:
        title: Sag at mid-span
        symbol: s
        unit: m
        formula: weight * length^2 / (8 * tension)
        source: {ref: das, clause: "Chapter II, Sag & Tension", basis: read}
      slack:
        title: Sags more than a tenth of the span
        formula: 10 * sag > length
      catenary_excess:
        title: Further sag of the true catenary
        symbol: Δs
        unit: m
        formula: tension / weight * (cosh(weight * length / (2 * tension)) - 1) - sag
        valid: slack
        note: In a slack span the parabola understates the sag by more than 1 %, so this is taken off the clearance.
        source: {basis: customary}
