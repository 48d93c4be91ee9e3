# The power that the flow and head can give.
hydrospec: 1
position: 2020

components:
  plant:
    inputs:
      efficiency:
        title: Overall efficiency at the design discharge
        symbol: η_o
        unit: "%"
        above: 0
        at_most: 100
        note: From water to wire. Losses in the waterway are counted in the net head instead.
        default:
          value: 80 %
          source: {ref: ninikas, clause: Available power, basis: read}
        usual:
          from:
            cases:
              - {when: "known(installed_capacity) and installed_capacity >= 1[MW]", value: 72 %}
              - {value: 40 %}
          to: 95 %
          source: {basis: customary}

    parameters:
      max_efficiency:
        title: Highest credible efficiency
        symbol: η_max
        unit: "%"
        value: 97 %
        source: {basis: customary, note: The best large turbines at their shaft; small sets reach far less.}

    quantities:
      gross_power:
        title: Power of the water through the gross head
        symbol: P_g
        unit: MW
        formula: water_density * g * design_discharge * gross_head
        source: {ref: ceng, clause: "2.1", basis: read}
      hydraulic_power:
        title: Hydraulic power at the turbines
        symbol: P_w
        unit: MW
        formula: water_density * g * design_discharge * net_head
        source: {ref: ceng, clause: "2.1", basis: read}
      design_power:
        title: Output at the design discharge
        symbol: P_d
        unit: MW
        formula: efficiency * hydraulic_power
        source:
          ref: ninikas
          clause: Available power
          basis: read
          note: Its worked example takes the gross head for the net head.

    rules:
      plant.power-possible:
        title: Capacity is possible from the flow and head
        finding: The flow and head cannot give the installed capacity
        level: requirement
        check: >-
          Max(duty_capacity, design_power) <= max_efficiency * hydraulic_power
          and duty_capacity <= max_efficiency * gross_power
        why: A plant cannot deliver more power than its water brings, less the losses of the best machines.
        advice: Work the power from the net head, not the gross, with an efficiency that a maker will guarantee.
        tags: [consistency, power]
        source: {ref: ceng, clause: "2.3", basis: read, note: The highest efficiency is customary.}
        examples:
          - given: {design_discharge: 4.12 m3/s, gross_head: 271.56 m, net_head: 260.56 m, installed_capacity: 9 MW}
            expect: pass
            values: {hydraulic_power: 10.53 MW}
          - title: The lecture's 94 176 kW, worked from the gross head
            given: {design_discharge: 100 m3/s, net_head: 85 m, installed_capacity: 94176 kW}
            expect: fail
            values: {design_power: 66708 kW}
          - title: Too much even before the net head is known
            given: {design_discharge: 5 m3/s, gross_head: 100 m, installed_capacity: 4.9 MW}
            expect: fail
          - given: {design_discharge: 10 m3/s, gross_head: 105 m, net_head: 100 m, installed_capacity: 9.4 MW}
            expect: pass

      plant.design-power:
        title: Capacity matches the output at the stated efficiency
        finding: "The capacity does not match the output at the stated efficiency: {duty_capacity} against {design_power}"
        level: recommendation
        when: given(efficiency)
        check: Abs(duty_capacity - design_power) <= rating_tolerance * duty_capacity
        why: Capacity that the design discharge cannot load stands idle, and too little wastes the waterway.
        advice: Match the rating to the output, or say whether it is an overload or a shaft rating.
        tags: [power, economy]
        source: {ref: das, clause: "Chapter III, 3", basis: read, note: The tolerance is customary.}
        examples:
          - given: {design_discharge: 4.12 m3/s, net_head: 260.56 m, efficiency: 85 %, installed_capacity: 9 MW}
            expect: pass
            values: {design_power: 8951.44 kW}
          - given: {design_discharge: 4.12 m3/s, net_head: 260.56 m, efficiency: 85 %, installed_capacity: 10 MW}
            expect: advisory
