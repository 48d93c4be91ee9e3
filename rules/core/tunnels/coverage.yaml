# The stations stand for the whole tunnel.
hydrospec: 1
position: 8016

components:
  tunnels:
    inputs:
      governing_stations:
        title: The stations that are listed are the governing ones
        type: boolean
        note: Needed only where they leave out an end, or lie more than 100 m apart.
        declares: The stations that are listed have the least cover and the highest crown

    parameters:
      max_station_gap:
        title: Maximum distance between stations in rock
        symbol: l_max
        unit: m
        value: 100 m
        note: A gully that takes away most of the cover need be no wider.
        source: {basis: customary}
      max_gap_share:
        title: Maximum share of the length between two stations in rock
        symbol: k_l
        unit: "%"
        value: 50 %
        source: {basis: customary}

    quantities:
      longest_gap:
        title: Longest distance between stations
        symbol: l_g
        unit: m
        formula: max(stations.gap)
      allowed_end_gap:
        title: Maximum distance from an end to its nearest station
        symbol: l_e
        unit: m
        formula: Min((1 - min_profile_share) * length, max_station_gap)
      stations_cover:
        title: The stations reach both ends and leave no long gap
        note: In a steel lining, each station gives the wall back to the one before, so only the outlet counts.
        formula: >-
          tail_length <= allowed_end_gap and (lining == "steel"
          or (first_chainage <= allowed_end_gap and longest_gap <= Min(max_station_gap, max_gap_share * length)))

    rules:
      tunnel.stations:
        title: The stations cover the whole tunnel
        finding: The stations do not cover the whole tunnel.
        level: requirement
        when: count(stations) > 0
        check: stations_cover or governing_stations
        why: Cover, liner and grade line are checked only at the stations, so a place that is left out is not checked.
        advice: >-
          Add stations at both ends and along the way. Or confirm from the long section that those listed have the
          least cover and the highest crown.
        tags: [cover, consistency]
        source: {basis: customary}
        examples:
          - {given: {lining: concrete, length: 240 m, stations.chainage: [23.5 m, 121.5 m, 216.5 m]}, expect: pass}
          - {given: {lining: concrete, length: 240 m, stations.chainage: [24.5 m, 121.5 m, 216.5 m]}, expect: missing}
          - {given: {lining: concrete, length: 240 m, stations.chainage: [23.5 m, 125.5 m, 216.5 m]}, expect: missing}
          - {given: {lining: concrete, length: 60 m, stations.chainage: [0 m, 29.4 m, 58.8 m]}, expect: pass}
          - {given: {lining: concrete, length: 60 m, stations.chainage: [0 m, 30.6 m, 58.8 m]}, expect: missing}
          - {given: {lining: steel, length: 9000 m, stations.chainage: [8902 m]}, expect: pass}
          - {given: {lining: steel, length: 9000 m, stations.chainage: [8898 m]}, expect: missing}
          - {given: {lining: steel, length: 600 m, stations.chainage: [90 m], governing_stations: true}, expect: pass}
          - {given: {lining: steel, length: 600 m, stations.chainage: [90 m], governing_stations: false}, expect: fail}

  tunnels.stations:
    quantities:
      gap:
        title: Distance from the station before, or from the inlet
        symbol: l
        unit: m
        formula: Piecewise((chainage, is_first), (chainage - previous.chainage, True))
