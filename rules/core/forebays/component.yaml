# The forebay: its flow, storage and floor.
hydrospec: 1
position: 7000

components:
  forebays:
    title: Forebay
    position: 70
    note: The pond at the end of the canal. It feeds the penstocks, and spills the canal's flow when the plant trips.

    inputs:
      discharge:
        title: Discharge
        symbol: Q
        unit: m3/s
        above: 0
        default: {cases: [{when: places_known, formula: line_flow}, {formula: submitted(discharge)}]}
        note: The most that the canal delivers.
        fact: site
        usual:
          from: 0.01 * plant.design_discharge
          to: 2 * plant.design_discharge
          given_only: true
          source: {basis: customary}
      parallel:
        title: Shares the design discharge with another forebay beside it
        type: boolean
        note: Needed only where the discharge is less than the plant's. One that follows another carries the whole flow.
      area:
        title: Area of the water surface
        symbol: A
        unit: m2
        above: 0
        design: true
        salient: true
        note: The mean between the lowest operating level and the spillway crest.
        usual:
          from: discharge * 5[s/m]
          to:
            cases:
              - {when: count(plant) > 0 and plant.operation != "run_of_river", formula: "discharge * 50000[s/m]"}
              - {formula: "discharge * 1000[s/m]"}
          source: {basis: customary}
      bottom_outlet:
        title: Has a bottom outlet for flushing and emptying
        type: boolean
      clay_lining:
        title: Thickness of a clay lining on the floor
        symbol: t_c
        unit: m
        above: 0
        design: true
        usual: {from: 0.1 m, to: 1.5 m, given_only: true, source: {basis: customary}}
      description: {title: Description, type: text}

    parameters:
      min_storage_time:
        title: Minimum time for which the storage feeds the plant
        symbol: t_min
        unit: s
        value: 120 s
        source: {basis: customary}
      min_clay_lining:
        title: Minimum thickness of a clay lining
        symbol: t_c,min
        unit: m
        value: 0.2 m
        source: {ref: ceng, clause: "4.2", basis: read, note: "The foot of its range, 0.2 to 0.5 m."}

    quantities:
      live_volume:
        title: Live storage
        symbol: Vol
        unit: m3
        formula: area * (spillway_level - min_level)
      storage_time:
        title: Storage time at the design discharge
        symbol: t
        unit: s
        formula: live_volume / discharge
      size_scale:
        internal: true
        title: Length by which its usual sizes grow with the discharge
        unit: m
        formula: (discharge^2 / g)^0.2
        note: The depth at which a square channel would carry that flow critically.

    rules:
      forebay.discharge:
        title: The forebays carry the design discharge
        finding: "The forebay is sized for less than the design discharge: {discharge} against {line_flow}"
        level: requirement
        when: given(discharge)
        check: >-
          places_known and (discharge >= (1 - discharge_allowance) * line_flow
          or (is_unlinked and parallel and sum(forebays.discharge) >= plant.least_waterway_flow))
        why: A forebay checked at less than its flow seems to need less spillway, storage and submergence.
        advice: Correct the discharge, or enter the parallel forebays.
        tags: [consistency]
        source: {basis: customary}
        examples:
          - given:
              {discharge: 6 m3/s, parallel: true, forebays.discharge: [6 m3/s, 6 m3/s],
               plant.design_discharge: 12 m3/s}
            expect: pass
          - given: {discharge: 6 m3/s, forebays.discharge: [6 m3/s], plant.design_discharge: 12 m3/s}
            expect: fail

      forebay.storage-time:
        title: Storage for a rise in load
        finding: The forebay stores too little water for a rise in load
        level: recommendation
        check: storage_time >= min_storage_time
        why: The turbines draw on the forebay until the flow in the canal has caught up.
        advice: Enlarge the forebay, or show that the plant follows the water level and takes load slowly.
        tags: [capacity]
        source: {basis: customary}
        examples:
          - given: {discharge: 4 m3/s, area: 328 m2, spillway_level: 100 m, min_level: 98.5 m}
            expect: pass
            values: {storage_time: 123 s}
          - {given: {discharge: 4 m3/s, area: 312 m2, spillway_level: 100 m, min_level: 98.5 m}, expect: advisory}

      forebay.bottom-outlet:
        title: The forebay can be flushed and emptied
        finding: The forebay has no bottom outlet for flushing and emptying.
        level: recommendation
        when: given(bottom_outlet)
        check: bottom_outlet
        why: Sediment settles in the slow water, and in time reaches the penstock.
        advice: Add a bottom outlet, and slope the floor towards it.
        tags: [sediment, layout]
        source: {ref: ceng, clause: "4.2", basis: read}
        examples:
          - {given: {bottom_outlet: true}, expect: pass}
          - {given: {bottom_outlet: false}, expect: advisory}

      forebay.clay-lining:
        title: Thickness of a clay lining
        finding: The clay lining is too thin
        level: recommendation
        when: given(clay_lining)
        check: clay_lining >= min_clay_lining
        why: A thinner lining is easily pierced, and seepage then softens the slope below the forebay.
        advice: Thicken it, compact it in layers, and cover it with gravel.
        tags: [lining]
        source: {ref: ceng, clause: "4.2", basis: read}
        examples:
          - {given: {clay_lining: 0.205 m}, expect: pass}
          - {given: {clay_lining: 0.195 m}, expect: advisory}
