# The highest overcurrent setting that protects a transformer.
hydrospec: 1
position: 14015

sources:
  nec:
    title: National Electrical Code
    short: NEC 2008
    year: 2008

components:
  breakers:
    inputs:
      trip_setting:
        title: Overcurrent setting
        symbol: I_set
        unit: A
        above: 0
        design: true
        note: A fuse's rating, or a relay's pick-up in amperes of line current (not of the relay's own current).
        usual: {from: 0.8 * full_load_current, to: 6 * full_load_current, given_only: true, source: {basis: customary}}
      device:
        title: Type of protective device
        former_titles: [Kind of protective device]
        choices: [breaker, fuse]
        default: breaker
        note: An electronically actuated fuse counts as a breaker.
        declares: {fuse: "The device is a fuse, so it has no check of making or short-time current"}
      location:
        title: Class of location for overcurrent protection
        choices: [any, supervised, supervised_primary_only]
        default: any
        note: >-
          A supervised location is one where only qualified people watch and service the transformer. There it may be
          protected on its primary only, at a lower setting.
        declares:
          supervised: Only qualified people watch and service the transformer
          supervised_primary_only: The transformer is supervised, and is protected on its primary only

    parameters:
      primary_multiple:
        title: Highest primary setting, as a multiple of full load
        symbol: k_1
        unit: "%"
        cases:
          - {when: primary_only, by: device, value: {breaker: 300 %, fuse: 250 %}}
          - {when: transformer.impedance <= 0.06, by: device, value: {breaker: 600 %, fuse: 300 %}}
          - {when: transformer.impedance <= 0.10, by: device, value: {breaker: 400 %, fuse: 300 %}}
        valid: side == "primary" and voltage > 600[V]
        source: {ref: nec, clause: Table 450.3(A), basis: reported, via: "Das 2011, Chapter II"}
      secondary_multiple:
        title: Highest secondary setting, as a multiple of full load
        symbol: k_2
        unit: "%"
        cases:
          - {when: 'voltage <= 600[V] and location == "any"', value: 125 %}
          - {when: "voltage <= 600[V]", value: 250 %}
          - {when: transformer.impedance <= 0.06, by: device, value: {breaker: 300 %, fuse: 250 %}}
          - {when: transformer.impedance <= 0.10, by: device, value: {breaker: 250 %, fuse: 225 %}}
        valid: side == "secondary"
        note: A secondary device that is fitted is checked, even where the code would let it be left out.
        source: {ref: nec, clause: Table 450.3(A), basis: reported, via: "Das 2011, Chapter II"}
      untabulated_multiple:
        title: Highest setting beyond the table, as a multiple of full load
        symbol: k_3
        unit: "%"
        by: side
        value: {primary: 400 %, secondary: 250 %}
        source: {basis: customary, note: The code's figures for a breaker at 10 % impedance are carried on.}

    quantities:
      primary_only:
        title: Falls under the table's row for primary protection alone
        formula: >-
          side == "primary" and location != "any"
          and (location == "supervised_primary_only" or transformer.impedance > 0.10)
      tabulated:
        title: The code's table has a row for it
        formula: >-
          (voltage > 600[V] or (side == "secondary" and transformer.primary_voltage > 600[V]))
          and (transformer.impedance <= 0.10 or primary_only)
      table_current:
        title: The table's multiple of full load
        symbol: I_tab
        unit: A
        by: side
        value:
          primary: {formula: primary_multiple * full_load_current}
          secondary: {formula: secondary_multiple * full_load_current}
        valid: tabulated
        source: {ref: nec, clause: Table 450.3(A), basis: reported, via: "Das 2011, Chapter II"}
      standard_breaker:
        title: Next standard rating of a breaker
        symbol: I_std
        unit: A
        formula: table_current
        valid: device == "breaker"
        round_up: [15 A, 20 A, 25 A, 30 A, 35 A, 40 A, 45 A, 50 A, 60 A, 70 A, 80 A, 90 A, 100 A, 110 A, 125 A, 150 A,
                   175 A, 200 A, 225 A, 250 A, 300 A, 350 A, 400 A, 450 A, 500 A, 600 A, 700 A, 800 A, 1000 A, 1200 A,
                   1600 A, 2000 A, 2500 A, 3000 A, 4000 A, 5000 A, 6000 A]
        source: {ref: nec, clause: "240.6", basis: reported, via: "callout.app, for the 2023 edition"}
      standard_fuse:
        title: Next standard rating of a fuse
        symbol: I_std,f
        unit: A
        formula: table_current
        valid: device == "fuse"
        round_up: [1 A, 3 A, 6 A, 10 A, 15 A, 20 A, 25 A, 30 A, 35 A, 40 A, 45 A, 50 A, 60 A, 70 A, 80 A, 90 A, 100 A,
                   110 A, 125 A, 150 A, 175 A, 200 A, 225 A, 250 A, 300 A, 350 A, 400 A, 450 A, 500 A, 600 A, 601 A,
                   700 A, 800 A, 1000 A, 1200 A, 1600 A, 2000 A, 2500 A, 3000 A, 4000 A, 5000 A, 6000 A]
        source: {ref: nec, clause: "240.6", basis: reported, via: "callout.app and EC&M, for later editions"}
      max_trip_setting:
        title: Highest overcurrent setting
        symbol: I_set,max
        unit: A
        cases:
          - {when: 'table_current > 6000[A] or (location != "any" and not primary_only)', formula: table_current}
          - {when: device == "fuse", formula: standard_fuse}
          - {formula: standard_breaker}
        note: >-
          The table allows the next standard rating in any location, and for primary protection alone. There is no
          standard rating above 6000 A.
        source: {ref: nec, clause: "Table 450.3(A), note 1", basis: reported, via: "Das 2011, Chapter II"}

    rules:
      breaker.overcurrent-setting:
        title: Overcurrent setting protects the transformer
        finding: The overcurrent setting is too high to protect the transformer
        level: requirement
        when: guards == "transformer" and tabulated
        check: trip_setting <= max_trip_setting
        why: >-
          With a higher setting, a lasting fault can burn the windings. The figure in the code is an upper limit, not
          a lower one.
        advice: Lower the setting. The breaker's own rated current may stay as it is.
        source: {ref: nec, clause: Table 450.3(A), basis: reported, via: "Das 2011, Chapter II"}
        tags: [electrical, protection]
        examples:
          - given: {trip_setting: 300 A, side: secondary, voltage: 33 kV, full_load_current: 104.97 A,
                    transformer.impedance: 7.15 %}
            expect: pass
            values: {table_current: 262.4 A, max_trip_setting: 300 A}
          - given: {trip_setting: 330 A, side: secondary, voltage: 33 kV, full_load_current: 104.97 A,
                    transformer.impedance: 7.15 %}
            expect: fail
          - title: A supervised location may not round up
            given: {trip_setting: 300 A, side: secondary, location: supervised, voltage: 33 kV,
                    full_load_current: 104.97 A, transformer.impedance: 7.15 %}
            expect: fail
          - given: {side: secondary, voltage: 132 kV, transformer.impedance: 12.5 %}
            expect: not_applicable
          - given: {trip_setting: 300 A, side: primary, device: breaker, location: supervised_primary_only,
                    voltage: 11 kV, full_load_current: 100 A, transformer.impedance: 5 %}
            expect: pass
            values: {table_current: 300.0 A}
          - given: {trip_setting: 250 A, side: primary, device: fuse, location: supervised_primary_only,
                    voltage: 11 kV, full_load_current: 100 A, transformer.impedance: 5 %}
            expect: pass
            values: {table_current: 250.0 A}
          - given: {trip_setting: 600 A, side: primary, device: breaker, location: supervised,
                    voltage: 11 kV, full_load_current: 100 A, transformer.impedance: 6 %}
            expect: pass
            values: {table_current: 600.0 A}
          - given: {trip_setting: 300 A, side: primary, device: fuse, location: supervised,
                    voltage: 11 kV, full_load_current: 100 A, transformer.impedance: 6 %}
            expect: pass
            values: {table_current: 300.0 A}
          - given: {trip_setting: 400 A, side: primary, device: breaker, location: supervised,
                    voltage: 11 kV, full_load_current: 100 A, transformer.impedance: 10 %}
            expect: pass
            values: {table_current: 400.0 A}
          - given: {trip_setting: 300 A, side: primary, device: fuse, location: supervised,
                    voltage: 11 kV, full_load_current: 100 A, transformer.impedance: 10 %}
            expect: pass
            values: {table_current: 300.0 A}
          - given: {trip_setting: 125 A, side: secondary, device: breaker, location: any,
                    voltage: 0.4 kV, full_load_current: 100 A, transformer.impedance: 6 %, tabulated: true}
            expect: pass
            values: {table_current: 125 A}
          - given: {trip_setting: 250 A, side: secondary, device: breaker, location: supervised,
                    voltage: 0.4 kV, full_load_current: 100 A, transformer.impedance: 6 %, tabulated: true}
            expect: pass
            values: {table_current: 250.0 A}
          - given: {trip_setting: 300 A, side: secondary, device: breaker, location: supervised,
                    voltage: 11 kV, full_load_current: 100 A, transformer.impedance: 6 %}
            expect: pass
            values: {table_current: 300.0 A}
          - given: {trip_setting: 250 A, side: secondary, device: fuse, location: supervised,
                    voltage: 11 kV, full_load_current: 100 A, transformer.impedance: 6 %}
            expect: pass
            values: {table_current: 250.0 A}
          - given: {trip_setting: 250 A, side: secondary, device: breaker, location: supervised,
                    voltage: 11 kV, full_load_current: 100 A, transformer.impedance: 10 %}
            expect: pass
            values: {table_current: 250.0 A}
          - given: {trip_setting: 225 A, side: secondary, device: fuse, location: supervised,
                    voltage: 11 kV, full_load_current: 100 A, transformer.impedance: 10 %}
            expect: pass
            values: {table_current: 225 A}

      breaker.untabulated-setting:
        title: Overcurrent setting outside the code's table
        finding: The overcurrent setting is too high for the full-load current
        level: recommendation
        when: guards == "transformer" and not tabulated
        check: trip_setting <= untabulated_multiple * full_load_current
        why: The table stops at an impedance of 10 % and at 600 V, but the windings need protecting all the same.
        advice: Lower the setting, or show by a protection study that it lies under the transformer's damage curve.
        source: {basis: customary}
        tags: [electrical, protection]
        examples:
          - given: {trip_setting: 200 A, side: secondary, voltage: 132 kV, full_load_current: 157 A,
                    transformer.impedance: 12.5 %}
            expect: pass
          - given: {trip_setting: 1200 A, side: secondary, voltage: 132 kV, full_load_current: 157 A,
                    transformer.impedance: 12.5 %}
            expect: advisory
          - given: {trip_setting: 400 A, side: primary, tabulated: false, full_load_current: 100 A}
            expect: pass
          - given: {trip_setting: 405 A, side: primary, tabulated: false, full_load_current: 100 A}
            expect: advisory
          - given: {trip_setting: 250 A, side: secondary, tabulated: false, full_load_current: 100 A}
            expect: pass
          - given: {trip_setting: 255 A, side: secondary, tabulated: false, full_load_current: 100 A}
            expect: advisory
