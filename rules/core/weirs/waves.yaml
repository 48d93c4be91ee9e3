# Freeboard for waves and wind set-up.
hydrospec: 1
position: 3015

sources:
  is_6512:
    title: IS 6512, Criteria for Design of Solid Gravity Dams, first revision
    short: IS 6512
    publisher: Bureau of Indian Standards
    year: 1984
    note: A second revision of 2019 has replaced it.
  molitor:
    title: Wave Pressure on Sea-walls and Breakwaters
    author: D. A. Molitor
    short: Molitor 1934
    publisher: Proceedings of the American Society of Civil Engineers
    year: 1934
  saville:
    title: Height of wind waves on inland reservoirs
    author: T. Saville
    short: Saville
    note: The title is a description. The paper itself was not seen.
  saville_sheet:
    title: Calculation of Free Board, a worked calculation sheet
    short: second freeboard sheet
    url: http://www.scribd.com/doc/210703579/Free-Board-Calculation
  ekeeda_waves:
    title: Wave Pressure and Wave Height, course notes
    short: Ekeeda course notes
    url: https://ekeeda.com/library/civil-engineering/wave-pressure-and-wave-height
  freeboard_sheet:
    title: Free board calculation of dams, a worked calculation sheet
    short: freeboard calculation sheet
    url: https://fdocuments.net/document/free-board-calculation-of-dams.html

