# The segments that make up the pipe.
hydrospec: 1
position: 10005

components:
  penstocks.segments:
    title: Penstock segment
    order_by: chainage
    note: >-
      A segment is a straight reach of one wall and diameter. Its lower end is the one nearer the turbine, even
      where the pipe climbs.

    inputs:
      chainage:
        title: Chainage of the segment's lower end
        symbol: x
        unit: m
        above: 0
        notation: chainage
        note: >-
          Along the pipe, from the penstock's upper end. End a segment at every change of slope,
          so that each high and low point is checked.
        usual:
          from:
            cases:
              - when: given(inlet_submergence) and known(level_range)
                formula: static_head - level_range - inlet_submergence - parent.diameter
              - {value: 0 m}
          to: 1.01 * parent.length
          given_only: true
          source: {basis: customary, note: A point lies no further below the inlet than along the pipe.}
      static_head:
        title: Static head at the segment's lower end
        symbol: H
        unit: m
        at_least: 0
        note: >-
          From the highest level of the free surface, upsurge included, down to the pipe's axis. Give this or the
          elevation.
        default:
          cases:
            - {when: given(elevation), formula: highest_surface_level - elevation}
            - {formula: submitted(static_head)}
        fact: site
        usual: {from: 0 m, to: "1.3 * plant.gross_head + 30[m]", given_only: true, source: {basis: customary}}
      elevation:
        title: Level of the pipe's axis at the segment's lower end
        symbol: z
        unit: m
        is_level: true
        fact: site
        usual:
          from: "water_level - 1.2 * plant.gross_head - 30[m]"
          to: "water_level + 5[m]"
          given_only: true
          source: {basis: customary}
      thickness:
        title: Wall thickness of the segment
        symbol: t
        unit: mm
        above: 0
        design: true
        note: As supplied, corrosion allowance included.
        usual:
          from:
            cases:
              - {when: material == "steel", formula: "Max(2[mm], diameter / 500)"}
              - {formula: diameter / 120}
          to:
            cases:
              - when: material == "steel"
                formula: 8[mm] + diameter / 150 + water_density * g * plant.gross_head * diameter / 110[MPa]
              - {formula: diameter / 4}
          source: {basis: customary, note: The thickest steel wall is that of mild steel at the foot of the pipe.}
      diameter:
        title: Inside diameter of the segment
        symbol: D_i
        unit: m
        above: 0
        at_most: 20
        default: parent.diameter
        usual: {from: parent.diameter / 5, to: 1.6 * parent.diameter, given_only: true, source: {basis: customary}}
      discharge:
        title: Discharge of the segment
        symbol: Q_i
        unit: m3/s
        above: 0
        default: parent.discharge
        note: Below a bifurcation, that of the largest branch. All branches are taken to close together.
        usual: {from: parent.discharge / 12, to: parent.discharge, given_only: true, source: {basis: customary}}

    parameters:
      max_wall_ratio:
        title: Maximum ratio of wall thickness to bore
        symbol: r_t
        cases:
          - {when: 'material in ("steel", "ductile_iron", "grp")', value: 0.1}
          - {value: 0.3}
        source: {basis: customary}

    quantities:
      length:
        title: Length of the segment
        symbol: l
        unit: m
        cases:
          - {when: is_first, formula: chainage}
          - {formula: chainage - previous.chainage}
      least_discharge:
        title: Minimum discharge that the segment can carry at full load
        symbol: Q_min
        unit: m3/s
        cases:
          - {when: is_first, formula: parent.discharge}
          - {when: count(penstocks) == 1, formula: "Min(parent.discharge, max(units.discharge))"}
          - {formula: "Min(parent.discharge, min(units.discharge))"}

    rules:
      penstock.profile:
        title: A segment falls no more than its length
        finding: "The segment falls more than its length: {Abs(static_head - previous.static_head)} in {length}"
        level: requirement
        when: not is_first
        check: Abs(static_head - previous.static_head) <= (1 + rounding_tolerance) * length
        why: Even a vertical shaft gains only a metre of head for each metre of pipe, so a head or chainage is wrong.
        advice: Measure chainage along the pipe, not in plan, and every static head from the same level.
        source: {basis: customary}
        tags: [consistency]
        examples:
          - given: {static_head: 130 m, previous.static_head: 80 m, chainage: 280 m, previous.chainage: 140 m}
            expect: pass
          - given: {static_head: 182 m, previous.static_head: 20 m, chainage: 280 m, previous.chainage: 140 m}
            expect: fail

      penstock.branch-discharge:
        title: A branch carries at least one unit's discharge
        finding: "The branch is sized for less than one unit's discharge: {discharge} against {least_discharge}"
        level: requirement
        when: given(discharge)
        check: discharge >= (1 - rounding_tolerance) * least_discharge
        why: Too small a discharge in a segment understates its velocity and the water hammer.
        advice: Give a segment its own discharge only below a bifurcation, and follow the largest branch.
        source: {basis: customary}
        tags: [consistency]
        examples:
          - given: {discharge: 6 m3/s, parent.discharge: 12 m3/s, units.discharge: [6 m3/s, 6 m3/s],
                    previous.chainage: 400 m, chainage: 420 m}
            expect: pass
          - given: {discharge: 3 m3/s, parent.discharge: 12 m3/s, units.discharge: [6 m3/s, 6 m3/s],
                    previous.chainage: 400 m, chainage: 420 m}
            expect: fail

      penstock.wall-possible:
        title: The wall thickness is possible for the bore
        finding: "The wall is too thick to be credible: {thickness} for a diameter of {diameter}"
        level: requirement
        check: thickness <= max_wall_ratio * diameter
        why: Millimetres entered as centimetres or metres pass every check of the wall.
        advice: Check the units of the thickness and the diameter.
        source: {basis: customary}
        tags: [consistency, thickness]
        examples:
          - {given: {parent.material: steel, thickness: 98 mm, diameter: 1 m}, expect: pass}
          - {given: {parent.material: steel, thickness: 102 mm, diameter: 1 m}, expect: fail}
          - {given: {parent.material: hdpe, thickness: 147 mm, diameter: 0.5 m}, expect: pass}
          - {given: {parent.material: hdpe, thickness: 153 mm, diameter: 0.5 m}, expect: fail}

  penstocks:
    inputs:
      governing_segments:
        title: The segments that are listed are the governing ones
        type: boolean
        note: Needed only where one is very long, or no branch to a unit is shown.
        declares: The segments that are listed hold the thinnest wall, the highest crown and the fastest flow

    parameters:
      max_segment_length:
        title: Maximum length that one segment stands for
        symbol: l_max
        unit: m
        value: 1000 m
        source: {basis: customary}

    quantities:
      shows_branch:
        title: It feeds one unit, or its last segment is a branch
        formula: count(waterway.downstream.units) <= 1 or last(segments.discharge) < discharge
      segments_cover:
        title: The segments show a branch, and none is very long
        formula: shows_branch and max(segments.length) <= max_segment_length

    rules:
      penstock.segments:
        title: The segments cover the whole penstock
        finding: The segments do not cover the whole penstock.
        level: requirement
        when: count(segments) > 0
        check: segments_cover or governing_segments
        why: A branch is often the fastest and thinnest pipe, and one long segment hides high and low points.
        advice: >-
          Add the largest branch with its own discharge, and end a segment at each change of slope or wall. Or
          confirm from the drawings that those listed govern.
        source: {basis: customary}
        tags: [velocity, thickness, consistency]
        examples:
          - {given: {segments.chainage: [200 m, 1180 m]}, expect: pass}
          - {given: {segments.chainage: [200 m, 1220 m]}, expect: missing}
          - {given: {segments.chainage: [200 m, 1220 m], governing_segments: true}, expect: pass}
          - {given: {segments.chainage: [200 m], shows_branch: false, governing_segments: false}, expect: fail}

      penstock.end-chainage:
        title: The segments reach the end of the penstock
        finding: "The segments do not end where the penstock does: chainage {last(segments.chainage)} in a length of {length}"
        level: requirement
        check: Abs(last(segments.chainage) - length) <= rounding_tolerance * length
        why: A reach that is left out is not checked, and a short chainage understates the water hammer.
        advice: Measure chainage along the pipe from the free surface, to the lower end of each segment.
        source: {basis: customary}
        tags: [consistency]
        examples:
          - {given: {segments.chainage: [140 m, 415.9 m], length: 420 m}, expect: pass}
          - {given: {segments.chainage: [140 m, 415.7 m], length: 420 m}, expect: fail}

      penstock.joint:
        title: Static head is continuous with the conduit upstream
        finding: "The static head does not follow on from the conduit upstream: a step of {joint_step} within {joint_distance}"
        level: requirement
        when: continues_conduit
        check: joint_step <= joint_distance
        why: Even a vertical shaft gains only a metre of head for each metre of pipe, so a head or a chainage is wrong.
        advice: Measure the static heads of every reach from the free surface, and not from the start of the reach.
        source: {basis: customary}
        tags: [consistency]
        examples:
          - given: &joint
              {continues_conduit: true, waterway.upstream.outlet_static_head: [80 m], diameter: 2 m,
               segments.chainage: [20 m], segments.static_head: [101.5 m]}
            expect: pass
          - {given: {<<: *joint, segments.static_head: [57.5 m]}, expect: fail}
