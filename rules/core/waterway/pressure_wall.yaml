# Limits on a steel wall that are the same for a penstock and for the liner of a tunnel.
hydrospec: 1
position: 10120

components:
  tunnels:
    parameters: &limits
      ordinary_steel_stress:
        title: Allowable stress that ordinary structural steel can give
        symbol: σ_o
        unit: MPa
        value: 165 MPa
        source: {basis: customary, note: Two thirds of a yield strength of 250 MPa.}
      highest_usual_yield:
        title: Yield strength of the strongest usual plate
        symbol: f_y,max
        unit: MPa
        cases:
          - {when: "known(plant.gross_head) and plant.gross_head > 500[m]", value: 900 MPa}
          - {value: 700 MPa}
        source: {basis: customary}
      highest_usual_stress:
        title: Allowable stress of the strongest usual plate
        symbol: σ_u
        unit: MPa
        formula: 0.47 * highest_usual_yield
        source: {basis: customary, note: "Such plate breaks at about 1.13 times its yield strength, and 2.4 covers that."}
      max_yield_ratio:
        title: Maximum ratio of allowable stress to yield strength
        symbol: r_y
        formula: 2 / 3
        source: {basis: customary}
      tensile_factor:
        title: Minimum ratio of tensile strength to allowable stress
        symbol: F_u
        value: 2.4
        source: {basis: customary}
      poisson_ratio:
        title: Poisson's ratio of the pipe wall
        symbol: ν
        value: 0.3
        source: {basis: customary, note: That of steel. A plastic's is higher and would add strength.}
      collapse_factor:
        title: Factor of safety against collapse
        symbol: F_c
        value: 2
        source: {basis: customary, note: It allows for a shell that is not quite round.}
      full_vacuum:
        title: Full vacuum
        symbol: p_0
        unit: kPa
        value: 101.325 kPa
        source: {basis: customary}
      vent_air_density:
        title: Density of the air in the vent
        symbol: ρ_a
        unit: kg/m3
        value: 1.2 kg/m3
        source: {basis: customary}
      vent_coefficient:
        title: Discharge coefficient of the air vent
        symbol: C_v
        value: 0.5
        source: {basis: customary}
      outside_water_factor:
        title: Factor of safety against buckling under groundwater
        symbol: F_g
        value: 1.5
        source: {basis: customary}
      liner_gap:
        title: Gap between a liner and its concrete, as a share of the radius
        symbol: k_g
        value: 0.0004
        source: {basis: customary}

    quantities: &conduit
      usual_tensile_strength:
        title: Tensile strength of the usual pressure-vessel plate of that yield strength
        symbol: f_u,0
        unit: MPa
        note: Zero for a yield strength outside the usual grades.
        cases:
          - when: 235[MPa] <= grade_yield_strength <= 690[MPa]
            table:
              over: grade_yield_strength
              between: linear
              rows: [[235 MPa, 360 MPa], [275 MPa, 410 MPa], [355 MPa, 490 MPa], [460 MPa, 570 MPa], [690 MPa, 770 MPa]]
          - {value: 0 MPa}
        source: {basis: customary}
      vented_vacuum:
        title: Vacuum at which the vent admits air at the full discharge
        symbol: p_v,0
        unit: kPa
        cases:
          - {when: "working_vent == 0[m]", formula: full_vacuum}
          - formula: >-
              Min(full_vacuum, vent_air_density / 2 * (4 * discharge / (vent_coefficient * pi * working_vent^2))^2)
        source: {basis: customary}

  penstocks:
    parameters: *limits
    quantities: *conduit
