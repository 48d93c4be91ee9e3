# The height of the banks and the lining above the water.
hydrospec: 1
position: 6025

sources:
  canal_banks:
    title: Free Board and Canal Banks, an article
    short: Free Board and Canal Banks
    year: 2021
    url: https://civilengineering.blog/2021/02/09/free-board-canal-banks/
  lacey:
    title: Formula for the freeboard of canals
    author: G. Lacey
    short: Lacey
    note: The title is a description. The paper itself was not seen.

components:
  canals:
    inputs:
      bank_height:
        title: Height of the banks above the bed
        symbol: h_b
        unit: m
        above: 0
        design: true
        note: To the top of the lower bank or wall, after settlement.
        usual: {from: 0.45 * size_scale, to: "0.5[m] + 6 * size_scale", source: {basis: customary}}
      lining_height:
        title: Height of the lining above the bed
        symbol: h_l
        unit: m
        above: 0
        design: true
        note: Measured vertically. For lined canals only.
        usual: {from: 0.4 * size_scale, to: "0.5[m] + 6 * size_scale", source: {basis: customary}}

    parameters:
      base_freeboard:
        title: Minimum freeboard of an earth bank
        symbol: F_0
        unit: m
        value: 0.35 m
        source: {ref: ceng, clause: "4.1", basis: read}
      freeboard_ratio:
        title: Further freeboard as a share of the depth
        symbol: k_F
        value: 0.25
        source: {ref: ceng, clause: "4.1", basis: read}
      freeboard_cap:
        title: Maximum freeboard required of an earth bank
        symbol: F_cap
        unit: m
        value: 1.4 m
        source: {ref: ceng, clause: "4.1", basis: read}
      min_lining_freeboard:
        title: Minimum height of the lining above the water
        symbol: F_l,min
        unit: m
        value: 0.15 m
        source: {ref: ceng, clause: "4.1", basis: read, note: "The foot of the usual range, 0.15 to 0.70 m."}
      usbr_coefficient:
        title: Coefficient of the USBR freeboard estimate
        symbol: C_F
        unit: m
        cases:
          - when: discharge <= 0.57[m3/s]
            value: 0.46 m
          - when: discharge >= 85[m3/s]
            value: 0.76 m
          - table: {over: discharge, between: linear, rows: [[0.57 m3/s, 0.46 m], [85 m3/s, 0.76 m]]}
        source: {basis: customary, note: "1.5 ft at 20 cfs, rising to 2.5 ft at 3000 cfs."}

    quantities:
      freeboard:
        title: Freeboard of the banks
        symbol: F
        unit: m
        formula: bank_height - flow_depth
      lining_freeboard:
        title: Height of the lining above the water
        symbol: F_l
        unit: m
        formula: lining_height - flow_depth
      earth_freeboard:
        title: Freeboard for an earth bank
        symbol: F_e
        unit: m
        formula: Min(base_freeboard + freeboard_ratio * flow_depth, freeboard_cap)
        source: {ref: ceng, clause: "4.1", basis: read}
      required_freeboard:
        title: Required freeboard
        symbol: F_req
        unit: m
        cases:
          - when: lined
            formula: min_lining_freeboard
          - formula: earth_freeboard
        source: {ref: ceng, clause: "4.1", basis: read}
      lacey_freeboard:
        title: Freeboard by Lacey's formula
        symbol: F_L
        unit: m
        formula: 0.2 + 0.15 * discharge^(1/3)
        empirical: {discharge: m3/s}
        source: {ref: lacey, basis: reported, via: canal_banks}
      least_bank_freeboard:
        title: Minimum freeboard of a lined canal's bank
        symbol: F_b
        unit: m
        cases:
          - when: discharge < 0.5[m3/s]
            formula: Min(lacey_freeboard, Max(flow_depth / 2, 0.15[m]))
            source: {basis: customary, note: In a canal this small Lacey's figure may exceed the depth.}
          - formula: Min(lacey_freeboard, earth_freeboard)
      usbr_freeboard:
        title: Freeboard by the USBR estimate
        symbol: F_USBR
        unit: m
        formula: sqrt(usbr_coefficient * flow_depth)
        source: {basis: customary}

    rules:
      canal.freeboard:
        title: Canal freeboard
        finding: The canal has too little freeboard
        level: requirement
        when: not covered
        check: freeboard >= required_freeboard
        why: Waves, surges and surplus inflow raise the water, and a bank that is overtopped soon breaches.
        advice: Raise the banks, or widen the canal to lower the water.
        tags: [freeboard]
        source: {ref: ceng, clause: "4.1", basis: read}
        examples:
          - given: {material: clay, flow_depth: 1.6 m, bank_height: 2.4 m}
            expect: pass
            values: {required_freeboard: 0.750 m}
          - {given: {material: clay, flow_depth: 1.6 m, bank_height: 2.2 m}, expect: fail}
          - given: {material: clay, flow_depth: 5 m, bank_height: 6.4 m}
            expect: pass
            values: {required_freeboard: 1.40 m}
          - given: {material: concrete, flow_depth: 2 m, bank_height: 2.1 m}
            expect: fail
            values: {required_freeboard: 0.150 m}

      canal.bank-height:
        title: Minimum bank freeboard of a lined canal
        finding: The banks of the lined canal have too little freeboard
        level: requirement
        when: lined and not covered
        check: freeboard >= least_bank_freeboard
        why: Waves and surges grow with the canal. The small margin that suits a lining does not keep them in.
        advice: Raise the banks or walls, or widen the canal to lower the water.
        tags: [freeboard]
        source: {ref: lacey, basis: reported, via: canal_banks, note: No more is asked than of an earth bank.}
        examples:
          - given: {material: concrete, discharge: 27 m3/s, flow_depth: 3 m, bank_height: 3.66 m}
            expect: pass
            values: {lacey_freeboard: 0.650 m}
          - {given: {material: concrete, discharge: 27 m3/s, flow_depth: 3 m, bank_height: 3.64 m}, expect: fail}
          - {given: {material: concrete, discharge: 1000 m3/s, flow_depth: 8 m, bank_height: 9.4 m}, expect: pass}
          - {given: {material: masonry, discharge: 0.05 m3/s, flow_depth: 0.25 m, bank_height: 0.405 m}, expect: pass}
          - {given: {material: masonry, discharge: 0.05 m3/s, flow_depth: 0.25 m, bank_height: 0.395 m}, expect: fail}

      canal.bank-freeboard:
        title: Bank freeboard of a lined canal
        finding: The banks of the lined canal have less than the usual freeboard
        level: recommendation
        when: lined and not covered
        check: freeboard >= earth_freeboard
        why: The lining may stop short, but the bank above it has the same surges to hold as an unlined one.
        advice: Raise the bank above the lining, or show that a spillway limits the water level.
        tags: [freeboard]
        source: {ref: ceng, clause: "4.1", basis: read}
        examples:
          - given: {material: concrete, flow_depth: 2 m, bank_height: 2.9 m}
            expect: pass
            values: {earth_freeboard: 0.85 m}
          - {given: {material: concrete, flow_depth: 2 m, bank_height: 2.6 m}, expect: advisory}

      canal.lining-freeboard:
        title: Height of the lining above the water
        finding: The lining ends too close to the water surface
        level: requirement
        when: lined and not covered
        check: lining_freeboard >= min_lining_freeboard
        why: Water that gets behind a lining washes out its bedding and lifts it.
        advice: Carry the lining higher.
        tags: [freeboard]
        source: {ref: ceng, clause: "4.1", basis: read}
        examples:
          - given: {material: concrete, flow_depth: 2 m, lining_height: 2.3 m}
            expect: pass
            values: {lining_freeboard: 0.30 m}
          - {given: {material: concrete, flow_depth: 2 m, lining_height: 2.1 m}, expect: fail}

      canal.lining-height:
        title: The lining is no higher than the banks
        finding: "The lining is higher than the banks: {lining_height} against {bank_height}"
        level: requirement
        when: given(lining_height) and lined
        check: lining_height <= bank_height
        why: A lining cannot stand above the bank that carries it, so one of the two heights is wrong.
        advice: Measure both vertically from the bed. For a free-standing wall they are equal.
        tags: [consistency]
        source: {basis: customary}
        examples:
          - {given: {material: concrete, lining_height: 2.3 m, bank_height: 2.6 m}, expect: pass}
          - {given: {material: concrete, lining_height: 3.2 m, bank_height: 2.6 m}, expect: fail}

      canal.usbr-freeboard:
        title: Freeboard by the USBR estimate
        finding: The freeboard is below the USBR estimate
        level: recommendation
        when: not lined and not covered
        check: freeboard >= usbr_freeboard
        why: This estimate grows with the discharge as well as the depth, so it asks more of a large canal.
        advice: Raise the banks, above all where the canal runs on fill.
        tags: [freeboard]
        source: {basis: customary}
        examples:
          - given: {material: clay, discharge: 100 m3/s, flow_depth: 4 m, bank_height: 5.8 m}
            expect: pass
            values: {usbr_freeboard: 1.74 m}
          - given: {material: clay, discharge: 12 m3/s, flow_depth: 1.6 m, bank_height: 2.4 m}
            expect: advisory
            values: {usbr_freeboard: 0.895 m}
          - given: {material: clay, discharge: 0.5 m3/s, flow_depth: 0.5 m, bank_height: 1 m}
            expect: pass
            values: {usbr_freeboard: 0.480 m}
          - given: {material: clay, discharge: 80 m3/s, flow_depth: 4 m, bank_height: 5.7 m}
            expect: advisory
            values: {usbr_freeboard: 1.723 m}
