# The net head against the gross head less the losses on the way to each unit.
hydrospec: 1
position: 2012

components:
  plant:
    quantities:
      waterway_loss:
        title: Head lost from the headwater to the tailwater
        symbol: h_w
        unit: m
        cases:
          - {when: count(units) > 0, formula: mean(units.path_loss)}
          - formula: max(waterway.outlet_loss) + max(waterway.tailrace_loss)
        source: {ref: ninikas, clause: Head losses in hydropower plants, basis: read}
      least_waterway_loss:
        title: Head that is certain to be lost in the waterway
        symbol: h_w,k
        unit: m
        cases:
          - {when: count(units) > 0, formula: mean(units.least_path_loss)}
          - {when: counts_open_losses, formula: max(waterway.least_river_loss)}
          - formula: max(waterway.least_forebay_loss)
      counts_open_losses:
        internal: true
        title: Canals, racks and basins are certain to lie within the gross head
        formula: known(headwater_at) and headwater_at == "river" and not headwater_in_doubt
      bearable_loss:
        title: Maximum loss that the net head allows
        symbol: h_w,max
        unit: m
        formula: gross_head - net_head + loss_tolerance * gross_head
      counted_loss:
        title: Loss on which the net head is judged
        symbol: h_w,c
        unit: m
        note: The certain part is enough to refute it. Canals and racks refute it only once the headwater is placed.
        cases:
          - {when: known(bearable_loss) and least_waterway_loss > bearable_loss, formula: least_waterway_loss}
          - when: headwater_in_doubt and known(waterway_loss) and known(bearable_loss) and waterway_loss > bearable_loss
            formula: Piecewise((waterway_loss, submitted(headwater_at) == "river"), (least_waterway_loss, True))
          - formula: waterway_loss

    rules:
      plant.waterway-loss:
        title: Net head allows for the losses along the whole waterway
        finding: "The net head does not allow for the losses in the waterway: {net_head} is claimed, and {gross_head - counted_loss} is left"
        level: requirement
        when: count(waterway) > count(units)
        check: net_head <= gross_head - counted_loss + loss_tolerance * gross_head
        why: >-
          Canals, racks and basins use head as conduits do. A net head that leaves any of them out overstates power
          and energy.
        advice: >-
          Recompute the net head with the losses shown. If the gross head starts below the canal, say that the
          headwater is measured at the forebay. Mark a canal below the turbines as tailrace.
        tags: [consistency, head]
        source: {ref: ninikas, clause: Head losses in hydropower plants, basis: read, note: The tolerance is customary.}
        examples:
          - given: {gross_head: 20 m, net_head: 18.19 m, headwater_at: river, canals.line_loss: [2 m]}
            expect: pass
            values: {waterway_loss: 2.00 m, bearable_loss: 2.01 m}
          - {given: {gross_head: 20 m, net_head: 18.21 m, headwater_at: river, canals.line_loss: [2 m]}, expect: fail}
          - title: The gross head may start below the canal
            given: {gross_head: 20 m, net_head: 19.8 m, canals.line_loss: [2 m]}
            expect: missing
          - {given: {gross_head: 25.5 m, net_head: 25 m, count(intakes): 1}, expect: missing}
          - title: At a high head an allowance will do for the rack
            given: {gross_head: 25.5 m, net_head: 25 m, intakes.rack_allowance: [0.1 m]}
            expect: pass
            values: {waterway_loss: 0.10 m}
          - {given: {gross_head: 24.5 m, net_head: 24 m, intakes.rack_allowance: [0.1 m]}, expect: missing}
          - title: Like tunnels side by side share the flow equally
            given: {gross_head: 100 m, net_head: 90 m, design_discharge: 10 m3/s, count(units): 1,
                    tunnels.parallel: [true, true], tunnels.friction_factor: [0.02, 0.02],
                    tunnels.diameter: [2 m, 2 m], tunnels.length: [1000 m, 1210 m]}
            expect: pass
            values: {branch_area_spread: 5.0 %, branch_length_spread: 10.0 %}
          - given: {gross_head: 100 m, net_head: 90 m, design_discharge: 10 m3/s, count(units): 1,
                    tunnels.parallel: [true, true], tunnels.friction_factor: [0.02, 0.02],
                    tunnels.diameter: [2 m, 2 m], tunnels.length: [1000 m, 1230 m]}
            expect: missing

  units:
    quantities:
      path_loss:
        title: Head lost on its path from the headwater to the tailwater
        symbol: h_p
        unit: m
        formula: inlet_loss + loss_below
        source: {ref: ninikas, clause: Head losses in hydropower plants, basis: read}
      least_path_loss:
        title: Head that is certain to be lost on its path
        symbol: h_p,k
        unit: m
        formula: >-
          Piecewise((least_river_loss, plant.counts_open_losses), (least_forebay_loss, True))
          + Piecewise((loss_below, known(loss_below)), (0[m], True))
      bearable_path_loss:
        title: Maximum loss that its net head allows
        symbol: h_p,max
        unit: m
        note: A rating above the plant's net head that all the units share is judged for the plant, and not again here.
        formula: >-
          plant.gross_head - net_head + plant.loss_tolerance * plant.gross_head
          + Max(mean(units.net_head) - plant.net_head, 0[m])
      counted_path_loss:
        title: Loss on which the net head is judged
        symbol: h_p,c
        unit: m
        note: The certain part is enough to refute it. Canals and racks refute it only once the headwater is placed.
        cases:
          - {when: known(bearable_path_loss) and least_path_loss > bearable_path_loss, formula: least_path_loss}
          - when: >-
              plant.headwater_in_doubt and known(path_loss) and known(bearable_path_loss)
              and path_loss > bearable_path_loss
            formula: Piecewise((path_loss, submitted(plant.headwater_at) == "river"), (least_path_loss, True))
          - formula: path_loss

    rules:
      turbine.path-loss:
        title: The unit's net head allows for the losses on its own path
        finding: "The unit's net head does not allow for the losses on its path: they are {counted_path_loss}, and it allows {bearable_path_loss}"
        level: requirement
        when: >-
          count(units) > 1 and not is_source
          and (count(penstocks) > 1 or least_path_loss > mean(units.least_path_loss)
          or (known(net_head) and net_head > mean(units.net_head)))
        check: counted_path_loss <= bearable_path_loss
        why: The plant's net head is a mean, which hides a unit at the end of a longer or narrower branch.
        advice: Rate this unit at the head that it gets, or widen its branch.
        tags: [consistency, head]
        source: {ref: ninikas, clause: Head losses in hydropower plants, basis: read, note: The tolerance is customary.}
        examples:
          - given: {plant.gross_head: 100 m, units.net_head: [95 m, 95 m], is_source: false, path_loss: 5.9 m,
                    units.least_path_loss: [5.9 m, 2 m]}
            expect: pass
            values: {bearable_path_loss: 6.0 m}
          - given: {plant.gross_head: 100 m, units.net_head: [95 m, 95 m], is_source: false,
                    units.least_path_loss: [6.1 m, 2 m]}
            expect: fail
