# A penstock: what it is, and the flow that it carries.
hydrospec: 1
position: 10000

sources:
  steel_penstocks:
    title: "Steel Penstocks, chapter 4: exposed penstocks"
    short: Steel Penstocks
    url: https://id.scribd.com/document/351204236/Steel-Penstocks-4-Exposed-Penstocks-pdf
    note: Read in an extract, which does not name its edition.

components:
  penstocks:
    title: Penstock
    position: 100
    note: >-
      A penstock is one path under pressure from a free water surface to the turbines. Changes of wall or
      diameter, and the branches below a bifurcation, are its segments. It may also continue another conduit,
      or be a headrace pipe that leads to a surge tank or forebay.
    joins:
      network: waterway
      stage: Piecewise((70, not headrace), (44, count(forebays) > 0 and count(surge_tanks) == 0), (58, True))
      in_series: headrace

    inputs:
      material:
        title: Pipe material
        choices: [steel, ductile_iron, grp, pvc, hdpe, concrete, steel_cylinder_concrete, wood_stave]
        salient: true
      headrace:
        title: Is a headrace pipe, which lies before the surge tank or forebay
        type: boolean
        default: false
      upstream:
        title: Structure at the penstock's upper end
        former_titles: [What lies at the penstock's upper end]
        choices: [forebay, surge_tank, reservoir, pressure_conduit]
        note: >-
          The first three are free water surfaces. Below a pressure conduit that the project does not hold, each
          segment's water hammer head and lowest pressure head must come from a transient study.
        default:
          cases:
            - {when: count(waterway.upstream.surge_tanks) > 0, value: surge_tank}
            - {when: count(waterway.upstream.forebays) > 0, value: forebay}
            - when: any(waterway.upstream.closed_conduit) and (given(from) or count(forebays) == 0 or headrace
                or any(waterway.upstream.penstocks.headrace))
              value: pressure_conduit
            - {when: count(waterway.upstream) > 0 and not any(waterway.upstream.closed_conduit), value: reservoir}
            - {when: headrace and count(waterway.upstream) == 0, value: reservoir}
            - {formula: submitted(upstream)}
      discharge:
        title: Penstock discharge
        symbol: Q_p
        unit: m3/s
        above: 0
        default: line_flow
        usual:
          from: 0.03 * plant.design_discharge
          to: 1.3 * plant.design_discharge
          given_only: true
          source: {basis: customary}
      diameter:
        title: Inside diameter of the penstock
        symbol: D
        unit: m
        above: 0
        at_most: 20
        design: true
        salient: true
        note: Of the main pipe. A segment may give its own.
        usual:
          from: "sqrt(4 * discharge / (pi * 8[m/s]))"
          to: "sqrt(4 * discharge / (pi * 0.5[m/s]))"
          source: {basis: customary, note: Velocities of 0.5 to 8 m/s.}
      length:
        title: Penstock length
        symbol: L_p
        unit: m
        above: 0
        salient: true
        note: Along the pipe, from the free surface to the turbine.
        usual: {from: 3 m, to: 12 km, given_only: true, source: {basis: customary}}
      description:
        title: Description of the penstock
        type: text

    parameters:
      rounding_tolerance:
        title: Allowance for rounding between figures that should agree
        symbol: ε
        unit: "%"
        value: 1 %
        source: {basis: customary}

    quantities:
      places_known: {internal: true, title: It is clear which penstocks stand side by side, type: boolean, value: true}
      area:
        title: Flow area of the penstock
        symbol: A
        unit: m2
        formula: pi * diameter^2 / 4
        source: {ref: das, clause: "Chapter III, 2", basis: read}
      turbine_discharge:
        internal: true
        title: Discharge that it brings to the turbines
        unit: m3/s
        formula: Piecewise((0[m3/s], headrace), (discharge, True))
      starts_at_forebay:
        internal: true
        title: Is said to start at a forebay
        formula: given(upstream) and submitted(upstream) == "forebay"
      starts_at_tank:
        internal: true
        title: Is said to start at a surge tank
        formula: given(upstream) and submitted(upstream) == "surge_tank"
      continues_conduit:
        formula: any(waterway.upstream.closed_conduit) and upstream == "pressure_conduit"
      below_unseen_conduit:
        internal: true
        title: Continues a conduit that the project does not hold
        formula: not any(waterway.upstream.closed_conduit) and upstream == "pressure_conduit"

    rules:
      penstock.total-discharge:
        title: The penstocks together carry the design discharge
        finding: "The penstock is sized for less than the design discharge: {discharge} against {line_flow}"
        level: requirement
        check: >-
          discharge >= (1 - rounding_tolerance) * line_flow
          or (is_unlinked and not headrace and count(waterway.downstream.penstocks) == 0
          and sum(penstocks.turbine_discharge) >= (1 - rounding_tolerance) * plant.design_discharge)
        why: Too small a discharge understates the velocity, the head loss and the water hammer.
        advice: List every penstock, each with its share of the plant's design discharge.
        source: {basis: customary}
        tags: [consistency]
        examples:
          - {given: {penstocks.discharge: [6 m3/s, 6 m3/s], plant.design_discharge: 12 m3/s}, expect: pass}
          - {given: {penstocks.discharge: [6 m3/s], plant.design_discharge: 12 m3/s}, expect: fail}
