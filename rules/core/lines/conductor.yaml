# The conductor: its metal, size, mass and strength, and whether they agree.
hydrospec: 1
position: 15005

components:
  lines:
    inputs:
      conductor_name:
        title: Name of the conductor
        lookup: conductors
        salient: true
        note: Such as ACSR Dog or 2 × Bison. A name in the table gives the metal, area, mass, strength and bundle.
      conductor:
        title: Metal of the conductor
        choices: [aluminium, aluminium_alloy, copper]
        note: Steel-cored aluminium (ACSR) is aluminium.
        default: {by: conductor_name, column: metal}
      conductor_area:
        title: Conducting area of one phase
        symbol: a
        unit: mm2
        above: 0
        design: true
        note: Without a steel core. For a bundle, of all its conductors.
        default:
          cases:
            - {when: known(named_area), formula: bundle * named_area}
            - {formula: submitted(conductor_area)}
        usual:
          from:
            cases:
              - {when: "not known(voltage) or voltage <= 36[kV]", value: 10 mm2}
              - {when: "voltage <= 170[kV]", value: 50 mm2}
              - {value: 200 mm2}
          to:
            cases:
              - {when: "known(voltage) and voltage <= 36[kV]", value: 600 mm2}
              - {when: "known(voltage) and voltage <= 170[kV]", value: 1200 mm2}
              - {value: 4500 mm2}
          given_only: true
          source: {basis: customary}
      strand_diameter:
        title: Diameter of one strand
        symbol: d_s
        unit: mm
        above: 0
        note: Only for a conductor of equal strands laid round a central one.
        usual: {from: 1 mm, to: 5.5 mm, given_only: true, source: {basis: customary}}
      strand_layers:
        title: Layers of strands round the central one
        symbol: n_l
        type: integer
        at_least: 1
        usual: {from: 1, to: 5, given_only: true, source: {basis: customary}}
      insulated:
        title: The conductor is insulated
        type: boolean
        default: false
        declares: The conductor is insulated, so it may hang lower
      conductor_mass:
        title: Mass of the conductor
        symbol: m
        unit: kg/m
        above: 0
        note: Of one conductor, with its core and any covering.
        default:
          cases:
            - {when: insulated, formula: submitted(conductor_mass)}
            - {by: conductor_name, column: mass}
        usual:
          from:
            cases:
              - {when: known(metal_density) and known(strand_area), formula: 0.9 * metal_density * strand_area}
              - {value: 0.04 kg/m}
          to:
            cases:
              - {when: known(metal_density) and known(strand_area), formula: 3 * metal_density * strand_area}
              - {value: 4 kg/m}
          given_only: true
          source: {basis: customary}
      bundle:
        title: Conductors in each phase
        symbol: n_b
        type: integer
        at_least: 1
        at_most: 8
        default: {by: conductor_name, column: bundle, otherwise: 1}
        usual: {from: 1, to: 6, given_only: true, source: {basis: customary}}
      breaking_load:
        title: Breaking load of the conductor
        symbol: T_u
        unit: kN
        above: 0
        default: {by: conductor_name, column: strength}
        usual:
          from: 2.5[km] * conductor_mass * g
          to: 14[km] * conductor_mass * g
          given_only: true
          source: {basis: customary}
        fact: strength

    parameters:
      resistivity:
        title: Resistivity of the conductor at 20 °C
        symbol: ρ_e
        unit: ohm mm2/km
        by: conductor
        value:
          aluminium: 28.3 ohm mm2/km
          aluminium_alloy: 32.8 ohm mm2/km
          copper: {value: 17.6 ohm mm2/km, source: {ref: das, clause: "Chapter III, 10", basis: read}}
        source: {basis: customary}
      max_breaking_length:
        title: Maximum length of itself that a conductor can hold up
        symbol: l_u
        unit: km
        value: 16 km
        note: Steel-cored aluminium holds up 7 to 13 km.
        source: {basis: customary}
      metal_density:
        title: Density of the conductor's metal
        symbol: ρ_c
        unit: kg/m3
        by: conductor
        value: {aluminium: 2700 kg/m3, aluminium_alloy: 2700 kg/m3, copper: 8890 kg/m3}
        source: {basis: customary}
      area_tolerance:
        title: Amount by which a nominal area may exceed the true one
        symbol: k_n
        unit: "%"
        value: 10 %
        source: {basis: customary}

    quantities:
      strands:
        title: Number of strands
        symbol: n_s
        formula: 1 + 3 * strand_layers * (1 + strand_layers)
        source: {ref: das, clause: "Chapter III, 10", basis: read}
      conductor_diameter:
        title: Overall diameter of the conductor
        symbol: d_c
        unit: mm
        formula: (1 + 2 * strand_layers) * strand_diameter
        source: {ref: das, clause: "Chapter III, 10", basis: read}

    rules:
      line.strength-credible:
        title: The breaking load is credible for the conductor's mass
        finding: The breaking load is too high for the conductor's mass
        level: requirement
        when: given(breaking_load)
        check: breaking_load <= max_breaking_length * conductor_mass * g
        why: No ordinary conductor is that strong for its weight, so the strength is overstated or the mass understated.
        advice: Take both from the maker's sheet. Look for kilograms of force given as kilonewtons.
        source: {basis: customary}
        tags: [tension, consistency]
        examples:
          - {given: {breaking_load: 150 kN, conductor_mass: 0.974 kg/m}, expect: pass}
          - {given: {breaking_load: 156 kN, conductor_mass: 0.974 kg/m}, expect: fail}

      line.mass-agrees:
        title: The conductor's mass agrees with its area
        finding: The conductor's mass is too low for its area
        level: requirement
        when: given(conductor_area)
        check: bundle * conductor_mass >= (1 - area_tolerance) * metal_density * conductor_area
        why: A conductor weighs at least as much as its metal. Too low a mass hides sag; too large an area hides losses.
        advice: Take both from the maker's sheet, and give the number of conductors in a bundle.
        source: {basis: customary}
        tags: [clearance, consistency]
        examples:
          - {given: {conductor: aluminium, conductor_area: 200 mm2, conductor_mass: 0.487 kg/m}, expect: pass}
          - {given: {conductor: aluminium, conductor_area: 200 mm2, conductor_mass: 0.485 kg/m}, expect: fail}
          - {given: {conductor: aluminium_alloy, conductor_area: 100 mm2, conductor_mass: 0.25 kg/m}, expect: pass}
          - {given: {conductor: aluminium_alloy, conductor_area: 100 mm2, conductor_mass: 0.24 kg/m}, expect: fail}
          - {given: {conductor: copper, conductor_area: 100 mm2, conductor_mass: 0.82 kg/m}, expect: pass}
          - {given: {conductor: copper, conductor_area: 100 mm2, conductor_mass: 0.78 kg/m}, expect: fail}
