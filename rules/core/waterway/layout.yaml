# Every part of the waterway is fed by something, and leads on to the units.
hydrospec: 1
position: 11520

networks:
  waterway:
    quantities:
      usual_place:
        internal: true
        title: Its place in the usual order of a waterway
        value: 80
      source_place:
        internal: true
        title: That place if the main line starts at it, and otherwise 100
        formula: Piecewise((usual_place, is_source and not side_stream), (100, True))
      is_fed:
        internal: true
        title: Is fed by another part, or is where the waterway starts
        type: boolean
        note: Besides a weir or an intake, only the first part that was submitted may have nothing upstream.
        formula: not is_source or side_stream or usual_place <= min(waterway.source_place)
      leads_on:
        internal: true
        title: Feeds another part, or is where the waterway ends
        type: boolean
        note: Not asked of a surge tank, which may stand beside the line.
        formula: count(waterway.downstream) > 0 or side_stream or after_turbines or count(units) == 0

components:
  weirs:
    quantities:
      usual_place: {value: 10}
      is_fed: {value: true}
      leads_on: {formula: count(units) == 0 or count(waterway.downstream) > 0 or any(weirs.feeds_waterway)}
      feeds_waterway: {internal: true, title: Feeds the waterway, formula: count(waterway.downstream) > 0}
    rules:
      weir.connected:
        title: The weir is connected to the units
        finding: No waterway leads from the weir to the units.
        level: requirement
        when: count(waterway) > 1
        check: leads_on
        why: &why >-
          Flows, losses and levels are carried from part to part. A part that nothing feeds, or that feeds nothing,
          is left out of them.
        advice: &advice >-
          State which part feeds each part. Mark a side stream or a spill channel as auxiliary, and a
          part below the turbines as tailrace.
        tags: [consistency, layout]
        source: {basis: customary}
        examples:
          - {given: {count(waterway.downstream.units): 1}, expect: pass}
          - {given: {units.from: [none]}, expect: fail}

  intakes:
    quantities:
      usual_place: {value: 20}
      is_fed: {value: true}
    rules:
      intake.connected:
        title: The intake is connected to the units
        finding: No waterway leads from the intake to the units.
        level: requirement
        when: count(waterway) > 1
        check: leads_on
        why: *why
        advice: *advice
        tags: [consistency, layout]
        source: {basis: customary}
        examples:
          - {given: {count(waterway.downstream.units): 1}, expect: pass}
          - {given: {units.from: [none]}, expect: fail}

  settling_basins:
    quantities:
      usual_place: {value: 30}
    rules:
      settling.connected:
        title: The basin is connected to the waterway
        finding: The basin is not connected to the waterway at both ends.
        level: requirement
        when: count(waterway) > 1
        check: is_fed and leads_on
        why: *why
        advice: *advice
        tags: [consistency, layout]
        source: {basis: customary}
        examples:
          - {given: {count(waterway.downstream.units): 1}, expect: pass}
          - {given: {units.from: [none]}, expect: fail}

  canals:
    quantities:
      usual_place: {value: 40}
    rules:
      canal.connected:
        title: The canal is connected to the waterway
        finding: The canal is not connected to the waterway at both ends.
        level: requirement
        when: count(waterway) > 1
        check: is_fed and leads_on
        why: *why
        advice: *advice
        tags: [consistency, layout]
        source: {basis: customary}
        examples:
          - {given: {count(waterway.downstream.units): 1}, expect: pass}
          - {given: {units.from: [none]}, expect: fail}

  forebays:
    quantities:
      usual_place: {value: 50}
    rules:
      forebay.connected:
        title: The forebay is connected to the waterway
        finding: The forebay is not connected to the waterway at both ends.
        level: requirement
        when: count(waterway) > 1
        check: is_fed and leads_on
        why: *why
        advice: *advice
        tags: [consistency, layout]
        source: {basis: customary}
        examples:
          - {given: {count(waterway.downstream.units): 1}, expect: pass}
          - {given: {units.from: [none]}, expect: fail}

  tunnels:
    quantities:
      usual_place: {value: 60}
    rules:
      tunnel.connected:
        title: The tunnel is connected to the waterway
        finding: The tunnel is not connected to the waterway at both ends.
        level: requirement
        when: count(waterway) > 1
        check: is_fed and leads_on
        why: *why
        advice: *advice
        tags: [consistency, layout]
        source: {basis: customary}
        examples:
          - {given: {count(waterway.downstream.units): 1}, expect: pass}
          - {given: {units.from: [none]}, expect: fail}

  surge_tanks:
    quantities:
      usual_place: {value: 65}
    rules:
      surge-tank.connected:
        title: The surge tank is connected to the waterway
        finding: No conduit feeds the surge tank.
        level: requirement
        when: count(waterway) > 1
        check: is_fed
        why: *why
        advice: *advice
        tags: [consistency, layout]
        source: {basis: customary}
        examples:
          - {given: {count(waterway.upstream.tunnels): 1}, expect: pass}
          - {given: {count(waterway.upstream): 0, count(tunnels): 1}, expect: fail}

  penstocks:
    quantities:
      usual_place: {value: 70}
    rules:
      penstock.connected:
        title: The penstock is connected to the waterway
        finding: The penstock is not connected to the waterway at both ends.
        level: requirement
        when: count(waterway) > 1
        check: is_fed and leads_on
        why: *why
        advice: *advice
        tags: [consistency, layout]
        source: {basis: customary}
        examples:
          - {given: {count(waterway.downstream.units): 1}, expect: pass}
          - {given: {units.from: [none]}, expect: fail}

  units:
    rules:
      turbine.connected:
        title: The unit is connected to the main waterway
        finding: The main waterway does not feed the unit.
        level: requirement
        when: count(waterway) > count(units)
        check: is_fed and not after_turbines and (is_source or not all(waterway.upstream.side_stream))
        why: >-
          A unit that nothing feeds seems to lose no head on the way. So does one fed only by a part marked as
          auxiliary or tailrace.
        advice: State which part feeds the unit, and check how that is marked.
        tags: [consistency, layout]
        source: {basis: customary}
        examples:
          - {given: {count(waterway.upstream.forebays): 1}, expect: pass}
          - {given: {count(waterway.upstream): 0, count(forebays): 1}, expect: fail}
          - {given: {waterway.upstream.canals.auxiliary: [true]}, expect: fail}
