# A wall that is given only as a range, such as "10 to 18 mm". The segments are still needed for a pass of the whole pipe.
hydrospec: 1
position: 10057

components:
  penstocks:
    inputs:
      thinnest_wall:
        title: Thinnest wall of the penstock
        symbol: t_lo
        unit: mm
        above: 0
        design: true
        note: The first figure of "10 to 18 mm". For a wall of one thickness, give it here and as the thickest.
        default:
          cases:
            - {when: count(segments) > 0, formula: min(segments.thickness)}
            - {formula: submitted(thinnest_wall)}
        usual: &usual_wall
          from: Max(2[mm], diameter / 600)
          to: Piecewise((8[mm] + diameter / 15, material == "steel"), (diameter / 4, True))
          given_only: true
          source: {basis: customary}
      thickest_wall:
        title: Thickest wall of the penstock
        symbol: t_hi
        unit: mm
        above: 0
        design: true
        default:
          cases:
            - {when: count(segments) > 0, formula: max(segments.thickness)}
            - {formula: submitted(thickest_wall)}
        usual: *usual_wall
      pressure_rise:
        title: Rise of pressure at the turbines, as a share of the gross head
        symbol: r_p
        unit: "%"
        at_least: 0 %
        note: Upsurge and water hammer together. It serves only a wall that is given as a range.
        default: {formula: max_rise_ratio + min_rise_ratio, source: {basis: customary, note: The top of the usual range.}}
        usual: {from: 5 %, to: max_rise_ratio + min_rise_ratio, source: {basis: customary}}

    parameters:
      least_joint_efficiency:
        title: Efficiency of the poorest usual joint
        symbol: η_min
        value: 0.7
        source: {basis: customary}
      greatest_corrosion_allowance:
        title: Usual maximum corrosion allowance
        symbol: t_a,max
        unit: mm
        cases: [{when: 'material in ("steel", "ductile_iron")', value: 3 mm}, {value: 1 mm}]
        source: {basis: customary}
      vacuum_slenderness:
        title: Maximum ratio of diameter to wall thickness for a full vacuum
        symbol: r_v
        value: 158
        source:
          ref: steel_penstocks
          clause: 4.1.1
          basis: read
          note: The text has "not less than". A thinner wall buckles sooner, so it must mean "not more than".

    quantities:
      foot_tension:
        title: Hoop tension at the foot, in the narrowest pipe
        symbol: N_f
        unit: kN/m
        formula: water_density * g * plant.gross_head * (1 + pressure_rise) * narrowest_bore / 2
        source: {ref: ceng, clause: "4.3", basis: read}
      cautious_wall:
        title: Thickest wall that works, with the poorest usual joint and corrosion where none is given
        symbol: t_c
        unit: mm
        formula: >-
          Piecewise((joint_efficiency, given(joint_efficiency)), (least_joint_efficiency, True)) * (thickest_wall
          - Piecewise((corrosion_allowance, given(corrosion_allowance)), (greatest_corrosion_allowance, True)))
      foot_resistance:
        title: Hoop tension that the thickest wall may carry
        symbol: N_a
        unit: kN/m
        note: The joint and the corrosion allowance are asked for only if they could change the result.
        cases:
          - {when: allowable_stress * cautious_wall >= foot_tension, formula: allowable_stress * cautious_wall}
          - when: >-
              allowable_stress * thickest_wall < foot_tension
              and not (given(joint_efficiency) and given(corrosion_allowance))
            formula: allowable_stress * thickest_wall
          - {formula: allowable_stress * joint_efficiency * (thickest_wall - corrosion_allowance)}
      least_handling_wall:
        title: Wall that the narrowest pipe needs for handling, before corrosion
        symbol: t_h,0
        unit: mm
        formula: (narrowest_bore + 508[mm]) / 400
        source: {ref: ceng, clause: "4.3", basis: read}

    rules:
      penstock.thickest-wall:
        title: Thickest wall against the head at the foot
        finding: "The thickest wall is too thin for the head at the foot: it resists a hoop tension of {foot_resistance} against {foot_tension}"
        level: requirement
        when: >-
          drives_turbines and plain_wall
          and (given(thickest_wall) or given(pressure_rise) or (count(segments) > 0 and any(segments.is_unplaced)))
        check: foot_resistance >= foot_tension
        why: >-
          The foot of the pipe holds the gross head and the rise of pressure. If the thickest wall is too thin there,
          no profile can save it. Passing it does not show that each segment is thick enough.
        advice: Thicken the wall, use a stronger steel or better joints, or close more slowly.
        source: {ref: ceng, clause: "4.3", basis: read, note: The hoop formula with the gross head.}
        tags: [consistency, thickness, strength]
        examples:
          - title: 153.0 MPa is enough with the poorest joint
            given: &foot
              {material: steel, plant.gross_head: 180 m, diameter: 1.3 m, thickest_wall: 18 mm, allowable_stress: 154 MPa}
            expect: pass
            values: {foot_tension: 1607 kN/m, cautious_wall: 10.50 mm}
          - {given: {<<: *foot, allowable_stress: 152 MPa}, expect: missing}
          - {title: A perfect joint needs 89.3 MPa, given: {<<: *foot, allowable_stress: 89 MPa}, expect: fail}
          - title: 111.6 MPa is needed
            given: {<<: *foot, allowable_stress: 112 MPa, joint_efficiency: 0.9, corrosion_allowance: 2 mm}
            expect: pass
          - {given: {<<: *foot, allowable_stress: 111 MPa, joint_efficiency: 0.9, corrosion_allowance: 2 mm}, expect: fail}
          - given: {<<: *foot, plant.gross_head: 90 m, end_diameter: 1 m}
            expect: pass
            values: {foot_tension: 706.3 kN/m}
          - given: {material: hdpe, plant.gross_head: 35 m, diameter: 0.7 m, thickest_wall: 30 mm, allowable_stress: 10 MPa}
            expect: pass
            values: {foot_tension: 192.3 kN/m, cautious_wall: 20.30 mm}

      penstock.thinnest-wall:
        title: Thinnest wall against the handling minimum
        finding: The thinnest wall is too thin for handling
        level: requirement
        when: material == "steel" and given(thinnest_wall)
        check: thinnest_wall >= least_handling_wall + corrosion_allowance
        why: A thinner shell loses its shape in transport and erection, even where the pipe is narrowest.
        advice: Use a thicker plate.
        source: {ref: ceng, clause: "4.3", basis: read, note: Das adds the corrosion allowance.}
        tags: [consistency, thickness]
        examples:
          - given: {material: steel, diameter: 1.3 m, corrosion_allowance: 2 mm, thinnest_wall: 6.6 mm}
            expect: pass
            values: {least_handling_wall: 4.52 mm}
          - {given: {material: steel, diameter: 1.3 m, corrosion_allowance: 2 mm, thinnest_wall: 6.4 mm}, expect: fail}

      penstock.vacuum-ratio:
        title: The thinnest wall withstands a full vacuum, or the pipe has a vent
        finding: "The pipe has no vent, and its thinnest wall may collapse under vacuum: {thinnest_wall} for a diameter of {diameter}"
        level: recommendation
        when: material == "steel" and given(thinnest_wall) and count(segments) == 0
        check: diameter <= vacuum_slenderness * thinnest_wall or working_vent > 0[m]
        why: A more slender shell is flattened if the pipe drains with no way in for air.
        advice: Fit an air vent or stiffening rings, or thicken the wall.
        source: {ref: steel_penstocks, clause: 4.1.1, basis: read}
        tags: [collapse]
        examples:
          - {given: {material: steel, diameter: 1.57 m, thinnest_wall: 10 mm, vent_diameter: 0 m}, expect: pass}
          - {given: {material: steel, diameter: 1.59 m, thinnest_wall: 10 mm, vent_diameter: 0 m}, expect: advisory}
          - {given: {material: steel, diameter: 1.59 m, thinnest_wall: 10 mm, vent_diameter: 0.3 m}, expect: pass}

      penstock.wall-range:
        title: The segments agree with the range of the wall
        finding: The segments' walls do not agree with the range of thickness given
        level: requirement
        when: count(segments) > 0 and (given(thinnest_wall) or given(thickest_wall))
        check: min(segments.thickness) <= thinnest_wall and max(segments.thickness) <= thickest_wall
        why: If the range has a thinner wall than any segment, the thinnest reach has been left out.
        advice: List the thinnest reach as a segment, and take the range and the segments from one drawing.
        source: {basis: customary}
        tags: [consistency, thickness]
        examples:
          - {given: {thinnest_wall: 10 mm, thickest_wall: 18 mm, segments.thickness: [10 mm, 18 mm]}, expect: pass}
          - {given: {thinnest_wall: 8 mm, thickest_wall: 18 mm, segments.thickness: [10 mm, 18 mm]}, expect: fail}
          - {given: {thinnest_wall: 10 mm, thickest_wall: 16 mm, segments.thickness: [10 mm, 18 mm]}, expect: fail}

  penstocks.segments:
    quantities:
      is_unplaced:
        internal: true
        title: Gives a wall, but not where it lies
        formula: not (given(chainage) or given(static_head) or given(elevation))
