# The demand on a plant that must meet it by itself.
hydrospec: 1
position: 2035

components:
  plant:
    inputs:
      peak_load:
        title: Peak load
        symbol: L_p
        unit: MW
        above: 0
        note: Only for a plant that must meet a demand by itself, such as an isolated grid.
        default: max(loads.load)
        fact: site
        usual: {from: 0.15 * installed_capacity, to: 1.5 * installed_capacity, given_only: true, source: {basis: customary}}
      average_load:
        title: Average load
        symbol: L_a
        unit: MW
        above: 0
        default: sum(loads.energy) / sum(loads.duration)
        fact: site
        usual: {from: 0.15 * peak_load, to: peak_load, given_only: true, source: {basis: customary}}
      connected_load:
        title: Sum of the consumer groups' own peak loads
        symbol: L_sum
        unit: MW
        above: 0
        descriptive: true
        usual: {from: peak_load, to: 5 * peak_load, given_only: true, source: {basis: customary}}
      running_time:
        title: Running time in a day
        symbol: t_run
        unit: h
        above: 0
        at_most: 24
        usual: {from: 2 h, to: 24 h, given_only: true, source: {basis: customary}}

    parameters:
      min_utilisation_factor:
        title: Minimum utilisation factor
        symbol: UF_min
        unit: "%"
        value: 40 %
        source: {ref: ceng, clause: "2.3", basis: read}
      max_utilisation_factor:
        title: Highest utilisation factor
        symbol: UF_max
        unit: "%"
        value: 90 %
        source: {ref: ceng, clause: "2.3", basis: read}

    quantities:
      load_factor:
        title: Load factor
        symbol: LF
        unit: "%"
        formula: average_load / peak_load
        source: {ref: ceng, clause: "2.3", basis: read}
      utilisation_factor:
        title: Utilisation factor
        symbol: UF
        unit: "%"
        formula: peak_load / installed_capacity
        source: {ref: ceng, clause: "2.3", basis: read}
      diversity_factor:
        title: Diversity factor
        symbol: DF
        formula: connected_load / peak_load
        source: {ref: ceng, clause: "2.3", basis: read}
      daily_energy:
        title: Energy demanded in a day
        symbol: E_day
        unit: MWh
        formula: average_load * 24[h]
        source: {ref: ceng, clause: "2.3", basis: read}
      use_factor:
        title: Plant use factor
        symbol: PUF
        unit: "%"
        formula: daily_energy / (installed_capacity * running_time)
        source: {ref: ceng, clause: "2.3, example 6", basis: read}
      reserve_capacity:
        title: Reserve capacity
        symbol: P_res
        unit: MW
        formula: installed_capacity - peak_load
        source: {ref: ceng, clause: "2.3, example 6", basis: read}

    rules:
      plant.load-factor:
        title: Average load within the peak load
        finding: "The average load exceeds the peak load: {average_load} against {peak_load}"
        level: requirement
        when: given(average_load)
        check: average_load <= peak_load
        why: A load factor above 100 % means that the peak, which sizes the plant, is understated.
        advice: Take both loads from the same load curve.
        tags: [consistency, demand]
        source: {ref: ceng, clause: "2.3", basis: read}
        examples:
          - given: {average_load: 11.5 MW, peak_load: 20 MW}
            expect: pass
          - given: {average_load: 21 MW, peak_load: 20 MW}
            expect: fail

      plant.peak-load:
        title: Capacity meets the peak load
        finding: "The plant is too small for the peak load: {duty_capacity} for {peak_load}"
        level: requirement
        when: given(peak_load) or count(loads) > 0
        check: peak_load <= (1 + capacity_rounding) * duty_capacity
        why: A plant that serves a demand by itself sheds load whenever the demand is above its capacity.
        advice: Add capacity or another source, or move load out of the peak.
        tags: [consistency, demand, power]
        source: {ref: ceng, clause: "2.3, example 7", basis: read}
        examples:
          - given: {peak_load: 25 MW, installed_capacity: 30 MW}
            expect: pass
          - given: {peak_load: 70 MW, installed_capacity: 68 MW}
            expect: fail
          - {given: {peak_load: 20.09 MW, installed_capacity: 20 MW}, expect: pass, values: {capacity_rounding: 0.500 %}}
          - {given: {peak_load: 20.11 MW, installed_capacity: 20 MW}, expect: fail}

      plant.standby:
        title: Peak load is met with the largest unit out
        finding: The reserve does not cover the loss of the largest unit
        level: recommendation
        when: given(peak_load) or count(loads) > 0
        check: reserve_capacity >= max(units.rated_power)
        why: Without a spare set, every fault or overhaul cuts off consumers.
        advice: Add a standby unit as large as the largest, or use more and smaller units.
        tags: [demand, power]
        source: {ref: ceng, clause: "2.3, example 7", basis: read}
        examples:
          - given: {peak_load: 70 MW, units.rated_power: [24 MW, 24 MW, 24 MW, 24 MW]}
            expect: pass
            values: {reserve_capacity: 26 MW}
          - given: {peak_load: 20 MW, units.rated_power: [10 MW, 10 MW, 5 MW]}
            expect: advisory

      plant.utilisation:
        title: Utilisation factor
        finding: The utilisation factor is outside the usual range
        level: recommendation
        when: given(peak_load) or count(loads) > 0
        check: min_utilisation_factor <= utilisation_factor <= max_utilisation_factor
        why: Below the usual range capacity is built long before it is needed; above it the demand cannot grow.
        advice: Install the units in stages, or leave more reserve.
        tags: [demand, economy]
        source: {ref: ceng, clause: "2.3", basis: read}
        examples:
          - given: {peak_load: 20 MW, installed_capacity: 25 MW}
            expect: pass
            values: {utilisation_factor: 80 %}
          - given: {peak_load: 8 MW, installed_capacity: 25 MW}
            expect: advisory
          - {given: {peak_load: 10.2 MW, installed_capacity: 25 MW}, expect: pass}
          - {given: {peak_load: 9.8 MW, installed_capacity: 25 MW}, expect: advisory}
          - {given: {peak_load: 22 MW, installed_capacity: 25 MW}, expect: pass}
          - {given: {peak_load: 23 MW, installed_capacity: 25 MW}, expect: advisory}
