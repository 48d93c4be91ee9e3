# The share of the energy that a power purchase agreement asks for in the dry season.
hydrospec: 1

sources:
  nepal_purchase_2017:
    title: Guidelines for power purchase agreements
    author: Ministry of Energy, Nepal
    short: Nepal purchase guidelines 2017
    year: 2017
    note: The title is a description. The terms are known from the press.
    url: https://thehimalayantimes.com/business/dollar-power-purchase-agreement-for-hydropower-projects-above-100-mw/

components:
  plant:
    inputs:
      dry_season_start:
        override: true
        default: december
        source: &press {ref: nepal_purchase_2017, basis: reported, via: The Himalayan Times}

    parameters:
      min_dry_share:
        title: Minimum share of the annual energy in the dry season
        symbol: k_dry,min
        unit: "%"
        note: The dry season is December to May. Older agreements have four dry months.
        cases:
          - {when: dry_season_months <= 4, value: 15 %}
          - {value: 30 %}
        source: *press

    rules:
      nepal.dry-energy:
        title: Share of the energy in the dry season
        finding: "The dry season's share of the energy does not qualify: {dry_share} in {dry_season_months} months, against at least {min_dry_share} in at most 6"
        level: recommendation
        when: not pumps
        check: dry_share >= min_dry_share and dry_season_months <= 6
        why: The Nepal Electricity Authority asks for 30 % in six dry months; it used to ask for 15 % in four.
        advice: Lower the design discharge, or confirm the terms of the power purchase agreement.
        tags: [energy, economy]
        source: *press
        examples:
          - {given: {dry_energy: 30.5 GWh, wet_energy: 69.5 GWh, dry_season_months: 6}, expect: pass}
          - {given: {dry_energy: 29.5 GWh, wet_energy: 70.5 GWh, dry_season_months: 6}, expect: advisory}
          - {given: {dry_energy: 15.3 GWh, wet_energy: 84.7 GWh, dry_season_months: 4}, expect: pass}
          - {given: {dry_energy: 14.7 GWh, wet_energy: 85.3 GWh, dry_season_months: 4}, expect: advisory}
          - {given: {dry_energy: 35 GWh, wet_energy: 65 GWh, dry_season_months: 7}, expect: advisory}
