# Whether the flow record is long, whole and credible.
hydrospec: 1
position: 1005

components:
  hydrology:
    parameters:
      min_record_years:
        title: Minimum length of the flow record, in years
        symbol: N_min
        value: 10
        source: {ref: ceng, clause: "2.3", basis: read, note: It takes the mean flow from 10 to 30 years.}
      max_gaps:
        title: Highest share of the record that is missing
        symbol: k_gap,max
        unit: "%"
        value: 10 %
        source: {basis: customary}
      min_season_coverage:
        title: Minimum data for a calendar month, against the average month
        symbol: k_m,min
        unit: "%"
        value: 50 %
        source: {basis: customary}
      max_runoff:
        title: Highest credible annual runoff
        symbol: R_max
        unit: mm
        value: 6000 mm
        source: {basis: customary, note: Only the wettest mountain coasts yield more.}
      lean_months:
        title: Length of the lean season, in months
        symbol: n_lean
        value: 4
        source: {basis: customary}

    analyses:
      record:
        title: Statistics of the flow record
        method: flow_statistics
        with:
          flows: flows
          listed_months: months.month
          listed_flows: months.listed_flow
          lean_months: lean_months
        source: {basis: customary}

    quantities:
      record_years:
        title: Length of the record without its gaps, in years
        symbol: N
        analysis: record.years
      record_step:
        title: Time step of the record
        symbol: Δt
        unit: day
        analysis: record.step
      gaps:
        title: Share of the record that is missing
        symbol: k_gap
        unit: "%"
        analysis: record.gaps
      season_coverage:
        title: Data for the least measured calendar month, against the average month
        symbol: k_m
        unit: "%"
        analysis: record.season_coverage
      mean_flow:
        title: Mean flow
        symbol: Q_m
        unit: m3/s
        salient: true
        analysis: record.mean_flow
      runoff:
        title: Annual runoff
        symbol: R
        unit: mm
        formula: adopted_mean_flow * 8760[h] / catchment_area
      highest_flow:
        title: Highest flow of the record
        symbol: Q_max
        unit: m3/s
        analysis: record.highest_flow
      lowest_flow:
        title: Lowest flow of the record
        symbol: Q_100
        unit: m3/s
        analysis: record.lowest_flow
      lowest_monthly_flow:
        title: Lowest monthly mean flow
        symbol: Q_dry
        unit: m3/s
        note: The lowest of the twelve calendar months, each averaged over all years.
        valid: season_coverage > 0
        analysis: record.lowest_monthly_flow
      lean_season_flow:
        title: Mean flow of the lean season
        symbol: Q_lean
        unit: m3/s
        note: Over the driest run of calendar months.
        valid: season_coverage > 0
        analysis: record.lean_season_flow

    rules:
      hydrology.record-seasons:
        title: Flow record covers every season
        finding: The flow record does not cover every season
        level: requirement
        check: season_coverage >= min_season_coverage
        why: A record that misses the dry months, or the wet, gives a false mean, duration curve and energy.
        advice: Gauge the missing months, or fill them from a nearby station and say so.
        tags: [flow, record]
        source: {basis: customary}
        examples:
          - {given: {season_coverage: 51 %}, expect: pass, values: {lean_months: 4.0}}
          - {given: {season_coverage: 49 %}, expect: fail}

      hydrology.record-length:
        title: Length of the flow record, in years
        finding: "The flow record is too short: {record_years} of the {min_record_years} years recommended"
        level: recommendation
        check: record_years >= min_record_years
        why: A short record may hold only wet years or only dry ones. A table of one typical year counts as one year.
        advice: Give the record year by year, extended by correlation with a long-term station if it is short.
        tags: [flow, record]
        source: {ref: ceng, clause: "2.3", basis: read, note: It takes the mean flow from 10 to 30 years.}
        examples:
          - {given: {record_years: 10.2}, expect: pass}
          - {given: {record_years: 9.8}, expect: advisory}

      hydrology.record-gaps:
        title: Gaps in the flow record
        finding: The flow record has too many gaps
        level: recommendation
        check: gaps <= max_gaps
        why: Gauges fail most in floods, ice and drought, so what is left of a broken record is seldom typical.
        advice: Explain the gaps, and fill them from a nearby station if they are not random.
        tags: [flow, record]
        source: {basis: customary}
        examples:
          - {given: {gaps: 9.8 %}, expect: pass}
          - {given: {gaps: 10.2 %}, expect: advisory}

      hydrology.runoff:
        title: Mean flow is credible for the catchment
        finding: "The mean flow is too high to be credible for the catchment: a runoff of {runoff} against at most {max_runoff}"
        level: recommendation
        when: given(catchment_area)
        check: runoff <= max_runoff
        why: More runoff than rain can bring points to a record in the wrong unit, or from a larger catchment.
        advice: Check the record's unit, and scale it from the gauge to the intake.
        tags: [consistency, flow, record]
        source: {basis: customary}
        examples:
          - given: {mean_flow: 3.76 m3/s, catchment_area: 111.46 km2}
            expect: pass
            values: {runoff: 1064 mm}
          - title: Cubic feet read as cubic metres
            given: {mean_flow: 133 m3/s, catchment_area: 111.46 km2}
            expect: advisory
          - {given: {runoff: 5900 mm, catchment_area: 50 km2}, expect: pass}
          - {given: {runoff: 6100 mm, catchment_area: 50 km2}, expect: advisory}
