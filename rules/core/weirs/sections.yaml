# A gravity section of the weir, and the loads on it.
hydrospec: 1
position: 3030

components:
  weirs.sections:
    title: Gravity section
    note: >-
      A metre's length of the weir, as a trapezium with a vertical upstream face. It is checked with the pond full,
      any gates shut and the toe dry, and in the design flood. Ice and bearing are not checked, nor the
      lesser floods that can be worse for a weir which the design flood drowns. Earthquake is checked only for a dam.

    inputs:
      base_level:
        title: Level of the base
        symbol: z_B
        unit: m
        is_level: true
        usual: {from: "crest_level - 300[m]", to: "crest_level - 0.3[m]", source: {basis: customary}}
      crest_width:
        title: Width at the crest
        symbol: b
        unit: m
        at_least: 0
        design: true
        usual: {from: 0.05 * base_width, to: base_width, source: {basis: customary}}
      base_width:
        title: Width at the base
        symbol: B
        unit: m
        above: 0
        design: true
        usual: {from: 0.5 * (height + gate_head), to: 8 * (height + gate_head), source: {basis: customary}}
      density:
        title: Density of the concrete or masonry
        symbol: ρ_c
        unit: kg/m3
        above: 1000
        at_most: 2800
        usual: {from: 2000 kg/m3, to: 2600 kg/m3, source: {basis: customary}}
      friction_coefficient:
        title: Coefficient of friction on the foundation
        symbol: μ
        above: 0
        at_most: 1.5
        note: The tangent of the angle of friction.
        fact: strength
        usual: {from: 0.25, to: 1.2, source: {basis: customary}}
      cohesion:
        title: Cohesion between the base and a rock foundation
        symbol: c
        unit: kPa
        at_least: 0
        at_most: 3000
        default: 0 kPa
        fact: strength
        usual:
          from: 0 kPa
          to:
            cases:
              - {when: given(parent.foundation) and foundation != "rock", formula: soil_cohesion}
              - {formula: "1000[kPa] + 20[kPa/m] * height"}
          source: {basis: customary}
      silt_depth:
        title: Depth of silt against the upstream face
        symbol: h_s
        unit: m
        at_least: 0
        default: height
        note: A weir is taken to silt up to its crest.
        fact: site
        usual: {from: 0 m, to: height, source: {basis: customary}}
      uplift_factor:
        title: Uplift factor after drainage
        former_titles: [Share of the uplift that the drains leave]
        symbol: k_u
        at_least: 0.4
        at_most: 1
        default: 1
        note: Of the part above the tailwater's pressure. Drains near the heel that relieve two thirds leave about 0.45.
        declares: The uplift is taken as given. The drains that lower it are outside this review
        usual:
          from:
            cases:
              - {when: is_high_dam, value: 0.45}
              - {value: 1}
          to: 1
          source: {basis: customary, note: "A low weir has no gallery from which to keep drains open."}
      pier_weight:
        title: Weight on the crest per metre of length
        former_titles: ["Weight that stands on the crest, for each metre of its length"]
        symbol: W_p
        unit: kN/m
        at_least: 0
        default: 0 kN/m
        note: Piers, gates and bridge, less their buoyancy in flood. Counted only where gates hold the pond.
        usual: {from: 0 kN/m, to: max_pier_share * wall_weight, given_only: true, source: {basis: customary}}

    parameters:
      silt_density:
        title: Equivalent fluid density of submerged silt
        symbol: ρ_s
        unit: kg/m3
        value: 360 kg/m3
        source: {basis: customary}

    quantities:
      height:
        title: Height
        symbol: H
        unit: m
        formula: crest_level - base_level
        valid: crest_level > base_level
      gate_head:
        title: Depth of the pond against the gates
        symbol: h_g
        unit: m
        formula: Max(pond_level - crest_level, 0[m])
      crest_load:
        title: Weight on the crest
        symbol: W_c
        unit: kN/m
        note: It is taken to act at the middle of the crest.
        cases:
          - {when: "gate_head > 0[m]", formula: pier_weight}
          - {value: 0 kN/m}
      weight:
        title: Weight
        symbol: W
        unit: kN/m
        formula: density * g * height * (crest_width + base_width) / 2 + crest_load
        valid: crest_width <= base_width
      weight_moment:
        title: Moment of the weight about the toe
        symbol: M_W
        unit: kN*m/m
        formula: >-
          density * g * height * (2 * base_width^2 + 2 * base_width * crest_width - crest_width^2) / 6
          + crest_load * (base_width - crest_width / 2)
        valid: crest_width <= base_width
      thrust:
        title: Thrust of water and silt, pond full
        symbol: P
        unit: kN/m
        formula: g * (water_density * (height + gate_head)^2 + silt_density * silt_depth^2) / 2
      thrust_moment:
        title: Moment of the thrust about the toe
        symbol: M_P
        unit: kN*m/m
        formula: g * (water_density * (height + gate_head)^3 + silt_density * silt_depth^3) / 6
      normal_force:
        title: Weight less uplift, pond full
        symbol: N
        unit: kN/m
        formula: weight - uplift_factor * water_density * g * base_width * (height + gate_head) / 2
        note: The uplift falls in a straight line from the heel to the toe.
      overturning_moment:
        title: Moment of thrust and uplift, pond full
        symbol: M_o
        unit: kN*m/m
        formula: thrust_moment + uplift_factor * water_density * g * base_width^2 * (height + gate_head) / 3
      overflow_depth:
        title: Effective depth of overflow in the design flood
        symbol: h_o
        unit: m
        formula: flood_level - Max(crest_level, flood_tailwater_level)
        valid: flood_level >= crest_level and flood_level >= flood_tailwater_level
        note: Tailwater above the crest presses equally on every side, and so drops out. The nappe is given no weight.
      tailwater_depth:
        title: Height of the downstream face under the flood tailwater
        symbol: h_t
        unit: m
        formula: Min(Max(flood_tailwater_level - base_level, 0[m]), height)
      tailwater_weight:
        title: Weight of the tailwater on the downstream face
        symbol: W_t
        unit: kN/m
        formula: water_density * g * tailwater_depth^2 * (base_width - crest_width) / (2 * height)
      heel_head:
        title: Head of uplift at the heel, in flood
        symbol: h_u
        unit: m
        formula: tailwater_depth + uplift_factor * (height + overflow_depth - tailwater_depth)
      flood_thrust:
        title: Net thrust, in flood
        symbol: P_f
        unit: kN/m
        formula: >-
          g * (water_density * (height^2 + 2 * overflow_depth * height - tailwater_depth^2)
          + silt_density * silt_depth^2) / 2
      flood_normal_force:
        title: Weight less uplift, in flood
        symbol: N_f
        unit: kN/m
        formula: >-
          weight + tailwater_weight - water_density * g * base_width * (heel_head + tailwater_depth) / 2
      flood_restoring_moment:
        title: Moment of weight and tailwater, in flood
        symbol: M_rf
        unit: kN*m/m
        formula: >-
          weight_moment + water_density * g * tailwater_depth^3 / 6 * (1 + ((base_width - crest_width) / height)^2)
      flood_overturning_moment:
        title: Moment of thrust and uplift, in flood
        symbol: M_of
        unit: kN*m/m
        formula: >-
          g * (silt_density * silt_depth^3 + water_density * (height^2 * (height + 3 * overflow_depth)
          + base_width^2 * (2 * heel_head + tailwater_depth))) / 6
