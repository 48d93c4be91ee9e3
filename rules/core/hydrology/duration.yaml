# The flow duration curve, and the design discharge on it.
hydrospec: 1
position: 1010

components:
  hydrology:
    inputs:
      duration_method:
        title: Method for the flow duration curve
        choices: [rank, class_interval, calendar_year]
        default: rank
        note: Rank and class interval use the total period. The calendar-year method averages out dry years.
      plotting_position:
        title: Plotting position
        choices: [weibull, california]
        default: weibull
        note: Weibull plots rank m of n at m/(n + 1), and California at m/n.
      class_width:
        title: Width of a flow class
        symbol: ΔQ
        unit: m3/s
        above: 0
        note: Only for the class-interval method.

    parameters:
      min_design_exceedance:
        title: Minimum share of the time that the design discharge is available
        symbol: p_min
        unit: "%"
        value: 15 %
        source: {basis: customary}

    analyses:
      duration:
        title: Flow duration curve
        method: flow_duration
        with:
          flows: flows
          listed_months: months.month
          listed_flows: months.listed_flow
          technique: duration_method
          position: plotting_position
          class_width: Piecewise((class_width, duration_method == "class_interval"), (0[m3/s], True))
        source: {ref: ceng, clause: "2.2", basis: read, note: It plots at m/n.}
      design_point:
        title: The design discharge on the flow duration curve
        method: flow_duration
        with:
          flows: flows
          listed_months: months.month
          listed_flows: months.listed_flow
          technique: duration_method
          position: plotting_position
          class_width: Piecewise((class_width, duration_method == "class_interval"), (0[m3/s], True))
          flow: river_discharge
        source: {ref: ceng, clause: "2.2", basis: read}

    quantities:
      q40:
        title: Flow at 40 % exceedance
        symbol: Q_40
        unit: m3/s
        salient: true
        analysis: duration.q40
      q50:
        title: Flow at 50 % exceedance
        symbol: Q_50
        unit: m3/s
        analysis: duration.q50
      q95:
        title: Flow at 95 % exceedance
        symbol: Q_95
        unit: m3/s
        analysis: duration.q95
      design_exceedance:
        title: Share of the time that the river reaches the design discharge
        symbol: p_d
        unit: "%"
        analysis: design_point.exceedance_of_flow

    rules:
      hydrology.design-discharge:
        title: The river reaches the design discharge often enough
        finding: "The river seldom reaches the design discharge: {adopted_exceedance} of the time, against at least {min_design_exceedance}"
        level: recommendation
        when: plant.operation == "run_of_river"
        check: adopted_exceedance >= min_design_exceedance
        why: Without storage, a waterway and units sized for a rare flow run part-loaded nearly all year.
        advice: Compare the cost and energy of smaller design discharges.
        tags: [flow, economy]
        source: {basis: customary}
        examples:
          - {given: {design_exceedance: 15.3 %}, expect: pass}
          - {given: {design_exceedance: 14.7 %}, expect: advisory}
          - {given: {study_q40: 3.5 m3/s, plant.design_discharge: 3.5 m3/s}, expect: pass}
          - {given: {study_q40: 3.5 m3/s, plant.design_discharge: 3.6 m3/s}, expect: missing}
          - {given: {study_design_exceedance: 10 %}, expect: advisory}
