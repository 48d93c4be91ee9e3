# The plan of the powerhouse against the size of its units.
hydrospec: 1
position: 11520

components:
  units:
    parameters:
      casing_diameters:
        title: Minimum width of a unit with its casing, in runner diameters
        symbol: k_c
        by: tubular
        value: {true: 1.5, false: 2}
        source: {basis: customary, note: An outer limit. Most units need twice as much.}

    quantities:
      casing_width:
        title: Minimum width of the unit with its casing
        symbol: b_u
        unit: m
        formula: casing_diameters * runner_diameter
      bay_length:
        title: Minimum length of the unit's bay
        symbol: l_u
        unit: m
        cases:
          - {when: given(spacing), formula: spacing}
          - {formula: casing_width}

  powerhouse:
    inputs:
      length:
        title: Length of the powerhouse
        symbol: L_ph
        unit: m
        above: 0
        design: true
        salient: true
        note: Along the row of units, with the erection bay.
        usual:
          from: 0.6 * size_scale
          to: (2.5 + 1.5 * Piecewise((count(units), count(units) > 0), (6, True))) * size_scale
          given_only: true
          source: {basis: customary}
      width:
        title: Width of the powerhouse
        symbol: B_ph
        unit: m
        above: 0
        design: true
        salient: true
        usual: {from: 0.3 * size_scale, to: 3 * size_scale, given_only: true, source: {basis: customary}}

    quantities:
      least_length:
        title: Minimum length of the row of units
        symbol: L_min
        unit: m
        formula: sum(units.bay_length) - max(units.bay_length) + min(units.casing_width)
      least_width:
        title: Minimum width for the largest unit
        symbol: B_min
        unit: m
        formula: max(units.casing_width)

    rules:
      powerhouse.room:
        title: The units fit in the powerhouse
        finding: The powerhouse is too small for the units
        level: requirement
        check: Max(length, width) >= least_length and Min(length, width) >= least_width
        why: The units stand in a row, and each needs room for its casing before any is left for work or erection.
        advice: Enlarge the powerhouse, or correct the number, size or spacing of the units.
        source: {basis: customary}
        tags: [layout]
        examples:
          - title: Three units 9 m apart need 18 m and one casing
            given: {length: 20.1 m, width: 8 m, units.turbine: [francis, francis, francis],
                    units.spacing: [9 m, 9 m, 9 m], units.runner_diameter: [1 m, 1 m, 1 m]}
            expect: pass
            values: {least_length: 20.00 m, least_width: 2.00 m}
          - given: {length: 11.9 m, width: 8 m, units.turbine: [bulb, bulb], units.runner_diameter: [4 m, 4 m]}
            expect: fail
            values: {least_length: 12.0 m}
          - {given: {length: 30 m, width: 3.9 m, units.turbine: [kaplan], units.runner_diameter: [2 m]}, expect: fail}
