# The weir's crest against the headwater, and the levels that it hands on to the waterway.
hydrospec: 1
position: 3080

components:
  weirs:
    parameters:
      crest_tolerance:
        title: Most by which the normal water level may stand over a fixed crest
        symbol: δ_c
        unit: m
        value: 0.5 m
        source: {basis: customary, note: Room for rounding and for an ordinary overflow.}
      max_board_height:
        title: Maximum height of flashboards on a fixed crest
        symbol: h_fb,max
        unit: m
        value: 3 m
        source: {basis: customary}
      max_storage_share:
        title: Most by which a reservoir's crest may stand above its normal level, as a share of the gross head
        symbol: k_st
        unit: "%"
        value: 40 %
        source: {basis: customary}

    quantities:
      states_level: {formula: given(crest_level)}
      may_hold_headwater:
        internal: true
        title: Has a fixed crest, or is of a kind that is not given
        formula: not (given(kind) and kind == "gated") and not given(pond_level) and not after_turbines
      holds_headwater:
        internal: true
        title: Has a fixed crest that sets the level of the river
        formula: may_hold_headwater and given(kind) and given(crest_level)
      pond_rise:
        title: Height of the level that it holds above the headwater
        symbol: Δz_p
        unit: m
        cases:
          - {when: after_turbines or not known(plant.headwater_level), value: 0 m}
          - {when: not given(pond_level) and kind == "gated", value: 0 m}
          - formula: Max(pond_level - plant.headwater_level, 0[m])
      source_rise:
        formula: Piecewise((0[m], count(weirs) == 1), (pond_rise - min(weirs.pond_rise), True))
      shows_forebay_headwater:
        internal: true
        title: Stands so high that the headwater must be measured at the forebay
        cases:
          - {when: "not holds_headwater or pond_rise == 0[m] or count(canals) == 0", value: false}
          - {when: not known(fall_to_forebay) and pond_rise <= crest_tolerance, value: false}
          - formula: pond_rise > fall_to_forebay / 2
      shows_river_headwater:
        internal: true
        title: Stands too low for a headwater that is measured at the forebay
        cases:
          - {when: not (given(plant.headwater_level) or given(plant.tailwater_level)), value: false}
          - {when: holds_headwater, formula: not shows_forebay_headwater}
          - when: given(abutment_level) and known(plant.headwater_level) and known(fall_to_forebay)
            formula: above_forebay and abutment_level < plant.headwater_level + fall_to_forebay
          - value: false
      holding_level:
        title: Highest level at which it could hold the river
        symbol: z_h
        unit: m
        is_level: true
        cases:
          - {when: kind == "gated", formula: abutment_level}
          - formula: Min(pond_level, crest_level + max_board_height) + crest_tolerance
      highest_usual_crest:
        title: Highest crest that agrees with the headwater
        symbol: z_c,max
        unit: m
        is_level: true
        note: A headwater that is worked from the tailwater may be low by the height at which the gross head ends.
        cases:
          - {when: given(plant.headwater_level) or not known(plant.gross_head), formula: inlet_energy + crest_tolerance}
          - formula: inlet_energy + crest_tolerance + plant.outlet_height
      highest_storage_crest:
        title: Highest crest of a reservoir that agrees with the headwater
        symbol: z_c,st
        unit: m
        is_level: true
        formula: highest_usual_crest + max_storage_share * plant.gross_head
      highest_crest:
        title: Highest allowed crest
        symbol: z_c,a
        unit: m
        is_level: true
        cases:
          - {when: crest_level <= highest_usual_crest, formula: highest_usual_crest}
          - {when: known(highest_storage_crest) and crest_level > highest_storage_crest, formula: highest_usual_crest}
          - {when: submitted(plant.operation) == "run_of_river", formula: highest_usual_crest}
          - formula: highest_storage_crest
      flood_still_level:
        cases:
          - {when: after_turbines, formula: plant.highest_tailwater_level}
          - {when: all(waterway.downstream.side_stream) and count(waterway.downstream) > 0, formula: still_level}
          - formula: Max(still_level, flood_level)

    rules:
      weir.holds-headwater:
        title: The weir is high enough to hold the headwater
        finding: The weir is too low to hold the headwater
        level: requirement
        when: &tied >-
          given(crest_level) and not after_turbines
          and (known(plant.headwater_level) or count(forebays) > 0 or count(surge_tanks) > 0)
        check: holding_level >= inlet_energy
        why: >-
          The river cannot stand above a fixed crest, or above the abutments of a barrage. A weir entered too low has
          its flood level too low, so its abutments seem safe.
        advice: Take the weir's levels and the headwater from one datum, and say where the headwater is measured.
        tags: [consistency, levels]
        source: {basis: customary}
        examples:
          - {given: {kind: overflow, crest_level: 1574.51 m, plant.headwater_level: 1575 m}, expect: pass}
          - {given: {kind: overflow, crest_level: 1574.49 m, plant.headwater_level: 1575 m}, expect: fail}
          - given: {kind: gated, crest_level: 208 m, abutment_level: 213 m, plant.headwater_level: 212 m}
            expect: pass
          - given: {kind: gated, crest_level: 108 m, abutment_level: 113 m, plant.headwater_level: 212 m}
            expect: fail
          - title: Flashboards
            given: {kind: overflow, crest_level: 1572 m, pond_level: 1576 m, plant.headwater_level: 1575 m}
            expect: pass
            values: {holding_level: 1575.5 m}

      weir.crest-level:
        title: The crest is no higher than the headwater allows
        finding: The crest is too high for the headwater level
        level: requirement
        when: *tied
        check: crest_level <= highest_crest
        why: >-
          The water rises to the crest before it spills, so a crest well above the headwater means that the heads
          are understated. Only a reservoir normally stands below its crest.
        advice: >-
          Take the weir's levels and the headwater from one datum. Say where the headwater is measured, and whether
          the plant has storage.
        tags: [consistency, levels]
        source: {basis: customary}
        examples:
          - {given: {kind: overflow, crest_level: 1575.4 m, plant.headwater_level: 1575 m}, expect: pass}
          - given: {kind: overflow, crest_level: 1575.6 m, plant.headwater_level: 1575 m, plant.operation: run_of_river}
            expect: fail
          - given: {kind: overflow, crest_level: 540 m, plant.headwater_level: 500 m, plant.gross_head: 100 m,
                    plant.operation: storage}
            expect: pass
          - given: {kind: overflow, crest_level: 541 m, plant.headwater_level: 500 m, plant.gross_head: 100 m,
                    plant.operation: storage}
            expect: fail

      weir.sill-level:
        title: The sill of a barrage is not far below the plant's tailwater
        finding: The sill of the barrage is far below the plant's tailwater
        level: requirement
        when: given(crest_level) and known(plant.tailwater_level) and not after_turbines and kind == "gated"
        check: crest_level >= plant.lowest_sill_level
        why: A sill entered too low seems to pass any flood, far below the abutments.
        advice: Take the weir's levels and the plant's from one datum.
        tags: [consistency, levels]
        source: {basis: customary}
        examples:
          - {given: {kind: gated, crest_level: 190.2 m, plant.tailwater_level: 200 m}, expect: pass}
          - {given: {kind: gated, crest_level: 189.8 m, plant.tailwater_level: 200 m}, expect: fail}

      weir.highest-headwater:
        title: The abutments stand above the highest headwater
        finding: The abutments are below the highest headwater
        level: requirement
        when: given(plant.highest_headwater_level) and not after_turbines and not all(waterway.downstream.side_stream)
        check: abutment_level >= plant.highest_headwater_level
        why: The plant cannot run at a level that the weir does not hold.
        advice: Raise the abutments, or correct the highest headwater.
        tags: [consistency, levels]
        source: {basis: customary}
        examples:
          - given: {abutment_level: 213 m, plant.highest_headwater_level: 212.9 m, count(waterway.downstream.units): 1}
            expect: pass
          - given: {abutment_level: 213 m, plant.highest_headwater_level: 213.1 m, count(waterway.downstream.units): 1}
            expect: fail
