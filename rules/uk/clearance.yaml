# The heights of overhead lines above roads and other ground.
hydrospec: 1
components:
  lines:
    parameters:
      base_clearance:
        override: true
        title: Minimum height above ground that is not a road
        cases:
          - {when: "voltage <= 33[kV]", value: 5.2 m}
          - {when: "voltage <= 66[kV]", value: 6 m}
          - {when: "voltage <= 132[kV]", value: 6.7 m}
          - {when: "voltage <= 275[kV]", value: 7 m}
          - {value: 7.3 m}
        valid: voltage <= 400[kV]
        source: &schedule {ref: esqcr, clause: Schedule 2, basis: read}
      across_street_clearance:
        override: true
        cases:
          - {when: "voltage <= 33[kV]", value: 5.8 m}
          - {formula: base_clearance}
        source: *schedule
      along_street_clearance:
        override: true
        formula: across_street_clearance
        source: {<<: *schedule, note: A line along a street is taken to be over the road.}

    quantities:
      open_clearance: {override: true, formula: base_clearance, source: *schedule}

  lines.spans:
    rules:
      line.ground-clearance:
        override: true
        source: *schedule
        examples:
          - {given: {voltage: 400 V, insulated: true, crossing: open, clearance: 5.19 m}, expect: fail}
          - {given: {voltage: 33 kV, crossing: open, clearance: 5.2 m}, expect: pass}
          - {given: {voltage: 33 kV, crossing: across_street, clearance: 5.8 m}, expect: pass}
          - {given: {voltage: 11 kV, crossing: along_street, clearance: 5.79 m}, expect: fail}
          - {given: {voltage: 66 kV, crossing: across_street, clearance: 6 m}, expect: pass}
          - {given: {voltage: 66 kV, crossing: open, clearance: 5.99 m}, expect: fail}
          - {given: {voltage: 132 kV, crossing: open, clearance: 6.6 m}, expect: fail, values: {required_clearance: 6.70 m}}
          - {given: {voltage: 275 kV, crossing: open, clearance: 7 m}, expect: pass, values: {required_clearance: 7.00 m}}
          - {given: {voltage: 400 kV, crossing: open, clearance: 7.3 m}, expect: pass, values: {required_clearance: 7.30 m}}
          - {given: {voltage: 500 kV, crossing: open, clearance: 20 m}, expect: undetermined}

      line.hot-ground-clearance:
        override: true
        source: *schedule
        examples:
          - {given: {voltage: 132 kV, crossing: open, hangs_lower: true, hot_clearance: 6.7 m}, expect: pass}
          - {given: {voltage: 132 kV, crossing: open, hangs_lower: true, hot_clearance: 6.69 m}, expect: fail}
