# A tank that does not swing alone needs a study, since the surges here are worked for one tank on one column.
hydrospec: 1
position: 9018

networks:
  waterway:
    quantities:
      has_no_tank_above:
        internal: true
        title: Is a main conduit with no surge tank upstream
        type: boolean
        formula: in_column and not after_turbines and count(waterway.surge_upstream.surge_tanks) == 0
      fed_past_tank:
        internal: true
        title: Is fed by such a conduit
        type: boolean
        formula: any(waterway.upstream.has_no_tank_above)

components:
  surge_tanks:
    inputs:
      studied_highest_level:
        title: Highest water level in the tank, from a study of the whole system
        symbol: Z_up,s
        unit: m
        is_level: true
        note: >-
          The upsurge level: the worst of all load cases, combined ones too. It is needed only where the tank does
          not swing alone.
        usual:
          from: highest_reservoir_level
          to: "highest_reservoir_level + 2.5 * free_surge + 5[m]"
          given_only: true
          source: {basis: customary}
      studied_lowest_level:
        title: Lowest water level in the tank, from a study of the whole system
        former_titles: ["Lowest water level in the tank, from that study"]
        symbol: Z_down,s
        unit: m
        is_level: true
        usual:
          from: "highest_reservoir_level - 0.5 * plant.gross_head - 2.5 * free_surge - 5[m]"
          to: highest_reservoir_level
          given_only: true
          source: {basis: customary}

    quantities:
      fed_past_tank: {value: false}
      is_coupled:
        title: Another tank, or a conduit that passes this one, takes part in its surges
        formula: >-
          count(waterway.surge_system.surge_tanks) > 1
          or (not after_turbines
          and (any(waterway.downstream.fed_past_tank) or any(waterway.surge_downstream.fed_past_tank)))

    rules:
      surge-tank.coupled:
        title: Surge levels of a coupled tank, from a study
        finding: The surge levels from the study do not fit the coupled tank
        level: requirement
        when: is_coupled
        check: >-
          highest_reservoir_level < studied_highest_level <= top_level - combined_freeboard_limit
          and bottom_level + combined_cover_limit <= studied_lowest_level < lowest_reservoir_level
        why: >-
          Tanks on one waterway pass water to each other, and can swing further than either would alone. A tunnel
          that joins below the tank drives it too. The other checks leave both out.
        advice: >-
          Give the levels from a study of the whole system. If several tunnels meet under this tank, list them all
          in its `from`, and no study is needed.
        source: {basis: customary}
        tags: [freeboard, transients, safety]
        examples:
          - given: &studied
              {is_coupled: true, highest_reservoir_level: 500 m, lowest_reservoir_level: 495 m, top_level: 520 m,
               bottom_level: 470 m, studied_highest_level: 519.4 m, studied_lowest_level: 470.6 m}
            expect: pass
          - {given: {<<: *studied, studied_highest_level: 519.6 m}, expect: fail}
          - {given: {<<: *studied, studied_lowest_level: 470.4 m}, expect: fail}
