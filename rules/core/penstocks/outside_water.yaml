# A buried or embedded steel pipe against the water outside it.
hydrospec: 1
position: 10067

components:
  penstocks:
    inputs:
      groundwater_head:
        title: Highest head of the groundwater above the pipe
        symbol: H_g
        unit: m
        at_least: 0
        note: >-
          For a steel pipe that is not wholly above ground. Give 0 m where it lies above the water table. A segment may give its
          own.
        fact: site
        usual: {from: 0 m, to: "plant.gross_head + 100[m]", given_only: true, source: {basis: customary}}
      embedded:
        title: Is a liner, embedded in concrete
        type: boolean
        note: Needed only where the groundwater would buckle the bare pipe.
        declares: The pipe is embedded in concrete, which stiffens it against the groundwater

    analyses:
      buckling:
        title: Buckling of the liner in its concrete
        method: liner_buckling
        with:
          thicknesses: segments.corroded_thickness
          diameters: segments.diameter
          yield_strength: yield_strength
          elastic_modulus: elastic_modulus
          poisson_ratio: poisson_ratio
          gap_ratio: liner_gap
        source: {basis: customary, note: Amstutz's method.}

  penstocks.segments:
    inputs:
      groundwater_head:
        title: Highest head of the groundwater above the segment
        symbol: H_g,i
        unit: m
        at_least: 0
        default: parent.groundwater_head
        fact: site
        usual: {from: 0 m, to: "plant.gross_head + 100[m]", given_only: true, source: {basis: customary}}
      buckling_pressure:
        title: External pressure that buckles the segment as it is laid
        former_titles: [Outside pressure that buckles the segment as it is laid]
        symbol: p_cr
        unit: kPa
        above: 0
        note: Give it from a calculation of a stiffened shell. The estimate is for a plain one.
        default:
          cases:
            - when: not known(outside_pressure) and not given(embedded)
              formula: collapse_pressure
            - {when: collapse_pressure >= outside_pressure or not embedded, formula: collapse_pressure}
            - {analysis: buckling.pressure}
        fact: strength
        usual:
          from: collapse_pressure / 2
          to: "2 * 700[MPa] * thickness / diameter"
          given_only: true
          source: {basis: customary, note: No shell stands more than the pressure at which it yields.}

    quantities:
      outside_pressure:
        title: External pressure that the empty pipe must stand
        symbol: p_out
        unit: kPa
        formula: outside_water_factor * water_density * g * groundwater_head

    rules:
      penstock.outside-water:
        title: Buckling of the empty pipe under external water pressure
        finding: "The empty pipe may buckle under external water pressure: it resists {buckling_pressure} against {outside_pressure}"
        level: requirement
        when: material == "steel" and (laying != "surface" or meets_groundwater)
        check: buckling_pressure >= outside_pressure
        why: >-
          When a buried pipe or a shaft is emptied, groundwater presses on it. This sets the thickness of most deep
          liners.
        advice: Thicken or stiffen the wall, or drain the ground and give the head that is left.
        source: {basis: customary, note: Amstutz's method for an embedded liner.}
        tags: [collapse, safety]
        examples:
          - given: {parent.material: steel, diameter: 3 m, corroded_thickness: 16 mm, parent.yield_strength: 355 MPa,
                    parent.embedded: true, groundwater_head: 78 m}
            expect: pass
            values: {buckling_pressure: 1167 kPa}
          - given: {parent.material: steel, diameter: 3 m, corroded_thickness: 16 mm, parent.yield_strength: 355 MPa,
                    parent.embedded: true, groundwater_head: 81 m}
            expect: fail
          - given: {parent.material: steel, diameter: 3 m, corroded_thickness: 16 mm, parent.yield_strength: 355 MPa,
                    parent.embedded: false, groundwater_head: 5 m}
            expect: fail
          - {given: {parent.material: steel, parent.saddle_spacing: 9 m}, expect: not_applicable}
