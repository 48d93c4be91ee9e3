# The energy that can be counted on: after outages and flushing, in the dry season, and in a dry year.
hydrospec: 1
position: 1037

components:
  hydrology:
    inputs:
      flushing_flow:
        title: Flow that is drawn for flushing all the time
        symbol: Q_fl
        unit: m3/s
        at_least: 0
        note: It is taken from the river's flow before the turbines get any. Give 0 m3/s if there is none.
        usual: {from: 0 m3/s, to: 0.25 * plant.design_discharge, source: {basis: customary}}

    parameters:
      part_energy_tolerance:
        title: Allowed excess over the record's energy for a season or a dry year
        symbol: δ_E,s
        unit: "%"
        value: 10 %
        source: {basis: customary, note: A submission's months and years may not start when the calendar's do.}

    quantities:
      net_energy:
        title: Mean annual energy from the record, after flushing and outages
        symbol: E_net
        unit: GWh
        formula: (1 - plant.outage) * flushed_energy
      flushed_energy:
        title: Mean annual energy from the record, after flushing
        symbol: E_fl
        unit: GWh
        analysis: flushed_output.annual_energy
      dry_season_energy:
        title: Mean energy of the dry season from the record, before outages
        symbol: E_dry,r
        unit: GWh
        analysis: dry_output.season_energy
      dry_year_energy:
        title: Annual energy at 90 % dependability, from the record
        symbol: E_90,r
        unit: GWh
        note: It needs nine whole calendar years.
        analysis: output.dependable_energy

    rules:
      hydrology.net-energy:
        title: Annual energy allows for flushing and outages
        finding: "The annual energy does not allow for flushing and outages: {plant.annual_energy} is claimed, and {net_energy} remains after them"
        level: recommendation
        when: given(plant.annual_energy) and (given(plant.outage) or given(flushing_flow)) and plant.operation != "storage"
        check: plant.annual_energy <= (1 + energy_tolerance) * net_energy
        why: Water that flushes the basins, and hours when the plant or the line is out, earn nothing.
        advice: Take the flushing flow and the outages off the energy that the revenue is worked from.
        tags: [energy]
        source: {basis: customary}
        examples:
          - given: {plant.annual_energy: 99.7 GWh, plant.outage: 5 %, flushed_energy: 100 GWh}
            expect: pass
            values: {net_energy: 95.0 GWh}
          - {given: {plant.annual_energy: 99.8 GWh, plant.outage: 5 %, flushed_energy: 100 GWh}, expect: advisory}

      hydrology.dry-energy:
        title: Dry-season energy is supported by the record
        finding: "The flow record does not support the dry-season energy: {plant.dry_energy} is claimed, and the record gives {dry_season_energy}"
        level: recommendation
        when: given(plant.dry_energy) and plant.operation != "storage"
        check: plant.dry_energy <= (1 + part_energy_tolerance) * dry_season_energy
        why: Dry-season energy often has the higher price, and a penalty if it is not delivered.
        advice: Take the release and the part-load losses off the flows of the dry months.
        tags: [energy]
        source: {basis: customary}
        examples:
          - {given: {plant.dry_energy: 10.98 GWh, dry_season_energy: 10 GWh}, expect: pass}
          - {given: {plant.dry_energy: 11.02 GWh, dry_season_energy: 10 GWh}, expect: advisory}

      hydrology.dependable-energy:
        title: Energy of the dependable year is supported by the record
        finding: "The flow record does not support the energy of the dependable year: {plant.dependable_energy} is claimed, and the record gives {dry_year_energy}"
        level: recommendation
        when: given(plant.dependable_energy) and plant.operation != "storage"
        check: plant.dependable_energy <= (1 + part_energy_tolerance) * dry_year_energy
        why: Tariffs and loans are often set on the energy of a dry year.
        advice: Work it from the year that nine years of ten exceed, not from the mean year.
        tags: [energy]
        source: {basis: customary}
        examples:
          - {given: {plant.dependable_energy: 87 GWh, dry_year_energy: 80 GWh}, expect: pass}
          - {given: {plant.dependable_energy: 89 GWh, dry_year_energy: 80 GWh}, expect: advisory}
