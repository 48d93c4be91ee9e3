# The water that is left in the river.
hydrospec: 1
position: 1015

sources:
  tennant:
    title: Instream Flow Regimens for Fish, Wildlife, Recreation and Related Environmental Resources
    author: D. L. Tennant
    short: Tennant
    publisher: U.S. Fish and Wildlife Service
    url: https://scholarworks.umass.edu/fishpassage_journal_articles/512/
    note: Only the abstract was read.

components:
  hydrology:
    inputs:
      environmental_release:
        title: Environmental release
        symbol: Q_env
        unit: m3/s
        at_least: 0
        design: true
        salient: true
        note: The flow that is always left in the river below the intake. Give 0 m3/s if there is none.
        usual:
          from: 0 m3/s
          to:
            cases:
              - {when: known(adopted_mean_flow), formula: 0.6 * adopted_mean_flow}
              - {formula: 2 * plant.design_discharge}
          source: {basis: customary}

    parameters:
      dry_month_release_share:
        title: Minimum release as a share of the lowest monthly mean
        symbol: k_dry
        unit: "%"
        value: 10 %
        source: {basis: customary}
      mean_flow_release_share:
        title: Minimum release as a share of the mean flow
        symbol: k_mean
        unit: "%"
        value: 10 %
        source: {ref: tennant, clause: Abstract, basis: read}

    rules:
      hydrology.release:
        title: Environmental release against the driest month
        finding: The environmental release is too small for the driest month
        level: recommendation
        check: environmental_release >= dry_month_release_share * adopted_dry_flow
        why: >-
          Without a release the river runs dry between intake and tailrace. This share is a low floor, and the
          licence governs.
        advice: Raise the release, and show how the weir passes it before any water is diverted.
        tags: [environment, flow]
        source: {basis: customary}
        examples:
          - {given: {environmental_release: 0.31 m3/s, lowest_monthly_flow: 3.03 m3/s}, expect: pass}
          - {given: {environmental_release: 0.295 m3/s, lowest_monthly_flow: 3.03 m3/s}, expect: advisory}

      hydrology.release-habitat:
        title: Environmental release against the mean flow
        finding: The environmental release is too small for the mean flow
        level: recommendation
        check: environmental_release >= mean_flow_release_share * adopted_mean_flow
        why: >-
          Tennant found that a tenth of the mean flow keeps most aquatic life alive for a short time only; good
          conditions take three tenths. The figures are from North American streams.
        advice: Raise the release, or support a lower one with a habitat study of the bypassed reach.
        tags: [environment, flow]
        source: {ref: tennant, clause: Abstract, basis: read}
        examples:
          - {given: {environmental_release: 1.43 m3/s, mean_flow: 14 m3/s}, expect: pass}
          - {given: {environmental_release: 1.37 m3/s, mean_flow: 14 m3/s}, expect: advisory}
