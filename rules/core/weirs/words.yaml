hydrospec: 1
position: 99000

components:
  weirs:
    words:
      id: diversion
      side_by_side: parallel
      headings: [diversion weir, weir, barrage, diversion barrage, diversion structure, overflow weir, intake weir,
        headworks weir]
      labels:
        kind: [type, diversion type]
        crest_shape: [type, crest shape]
        dam_type: [type, diversion type]
        description: [type, diversion type]
        crest_length: [crest length, length, overflow length, top length, weir span]
        crest_level: [crest level]
        abutment_level: [abutment level, top of barrage, top level of barrage]
        crest_height: [height]
        top_width: [top width, crest width]
        flood_level: [high flood level, flood level, flood water level, maximum water level]
        bed_level: [river bed level, mean river bed level]
        min_operating_level: [minimum operating level]
        reservoir_area: [reservoir area]
        storage: [gross storage]
        basin_length: [stilling basin length]
        basin_level: [stilling basin level]
      reading:
        kind: {never: [gate]}
        crest_length: {also: [overflow]}
        crest_level: {also: [overflow]}
        crest_height: {also: [above, river, bed, natural], never: [foundation]}
        flood_level: {alone: [high flood level at headworks], also: [design, "#", year, discharge, headworks]}
        min_operating_level: {alone: [minimum operating level]}
        storage: {alone: [gross storage], also: [capacity, volume, reservoir]}
        reservoir_area: {alone: [reservoir area], also: [surface, fullsupply, level]}
        probable_maximum_flood: {alone: [probable maximum flood, PMF], also: [discharge, maximum, flood, peak]}
      parts:
        dam:
          id: diversion
          headings: [dam, main dam, diversion dam]
          labels:
            overall_length: [length, crest length, top length]
            abutment_level: [crest level, top level, top of dam]
            structure_height: [height, maximum height, height above foundation, height above deepest foundation,
              maximum height above foundation level, maximum height above deepest foundation level,
              height above deepest foundation level]
            body_volume: [volume, fill volume]
          only: [dam_type, description, top_width, bed_level, flood_level, min_operating_level, storage, reservoir_area,
            probable_maximum_flood]
        spillway:
          id: diversion
          headings: [spillway, main spillway, overflow section, overflow portion]
          after: [weirs, intakes]
          labels:
            spillway_type: [type]
            crest_length: [crest length, overflow length]
            crest_level: [crest level, ogee level, sill level]
          only: [kind, crest_shape, flood_level]
      choices:
        kind:
          overflow: [free overflow, ungated, ungated overflow, uncontrolled, fixed, fixed crest, free flow,
            overflow type]
          gated: [barrage, gated barrage, gate-controlled]
          trench: [Tyrolean, Tyrolese, Tyrol, bottom intake, bottom rack, drop intake, trench type]
        crest_shape:
          broad: [broad-crested]
          sharp: [sharp-crested, thin plate]
          rounded: [round-crested, round]
          ogee: [ogee-shaped, ogee-crested, ogee profile, Creager, WES]
        hazard:
          significant: [medium, moderate]
  weirs.gates:
    words:
      count: number
      labels:
        number: [number, number of gates, number of bays, number of openings]
        width: [width]
        height: [height]
        sill_level: [sill level, crest level, invert level]
        description: [type]
      reading:
        width: {also: [gate, bay, opening]}
        height: {also: [gate, bay, opening]}
      parts:
        spillway: {headings: [spillway gates, spillway gate, spillway bay, crest gate, barrage gate, barrage bay]}
        gates: {id: spillway, headings: [gate, radial gate], after: [weirs]}
        undersluice: {headings: [undersluice, undersluice gate, undersluice opening, undersluice bay]}
  weirs.diversions:
    words:
      count: number
      labels:
        number: [number]
        diameter: [diameter, width]
        shape: [type, shape]
        length: [length]
        bed_slope: [slope, bed slope]
        flood: [design flood, diversion flood, construction flood, design discharge, design capacity]
      reading:
        flood: {also: ["#", year, return period, discharge, flood, dry, season, monsoon]}
      parts:
        tunnel: {id: main, headings: [diversion tunnel, river diversion tunnel]}
        works:
          id: main
          headings: [river diversion, diversion during construction, construction diversion]
          only: [flood, cofferdam_type]
