# The crown stays under pressure, in steady flow and in a downsurge.
hydrospec: 1
position: 8035

components:
  tunnels:
    inputs:
      drawdown:
        title: Fall from the highest to the lowest operating level at the inlet
        symbol: Δz
        unit: m
        at_least: 0
        note: >-
          A later reach takes that of the first, with the head lost on the way. For a tailrace tunnel, give the fall of
          the tailwater.
        default:
          cases:
            - {when: any(waterway.upstream.swings) and not after_turbines, formula: upstream_fall}
            - {formula: submitted(drawdown)}
        fact: site
        usual: {from: 0 m, to: greatest_usual_drawdown, source: {basis: customary}}

    parameters:
      min_crown_head:
        title: Minimum pressure head at the crown
        symbol: H_c,min
        unit: m
        value: 1 m
        source: {ref: ceng, clause: "4.1", basis: read, note: "The foot of its range, 1 to 2 m."}

    quantities:
      upstream_fall:
        title: Fall of the reservoir, with the head lost in the conduits before this one
        symbol: Δz_in
        unit: m
        formula: system_drawdown + max(waterway.upstream.swing_loss)
        valid: not starts_system
      inlet_drop:
        title: Fall of the grade line before the inlet, at full flow and the lowest level
        symbol: Δh_0
        unit: m
        cases:
          - {when: starts_system, formula: surface_drawdown + velocity_head}
          - {formula: "Max(drawdown, upstream_fall) + velocity_head"}
      grade_slope:
        title: Fall of the grade line along the tunnel
        symbol: S_g
        note: In a tailrace tunnel friction only raises the pressure, so none is counted.
        cases:
          - {when: after_turbines, value: 0}
          - {formula: friction_slope}
      own_drawdown:
        title: Drawdown that is given for it
        symbol: Δz_g
        unit: m
        formula: submitted(drawdown)
      bearable_drop:
        title: Maximum fall of head at the surge tank that keeps every station under pressure
        symbol: h_bear
        unit: m
        formula: min(stations.outlet_drop)

  tunnels.stations:
    quantities:
      crown_head:
        title: Pressure head at the crown, at full flow and the lowest level
        symbol: H_c
        unit: m
        formula: static_head - inlet_drop - grade_slope * chainage
      outlet_drop:
        title: Bearable fall of head at the surge tank
        symbol: h_out
        unit: m
        formula: (static_head - system_drawdown - min_crown_head) / Max(surge_share, 0.001)
        note: It leaves the least pressure at this crown.

    rules:
      tunnel.grade-line:
        title: The crown stays below the hydraulic grade line
        finding: "The crown is too close to the hydraulic grade line, or above it: a pressure head of {crown_head} against a minimum of {min_crown_head}"
        level: requirement
        when: in_service
        check: crown_head >= min_crown_head
        why: >-
          Where the pressure falls to that of the air, air gathers at the crown, throttles the flow and blows out.
          This is for steady flow, and a downsurge lowers the grade line further.
        advice: Lower the tunnel, enlarge it, or raise the lowest operating level.
        tags: [pressure]
        source: {ref: ceng, clause: "4.1", basis: read}
        examples:
          - given:
              {static_head: 8 m, chainage: 500 m, parent.drawdown: 2 m, parent.friction_slope: 0.003,
               parent.velocity: 3 m/s}
            expect: pass
            values: {crown_head: 4.04 m}
          - given:
              {static_head: 8 m, chainage: 1800 m, parent.drawdown: 2 m, parent.friction_slope: 0.003,
               parent.velocity: 3 m/s}
            expect: fail
            values: {crown_head: 0.14 m}
          - given: {static_head: 30 m, chainage: 1000 m, parent.drawdown: 0 m, parent.lining: unlined,
                    parent.diameter: 3 m, parent.velocity: 2 m/s}
            expect: pass
            values: {parent.friction_factor: 0.08217}
          - given: {static_head: 30 m, chainage: 1000 m, parent.drawdown: 0 m, parent.lining: shotcrete,
                    parent.diameter: 3 m, parent.velocity: 2 m/s}
            expect: pass
            values: {parent.friction_factor: 0.04542}
          - given: {static_head: 30 m, chainage: 1000 m, parent.drawdown: 0 m, parent.lining: concrete,
                    parent.diameter: 3 m, parent.velocity: 2 m/s}
            expect: pass
            values: {parent.friction_factor: 0.01391}
          - given: {static_head: 30 m, chainage: 1000 m, parent.drawdown: 0 m, parent.lining: steel,
                    parent.diameter: 3 m, parent.velocity: 2 m/s}
            expect: pass
            values: {parent.friction_factor: 0.01049}
          - {given: {crown_head: 1.02 m}, expect: pass}
          - {given: {crown_head: 0.98 m}, expect: fail}

  surge_tanks:
    quantities:
      greatest_drop:
        title: Maximum fall of head under the tank, below the lowest reservoir level
        symbol: h_fall
        unit: m
        formula: Max(downsurge, acceptance_downsurge, head_drop)
      bearable_drop:
        title: Maximum fall of head under the tank that keeps every tunnel under pressure
        symbol: h_bear
        unit: m
        formula: min(waterway.surge_system.tunnels.bearable_drop)
      drop_in_doubt:
        title: The true range of friction might keep every tunnel under pressure
        formula: >-
          known(combined_head_drop) and known(bearable_drop)
          and combined_head_drop - friction_doubt <= bearable_drop and not friction_range_stated

    rules:
      tunnel.downsurge:
        title: The tunnel stays under pressure in the downsurge
        finding: "The tunnel loses pressure in the downsurge: the level drops {greatest_drop}, and {bearable_drop} is allowed"
        level: requirement
        when: count(waterway.surge_system.tunnels) > 0 or count(waterway.surge_system.penstocks) == 0
        check: greatest_drop <= bearable_drop
        why: >-
          The tank draws the tunnel's grade line down with it. Where that line falls to the crown, air enters, and
          is blown out when the water returns.
        advice: Lower the tunnel's high points, or enlarge the surge tank.
        tags: [pressure, transients]
        source: {basis: customary}
        examples:
          - {given: {greatest_drop: 14 m, bearable_drop: 14.3 m}, expect: pass}
          - {given: {greatest_drop: 14 m, bearable_drop: 13.7 m}, expect: fail}

      tunnel.combined-downsurge:
        title: The tunnel stays under pressure after two successive load changes
        finding: "The tunnel loses pressure after two successive load changes: the level drops {combined_head_drop}, and {bearable_drop} is allowed"
        level: requirement
        when: count(waterway.surge_system.tunnels) > 0
        check: combined_head_drop <= bearable_drop or drop_in_doubt
        why: A restart while the tank is still falling draws the grade line far lower than a start from rest.
        advice: Lower the tunnel's high points, enlarge the surge tank, or delay a restart.
        tags: [pressure, transients]
        source: {basis: customary}
        examples:
          - {given: {waterway.surge_system.tunnels.bearable_drop: [21 m], combined_head_drop: 20.6 m}, expect: pass}
          - given: {waterway.surge_system.tunnels.bearable_drop: [21 m], combined_head_drop: 23.4 m, friction_doubt: 2 m}
            expect: fail
