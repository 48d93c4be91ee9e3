# The lining that suits the pressure, and a steel liner.
hydrospec: 1
position: 8030

components:
  tunnels:
    inputs:
      liner_stress:
        title: Allowable stress in a steel liner that stands alone
        symbol: σ_l
        unit: MPa
        above: 0
        at_most: 700
        note: With the efficiency of its joints, and no help from the rock. Only for a tunnel that has a steel liner.
        fact: strength
        usual: {from: 60 MPa, to: highest_usual_stress, source: {basis: customary}}
      thinnest_wall:
        title: Thinnest wall of the steel lining
        symbol: t_lo
        unit: mm
        above: 0
        design: true
        note: The first figure of "8 to 10 mm". The stations give the wall that is checked for pressure.
        usual: {from: liner_diameter / 600, to: "8[mm] + liner_diameter / 30", given_only: true, source: {basis: customary}}
      thickest_wall:
        title: Thickest wall of the steel lining
        unit: mm
        above: 0
        descriptive: true

    parameters:
      low_pressure_head:
        title: Highest head of a low-pressure tunnel
        symbol: H_low
        unit: m
        value: 10 m
        source: {ref: ceng, clause: "4.1", basis: read}
      medium_pressure_head:
        title: Highest head of a medium-pressure tunnel
        symbol: H_med
        unit: m
        value: 100 m
        source: {ref: ceng, clause: "4.1", basis: read}

    quantities:
      handling_thickness:
        title: Minimum thickness of a steel liner for handling
        symbol: t_min
        unit: mm
        formula: (liner_diameter + 508[mm]) / 400
        source: {ref: ceng, clause: "4.3", basis: read, note: Given there for a penstock.}
      pressure_class:
        title: Pressure class
        choices: [low, medium, high]
        cases:
          - {when: highest_head <= low_pressure_head, value: low}
          - {when: highest_head <= medium_pressure_head, value: medium}
          - {value: high}
        source: {ref: ceng, clause: "4.1", basis: read}
      lining_head:
        title: Highest usual head for the lining
        symbol: H_lining
        unit: m
        cases:
          - {when: smoothest_lining == "concrete", formula: medium_pressure_head}
          - {when: lining != "steel", formula: low_pressure_head}
        source: {ref: ceng, clause: "4.1", basis: read}

    rules:
      tunnel.thinnest-wall:
        title: The thinnest wall of the steel lining can be handled
        finding: The thinnest wall of the steel lining is too thin for handling
        level: requirement
        when: given(thinnest_wall)
        check: thinnest_wall >= handling_thickness
        why: A thinner shell loses its shape in transport and erection, whatever the pressure.
        advice: Use a thicker plate.
        tags: [consistency, lining, thickness]
        source: {ref: ceng, clause: "4.3", basis: read, note: Given there for a penstock.}
        examples:
          - {given: {diameter: 3 m, thinnest_wall: 8.8 mm}, expect: pass}
          - {given: {diameter: 3 m, thinnest_wall: 8.7 mm}, expect: fail}

      tunnel.lining:
        title: The lining suits the pressure class
        finding: The head is too high for this lining
        level: recommendation
        when: in_service and lining != "steel"
        check: highest_head <= lining_head
        why: >-
          Leakage grows with the head, so a medium-pressure tunnel is usually made watertight and a high-pressure
          one lined with steel. Tight, well-confined rock holds far more with no lining at all.
        advice: Line the tunnel, or show by stress and permeability tests that the rock holds the water.
        tags: [lining]
        source: {ref: ceng, clause: "4.1", basis: read}
        examples:
          - {given: {lining: concrete, stations.static_head: [5 m, 98 m]}, expect: pass}
          - {given: {lining: concrete, stations.static_head: [5 m, 102 m]}, expect: advisory}
          - {given: {lining: shotcrete, stations.static_head: [5 m, 9.8 m]}, expect: pass}
          - {given: {lining: shotcrete, stations.static_head: [5 m, 10.2 m]}, expect: advisory}

  tunnels.stations:
    inputs:
      liner_thickness:
        title: Thickness of the steel liner
        symbol: t_l
        unit: mm
        above: 0
        design: true
        note: Only where there is one, and less any allowance for corrosion. The liner is checked in place of the cover.
        usual:
          from: liner_diameter / 450
          to: "8[mm] + liner_diameter / 60 + water_density * g * plant.gross_head * liner_diameter / 110[MPa]"
          given_only: true
          source: {basis: customary}

    rules:
      tunnel.steel-liner:
        title: Steel liner thickness for the static head
        finding: The steel liner is too thin for the static head or for handling
        level: requirement
        when: (in_service and parent.lining == "steel") or given(liner_thickness)
        check: >-
          liner_thickness
          >= Max(water_density * g * highest_static_head * liner_diameter / (2 * liner_stress), handling_thickness)
        why: >-
          A liner excuses the rock from holding the water, so it must do so itself. Water hammer and outside water
          have rules of their own.
        advice: Thicken the liner or use a stronger steel.
        tags: [lining, pressure]
        source: {ref: ceng, clause: "4.3", basis: read, note: Its formulas for a penstock's wall.}
        examples:
          - given: {parent.diameter: 3 m, parent.liner_stress: 150 MPa, static_head: 100 m, liner_thickness: 10 mm}
            expect: pass
            values: {parent.handling_thickness: 8.77 mm}
          - title: 19.6 mm is needed
            given: {parent.diameter: 3 m, parent.liner_stress: 150 MPa, static_head: 200 m, liner_thickness: 19 mm}
            expect: fail
          - {given: {parent.lining: concrete}, expect: not_applicable}
