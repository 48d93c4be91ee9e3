# The opening: its velocity, its trash rack and its orifice.
hydrospec: 1
position: 4005

components:
  intakes:
    inputs:
      width:
        title: Width of the opening at the rack
        symbol: b
        unit: m
        above: 0
        design: true
        note: All the bays together, bars included.
        usual: {from: 0.8 * size_scale, to: 18 * size_scale, given_only: true, source: {basis: customary}}
        default:
          cases:
            - {when: given(bay_width), formula: bays * bay_width}
            - {when: has_openings, formula: openings * opening_width}
            - {formula: submitted(width)}
      height:
        title: Height of the opening under water at the rack
        symbol: h
        unit: m
        above: 0
        design: true
        note: Measured vertically, at the lowest operating level.
        usual: {from: 0.3 * size_scale, to: 7 * size_scale, given_only: true, source: {basis: customary}}
        default:
          cases:
            - {when: has_openings, formula: opening_height}
            - {formula: submitted(height)}
      bar_thickness:
        title: Thickness of the rack bars
        symbol: t
        unit: mm
        above: 0
        usual: {from: 3 mm, to: 50 mm, given_only: true, source: {basis: customary}}
      bar_spacing:
        title: Clear gap between the rack bars
        symbol: a
        unit: mm
        above: 0
        design: true
        usual: {from: 10 mm, to: 250 mm, source: {basis: customary}}
      bar_shape:
        title: Shape of the rack bars
        former_titles: [Section of the rack bars]
        choices: [rectangular, rounded_nose, circular]
        default: {value: rectangular}
        usual: {choices: [rectangular, rounded_nose, circular], source: {basis: customary}}
      rack_angle:
        title: Angle of the rack from the horizontal
        symbol: θ
        unit: deg
        at_least: 10
        at_most: 90
        default: 90 deg
        usual: {from: 15 deg, to: 90 deg, source: {basis: customary}}
      rack_allowance:
        title: Head loss allowed for at the rack
        symbol: h_a
        unit: m
        at_least: 0
        note: Give this or the bars. Give 0 m if there is no rack. Below 25 m of gross head the bars are needed.
        usual: {from: 0 m, to: 0.5 m, source: {basis: customary, note: From no rack to one that is partly blocked.}}
      orifice_area:
        title: Area of the submerged orifice or gate that limits the inflow
        symbol: A_o
        unit: m2
        above: 0
        design: true
        usual: {from: "discharge / 6[m/s]", to: "discharge / 0.2[m/s]", given_only: true, source: {basis: customary}}
        default:
          cases:
            - {when: has_openings, formula: openings_area}
            - {formula: submitted(orifice_area)}
      orifice_head:
        title: Fall in level across the orifice at the lowest operating level
        symbol: Δh
        unit: m
        above: 0
        usual: {from: 0.02 m, to: 3 m, source: {basis: customary}}

    parameters:
      min_inlet_velocity:
        title: Lowest usual velocity in a free-surface inlet
        symbol: V_min
        unit: m/s
        value: 0.5 m/s
        source: {ref: bulu, clause: Protection against silting, basis: read}
      max_inlet_velocity:
        title: Highest usual velocity in a free-surface inlet
        symbol: V_max
        unit: m/s
        value: 1.1 m/s
        source: {ref: bulu, clause: Protection against silting, basis: read}
      max_rack_velocity:
        title: Highest usual velocity towards a submerged rack
        symbol: V_rack
        unit: m/s
        value: 1.5 m/s
        source: {basis: customary, note: For a rack cleaned by machine.}
      utmost_velocity:
        title: Highest velocity towards any rack
        symbol: V_lim
        unit: m/s
        by: kind
        value: {free_surface: 2.5 m/s, pressure: 3 m/s}
        source: {basis: customary, note: About twice the usual highest.}
      bar_factor:
        title: Kirschmer's shape factor of the bars
        symbol: β
        by: bar_shape
        value: {rectangular: 2.42, rounded_nose: 1.83, circular: 1.79}
        source: {basis: customary}
      max_rack_loss:
        title: Highest usual loss at a clean rack
        symbol: h_r,max
        unit: m
        value: 0.1 m
        source: {basis: customary}
      rack_head_limit:
        title: Gross head below which the rack's own loss must be known
        symbol: H_r
        unit: m
        value: 25 m
        source: {basis: customary, note: Above it the highest usual loss is under half a per cent of the head.}
      orifice_coefficient:
        title: Discharge coefficient of the orifice
        symbol: C_d
        value: 0.6
        source: {basis: customary, note: For sharp edges.}

    quantities:
      velocity:
        title: Approach velocity at the rack
        symbol: V
        unit: m/s
        formula: discharge / (width * height)
        source: {ref: ngoma, clause: "2.2.1.1", basis: read}
      head_loss:
        title: Head lost at the clean rack (Kirschmer)
        symbol: h_r
        unit: m
        formula: bar_factor * (bar_thickness / bar_spacing)^(4/3) * velocity^2 / (2 * g) * sin(rack_angle)
        source: {basis: customary}
      orifice_capacity:
        title: Capacity of the orifice
        symbol: Q_o
        unit: m3/s
        formula: orifice_coefficient * orifice_area * sqrt(2 * g * orifice_head)
        source: {basis: customary}
      rack_loss:
        title: Head counted as lost at the rack
        symbol: h_rk
        unit: m
        cases:
          - when: given(bar_thickness) or (known(plant.gross_head) and plant.gross_head < rack_head_limit)
            formula: Piecewise((Max(head_loss, rack_allowance), given(rack_allowance)), (head_loss, True))
          - formula: rack_allowance
      line_loss:
        cases:
          - when: given(orifice_area) or has_openings
            formula: rack_loss + (discharge / (orifice_coefficient * orifice_area))^2 / (2 * g)
          - formula: rack_loss

    rules:
      intake.inlet-velocity:
        title: Velocity in a free-surface inlet
        finding: The velocity in the inlet is outside the usual range
        level: recommendation
        when: kind == "free_surface"
        check: min_inlet_velocity <= velocity <= max_inlet_velocity
        why: Faster water draws in bed load, and slower water drops it in the inlet. About 0.75 m/s is best.
        advice: Change the width or height of the opening.
        tags: [velocity, sediment]
        source: {ref: bulu, clause: Protection against silting, basis: read}
        examples:
          - given: {kind: free_surface, discharge: 8.2 m3/s, width: 8 m, height: 2 m}
            expect: pass
            values: {velocity: 0.5125 m/s}
          - {given: {kind: free_surface, velocity: 0.49 m/s}, expect: advisory}
          - {given: {kind: free_surface, velocity: 1.08 m/s}, expect: pass}
          - {given: {kind: free_surface, velocity: 1.12 m/s}, expect: advisory}

      intake.rack-velocity:
        title: Approach velocity at a submerged rack
        finding: The approach velocity at the trash rack is too high
        level: recommendation
        when: kind == "pressure"
        check: velocity <= max_rack_velocity
        why: Fast water pins debris to the rack and can set its bars vibrating. Raking by hand needs much less.
        advice: Enlarge the rack.
        tags: [velocity]
        source: {basis: customary}
        examples:
          - {given: {kind: pressure, discharge: 17.6 m3/s, width: 4 m, height: 3 m}, expect: pass}
          - {given: {kind: pressure, discharge: 18.4 m3/s, width: 4 m, height: 3 m}, expect: advisory}

      intake.velocity-max:
        title: Upper limit of the approach velocity at the rack
        finding: The approach velocity at the trash rack is far too high
        level: requirement
        check: velocity <= utmost_velocity
        why: At such a velocity the rack cannot be cleaned, its bars fail by vibration, and gravel is swept in.
        advice: Enlarge the opening, and check that its width is that of all the bays.
        tags: [velocity]
        source: {basis: customary}
        examples:
          - {given: {kind: free_surface, discharge: 9.8 m3/s, width: 2 m, height: 2 m}, expect: pass}
          - {given: {kind: free_surface, discharge: 10.2 m3/s, width: 2 m, height: 2 m}, expect: fail}
          - {given: {kind: pressure, velocity: 2.95 m/s}, expect: pass}
          - {given: {kind: pressure, velocity: 3.05 m/s}, expect: fail}

      intake.rack-loss:
        title: Head lost at the trash rack
        finding: The head loss at the trash rack is too high
        level: recommendation
        when: given(bar_spacing)
        check: head_loss <= max_rack_loss
        why: The loss is paid for as long as the plant runs, and debris multiplies it.
        advice: Enlarge or incline the rack, or use thinner or rounded bars.
        tags: [economy]
        source: {basis: customary}
        examples:
          - given: {velocity: 1 m/s, bar_thickness: 10 mm, bar_spacing: 80 mm, rack_angle: 60 deg}
            expect: pass
            values: {head_loss: 0.00668 m}
          - given: {velocity: 1.5 m/s, bar_thickness: 10 mm, bar_spacing: 10 mm}
            expect: advisory
            values: {head_loss: 0.278 m}
          - given: {velocity: 1.03 m/s, bar_thickness: 10 mm, bar_spacing: 10 mm, bar_shape: circular}
            expect: pass
            values: {head_loss: 0.0968 m}
          - given: {velocity: 1.05 m/s, bar_thickness: 10 mm, bar_spacing: 10 mm, bar_shape: rounded_nose}
            expect: advisory
            values: {head_loss: 0.1028 m}

      intake.orifice-capacity:
        title: The orifice passes the discharge
        finding: "The orifice is too small: {orifice_capacity} of capacity for {discharge}"
        level: requirement
        when: given(orifice_area) or given(orifice_head) or has_openings
        check: orifice_capacity >= discharge
        why: An orifice made small to keep floods out must still let the full flow in when the river is low.
        advice: Enlarge the orifice or raise the weir.
        tags: [capacity]
        source: {basis: customary}
        examples:
          - given: {discharge: 1 m3/s, orifice_area: 1 m2, orifice_head: 0.2 m}
            expect: pass
            values: {orifice_capacity: 1.189 m3/s}
          - {given: {discharge: 1 m3/s, orifice_area: 1 m2, orifice_head: 0.1 m}, expect: fail}
