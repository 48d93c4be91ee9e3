hydrospec: 1
components:
  hydrology:
    inputs:
      flood_region:
        title: Flood region
        choices: [himalayan_hills, northern_india, central_india, western_ghats, other]
        fact: site
        declares: {other: "The catchment lies in none of the listed flood regions, so no regional flood is worked out"}
      study_lean_season_flow:
        title: Mean flow of the lean season, from a study
        symbol: Q_lean,S
        unit: m3/s
        at_least: 0
        note: Used where there is no record. `stated.lean_season_flow` gives it too.
        read_from: stated.lean_season_flow
        fact: site
        usual: {from: 0.05 * adopted_mean_flow, to: adopted_mean_flow, given_only: true, source: {basis: customary}}

    parameters:
      monsoon_release_share:
        title: Monsoon release asked for in an environmental clearance
        symbol: k_EC,m
        unit: "%"
        value: 30 %
        source: {ref: moef_terms, basis: reported, via: "India Reporting, 14 March 2022"}
      lean_release_share:
        title: Minimum release as a share of the lean season's flow
        symbol: k_lean
        unit: "%"
        value: 15 %
        source:
          ref: ngt_2017
          basis: reported
          via: The Indian Express, 13 August 2017
          note: The lower end of the order's 15 to 20 %.
      clearance_release_share:
        title: Lean-season release asked for in an environmental clearance
        symbol: k_EC
        unit: "%"
        value: 20 %
        source: {ref: moef_terms, basis: reported, via: "India Reporting, 14 March 2022"}
      regional_coefficient:
        title: Dickens's coefficient of the flood region
        symbol: C_r
        note: The lower end of each region's range, which runs to 19.5 in central India and 26 in the Western Ghats.
        by: flood_region
        value:
          himalayan_hills: {value: 14, source: {ref: das, clause: Chapter II, basis: read}}
          northern_india: 11.5
          central_india: 14
          western_ghats: 22
        source: {ref: garg, basis: reported, via: "a NABARD publication of 2015, Table 5.1"}

    quantities:
      adopted_lean_flow:
        title: Flow of the lean season that the checks use
        symbol: Q_lean,u
        unit: m3/s
        cases:
          - {when: given(study_lean_season_flow) and not has_flows, formula: study_lean_season_flow}
          - formula: lean_season_flow
      regional_flood:
        title: Flood by Dickens's formula with the regional coefficient
        symbol: Q_r
        unit: m3/s
        formula: regional_coefficient * catchment_area^0.75
        empirical: {catchment_area: km2}
        source: {ref: das, clause: Chapter II, basis: read}

    rules:
      hydrology.release:
        disable: India sets the release by the lean season; see india.release.

      india.release:
        title: Minimum environmental flow
        finding: The environmental release is below the minimum flow
        level: requirement
        check: environmental_release >= lean_release_share * adopted_lean_flow
        why: >-
          The Tribunal ordered that every river keep 15 to 20 % of its average lean-season flow. The season is taken
          here as the four driest months in a row; a state may define it otherwise.
        advice: Raise the release. Only the Ministry of Environment, on a state's application, may fix a lower one.
        tags: [environment, flow]
        source: {ref: ngt_2017, basis: reported, via: "The Indian Express, 13 August 2017"}
        examples:
          - {given: {environmental_release: 0.475 m3/s, lean_season_flow: 3.1 m3/s}, expect: pass}
          - {given: {environmental_release: 0.455 m3/s, lean_season_flow: 3.1 m3/s}, expect: fail}

      india.clearance-release:
        title: Lean-season release for an environmental clearance
        finding: The lean-season release is too small for an environmental clearance
        level: recommendation
        check: environmental_release >= clearance_release_share * adopted_lean_flow
        why: >-
          The Ministry's norm is 20 % in the lean season of the 90 % dependable year; the mean year used here asks
          somewhat more. Its 25 % between the lean season and the monsoon is not checked.
        advice: If the scheme needs a clearance, set the release of each season from the 90 % dependable year.
        tags: [environment, flow]
        source: {ref: moef_terms, basis: reported, via: "India Reporting, 14 March 2022"}
        examples:
          - {given: {environmental_release: 0.63 m3/s, lean_season_flow: 3.1 m3/s}, expect: pass}
          - {given: {environmental_release: 0.61 m3/s, lean_season_flow: 3.1 m3/s}, expect: advisory}

      india.regional-flood:
        title: Design flood against the regional Dickens coefficient
        finding: "The design flood is below the regional Dickens estimate: {design_flood} against {regional_flood}"
        level: recommendation
        when: flood_region != "other"
        check: design_flood >= (1 - flood_tolerance) * regional_flood
        why: The coefficient doubles from one region to another, so one chosen by the designer can halve the flood.
        advice: Raise the design flood, or support it with gauged floods or a design storm.
        tags: [flood, safety]
        source: {ref: garg, basis: reported, via: "a NABARD publication of 2015, Table 5.1"}
        examples:
          - given: {design_flood: 480 m3/s, catchment_area: 111.46 km2, flood_region: himalayan_hills}
            expect: pass
            values: {regional_flood: 480 m3/s}
          - given: {design_flood: 480 m3/s, catchment_area: 81 km2, flood_region: western_ghats}
            expect: advisory
            values: {regional_flood: 594 m3/s}
          - given: {design_flood: 320 m3/s, catchment_area: 81 km2, flood_region: northern_india}
            expect: pass
            values: {regional_flood: 310.5 m3/s}
          - given: {design_flood: 320 m3/s, catchment_area: 81 km2, flood_region: central_india}
            expect: advisory
            values: {regional_flood: 378 m3/s}

  hydrology.months:
    rules:
      india.monsoon-release:
        title: Monsoon release for an environmental clearance
        finding: The monsoon release is too small for an environmental clearance
        level: recommendation
        when: month in ("june", "july", "august", "september")
        check: >-
          release >= monsoon_release_share * river_flow
          or river_flow - river_discharge >= monsoon_release_share * river_flow
        why: >-
          The Ministry's norm is 30 % in the monsoon of the 90 % dependable year. Here it is taken of each mean month
          from June to September, and the flow that the plant cannot take counts as released.
        advice: If the scheme needs a clearance, raise the release of the monsoon months.
        tags: [environment, flow]
        source: {ref: moef_terms, basis: reported, via: "India Reporting, 14 March 2022"}
        examples:
          - {given: {month: july, release: 3.05 m3/s, river_flow: 10 m3/s}, expect: pass}
          - {given: {month: july, release: 2.95 m3/s, river_flow: 10 m3/s, river_discharge: 8 m3/s}, expect: advisory}
          - {given: {month: july, release: 1 m3/s, river_flow: 10 m3/s, river_discharge: 6 m3/s}, expect: pass}

  hydrology.tributaries:
    rules:
      india.tributary-release:
        title: Minimum environmental flow in the second river
        finding: The release in the second river is below the minimum flow
        level: requirement
        check: release >= lean_release_share * share * adopted_lean_flow
        why: The Tribunal's order holds for every river.
        advice: Raise the release.
        tags: [environment, flow]
        source: {ref: ngt_2017, basis: reported, via: "The Indian Express, 13 August 2017"}
        examples:
          - {given: {release: 0.153 m3/s, share: 0.25, lean_season_flow: 4 m3/s}, expect: pass}
          - {given: {release: 0.147 m3/s, share: 0.25, lean_season_flow: 4 m3/s}, expect: fail}
