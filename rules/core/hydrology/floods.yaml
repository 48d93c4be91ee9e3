# The design flood against the floods on record.
hydrospec: 1
position: 1020

sources:
  usgs_73_16:
    title: "Surface Water Branch Technical Memorandum 73.16: Branch Policy on Selected Subjects"
    author: U.S. Geological Survey
    short: USGS 73.16
    year: 1973
    url: https://water.usgs.gov/admin/memo/SW/sw73.16.html

components:
  hydrology:
    inputs:
      design_flood:
        title: Design flood
        symbol: Q_F
        unit: m3/s
        above: 0
        salient: true
        note: The peak flow that the headworks are designed to pass.
        fact: site
        usual: {from: least_usual_flood, to: greatest_usual_flood, given_only: true, source: {basis: customary}}

    parameters:
      return_period:
        title: Return period of the design flood, in years
        symbol: T
        value: 100
        source:
          ref: das
          clause: II
          basis: read
          note: For a diversion weir. A dam whose failure would endanger life needs a far rarer flood.
      flood_tolerance:
        title: Allowance for rounding a flood estimate
        symbol: δ_F
        unit: "%"
        value: 2 %
        source: {basis: customary}
      min_flood_years:
        title: Minimum number of annual floods for the return period
        symbol: N_F,min
        table:
          over: return_period
          between: step_up
          rows: [[10, 10], [25, 15], [50, 20], [100, 25]]
        source: {ref: usgs_73_16, clause: "1", basis: read}

    analyses:
      peak_floods:
        title: Flood frequency from the annual peaks
        method: gumbel
        with: {peaks: floods.peak, return_period: return_period}
        source: {basis: customary}
      daily_floods:
        title: Flood frequency from the daily record
        method: gumbel
        with: {flows: flows, return_period: return_period}
        note: Daily means are lower than the peaks within the day, most of all in a small catchment.
        source: {basis: customary}

    quantities:
      least_usual_flood:
        internal: true
        title: Usual minimum design flood
        note: Only a river that lakes even out has less.
        unit: m3/s
        cases:
          - {when: known(adopted_mean_flow), formula: 3 * adopted_mean_flow}
          - {when: given(catchment_area), formula: 0.1 * catchment_area^0.75, empirical: {catchment_area: km2}}
          - formula: plant.design_discharge
      greatest_usual_flood:
        internal: true
        title: Usual maximum flood
        unit: m3/s
        note: Francou and Rodier's envelope with K = 6.3, near the greatest floods measured anywhere.
        cases:
          - when: given(catchment_area)
            formula: 1e6 * (catchment_area / 1e8)^0.37
            empirical: {catchment_area: km2}
          - value: 150000 m3/s
      flood_years:
        title: Number of annual floods
        symbol: N_F
        cases:
          - {when: count(floods) > 0, formula: count(floods)}
          - {analysis: daily_floods.years}
      gumbel_flood:
        title: Flood at the design return period, by Gumbel's method
        symbol: Q_T
        unit: m3/s
        cases:
          - {when: count(floods) > 0, analysis: peak_floods.flood}
          - {analysis: daily_floods.flood}

    rules:
      flood.observed:
        title: Design flood is no less than the highest flow observed
        finding: The design flood is less than a flood already observed
        level: requirement
        when: has_flows or count(floods) > 0
        check: design_flood >= highest_flow and (count(floods) == 0 or design_flood >= max(floods.peak))
        why: A flood that has already happened can happen again. Means hide peaks, so a flow record gives only a floor.
        advice: Raise the design flood, or show that the observation is wrong.
        tags: [consistency, flood, safety]
        source: {basis: customary}
        examples:
          - given: {design_flood: 480 m3/s, floods.peak: [210 m3/s, 395 m3/s, 160 m3/s], highest_flow: 246 m3/s}
            expect: pass
          - given: {design_flood: 360 m3/s, floods.peak: [210 m3/s, 395 m3/s, 160 m3/s], highest_flow: 246 m3/s}
            expect: fail

      flood.gumbel:
        title: Design flood against Gumbel's estimate
        finding: "The design flood is below Gumbel's estimate: {design_flood} against {gumbel_flood}"
        level: recommendation
        when: count(floods) > 0 or (given(flows) and record_step <= 1[day])
        check: design_flood >= (1 - flood_tolerance) * gumbel_flood
        why: >-
          Headworks that are overtopped are often lost. Another distribution may fit the floods better and give
          less, but the submission should then show it.
        advice: Raise the design flood, or give the frequency analysis that supports it.
        tags: [flood, safety]
        source: {basis: customary}
        examples:
          - {given: {design_flood: 490.3 m3/s, count(floods): 25, gumbel_flood: 500 m3/s}, expect: pass}
          - {given: {design_flood: 489.7 m3/s, count(floods): 25, gumbel_flood: 500 m3/s}, expect: advisory}

      flood.record-length:
        title: Enough annual floods for the return period
        finding: "The flood record is too short for the return period: {flood_years} of the {min_flood_years} years recommended"
        level: recommendation
        when: count(floods) > 0 or (given(flows) and record_step <= 1[day])
        check: flood_years >= min_flood_years
        why: A rare flood drawn from few years can be far too low.
        advice: Check the estimate against a regional method or a design storm.
        tags: [flood, record]
        source: {ref: usgs_73_16, clause: "1", basis: read}
        examples:
          - {given: {count(floods): 25}, expect: pass}
          - {given: {count(floods): 24}, expect: advisory, values: {min_flood_years: 25}}
          - {given: {count(floods): 20, return_period: 50}, expect: pass, values: {min_flood_years: 20.0}}
          - {given: {count(floods): 14, return_period: 25}, expect: advisory, values: {min_flood_years: 15.0}}
          - {given: {count(floods): 9, return_period: 10}, expect: advisory, values: {min_flood_years: 10.0}}

  hydrology.floods:
    title: Annual flood
    note: The highest flow of each year at the intake, one for a year.
    optional: true

    inputs:
      peak:
        title: Peak flow
        symbol: Q_peak
        unit: m3/s
        above: 0
        fact: site
        usual: {from: adopted_mean_flow, to: greatest_usual_flood, given_only: true, source: {basis: customary}}
