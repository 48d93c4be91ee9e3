# A steel liner against the water outside it, and against a vacuum within.
hydrospec: 1
position: 8050

components:
  tunnels:
    inputs:
      vent_diameter:
        title: Diameter of the air vent or air valve below the tunnel's gate
        symbol: d_v
        unit: m
        at_least: 0
        at_most: 20
        design: true
        note: Only for a steel liner that cannot stand a full vacuum. Give 0 m if there is none.
        usual: {from: 0 m, to: 2.5 * liner_diameter, given_only: true, source: {basis: customary}}

    quantities:
      working_vent:
        title: Diameter of the vent that serves the tunnel
        symbol: d
        unit: m
        formula: vent_diameter
      least_yield_strength:
        title: Yield strength of the liner, or the least that its allowable stress implies
        symbol: f_y,min
        unit: MPa
        cases:
          - {when: given(liner_yield_strength), formula: liner_yield_strength}
          - {formula: "Min(liner_stress, ordinary_steel_stress) / max_yield_ratio"}
      least_buckling_pressure:
        title: External pressure that buckles the weakest part of the liner
        symbol: p_cr,min
        unit: kPa
        formula: min(stations.liner_resistance)

    analyses:
      buckling:
        title: Buckling of the liner in its concrete
        method: liner_buckling
        with:
          thicknesses: stations.liner_thickness
          diameters: stations.shell_diameter
          yield_strength: least_yield_strength
          elastic_modulus: liner_modulus
          poisson_ratio: poisson_ratio
          gap_ratio: liner_gap
        source: {basis: customary, note: Amstutz's method.}

    rules:
      tunnel.liner-vacuum:
        title: Buckling of the steel liner under vacuum
        finding: The steel liner has too little resistance to buckling under vacuum
        level: requirement
        when: in_service and (lining == "steel" or (count(stations) > 0 and any(stations.has_liner)))
        check: >-
          least_buckling_pressure >= collapse_factor * full_vacuum
          or least_buckling_pressure >= collapse_factor * vented_vacuum or any(stations.grade_in_doubt)
        why: If the gate shuts or the inlet blocks while the turbines run, the draining water pulls a vacuum.
        advice: Fit or enlarge the air vent, or thicken or stiffen the liner.
        tags: [lining, collapse, safety]
        source: {basis: customary}
        examples:
          - {given: {lining: steel, stations.buckling_pressure: [900 kPa, 206 kPa], vent_diameter: 0 m}, expect: pass}
          - {given: {lining: steel, stations.buckling_pressure: [900 kPa, 199 kPa], vent_diameter: 0 m}, expect: fail}
          - given: {lining: steel, stations.buckling_pressure: [33 kPa], discharge: 12 m3/s, vent_diameter: 0.5 m}
            expect: pass
            values: {vented_vacuum: 8.96 kPa}

  tunnels.stations:
    inputs:
      groundwater_head:
        title: Highest head of the groundwater above the liner
        symbol: H_g
        unit: m
        at_least: 0
        note: Only for a liner that cannot stand water up to the rock surface, or under a higher water table.
        default:
          cases:
            - when: buckling_pressure >= outside_water_factor * water_density * g * cover
              formula: cover
            - {formula: submitted(groundwater_head)}
        fact: site
        usual: {from: 0 m, to: "cover + static_head + 20[m]", given_only: true, source: {basis: customary}}
      buckling_pressure:
        title: External pressure that buckles the liner
        former_titles: [Outside pressure that buckles the liner]
        symbol: p_cr
        unit: kPa
        above: 0
        note: Give it from a calculation of a stiffened liner. The estimate is for a plain one.
        default:
          cases:
            # A station with no chainage asks for its own, and not for those of all the others.
            - when: given(liner_thickness) and cover > 0[m] and (count(stations) == 1 or chainage >= 0[m])
              analysis: buckling.pressure
              source: {basis: customary, note: Amstutz's method.}
            - formula: 2 * liner_modulus / (1 - poisson_ratio^2) * (liner_thickness / liner_diameter)^3
              source: {basis: customary, note: "For a long, round shell with nothing round it."}
        fact: strength
        usual:
          from: 20 kPa
          to: "2 * 700[MPa] * liner_thickness / liner_diameter"
          given_only: true
          source: {basis: customary, note: No shell stands more than the pressure at which it yields.}

    quantities:
      has_liner:
        internal: true
        title: Has a steel liner
        formula: parent.lining == "steel" or given(liner_thickness)
      grade_in_doubt:
        title: The true grade of steel might resist buckling
        formula: >-
          has_liner and not given(buckling_pressure) and cover > 0[m] and not submitted(liner_yield_strength) > 0[MPa]
      liner_resistance:
        internal: true
        title: Buckling pressure, or one too high to count where there is no liner
        symbol: p_cr
        unit: kPa
        formula: Piecewise((buckling_pressure, has_liner), (1000[MPa], True))
      shell_diameter:
        title: Diameter of the liner
        symbol: D_l
        unit: m
        formula: liner_diameter
      outside_pressure:
        title: External pressure that the empty liner must stand
        symbol: p_out
        unit: kPa
        formula: outside_water_factor * water_density * g * groundwater_head

    rules:
      tunnel.liner-buckling:
        title: Buckling of the steel liner under external water pressure
        finding: "The steel liner may buckle under external water pressure: it resists {buckling_pressure} against {outside_pressure}"
        level: requirement
        when: (in_service and parent.lining == "steel") or given(liner_thickness)
        check: buckling_pressure >= outside_pressure or grade_in_doubt
        why: When the tunnel is emptied, groundwater presses on the liner. This sets the thickness of most deep liners.
        advice: Thicken or stiffen the liner, or drain the rock and give the head that is left.
        tags: [lining, collapse, safety]
        source: {basis: customary, note: Amstutz's method.}
        examples:
          - given: {parent.lining: steel, parent.diameter: 3 m, parent.liner_yield_strength: 355 MPa,
                    liner_thickness: 16 mm, cover: 78 m}
            expect: pass
            values: {buckling_pressure: 1167 kPa}
          - given: {parent.lining: steel, parent.diameter: 3 m, parent.liner_yield_strength: 355 MPa,
                    liner_thickness: 16 mm, cover: 81 m}
            expect: missing
          - given: {parent.lining: steel, parent.diameter: 3 m, parent.liner_yield_strength: 355 MPa,
                    liner_thickness: 16 mm, cover: 200 m, groundwater_head: 81 m}
            expect: fail
          - given: {parent.lining: steel, parent.diameter: 3 m, parent.liner_yield_strength: 355 MPa,
                    liner_thickness: 16 mm, cover: 0 m}
            expect: pass
            values: {buckling_pressure: 66.68 kPa}
