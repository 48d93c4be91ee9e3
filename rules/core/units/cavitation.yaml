# Thoma's cavitation coefficient: the maker's figure, and the published estimates.
hydrospec: 1
position: 11015

components:
  units:
    inputs:
      critical_sigma:
        title: Critical cavitation coefficient (Thoma's sigma)
        symbol: σ_c
        above: 0
        at_most: 10
        default:
          cases:
            - {when: known(estimated_sigma) or not known(specific_speed) or not reaction, formula: estimated_sigma}
            - {formula: submitted(critical_sigma)}
        note: Reaction turbines only. The maker's figure, from a model test, governs over any estimate.
        usual:
          from:
            cases:
              - {when: known(lowest_estimated_sigma), formula: lowest_estimated_sigma}
              - {when: axial, formula: 6.4e-5 * slowest_specific_speed^1.46}
              - {when: reaction, formula: 0.04 * (slowest_specific_speed / 100)^2}
          to:
            cases:
              - {when: known(highest_estimated_sigma), formula: highest_estimated_sigma}
              - {when: axial, formula: 0.31 + 0.0046 * (fastest_specific_speed / 100)^3}
              - {when: reaction, formula: 0.05 * (fastest_specific_speed / 100)^2}
          source:
            basis: customary
            note: It spans the formula and table of CENG 5604 and de Siervo's fit, at this speed or else at any usual one.

    parameters:
      kaplan_sigma_factor:
        title: Increase of sigma for a Kaplan turbine
        symbol: k_K
        value: 1.1
        source: {ref: ceng, clause: "4.5", basis: read}
      min_sigma_share:
        title: Lowest credible sigma, as a share of de Siervo's
        symbol: k_σ
        unit: "%"
        value: 50 %
        source: {basis: customary}
      runner_table_sigma:
        title: Tabulated sigma of the runner
        symbol: σ_r
        cases:
          - when: runner_type == "francis"
            table:
              over: specific_speed
              between: linear
              rows: [[75, 0.025], [150, 0.1], [225, 0.23], [300, 0.40], [375, 0.64]]
          - when: axial
            table:
              over: specific_speed
              between: linear
              rows: [[375, 0.43], [600, 0.8], [750, 1.5], [900, 3.5]]
        source: {ref: ceng, clause: "4.5", basis: read}

    quantities:
      estimated_sigma:
        title: Estimated critical sigma
        symbol: σ_e
        by: runner_type
        value:
          francis: {formula: 0.0432 * (specific_speed / 100)^2}
          propeller: {formula: 0.28 + 0.0024 * (specific_speed / 100)^3}
          kaplan: {formula: kaplan_sigma_factor * (0.28 + 0.0024 * (specific_speed / 100)^3)}
        valid: (runner_type == "francis" and specific_speed <= 450) or (axial and specific_speed <= 900)
        source:
          ref: ceng
          clause: "4.5"
          basis: read
          note: >-
            Above a specific speed of 600 the source's formula and table part (2.03 and 3.5 at 900). This is the
            formula; the maker's figure governs.
      table_sigma:
        title: Tabulated critical sigma
        symbol: σ_t
        by: runner_type
        value:
          francis: {formula: runner_table_sigma}
          propeller: {formula: runner_table_sigma}
          kaplan: {formula: kaplan_sigma_factor * runner_table_sigma}
        source: {ref: ceng, clause: "4.5", basis: read}
      siervo_sigma:
        title: Sigma of existing plants, after de Siervo
        symbol: σ_S
        cases:
          - {when: runner_type == "francis", formula: 1.2715 * flow_specific_speed^1.41}
          - {when: axial, formula: 1.5241 * flow_specific_speed^1.46}
        note: Without the velocity head at the draft tube outlet, which cancels in the setting.
        source: {basis: customary, note: The fits as commonly quoted from the ESHA guide of 2004.}
      siervo_applies:
        title: De Siervo's fit covers this runner
        formula: known(siervo_sigma) and min_flow_specific_speed <= flow_specific_speed <= max_flow_specific_speed
      other_fit_sigma:
        internal: true
        title: De Siervo's sigma, or the estimate where his fit does not cover the runner
        formula: Piecewise((siervo_sigma, siervo_applies), (estimated_sigma, True))
        valid: reaction
      other_table_sigma:
        internal: true
        title: The tabulated sigma, or the estimate where the table does not cover the runner
        formula: Piecewise((table_sigma, known(table_sigma)), (estimated_sigma, True))
        valid: reaction
      lowest_estimated_sigma:
        internal: true
        title: Minimum of the published estimates of sigma
        cases:
          - {when: known(estimated_sigma), formula: "Min(estimated_sigma, other_fit_sigma, other_table_sigma)"}
          - {formula: other_fit_sigma}
        valid: reaction
        note: An end of the usual range of sigma.
      highest_estimated_sigma:
        internal: true
        title: Maximum of the published estimates of sigma
        cases:
          - {when: known(estimated_sigma), formula: "Max(estimated_sigma, other_fit_sigma, other_table_sigma)"}
          - {formula: 2 * other_fit_sigma}
        valid: reaction
        note: An end of the usual range of sigma.
      cautious_sigma:
        title: Sigma on which a setting passes
        symbol: σ_hi
        note: The maker's, or else the greater of the two published fits.
        cases:
          - {when: given(critical_sigma) or (known(flow_specific_speed) and not siervo_applies), formula: critical_sigma}
          - formula: Max(critical_sigma, siervo_sigma)
      least_sigma:
        title: Sigma on which a setting fails
        symbol: σ_lo
        note: The maker's, or else the least of the published estimates that cover this runner.
        cases:
          - {when: given(critical_sigma), formula: critical_sigma}
          - {when: siervo_applies and not known(critical_sigma), formula: siervo_sigma}
          - formula: >-
              Min(critical_sigma, Piecewise((siervo_sigma, siervo_applies), (critical_sigma, True)),
              Piecewise((table_sigma, known(table_sigma)), (critical_sigma, True)))

    rules:
      turbine.sigma-credible:
        title: The maker's cavitation coefficient is credible
        finding: The maker's cavitation coefficient is too low to be credible
        level: requirement
        when: reaction and given(critical_sigma)
        check: critical_sigma >= min_sigma_share * siervo_sigma
        why: >-
          A given sigma replaces the estimate, and a small enough one would pass any setting. A good runner betters the
          average of existing plants, but not by half.
        advice: Check the decimal point, and that the figure is for rated head and flow. Ask for the model test.
        source: {basis: customary}
        tags: [cavitation, consistency]
        examples:
          - given: {turbine: francis, speed: 750 rpm, discharge: 6 m3/s, net_head: 170 m, critical_sigma: 0.05}
            expect: pass
            values: {siervo_sigma: 0.06197}
          - given: {turbine: francis, speed: 750 rpm, discharge: 6 m3/s, net_head: 170 m, critical_sigma: 0.005}
            expect: fail
          - {given: {turbine: francis, siervo_sigma: 0.1, critical_sigma: 0.051}, expect: pass}
          - {given: {turbine: francis, siervo_sigma: 0.1, critical_sigma: 0.049}, expect: fail}
