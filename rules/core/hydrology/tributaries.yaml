# Further rivers that are diverted to the same plant.
hydrospec: 1
position: 1018

components:
  hydrology:
    quantities:
      river_discharge:
        title: Part of the design discharge that comes from the main river
        symbol: Q_d,r
        unit: m3/s
        cases:
          - {when: count(tributaries) == 0, formula: plant.design_discharge}
          - formula: plant.design_discharge - sum(tributaries.intake_capacity)
        valid: count(tributaries) == 0 or sum(tributaries.intake_capacity) < plant.design_discharge
      total_mean_flow:
        title: Mean flow of all the rivers
        symbol: ΣQ_m
        unit: m3/s
        cases:
          - {when: count(tributaries) == 0, formula: adopted_mean_flow}
          - formula: adopted_mean_flow + sum(tributaries.average_flow)
      dry_month_supply:
        title: Flow left for the plant in the driest month
        symbol: Q_dry,p
        unit: m3/s
        cases:
          - {when: count(tributaries) == 0, formula: adopted_dry_flow - environmental_release}
          - formula: adopted_dry_flow - environmental_release + sum(tributaries.dry_supply)

  hydrology.tributaries:
    title: Second river
    note: Another river that is diverted to the plant. Its flow is taken to rise and fall with that of the main river.
    optional: true
    implied: true

    inputs:
      area:
        title: Catchment area at its intake
        symbol: A_t
        unit: km2
        above: 0
        fact: site
        usual: {from: 0.002 * catchment_area, to: 3 * catchment_area, given_only: true, source: {basis: customary}}
      average_flow:
        title: Mean flow at its intake
        symbol: Q_m,t
        unit: m3/s
        above: 0
        fact: site
        default:
          formula: adopted_mean_flow * area / catchment_area
          source: {basis: customary, note: The same runoff as the main river.}
        usual: {from: "area * 50[mm] / 8760[h]", to: "area * 4500[mm] / 8760[h]", given_only: true, source: {basis: customary}}
      intake_capacity:
        title: Maximum flow that is diverted from it
        former_titles: [Greatest flow that is diverted from it]
        symbol: Q_d,t
        unit: m3/s
        above: 0
        usual: {from: 0.1 * average_flow, to: 6 * average_flow, given_only: true, source: {basis: customary}}
      release:
        title: Environmental release below its intake
        symbol: Q_env,t
        unit: m3/s
        at_least: 0
        design: true
        usual: {from: 0 m3/s, to: 0.6 * average_flow, source: {basis: customary}}

    quantities:
      share:
        title: Its flow as a share of the main river's
        symbol: k_t
        formula: average_flow / adopted_mean_flow
      dry_supply:
        title: Flow diverted from it in the driest month
        symbol: Q_dry,t
        unit: m3/s
        formula: Min(Max(share * adopted_dry_flow - release, 0[m3/s]), intake_capacity)

    rules:
      hydrology.tributary-release:
        title: Release in the second river against its mean flow
        finding: The release in the second river is too small for its mean flow
        level: recommendation
        check: release >= mean_flow_release_share * average_flow
        why: A small stream that is diverted whole runs dry below its intake.
        advice: Raise the release, or support a lower one with a habitat study of the bypassed reach.
        tags: [environment, flow]
        source: {ref: tennant, clause: Abstract, basis: read}
        examples:
          - given: {release: 0.26 m3/s, area: 50 km2, catchment_area: 200 km2, study_mean_flow: 10 m3/s}
            expect: pass
            values: {average_flow: 2.50 m3/s}
          - {given: {release: 0.24 m3/s, average_flow: 2.5 m3/s}, expect: advisory}
