# Keeping the river's sediment out of the intake.
hydrospec: 1
position: 4015

components:
  intakes:
    inputs:
      site:
        title: Position on the river
        former_titles: [Place on the river]
        choices: [outer_bend, straight, inner_bend, reservoir]
        fact: site
      bed_load_discharge:
        title: River flow at which the bed starts to move
        symbol: Q_0
        unit: m3/s
        above: 0
        fact: site
        usual: {from: 0.5 * discharge, to: 200 * discharge, given_only: true, source: {basis: customary}}

    parameters:
      max_diverted_share:
        title: Highest share of the river diverted while its bed moves
        symbol: r_max
        unit: "%"
        value: 60 %
        source: {ref: bulu, clause: Protection against silting, basis: read}
      settling_head:
        title: Head above which sand must be settled out
        symbol: H_s
        unit: m
        value: 100 m
        source: {ref: bulu, clause: Free surface intakes, basis: read}

    quantities:
      diverted_share:
        title: Share of the river diverted when its bed starts to move
        symbol: r
        unit: "%"
        formula: discharge / bed_load_discharge

    rules:
      intake.siting:
        title: The intake is on the outside of a bend
        finding: The intake is not on the outside of a bend.
        level: recommendation
        when: given(site) and site != "reservoir"
        check: site == "outer_bend"
        why: >-
          The spiral flow in a bend sweeps bed load to the inner bank. An intake there, or on a straight reach,
          takes far more than its share.
        advice: Move it to the outer bank near the end of a bend, or curve the flow with training walls.
        tags: [sediment, layout]
        source: {ref: bulu, clause: Protection against silting, basis: read}
        examples:
          - {given: {site: outer_bend}, expect: pass}
          - {given: {site: inner_bend}, expect: advisory}

      intake.diverted-share:
        title: Share of the river diverted while its bed moves
        finding: Too much of the river is diverted while its bed is moving
        level: recommendation
        when: given(bed_load_discharge)
        check: diverted_share <= max_diverted_share
        why: >-
          From a straight reach, a quarter of the flow takes half of the bed load with it, and more than 60 %
          takes all of it.
        advice: Divert less while the bed moves, or add a gravel trap and a sluice.
        tags: [sediment]
        source: {ref: bulu, clause: Protection against silting, basis: read}
        examples:
          - {given: {discharge: 11.8 m3/s, bed_load_discharge: 20 m3/s}, expect: pass, values: {diverted_share: 59 %}}
          - {given: {discharge: 12.2 m3/s, bed_load_discharge: 20 m3/s}, expect: advisory}

      intake.settling-basin:
        title: A high-head river intake has a settling basin
        finding: The high-head river intake has no settling basin.
        level: recommendation
        when: kind == "free_surface" and plant.gross_head > settling_head
        check: count(settling_basins) > 0 and not all(settling_basins.is_gravel_trap)
        why: At such heads sharp sand soon wears the penstock and the turbines.
        advice: Enter the settling basin, or show that the river carries no sand.
        tags: [sediment, layout]
        source: {ref: bulu, clause: Free surface intakes, basis: read}
        examples:
          - {given: {kind: free_surface, plant.gross_head: 102 m, count(settling_basins): 1}, expect: pass}
          - {given: {kind: free_surface, plant.gross_head: 102 m, count(settling_basins): 0}, expect: advisory}
          - {given: {kind: free_surface, plant.gross_head: 102 m, settling_basins.particle_size: [5 mm]}, expect: advisory}
          - {given: {kind: free_surface, plant.gross_head: 98 m, count(settling_basins): 0}, expect: not_applicable}
