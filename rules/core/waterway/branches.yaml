# Branches share a flow equally only if they are alike. Otherwise their discharges are asked for.
hydrospec: 1
position: 11507

networks:
  waterway:
    quantities:
      own_area:
        internal: true
        title: Its flow area, or zero if that is unknown
        symbol: A_own
        unit: m2
        value: 0 m2
      own_length:
        internal: true
        title: Its length, or zero if that is unknown
        unit: m
        value: 0 m
      feeds_one:
        internal: true
        title: Feeds one part only
        type: boolean
        formula: count(waterway.downstream) == 1
      continues_branch:
        internal: true
        title: Follows the part above with no joint between them
        type: boolean
        formula: count(waterway.upstream) == 1 and all(waterway.upstream.feeds_one)
      branch_area:
        internal: true
        title: Minimum known flow area of its branch, or zero if the branch has an entered discharge
        unit: m2
        cases:
          - {when: takes_rest == 0, value: 0 m2}
          - {when: "not continues_branch or sum(waterway.upstream.branch_area) == 0[m2]", formula: own_area}
          - {when: "own_area == 0[m2]", formula: sum(waterway.upstream.branch_area)}
          - formula: Min(own_area, sum(waterway.upstream.branch_area))
      branch_length:
        internal: true
        title: Known length of its branch, or zero if the branch has an entered discharge
        unit: m
        formula: >-
          takes_rest * (own_length + Piecewise((sum(waterway.upstream.branch_length), continues_branch), (0[m], True)))
      joins_unlike:
        internal: true
        title: Is fed by branches of unlike size that have no entered discharge
        type: boolean
        formula: >-
          is_junction and (
          max(waterway.upstream.branch_area) * sum(waterway.upstream.takes_rest)
          > (1 + plant.branch_area_spread) * sum(waterway.upstream.branch_area)
          or max(waterway.upstream.branch_length) * sum(waterway.upstream.takes_rest)
          > (1 + plant.branch_length_spread) * sum(waterway.upstream.branch_length))
      end_area:
        internal: true
        title: Flow area of its branch if it ends a waterway that has no units, or zero
        unit: m2
        formula: end_count * branch_area
      asked_flow:
        internal: true
        title: Discharge that must be entered for its branch
        unit: m3/s
        formula: sum(waterway.downstream.open_draw)

components:
  plant:
    parameters:
      branch_area_spread:
        title: Most by which a branch's flow area may exceed the mean, for an equal share of the flow
        symbol: δ_A
        unit: "%"
        value: 5 %
        source: {basis: customary}
      branch_length_spread:
        title: Most by which a branch's length may exceed the mean, for an equal share of the flow
        symbol: δ_L
        unit: "%"
        value: 10 %
        source: {basis: customary, note: It moves the true share by about 5 %.}

    quantities:
      ends_unlike:
        internal: true
        title: A waterway with no units ends in branches of unlike size
        formula: max(waterway.end_area) * open_ends > (1 + branch_area_spread) * sum(waterway.end_area)

  intakes:
    quantities:
      asked_flow: &asked {formula: submitted(discharge)}
      own_area: {formula: "Piecewise((width * height, given(width) and given(height)), (0[m2], True))"}
  settling_basins:
    quantities:
      asked_flow: *asked
      own_area: {formula: "Piecewise((width * depth, given(width) and given(depth)), (0[m2], True))"}
  forebays:
    quantities:
      asked_flow: *asked
  canals: &reach
    quantities:
      asked_flow: *asked
      own_area: {formula: "Piecewise((area, known(area)), (0[m2], True))"}
      own_length: {formula: "Piecewise((length, known(length)), (0[m], True))"}
  tunnels: *reach
  penstocks: *reach
  surge_tanks:
    quantities:
      asked_flow: {formula: sum(waterway.upstream.asked_flow)}
