# Gates and undersluices by their sizes, and the flood with one of them jammed.
hydrospec: 1
position: 3007

components:
  weirs.gates:
    title: Set of gates
    optional: true
    note: >-
      Equal flood gates or undersluices. At a fixed weir they stand beside the crest. At a barrage they are the only
      openings, so list them all.

    inputs:
      number:
        title: Number of gates
        symbol: n
        type: integer
        at_least: 1
        design: true
        salient: true
        usual: {from: 1, to: 40, source: {basis: customary}}
      width:
        title: Clear width of each gate
        symbol: b
        unit: m
        above: 0
        design: true
        salient: true
        usual: {from: 0.4 m, to: 40 m, source: {basis: customary}}
      height:
        title: Clear height under the fully open gate
        symbol: a
        unit: m
        above: 0
        design: true
        salient: true
        note: From the sill to the raised gate or the breast wall, whichever is lower.
        usual: {from: 0.4 m, to: 25 m, source: {basis: customary}}
      sill_level:
        title: Level of the sill
        symbol: z_s
        unit: m
        is_level: true
        default:
          cases:
            - {when: kind == "gated", formula: crest_level}
            - {formula: submitted(sill_level)}
        usual:
          from:
            cases:
              - {when: given(parent.kind) and kind == "gated" and not is_high_dam, formula: "crest_level - 10[m]"}
              - {formula: "crest_level - 100[m]"}
          to: crest_level + 10[m]
          source: {basis: customary}
      sill_coefficient:
        title: Discharge coefficient of the sill
        symbol: C_s
        above: 0
        at_most: 2.3
        note: In Q = C b H^1.5, with metres and seconds, while the water is below the gate.
        default:
          cases:
            - {when: sill_level >= crest_level, formula: discharge_coefficient}
            - {formula: spillway_coefficient}
        usual: {from: 1.3, to: 2.25, source: {basis: customary}}
      orifice_coefficient:
        title: Discharge coefficient of the opening under water
        symbol: C_o
        above: 0
        at_most: 0.95
        default: {value: 0.6, source: {basis: customary, note: For a sharp edge. A rounded inlet passes more.}}
        usual: {from: 0.5, to: 0.95, source: {basis: customary}}
      description: {title: Type of gate and hoist, type: text}

    quantities:
      greatest_sill_coefficient:
        internal: true
        title: Coefficient of the sill as given, or else the highest possible
        cases:
          - when: given(sill_coefficient) or (given(parent.discharge_coefficient) and sill_level >= crest_level)
            formula: sill_coefficient
          - formula: best_coefficient
      greatest_orifice_coefficient:
        internal: true
        title: Coefficient of the opening as given, or else the highest possible
        formula: Piecewise((orifice_coefficient, given(orifice_coefficient)), (0.6 * coefficient_gain, True))
      total_width: {title: Total clear width of the gates, symbol: B_g, unit: m, formula: number * width}
      awaits_gate_coefficient:
        title: A discharge coefficient of the gates that was assumed must be given
        formula: >-
          (not given(sill_coefficient) and not (given(parent.discharge_coefficient) and sill_level >= crest_level)
          and submitted(sill_coefficient) > 0)
          or (not given(orifice_coefficient) and sill_level + height < abutment_level
          and submitted(orifice_coefficient) > 0)

    rules:
      weir.gate-sill:
        title: The sill of the gates is not below the foundation
        finding: The sill of the gates is below the foundation
        level: requirement
        when: count(parent.sections) > 0
        check: sill_level >= min(parent.sections.base_level)
        why: A sill that is entered too low gives the gates a head that they do not have.
        advice: Correct the level, or give the deeper section that carries these gates.
        tags: [consistency, flood]
        source: {basis: customary}
        examples:
          - {given: {sill_level: 101 m, parent.sections.base_level: [100 m]}, expect: pass}
          - {given: {sill_level: 99.9 m, parent.sections.base_level: [100 m]}, expect: fail}

  weirs:
    parameters:
      coefficient_gain:
        title: Most by which the true coefficient of an opening can multiply the assumed one
        symbol: k_C
        value: 1.6
        source: {basis: customary, note: "An orifice coefficient of 0.95 in place of 0.6."}
      min_gate_share:
        title: Minimum share of a barrage's length that its gates take
        symbol: k_g
        value: 0.6
        source: {basis: customary, note: The length is often given with the piers and the divide wall.}

    analyses:
      gated_flood:
        title: The design flood with every gate open
        method: weir_flow
        with:
          <<: &openings
            tailwater_level: flood_tailwater_level
            modular_limit: modular_limit
            crest_level: crest_level
            crest_length: fixed_length
            crest_coefficient: discharge_coefficient
            numbers: gates.number
            widths: gates.width
            heights: gates.height
            sill_levels: gates.sill_level
            weir_coefficients: gates.sill_coefficient
            orifice_coefficients: gates.orifice_coefficient
            gravity: g
          discharge: design_flood
        source: {basis: customary}
      best_gated_flood:
        title: The design flood on the best coefficients
        method: weir_flow
        with:
          <<: *openings
          crest_coefficient: greatest_coefficient
          weir_coefficients: gates.greatest_sill_coefficient
          orifice_coefficients: gates.greatest_orifice_coefficient
          discharge: design_flood
        source: {basis: customary}
      at_flood_level:
        title: Flow at the flood level
        method: weir_flow
        with: {<<: *openings, level: flood_level}
        source: {basis: customary}
      at_abutments:
        title: Flow with the water at the top of the abutments
        method: weir_flow
        with: {<<: *openings, level: abutment_level}
        source: {basis: customary}

    quantities:
      fixed_length:
        title: Length of crest beside the gates
        symbol: L_c
        unit: m
        cases:
          - {when: kind == "gated", value: 0 m}
          - {formula: flood_length}
      gate_capacity:
        title: Flow through the gates at the flood level
        symbol: Q_g
        unit: m3/s
        analysis: at_flood_level.gate_discharge
      jammed_capacity:
        title: Flood that passes below the abutments with the largest gate shut
        symbol: Q_j
        unit: m3/s
        analysis: at_abutments.jammed_discharge

    rules:
      weir.gates-listed:
        title: The listed gates span the barrage
        finding: "The listed gates do not match the length of the barrage: {sum(gates.total_width)} of gates for {crest_length}"
        level: requirement
        when: kind == "gated" and given(crest_length)
        check: min_gate_share * crest_length <= sum(gates.total_width) <= (1 + discharge_allowance) * crest_length
        why: The listed gates pass the flood at a barrage. Gates that are wider than the barrage itself flatter it.
        advice: List every gate, and give the clear length. Enter a fixed crest with gates beside it as an overflow weir.
        tags: [consistency, flood]
        source: {basis: customary}
        examples:
          - {given: {kind: gated, crest_length: 30 m, gates.number: [3], gates.width: [10 m]}, expect: pass}
          - {given: {kind: gated, crest_length: 49 m, gates.number: [3], gates.width: [10 m]}, expect: pass}
          - {given: {kind: gated, crest_length: 51 m, gates.number: [3], gates.width: [10 m]}, expect: fail}
          - {given: {kind: gated, crest_length: 29 m, gates.number: [3], gates.width: [10 m]}, expect: fail}

      weir.sluice-capacity:
        title: The undersluices pass the flood that is claimed for them
        finding: "The undersluices cannot pass the flood claimed for them: {gate_capacity} against {sluice_discharge}"
        level: requirement
        when: sluice_discharge > 0[m3/s]
        check: gate_capacity >= (1 - discharge_allowance) * sluice_discharge
        why: A sluice passes what its size and head allow, and the rest goes over the crest.
        advice: List the undersluices under gates, and enlarge them or claim less.
        tags: [flood, capacity]
        source: {basis: customary}
        examples:
          - given: &sluices
              {kind: overflow, crest_length: 30 m, crest_level: 104 m, flood_level: 106.2 m, sluice_discharge: 71 m3/s,
               flood_tailwater_level: 101 m, gates.number: [2], gates.width: [3 m], gates.height: [2 m],
               gates.sill_level: [100 m], gates.orifice_coefficient: [0.6], gates.sill_coefficient: [1.6]}
            expect: pass
            values: {gate_capacity: 71.3 m3/s}
          - {given: {<<: *sluices, sluice_discharge: 73 m3/s}, expect: fail}
          - {given: {sluice_discharge: 71 m3/s}, expect: missing}

      weir.gate-jammed:
        title: The design flood passes with one gate jammed shut
        finding: "The design flood cannot pass with one gate jammed shut: {jammed_capacity} of capacity for {design_flood}"
        level: requirement
        when: kind == "gated" or count(gates) > 0
        check: jammed_capacity >= design_flood
        why: >-
          Hoists, power and access fail most often in a flood. The water may then use up the freeboard, but must
          not top the abutments.
        advice: Use more and smaller gates, add a gate or a fixed crest, or raise the abutments.
        tags: [flood, capacity, safety]
        source: {basis: customary}
        examples:
          - given: &barrage
              {kind: gated, crest_level: 100 m, abutment_level: 104 m, flood_tailwater_level: 101 m,
               design_flood: 250 m3/s, discharge_coefficient: 1.6, gates.number: [3], gates.width: [10 m],
               gates.height: [5 m], gates.sill_level: [100 m]}
            expect: pass
            values: {jammed_capacity: 256 m3/s}
          - {given: {<<: *barrage, design_flood: 260 m3/s}, expect: fail}
