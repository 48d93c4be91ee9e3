# The settling basin: its flow, size and proportions.
hydrospec: 1
position: 5000

components:
  settling_basins:
    title: Settling basin
    position: 50
    note: A horizontal-flow basin that slows the water until sand falls out of it. A gravel trap is one too.

    inputs:
      purpose:
        title: Purpose
        choices: [desander, gravel_trap]
        note: A basin for particles of 2 mm or more is taken to be a gravel trap.
        default:
          cases:
            - {when: "given(particle_size) and particle_size >= 2[mm]", value: gravel_trap}
            - {value: desander}
        declares: {gravel_trap: "The basin is a gravel trap, so it is not checked for settling sand"}
      discharge:
        title: Discharge entering the basin
        symbol: Q
        unit: m3/s
        above: 0
        default: {cases: [{when: places_known, formula: line_flow}, {formula: submitted(discharge)}]}
        note: All the chambers together, with any continuous flushing flow.
        fact: site
        usual:
          from: 0.01 * plant.design_discharge
          to: 2 * plant.design_discharge
          given_only: true
          source: {basis: customary}
      parallel:
        title: Shares the design discharge with another basin beside it
        type: boolean
        note: Needed only where the discharge is less than the plant's. One that follows another carries the whole flow.
      length:
        title: Length of the settling zone
        symbol: L
        unit: m
        above: 0
        design: true
        salient: true
        note: Without the inlet and outlet transitions.
        usual:
          from:
            cases:
              - {when: is_gravel_trap, formula: 1.5 * size_scale}
              - {formula: 8 * size_scale}
          to: 150 * size_scale
          source: {basis: customary}
      width:
        title: Total width of the chambers
        former_titles: [Width of all the chambers together]
        symbol: b
        unit: m
        above: 0
        design: true
        salient: true
        usual:
          from:
            cases:
              - {when: is_gravel_trap, formula: 0.8 * size_scale}
              - {formula: 2 * size_scale}
          to: 40 * size_scale
          given_only: true
          source: {basis: customary}
        default:
          cases:
            - {when: given(chamber_width), formula: submitted(chambers) * chamber_width}
            - {formula: submitted(width)}
      depth:
        title: Depth of flow
        symbol: h
        unit: m
        above: 0
        design: true
        note: Above the space kept for the deposit.
        usual: {from: 0.5 * size_scale, to: 12 * size_scale, source: {basis: customary}}
      chambers:
        title: Number of chambers
        symbol: n
        type: integer
        at_least: 1
        default: 1
        usual: {from: 1, to: 8, source: {basis: customary}}
      chamber_width:
        title: Width of each chamber
        symbol: b_c
        unit: m
        above: 0
        design: true
        note: Give this or the width of all the chambers.
        usual: {from: 0.6 * size_scale, to: 16 * size_scale, given_only: true, source: {basis: customary}}
      transition_length:
        title: Length of the inlet transition
        unit: m
        above: 0
        descriptive: true
        usual: {from: 0.5 * size_scale, to: 40 * size_scale, given_only: true, source: {basis: customary}}
      description: {title: Description, type: text}
      inlet_gates: {title: Inlet gates, type: text}
      outlet_type: {title: Type of outlet, type: text}

    parameters:
      min_depth:
        title: Usual minimum depth
        symbol: h_min
        unit: m
        value: 1.5 m
        source: {ref: bulu, clause: Protection against silting, basis: read}
      max_depth:
        title: Usual maximum depth
        symbol: h_max
        unit: m
        value: 4 m
        source: {ref: bulu, clause: Protection against silting, basis: read}
      max_depth_ratio:
        title: Usual maximum depth of a larger basin, for the width of a chamber
        symbol: k_h
        value: 2
        source: {basis: customary, note: Underground chambers are deeper than they are wide.}
      min_slenderness:
        title: Minimum length of a chamber for its width
        symbol: k_L
        value: 4
        source: {basis: customary}

    quantities:
      volume:
        title: Volume of the settling zone
        symbol: Vol
        unit: m3
        formula: length * width * depth
      is_gravel_trap:
        internal: true
        title: Is a gravel trap
        formula: purpose == "gravel_trap"
      size_scale:
        internal: true
        title: Length by which its usual sizes grow with the discharge
        unit: m
        formula: (discharge^2 / g)^0.2
        note: The depth at which a square channel would carry that flow critically.

    rules:
      settling.discharge:
        title: The basins carry the design discharge
        finding: "The settling basin is sized for less than the design discharge: {discharge} against {line_flow}"
        level: requirement
        when: given(discharge)
        check: >-
          places_known and (discharge >= (1 - discharge_allowance) * line_flow
          or (is_unlinked and parallel and sum(settling_basins.discharge) >= plant.least_waterway_flow))
        why: A basin checked at less than the flow it will carry seems long enough when it is not.
        advice: Correct the discharge, or enter the parallel basins.
        tags: [consistency]
        source: {basis: customary}
        examples:
          - given:
              {discharge: 6 m3/s, parallel: true, settling_basins.discharge: [6 m3/s, 6 m3/s],
               plant.design_discharge: 12 m3/s}
            expect: pass
          - given: {discharge: 6 m3/s, settling_basins.discharge: [6 m3/s], plant.design_discharge: 12 m3/s}
            expect: fail

      settling.depth:
        title: Usual depth of the basin
        finding: The depth of the basin is outside the usual range
        level: recommendation
        when: not is_gravel_trap and discharge >= 1[m3/s]
        check: min_depth <= depth and (depth <= max_depth or depth <= max_depth_ratio * width / chambers)
        why: A shallow basin must be wide. Depth settles no more sand, so a basin over 4 m deep needs the width to match.
        advice: Check that the proportions are the cheapest for the site.
        tags: [economy]
        source: {ref: bulu, clause: Protection against silting, basis: read, note: The limit for larger basins is customary.}
        examples:
          - {given: &narrow {discharge: 2 m3/s, width: 1.8 m, depth: 1.47 m}, expect: advisory}
          - {given: {<<: *narrow, depth: 1.53 m}, expect: pass}
          - {given: {<<: *narrow, depth: 3.9 m}, expect: pass}
          - {given: {<<: *narrow, depth: 4.1 m}, expect: advisory}
          - {given: {<<: *narrow, width: 10 m, chambers: 2, depth: 9.8 m}, expect: pass}
          - {given: {<<: *narrow, width: 10 m, chambers: 2, depth: 10.2 m}, expect: advisory}
          - {given: {discharge: 0.3 m3/s, depth: 1 m}, expect: not_applicable}

      settling.slenderness:
        title: Each chamber is long for its width
        finding: The chambers are too short for their width
        level: recommendation
        when: not is_gravel_trap
        check: length >= min_slenderness * width / chambers
        why: In a wide chamber the flow jets down the middle, and the sides settle nothing.
        advice: Divide the basin with a wall along its length.
        tags: [layout]
        source: {basis: customary}
        examples:
          - {given: {length: 20 m, width: 10 m, chambers: 2}, expect: pass}
          - {given: {length: 20 m, width: 10 m}, expect: advisory}
          - {given: {length: 19.6 m, width: 5 m}, expect: advisory}

      settling.chamber-width:
        title: The width of the basin agrees with its chambers
        finding: "The width of the basin does not agree with its chambers: {width} against {chambers * chamber_width}"
        level: requirement
        when: given(width) and given(chamber_width)
        check: Abs(width - submitted(chambers) * chamber_width) <= discharge_allowance * width
        why: A width that includes the dividing walls understates the velocity.
        advice: Give one of the two, without the walls.
        tags: [consistency]
        source: {basis: customary}
        examples:
          - {given: {width: 8.4 m, chambers: 2, chamber_width: 4.2 m}, expect: pass}
          - {given: {width: 8.7 m, chambers: 2, chamber_width: 4.2 m}, expect: fail}
