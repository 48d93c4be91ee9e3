# Clearance between the conductor and the ground.
hydrospec: 1
position: 15035

sources:
  ie_rules:
    title: The Indian Electricity Rules
    short: Indian Electricity Rules
    year: 1956
    note: >-
      Superseded by the CEA's regulations. Cited only for figures that were not found in a later text, from public
      summaries.
  cea_safety:
    title: Central Electricity Authority (Measures relating to Safety and Electric Supply) Regulations
    short: CEA Safety Regulations 2010
    year: 2010
    note: >-
      Regulation 58 was not seen. A sag calculator's notes quote it, with the figures that Das gives for the rules of
      1956. Regulations of the same name replaced these in June 2023, and only their preamble was seen.

components:
  lines:
    parameters:
      base_clearance:
        title: Clearance over open ground, up to 33 kV
        symbol: c_0
        unit: m
        cases:
          - {when: "voltage > 11[kV]", value: 5.2 m}
          - {when: insulated, value: 4.0 m}
          - {value: 4.6 m}
        source: {ref: cea_safety, clause: regulation 58, basis: reported, via: the notes of a public sag calculator}
      clearance_step:
        title: Further clearance for each 33 kV, or part of it, above 33 kV
        symbol: Δc
        unit: m
        value: 0.3 m
        source: {ref: cea_safety, clause: regulation 58, basis: reported, via: the notes of a public sag calculator}
      along_street_clearance:
        title: Minimum clearance along a street
        symbol: c_al
        unit: m
        cases:
          - when: voltage <= 650[V]
            value: 5.5 m
            source: {ref: ie_rules, clause: rule 77, basis: reported, via: a summary at esay.in}
          - {when: "voltage <= 33[kV]", value: 5.8 m}
          - {value: 6.1 m}
        source: {ref: cea_safety, clause: regulation 58, basis: reported, via: the notes of a public sag calculator}
      across_street_clearance:
        title: Minimum clearance across a street
        symbol: c_ac
        unit: m
        cases:
          - when: voltage <= 650[V]
            value: 5.8 m
            source: {ref: ie_rules, clause: rule 77, basis: reported, via: a summary at esay.in}
          - {value: 6.1 m}
        source: {ref: cea_safety, clause: regulation 58, basis: reported, via: the notes of a public sag calculator}

    quantities:
      voltage_allowance:
        title: Further clearance for the voltage
        symbol: c_U
        unit: m
        formula: clearance_step * Max(0, ceiling((voltage - 33[kV]) / 33[kV]))
        source: {ref: cea_safety, clause: regulation 58, basis: reported, via: the notes of a public sag calculator}
      open_clearance:
        title: Minimum clearance over open ground
        symbol: c_op
        unit: m
        formula: base_clearance + voltage_allowance
        source: {ref: cea_safety, clause: regulation 58, basis: reported, via: the notes of a public sag calculator}

  lines.spans:
    quantities:
      uneven:
        title: The supports are unequal or the ground is not straight
        formula: far_attachment_height != attachment_height or ground_rise != 0[m]
      near_slope:
        title: Slope at which the chord draws away from the ground, from the first support
        symbol: t_1
        formula: (far_attachment_height - attachment_height) / length - ground_rise / ground_distance
        valid: uneven and ground_distance < length
      far_slope:
        title: Slope at which the chord draws away from the ground, from the far support
        symbol: t_2
        formula: (attachment_height - far_attachment_height) / length - ground_rise / (length - ground_distance)
        valid: uneven and ground_distance < length
      near_point:
        title: Distance from the first support to the least clearance on its side
        symbol: x_1
        unit: m
        formula: Min(Max(length / 2 - near_slope * length^2 / (8 * sag), 0[m]), ground_distance)
      far_point:
        title: Distance from the far support to the least clearance on its side
        symbol: x_2
        unit: m
        formula: Min(Max(length / 2 - far_slope * length^2 / (8 * sag), 0[m]), length - ground_distance)
      near_clearance:
        title: Minimum clearance on the side of the first support
        symbol: c_1
        unit: m
        formula: attachment_height + near_slope * near_point - 4 * sag * near_point * (length - near_point) / length^2
      far_clearance:
        title: Minimum clearance on the side of the far support
        symbol: c_2
        unit: m
        formula: far_attachment_height + far_slope * far_point - 4 * sag * far_point * (length - far_point) / length^2
      clearance:
        title: Minimum clearance above the ground
        symbol: c
        unit: m
        cases:
          - {when: uneven and slack, formula: "Min(near_clearance, far_clearance) - catenary_excess"}
          - {when: uneven, formula: "Min(near_clearance, far_clearance)"}
          - {when: slack, formula: attachment_height - sag - catenary_excess}
          - {formula: attachment_height - sag}
      required_clearance:
        title: Clearance required
        symbol: c_req
        unit: m
        by: crossing
        value:
          open: {formula: open_clearance}
          along_street: {formula: "Max(open_clearance, along_street_clearance)"}
          across_street: {formula: "Max(open_clearance, across_street_clearance)"}

    rules:
      line.ground-clearance:
        title: Clearance above the ground
        finding: The conductor hangs too close to the ground
        level: requirement
        check: clearance >= required_clearance
        why: People, vehicles and machines must pass safely under the conductor when it is hottest and hangs lowest.
        advice: Raise the supports, shorten the span, or string it tighter if the conductor's strength allows.
        source: {ref: cea_safety, clause: regulation 58, basis: reported, via: the notes of a public sag calculator}
        tags: [clearance]
        examples:
          - given: {voltage: 132 kV, conductor_mass: 0.974 kg/m, length: 300 m, attachment_height: 13.5 m,
                    tension: 16 kN, crossing: open}
            expect: pass
            values: {sag: 6.718 m, required_clearance: 6.1 m}
          - given: {voltage: 220 kV, conductor_mass: 0.974 kg/m, length: 300 m, attachment_height: 13.5 m,
                    tension: 16 kN, crossing: across_street}
            expect: fail
            values: {required_clearance: 7.0 m}
          - title: Unequal supports, which would pass at mid-span
            given: {voltage: 132 kV, conductor_mass: 0.974 kg/m, length: 300 m, attachment_height: 16 m,
                    far_attachment_height: 10 m, tension: 16 kN, crossing: open}
            expect: fail
            values: {clearance: 5.947 m}
          - title: A knoll a third of the way along
            given: {voltage: 132 kV, conductor_mass: 0.974 kg/m, length: 300 m, attachment_height: 13.5 m,
                    ground_rise: 2 m, ground_distance: 100 m, tension: 16 kN, crossing: open}
            expect: fail
            values: {clearance: 5.198 m}
          - given: {voltage: 11 kV, insulated: true, crossing: open, clearance: 4.1 m}
            expect: pass
            values: {required_clearance: 4.00 m}
          - given: {voltage: 11 kV, crossing: open, clearance: 4.5 m}
            expect: fail
            values: {required_clearance: 4.60 m}
          - given: {voltage: 400 V, crossing: along_street, clearance: 5.6 m}
            expect: pass
            values: {required_clearance: 5.50 m}
          - given: {voltage: 33 kV, crossing: along_street, clearance: 5.7 m}
            expect: fail
            values: {required_clearance: 5.80 m}
          - given: {voltage: 66 kV, crossing: along_street, clearance: 6 m}
            expect: fail
            values: {required_clearance: 6.10 m}
          - given: {voltage: 400 V, crossing: across_street, clearance: 5.9 m}
            expect: pass
            values: {required_clearance: 5.80 m}
          - given: {voltage: 33 kV, crossing: across_street, clearance: 6 m}
            expect: fail
            values: {required_clearance: 6.10 m}
