# The buses at which generators, transformers, lines and the grid meet.
hydrospec: 1
position: 13500

components:
  buses:
    title: Bus
    note: >-
      Generators, transformer windings, lines and the grid meet at buses. Where none is listed, all that has one
      voltage is taken to meet at one bus.
    position: 135
    implied: true

    inputs:
      voltage:
        title: Nominal voltage of the bus
        symbol: U_n
        unit: kV
        above: 0
        note: Between phases.
        usual: {from: 0.2 kV, to: 800 kV, given_only: true, source: {basis: customary}}
      grid:
        title: The grid is joined at this bus
        type: boolean
        note: Not needed for a bus that gives the grid's fault level, or at which an export line ends.
      grid_fault_level:
        title: Highest fault level of the grid at this bus
        symbol: S_kQ,max
        unit: MVA
        at_least: 0
        note: Three-phase, without the plant's own share. Give it only at a bus where the grid is joined.
        usual: {from: 1 MVA, to: "sqrt(3) * voltage * 63[kA]", given_only: true, source: {basis: customary}}
        fact: site
      grid_least_fault_level:
        title: Lowest fault level of the grid at this bus
        symbol: S_kQ,min
        unit: MVA
        above: 0
        usual: {from: 1 MVA, to: "sqrt(3) * voltage * 63[kA]", given_only: true, source: {basis: customary}}
        fact: site

    rules:
      bus.fault-levels:
        title: The grid's lowest fault level at the bus is not above its highest
        finding: "The grid's lowest fault level at the bus is above its highest: {grid_least_fault_level} against {grid_fault_level}"
        level: requirement
        when: given(grid_least_fault_level)
        check: grid_least_fault_level <= grid_fault_level
        why: A lowest level that is too high would pass a relay that never sees the fault.
        advice: Ask the grid operator for both figures, and check that they are not swapped.
        source: {basis: customary}
        tags: [electrical, consistency]
        examples:
          - {given: {grid_least_fault_level: 990 MVA, grid_fault_level: 1000 MVA}, expect: pass}
          - {given: {grid_least_fault_level: 1010 MVA, grid_fault_level: 1000 MVA}, expect: fail}

      bus.strength-credible:
        title: The grid's fault level at the bus is credible
        finding: "The grid's fault level at the bus is too low to be credible: {grid_fault_level} for a plant of {plant.running_power}"
        level: requirement
        when: >-
          given(grid_fault_level) and grid_fault_level > 0[MVA] and count(units) > 0 and voltage >= max(buses.voltage)
        check: grid_fault_level >= plant.running_power
        why: No grid takes more power than its fault level. An understated level understates the duty of every breaker.
        advice: Give the fault level as a power, which is √3 × voltage × fault current.
        source: {basis: customary}
        tags: [electrical, consistency]
        examples:
          - {given: {grid_fault_level: 18.2 MVA, voltage: 132 kV, units.rated_power: [18 MW]}, expect: pass}
          - {given: {grid_fault_level: 17.8 MVA, voltage: 132 kV, units.rated_power: [18 MW]}, expect: fail}

  plant:
    inputs:
      generator_connection:
        title: Connection of the generators to the step-up transformers
        former_titles: [How the generators are joined to the step-up transformers]
        choices: [common_bus, unit]
        note: >-
          On a common bus they all meet before the transformers. In unit connection each transformer has its own
          generators. Not needed with one step-up transformer, or where buses are listed.
      grid_fault_level:
        title: Highest fault level of the grid
        symbol: S_kQ,max
        unit: MVA
        at_least: 0
        note: >-
          Three-phase, with planned growth and without the plant's own share, at the far end of the export line if
          one is listed. It is √3 × voltage × fault current. Give 0 MVA for a plant without a grid.
        usual:
          from: least_grid_strength * running_power
          to: strongest_grid
          given_only: true
          source: {basis: customary}
        fact: site
      grid_least_fault_level:
        title: Lowest fault level of the grid
        symbol: S_kQ,min
        unit: MVA
        above: 0
        note: At the same place, with the fewest lines and power stations in service.
        usual:
          from: least_grid_strength * running_power / unlisted_power_factor
          to:
            cases:
              - {when: given(grid_fault_level), formula: grid_fault_level}
              - {formula: strongest_grid}
          source: {basis: customary}
        fact: site

    quantities:
      strongest_grid:
        internal: true
        title: Highest usual fault level at the export voltage
        unit: MVA
        cases:
          - {when: known(export_voltage), formula: "sqrt(3) * export_voltage * 63[kA]"}
          - {value: 80000 MVA}
        source: {basis: customary, note: Ordinary switchgear breaks at most 63 kA.}

    rules:
      bus.grid-fault-levels:
        title: The grid's lowest fault level is not above its highest
        finding: "The grid's lowest fault level is above its highest: {grid_least_fault_level} against {grid_fault_level}"
        level: requirement
        when: given(grid_least_fault_level)
        check: grid_least_fault_level <= grid_fault_level
        why: A lowest level that is too high would pass a relay that never sees the fault.
        advice: Ask the grid operator for both figures, and check that they are not swapped.
        source: {basis: customary}
        tags: [electrical, consistency]
        examples:
          - {given: {grid_least_fault_level: 990 MVA, grid_fault_level: 1000 MVA}, expect: pass}
          - {given: {grid_least_fault_level: 1010 MVA, grid_fault_level: 1000 MVA}, expect: fail}

      bus.grid-strength-credible:
        title: The grid's fault level is credible
        finding: "The grid's fault level is too low to be credible: {grid_fault_level} for a plant of {running_power}"
        level: requirement
        when: given(grid_fault_level) and grid_fault_level > 0[MVA] and count(units) > 0
        check: grid_fault_level >= running_power
        why: No grid takes more power than its fault level. An understated level understates the duty of every breaker.
        advice: Give the fault level as a power, which is √3 × voltage × fault current.
        source: {basis: customary}
        tags: [electrical, consistency]
        examples:
          - {given: {grid_fault_level: 18.2 MVA, units.rated_power: [18 MW]}, expect: pass}
          - {given: {grid_fault_level: 17.8 MVA, units.rated_power: [18 MW]}, expect: fail}
