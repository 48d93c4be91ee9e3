# The powerhouse against the river in flood.
hydrospec: 1
position: 11510

components:
  powerhouse:
    inputs:
      flood_level:
        title: Level of the river at the powerhouse in its design flood
        symbol: Z_fl
        unit: m
        is_level: true
        fact: site
        note: The units may have stopped by then, so it may lie above the highest tailwater at which they run.
        usual:
          from: plant.tailwater_level - 10[m]
          to: plant.tailwater_level + 35[m]
          source: {basis: customary, note: The river may lie below a tailrace that ends at a sill.}
      design_flood:
        title: Design flood of the river at the powerhouse
        symbol: Q_fl
        unit: m3/s
        above: 0
        descriptive: true
        fact: site
      protection_level:
        title: Flood protection level
        former_titles: [Level up to which flood water is kept out]
        symbol: z_p
        unit: m
        is_level: true
        design: true
        default: floor_level
        note: The lowest door sill, top of a flood wall, or portal of an access tunnel. Without one, the floor.
        usual:
          from:
            cases:
              - {when: given(floor_level), formula: floor_level}
              - {formula: plant.tailwater_level}
          to:
            cases:
              - {when: given(floor_level), formula: floor_level + greatest_entrance_rise}
              - {formula: plant.tailwater_level + greatest_entrance_rise}
          source: {basis: customary}

    parameters:
      min_freeboard:
        title: Usual height of the protection above the flood
        symbol: f_min
        unit: m
        value: 0.5 m
        source: {basis: customary}

    quantities:
      greatest_entrance_rise:
        internal: true
        title: Usual maximum height of the entrance above the floor
        unit: m
        formula: Piecewise((400[m], may_lie_deep), (35[m], True))
        source: {basis: customary}
      freeboard:
        title: Height of the protection above the flood
        symbol: f
        unit: m
        formula: protection_level - flood_level
      running_tailwater:
        title: Level that the tailwater is sure to reach while the units run
        symbol: Z_run
        unit: m
        is_level: true
        cases:
          - {when: given(plant.highest_tailwater_level), formula: plant.highest_tailwater_level}
          - {formula: plant.tailwater_level - plant.tailwater_doubt}

    rules:
      powerhouse.flooding:
        title: Flood protection of the powerhouse
        finding: "The powerhouse floods in its design flood: it is protected to {protection_level}, and the flood reaches {flood_level}"
        level: requirement
        check: protection_level >= flood_level
        why: Water in the machine hall ruins the generators and controls, and stops the plant for months.
        advice: Raise the floor, or keep the water out with walls and raised doors and give their level.
        source: {basis: customary}
        tags: [flood, levels]
        examples:
          - {given: {floor_level: 1199.1 m, flood_level: 1199 m}, expect: pass}
          - {given: {floor_level: 1190 m, protection_level: 1198.9 m, flood_level: 1199 m}, expect: fail}

      powerhouse.freeboard:
        title: Freeboard of the powerhouse
        finding: The powerhouse has too little freeboard
        level: recommendation
        when: given(flood_level) and (not known(freeboard) or freeboard >= 0[m])
        check: freeboard >= min_freeboard
        why: A flood level is seldom known to half a metre, and waves and a rising river bed add to it.
        advice: Raise the floor, the door sills or the flood wall.
        source: {basis: customary}
        tags: [flood, levels]
        examples:
          - {given: {protection_level: 100.51 m, flood_level: 100 m}, expect: pass, values: {freeboard: 0.51 m}}
          - {given: {protection_level: 100.49 m, flood_level: 100 m}, expect: advisory}

      powerhouse.above-tailwater:
        title: Protection of the powerhouse from the running tailwater
        finding: "The powerhouse floods while the units run: it is protected to {protection_level}, and the tailwater reaches {running_tailwater}"
        level: requirement
        when: known(plant.tailwater_level) and (given(floor_level) or given(protection_level))
        check: protection_level >= running_tailwater
        why: The tailwater stands against the powerhouse whatever the river does. This also shows an understated flood.
        advice: Give the level of the entrance or flood wall, and take all the levels from one datum.
        source: {basis: customary}
        tags: [flood, levels, consistency]
        examples:
          - {given: {floor_level: 100.1 m, plant.tailwater_level: 100 m}, expect: pass}
          - {given: {protection_level: 99.9 m, plant.tailwater_level: 100 m}, expect: fail}
          - given: {protection_level: 102 m, plant.tailwater_level: 100 m, plant.highest_tailwater_level: 103 m}
            expect: fail
