# The rock cover that holds the water pressure.
hydrospec: 1
position: 8025

components:
  tunnels:
    parameters:
      cover_factor:
        title: Factor of safety against lifting the rock
        symbol: F
        value: 1.3
        source: {basis: customary}
      overburden_factor:
        title: Factor of safety on the overburden
        symbol: η
        by: rock_quality
        value: {good: 4, fair: 5, poor: 6}
        source: {ref: ceng, clause: "4.1", basis: read, note: "It gives 4 to 6, the lower for good rock."}

  tunnels.stations:
    quantities:
      required_cover:
        title: Required vertical cover
        symbol: C_v,req
        unit: m
        formula: cover_factor * highest_static_head * water_density / rock_density
        source: {basis: customary}
      required_shortest_cover:
        title: Required distance to the rock surface
        symbol: C_s,req
        unit: m
        formula: required_cover / cos(valley_slope)
        source: {basis: customary, note: The Norwegian criterion.}
      recommended_cover:
        title: Cover for a lining that carries no load
        symbol: C_rec
        unit: m
        formula: overburden_factor * highest_static_head * water_density / rock_density
        source: {ref: ceng, clause: "4.1", basis: read}
      surged_cover:
        title: Distance to the rock surface required for the upsurge
        symbol: C_up
        unit: m
        formula: (highest_static_head + tank_rise * surge_share) * water_density / (rock_density * cos(valley_slope))
        valid: has_tank

    rules:
      tunnel.vertical-cover:
        title: Vertical rock cover
        finding: The vertical rock cover is too small
        level: requirement
        when: in_service and parent.lining != "steel" and not given(liner_thickness)
        check: cover >= required_cover
        why: >-
          Unless its weight exceeds the water pressure, the rock above is jacked open and the tunnel leaks.
          Concrete cracks and does not prevent it. This is a screen, and no substitute for stress tests.
        advice: Move the tunnel deeper into the hill, or line this stretch with steel.
        tags: [cover]
        source: {basis: customary}
        examples:
          - given: {parent.lining: concrete, parent.rock_density: 2650 kg/m3, static_head: 32 m, cover: 22 m}
            expect: pass
            values: {required_cover: 15.70 m}
          - given: {parent.lining: unlined, parent.rock_density: 2600 kg/m3, static_head: 100 m, cover: 45 m}
            expect: fail
            values: {required_cover: 50.0 m}
          - {given: {parent.lining: steel}, expect: not_applicable}
          - {given: {parent.lining: concrete, liner_thickness: 12 mm}, expect: not_applicable}

      tunnel.confinement:
        title: Confinement towards the valley side
        finding: The rock cover towards the valley side is too small
        level: requirement
        when: in_service and parent.lining != "steel" and not given(liner_thickness)
        check: shortest_cover >= required_shortest_cover
        why: >-
          Beside a valley the rock gives way towards the slope before it lifts. This is a screen, and no
          substitute for stress tests.
        advice: Move the tunnel further into the hill, or line this stretch with steel.
        tags: [cover]
        source: {basis: customary, note: The Norwegian criterion.}
        examples:
          - given:
              {parent.lining: unlined, parent.rock_density: 2600 kg/m3, static_head: 100 m, cover: 80 m,
               valley_slope: 30 deg}
            expect: pass
            values: {shortest_cover: 69.3 m, required_shortest_cover: 57.7 m}
          - given:
              {parent.lining: unlined, parent.rock_density: 2600 kg/m3, static_head: 100 m, cover: 80 m,
               valley_slope: 45 deg}
            expect: fail
            values: {shortest_cover: 56.6 m, required_shortest_cover: 70.7 m}

      tunnel.cover-at-upsurge:
        title: Rock cover in the upsurge
        finding: The rock cover is too small for the upsurge
        level: recommendation
        when: has_tank and parent.lining != "steel" and not given(liner_thickness)
        check: shortest_cover >= surged_cover
        why: >-
          The requirements on cover take the static head. Near a surge tank the upsurge lasts minutes, and can use
          up their whole factor of safety. This asks for no factor.
        advice: Line this stretch with steel, move it deeper, or enlarge the surge tank.
        tags: [cover, transients]
        source: {basis: customary}
        examples:
          - given: {parent.lining: concrete, parent.rock_density: 2650 kg/m3, parent.has_tank: true,
                    parent.tank_rise: 17 m, surge_share: 0.5, static_head: 38 m, cover: 19 m, valley_slope: 0 deg}
            expect: pass
            values: {surged_cover: 17.55 m}
          - given: {parent.lining: concrete, parent.rock_density: 2650 kg/m3, parent.has_tank: true,
                    parent.tank_rise: 17 m, surge_share: 1, static_head: 38 m, cover: 19 m, valley_slope: 0 deg}
            expect: advisory
            values: {surged_cover: 20.75 m}

      tunnel.overburden:
        title: Overburden for a lining that carries no load
        finding: The overburden is too small for a lining that carries no load
        level: recommendation
        when: in_service and parent.lining != "steel" and not given(liner_thickness)
        check: cover >= recommended_cover
        why: >-
          Where the lining only seals, the rock takes the whole pressure, and this older rule gives it a wide
          margin. Many sound tunnels have less.
        advice: Reinforce the lining here, or confirm the rock stress by jacking tests.
        tags: [cover]
        source: {ref: ceng, clause: "4.1", basis: read}
        examples:
          - given:
              {parent.lining: concrete, parent.rock_density: 2500 kg/m3, parent.rock_quality: good,
               static_head: 50 m, cover: 100 m}
            expect: pass
            values: {recommended_cover: 80.0 m}
          - given:
              {parent.lining: concrete, parent.rock_density: 2500 kg/m3, parent.rock_quality: poor,
               static_head: 50 m, cover: 100 m}
            expect: advisory
            values: {recommended_cover: 120.0 m}
          - given: {parent.lining: concrete, parent.rock_density: 2500 kg/m3, parent.rock_quality: fair,
                    static_head: 50 m, cover: 102 m}
            expect: pass
            values: {recommended_cover: 100.0 m}
