# The design flood against a regional formula.
hydrospec: 1
position: 1025

sources:
  roorkee_dickens:
    title: Modified Dickens formula for Himalayan rivers
    author: Irrigation Research Institute, Roorkee
    short: IRI Roorkee
    note: The title is a description. The study itself was not seen.
  flood_methods:
    title: Different Methods of estimating design flood, course notes
    short: course notes on design floods
    url: https://scribd.com/document/582168163/method-of-flood-estimation

components:
  hydrology:
    inputs:
      snow_area:
        title: Part of the catchment under permanent snow
        symbol: a
        unit: km2
        at_least: 0
        note: Only for a Himalayan catchment, where it gives Dickens's coefficient.
        fact: site
        usual: {from: 0 km2, to: 0.8 * catchment_area, given_only: true, source: {basis: customary}}
      dickens_coefficient:
        title: Dickens's coefficient for the region
        symbol: C
        above: 0
        at_most: 50
        note: For a flood in m³/s from an area in km². Das takes 14 for Himalayan hills.
        default: modified_dickens_coefficient
        fact: site
        usual: {from: 4, to: 35, given_only: true, source: {basis: customary}}

    quantities:
      snow_index:
        title: Snow index of the modified Dickens formula
        symbol: p
        formula: 100 * (snow_area + 6[km2]) / (catchment_area + snow_area)
        valid: snow_area <= catchment_area
        source:
          ref: roorkee_dickens
          basis: reported
          via: flood_methods
          note: Das prints p = a + 6/A, which has lost its brackets and its factor.
      modified_dickens_coefficient:
        title: Modified Dickens coefficient
        symbol: C_T
        formula: 2.342 * log10(0.6 * return_period) * log10(1185 / snow_index) + 4
        source:
          ref: roorkee_dickens
          basis: reported
          via: flood_methods
          note: Das prints 0.61 T.
      dickens_flood:
        title: Flood by Dickens's formula
        symbol: Q_D
        unit: m3/s
        formula: dickens_coefficient * catchment_area^0.75
        empirical: {catchment_area: km2}
        source: {ref: das, clause: Chapter II, basis: read}

    rules:
      flood.dickens:
        title: Design flood against Dickens's formula
        finding: "The design flood is below Dickens's estimate: {design_flood} against {dickens_flood}"
        level: recommendation
        when: given(dickens_coefficient) or given(snow_area)
        check: design_flood >= (1 - flood_tolerance) * dickens_flood
        why: Where floods were not gauged, a regional formula is the first check. This one is for South Asia.
        advice: Raise the design flood, or support it with gauged floods.
        tags: [flood, safety]
        source: {ref: das, clause: Chapter II, basis: read}
        examples:
          - given: {design_flood: 480 m3/s, catchment_area: 111.46 km2, dickens_coefficient: 14}
            expect: pass
            values: {dickens_flood: 480 m3/s}
          - given: {design_flood: 300 m3/s, catchment_area: 111.46 km2, snow_area: 33.81 km2}
            expect: advisory
            values: {snow_index: 27.4, modified_dickens_coefficient: 10.81, dickens_flood: 371 m3/s}
