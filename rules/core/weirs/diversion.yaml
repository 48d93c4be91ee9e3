# Passing the river round the site while the weir is built.
hydrospec: 1
position: 3060

components:
  weirs.diversions:
    title: Construction diversion
    optional: true
    note: One stage of the works that pass the river during construction. Only a diversion through tunnels is sized.

    inputs:
      flood:
        title: Design flood of the diversion
        former_titles: [Flood for which the diversion is designed]
        symbol: Q_div
        unit: m3/s
        above: 0
        salient: true
        fact: site
        usual: {from: 0.01 * design_flood, to: design_flood, source: {basis: customary}}
      return_period:
        title: Return period of the diversion flood, in years
        former_titles: ["Return period of that flood, in years"]
        symbol: T
        at_least: 1
        note: Among the floods of the season in which the diversion is used.
        usual: {from: 2, to: 200, source: {basis: customary}}
      number:
        title: Number of diversion tunnels
        symbol: n
        type: integer
        at_least: 1
        default: 1
        usual: {from: 1, to: 6, source: {basis: customary}}
      diameter:
        title: Diameter or width of each tunnel
        symbol: D
        unit: m
        above: 0
        design: true
        usual: {from: 1 m, to: 18 m, source: {basis: customary}}
      shape:
        title: Section of the tunnels
        choices: [circular, horseshoe, d_shaped]
        default: {value: circular}
        usual: {choices: [circular, horseshoe, d_shaped], source: {basis: customary}}
      cofferdam_height:
        title: Height of the upstream cofferdam above the floor of the inlet
        symbol: H_c
        unit: m
        above: 0
        design: true
        usual: {from: 1 m, to: 90 m, source: {basis: customary}}
      length:
        title: Length of each tunnel or channel
        unit: m
        above: 0
        descriptive: true
        usual: {from: 10 m, to: 4 km, given_only: true, source: {basis: customary}}
      bed_slope:
        title: Bed slope
        notation: gradient
        at_least: 0
        at_most: 1
        descriptive: true
        usual: {from: 0, to: 0.1, given_only: true, source: {basis: customary}}
      description: {title: Description, type: text}
      cofferdam_type: {title: Type of cofferdam, type: text}

    parameters:
      min_return_period:
        title: Usual minimum return period, in years
        symbol: T_min
        value: 5
        source: {basis: customary}
      max_velocity:
        title: Highest usual velocity in a diversion tunnel
        symbol: V_max
        unit: m/s
        value: 20 m/s
        source: {basis: customary, note: For a concrete lining.}
      area_factor:
        title: Area of the section over the square of its width
        symbol: k_A
        by: shape
        value: {circular: 0.785, horseshoe: 0.829, d_shaped: 0.893}
        source: {basis: customary}

    quantities:
      velocity:
        title: Velocity in the full tunnels
        symbol: V
        unit: m/s
        formula: flood / (number * area_factor * diameter^2)
      least_depth:
        title: Minimum depth of the flood at the inlet
        symbol: H_in
        unit: m
        note: With no loss at the inlet, and a tunnel steep enough to carry the flow away. The true depth is greater.
        cases:
          - {when: velocity^2 > g * diameter, formula: diameter + velocity^2 / (2 * g)}
          - {formula: 1.5 * (velocity^2 * diameter^2 / g)^(1/3)}
        source: {basis: customary, note: "Critical flow in a rectangle of the same height and area, until it fills."}

    rules:
      weir.diversion-flood:
        title: Return period of the diversion flood
        finding: "The diversion flood has too short a return period: {return_period} years against {min_return_period} years"
        level: recommendation
        check: return_period >= min_return_period
        why: Over two seasons, a 5-year flood has one chance in three of drowning the works. A smaller one has more.
        advice: Design for a rarer flood, or show that the works can be flooded without harm.
        tags: [flood]
        source: {basis: customary}
        examples:
          - {given: {return_period: 5}, expect: pass}
          - {given: {return_period: 4.9}, expect: advisory}

      weir.diversion-velocity:
        title: Velocity in the diversion tunnels
        finding: The velocity in the diversion tunnels is too high
        level: recommendation
        when: given(diameter)
        check: velocity <= max_velocity
        why: Faster water, with the river's gravel in it, destroys the lining, and needs a very high cofferdam.
        advice: Enlarge the tunnels, or add one.
        tags: [flood, velocity]
        source: {basis: customary}
        examples:
          - {given: {flood: 780 m3/s, number: 2, diameter: 5 m}, expect: pass, values: {velocity: 19.87 m/s}}
          - {given: {flood: 420 m3/s, shape: horseshoe, diameter: 5 m}, expect: advisory, values: {velocity: 20.27 m/s}}
          - {given: {flood: 440 m3/s, shape: d_shaped, diameter: 5 m}, expect: pass, values: {velocity: 19.71 m/s}}

      weir.cofferdam:
        title: Height of the cofferdam
        finding: The cofferdam is too low for the diversion tunnels
        level: requirement
        when: given(cofferdam_height) and given(diameter)
        check: cofferdam_height >= least_depth
        why: The river rises until it can drive the flood into the tunnels. Friction and freeboard need more height still.
        advice: Raise the cofferdam or enlarge the tunnels.
        tags: [consistency, flood]
        source: {basis: customary}
        examples:
          - given: &coffer {flood: 196.25 m3/s, number: 1, diameter: 5 m, cofferdam_height: 10.2 m}
            expect: pass
            values: {least_depth: 10.10 m}
          - {given: {<<: *coffer, cofferdam_height: 10 m}, expect: fail}
          - {given: {<<: *coffer, flood: 39.25 m3/s}, expect: pass, values: {least_depth: 3.25 m}}
