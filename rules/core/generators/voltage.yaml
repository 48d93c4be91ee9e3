# Terminal voltage, excitation and regulation.
hydrospec: 1
position: 12015

sources:
  iec_60034_1:
    title: IEC 60034-1
    short: IEC 60034-1
    publisher: International Electrotechnical Commission
    note: The standard itself was not seen.

components:
  generators:
    inputs:
      isolated:
        title: Has to supply a load without the grid
        type: boolean
        note: Needed only for an induction generator.
        declares: {false: The generator never supplies a load without the grid}
      voltage_regulation:
        title: Change of voltage from no load to full load, under the regulator
        symbol: ΔU_G
        unit: "%"
        at_least: 0
        at_most: 100
        usual: {from: 0.2 %, to: 5 %, given_only: true, source: {basis: customary}}

    parameters:
      min_rating:
        title: Smallest rating that suits the voltage
        symbol: S_min
        unit: kVA
        cases:
          - {when: "voltage >= 11[kV]", value: 2500 kVA}
          - {when: "voltage >= 6.6[kV]", value: 800 kVA}
          - {when: "voltage >= 3.3[kV]", value: 150 kVA}
        source: {ref: iec_60034_1, basis: reported, via: "Das 2011, Chapter II"}
      max_voltage_regulation:
        title: Maximum change of voltage with load
        symbol: ΔU_G,max
        unit: "%"
        value: 2 %
        source: {ref: das, clause: "Chapter II, AVR", basis: read}

    rules:
      generator.terminal-voltage:
        title: Terminal voltage suits the rating
        finding: "The terminal voltage is too high for the rating: it suits {min_rating} or more, not {rated_power}"
        level: recommendation
        when: voltage >= 3.3[kV]
        check: rated_power >= min_rating
        why: In a small machine the insulation for a high voltage crowds out the copper.
        advice: Choose a lower terminal voltage.
        source: {ref: iec_60034_1, basis: reported, via: "Das 2011, Chapter II"}
        tags: [electrical]
        examples:
          - {given: {voltage: 11 kV, rated_power: 2500 kVA}, expect: pass}
          - {given: {voltage: 11 kV, rated_power: 2450 kVA}, expect: advisory}
          - {given: {voltage: 6.6 kV, rated_power: 800 kVA}, expect: pass}
          - {given: {voltage: 6.6 kV, rated_power: 780 kVA}, expect: advisory}
          - {given: {voltage: 3.3 kV, rated_power: 150 kVA}, expect: pass}
          - {given: {voltage: 3.3 kV, rated_power: 146 kVA}, expect: advisory}

      generator.transformer-voltage:
        title: Terminal voltage agrees with the transformers
        finding: The terminal voltage does not agree with the transformers
        level: requirement
        when: count(transformers) > 0 and plant.steps_up
        check: >-
          (1 - plant.grid_voltage_tolerance) * min(transformers.primary_voltage) <= voltage
          <= (1 + plant.grid_voltage_tolerance) * max(transformers.generator_voltage)
        why: A generator must feed a winding of its own voltage, and the breakers are sized from that winding.
        advice: Correct the voltages. The primary of a step-up transformer is the generator's side.
        source: {basis: customary}
        tags: [electrical, consistency]
        examples:
          - given: {voltage: 11 kV, plant.steps_up: true, transformers.primary_voltage: [11 kV],
                    transformers.secondary_voltage: [132 kV]}
            expect: pass
          - given: {voltage: 6.6 kV, plant.steps_up: true, transformers.primary_voltage: [11 kV],
                    transformers.secondary_voltage: [132 kV]}
            expect: fail
          - given: {voltage: 11 kV, plant.steps_up: true, transformers.primary_voltage: [10 kV],
                    transformers.secondary_voltage: [132 kV]}
            expect: pass
          - given: {voltage: 11.03 kV, plant.steps_up: true, transformers.primary_voltage: [10 kV],
                    transformers.secondary_voltage: [132 kV]}
            expect: fail

      generator.isolated-operation:
        title: An induction generator has a grid to excite it
        finding: The induction generator has no grid to excite it.
        level: requirement
        when: kind == "induction"
        check: not isolated
        why: >-
          An induction generator draws its excitation from the grid and cannot control its own voltage. Only very small
          sets run alone, on capacitors and a load controller.
        advice: Use a synchronous generator.
        source: {ref: das, clause: "Chapter II, Table 5", basis: read}
        tags: [electrical]
        examples:
          - {given: {kind: induction, isolated: false}, expect: pass}
          - {given: {kind: induction, isolated: true}, expect: fail}

      generator.voltage-regulation:
        title: Voltage regulation of the generator
        finding: The generator's voltage regulation is too high
        level: recommendation
        when: given(voltage_regulation)
        check: voltage_regulation <= max_voltage_regulation
        why: The voltage sags with load unless the regulator makes up for it.
        advice: Specify a closer automatic voltage regulator.
        source: {ref: das, clause: "Chapter II, AVR", basis: read}
        tags: [electrical]
        examples:
          - {given: {voltage_regulation: 2 %}, expect: pass}
          - {given: {voltage_regulation: 2.05 %}, expect: advisory}
