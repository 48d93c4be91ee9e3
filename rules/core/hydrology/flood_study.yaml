# The design flood against the other floods of a study, and against the greatest floods of the region.
hydrospec: 1
position: 1028

components:
  hydrology:
    inputs:
      design_flood_years:
        title: Return period that is claimed for the design flood, in years
        symbol: T_F
        at_least: 1
        usual: {from: 20, to: 10000, given_only: true, source: {basis: customary}}
      envelope_coefficient:
        title: Francou and Rodier's K for the greatest floods of the region
        symbol: K
        at_least: 0
        at_most: 7
        note: About 3 in dry plains, and 5 to 6 in mountains with monsoon rain or cyclones.
        fact: site
        usual: {from: 2, to: 6.5, given_only: true, source: {basis: customary}}

    parameters:
      min_envelope_share:
        title: Minimum design flood as a share of the regional envelope
        symbol: k_env
        unit: "%"
        value: 30 %
        source: {basis: customary, note: A 100-year flood is commonly about half of the envelope.}

    quantities:
      envelope_flood:
        title: Maximum flood of the region for this catchment
        symbol: Q_FR
        unit: m3/s
        formula: 1e6[m3/s] * exp((1 - envelope_coefficient / 10) * log(catchment_area / 1e8[km2]))
        source: {basis: customary, note: Francou and Rodier's envelope curve.}

    rules:
      flood.return-period:
        title: Return period of the design flood
        finding: "The design flood has too short a return period: {design_flood_years} years against {return_period} years"
        level: recommendation
        when: given(design_flood_years)
        check: design_flood_years >= return_period
        why: A 50-year flood is passed within 30 years at nearly half of all sites.
        advice: Design the headworks for a rarer flood, or show that they can be overtopped safely.
        tags: [flood, safety]
        source: {ref: das, clause: Chapter II, basis: read}
        examples:
          - {given: {design_flood_years: 100}, expect: pass}
          - {given: {design_flood_years: 98}, expect: advisory}

      flood.envelope:
        title: Design flood against the greatest floods of the region
        finding: The design flood is small beside the greatest floods of the region
        level: recommendation
        when: given(envelope_coefficient) and catchment_area >= 100[km2]   # the curve is too high below that
        check: design_flood >= min_envelope_share * envelope_flood
        why: Nearby rivers show floods that a short record at the site may have missed.
        advice: Raise the design flood, or show why this catchment yields less than those around it.
        tags: [flood, safety]
        source: {basis: customary}
        examples:
          - given: {design_flood: 3050 m3/s, catchment_area: 10000 km2, envelope_coefficient: 5}
            expect: pass
            values: {envelope_flood: 10000 m3/s}
          - {given: {design_flood: 2950 m3/s, catchment_area: 10000 km2, envelope_coefficient: 5}, expect: advisory}

  hydrology.study_floods:
    title: Flood from the study
    note: The peaks that a flood study gives for several return periods.
    optional: true
    implied: true
    order_by: years

    inputs:
      years: {title: "Return period, in years", symbol: T_S, above: 1}
      peak:
        title: Peak flow
        symbol: Q_T,S
        unit: m3/s
        above: 0
        fact: site
        usual: {from: least_usual_flood / 3, to: greatest_usual_flood, given_only: true, source: {basis: customary}}

    rules:
      flood.study-order:
        title: The study's floods agree with each other and with the design flood
        finding: The study's floods do not agree with each other or with the design flood
        level: requirement
        check: >-
          (is_first or peak >= previous.peak)
          and (years > return_period or design_flood >= (1 - flood_tolerance) * peak)
        why: A rarer flood is never the smaller, and the design flood must reach each flood up to its return period.
        advice: Check the table of floods, and raise the design flood to it.
        tags: [consistency, flood, safety]
        source: {basis: customary}
        examples:
          - given: &after {years: 10000, peak: 1442 m3/s, previous.years: 5, previous.peak: 502 m3/s,
                           design_flood: 880 m3/s}
            expect: pass
          - {given: {<<: *after, peak: 442 m3/s}, expect: fail}
          - {given: {<<: *after, years: 50, peak: 900 m3/s}, expect: fail}
