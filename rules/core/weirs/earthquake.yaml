# What is asked of a high dam beyond a weir: its earthquake case, and a review of its own.
hydrospec: 1
position: 3045

components:
  weirs:
    inputs:
      seismic_coefficient:
        title: Horizontal seismic coefficient
        symbol: k_h
        at_least: 0
        at_most: 1
        note: The design acceleration as a share of gravity. Needed only for a dam of 12.2 m (40 ft) or more.
        fact: site
        usual: {from: 0.02, to: 0.4, source: {basis: customary}}
      reviewed_as_dam:
        title: The dam has a review of its own
        type: boolean
        default: false
        declares: >-
          The dam is reviewed separately. Its stresses, foundation, drainage, spillway chute and flood routing are outside
          this review

    rules:
      weir.dam-review:
        title: Height above which a dam safety review is needed
        finding: The structure is high enough to need a dam safety review
        level: recommendation
        when: (known(dam_height) or is_high_dam) and not reviewed_as_dam
        check: certain_height < 40[ft]
        why: >-
          Stresses, foundation, drainage, the spillway chute and flood routing are outside this review, and so are the
          slopes of an embankment. At this height any of them can govern.
        advice: Have the dam reviewed under the national rules for dams, and state that this was done.
        tags: [safety, dam]
        source: {ref: dam_inspection, clause: "2.1.1", basis: read}
        examples:
          - {given: {count(sections): 1, dam_height: 12 m}, expect: pass}
          - {given: {count(sections): 1, dam_height: 12.4 m}, expect: advisory}
          - {given: {count(sections): 1, dam_height: 12.4 m, reviewed_as_dam: true}, expect: not_applicable}

  weirs.sections:
    parameters:
      min_earthquake_sliding_factor:
        title: Minimum factor of safety against sliding, in earthquake
        symbol: F_se,min
        value: 1.1
        source: {basis: customary, note: With only a share of the cohesion counted.}

    quantities:
      water_inertia:
        title: Added thrust of the pond in earthquake
        symbol: P_e
        unit: kN/m
        formula: 7 / 12 * seismic_coefficient * water_density * g * (height + gate_head)^2
        source: {basis: customary, note: "Westergaard's parabola, which acts at two fifths of the depth."}
      earthquake_moment:
        title: Moment of the earthquake forces about the toe
        symbol: M_e
        unit: kN*m/m
        formula: >-
          seismic_coefficient * height * (density * g * height * (base_width + 2 * crest_width) / 6 + crest_load)
          + 0.4 * (height + gate_head) * water_inertia
      earthquake_sliding_factor:
        title: Factor of safety against sliding, in earthquake
        symbol: F_se
        formula: sliding_factor * thrust / (thrust + seismic_coefficient * weight + water_inertia)

    rules:
      weir.earthquake:
        title: Stability of a dam in earthquake, pond full
        finding: The dam is not stable in an earthquake with the pond full
        level: requirement
        when: (given(parent.seismic_coefficient) or is_high_dam) and needs_stability
        check: >-
          (earthquake_sliding_factor >= min_earthquake_sliding_factor
          and weight_moment >= overturning_moment + earthquake_moment and not awaits_piers) or awaits_piers
        why: The dam's own inertia and that of the water add to the thrust. The resultant must stay within the base.
        advice: Widen the base, or give a tested cohesion.
        tags: [stability, safety, dam]
        source: {ref: dam_inspection, clause: "4.4.4.4", basis: read, note: The factor against sliding is customary.}
        examples:
          - given: &dam
              {parent.kind: overflow, parent.crest_level: 20 m, parent.seismic_coefficient: 0.1, base_level: 0 m,
               crest_width: 4 m, base_width: 20 m, density: 2400 kg/m3, silt_depth: 0 m, friction_coefficient: 0.84}
            expect: pass
            values: {water_inertia: 228.9 kN/m, earthquake_moment: 6226 kN*m/m, earthquake_sliding_factor: 1.124}
          - {given: {<<: *dam, friction_coefficient: 0.81}, expect: fail}
          - {given: {count(parent.sections): 1, parent.dam_height: 12.4 m}, expect: missing}
          - {given: {count(parent.sections): 1, parent.dam_height: 12 m}, expect: not_applicable}
