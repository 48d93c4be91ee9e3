# An overhead line: its voltage, length and load.
hydrospec: 1
position: 15000

components:
  lines:
    title: Overhead line
    note: >-
      The line's voltage and conductor are chosen for the power and the distance. Each span must keep its clearance when
      the conductor is hottest.
    position: 150

    inputs:
      voltage:
        title: Nominal voltage of the line
        symbol: U
        unit: kV
        above: 0
        salient: true
        note: Between phases.
        usual: {from: 0.2 kV, to: 800 kV, given_only: true, source: {basis: customary}}
      length:
        title: Length of the line
        symbol: L
        unit: km
        above: 0
        salient: true
        usual: {from: 0.05 km, to: "Max(3[km] * voltage / 1[kV], 5[km])", given_only: true, source: {basis: customary}}
      circuits:
        title: Number of circuits that share the load
        symbol: n_c
        type: integer
        at_least: 1
        at_most: 4
        default: 1
        usual: {from: 1, to: 2, given_only: true, source: {basis: customary}}
      power_factor:
        title: Lagging power factor of the line's load
        symbol: cos φ_L
        at_least: 0.5
        at_most: 1
        default:
          cases:
            - {when: count(generators) > 0, formula: min(generators.power_factor)}
            - {value: 0.8, source: {ref: das, clause: "Chapter III, 6", basis: read}}
        usual: {from: 0.75, to: 1, given_only: true, source: {basis: customary}}
      load:
        title: Highest load on the line
        symbol: S_L
        unit: kVA
        above: 0
        default: network_load
        note: It follows from the network. Give it where the layout does not show how several lines share the output.
        usual:
          from: 0.1 * plant.running_power
          to: 2.5 * plant.running_power
          given_only: true
          source: {basis: customary}

    parameters:
      min_load_share:
        title: Minimum share of the units' power that the lines carry
        symbol: k_L
        unit: "%"
        value: 90 %
        source: {basis: customary}

    quantities:
      current:
        title: Highest current in one phase
        symbol: I
        unit: A
        formula: load / (sqrt(3) * voltage * circuits)
        source: {ref: das, clause: "Chapter III, 10", basis: read}
      share_is_open:
        title: The line may share the output with others, and its load is not given
        formula: not given(load) and count(lines) > 1
      share_is_decided:
        title: The network's data are enough to judge the given load
        formula: >-
          load < min_load_share * least_network_load
          or (known(generated_load) and load >= min_load_share * generated_load)
      stated_current:
        title: Current at the load that the project gives
        symbol: I_st
        unit: A
        formula: submitted(load) / (sqrt(3) * voltage * circuits)
      least_current:
        title: Current that the line is sure to carry
        symbol: I_min
        unit: A
        formula: least_network_load / (sqrt(3) * voltage * circuits)
      power:
        title: Power that the stated load stands for
        symbol: P_L
        unit: kW
        cases:
          - {when: count(generators) > 0, formula: load * power_factor}
          - {formula: load}
        note: Without the generators' power factor, the most that the load could be.
      total_power:
        title: Power of all the lines together
        symbol: ΣP_L
        unit: kW
        formula: sum(lines.power)
      least_total_power:
        title: Minimum power that the lines must carry
        symbol: P_L,min
        unit: kW
        formula: min_load_share * plant.running_power

    rules:
      line.voltage-agrees:
        title: Line voltage agrees with the transformers
        finding: "The line's voltage does not agree with the transformers: {voltage} against {plant.export_voltage}"
        level: requirement
        when: count(transformers) > 0 and voltage >= max(lines.voltage)
        check: Abs(plant.export_voltage - voltage) <= plant.grid_voltage_tolerance * voltage
        why: >-
          The line of the highest voltage takes the output of the step-up transformers. An understated voltage would
          lower the clearance asked of every span.
        advice: Correct the voltage of the line or of the transformer, or add the export line if it is left out.
        source: {basis: customary}
        tags: [electrical, consistency]
        examples:
          - {given: {voltage: 132 kV, transformers.high_voltage: [145 kV, 11 kV]}, expect: pass}
          - {given: {voltage: 33 kV, transformers.high_voltage: [132 kV]}, expect: fail}
          - {given: {voltage: 132 kV, transformers.high_voltage: [146 kV]}, expect: fail}

      line.load-agrees:
        title: The lines together carry the plant's power
        finding: The lines are designed for less than the plant's output
        level: requirement
        when: given(load)
        check: total_power >= least_total_power
        why: If the load is understated, a conductor that overheats could be accepted.
        advice: Give the load of all the units, or list the other lines that share it.
        source: {basis: customary}
        tags: [electrical, consistency]
        examples:
          - {given: {load: 8200 kVA, count(generators): 0, units.rated_power: [4.5 MW, 4.5 MW]}, expect: pass}
          - {given: {load: 8000 kVA, count(generators): 0, units.rated_power: [4.5 MW, 4.5 MW]}, expect: fail}
          - title: Kilowatts given as kilovolt-amperes
            given: {load: 9000 kVA, generators.power_factor: [0.8, 0.8], units.rated_power: [4.5 MW, 4.5 MW]}
            expect: fail
            values: {total_power: 7200 kW}

      line.share-agrees:
        title: The line's load agrees with the network
        finding: "The line is designed for less than the load that reaches it: {load} against {least_network_load}"
        level: requirement
        when: given(load) and (count(lines) > 1 or count(generators) > 0) and share_is_decided
        check: load >= min_load_share * least_network_load
        why: The generators' apparent power flows through the line, whatever load or power factor is written down.
        advice: Correct the load or the buses that the line joins, or leave the load to be derived.
        source: {basis: customary}
        tags: [electrical, consistency]
        examples:
          - {given: {load: 9100 kVA, least_network_load: 10 MVA, generated_load: 10 MVA, count(lines): 2}, expect: pass}
          - given: {load: 9100 kVA, least_network_load: 0 MVA, generated_load: 20 MVA, count(lines): 2}
            expect: not_applicable
          - {given: {load: 8900 kVA, least_network_load: 10 MVA, count(lines): 2}, expect: fail}
