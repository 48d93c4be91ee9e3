# The generator and its nameplate.
hydrospec: 1
position: 12000

components:
  generators:
    title: Generator
    note: >-
      A generator turns at a speed that the frequency fixes, carries the turbine's power at its rated power factor, and
      must survive the turbine's runaway.
    position: 120

    inputs:
      unit:
        title: Unit that drives the generator
        refers_to: units
      kind:
        title: Type of generator
        former_titles: [Kind of generator]
        choices: [synchronous, induction, converter]
        default: synchronous
        note: Choose converter for any machine that runs at variable speed behind a frequency converter.
        declares: {converter: "The generator runs behind a converter, so its speed is not checked against the frequency"}
      rated_power:
        title: Rated apparent power of the generator
        symbol: S_G
        unit: kVA
        above: 0
        design: true
        salient: true
        usual: {from: 0.9 * turbine_power, to: 1.8 * turbine_power, source: {basis: customary}}
      power_factor:
        title: Rated power factor of the generator
        symbol: cos φ
        at_least: 0.5
        at_most: 1
        usual: {from: 0.75, to: 1, source: {basis: customary}}
      voltage:
        title: Terminal voltage of the generator
        symbol: U_G
        unit: kV
        above: 0
        salient: true
        usual:
          from:
            cases:
              - {when: "not known(turbine_power) or turbine_power < 6[MW]", value: 0.2 kV}
              - {when: "turbine_power < 60[MW]", value: 2.3 kV}
              - {value: 6 kV}
          to:
            cases:
              - {when: "known(turbine_power) and turbine_power < 200[kW]", value: 4.2 kV}
              - {when: "known(turbine_power) and turbine_power < 20[MW]", value: 15 kV}
              - {value: 27 kV}
          given_only: true
          source: {basis: customary}
