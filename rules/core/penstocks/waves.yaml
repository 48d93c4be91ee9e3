# The speed of a pressure wave, and the time that it takes to return.
hydrospec: 1
position: 10040

components:
  penstocks:
    inputs:
      support:
        title: Axial restraint of the penstock
        former_titles: [How the penstock is held along its axis]
        choices: [anchored_upstream, anchored_throughout, expansion_joints]
        usual: {choices: [anchored_upstream, anchored_throughout, expansion_joints], source: {basis: customary}}
      closure_time:
        title: Shortest closure time of the penstock
        former_titles: [Shortest time in which the penstock's flow is stopped]
        symbol: t_c
        unit: s
        above: 0
        at_most: 900
        design: true
        salient: true
        note: >-
          The full stroke at the fastest rate of the guide vanes, needles or inlet valve, with all units closing
          together. Leave out dead time and the cushioned end of the stroke. A jet deflector does not count.
          Not needed for a penstock that leads on to another conduit.
        usual:
          from: 3 s
          to: 120 s
          source: {basis: customary, note: From fast guide vanes to the needles of a long Pelton penstock.}
      opening_time:
        title: Shortest opening time of the turbines
        former_titles: [Shortest time in which the turbines open fully]
        symbol: t_o
        unit: s
        above: 0
        at_most: 900
        design: true
        default:
          formula: closure_time
          source: {basis: customary, note: Gates are seldom set to open faster than they close.}
        usual: {from: 3 s, to: 120 s, source: {basis: customary}}

    parameters:
      bulk_modulus:
        title: Bulk modulus of water
        symbol: K
        unit: GPa
        value: 2.2 GPa
        source: {ref: ceng, clause: "5.1", basis: read}
      elastic_modulus:
        title: Elastic modulus of the pipe wall
        symbol: E
        unit: GPa
        by: material
        value:
          steel: {value: 200 GPa, source: {ref: ceng, clause: "5.1", basis: read}}
          ductile_iron: 170 GPa
          grp: 25 GPa
          pvc: 3.3 GPa
          hdpe: 1.4 GPa
          concrete: 35 GPa
          steel_cylinder_concrete: 40 GPa
          wood_stave: 10 GPa
        note: Short-term values, which suit a passing wave or a brief vacuum. Plastics vary widely with their make.
        source: {basis: customary}
      restraint_factor:
        title: Factor for the pipe's axial restraint
        symbol: C_1
        by: support
        value: {anchored_upstream: 0.95, anchored_throughout: 0.91, expansion_joints: 0.85}
        source: {ref: ceng, clause: "5.1", basis: read}
      closure_factor:
        title: Factor of safety on the critical closure time
        symbol: F_t
        value: 2
        source: {ref: ceng, clause: "5.2", basis: read}

    quantities:
      highest_wave_speed:
        title: Highest wave speed in any segment
        symbol: c_h
        unit: m/s
        formula: max(segments.wave_speed)
      reach_wave_speed: {formula: highest_wave_speed}
      reach_travel_time: {formula: sum(segments.travel_time)}
      reflection_time:
        title: Time for a pressure wave to reach the free surface and return
        symbol: T_r
        unit: s
        formula: 2 * column_travel_time
        valid: traced
        source: {ref: ceng, clause: "5.2", basis: read}
      least_closure_time:
        title: Shortest advisable closure time
        symbol: t_c,min
        unit: s
        formula: closure_factor * reflection_time

    rules:
      penstock.closure-time:
        title: Closure time against the travel time of the pressure wave
        finding: The closure is too fast for the travel time of the pressure wave
        level: recommendation
        when: drives_turbines
        check: closure_time >= least_closure_time
        why: A gate that shuts before the wave returns from the free surface raises the full Joukowsky head.
        advice: Slow the gate, with a relief valve, jet deflector or flywheel to hold the speed rise.
        source: {ref: ceng, clause: "5.2", basis: read}
        tags: [transients]
        examples:
          - given: {upstream: forebay, segments.travel_time: [0.25 s, 0.2 s], closure_time: 1.84 s}
            expect: pass
            values: {reflection_time: 0.90 s}
          - {given: {upstream: forebay, segments.travel_time: [0.25 s, 0.2 s], closure_time: 1.76 s}, expect: advisory}
          - given: {upstream: forebay, material: steel, support: anchored_upstream, diameter: 1 m, closure_time: 30 s,
                    segments.chainage: [1000 m], segments.thickness: [20 mm]}
            expect: pass
            values: {reflection_time: 1.664 s}
          - given: {upstream: forebay, material: ductile_iron, support: anchored_throughout, diameter: 1 m,
                    closure_time: 30 s, segments.chainage: [1000 m], segments.thickness: [20 mm]}
            expect: pass
            values: {reflection_time: 1.700 s}
          - given: {upstream: forebay, material: grp, support: expansion_joints, diameter: 1 m, closure_time: 30 s,
                    segments.chainage: [1000 m], segments.thickness: [20 mm]}
            expect: pass
            values: {reflection_time: 2.936 s}
          - given: {upstream: forebay, material: pvc, support: anchored_upstream, diameter: 1 m, closure_time: 30 s,
                    segments.chainage: [1000 m], segments.thickness: [80 mm]}
            expect: pass
            values: {reflection_time: 4.026 s}
          - given: {upstream: forebay, material: hdpe, support: anchored_throughout, diameter: 1 m,
                    closure_time: 30 s, segments.chainage: [1000 m], segments.thickness: [80 mm]}
            expect: pass
            values: {reflection_time: 5.858 s}
          - given: {upstream: forebay, material: concrete, support: expansion_joints, diameter: 1 m,
                    closure_time: 30 s, segments.chainage: [1000 m], segments.thickness: [80 mm]}
            expect: pass
            values: {reflection_time: 1.741 s}
          - given: {upstream: forebay, material: steel_cylinder_concrete, support: anchored_upstream, diameter: 1 m,
                    closure_time: 30 s, segments.chainage: [1000 m], segments.thickness: [80 mm]}
            expect: pass
            values: {reflection_time: 1.734 s}
          - given: {upstream: forebay, material: wood_stave, support: anchored_throughout, diameter: 1 m,
                    closure_time: 30 s, segments.chainage: [1000 m], segments.thickness: [80 mm]}
            expect: pass
            values: {reflection_time: 2.524 s}

  penstocks.segments:
    quantities:
      wave_speed:
        title: Speed of a pressure wave
        symbol: c
        unit: m/s
        formula: >-
          1 / sqrt(water_density * (1 / bulk_modulus + restraint_factor * diameter / (thickness * elastic_modulus)))
        source:
          ref: ceng
          clause: "5.1"
          basis: read
          note: >-
            Its worked example uses the factor for expansion joints on a pipe that has none.
      travel_time:
        title: Time for a pressure wave to cross the segment
        symbol: T_i
        unit: s
        formula: length / wave_speed
