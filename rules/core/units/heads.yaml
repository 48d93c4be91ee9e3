# The heads under which the turbine works.
hydrospec: 1
position: 11005

components:
  units:
    inputs:
      highest_head:
        title: Highest head on the turbine
        symbol: H_hi
        unit: m
        above: 0
        default: plant.gross_head + reservoir_rise
        note: With the highest headwater and the lowest tailwater.
        usual: {from: net_head, to: 1.8 * net_head, given_only: true, source: {basis: customary}}
        fact: site
      lowest_head:
        title: Lowest net head at which the unit runs
        symbol: H_lo
        unit: m
        above: 0
        usual: {from: 0.2 * net_head, to: net_head, given_only: true, source: {basis: customary}}
        fact: site

    parameters:
      min_net_share:
        title: Lowest credible net head, as a share of the gross head
        symbol: k_H
        unit: "%"
        value: 50 %
        source: {basis: customary}
      min_head:
        title: Lowest usual head for the type
        symbol: H_min
        unit: m
        by: runner_type
        value: {pelton: 50 m, turgo: 50 m, crossflow: 5 m, francis: 25 m, kaplan: 2 m, propeller: 2 m}
        source: {ref: das, clause: "Chapter II, Table 4", basis: read}
      max_head:
        title: Highest usual head for the type
        symbol: H_max
        unit: m
        by: runner_type
        value:
          pelton: {value: 1800 m, source: {ref: ninikas, clause: Pelton wheel turbine, basis: read}}
          turgo: {value: 250 m, source: {ref: das, clause: "Chapter II, Table 4", basis: read}}
          crossflow: {value: 200 m, source: {ref: das, clause: "Chapter II, Table 4", basis: read}}
          francis:
            cases:
              - {when: turbine == "pump_turbine", value: 800 m, source: {basis: customary}}
              - {value: 500 m}
          kaplan:
            cases:
              - {when: tubular, value: 30 m, source: {basis: customary}}
              - {value: 70 m}
          propeller: 60 m
        note: Where the texts differ, the highest of their figures.
        source: {ref: ceng, clause: "3.1, 3.2", basis: read}
      min_head_ratio:
        title: Lowest working head, as a share of the rated head
        symbol: r_lo
        unit: "%"
        by: runner_type
        value: {pelton: 65 %, turgo: 65 %, crossflow: 65 %, francis: 60 %, kaplan: 20 %, propeller: 50 %}
        source:
          ref: ceng
          clause: "3.2, 5.3"
          basis: read
          note: >-
            Francis and Kaplan turbines follow 3.2 of the source, and the others its table in 5.3.
      max_head_ratio:
        title: Highest working head, as a share of the rated head
        symbol: r_hi
        unit: "%"
        by: runner_type
        value: {pelton: 125 %, turgo: 125 %, crossflow: 125 %, francis: 125 %, kaplan: 140 %, propeller: 150 %}
        source:
          ref: ceng
          clause: "3.2, 5.3"
          basis: read
          note: >-
            Francis and Kaplan turbines follow 3.2 of the source, and the others its table in 5.3.

    quantities:
      reservoir_rise:
        title: Height of the highest still level over the unit above the headwater
        symbol: Δz_r
        unit: m
        cases:
          - when: plant.uses_headwater
            formula: Max(still_level - plant.headwater_level, 0[m])
          - value: 0 m
      least_highest_head:
        title: Net head at full load with the headwater at its highest
        symbol: H_hi,min
        unit: m
        formula: Min(net_head, plant.net_head) + reservoir_rise
      lowest_working_head:
        title: Lowest head in the turbine's working range
        symbol: H_w,min
        unit: m
        formula: min_head_ratio * net_head
      highest_working_head:
        title: Highest head in the turbine's working range
        symbol: H_w,max
        unit: m
        formula: max_head_ratio * net_head

    rules:
      turbine.net-head:
        title: Net head agrees with the gross head
        finding: "The unit's net head does not agree with the gross head: {net_head} against {plant.gross_head}"
        level: requirement
        check: min_net_share * plant.gross_head <= net_head <= plant.gross_head
        why: >-
          No turbine has more head than the site, and no waterway is built to lose half of it. A wrong net head
          misstates the specific speed and the cavitation limit.
        advice: Correct the unit's net head or the plant's gross head. Look for feet given as metres.
        source: {basis: customary}
        tags: [consistency]
        examples:
          - {given: {net_head: 170 m, plant.gross_head: 175 m}, expect: pass}
          - {given: {net_head: 180 m, plant.gross_head: 175 m}, expect: fail}
          - {given: {net_head: 89 m, plant.gross_head: 175 m}, expect: pass}
          - {given: {net_head: 86 m, plant.gross_head: 175 m}, expect: fail}

      turbine.highest-head:
        title: Highest head is not below the rated head
        finding: "The highest head is below the rated head: {highest_head} against {net_head}"
        level: requirement
        when: given(highest_head)
        check: highest_head >= net_head
        why: The runaway speed is estimated at the highest head, so an understated head understates it.
        advice: Give the head between the highest headwater and the lowest tailwater.
        source: {basis: customary}
        tags: [consistency]
        examples:
          - {given: {highest_head: 178 m, net_head: 170 m}, expect: pass}
          - {given: {highest_head: 150 m, net_head: 170 m}, expect: fail}

      turbine.reservoir-head:
        title: Highest head allows for the highest reservoir level
        finding: "The highest head does not allow for the highest reservoir level: {highest_head} against {least_highest_head}"
        level: requirement
        when: given(highest_head) and reservoir_rise > 0[m]
        check: highest_head >= least_highest_head - plant.loss_tolerance * plant.gross_head
        why: The setting and the runaway speed are checked at the highest head, which rises with the reservoir.
        advice: Correct the highest head, or leave it out so that it is worked from the levels.
        source: {basis: customary}
        tags: [consistency, levels]
        examples:
          - given: {highest_head: 114.1 m, net_head: 95 m, plant.gross_head: 100 m, plant.headwater_level: 500 m,
                    plant.highest_headwater_level: 520 m}
            expect: pass
            values: {least_highest_head: 115 m}
          - given: {highest_head: 113.9 m, net_head: 95 m, plant.gross_head: 100 m, plant.headwater_level: 500 m,
                    plant.highest_headwater_level: 520 m}
            expect: fail

      turbine.head-range:
        title: Head suits the type of turbine
        finding: The head is outside the range of this type of turbine
        level: recommendation
        check: min_head <= net_head <= max_head
        why: Outside its usual heads a type is costly, inefficient or prone to cavitation. Very small units differ.
        advice: Compare another type, or ask the maker for references at this head.
        source: {ref: das, clause: "Chapter II, Table 4", basis: read, note: Some upper limits are from other texts.}
        tags: [selection]
        examples:
          - {given: {turbine: pelton, net_head: 51 m}, expect: pass, values: {min_head: 50 m, max_head: 1800.0 m}}
          - {given: {turbine: turgo, net_head: 49 m}, expect: advisory, values: {min_head: 50 m, max_head: 250 m}}
          - {given: {turbine: crossflow, net_head: 198 m}, expect: pass, values: {min_head: 5.0 m, max_head: 200 m}}
          - {given: {turbine: francis, net_head: 510 m}, expect: advisory, values: {min_head: 25 m, max_head: 500 m}}
          - {given: {turbine: kaplan, net_head: 69 m}, expect: pass, values: {min_head: 2.00 m, max_head: 70 m}}
          - {given: {turbine: bulb, net_head: 31 m}, expect: advisory, values: {max_head: 30.0 m}}
          - {given: {turbine: pump_turbine, net_head: 780 m}, expect: pass, values: {max_head: 800.0 m}}
          - {given: {turbine: propeller, net_head: 61 m}, expect: advisory, values: {min_head: 2.00 m, max_head: 60 m}}

      turbine.head-variation-high:
        title: Highest head is within the turbine's working range
        finding: The highest head is above the turbine's working range
        level: recommendation
        check: highest_head <= highest_working_head
        why: Well above its rated head a fixed-speed turbine loses efficiency and cavitates at the runner inlet.
        advice: Rate the turbine at a higher head, or reduce the losses in the waterway.
        source: {ref: ceng, clause: "3.2, 5.3", basis: read}
        tags: [operation]
        examples:
          - {given: {turbine: francis, net_head: 100 m, plant.gross_head: 123 m}, expect: pass}
          - {given: {turbine: francis, net_head: 100 m, highest_head: 127 m}, expect: advisory}
          - given: {turbine: pelton, net_head: 200 m, highest_head: 245 m}
            expect: pass
            values: {highest_working_head: 250 m}
          - given: {turbine: turgo, net_head: 100 m, highest_head: 127 m}
            expect: advisory
            values: {highest_working_head: 125 m}
          - given: {turbine: crossflow, net_head: 40 m, highest_head: 49 m}
            expect: pass
            values: {highest_working_head: 50 m}
          - given: {turbine: kaplan, net_head: 20 m, highest_head: 28.5 m}
            expect: advisory
            values: {highest_working_head: 28 m}
          - given: {turbine: propeller, net_head: 20 m, highest_head: 29.5 m}
            expect: pass
            values: {highest_working_head: 30 m}

      turbine.head-variation-low:
        title: Lowest head is within the turbine's working range
        finding: The lowest head is outside the turbine's working range
        level: recommendation
        when: given(lowest_head)
        check: lowest_working_head <= lowest_head <= net_head
        why: Well below its rated head a turbine runs roughly and gives little power.
        advice: Rate the turbine at a lower head, limit the drawdown, or stop the unit at high tailwater.
        source: {ref: ceng, clause: "3.2, 5.3", basis: read}
        tags: [operation]
        examples:
          - given: {turbine: francis, net_head: 100 m, lowest_head: 59 m}
            expect: advisory
            values: {lowest_working_head: 60 m}
          - given: {turbine: pelton, net_head: 200 m, lowest_head: 132 m}
            expect: pass
            values: {lowest_working_head: 130 m}
          - given: {turbine: turgo, net_head: 100 m, lowest_head: 64 m}
            expect: advisory
            values: {lowest_working_head: 65 m}
          - given: {turbine: crossflow, net_head: 40 m, lowest_head: 26.5 m}
            expect: pass
            values: {lowest_working_head: 26 m}
          - given: {turbine: kaplan, net_head: 20 m, lowest_head: 4.1 m}
            expect: pass
            values: {lowest_working_head: 4.0 m}
          - given: {turbine: propeller, net_head: 20 m, lowest_head: 9.8 m}
            expect: advisory
            values: {lowest_working_head: 10.0 m}
