# The powerhouse: its kind, its levels, and what only describes it.
hydrospec: 1
position: 11500

components:
  powerhouse:
    title: Powerhouse
    note: The powerhouse must keep the river out in a flood, and have room for its units.
    single: true
    position: 115

    inputs:
      kind:
        title: Type of powerhouse
        former_titles: [Kind of powerhouse]
        choices: [surface, semi_underground, underground]
        salient: true
        descriptive: true
      axis_level:
        title: Level of the machine axis, for all the units
        symbol: z_a
        unit: m
        is_level: true
        design: true
        note: A unit may give its own `elevation`.
        usual:
          from: plant.tailwater_level - 120[m]
          to: plant.tailwater_level + 25[m]
          given_only: true
          source: {basis: customary}
      floor_level:
        title: Level of the machine hall floor
        symbol: z_f
        unit: m
        is_level: true
        design: true
        usual:
          from: plant.tailwater_level - Piecewise((100[m], may_lie_deep), (15[m], True))
          to: plant.tailwater_level + 40[m]
          given_only: true
          source: {basis: customary}
      height:
        title: Height of the powerhouse
        symbol: H_ph
        unit: m
        above: 0
        descriptive: true
        usual:
          from: 0.3 * size_scale
          to: 3 * size_scale
          given_only: true
          source: {basis: customary}
      crane_capacity:
        title: Capacity of the crane
        symbol: m_cr
        unit: t
        above: 0
        descriptive: true
        usual: {from: 0.5 t, to: 2600 t, given_only: true, source: {basis: customary}}
      crane: {title: Type of crane, type: text}
      construction: {title: Construction or rock support, type: text}
      transformer_hall: {title: Transformer hall or cavern, type: text}
      switchyard: {title: Switchyard, type: text}

    quantities:
      may_lie_deep:
        internal: true
        title: It may lie well below the ground
        formula: not given(kind) or kind != "surface"
      size_scale:
        internal: true
        title: Side of a powerhouse, roughly, for the plant's capacity
        unit: m
        formula: 2.5[m] + 6[m] * (plant.installed_capacity / 1[MW])^0.25
        source: {basis: customary}
