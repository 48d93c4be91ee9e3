# Every reach between the tank and the reservoir, as one column of water.
hydrospec: 1
position: 9002

components:
  surge_tanks:
    analyses:
      headrace:
        title: The conduits from the reservoir to the tank
        method: water_column
        with:
          lengths: waterway.column_upstream.reach_length
          length_velocities: waterway.column_upstream.reach_length_velocity
          discharges: waterway.column_upstream.reach_flow
          head_losses: waterway.column_upstream.reach_loss
          least_losses: waterway.column_upstream.least_reach_loss
          greatest_losses: waterway.column_upstream.greatest_reach_loss
        valid: not after_turbines and (any(waterway.column_upstream.closed_conduit) or tunnel.length > 0[m])
        source: {basis: customary}
      tailrace:
        title: The conduits from the tank to the tailwater
        method: water_column
        with:
          lengths: waterway.column_downstream.reach_length
          length_velocities: waterway.column_downstream.reach_length_velocity
          discharges: waterway.column_downstream.reach_flow
          head_losses: waterway.column_downstream.reach_loss
          least_losses: waterway.column_downstream.least_reach_loss
          greatest_losses: waterway.column_downstream.greatest_reach_loss
          direction: direction
        valid: after_turbines and swings
        source: {basis: customary}

    quantities:
      swings: {formula: not lacks_units}
      direction:
        title: Side of the turbines, 1 upstream and −1 downstream
        symbol: s
        cases:
          - {when: after_turbines, value: -1}
          - {value: 1}
      tunnel_length:
        title: Length of the conduits to the reservoir
        symbol: L
        unit: m
        cases:
          - {when: after_turbines, analysis: tailrace.length}
          - {analysis: headrace.length}
      tunnel_area:
        title: Area of the equivalent conduit, with the same length and inertia
        symbol: A
        unit: m2
        cases:
          - {when: after_turbines, analysis: tailrace.area}
          - {analysis: headrace.area}
      tunnel_discharge:
        title: Discharge that swings into the tank
        symbol: Q
        unit: m3/s
        cases:
          - {when: after_turbines, analysis: tailrace.discharge}
          - {analysis: headrace.discharge}
      tunnel_loss:
        title: Head lost between the reservoir and the tank
        symbol: h_f
        unit: m
        cases:
          - {when: after_turbines, analysis: tailrace.head_loss}
          - {analysis: headrace.head_loss}
      least_loss:
        title: Head loss to the tank with the least friction
        symbol: h_f,min
        unit: m
        cases:
          - {when: after_turbines, analysis: tailrace.least_loss}
          - {analysis: headrace.least_loss}
      greatest_loss:
        title: Head loss to the tank with the greatest friction
        symbol: h_f,max
        unit: m
        cases:
          - {when: after_turbines, analysis: tailrace.greatest_loss}
          - {analysis: headrace.greatest_loss}
      tunnel_velocity:
        title: Velocity in the equivalent conduit
        symbol: V
        unit: m/s
        formula: tunnel_discharge / tunnel_area
      friction_range_stated:
        internal: true
        title: Every conduit to the reservoir states its least and greatest friction
        cases:
          - when: after_turbines
            formula: >-
              all(waterway.column_downstream.tunnels.friction_range_stated)
              and all(waterway.column_downstream.penstocks.friction_range_stated)
          - formula: >-
              all(waterway.column_upstream.tunnels.friction_range_stated)
              and all(waterway.column_upstream.penstocks.friction_range_stated)
      friction_doubt:
        title: Most by which the true range of friction could lessen a surge
        symbol: Δz_f
        unit: m
        note: A check that falls short by less than this, on an assumed range, asks for the true one.
        formula: greatest_loss - least_loss
