# The daily load cycle, and the pond that it needs.
hydrospec: 1
position: 2040

components:
  plant:
    inputs:
      pondage:
        title: Live storage of the pond
        symbol: V_pond
        unit: m3
        at_least: 0
        design: true
        usual:
          from: 0 m3
          to:
            cases:
              - {when: given(operation) and operation != "storage", formula: "14[day] * design_discharge"}
              - formula: 1500[day] * design_discharge
          given_only: true
          source: {basis: customary}

    quantities:
      average_load_flow:
        title: Flow that meets the average load
        symbol: Q_a
        unit: m3/s
        formula: average_load / (efficiency * water_density * g * net_head)
        source: {ref: ceng, clause: "2.3, example 9", basis: read}
      required_pondage:
        title: Pondage for the daily load cycle
        symbol: V_req
        unit: m3
        formula: sum(loads.pond_draw)
        source: {ref: ceng, clause: "2.3, example 9", basis: read}

    rules:
      plant.load-cycle:
        title: Load cycle covers the day and agrees with the loads given
        finding: The load cycle does not cover the day, or does not agree with the loads given.
        level: requirement
        when: count(loads) > 0
        check: >-
          sum(loads.duration) == 24[h] and peak_load >= (1 - rating_tolerance) * max(loads.load)
          and Abs(daily_energy - sum(loads.energy)) <= rating_tolerance * daily_energy
        why: Capacity and pondage are sized on the cycle, so hours left out or a second set of figures mislead both.
        advice: Give periods that add up to 24 hours, and leave the peak and average loads to be worked from them.
        tags: [consistency, demand]
        source: {basis: customary}
        examples:
          - given: {loads.duration: [18 h, 6 h], loads.load: [2 MW, 6 MW], loads.energy: [36 MWh, 36 MWh]}
            expect: pass
            values: {average_load: 3.0 MW}
          - given: {loads.duration: [18 h, 4 h], loads.load: [2 MW, 6 MW], loads.energy: [36 MWh, 24 MWh]}
            expect: fail
          - {given: {loads.duration: [24 h], loads.load: [10 MW], peak_load: 9.6 MW}, expect: pass}
          - {given: {loads.duration: [24 h], loads.load: [10 MW], peak_load: 9.4 MW}, expect: fail}

      plant.pondage:
        title: Pondage for the daily load cycle
        finding: The pondage is too small for the daily load cycle
        level: recommendation
        when: operation == "peaking" and (given(peak_load) or count(loads) > 0)
        check: pondage >= required_pondage
        why: >-
          When the river brings only the day's average flow, the pond supplies all that is drawn above it. A cycle
          with two peaks may need less, because the pond refills between them.
        advice: Enlarge the pond's live storage, or flatten the peak.
        tags: [demand, storage]
        source: {ref: ceng, clause: "2.3, example 9", basis: read}
        examples:
          - given: {operation: peaking, pondage: 50000 m3, loads.pond_draw: [0 m3, 30000 m3, 12000 m3]}
            expect: pass
            values: {required_pondage: 42000 m3}
          - given: {operation: peaking, pondage: 40000 m3, loads.pond_draw: [0 m3, 30000 m3, 12000 m3]}
            expect: advisory

  plant.loads:
    title: Daily load period
    note: The demand through one day, for a plant that must meet it by itself.
    optional: true

    inputs:
      duration: {title: Length of the period, symbol: t, unit: h, above: 0, at_most: 24}
      load:
        title: Load
        symbol: L
        unit: MW
        at_least: 0
        fact: site
        usual: {from: 0 MW, to: 1.5 * installed_capacity, given_only: true, source: {basis: customary}}

    quantities:
      energy:
        title: Energy demanded
        symbol: E
        unit: MWh
        formula: load * duration
      pond_draw:
        title: Water drawn from the pond
        symbol: V_draw
        unit: m3
        formula: average_load_flow * Max(load / average_load - 1, 0) * duration
        source: {ref: ceng, clause: "2.3, example 9", basis: read}
