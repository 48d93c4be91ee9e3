# The returns that a submission claims: against each other, and against the cash flow.
hydrospec: 1
position: 2505

components:
  economics:
    inputs:
      study_irr:
        title: Internal rate of return that is claimed
        symbol: IRR_S
        unit: "%"
        note: On the whole project, not on the equity. `stated.irr` gives it too.
        read_from: stated.irr
        usual: {from: 3 %, to: 30 %, given_only: true, source: {basis: customary}}
      study_npv:
        title: Net present value that is claimed
        symbol: NPV_S
        unit: million CU
        note: "`stated.npv` gives it too."
        read_from: stated.npv
        usual: {from: -0.5 * capital_cost, to: 4 * capital_cost, given_only: true, source: {basis: customary}}
      study_benefit_cost_ratio:
        title: Benefit-cost ratio that is claimed
        symbol: BCR_S
        above: 0
        note: "`stated.benefit_cost_ratio` gives it too."
        read_from: stated.benefit_cost_ratio
        usual: {from: 0.6, to: 4, given_only: true, source: {basis: customary}}

    parameters:
      irr_tolerance:
        title: Allowed excess of a claimed rate of return
        symbol: δ_IRR
        unit: "%"
        value: 2 %
        source: {basis: customary, note: Room for another timing of the payments.}
      value_tolerance:
        title: Allowed excess of claimed benefits, as a share of the costs
        symbol: δ_B
        unit: "%"
        value: 15 %
        source: {basis: customary, note: Room for another timing of the payments.}
      ratio_rounding:
        title: Allowance for rounding a benefit-cost ratio
        symbol: δ_BCR
        value: 0.05
        source: {basis: customary}
      least_cost_ratio:
        title: Minimum present value of the costs, as a multiple of the capital cost
        symbol: k_C,min
        value: 0.2
        source: {basis: customary, note: As where only the equity is counted.}
      greatest_cost_ratio:
        title: Maximum present value of the costs, as a multiple of the capital cost
        symbol: k_C,max
        value: 3
        source: {basis: customary, note: As where high running costs and taxes are discounted at a low rate.}

    quantities:
      least_implied_cost:
        title: Minimum capital cost that the claimed value and ratio allow
        symbol: C_lo
        unit: million CU
        note: The net present value is the present value of the costs, times the ratio less one.
        formula: Abs(study_npv) / (greatest_cost_ratio * (Abs(study_benefit_cost_ratio - 1) + ratio_rounding))
      greatest_implied_cost:
        title: Maximum capital cost that the claimed value and ratio allow
        symbol: C_hi
        unit: million CU
        note: A ratio close to one sets no limit, so the cost itself stands.
        cases:
          - {when: Abs(study_benefit_cost_ratio - 1) <= ratio_rounding, formula: capital_cost}
          - when: study_benefit_cost_ratio > 1
            formula: study_npv / (least_cost_ratio * (study_benefit_cost_ratio - 1 - ratio_rounding))
          - formula: study_npv / (least_cost_ratio * (study_benefit_cost_ratio - 1 + ratio_rounding))
      greatest_npv:
        title: Maximum net present value that the cash flow bears out
        symbol: NPV_max
        unit: million CU
        formula: >-
          Max(npv, npv * exp(construction_time / 1[yr] * log(1 + discount_rate))) + value_tolerance * capital_cost
      least_tariff:
        title: Minimum price that could give the claimed rate of return
        symbol: p_min
        unit: CU/kWh
        note: For a plant that is built at once, costs nothing to run and lasts for ever.
        formula: (study_irr - escalation) * capital_cost / plant.annual_energy

    rules:
      economics.cost:
        title: The capital cost agrees with the claimed net present value and benefit-cost ratio
        finding: The capital cost does not agree with the net present value and benefit-cost ratio claimed
        level: recommendation
        when: given(study_npv) and given(study_benefit_cost_ratio)
        check: least_implied_cost <= capital_cost <= greatest_implied_cost
        why: >-
          The claimed net present value and benefit-cost ratio together imply a cost, whatever the currency and the
          tariff. If that is not the stated cost, the claimed returns do not apply to this design.
        advice: Check the decimal point of the cost, and whether it is in lakhs, millions or crores.
        tags: [consistency, economy]
        source: {basis: customary}
        examples:
          - given: &claims {capital_cost: 874.2 million CU, study_npv: 322.5 million CU, study_benefit_cost_ratio: 1.4}
            expect: pass
            values: {least_implied_cost: 238.9 million CU, greatest_implied_cost: 4607 million CU}
          - {given: {<<: *claims, capital_cost: 8742 million CU}, expect: advisory}
          - {given: {<<: *claims, capital_cost: 87.42 million CU}, expect: advisory}
          - {given: {<<: *claims, study_benefit_cost_ratio: 0.8}, expect: advisory}
          - {given: {<<: *claims, study_npv: 10 million CU, study_benefit_cost_ratio: 1.0}, expect: pass}

      economics.irr-possible:
        title: The claimed rate of return is possible from the cost and the tariff
        finding: The tariff is too low for the rate of return claimed
        level: recommendation
        when: given(study_irr)
        check: tariff >= least_tariff
        why: No project returns more than its yearly revenue divided by its cost, plus the rise of its price.
        advice: Check the cost and the tariff, and their units.
        tags: [consistency, economy]
        source: {basis: customary}
        examples:
          - given: &return {study_irr: 14.62 %, capital_cost: 874.2 million CU, plant.annual_energy: 28.4 GWh,
                            tariff: 5.46 CU/kWh}
            expect: pass
            values: {least_tariff: 4.500 CU/kWh}
          - {given: {<<: *return, capital_cost: 8742 million CU}, expect: advisory}

      economics.irr:
        title: The claimed rate of return is supported by the cash flow
        finding: "The cash flow does not support the rate of return: {study_irr} is claimed, and {irr} is computed"
        level: recommendation
        when: given(study_irr) and known(tariff)
        check: study_irr <= irr + irr_tolerance
        why: Lenders and licences rest on this figure. Tax can only lower the rate that is worked out here.
        advice: Give the return on the whole project, not on the equity, with the running costs taken off.
        tags: [economy]
        source: {basis: customary}
        examples:
          - {given: {study_irr: 13.95 %, irr: 12 %, tariff: 5 CU/kWh}, expect: pass}
          - {given: {study_irr: 14.05 %, irr: 12 %, tariff: 5 CU/kWh}, expect: advisory}

      economics.npv:
        title: The claimed net present value is supported by the cash flow
        finding: The cash flow does not support the net present value claimed
        level: recommendation
        when: given(study_npv) and known(tariff)
        check: study_npv <= greatest_npv
        why: The claim may be discounted to the start or to the end of construction, but cannot be above both.
        advice: Check the discount rate, and take off the running costs.
        tags: [economy]
        source: {basis: customary}
        examples:
          - given: &value {study_npv: 135.5 million CU, npv: 100 million CU, capital_cost: 100 million CU,
                           discount_rate: 10 %, construction_time: 2 yr, tariff: 5 CU/kWh}
            expect: pass
          - {given: {<<: *value, study_npv: 136.5 million CU}, expect: advisory}

      economics.benefit-cost:
        title: The claimed benefit-cost ratio is supported by the cash flow
        finding: "The cash flow does not support the benefit-cost ratio: {study_benefit_cost_ratio} is claimed, and {benefit_cost_ratio} is computed"
        level: recommendation
        when: given(study_benefit_cost_ratio) and known(tariff)
        check: study_benefit_cost_ratio <= benefit_cost_ratio + value_tolerance
        why: A ratio that leaves out the running costs, or does not discount, flatters the project.
        advice: Divide the present value of the revenue by that of all the costs.
        tags: [economy]
        source: {basis: customary}
        examples:
          - {given: {study_benefit_cost_ratio: 1.34, benefit_cost_ratio: 1.2, tariff: 5 CU/kWh}, expect: pass}
          - {given: {study_benefit_cost_ratio: 1.36, benefit_cost_ratio: 1.2, tariff: 5 CU/kWh}, expect: advisory}
