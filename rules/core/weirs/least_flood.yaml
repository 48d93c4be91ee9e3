# The lowest that the flood can stand. A design fails on this level. Above it, what was assumed is asked for.
hydrospec: 1
position: 3006

components:
  weirs:
    parameters:
      best_coefficient:
        title: Highest discharge coefficient that a crest can have
        symbol: C_max
        value: 2.3
        source: {basis: customary}
      max_sluice_share:
        title: Most of the flood that undersluices are taken to pass, where nothing is said of them
        symbol: k_s,max
        unit: "%"
        value: 40 %
        source: {basis: customary, note: They are usually sized for 10 to 20 %.}
      max_channel_ratio:
        title: Maximum width of the river in flood as a multiple of the trench's length, where it is not given
        symbol: k_L,max
        value: 3
        source: {basis: customary}

    analyses:
      best_crest_flood:
        title: The least flood over the best crest
        method: weir_flow
        with:
          discharge: least_crest_flow
          tailwater_level: flood_tailwater_level
          modular_limit: modular_limit
          crest_level: crest_level
          crest_length: greatest_length
          crest_coefficient: greatest_coefficient
        source: {basis: customary}

    quantities:
      awaits_channel:
        title: The width of the river at a trench was assumed, and must be given
        formula: kind == "trench" and not given(channel_width) and submitted(channel_width) > 0[m]
      awaits_openings:
        title: The undersluices or the coefficients of the gates were assumed, and must be given
        type: boolean
        cases:
          - {when: count(gates) > 0, formula: any(gates.awaits_gate_coefficient)}
          - {when: "sluice_discharge > 0[m3/s]", formula: "sum(gates.total_width) > 0[m]"}
          - {when: given(sluice_discharge) or kind == "trench", value: false}
          - {when: kind == "gated", formula: "sum(gates.total_width) > 0[m]"}
          - {formula: "submitted(sluice_discharge) >= 0[m3/s]"}
      awaits_flood_data:
        title: The flood level rests on an assumed value, which must be given
        formula: >-
          awaits_channel or awaits_openings
          or (not (kind == "gated" and count(gates) > 0) and not given(discharge_coefficient)
          and submitted(discharge_coefficient) > 0)
      least_crest_flow:
        title: Minimum flood that passes over the crest
        symbol: Q_c,min
        unit: m3/s
        cases:
          - {when: given(sluice_discharge) or kind == "trench", formula: "Max(design_flood - sluice_discharge, 0[m3/s])"}
          - {formula: (1 - max_sluice_share) * design_flood}
      greatest_length:
        title: Maximum length over which the flood can pass
        symbol: L_max
        unit: m
        cases:
          - {when: kind == "trench" and not given(channel_width), formula: max_channel_ratio * crest_length}
          - {formula: flood_length}
      greatest_coefficient:
        title: Discharge coefficient as given, or else the highest possible
        symbol: C_best
        cases:
          - {when: given(discharge_coefficient), formula: discharge_coefficient}
          - {when: kind == "trench", formula: broad_coefficient}
          - {formula: best_coefficient}
      least_flood_head:
        title: Minimum head on the crest, in free flow
        symbol: H_min
        unit: m
        formula: (least_crest_flow / (greatest_coefficient * greatest_length))^(2/3)
        empirical: {least_crest_flow: m3/s, greatest_length: m}
      flood_floor:
        title: Level of the crest, or of the flood tailwater if that is higher
        symbol: z_low
        unit: m
        is_level: true
        cases:
          - {when: given(flood_tailwater_level), formula: "Max(crest_level, flood_tailwater_level)"}
          - {formula: crest_level}
      least_flood_level:
        title: Level below which the flood cannot stand, whatever was assumed
        symbol: z_Q,min
        unit: m
        is_level: true
        note: A design fails only on this level. Above it, what was assumed is asked for.
        cases:
          - when: known(computed_flood_level) and known(awaits_flood_data)
            formula: computed_flood_level
          - when: count(gates) > 0
            analysis: best_gated_flood.level
          - when: known(least_flood_head) and least_flood_head == 0[m]
            formula: flood_tailwater_level
          - when: flood_floor > crest_level
            analysis: best_crest_flood.level
          - formula: crest_level + least_flood_head
      least_level_allowance:
        title: Allowance for rounding in that level
        symbol: δ_z,min
        unit: m
        formula: discharge_allowance * Max(least_flood_level - flood_floor, 0[m])
