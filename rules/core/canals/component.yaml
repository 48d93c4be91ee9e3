# The canal: its discharge, material and section.
hydrospec: 1
position: 6000

constants:
  discharge_allowance:
    title: Allowance for rounding where discharges are compared
    symbol: ε_Q
    unit: "%"
    value: 2 %
    source: {basis: customary}
  sediment_gravity:
    title: Specific gravity of sediment
    symbol: s
    value: 2.65
    source: {ref: das, clause: "Chapter III, 4", basis: read}

components:
  canals:
    title: Canal
    position: 60
    note: >-
      An open channel of rectangular or trapezoidal section, taken at its design discharge. Each reach with a section
      of its own, and each free-flow tunnel, counts as one canal.

    inputs:
      discharge:
        title: Discharge
        symbol: Q
        unit: m3/s
        above: 0
        default: {cases: [{when: places_known, formula: line_flow}, {formula: submitted(discharge)}]}
        fact: site
        usual:
          from: 0.01 * plant.design_discharge
          to: 2 * plant.design_discharge
          given_only: true
          source: {basis: customary}
      auxiliary:
        title: Carries only a side stream, spill or flushing flow
        type: boolean
        default: false
        declares: The canal is off the main line, so it need not carry the design discharge and takes no head
      parallel:
        title: Shares the design discharge with another canal beside it
        type: boolean
        note: Needed only where the discharge is less than the plant's. One that follows another carries the whole flow.
      material:
        title: Material of the bed and sides
        choices: [sand, loam, clayey_loam, clay, gravel, rock, masonry, asphalt, concrete]
        note: Masonry, asphalt and concrete are linings.
        salient: true
      length:
        title: Length
        symbol: L
        unit: m
        above: 0
        salient: true
        usual: {from: 5 m, to: 50 km, source: {basis: customary}}
      bed_width:
        title: Bed width
        symbol: b
        unit: m
        at_least: 0
        design: true
        salient: true
        usual: {from: 0.4 * size_scale, to: 15 * size_scale, source: {basis: customary}}
      side_slope:
        title: Side slope
        symbol: z
        notation: slope
        at_least: 0
        design: true
        note: Horizontal run for a rise of one, such as 1.5H:1V. Vertical walls are 0.
        usual: {from: 0, to: 4, source: {basis: customary}}
      flow_depth:
        title: Depth of flow at the design discharge
        symbol: h
        unit: m
        above: 0
        salient: true
        usual: {from: 0.3 * size_scale, to: 3.5 * size_scale, source: {basis: customary}}

    quantities:
      lined:
        title: Lined
        formula: material in ("masonry", "asphalt", "concrete")
      branch_discharge:
        title: Discharge carried as one of several branches
        symbol: Q_br
        unit: m3/s
        cases:
          - when: discharge < plant.design_discharge and not auxiliary
            formula: discharge
          - value: 0 m3/s
      size_scale:
        internal: true
        title: Length by which its usual sizes grow with the discharge
        unit: m
        formula: (discharge^2 / g)^0.2
        note: The depth at which a square channel would carry that flow critically.
      area:
        title: Flow area
        symbol: A
        unit: m2
        formula: (bed_width + side_slope * flow_depth) * flow_depth
        source: {ref: ngoma, clause: "2.2.1.2", basis: read}
      top_width:
        title: Width of the water surface
        symbol: T
        unit: m
        formula: bed_width + 2 * side_slope * flow_depth
      hydraulic_radius:
        title: Hydraulic radius
        symbol: R
        unit: m
        formula: area / (bed_width + 2 * flow_depth * sqrt(1 + side_slope^2))
      efficient_width:
        title: Bed width of the most efficient section of this depth
        symbol: b_eff
        unit: m
        formula: 2 * flow_depth * (sqrt(1 + side_slope^2) - side_slope)
        source: {ref: ceng, clause: "4.1", basis: read, note: The section in which a semicircle can be inscribed.}
      velocity:
        title: Mean velocity
        symbol: V
        unit: m/s
        formula: discharge / area
        salient: true
        source: {ref: ceng, clause: "4.1", basis: read}

    rules:
      canal.discharge:
        title: The canals carry the design discharge
        finding: "The canal is sized for less than the design discharge: {discharge} against {line_flow}"
        level: requirement
        when: given(discharge)
        check: >-
          auxiliary or (places_known and (discharge >= (1 - discharge_allowance) * line_flow
          or (is_unlinked and parallel and sum(canals.branch_discharge) >= plant.least_waterway_flow)))
        why: A canal checked at less than the flow it will carry seems slower and roomier than it is.
        advice: Correct the discharge, enter the parallel canals, or mark this one as auxiliary.
        tags: [consistency]
        source: {basis: customary}
        examples:
          - {given: {discharge: 12 m3/s, plant.design_discharge: 12 m3/s}, expect: pass}
          - title: Two side by side
            given:
              {discharge: 6 m3/s, parallel: true, canals.branch_discharge: [6 m3/s, 6 m3/s],
               plant.design_discharge: 12 m3/s}
            expect: pass
          - title: One after the other
            given:
              {discharge: 6 m3/s, parallel: false, canals.branch_discharge: [6 m3/s, 6 m3/s],
               plant.design_discharge: 12 m3/s}
            expect: fail

      canal.auxiliary:
        title: There is a main canal besides the auxiliary one
        finding: Every canal is marked as auxiliary, so there is no main canal.
        level: recommendation
        when: auxiliary
        check: not all(canals.auxiliary)
        why: An auxiliary canal need not carry the design discharge, so a headrace marked as one is checked too lightly.
        advice: Enter the main canal, or confirm on the layout that the turbines' water goes another way.
        tags: [consistency]
        source: {basis: customary}
        examples:
          - {given: {auxiliary: true, canals.auxiliary: [true, false]}, expect: pass}
          - {given: {auxiliary: true, canals.auxiliary: [true]}, expect: advisory}
