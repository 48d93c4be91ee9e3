# Floods and stability of dams in the United States.
hydrospec: 1

sources:
  ferc_spillways:
    title: 18 CFR 12.39, Evaluation of spillway adequacy
    author: Federal Energy Regulatory Commission
    short: 18 CFR 12.39
    url: https://law.lawstack.com/cfr/18/12.39/
  gravity_dam_manual:
    title: EM 1110-2-2200, Gravity Dam Design
    author: U.S. Army Corps of Engineers
    short: EM 1110-2-2200
    year: 1995
    note: The manual itself was not seen.
  gravity_dam_extract:
    title: Requirements of a public program for gravity dams, which quote Table 4-1 and equation 4-3
    short: extract of EM 1110-2-2200
    note: The title is a description.

components:
  weirs:
    inputs:
      withstands_overtopping:
        title: A study shows that the dam withstands being overtopped by the probable maximum flood
        type: boolean
        note: Needed only where that flood tops the abutments.
        declares: The dam withstands overtopping. That study is outside this review

    quantities:
      is_dam:
        title: Is high enough, or holds enough water, to have a size class
        formula: height_class > 0 or (dam_height > max_sill_height and storage_class > 0)
        source: {ref: dam_inspection, clause: "2.1.1", basis: read}
      designed_for_maximum:
        title: The design flood is the probable maximum
        formula: given(probable_maximum_flood) and inflow_flood >= (1 - discharge_allowance) * probable_maximum_flood
      maximum_outflow:
        title: Outflow in the probable maximum flood
        symbol: Q_PMF,out
        unit: m3/s
        note: The reservoir is counted on to lower the peak only if this is the flood that was routed.
        cases:
          - {when: given(inflow_flood) and designed_for_maximum, formula: design_flood}
          - {formula: probable_maximum_flood}

    rules:
      us.maximum-flood:
        title: A dam that endangers life or property withstands the probable maximum flood
        finding: "The probable maximum flood overtops the dam: {top_capacity} of capacity for {maximum_outflow}"
        level: requirement
        when: is_dam and hazard != "low"
        check: top_capacity >= maximum_outflow or awaits_flood_data or withstands_overtopping
        why: Where a failure would endanger life or much property, every flood up to the probable maximum is evaluated.
        advice: Enlarge the spillway or raise the dam, or show by a study that it withstands overtopping.
        tags: [flood, safety, dam]
        source:
          ref: ferc_spillways
          clause: "(a)(1) and (2)"
          basis: read
          note: It asks for an evaluation and sets no figure. The top of the abutments is taken as the safe limit.
        examples:
          - given: &dam
              {kind: overflow, crest_length: 30 m, crest_level: 100 m, abutment_level: 109 m, bed_level: 90 m,
               flood_level: 104 m, flood_tailwater_level: 93 m, discharge_coefficient: 1.6, sluice_discharge: 0 m3/s,
               hazard: significant, probable_maximum_flood: 1290 m3/s, withstands_overtopping: false}
            expect: pass
            values: {top_capacity: 1296 m3/s}
          - {given: {<<: *dam, probable_maximum_flood: 1300 m3/s}, expect: fail}
          - {given: {<<: *dam, probable_maximum_flood: 1300 m3/s, withstands_overtopping: true}, expect: pass}
          - title: The reservoir lowers the peak
            given: {<<: *dam, probable_maximum_flood: 2000 m3/s, inflow_flood: 2000 m3/s, design_flood: 1200 m3/s}
            expect: pass
          - {given: {<<: *dam, hazard: low}, expect: not_applicable}

      us.gate-failure:
        title: The probable maximum flood passes with one gate out of order
        finding: "The probable maximum flood cannot pass with one gate out of order: {jammed_capacity} of capacity for {maximum_outflow}"
        level: recommendation
        when: is_dam and hazard != "low" and (kind == "gated" or count(gates) > 0)
        check: jammed_capacity >= maximum_outflow
        why: The effect of a gate that is blocked, or does not open, must be evaluated up to the probable maximum flood.
        advice: Add a gate or a fixed crest, or show what the overtopping would do.
        tags: [flood, safety, dam]
        source:
          ref: ferc_spillways
          clause: "(a)(3)"
          basis: read
          note: It asks for an evaluation and sets no figure. Taking the largest gate as shut is customary.
        examples:
          - given: &gated
              {kind: gated, dam_height: 20 m, hazard: high, crest_level: 100 m, abutment_level: 104 m,
               flood_tailwater_level: 90 m, discharge_coefficient: 1.6, gates.number: [3], gates.width: [10 m],
               gates.height: [5 m], probable_maximum_flood: 250 m3/s}
            expect: pass
            values: {jammed_capacity: 256 m3/s}
          - {given: {<<: *gated, probable_maximum_flood: 260 m3/s}, expect: advisory}

  weirs.sections:
    parameters:
      usual_sliding_factor:
        title: Minimum factor of safety against sliding under a usual load
        symbol: F_1,min
        value: 2.0
        source: &table {ref: gravity_dam_manual, clause: Table 4-1, basis: reported, via: gravity_dam_extract}
      unusual_sliding_factor:
        title: Minimum factor of safety against sliding under an unusual load
        symbol: F_2,min
        value: 1.7
        source: *table
      extreme_sliding_factor:
        title: Minimum factor of safety against sliding under an extreme load
        symbol: F_3,min
        value: 1.3
        source: *table
      static_shear_factor:
        title: Satisfactory shear-friction factor without earthquake
        symbol: F_sh,min
        value: 3
        source: &shear {ref: dam_inspection, clause: "4.4.4.5.3", basis: read}
      seismic_shear_factor:
        title: Satisfactory shear-friction factor in earthquake
        symbol: F_she,min
        value: 1.5
        source: *shear

    quantities:
      shear_factor:
        title: Shear-friction factor, pond full
        symbol: F_sh
        note: The whole cohesion counts, on the part of the base that is in compression.
        formula: >-
          (friction_coefficient * normal_force
          + cohesion * Max(Min(base_width, 3 * (base_width / 2 - eccentricity)), 0[m])) / thrust
        source: &equation {ref: gravity_dam_manual, clause: Equation 4-3, basis: reported, via: gravity_dam_extract}
      flood_shear_factor:
        title: Shear-friction factor, in flood
        symbol: F_shf
        formula: >-
          (friction_coefficient * flood_normal_force
          + cohesion * Max(Min(base_width, 3 * (base_width / 2 - flood_eccentricity)), 0[m])) / flood_thrust
        source: *equation
      earthquake_contact:
        title: Length of the base that is in compression, in earthquake
        symbol: B_e
        unit: m
        formula: Max(Min(base_width, 3 * (weight_moment - overturning_moment - earthquake_moment) / normal_force), 0[m])
        valid: normal_force > 0[kN/m]
      earthquake_shear_factor:
        title: Shear-friction factor, in earthquake
        symbol: F_she
        formula: >-
          (friction_coefficient * normal_force + cohesion * earthquake_contact)
          / (thrust + seismic_coefficient * weight + water_inertia)
        source: *equation

    rules:
      us.sliding:
        title: Safety of a gravity dam against sliding
        finding: The dam's factor of safety against sliding is too low
        level: requirement
        when: &gravity needs_stability and is_dam
        check: >-
          (shear_factor >= usual_sliding_factor and earthquake_shear_factor >= extreme_sliding_factor
          and flood_shear_factor >= Piecewise((extreme_sliding_factor, designed_for_maximum), (unusual_sliding_factor, True)))
          or awaits_piers
        why: The rarer the load, the smaller the margin that is asked for.
        advice: Widen the base, drain the foundation, or give a tested cohesion.
        tags: [stability, safety, dam]
        source:
          <<: *table
          note: The full pond is taken as usual, a flood as unusual, and earthquake or the probable maximum flood as extreme.
        examples:
          - title: The heel lifts in the earthquake
            given:
              {parent.kind: overflow, parent.crest_level: 20 m, parent.flood_level: 22 m, parent.flood_tailwater_level: 0 m,
               parent.bed_level: 0 m, parent.seismic_coefficient: 0.18, base_level: 0 m, crest_width: 4 m, base_width: 20 m,
               density: 2400 kg/m3, silt_depth: 0 m, friction_coefficient: 0.75, cohesion: 100 kPa}
            expect: pass
            values: {shear_factor: 2.429, flood_shear_factor: 1.962, earthquake_contact: 19.23 m, earthquake_shear_factor: 1.383}
          - given: &factors
              {parent.kind: overflow, parent.dam_height: 20 m, awaits_piers: false, shear_factor: 2.02,
               flood_shear_factor: 1.72, earthquake_shear_factor: 1.32}
            expect: pass
          - {given: {<<: *factors, shear_factor: 1.98}, expect: fail}
          - {given: {<<: *factors, flood_shear_factor: 1.68}, expect: fail}
          - {given: {<<: *factors, earthquake_shear_factor: 1.28}, expect: fail}
          - {given: {<<: *factors, flood_shear_factor: 1.32, parent.designed_for_maximum: true}, expect: pass}

      us.shear-friction:
        title: The shear-friction factors need no further study of the foundation
        finding: The shear-friction factor is low enough to need further study of the foundation
        level: recommendation
        when: *gravity
        check: >-
          (Min(shear_factor, flood_shear_factor) >= static_shear_factor and earthquake_shear_factor >= seismic_shear_factor)
          or awaits_piers
        why: Smaller factors may be accepted only where the foundation has been studied thoroughly.
        advice: Widen the base, or show the tests on which the friction and the cohesion rest.
        tags: [stability, dam]
        source: *shear
        examples:
          - given: &ample {<<: *factors, shear_factor: 3.5, flood_shear_factor: 3.02, earthquake_shear_factor: 1.52}
            expect: pass
          - {given: {<<: *ample, flood_shear_factor: 2.98}, expect: advisory}
          - {given: {<<: *ample, earthquake_shear_factor: 1.48}, expect: advisory}

      us.middle-third:
        title: The resultant stays in the middle third in flood too
        finding: "The resultant leaves the middle third in flood: an eccentricity of {flood_eccentricity} against at most {max_eccentricity * base_width}"
        level: recommendation
        when: *gravity
        check: flood_eccentricity <= max_eccentricity * base_width or awaits_piers
        why: Without earthquake, a resultant outside the middle third calls for an engineer's assessment.
        advice: Widen the base, or assess the crack at the heel and the uplift in it.
        tags: [stability, dam]
        source: {ref: dam_inspection, clause: "4.4.4.4", basis: read}
        examples:
          - {given: {<<: *factors, base_width: 18 m, flood_eccentricity: 2.95 m}, expect: pass}
          - {given: {<<: *factors, base_width: 18 m, flood_eccentricity: 3.05 m}, expect: advisory}
