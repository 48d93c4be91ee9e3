# The swing of the water level after one change of load.
hydrospec: 1
position: 9010

components:
  surge_tanks:
    inputs:
      initial_load:
        title: Initial flow before load acceptance, as a share of full flow
        former_titles: [Share of full flow that already runs before a sudden rise to full load]
        symbol: q_0
        unit: "%"
        at_least: 0 %
        at_most: 75 %
        default: 0 %
        note: Above zero only where the controls prevent a rapid start from standstill.
        declares: The controls prevent a rapid start from standstill

    analyses:
      rejection:
        title: Surge after an instant rejection of full load
        method: surge_oscillation
        with:
          length: tunnel_length
          tunnel_area: tunnel_area
          discharge: tunnel_discharge
          head_loss: tunnel_loss
          tank_area: area
          throttle_loss: throttle_loss
          riser_area: riser_area
          riser_height: riser_height
          load_before: direction
          gravity: g
          lengths: waterway.tank_column.reach_length
          length_velocities: waterway.tank_column.reach_length_velocity
          discharges: waterway.tank_column.reach_flow
          head_losses: waterway.tank_column.reach_loss
        source: {ref: ceng, clause: "5.2", basis: read, note: Its two equations with corrected terms.}
      acceptance:
        title: Surge after an instant rise to full load
        method: surge_oscillation
        with:
          length: tunnel_length
          tunnel_area: tunnel_area
          discharge: tunnel_discharge
          head_loss: tunnel_loss
          tank_area: area
          throttle_loss: throttle_loss
          riser_area: riser_area
          riser_height: riser_height
          load_before: direction * initial_load
          load_after: direction
          gravity: g
          lengths: waterway.tank_column.reach_length
          length_velocities: waterway.tank_column.reach_length_velocity
          discharges: waterway.tank_column.reach_flow
          head_losses: waterway.tank_column.reach_loss
        source: {ref: ceng, clause: "5.2", basis: read, note: Its two equations with corrected terms.}

    quantities:
      free_surge:
        title: Surge with neither friction nor throttle
        symbol: z_0
        unit: m
        formula: tunnel_velocity * sqrt(tunnel_area * tunnel_length / (area * g))
        source: {ref: ceng, clause: "5.2", basis: read}
      period:
        title: Period of the oscillation
        symbol: T
        unit: s
        formula: 2 * pi * sqrt(tunnel_length * area / (g * tunnel_area))
        source:
          ref: ceng
          clause: "5.2"
          basis: read
          note: >-
            The notes print the areas inverted and leave out 2π.
      friction_ratio:
        title: Ratio of the tunnel's loss to the free surge
        symbol: k_0
        formula: tunnel_loss / free_surge
        source: {ref: ceng, clause: "5.2", basis: read}
      jaeger_upsurge:
        title: Upsurge by Jaeger's approximation
        symbol: z_J
        unit: m
        formula: free_surge * (1 - 2 * friction_ratio / 3 + friction_ratio^2 / 9)
        valid: not after_turbines and kind == "simple" and friction_ratio < 0.7
        source: {ref: ceng, clause: "5.2", basis: read}
      calame_gaden_downsurge:
        title: Downsurge by Calame and Gaden's approximation
        symbol: z_CG
        unit: m
        formula: free_surge * (1 - 2 * friction_ratio)
        valid: not after_turbines and kind == "simple" and friction_ratio < 0.5
        source:
          ref: ceng
          clause: "5.2"
          basis: read
          note: >-
            For comparison only, because it errs on the unsafe side of the integration.
      upsurge:
        title: Upsurge after a full load rejection
        symbol: z_up
        unit: m
        analysis: rejection.upsurge
        salient: true
      upsurge_time:
        title: Time of the highest upsurge
        symbol: t_up
        unit: s
        analysis: rejection.upsurge_time
        note: From the rejection to the first peak.
      downsurge:
        title: Downsurge that follows a full load rejection
        symbol: z_down
        unit: m
        analysis: rejection.downsurge
      acceptance_downsurge:
        title: Downsurge after a sudden rise to full load
        symbol: z_acc
        unit: m
        analysis: acceptance.downsurge
      acceptance_upsurge:
        title: Upsurge in a tailrace tank after a sudden rise to full load
        symbol: z_acc,up
        unit: m
        analysis: acceptance.upsurge
        valid: after_turbines
      rejection_head_rise:
        title: Highest head under the tank after a rejection
        symbol: h_up,r
        unit: m
        analysis: rejection.head_rise
      acceptance_head_rise:
        title: Highest head under the tank after a rise to full load
        symbol: h_up,a
        unit: m
        analysis: acceptance.head_rise
      head_rise:
        title: Highest head under the tank, above the reservoir level
        symbol: h_up
        unit: m
        cases:
          - {when: after_turbines, formula: "Max(rejection_head_rise, acceptance_head_rise)"}
          - {analysis: rejection.head_rise}
      head_drop:
        title: Lowest head under the tank on a rise to full load, below the reservoir level
        symbol: h_acc
        unit: m
        note: On a tailrace it comes after a rejection.
        cases:
          - {when: after_turbines, analysis: rejection.head_drop}
          - {analysis: acceptance.head_drop}
