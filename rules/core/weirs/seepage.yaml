# Seepage under a weir that stands on soil.
hydrospec: 1
position: 3055

sources:
  lane:
    title: Weighted creep method for weirs on earth foundations
    author: E. W. Lane
    short: Lane 1935
    year: 1935
    note: The title is a description. The paper itself was not seen.
  creep_lecture:
    title: Lane's Weighted Creep Theory for Seepage Flow, lecture notes
    short: Creep theory notes
    url: https://scribd.com/document/632718297/Lecture-3

components:
  weirs:
    inputs:
      foundation:
        title: Foundation material
        former_titles: [Ground under the weir]
        choices: [rock, boulders, gravel, coarse_sand, fine_sand, silt, clay]
        fact: site
        declares: {rock: "The foundation is rock, so seepage through it is not checked"}
      floor_length:
        title: Length of the watertight floor along the river
        symbol: L_h
        unit: m
        above: 0
        design: true
        note: The base of the weir, with any apron or blanket that is joined to it.
        usual: {from: seepage_head, to: 25 * seepage_head, source: {basis: customary}}
      cutoff_depth:
        title: Total depth of the cut-offs below the floor
        former_titles: ["Depths of all the cut-offs below the floor, added together"]
        symbol: d_c
        unit: m
        at_least: 0
        design: true
        note: Give 0 m if there are none.
        usual: {from: 0 m, to: "10[m] + 4 * seepage_head", source: {basis: customary}}

    parameters:
      creep_ratio:
        title: Safe length of creep for each metre of head
        symbol: C_L
        by: foundation
        value: {boulders: 3, gravel: 3.5, coarse_sand: 5, fine_sand: 7, silt: 8.5, clay: 3}
        valid: foundation != "rock"
        source: {ref: lane, basis: reported, via: creep_lecture, note: The upper end of each range.}

    quantities:
      seepage_head:
        title: Head across the weir, with the pond full and the toe dry
        symbol: H_u
        unit: m
        formula: pond_level - bed_level
      creep_length:
        title: Weighted length of creep
        symbol: L_w
        unit: m
        formula: floor_length / 3 + 2 * cutoff_depth
        source: {ref: lane, basis: reported, via: creep_lecture}

    rules:
      weir.seepage:
        title: The path of seepage under the weir is long enough
        finding: The seepage path under the weir is too short
        level: recommendation
        when: kind != "trench" and dam_type in ("gravity", "boulder") and foundation != "rock"
        check: creep_length >= creep_ratio * seepage_head
        why: Along a short path the water carries the soil away, and a pipe opens under the weir.
        advice: Deepen the cut-offs or lengthen the floor, or show by a flow net that the exit gradient is safe.
        tags: [stability, safety]
        source: {ref: lane, basis: reported, via: creep_lecture}
        examples:
          - given: &floor
              {kind: overflow, crest_level: 104 m, bed_level: 100 m, foundation: gravel, floor_length: 24 m,
               cutoff_depth: 3.05 m}
            expect: pass
            values: {creep_length: 14.1 m}
          - {given: {<<: *floor, cutoff_depth: 2.95 m}, expect: advisory}
          - {given: {<<: *floor, foundation: silt, creep_length: 34.1 m}, expect: pass}
          - {given: {<<: *floor, foundation: silt, creep_length: 33.9 m}, expect: advisory}
          - {given: {<<: *floor, foundation: fine_sand, creep_length: 28.1 m}, expect: pass}
          - {given: {<<: *floor, foundation: fine_sand, creep_length: 27.9 m}, expect: advisory}
          - {given: {<<: *floor, foundation: coarse_sand, creep_length: 20.1 m}, expect: pass}
          - {given: {<<: *floor, foundation: coarse_sand, creep_length: 19.9 m}, expect: advisory}
          - {given: {<<: *floor, foundation: boulders, creep_length: 12.1 m}, expect: pass}
          - {given: {<<: *floor, foundation: boulders, creep_length: 11.9 m}, expect: advisory}
          - {given: {<<: *floor, foundation: clay, creep_length: 12.1 m}, expect: pass}
          - {given: {<<: *floor, foundation: clay, creep_length: 11.9 m}, expect: advisory}

  weirs.sections:
    parameters:
      soil_cohesion:
        title: Most cohesion that a soil gives
        symbol: c_max
        unit: kPa
        cases:
          - {when: foundation == "clay", value: 200 kPa}
          - {value: 20 kPa}
        source: {basis: customary}

    rules:
      weir.soil-cohesion:
        title: The cohesion is possible for the ground
        finding: The cohesion is too high for the ground
        level: requirement
        when: given(cohesion) and given(parent.foundation) and foundation != "rock"
        check: cohesion <= soil_cohesion
        why: Concrete bonds to rock, but not to sand or gravel. The bond of rock makes any low weir seem safe from sliding.
        advice: Leave the cohesion out, and widen the section if it then slides.
        tags: [consistency, stability]
        source: {basis: customary}
        examples:
          - {given: {parent.foundation: gravel, cohesion: 19.5 kPa}, expect: pass}
          - {given: {parent.foundation: gravel, cohesion: 20.5 kPa}, expect: fail}
          - {given: {parent.foundation: clay, cohesion: 195 kPa}, expect: pass}
          - {given: {parent.foundation: clay, cohesion: 205 kPa}, expect: fail}
