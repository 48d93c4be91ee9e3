# Efficiency, and the range of flows.
hydrospec: 1
position: 11020

components:
  units:
    inputs:
      minimum_discharge:
        title: Lowest discharge at which the unit runs
        symbol: Q_lo
        unit: m3/s
        above: 0
        design: true
        usual: {from: 0.04 * discharge, to: 0.85 * discharge, given_only: true, source: {basis: customary}}
      best_discharge:
        title: Discharge at best efficiency
        symbol: Q_opt
        unit: m3/s
        above: 0
        default: discharge
        usual: {from: 0.6 * discharge, to: 1.05 * discharge, source: {basis: customary}}

    parameters:
      max_efficiency:
        title: Highest efficiency that a turbine of the type can reach
        symbol: η_max
        unit: "%"
        by: runner_type
        value: {pelton: 94 %, turgo: 92 %, crossflow: 90 %, francis: 97 %, kaplan: 96 %, propeller: 96 %}
        source: {basis: customary}
      min_efficiency:
        title: Lowest credible efficiency at rated flow
        symbol: η_min
        unit: "%"
        cases:
          - {when: "reaction and rated_power >= 1[MW]", value: 75 %}
          - {when: "reaction and rated_power >= 100[kW]", value: 65 %}
          - {value: 50 %}
        source: {basis: customary}
      efficiency_allowance:
        title: Allowance over the typical peak efficiency
        symbol: Δη
        unit: "%"
        value: 3 %
        source: {basis: customary}
      large_pelton_efficiency:
        title: Highest usual efficiency of a Pelton turbine of 1 MW or more
        symbol: η_P
        unit: "%"
        value: 92 %
        note: The typical efficiency is not used for these, because its fit falls as the jet grows.
        source: {basis: customary}
      maker_coefficient:
        title: Coefficient for the quality of manufacture
        symbol: R_m
        value: 4.5
        source: {ref: retscreen, basis: reported, via: hydrogenerate}
      min_flow_ratio:
        title: Lowest working flow, as a share of that at best efficiency
        symbol: q_lo
        unit: "%"
        by: runner_type
        value:
          pelton: {value: 10 %, source: {basis: customary}}
          turgo: {value: 10 %, source: {basis: customary}}
          crossflow: 20 %
          francis: 50 %
          kaplan: 25 %
          propeller: 75 %
        source: {ref: ceng, clause: "3.1, 3.2", basis: read}
      max_flow_ratio:
        title: Highest working flow, as a share of that at best efficiency
        symbol: q_hi
        unit: "%"
        by: runner_type
        value: {francis: 115 %, kaplan: 125 %, propeller: 100 %}
        source: {ref: ceng, clause: "3.2", basis: read}

    quantities:
      water_power:
        title: Hydraulic power at the turbine
        symbol: P_w
        unit: kW
        formula: water_density * g * discharge * net_head
        source: {ref: ceng, clause: "2.1", basis: read}
      efficiency:
        title: Turbine efficiency implied by the rating
        symbol: η
        unit: "%"
        formula: rated_power / water_power
      confirmed_efficiency:
        title: That efficiency, on the unit's own discharge where it seems too low
        symbol: η_c
        unit: "%"
        note: The plant's design discharge may hold water that the units do not take.
        cases:
          - when: known(discharge) and not given(discharge) and efficiency < min_efficiency
            formula: efficiency * discharge / submitted(discharge)
          - formula: efficiency
      typical_diameter:
        title: Runner size for the efficiency estimate
        symbol: d_R
        unit: m
        cases:
          - when: reaction and discharge < 17.89[m3/s]   # where the first form reaches 1.8 m
            formula: 0.46 * discharge^0.473
            empirical: {discharge: m3/s}
          - when: reaction
            formula: 0.41 * discharge^0.473
            empirical: {discharge: m3/s}
          - formula: 49.4 * jets^0.02 / (31 * sqrt(discharge / jets))
            empirical: {discharge: m3/s}
        valid: turbine != "crossflow"
        source: {ref: retscreen, basis: reported, via: hydrogenerate}
      typical_specific_speed:
        title: Specific speed for the efficiency estimate (rpm, m³/s, m)
        symbol: n_q
        cases:
          - {when: runner_type == "francis", formula: 600 / sqrt(net_head), empirical: {net_head: m}}
          - {when: axial, formula: 800 / sqrt(net_head), empirical: {net_head: m}}
        source: {ref: retscreen, basis: reported, via: hydrogenerate}
      model_loss:
        title: Losses of a small runner of that specific speed
        symbol: e_0
        cases:
          - {when: runner_type == "francis", formula: 0.081 + ((typical_specific_speed - 56) / 256)^2}
          - {when: axial, formula: 0.095 + ((typical_specific_speed - 170) / 700)^2}
        source: {ref: retscreen, basis: reported, via: hydrogenerate}
      peak_efficiency:
        title: Typical peak efficiency
        symbol: η_p
        unit: "%"
        cases:
          - when: reaction
            formula: 0.9695 + 0.005 * maker_coefficient - 0.789 * model_loss * (1[m] / typical_diameter)^0.2
          - when: turbine == "pelton"
            formula: 0.864 * (typical_diameter / 1[m])^0.04
          - when: turbine == "turgo"
            formula: 0.864 * (typical_diameter / 1[m])^0.04 - 0.03
          - value: 79 %
        # The fit for impulse wheels grows without limit as the jet shrinks.
        valid: reaction or turbine == "crossflow" or typical_diameter <= 5[m]
        source: {ref: retscreen, basis: reported, via: hydrogenerate}
      highest_usual_efficiency:
        title: Highest efficiency that needs no special proof
        symbol: η_usual
        unit: "%"
        cases:
          - {when: 'turbine == "pelton" and rated_power >= 1[MW]', formula: large_pelton_efficiency}
          - {formula: peak_efficiency + efficiency_allowance}
      lowest_working_flow:
        title: Lowest flow in the turbine's working range
        symbol: Q_w,min
        unit: m3/s
        formula: min_flow_ratio * best_discharge
      highest_working_flow:
        title: Highest flow in the turbine's working range
        symbol: Q_w,max
        unit: m3/s
        formula: max_flow_ratio * best_discharge
        valid: reaction

    rules:
      turbine.power-possible:
        title: Rated power agrees with the flow and head
        finding: "The rated power does not agree with the flow and head: it implies an efficiency of {efficiency}"
        level: requirement
        check: min_efficiency <= confirmed_efficiency and efficiency <= max_efficiency
        why: >-
          A turbine cannot give more power than the water brings, less its losses. A rating far below that is a slip,
          and it would understate the specific speed, the depth of setting and the size of the electrical plant.
        advice: Check that the power and the discharge are both those of one unit, and that the head is the net head.
        source: {basis: customary}
        tags: [consistency]
        examples:
          - given: {turbine: francis, rated_power: 9200 kW, discharge: 6 m3/s, net_head: 170 m}
            expect: pass
            values: {efficiency: 91.94 %}
          - {given: {turbine: francis, rated_power: 10500 kW, discharge: 6 m3/s, net_head: 170 m}, expect: fail}
          - title: The plant's discharge given for one of two units
            given: {turbine: pelton, rated_power: 4500 kW, discharge: 4.12 m3/s, net_head: 260.56 m}
            expect: fail
          - {given: {turbine: pelton, efficiency: 93 %}, expect: pass}
          - {given: {turbine: pelton, efficiency: 95 %}, expect: fail}
          - {given: {turbine: turgo, efficiency: 93 %}, expect: fail, values: {max_efficiency: 92 %}}
          - given: {turbine: crossflow, efficiency: 49 %}
            expect: fail
            values: {min_efficiency: 50 %, max_efficiency: 90 %}
          - given: {turbine: francis, rated_power: 1 MW, efficiency: 76 %}
            expect: pass
            values: {min_efficiency: 75 %, max_efficiency: 97 %}
          - given: {turbine: kaplan, rated_power: 100 kW, efficiency: 64 %}
            expect: fail
            values: {min_efficiency: 65 %, max_efficiency: 96 %}
          - given: {turbine: propeller, rated_power: 1 MW, efficiency: 97 %}
            expect: fail
            values: {max_efficiency: 96 %}

      turbine.efficiency-typical:
        title: Rating assumes a usual efficiency
        finding: The rating needs an exceptionally high efficiency
        level: recommendation
        check: efficiency <= highest_usual_efficiency
        why: A rating that needs more than the usual best of its type and size overstates the output and the revenue.
        advice: Ask for the maker's guaranteed efficiency, or lower the rating.
        source: {ref: retscreen, basis: reported, via: hydrogenerate, note: The allowance is customary.}
        tags: [efficiency]
        examples:
          - given: {turbine: francis, rated_power: 9200 kW, discharge: 6 m3/s, net_head: 170 m}
            expect: pass
            values: {peak_efficiency: 92.78 %}
          - given: {turbine: kaplan, rated_power: 2120 kW, discharge: 20 m3/s, net_head: 11.3 m}
            expect: advisory
            values: {peak_efficiency: 91.78 %}
          - {given: {turbine: pelton, rated_power: 41 MW, discharge: 8 m3/s, net_head: 578 m}, expect: pass}
          - {given: {turbine: pelton, rated_power: 41 MW, efficiency: 93 %}, expect: advisory}
          - {given: {turbine: crossflow, efficiency: 81.9 %}, expect: pass}
          - {given: {turbine: crossflow, efficiency: 82.1 %}, expect: advisory}

      turbine.flow-variation-low:
        title: Lowest discharge is within the turbine's working range
        finding: The lowest discharge is outside the turbine's working range
        level: recommendation
        when: given(minimum_discharge)
        check: lowest_working_flow <= minimum_discharge <= discharge
        why: At low flow the efficiency falls away, and a runner with fixed blades sets up surges in the draft tube.
        advice: Stop the unit at a higher flow, or use more units or a type with a wider range.
        source: {ref: ceng, clause: "3.1, 3.2", basis: read}
        tags: [operation]
        examples:
          - given: {turbine: pelton, discharge: 10 m3/s, minimum_discharge: 1 m3/s}
            expect: pass
            values: {lowest_working_flow: 1.00 m3/s}
          - given: {turbine: turgo, discharge: 10 m3/s, minimum_discharge: 0.98 m3/s}
            expect: advisory
            values: {lowest_working_flow: 1.00 m3/s}
          - given: {turbine: crossflow, discharge: 1 m3/s, minimum_discharge: 0.2 m3/s}
            expect: pass
            values: {lowest_working_flow: 0.200 m3/s}
          - given: {turbine: francis, discharge: 6 m3/s, minimum_discharge: 2.9 m3/s}
            expect: advisory
            values: {lowest_working_flow: 3.0 m3/s}
          - given: {turbine: kaplan, discharge: 20 m3/s, minimum_discharge: 5.1 m3/s}
            expect: pass
            values: {lowest_working_flow: 5.0 m3/s}
          - given: {turbine: propeller, discharge: 20 m3/s, minimum_discharge: 15 m3/s}
            expect: pass
            values: {lowest_working_flow: 15.0 m3/s}

      turbine.flow-variation-high:
        title: Rated discharge is within the turbine's working range
        finding: The rated discharge is above the turbine's working range
        level: recommendation
        when: reaction and given(best_discharge)
        check: discharge <= highest_working_flow
        why: Far above its best flow a runner loses efficiency and cavitates.
        advice: Use a larger runner, or lower the rating.
        source: {ref: ceng, clause: "3.2", basis: read}
        tags: [operation]
        examples:
          - {given: {turbine: francis, discharge: 6 m3/s, best_discharge: 5.4 m3/s}, expect: pass}
          - {given: {turbine: francis, discharge: 6 m3/s, best_discharge: 5 m3/s}, expect: advisory}
          - {given: {turbine: kaplan, discharge: 12.3 m3/s, best_discharge: 10 m3/s}, expect: pass}
          - {given: {turbine: kaplan, discharge: 12.7 m3/s, best_discharge: 10 m3/s}, expect: advisory}
          - {given: {turbine: propeller, discharge: 10 m3/s, best_discharge: 10 m3/s}, expect: pass}
          - {given: {turbine: propeller, discharge: 10.2 m3/s, best_discharge: 10 m3/s}, expect: advisory}
