# Losses, efficiency and drop in voltage.
hydrospec: 1
position: 13010

components:
  transformers:
    inputs:
      no_load_loss:
        title: No-load loss
        symbol: P_0
        unit: kW
        above: 0
        usual:
          from:
            formula: 0.003 * rated_power^0.75
            empirical: {rated_power: kVA}
          to:
            formula: 0.03 * rated_power^0.75
            empirical: {rated_power: kVA}
          given_only: true
          source: {basis: customary}
      load_loss:
        title: Load loss at rated current
        symbol: P_k
        unit: kW
        above: 0
        usual:
          from:
            formula: 0.02 * rated_power^0.75
            empirical: {rated_power: kVA}
          to:
            formula: 0.13 * rated_power^0.75
            empirical: {rated_power: kVA}
          given_only: true
          source: {basis: customary}

    parameters:
      load_power_factor:
        title: Lagging power factor at which the transformer is assessed
        symbol: cos φ
        value: 0.8
        source: {ref: das, clause: "Chapter II, Regulation", basis: read}
      max_regulation:
        title: Maximum regulation
        symbol: ε_max
        unit: "%"
        value: 7 %
        source: {ref: das, clause: "Chapter II, Regulation", basis: read, note: "Given as a usual figure, not a limit."}
      min_efficiency:
        title: Minimum efficiency at full load
        symbol: η_T,min
        unit: "%"
        value: 98 %
        source: {basis: customary}

    quantities:
      total_loss:
        title: Loss at full load
        symbol: P_L
        unit: kW
        formula: no_load_loss + load_loss
        source: {ref: das, clause: Annexure I, basis: read}
      efficiency:
        title: Efficiency at full load
        symbol: η_T
        unit: "%"
        formula: load_power_factor * rated_power / (load_power_factor * rated_power + total_loss)
        source: {ref: das, clause: Annexure I, basis: read}
      resistance:
        title: Resistive part of the impedance
        symbol: r
        unit: "%"
        formula: load_loss / rated_power
      reactance:
        title: Reactive part of the impedance
        symbol: x
        unit: "%"
        formula: sqrt(impedance^2 - resistance^2)
      reactive_factor:
        title: Reactive share of the load
        symbol: sin φ
        formula: sqrt(1 - load_power_factor^2)
      regulation:
        title: Voltage drop at full load
        symbol: ε
        unit: "%"
        formula: >-
          resistance * load_power_factor + reactance * reactive_factor
          + (reactance * load_power_factor - resistance * reactive_factor)^2 / 2
        source:
          basis: customary
          note: >-
            Makers' sheets often leave out the last term, as the one in Das does.

    rules:
      transformer.efficiency:
        title: Losses of the transformer
        finding: The transformer's efficiency is too low
        level: recommendation
        when: given(no_load_loss) or given(load_loss)
        check: efficiency >= min_efficiency
        why: All the plant's energy passes through the transformer, and a modern one loses about one per cent of it.
        advice: Put a price on the losses when comparing tenders.
        source: {basis: customary}
        tags: [electrical, efficiency]
        examples:
          - given: {rated_power: 6000 kVA, no_load_loss: 6.5 kW, load_loss: 41 kW}
            expect: pass
            values: {total_loss: 47.5 kW, efficiency: 99.02 %}
          - {given: {rated_power: 6000 kVA, no_load_loss: 20 kW, load_loss: 100 kW}, expect: advisory}

      transformer.regulation:
        title: Voltage drop in the transformer
        finding: The voltage drop in the transformer is too high
        level: recommendation
        when: given(no_load_loss) or given(load_loss)
        check: regulation <= max_regulation
        why: The generator or the taps must make up this drop. Large transformers drop more by design.
        advice: Lower the impedance, or confirm that the range of the taps covers the drop.
        source: {ref: das, clause: "Chapter II, Regulation", basis: read}
        tags: [electrical]
        examples:
          - given: {rated_power: 6000 kVA, impedance: 7.15 %, load_loss: 41 kW}
            expect: pass
            values: {reactance: 7.117 %, regulation: 4.957 %}
          - {given: {rated_power: 6000 kVA, impedance: 10 %, load_loss: 41 kW}, expect: pass}
          - {given: {rated_power: 6000 kVA, impedance: 10.5 %, load_loss: 41 kW}, expect: advisory}
