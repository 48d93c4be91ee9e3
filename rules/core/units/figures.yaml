# Drawings of a unit.
hydrospec: 1
position: 11090

components:
  units:
    figures:
      application_chart:
        title: Turbine on its application chart
        note: The fields are the ranges of head and specific speed that the rules apply.
        x: {title: "Specific speed in rpm, kW and m (for each jet of a Pelton)", log: true}
        y: {title: Net head, unit: m, log: true}
        series:
          - draw: polygon
            over: turbine
            when: turbine in ("pelton", "francis", "kaplan")
            label: "{id}"
            colour: grey
            points:
              - &slow_low [min_specific_speed, min_head]
              - &fast_low [max_specific_speed, min_head]
              - &fast_high [max_specific_speed, max_head]
              - &slow_high [min_specific_speed, max_head]
          - {draw: line, title: "Range for this type of turbine", when: 'turbine not in ("turgo", "crossflow")',
             colour: blue, weight: heavy, points: [*slow_low, *fast_low, *fast_high, *slow_high, *slow_low]}
          - {draw: dimension, title: "Range of head for this type of turbine", when: 'turbine in ("turgo", "crossflow")',
             colour: blue, points: [[specific_speed, min_head], [specific_speed, max_head]]}
          - {draw: points, title: "This unit: {specific_speed} at {net_head}",
             when: turbine != "pelton", x: specific_speed, y: net_head, weight: heavy}
          - {draw: points, title: "This unit: {jet_specific_speed} at {net_head} (jets: {jets})",
             when: turbine == "pelton" and given(jets), x: jet_specific_speed, y: net_head, weight: heavy}
          - {draw: line, title: "This unit, at {net_head}, from {max_jets} jets to 1: their number is not given",
             when: turbine == "pelton" and not given(jets), weight: heavy, dash: dotted,
             points: [[specific_speed / sqrt(max_jets), net_head], [specific_speed, net_head]]}
        marks:
          - rules: [turbine.head-range, turbine.specific-speed, pelton.specific-speed]
            x: Piecewise((jet_specific_speed, turbine == "pelton"), (specific_speed, True))
            y: net_head

      setting:
        title: Runner setting against tailwater
        note: Only the heights are to scale.
        when: reaction
        x: &across {includes: [0, 10]}
        y: {title: Height above lowest tailwater, unit: m, includes: [1 m]}
        series:
          - {draw: fill, title: Below the tailwater, points: &tailwater [[0, 0 m], [10, 0 m]], colour: blue}
          - {draw: level, title: Lowest tailwater, y: 0 m, colour: blue}
          - {draw: level, title: Highest setting by Thoma, y: max_setting, dash: dashed, optional: true}
          - {draw: level, title: Highest tabulated setting, y: table_setting, when: not given(critical_sigma), colour: grey,
             dash: dotted, optional: true}
          - {draw: level, title: Highest usual setting, y: siervo_setting, colour: green, dash: dash_dot, optional: true}
          - {draw: line, title: Bottom of the runner, when: 'not axial and shaft == "vertical"',
             points: &runner [[3, setting], [7, setting]], weight: heavy}
          - {draw: line, title: Centreline of the runner, when: 'axial or shaft == "horizontal"',
             points: *runner, weight: heavy}
          - {draw: dimension, label: "Setting {setting}", points: [[3.5, 0 m], [3.5, setting]]}
        marks:
          - {rules: [turbine.thoma-setting, turbine.highest-head-setting, turbine.tabulated-setting,
                     turbine.usual-setting], x: 6, y: setting}
          - {rules: [turbine.sigma-credible], x: 8.5, y: max_setting}

      wheel_clearance:
        title: Runner setting against tailwater
        note: Only the heights are to scale.
        when: turbine in ("pelton", "turgo")
        x: *across
        y: {title: Height above highest tailwater, unit: m, includes: [-0.5 m]}
        series:
          - {draw: fill, title: Below the tailwater, points: *tailwater, colour: blue}
          - {draw: level, title: Highest tailwater, y: 0 m, colour: blue}
          - {draw: level, title: Recommended clearance, y: min_tailwater_clearance, dash: dashed}
          - {draw: line, title: Underside of the runner, points: [[3, tailwater_clearance], [7, tailwater_clearance]],
             weight: heavy}
          - {draw: dimension, label: "Clearance {tailwater_clearance}", points: [[3.5, 0 m], [3.5, tailwater_clearance]]}
        marks:
          - {rules: [pelton.above-tailwater, pelton.tailwater-clearance], x: 6, y: tailwater_clearance}
