# The openings and the bays of the rack, each by its own size.
hydrospec: 1
position: 4006

components:
  intakes:
    inputs:
      openings:
        title: Number of openings
        symbol: n_o
        type: integer
        at_least: 1
        usual: {from: 1, to: 16, given_only: true, source: {basis: customary}}
      opening_width:
        title: Width of each opening
        symbol: b_o
        unit: m
        above: 0
        design: true
        note: At a free-surface intake the openings are taken as the orifice, and as the rack unless its size is given.
        usual: {from: 0.3 * size_scale, to: 8 * size_scale, given_only: true, source: {basis: customary}}
      opening_height:
        title: Height of each opening
        symbol: h_o
        unit: m
        above: 0
        design: true
        usual: {from: 0.25 * size_scale, to: 5 * size_scale, given_only: true, source: {basis: customary}}
      bays:
        title: Number of bays of the rack
        symbol: n_b
        type: integer
        at_least: 1
        default:
          cases:
            - {when: given(openings), formula: openings}
            - {formula: submitted(bays)}
        usual: {from: 1, to: 30, given_only: true, source: {basis: customary}}
      bay_width:
        title: Width of each bay of the rack
        symbol: b_b
        unit: m
        above: 0
        design: true
        usual: {from: 0.3 * size_scale, to: 8 * size_scale, given_only: true, source: {basis: customary}}
      description: {title: Description, type: text}
      gate_type: {title: Type of gate, type: text}
      hoist: {title: Hoist of the gates, type: text}
      rack_cleaning: {title: Method of cleaning the rack, former_titles: [How the rack is cleaned], type: text}

    quantities:
      has_openings:
        internal: true
        title: Takes water from the river through openings of a given size
        formula: given(opening_width) and kind == "free_surface"
      openings_area:
        title: Area of the openings together
        symbol: A_op
        unit: m2
        formula: openings * opening_width * opening_height

    rules:
      intake.bays:
        title: The width of the rack agrees with its bays
        finding: "The rack is wider than its bays: {width} against {bays * bay_width}"
        level: requirement
        when: given(width) and given(bay_width)
        check: width <= (1 + discharge_allowance) * bays * bay_width
        why: A width that includes the piers understates the velocity.
        advice: Give one of the two, without the piers.
        tags: [consistency]
        source: {basis: customary}
        examples:
          - {given: {width: 14 m, bays: 4, bay_width: 3.5 m}, expect: pass}
          - {given: {width: 14.4 m, bays: 4, bay_width: 3.5 m}, expect: fail}

      intake.openings:
        title: The area of the orifice agrees with the openings
        finding: "The orifice area is larger than the openings: {orifice_area} against {openings_area}"
        level: requirement
        when: given(orifice_area) and given(opening_width)
        check: orifice_area <= (1 + discharge_allowance) * openings_area
        why: Too large an area overstates what the intake admits, and understates its loss.
        advice: Give one of the two.
        tags: [consistency]
        source: {basis: customary}
        examples:
          - {given: &two {orifice_area: 4.5 m2, openings: 2, opening_width: 1.6 m, opening_height: 1.4 m}, expect: pass}
          - {given: {<<: *two, orifice_area: 4.6 m2}, expect: fail}

      intake.opening-velocity:
        title: Upper limit of the velocity in the openings
        finding: The velocity in the intake openings is far too high
        level: requirement
        when: given(opening_width)
        check: discharge / openings_area <= utmost_inlet_velocity
        why: At such a velocity the edges and the gate slots cavitate. More often a size has been mistyped.
        advice: Enlarge the openings, and check their number.
        tags: [consistency, velocity]
        source: {basis: customary}
        examples:
          - {given: {<<: *two, discharge: 44 m3/s}, expect: pass}
          - {given: {<<: *two, discharge: 45.5 m3/s}, expect: fail}
