# The load that the network puts on each transformer.
hydrospec: 1
position: 13020

components:
  transformers:
    quantities:
      most_load:
        title: Upper bound of the load on the transformer
        symbol: S_max
        unit: kVA
        cases:
          - {when: plant.loads_found > 0, analysis: plant.power_flow.most_transformer_load}
          - when: plant.layout_given and sum(generators.required_rating) > 0[kVA]
            analysis: plant.power_flow.most_transformer_load
      least_load:
        title: Lower bound of the load on the transformer
        symbol: S_min
        unit: kVA
        cases:
          - {when: plant.loads_found > 0, analysis: plant.power_flow.least_transformer_load}
          - {value: 0 kVA}
      network_load:
        title: Network load on the transformer
        symbol: S_net
        unit: kVA
        cases:
          - {when: most_load == least_load, formula: most_load}
          - when: >-
              plant.layout_given and sum(generators.required_rating) > 0[kVA]
              and min(transformers.impedance) > 0 and (count(lines) < 2 or plant.impedances_given)
            formula: most_load
        valid: most_load == least_load
        note: Where the grid is joined at two voltages, only a study of the grid tells how the power divides.
      governing_load:
        title: Load on the transformer that decides its check
        symbol: S_gov
        unit: kVA
        cases:
          - {when: unrounded_rating >= most_load, formula: most_load}
          - {when: unrounded_rating < least_load, formula: least_load}
          - {formula: network_load}
        note: Where data are lacking, a bound decides if it can.
      least_rating:
        title: Minimum rating of the transformer
        symbol: S_T,min
        unit: kVA
        note: A rating that is short only by its rounding is accepted.
        cases:
          - when: known(rated_power) and rated_power < governing_load <= (1 + plant.rating_rounding) * rated_power
            formula: governing_load / (1 + plant.rating_rounding)
          - formula: governing_load

    rules:
      transformer.load:
        title: Transformer rating for its own load
        finding: The transformer is too small for its load
        level: requirement
        when: count(transformers) > 1 and most_load > 0[kVA]
        check: rated_power >= least_rating
        why: >-
          Each stage of a step-up carries all the power behind it, and transformers in parallel share by their
          impedance, not by their rating. One may overheat though the ratings together are enough.
        advice: >-
          Raise the rating, or match the impedances of transformers in parallel. If the layout is wrong, list the
          buses.
        source: {basis: customary}
        tags: [electrical]
        examples:
          - title: Two stages
            given: {transformers.rated_power: [10 MVA, 12 MVA], transformers.primary_voltage: [11 kV, 33 kV],
                    transformers.secondary_voltage: [33 kV, 132 kV], units.rated_power: [8 MW]}
            expect: pass
            values: {governing_load: 10000 kVA}
          - title: The lower impedance takes 10 / (10 + 8) of the load
            given: {transformers.rated_power: [10 MVA, 10 MVA], transformers.primary_voltage: [11 kV, 11 kV],
                    transformers.secondary_voltage: [33 kV, 33 kV], transformers.impedance: [8 %, 10 %],
                    generators.required_rating: [18.2 MVA], generators.voltage: [11 kV]}
            expect: fail
            values: {governing_load: 10111 kVA}

      transformer.fed:
        title: A generator feeds the step-up transformer
        finding: No generator feeds the step-up transformer.
        level: requirement
        when: >-
          count(generators) > 0 and (count(transformers) > 1 or count(buses) > 0)
          and secondary_voltage > primary_voltage
        check: most_load > 0[kVA]
        why: A step-up that no power passes through would have no load to be checked against.
        advice: Check the voltages and buses of the generators and of this transformer, and where the grid is joined.
        source: {basis: customary}
        tags: [electrical, consistency]
        examples:
          - given: {transformers.primary_voltage: [11 kV, 33 kV], transformers.secondary_voltage: [33 kV, 132 kV],
                    generators.voltage: [11 kV], generators.rated_power: [5 MVA]}
            expect: pass
          - given: {transformers.primary_voltage: [11 kV, 33 kV], transformers.secondary_voltage: [33 kV, 132 kV],
                    generators.voltage: [33 kV], generators.rated_power: [5 MVA]}
            expect: fail
