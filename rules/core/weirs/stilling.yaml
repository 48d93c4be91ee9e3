# The hydraulic jump below the weir, and the basin that must hold it.
hydrospec: 1
position: 3050

components:
  weirs:
    inputs:
      dissipator:
        title: Energy dissipator below the weir
        choices: [stilling_basin, baffled_basin, bucket, riprap, bare_rock]
        note: A `baffled_basin` has blocks and an end sill. `riprap` is an apron of boulders or gabions.
        default:
          cases:
            - {when: given(basin_level) or given(basin_length), value: stilling_basin}
            - {formula: submitted(dissipator)}
        declares:
          bucket: The spillway ends in a bucket. The scour below it is outside this review
          riprap: Stone protects the bed below the weir. Its size and the scour are outside this review
          bare_rock: The flood falls on bare rock. The scour is outside this review
      basin_level:
        title: Level of the floor of the stilling basin
        symbol: z_b
        unit: m
        is_level: true
        design: true
        usual:
          from: flood_tailwater_level - 5[m] - 3 * size_scale
          to: flood_tailwater_level
          source: {basis: customary}
      basin_length:
        title: Length of the stilling basin
        symbol: L_b
        unit: m
        above: 0
        design: true
        usual: {from: 0.5 * size_scale, to: 12 * size_scale, source: {basis: customary}}
      basin_width:
        title: Width of the stilling basin
        symbol: B_b
        unit: m
        above: 0
        design: true
        default: spilling_width
        note: Give it where a chute narrows or widens the flow.
        usual: {from: 0.3 * spilling_width, to: 1.5 * spilling_width, given_only: true, source: {basis: customary}}

    parameters:
      least_tailwater_share:
        title: Minimum tailwater depth in any basin, as a share of the depth after the jump
        symbol: k_t,min
        value: 0.75
        source: {basis: customary, note: Room for baffles and for friction on the spillway.}
      least_jump_ratio:
        title: Minimum length of any basin, as a multiple of the jump's height
        symbol: k_j,min
        value: 2
        source: {basis: customary}
      tailwater_share:
        title: Usual tailwater depth, as a share of the depth after the jump
        symbol: k_tw
        cases:
          - {when: dissipator == "baffled_basin", value: 0.85}
          - {value: 0.95}
        source: {basis: customary, note: "Friction on the spillway, which is not counted, lowers the jump by about 5 %."}
      jump_ratio:
        title: Usual length of the basin, as a multiple of the jump's height
        symbol: k_j
        cases:
          - {when: dissipator == "baffled_basin", value: 2.7}
          - {value: 4.5}
        source: {basis: customary}

    quantities:
      has_basin:
        internal: true
        title: Has a stilling basin
        formula: kind != "trench" and dissipator in ("stilling_basin", "baffled_basin")
      spilling_width:
        title: Width of the crest and gates together
        symbol: B_s
        unit: m
        cases:
          - {when: count(gates) > 0, formula: fixed_length + sum(gates.total_width)}
          - {formula: crest_length}
      unit_discharge:
        title: Flood discharge per metre of basin width
        symbol: q
        unit: m2/s
        formula: design_flood / basin_width
      basin_energy:
        title: Height of the flood level above the floor of the basin
        symbol: E_1
        unit: m
        formula: flood_level - basin_level
      jet_depth:
        title: Depth of the flow before the jump
        symbol: y_1
        unit: m
        formula: >-
          basin_energy / 3
          * (1 + 2 * cos((acos(Max(1 - 27 * unit_discharge^2 / (4 * g * basin_energy^3), -1)) - 2 * pi) / 3))
        valid: basin_energy > 0[m]
        source: {basis: customary, note: "The shallow root of E = y + q²/(2 g y²), with no loss on the spillway."}
      jump_depth:
        title: Depth of the flow after the jump
        symbol: y_2
        unit: m
        formula: jet_depth / 2 * (sqrt(1 + 8 * unit_discharge^2 / (g * jet_depth^3)) - 1)
        source: {basis: customary, note: Bélanger's equation.}
      jump_height:
        title: Height of the jump
        symbol: h_j
        unit: m
        formula: jump_depth - jet_depth
      basin_depth:
        title: Depth of the flood tailwater over the floor of the basin
        symbol: y_t
        unit: m
        formula: flood_tailwater_level - basin_level

    rules:
      weir.stilling-basin:
        title: The stilling basin can hold the jump
        finding: The stilling basin is too shallow or too short to hold the jump
        level: requirement
        when: has_basin
        check: basin_depth >= least_tailwater_share * jump_depth and basin_length >= least_jump_ratio * jump_height
        why: A jump that is swept out of the basin scours the bed, and the hole works back under the weir.
        advice: Lower, widen or lengthen the basin.
        tags: [flood, safety]
        source: {basis: customary}
        examples:
          - title: A jet 1 m deep at a Froude number of 6 jumps to 8 m
            given: &jump
              {kind: overflow, design_flood: 187.93 m3/s, basin_width: 10 m, flood_level: 119 m, basin_level: 100 m,
               flood_tailwater_level: 106.05 m, basin_length: 14.1 m}
            expect: pass
            values: {jet_depth: 1.000 m, jump_depth: 8.00 m}
          - {given: {<<: *jump, flood_tailwater_level: 105.95 m}, expect: fail}
          - {given: {<<: *jump, basin_length: 13.9 m}, expect: fail}
          - {given: {kind: overflow}, expect: missing}
          - {given: {kind: overflow, dissipator: bucket}, expect: not_applicable}

      weir.jump-depth:
        title: The tailwater is deep enough for the jump
        finding: The tailwater is too shallow for the hydraulic jump
        level: recommendation
        when: &sized given(basin_level) and has_basin
        check: basin_depth >= tailwater_share * jump_depth
        why: In shallower water the jump moves to the end of the basin, and a small fall in the river bed sweeps it out.
        advice: Lower the floor or add baffles, or show by a model test that the jump stays.
        tags: [flood]
        source: {basis: customary}
        examples:
          - {given: {<<: *jump, flood_tailwater_level: 107.65 m}, expect: pass}
          - {given: {<<: *jump, flood_tailwater_level: 107.55 m}, expect: advisory}
          - {given: {<<: *jump, dissipator: baffled_basin, flood_tailwater_level: 106.85 m}, expect: pass}
          - {given: {<<: *jump, dissipator: baffled_basin, flood_tailwater_level: 106.75 m}, expect: advisory}

      weir.jump-length:
        title: The stilling basin is as long as the jump
        finding: The stilling basin is shorter than the hydraulic jump
        level: recommendation
        when: *sized
        check: basin_length >= jump_ratio * jump_height
        why: The part of the jump that lies beyond the floor scours the river bed.
        advice: Lengthen the basin, add baffles, or protect the bed below it.
        tags: [flood]
        source: {basis: customary}
        examples:
          - {given: {<<: *jump, basin_length: 31.6 m}, expect: pass}
          - {given: {<<: *jump, basin_length: 31.4 m}, expect: advisory}
          - {given: {<<: *jump, dissipator: baffled_basin, basin_length: 19 m}, expect: pass}
          - {given: {<<: *jump, dissipator: baffled_basin, basin_length: 18.8 m}, expect: advisory}
