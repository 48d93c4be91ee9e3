# The column of water between two free surfaces: its length, momentum and friction.
hydrospec: 1
position: 10105

networks:
  waterway:
    quantities:
      reach_length: {internal: true, title: Length under pressure, symbol: L_r, unit: m, value: 0 m}
      reach_flow: {internal: true, title: Discharge under pressure, symbol: Q_r, unit: m3/s, value: 0 m3/s}
      reach_length_velocity: {title: Product of length and velocity under pressure, symbol: LV_r, unit: m2/s, value: 0 m2/s}
      reach_loss: {internal: true, title: Head lost under pressure, symbol: h_r, unit: m, value: 0 m}
      least_reach_loss: {title: Minimum head lost under pressure, symbol: "h_r,min", unit: m, value: 0 m}
      greatest_reach_loss: {title: Maximum head lost under pressure, symbol: "h_r,max", unit: m, value: 0 m}
      column_length:
        title: Length from the nearest free surface to the outlet
        symbol: ΣL
        unit: m
        cases:
          - {when: continues_conduit, formula: max(waterway.upstream.column_length) + reach_length}
          - {formula: reach_length}
      column_inertia:
        title: Inertia of the water from the nearest free surface to the outlet
        symbol: I_up
        unit: m s
        note: ΣLV/g. Of conduits side by side, the greatest counts.
        cases:
          - {when: continues_conduit, formula: max(waterway.upstream.column_inertia) + reach_length_velocity / g}
          - {formula: reach_length_velocity / g}
      onward_inertia:
        title: Inertia of the water from the inlet to the next free surface or the turbines
        symbol: I_down
        unit: m s
        cases:
          - when: closed_conduit and any(waterway.downstream.continues_conduit)
            formula: max(waterway.downstream.onward_inertia) + reach_length_velocity / g
          - {formula: reach_length_velocity / g}
      swing_loss:
        title: Head lost in conduits from the reservoir to the outlet
        symbol: Σh
        unit: m
        cases:
          - {when: swings and any(waterway.upstream.swings), formula: max(waterway.upstream.swing_loss) + reach_loss}
          - {formula: reach_loss}

components:
  tunnels:
    inputs: &friction_inputs
      least_friction_factor:
        title: Lowest value of Darcy's friction factor
        former_titles: [Darcy's friction factor when smoothest]
        symbol: f_lo
        above: 0
        at_most: 1
        note: When new and clean. Needed only where a surge check turns on it.
        default: (1 - friction_spread) * Min(working_friction_factor, usual_friction_factor)
        usual: {from: 0.006, to: 0.1, given_only: true, source: {basis: customary}}
      greatest_friction_factor:
        title: Highest value of Darcy's friction factor
        former_titles: [Darcy's friction factor when roughest]
        symbol: f_hi
        above: 0
        at_most: 1
        note: After years in service. Needed only where a surge check turns on it.
        default: (1 + friction_spread) * Max(working_friction_factor, usual_friction_factor)
        usual: {from: 0.009, to: 0.15, given_only: true, source: {basis: customary}}

    parameters: &friction_parameters
      friction_spread:
        title: Usual spread of friction about its estimate
        symbol: r_f
        unit: "%"
        value: 20 %
        source: {basis: customary}

    quantities: &conduit
      reach_flow: {cases: [{when: places_known, formula: discharge}, {formula: submitted(discharge)}]}
      reach_loss: {formula: head_loss}
      least_reach_loss: {formula: head_loss * least_friction_factor / working_friction_factor}
      greatest_reach_loss: {formula: head_loss * greatest_friction_factor / working_friction_factor}
      usual_friction_factor:
        title: Friction factor that the wall's roughness gives, where that is known
        symbol: f_k
        formula: Piecewise((rough_friction_factor, known(rough_friction_factor)), (working_friction_factor, True))
      friction_range_stated:
        internal: true
        title: The least and greatest friction are stated
        formula: submitted(least_friction_factor) > 0 and submitted(greatest_friction_factor) > 0
      inlet_length_velocity:
        title: Sum of length times velocity from the free surface to the inlet
        symbol: ΣLV_in
        unit: m2/s
        cases:
          - {when: continues_conduit, formula: g * max(waterway.upstream.column_inertia)}
          - {value: 0 m2/s}
      whole_length_velocity:
        title: Sum of length times velocity along the whole column
        symbol: ΣLV_all
        unit: m2/s
        formula: inlet_length_velocity + g * onward_inertia

  penstocks:
    inputs: *friction_inputs
    parameters: *friction_parameters
    quantities: *conduit

  tunnels.stations:
    quantities: &point
      moving_length_velocity:
        title: Sum of length times velocity to the free surface, away from the turbines
        symbol: ΣlV_s
        unit: m2/s
        cases:
          - {when: after_turbines, formula: "Max(whole_length_velocity - length_velocity, 0[m2/s])"}
          - {formula: length_velocity}

  penstocks.segments:
    quantities: *point
