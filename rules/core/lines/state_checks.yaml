# The given tensions, load case and ruling span, against the change of state.
hydrospec: 1
position: 15033

components:
  lines:
    parameters:
      tension_tolerance:
        title: Difference allowed between a given tension and the change of state
        symbol: δ_T
        unit: "%"
        value: 10 %
        note: Sag tables differ in how they treat creep. The clearance is checked at both tensions.
        source: {basis: customary}
      least_temperature_range:
        title: Minimum range from the coldest to the hottest conductor
        symbol: Δθ_min
        unit: K
        value: 35 K
        source: {basis: customary}
      usual_temperature_range:
        title: Usual range from the coldest to the hottest conductor
        symbol: Δθ_u
        unit: K
        value: 75 K
        source: {basis: customary}
      least_creep:
        title: Usual minimum allowance for the creep of aluminium
        symbol: Δθ_cr,min
        unit: K
        value: 10 K
        source: {basis: customary}
      warmest_storm:
        title: Highest temperature of a load case with wind
        symbol: θ_1,w
        unit: degC
        value: 35 degC
        source: {basis: customary}
      warmest_calm:
        title: Highest temperature of a load case with little or no wind
        symbol: θ_1,c
        unit: degC
        value: 10 degC
        source: {basis: customary}
      storm_pressure:
        title: Minimum wind pressure of a load case with wind
        symbol: p_w,min
        unit: Pa
        value: 250 Pa
        source: {basis: customary}

    quantities:
      longest_span:
        title: Longest span
        symbol: l_max
        unit: m
        formula: max(spans.length)
      tension_ceiling:
        title: Highest tension, or else the highest that the strength allows
        symbol: T_top
        unit: kN
        cases:
          - {when: given(max_tension), formula: max_tension}
          - {formula: allowed_tension}

    rules:
      line.load-case:
        title: The highest tension is for cold or stormy weather
        finding: The highest tension is not taken in cold or stormy weather.
        level: requirement
        when: given(load_temperature)
        check: >-
          load_temperature <= warmest_calm
          or (load_temperature <= warmest_storm and wind_pressure >= storm_pressure)
        why: On a warm, calm day the tension is far below its highest. Taking that day hides both sag and overload.
        advice: Give the temperature, wind and ice of the case that governs the sag table.
        source: {basis: customary}
        tags: [tension, clearance, consistency]
        examples:
          - {given: {load_temperature: 9.8 degC}, expect: pass}
          - {given: {load_temperature: 34 degC, wind_pressure: 255 Pa}, expect: pass}
          - {given: {load_temperature: 10.2 degC, wind_pressure: 245 Pa}, expect: fail}
          - {given: {load_temperature: 36 degC}, expect: fail}

      line.creep:
        title: The sag allows for creep
        finding: The sag allows too little for creep
        level: recommendation
        when: given(creep_allowance) and conductor != "copper"
        check: creep_allowance >= least_creep
        why: Aluminium stretches for years after it is strung, and the sag grows as if the conductor were hotter.
        advice: Allow for creep, or show from the sag table that the tensions given are those after creep.
        source: {basis: customary}
        tags: [tension, clearance]
        examples:
          - {given: {creep_allowance: 10.2 K, conductor: aluminium}, expect: pass}
          - {given: {creep_allowance: 9.8 K, conductor: aluminium}, expect: advisory}

  lines.spans:
    quantities:
      cooling_to_highest:
        title: Cooling that takes the bare conductor from the given hot tension to the highest
        symbol: Δθ_T
        unit: K
        formula: >-
          ((tension_ceiling - tension) / conductor_stiffness
          + (bare_weight * longest_span)^2 / 24 * (1 / tension^2 - 1 / tension_ceiling^2)) / conductor_expansion
        note: With no wind or ice, and the longest span as the ruling one. Any other case needs less cooling.
        source: {basis: customary}

    rules:
      line.hot-tension:
        title: The given hot tension agrees with the change of state
        finding: "The hot tension given is too high: {tension}, where the change of state gives {hot_tension}"
        level: requirement
        when: given(tension)
        check: tension <= (1 + tension_tolerance) * hot_tension
        why: A conductor slackens as it warms and creeps. An overstated hot tension hides sag.
        advice: Take the tension at the highest temperature from the sag table, or leave it to be derived.
        source: {basis: customary}
        tags: [tension, clearance, consistency]
        examples:
          - {given: {tension: 17.57 kN, hot_tension: 16 kN}, expect: pass}
          - {given: {tension: 17.63 kN, hot_tension: 16 kN}, expect: fail}
          - title: Ice and wind
            given: {tension: 16 kN, length: 300 m, ruling_span: 300 m, conductor_mass: 0.974 kg/m,
                    outer_diameter: 21 mm, conductor_stiffness: 20900 kN, conductor_expansion: 17.8e-6 1/K,
                    max_tension: 38 kN, load_temperature: -5 degC, wind_pressure: 380 Pa, ice_thickness: 10 mm,
                    max_temperature: 75 degC, creep_allowance: 20 K, strung_to_max_tension: true}
            expect: fail
            values: {iced_weight: 18.15 N/m, wind_load: 15.58 N/m, hot_tension: 12.8 kN}

      line.hot-tension-credible:
        title: The given hot tension is credible beside the highest tension
        finding: The hot tension given is too close to the highest tension to be credible.
        level: requirement
        when: given(tension) and known(cooling_to_highest) and cooling_to_highest < usual_temperature_range
        check: cooling_to_highest >= least_temperature_range and tension <= (1 + tension_tolerance) * hot_tension
        why: >-
          If a little cooling would take the conductor to its highest tension, the hot tension is overstated, whatever
          the wind and ice. If less than the usual cooling would, the change of state must confirm it.
        advice: Take both tensions from the sag table, and give the load case of the highest.
        source: {basis: customary}
        tags: [tension, clearance, consistency]
        examples:
          - given: {tension: 36 kN, max_tension: 38 kN, length: 300 m, conductor_mass: 0.974 kg/m,
                    conductor_stiffness: 20900 kN, conductor_expansion: 17.8e-6 1/K}
            expect: fail
            values: {cooling_to_highest: 6.90 K}
          - {given: {tension: 30 kN, max_tension: 38 kN, cooling_to_highest: 34 K}, expect: fail}
          - {given: {tension: 30 kN, max_tension: 38 kN, cooling_to_highest: 36 K}, expect: missing}
          - {given: {tension: 21 kN, max_tension: 38 kN, cooling_to_highest: 73 K}, expect: missing}
          - {given: {tension: 21 kN, max_tension: 38 kN, cooling_to_highest: 77 K}, expect: not_applicable}
          - {given: {tension: 21 kN, hot_tension: 21 kN, cooling_to_highest: 73 K}, expect: pass}

      line.stringing-agrees:
        title: The stringing tension keeps within the highest tension
        finding: The stringing tension leads to too high a tension under load
        level: requirement
        when: stringing_is_given and given(max_tension)
        check: loaded_tension <= (1 + tension_tolerance) * max_tension and loaded_tension <= allowed_tension
        why: Tighter stringing gains clearance, but raises the tension in wind, ice and cold.
        advice: String the line slacker, or correct the highest tension.
        source: {basis: customary}
        tags: [tension, consistency]
        examples:
          - given: {stringing_tension: 22 kN, loaded_tension: 41.5 kN, max_tension: 38 kN, breaking_load: 89.7 kN}
            expect: pass
          - {given: {stringing_tension: 22 kN, loaded_tension: 42 kN, max_tension: 38 kN}, expect: fail}
          - given: {stringing_tension: 24 kN, loaded_tension: 46 kN, max_tension: 44 kN, breaking_load: 89.7 kN}
            expect: fail

      line.ruling-span:
        title: The ruling span lies among the spans
        finding: The ruling span is outside the range of the spans
        level: requirement
        when: given(ruling_span) or given(parent.ruling_span)
        check: ruling_span <= longest_span and (ruling_span >= min(parent.spans.length) or not spans_cover_line)
        why: >-
          The ruling span is a mean of the spans. Another figure changes the tension when hot, and can hide sag.
        advice: Correct the ruling span, or list the longest span of the line.
        source: {basis: customary}
        tags: [tension, clearance, consistency]
        examples:
          - {given: {ruling_span: 300 m, length: 300 m}, expect: pass}
          - {given: {ruling_span: 305 m, length: 300 m}, expect: fail}
          - {given: {ruling_span: 295 m, length: 300 m, parent.length: 300 m}, expect: fail}
