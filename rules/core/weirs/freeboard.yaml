# The height of the abutments above the flood and the pond.
hydrospec: 1
position: 3010

components:
  weirs:
    parameters:
      min_freeboard:
        title: Minimum freeboard in the design flood
        symbol: F_min
        unit: m
        value: 0.5 m
        source: {basis: customary, note: For a diversion weir. Storage dams are given 1 m or more.}

    quantities:
      freeboard:
        title: Freeboard in the design flood
        symbol: F
        unit: m
        formula: abutment_level - flood_level
      best_freeboard:
        title: Most freeboard that there can be, whatever was assumed
        symbol: F_max
        unit: m
        cases:
          - {when: given(flood_level), formula: freeboard}
          - {when: known(least_flood_level), formula: "abutment_level - Max(least_flood_level, crest_level)"}
          - {formula: abutment_level - flood_floor}

    rules:
      weir.freeboard:
        title: Freeboard of the abutments in the design flood
        finding: The abutments have too little freeboard in the design flood
        level: requirement
        check: best_freeboard >= min_freeboard and (freeboard >= min_freeboard or awaits_flood_data)
        why: A flood that tops the abutments cuts round the weir and pours into the waterway.
        advice: Raise the abutments or lengthen the crest.
        tags: [freeboard, flood]
        source: {basis: customary}
        examples:
          - given: {kind: overflow, design_flood: 384 m3/s, crest_length: 30 m, crest_level: 100 m,
                    flood_tailwater_level: 99 m, abutment_level: 105 m}
            expect: pass
            values: {freeboard: 1.00 m}
          - given: {kind: trench, design_flood: 750 m3/s, channel_width: 30 m, crest_level: 100 m,
                    flood_tailwater_level: 103 m, abutment_level: 105 m, discharge_coefficient: 1.6}
            expect: fail
            values: {flood_head: 6.25 m}
          - title: An ogee crest would do, so its coefficient is asked for
            given: &low {kind: overflow, design_flood: 384 m3/s, crest_length: 30 m, crest_level: 100 m,
                         flood_tailwater_level: 99 m, abutment_level: 103.66 m, sluice_discharge: 0 m3/s}
            expect: missing
            values: {least_flood_level: 103.14 m}
          - {given: {<<: *low, abutment_level: 103.62 m}, expect: fail}
          - title: Undersluices might take 40 % of the flood, and leave a head of 4 m
            given: &silent {kind: overflow, design_flood: 640 m3/s, crest_length: 30 m, crest_level: 100 m,
                            discharge_coefficient: 1.6, flood_tailwater_level: 99 m, abutment_level: 104.52 m}
            expect: missing
          - {given: {<<: *silent, abutment_level: 104.48 m}, expect: fail}
          - title: Low openings with a rounded inlet would pass the flood at 10 m/s
            given: {kind: gated, design_flood: 288 m3/s, crest_level: 100 m, flood_tailwater_level: 99 m,
                    abutment_level: 107 m, gates.number: [3], gates.width: [10 m], gates.height: [1 m]}
            expect: missing
            values: {least_flood_level: 106.06 m}
          - title: The river might be three times as wide as the trench
            given: &trench {kind: trench, design_flood: 384 m3/s, crest_length: 10 m, crest_level: 100 m,
                            discharge_coefficient: 1.6, flood_tailwater_level: 99 m, abutment_level: 104.52 m}
            expect: missing
          - {given: {<<: *trench, abutment_level: 104.48 m}, expect: fail}

      weir.pond-freeboard:
        title: Freeboard of the abutments at the headwater level
        finding: The abutments are too low for the headwater level
        level: requirement
        when: known(plant.headwater_level) and not after_turbines
        check: abutment_level >= plant.headwater_level + min_freeboard
        why: The abutments must hold the level that the gross head counts on. Behind gates it can exceed the flood's.
        advice: Raise the abutments, or correct the levels and take them from one datum.
        tags: [freeboard, consistency]
        source: {basis: customary}
        examples:
          - {given: {kind: gated, abutment_level: 212.51 m, plant.headwater_level: 212 m}, expect: pass}
          - {given: {kind: gated, abutment_level: 212.49 m, plant.headwater_level: 212 m}, expect: fail}

      weir.gate-freeboard:
        title: Freeboard of the abutments over the full pond, with any gates shut
        finding: The abutments are too low for the full pond
        level: requirement
        check: abutment_level >= pond_level + min_freeboard
        why: Shut gates can hold the pond higher than the flood stands when they are open.
        advice: Raise the abutments or lower the pond.
        tags: [freeboard]
        source: {basis: customary}
        examples:
          - {given: {kind: gated, abutment_level: 212.51 m, pond_level: 212 m}, expect: pass}
          - {given: {kind: gated, abutment_level: 212.49 m, pond_level: 212 m}, expect: fail}
          - {given: {kind: overflow, abutment_level: 212.49 m, crest_level: 212 m}, expect: fail}

      weir.pond-level:
        title: The pond stands as high as the crest and the headwater
        finding: "The pond level is below the crest or the headwater: it is {pond_level}, with the crest at {crest_level}"
        level: requirement
        when: given(pond_level)
        check: pond_level >= crest_level and (count(plant) == 0 or pond_level >= plant.headwater_level)
        why: Too low a pond understates the thrust on the weir and the reach of the waves.
        advice: Give the top of the gates, on the datum of the other levels.
        tags: [consistency]
        source: {basis: customary}
        examples:
          - {given: {pond_level: 212 m, crest_level: 208 m, plant.headwater_level: 212 m}, expect: pass}
          - {given: {pond_level: 211 m, crest_level: 208 m, plant.headwater_level: 212 m}, expect: fail}
