# The sill of the intake, against the water above it and the river bed below it.
hydrospec: 1
position: 4012

components:
  weirs:
    quantities:
      passes_bed_load:
        internal: true
        title: Is low enough for the river's bed load to reach the intake, which stands beside it
        formula: kind != "trench" and not is_high_dam
      flushing_level:
        title: Level to which the bed in front of the intake can be flushed
        symbol: z_fl
        unit: m
        is_level: true
        cases:
          - {when: count(gates) > 0, formula: min(gates.sill_level)}
          - {formula: bed_level}

  intakes:
    inputs:
      sill_level:
        title: Level of the sill
        symbol: z_s
        unit: m
        is_level: true
        design: true
        note: At a pressure intake, the floor of the conduit behind the bell mouth.
        usual: {from: "lowest_level - 150[m]", to: lowest_level, given_only: true, source: {basis: customary}}
      lowest_level:
        title: Lowest operating level in front of the intake
        symbol: z_min
        unit: m
        is_level: true
        fact: site
        default:
          cases:
            - {when: count(waterway.upstream.weirs) > 0, formula: min(waterway.upstream.weirs.min_operating_level)}
            - {when: count(waterway.upstream.forebays) > 0, formula: min(waterway.upstream.forebays.min_level)}
            - {when: submitted(plant.operation) == "run_of_river", formula: inlet_energy}
            - {formula: submitted(lowest_level)}
        usual:
          from: inlet_energy - 150[m]
          to:
            cases:
              - {when: count(waterway.upstream.weirs) > 0, formula: min(waterway.upstream.weirs.min_operating_level)}
              - {formula: "inlet_energy + 0.5[m]"}
          given_only: true
          source: {basis: customary}

    parameters:
      level_allowance:
        title: Allowance for rounding in the levels
        symbol: δ_z
        unit: m
        value: 0.1 m
        source: {basis: customary}
      min_sill_height:
        title: Usual minimum height of the sill above the flushed bed
        symbol: h_s,min
        unit: m
        formula: Min(0.5 * (discharge^2 / g)^0.2, 1[m])
        source: {basis: customary, note: "1 m from 18 m³/s up, and less for a smaller intake."}

    quantities:
      sill_depth:
        title: Depth of the sill below the lowest operating level
        symbol: h_w
        unit: m
        formula: lowest_level - sill_level

    rules:
      intake.sill-depth:
        title: The water over the sill is deep enough for the discharge
        finding: "The water over the sill is too shallow: {sill_depth} for {discharge}"
        level: requirement
        when: given(sill_level)
        check: discharge <= utmost_velocity * width * sill_depth
        why: Only the part of the opening that lies under water takes any flow.
        advice: Lower the sill or widen the intake, and take the levels from one datum.
        tags: [consistency, levels, capacity]
        source: {basis: customary}
        examples:
          - given: &side {kind: free_surface, discharge: 5 m3/s, width: 4 m, lowest_level: 100 m, sill_level: 99.49 m}
            expect: pass
          - {given: {<<: *side, sill_level: 99.51 m}, expect: fail}

      intake.opening-level:
        title: The whole opening lies under water
        finding: "The intake opening is not fully under water: it is {height} high, in {sill_depth} of water"
        level: recommendation
        when: given(sill_level) and kind == "free_surface"
        check: height <= sill_depth + level_allowance
        why: An opening that stands out of the water runs faster than its size suggests, and takes in what floats.
        advice: Lower the opening, or give only its height under water.
        tags: [consistency, levels]
        source: {basis: customary}
        examples:
          - {given: {<<: *side, sill_level: 98.6 m, height: 1.498 m}, expect: pass}
          - {given: {<<: *side, sill_level: 98.6 m, height: 1.502 m}, expect: advisory}

      intake.submergence-level:
        title: The submergence agrees with the levels
        finding: The submergence given is more than the levels allow
        level: requirement
        when: given(sill_level) and given(submergence)
        check: submergence <= sill_depth - conduit_diameter + level_allowance
        why: A submergence that is measured from the full pond, or to the floor of the conduit, hides a vortex.
        advice: Measure it from the lowest operating level to the crown of the conduit, or leave it out.
        tags: [consistency, submergence]
        source: {basis: customary}
        examples:
          - {given: &deep {lowest_level: 424 m, sill_level: 414 m, conduit_diameter: 4.5 m, submergence: 5.5 m}, expect: pass}
          - {given: {<<: *deep, submergence: 5.7 m}, expect: fail}

      intake.sill-height:
        title: The sill stands above the bed load
        finding: The intake sill is too low to keep out the bed load
        level: recommendation
        when: given(sill_level) and any(waterway.upstream.weirs.passes_bed_load)
        check: sill_level >= max(waterway.upstream.weirs.flushing_level) + min_sill_height
        why: Gravel rolls along the bed. It enters an intake whose sill is no higher than that of the undersluice.
        advice: Raise the sill, or lower the undersluice.
        tags: [sediment, levels]
        source: {basis: customary}
        examples:
          - given: &raised
              {discharge: 40 m3/s, sill_level: 101.02 m, waterway.upstream.weirs.passes_bed_load: [true],
               waterway.upstream.weirs.flushing_level: [100 m]}
            expect: pass
          - {given: {<<: *raised, sill_level: 100.98 m}, expect: advisory}
          - {given: {<<: *raised, discharge: 3.132 m3/s}, expect: pass, values: {min_sill_height: 0.500 m}}
