# The rating against the turbine's power.
hydrospec: 1
position: 12010

components:
  generators:
    inputs:
      efficiency:
        title: Efficiency of the generator and any speed increaser
        symbol: η_G
        unit: "%"
        above: 0
        at_most: 100
        default: 100 %
        note: >-
          It is 100 % if the unit's rated power is already the generator's output. It is asked for only where it decides
          whether a rating is enough.
        usual:
          from:
            cases:
              - {when: known(min_efficiency), formula: min_efficiency}
              - {value: 70 %}
          to: 100 %
          source: {basis: customary}

    parameters:
      min_power_factor:
        title: Lowest usual rated power factor
        symbol: cos φ_min
        value: 0.8
        source: {basis: customary}
      max_power_factor:
        title: Highest usual rated power factor
        symbol: cos φ_max
        value: 0.95
        source: {basis: customary}
      min_efficiency:
        title: Lowest credible efficiency
        symbol: η_G,min
        unit: "%"
        cases:
          - {when: "unit.rated_power < 100[kW]", value: 70 %}
          - {when: "unit.rated_power < 1000[kW]", value: 85 %}
          - {value: 92 %}
        source: {basis: customary}

    quantities:
      turbine_power:
        title: Power that drives the generator
        symbol: P_T
        unit: kW
        formula: unit.rated_power
      efficiency_decides:
        title: The rating is enough at some credible efficiencies only
        formula: min_efficiency * turbine_power <= rated_power * power_factor < turbine_power
        note: If so, the efficiency must be given.
      required_rating:
        title: Apparent power at the turbine's rated output
        symbol: S_req
        unit: kVA
        formula: efficiency * turbine_power / power_factor
        source: {ref: das, clause: "Chapter III, 6", basis: read}
      least_rating:
        title: Minimum rating of the generator
        symbol: S_G,min
        unit: kVA
        note: A rating that is short only by its rounding is accepted.
        cases:
          - when: known(rated_power) and rated_power < required_rating <= (1 + plant.rating_rounding) * rated_power
            formula: required_rating / (1 + plant.rating_rounding)
          - formula: required_rating
      rated_current:
        title: Rated current of the generator
        symbol: I_G
        unit: A
        formula: rated_power / (sqrt(3) * voltage)
        note: The current for which its cables and switchgear are sized.

    rules:
      generator.rating:
        title: Generator rating for the turbine's output
        finding: The generator is too small for its turbine
        level: requirement
        check: rated_power >= least_rating
        why: The windings heat with the apparent power, which exceeds the turbine's output by the power factor.
        advice: Raise the rating. If the unit's power is that at the shaft, give the generator's efficiency.
        source: {ref: das, clause: "Chapter III, 6", basis: read}
        tags: [electrical]
        examples:
          - given: {rated_power: 6000 kVA, unit.rated_power: 4500 kW, power_factor: 0.8}
            expect: pass
            values: {required_rating: 5625 kVA}
          - {given: {rated_power: 5000 kVA, unit.rated_power: 4500 kW, power_factor: 0.8}, expect: fail}
          - title: Short by 0.96 %, which rounding explains
            given: {rated_power: 63 MVA, unit.rated_power: 60.425 MW, power_factor: 0.95, efficiency: 100 %}
            expect: pass
          - {given: {rated_power: 63 MVA, unit.rated_power: 60.47 MW, power_factor: 0.95, efficiency: 100 %}, expect: fail}

      generator.efficiency-credible:
        title: The generator's efficiency is credible
        finding: The generator's efficiency is too low to be credible
        level: requirement
        when: given(efficiency)
        check: efficiency >= min_efficiency
        why: An understated efficiency hides part of the turbine's power from the check of the rating.
        advice: Give the efficiency of the generator and its drive alone, without the turbine's.
        source: {basis: customary}
        tags: [electrical, consistency]
        examples:
          - {given: {efficiency: 71 %, unit.rated_power: 99 kW}, expect: pass}
          - {given: {efficiency: 69 %, unit.rated_power: 99 kW}, expect: fail}
          - {given: {efficiency: 86 %, unit.rated_power: 990 kW}, expect: pass}
          - {given: {efficiency: 84 %, unit.rated_power: 990 kW}, expect: fail}
          - {given: {efficiency: 93 %, unit.rated_power: 1000 kW}, expect: pass}
          - {given: {efficiency: 91 %, unit.rated_power: 1000 kW}, expect: fail}

      generator.power-factor:
        title: Rated power factor
        finding: The rated power factor is outside the usual range
        level: recommendation
        when: kind == "synchronous"
        check: min_power_factor <= power_factor <= max_power_factor
        why: Rated near unity, a generator cannot hold up the voltage at full load. Rated low, it is costly.
        advice: Take the power factor from the grid operator's connection conditions.
        source: {basis: customary}
        tags: [electrical]
        examples:
          - {given: {power_factor: 0.79}, expect: advisory}
          - {given: {power_factor: 0.8}, expect: pass}
          - {given: {power_factor: 0.95}, expect: pass}
          - {given: {power_factor: 0.96}, expect: advisory}

      generator.own-unit:
        title: The generator has a unit of its own
        finding: The generator shares its turbine with another generator.
        level: requirement
        when: count(generators) > 1
        check: unit.generator_count == 1
        why: Where two generators name one unit, another unit's generator is checked against the wrong turbine.
        advice: Name a different unit for each generator.
        source: {basis: customary}
        tags: [electrical, consistency]
        examples:
          - {given: {count(generators): 2, unit.generator_count: 1}, expect: pass}
          - {given: {count(generators): 2, unit.generator_count: 2}, expect: fail}

  units:
    quantities:
      generator_count:
        title: Number of generators that name the unit
        symbol: n_G
        analysis: plant.power_flow.unit_generators

  plant:
    parameters:
      rating_rounding:
        title: Rounding allowed in the rating of a generator or transformer
        symbol: δ_S
        unit: "%"
        value: 1 %
        source: {basis: customary, note: Ratings and power factors are often published to two figures.}

    rules:
      generator.every-unit:
        title: Every unit has its generator
        finding: Not every unit has a generator.
        level: requirement
        when: count(generators) > 0
        check: count(generators) >= count(units) and sum(generators.turbine_power) >= sum(units.rated_power)
        why: A generator left out goes unchecked, and lightens the load on the transformers and the line.
        advice: List one generator for each unit, even where they are alike. Two turbines on one generator are one unit.
        source: {basis: customary}
        tags: [electrical, consistency]
        examples:
          - given: {generators.turbine_power: [4500 kW, 4500 kW], units.rated_power: [4500 kW, 4500 kW]}
            expect: pass
          - given: {generators.turbine_power: [4500 kW], units.rated_power: [4500 kW, 4500 kW]}
            expect: fail
