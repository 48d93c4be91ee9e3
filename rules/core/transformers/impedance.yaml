# Short-circuit impedance against the rating.
hydrospec: 1
position: 13005

components:
  transformers:
    inputs:
      impedance:
        title: Short-circuit impedance
        symbol: z
        unit: "%"
        above: 0
        at_most: 50
        note: On the transformer's own rating, at the principal tap.
        usual: {from: 0.6 * min_impedance, to: 2 * min_impedance, source: {basis: customary}}

    parameters:
      min_impedance:
        title: Usual minimum impedance for the rating
        symbol: z_min
        unit: "%"
        cases:
          - {when: "rated_power <= 630[kVA]", value: 4 %}
          - {when: "rated_power <= 1250[kVA]", value: 5 %}
          - {when: "rated_power <= 2500[kVA]", value: 6 %}
          - {when: "rated_power <= 6300[kVA]", value: 7 %}
          - {when: "rated_power <= 25000[kVA]", value: 8 %}
          - {when: "rated_power <= 40000[kVA]", value: 10 %}
          - {when: "rated_power <= 63000[kVA]", value: 11 %}
          - {value: 12.5 %}
        source: {basis: customary, note: The figures commonly quoted from IEC 60076-5.}
      max_impedance_factor:
        title: Highest credible impedance, as a multiple of the least usual
        symbol: k_z
        value: 2.5
        source: {basis: customary}

    rules:
      transformer.impedance-min:
        title: Minimum impedance of the transformer
        finding: The transformer's impedance is too low to limit the fault current
        level: recommendation
        check: impedance >= min_impedance
        why: A lower impedance lets through more fault current than windings of this rating are normally braced for.
        advice: Specify a higher impedance, or agree the short-circuit withstand with the maker.
        source: {basis: customary, note: The figures commonly quoted from IEC 60076-5.}
        tags: [electrical, faults]
        examples:
          - {given: {rated_power: 630 kVA, impedance: 4 %}, expect: pass}
          - {given: {rated_power: 630 kVA, impedance: 3.9 %}, expect: advisory}
          - {given: {rated_power: 1250 kVA, impedance: 5 %}, expect: pass}
          - {given: {rated_power: 1250 kVA, impedance: 4.9 %}, expect: advisory}
          - {given: {rated_power: 2500 kVA, impedance: 6 %}, expect: pass}
          - {given: {rated_power: 2500 kVA, impedance: 5.9 %}, expect: advisory}
          - {given: {rated_power: 6300 kVA, impedance: 7 %}, expect: pass}
          - {given: {rated_power: 6300 kVA, impedance: 6.9 %}, expect: advisory}
          - {given: {rated_power: 25000 kVA, impedance: 8 %}, expect: pass}
          - {given: {rated_power: 25000 kVA, impedance: 7.9 %}, expect: advisory}
          - {given: {rated_power: 40000 kVA, impedance: 10 %}, expect: pass}
          - {given: {rated_power: 40000 kVA, impedance: 9.9 %}, expect: advisory}
          - {given: {rated_power: 63000 kVA, impedance: 11 %}, expect: pass}
          - {given: {rated_power: 63000 kVA, impedance: 10.9 %}, expect: advisory}
          - {given: {rated_power: 64000 kVA, impedance: 12.5 %}, expect: pass}
          - {given: {rated_power: 64000 kVA, impedance: 12.4 %}, expect: advisory}

      transformer.impedance-credible:
        title: The impedance is credible
        finding: The transformer's impedance is too high to be credible
        level: requirement
        check: impedance <= max_impedance_factor * min_impedance
        why: An overstated impedance understates the fault current that the breakers must clear.
        advice: Give the impedance on the transformer's own rating, not on the base of a system study.
        source: {basis: customary}
        tags: [electrical, consistency]
        examples:
          - {given: {rated_power: 22000 kVA, impedance: 20 %}, expect: pass}
          - {given: {rated_power: 22000 kVA, impedance: 20.5 %}, expect: fail}
