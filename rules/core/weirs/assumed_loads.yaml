# A section that is unstable on an assumed flood level or pier weight fails only if their best values do not help.
hydrospec: 1
position: 3037

components:
  weirs.sections:
    parameters:
      max_pier_share:
        title: Most that piers are taken to weigh where it is not given, as a share of a solid wall
        symbol: k_p,max
        unit: "%"
        value: 50 %
        source: {basis: customary}

    quantities:
      wall_weight:
        title: Weight of a solid wall on the whole base, from the crest to the top of the abutments
        symbol: W_w
        unit: kN/m
        formula: density * g * base_width * Max(abutment_level - crest_level, gate_head)
      awaits_piers:
        title: The weight of the piers was assumed, and must be given
        formula: gate_head > 0[m] and not given(pier_weight) and submitted(pier_weight) >= 0[kN/m]
      awaits_loads:
        title: The weight of the piers or the flood level rests on an assumed value, which must be given
        formula: awaits_piers or (not given(parent.flood_level) and awaits_flood_data)
      possible_weight:
        title: Most weight that piers could add
        symbol: ΔW
        unit: kN/m
        cases:
          - {when: "gate_head > 0[m] and not given(pier_weight)", formula: max_pier_share * wall_weight}
          - {value: 0 kN/m}
      possible_moment:
        title: Moment of that weight about the toe
        symbol: ΔM_W
        unit: kN*m/m
        formula: possible_weight * (base_width - crest_width / 2)
      possible_relief:
        title: Most by which the flood's pressure could be less
        symbol: Δp
        unit: kPa
        cases:
          - {when: given(parent.flood_level), value: 0 kPa}
          - {formula: "water_density * g * (flood_level - Max(least_flood_level, crest_level))"}
      best_flood_normal_force:
        title: Maximum weight less uplift, in flood
        symbol: N_f,max
        unit: kN/m
        formula: flood_normal_force + possible_weight + possible_relief * base_width / 2
      best_flood_overturning_moment:
        title: Minimum moment of thrust and uplift, in flood
        symbol: M_of,min
        unit: kN*m/m
        formula: flood_overturning_moment - possible_relief * (height^2 / 2 + base_width^2 / 3)
      could_resist_sliding:
        title: On the best values it would not slide
        formula: >-
          friction_coefficient * (normal_force + possible_weight) + cohesion_share * cohesion * base_width
          >= min_sliding_factor * thrust
          and friction_coefficient * best_flood_normal_force + cohesion_share * cohesion * base_width
          >= min_flood_sliding_factor * (flood_thrust - possible_relief * height)
      could_resist_overturning:
        title: On the best values it would not overturn
        formula: >-
          weight_moment + possible_moment >= min_overturning_factor * overturning_moment
          and flood_restoring_moment + possible_moment >= min_flood_overturning_factor * best_flood_overturning_moment
      could_keep_middle:
        title: On the best values the resultant would be far enough from the toe
        formula: >-
          weight_moment + possible_moment - overturning_moment
          >= (1 / 2 - max_eccentricity) * base_width * (normal_force + possible_weight)
          and flood_restoring_moment + possible_moment - best_flood_overturning_moment
          >= (1 / 2 - max_flood_eccentricity) * base_width * best_flood_normal_force

    rules:
      weir.pier-weight:
        title: The piers weigh less than a solid wall
        finding: "The piers weigh more than a solid wall would: {pier_weight} against {wall_weight}"
        level: requirement
        when: given(pier_weight) and gate_head > 0[m]
        check: pier_weight <= wall_weight
        why: The weight of a whole pier, taken for each metre of the crest, makes any section seem stable.
        advice: Divide the weight of the piers, gates and bridge by the length of the weir.
        tags: [consistency, stability]
        source: {basis: customary}
        examples:
          - given: &piers {parent.crest_level: 4 m, parent.pond_level: 6 m, parent.abutment_level: 7 m,
                           base_width: 8 m, density: 2400 kg/m3, pier_weight: 560 kN/m}
            expect: pass
            values: {wall_weight: 565 kN/m}
          - {given: {<<: *piers, pier_weight: 570 kN/m}, expect: fail}
