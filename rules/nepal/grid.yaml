hydrospec: 1
components:
  plant:
    inputs:
      frequency_range:
        title: Change of frequency, up or down, through which the units keep running
        symbol: Δf
        unit: "%"
        at_least: 0
        at_most: 50
        usual: {from: 1 %, to: 6 %, source: {basis: customary}}
    parameters:
      frequency_band:
        title: Maximum change of the grid's frequency
        symbol: Δf_max
        unit: "%"
        value: 2.5 %
        source: {ref: nepal_electricity_rules, clause: 43(2), basis: read}
      standard_frequency:
        title: Standard frequency
        symbol: f_std
        unit: Hz
        value: 50 Hz
        source: {ref: nepal_electricity_rules, clause: "43", basis: read}
    rules:
      nepal.frequency:
        title: Standard frequency
        finding: The frequency is not the standard one
        level: requirement
        check: frequency == standard_frequency
        why: Machines built for another frequency cannot run on Nepal's grid.
        advice: Choose the speed and the number of poles for 50 Hz.
        tags: [grid]
        source: {ref: nepal_electricity_rules, clause: "43", basis: read}
        examples:
          - {given: {frequency: 50 Hz}, expect: pass}
          - {given: {frequency: 60 Hz}, expect: fail}
      nepal.frequency-band:
        title: The units run through the grid's frequency band
        finding: The units cannot run through the grid's frequency band
        level: recommendation
        check: frequency_range >= frequency_band
        why: The Rules let the frequency move from 48.75 to 51.25 Hz. A unit that trips within that band deepens the dip.
        advice: Specify the generators, governors and relays for the whole band.
        tags: [grid]
        source: {ref: nepal_electricity_rules, clause: 43(2), basis: read, note: It sets the band. The comparison is customary.}
        examples:
          - {given: {frequency_range: 2.5 %}, expect: pass}
          - {given: {frequency_range: 2.45 %}, expect: advisory}

  lines:
    parameters:
      voltage_band:
        title: Maximum departure from the standard voltage
        symbol: ΔU_N
        unit: "%"
        note: The Rules list 33 kV under both distribution and transmission. A plant's line is taken as transmission.
        cases:
          - {when: "voltage >= 33[kV]", value: 10 %}
          - {value: 5 %}
        source: {ref: nepal_electricity_rules, clause: "40(2), 41(2) and 42(2)", basis: read}
      nepal_highest_voltage:
        title: Highest standard voltage
        symbol: U_top
        unit: kV
        value: 400 kV
        source: {ref: nepal_electricity_rules, clause: "42", basis: read}
      nepal_voltage:
        title: Standard voltage at or next above the line's
        symbol: U_std
        unit: kV
        formula: Min(voltage, nepal_highest_voltage)
        round_up: [230 V, 400 V, 3.3 kV, 6.6 kV, 11 kV, 22 kV, 33 kV, 66 kV, 132 kV, 220 kV, 400 kV]
        source: {ref: nepal_electricity_rules, clause: 40 to 42, basis: read}
    rules:
      nepal.line-voltage:
        title: Standard line voltage
        finding: The line's voltage is not a standard one
        level: requirement
        check: voltage == nepal_voltage
        why: The Rules fix the voltages of supply, distribution and transmission.
        advice: Use the standard voltage of the substation that the line joins.
        tags: [grid]
        source: {ref: nepal_electricity_rules, clause: 40 to 42, basis: read}
        examples:
          - {given: {voltage: 132 kV}, expect: pass}
          - {given: {voltage: 110 kV}, expect: fail, values: {nepal_voltage: 132 kV}}
          - {given: {voltage: 400 kV}, expect: pass}
          - {given: {voltage: 410 kV}, expect: fail, values: {nepal_highest_voltage: 400 kV}}
      nepal.voltage-band:
        title: Both ends of the line can stay within the voltage band
        finding: The voltage drop is too high for both ends of the line to stay within the voltage band
        level: requirement
        when: length <= 80[km]   # a longer line needs a load flow
        check: voltage_drop <= 2 * voltage_band
        why: With a greater drop, one end is outside the band even if the other is at its very edge.
        advice: Use a higher voltage, a larger conductor or a second circuit.
        tags: [grid]
        source: {ref: nepal_electricity_rules, clause: "40(2), 41(2) and 42(2)", basis: read}
        examples:
          - {given: {voltage: 33 kV, length: 60 km, voltage_drop: 19.5 %}, expect: pass}
          - {given: {voltage: 33 kV, length: 60 km, voltage_drop: 20.5 %}, expect: fail}
          - {given: {voltage: 11 kV, length: 20 km, voltage_drop: 9.8 %}, expect: pass}
          - {given: {voltage: 11 kV, length: 20 km, voltage_drop: 10.2 %}, expect: fail}
