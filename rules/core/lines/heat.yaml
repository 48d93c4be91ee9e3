# The conductor's temperature, and the current that takes it there in the hottest weather.
hydrospec: 1
position: 15008

sources:
  cigre_601:
    title: Guide for thermal rating calculations of overhead lines, Technical Brochure 601
    author: CIGRE
    short: CIGRE 601
    year: 2014
    note: The brochure was not seen. Its equations are known from the linerate library.

components:
  lines:
    inputs:
      max_temperature:
        title: Highest temperature of the conductor
        symbol: θ_max
        unit: degC
        at_least: 0
        at_most: 250
        design: true
        note: Both the sag and the current rating are worked out at it.
        usual: {from: 50 degC, to: 100 degC, source: {basis: customary}}
      air_temperature:
        title: Highest temperature of the air
        symbol: θ_air
        unit: degC
        at_least: -50
        at_most: 60
        usual: {from: 20 degC, to: 50 degC, source: {basis: customary}}
        fact: site
      route_altitude:
        title: Highest altitude of the line
        symbol: z_L
        unit: m
        at_least: -500
        at_most: 6000
        is_level: true
        default: plant.altitude
        usual:
          from:
            cases:
              - {when: known(plant.altitude), formula: "plant.altitude - 500[m]"}
              - {value: -50 m}
          to:
            cases:
              - {when: known(plant.altitude), formula: "plant.altitude + 3000[m]"}
              - {value: 5000 m}
          given_only: true
          source: {basis: customary}
        fact: site
      cooling_wind:
        title: Wind across the line in the hottest weather
        symbol: v_w
        unit: m/s
        at_least: 0
        default: 0.6 m/s
        source: {basis: customary}
        usual: {from: 0.4 m/s, to: 1 m/s, given_only: true, source: {basis: customary}}
        fact: site
      sunshine:
        title: Solar radiation on the conductor
        former_titles: [Sunshine on the conductor]
        symbol: I_sun
        unit: W/m2
        at_least: 0
        default: 1000 W/m2
        source: {basis: customary}
        usual: {from: 800 W/m2, to: 1250 W/m2, given_only: true, source: {basis: customary}}
        fact: site
      absorptivity:
        title: Solar absorptivity of the conductor
        former_titles: [Share of the sunshine that the conductor absorbs]
        symbol: α_sun
        at_least: 0
        at_most: 1
        default: 0.8
        source: {basis: customary}
        usual: {from: 0.4, to: 0.95, given_only: true, source: {basis: customary}}
      emissivity:
        title: Emissivity of the conductor's surface
        symbol: ε_c
        at_least: 0
        at_most: 1
        default: absorptivity
        source: {basis: customary}
        usual: {from: 0.2, to: 0.95, given_only: true, source: {basis: customary}}

    parameters:
      resistance_growth:
        title: Rise in resistance for each degree above 20 °C
        symbol: β
        unit: 1/K
        by: conductor
        value: {aluminium: 0.00403 1/K, aluminium_alloy: 0.0036 1/K, copper: 0.00393 1/K}
        source: {basis: customary}
      alternating_factor:
        title: Allowance for skin effect and losses in the core
        symbol: k_ac
        value: 1.01
        source: {basis: customary}
      annealing_temperature:
        title: Highest lasting temperature of an ordinary conductor
        symbol: θ_lim
        unit: degC
        value: 100 degC
        source: {basis: customary}
      coolest_summer:
        title: Lowest credible air temperature for a rating
        symbol: θ_air,min
        unit: degC
        value: 15 degC
        source: {basis: customary}
      altitude_tolerance:
        title: Amount by which the line may lie below the powerhouse
        symbol: δ_z
        unit: m
        value: 100 m
        source: {basis: customary}
      max_cooling_wind:
        title: Most wind that a rating may count on
        symbol: v_w,max
        unit: m/s
        value: 1 m/s
        source: {basis: customary}
      min_absorbed_sunshine:
        title: Minimum absorbed sunshine for a rating, for each unit of emissivity
        symbol: I_sun,min
        unit: W/m2
        value: 700 W/m2
        source: {basis: customary}

    analyses:
      heat:
        title: Heat balance of the conductor
        method: heat_balance
        with:
          diameter: cooling_diameter
          resistance: conductor_resistance * (1 + resistance_growth * (max_temperature - 20[degC]))
          conductor_temperature: max_temperature
          air_temperature: air_temperature
          altitude: route_altitude
          wind_speed: cooling_wind
          sunshine: sunshine
          absorptivity: absorptivity
          emissivity: emissivity
        source: {ref: cigre_601, basis: reported, via: the linerate library}

    quantities:
      cooling_diameter:
        title: Diameter that sheds the heat
        symbol: D_θ
        unit: mm
        cases:
          - {when: insulated, formula: "Min(outer_diameter, bare_diameter)"}
          - {formula: outer_diameter}
        note: A covering adds surface but holds heat in, so it earns no higher rating.
      conductor_resistance:
        title: Resistance of one conductor at 20 °C
        symbol: r_20
        unit: ohm/km
        formula: alternating_factor * lay_factor * resistivity / strand_area
      conductor_rating:
        title: Current that takes one conductor to its highest temperature
        symbol: I_θ1
        unit: A
        analysis: heat.current
      thermal_rating:
        title: Current rating of one phase by heat balance
        symbol: I_θ
        unit: A
        formula: bundle * conductor_rating

    rules:
      line.conductor-temperature:
        title: The current does not overheat the conductor
        finding: "The current overheats the conductor: a thermal rating of {thermal_rating} for {current}"
        level: requirement
        check: >-
          thermal_rating >= current
          or (share_is_open and thermal_rating >= least_current and thermal_rating >= stated_current)
        why: A conductor that runs hotter than its highest temperature hangs lower than the sag that is checked.
        advice: Use a larger conductor or a second circuit, or design the spans for a higher temperature.
        source: {ref: cigre_601, basis: reported, via: the linerate library}
        tags: [electrical, clearance]
        examples:
          - given: {current: 462 A, conductor: aluminium, conductor_area: 212 mm2, outer_diameter: 21 mm,
                    max_temperature: 75 degC, air_temperature: 40 degC, route_altitude: 1400 m}
            expect: pass
            values: {thermal_rating: 471 A}
          - given: {current: 451 A, conductor: aluminium_alloy, conductor_area: 212 mm2, outer_diameter: 21 mm,
                    max_temperature: 75 degC, air_temperature: 40 degC, route_altitude: 1400 m}
            expect: fail
            values: {thermal_rating: 442 A}
          - given: {current: 587 A, conductor: copper, conductor_area: 212 mm2, outer_diameter: 21 mm,
                    max_temperature: 75 degC, air_temperature: 40 degC, route_altitude: 1400 m}
            expect: pass
            values: {thermal_rating: 599 A}

      line.annealing:
        title: The highest temperature does not weaken the conductor
        finding: The conductor runs hot enough to lose strength
        level: requirement
        check: max_temperature <= annealing_temperature
        why: Hard-drawn aluminium and copper soften if they stay this hot. High-temperature conductors are not modelled.
        advice: Design for a lower temperature, with a larger conductor if the current needs it.
        source: {basis: customary}
        tags: [electrical, tension]
        examples:
          - {given: {max_temperature: 98 degC}, expect: pass}
          - {given: {max_temperature: 102 degC}, expect: fail}

      line.rating-weather:
        title: The rating is for hot, sunny and nearly still weather
        finding: The conductor is rated for milder weather than a hot, sunny and still day.
        level: requirement
        when: given(air_temperature) or given(cooling_wind) or given(sunshine) or given(absorptivity) or given(emissivity)
        check: >-
          air_temperature >= coolest_summer and cooling_wind <= max_cooling_wind
          and absorptivity * sunshine >= emissivity * min_absorbed_sunshine
        why: A breeze, shade or cool air would pass a conductor that overheats in a sheltered span on a summer day.
        advice: Give the hottest weather of the route, not its mean.
        source: {basis: customary}
        tags: [electrical, consistency]
        examples:
          - {given: {air_temperature: 15.5 degC, cooling_wind: 0.98 m/s, sunshine: 720 W/m2}, expect: pass}
          - {given: {air_temperature: 14.5 degC}, expect: fail}
          - {given: {air_temperature: 40 degC, cooling_wind: 1.03 m/s}, expect: fail}
          - {given: {air_temperature: 40 degC, sunshine: 680 W/m2}, expect: fail}

      line.altitude-agrees:
        title: The line's altitude agrees with the powerhouse's
        finding: "The line's altitude is far below that of the powerhouse: {route_altitude} against {plant.altitude}"
        level: requirement
        when: given(route_altitude) and count(lines) == 1 and known(plant.altitude)
        check: route_altitude >= plant.altitude - altitude_tolerance
        why: The line starts at the plant. Thin air cools less well, so too low an altitude overstates the rating.
        advice: Give the altitude of the highest point of the route, or leave it out.
        source: {basis: customary}
        tags: [electrical, consistency]
        examples:
          - {given: {route_altitude: 1302 m, plant.altitude: 1400 m}, expect: pass}
          - {given: {route_altitude: 1298 m, plant.altitude: 1400 m}, expect: fail}
