# Anchor blocks with the pipe empty, and with both legs expanding or contracting.
hydrospec: 1
position: 10081

components:
  penstocks.anchors:
    inputs:
      empty_axial_force:
        title: Axial thrust of the empty pipe above the block
        former_titles: [Push of the empty pipe along its axis above the block]
        symbol: F_e
        unit: kN
        at_least: 0
        default: axial_force
        note: While it expands. It is less than the push when full, as the saddles then carry no water.
        usual:
          from: 0 kN
          to: thrust + segment.length * segment.span_load
          given_only: true
          source: {basis: customary}
      axial_pull:
        title: Axial tension of the contracting pipe above the block
        former_titles: [Pull of the contracting pipe above the block]
        symbol: F_c
        unit: kN
        at_least: 0
        default: axial_force
        note: Friction and temperature, less the part of its weight that acts down the slope.
        usual:
          from: 0 kN
          to: thrust + segment.length * segment.span_load
          given_only: true
          source: {basis: customary}
      lower_axial_force:
        title: Maximum axial force of the pipe below the block
        former_titles: [Greatest push or pull of the pipe below the block]
        symbol: F_l
        unit: kN
        at_least: 0
        default: axial_force
        note: Small where an expansion joint lies just below the block.
        usual:
          from: 0 kN
          to: thrust + segment.length * segment.span_load
          given_only: true
          source: {basis: customary}

    analyses:
      full_pipe:
        title: Pipe full, expanding and contracting
        method: anchor_loads
        with:
          <<: &block
            {upstream_slope: upstream_slope, downstream_slope: downstream_slope, plan_angle: plan_angle,
             base_length: base_length, base_width: base_width, pipe_height: pipe_height,
             base_friction: base_friction, sliding_factor: sliding_factor}
          weight: weight
          thrust: thrust
          upper_push: axial_force
          upper_pull: axial_pull
          lower_force: lower_axial_force
        source: {basis: customary}
      empty_pipe:
        title: Pipe empty, expanding and contracting
        method: anchor_loads
        with: {<<: *block, weight: empty_weight, thrust: "0[kN]", upper_push: empty_axial_force,
               upper_pull: "Min(axial_pull, empty_axial_force)", lower_force: lower_axial_force}
        source: {basis: customary}
      least_push:
        title: Pipe empty, with only the push that is certain
        method: anchor_loads
        with: {<<: *block, weight: empty_weight, thrust: "0[kN]", upper_push: certain_push, upper_pull: "0[kN]",
               lower_force: "0[kN]"}
        source: {basis: customary}

    quantities:
      empty_weight:
        title: Weight of the anchor block with the pipe empty
        symbol: W_e
        unit: kN
        formula: weight - water_density * g * pi * segment.diameter^2 / 4 * base_length
      steel_weight:
        title: Weight of a metre of empty steel pipe
        symbol: w_s
        unit: kN/m
        formula: pi * g * segment.diameter * segment.thickness * segment.steel_density
      certain_push:
        title: Minimum push that the empty pipe can have
        symbol: F_e,min
        unit: kN
        note: No part of the push falls by more than the pipe's weight does when it is drained.
        cases:
          - {when: material == "steel", formula: axial_force * steel_weight / segment.span_load}
          - {value: 0 kN}
      awaits_forces:
        title: A force that was assumed must be given
        formula: >-
          not (given(empty_axial_force) and given(axial_pull) and given(lower_axial_force))
          and submitted(empty_axial_force) + submitted(axial_pull) + submitted(lower_axial_force) >= 0[kN]
      full_required_weight:
        {title: "Weight required, pipe full", symbol: "W_req", unit: kN, analysis: full_pipe.required_weight}
      full_bearing_pressure:
        {title: "Maximum pressure under the base, pipe full", symbol: q_f, unit: kPa,
         analysis: full_pipe.bearing_pressure}
      empty_required_weight:
        {title: "Weight required, pipe empty", symbol: "W_e,req", unit: kN, analysis: empty_pipe.required_weight}
      empty_bearing_pressure:
        {title: "Maximum pressure under the base, pipe empty", symbol: q_e, unit: kPa,
         analysis: empty_pipe.bearing_pressure}
      least_required_weight:
        {title: Weight required for the least push, symbol: "W_e,min", unit: kN, analysis: least_push.required_weight}

    rules:
      penstock.anchor-empty:
        title: Stability of the anchor block with the pipe empty
        finding: The anchor block is not stable with the pipe empty.
        level: requirement
        check: >-
          empty_weight >= least_required_weight
          and ((empty_weight >= empty_required_weight and empty_bearing_pressure <= bearing_capacity) or awaits_forces)
        why: >-
          Where the pipe flattens, the water's thrust presses the block down and holds back the pipe above. When
          the pipe is drained that help is gone, and the sun still moves it.
        advice: Make the block heavier or its base larger. Give the forces of the empty pipe if they were assumed.
        source: {basis: customary}
        tags: [supports, stability, safety]
        examples:
          - given: &bend
              {parent.material: steel, parent.support: expansion_joints, segment.diameter: 1 m,
               segment.thickness: 10 mm, upstream_slope: 30 deg, downstream_slope: 0 deg, plan_angle: 0 deg,
               axial_force: 100 kN, weight: 335 kN, base_length: 3 m, base_width: 2 m, pipe_height: 1 m,
               base_friction: 0.5, bearing_capacity: 300 kPa, thrust: 500 kN}
            expect: pass
            values: {empty_weight: 311.9 kN, empty_required_weight: 309.8 kN, certain_push: 23.9 kN}
          - {title: Too light only on the assumed forces, given: {<<: *bend, weight: 315 kN}, expect: missing}
          - {title: Too light whatever they are, given: {<<: *bend, weight: 70 kN}, expect: fail}
          - given: {<<: *bend, weight: 150 kN, empty_axial_force: 40 kN, axial_pull: 20 kN, lower_axial_force: 45 kN}
            expect: fail
            values: {empty_required_weight: 135.0 kN}

      penstock.anchor-temperature:
        title: Stability of the anchor block as the full pipe expands and contracts
        finding: The anchor block is not stable as the full pipe expands and contracts.
        level: requirement
        check: >-
          (full_required_weight <= weight and full_bearing_pressure <= bearing_capacity
          and (support == "expansion_joints" or not awaits_forces)) or awaits_forces
        why: >-
          The friction of saddles and joints turns round when the pipe cools, and the leg below acts as well as the
          leg above. Without expansion joints these forces are large, and must be given.
        advice: Make the block heavier or its base larger. Give the forces of both legs if they were assumed.
        source: {basis: customary}
        tags: [supports, stability, safety]
        examples:
          - {given: *bend, expect: pass, values: {full_required_weight: 260.8 kN}}
          - {given: {<<: *bend, parent.support: anchored_throughout}, expect: missing}
          - given: {<<: *bend, empty_axial_force: 40 kN, axial_pull: 20 kN, lower_axial_force: 130 kN}
            expect: fail
            values: {full_required_weight: 341.0 kN}

      penstock.anchor-push:
        title: The axial force on the anchor block includes the weight of the pipe
        finding: The axial force on the anchor block leaves out the weight of the pipe above
        level: recommendation
        when: material == "steel" and upstream_slope > 0[deg]
        check: axial_force >= steel_weight * Min(segment.length, anchor_spacing) * sin(upstream_slope)
        why: With the expansion joint at its upper end, as is usual, the whole reach slides down against this block.
        advice: Count the pipe's weight and friction, or show on the drawings what else holds the pipe.
        source: {basis: customary}
        tags: [supports, consistency]
        examples:
          - given: &reach
              {parent.material: steel, parent.anchor_spacing: 100 m, segment.length: 120 m, segment.diameter: 1 m,
               segment.thickness: 10 mm, upstream_slope: 30 deg, axial_force: 123 kN}
            expect: pass
          - {given: {<<: *reach, axial_force: 119 kN}, expect: advisory}
