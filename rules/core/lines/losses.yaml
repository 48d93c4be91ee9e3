# Voltage drop and power lost along the line.
hydrospec: 1
position: 15015

components:
  lines:
    inputs:
      reactance:
        title: Reactance of one phase
        symbol: x
        unit: ohm/km
        above: 0
        default: 0.4 ohm/km
        source: {basis: customary}
        usual: {from: plant.least_line_reactance, to: plant.greatest_line_reactance, source: {basis: customary}}

    parameters:
      warm_resistance_factor:
        title: Rise in resistance from 20 °C to a working 70 °C
        symbol: k_θ
        value: 1.2
        source: {basis: customary}
      max_voltage_drop:
        title: Maximum voltage drop
        symbol: ΔU_max
        unit: "%"
        value: 5 %
        source: {basis: customary}
      max_power_loss:
        title: Maximum loss at the highest load
        symbol: p_max
        unit: "%"
        value: 4 %
        source: {basis: customary}

    quantities:
      resistance:
        title: Resistance of one phase at working temperature
        symbol: r
        unit: ohm/km
        formula: warm_resistance_factor * resistivity / conductor_area
      voltage_drop:
        title: Voltage drop at the highest load
        symbol: ΔU
        unit: "%"
        formula: >-
          sqrt(3) * current * length * (resistance * power_factor + reactance * sqrt(1 - power_factor^2)) / voltage
        valid: length <= 80[km]
        note: For a short line, whose capacitance can be left out.
        source: {basis: customary}
      power_loss:
        title: Share of the power lost at the highest load
        symbol: p_L
        unit: "%"
        formula: 3 * circuits * current^2 * resistance * length / (load * power_factor)

    rules:
      line.voltage-drop:
        title: Voltage drop along the line
        finding: The voltage drop along the line is too high
        level: recommendation
        check: voltage_drop <= max_voltage_drop
        why: The plant must run above the grid's voltage by this much, and soon reaches the limit of its taps.
        advice: Use a higher voltage, a larger conductor or a second circuit.
        source: {basis: customary}
        tags: [electrical]
        examples:
          - given: {load: 5625 kVA, voltage: 33 kV, length: 20.5 km, power_factor: 0.8, resistance: 0.28 ohm/km}
            expect: pass
            values: {voltage_drop: 4.913 %}
          - given: {load: 5625 kVA, voltage: 33 kV, length: 21.2 km, power_factor: 0.8, resistance: 0.28 ohm/km}
            expect: advisory

      line.power-loss:
        title: Power lost in the line
        finding: The power loss in the line is too high
        level: recommendation
        check: power_loss <= max_power_loss
        why: What the line loses is generated but never sold.
        advice: Use a larger conductor or a higher voltage.
        source: {basis: customary}
        tags: [electrical, efficiency]
        examples:
          - given: {load: 5625 kVA, voltage: 33 kV, length: 18 km, power_factor: 0.8, conductor: aluminium,
                    conductor_area: 100 mm2}
            expect: pass
            values: {resistance: 0.3396 ohm/km, power_loss: 3.947 %}
          - given: {load: 5625 kVA, voltage: 33 kV, length: 16 km, power_factor: 0.8, conductor: aluminium_alloy,
                    conductor_area: 100 mm2}
            expect: advisory
            values: {resistance: 0.3936 ohm/km, power_loss: 4.066 %}
