# The units' heads, flows and ratings against the plant's.
hydrospec: 1
position: 2015

components:
  plant:
    parameters:
      flow_tolerance:
        title: Allowed difference between the units' flow and the design discharge
        symbol: δ_Q
        unit: "%"
        value: 3 %
        source: {basis: customary}
      min_rating_share:
        title: Minimum installed capacity as a share of the units' ratings
        symbol: k_P
        unit: "%"
        cases:
          - when: installed_capacity <= 100[kW]
            value: 70 %
            source: {basis: customary, note: A small generator and its belt may lose a quarter.}
          - value: 85 %
        source: {basis: customary, note: Leaves room for generator losses and a turbine overload of 10 %.}

    quantities:
      least_waterway_flow:
        title: Minimum flow at which the waterway may be checked
        symbol: Q_w
        unit: m3/s
        formula: (1 - discharge_allowance) * design_discharge
      duty_share:
        title: Share of the units that run together
        symbol: k_duty
        cases:
          - {when: standby_units == 0, formula: "1"}
          - {formula: 1 - standby_units / count(units)}
        valid: standby_units == 0 or standby_units < count(units)
      duty_discharge:
        title: Rated flow of the units that run together
        symbol: Q_duty
        unit: m3/s
        formula: duty_share * sum(units.discharge)
      duty_capacity:
        title: Capacity of the units that run together
        symbol: P_duty
        unit: MW
        formula: duty_share * installed_capacity

    rules:
      plant.unit-heads:
        title: Units are rated for the plant's net head
        finding: "The units are not rated for the plant's net head: {mean(units.net_head)} against {net_head}"
        level: requirement
        when: given(net_head) and any(units.has_own_head)
        check: Abs(mean(units.net_head) - net_head) <= rating_tolerance * net_head
        why: Speed, cavitation and output are checked at each unit's own head, so it must be the head that it gets.
        advice: Rate the units at the plant's net head, or correct the plant's figure.
        tags: [consistency, head]
        source: {basis: customary}
        examples:
          - {given: {net_head: 100 m, units.net_head: [96 m, 94.2 m]}, expect: pass}
          - {given: {net_head: 100 m, units.net_head: [94.9 m, 94.9 m]}, expect: fail}

      plant.unit-flows:
        title: Units' flows add up to the design discharge
        finding: "The units' flows do not add up to the design discharge: {sum(units.own_flow)} against {design_discharge}"
        level: requirement
        when: given(design_discharge) and max(units.own_flow) > 0[m3/s]
        check: >-
          duty_share * sum(units.own_flow) <= (1 + flow_tolerance) * design_discharge
          and duty_discharge >= (1 - flow_tolerance) * design_discharge
        why: >-
          The waterway is checked at the design discharge. If the units draw more, its velocities and surges are
          understated; if they draw less, a unit is missing from the review.
        advice: List every unit with its own flow, and give the number of standby units if there are any.
        tags: [consistency, flow]
        source: {basis: customary}
        examples:
          - given: {design_discharge: 4.12 m3/s, units.discharge: [2.06 m3/s, 2.06 m3/s]}
            expect: pass
          - title: Three running and one on standby
            given: {design_discharge: 18 m3/s, standby_units: 1, units.discharge: [6 m3/s, 6 m3/s, 6 m3/s, 6 m3/s]}
            expect: pass
            values: {duty_discharge: 18.0 m3/s}
          - title: Each unit is given the whole plant's flow
            given: {design_discharge: 4.12 m3/s, units.discharge: [4.12 m3/s, 4.12 m3/s]}
            expect: fail
          - {given: {design_discharge: 10 m3/s, units.discharge: [10.29 m3/s]}, expect: pass}
          - {given: {design_discharge: 10 m3/s, units.discharge: [10.31 m3/s]}, expect: fail}
          - {given: {design_discharge: 10 m3/s, units.discharge: [9.71 m3/s]}, expect: pass}
          - {given: {design_discharge: 10 m3/s, units.discharge: [9.69 m3/s]}, expect: fail}

      plant.unit-ratings:
        title: Units' ratings add up to the installed capacity
        finding: "The units' ratings do not add up to the installed capacity: {sum(units.rated_power)} against {installed_capacity}"
        level: requirement
        when: given(installed_capacity)
        check: >-
          min_rating_share * sum(units.rated_power) <= installed_capacity
          <= (1 + rating_tolerance) * sum(units.rated_power)
        why: Licences, tariffs and the grid connection rest on the installed capacity, which only the units provide.
        advice: List every unit, or correct the installed capacity.
        tags: [consistency, power]
        source: {basis: customary}
        examples:
          - {given: {installed_capacity: 8.6 MW, units.rated_power: [5 MW, 5 MW]}, expect: pass}
          - {given: {installed_capacity: 8.4 MW, units.rated_power: [5 MW, 5 MW]}, expect: fail}
          - {given: {installed_capacity: 71 kW, units.rated_power: [100 kW]}, expect: pass}
          - {given: {installed_capacity: 69 kW, units.rated_power: [100 kW]}, expect: fail}
          - {given: {installed_capacity: 10.4 MW, units.rated_power: [5 MW, 5 MW]}, expect: pass}
          - {given: {installed_capacity: 10.6 MW, units.rated_power: [5 MW, 5 MW]}, expect: fail}
