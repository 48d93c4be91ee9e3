# The short-circuit study of the network, and the range taken for data that are not given.
hydrospec: 1
position: 13515

sources:
  iec_60909:
    title: IEC 60909
    short: IEC 60909
    publisher: International Electrotechnical Commission
    note: The standard itself was not seen.

components:
  generators:
    inputs:
      subtransient_reactance:
        title: Subtransient reactance of the generator
        symbol: x_d
        unit: "%"
        at_least: 5
        at_most: 100
        note: >-
          Saturated, in the direct axis, on its own rating. For an induction generator or a converter, give its rated
          current divided by the current that it feeds into a fault.
        usual:
          from: plant.least_reactance
          to:
            cases:
              - {when: kind == "converter", value: 100 %}
              - {formula: plant.greatest_reactance}
          source: {basis: customary}

    rules:
      generator.reactance-credible:
        title: The subtransient reactance is credible
        finding: The subtransient reactance is too high to be credible
        level: requirement
        when: given(subtransient_reactance) and kind != "converter"
        check: subtransient_reactance <= plant.greatest_reactance
        why: An overstated reactance understates the fault current that the breakers must clear.
        advice: Give the subtransient reactance on the generator's own rating, not the transient or synchronous one.
        source: {basis: customary}
        tags: [electrical, consistency]
        examples:
          - {given: {subtransient_reactance: 45 %}, expect: pass}
          - {given: {subtransient_reactance: 46 %}, expect: fail}

  plant:
    parameters:
      bus_voltage_factor:
        title: Voltage factor for the highest fault current of the network
        symbol: c_max
        value: 1.1
        source: {ref: iec_60909, basis: reported, via: the pandapower documentation}
      least_voltage_factor:
        title: Voltage factor for the lowest fault current
        symbol: c_min
        value: 1.0
        source: {ref: iec_60909, basis: reported, via: the pandapower documentation}
      least_low_voltage_factor:
        title: Voltage factor for the lowest fault current below 1 kV
        symbol: c_min,LV
        value: 0.9
        note: For a system whose voltage may vary by 10 %.
        source: {ref: iec_60909, basis: reported, via: the pandapower documentation}
      grid_resistance_ratio:
        title: Ratio of the grid's resistance to its reactance
        symbol: k_RX
        value: 0.1
        source: {basis: customary}
      least_reactance:
        title: Lowest usual subtransient reactance
        symbol: x_d,min
        unit: "%"
        value: 10 %
        source: {basis: customary}
      greatest_reactance:
        title: Highest usual subtransient reactance
        symbol: x_d,max
        unit: "%"
        value: 45 %
        source: {basis: customary}
      least_transformer_resistance:
        title: Lowest resistance of a transformer, as a share of its impedance
        symbol: k_r,min
        unit: "%"
        value: 0 %
        source: {basis: customary, note: It gives the highest first peak.}
      greatest_transformer_resistance:
        title: Highest usual resistance of a transformer, as a share of its impedance
        symbol: k_r,max
        unit: "%"
        value: 40 %
        source: {basis: customary}
      greatest_line_resistance:
        title: Highest usual resistance of a line
        symbol: r_max
        unit: ohm/km
        value: 1.7 ohm/km
        source: {basis: customary, note: That of 20 mm² of aluminium when warm.}
      least_line_reactance:
        title: Lowest usual reactance of an overhead line
        symbol: x_min
        unit: ohm/km
        value: 0.25 ohm/km
        source: {basis: customary}
      greatest_line_reactance:
        title: Highest usual reactance of an overhead line
        symbol: x_max
        unit: ohm/km
        value: 0.6 ohm/km
        source: {basis: customary}
      least_grid_strength:
        title: Lowest usual fault level of the grid, as a multiple of the generators' rating
        symbol: k_SCR
        value: 2
        note: A plant can hardly deliver its power into a weaker grid.
        source: {basis: customary}

    analyses:
      short_circuit:
        title: Fault currents in the electrical network
        method: network_faults
        with:
          voltage_tolerance: grid_voltage_tolerance
          connection: generator_connection
          bus_voltages: buses.voltage
          bus_is_grid: buses.grid
          bus_fault_levels: buses.grid_fault_level
          unit_powers: units.rated_power
          generator_units: generators.unit
          generator_ratings: generators.rated_power
          generator_voltages: generators.voltage
          generator_buses: generators.bus
          transformer_ratings: transformers.rated_power
          primary_voltages: transformers.primary_voltage
          secondary_voltages: transformers.secondary_voltage
          primary_buses: transformers.primary_bus
          secondary_buses: transformers.secondary_bus
          line_voltages: lines.voltage
          from_buses: lines.from_bus
          to_buses: lines.to_bus
          unlisted_power_factor: unlisted_power_factor
          generator_kinds: generators.kind
          generator_reactances: generators.subtransient_reactance
          generator_power_factors: generators.power_factor
          transformer_impedances: transformers.impedance
          transformer_resistances: transformers.resistance
          line_reactances: lines.stated_reactance
          line_cold_resistances: lines.cold_resistance
          line_warm_resistances: lines.resistance
          line_lengths: lines.length
          line_circuits: lines.circuits
          grid_fault_level: grid_fault_level
          grid_least_fault_level: grid_least_fault_level
          bus_least_fault_levels: buses.grid_least_fault_level
          grid_resistance_ratio: grid_resistance_ratio
          breaker_transformers: breakers.transformer
          breaker_generators: breakers.generator
          breaker_lines: breakers.line
          breaker_sides: breakers.side
          study_currents: breakers.system_fault_current
          voltage_factor: Piecewise((max(breakers.voltage_factor), count(breakers) > 0), (bus_voltage_factor, True))
          least_voltage_factor: least_voltage_factor
          least_low_voltage_factor: least_low_voltage_factor
          least_reactance: least_reactance
          greatest_reactance: greatest_reactance
          least_transformer_resistance: least_transformer_resistance
          greatest_transformer_resistance: greatest_transformer_resistance
          greatest_line_resistance: greatest_line_resistance
          least_line_reactance: least_line_reactance
          greatest_line_reactance: greatest_line_reactance
          least_grid_strength: least_grid_strength
        source: {ref: iec_60909, basis: reported, via: the pandapower documentation}

    quantities:
      open_grid_levels:
        title: Number of grid connections without a highest fault level
        symbol: n_Q,max
        analysis: short_circuit.open_levels
      open_least_grid_levels:
        title: Number of grid connections without a lowest fault level
        symbol: n_Q,min
        analysis: short_circuit.open_least_levels
      # Each of these is true, or else missing for want of the data that it reads.
      network_given:
        title: The plant's own network is given
        formula: >-
          layout_given and impedances_given and min(generators.rated_power) * min(generators.power_factor)
          * min(generators.subtransient_reactance) > 0[kVA]
          and (count(lines) == 0 or min(lines.stated_reactance) > 0[ohm/km])
      reactances_given:
        internal: true
        title: The reactances of the generators and lines are given
        formula: >-
          min(generators.subtransient_reactance) > 0 and (count(lines) == 0 or min(lines.stated_reactance) > 0[ohm/km])
      weakest_network_given:
        internal: true
        title: The reactances, the lines' resistances and the grid's lowest fault level are given
        formula: >-
          reactances_given and (count(lines) == 0 or min(lines.resistance) > 0[ohm/km])
          and (open_least_grid_levels == 0 or grid_least_fault_level > 0[MVA])
      highest_fault_given:
        title: The data for the highest fault are given
        formula: network_given and (open_grid_levels == 0 or grid_fault_level >= 0[MVA])
      lowest_fault_given:
        title: The data for the lowest fault are given
        formula: network_given and (open_least_grid_levels == 0 or grid_least_fault_level > 0[MVA])
