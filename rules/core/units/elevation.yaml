# Where the runner stands: its level, its height above the tailwater, and the lie of its shaft.
hydrospec: 1
position: 11013

components:
  units:
    inputs:
      elevation:
        title: Level of the machine axis
        symbol: z_u
        unit: m
        is_level: true
        design: true
        note: >-
          Of a horizontal shaft, or of the runner on a vertical one. If it is the level of the distributor, which lies
          above the runner, give the setting too.
        default:
          cases:
            - {when: given(powerhouse.axis_level), formula: powerhouse.axis_level}
            - when: given(setting) and known(plant.tailwater_level)
              formula: plant.tailwater_level + submitted(setting)
            - formula: submitted(elevation)
        usual:
          from: plant.tailwater_level + deepest_usual_setting
          to: plant.tailwater_level + highest_usual_setting
          given_only: true
          source: {basis: customary}
      setting:
        title: Height of the runner above the lowest tailwater
        symbol: Y_s
        unit: m
        is_level: true
        design: true
        note: >-
          To the bottom of a Francis runner or the centreline of a propeller; on a horizontal shaft, to the axis.
          Negative where the runner is below tailwater. Needed for reaction turbines only.
        default:
          cases:
            - {when: given(elevation), formula: submitted(elevation) - plant.tailwater_level}
            - {when: given(powerhouse.axis_level), formula: powerhouse.axis_level - plant.tailwater_level}
            - formula: submitted(setting)
        usual: {from: deepest_usual_setting, to: highest_usual_setting, given_only: true, source: {basis: customary}}
      shaft:
        title: Orientation of the shaft
        former_titles: [Lie of the shaft]
        choices: [vertical, horizontal]
        note: An inclined shaft counts as horizontal.
        default:
          cases:
            - {when: tubular, value: horizontal}
            - {value: vertical}
        usual: {choices: [vertical, horizontal], source: {basis: customary}}

    parameters:
      axis_tolerance:
        title: Allowed difference between two figures for the height of the axis
        symbol: δ_z
        unit: m
        value: 0.1 m
        source: {basis: customary}
      max_distributor_share:
        title: Maximum height of the distributor above the runner, as a share of the runner's diameter
        symbol: k_z
        value: 0.6
        source: {basis: customary, note: "CENG 5604, 4.5, gives 0.41 as usual for a propeller, and less for a Francis."}
      small_runner:
        title: Diameter up to which a Francis shaft is taken as vertical unless it is given
        symbol: D_s
        unit: m
        value: 1.5 m
        source: {basis: customary}
      min_diameter_share:
        title: Lowest credible diameter of an axial runner, as a share of the estimate
        symbol: k_D
        unit: "%"
        value: 65 %
        source: {basis: customary}

    quantities:
      tubular:
        title: Is a bulb or pit turbine
        formula: turbine in ("bulb", "pit")
      axis_is_given:
        internal: true
        title: The level of its axis is given, for the unit or for the powerhouse
        formula: given(elevation) or given(powerhouse.axis_level)
      deepest_usual_setting:
        internal: true
        title: Deepest setting of existing plants
        unit: m
        cases:
          - {when: known(reaction) and not reaction, value: 0 m}
          - {when: known(deepest_setting), formula: 0.8 * deepest_setting}
          - {value: -120 m}
        source: {basis: customary}
      highest_usual_setting:
        internal: true
        title: Highest setting of existing plants
        unit: m
        cases:
          - {when: known(reaction) and reaction, value: 8 m}
          - {value: 25 m}
        source: {basis: customary}
      blade_rise:
        title: Height of the top of the blades above the setting
        symbol: Δy
        unit: m
        note: On a horizontal shaft the pressure is least at the top of the runner.
        formula: Piecewise((runner_diameter / 2, tubular or shaft == "horizontal"), (0[m], True))
        source: {basis: customary}
      shaft_in_doubt:
        title: Its shaft may lie either way, and that matters
        formula: >-
          not tubular and not given(shaft)
          and (axial or (reaction and known(runner_diameter) and runner_diameter > small_runner))
      cautious_blade_rise:
        title: Height of the blades above the setting, with a shaft in doubt taken as horizontal
        symbol: Δy_hi
        unit: m
        formula: Piecewise((runner_diameter / 2, shaft_in_doubt), (blade_rise, True))
      confirmed_blade_rise:
        title: Height of the blades above the setting, once the shaft is known
        symbol: Δy_c
        unit: m
        formula: Piecewise((0[m], shaft_in_doubt and submitted(shaft) == "vertical"), (blade_rise, True))
      axis_height:
        title: Height of the axis above the lowest tailwater
        symbol: Y_a
        unit: m
        is_level: true
        formula: elevation - plant.tailwater_level
      setting_doubt:
        title: Height by which the runner may stand higher above the lowest tailwater
        symbol: δ_Y
        unit: m
        note: The setting is worked from the unit's level, and the tailwater only from the gross head.
        formula: Piecewise((plant.tailwater_doubt, axis_is_given and not given(setting)), (0[m], True))
      wheel_height:
        title: Height of the wheel above the lowest tailwater
        symbol: Y_w
        unit: m
        is_level: true
        note: The gross head may end at the jets, so a wheel near that level waits for the tailwater.
        cases:
          - {when: "-setting_doubt < setting <= 0[m]", formula: elevation - submitted(plant.tailwater_level)}
          - formula: setting
      greatest_clearance:
        title: Height of the axis above the highest tailwater
        symbol: Y_c,max
        unit: m
        is_level: true
        cases:
          - when: given(plant.highest_tailwater_level) and axis_is_given
            formula: elevation - plant.highest_tailwater_level
          - {when: given(plant.highest_tailwater_level), formula: setting - plant.tailwater_rise}
          - formula: setting + setting_doubt
      distributor_height:
        title: Height of the distributor above the lowest tailwater
        symbol: Y_t
        unit: m
        is_level: true
        cases:
          - {when: runner_type == "francis", formula: setting + 0.025 * runner_diameter * specific_speed^0.34}
          - {when: axial, formula: setting + 0.41 * runner_diameter}
        valid: reaction
        source: {ref: ceng, clause: "4.5", basis: read}

    rules:
      turbine.elevation:
        title: The setting agrees with the level of the axis
        finding: "The setting does not agree with the level of the axis: {setting} against {axis_height}"
        level: requirement
        when: axis_is_given and given(setting)
        check: >-
          setting <= axis_height + axis_tolerance + plant.tailwater_doubt and (setting >= axis_height - axis_tolerance
          or (not tubular and shaft == "vertical" and setting >= axis_height - max_distributor_share * runner_diameter))
        why: Cavitation is checked on the setting and the powerhouse is built to the level, so both must be true.
        advice: Measure the setting from the lowest tailwater, or leave it out so that it is worked from the level.
        source: {basis: customary}
        tags: [consistency, cavitation, levels]
        examples:
          - {given: {turbine: bulb, elevation: 96 m, plant.tailwater_level: 100 m, setting: -4.098 m}, expect: pass}
          - {given: {turbine: bulb, elevation: 96 m, plant.tailwater_level: 100 m, setting: -4.102 m}, expect: fail}
          - given: {turbine: kaplan, runner_diameter: 2 m, elevation: 1 m, plant.tailwater_level: 0 m, setting: -0.18 m}
            expect: pass
          - given: {turbine: kaplan, runner_diameter: 2 m, elevation: 1 m, plant.tailwater_level: 0 m, setting: -0.22 m}
            expect: fail

      turbine.runner-size:
        title: The diameter of an axial runner is credible
        finding: "The runner is too small to be credible: {runner_diameter} against an estimate of {estimated_diameter}"
        level: requirement
        when: given(runner_diameter) and axial
        check: runner_diameter >= min_diameter_share * estimated_diameter
        why: A much smaller runner could not pass the flow, and it would understate the height of the blades.
        advice: Give the diameter over the blade tips, not that of the hub or the radius.
        source: {basis: customary}
        tags: [consistency, cavitation]
        examples:
          - {given: {turbine: bulb, estimated_diameter: 4 m, runner_diameter: 2.65 m}, expect: pass}
          - {given: {turbine: bulb, estimated_diameter: 4 m, runner_diameter: 2.55 m}, expect: fail}

      turbine.impulse-setting:
        title: An impulse turbine stands above the tailwater
        finding: "The impulse turbine does not clear the tailwater: its clearance is {wheel_height}"
        level: requirement
        when: (given(setting) or axis_is_given) and not reaction
        check: wheel_height > 0[m]
        why: >-
          An impulse wheel must turn in air. If it is set at or below the tailwater, either it is drowned or its type
          is wrongly stated.
        advice: Raise the unit, or correct its type or its level.
        source: {basis: customary}
        tags: [consistency, setting]
        examples:
          - {given: {turbine: pelton, elevation: 1198 m, plant.tailwater_level: 1195 m}, expect: pass}
          - {given: {turbine: pelton, elevation: 1195 m, plant.tailwater_level: 1195 m}, expect: fail}
          - {given: {turbine: crossflow, setting: -3 m}, expect: fail}

      pelton.clearance-agrees:
        title: The wheel's clearance agrees with the level of its axis
        finding: "The wheel's clearance is more than the level of its axis allows: {tailwater_clearance} against {greatest_clearance}"
        level: requirement
        when: (given(setting) or axis_is_given) and given(tailwater_clearance) and not reaction
        check: tailwater_clearance <= greatest_clearance + axis_tolerance
        why: The lowest point of a wheel cannot stand higher above the water than its axis does.
        advice: Measure the clearance from the highest tailwater, or leave it out so that it is worked from the level.
        source: {basis: customary}
        tags: [consistency, setting]
        examples:
          - {given: {turbine: pelton, setting: 3 m, tailwater_clearance: 2 m}, expect: pass}
          - given: {turbine: pelton, setting: 3 m, tailwater_clearance: 2 m, plant.tailwater_level: 100 m,
                    plant.highest_tailwater_level: 102 m}
            expect: fail
