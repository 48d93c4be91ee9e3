# The setting of a pump turbine while it pumps.
hydrospec: 1
position: 11018

components:
  units:
    inputs:
      pump_suction_head:
        title: Net positive suction head that the unit needs as a pump
        symbol: NPSH
        unit: m
        above: 0
        note: Pump turbines only. The maker's figure, at the worst head, with its margin.
        usual: {from: 0.07 * net_head, to: "0.25 * net_head + 20[m]", source: {basis: customary}}
      pump_power:
        title: Maximum power that the unit takes as a pump
        former_titles: [Greatest power that the unit takes as a pump]
        symbol: P_p
        unit: kW
        above: 0
        descriptive: true
        usual: {from: 0.6 * rated_power, to: 1.4 * rated_power, given_only: true, source: {basis: customary}}
      pump_discharge:
        title: Maximum discharge of the unit as a pump
        former_titles: [Greatest discharge of the unit as a pump]
        symbol: Q_p
        unit: m3/s
        above: 0
        descriptive: true
        usual: {from: 0.5 * discharge, to: 1.2 * discharge, given_only: true, source: {basis: customary}}

    quantities:
      pump_setting:
        title: Highest setting free of cavitation while pumping
        symbol: Y_s,p
        unit: m
        is_level: true
        formula: plant.barometric_head - pump_suction_head - blade_rise
        valid: turbine == "pump_turbine"

    rules:
      turbine.pump-setting:
        title: Runner setting against cavitation while pumping
        finding: The runner is set too high to avoid cavitation while pumping
        level: requirement
        when: known(turbine) and turbine == "pump_turbine"
        check: setting <= pump_setting and (setting + setting_doubt <= pump_setting or submitted(setting) <= pump_setting)
        why: A runner needs far more depth as a pump than as a turbine, so pumping sets the depth of the powerhouse.
        advice: Lower the runner, or raise the lowest level of the lower reservoir.
        source: {basis: customary}
        tags: [cavitation]
        examples:
          - given: {turbine: pump_turbine, pump_suction_head: 45 m, plant.barometric_head: 9.7 m, setting: -35.5 m}
            expect: pass
            values: {pump_setting: -35.3 m}
          - given: {turbine: pump_turbine, pump_suction_head: 45 m, plant.barometric_head: 9.7 m, setting: -35 m}
            expect: fail
