# The spillway and the freeboard when the plant trips.
hydrospec: 1
position: 7010

components:
  forebays:
    inputs:
      wall_level:
        title: Level of the top of the walls
        symbol: z_w
        unit: m
        is_level: true
        design: true
        usual:
          from: spillway_level + 0.2[m]
          to: spillway_level + 3[m] + 2 * size_scale
          source: {basis: customary}
      spillway_length:
        title: Length of the spillway
        symbol: L_s
        unit: m
        above: 0
        design: true
        usual: {from: 1 * size_scale, to: 100 * size_scale, source: {basis: customary}}
      gate_sill_level:
        title: Level of the sill of the spillway's gates
        symbol: z_g
        unit: m
        is_level: true
        design: true
        note: Only for a gated spillway. Its length is then the clear width of the gates.
        declares: The spillway's gates are taken to open fully, by themselves, when the plant trips
        usual:
          from: spillway_level - 1[m] - 3 * size_scale
          to: spillway_level
          given_only: true
          source: {basis: customary}
      discharge_coefficient:
        title: Discharge coefficient of the spillway
        symbol: C
        above: 0
        at_most: 2.3
        default: spillway_coefficient
        note: In Q = C L H^1.5, with metres and seconds.
        usual: {from: 1.3, to: 2.2, source: {basis: customary}}

    parameters:
      min_freeboard:
        title: Minimum freeboard while the whole flow spills
        symbol: F_min
        unit: m
        value: 0.3 m
        source: {basis: customary}

    quantities:
      spill_head:
        title: Head on the spillway when the whole flow spills
        symbol: h_s
        unit: m
        formula: (discharge / (discharge_coefficient * spillway_length))^(2/3)
        empirical: {discharge: m3/s, spillway_length: m}
        source: {ref: ngoma, clause: "2.2.1.3", basis: read}
      highest_level:
        title: Highest water level
        symbol: z_max
        unit: m
        is_level: true
        cases:
          - {when: given(gate_sill_level), formula: "Max(spillway_level, gate_sill_level + spill_head)"}
          - {formula: spillway_level + spill_head}
      freeboard:
        title: Freeboard
        symbol: F
        unit: m
        formula: wall_level - highest_level

    rules:
      forebay.freeboard:
        title: The spillway passes a full load rejection with freeboard
        finding: The forebay has too little freeboard on a full load rejection
        level: requirement
        check: freeboard >= min_freeboard
        why: When the plant trips the canal keeps flowing, and an overtopped forebay washes out the penstock slope.
        advice: Lengthen the spillway or raise the walls.
        tags: [freeboard, capacity]
        source: {basis: customary, note: "CENG 5604, 4.2, calls for the spillway but gives no freeboard."}
        examples:
          - given: {discharge: 4 m3/s, spillway_length: 20 m, spillway_level: 100 m, wall_level: 100.6 m}
            expect: pass
            values: {spill_head: 0.250 m, freeboard: 0.350 m}
          - given: {discharge: 4 m3/s, spillway_length: 2.5 m, spillway_level: 100 m, wall_level: 100.6 m}
            expect: fail
            values: {spill_head: 1.000 m}
          - given: {discharge: 4 m3/s, spillway_length: 20 m, spillway_level: 100 m, wall_level: 100.56 m}
            expect: pass
          - given: {discharge: 4 m3/s, spillway_length: 20 m, spillway_level: 100 m, wall_level: 100.54 m}
            expect: fail
          - title: Open gates pass the flow below their own top
            given: &gated
              {discharge: 4 m3/s, spillway_length: 2.5 m, spillway_level: 100 m, gate_sill_level: 98.5 m,
               wall_level: 100.35 m}
            expect: pass
            values: {highest_level: 100.00 m}
          - {given: {<<: *gated, gate_sill_level: 99.1 m}, expect: fail}
