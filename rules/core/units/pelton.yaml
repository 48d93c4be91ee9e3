# The jets, buckets and setting of an impulse wheel.
hydrospec: 1
position: 11035

components:
  units:
    inputs:
      jets:
        title: Number of jets
        symbol: j
        type: integer
        at_least: 1
        at_most: 12
        design: true
        note: Pelton and Turgo turbines only. Count every jet of the unit.
        usual: {from: 1, to: 6, source: {basis: customary}}
      tailwater_clearance:
        title: Clearance of the wheel above the highest tailwater
        symbol: c_w
        unit: m
        design: true
        note: >-
          Pelton and Turgo turbines only. From the lowest point of the wheel to the highest water in its pit while the
          unit runs.
        default:
          cases:
            - {when: axis_is_given, formula: elevation - wheel_depth - plant.highest_tailwater_level}
            - formula: submitted(tailwater_clearance)
        usual: {from: 0.1 m, to: 10 m, given_only: true, source: {basis: customary}}

    parameters:
      nozzle_coefficient:
        title: Velocity coefficient of the nozzle
        symbol: C_v
        value: 0.97
        source: {ref: das, clause: "Chapter III, 5", basis: read}
      bucket_speed_ratio:
        title: Bucket velocity, as a share of the jet's
        symbol: k_u
        value: 0.46
        source: {ref: das, clause: "Chapter III, 5", basis: read}
      bucket_friction:
        title: Share of the relative velocity that is kept through the bucket
        symbol: K
        value: 0.85
        source: {ref: das, clause: "Chapter III, 5", basis: read}
      bucket_angle:
        title: Angle through which the bucket turns the jet
        symbol: θ
        unit: deg
        value: 165 deg
        source: {ref: das, clause: "Chapter III, 5", basis: read}
      min_wheel_ratio:
        title: Minimum ratio of wheel diameter to bucket width
        symbol: k_B
        value: 2.7
        source: {ref: das, clause: "Chapter III, 5", basis: read}
      max_jets:
        title: Most jets on one wheel
        symbol: j_max
        value: 6
        source: {ref: ninikas, clause: "Water turbines, common types", basis: read}
      min_tailwater_clearance:
        title: Usual clearance of the wheel above tailwater
        symbol: c_w,min
        unit: m
        value: 1 m
        source: {basis: customary}

    quantities:
      jet_specific_speed:
        title: Specific speed of one jet (rpm, kW, m)
        symbol: N_s,j
        formula: specific_speed / sqrt(jets)
        valid: turbine == "pelton"
        source: {ref: ceng, clause: "3.4", basis: read}
      jet_flow_specific_speed:
        title: Dimensionless specific speed of one jet
        symbol: n_QE,j
        formula: flow_specific_speed / sqrt(jets)
        valid: turbine == "pelton"
        source: {ref: das, clause: "Chapter II, Table 3", basis: read}
      jet_velocity:
        title: Jet velocity
        symbol: V_j
        unit: m/s
        formula: nozzle_coefficient * spouting_velocity
        valid: turbine == "pelton"
        source: {ref: das, clause: "Chapter III, 5", basis: read}
      bucket_velocity:
        title: Best bucket velocity
        symbol: U_b
        unit: m/s
        formula: bucket_speed_ratio * jet_velocity
        source: {ref: das, clause: "Chapter III, 5", basis: read}
      euler_head:
        title: Head taken up by the wheel
        symbol: H_E
        unit: m
        formula: bucket_velocity * (jet_velocity - bucket_velocity) * (1 - bucket_friction * cos(bucket_angle)) / g
        source:
          ref: das
          clause: "Chapter III, 5"
          basis: read
          note: >-
            The source labels this result in kilojoules; it is a head in metres.
      jet_area:
        title: Area of all the jets
        symbol: A_j
        unit: m2
        formula: discharge / jet_velocity
        source: {ref: das, clause: "Chapter III, 5", basis: read}
      nozzle_diameter:
        title: Nozzle diameter
        symbol: d_n
        unit: m
        formula: 1.178 * sqrt(discharge / (jets * sqrt(g * net_head)))
        valid: turbine == "pelton"
        source:
          ref: das
          clause: "Chapter III, 5"
          basis: read
          note: >-
            With the discharge of one unit. The source's example uses that of the whole plant.
      bucket_width:
        title: Bucket width
        symbol: B
        unit: m
        formula: 1.68 * sqrt(discharge / (jets * sqrt(net_head)))
        empirical: {discharge: m3/s, net_head: m}
        valid: turbine == "pelton"
        source:
          ref: das
          clause: "Chapter III, 5"
          basis: read
          note: >-
            With the discharge of one unit. The source's example uses that of the whole plant.
      least_wheel_diameter:
        title: Minimum wheel diameter for these buckets
        symbol: D_min
        unit: m
        formula: min_wheel_ratio * bucket_width
      wheel_depth:
        title: Depth of the wheel below its axis
        symbol: Δz_w
        unit: m
        note: With the widest buckets that suit the wheel. A shaft that is not described is taken as horizontal.
        formula: >-
          runner_diameter / (2 * min_wheel_ratio)
          + Piecewise((0[m], given(shaft) and shaft == "vertical"), (runner_diameter / 2, True))
      confirmed_clearance:
        title: Clearance on which the wheel is judged
        symbol: c_w,c
        unit: m
        note: A wheel that dips only on the estimate of its depth waits for its own clearance.
        cases:
          - {when: given(tailwater_clearance) or not axis_is_given, formula: tailwater_clearance}
          - {when: elevation <= plant.highest_tailwater_level, formula: elevation - plant.highest_tailwater_level}
          - {when: "tailwater_clearance > 0[m]", formula: tailwater_clearance}
          - formula: submitted(tailwater_clearance)

    rules:
      pelton.specific-speed:
        title: Specific speed per jet
        finding: The specific speed per jet is outside the range of a Pelton turbine
        level: recommendation
        when: runner_type == "pelton"
        check: min_specific_speed <= jet_specific_speed <= max_specific_speed
        why: Below the range the wheel is large and windage wastes power; above it the jet is too thick for the wheel.
        advice: Change the speed or the number of jets.
        source: {ref: ceng, clause: "3.3, 3.4", basis: read}
        tags: [selection]
        examples:
          - given: {turbine: pelton, speed: 600 rpm, rated_power: 166.6 kW, net_head: 75 m, jets: 2}
            expect: pass
            values: {jet_specific_speed: 24.8}
          - {given: {turbine: pelton, speed: 600 rpm, rated_power: 166.6 kW, net_head: 75 m, jets: 1}, expect: advisory}
          - given: {turbine: pelton, jet_specific_speed: 7.8}
            expect: advisory
            values: {min_specific_speed: 8.0, max_specific_speed: 30}

      pelton.flow-specific-speed:
        title: Dimensionless specific speed per jet
        finding: The dimensionless specific speed per jet is outside the range of a Pelton turbine
        level: recommendation
        when: runner_type == "pelton"
        check: min_flow_specific_speed <= jet_flow_specific_speed <= max_flow_specific_speed
        why: >-
          This range is for small turbines. Its upper limit is stricter than that of the specific speed based on
          power.
        advice: Lower the speed or add jets.
        source: {ref: das, clause: "Chapter II, Table 3", basis: read}
        tags: [selection]
        examples:
          - given: {turbine: pelton, speed: 500 rpm, discharge: 2.06 m3/s, net_head: 260.56 m, jets: 4}
            expect: pass
            values: {jet_flow_specific_speed: 0.01664}
          - given: {turbine: pelton, speed: 500 rpm, discharge: 2.06 m3/s, net_head: 260.56 m, jets: 1}
            expect: advisory
          - given: {turbine: pelton, jet_flow_specific_speed: 0.0049}
            expect: advisory
            values: {min_flow_specific_speed: 0.0050, max_flow_specific_speed: 0.025}

      pelton.wheel-ratio:
        title: Wheel diameter against bucket width
        finding: The wheel is too small for its buckets
        level: recommendation
        when: turbine == "pelton"
        check: runner_diameter > least_wheel_diameter
        why: On too small a wheel the buckets crowd each other, and part of the jet slips between them.
        advice: Lower the speed and enlarge the wheel, or add jets.
        source: {ref: das, clause: "Chapter III, 5", basis: read}
        tags: [selection]
        examples:
          - given: {turbine: pelton, speed: 500 rpm, discharge: 2.06 m3/s, net_head: 260.56 m, jets: 4}
            expect: pass
            values: {runner_diameter: 1.317 m, bucket_width: 0.300 m}
          - given: {turbine: pelton, speed: 500 rpm, discharge: 2.06 m3/s, net_head: 260.56 m, jets: 1}
            expect: advisory
            values: {bucket_width: 0.600 m}
          - {given: {turbine: pelton, runner_diameter: 1.38 m, bucket_width: 0.5 m}, expect: pass}
          - {given: {turbine: pelton, runner_diameter: 1.32 m, bucket_width: 0.5 m}, expect: advisory}

      pelton.jets:
        title: Number of jets
        finding: The wheel has too many jets
        level: recommendation
        when: turbine == "pelton" and given(jets)
        check: jets <= max_jets
        why: With more jets, a bucket has not emptied before it meets the next one.
        advice: Use more units, or confirm that the jets are shared between two wheels.
        source: {ref: ninikas, clause: "Water turbines, common types", basis: read}
        tags: [selection]
        examples:
          - {given: {turbine: pelton, jets: 6}, expect: pass}
          - {given: {turbine: pelton, jets: 7}, expect: advisory}

      pelton.above-tailwater:
        title: The wheel runs clear of the tailwater
        finding: "The wheel does not clear the tailwater: its clearance is {confirmed_clearance}"
        level: requirement
        when: turbine in ("pelton", "turgo")
        check: confirmed_clearance > 0[m]
        why: An impulse wheel must turn in air. One that dips into the water is braked and shaken.
        advice: Raise the unit, lower the tailrace, or depress the water in the pit with compressed air.
        source: {basis: customary}
        tags: [setting]
        examples:
          - {given: {turbine: pelton, tailwater_clearance: 0.4 m}, expect: pass}
          - {given: {turbine: turgo, tailwater_clearance: -0.2 m}, expect: fail}
          - given: {turbine: pelton, runner_diameter: 1.35 m, elevation: 103 m, plant.highest_tailwater_level: 101 m}
            expect: pass
            values: {tailwater_clearance: 1.075 m}
          - title: It dips only on the estimate of the wheel's depth
            given: {turbine: pelton, runner_diameter: 1.35 m, elevation: 101.8 m, plant.highest_tailwater_level: 101 m}
            expect: missing

      pelton.tailwater-clearance:
        title: Clearance of the wheel above the tailwater
        finding: The wheel is too close to the tailwater
        level: recommendation
        when: turbine in ("pelton", "turgo")
        check: tailwater_clearance >= min_tailwater_clearance
        why: Foam stands well above the still water in the pit and drags on the wheel. Very small wheels need less room.
        advice: Raise the unit, or confirm the clearance with the maker.
        source: {basis: customary}
        tags: [setting]
        examples:
          - {given: {turbine: pelton, tailwater_clearance: 1.02 m}, expect: pass}
          - {given: {turbine: pelton, tailwater_clearance: 0.98 m}, expect: advisory}
