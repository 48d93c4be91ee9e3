# The least steel wall, whatever the pressure.
hydrospec: 1
position: 10055

components:
  penstocks.segments:
    parameters:
      handling_offset:
        title: Constant of the handling formula
        symbol: D_0
        unit: mm
        value: 508 mm
        source: {ref: ceng, clause: "4.3", basis: read}
      handling_ratio:
        title: Divisor of the handling formula
        symbol: r_h
        value: 400
        source: {ref: ceng, clause: "4.3", basis: read}
      least_wall:
        title: Minimum steel wall before corrosion allowance
        symbol: t_0
        unit: mm
        value: 5 mm
        source: {ref: das, clause: "Chapter III, 2", basis: read}
      max_slenderness:
        title: Maximum ratio of diameter to wall thickness
        symbol: r_s,max
        value: 288
        source: {basis: customary}

    quantities:
      handling_thickness:
        title: Wall thickness required for handling
        symbol: t_h
        unit: mm
        formula: (diameter + handling_offset) / handling_ratio + corrosion_allowance
        valid: material == "steel"
        source:
          ref: ceng
          clause: "4.3"
          basis: read
          note: >-
            The notes give it in inches, as (D + 20)/400.
      least_thickness:
        title: Usual minimum steel wall
        symbol: t_min
        unit: mm
        formula: least_wall + corrosion_allowance
        valid: material == "steel"
      slender_thickness:
        title: Wall thickness that keeps the shell round
        symbol: t_s
        unit: mm
        formula: diameter / max_slenderness
        valid: material == "steel"

    rules:
      penstock.handling-thickness:
        title: Wall thickness for handling
        finding: The penstock wall is too thin for handling
        level: requirement
        when: material == "steel"
        check: thickness >= handling_thickness
        why: >-
          A thinner shell loses its shape in transport and erection, whatever the pressure. The rule of 2.5 mm a
          metre plus 1.2 mm that Das quotes from ASME is the same within 0.1 mm.
        advice: Use a thicker plate.
        source: {ref: ceng, clause: "4.3", basis: read, note: "Das adds the corrosion allowance."}
        tags: [thickness]
        examples:
          - given: {parent.material: steel, diameter: 1.05 m, parent.corrosion_allowance: 2 mm, thickness: 6 mm}
            expect: pass
            values: {handling_thickness: 5.895 mm}
          - given: {parent.material: steel, diameter: 1.05 m, parent.corrosion_allowance: 2 mm, thickness: 4 mm}
            expect: fail

      penstock.least-thickness:
        title: Minimum thickness of a steel wall
        finding: The penstock wall is thinner than is usual in steel
        level: recommendation
        when: material == "steel"
        check: thickness >= least_thickness
        why: Thin plate is hard to weld on site, and easily dented or pitted through. Micro schemes often use less.
        advice: Use a thicker plate.
        source: {ref: das, clause: "Chapter III, 2", basis: read}
        tags: [thickness]
        examples:
          - {given: {parent.material: steel, parent.corrosion_allowance: 2 mm, thickness: 7.1 mm}, expect: pass}
          - {given: {parent.material: steel, parent.corrosion_allowance: 2 mm, thickness: 6.9 mm}, expect: advisory}

      penstock.slenderness:
        title: Ratio of diameter to wall thickness
        finding: The penstock wall is too thin for its diameter
        level: recommendation
        when: material == "steel"
        check: thickness >= slender_thickness
        why: A large, thin shell sags out of round under its own weight. This governs above about 3 m.
        advice: Use a thicker plate, or brace the shell until it is supported or embedded.
        source: {basis: customary}
        tags: [thickness]
        examples:
          - {given: {parent.material: steel, diameter: 5 m, thickness: 17.7 mm}, expect: pass}
          - {given: {parent.material: steel, diameter: 5 m, thickness: 17 mm}, expect: advisory}