components:
  weirs:
    inputs:
      fetch:
        title: Fetch of the pond
        symbol: F_w
        unit: km
        above: 0
        note: The longest open water upwind. Needed for a reservoir, and wherever waves matter.
        fact: site
        usual:
          from: 0.03 km
          to:
            cases:
              - {when: given(storage) and storage_class <= 1, value: 5 km}
              - {value: 60 km}
          source: {basis: customary}
      effective_fetch:
        title: Effective fetch
        symbol: F_e
        unit: km
        above: 0
        default: fetch
        note: The weighted mean of 15 rays, 6° apart. It is often less than half of the longest fetch.
        fact: site
        usual: {from: 0.1 * fetch, to: fetch, source: {basis: customary}}
      highest_wind_speed:
        title: Highest wind speed over the pond
        symbol: U_max
        unit: km/h
        above: 0
        note: Over water, where it is 1.1 to 1.3 times that over land.
        fact: site
        usual: {from: 70 km/h, to: 250 km/h, source: {basis: customary}}
      wind_speed:
        title: Wind speed over the pond during the flood
        symbol: U
        unit: km/h
        above: 0
        default: flood_wind_share * highest_wind_speed
        note: Two thirds of the highest wind may be taken, since the two seldom come together.
        fact: site
        usual: {from: 40 km/h, to: 200 km/h, given_only: true, source: {basis: customary}}
      pond_depth:
        title: Mean depth of the pond along the fetch
        symbol: d
        unit: m
        above: 0
        fact: site
        usual:
          from:
            cases:
              - {when: 'certain_height > 0[m]', formula: 0.1 * certain_height}
              - {value: 0.5 m}
          to:
            cases:
              - {when: 'certain_height > 0[m]', formula: "2 * certain_height + 5[m]"}
              - {value: 150 m}
          source: {basis: customary}
      sheltered:
        title: The pond is sheltered from waves
        type: boolean
        note: Asked only of a pond of 62 000 to 1.2 million m³. Leave it out if you give the fetch.
        declares: The pond is sheltered, so the freeboard is not checked for waves

    parameters:
      runup_factor:
        title: Run-up as a multiple of the wave height
        symbol: k_r
        formula: 4 / 3
        source: {ref: is_6512, clause: Appendix A, basis: reported, via: freeboard_sheet}

      design_wave_ratio:
        title: Design wave as a multiple of the significant wave
        symbol: k_w
        value: 1.36
        source: {ref: freeboard_sheet, basis: read, note: Its two cases have 1.29 and 1.36.}
      flood_wind_share:
        title: Share of the highest wind that is taken with the flood
        symbol: k_U
        formula: 2 / 3
        source: {ref: is_6512, clause: Appendix A, basis: reported, via: freeboard_sheet}
      min_effective_fetch_share:
        title: Minimum effective fetch as a share of the longest
        symbol: k_F
        value: 0.074
        source: {ref: freeboard_sheet, basis: read, note: "The weight of its central ray, 1 in 13.5."}
      min_reservoir_freeboard:
        title: Minimum freeboard of a reservoir in the design flood
        symbol: F_r,min
        unit: m
        value: 1 m
        source: {ref: is_6512, clause: Appendix A, basis: reported, via: freeboard_sheet}

    quantities:
      has_waves:
        title: The pond is large or open enough for waves
        type: boolean
        note: A pond that holds less than a small dam has no room for them.
        cases:
          - {when: dam_type == "embankment", value: true}
          - when: given(fetch) or given(effective_fetch) or given(wind_speed) or given(highest_wind_speed) or is_high_dam
            value: true
          - {when: given(kind) and kind == "trench" and not given(storage), value: false}
          - {when: storage_class == 1, formula: not sheltered}
          - {formula: storage_class >= 2}
      significant_wave:
        title: Significant wave height during the flood
        symbol: H_s
        unit: m
        formula: 0.0026 * wind_speed^2 / g * (g * effective_fetch / wind_speed^2)^0.47
        source: {ref: saville, basis: reported, via: saville_sheet}
      storm_wave:
        title: Significant wave height in the highest wind
        symbol: H_s,max
        unit: m
        formula: 0.0026 * highest_wind_speed^2 / g * (g * effective_fetch / highest_wind_speed^2)^0.47
        source: {ref: saville, basis: reported, via: saville_sheet}
      wave_height:
        title: Wave height (Molitor)
        symbol: h_w
        unit: m
        cases:
          - when: fetch < 32[km]
            formula: 0.032 * sqrt(wind_speed * fetch) + 0.763 - 0.271 * fetch^(1/4)
            empirical: {wind_speed: km/h, fetch: km}
          - formula: 0.032 * sqrt(wind_speed * fetch)
            empirical: {wind_speed: km/h, fetch: km}
        source: {ref: molitor, basis: reported, via: ekeeda_waves}
      wind_setup:
        title: Wind set-up
        symbol: h_s
        unit: m
        formula: wind_speed^2 * fetch / (62000 * pond_depth)
        empirical: {wind_speed: km/h, fetch: km, pond_depth: m}
        source: {ref: is_6512, clause: Appendix A, basis: reported, via: freeboard_sheet}
      wave_freeboard:
        title: Freeboard for waves and set-up
        symbol: F_req
        unit: m
        formula: runup_factor * Max(design_wave_ratio * significant_wave, wave_height) + wind_setup
        source: {ref: is_6512, clause: Appendix A, basis: reported, via: freeboard_sheet}
      least_wave_freeboard:
        title: Minimum freeboard for waves, whatever the effective fetch and the depth
        symbol: F_req,min
        unit: m
        cases:
          - {when: given(pond_depth), formula: runup_factor * wave_height + wind_setup}
          - {formula: runup_factor * wave_height}
      awaits_fetch:
        title: The effective fetch was assumed, and must be given
        formula: not given(effective_fetch) and submitted(effective_fetch) > 0[m]
      storm_freeboard:
        title: Freeboard for waves and set-up in the highest wind
        symbol: F_st
        unit: m
        formula: runup_factor * design_wave_ratio * storm_wave + wind_setup * (highest_wind_speed / wind_speed)^2
        source: {ref: is_6512, clause: Appendix A, basis: reported, via: freeboard_sheet}

    rules:
      weir.wave-freeboard:
        title: Freeboard for waves and wind set-up
        finding: The freeboard is too small for waves and wind set-up
        level: requirement
        when: has_waves
        check: >-
          best_freeboard >= least_wave_freeboard and (freeboard >= wave_freeboard or awaits_fetch
          or (best_freeboard >= wave_freeboard and awaits_flood_data))
        why: Wind piles the pond up against the abutments, and waves run higher still.
        advice: Raise the abutments or add a parapet.
        tags: [freeboard, flood]
        source:
          ref: is_6512
          clause: Appendix A
          basis: reported
          via: freeboard_sheet
          note: Saville's formula stands in for the standard's chart. Molitor's wave is kept as a floor for small ponds.
        examples:
          - given: {fetch: 1 km, effective_fetch: 0.5 km, wind_speed: 100 km/h, pond_depth: 4 m,
                    flood_level: 100 m, abutment_level: 101.15 m}
            expect: pass
            values: {wave_height: 0.812 m, wind_setup: 0.040 m, wave_freeboard: 1.123 m}
          - title: The sheet's own case, for which it has 5.1 m
            given: {fetch: 11 km, effective_fetch: 5.1 km, wind_speed: 177.8 km/h, pond_depth: 18.39 m,
                    flood_level: 100 m, abutment_level: 105 m}
            expect: fail
            values: {significant_wave: 2.67 m, wave_freeboard: 5.15 m}
          - {given: {count(sections): 1, dam_height: 20 m, freeboard: 3 m}, expect: missing}
          - {given: {storage: 2000000 m3, freeboard: 3 m}, expect: missing}
          - {given: {kind: overflow, freeboard: 3 m}, expect: missing}
          - {given: {storage: 100000 m3, freeboard: 3 m}, expect: missing}
          - {given: {storage: 100000 m3, sheltered: true}, expect: not_applicable}
          - {given: {storage: 2000000 m3, sheltered: true, freeboard: 3 m}, expect: missing}
          - {given: {storage: 60000 m3}, expect: not_applicable}

      weir.storm-freeboard:
        title: Freeboard above the full pond in the highest wind
        finding: The abutments are too low for the full pond in the highest wind
        level: requirement
        when: has_waves
        check: >-
          abutment_level >= pond_level + least_wave_freeboard
          and (abutment_level >= pond_level + storm_freeboard or awaits_fetch)
        why: The pond is full most of the time, so it meets the worst storm. Behind gates this case often governs.
        advice: Raise the abutments or add a parapet.
        tags: [freeboard]
        source: {ref: is_6512, clause: Appendix A, basis: reported, via: freeboard_sheet}
        examples:
          - given: &sheet
              {fetch: 11 km, effective_fetch: 5.1 km, highest_wind_speed: 177.8 km/h, pond_depth: 18.39 m,
               pond_level: 146.3 m, abutment_level: 151.5 m}
            expect: pass
            values: {storm_freeboard: 5.15 m, wind_speed: 118.5 km/h}
          - {given: {<<: *sheet, abutment_level: 151.4 m}, expect: fail}

      weir.reservoir-freeboard:
        title: Minimum freeboard of a reservoir in the design flood
        finding: The reservoir has too little freeboard in the design flood
        level: requirement
        when: has_waves
        check: >-
          best_freeboard >= min_reservoir_freeboard and (freeboard >= min_reservoir_freeboard or awaits_flood_data)
        why: However calm the pond, the flood and the capacity of the spillway are uncertain.
        advice: Raise the abutments or lengthen the crest.
        tags: [freeboard, flood]
        source: {ref: is_6512, clause: Appendix A, basis: reported, via: freeboard_sheet}
        examples:
          - {given: {fetch: 1 km, flood_level: 100 m, abutment_level: 101.02 m}, expect: pass}
          - {given: {fetch: 1 km, flood_level: 100 m, abutment_level: 100.98 m}, expect: fail}

      weir.flood-wind:
        title: The wind with the flood agrees with the highest wind
        finding: The wind speed taken with the flood does not agree with the highest wind speed
        level: requirement
        when: given(wind_speed) and given(highest_wind_speed)
        check: (1 - discharge_allowance) * flood_wind_share * highest_wind_speed <= wind_speed <= highest_wind_speed
        why: Too light a wind in either case understates the waves.
        advice: Give the highest wind, and leave out the wind with the flood.
        tags: [consistency, freeboard]
        source: {ref: is_6512, clause: Appendix A, basis: reported, via: freeboard_sheet}
        examples:
          - {given: {wind_speed: 100 km/h, highest_wind_speed: 150 km/h}, expect: pass}
          - {given: {wind_speed: 97 km/h, highest_wind_speed: 150 km/h}, expect: fail}

      weir.effective-fetch:
        title: The effective fetch is possible for the pond
        finding: The effective fetch does not agree with the length of the pond
        level: requirement
        when: given(effective_fetch)
        check: min_effective_fetch_share * fetch <= effective_fetch <= fetch
        why: It is a mean of rays across the pond, and the longest of them is the fetch.
        advice: Check the units of both, and centre the rays on the longest open water.
        tags: [consistency, freeboard]
        source: {ref: freeboard_sheet, basis: read}
        examples:
          - {given: {fetch: 10 km, effective_fetch: 0.76 km}, expect: pass}
          - {given: {fetch: 10 km, effective_fetch: 0.72 km}, expect: fail}
