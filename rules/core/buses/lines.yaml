# A line's place in the electrical network.
hydrospec: 1
position: 15090

components:
  lines:
    inputs:
      from_bus:
        title: Bus at the plant's end of the line
        refers_to: buses
        note: Not needed where only one bus has its voltage.
      to_bus:
        title: Bus at the far end of the line
        refers_to: buses
        note: Not needed for a line that ends at the grid.

    quantities:
      from_bus_voltage:
        title: Voltage of the bus at the plant's end
        symbol: U_n,from
        unit: kV
        formula: from_bus.voltage
      to_bus_voltage:
        title: Voltage of the bus at the far end
        symbol: U_n,to
        unit: kV
        formula: to_bus.voltage
      stated_reactance:
        title: Reactance of one phase, as submitted
        symbol: x_st
        unit: ohm/km
        formula: submitted(reactance)
        note: Fault currents do not rest on the usual figure.
      cold_resistance:
        title: Resistance of one phase at 20 °C
        symbol: r_cold
        unit: ohm/km
        formula: resistivity / conductor_area
      network_impedance:
        title: Impedance of the line's circuits together
        symbol: Z_L
        unit: ohm
        formula: length * sqrt(resistance^2 + reactance^2) / circuits
      generated_load:
        title: Upper bound of the load on the line
        symbol: S_gen
        unit: kVA
        cases:
          - {when: plant.loads_found > 0, analysis: plant.power_flow.most_line_load}
      network_load:
        title: Network load on the line
        symbol: S_net
        unit: kVA
        cases:
          - when: count(generators) > 0 and plant.loads_found > 0 and generated_load > 0[kVA]
            formula: generated_load
          - when: plant.loads_found > 0 and generated_load > 0[kVA]
            formula: generated_load * plant.unlisted_power_factor / power_factor
          - when: count(generators) > 0
            formula: plant.running_power / Min(power_factor, min(generators.power_factor))
          - {formula: plant.running_power / power_factor}
        note: The whole plant's output, where the layout does not tell.
      least_network_load:
        title: Load that the line is sure to carry
        symbol: S_net,min
        unit: kVA
        cases:
          - {when: plant.loads_found > 0, analysis: plant.power_flow.least_line_load}
          - {value: 0 kVA}
        note: Nothing, where the layout does not tell.

    rules:
      line.from-bus:
        title: Line voltage agrees with the bus at the plant's end
        finding: "The line's voltage does not agree with the bus at the plant: {voltage} against {from_bus_voltage}"
        level: requirement
        when: given(from_bus)
        check: Abs(voltage - from_bus_voltage) <= plant.grid_voltage_tolerance * from_bus_voltage
        why: Equipment that is joined at one bus has one voltage.
        advice: Correct the voltage, or name the right bus.
        source: {basis: customary}
        tags: [electrical, consistency]
        examples:
          - {given: {voltage: 12.1 kV, from_bus.voltage: 11 kV}, expect: pass}
          - {given: {voltage: 12.13 kV, from_bus.voltage: 11 kV}, expect: fail}

      line.to-bus:
        title: Line voltage agrees with the bus at the far end
        finding: "The line's voltage does not agree with the bus at the far end: {voltage} against {to_bus_voltage}"
        level: requirement
        when: given(to_bus)
        check: Abs(voltage - to_bus_voltage) <= plant.grid_voltage_tolerance * to_bus_voltage
        why: Equipment that is joined at one bus has one voltage.
        advice: Correct the voltage, or name the right bus.
        source: {basis: customary}
        tags: [electrical, consistency]
        examples:
          - {given: {voltage: 12.1 kV, to_bus.voltage: 11 kV}, expect: pass}
          - {given: {voltage: 12.13 kV, to_bus.voltage: 11 kV}, expect: fail}

      line.reactance-credible:
        title: The line's reactance is credible
        finding: The line's reactance is too high to be credible
        level: requirement
        when: given(reactance)
        check: reactance <= plant.greatest_line_reactance
        why: An overstated reactance understates the fault current that the grid feeds through the line.
        advice: Give the positive-sequence reactance of one kilometre of one circuit.
        source: {basis: customary}
        tags: [electrical, consistency]
        examples:
          - {given: {reactance: 0.6 ohm/km}, expect: pass}
          - {given: {reactance: 0.61 ohm/km}, expect: fail}
