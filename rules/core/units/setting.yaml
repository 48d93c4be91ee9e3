# The setting of a reaction turbine against cavitation, at the rated head and at the highest.
hydrospec: 1
position: 11017

components:
  units:
    quantities:
      max_setting:
        title: Highest setting free of cavitation
        symbol: Y_s,max
        unit: m
        is_level: true
        formula: plant.barometric_head - critical_sigma * net_head - blade_rise
        valid: reaction
        source: {ref: ceng, clause: "4.5", basis: read}
      sure_setting:
        title: Highest setting that passes on cautious figures
        symbol: Y_s,1
        unit: m
        is_level: true
        formula: plant.barometric_head - cautious_sigma * net_head - cautious_blade_rise
        valid: reaction
      utmost_setting:
        title: Highest setting that any estimate allows
        symbol: Y_s,2
        unit: m
        is_level: true
        formula: plant.barometric_head - least_sigma * net_head - blade_rise
        valid: reaction
      allowed_setting:
        title: Highest allowed setting
        symbol: Y_s,a
        unit: m
        is_level: true
        note: It passes on cautious figures and fails on lenient ones. Between them the true figures are asked for.
        cases:
          - {when: setting > utmost_setting, formula: utmost_setting}
          - {when: known(sure_setting) and setting + setting_doubt <= sure_setting, formula: sure_setting}
          - when: setting_doubt > 0[m] and known(sure_setting) and setting <= sure_setting
            formula: sure_setting + submitted(plant.tailwater_level) - plant.tailwater_level
          - when: shaft_in_doubt and known(sure_setting) and setting <= sure_setting + cautious_blade_rise
            formula: sure_setting + cautious_blade_rise - confirmed_blade_rise
          - formula: plant.barometric_head - submitted(critical_sigma) * net_head - confirmed_blade_rise
        valid: reaction
      sure_high_setting:
        title: Highest setting that passes on cautious figures, at the highest head
        symbol: Y_h,1
        unit: m
        is_level: true
        formula: plant.barometric_head - cautious_sigma * highest_head - cautious_blade_rise
        valid: reaction
      utmost_high_setting:
        title: Highest setting that any estimate allows, at the highest head
        symbol: Y_h,2
        unit: m
        is_level: true
        formula: >-
          plant.barometric_head - blade_rise
          - least_sigma * Piecewise((highest_head, given(highest_head)), (least_highest_head, True))
        valid: reaction
      allowed_high_setting:
        title: Highest allowed setting, at the highest head
        symbol: Y_h,a
        unit: m
        is_level: true
        note: It passes on cautious figures and fails on lenient ones. Between them the true figures are asked for.
        cases:
          - {when: setting > utmost_high_setting, formula: utmost_high_setting}
          - {when: known(sure_high_setting) and setting + setting_doubt <= sure_high_setting, formula: sure_high_setting}
          - when: setting_doubt > 0[m] and known(sure_high_setting) and setting <= sure_high_setting
            formula: sure_high_setting + submitted(plant.tailwater_level) - plant.tailwater_level
          - when: shaft_in_doubt and known(sure_high_setting) and setting <= sure_high_setting + cautious_blade_rise
            formula: sure_high_setting + cautious_blade_rise - confirmed_blade_rise
          - formula: plant.barometric_head - submitted(critical_sigma) * submitted(highest_head) - confirmed_blade_rise
        valid: reaction
      table_setting:
        title: Highest setting by the tabulated sigma
        symbol: Y_s,t
        unit: m
        is_level: true
        formula: plant.barometric_head - table_sigma * net_head - blade_rise
        source: {ref: ceng, clause: "4.5", basis: read}
      siervo_setting:
        title: Usual setting of existing plants
        symbol: Y_s,S
        unit: m
        is_level: true
        formula: plant.barometric_head - siervo_sigma * net_head - blade_rise
        valid: min_flow_specific_speed <= flow_specific_speed <= max_flow_specific_speed
        source: {basis: customary}

    rules:
      turbine.thoma-setting:
        title: Runner setting against cavitation
        finding: The runner is set too high to avoid cavitation
        level: requirement
        when: reaction
        check: setting <= allowed_setting
        why: >-
          Set too high, the runner's outlet falls to vapour pressure. The bubbles collapse on the blades, pit them,
          shake the unit and cut its output.
        advice: Lower the runner, raise the lowest tailwater, choose a slower speed, or give the maker's sigma.
        source: {ref: ceng, clause: "4.5", basis: read}
        tags: [cavitation]
        examples:
          - given: {turbine: francis, rated_power: 9200 kW, net_head: 170 m, speed: 750 rpm, setting: -2.5 m,
                    discharge: 6 m3/s, plant.barometric_head: 8.5 m}
            expect: pass
            values: {specific_speed: 117.19, critical_sigma: 0.05933, max_setting: -1.586 m}
          - title: Without the discharge only one of the two fits can be worked
            given: {turbine: francis, rated_power: 9200 kW, net_head: 170 m, speed: 750 rpm, setting: -2.5 m,
                    plant.barometric_head: 8.5 m}
            expect: missing
          - given: {turbine: kaplan, rated_power: 2000 kW, net_head: 11.3 m, speed: 250 rpm, setting: 2 m,
                    plant.barometric_head: 9.85 m}
            expect: fail
            values: {critical_sigma: 0.7229, max_setting: 1.681 m}
          - title: Beyond the range of the estimate, the maker's sigma is asked for
            given: {turbine: francis, specific_speed: 500, net_head: 20 m, setting: -20 m, plant.barometric_head: 10 m}
            expect: missing
          - {given: {turbine: pelton}, expect: not_applicable}
          - given: {turbine: francis, critical_sigma: 0.1, net_head: 100 m, setting: 0 m, plant.altitude: 0 m}
            expect: pass
            values: {max_setting: 0.090 m}
          - title: Between the estimates, 0.7229 and 0.6290
            given: {turbine: kaplan, shaft: vertical, rated_power: 2000 kW, net_head: 11.3 m, discharge: 20 m3/s,
                    speed: 250 rpm, setting: 2 m, plant.barometric_head: 9.85 m}
            expect: missing
            values: {sure_setting: 1.681 m, utmost_setting: 2.742 m}
          - given: {turbine: francis, critical_sigma: 0.1, net_head: 100 m, setting: -0.1 m, runner_diameter: 1.48 m,
                    plant.barometric_head: 10 m}
            expect: pass
          - title: A large Francis runner that holds only on a vertical shaft
            given: {turbine: francis, critical_sigma: 0.1, net_head: 100 m, setting: -0.1 m, runner_diameter: 1.52 m,
                    plant.barometric_head: 10 m}
            expect: missing
          - title: A bulb unit, whose blades reach 1.9 m above its axis
            given: {turbine: bulb, rated_power: 7200 kW, net_head: 8 m, speed: 125 rpm, runner_diameter: 3.8 m,
                    discharge: 100 m3/s, setting: -4.8 m, plant.altitude: 100 m}
            expect: pass
            values: {max_setting: -4.74 m}

      turbine.highest-head-setting:
        title: Runner setting against cavitation at the highest head
        finding: The runner is set too high to avoid cavitation at the highest head
        level: requirement
        when: reaction
        check: setting <= allowed_high_setting
        why: The depth that a runner needs grows with the head, and the highest head comes with the lowest tailwater.
        advice: Lower the runner, or give the maker's sigma and the highest head at which the unit runs at full load.
        source: {ref: ceng, clause: "4.5", basis: read, note: Taking the same sigma at the highest head is customary.}
        tags: [cavitation]
        examples:
          - given: {turbine: francis, critical_sigma: 0.1, net_head: 100 m, highest_head: 120 m, setting: -2.05 m,
                    plant.barometric_head: 10 m}
            expect: pass
            values: {sure_high_setting: -2.00 m}
          - given: {turbine: francis, critical_sigma: 0.1, net_head: 100 m, highest_head: 120 m, setting: -1.95 m,
                    plant.barometric_head: 10 m}
            expect: fail
          - title: It fails only if the unit gets the whole gross head
            given: {turbine: francis, critical_sigma: 0.1, net_head: 100 m, plant.gross_head: 110 m, setting: -0.5 m,
                    plant.barometric_head: 10 m}
            expect: missing

      turbine.tabulated-setting:
        title: Runner setting by the tabulated sigma
        finding: The runner is set too high for the tabulated cavitation coefficient
        level: recommendation
        when: reaction and not given(critical_sigma)
        check: setting <= table_setting
        why: >-
          The source's table of test results mostly asks for a deeper setting than the formula fitted to it. Until the
          maker gives a sigma, the difference is a risk to the depth of the powerhouse.
        advice: Allow for the deeper setting, or obtain the maker's sigma.
        source: {ref: ceng, clause: "4.5", basis: read}
        tags: [cavitation]
        examples:
          - given: {turbine: francis, specific_speed: 117.19, net_head: 170 m, setting: -3 m,
                    plant.barometric_head: 8.5 m}
            expect: pass
            values: {table_sigma: 0.06719, table_setting: -2.92 m}
          - given: {turbine: kaplan, specific_speed: 539.64, net_head: 11.3 m, setting: 1.5 m,
                    plant.barometric_head: 9.85 m}
            expect: advisory
            values: {table_sigma: 0.7708}
          - given: {turbine: francis, specific_speed: 262.5, table_setting: 0 m, setting: 0 m}
            expect: pass
            values: {table_sigma: 0.315}
          - given: {turbine: francis, specific_speed: 375, table_setting: 0 m, setting: 0 m}
            expect: pass
            values: {table_sigma: 0.640}
          - given: {turbine: propeller, specific_speed: 825, table_setting: 0 m, setting: 0 m}
            expect: pass
            values: {table_sigma: 2.50}

      turbine.usual-setting:
        title: Runner setting against that of existing plants
        finding: The runner is set higher than in comparable plants
        level: recommendation
        when: reaction
        check: setting <= siervo_setting
        why: >-
          Plants are built with a margin below the setting at which cavitation starts. This comparison rests on the
          discharge, so it is independent of the rating and of the maker's sigma.
        advice: Lower the runner, or ask the maker for a guarantee against pitting at this setting.
        source: {basis: customary, note: De Siervo's fits as commonly quoted from the ESHA guide of 2004.}
        tags: [cavitation]
        examples:
          - given: {turbine: kaplan, speed: 250 rpm, discharge: 20 m3/s, net_head: 11.3 m, setting: 1 m,
                    plant.barometric_head: 9.85 m}
            expect: pass
            values: {siervo_sigma: 0.6290, siervo_setting: 2.742 m}
          - given: {turbine: francis, speed: 750 rpm, discharge: 6 m3/s, net_head: 170 m, setting: -1.8 m,
                    plant.barometric_head: 8.5 m}
            expect: advisory
            values: {siervo_setting: -2.03 m}
