# The highest and lowest water levels on a conduit, and the share of a surge that reaches each point.
hydrospec: 1
position: 10110

networks:
  waterway:
    quantities:
      surface_drawdown:
        title: Fall of the free surface at the start of a conduit
        symbol: Δz_s
        unit: m
        value: 0 m
      lowest_surface_level:
        title: Lowest level of the reservoir or pond
        symbol: z_min
        unit: m
        is_level: true
        formula: min(waterway.upstream.lowest_surface_level)
        valid: swings
      outlet_static_head:
        title: Static head at the outlet's axis, from the highest level with any upsurge
        symbol: H_o
        unit: m
        formula: max(waterway.upstream.outlet_static_head)
        valid: closed_conduit

components:
  tunnels:
    parameters: &limits
      outlet_allowance:
        title: Maximum height of the conduit's end above the tailwater
        symbol: Δh
        unit: m
        formula: Max(8[m], 0.02 * plant.gross_head)
        source: {basis: customary, note: Room for a Pelton runner or a draft tube.}
      greatest_usual_drawdown:
        title: Usual maximum fall of the pond or reservoir
        symbol: Δz_u
        unit: m
        cases:
          - {when: not known(plant.gross_head), value: 150 m}
          - when: given(plant.operation) and plant.operation == "run_of_river"
            formula: Min(0.3 * plant.gross_head, 15[m])
          - formula: Min(0.4 * plant.gross_head, 200[m])
        source: {basis: customary}

    quantities: &conduit
      has_tank:
        internal: true
        title: Is joined to a surge tank
        formula: count(waterway.surge_system.surge_tanks) > 0
      behind_tank:
        internal: true
        title: Lies between a surge tank and the turbines
        cases:
          - {when: after_turbines, formula: count(waterway.surge_downstream.surge_tanks) > 0}
          - {formula: count(waterway.surge_upstream.surge_tanks) > 0}
      expects_tank:
        internal: true
        title: A penstock is said to start at a surge tank
        formula: any(waterway.surge_system.penstocks.starts_at_tank)
      highest_still_level:
        title: Highest level of the reservoir or pond
        symbol: z_max
        unit: m
        is_level: true
        note: The highest of those that the plant, the tunnels and the surge tank give.
        formula: >-
          Max(Piecewise((flood_still_level, after_turbines and known(flood_still_level)), (still_level, True)),
          Piecewise((max(waterway.surge_system.surge_tanks.highest_reservoir_level), has_tank), (still_level, True)),
          Piecewise((max(waterway.surge_system.tunnels.water_level), count(waterway.surge_system.tunnels) > 0),
          (still_level, True)))
      surcharge:
        title: Height of the highest level above the water level on the conduit
        symbol: Δz_h
        unit: m
        note: Zero where the project gives no levels.
        cases:
          - when: plant.uses_headwater or (known(highest_still_level) and known(water_level))
            formula: Max(highest_still_level - water_level, 0[m])
          - {value: 0 m}
      tank_rise:
        title: Highest head under the surge tank after one change of load
        symbol: h_up
        unit: m
        cases:
          - {when: has_tank, formula: max(waterway.surge_system.surge_tanks.head_rise)}
          - {when: expects_tank, formula: max(surge_tanks.head_rise)}
          - {value: 0 m}
      tank_peak:
        title: Highest head under the surge tank after two changes of load
        symbol: h_up,2
        unit: m
        cases:
          - {when: has_tank, formula: "Max(tank_rise, max(waterway.surge_system.surge_tanks.combined_head_rise))"}
          - {formula: tank_rise}
      tank_drop:
        title: Maximum fall of head under the surge tank after one change of load
        symbol: h_down
        unit: m
        cases:
          - {when: has_tank, formula: max(waterway.surge_system.surge_tanks.greatest_drop)}
          - {when: expects_tank, formula: max(surge_tanks.greatest_drop)}
          - {value: 0 m}
      level_above_headwater:
        title: Height of the highest level above the headwater
        symbol: Δz_hw
        unit: m
        note: Zero where the project gives no levels.
        cases:
          - when: plant.uses_headwater and not after_turbines
            formula: highest_still_level - plant.headwater_level
          - {value: 0 m}
      starts_system:
        internal: true
        title: Starts at the reservoir or pond, or lies beyond the turbines
        formula: after_turbines or not any(waterway.upstream.swings)
      running_fall:
        title: Fall from the water level to the energy line at the inlet
        symbol: Δz_e
        unit: m
        formula: water_level - Piecewise((plant.headwater_level, plant.headwater_in_doubt), (inlet_energy, True))
      surface_drawdown:
        cases:
          - {when: not starts_system, value: 0 m}
          - {when: after_turbines or not plant.uses_headwater, formula: own_drawdown}
          - {formula: "Max(own_drawdown, running_fall)"}
      lowest_surface_level:
        cases:
          - {when: starts_system, formula: water_level - surface_drawdown}
          - {formula: min(waterway.upstream.lowest_surface_level)}
      system_drawdown:
        title: Fall of the reservoir or pond from its highest to its lowest level
        symbol: Δz_r
        unit: m
        cases:
          - {when: starts_system, formula: surface_drawdown}
          - {formula: max(waterway.surge_upstream.surface_drawdown)}
      joint_step:
        title: Change of static head from the conduit above to the first point
        symbol: ΔH_j
        unit: m
        valid: continues_conduit
        formula: >-
          Max(first_static_head - min(waterway.upstream.outlet_static_head),
          max(waterway.upstream.outlet_static_head) - first_static_head)
      joint_distance:
        title: Distance from the last point of the conduit above to the first point
        symbol: l_j
        unit: m
        valid: continues_conduit
        formula: first_chainage + sum(waterway.upstream.tunnels.tail_length) + bore

  penstocks:
    parameters: *limits
    quantities: *conduit

  tunnels.stations:
    quantities: &point
      surge_share:
        title: Share of the surge that reaches this point
        symbol: r_z
        note: Between the tank and the reservoir, the head changes with the inertia of the water.
        cases:
          - {when: behind_tank, value: 1}
          - {formula: "Min(moving_length_velocity / whole_length_velocity, 1)"}

  penstocks.segments:
    quantities: *point
