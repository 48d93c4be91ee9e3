# The wall that holds the pressure inside.
hydrospec: 1
position: 10050

components:
  penstocks.segments:
    quantities:
      required_thickness:
        title: Wall thickness required for hoop tension
        symbol: t_req
        unit: mm
        formula: >-
          water_density * g * (static_head + surge_head) * diameter / (2 * joint_efficiency * allowable_stress)
          + corrosion_allowance
        valid: plain_wall
        source: {ref: ceng, clause: "4.3", basis: read}
      start_head:
        title: Static head at the segment's upper end
        symbol: H_s
        unit: m
        cases:
          - {when: not is_first, formula: previous.static_head}
          - {when: continues_conduit, formula: max(waterway.upstream.outlet_static_head)}
      start_surge_head:
        title: Water hammer head at the segment's upper end
        symbol: h_w,s
        unit: m
        cases:
          - {when: not is_first, formula: previous.surge_head}
          - {when: continues_conduit, formula: max(waterway.upstream.outlet_surge_head)}
      climbs:
        title: The pipe climbs in the direction of flow
        formula: (not is_first or continues_conduit) and start_head > static_head
      climb_thickness:
        title: Wall thickness required at the foot of a climb
        symbol: t_foot
        unit: mm
        formula: >-
          water_density * g * (start_head + start_surge_head) * diameter
          / (2 * joint_efficiency * allowable_stress) + corrosion_allowance
        valid: climbs and plain_wall
        source: {ref: ceng, clause: "4.3", basis: read}
      static_thickness:
        title: Wall that the static head alone needs in the strongest grade
        symbol: t_st
        unit: mm
        formula: water_density * g * static_head * diameter / (2 * highest_possible_stress) + corrosion_allowance
      corroded_thickness:
        title: Wall left after corrosion
        symbol: t_n
        unit: mm
        formula: Max(thickness - corrosion_allowance, 0[mm])
      hoop_stress:
        title: Hoop stress in the corroded wall
        symbol: σ_h
        unit: MPa
        formula: water_density * g * (static_head + surge_head) * diameter / (2 * corroded_thickness)
        valid: plain_wall
      transient_thickness:
        title: Wall thickness required for the simulated water hammer
        symbol: t_t
        unit: mm
        formula: >-
          water_density * g * (static_head + transient_rise) * diameter / (2 * joint_efficiency * allowable_stress)
          + corrosion_allowance

    rules:
      penstock.hoop-thickness:
        title: Wall thickness for hoop tension
        finding: The penstock wall is too thin for the design pressure
        level: requirement
        check: thickness >= required_thickness
        why: The wall must hold the static head and the water hammer together, after corrosion, or it bursts.
        advice: Thicken the wall, use a stronger steel or better joints, or close more slowly.
        source: {ref: ceng, clause: "4.3", basis: read}
        tags: [thickness, strength, safety]
        examples:
          - given: {thickness: 10 mm, static_head: 100 m, surge_head: 20 m, diameter: 1.5 m, parent.material: steel,
                    parent.allowable_stress: 140 MPa, parent.joint_efficiency: 0.9, parent.corrosion_allowance: 2 mm}
            expect: pass
            values: {required_thickness: 9.007 mm}
          - title: Michaud's rise, with no transient study
            given: {thickness: 10 mm, static_head: 100 m, diameter: 1.5 m, length_velocity: 1226.25 m2/s,
                    parent.joukowsky_rise: 300 m, parent.closure_time: 5 s, parent.upstream: forebay,
                    parent.material: steel, parent.allowable_stress: 140 MPa, parent.joint_efficiency: 0.9,
                    parent.corrosion_allowance: 2 mm}
            expect: fail
            values: {surge_head: 50.0 m, required_thickness: 10.76 mm}

      penstock.climb-thickness:
        title: Wall thickness at the foot of a climbing segment
        finding: The penstock wall is too thin at the foot of the climb
        level: requirement
        when: climbs
        check: thickness >= climb_thickness
        why: Where the pipe climbs out of a dip, a segment carries its greatest head at its start, not at its end.
        advice: Thicken the wall, or divide the climb into more segments.
        source: {ref: ceng, clause: "4.3", basis: read, note: The hoop formula with the head at the segment's start.}
        tags: [thickness, strength, safety]
        examples:
          - given: {thickness: 10 mm, static_head: 60 m, previous.static_head: 100 m, previous.surge_head: 20 m,
                    diameter: 1.5 m, parent.material: steel, parent.allowable_stress: 140 MPa,
                    parent.joint_efficiency: 0.9, parent.corrosion_allowance: 2 mm,
                    previous.chainage: 200 m, chainage: 400 m}
            expect: pass
            values: {climb_thickness: 9.007 mm}
          - given: {thickness: 8 mm, static_head: 60 m, previous.static_head: 100 m, previous.surge_head: 20 m,
                    diameter: 1.5 m, parent.material: steel, parent.allowable_stress: 140 MPa,
                    parent.joint_efficiency: 0.9, parent.corrosion_allowance: 2 mm,
                    previous.chainage: 200 m, chainage: 400 m}
            expect: fail

      penstock.static-thickness:
        title: Wall thickness for the static head alone
        finding: The penstock wall is too thin for the static head, even in the strongest grade
        level: requirement
        when: plain_wall
        check: thickness >= static_thickness
        why: >-
          This needs no allowable stress or closure time. A wall that fails it is too thin for still water even in
          the strongest grade with perfect joints. Passing it does not show that the wall is enough.
        advice: Design the wall for hoop tension. A handling minimum is not a pressure design.
        source: {ref: ceng, clause: "4.3", basis: read, note: The hoop formula with a customary highest stress.}
        tags: [thickness, strength, safety]
        examples:
          - given: {thickness: 16 mm, static_head: 271.56 m, diameter: 1.05 m, parent.material: steel,
                    parent.corrosion_allowance: 2 mm}
            expect: pass
          - given: {thickness: 4 mm, static_head: 271.56 m, diameter: 1.05 m, parent.material: steel,
                    parent.corrosion_allowance: 2 mm}
            expect: fail
            values: {static_thickness: 5.04 mm}

      penstock.transient-thickness:
        title: Wall thickness for the simulated water hammer
        finding: The penstock wall is too thin for the simulated water hammer
        level: requirement
        when: plain_wall
        check: thickness >= transient_thickness
        why: >-
          The simulation includes the reflections at each change of section, which the simple estimates leave out. It
          takes a uniform closure from full load. That is a mild case, so the wall must withstand it even if a lower
          water hammer head is given.
        advice: Thicken the wall or close more slowly.
        source: {ref: ceng, clause: "4.3", basis: read, note: The hoop formula with the simulated head.}
        tags: [thickness, transients, safety]
        examples:
          - given: {thickness: 10 mm, static_head: 100 m, transient_rise: 30 m, diameter: 1.5 m,
                    parent.material: steel, parent.upstream: forebay, parent.allowable_stress: 140 MPa,
                    parent.joint_efficiency: 0.9, parent.corrosion_allowance: 2 mm}
            expect: pass
            values: {transient_thickness: 9.591 mm}
          - given: {thickness: 10 mm, static_head: 100 m, transient_rise: 60 m, diameter: 1.5 m,
                    parent.material: steel, parent.upstream: forebay, parent.allowable_stress: 140 MPa,
                    parent.joint_efficiency: 0.9, parent.corrosion_allowance: 2 mm}
            expect: fail
