# Sliding, overturning and the middle third of a gravity section.
hydrospec: 1
position: 3035

sources:
  hydraulic_structures:
    title: Hydraulic Structures, fourth edition
    author: P. Novak, I. Moffat, C. Nalluri and R. Narayanan
    short: Novak et al.
    publisher: Taylor & Francis
    year: 2007
    note: Read in an extract only.

components:
  weirs.sections:
    parameters:
      cohesion_share:
        title: Share of the cohesion that is counted
        symbol: k_c
        value: 0.4
        source: {basis: customary, note: Cohesion is far less certain than friction.}
      min_sliding_factor:
        title: Minimum factor of safety against sliding, pond full
        symbol: F_s,min
        value: 1.5
        source: {basis: customary}
      min_flood_sliding_factor:
        title: Minimum factor of safety against sliding, in flood
        symbol: F_sf,min
        value: 1.3
        source: {basis: customary}
      min_overturning_factor:
        title: Minimum factor of safety against overturning, pond full
        symbol: F_o,min
        value: 1.5
        source: {ref: hydraulic_structures, clause: "3.2.2", basis: read, note: The figure that it calls desirable.}
      min_flood_overturning_factor:
        title: Minimum factor of safety against overturning, in flood
        symbol: F_of,min
        value: 1.25
        source: {ref: hydraulic_structures, clause: "3.2.2", basis: read, note: The figure that it calls acceptable.}
      max_eccentricity:
        title: Highest eccentricity as a share of the base, pond full
        symbol: k_e
        formula: 1 / 6
        source: {basis: customary, note: The middle third.}
      max_flood_eccentricity:
        title: Highest eccentricity as a share of the base, in flood
        symbol: k_ef
        formula: 1 / 4
        source: {basis: customary, note: The middle half.}

    quantities:
      sliding_factor:
        title: Factor of safety against sliding, pond full
        symbol: F_s
        cases:
          - when: normal_force > 0[kN/m]
            formula: (friction_coefficient * normal_force + cohesion_share * cohesion * base_width) / thrust
          - value: 0   # the section floats
      overturning_factor:
        title: Factor of safety against overturning, pond full
        symbol: F_o
        formula: weight_moment / overturning_moment
      eccentricity:
        title: Eccentricity of the resultant, pond full
        symbol: e
        unit: m
        formula: Abs(base_width / 2 - (weight_moment - overturning_moment) / normal_force)
        valid: normal_force > 0[kN/m]
      flood_sliding_factor:
        title: Factor of safety against sliding, in flood
        symbol: F_sf
        cases:
          - when: flood_normal_force > 0[kN/m]
            formula: (friction_coefficient * flood_normal_force + cohesion_share * cohesion * base_width) / flood_thrust
          - value: 0   # the section floats
      flood_overturning_factor:
        title: Factor of safety against overturning, in flood
        symbol: F_of
        formula: flood_restoring_moment / flood_overturning_moment
      flood_eccentricity:
        title: Eccentricity of the resultant, in flood
        symbol: e_f
        unit: m
        formula: Abs(base_width / 2 - (flood_restoring_moment - flood_overturning_moment) / flood_normal_force)
        valid: flood_normal_force > 0[kN/m]

    rules:
      weir.sliding:
        title: Safety against sliding
        finding: The factor of safety against sliding is too low
        level: requirement
        when: needs_stability
        check: >-
          (sliding_factor >= min_sliding_factor and flood_sliding_factor >= min_flood_sliding_factor)
          or (awaits_loads and could_resist_sliding)
        why: Uplift takes away much of a low weir's weight, and friction on what is left must hold the thrust.
        advice: Widen the section, give a tested cohesion, or show separately that a key or anchors hold it.
        tags: [stability]
        source: {basis: customary}
        examples:
          - given:
              {parent.kind: overflow, parent.flood_level: 5 m, parent.crest_level: 4 m,
               parent.flood_tailwater_level: 0 m, base_level: 0 m, crest_width: 2 m, base_width: 8 m,
               density: 2400 kg/m3, friction_coefficient: 0.75}
            expect: pass
            values: {sliding_factor: 2.206, flood_sliding_factor: 1.411}
          - given:
              {parent.kind: overflow, parent.flood_level: 5 m, parent.crest_level: 4 m,
               parent.flood_tailwater_level: 0 m, base_level: 0 m, crest_width: 2 m, base_width: 8 m,
               density: 2400 kg/m3, friction_coefficient: 0.6}
            expect: fail
            values: {sliding_factor: 1.765, flood_sliding_factor: 1.129}
          - given:
              {parent.kind: overflow, parent.flood_level: 5 m, parent.crest_level: 4 m,
               parent.flood_tailwater_level: 0 m, base_level: 0 m, crest_width: 2 m, base_width: 8 m,
               density: 2400 kg/m3, friction_coefficient: 0.6, cohesion: 50 kPa}
            expect: pass
            values: {flood_sliding_factor: 2.225}
          - {given: {parent.kind: overflow, sliding_factor: 1.53, flood_sliding_factor: 1.33}, expect: pass}
          - given: {parent.kind: overflow, awaits_loads: false,
                    sliding_factor: 1.47, flood_sliding_factor: 1.33}
            expect: fail
          - given: {parent.kind: overflow, awaits_loads: false,
                    sliding_factor: 1.53, flood_sliding_factor: 1.27}
            expect: fail
          - title: Two metres of water against the gates
            given:
              {parent.kind: gated, parent.flood_level: 5 m, parent.crest_level: 4 m, parent.pond_level: 6 m,
               parent.flood_tailwater_level: 0 m, base_level: 0 m, crest_width: 2 m, base_width: 8 m,
               density: 2400 kg/m3, friction_coefficient: 0.75, pier_weight: 100 kN/m}
            expect: fail
            values: {sliding_factor: 1.228}
          - title: Piers of up to 283 kN/m could hold it, so their weight is asked for
            given: &gated
              {parent.kind: gated, parent.flood_level: 5 m, parent.crest_level: 4 m, parent.pond_level: 6 m,
               parent.abutment_level: 7 m, parent.flood_tailwater_level: 0 m, base_level: 0 m, crest_width: 2 m,
               base_width: 8 m, density: 2400 kg/m3, friction_coefficient: 0.6}
            expect: missing
          - {given: {<<: *gated, friction_coefficient: 0.586}, expect: fail}
          - title: Drains halve the uplift, to 78.5 kN/m with the pond full and 98.1 kN/m in flood
            given:
              {parent.kind: overflow, parent.flood_level: 5 m, parent.crest_level: 4 m,
               parent.flood_tailwater_level: 0 m, base_level: 0 m, crest_width: 2 m, base_width: 8 m,
               density: 2400 kg/m3, friction_coefficient: 0.6, uplift_factor: 0.5}
            expect: pass
            values: {sliding_factor: 2.206, flood_sliding_factor: 1.532}

      weir.overturning:
        title: Safety against overturning
        finding: The factor of safety against overturning is too low
        level: requirement
        when: needs_stability
        check: >-
          (overturning_factor >= min_overturning_factor and flood_overturning_factor >= min_flood_overturning_factor)
          or (awaits_loads and could_resist_overturning)
        why: The weight must outweigh the thrust and the uplift in turning about the toe.
        advice: Widen the base or thicken the crest.
        tags: [stability]
        source:
          ref: hydraulic_structures
          clause: "3.2.2"
          basis: read
          note: Its desirable factor is asked with the pond full, and its acceptable one in flood.
        examples:
          - given:
              {parent.kind: overflow, parent.flood_level: 5 m, parent.crest_level: 4 m,
               parent.flood_tailwater_level: 0 m, base_level: 0 m, crest_width: 2 m, base_width: 8 m,
               density: 2400 kg/m3}
            expect: pass
            values: {overturning_factor: 2.500, flood_overturning_factor: 1.932}
          - given:
              {parent.kind: overflow, parent.flood_level: 5 m, parent.crest_level: 4 m,
               parent.flood_tailwater_level: 0 m, base_level: 0 m, crest_width: 1 m, base_width: 3 m,
               density: 2400 kg/m3}
            expect: fail
            values: {overturning_factor: 1.388, flood_overturning_factor: 0.981}
          - {given: {parent.kind: overflow, overturning_factor: 1.53, flood_overturning_factor: 1.28}, expect: pass}
          - given: {parent.kind: overflow, awaits_loads: false,
                    overturning_factor: 1.47, flood_overturning_factor: 1.28}
            expect: fail
          - given: {parent.kind: overflow, awaits_loads: false,
                    overturning_factor: 1.53, flood_overturning_factor: 1.22}
            expect: fail

      weir.middle-third:
        title: The resultant stays near the middle of the base
        finding: The resultant is too far from the middle of the base
        level: requirement
        when: needs_stability
        check: >-
          (eccentricity <= max_eccentricity * base_width and flood_eccentricity <= max_flood_eccentricity * base_width)
          or (awaits_loads and could_keep_middle)
        why: >-
          Outside the middle third the heel goes into tension, cracks and lets in more uplift. A little of that is
          accepted for the short time of a flood.
        advice: Widen the base.
        tags: [stability]
        source: {basis: customary}
        examples:
          - given:
              {parent.kind: overflow, parent.flood_level: 5 m, parent.crest_level: 4 m,
               parent.flood_tailwater_level: 0 m, base_level: 0 m, crest_width: 2 m, base_width: 8 m,
               density: 2400 kg/m3}
            expect: pass
            values: {eccentricity: 0.680 m, flood_eccentricity: 0.301 m}
          - given:
              {parent.kind: overflow, parent.flood_level: 5 m, parent.crest_level: 4 m,
               parent.flood_tailwater_level: 0 m, base_level: 0 m, crest_width: 1 m, base_width: 3 m,
               density: 2400 kg/m3}
            expect: fail
            values: {eccentricity: 0.720 m}
          - {given: {parent.kind: overflow, base_width: 6 m, eccentricity: 0.98 m, flood_eccentricity: 1.47 m}, expect: pass}
          - given: {parent.kind: overflow, awaits_loads: false,
                    base_width: 6 m, eccentricity: 1.02 m, flood_eccentricity: 1.47 m}
            expect: fail
          - given: {parent.kind: overflow, awaits_loads: false,
                    base_width: 6 m, eccentricity: 0.98 m, flood_eccentricity: 1.53 m}
            expect: fail
