# Rated voltage and insulation level.
hydrospec: 1
position: 14005

sources:
  iec_62271:
    title: IEC 62271-1 and IEC 62271-100
    short: IEC 62271
    publisher: International Electrotechnical Commission
    note: The standard itself was not seen.

components:
  breakers:
    inputs:
      rated_voltage:
        title: Rated voltage of the breaker
        symbol: U_r
        unit: kV
        above: 0
        design: true
        note: The highest voltage on its nameplate, such as 36 kV for a 33 kV system.
        usual: {from: 0.95 * voltage, to: 4 * voltage, source: {basis: customary}}
      impulse_withstand:
        title: Rated lightning impulse withstand voltage (peak)
        symbol: U_p
        unit: kV
        above: 0
        design: true
        usual: {from: 0.8 * standard_impulse, to: "2 * standard_impulse + 50[kV]", source: {basis: customary}}

    parameters:
      overvoltage_factor:
        title: Ratio of the highest operating voltage to the winding voltage
        symbol: k_m
        value: 1.05
        source: {basis: customary}
      standard_impulse:
        title: Lowest standard impulse level for the voltage
        symbol: U_p,0
        unit: kV
        table:
          over: voltage
          between: step_up
          rows: [[1 kV, 20 kV], [3.6 kV, 20 kV], [7.2 kV, 40 kV], [12 kV, 60 kV], [17.5 kV, 75 kV], [24 kV, 95 kV],
                 [27 kV, 125 kV], [36.5 kV, 145 kV], [40.5 kV, 185 kV], [52 kV, 250 kV], [72.5 kV, 325 kV],
                 [123 kV, 450 kV], [145 kV, 550 kV], [170 kV, 650 kV], [245 kV, 850 kV], [300 kV, 950 kV],
                 [363 kV, 1050 kV], [420 kV, 1300 kV], [550 kV, 1425 kV], [800 kV, 1800 kV]]
        source: {basis: customary}
      reference_altitude:
        title: Altitude up to which standard insulation holds
        symbol: Z_0
        unit: m
        value: 1000 m
        source: {ref: iec_62271, basis: reported, via: "switchgearcontent.com, on the altitude factor"}

    quantities:
      operating_voltage:
        title: Highest operating voltage
        symbol: U_m
        unit: kV
        formula: overvoltage_factor * voltage
      required_impulse:
        title: Impulse level needed at the site's altitude
        symbol: U_p,req
        unit: kV
        formula: standard_impulse * exp(Max(plant.altitude - reference_altitude, 0[m]) / 8150[m])
        note: For insulation in open air. Insulation sealed in gas or vacuum needs no correction.
        source: {ref: iec_62271, basis: reported, via: "switchgearcontent.com, on the altitude factor"}

    rules:
      breaker.rated-voltage:
        title: The breaker is rated for the voltage
        finding: "The breaker's rated voltage is too low: {rated_voltage} on a system of {voltage}"
        level: requirement
        check: rated_voltage >= voltage
        why: Above its rated voltage a breaker may flash over, or fail to put out the arc.
        advice: Choose a breaker of a higher voltage class, or correct its side.
        source: {basis: customary}
        tags: [electrical, insulation]
        examples:
          - {given: {rated_voltage: 36 kV, voltage: 33 kV}, expect: pass}
          - {given: {rated_voltage: 12 kV, voltage: 33 kV}, expect: fail}

      breaker.voltage-margin:
        title: The breaker is rated for the highest operating voltage
        finding: "The breaker's rated voltage is below the highest operating voltage: {rated_voltage} against {operating_voltage}"
        level: recommendation
        when: voltage > 1[kV]
        check: rated_voltage >= operating_voltage
        why: A system runs above its nominal voltage, most of all beside a power station.
        advice: Use the class above the nominal voltage, such as 12 kV for 11 kV, 36 kV for 33 kV or 145 kV for 132 kV.
        source: {basis: customary}
        tags: [electrical, insulation]
        examples:
          - {given: {rated_voltage: 145 kV, voltage: 132 kV}, expect: pass, values: {operating_voltage: 138.6 kV}}
          - {given: {rated_voltage: 33 kV, voltage: 33 kV}, expect: advisory}

      breaker.standard-impulse:
        title: The breaker has the standard insulation level
        finding: The breaker's impulse withstand voltage is below the standard level
        level: requirement
        when: voltage > 1[kV]
        check: impulse_withstand >= standard_impulse
        why: Below the lowest standard level for its voltage, arresters cannot protect a breaker from lightning.
        advice: Choose a standard insulation level, and check that the figure given is the lightning impulse peak.
        source: {basis: customary}
        tags: [electrical, insulation]
        examples:
          - {given: {impulse_withstand: 75 kV, voltage: 132 kV}, expect: fail}
          - {given: {voltage: 1 kV}, expect: not_applicable, values: {standard_impulse: 20.0 kV}}
          - {given: {impulse_withstand: 20 kV, voltage: 3.3 kV}, expect: pass, values: {standard_impulse: 20.0 kV}}
          - {given: {impulse_withstand: 40 kV, voltage: 6.6 kV}, expect: pass, values: {standard_impulse: 40.0 kV}}
          - {given: {impulse_withstand: 60 kV, voltage: 11 kV}, expect: pass, values: {standard_impulse: 60.0 kV}}
          - {given: {impulse_withstand: 75 kV, voltage: 13.8 kV}, expect: pass, values: {standard_impulse: 75.0 kV}}
          - {given: {impulse_withstand: 95 kV, voltage: 22 kV}, expect: pass, values: {standard_impulse: 95.0 kV}}
          - {given: {impulse_withstand: 125 kV, voltage: 25 kV}, expect: pass, values: {standard_impulse: 125.0 kV}}
          - {given: {impulse_withstand: 145 kV, voltage: 33 kV}, expect: pass, values: {standard_impulse: 145.0 kV}}
          - {given: {impulse_withstand: 185 kV, voltage: 38.5 kV}, expect: pass, values: {standard_impulse: 185.0 kV}}
          - {given: {impulse_withstand: 250 kV, voltage: 45 kV}, expect: pass, values: {standard_impulse: 250.0 kV}}
          - {given: {impulse_withstand: 325 kV, voltage: 66 kV}, expect: pass, values: {standard_impulse: 325.0 kV}}
          - {given: {impulse_withstand: 450 kV, voltage: 110 kV}, expect: pass, values: {standard_impulse: 450.0 kV}}
          - {given: {impulse_withstand: 550 kV, voltage: 132 kV}, expect: pass, values: {standard_impulse: 550.0 kV}}
          - {given: {impulse_withstand: 650 kV, voltage: 150 kV}, expect: pass, values: {standard_impulse: 650.0 kV}}
          - {given: {impulse_withstand: 850 kV, voltage: 220 kV}, expect: pass, values: {standard_impulse: 850.0 kV}}
          - {given: {impulse_withstand: 950 kV, voltage: 275 kV}, expect: pass, values: {standard_impulse: 950.0 kV}}
          - {given: {impulse_withstand: 1050 kV, voltage: 330 kV}, expect: pass, values: {standard_impulse: 1050.0 kV}}
          - {given: {impulse_withstand: 1300 kV, voltage: 400 kV}, expect: pass, values: {standard_impulse: 1300.0 kV}}
          - {given: {impulse_withstand: 1425 kV, voltage: 500 kV}, expect: pass, values: {standard_impulse: 1425.0 kV}}
          - {given: {impulse_withstand: 1800 kV, voltage: 765 kV}, expect: pass, values: {standard_impulse: 1800.0 kV}}

      breaker.impulse-level:
        title: Insulation level at the site's altitude
        finding: The breaker's impulse withstand voltage is too low for the altitude
        level: recommendation
        when: given(impulse_withstand) and voltage > 1[kV]
        check: impulse_withstand >= required_impulse
        why: Thin air insulates less well, so switchgear in the mountains needs more than its sea-level rating.
        advice: Choose the next insulation level, or show by a study that the arresters protect this one.
        source:
          ref: iec_62271
          basis: reported
          via: switchgearcontent.com, on the altitude factor
          note: The levels at sea level are customary.
        tags: [electrical, insulation]
        examples:
          - given: {impulse_withstand: 170 kV, voltage: 33 kV, plant.altitude: 1500 m}
            expect: pass
            values: {required_impulse: 154.2 kV}
          - given: {impulse_withstand: 170 kV, voltage: 33 kV, plant.altitude: 3000 m}
            expect: advisory
            values: {required_impulse: 185.3 kV}
