# The net head against the gross head and the losses.
hydrospec: 1
position: 2010

components:
  plant:
    parameters:
      loss_tolerance:
        title: Allowance for the uncertainty of losses, as a share of the gross head
        symbol: δ_h
        unit: "%"
        value: 1 %
        source: {basis: customary}
      max_loss_share:
        title: Highest head loss as a share of the gross head
        symbol: k_loss
        unit: "%"
        value: 10 %
        source: {basis: customary}

    quantities:
      penstock_loss:
        title: Head lost in the penstocks
        symbol: h_pen
        unit: m
        note: Where the units are rated at different heads, the plant's net head is a mean, and so is this.
        cases:
          - when: count(units) > 1 and all(units.has_own_head) and max(units.own_head) > min(units.own_head)
            formula: mean(penstocks.head_loss)
          - formula: max(penstocks.head_loss)
      conduit_loss:
        title: Head lost in the tunnels and penstocks
        symbol: h_c
        unit: m
        note: Canals and racks are left out, because the gross head may be measured below them.
        cases:
          - when: count(tunnels) == 0
            formula: penstock_loss
          - when: count(penstocks) == 0
            formula: sum(tunnels.plant_loss)
          - formula: sum(tunnels.plant_loss) + penstock_loss
        source: {ref: ninikas, clause: Head losses in hydropower plants, basis: read}
      available_head:
        title: Head left after the tunnels and penstocks
        symbol: H_av
        unit: m
        formula: gross_head - conduit_loss
        source: {ref: ninikas, clause: Head losses in hydropower plants, basis: read}
      head_loss:
        title: Head loss allowed for in the net head
        symbol: h_L
        unit: m
        formula: gross_head - net_head
        source: {ref: ceng, clause: "2.1", basis: read}

    rules:
      plant.net-head:
        title: Net head within the gross head
        finding: "The net head exceeds the gross head: {net_head} against {gross_head}"
        level: requirement
        when: given(net_head)
        check: net_head <= gross_head
        why: No turbine can have more head than the site gives.
        advice: Take the losses off the gross head, and check the units of both figures.
        tags: [consistency, head]
        source: {ref: ceng, clause: "2.1", basis: read}
        examples:
          - given: {gross_head: 271.56 m, net_head: 260.56 m}
            expect: pass
          - given: {gross_head: 260.56 m, net_head: 271.56 m}
            expect: fail

      plant.conduit-loss:
        title: Net head allows for the losses in the conduits
        finding: "The net head does not allow for the losses in the conduits: {net_head} is claimed, and {available_head} is left"
        level: requirement
        when: count(tunnels) > 0 or count(penstocks) > 0
        check: net_head <= available_head + loss_tolerance * gross_head
        why: A net head that leaves out losses overstates power and energy, and the turbines miss their rating.
        advice: Recompute the net head with the losses shown, or widen the conduits.
        tags: [consistency, head]
        source: {ref: ninikas, clause: Head losses in hydropower plants, basis: read, note: The tolerance is customary.}
        examples:
          - given: {gross_head: 120 m, net_head: 85 m, count(tunnels): 0, penstocks.head_loss: [35 m]}
            expect: pass
            values: {available_head: 85 m}
          - given: {gross_head: 175 m, net_head: 170 m, tunnels.plant_loss: [5 m], penstocks.head_loss: [3 m]}
            expect: fail
            values: {conduit_loss: 8 m}
          - {given: {gross_head: 200 m, net_head: 191.95 m, conduit_loss: 10 m, count(penstocks): 1}, expect: pass}
          - {given: {gross_head: 200 m, net_head: 192.05 m, conduit_loss: 10 m, count(penstocks): 1}, expect: fail}

      plant.head-loss:
        title: Share of the gross head that is lost
        finding: Too much of the gross head is lost
        level: recommendation
        when: operation != "storage"   # its units are rated well below the full reservoir
        check: head_loss <= max_loss_share * gross_head
        why: >-
          Lost head is lost energy for the life of the plant. A long waterway can justify more, but an understated
          net head also eases the checks on the turbines.
        advice: Compare the cost of a wider waterway with the energy that it would save.
        tags: [head, economy]
        source: {basis: customary}
        examples:
          - given: {gross_head: 271.56 m, net_head: 260.56 m}
            expect: pass
            values: {head_loss: 11.0 m}
          - given: {gross_head: 120 m, net_head: 85 m}
            expect: advisory
          - {given: {gross_head: 100 m, net_head: 90.2 m}, expect: pass}
          - {given: {gross_head: 100 m, net_head: 89.8 m}, expect: advisory}

  tunnels:
    quantities:
      plant_loss:
        title: Share of the plant's head loss
        symbol: h_t
        unit: m
        note: Weighted by the flow that it carries, so that tunnels in series add and tunnels side by side do not.
        cases:
          - {when: side_stream, value: 0 m}
          - {when: above_forebay and plant.headwater_at == "forebay", value: 0 m}
          - {formula: "head_loss * Min(discharge / plant.design_discharge, 1)"}
