# A weir that is high enough, or holds enough water, to be a dam: its class and its design flood.
hydrospec: 1
position: 3040

sources:
  dam_inspection:
    title: 33 CFR 222.6, Appendix D, Recommended Guidelines for Safety Inspection of Dams
    author: U.S. Army Corps of Engineers
    short: 33 CFR 222.6 App. D
    note: Screening criteria for existing dams in the United States. A national code governs where there is one.

components:
  weirs:
    inputs:
      bed_level:
        title: Level of the river bed at the downstream toe
        symbol: z_0
        unit: m
        is_level: true
        default:
          cases:
            - {when: given(crest_height), formula: crest_level - crest_height}
            - {when: kind == "trench" and count(sections) == 0, formula: "Min(crest_level, flood_tailwater_level)"}
            - {formula: "Min(min(sections.base_level), flood_tailwater_level)"}
        fact: site
        usual:
          from:
            cases:
              - {when: given(crest_height), formula: crest_level - crest_height - height_tolerance}
              - {when: count(sections) > 0, formula: "Min(min(sections.base_level), flood_tailwater_level)"}
              - {formula: "crest_level - 300[m]"}
          to:
            cases:
              - {when: given(crest_height), formula: crest_level - crest_height + height_tolerance}
              - {when: given(flood_tailwater_level), formula: "Min(crest_level, flood_tailwater_level)"}
              - {when: given(structure_height), formula: "Min(crest_level, held_level - structure_height / 2)"}
              - {formula: crest_level}
          source: {basis: customary}
      storage:
        title: Storage at the highest water level
        former_titles: [Water held behind the weir at its highest level]
        symbol: V
        unit: m3
        at_least: 0
        salient: true
        fact: site
        usual:
          from:
            cases:
              - {when: known(least_pond), formula: least_pond}
              - {value: 0 m3}
          to:
            cases:
              - {when: given(plant.pondage) and plant.operation == "storage", formula: 30 * plant.pondage}
              - {value: 200000000000 m3}
          source: {basis: customary}
      hazard:
        title: Hazard downstream if the dam fails
        choices: [low, significant, high]
        note: Low where no home is in the way, significant where a few are, and high where more are. Only for a dam.
        fact: site
        usual: {choices: [low, significant, high], source: {basis: customary}}
      probable_maximum_flood:
        title: Probable maximum flood
        symbol: Q_PMF
        unit: m3/s
        above: 0
        note: Needed only for a dam whose size and hazard call for it.
        fact: site
        usual: {from: 0.9 * inflow_flood, to: 10 * inflow_flood, source: {basis: customary}}

    parameters:
      height_class:
        title: Size class by height (0 none, 1 small, 2 intermediate, 3 large)
        symbol: c_H
        cases:
          - {when: "dam_height >= 100[ft]", value: 3}
          - {when: "dam_height >= 40[ft]", value: 2}
          - {when: "dam_height >= 25[ft]", value: 1}
          - {value: 0}
        source: {ref: dam_inspection, clause: "2.1.1", basis: read}
      storage_class:
        title: Size class by storage (0 none, 1 small, 2 intermediate, 3 large)
        symbol: c_V
        note: The limits are 50, 1000 and 50 000 acre-feet.
        cases:
          - {when: "storage >= 61674000[m3]", value: 3}
          - {when: "storage >= 1233500[m3]", value: 2}
          - {when: "storage >= 61674[m3]", value: 1}
          - {value: 0}
        source: {ref: dam_inspection, clause: "2.1.1", basis: read}
      hazard_class:
        title: Hazard class (0 low, 1 significant, 2 high)
        symbol: c_z
        by: hazard
        value: {low: 0, significant: 1, high: 2}
        source: {ref: dam_inspection, clause: "2.1.2", basis: read}
      height_flood:
        title: Share of the probable maximum flood that the height and hazard call for
        symbol: Q_H
        unit: m3/s
        cases:
          - {when: height_class + hazard_class >= 4, formula: probable_maximum_flood}
          - {when: height_class + hazard_class == 3, formula: 0.5 * probable_maximum_flood}
          - {value: 0 m3/s}
        source: &table
          ref: dam_inspection
          clause: "3.5.1"
          basis: read
          note: The lower end of each range in Table 3. Below half the PMF, the 100-year flood of the hydrology governs.
      storage_flood:
        title: Share of the probable maximum flood that the storage and hazard call for
        symbol: Q_V
        unit: m3/s
        cases:
          - {when: storage_class == 0, value: 0 m3/s}
          - {when: storage_class + hazard_class >= 4, formula: probable_maximum_flood}
          - {when: storage_class + hazard_class == 3, formula: 0.5 * probable_maximum_flood}
          - {value: 0 m3/s}
        source: *table
      max_sill_height:
        title: Height up to which a barrier is no dam, whatever it holds
        symbol: H_0
        unit: m
        value: 6 ft
        source: {ref: dam_inspection, clause: "222.6(h)(1)", basis: read, note: In the section itself.}
      min_maximum_flood_ratio:
        title: Minimum ratio of the probable maximum flood to the 100-year flood
        symbol: k_PMF
        value: 1.3
        source: {basis: customary, note: It is usually 2 or more.}

    quantities:
      dam_height:
        title: Height from the river bed to the highest water level
        symbol: H_d
        unit: m
        note: A flood over a trench is not held back, and is not counted.
        cases:
          - when: given(structure_height) and not (states_bed and known(flood_level))
            formula: >-
              Max(structure_height, Piecewise((held_level - flood_tailwater_level, given(flood_tailwater_level)), (0[m], True)))
          - {when: kind == "trench", formula: pond_level - bed_level}
          - {formula: "Max(flood_level, pond_level) - bed_level"}
        source: {ref: dam_inspection, clause: "2.1.1", basis: read}
      held_level:
        title: Level of the pond, or of the crest if that is not known
        symbol: z_held
        unit: m
        is_level: true
        cases:
          - {when: known(pond_level), formula: pond_level}
          - {formula: crest_level}
      certain_height:
        title: Height of the dam, as far as the given levels show it
        symbol: H_d,min
        unit: m
        cases:
          - {when: known(dam_height), formula: dam_height}
          - {when: not known(held_level), value: 0 m}
          - {when: known(bed_level), formula: held_level - bed_level}
          - {when: count(sections) > 0, formula: held_level - min(sections.base_level)}
          - {when: given(flood_tailwater_level), formula: held_level - flood_tailwater_level}
          - {value: 0 m}
      least_pond:
        internal: true
        title: Minimum water that it usually holds
        unit: m3
        note: The plant's live storage, or else the wedge behind a weir in a steep, narrow stream.
        cases:
          - {when: given(plant.pondage) and plant.operation == "storage" and count(weirs) == 1, formula: plant.pondage}
          - {formula: crest_length * (held_level - bed_level)^2}
      is_high_dam:
        title: Is a dam of intermediate or large size by its height
        formula: certain_height >= 40[ft]
        source: {ref: dam_inspection, clause: "2.1.1", basis: read}

    rules:
      weir.dam-flood:
        title: Design flood of a dam, by its height and hazard
        finding: "The design flood is too small for the dam's height and hazard: {inflow_flood} against {height_flood}"
        level: requirement
        when: height_class > 0
        check: inflow_flood >= (1 - discharge_allowance) * height_flood
        why: A high dam that is overtopped can destroy the valley below, so it must pass a far rarer flood than a weir.
        advice: Give the hazard and the probable maximum flood, and design the spillway for the flood of that class.
        tags: [flood, safety, dam]
        source: *table
        examples:
          - {given: {dam_height: 7.5 m}, expect: not_applicable}
          - given: {structure_height: 100 m, hazard: high, design_flood: 900 m3/s, probable_maximum_flood: 1000 m3/s}
            expect: fail
          - {given: {dam_height: 7.7 m, hazard: significant, design_flood: 300 m3/s}, expect: pass}
          - given: &small {dam_height: 12 m, hazard: high, design_flood: 495 m3/s, probable_maximum_flood: 1000 m3/s}
            expect: pass
            values: {height_class: 1.00, hazard_class: 2.00, height_flood: 500 m3/s}
          - {given: {<<: *small, dam_height: 12.4 m}, expect: fail, values: {height_class: 2.00}}
          - {given: {<<: *small, dam_height: 30 m, hazard: significant}, expect: pass, values: {hazard_class: 1.00}}
          - {given: {<<: *small, dam_height: 31 m, hazard: significant}, expect: fail, values: {height_class: 3.00}}
          - {given: {<<: *small, dam_height: 60 m, hazard: low, design_flood: 485 m3/s}, expect: fail}

      weir.reservoir-flood:
        title: Design flood of a dam, by its storage and hazard
        finding: "The design flood is too small for the dam's storage and hazard: {inflow_flood} against {storage_flood}"
        level: requirement
        when: dam_height > max_sill_height
        check: inflow_flood >= (1 - discharge_allowance) * storage_flood
        why: A low barrier that holds much water is as dangerous as a high one.
        advice: Give the storage and the hazard, and design the spillway for the flood of that class.
        tags: [flood, safety, dam]
        source: *table
        examples:
          - {given: {dam_height: 1.8 m}, expect: not_applicable}
          - {given: {dam_height: 1.86 m, storage: 60000 m3, design_flood: 300 m3/s}, expect: pass}
          - given: &pond
              {dam_height: 5 m, storage: 63000 m3, hazard: high, design_flood: 495 m3/s,
               probable_maximum_flood: 1000 m3/s}
            expect: pass
            values: {storage_class: 1.00, storage_flood: 500 m3/s}
          - {given: {<<: *pond, storage: 1210000 m3}, expect: pass}
          - {given: {<<: *pond, storage: 1260000 m3}, expect: fail, values: {storage_class: 2.00}}
          - {given: {<<: *pond, storage: 60000000 m3, hazard: significant}, expect: pass}
          - {given: {<<: *pond, storage: 63000000 m3, hazard: significant}, expect: fail, values: {storage_class: 3.00}}

      weir.maximum-flood:
        title: The probable maximum flood is well above the 100-year flood
        finding: The probable maximum flood is too close to the 100-year flood
        level: requirement
        when: given(probable_maximum_flood) and count(hydrology) > 0
        check: >-
          probable_maximum_flood
          >= min_maximum_flood_ratio * hydrology.flood_estimate * Min(inflow_flood / hydrology.design_flood, 1)
        why: A dam that takes a common flood for the probable maximum is designed as a weir.
        advice: Derive it from the probable maximum precipitation.
        tags: [consistency, flood, dam]
        source: {basis: customary}
        examples:
          - given: &river {probable_maximum_flood: 400 m3/s, hydrology.flood_estimate: 300 m3/s,
                           hydrology.design_flood: 400 m3/s}
            expect: pass
          - {given: {<<: *river, probable_maximum_flood: 380 m3/s}, expect: fail}
          - {given: {<<: *river, design_flood: 800 m3/s}, expect: pass}

      weir.bed-level:
        title: The river bed lies between the foundation and the flood tailwater
        finding: The river bed does not lie between the foundation and the flood tailwater.
        level: requirement
        when: given(bed_level) or given(crest_height) or (count(sections) > 0 and height_class > 0)
        check: bed_level <= flood_tailwater_level and (count(sections) == 0 or min(sections.base_level) <= bed_level)
        why: Too high a bed understates the dam, and a section that stops above the bed is not its deepest.
        advice: Give the section at the deepest part of the river, and take the levels at its toe.
        tags: [consistency, stability, dam]
        source: {basis: customary}
        examples:
          - {given: {bed_level: 100 m, flood_tailwater_level: 103 m, sections.base_level: [98 m]}, expect: pass}
          - {given: {bed_level: 100 m, flood_tailwater_level: 103 m, sections.base_level: [101 m]}, expect: fail}
          - {given: {bed_level: 104 m, flood_tailwater_level: 103 m}, expect: fail}
          - {given: {dam_height: 8 m, flood_tailwater_level: 97 m, sections.base_level: [98 m]}, expect: fail}
