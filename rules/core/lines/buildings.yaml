# Clearance above a building.
hydrospec: 1
position: 15040

components:
  lines:
    inputs:
      clear_of_buildings:
        title: No building stands under the line, except where a span gives its height
        type: boolean
        declares: No building stands under the line, except where a span gives its height

    parameters:
      roof_clearance:
        title: Clearance over a building, up to 33 kV
        symbol: c_b
        unit: m
        cases:
          - {when: "voltage <= 650[V]", value: 2.5 m}
          - {value: 3.7 m}
        source: {ref: cea_safety, basis: reported, via: "a notice of the Andaman electricity department, 2017"}

    quantities:
      building_clearance:
        title: Minimum clearance over a building
        symbol: c_bd
        unit: m
        formula: roof_clearance + voltage_allowance
        source: {ref: ie_rules, basis: reported, via: summaries at upptcl.org and esay.in}

  lines.spans:
    inputs:
      building_height:
        title: Height of the tallest building under the span
        symbol: h_b
        unit: m
        at_least: 0
        note: Give 0 m if there is none.
        usual: {from: 0 m, to: 30 m, given_only: true, source: {basis: customary}}
        fact: site

    quantities:
      over_building:
        title: A building may stand under the span
        cases:
          - {when: given(building_height), formula: "building_height > 0[m]"}
          - {formula: not clear_of_buildings}
      roof_gap:
        title: Minimum clearance above the building
        symbol: c_r
        unit: m
        formula: clearance - building_height

    rules:
      line.building-clearance:
        title: Clearance above a building
        finding: The conductor hangs too close to a building
        level: requirement
        when: over_building
        check: roof_gap >= building_clearance
        why: >-
          Someone on the roof must not come near the conductor. The building is taken to stand where the clearance is
          least.
        advice: Move the line or raise its supports.
        source:
          ref: cea_safety
          basis: reported
          via: a notice of the Andaman electricity department, 2017
          note: The notice stops at 33 kV. The step above that is from the rules of 1956.
        tags: [clearance]
        examples:
          - {given: {voltage: 400 V, clearance: 6.55 m, building_height: 4 m}, expect: pass}
          - {given: {voltage: 400 V, clearance: 6.45 m, building_height: 4 m}, expect: fail}
          - {given: {voltage: 400 V, clearance: 6.45 m}, expect: missing}
          - {given: {clear_of_buildings: true}, expect: not_applicable}
          - {given: {voltage: 33 kV, clearance: 7.75 m, building_height: 4 m}, expect: pass}
          - {given: {voltage: 132 kV, clearance: 8.55 m, building_height: 4 m}, expect: fail}
