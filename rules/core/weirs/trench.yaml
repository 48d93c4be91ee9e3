# The rack and trench of a weir in the river bed.
hydrospec: 1
position: 3025

components:
  weirs:
    inputs:
      trench_width:
        title: Width of the trench rack along the river
        symbol: B
        unit: m
        above: 0
        design: true
        usual: {from: 0.3 m, to: 6 m, source: {basis: customary}}
      trench_slope:
        title: Bed slope of the trench
        symbol: S
        notation: gradient
        at_least: 0
        at_most: 1
        design: true
        note: Fall divided by length. A slope of 1 in 25 is 0.04, or 4 %.
        usual: {from: 0.02, to: 0.25, source: {basis: customary}}
      trench_discharge:
        title: Discharge that the trench must catch
        symbol: Q_t
        unit: m3/s
        above: 0
        default:
          formula: (1 + trench_allowance) * plant.design_discharge
          valid: kind == "trench"
        usual:
          from:
            cases:
              - {when: count(weirs) == 1, formula: plant.design_discharge}
              - {formula: 0.02 * plant.design_discharge}
          to: 2.5 * plant.design_discharge
          source: {basis: customary}

    parameters:
      trench_allowance:
        title: Extra flow for flushing and overload
        symbol: a
        unit: "%"
        value: 30 %
        source: {ref: das, clause: "Chapter III, 4", basis: read, note: "5 % for shingle, 15 % for silt, 10 % for overload."}
      trench_crest_coefficient:
        title: Discharge coefficient of the sill above the trench
        symbol: C_b
        value: 1.53
        source: {ref: das, clause: "Chapter III, 4", basis: read}
      rack_open_share:
        title: Open share of the trench rack
        symbol: e_1
        value: 0.5
        source: {ref: das, clause: "Chapter III, 4", basis: read}
      rack_clear_share:
        title: Share of the openings that stays unclogged
        symbol: e_2
        value: 0.5
        source: {ref: das, clause: "Chapter III, 4", basis: read}
      rack_coefficient:
        title: Discharge coefficient of the openings
        symbol: C_r
        value: 0.465
        source: {ref: das, clause: "Chapter III, 4", basis: read, note: For a rack sloping at 1 in 14.}
      min_trench_slope:
        title: Minimum bed slope of the trench
        symbol: S_min
        value: 0.04
        source: {ref: das, clause: "Chapter II, Trash rack", basis: read}

    quantities:
      specific_energy:
        title: Specific energy of the flow onto the trench rack
        symbol: E
        unit: m
        formula: (trench_discharge / (trench_crest_coefficient * crest_length))^(2/3)
        empirical: {trench_discharge: m3/s, crest_length: m}
        source: {ref: das, clause: "Chapter III, 4", basis: read}
      required_trench_width:
        title: Required width of the trench rack
        symbol: B_req
        unit: m
        formula: >-
          trench_discharge
          / (rack_open_share * rack_clear_share * rack_coefficient * crest_length * sqrt(2 * g * specific_energy))
        source: {ref: das, clause: "Chapter III, 4", basis: read}

    rules:
      weir.trench-discharge:
        title: The trench is sized for the design discharge
        finding: "The trench is sized for less than the design discharge: {trench_discharge} against {plant.design_discharge}"
        level: requirement
        when: kind == "trench" and given(trench_discharge)
        check: trench_discharge >= plant.design_discharge or (count(weirs) > 1 and parallel)
        why: The only diversion of a scheme must catch at least what the turbines use.
        advice: Correct the discharge, and allow for flushing as well.
        tags: [consistency]
        source: {ref: das, clause: "Chapter III, 4", basis: read}
        examples:
          - given: {kind: trench, trench_discharge: 7.5 m3/s, plant.design_discharge: 4.12 m3/s, count(weirs): 1}
            expect: pass
          - given: {kind: trench, trench_discharge: 3 m3/s, plant.design_discharge: 4.12 m3/s, count(weirs): 1}
            expect: fail
          - title: One of two streams
            given: {kind: trench, trench_discharge: 3 m3/s, plant.design_discharge: 4.12 m3/s, count(weirs): 2,
                    parallel: true}
            expect: pass

      weir.trench-width:
        title: Width of the trench rack
        finding: The trench rack is too narrow
        level: requirement
        when: kind == "trench"
        check: trench_width >= required_trench_width
        why: Water skims over a rack that is too narrow once stones and leaves have clogged part of it.
        advice: Widen the trench.
        tags: [capacity]
        source: {ref: das, clause: "Chapter III, 4", basis: read}
        examples:
          - given: {kind: trench, trench_discharge: 7.5 m3/s, crest_length: 15 m, trench_width: 2 m}
            expect: pass
            values: {specific_energy: 0.474 m, required_trench_width: 1.41 m}
          - {given: {kind: trench, trench_discharge: 7.5 m3/s, crest_length: 15 m, trench_width: 1.2 m}, expect: fail}
          - title: The trench also catches the flushing flow
            given: {kind: trench, plant.design_discharge: 5 m3/s, crest_length: 15 m, trench_width: 2 m}
            expect: pass
            values: {trench_discharge: 6.50 m3/s}

      weir.trench-slope:
        title: Bed slope of the trench
        finding: The bed of the trench is too flat
        level: requirement
        when: kind == "trench"
        check: trench_slope >= min_trench_slope
        why: On a flatter bed the shingle that falls through the rack stays in the trench and fills it.
        advice: Deepen the trench towards the intake.
        tags: [sediment]
        source: {ref: das, clause: "Chapter II, Trash rack", basis: read}
        examples:
          - {given: {kind: trench, trench_slope: 0.041}, expect: pass}
          - {given: {kind: trench, trench_slope: 0.039}, expect: fail}
