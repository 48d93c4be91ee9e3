# Drawings of flow, power and energy.
hydrospec: 1
position: 1040

components:
  hydrology:
    figures:
      flow_duration:
        title: Flow duration curve
        x: &exceedance {title: Time equalled or exceeded, unit: "%", includes: [0 %, 100 %]}
        y: {title: River flow, unit: m3/s, log: true, includes: [lowest_flow / 2, 1.3 * highest_flow]}
        series:
          - {draw: level, title: Mean flow, y: mean_flow, colour: grey, dash: dotted, optional: true}
          - {draw: level, title: Design discharge, y: plant.design_discharge, dash: dashed, optional: true}
          - {draw: level, title: Environmental release, y: environmental_release, colour: green, dash: dash_dot,
             when: "environmental_release > 0[m3/s]", optional: true}
          - {draw: line, x: duration.exceedances, y: duration.duration_flows, colour: blue}
          - {draw: points, x: design_exceedance, y: river_discharge, optional: true,
             label: "Reached {design_exceedance} of the time"}
          - {draw: points, x: 50 %, y: q50, label: "Q50 {q50}", colour: blue}
          - {draw: points, x: 95 %, y: q95, label: "Q95 {q95}", colour: blue}
        marks:
          - {rules: [hydrology.design-discharge], x: design_exceedance, y: river_discharge}
          - rules: [hydrology.release, hydrology.release-habitat]
            x: 50 %
            y: Piecewise((environmental_release, environmental_release > 0[m3/s]))  # a log axis has no zero
          - {rules: [hydrology.record-seasons, hydrology.record-length, hydrology.record-gaps]}

      power_duration:
        title: Power duration curve
        x: *exceedance
        y: {title: Power, unit: MW, includes: [0 MW]}
        series:
          - {draw: fill, title: "Mean annual energy {mean_energy}", x: output.exceedances, y: output.duration_powers,
             colour: blue}
          - {draw: level, title: Capacity on duty, y: plant.duty_capacity, dash: dashed}
          - {draw: level, title: Firm power, y: firm_power, colour: green, dash: dash_dot}
          - {draw: line, x: output.exceedances, y: output.duration_powers, colour: blue}
        marks:
          - {rules: [hydrology.firm-power], x: firm_exceedance, y: firm_power}
          - {rules: [hydrology.dry-season]}

      monthly_energy:
        title: Mean energy by month
        x: {names: [Jan, Feb, Mar, Apr, May, Jun, Jul, Aug, Sep, Oct, Nov, Dec]}
        y: {title: Energy, unit: GWh}
        series:
          - {draw: bars, title: "From the flow record: {mean_energy} a year", x: output.months,
             y: output.monthly_energies, label: "{output.monthly_energies / 1[GWh]}", colour: blue}
          - {draw: level, title: Stated energy per month, y: plant.annual_energy / 12, dash: dashed,
             when: given(plant.annual_energy)}
        marks:
          - {rules: [hydrology.energy-possible, hydrology.energy], x: 11.5, y: plant.annual_energy / 12}
