# Velocity and the economic diameter.
hydrospec: 1
position: 10010

components:
  penstocks:
    parameters:
      min_velocity:
        title: Lowest economic velocity
        symbol: V_min
        unit: m/s
        value: 2 m/s
        source: {ref: ngoma, clause: 2.2.1.3, basis: read}
      max_velocity:
        title: Highest economic velocity
        symbol: V_max
        unit: m/s
        value: 3 m/s
        source: {ref: ngoma, clause: 2.2.1.3, basis: read}
      wear_velocity:
        title: Highest velocity for the pipe's surface
        symbol: V_w
        unit: m/s
        cases:
          - {when: material == "steel", value: 8 m/s}
          - {value: 5 m/s}
        source: {basis: customary}
      utmost_velocity:
        title: Outer limit of the velocity
        symbol: V_lim
        unit: m/s
        cases:
          - {when: material == "steel", value: 9 m/s}
          - {when: material == "concrete", value: 5 m/s}
          - {value: 7 m/s}
        source: {basis: customary, note: For steel and concrete it is that of a tunnel with the same lining.}
      diameter_tolerance:
        title: Usual departure from the economic diameter's estimate
        symbol: r_D
        unit: "%"
        value: 25 %
        source: {basis: customary}
      mini_hydro_capacity:
        title: Maximum capacity counted as mini hydropower
        symbol: P_m
        unit: MW
        value: 1 MW
        source: {basis: customary}
      small_hydro_capacity:
        title: Maximum capacity counted as small hydropower
        symbol: P_s
        unit: MW
        value: 25 MW
        source: {basis: customary}

    quantities:
      velocity:
        title: Velocity in the penstock
        symbol: V
        unit: m/s
        formula: 4 * discharge / (pi * diameter^2)
        salient: true
      highest_velocity:
        title: Highest velocity in any segment
        symbol: V_h
        unit: m/s
        cases:
          - {when: count(segments) == 0 and given(end_diameter), formula: "Max(velocity, end_velocity)"}
          - {when: count(segments) == 0, formula: velocity}
          - {formula: max(segments.velocity)}
      reach_velocity: {formula: highest_velocity}
      power:
        title: Turbine power that the penstock feeds
        symbol: P
        unit: MW
        formula: plant.installed_capacity * discharge / plant.design_discharge
      gordon_penman_diameter:
        title: Economic diameter for a small scheme, after Gordon and Penman
        symbol: D_G
        unit: m
        formula: 0.72 * discharge^0.5
        empirical: {discharge: m3/s}
        source:
          ref: ceng
          clause: "4.3"
          basis: read
          note: >-
            The notes print an exponent of 0.25, which would give 13 m/s at 30 m³/s. It is very likely 0.5, as
            used here; this was not checked against the paper.
      in_sarkaria_range:
        title: Within the powers and heads of Sarkaria's schemes
        formula: 154[MW] <= power <= 730[MW] and 57[m] <= plant.net_head <= 313[m]
        source: {ref: ceng, clause: "4.3", basis: read}
      economic_diameter:
        title: Estimate of the economic diameter
        symbol: D_e
        unit: m
        cases:
          - when: plant.installed_capacity <= small_hydro_capacity
            formula: gordon_penman_diameter
          - when: in_sarkaria_range
            formula: 0.62 * (power / 0.7457)^0.43 / plant.net_head^0.65
            empirical: {power: kW, plant.net_head: m}
        source:
          ref: ceng
          clause: "4.3"
          basis: read
          note: >-
            Sarkaria's formula takes horsepower (0.7457 kW). The notes print its exponent as 0.35; 0.43, as
            quoted elsewhere, is used here, and the plant's net head stands for the highest net head.
      smallest_usual_diameter:
        title: Smallest diameter near the economic one
        symbol: D_e,min
        unit: m
        formula: (1 - diameter_tolerance) * economic_diameter
      largest_usual_diameter:
        title: Largest diameter near the economic one
        symbol: D_e,max
        unit: m
        formula: (1 + diameter_tolerance) * economic_diameter

    rules:
      penstock.velocity:
        title: Economic velocity in the penstock
        finding: The velocity in the penstock is outside the economic range
        level: recommendation
        when: not headrace and plant.installed_capacity <= mini_hydro_capacity
        check: min_velocity <= velocity <= max_velocity
        why: >-
          A slow pipe costs too much and a fast one loses too much head. The source works from manuals for micro
          and mini schemes. Larger ones run faster, often 4 to 6 m/s.
        advice: Change the diameter, or show by a comparison of costs that it is the economic one.
        source: {ref: ngoma, clause: 2.2.1.3, basis: read}
        tags: [velocity, economy]
        examples:
          - given: {plant.installed_capacity: 0.98 MW, discharge: 2 m3/s, diameter: 1 m}
            expect: pass
            values: {velocity: 2.546 m/s}
          - {given: {plant.installed_capacity: 0.98 MW, velocity: 2.04 m/s}, expect: pass}
          - {given: {plant.installed_capacity: 0.98 MW, velocity: 1.96 m/s}, expect: advisory}
          - {given: {plant.installed_capacity: 0.98 MW, velocity: 2.94 m/s}, expect: pass}
          - {given: {plant.installed_capacity: 0.98 MW, velocity: 3.06 m/s}, expect: advisory}
          - {given: {plant.installed_capacity: 1.02 MW, velocity: 4.76 m/s}, expect: not_applicable}

      penstock.velocity-max:
        title: Highest velocity in any part of the penstock
        finding: The velocity in part of the penstock is too high
        level: recommendation
        check: highest_velocity <= wear_velocity
        why: Very fast water strips linings and cavitates at bends and joints, sooner if it carries sand.
        advice: Enlarge the fastest segment, or show that its lining suits the velocity and the sediment.
        source: {basis: customary}
        tags: [velocity]
        examples:
          - {given: {material: steel, segments.velocity: [4 m/s, 7.84 m/s]}, expect: pass}
          - {given: {material: steel, segments.velocity: [4 m/s, 8.16 m/s]}, expect: advisory}
          - {given: {material: hdpe, segments.velocity: [4 m/s, 4.9 m/s]}, expect: pass}
          - {given: {material: hdpe, segments.velocity: [4 m/s, 5.1 m/s]}, expect: advisory}

      penstock.velocity-limit:
        title: Upper limit of the velocity in the main pipe
        finding: The velocity in the penstock is far too high
        level: requirement
        check: velocity <= utmost_velocity
        why: &too_fast At such a velocity the pipe cavitates at its bends and joints, and no lining lasts.
        advice: Enlarge the pipe, or check its discharge.
        source: {basis: customary}
        tags: [velocity]
        examples:
          - {given: {material: steel, velocity: 8.8 m/s}, expect: pass}
          - {given: {material: steel, velocity: 9.2 m/s}, expect: fail}
          - {given: {material: concrete, velocity: 4.9 m/s}, expect: pass}
          - {given: {material: concrete, velocity: 5.1 m/s}, expect: fail}
          - {given: {material: grp, velocity: 6.9 m/s}, expect: pass}
          - {given: {material: grp, velocity: 7.1 m/s}, expect: fail}

      penstock.economic-diameter:
        title: Diameter against the economic estimate
        finding: The penstock's diameter is outside the economic range
        level: recommendation
        when: >-
          material == "steel" and not headrace
          and (plant.installed_capacity <= small_hydro_capacity or in_sarkaria_range)
        check: smallest_usual_diameter <= diameter <= largest_usual_diameter
        why: >-
          The economic diameter gives the lowest combined cost of pipe and lost energy. The estimates come
          from existing schemes, so a diameter far from them needs a reason.
        advice: Compare the yearly cost of pipe and lost energy for a few diameters, at the project's own prices.
        source: {ref: ceng, clause: "4.3", basis: read, note: The tolerance is customary.}
        tags: [economy]
        examples:
          - given: {material: steel, plant.installed_capacity: 9 MW, discharge: 4 m3/s, diameter: 1.3 m}
            expect: pass
            values: {economic_diameter: 1.44 m}
          - given: {material: steel, plant.installed_capacity: 600 MW, power: 300 MW, plant.net_head: 150 m,
                    diameter: 4 m}
            expect: advisory
            values: {economic_diameter: 6.1 m}
          - given: {material: steel, plant.installed_capacity: 24.5 MW, discharge: 4 m3/s, diameter: 1.79 m}
            expect: pass
          - given: {material: steel, plant.installed_capacity: 24.5 MW, discharge: 4 m3/s, diameter: 1.81 m}
            expect: advisory
          - given: {material: steel, plant.installed_capacity: 25.5 MW, in_sarkaria_range: false}
            expect: not_applicable

  penstocks.segments:
    quantities:
      velocity:
        title: Velocity in the segment
        symbol: V_i
        unit: m/s
        formula: 4 * discharge / (pi * diameter^2)

    rules:
      penstock.segment-velocity:
        title: Upper limit of the velocity in a segment
        finding: The velocity in the segment is far too high
        level: requirement
        check: velocity <= utmost_velocity
        why: *too_fast
        advice: Enlarge the segment, or give a branch its own discharge.
        source: {basis: customary}
        tags: [velocity]
        examples:
          - given: {parent.material: steel, discharge: 6 m3/s, diameter: 0.93 m}
            expect: pass
            values: {velocity: 8.833 m/s}
          - {given: {parent.material: steel, discharge: 6 m3/s, diameter: 0.91 m}, expect: fail}
