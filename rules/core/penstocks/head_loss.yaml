# The whole loss of head, fittings included.
hydrospec: 1
position: 10020

components:
  penstocks:
    inputs:
      fitting_loss_coefficient:
        title: Sum of the loss coefficients of inlet, bends and valves
        symbol: K_m
        at_least: 0
        note: In velocity heads of the main pipe. The estimate adds 20 % to friction, and is low for a short pipe.
        default:
          formula: fitting_allowance * friction_loss * 2 * g / velocity^2
          source: {ref: das, clause: "Chapter III, 2", basis: read}
        usual: {from: 0.1, to: 8, given_only: true, source: {basis: customary}}

    parameters:
      max_loss_ratio:
        title: Maximum share of the gross head lost in the penstock
        symbol: r_L
        unit: "%"
        value: 4 %
        source: {ref: das, clause: "Chapter III, 1", basis: read}
      steep_length_ratio:
        title: Maximum length of a hillside penstock, in gross heads
        symbol: r_l
        value: 5
        source: {basis: customary}
      fitting_allowance:
        title: Losses at fittings, as a share of friction
        symbol: r_m
        unit: "%"
        value: 20 %
        source: {ref: das, clause: "Chapter III, 2", basis: read}

    quantities:
      least_diameter:
        title: Diameter at which friction takes the allowed share of the head
        symbol: D_L
        unit: m
        formula: (10.3 * manning_n^2 * discharge^2 * length / (max_loss_ratio * plant.gross_head))^0.1875
        empirical: {discharge: m3/s, length: m, plant.gross_head: m}
        source:
          ref: das
          clause: "Chapter III, 1"
          basis: read
          note: >-
            From Manning's formula. At 4 % it is 2.83 (n² Q² L/H)^0.1875. Equation 17 of Ngoma et al. is the
            same relation, printed without its coefficient and exponent.
      fitting_loss:
        title: Loss at the penstock's fittings
        symbol: h_m
        unit: m
        formula: fitting_loss_coefficient * velocity^2 / (2 * g)
      head_loss:
        title: Head loss in the penstock
        symbol: h_L
        unit: m
        formula: friction_loss + fitting_loss
        salient: true
      loss_to_inlet:
        title: Head lost in the conduits that this one continues
        symbol: Σh_in
        unit: m
        cases:
          - {when: continues_conduit, formula: max(waterway.upstream.swing_loss)}
          - {value: 0 m}
      allowed_loss:
        title: Maximum economic head loss
        symbol: h_L,max
        unit: m
        formula: max_loss_ratio * plant.gross_head

    rules:
      penstock.head-loss:
        title: Head lost in the penstock
        finding: The head loss in the penstock is too high
        level: recommendation
        when: not headrace and length <= steep_length_ratio * plant.gross_head
        check: head_loss <= allowed_loss
        why: >-
          Head lost in the pipe is energy lost for the life of the plant. The limit is for a pipe down a hillside. A
          long, flat one rightly loses more, and counts in the loss of the whole plant.
        advice: Enlarge the pipe or use a smoother lining.
        source: {ref: das, clause: "Chapter III, 1", basis: read}
        tags: [head-loss, economy]
        examples:
          - given: {discharge: 2 m3/s, diameter: 1 m, equivalent_length: 500 m, friction_factor: 0.015,
                    plant.gross_head: 100 m, length: 490 m}
            expect: pass
            values: {friction_loss: 2.479 m, head_loss: 2.975 m}
          - given: {discharge: 2 m3/s, diameter: 1 m, equivalent_length: 500 m, loss_method: manning, material: steel,
                    fitting_loss_coefficient: 4, plant.gross_head: 100 m, length: 490 m}
            expect: advisory
            values: {friction_loss: 2.966 m, head_loss: 4.288 m}
          - {given: {plant.gross_head: 100 m, length: 490 m, head_loss: 3.92 m}, expect: pass}
          - {given: {plant.gross_head: 100 m, length: 490 m, head_loss: 4.08 m}, expect: advisory}
          - given: {discharge: 2 m3/s, diameter: 1 m, equivalent_length: 500 m, loss_method: scobey, material: steel,
                    plant.gross_head: 100 m, length: 490 m}
            expect: pass
            values: {friction_loss: 2.597 m}
          - {given: {plant.gross_head: 100 m, length: 510 m, head_loss: 6 m}, expect: not_applicable}
