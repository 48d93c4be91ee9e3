# Annual energy, and the emissions that it avoids.
hydrospec: 1
position: 2025

components:
  plant:
    inputs:
      annual_energy:
        title: Annual energy
        symbol: E_a
        unit: GWh
        above: 0
        salient: true
        note: The output in an average year that the submission counts on.
        default: hydrology.mean_energy
        usual:
          from: 700[h] * installed_capacity
          to: 8800[h] * installed_capacity
          given_only: true
          source: {basis: customary}
      emission_factor:
        title: Carbon dioxide emission factor of the grid
        symbol: e_grid
        unit: t/MWh
        at_least: 0
        at_most: 2
        descriptive: true
        usual: {from: 0.1 t/MWh, to: 1.3 t/MWh, given_only: true, source: {basis: customary}}

    parameters:
      min_capacity_factor:
        title: Minimum capacity factor of a run-of-river plant
        symbol: CF_min
        unit: "%"
        value: 30 %
        source: {basis: customary}

    quantities:
      capacity_factor:
        title: Capacity factor
        symbol: CF
        unit: "%"
        salient: true
        formula: annual_energy / (installed_capacity * 8760[h])
        source: {ref: ceng, clause: "2.3", basis: read}
      carbon_reduction:
        title: Carbon dioxide avoided in a year
        symbol: m_CO2
        unit: t
        formula: emission_factor * annual_energy
        source: {ref: das, clause: "Chapter III, 11", basis: read}

    rules:
      plant.energy-possible:
        title: Annual energy is possible from the capacity
        finding: The annual energy is more than the plant can generate at full load all year
        level: requirement
        when: given(annual_energy)
        check: annual_energy <= (1 + capacity_rounding) * duty_capacity * 8760[h]
        why: No plant gives more than its full output for every hour of the year.
        advice: Check the unit of the energy, and work it from the flow record.
        tags: [consistency, energy]
        source: {ref: ninikas, clause: Capacity factor, basis: read}
        examples:
          - {given: {annual_energy: 105.4 GWh, installed_capacity: 12 MW}, expect: pass}
          - {given: {annual_energy: 107 GWh, installed_capacity: 12 MW}, expect: fail}

      plant.capacity-factor:
        title: Capacity factor of a run-of-river plant
        finding: The capacity factor is low for a run-of-river plant
        level: recommendation
        when: operation == "run_of_river" and (given(annual_energy) or count(hydrology) > 0)
        check: capacity_factor >= min_capacity_factor
        why: A plant that cannot store water earns nothing from capacity that the river seldom fills.
        advice: Try a smaller design discharge.
        tags: [energy, economy]
        source: {basis: customary}
        examples:
          - given: {annual_energy: 63.072 GWh, installed_capacity: 9 MW}
            expect: pass
            values: {capacity_factor: 80.0 %}
          - given: {annual_energy: 30 GWh, installed_capacity: 12 MW}
            expect: advisory
            values: {capacity_factor: 28.5 %}
          - {given: {annual_energy: 32 GWh, installed_capacity: 12 MW}, expect: pass, values: {capacity_factor: 30.4 %}}
