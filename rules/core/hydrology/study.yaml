# The river's flows as a study gives them, where there is no record to work them from.
hydrospec: 1
position: 1012

components:
  hydrology:
    inputs:
      annual_inflow:
        title: Volume of the river's flow in an average year
        symbol: V_a
        unit: MCM
        above: 0
        note: Another way to give the study's mean flow.
        fact: site
        usual:
          from: 0.1 * plant.design_discharge * 8760[h]
          to: 100 * plant.design_discharge * 8760[h]
          given_only: true
          source: {basis: customary}
      study_mean_flow:
        title: Mean flow, from a study
        symbol: Q_m,S
        unit: m3/s
        above: 0
        note: Used where there is no record. `stated.mean_flow` gives it too.
        read_from: stated.mean_flow
        default: annual_inflow / 8760[h]
        fact: site
        usual: &like_the_plant
          from: 0.1 * plant.design_discharge
          to: 100 * plant.design_discharge
          given_only: true
          source: {basis: customary}
      study_q40:
        title: Flow at 40 % exceedance, from a study
        former_titles: ["Flow reached 40 % of the time, from a study"]
        symbol: Q_40,S
        unit: m3/s
        above: 0
        note: Used where there is no record. `stated.q40` gives it too.
        read_from: stated.q40
        fact: site
        usual:
          <<: *like_the_plant
          from: Piecewise((adopted_mean_flow / 6, known(adopted_mean_flow)), (0.1 * plant.design_discharge, True))
      study_lowest_monthly_flow:
        title: Lowest monthly mean flow, from a study
        symbol: Q_dry,S
        unit: m3/s
        at_least: 0
        note: Used where there is no record. `stated.lowest_monthly_flow` gives it too.
        read_from: stated.lowest_monthly_flow
        fact: site
        usual: {from: 0.03 * adopted_mean_flow, to: adopted_mean_flow, given_only: true, source: {basis: customary}}
      study_design_exceedance:
        title: Share of the time that the river reaches the design discharge, from a study
        symbol: p_d,S
        unit: "%"
        above: 0
        at_most: 100
        note: 43 % for a design discharge at Q43. `stated.design_exceedance` gives it too.
        read_from: stated.design_exceedance
        fact: site
        usual: {from: 10 %, to: 100 %, given_only: true, source: {basis: customary}}
      annual_rainfall:
        title: Mean annual rain and snow on the catchment
        symbol: P_a
        unit: mm
        above: 0
        fact: site
        usual: {from: 300 mm, to: 7000 mm, given_only: true, source: {basis: customary}}

    parameters:
      study_tolerance:
        title: Allowed difference between a study's flows and the record's
        symbol: δ_S
        unit: "%"
        value: 10 %
        source: {basis: customary}

    quantities:
      has_study_mean:
        internal: true
        title: A study gives the mean flow
        formula: given(study_mean_flow) or given(annual_inflow)
      adopted_mean_flow:
        title: Mean flow that the checks use
        symbol: Q_m,u
        unit: m3/s
        cases:
          - {when: has_study_mean and not has_flows, formula: study_mean_flow}
          - formula: mean_flow
      adopted_dry_flow:
        title: Lowest monthly mean flow that the checks use
        symbol: Q_dry,u
        unit: m3/s
        cases:
          - {when: given(study_lowest_monthly_flow) and not has_flows, formula: study_lowest_monthly_flow}
          - formula: lowest_monthly_flow
      adopted_exceedance:
        title: Share of the time for which the design discharge is shown to be available
        symbol: p_d,u
        unit: "%"
        note: Without a record, a design discharge no greater than the study's Q40 is available 40 % of the time or more.
        cases:
          - {when: given(study_design_exceedance) and not has_flows, formula: study_design_exceedance}
          - when: >-
              given(study_q40) and not has_flows and min_design_exceedance <= 40[%]
              and river_discharge <= (1 + plant.capacity_rounding) * study_q40
            value: 40 %
          - formula: design_exceedance
      least_study_mean:
        title: Minimum mean flow that the study's other flows allow
        symbol: Q_m,lo
        unit: m3/s
        note: A flow that is reached for a share of the time brings at least that share of itself to the mean.
        formula: >-
          Max(Piecewise((0.4 * study_q40, given(study_q40)), (0[m3/s], True)),
          Piecewise((study_lowest_monthly_flow, given(study_lowest_monthly_flow)), (0[m3/s], True)),
          Piecewise((study_design_exceedance * river_discharge, given(study_design_exceedance)), (0[m3/s], True)))
      study_difference:
        title: Maximum difference between the study's flows and the record's
        symbol: ΔQ_S
        unit: "%"
        formula: >-
          Max(Piecewise((Abs(1 - mean_flow / study_mean_flow), has_study_mean), (0, True)),
          Piecewise((Abs(1 - q40 / study_q40), given(study_q40)), (0, True)))

    rules:
      hydrology.rainfall:
        title: Runoff is within the rainfall
        finding: "The river carries more water than falls on its catchment: {runoff} of runoff from {annual_rainfall} of rain"
        level: recommendation
        when: given(annual_rainfall)
        check: runoff <= annual_rainfall
        why: >-
          Some rain always evaporates. Either the flows, and so the energy, are overstated, or the rainfall is that of
          a gauge in a dry valley. Only a shrinking glacier or a spring from another basin can add water.
        advice: Check the mean flow and the catchment's area, and give the rainfall over the whole catchment.
        tags: [consistency, flow]
        source: {basis: customary}
        examples:
          - given: {study_mean_flow: 6.35 m3/s, catchment_area: 76 km2, annual_rainfall: 1900 mm}
            expect: advisory
            values: {runoff: 2635 mm}
          - given: {annual_inflow: 598 MCM, catchment_area: 341.7 km2, annual_rainfall: 2800 mm}
            expect: pass
            values: {runoff: 1750 mm}

      hydrology.study-flows:
        title: The study's flows agree with its mean flow
        finding: The study's mean flow is too low for its other flows
        level: requirement
        when: >-
          has_study_mean and not has_flows
          and (given(study_q40) or given(study_lowest_monthly_flow) or given(study_design_exceedance))
        check: study_mean_flow >= least_study_mean
        why: No river has these flows together, so the design discharge or the release rests on a wrong figure.
        advice: Check the figures and their units, or give the record that they come from.
        tags: [consistency, flow]
        source: {basis: customary}
        examples:
          - {given: {study_mean_flow: 4.1 m3/s, study_q40: 10 m3/s}, expect: pass}
          - {given: {study_mean_flow: 3.9 m3/s, study_q40: 10 m3/s}, expect: fail}
          - {given: {study_mean_flow: 3.9 m3/s, study_lowest_monthly_flow: 4 m3/s}, expect: fail}
          - {given: {study_mean_flow: 3.9 m3/s, study_design_exceedance: 50 %, river_discharge: 8 m3/s}, expect: fail}

      hydrology.study-record:
        title: The study's flows agree with the record
        finding: "The study's flows do not agree with the record: they differ by {study_difference}, and {study_tolerance} is allowed"
        level: recommendation
        when: has_flows and (has_study_mean or given(study_q40))
        check: study_difference <= study_tolerance
        why: The checks use the record. If the design was made on other flows, one of the two is wrong.
        advice: Give the record that the study used, scaled to the intake.
        tags: [consistency, flow, record]
        source: {basis: customary}
        examples:
          - {given: {has_flows: true, study_mean_flow: 10 m3/s, mean_flow: 9.02 m3/s}, expect: pass}
          - {given: {has_flows: true, study_mean_flow: 10 m3/s, mean_flow: 8.98 m3/s}, expect: advisory}
          - {given: {has_flows: true, study_q40: 10 m3/s, q40: 11.1 m3/s}, expect: advisory}
