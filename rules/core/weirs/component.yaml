# The weir: its kind, crest and abutments.
hydrospec: 1
position: 3000

components:
  weirs:
    title: Weir
    position: 30
    note: The weir, barrage or dam across the river, with its spillway. It must pass the design flood.

    inputs:
      kind:
        title: Type of weir
        former_titles: [Kind of weir]
        choices: [overflow, gated, trench]
        note: A fixed crest, a gated barrage, or a trench in the river bed. For a dam, the kind of its spillway.
        salient: true
      crest_length:
        title: Length across the river
        symbol: L
        unit: m
        above: 0
        design: true
        salient: true
        note: The clear length, without piers. For a barrage, that of its gates together.
        usual:
          from:
            cases:
              - {when: known(size_scale), formula: 0.8 * size_scale}
              - {value: 1 m}
          to:
            cases:
              - {when: known(size_scale), formula: 40 * size_scale}
              - {value: 2000 m}
          source: {basis: customary}
      crest_level:
        title: Level of the crest
        symbol: z_c
        unit: m
        is_level: true
        salient: true
        note: For a barrage, the sill of the gates.
        usual:
          from:
            cases:
              - {when: given(plant.headwater_level), formula: "plant.headwater_level - 60[m]"}
              - {value: -450 m}
          to:
            cases:
              - {when: given(plant.headwater_level) and count(weirs) == 1, formula: "plant.headwater_level + 100[m]"}
              - {value: 5500 m}
          given_only: true
          source: {basis: customary}
      abutment_level:
        title: Level of the top of the abutments
        symbol: z_a
        unit: m
        is_level: true
        design: true
        note: The lowest top of any wall or bank that must not be overtopped. For a dam, its top.
        usual:
          from: held_level + 0.5[m]
          to:
            cases:
              - {when: known(size_scale), formula: "held_level + 6[m] + 1.6 * size_scale"}
              - {formula: "held_level + 40[m]"}
          source: {basis: customary}
      pond_level:
        title: Highest pond level
        former_titles: [Highest level at which the pond is held]
        symbol: z_p
        unit: m
        is_level: true
        note: Behind gates or flashboards, their top.
        default:
          cases:
            - {when: kind == "gated", formula: "Max(plant.headwater_level, crest_level)"}
            - {formula: crest_level}
        usual: {from: crest_level, to: "crest_level + 60[m]", given_only: true, source: {basis: customary}}
      parallel:
        title: Stands beside another weir, or on a side stream
        type: boolean
        note: Needed only where the weir takes less than the river's design flood or the plant's design discharge.

    quantities:
      size_scale:
        internal: true
        title: Length by which its usual sizes grow with the flood
        unit: m
        formula: (design_flood^2 / g)^0.2
        note: The depth at which a square channel would carry that flow critically.
