# The size and shape of the section, and the velocity in it.
hydrospec: 1
position: 8005

components:
  tunnels:
    parameters:
      max_velocity:
        title: Highest velocity that the lining withstands
        symbol: V_max
        unit: m/s
        by: lining
        value:
          unlined: 2.5 m/s
          shotcrete: 3.5 m/s
          concrete:
            value: 5 m/s
            source:
              ref: ahec_civil
              clause: "8.5.1"
              basis: read
              note: The top of its range, 4 to 5 m/s. It expects 2.5 to 3.5 m/s to be economic.
          steel: 9 m/s
        source: {basis: customary}
      area_allowance:
        title: Allowance between a given area and that of the shape
        symbol: ε_A
        unit: "%"
        value: 5 %
        source: {basis: customary}
      min_height:
        title: Minimum height for building and inspection
        symbol: H_t,min
        unit: m
        by: shape
        value: {circular: 1.8 m, horseshoe: 2 m, d_shaped: 2 m}
        source: {ref: ceng, clause: "4.1", basis: read, note: For a rectangular section it gives a least height of 2 m.}

    quantities:
      area_factor:
        title: Area factor of the section's shape
        symbol: k_A
        by: shape
        value:
          circular: {formula: pi / 4}
          horseshoe: 0.8293
          d_shaped: {formula: pi / 8 + 1 / 2}
          rectangular: 1
        note: The standard horseshoe has sides and an invert of twice the crown's radius.
      perimeter_factor:
        title: Perimeter of the shape for a width of one
        symbol: k_P
        by: shape
        value:
          circular: {formula: pi}
          horseshoe: 3.267
          d_shaped: {formula: pi / 2 + 2}
          rectangular: 4
      is_oblong:
        internal: true
        title: Its height is given beside its width
        formula: given(height) and given(diameter)
      shape_area:
        title: Area of the cross-section
        symbol: A_0
        unit: m2
        note: A D-shape gains height in its straight walls. Any other shape is stretched.
        cases:
          - {when: not is_oblong, formula: area_factor * diameter^2}
          - {when: shape == "d_shaped", formula: area_factor * diameter^2 + (submitted(height) - diameter) * diameter}
          - {formula: area_factor * diameter * submitted(height)}
      equivalent_width:
        title: Width of a section of that area that is as high as it is wide
        symbol: D_e
        unit: m
        formula: sqrt(area / area_factor)
      perimeter:
        title: Wetted perimeter
        symbol: P
        unit: m
        cases:
          - {when: not is_oblong, formula: perimeter_factor * equivalent_width}
          - {when: shape == "d_shaped", formula: perimeter_factor * diameter + 2 * (height - diameter)}
          - {formula: perimeter_factor * (diameter + height) / 2}
      liner_diameter:
        title: Diameter of a round liner that holds the section
        symbol: D_l
        unit: m
        cases:
          - {when: is_oblong, formula: "Max(height, diameter)"}
          - {formula: "Max(height, equivalent_width)"}
      hydraulic_diameter:
        title: Hydraulic diameter
        symbol: D_h
        unit: m
        formula: 4 * area / perimeter
      velocity:
        title: Mean velocity
        symbol: V
        unit: m/s
        formula: discharge / area
        salient: true
      shape_in_doubt:
        title: The true shape might slow the water enough
        note: A D-shape of the same width holds 14 % more than the circle that is assumed.
        formula: >-
          given(diameter) and not given(shape) and not given(area) and known(velocity) and known(max_velocity)
          and lining != "steel" and velocity * area_factor / (pi / 8 + 1 / 2) <= max_velocity
          and submitted(shape) != "circular"
      bore:
        title: Height of the bore
        symbol: D_b
        unit: m
        formula: height
      reach_length: {formula: length}
      reach_velocity: {formula: velocity}
      reach_length_velocity: {formula: length * velocity}

    rules:
      tunnel.area:
        title: The area agrees with the diameter
        finding: "The tunnel's area does not agree with its diameter: {area} against {shape_area}"
        level: requirement
        when: given(area) and given(diameter)
        check: Abs(area / shape_area - 1) <= area_allowance
        why: The velocity rests on the area. An excavated area in place of the finished one understates it.
        advice: Give the finished area and the right shape. Give the height if it differs from the width.
        tags: [consistency]
        source: {basis: customary}
        examples:
          - {given: {shape: horseshoe, diameter: 4 m, area: 13.3 m2}, expect: pass}
          - {given: {shape: circular, diameter: 4 m, area: 16.6 m2}, expect: fail}
          - {given: {shape: circular, diameter: 4 m, area: 13.18 m2}, expect: pass}
          - {given: {shape: circular, diameter: 4 m, area: 13.21 m2}, expect: fail}
          - title: A half circle of 8.5 m on walls of 5.25 m
            given: {shape: d_shaped, diameter: 8.5 m, height: 9.5 m, area: 73 m2}
            expect: pass
            values: {shape_area: 73.00 m2}
          - {given: {shape: rectangular, diameter: 2 m, height: 1.2 m, area: 4 m2}, expect: fail}

      tunnel.velocity-max:
        title: Highest velocity in the tunnel
        finding: The velocity in the tunnel is too high
        level: requirement
        when: in_service
        check: velocity <= max_velocity or shape_in_doubt
        why: Faster water plucks loose rock and, with sediment in it, wears a lining away.
        advice: Enlarge the tunnel, or give it a harder lining.
        tags: [velocity]
        source: {ref: ahec_civil, clause: "8.5.1", basis: read, note: The limits for other linings are customary.}
        examples:
          - given: {discharge: 12 m3/s, shape: circular, diameter: 2.4 m, lining: concrete}
            expect: pass
            values: {velocity: 2.653 m/s}
          - given: {discharge: 24 m3/s, shape: d_shaped, diameter: 3 m, lining: unlined}
            expect: fail
            values: {area: 8.034 m2, velocity: 2.987 m/s}
          - {given: {shape: circular, lining: unlined, velocity: 2.45 m/s}, expect: pass}
          - {given: {shape: circular, lining: unlined, velocity: 2.55 m/s}, expect: fail}
          - {given: {shape: circular, lining: shotcrete, velocity: 3.43 m/s}, expect: pass}
          - {given: {shape: circular, lining: shotcrete, velocity: 3.57 m/s}, expect: fail}
          - {given: {shape: circular, lining: concrete, velocity: 4.9 m/s}, expect: pass}
          - {given: {shape: circular, lining: concrete, velocity: 5.1 m/s}, expect: fail}
          - {given: {shape: circular, lining: steel, velocity: 8.82 m/s}, expect: pass}
          - {given: {shape: circular, lining: steel, velocity: 9.18 m/s}, expect: fail}
          - {given: {lining: unlined, diameter: 3 m, velocity: 2.8 m/s}, expect: missing}
          - {given: {lining: unlined, diameter: 3 m, velocity: 2.88 m/s}, expect: fail}

      tunnel.least-size:
        title: Minimum size of the tunnel
        finding: The tunnel is smaller than is practical to build
        level: recommendation
        when: lining != "steel" and shape != "rectangular"
        check: height >= min_height
        why: >-
          A smaller tunnel cannot be driven by ordinary means, or walked for inspection. A steel pipe or a box
          culvert is not driven, and may be smaller.
        advice: Enlarge it, or say how it will be bored and inspected.
        tags: [layout]
        source: {ref: ceng, clause: "4.1", basis: read}
        examples:
          - {given: {lining: unlined, shape: circular, diameter: 1.8 m}, expect: pass}
          - {given: {lining: unlined, shape: d_shaped, area: 2.5 m2}, expect: advisory, values: {height: 1.673 m}}
          - {given: {lining: steel, diameter: 1.3 m}, expect: not_applicable}
          - {given: {lining: unlined, shape: circular, diameter: 1.76 m}, expect: advisory}
          - {given: {lining: unlined, shape: horseshoe, diameter: 2.04 m}, expect: pass}
          - {given: {lining: unlined, shape: horseshoe, diameter: 1.96 m}, expect: advisory}
          - {given: {lining: unlined, shape: d_shaped, diameter: 2.04 m}, expect: pass}
          - {given: {lining: unlined, shape: d_shaped, diameter: 1.96 m}, expect: advisory}
