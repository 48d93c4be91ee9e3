# The heights of overhead lines above the ground, and their tension.
hydrospec: 1

sources:
  nesc:
    title: National Electrical Safety Code (C2)
    author: IEEE
    short: NESC
    note: The code was not seen. Its figures are from the notes of public programs for line design.

components:
  lines:
    inputs:
      terrain:
        title: What may pass under the line
        choices: &terrains [vehicles, pedestrians, railway]
        note: Farmland and forest count as open to vehicles. A span may give its own.
        declares: &on_foot {pedestrians: "No vehicle can pass under the line here, so it may hang lower"}
      in_california:
        title: The line is in California
        type: boolean
        default: true
        note: It is asked for only where it decides the strength of the conductor.
        usual: {choices: [true, false], source: {basis: customary}}
        declares: The line is in California, whose own clearances in General Order 95 are not checked

    parameters:
      base_clearance:
        override: true
        title: Minimum height where only pedestrians pass, up to 22 kV to ground
        cases:
          - {when: "ground_voltage <= 750[V]", value: 12.5 ft}
          - {value: 14.5 ft}
        source: &table {ref: nesc, clause: Table 232-1, basis: reported, via: the notes of a program for line design}
      across_street_clearance:
        override: true
        title: Minimum height where vehicles pass
        cases:
          - {when: "ground_voltage <= 750[V]", value: 16.5 ft}
          - {formula: "18.5[ft] + us_voltage_allowance"}
        source: *table
      along_street_clearance: {override: true, formula: across_street_clearance, source: *table}
      railway_clearance:
        title: Minimum height above a railway
        symbol: c_rail
        unit: m
        cases:
          - {when: "ground_voltage <= 750[V]", value: 24.5 ft}
          - {formula: "26.5[ft] + us_voltage_allowance"}
        source: *table
      safety_factor:
        override: true
        by: in_california
        value:
          true: {value: 2, source: {ref: go95, clause: Rule 23.7 A, basis: read}}
          false:
            formula: 1 / 0.6
            source: &tension {ref: nesc, clause: Rule 261H, basis: reported, via: the notes of two programs for line design}
        source: *tension

    quantities:
      ground_voltage:
        title: Voltage from a phase to the ground
        symbol: U_0
        unit: kV
        cases:
          - {when: "voltage / sqrt(3) <= 50[kV]", formula: voltage / sqrt(3)}
          - {formula: 1.05 * voltage / sqrt(3)}
        note: Above 50 kV it is the highest operating voltage. The system is taken as effectively earthed.
        source: {basis: customary}
      us_voltage_allowance:
        title: Further height for a voltage above 22 kV to ground
        symbol: c_U,us
        unit: m
        cases:
          - {when: "ground_voltage <= 50[kV]", formula: "0.4[in] * Max(ground_voltage / 1[kV] - 22, 0)"}
          - formula: >-
              0.4[in] * (ground_voltage / 1[kV] - 22) * (1 + 3[%] * Max(route_altitude - 3300[ft], 0[ft]) / 1000[ft])
        valid: ground_voltage <= 470[kV]
        source:
          ref: nesc
          clause: Rule 232
          basis: reported
          via: the glossary of a program for line design
          note: That altitude counts only above 50 kV, and that the formula ends at 470 kV, is customary.
      open_clearance:
        override: true
        title: Minimum height where only pedestrians pass
        formula: base_clearance + us_voltage_allowance
        source: *table

    rules:
      line.conductor-strength:
        override: true
        source: {<<: *tension, note: "In California, rule 23.7 A of General Order 95 allows only half."}
        examples:
          - {given: {max_tension: 59.5 kN, breaking_load: 100 kN, in_california: false}, expect: pass}
          - {given: {max_tension: 60.5 kN, breaking_load: 100 kN, in_california: false}, expect: fail}
          - {given: {max_tension: 49.5 kN, breaking_load: 100 kN}, expect: pass}
          - {given: {max_tension: 50.5 kN, breaking_load: 100 kN, in_california: true}, expect: fail}

  lines.spans:
    inputs:
      terrain:
        title: What may pass under this span
        choices: *terrains
        default: parent.terrain
        declares: *on_foot

    quantities:
      required_clearance:
        override: true
        cases:
          - {when: terrain == "railway", formula: railway_clearance}
          - {when: terrain == "pedestrians" and crossing == "open", formula: open_clearance}
          - {when: crossing == "along_street", formula: along_street_clearance}
          - {formula: across_street_clearance}
        source: *table

    rules:
      line.ground-clearance:
        override: true
        source: *table
        examples:
          - {given: {voltage: 34.5 kV, terrain: vehicles, crossing: open, clearance: 18.5 ft}, expect: pass}
          - {given: {voltage: 34.5 kV, terrain: vehicles, crossing: open, clearance: 18.4 ft}, expect: fail}
          - {given: {voltage: 34.5 kV, crossing: open, clearance: 20 ft}, expect: missing}
          - {given: {voltage: 12.47 kV, terrain: pedestrians, crossing: along_street, clearance: 18 ft}, expect: fail}
          - given: {voltage: 12.47 kV, terrain: pedestrians, crossing: open, clearance: 15 ft}
            expect: pass
            values: {required_clearance: 14.5 ft}
          - given: {voltage: 69 kV, terrain: railway, clearance: 27 ft}
            expect: fail
            values: {required_clearance: 27.09 ft}
          - title: 69.7 kV to ground adds 1.59 ft
            given: {voltage: 115 kV, route_altitude: 1000 ft, terrain: vehicles, crossing: open, clearance: 20.1 ft}
            expect: pass
            values: {required_clearance: 20.09 ft}
          - title: 139.4 kV to ground adds 3.91 ft, and 15 % more at this altitude
            given: {voltage: 230 kV, route_altitude: 8300 ft, terrain: vehicles, crossing: open, clearance: 22.5 ft}
            expect: fail
            values: {required_clearance: 23.00 ft}
          - given: {voltage: 480 V, terrain: vehicles, crossing: open, clearance: 16.5 ft}
            expect: pass
            values: {required_clearance: 16.5 ft, open_clearance: 12.5 ft, railway_clearance: 24.5 ft}

      line.hot-ground-clearance:
        override: true
        source: *table
        examples:
          - given: {voltage: 34.5 kV, terrain: railway, hangs_lower: true, hot_clearance: 26.5 ft}
            expect: pass
          - given: {voltage: 34.5 kV, terrain: railway, hangs_lower: true, hot_clearance: 26.4 ft}
            expect: fail
