# The single-line diagram, from the layout in which the fault currents are worked out.
hydrospec: 1
position: 15010

drawings:
  single_line:
    title: Single-line diagram
    kind: diagram
    of: plant
    when: count(generators) + count(transformers) + count(buses) + count(breakers) + count(lines) > 0
    notes:
      - text: >-
          The data allow {short_circuit.layouts} layouts. This is one of them, and the fault currents at its buses hold
          for it alone. Give the generators' connection, or list the buses.
        when: short_circuit.layouts > 1
      - text: The connections cannot be derived from the data. Give the voltage of each part, and its bus where two buses
          have one voltage.
        when: short_circuit.layouts == 0

    parts:
      node:
        of: plant
        role: bar
        ends: short_circuit.nodes
        inferred: "True"
        marks: []
        title: Bus inferred from the voltages
        name: "{short_circuit.node_voltages}"
        label:
          - text: "Fault {short_circuit.most_node_faults}"
            when: short_circuit.least_node_faults >= 0.98 * short_circuit.most_node_faults
          - text: "Fault ≤ {short_circuit.most_node_faults}"
            # Without the impedances, the bound is too high to mean anything.
            when: >-
              short_circuit.least_node_faults < 0.98 * short_circuit.most_node_faults
              and (count(transformers) == 0 or min(transformers.impedance) > 0) and short_circuit.most_node_faults < 200[kA]
      bus:
        of: buses
        role: bar
        ends: plant.short_circuit.bus_node
        title: Bus
      grid:
        of: plant
        role: root
        when: not given(grid_fault_level) or grid_fault_level > 0[MVA]
        symbol: grid
        ends: short_circuit.grid_nodes
        inferred: not given(grid_fault_level) and count(lines) + count(buses) == 0
        name: Grid
        label: ["Fault level {short_circuit.grid_levels}"]
        marks: [bus.*]
      generator:
        of: generators
        shares: [generator.*]
        symbol: generator
        ends: plant.short_circuit.generator_node
        inferred: &joined plant.short_circuit.layouts > 1
        label: ["{rated_power}", "{voltage}", "X″d {subtransient_reactance}"]
      unlisted:
        of: units
        when: plant.short_circuit.unit_node >= 0
        symbol: generator
        ends: plant.short_circuit.unit_node
        inferred: "True"
        label: ["{rated_power}", generator not listed]
        marks: []
      transformer:
        of: transformers
        shares: [transformer.*]
        symbol: transformer
        ends: [plant.short_circuit.primary_node, plant.short_circuit.secondary_node]
        inferred: *joined
        label: ["{rated_power}", "{primary_voltage} / {secondary_voltage}", "Z {impedance}"]
      line:
        of: lines
        symbol: tower
        ends: [plant.short_circuit.from_node, plant.short_circuit.to_node]
        label: ["{voltage}", "{length}", {text: "{circuits} circuits", when: circuits > 1}]
      breaker:
        of: breakers
        shares: [breaker.*]
        symbol: [{name: fuse, when: device == "fuse"}, breaker]
        ends: plant.short_circuit.breaker_node
        beside: [transformer, generator, line]
        label:
          - "{rated_current}"
          - "Breaks {breaking_capacity}"
          - "Duty {highest_fault_current}"
          - text: "Duty ≤\u00a0{most_fault_current}"
            when: not known(highest_fault_current) and least_fault_current <= breaking_capacity and most_fault_current < 200[kA]
          - text: "Duty ≥\u00a0{least_fault_current}"
            when: not known(highest_fault_current) and least_fault_current > breaking_capacity

    symbols:
      generator:
        shapes:
          - {circle: "0,0 4", fill: white}
          - {text: G, at: "0,1"}
          - {line: "-1.8,-1.8 -1.35,-1.3 -0.9,-1.15 -0.45,-1.3 0.45,-2.3 0.9,-2.45 1.35,-2.3 1.8,-1.8"}
      transformer:
        shapes:
          - {circle: "-2,0 3.2", fill: white, colour: none}
          - {circle: "2,0 3.2", fill: white}
          - {circle: "-2,0 3.2"}
      breaker:
        shapes:
          - {polygon: "-2.2,0.5 2.2,0.5 2.2,-0.5 -2.2,-0.5", fill: white, colour: none}
          - {line: "-2.2,0 2,2.2"}
          - {line: "1.4,0.8 3,-0.8"}
          - {line: "1.4,-0.8 3,0.8"}
      fuse:
        shapes:
          - {polygon: "-2.6,1 2.6,1 2.6,-1 -2.6,-1"}
      tower:
        shapes:
          - {line: "-1.8,-4 0,3.6 1.8,-4 -1.2,-1.5 1.2,-1.5 -1.8,-4", colour: grey}
          - {line: "-2.4,0 -2.4,1.2 2.4,1.2 2.4,0", colour: grey}
          - {line: "-1.5,2.4 1.5,2.4", colour: grey}
      grid:
        shapes:
          - {polygon: "-3.6,3.6 3.6,3.6 3.6,-3.6 -3.6,-3.6", fill: white}
          - {line: "-3.6,-3.6 3.6,3.6"}
          - {line: "-3.6,3.6 3.6,-3.6"}
          - {polygon: "0,3.6 3.6,0 0,-3.6 -3.6,0"}
