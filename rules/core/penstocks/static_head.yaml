# The static heads, against the plant's head and the surge tank's upsurge.
hydrospec: 1
position: 10030

components:
  penstocks:
    parameters:
      spare_head_share:
        title: Share of the gross head by which static heads may be rounded up
        symbol: r_H
        unit: "%"
        value: 10 %
        source: {basis: customary}
      level_allowance:
        title: Allowance between two figures for one level
        symbol: Δz_a
        unit: m
        value: 1 m
        source: {basis: customary}

    quantities:
      below_surge_tank:
        title: Fed through a surge tank
        formula: behind_tank or (not has_tank and expects_tank)
      end_head:
        title: Static head at the end of the penstock
        symbol: H_end
        unit: m
        formula: last(segments.static_head)
      outlet_static_head: {formula: end_head}
      water_level:
        title: Still water level on the penstock
        symbol: z_w
        unit: m
        is_level: true
        cases:
          - {when: after_turbines, formula: still_level}
          - {formula: "Min(still_level, plant.highest_still_level)"}
      highest_surface_level:
        title: Level that the static heads are measured from
        symbol: z_0
        unit: m
        is_level: true
        formula: highest_still_level + Piecewise((tank_rise, below_surge_tank), (0[m], True))
      first_static_head:
        title: Static head at the end of the first segment
        symbol: H_1
        unit: m
        formula: first(segments.static_head)
      first_chainage:
        title: Chainage of the end of the first segment
        symbol: x_1
        unit: m
        formula: min(segments.chainage)
      bore:
        title: Height of the bore
        symbol: D_b
        unit: m
        formula: diameter
      drives_turbines:
        internal: true
        title: Ends at the turbines
        formula: meets_turbines and not after_turbines
      greatest_end_head:
        title: Maximum static head that agrees with the gross head, before any upsurge
        symbol: H_end,max
        unit: m
        formula: (1 + spare_head_share) * plant.gross_head + outlet_allowance + level_above_headwater
      runner_depth:
        title: Depth of the lowest runner below the tailwater, where the heads need it
        symbol: Δz_t
        unit: m
        cases:
          - when: known(still_end_head) and known(greatest_end_head) and still_end_head > greatest_end_head
            formula: Max(-min(units.setting), 0[m])
          - {value: 0 m}
      still_end_head:
        title: Static head at the end of the penstock, less the upsurge
        symbol: H_end,0
        unit: m
        cases:
          - {when: below_surge_tank, formula: end_head - tank_rise}
          - {formula: end_head}
      least_end_head:
        title: Minimum static head that agrees with the gross head
        symbol: H_end,min
        unit: m
        formula: plant.gross_head - outlet_allowance + level_above_headwater
      least_surged_head:
        title: Minimum static head that includes the upsurge
        symbol: H_end,s
        unit: m
        formula: least_end_head + tank_rise
        valid: below_surge_tank

    rules:
      penstock.lowest-head:
        title: Head at the foot of the penstock agrees with the gross head
        finding: The head at the foot of the penstock is far below the gross head
        level: requirement
        when: drives_turbines
        check: end_head >= least_end_head
        why: With the turbines shut, the foot of the penstock holds the whole head. A lower figure thins the wall.
        advice: Give each segment's static head at its lower end, and list the segments down to the turbine.
        source: {basis: customary}
        tags: [consistency]
        examples:
          - given: {segments.static_head: [80 m, 172 m], segments.chainage: [140 m, 420 m], plant.gross_head: 175 m}
            expect: pass
            values: {outlet_allowance: 8.0 m}
          - given: {segments.static_head: [80 m, 130 m], segments.chainage: [140 m, 420 m], plant.gross_head: 175 m}
            expect: fail
          - {given: {segments.static_head: [588.3 m], plant.gross_head: 600 m}, expect: pass}
          - {given: {segments.static_head: [587.7 m], plant.gross_head: 600 m}, expect: fail}

      penstock.upsurge-included:
        title: The static head includes the surge tank's upsurge
        finding: The static head leaves out the surge tank's upsurge
        level: requirement
        when: below_surge_tank and drives_turbines
        check: end_head >= least_surged_head
        why: >-
          After a load rejection the whole penstock stands under the tank's highest level. The water hammer
          estimate also rests on the tank being there, so the tank must be submitted.
        advice: Describe the surge tank, and measure every static head from its highest upsurge.
        source: {basis: customary}
        tags: [consistency, transients]
        examples:
          - given: {segments.static_head: [192 m], plant.gross_head: 175 m, upstream: surge_tank, tank_rise: 15 m}
            expect: pass
          - given: {segments.static_head: [175 m], plant.gross_head: 175 m, upstream: surge_tank, tank_rise: 15 m}
            expect: fail

      penstock.highest-head:
        title: The last segment lies no deeper than the turbines
        finding: The head at the foot of the penstock puts it below the turbines
        level: requirement
        when: drives_turbines
        check: still_end_head <= greatest_end_head + runner_depth
        why: Heads that are too great put the pipe deeper than it lies, which hides its low pressures.
        advice: Measure each static head from the highest level with its upsurge, or give elevations.
        source: {basis: customary}
        tags: [consistency]
        examples:
          - {given: {segments.static_head: [117.8 m], plant.gross_head: 100 m}, expect: pass}
          - {given: {segments.static_head: [137.8 m], plant.gross_head: 100 m, units.setting: [-20 m]}, expect: pass}
          - {given: {segments.static_head: [138.2 m], plant.gross_head: 100 m, units.setting: [-20 m]}, expect: fail}

  penstocks.segments:
    quantities:
      elevation_head:
        title: Static head that the elevation gives
        symbol: H_z
        unit: m
        formula: highest_surface_level - elevation

    rules:
      penstock.elevation:
        title: The static head agrees with the elevation
        finding: "The static head does not agree with the elevation: {static_head} is given, and the elevation gives {elevation_head}"
        level: requirement
        when: given(elevation) and given(static_head)
        check: elevation_head - level_allowance <= static_head <= elevation_head + spare_head_share * plant.gross_head
        why: Too little head thins the wall. Too much hides a low pressure.
        advice: Give only the elevation, or measure the head from the highest level with its upsurge.
        source: {basis: customary}
        tags: [consistency]
        examples:
          - given: &level
              {parent.highest_surface_level: 1586 m, elevation: 1500 m, plant.gross_head: 175 m, static_head: 85.02 m}
            expect: pass
          - {given: {<<: *level, static_head: 84.98 m}, expect: fail}
          - {given: {<<: *level, static_head: 103 m}, expect: pass}
          - {given: {<<: *level, static_head: 104 m}, expect: fail}

  units:
    rules:
      penstock.head-at-runner:
        title: The penstock's static head reaches down to the runner
        finding: The penstock's static head does not reach down to the runner
        level: recommendation
        when: reaction and known(setting) and count(waterway.upstream.penstocks) > 0
        check: >-
          max(waterway.upstream.penstocks.still_end_head)
          >= plant.gross_head + max(waterway.upstream.penstocks.level_above_headwater) - setting - runner_diameter
        why: >-
          A runner set below the tailwater puts more than the gross head on the pipe. One runner diameter is allowed
          for the height of the pipe's axis above the runner.
        advice: Measure each static head down to the pipe's axis, from the highest level with its upsurge.
        source: {basis: customary}
        tags: [consistency]
        examples:
          - given: {turbine: francis, setting: -3.5 m, runner_diameter: 1.2 m, plant.gross_head: 180 m,
                    waterway.upstream.penstocks.still_end_head: [183 m]}
            expect: pass
          - given: {turbine: francis, setting: -3.5 m, runner_diameter: 1.2 m, plant.gross_head: 180 m,
                    waterway.upstream.penstocks.still_end_head: [173 m]}
            expect: advisory
