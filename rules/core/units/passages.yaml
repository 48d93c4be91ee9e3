# The spiral case and draft tube of a reaction turbine. Their sizes are checked only where they are given.
hydrospec: 1
position: 11030

components:
  units:
    inputs:
      spiral_inlet_diameter:
        title: Inlet diameter of the spiral case
        symbol: D_sp
        unit: m
        above: 0
        design: true
        note: For a section that is not round, the diameter of a circle of the same area.
        usual:
          from: 0.6 * required_spiral_diameter
          to: 2.5 * required_spiral_diameter
          given_only: true
          source: {basis: customary}
      draft_inlet_diameter:
        title: Inlet diameter of the draft tube
        symbol: D_c
        unit: m
        above: 0
        usual:
          from: sqrt(4 * discharge / (pi * 18[m/s]))
          to: sqrt(4 * discharge / (pi * 2[m/s]))
          given_only: true
          source: {basis: customary}
      draft_outlet_diameter:
        title: Outlet diameter of the draft tube
        symbol: D_d
        unit: m
        above: 0
        design: true
        note: For a section that is not round, the diameter of a circle of the same area.
        usual:
          from: sqrt(4 * discharge / (pi * 4.5[m/s]))
          to: sqrt(4 * discharge / (pi * 0.5[m/s]))
          given_only: true
          source: {basis: customary}
      draft_length:
        title: Length of the draft tube along its centreline
        symbol: L_d
        unit: m
        above: 0
        design: true
        usual:
          from: 1.5 * runner_diameter
          to: 15 * runner_diameter + 3[m]
          given_only: true
          source: {basis: customary}
      draft_submergence:
        title: Depth of the top of the draft tube outlet below the lowest tailwater
        symbol: h_d
        unit: m
        design: true
        note: Not needed for a runner that is set well below the tailwater.
        default:
          cases:
            - when: setting < 0[m] and -setting - runner_diameter >= min_draft_submergence
              formula: -setting - runner_diameter
              source: {basis: customary, note: No outlet reaches higher than one diameter above its runner.}
            - formula: submitted(draft_submergence)
        usual:
          from: 0.2 m
          to: Max(-setting, 0[m]) + 1.5 * runner_diameter + 2[m]
          given_only: true
          source: {basis: customary}

    parameters:
      spiral_velocity_factor:
        title: Velocity in the spiral case, as a share of the spouting velocity
        symbol: k_sp
        value: 0.2
        source: {ref: ceng, clause: "4.4", basis: read}
      max_spiral_factor:
        title: Highest velocity in any spiral case, as a share of the spouting velocity
        symbol: k_sp,max
        value: 0.4
        source: {basis: customary, note: Twice the design figure.}
      max_draft_angle:
        title: Maximum half-angle of the draft tube
        symbol: α_max
        unit: deg
        value: 4 deg
        source: {ref: ceng, clause: "4.5", basis: read}
      max_exit_loss:
        title: Maximum exit loss, as a share of the net head
        symbol: k_e
        unit: "%"
        value: 3 %
        source: {basis: customary}
      utmost_exit_loss:
        title: Maximum exit loss of any draft tube, as a share of the net head
        symbol: k_e,max
        unit: "%"
        value: 25 %
        source: {basis: customary, note: Bulb units at the lowest heads lose up to about a fifth.}
      max_draft_velocity:
        title: Highest velocity at the outlet of any draft tube
        symbol: v_d,max
        unit: m/s
        value: 6 m/s
        source: {basis: customary}
      max_throat_velocity:
        title: Highest velocity at the inlet of any draft tube
        symbol: V_t,lim
        unit: m/s
        value: 25 m/s
        source: {basis: customary}
      min_draft_submergence:
        title: Minimum submergence of the draft tube outlet
        symbol: h_d,min
        unit: m
        value: 0.3 m
        source: {basis: customary}

    quantities:
      spiral_velocity:
        title: Design velocity in the spiral case
        symbol: v_sp
        unit: m/s
        formula: spiral_velocity_factor * spouting_velocity
        valid: reaction
        source: {ref: ceng, clause: "4.4", basis: read}
      spiral_inlet_velocity:
        title: Velocity at the inlet of the spiral case
        symbol: v_in
        unit: m/s
        formula: 4 * discharge / (pi * spiral_inlet_diameter^2)
      required_spiral_diameter:
        title: Required inlet diameter of the spiral case
        symbol: D_sp,req
        unit: m
        formula: sqrt(4 * discharge / (pi * spiral_velocity))
        source:
          ref: ceng
          clause: "4.4"
          basis: read
          note: >-
            At an angle θ from the nose, the section's diameter is this times √(θ/2π). 
      spiral_radius:
        title: Outer radius of the spiral case at its inlet
        symbol: R_sp
        unit: m
        formula: runner_diameter / 2 + required_spiral_diameter
        source: {ref: ceng, clause: "4.4", basis: read}
      draft_angle:
        title: Half-angle of the draft tube
        symbol: α
        unit: deg
        formula: atan((draft_outlet_diameter - draft_inlet_diameter) / (2 * draft_length))
      draft_inlet_velocity:
        title: Velocity at the draft tube inlet
        symbol: V_t
        unit: m/s
        formula: 4 * discharge / (pi * draft_inlet_diameter^2)
      draft_outlet_velocity:
        title: Velocity at the draft tube outlet
        symbol: v_d
        unit: m/s
        formula: 4 * discharge / (pi * draft_outlet_diameter^2)
      draft_efficiency:
        title: Efficiency of the draft tube, without friction
        symbol: η_d
        unit: "%"
        formula: 1 - (draft_inlet_diameter / draft_outlet_diameter)^4
        source: {ref: ceng, clause: "4.5", basis: read}
      exit_loss:
        title: Head lost at the draft tube outlet
        symbol: h_e
        unit: m
        formula: draft_outlet_velocity^2 / (2 * g)
        source: {ref: ceng, clause: "4.5", basis: read}
      allowed_exit_loss:
        title: Usual maximum exit loss
        symbol: h_e,max
        unit: m
        formula: max_exit_loss * net_head
        valid: reaction

    rules:
      turbine.spiral-case:
        title: Size of the spiral case
        finding: The inlet of the spiral case is too small
        level: recommendation
        when: reaction and given(spiral_inlet_diameter)
        check: spiral_inlet_diameter >= required_spiral_diameter
        why: A tight spiral case loses head and feeds the runner unevenly.
        advice: Enlarge the spiral case, or confirm its losses with the maker.
        source: {ref: ceng, clause: "4.4", basis: read}
        tags: [passages]
        examples:
          - given: {turbine: francis, discharge: 6 m3/s, net_head: 170 m, spiral_inlet_diameter: 0.9 m}
            expect: pass
            values: {spiral_velocity: 11.55 m/s, required_spiral_diameter: 0.813 m}
          - given: {turbine: francis, discharge: 6 m3/s, net_head: 170 m, spiral_inlet_diameter: 0.7 m}
            expect: advisory

      turbine.spiral-velocity:
        title: Upper limit of the velocity in the spiral case
        finding: The velocity in the spiral case is far too high
        level: requirement
        when: reaction and given(spiral_inlet_diameter)
        check: spiral_inlet_velocity <= max_spiral_factor * spouting_velocity
        why: So fast a flow loses too much head before the guide vanes, and the rating is out of reach.
        advice: Enlarge the spiral case, and check that the discharge is that of one unit.
        source: {basis: customary}
        tags: [passages, velocity]
        examples:
          - given: {turbine: francis, discharge: 6 m3/s, net_head: 170 m, spiral_inlet_diameter: 0.58 m}
            expect: pass
            values: {spiral_inlet_velocity: 22.7 m/s}
          - {given: {turbine: francis, discharge: 6 m3/s, net_head: 170 m, spiral_inlet_diameter: 0.57 m}, expect: fail}

      turbine.draft-tube-angle:
        title: Flare of the draft tube
        finding: The flare of the draft tube is outside the usual range
        level: recommendation
        when: reaction and (given(draft_inlet_diameter) or given(draft_outlet_diameter) or given(draft_length))
        check: 0[deg] < draft_angle <= max_draft_angle
        why: >-
          A tube that does not widen recovers nothing, and in one that widens too fast the flow leaves the wall.
          Model-tested tubes often flare somewhat more than this.
        advice: Lengthen the draft tube.
        source: {ref: ceng, clause: "4.5", basis: read}
        tags: [passages]
        examples:
          - given: {turbine: francis, draft_inlet_diameter: 1 m, draft_outlet_diameter: 1.8 m, draft_length: 6 m}
            expect: pass
            values: {draft_angle: 3.81 deg}
          - given: {turbine: francis, draft_inlet_diameter: 1 m, draft_outlet_diameter: 1.8 m, draft_length: 3 m}
            expect: advisory
          - given: {turbine: francis, draft_inlet_diameter: 1 m, draft_outlet_diameter: 1.8 m, draft_length: 5.6 m}
            expect: advisory

      turbine.draft-tube-loss:
        title: Exit loss of the draft tube
        finding: The exit loss of the draft tube is too high
        level: recommendation
        when: reaction and (given(draft_inlet_diameter) or given(draft_outlet_diameter) or given(draft_length))
        check: exit_loss <= allowed_exit_loss
        why: The velocity head that leaves the draft tube is lost for the life of the plant.
        advice: Enlarge the outlet, and lengthen the tube to keep its flare.
        source: {basis: customary}
        tags: [passages, efficiency]
        examples:
          - given: {turbine: francis, discharge: 6 m3/s, net_head: 170 m, draft_outlet_diameter: 1.8 m}
            expect: pass
            values: {draft_outlet_velocity: 2.358 m/s, exit_loss: 0.283 m}
          - {given: {turbine: kaplan, discharge: 6 m3/s, net_head: 5 m, draft_outlet_diameter: 1.8 m}, expect: advisory}
          - {given: {turbine: kaplan, discharge: 6 m3/s, net_head: 9.7 m, draft_outlet_diameter: 1.8 m}, expect: pass}
          - given: {turbine: kaplan, discharge: 6 m3/s, net_head: 9.2 m, draft_outlet_diameter: 1.8 m}
            expect: advisory

      turbine.draft-tube-velocity:
        title: Upper limit of the velocity at the draft tube outlet
        finding: The velocity or the loss at the draft tube outlet is far too high
        level: requirement
        when: reaction and given(draft_outlet_diameter)
        check: draft_outlet_velocity <= max_draft_velocity and exit_loss <= utmost_exit_loss * net_head
        why: So fast an outflow scours the tailrace, and carries off head that the rating counts on.
        advice: Enlarge the outlet, and lengthen the tube to keep its flare.
        source: {basis: customary}
        tags: [passages, velocity]
        examples:
          - {given: {turbine: francis, discharge: 18.5 m3/s, net_head: 170 m, draft_outlet_diameter: 2 m}, expect: pass}
          - {given: {turbine: francis, discharge: 19.2 m3/s, net_head: 170 m, draft_outlet_diameter: 2 m}, expect: fail}
          - {given: {turbine: bulb, discharge: 10 m3/s, net_head: 2.1 m, draft_outlet_diameter: 2 m}, expect: pass}
          - {given: {turbine: bulb, discharge: 10 m3/s, net_head: 2 m, draft_outlet_diameter: 2 m}, expect: fail}

      turbine.draft-tube-seal:
        title: Submergence of the draft tube outlet
        finding: The draft tube outlet has too little submergence
        level: recommendation
        when: reaction and (given(draft_submergence) or given(draft_outlet_diameter))
        check: draft_submergence >= min_draft_submergence
        why: Air drawn in at the outlet breaks the suction, and the head below the runner is lost.
        advice: Lower the outlet, or hold the tailwater up with a sill.
        source: {basis: customary}
        tags: [passages]
        examples:
          - {given: {turbine: francis, draft_submergence: 0.31 m}, expect: pass}
          - {given: {turbine: francis, draft_submergence: 0.29 m}, expect: advisory}

      turbine.throat-velocity:
        title: Upper limit of the velocity at the draft tube inlet
        finding: The velocity at the draft tube inlet is far too high
        level: requirement
        when: reaction and given(draft_inlet_diameter)
        check: draft_inlet_velocity <= max_throat_velocity
        why: The velocity head is taken from the pressure below the runner, so such a throat cavitates.
        advice: Enlarge the runner outlet, and check that the discharge is that of one unit.
        source: {basis: customary}
        tags: [velocity, cavitation]
        examples:
          - given: {turbine: francis, discharge: 19.2 m3/s, draft_inlet_diameter: 1 m}
            expect: pass
            values: {draft_inlet_velocity: 24.4 m/s}
          - {given: {turbine: francis, discharge: 20 m3/s, draft_inlet_diameter: 1 m}, expect: fail}

      turbine.draft-tube-submerged:
        title: The draft tube ends under water
        finding: "The draft tube outlet is not under water: its submergence is {draft_submergence}"
        level: requirement
        when: reaction
        check: draft_submergence >= 0[m]
        why: Air that enters the outlet breaks the suction, and the head below the runner is lost.
        advice: Lower the outlet, or hold the tailwater up with a sill.
        source: {basis: customary}
        tags: [submergence]
        examples:
          - {given: {turbine: kaplan, draft_submergence: 0.1 m}, expect: pass}
          - {given: {turbine: kaplan, draft_submergence: -0.1 m}, expect: fail}
          - {given: {turbine: kaplan, setting: -2.4 m, runner_diameter: 2 m}, expect: pass}
          - {given: {turbine: kaplan, setting: -2.2 m, runner_diameter: 2 m}, expect: missing}
