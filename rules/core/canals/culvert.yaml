# A box culvert or tunnel that flows with a free surface.
hydrospec: 1
position: 6028

components:
  canals:
    inputs:
      covered:
        title: Is a culvert or a tunnel with a roof
        type: boolean
        default: false
        note: Give its inside height as the height of the banks. Enter one that flows full as a tunnel.
        declares: The canal has a roof, so it is checked for air space and not for freeboard
      description: {title: Description, type: text}

    parameters:
      max_filling:
        title: Maximum depth of flow as a share of the height
        symbol: k_a
        value: 0.9
        source: {basis: customary, note: Most are designed for 0.75 to 0.85.}

    rules:
      canal.air-space:
        title: Air space in a culvert
        finding: "The culvert runs too full: {flow_depth} of water in a height of {bank_height}"
        level: requirement
        when: covered
        check: flow_depth <= max_filling * bank_height
        why: Once a wave touches the roof the culvert fills. It then carries less, and surges as it traps air.
        advice: Enlarge or steepen the culvert, or design it as a pressure conduit.
        tags: [freeboard, capacity]
        source: {basis: customary}
        examples:
          - {given: {covered: true, flow_depth: 1.78 m, bank_height: 2 m}, expect: pass}
          - {given: {covered: true, flow_depth: 1.82 m, bank_height: 2 m}, expect: fail}
