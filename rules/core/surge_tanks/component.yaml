# A surge tank: its kind and size.
hydrospec: 1
position: 9000

components:
  surge_tanks:
    title: Surge tank
    position: 90
    note: >-
      A surge tank at the lower end of a pressure tunnel takes the tunnel's flow when the turbines shut, and feeds
      them while the tunnel's water gathers speed. Surges are distances from the reservoir level.
      On a tailrace, the tailwater is the reservoir.
    joins: {network: waterway, stage: 65, next_to: tunnel, ahead: given(tunnel) and tunnel.tailrace, at_joint: true}

    inputs:
      tunnel:
        title: Tunnel that feeds the surge tank
        refers_to: tunnels
        note: >-
          The last reach before the tank, or the first after it in a tailrace. Without it, the tank follows the
          tunnels.
      kind:
        title: Type of surge tank
        former_titles: [Kind of surge tank]
        choices: [simple, orifice, differential]
        salient: true
        usual: {choices: [simple, orifice], source: {basis: customary, note: Few differential tanks are built today.}}
      diameter:
        title: Inside diameter of the surge tank
        symbol: D_s
        unit: m
        above: 0
        design: true
        usual:
          from: 0.5 * sqrt(tunnel_area)
          to: "8[m] + 7 * sqrt(tunnel_area)"
          given_only: true
          source: {basis: customary}
      area:
        title: Water surface area of the surge tank
        symbol: A_s
        unit: m2
        above: 0
        design: true
        salient: true
        note: Give this or the diameter. It includes any riser, and is taken as the same at all levels.
        default: pi * diameter^2 / 4
        usual: {from: 0.2 * tunnel_area, to: "150[m2] + 70 * tunnel_area", given_only: true, source: {basis: customary}}

    parameters:
      area_tolerance:
        title: Allowance for rounding between area and diameter
        symbol: ε
        unit: "%"
        value: 2 %
        source: {basis: customary}

    rules:
      surge-tank.area-agrees:
        title: The surge tank's area agrees with its diameter
        finding: "The surge tank's area does not agree with its diameter: {area} against {pi * diameter^2 / 4}"
        level: requirement
        when: given(area) and given(diameter)
        check: Abs(area - pi * diameter^2 / 4) <= area_tolerance * area
        why: The surges are computed from the area, so an area larger than the shaft understates them.
        advice: Give only one of the two.
        source: {basis: customary}
        tags: [consistency]
        examples:
          - {given: {area: 80.1 m2, diameter: 10 m}, expect: pass}
          - {given: {area: 80.19 m2, diameter: 10 m}, expect: fail}
