# The heads, sizes and stresses that each material can take.
hydrospec: 1
position: 10025

components:
  penstocks:
    inputs:
      allowable_stress:
        title: Allowable hoop stress of the pipe wall
        symbol: σ
        unit: MPa
        above: 0
        design: true
        note: The working stress, with its factor of safety already applied. Not the yield or tensile strength.
        fact: strength
        usual:
          from:
            by: material
            value: {steel: 80 MPa, ductile_iron: 100 MPa, grp: 30 MPa, pvc: 7 MPa, hdpe: 4 MPa}
          to:
            by: material
            value:
              steel: {formula: highest_usual_stress}
              ductile_iron: 210 MPa
              grp: 200 MPa
              pvc: 14 MPa
              hdpe: 10 MPa
          source: {basis: customary}
      yield_strength:
        title: Specified yield strength of the penstock steel
        symbol: f_y
        unit: MPa
        above: 0
        at_most: 1100
        fact: strength
        usual: {from: 200 MPa, to: highest_usual_yield, source: {basis: customary}}
      tensile_strength:
        title: Specified tensile strength of the penstock's steel or iron
        symbol: f_u
        unit: MPa
        above: 0
        at_most: 1300
        note: Needed only for an allowable stress that the usual plate of that yield strength does not give.
        default:
          cases:
            - when: material == "steel" and allowable_stress * tensile_factor <= usual_tensile_strength
              formula: usual_tensile_strength
            - {formula: submitted(tensile_strength)}
        fact: strength
        usual: {from: 320 MPa, to: 1.35 * highest_usual_yield, given_only: true, source: {basis: customary}}
      joint_efficiency:
        title: Efficiency of the longitudinal joint
        symbol: η
        above: 0
        at_most: 1
        note: 1 for a seamless pipe or a fully radiographed butt weld.
        usual:
          from: least_joint_efficiency
          to: 1
          source: {basis: customary, note: From a butt weld that is not radiographed to one that is.}
      corrosion_allowance:
        title: Corrosion allowance of the pipe wall
        symbol: t_a
        unit: mm
        at_least: 0
        note: Give 0 mm for a material that does not corrode.
        usual:
          from: 0 mm
          to: greatest_corrosion_allowance
          source: {basis: customary}

    parameters:
      material_max_head:
        title: Highest head for the material
        symbol: H_m
        unit: m
        by: material
        value: {concrete: 35 m, steel_cylinder_concrete: 185 m, wood_stave: 185 m}
        source: {ref: ceng, clause: "4.3", basis: read}
      material_max_diameter:
        title: Maximum diameter for the material
        symbol: D_m
        unit: m
        by: material
        value: {steel_cylinder_concrete: 4 m, wood_stave: 6 m}
        source: {ref: ceng, clause: "4.3", basis: read}
      min_corrosion_allowance:
        title: Minimum corrosion allowance
        symbol: t_a,min
        unit: mm
        value: 1.5 mm
        source: {basis: customary}
      highest_possible_stress:
        title: Allowable stress of the strongest usual grade of the material
        symbol: σ_max
        unit: MPa
        by: material
        value:
          steel: 460 MPa
          ductile_iron: 210 MPa
          grp: 200 MPa
          pvc: 14 MPa
          hdpe: 10 MPa
        note: For steel, two thirds of a yield strength of 690 MPa. PVC is the ordinary, unoriented kind.
        source: {basis: customary}

    quantities:
      plain_wall:
        title: The wall itself carries the hoop tension, without bars or bands
        formula: material not in ("concrete", "steel_cylinder_concrete", "wood_stave")
      grade_yield_strength:
        title: Yield strength that sets the grade
        symbol: f_y,g
        unit: MPa
        formula: yield_strength
      stress_limit:
        title: Highest allowable stress for the steel's grade
        symbol: σ_lim
        unit: MPa
        formula: max_yield_ratio * yield_strength
        valid: material == "steel"

    rules:
      penstock.material-head:
        title: Head for a concrete or timber pipe
        finding: The head is too high for the pipe's material
        level: recommendation
        when: material in ("concrete", "steel_cylinder_concrete", "wood_stave")
        check: plant.gross_head <= material_max_head
        why: Such pipes are seldom built for a higher head. The figure for concrete is for pipe cast in place.
        advice: Use steel for the lower reaches.
        source: {ref: ceng, clause: "4.3", basis: read}
        tags: [material]
        examples:
          - {given: {material: concrete, plant.gross_head: 34.3 m}, expect: pass}
          - {given: {material: concrete, plant.gross_head: 35.7 m}, expect: advisory}
          - {given: {material: steel_cylinder_concrete, plant.gross_head: 181 m}, expect: pass}
          - {given: {material: steel_cylinder_concrete, plant.gross_head: 189 m}, expect: advisory}
          - {given: {material: wood_stave, plant.gross_head: 181 m}, expect: pass}
          - {given: {material: wood_stave, plant.gross_head: 189 m}, expect: advisory}

      penstock.material-diameter:
        title: Diameter of a steel-cylinder concrete or timber pipe
        finding: The diameter is too large for the pipe's material
        level: recommendation
        when: material in ("steel_cylinder_concrete", "wood_stave")
        check: diameter <= material_max_diameter
        why: The source reports no larger pipe of this material.
        advice: Use two pipes, or steel.
        source: {ref: ceng, clause: "4.3", basis: read}
        tags: [material]
        examples:
          - {given: {material: steel_cylinder_concrete, diameter: 3.92 m}, expect: pass}
          - {given: {material: steel_cylinder_concrete, diameter: 4.08 m}, expect: advisory}
          - {given: {material: wood_stave, diameter: 5.88 m}, expect: pass}
          - {given: {material: wood_stave, diameter: 6.12 m}, expect: advisory}

      penstock.steel-grade:
        title: Allowable stress against the steel's yield strength
        finding: The allowable stress is too high for the steel's yield strength
        level: requirement
        when: material == "steel" and (given(yield_strength) or allowable_stress > ordinary_steel_stress)
        check: allowable_stress <= stress_limit
        why: >-
          The allowable stress holds the wall's whole margin of safety. One above what ordinary steel gives must be
          backed by the grade.
        advice: Give the specified yield strength, and lower the allowable stress or choose a stronger grade.
        source: {basis: customary}
        tags: [strength, safety]
        examples:
          - {given: {material: steel, allowable_stress: 196 MPa, yield_strength: 300 MPa}, expect: pass}
          - {given: {material: steel, allowable_stress: 204 MPa, yield_strength: 300 MPa}, expect: fail}
          - {given: {material: steel, allowable_stress: 162 MPa}, expect: not_applicable}
          - {given: {material: steel, allowable_stress: 168 MPa}, expect: missing}

      penstock.tensile-strength:
        title: Allowable stress against the tensile strength
        finding: The allowable stress is too high for the tensile strength
        level: requirement
        when: >-
          material in ("steel", "ductile_iron") and (given(tensile_strength) or allowable_stress >
          ordinary_steel_stress)
        check: allowable_stress <= tensile_strength / tensile_factor
        why: >-
          A strong steel breaks soon after it yields, so its yield strength alone leaves too little margin against
          bursting.
        advice: Give the specified tensile strength, and lower the allowable stress to suit it.
        source: {basis: customary}
        tags: [strength, safety]
        examples:
          - {given: {material: steel, allowable_stress: 315 MPa, tensile_strength: 770 MPa}, expect: pass}
          - {given: {material: steel, allowable_stress: 327 MPa, tensile_strength: 770 MPa}, expect: fail}
          - {given: {material: steel, allowable_stress: 327 MPa, yield_strength: 690 MPa}, expect: missing}
          - {given: {material: steel, allowable_stress: 200 MPa, yield_strength: 355 MPa}, expect: pass}

      penstock.corrosion-allowance:
        title: Corrosion allowance of a steel penstock
        finding: The corrosion allowance is too small
        level: recommendation
        when: material == "steel"
        check: corrosion_allowance >= min_corrosion_allowance
        why: Rust and sand thin the wall over the plant's life. Das allows 2 mm.
        advice: Add the allowance, or show how the coating and lining will be inspected and renewed.
        source: {basis: customary}
        tags: [thickness, material]
        examples:
          - {given: {material: steel, corrosion_allowance: 1.53 mm}, expect: pass}
          - {given: {material: steel, corrosion_allowance: 1.47 mm}, expect: advisory}

      penstock.stress-possible:
        title: The allowable stress is possible for the material
        finding: The allowable stress is too high for any grade of the material
        level: requirement
        when: plain_wall
        check: allowable_stress <= highest_possible_stress
        why: A stress in the wrong unit, or a tensile strength in place of a working stress, passes any wall.
        advice: Give the working stress with its unit. 1400 kg/cm² is 137 MPa.
        source: {basis: customary}
        tags: [consistency, strength]
        examples:
          - {given: {material: steel, allowable_stress: 451 MPa}, expect: pass}
          - {given: {material: steel, allowable_stress: 469 MPa}, expect: fail}
          - {given: {material: ductile_iron, allowable_stress: 206 MPa}, expect: pass}
          - {given: {material: ductile_iron, allowable_stress: 214 MPa}, expect: fail}
          - {given: {material: grp, allowable_stress: 196 MPa}, expect: pass}
          - {given: {material: grp, allowable_stress: 204 MPa}, expect: fail}
          - {given: {material: pvc, allowable_stress: 13.7 MPa}, expect: pass}
          - {given: {material: pvc, allowable_stress: 14.3 MPa}, expect: fail}
          - {given: {material: hdpe, allowable_stress: 9.8 MPa}, expect: pass}
          - {given: {material: hdpe, allowable_stress: 10.2 MPa}, expect: fail}
