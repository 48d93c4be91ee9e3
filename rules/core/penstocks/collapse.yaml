# Collapse of the shell under a vacuum.
hydrospec: 1
position: 10065

components:
  penstocks:
    inputs:
      vent_diameter:
        title: Diameter of the air vent or air valve below the penstock's gate
        symbol: d_v
        unit: m
        at_least: 0
        at_most: 20
        design: true
        note: >-
          Give 0 m if there is none, and the shaft's diameter if no gate lies below an open shaft. Below a forebay
          that the project describes, the forebay's vent is used instead.
        usual: {from: 0 m, to: 2.5 * diameter, given_only: true, source: {basis: customary}}

    quantities:
      collapse_pressure:
        title: External pressure that buckles the weakest segment
        symbol: p_c
        unit: kPa
        formula: min(segments.collapse_pressure)
      working_vent:
        title: Diameter of the vent that serves the penstock
        symbol: d
        unit: m
        cases:
          - {when: count(forebays) > 0 and upstream == "forebay", formula: min(forebays.vent_diameter)}
          - {formula: vent_diameter}
      vacuum:
        title: Vacuum when the penstock drains behind a shut gate
        symbol: p_v
        unit: kPa
        note: The vent admits air at the full discharge. A wall that stands a full vacuum needs no vent.
        cases:
          - {when: collapse_pressure >= collapse_factor * full_vacuum, formula: full_vacuum}
          - {formula: vented_vacuum}
        source: {basis: customary}
      required_collapse_pressure:
        title: External pressure that the shell must stand
        symbol: p_req
        unit: kPa
        formula: collapse_factor * vacuum

    rules:
      penstock.collapse:
        title: Collapse of the shell when the penstock drains
        finding: "The shell may collapse when the penstock drains: it resists {collapse_pressure} against the {required_collapse_pressure} required"
        level: requirement
        when: plain_wall
        check: collapse_pressure >= required_collapse_pressure
        why: >-
          If the gate shuts or the inlet blocks while the turbines run, the draining water pulls a vacuum that
          flattens a thin shell. Stiffeners and embedment are not counted.
        advice: Fit or enlarge the air vent, thicken the wall, or submit a calculation of the stiffened shell.
        source: {basis: customary, note: "CENG 5604, 4.2, calls for the vent but gives no size."}
        tags: [collapse, safety]
        examples:
          - given: {material: steel, collapse_pressure: 33 kPa, discharge: 12 m3/s, working_vent: 0.5 m}
            expect: pass
            values: {vacuum: 8.96 kPa}
          - {given: {material: steel, collapse_pressure: 250 kPa}, expect: pass}
          - {given: {material: grp, collapse_pressure: 95 kPa, working_vent: 0 m}, expect: fail}
          - {given: {material: steel, collapse_pressure: 33 kPa, working_vent: 0 m}, expect: fail}
          - {given: {material: steel, collapse_pressure: 207 kPa, working_vent: 0 m}, expect: pass}
          - {given: {material: steel, collapse_pressure: 199 kPa, working_vent: 0 m}, expect: fail}

  penstocks.segments:
    quantities:
      collapse_pressure:
        title: External pressure that buckles the corroded shell
        symbol: p_c,i
        unit: kPa
        formula: 2 * elastic_modulus / (1 - poisson_ratio^2) * (corroded_thickness / diameter)^3
        valid: plain_wall
        source: {basis: customary, note: "For a long, round shell with no stiffeners."}
      surge_collapse_pressure:
        title: External pressure that the shell must stand in a negative surge
        symbol: p_req,i
        unit: kPa
        formula: collapse_factor * Min(-water_density * g * lowest_head, full_vacuum)
        valid: lowest_head < 0[m]

    rules:
      penstock.transient-collapse:
        title: Collapse of the shell under a negative surge
        finding: "The shell may collapse under a negative surge: it resists {collapse_pressure} against the {surge_collapse_pressure} required"
        level: requirement
        when: plain_wall and lowest_head < 0[m]
        check: collapse_pressure >= surge_collapse_pressure
        why: A vent at the inlet does not relieve a vacuum that a passing wave makes further down the pipe.
        advice: Remove the negative pressure, or thicken or stiffen the shell.
        source: {basis: customary}
        tags: [collapse, transients, safety]
        examples:
          - given: {parent.material: steel, lowest_head: -1 m, diameter: 2 m, corroded_thickness: 10 mm}
            expect: pass
            values: {collapse_pressure: 54.9 kPa}
          - given: {parent.material: steel, lowest_head: -4 m, diameter: 2 m, corroded_thickness: 10 mm}
            expect: fail
