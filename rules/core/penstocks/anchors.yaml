# Anchor blocks at the bends of a penstock, with the pipe at its highest pressure.
hydrospec: 1
position: 10080

components:
  penstocks.anchors:
    title: Anchor block
    optional: true
    note: >-
      An anchor block holds a bend by its weight, with the pipe full or empty, expanding or contracting.
      Earth pressure, rock bolts and earthquake are not counted.

    inputs:
      segment:
        title: Segment at whose lower end the anchor block stands
        refers_to: penstocks.segments
        note: It gives the block its head, diameter and discharge. End a segment at each block.
      upstream_slope:
        title: Slope of the pipe above the block
        symbol: α_1
        unit: deg
        at_least: -90
        at_most: 90
        note: From the horizontal, positive where the pipe falls in the direction of flow.
        usual: {from: -45 deg, to: 90 deg, given_only: true, source: {basis: customary}}
      downstream_slope:
        title: Slope of the pipe below the block
        symbol: α_2
        unit: deg
        at_least: -90
        at_most: 90
        note: From the horizontal, positive where the pipe falls in the direction of flow.
        usual: {from: -45 deg, to: 90 deg, given_only: true, source: {basis: customary}}
      plan_angle:
        title: Deflection of the pipe in plan
        former_titles: [Turn of the pipe in plan]
        symbol: φ
        unit: deg
        at_least: 0
        at_most: 180
        usual: {from: 0 deg, to: 100 deg, given_only: true, source: {basis: customary}}
      axial_force:
        title: Axial thrust of the pipe above the block
        former_titles: [Push of the pipe along its axis above the block]
        symbol: F_a
        unit: kN
        at_least: 0
        note: >-
          With the pipe full and expanding: its weight, the friction of saddles and joints, and temperature. Not the
          water's thrust.
        usual:
          from: 0 kN
          to: thrust + segment.length * segment.span_load
          given_only: true
          source: {basis: customary, note: "Up to the weight of the full reach, with the thrust on a valve or reducer."}
      weight:
        title: Weight of the anchor block with the pipe and water in it
        symbol: W
        unit: kN
        above: 0
        design: true
        note: Less any uplift of groundwater. It is taken to act at the centre of the base.
        usual:
          from: "0.5 * 23[kN/m3] * base_length * base_width * pipe_height"
          to: "23[kN/m3] * base_length * base_width * (3 * pipe_height + 2 * segment.diameter)"
          given_only: true
          source: {basis: customary, note: The concrete that stands on such a base.}
      base_length:
        title: Length of the block's base, along the pipe above
        symbol: L_b
        unit: m
        above: 0
        design: true
        usual:
          from: 1.2 * segment.diameter
          to: "4[m] + 6 * segment.diameter"
          given_only: true
          source: {basis: customary}
      base_width:
        title: Width of the block's base
        symbol: B
        unit: m
        above: 0
        design: true
        usual:
          from: 1.2 * segment.diameter
          to: "3[m] + 5 * segment.diameter"
          given_only: true
          source: {basis: customary}
      pipe_height:
        title: Height of the bend's centre above the base
        symbol: y
        unit: m
        above: 0
        usual:
          from: 0.5 * segment.diameter
          to: "3[m] + 2.5 * segment.diameter"
          given_only: true
          source: {basis: customary}
      base_friction:
        title: Coefficient of friction between the block and its foundation
        symbol: μ
        above: 0
        at_most: 1
        fact: site
        usual: {from: 0.25, to: 0.8, source: {basis: customary, note: From wet clay to sound rock.}}
      bearing_capacity:
        title: Allowable bearing pressure of the block's foundation
        symbol: q_a
        unit: kPa
        above: 0
        fact: site
        usual: {from: 80 kPa, to: 3000 kPa, source: {basis: customary, note: From firm soil to sound rock.}}

    parameters:
      sliding_factor:
        title: Factor of safety against sliding
        symbol: F_s
        value: 1.5
        source: {basis: customary}

    quantities:
      head:
        title: Head at the anchor block, water hammer included
        symbol: H_b
        unit: m
        formula: segment.static_head + segment.surge_head
      thrust:
        title: Thrust of pressure and momentum along each leg
        symbol: F
        unit: kN
        formula: water_density * pi * segment.diameter^2 / 4 * (g * head + segment.velocity^2)
        note: Both legs are taken to have the same diameter. The thrust on a reducer belongs in the axial push.
      forward_force:
        title: Horizontal force along the pipe above
        symbol: F_x
        unit: kN
        formula: (thrust + axial_force) * cos(upstream_slope) - thrust * cos(downstream_slope) * cos(plan_angle)
      side_force:
        title: Horizontal force across the pipe above
        symbol: F_y
        unit: kN
        formula: thrust * cos(downstream_slope) * sin(plan_angle)
      base_load:
        title: Vertical load on the base
        symbol: N_b
        unit: kN
        formula: weight + (thrust + axial_force) * sin(upstream_slope) - thrust * sin(downstream_slope)
      sliding_resistance:
        title: Frictional resistance of the base
        symbol: R
        unit: kN
        formula: base_friction * base_load
      required_resistance:
        title: Friction required against sliding
        symbol: R_req
        unit: kN
        formula: sliding_factor * sqrt(forward_force^2 + side_force^2)
      overturning_load:
        title: Vertical load needed to keep the whole base in contact
        symbol: N_0
        unit: kN
        formula: 6 * pipe_height * (Abs(forward_force) / base_length + side_force / base_width)
      bearing_pressure:
        title: Maximum pressure under the base
        symbol: q
        unit: kPa
        formula: (base_load + overturning_load) / (base_length * base_width)
        valid: base_load >= overturning_load

    rules:
      penstock.anchor-sliding:
        title: Sliding of the anchor block
        finding: The anchor block has too little resistance to sliding
        level: requirement
        check: sliding_resistance >= required_resistance
        why: A block that slides opens the joints. Where the pipe steepens, the thrust also lifts the block.
        advice: Make the block heavier, ease the bend, or submit a design with rock bolts or a key.
        source: {basis: customary}
        tags: [supports, stability, safety]
        examples:
          - given: {segment.static_head: 80 m, segment.surge_head: 20 m, segment.diameter: 1 m,
                    segment.discharge: 2 m3/s, upstream_slope: 0 deg,
                    downstream_slope: 30 deg, plan_angle: 0 deg, axial_force: 50 kN, weight: 900 kN, base_friction: 0.5}
            expect: pass
            values: {thrust: 775.6 kN, forward_force: 153.9 kN, base_load: 512.2 kN}
          - given: {segment.static_head: 80 m, segment.surge_head: 20 m, segment.diameter: 1 m,
                    segment.discharge: 2 m3/s, upstream_slope: 0 deg,
                    downstream_slope: 0 deg, plan_angle: 30 deg, axial_force: 50 kN, weight: 900 kN, base_friction: 0.5}
            expect: fail
            values: {side_force: 387.8 kN}
          - {given: {sliding_resistance: 153 kN, forward_force: 80 kN, side_force: 60 kN}, expect: pass}
          - {given: {sliding_resistance: 147 kN, forward_force: 80 kN, side_force: 60 kN}, expect: fail}

      penstock.anchor-overturning:
        title: The resultant stays in the middle third of the anchor block's base
        finding: "The resultant falls outside the middle third of the anchor block's base: a load of {base_load} on the base, where {overturning_load} is needed"
        level: requirement
        check: base_load >= overturning_load
        why: Outside the middle third, an edge of the base lifts and the block can rock.
        advice: Lengthen or widen the base, or make the block heavier.
        source: {basis: customary}
        tags: [supports, stability, safety]
        examples:
          - given: {base_load: 500 kN, forward_force: 150 kN, side_force: 0 kN, pipe_height: 1.5 m, base_length: 4 m,
                    base_width: 3 m}
            expect: pass
            values: {overturning_load: 337.5 kN}
          - given: {base_load: 500 kN, forward_force: 150 kN, side_force: 100 kN, pipe_height: 1.5 m, base_length: 4 m,
                    base_width: 3 m}
            expect: fail
            values: {overturning_load: 637.5 kN}

      penstock.anchor-bearing:
        title: Bearing pressure under the anchor block
        finding: The bearing pressure under the anchor block is too high
        level: requirement
        check: bearing_pressure <= bearing_capacity
        why: A block that settles or tilts bends the pipe.
        advice: Enlarge the base, or found it on better ground.
        source: {basis: customary}
        tags: [supports, stability]
        examples:
          - given: {base_load: 1500 kN, overturning_load: 300 kN, base_length: 4 m, base_width: 3 m,
                    bearing_capacity: 200 kPa}
            expect: pass
            values: {bearing_pressure: 150 kPa}
          - given: {base_load: 1500 kN, overturning_load: 300 kN, base_length: 4 m, base_width: 3 m,
                    bearing_capacity: 100 kPa}
            expect: fail
