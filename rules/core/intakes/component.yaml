# The intake, and the flow that it takes.
hydrospec: 1
position: 4000

components:
  intakes:
    title: Intake
    position: 40
    note: The opening, with its trash rack, through which water leaves the river or reservoir.

    inputs:
      kind:
        title: Type of intake
        former_titles: [Kind of intake]
        choices: [free_surface, pressure]
        note: A free-surface intake feeds a canal or settling basin, and a pressure intake a tunnel or penstock.
        salient: true
      discharge:
        title: Discharge
        symbol: Q
        unit: m3/s
        above: 0
        default: {cases: [{when: places_known, formula: line_flow}, {formula: submitted(discharge)}]}
        fact: site
        usual:
          from: 0.01 * plant.design_discharge
          to: 2 * plant.design_discharge
          given_only: true
          source: {basis: customary}
      auxiliary:
        title: Takes only a side stream
        type: boolean
        default: false
        declares: The intake takes only a side stream, so it need not take the design discharge
      parallel:
        title: Shares the design discharge with another intake beside it
        type: boolean
        note: Needed only where the discharge is less than the plant's. One that follows another carries the whole flow.

    quantities:
      branch_discharge:
        title: Discharge taken as one of several intakes
        symbol: Q_br
        unit: m3/s
        cases:
          - when: discharge < plant.design_discharge and not auxiliary
            formula: discharge
          - value: 0 m3/s
      size_scale:
        internal: true
        title: Length by which its usual sizes grow with the discharge
        unit: m
        formula: (discharge^2 / g)^0.2
        note: The depth at which a square channel would carry that flow critically.

    rules:
      intake.discharge:
        title: The intakes take the design discharge
        finding: "The intake is sized for less than the design discharge: {discharge} against {line_flow}"
        level: requirement
        when: given(discharge)
        check: >-
          places_known and (discharge >= (1 - discharge_allowance) * line_flow
          or (is_unlinked and parallel and sum(intakes.branch_discharge) >= plant.least_waterway_flow))
        why: An intake checked at less than the flow it will take seems to need less area and less submergence.
        advice: Correct the discharge, enter the parallel intakes, or mark this one as auxiliary.
        tags: [consistency]
        source: {basis: customary}
        examples:
          - {given: {discharge: 12 m3/s, plant.design_discharge: 12 m3/s}, expect: pass}
          - title: Two side by side
            given:
              {discharge: 6 m3/s, parallel: true, intakes.branch_discharge: [6 m3/s, 6 m3/s],
               plant.design_discharge: 12 m3/s}
            expect: pass
          - title: One after the other
            given:
              {discharge: 6 m3/s, parallel: false, intakes.branch_discharge: [6 m3/s, 6 m3/s],
               plant.design_discharge: 12 m3/s}
            expect: fail

      intake.auxiliary:
        title: There is a main intake besides the auxiliary one
        finding: Every intake is marked as auxiliary, so there is no main intake.
        level: recommendation
        when: auxiliary
        check: not all(intakes.auxiliary)
        why: An auxiliary intake need not take the design discharge, so a main one so marked is checked too lightly.
        advice: Enter the main intake, or confirm on the layout that the turbines' water goes another way.
        tags: [consistency]
        source: {basis: customary}
        examples:
          - {given: {auxiliary: true, intakes.auxiliary: [true, false]}, expect: pass}
          - {given: {auxiliary: true, intakes.auxiliary: [true]}, expect: advisory}
