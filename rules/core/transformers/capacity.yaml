# The step-up transformers together against the plant's output.
hydrospec: 1
position: 13015

components:
  transformers:
    quantities:
      generator_voltage:
        title: Generator voltage that it steps up
        symbol: U_in
        unit: kV
        cases:
          - {when: secondary_voltage >= primary_voltage, formula: primary_voltage}
          - {value: 0 kV}
        note: Nothing, for a transformer that steps down.
      export_rating:
        title: Rating that counts towards the plant's export
        symbol: S_x
        unit: kVA
        cases:
          - when: secondary_voltage >= (1 - plant.grid_voltage_tolerance) * plant.export_voltage
            formula: rated_power
          - value: 0 kVA
        note: Only a transformer that delivers at the export voltage counts; one for station service does not.

  plant:
    parameters:
      grid_voltage_tolerance:
        title: Difference allowed between voltages of one level
        symbol: k_U
        unit: "%"
        value: 10 %
        source: {basis: customary}

    quantities:
      export_voltage:
        title: Highest transformer voltage
        symbol: U_x
        unit: kV
        formula: max(transformers.high_voltage)
      steps_up:
        title: Exports through transformers
        formula: count(generators) == 0 or min(generators.voltage) < (1 - grid_voltage_tolerance) * export_voltage
        note: It does not where the generators run at the highest voltage on the site.
      running_power:
        title: Power of the units that run together
        symbol: P_run
        unit: kW
        formula: duty_share * sum(units.rated_power)
      transformer_rating:
        title: Rating of the step-up transformers together
        symbol: S_T
        unit: kVA
        formula: sum(transformers.export_rating)
      transformer_power:
        title: Power that the step-up transformers carry at unity power factor
        symbol: P_T
        unit: kW
        formula: transformer_rating
      running_apparent_power:
        title: Apparent power of the generators that run together
        symbol: S_run
        unit: kVA
        formula: duty_share * sum(generators.required_rating)
      power_to_carry:
        title: Power that the step-up transformers must carry
        symbol: P_T,min
        unit: kW
        note: A rating that is short only by its rounding is accepted.
        cases:
          - when: known(transformer_power) and transformer_power < running_power <= (1 + rating_rounding) * transformer_power
            formula: running_power / (1 + rating_rounding)
          - formula: running_power
      least_transformer_rating:
        title: Minimum rating of the step-up transformers together
        symbol: S_T,min
        unit: kVA
        note: A rating that is short only by its rounding is accepted.
        cases:
          - when: known(transformer_rating) and transformer_rating < running_apparent_power <= (1 + rating_rounding) * transformer_rating
            formula: running_apparent_power / (1 + rating_rounding)
          - formula: running_apparent_power

    rules:
      transformer.capacity:
        title: Transformer capacity for the plant's output
        finding: "The transformer capacity is too small: {transformer_power} for {power_to_carry} of generation"
        level: requirement
        when: count(transformers) > 0 and steps_up
        check: transformer_power >= power_to_carry
        why: Even at unity power factor, the step-up transformers must together carry all the units that run at once.
        advice: >-
          An unlisted transformer may be the cause: ask how many there are, and list each one even where they are
          alike. Otherwise raise the rating. The primary is the generator's side.
        source: {basis: customary}
        tags: [electrical]
        examples:
          - given: {steps_up: true, transformers.export_rating: [6 MVA, 6 MVA], units.rated_power: [4.5 MW, 4.5 MW]}
            expect: pass
          - {given: {steps_up: true, transformers.export_rating: [8.92 MVA], units.rated_power: [9 MW]}, expect: pass}
          - given: {steps_up: true, transformers.export_rating: [6 MVA], units.rated_power: [4.5 MW, 4.5 MW]}
            expect: fail

      transformer.apparent-power:
        title: Transformer capacity for the generators' apparent power
        finding: "The transformer capacity is too small: {transformer_rating} for {least_transformer_rating} of generation"
        level: requirement
        when: count(transformers) > 0 and count(generators) > 0 and steps_up
        check: transformer_rating >= least_transformer_rating
        why: A transformer sized on kilowatts overheats when the generators also give their rated reactive power.
        advice: List any step-up transformer that is left out, or raise the rating to that of the generators.
        source: {basis: customary}
        tags: [electrical]
        examples:
          - given: {steps_up: true, transformers.export_rating: [6 MVA], generators.required_rating: [5625 kVA]}
            expect: pass
          - given: {steps_up: true, transformers.export_rating: [5.6 MVA], generators.required_rating: [5625 kVA]}
            expect: pass
          - given: {steps_up: true, transformers.export_rating: [5 MVA], generators.required_rating: [5625 kVA]}
            expect: fail
