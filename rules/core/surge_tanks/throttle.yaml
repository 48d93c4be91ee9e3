# The orifice of a throttled tank, and the riser of a differential one.
hydrospec: 1
position: 9005

components:
  surge_tanks:
    inputs:
      orifice_diameter:
        title: Diameter of the surge tank's orifice
        symbol: d_o
        unit: m
        above: 0
        design: true
        note: For a differential tank, of one opening with the area of all its ports.
        usual:
          from: 0.3 * sqrt(tunnel_area)
          to: 1.1 * sqrt(tunnel_area)
          source: {basis: customary, note: From 7 % to 95 % of the tunnel's area.}
      orifice_coefficient:
        title: Discharge coefficient of the surge tank's orifice
        symbol: C_d
        at_least: 0.5
        at_most: 1
        default: {value: 0.7, source: {basis: customary}}
        usual: {from: 0.6, to: 0.95, source: {basis: customary}}
      riser_diameter:
        title: Inside diameter of the differential tank's riser
        symbol: d_r
        unit: m
        above: 0
        design: true
        usual:
          from: 0.6 * sqrt(tunnel_area)
          to: 2.2 * sqrt(tunnel_area)
          given_only: true
          source: {basis: customary}
      riser_level:
        title: Level of the riser's crest
        symbol: Z_r
        unit: m
        is_level: true
        design: true
        usual:
          from: highest_reservoir_level
          to: "highest_reservoir_level + 2 * free_surge + 10[m]"
          given_only: true
          source: {basis: customary}

    parameters:
      min_riser_ratio:
        title: Minimum ratio of the riser's area to the tunnel's
        symbol: r_r
        value: 0.75
        source: {basis: customary}

    quantities:
      throttle_loss:
        title: Head lost in the orifice at the full discharge
        symbol: h_o
        unit: m
        cases:
          - {when: kind == "simple", value: 0 m}
          - formula: (4 * tunnel_discharge / (orifice_coefficient * pi * orifice_diameter^2))^2 / (2 * g)
      initial_jump:
        title: Head under the orifice at the instant of rejection, above the reservoir level
        symbol: h_j
        unit: m
        formula: throttle_loss - tunnel_loss
        valid: kind == "orifice"
      riser_area:
        title: Area of the riser
        symbol: A_r
        unit: m2
        cases:
          - {when: kind == "differential", formula: pi * riser_diameter^2 / 4}
          - {value: 0 m2}
      least_riser_area:
        title: Usual minimum area of the riser
        symbol: A_r,min
        unit: m2
        formula: min_riser_ratio * tunnel_area
        valid: kind == "differential"
      riser_height:
        title: Height of the riser's crest above the highest reservoir level
        symbol: z_r
        unit: m
        cases:
          - {when: kind == "differential", formula: riser_level - highest_reservoir_level}
          - {value: 0 m}

    rules:
      surge-tank.orifice:
        title: Size of the orifice
        finding: "The orifice is too small: the head under it jumps by {initial_jump}, which is more than the surge"
        level: recommendation
        when: kind == "orifice"
        check: initial_jump <= Piecewise((downsurge, after_turbines), (upsurge, True))
        why: >-
          Behind a tighter orifice the head jumps at once above the tank's highest level, and the water hammer
          passes on into the tunnel.
        advice: Enlarge the orifice.
        source: {basis: customary}
        tags: [transients]
        examples:
          - given: {kind: orifice, tunnel_discharge: 60 m3/s, orifice_diameter: 2.2 m, tunnel_loss: 9.5 m,
                    upsurge: 26 m}
            expect: pass
            values: {throttle_loss: 25.9 m}
          - given: {kind: orifice, tunnel_discharge: 60 m3/s, orifice_diameter: 1.5 m, tunnel_loss: 9.5 m,
                    upsurge: 10 m}
            expect: advisory

      surge-tank.riser:
        title: Area of the differential tank's riser
        finding: The riser of the differential tank is too small
        level: recommendation
        when: kind == "differential"
        check: riser_area >= least_riser_area
        why: The level in a slender riser moves faster than the governor can follow.
        advice: Enlarge the riser.
        source: {basis: customary}
        tags: [transients]
        examples:
          - {given: {kind: differential, riser_diameter: 4.37 m, tunnel_area: 19.6 m2}, expect: pass,
             values: {riser_area: 15.00 m2}}
          - {given: {kind: differential, riser_diameter: 4.28 m, tunnel_area: 19.6 m2}, expect: advisory}

      surge-tank.riser-crest:
        title: The riser's crest lies between the reservoir level and the tank's top
        finding: The riser's crest is not between the reservoir level and the top of the tank
        level: requirement
        when: kind == "differential"
        check: highest_reservoir_level < riser_level <= top_level
        why: A drowned riser holds no head against the tunnel's flow, and one above the top cannot spill into the tank.
        advice: Check the levels and their datum.
        source: {basis: customary}
        tags: [consistency]
        examples:
          - given: {kind: differential, highest_reservoir_level: 1400 m, riser_level: 1424 m, top_level: 1430 m}
            expect: pass
          - given: {kind: differential, highest_reservoir_level: 1400 m, riser_level: 24 m, top_level: 1430 m}
            expect: fail
