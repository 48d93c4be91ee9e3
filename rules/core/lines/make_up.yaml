# The conductor's diameter, stiffness and expansion, estimated from its area and mass unless they are given.
hydrospec: 1
position: 15007

components:
  lines:
    inputs:
      outer_diameter:
        title: Outer diameter of one conductor
        symbol: D_c
        unit: mm
        above: 0
        default: estimated_diameter
        usual:
          from: estimated_diameter / make_up_factor
          to: estimated_diameter * make_up_factor
          given_only: true
          source: {basis: customary}
      conductor_modulus:
        title: Final modulus of elasticity of the conductor
        symbol: E_c
        unit: GPa
        above: 0
        default: estimated_modulus
        note: Over the whole area of metal, with the steel core.
        usual:
          from: estimated_modulus / make_up_factor
          to: estimated_modulus * make_up_factor
          given_only: true
          source: {basis: customary}
      conductor_expansion:
        title: Coefficient of thermal expansion of the conductor
        symbol: α_c
        unit: 1/K
        above: 0
        default: estimated_expansion
        usual:
          from: estimated_expansion / make_up_factor
          to: estimated_expansion * make_up_factor
          given_only: true
          source: {basis: customary}

    parameters:
      lay_factor:
        title: Length of a strand for each length of conductor
        symbol: k_lay
        value: 1.02
        source: {basis: customary}
      strand_fill:
        title: Share of the conductor's circle that its strands fill
        symbol: k_fill
        value: 0.76
        source: {basis: customary}
      strand_modulus:
        title: Modulus of the conducting strands, as laid
        symbol: E_a
        unit: GPa
        by: conductor
        value: {aluminium: 57 GPa, aluminium_alloy: 57 GPa, copper: 105 GPa}
        source: {basis: customary}
      strand_expansion:
        title: Thermal expansion of the conducting strands
        symbol: α_a
        unit: 1/K
        by: conductor
        value: {aluminium: 23e-6 1/K, aluminium_alloy: 23e-6 1/K, copper: 17e-6 1/K}
        source: {basis: customary}
      core_density:
        title: Density of the steel core
        symbol: ρ_st
        unit: kg/m3
        value: 7800 kg/m3
        source: {basis: customary}
      core_modulus:
        title: Modulus of the steel core, as laid
        symbol: E_st
        unit: GPa
        value: 190 GPa
        source: {basis: customary}
      core_expansion:
        title: Thermal expansion of the steel core
        symbol: α_st
        unit: 1/K
        value: 11.5e-6 1/K
        source: {basis: customary}
      covering_density:
        title: Density of the covering
        symbol: ρ_cov
        unit: kg/m3
        value: 950 kg/m3
        source: {basis: customary}
      least_covered_mass:
        title: Minimum mass of an insulated conductor, as a multiple of its metal's
        symbol: k_cov
        value: 1.06
        source: {basis: customary}
      make_up_factor:
        title: Factor by which a conductor's property may differ from its estimate
        symbol: k_est
        cases:
          - {when: insulated, value: 2}
          - {value: 1.2}
        note: The mass of a covered conductor does not show whether it has a steel core.
        source: {basis: customary}

    quantities:
      strand_area:
        title: Conducting area of one conductor
        symbol: A_a
        unit: mm2
        formula: conductor_area / bundle
      spare_mass:
        title: Mass that is not conducting metal
        symbol: m_sp
        unit: kg/m
        formula: Max(conductor_mass / lay_factor - metal_density * strand_area, 0[kg/m])
        note: It is taken as the covering of an insulated conductor, and as the steel core of a bare one.
      core_area:
        title: Area of the steel core
        symbol: A_st
        unit: mm2
        cases:
          - {when: insulated, value: 0 mm2}
          - {formula: spare_mass / core_density}
      metal_area:
        title: Area of all the metal in one conductor
        symbol: A_c
        unit: mm2
        formula: strand_area + core_area
      bare_diameter:
        title: Diameter of a bare conductor of this area and mass
        symbol: D_bare
        unit: mm
        formula: sqrt(4 * (strand_area + spare_mass / core_density) / (pi * strand_fill))
      estimated_diameter:
        title: Estimated outer diameter
        symbol: D_est
        unit: mm
        cases:
          - {when: insulated, formula: sqrt(4 / pi * (metal_area / strand_fill + spare_mass / covering_density))}
          - {formula: bare_diameter}
      estimated_modulus:
        title: Estimated modulus of elasticity
        symbol: E_est
        unit: GPa
        formula: (strand_modulus * strand_area + core_modulus * core_area) / metal_area
      estimated_expansion:
        title: Estimated thermal expansion
        symbol: α_est
        unit: 1/K
        formula: >-
          (strand_modulus * strand_area * strand_expansion + core_modulus * core_area * core_expansion)
          / (estimated_modulus * metal_area)
      conductor_stiffness:
        title: Axial stiffness of one conductor
        symbol: EA
        unit: kN
        formula: conductor_modulus * metal_area

    rules:
      line.make-up-agrees:
        title: Diameter, modulus and expansion agree with the conductor's area and mass
        finding: The conductor's diameter, modulus or expansion does not agree with its area and mass.
        level: requirement
        when: given(outer_diameter) or given(conductor_modulus) or given(conductor_expansion)
        check: >-
          Max(outer_diameter / estimated_diameter, estimated_diameter / outer_diameter) <= make_up_factor
          and Max(conductor_modulus / estimated_modulus, estimated_modulus / conductor_modulus) <= make_up_factor
          and Max(conductor_expansion / estimated_expansion, estimated_expansion / conductor_expansion)
          <= make_up_factor
        why: Too small an expansion or modulus hides sag, and too large a diameter hides heat.
        advice: Take all five figures from the maker's sheet, or leave these three to be estimated.
        source: {basis: customary}
        tags: [clearance, consistency]
        examples:
          - title: ACSR Panther
            given: {conductor: aluminium, conductor_area: 212 mm2, conductor_mass: 0.974 kg/m, outer_diameter: 21 mm,
                    conductor_modulus: 80 GPa, conductor_expansion: 17.8e-6 1/K}
            expect: pass
            values: {core_area: 49.04 mm2, estimated_diameter: 20.91 mm, estimated_modulus: 81.99 GPa,
                     estimated_expansion: 17.99e-6 1/K}
          - given: {conductor: copper, conductor_area: 100 mm2, conductor_mass: 0.9 kg/m, outer_diameter: 15.7 mm}
            expect: fail
            values: {estimated_diameter: 12.94 mm, estimated_modulus: 105 GPa, estimated_expansion: 17.0e-6 1/K}
          - given: {conductor: aluminium_alloy, conductor_area: 100 mm2, conductor_mass: 0.4 kg/m, insulated: true,
                    conductor_modulus: 112 GPa}
            expect: pass
            values: {estimated_diameter: 18.20 mm, estimated_modulus: 57 GPa, estimated_expansion: 23.0e-6 1/K}
          - {given: {insulated: true, estimated_modulus: 57 GPa, conductor_modulus: 116 GPa}, expect: fail}
          - {given: {conductor: copper, conductor_area: 100 mm2, conductor_mass: 0.9 kg/m, outer_diameter: 15.3 mm},
             expect: pass}

      line.covering-agrees:
        title: The conductor's mass includes its insulation
        finding: The conductor's mass is too low to include its insulation
        level: requirement
        when: insulated and given(conductor_area)
        check: conductor_mass >= least_covered_mass * metal_density * strand_area
        why: An insulated conductor may hang lower, but one that weighs no more than its metal is bare.
        advice: Give the mass with the covering, or enter the conductor as bare.
        source: {basis: customary}
        tags: [clearance, consistency]
        examples:
          - {given: {insulated: true, conductor: aluminium, conductor_area: 100 mm2, conductor_mass: 0.293 kg/m},
             expect: pass}
          - {given: {insulated: true, conductor: aluminium, conductor_area: 100 mm2, conductor_mass: 0.279 kg/m},
             expect: fail}
