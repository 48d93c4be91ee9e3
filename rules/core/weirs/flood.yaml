# The level to which the design flood rises at the weir.
hydrospec: 1
position: 3005

components:
  weirs:
    inputs:
      design_flood:
        title: Design flood at the weir
        symbol: Q_f
        unit: m3/s
        above: 0
        default: hydrology.design_flood
        fact: site
        usual:
          from: 0.01 * hydrology.design_flood
          to: 8 * hydrology.design_flood
          given_only: true
          source: {basis: customary}
      sluice_discharge:
        title: Flood passed by the undersluices
        symbol: Q_s
        unit: m3/s
        at_least: 0
        default: 0 m3/s
        note: Give 0 if there are none. Otherwise list them under gates, since the flood level comes from their sizes.
        usual: {from: 0 m3/s, to: 0.6 * design_flood, given_only: true, source: {basis: customary}}
      channel_width:
        title: Width of the river in flood at a trench weir
        symbol: L_f
        unit: m
        above: 0
        default: crest_length
        note: Between the abutments, which may stand well beyond the ends of the trench.
        fact: site
        usual: {from: crest_length, to: 6 * crest_length, given_only: true, source: {basis: customary}}
      discharge_coefficient:
        title: Discharge coefficient of the crest
        symbol: C
        above: 0
        at_most: 2.3
        default: spillway_coefficient
        note: In Q = C L H^1.5, with metres and seconds. A high ogee crest reaches about 2.2.
        usual:
          from: 1.3
          to:
            cases:
              - {when: given(kind) and kind == "trench", formula: broad_coefficient}
              - {value: 2.25}
          source: {basis: customary}
      flood_level:
        title: Upstream water level in the design flood
        former_titles: [Level upstream in the design flood]
        symbol: z_f
        unit: m
        is_level: true
        default: Max(computed_flood_level, crest_level)
        note: From a hydraulic study. It is compared with the level that the weir's sizes give.
        fact: site
        usual:
          from: crest_level
          to:
            cases:
              - {when: known(size_scale), formula: "held_level + 3[m] + 1.6 * size_scale"}
              - {formula: "held_level + 35[m]"}
          given_only: true
          source: {basis: customary}
      flood_tailwater_level:
        title: Tailwater level in the design flood
        former_titles: [Level just downstream in the design flood]
        symbol: z_t
        unit: m
        is_level: true
        fact: site
        usual:
          from:
            cases:
              - {when: count(sections) > 0, formula: "min(sections.base_level) - 5[m]"}
              - {formula: "crest_level - 300[m]"}
          to:
            cases:
              - {when: given(flood_level), formula: flood_level}
              - {when: known(size_scale), formula: "crest_level + 2[m] + 1.6 * size_scale"}
              - {formula: "crest_level + 30[m]"}
          source: {basis: customary}

    parameters:
      modular_limit:
        title: Highest drowning at which the crest flows freely
        symbol: σ_max
        value: 0.7
        source: {basis: customary}

    analyses:
      crest_flood:
        title: The whole design flood over the crest, free or drowned
        method: weir_flow
        with:
          discharge: design_flood
          tailwater_level: flood_tailwater_level
          modular_limit: modular_limit
          crest_level: crest_level
          crest_length: flood_length
          crest_coefficient: discharge_coefficient
        source: {basis: customary}

    quantities:
      flood_length:
        title: Length over which the flood passes
        symbol: L_o
        unit: m
        cases:
          - {when: kind == "trench", formula: channel_width}
          - {when: kind == "gated" and count(gates) > 0, formula: sum(gates.total_width)}
          - {formula: crest_length}
      flood_head:
        title: Head on the crest in the design flood, in free flow
        symbol: H_f
        unit: m
        formula: (Max(design_flood - sluice_discharge, 0) / (discharge_coefficient * flood_length))^(2/3)
        empirical: {design_flood: m3/s, sluice_discharge: m3/s, flood_length: m}
        valid: sluice_discharge <= design_flood
        source: {ref: ngoma, clause: "2.2.1.3", basis: read}
      crest_flood_level:
        title: Level at which the crest alone passes the design flood
        symbol: z_Q,c
        unit: m
        is_level: true
        analysis: crest_flood.level
      computed_flood_level:
        title: Level at which the crest and gates pass the design flood
        symbol: z_Q
        unit: m
        is_level: true
        note: Undersluices of no stated size are not counted. If the abutments depend on them, they are asked for.
        cases:
          - when: count(gates) > 0
            analysis: gated_flood.level
          - when: sluice_discharge == 0[m3/s] and flood_tailwater_level <= crest_level + modular_limit * flood_head
            formula: crest_level + flood_head
          - when: sluice_discharge == 0[m3/s] or crest_flood_level <= abutment_level - min_freeboard
            formula: crest_flood_level
          - analysis: gated_flood.level
      trench_depth_share:
        title: Minimum depth of the flood at a trench, as a share of the head
        symbol: k_t
        cases:
          - {when: dam_height <= max_sill_height, formula: 2 / 3}
          - {value: 1}
      flood_level_allowance:
        title: Allowance for rounding in the flood level
        symbol: δ_z
        unit: m
        formula: discharge_allowance * Max(computed_flood_level - Max(crest_level, flood_tailwater_level), 0[m])

    rules:
      weir.design-flood:
        title: The weir is designed for the river's design flood
        finding: "The weir is designed for less than the river's design flood: {inflow_flood} against {hydrology.design_flood}"
        level: requirement
        when: given(design_flood) and (count(hydrology) > 0 or count(units) > 0)
        check: >-
          inflow_flood >= (1 - discharge_allowance) * hydrology.design_flood
          or (parallel and sum(weirs.inflow_flood) >= (1 - discharge_allowance) * hydrology.design_flood)
        why: A smaller flood at the weir than in the hydrology gives a flood level that is too low.
        advice: Use one design flood, or leave it out here to take the hydrology's.
        tags: [consistency, flood]
        source: {basis: customary}
        examples:
          - given: {design_flood: 480 m3/s, hydrology.design_flood: 480 m3/s}
            expect: pass
          - given:
              {design_flood: 360 m3/s, parallel: true, weirs.design_flood: [360 m3/s, 60 m3/s],
               hydrology.design_flood: 480 m3/s}
            expect: fail
          - {given: {design_flood: 490.3 m3/s, parallel: false, hydrology.design_flood: 500 m3/s}, expect: pass}
          - {given: {design_flood: 489.7 m3/s, parallel: false, hydrology.design_flood: 500 m3/s}, expect: fail}

      weir.flood-capacity:
        title: The crest passes the design flood at the given flood level
        finding: The flood level is too low for the crest to pass the design flood
        level: requirement
        when: kind != "trench" and given(flood_level)
        check: >-
          flood_level >= least_flood_level - least_level_allowance
          and (flood_level >= computed_flood_level - flood_level_allowance or awaits_flood_data)
        why: The river rises until the flood gets over the crest, whatever level the drawings show.
        advice: Lengthen the crest, list the undersluices under gates, or design for the higher level.
        tags: [flood, capacity]
        source: {ref: ngoma, clause: "2.2.1.3", basis: read, note: Given there for a settling basin's spillway.}
        examples:
          - given: {kind: overflow, design_flood: 384 m3/s, crest_length: 30 m, crest_level: 100 m,
                    flood_tailwater_level: 101 m, flood_level: 104 m}
            expect: pass
            values: {flood_head: 4.00 m}
          - given: {kind: overflow, design_flood: 384 m3/s, crest_length: 30 m, crest_level: 100 m,
                    flood_tailwater_level: 101 m, flood_level: 103 m, discharge_coefficient: 1.6,
                    sluice_discharge: 0 m3/s}
            expect: fail
          - title: Nine tenths drowned, the crest passes 74 % of its free flow
            given: {kind: overflow, design_flood: 285.15 m3/s, crest_length: 30 m, crest_level: 100 m,
                    flood_tailwater_level: 103.6 m, flood_level: 103.9 m, discharge_coefficient: 1.6,
                    sluice_discharge: 0 m3/s}
            expect: fail
            values: {computed_flood_level: 104.000 m}

      weir.trench-flood:
        title: The river passes the design flood over the trench at the given flood level
        finding: The flood level is too low for the design flood to pass over the trench
        level: requirement
        when: kind == "trench" and given(flood_level)
        check: >-
          flood_level >= crest_level + trench_depth_share * flood_head
          or (flood_level >= crest_level + trench_depth_share * least_flood_head and awaits_flood_data)
        why: >-
          A river in flood seldom runs shallower than its critical depth, which is two thirds of the head.
          Behind a raised trench it ponds to the whole head.
        advice: Widen the channel, or design for the higher level.
        tags: [flood, capacity]
        source: {basis: customary}
        examples:
          - given: &trench {kind: trench, design_flood: 384 m3/s, channel_width: 30 m, crest_level: 100 m,
                            discharge_coefficient: 1.6, flood_tailwater_level: 102 m, flood_level: 102.7 m}
            expect: pass
          - {given: {<<: *trench, flood_level: 102.6 m}, expect: fail}
          - {given: {<<: *trench, flood_tailwater_level: 97 m, flood_level: 104.1 m}, expect: pass}
          - {given: {<<: *trench, flood_tailwater_level: 97 m, flood_level: 103.9 m}, expect: fail}

      weir.free-overflow:
        title: The tailwater does not drown the crest
        finding: "The tailwater drowns the crest in flood: it stands at {flood_tailwater_level}, and the crest at {crest_level}"
        level: requirement
        when: kind != "trench" and not given(flood_level)
        check: >-
          flood_tailwater_level <= crest_level
          or flood_tailwater_level <= crest_level + modular_limit * (flood_level - crest_level)
          or (flood_tailwater_level < abutment_level and submitted(flood_level) > flood_tailwater_level)
        why: >-
          Over a drowned crest the flood level depends on the shape of the crest and on the approach. The computed
          level is then only an estimate, and the level from a study is asked for.
        advice: Give the flood level from a hydraulic study that allows for the tailwater.
        tags: [flood]
        source: {basis: customary}
        examples:
          - {given: {kind: overflow, design_flood: 384 m3/s, crest_length: 30 m, crest_level: 100 m,
                     flood_tailwater_level: 102.75 m}, expect: pass}
          - {given: {kind: overflow, design_flood: 384 m3/s, crest_length: 30 m, crest_level: 100 m,
                     flood_tailwater_level: 102.85 m, abutment_level: 105 m}, expect: missing}
          - title: No study can help where the tailwater itself tops the abutments
            given: {kind: overflow, design_flood: 384 m3/s, crest_length: 30 m, crest_level: 100 m,
                    flood_tailwater_level: 105.1 m, abutment_level: 105 m}
            expect: fail

      weir.flood-levels:
        title: The flood stands higher upstream than downstream
        finding: "The flood level downstream is not below that upstream: {flood_tailwater_level} against {flood_level}"
        level: requirement
        when: given(flood_level) and given(flood_tailwater_level)
        check: flood_tailwater_level < flood_level
        why: Water flows downhill, so one of the two levels is wrong, and with it the freeboard or the thrust.
        advice: Take both levels from the same flood and datum.
        tags: [consistency, flood]
        source: {basis: customary}
        examples:
          - {given: {flood_level: 104 m, flood_tailwater_level: 101 m}, expect: pass}
          - {given: {flood_level: 104 m, flood_tailwater_level: 105 m}, expect: fail}
