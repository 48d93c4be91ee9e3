# The energy and firm power that the plant can take from the record.
hydrospec: 1
position: 1035

sources:
  retscreen:
    title: "Clean Energy Project Analysis: RETScreen Engineering and Cases Textbook"
    author: CANMET Energy Technology Centre
    short: RETScreen
    year: 2004
  hydrogenerate:
    title: "HydroGenerate documentation: Turbine Selection and Efficiency Calculation"
    short: HydroGenerate

components:
  hydrology:
    inputs:
      efficiency_curve:
        title: Shape of the part-load efficiency curve
        choices: [francis, kaplan, propeller, pelton, crossflow, constant]
        note: Needed only where the units are of different types. A Turgo takes the Pelton curve.
        default:
          cases:
            - {when: all(units.axial) and all(units.flat_efficiency), value: kaplan}
            - {when: all(units.axial), value: propeller}
            - {when: all(units.reaction) and not any(units.axial), value: francis}
            - {when: not any(units.reaction) and all(units.flat_efficiency), value: pelton}
            - {when: not any(units.reaction), value: crossflow}

    parameters:
      firm_exceedance:
        title: Share of the time that firm power is available
        symbol: p_firm
        unit: "%"
        value: 100 %
        source: {ref: ceng, clause: "2.3", basis: read, note: Many utilities accept 90 or 95 %.}
      energy_tolerance:
        title: Allowed excess over the energy worked from the record
        symbol: δ_E
        unit: "%"
        value: 5 %
        source: {basis: customary}
      energy_allowance:
        title: Excess over the energy from the record that better machines could explain
        symbol: δ_E,max
        unit: "%"
        value: 30 %
        source: {basis: customary}

    analyses:
      output: &output
        title: Power and energy from the flow record
        method: energy
        with: &plant
          flows: flows
          listed_months: months.month
          listed_flows: months.listed_flow
          listed_releases: months.release
          side_shares: tributaries.share
          side_releases: tributaries.release
          side_capacities: tributaries.intake_capacity
          release: environmental_release
          design_discharge: plant.design_discharge
          gross_head: plant.gross_head
          net_head: plant.net_head
          efficiency: plant.efficiency
          capacity: plant.duty_capacity
          units: running_units
          curve: efficiency_curve
          least_load: least_load
          firm_exceedance: firm_exceedance
          position: plotting_position
          unit_weight: water_density * g
        valid: plant.operation != "storage"
        source: {ref: retscreen, basis: reported, via: hydrogenerate, note: For the part-load curves.}
      flushed_output:
        <<: *output
        title: Energy from the flow record, after flushing
        with: {<<: *plant, flushing: flushing_flow}
      dry_output:
        <<: *output
        title: Energy of the dry season from the flow record
        with: {<<: *plant, season_start: plant.dry_season_start, season_months: plant.dry_season_months}

    quantities:
      running_units:
        title: Number of units that share the design discharge
        symbol: n_u
        formula: Max(count(units) - plant.standby_units, 1)
      least_load:
        title: Minimum flow of a unit, as a share of its rated flow
        symbol: q_min
        unit: "%"
        formula: max(units.min_flow_ratio)
      least_plant_flow:
        title: Minimum flow on which the plant runs
        symbol: Q_min
        unit: m3/s
        formula: least_load * min(units.discharge)
      mean_energy:
        title: Mean annual energy from the record, before outages
        symbol: E_m
        unit: GWh
        analysis: output.annual_energy
      firm_power:
        title: Firm power
        symbol: P_firm
        unit: MW
        analysis: output.firm_power
        source: {ref: ceng, clause: "2.3", basis: read}
      firm_energy:
        title: Firm energy
        symbol: E_firm
        unit: GWh
        analysis: output.firm_energy
      secondary_energy:
        title: Secondary energy
        symbol: E_sec
        unit: GWh
        formula: mean_energy - firm_energy
        source: {ref: ceng, clause: "2.3", basis: read}

    rules:
      hydrology.dry-season:
        title: A unit can run in the driest month
        finding: The driest month has too little water to run a unit
        level: recommendation
        when: plant.operation == "run_of_river"
        check: dry_month_supply >= least_plant_flow
        why: Below its least flow a turbine must stop, and the plant earns nothing when power is often dearest.
        advice: Use more units, one small unit, or a turbine that works well at part load.
        tags: [flow, energy]
        source: {basis: customary}
        examples:
          - given:
              lowest_monthly_flow: 3.5 m3/s
              environmental_release: 0.5 m3/s
              least_load: 40 %
              units.discharge: [6 m3/s, 6 m3/s]
            expect: pass
            values: {least_plant_flow: 2.4 m3/s}
          - given:
              lowest_monthly_flow: 3.5 m3/s
              environmental_release: 0.5 m3/s
              least_load: 40 %
              units.discharge: [12 m3/s]
            expect: advisory

      hydrology.energy-possible:
        title: Annual energy is possible from the river
        finding: The river cannot yield the annual energy claimed
        level: requirement
        when: given(plant.annual_energy) and not plant.pumps
        check: >-
          plant.annual_energy <= plant.max_efficiency * mean_potential * 8760[h]
          and (plant.operation != "run_of_river" or plant.annual_energy <= (1 + energy_allowance) * mean_energy)
        why: >-
          Even with storage, a plant cannot give more than the whole river through the whole head. Without storage
          it also loses every flow above its design discharge.
        advice: Check the units of the energy and of the record, and take off the spill and the release.
        tags: [consistency, energy]
        source: {ref: ceng, clause: "2.3", basis: read, note: The efficiency and the allowance are customary.}
        examples:
          - given: {plant.annual_energy: 63 GWh, mean_flow: 3.76 m3/s, plant.gross_head: 271.56 m, mean_energy: 72 GWh}
            expect: pass
            values: {mean_potential: 10.02 MW, potential_energy: 65.8 GWh}
          - given: {plant.annual_energy: 63 GWh, mean_flow: 2.5 m3/s, plant.gross_head: 271.56 m}
            expect: fail
          - title: The floods are counted as if none were spilled
            given: {plant.annual_energy: 2.75 GWh, mean_flow: 4.6 m3/s, plant.gross_head: 12 m, mean_energy: 2.1 GWh}
            expect: fail
          - given: {plant.annual_energy: 2.71 GWh, mean_flow: 4.6 m3/s, plant.gross_head: 12 m, mean_energy: 2.1 GWh,
                    q50: 3 m3/s}
            expect: pass
            values: {technical_potential: 0.198 MW}
          - {given: {plant.annual_energy: 78 GWh, plant.operation: storage, plant.max_efficiency: 90 %,
                     mean_potential: 10 MW}, expect: pass}
          - {given: {plant.annual_energy: 80 GWh, plant.operation: storage, plant.max_efficiency: 90 %,
                     mean_potential: 10 MW}, expect: fail}

      hydrology.energy:
        title: Annual energy is supported by the record
        finding: "The flow record does not support the annual energy: {plant.annual_energy} is claimed, and the record gives {mean_energy}"
        level: recommendation
        when: given(plant.annual_energy) and plant.operation != "storage"
        check: plant.annual_energy <= (1 + energy_tolerance) * mean_energy
        why: >-
          Revenue rests on this figure. The estimate here already leaves out outages and line losses, and ten-daily
          or monthly means flatter it further by hiding spill.
        advice: Take off the release, the spill and the part-load losses, or give the maker's efficiency.
        tags: [energy]
        source: {ref: ceng, clause: "2.3", basis: read, note: The tolerance is customary.}
        examples:
          - {given: {plant.annual_energy: 104.9 GWh, mean_energy: 100 GWh}, expect: pass}
          - {given: {plant.annual_energy: 105.1 GWh, mean_energy: 100 GWh}, expect: advisory}

      hydrology.firm-power:
        title: Firm power meets the demand
        finding: The firm power does not meet the demand
        level: recommendation
        when: (given(plant.peak_load) or count(plant.loads) > 0) and plant.operation != "storage"
        check: firm_power >= Piecewise((plant.average_load, plant.operation == "peaking"), (plant.peak_load, True))
        why: At low flow a plant without a pond must meet the peak from the river; with one, the day's average.
        advice: Add pondage or another source for the dry season.
        tags: [demand, energy]
        source: {ref: ceng, clause: "2.3", basis: read, note: It defines firm power. The comparison is customary.}
        examples:
          - given: {firm_power: 4 MW, plant.operation: peaking, plant.peak_load: 6 MW, plant.average_load: 3 MW}
            expect: pass
            values: {firm_exceedance: 100 %}
          - given: {firm_power: 4 MW, plant.peak_load: 6 MW}
            expect: advisory

  units:
    quantities:
      flat_efficiency:
        title: Keeps its efficiency at part load
        formula: runner_type in ("kaplan", "pelton", "turgo")
