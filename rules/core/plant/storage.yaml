# A plant that stores water, or pumps it.
hydrospec: 1
position: 2042

components:
  plant:
    inputs:
      pumped_storage:
        title: The plant also pumps
        type: boolean
        declares: >-
          The plant pumps, and pumping is outside this review. Pump head and power, water hammer in pumping,
          starting, and the lower reservoir are not checked

    parameters:
      min_storage_time:
        title: Minimum time for which a storage plant can run on its live storage
        symbol: t_st,min
        unit: day
        value: 3 day
        source: {basis: customary, note: Far less than a season. A smaller pond serves only the daily peak.}

    quantities:
      pumps:
        internal: true
        title: The plant is declared to pump
        formula: (given(pumped_storage) and pumped_storage) or (count(units) > 0 and any(units.can_pump))
      stored_volume:
        title: Volume that the plant draws in its running time
        symbol: V_run
        unit: m3
        formula: design_discharge * Piecewise((running_time, given(running_time) or pumps), (min_storage_time, True))

    rules:
      plant.live-storage:
        title: Live storage suits the type of operation
        finding: The live storage is too small for this kind of operation
        level: recommendation
        when: operation == "storage" or (operation == "peaking" and given(running_time))
        check: >-
          pondage >= stored_volume
          or (operation == "peaking" and pondage >= stored_volume - hydrology.dry_month_supply * running_time)
        why: A plant that cannot store what it claims to will spill in floods and fall short at the peak.
        advice: Enlarge the live storage, or give the plant as peaking or run-of-river.
        tags: [storage]
        source: {basis: customary}
        examples:
          - given: {operation: storage, pondage: 13.37 MCM, design_discharge: 600 m3/s, running_time: 6 h}
            expect: pass
            values: {stored_volume: 12.96 MCM}
          - {given: {operation: storage, pondage: 2.6 MCM, design_discharge: 10 m3/s}, expect: pass}
          - {given: {operation: storage, pondage: 2.58 MCM, design_discharge: 10 m3/s}, expect: advisory}
          - given: &peaking {operation: peaking, pondage: 101000 m3, design_discharge: 10 m3/s, running_time: 4 h,
                             hydrology.dry_month_supply: 3 m3/s}
            expect: pass
          - {given: {<<: *peaking, pondage: 100000 m3}, expect: advisory}

  units:
    quantities:
      can_pump:
        internal: true
        title: Is a pump turbine
        formula: given(turbine) and turbine == "pump_turbine"
