# The first peak of a fault, and its heat until it is cleared.
hydrospec: 1
position: 14013

components:
  breakers:
    inputs:
      making_capacity:
        title: Rated short-circuit making current (peak)
        symbol: i_m
        unit: kA
        above: 0
        design: true
        default:
          cases:
            - when: known(most_peak) and standard_making_ratio * breaking_capacity >= most_peak
              formula: standard_making_ratio * breaking_capacity
            - {formula: submitted(making_capacity)}
        note: Not needed where that of any standard breaker of this breaking capacity is enough.
        usual: {from: 1.4 * breaking_capacity, to: 3 * breaking_capacity, given_only: true, source: {basis: customary}}
      short_time_current:
        title: Rated short-time withstand current
        symbol: I_w
        unit: kA
        above: 0
        design: true
        default:
          cases:
            - {when: "voltage > 1[kV] and clearing_time <= 1[s]", formula: breaking_capacity}
            - {formula: submitted(short_time_current)}
        note: Above 1 kV, a standard breaker withstands its breaking current for one second.
        usual:
          from: 0.2 * breaking_capacity
          to: 1.3 * breaking_capacity
          given_only: true
          source: {basis: customary}
      short_time_duration:
        title: Rated duration of the short-time withstand
        symbol: t_w
        unit: s
        above: 0
        at_most: 5
        default:
          cases:
            - {when: "not given(clearing_time) or submitted(clearing_time) <= 1[s]", value: 1 s}
            - {formula: submitted(short_time_duration)}
        usual: {from: 0.5 s, to: 4 s, given_only: true, source: {basis: customary}}
      clearing_time:
        title: Longest fault clearing time
        former_titles: [Longest time that a fault lasts]
        symbol: t_k
        unit: s
        above: 0
        design: true
        default:
          cases:
            - {when: "short_time_duration >= 1[s]", value: 1 s}
            - {formula: submitted(clearing_time)}
        note: Until the back-up protection has cleared it.
        usual: {from: 0.1 s, to: 3 s, given_only: true, source: {basis: customary}}

    parameters:
      peak_factor:
        title: Standard ratio of the first peak to the symmetrical fault current, above 1 kV
        symbol: k_p
        cases:
          - {when: "plant.frequency <= 50[Hz]", value: 2.5}
          - {value: 2.6}
        note: For a d.c. time constant of 45 ms. Close to a generator the peak is higher.
        source: {ref: iec_62271, basis: reported, via: "Open Electrical, Circuit Breaker Ratings"}
      standard_making_ratio:
        title: Minimum ratio of making to breaking capacity in a standard breaker
        symbol: n_m
        cases:
          - {when: "voltage > 1[kV]", formula: peak_factor}
          - {when: "breaking_capacity > 50[kA]", value: 2.2}
          - {when: "breaking_capacity > 20[kA]", value: 2.1}
          - {when: "breaking_capacity > 10[kA]", value: 2.0}
          - {when: "breaking_capacity > 6[kA]", value: 1.7}
          - {value: 1.41}
        source: {basis: customary, note: "Up to 1 kV, the figures commonly quoted from IEC 60947-2."}

    quantities:
      most_peak_ratio:
        title: Upper bound of the network's peak ratio, √2 κ
        symbol: k_κ,up
        analysis: plant.short_circuit.most_peak_ratio
      least_peak_ratio:
        title: Lower bound of the network's peak ratio, √2 κ
        symbol: k_κ,low
        analysis: plant.short_circuit.least_peak_ratio
      peak_ratio_floor:
        title: Minimum peak ratio that is asked for
        symbol: k_p,0
        cases:
          - {when: "voltage > 1[kV]", formula: peak_factor}
          - {formula: sqrt(2)}
      most_withstood_fault:
        title: Upper bound of the fault to be withstood
        symbol: I_f,up
        unit: kA
        cases:
          - {when: known(most_fault_current), formula: most_fault_current}
          - {formula: highest_fault_current}
      most_fault_is_sure:
        internal: true
        title: The upper bound of the fault rests on no usual reactance
        formula: most_withstood_fault == least_fault_current or plant.reactances_given
      most_peak:
        title: Upper bound of the first peak
        symbol: i_p,up
        unit: kA
        formula: Max(peak_ratio_floor, most_peak_ratio) * most_withstood_fault
      least_peak:
        title: Lower bound of the first peak
        symbol: i_p,low
        unit: kA
        formula: Max(peak_ratio_floor, least_peak_ratio) * least_fault_current
      # True, or else missing for want of the data that it reads.
      peak_data_given:
        title: The data for the first peak are given
        formula: plant.highest_fault_given and (count(transformers) == 0 or min(transformers.resistance) > 0)
      network_peak:
        title: First peak of the highest fault in the network
        symbol: i_p,net
        unit: kA
        cases:
          - {when: known(most_peak) and most_peak == least_peak, formula: most_peak}
          - when: known(most_peak) and known(making_capacity) and making_capacity >= most_peak and most_fault_is_sure
            formula: most_peak
          - {when: known(making_capacity) and making_capacity < least_peak, formula: least_peak}
          - {when: peak_data_given, formula: most_peak}
        note: Where data are lacking, a bound decides if it can.
        source: {ref: iec_60909, basis: reported, via: the pandapower documentation}
      duration_factor:
        title: Factor for a fault that outlasts the rated duration
        symbol: k_t
        formula: sqrt(Max(1, clearing_time / short_time_duration))
      short_time_duty:
        title: Short-time current that the breaker must be rated for
        symbol: I_w,req
        unit: kA
        cases:
          - when: >-
              known(most_withstood_fault) and short_time_current >= duration_factor * most_withstood_fault
              and most_fault_is_sure
            formula: duration_factor * most_withstood_fault
          - when: short_time_current < duration_factor * least_fault_current
            formula: duration_factor * least_fault_current
          - {when: plant.highest_fault_given, formula: duration_factor * most_withstood_fault}
        note: The heat grows with the square of the current and with the time. The decay of the current is left out.

    rules:
      breaker.peak-duty:
        title: The breaker can close on to the highest fault in the network
        finding: "The making capacity is too low for the highest fault: {making_capacity} for a peak of {network_peak}"
        level: requirement
        when: device == "breaker" or given(making_capacity)
        check: making_capacity >= network_peak
        why: >-
          The first peak of a fault forces the contacts apart as they close. Close to a generator or a large
          transformer it is higher than a standard breaker's breaking capacity allows for.
        advice: Choose a higher making capacity, and check that the figure given is a peak value.
        source: {ref: iec_62271, basis: reported, via: "Open Electrical, Circuit Breaker Ratings"}
        tags: [electrical, faults]
        examples:
          - given: {making_capacity: 63 kA, most_fault_current: 25 kA, most_fault_is_sure: true,
                    most_peak_ratio: 2.47, voltage: 33 kV, plant.frequency: 50 Hz}
            expect: pass
            values: {network_peak: 62.5 kA}
          - given: {making_capacity: 63 kA, least_fault_current: 25 kA, voltage: 33 kV, plant.frequency: 60 Hz}
            expect: fail
            values: {network_peak: 65.0 kA}
          - title: At a generator's R/X of 0.07, κ is 1.814
            given: {making_capacity: 63 kA, generator.rated_power: 50 MVA, generator.voltage: 11 kV,
                    generator.power_factor: 0.8, generator.subtransient_reactance: 11.3 %,
                    plant.grid_fault_level: 0 MVA, plant.frequency: 50 Hz}
            expect: fail
            values: {network_peak: 63.5 kA}
          - given: {breaking_capacity: 65 kA, voltage: 400 V, most_peak: 143 kA, most_fault_is_sure: true}
            expect: pass
            values: {making_capacity: 143.0 kA}
          - given: {breaking_capacity: 50 kA, voltage: 400 V, most_peak: 105 kA, most_fault_is_sure: true}
            expect: pass
            values: {making_capacity: 105.0 kA}
          - given: {breaking_capacity: 20 kA, voltage: 400 V, most_peak: 40 kA, most_fault_is_sure: true}
            expect: pass
            values: {making_capacity: 40.0 kA}
          - given: {breaking_capacity: 10 kA, voltage: 400 V, most_peak: 17 kA, most_fault_is_sure: true}
            expect: pass
            values: {making_capacity: 17.0 kA}
          - given: {breaking_capacity: 6 kA, voltage: 400 V, most_peak: 8.46 kA, most_fault_is_sure: true}
            expect: pass
            values: {making_capacity: 8.5 kA}

      breaker.short-time:
        title: The breaker withstands the fault until it is cleared
        finding: The breaker's short-time current rating is too low
        level: requirement
        when: given(short_time_current) or given(clearing_time) or (device == "breaker" and voltage > 1[kV])
        check: short_time_current >= short_time_duty
        why: A breaker that waits for another to clear a fault carries the whole current meanwhile, and may overheat.
        advice: Choose a higher short-time rating or a longer rated duration, or clear the fault sooner.
        source: {basis: customary}
        tags: [electrical, faults]
        examples:
          - given: {short_time_current: 25 kA, short_time_duration: 1 s, clearing_time: 2 s, voltage: 11 kV,
                    most_fault_current: 17.5 kA, most_fault_is_sure: true}
            expect: pass
            values: {short_time_duty: 24.75 kA}
          - given: {short_time_current: 25 kA, short_time_duration: 1 s, clearing_time: 2 s, voltage: 11 kV,
                    most_fault_current: 18 kA, least_fault_current: 18 kA}
            expect: fail
          - given: {breaking_capacity: 25 kA, voltage: 11 kV, most_fault_current: 25 kA, most_fault_is_sure: true}
            expect: pass
            values: {clearing_time: 1.00 s, short_time_duration: 1.00 s}
