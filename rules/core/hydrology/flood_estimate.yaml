# The design flood must rest on an estimate: gauged floods, a regional formula or a study.
hydrospec: 1
position: 1027

components:
  hydrology:
    inputs:
      study_flood:
        title: Flood study's estimate for the design return period
        former_titles: ["Flood of the return period, from a flood study"]
        symbol: Q_S
        unit: m3/s
        above: 0
        note: >-
          The 100-year peak, unless the rules set another return period. Needed where neither the gauged floods nor
          a regional formula bear out the design flood.
        declares: A flood study supports the design flood. The study is outside this review
        fact: site
        usual: {from: least_usual_flood, to: greatest_usual_flood, given_only: true, source: {basis: customary}}

    parameters:
      min_gumbel_share:
        title: Minimum design flood as a share of Gumbel's estimate
        symbol: k_G
        unit: "%"
        value: 75 %
        source: {basis: customary, note: Another distribution seldom gives less.}
      min_peak_ratio:
        title: Minimum ratio of the design flood to the highest mean of ten days or a month
        symbol: k_p
        value: 1.5
        source: {basis: customary, note: Only a very large or lake-fed river comes near it.}
      min_dickens_coefficient:
        title: Minimum Dickens coefficient that stands without a study
        symbol: C_min
        value: 6
        source: {basis: customary, note: The figure for the plains of north India. Hills have 11 or more.}

    quantities:
      has_peaks:
        title: There are enough annual floods for Gumbel's method
        formula: count(floods) >= 10
      has_daily_floods:
        title: The flow record is daily, and long enough for Gumbel's method
        formula: given(flows) and record_step <= 1[day] and record_years >= 10
      daily_flood:
        title: Daily mean flow at the design return period, by Gumbel's method
        symbol: Q_T,d
        unit: m3/s
        analysis: daily_floods.flood
      peak_ratio:
        title: Ratio of a flood's peak to the day's mean
        symbol: k_F
        formula: 1 + 2.66 / catchment_area^0.3
        empirical: {catchment_area: km2}
        source: {basis: customary, note: Fuller's formula.}
      daily_peak_flood:
        title: Flood from the daily record, raised to its peak
        symbol: Q_T,p
        unit: m3/s
        formula: daily_flood * peak_ratio
      has_regional_flood:
        title: A regional formula can stand for the flood
        formula: >-
          not has_peaks and (given(dickens_coefficient) or given(snow_area))
          and dickens_coefficient >= min_dickens_coefficient
      flood_estimate:
        title: Flood at the design return period
        symbol: Q_est
        unit: m3/s
        cases:
          - {when: has_peaks, formula: gumbel_flood}
          - {formula: study_flood}
      supporting_flood:
        title: Estimate on which the design flood rests
        symbol: Q_sup
        unit: m3/s
        note: A study if there is one. Otherwise an estimate that the design flood meets, or else a study is asked for.
        cases:
          - when: given(study_flood)
            formula: study_flood
          - when: has_peaks and design_flood >= (1 - flood_tolerance) * gumbel_flood
            formula: gumbel_flood
          - when: >-
              count(floods) == 0 and has_daily_floods and given(catchment_area)
              and design_flood >= (1 - flood_tolerance) * daily_peak_flood
            formula: daily_peak_flood
          - when: has_regional_flood and design_flood >= (1 - flood_tolerance) * dickens_flood
            formula: dickens_flood
          - formula: study_flood

    rules:
      flood.estimate:
        title: Design flood is supported by an estimate
        finding: "The design flood is below the estimate that supports it: {design_flood} against {supporting_flood}"
        level: requirement
        when: given(study_flood) or given(design_flood) or count(weirs) > 0
        check: design_flood >= (1 - flood_tolerance) * supporting_flood
        why: >-
          Every flood level and freeboard rests on the design flood. Mean flows do not show it, so it needs annual
          peaks, a long daily record, a regional formula or a study that bears it out.
        advice: Give ten or more annual floods, or the result of the flood study. Raise the design flood to it.
        tags: [flood, safety]
        source: {basis: customary}
        examples:
          - {given: {design_flood: 491 m3/s, study_flood: 500 m3/s}, expect: pass}
          - {given: {design_flood: 489 m3/s, study_flood: 500 m3/s}, expect: fail}
          - {given: {design_flood: 500 m3/s, count(floods): 10, gumbel_flood: 500 m3/s}, expect: pass}
          - {given: {design_flood: 480 m3/s, count(floods): 10, gumbel_flood: 500 m3/s}, expect: missing}
          - given: {design_flood: 500 m3/s, count(floods): 9, daily_flood: 300 m3/s, catchment_area: 1000 km2}
            expect: missing
            values: {daily_peak_flood: 400 m3/s}
          - {given: {design_flood: 500 m3/s, catchment_area: 256 km2, dickens_coefficient: 6.1}, expect: pass}
          - {given: {design_flood: 500 m3/s, catchment_area: 256 km2, dickens_coefficient: 5.9}, expect: missing}

      flood.gumbel-limit:
        title: Design flood is not far below Gumbel's estimate
        finding: "The design flood is far below Gumbel's estimate: {design_flood} against {gumbel_flood}"
        level: requirement
        when: has_peaks
        check: design_flood >= min_gumbel_share * gumbel_flood
        why: A study may fit another distribution, but cannot set the gauged floods aside.
        advice: Raise the design flood, or show that the record is wrong.
        tags: [flood, safety]
        source: {basis: customary}
        examples:
          - {given: {design_flood: 380 m3/s, count(floods): 10, gumbel_flood: 500 m3/s}, expect: pass}
          - {given: {design_flood: 370 m3/s, count(floods): 10, gumbel_flood: 500 m3/s}, expect: fail}

      flood.daily-limit:
        title: Design flood is not far below the estimate from the daily record
        finding: "The design flood is far below the estimate from the daily record: {design_flood} against {daily_flood}"
        level: requirement
        when: has_daily_floods and known(daily_flood)
        check: design_flood >= min_gumbel_share * daily_flood
        why: A peak is higher than the day's mean, so no study can go far below the estimate from the means.
        advice: Raise the design flood, or show that the record is wrong.
        tags: [flood, safety]
        source: {basis: customary}
        examples:
          - {given: {design_flood: 380 m3/s, has_daily_floods: true, daily_flood: 500 m3/s}, expect: pass}
          - {given: {design_flood: 370 m3/s, has_daily_floods: true, daily_flood: 500 m3/s}, expect: fail}

      flood.means-limit:
        title: Design flood is above the peak of the wettest period on record
        finding: The design flood is too low for the wettest period on record
        level: requirement
        when: known(highest_flow) and not has_peaks and record_step > 1[day]
        check: design_flood >= min_peak_ratio * highest_flow or design_flood >= peak_ratio * highest_flow
        why: >-
          The wettest day of a month is at least as wet as the month, and its peak is higher still. A lower design
          flood has already been passed, whatever a study says.
        advice: Raise the design flood. If a lake evens out the floods, show it with ten or more annual peaks.
        tags: [consistency, flood, safety]
        source: {basis: customary}
        examples:
          - given: &means {design_flood: 135 m3/s, highest_flow: 100 m3/s, record_step: 10 day, catchment_area: 1000 km2}
            expect: pass
            values: {peak_ratio: 1.335}
          - {given: {<<: *means, design_flood: 132 m3/s}, expect: fail}

      flood.above-means:
        title: Design flood is well above the highest mean flow
        finding: "The design flood is too close to the highest mean flow: {design_flood} against {highest_flow}"
        level: recommendation
        when: (has_flows or count(floods) > 0) and not has_peaks and record_step > 1[day]
        check: design_flood >= min_peak_ratio * highest_flow
        why: A mean over ten days or a month is far below the peak within it, so a flood close to it is no rare flood.
        advice: Estimate the flood from peaks or from rainfall, and check its unit.
        tags: [consistency, flood, safety]
        source: {basis: customary}
        examples:
          - given: {design_flood: 51 m3/s, highest_flow: 33 m3/s, record_step: 10 day, count(floods): 1}
            expect: pass
          - given: {design_flood: 48 m3/s, highest_flow: 33 m3/s, record_step: 10 day, count(floods): 1}
            expect: advisory
