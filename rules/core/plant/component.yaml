# The plant as a whole: its levels, head, flow and capacity.
hydrospec: 1
position: 2000

components:
  plant:
    title: Plant
    note: The head and discharge that the scheme develops, and the power and energy that follow from them.
    single: true
    required: true
    position: 20

    inputs:
      operation:
        title: Type of operation
        former_titles: [Kind of operation]
        choices: [run_of_river, peaking, storage]
        default:
          cases:
            - {when: pumps, value: storage}
            - {value: run_of_river}
        note: A peaking plant has a pond for the daily cycle; a storage plant carries water between seasons.
        usual: {choices: [run_of_river, peaking, storage], source: {basis: customary}}
        declares:
          storage: The plant stores water between seasons, so its energy is not worked out from the river's flows
      headwater_level:
        title: Normal headwater level
        symbol: Z_hw
        unit: m
        is_level: true
        note: The water level from which the gross head is measured, above sea level.
        default:
          cases:
            - when: given(tailwater_level) and given(gross_head)
              formula: submitted(tailwater_level) + submitted(gross_head)
            - when: count(weirs) > 0 and all(weirs.holds_headwater)
              formula: min(weirs.crest_level)
            - formula: submitted(headwater_level)
        fact: site
        usual: {from: 0 m, to: 5000 m, given_only: true, source: {basis: customary}}
      headwater_at:
        title: Place at which the headwater is measured
        former_titles: [Where the headwater is measured]
        choices: [river, forebay]
        note: >-
          `river` is the river or reservoir in front of the intake. `forebay` is the last free surface before the
          units, so that canals, racks and basins take nothing from the gross head.
        default:
          cases:
            - {when: count(weirs) > 0 and all(weirs.shows_forebay_headwater), value: forebay}
            - {value: river}
        declares:
          forebay: The gross head starts at the forebay, so the losses in canals, racks and basins are not counted
      highest_headwater_level:
        title: Highest headwater level in operation
        symbol: Z_hw,max
        unit: m
        is_level: true
        note: The full level of a reservoir, where it lies above the normal headwater. Floods are worked at the weir.
        default: headwater_level
        fact: site
        usual:
          from: headwater_level
          to: headwater_level + Max(gross_head / 2, 5[m])
          given_only: true
          source: {basis: customary}
      tailwater_level:
        title: Lowest tailwater level
        symbol: Z_tw
        unit: m
        is_level: true
        note: At the powerhouse outlet, above sea level.
        default:
          cases:
            - {when: given(gross_head) and known(headwater_level), formula: headwater_level - submitted(gross_head)}
            - formula: submitted(tailwater_level)
        fact: site
        usual: {from: -10 m, to: 4800 m, given_only: true, source: {basis: customary}}
      highest_tailwater_level:
        title: Highest tailwater level
        symbol: Z_tw,max
        unit: m
        is_level: true
        note: At the powerhouse outlet, in the greatest flood at which the units run.
        fact: site
        usual:
          from: tailwater_level - tailwater_doubt
          to: tailwater_level + Min(3[m] + 2[m] * (design_discharge / 1[m3/s])^0.4, 35[m])
          given_only: true
          source: {basis: customary, note: A larger river rises further.}
      gross_head:
        title: Gross head
        symbol: H_g
        unit: m
        above: 0
        at_most: 3000
        salient: true
        note: From the headwater to the tailwater, or to the jets of an impulse turbine, before any loss.
        default:
          cases:
            - when: given(tailwater_level) and known(headwater_level)
              formula: headwater_level - submitted(tailwater_level)
            - formula: submitted(gross_head)
        fact: site
        usual:
          from:
            cases:   # No other head is tried in place of one that follows from the levels.
              - {when: given(gross_head), value: 1 m}
              - {when: not (known(gross_head) or (given(tailwater_level) and known(headwater_level))), formula: net_head}
          to:
            cases:
              - {when: given(gross_head) and not known(net_head), value: 1900 m}
              - {when: given(gross_head) or not known(gross_head), formula: 1.7 * net_head}
          source: {basis: customary}
      net_head:
        title: Net head
        symbol: H_n
        unit: m
        above: 0
        at_most: 3000
        salient: true
        note: The gross head less every loss in the waterway, at the design discharge.
        default:
          cases:
            - when: count(units) > 0 and any(units.has_own_head)
              formula: sum(units.own_head) / sum(units.own_head_count)
            - formula: submitted(net_head)
        fact: site
        usual:
          from:
            cases:   # No other head is tried in place of the units' own.
              - {when: given(net_head), value: 1 m}
              - {when: not known(net_head), formula: gross_head / 1.7}
          to:
            cases:
              - {when: given(net_head), value: 1900 m}
              - {when: not known(net_head), formula: gross_head}
          source: {basis: customary}
      design_discharge:
        title: Design discharge
        symbol: Q_d
        unit: m3/s
        above: 0
        salient: true
        note: The flow through all the running units together at full load, without flushing water.
        default:
          cases:
            - {when: "count(units) > 0 and min(units.own_flow) > 0[m3/s]", formula: duty_share * sum(units.own_flow)}
            - formula: submitted(design_discharge)
        usual:
          from:
            cases:   # No other flow is tried in place of the units' own.
              - {when: given(design_discharge) and not known(ideal_discharge), value: 0.002 m3/s}
              - {when: given(design_discharge) or not known(design_discharge), formula: 0.85 * ideal_discharge}
          to:
            cases:
              - {when: given(design_discharge) and not known(ideal_discharge), value: 25000 m3/s}
              - when: given(design_discharge) or not known(design_discharge)
                formula: Piecewise((3.5, duty_capacity < 100[kW]), (2, True)) * ideal_discharge
          source: {basis: customary, note: About the flow that gives the capacity. The smallest sets lose most.}
      installed_capacity:
        title: Installed capacity
        symbol: P_inst
        unit: MW
        above: 0
        salient: true
        note: Of all the units together, standby units included.
        default: sum(units.rated_power)
        usual: {from: 0.2 kW, to: 23000 MW, given_only: true, source: {basis: customary}}
      standby_units:
        title: Number of standby units
        symbol: n_s
        type: integer
        at_least: 0
        default: 0
        note: Units that stand idle while the others pass the design discharge. They are taken to be of average size.
        usual: {from: 0, to: "Max(count(units) / 3, 1)", given_only: true, source: {basis: customary}}
      frequency:
        title: Grid frequency
        symbol: f
        unit: Hz
        at_least: 15
        at_most: 65
        fact: site
        usual: {from: 50 Hz, to: 60 Hz, source: {basis: customary}}
      location:
        title: Location
        type: text

    parameters:
      rating_tolerance:
        title: Allowed difference between two figures for one head or power
        symbol: δ
        unit: "%"
        value: 5 %
        source: {basis: customary}
      capacity_rounding:
        title: Allowance for rounding a capacity
        symbol: δ_P
        unit: "%"
        value: 0.5 %
        source: {basis: customary}

    quantities:
      ideal_discharge:
        internal: true
        title: Flow that would give the capacity in machines without losses
        unit: m3/s
        formula: duty_capacity / (water_density * g * Piecewise((net_head, known(net_head)), (gross_head, True)))
        note: It sets the usual range of the design discharge.
      head_class:
        title: Class by head
        choices: [low, medium, high, very_high]
        cases:
          - {when: "gross_head < 15[m]", value: low}
          - {when: "gross_head <= 50[m]", value: medium}
          - {when: "gross_head <= 250[m]", value: high}
          - {value: very_high}
        source:
          ref: ceng
          clause: "1.3"
          basis: read
          note: The classes are arbitrary. Bulu also starts high head at 50 m; Ninikas divides at 10 m and 100 m.
      size_class:
        title: Class by capacity
        choices: [pico, micro, mini, small, medium, large]
        cases:
          - {when: "installed_capacity < 500[W]", value: pico}
          - {when: "installed_capacity < 100[kW]", value: micro}
          - {when: "installed_capacity < 1000[kW]", value: mini}
          - {when: "installed_capacity <= 25[MW]", value: small}
          - {when: "installed_capacity <= 60[MW]", value: medium}
          - {value: large}
        source:
          ref: ceng
          clause: "1.3"
          basis: read
          note: Its one class from 1 to 60 MW is divided at 25 MW, where Das ends small hydro.
