# The spans between saddles and anchor blocks.
hydrospec: 1
position: 10070

components:
  penstocks:
    inputs:
      laying:
        title: Installation of the penstock
        former_titles: [How the penstock is laid]
        choices: [surface, partly_buried, buried, underground]
        note: A pipe in a tunnel or shaft is underground if it is embedded, and on the surface if it stands on saddles.
        default:
          cases:
            - {when: given(saddle_spacing) and meets_groundwater, value: partly_buried}
            - {when: given(saddle_spacing), value: surface}
            - {when: given(embedded) and embedded, value: underground}
            - {formula: submitted(laying)}
        declares:
          buried: The pipe is buried, so it has no saddles, and its bends are held by the ground
          underground: The pipe is embedded underground, so it has no saddles or anchor blocks
      anchor_spacing:
        title: Maximum distance between anchor blocks
        former_titles: [Greatest distance between anchor blocks]
        symbol: L_a
        unit: m
        above: 0
        design: true
        note: For a penstock above ground.
        usual: {from: 15 m, to: 250 m, given_only: true, source: {basis: customary}}
      saddle_spacing:
        title: Maximum span between saddles or ring girders
        former_titles: [Greatest span between saddles or ring girders]
        symbol: L_s
        unit: m
        above: 0
        design: true
        note: For a steel penstock above ground.
        usual: {from: 2 m, to: "Min(8[m] + 12 * diameter, 45[m])", source: {basis: customary}}
      anchor_blocks:
        title: Number of anchor blocks
        type: integer
        at_least: 0
        descriptive: true
      saddles:
        title: Number of saddles or support piers
        type: integer
        at_least: 0
        descriptive: true
      governing_anchors:
        title: The anchor blocks that are listed are the governing ones
        type: boolean
        note: Needed only where a pipe above ground has more blocks or bends than are listed.
        declares: No anchor block is less safe than those that are listed

    parameters:
      max_anchor_spacing:
        title: Maximum spacing of anchor blocks on a straight reach
        symbol: L_a,max
        unit: m
        value: 150 m
        source: {ref: ceng, clause: "4.3", basis: read}

    quantities:
      meets_groundwater:
        internal: true
        title: Groundwater is given for it
        formula: given(groundwater_head) or (count(segments) > 0 and any(segments.has_groundwater))
      above_ground:
        title: Some of the pipe stands on supports
        formula: given(saddle_spacing) or laying in ("surface", "partly_buried")
      expected_anchors:
        title: Number of anchor blocks that the pipe has
        symbol: n_a
        note: At least one where two segments meet, and as many as the submission counts or its spacing needs.
        formula: >-
          Max(1, count(segments) - 1, Piecewise((anchor_blocks, given(anchor_blocks)), (0, True)),
          Piecewise((ceiling(length / anchor_spacing) - 1, given(anchor_spacing)), (0, True)))
      anchors_cover:
        title: Every anchor block is listed
        cases:
          # With none, this asks for the blocks as well as the declaration.
          - {when: count(anchors) == 0, formula: "min(anchors.weight) > 0[kN]"}
          - {formula: count(segments) > 0 and count(anchors) >= expected_anchors}

    rules:
      penstock.anchors:
        title: The listed anchor blocks cover the whole penstock
        finding: The listed anchor blocks do not cover the whole penstock.
        level: requirement
        when: above_ground
        check: anchors_cover or (governing_anchors and count(anchors) > 0)
        why: Above ground, only anchor blocks hold the pipe at its bends. A block that is left out is not checked.
        advice: List every block, or confirm from the calculations that those listed govern.
        source: {basis: customary}
        tags: [supports, safety]
        examples:
          - {given: {laying: surface, count(segments): 3, count(anchors): 2}, expect: pass}
          - {given: {laying: surface, count(segments): 3, count(anchors): 2, anchor_blocks: 3}, expect: missing}
          - {given: {laying: surface, count(segments): 3, count(anchors): 1, governing_anchors: true}, expect: pass}
          - {given: {laying: surface, count(segments): 3, count(anchors): 1, governing_anchors: false}, expect: fail}
          - {given: {laying: surface}, expect: missing}
          - {title: A block is asked for, given: {laying: surface, governing_anchors: true}, expect: missing}
          - {given: {laying: buried}, expect: not_applicable}

      penstock.anchor-spacing:
        title: Spacing of anchor blocks
        finding: The anchor blocks are too far apart
        level: recommendation
        when: given(anchor_spacing)
        check: anchor_spacing <= max_anchor_spacing
        why: A long free reach moves far with temperature, and loads its anchors with the friction of many saddles.
        advice: Add anchor blocks on long straight reaches, as well as at every bend.
        source: {ref: ceng, clause: "4.3", basis: read}
        tags: [supports]
        examples:
          - {given: {anchor_spacing: 147 m}, expect: pass}
          - {given: {anchor_spacing: 153 m}, expect: advisory}

  penstocks.segments:
    parameters:
      steel_density:
        title: Density of steel
        symbol: ρ_s
        unit: kg/m3
        value: 7850 kg/m3
        source: {basis: customary}
      span_deflection_ratio:
        title: Minimum ratio of span to deflection
        symbol: r_δ
        value: 360
        source: {ref: steel_penstocks, clause: 4.1.1, basis: read}

    quantities:
      has_groundwater: {internal: true, title: Has its own groundwater head, formula: given(groundwater_head)}
      span_load:
        title: Weight of the full pipe per metre
        symbol: w
        unit: kN/m
        formula: pi * g * diameter * (water_density * diameter / 4 + steel_density * thickness)
      span_deflection:
        title: Deflection of a simply supported span
        symbol: δ
        unit: mm
        formula: 5 * span_load * saddle_spacing^4 / (48 * pi * elastic_modulus * diameter^3 * corroded_thickness)
      allowed_deflection:
        title: Maximum deflection of the span
        symbol: δ_max
        unit: mm
        formula: saddle_spacing / span_deflection_ratio
      bending_stress:
        title: Bending stress in a simply supported span
        symbol: σ_b
        unit: MPa
        formula: span_load * saddle_spacing^2 / (2 * pi * diameter^2 * corroded_thickness)
      combined_stress:
        title: Equivalent stress of hoop tension with bending compression
        symbol: σ_e
        unit: MPa
        formula: sqrt(hoop_stress^2 + hoop_stress * bending_stress + bending_stress^2)
        source: {basis: customary, note: Von Mises's criterion.}

    rules:
      penstock.span-deflection:
        title: Deflection between supports
        finding: The pipe deflects too much between its supports
        level: recommendation
        when: material == "steel" and above_ground
        check: span_deflection <= allowed_deflection
        why: A sagging pipe strains its joints and does not drain.
        advice: Set the supports closer together.
        source: {ref: steel_penstocks, clause: 4.1.1, basis: read}
        tags: [supports]
        examples:
          - given: {parent.material: steel, parent.saddle_spacing: 10 m, diameter: 1 m, thickness: 10 mm,
                    parent.corrosion_allowance: 2 mm}
            expect: pass
            values: {span_load: 10.12 kN/m, span_deflection: 2.10 mm}
          - given: {parent.material: steel, parent.saddle_spacing: 25 m, diameter: 1 m, thickness: 10 mm,
                    parent.corrosion_allowance: 2 mm}
            expect: advisory
            values: {span_deflection: 81.95 mm, allowed_deflection: 69.4 mm}

      penstock.span-stress:
        title: Combined hoop and bending stress
        finding: The combined hoop and bending stress is too high
        level: requirement
        when: material == "steel" and above_ground
        check: combined_stress <= allowable_stress
        why: >-
          Between supports the full pipe is also a beam. Local stresses at saddles, and those from temperature and
          earthquake, come on top and are not counted here.
        advice: Set the supports closer together or thicken the wall.
        source: {basis: customary}
        tags: [supports, strength]
        examples:
          - given: {parent.material: steel, parent.saddle_spacing: 10 m, diameter: 1 m, thickness: 10 mm,
                    parent.corrosion_allowance: 2 mm, hoop_stress: 120 MPa, parent.allowable_stress: 140 MPa}
            expect: pass
            values: {bending_stress: 20.14 MPa, combined_stress: 131.2 MPa}
          - given: {parent.material: steel, parent.saddle_spacing: 15 m, diameter: 1 m, thickness: 10 mm,
                    parent.corrosion_allowance: 2 mm, hoop_stress: 120 MPa, parent.allowable_stress: 140 MPa}
            expect: fail
