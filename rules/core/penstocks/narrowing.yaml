# A diameter that steps down, and the branches to the units, as a table of salient features gives them.
hydrospec: 1
position: 10012

components:
  penstocks:
    inputs:
      end_diameter:
        title: Inside diameter at the lower end, where the pipe narrows
        symbol: D_end
        unit: m
        above: 0
        at_most: 20
        design: true
        note: The second figure of "1.6 m to 1.4 m".
        usual: {from: diameter / 3, to: 1.2 * diameter, given_only: true, source: {basis: customary}}
      end_length:
        title: Length of pipe at the end diameter
        former_titles: [Length of the pipe that has the end diameter]
        symbol: L_end
        unit: m
        above: 0
        note: Needed only where there is an end diameter and no segments.
        usual: {from: 0.002 * length, to: 0.7 * length, source: {basis: customary}}
      end_discharge:
        title: Discharge at the end diameter
        symbol: Q_end
        unit: m3/s
        above: 0
        default: discharge
        note: Less than the penstock's only if the end diameter is that of a branch.
        usual:
          from: discharge / Max(count(waterway.downstream.units), 1)
          to: discharge
          source: {basis: customary}
      branches:
        title: Number of branches to the units
        symbol: n_b
        type: integer
        at_least: 1
        default:
          cases:
            - {when: count(waterway.downstream.units) > 0, formula: count(waterway.downstream.units)}
            - {formula: submitted(branches)}
        usual: {from: 1, to: 8, given_only: true, source: {basis: customary}}
      branch_diameter:
        title: Inside diameter of a branch
        symbol: D_b
        unit: m
        above: 0
        at_most: 20
        design: true
        usual: {from: diameter / 5, to: diameter, given_only: true, source: {basis: customary}}
      branch_description:
        title: Length and wall of the branches
        type: text

    quantities:
      end_velocity:
        title: Velocity at the end diameter
        symbol: V_end
        unit: m/s
        formula: 4 * end_discharge / (pi * end_diameter^2)
      branch_velocity:
        title: Velocity in a branch, if all are alike
        symbol: V_b
        unit: m/s
        formula: 4 * discharge / (branches * pi * branch_diameter^2)
      narrowest_bore:
        title: Minimum diameter that is given for the pipe or its branches
        symbol: D_min
        unit: m
        formula: >-
          Min(Piecewise((min(segments.diameter), count(segments) > 0), (diameter, True)),
          Piecewise((end_diameter, given(end_diameter)), (diameter, True)),
          Piecewise((branch_diameter, given(branch_diameter)), (diameter, True)))

    rules:
      penstock.end-velocity:
        title: Upper limit of the velocity where the pipe narrows
        finding: The velocity where the pipe narrows is far too high
        level: requirement
        when: given(end_diameter)
        check: end_velocity <= utmost_velocity
        why: &too_fast At such a velocity the pipe cavitates at its bends and joints, and no lining lasts.
        advice: Enlarge the end of the pipe. If that is a branch, give its discharge.
        source: {basis: customary}
        tags: [consistency, velocity]
        examples:
          - given: {material: steel, discharge: 42 m3/s, end_diameter: 2.85 m}
            expect: pass
            values: {end_velocity: 6.584 m/s}
          - {given: {material: steel, discharge: 42 m3/s, end_diameter: 2.4 m}, expect: fail}

      penstock.branch-velocity:
        title: Upper limit of the velocity in the branches
        finding: The velocity in the branches is far too high
        level: requirement
        when: given(branch_diameter)
        check: branch_velocity <= utmost_velocity
        why: *too_fast
        advice: Enlarge the branches, or check their number.
        source: {basis: customary}
        tags: [consistency, velocity]
        examples:
          - given: {material: steel, discharge: 12 m3/s, branches: 2, branch_diameter: 0.93 m}
            expect: pass
            values: {branch_velocity: 8.833 m/s}
          - {given: {material: steel, discharge: 12 m3/s, branches: 2, branch_diameter: 0.91 m}, expect: fail}
