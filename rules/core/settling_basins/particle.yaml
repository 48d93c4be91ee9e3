# The particle to be settled, and how fast it sinks.
hydrospec: 1
position: 5005

sources:
  ferguson_church:
    title: A simple universal equation for grain settling velocity
    author: R. I. Ferguson and M. Church
    short: Ferguson and Church 2004
    publisher: Journal of Sedimentary Research
    year: 2004
  sylvester:
    title: Exploring grain settling with Python
    author: Z. Sylvester
    short: Sylvester
    url: https://github.com/zsylvester/notebooks/blob/master/grain_settling.ipynb

components:
  settling_basins:
    inputs:
      particle_size:
        title: Smallest particle to be settled
        symbol: d
        unit: mm
        above: 0
        at_most: 100
        salient: true
        usual:
          from:
            cases:
              - {when: given(purpose) and purpose == "gravel_trap", value: 1 mm}
              - {value: 0.08 mm}
          to:
            cases:
              - {when: given(purpose) and purpose == "desander", value: 1 mm}
              - {value: 20 mm}
          source: {basis: customary}
      settling_velocity:
        title: Settling velocity of the design particle in still water
        former_titles: [Settling velocity of that particle in still water]
        symbol: w
        unit: cm/s
        above: 0
        default: natural_settling_velocity
        note: The estimate is for clear water at 20 °C. Give a lower figure for meltwater or heavy silt.
        fact: site
        usual:
          from: 0.5 * natural_settling_velocity
          to: (1 + settling_allowance) * natural_settling_velocity
          source: {basis: customary}

    parameters:
      max_particle_size:
        title: Largest particle that may pass
        symbol: d_max
        unit: mm
        cases:
          - {when: "plant.gross_head > 100[m]", value: 0.2 mm}
          - {value: 0.5 mm}
        source:
          ref: bulu
          clause: Protection against silting
          basis: read
          note: It gives 0.2 to 0.5 mm for medium heads. Taking the finer end above 100 m is customary.
      settling_allowance:
        title: Most by which a given settling velocity may exceed the estimate
        symbol: ε_w
        unit: "%"
        value: 25 %
        source: {basis: customary, note: Room for round grains or warm water.}

    quantities:
      natural_settling_velocity:
        title: Settling velocity of natural sand of the design size
        symbol: w_0
        unit: cm/s
        formula: >-
          (sediment_gravity - 1) * g * particle_size^2
          / (18 * water_viscosity + sqrt(0.75 * (sediment_gravity - 1) * g * particle_size^3))
        source:
          ref: ferguson_church
          basis: reported
          via: "sylvester"
          note: >-
            Stokes's law holds only for silt, and overstates the velocity of sand.

    rules:
      settling.particle-size:
        title: Design particle size
        finding: The basin is designed for too coarse a particle
        level: recommendation
        when: not is_gravel_trap
        check: particle_size <= max_particle_size
        why: Wear of the turbines grows quickly with the head. Above 200 m much of the silt should be kept out too.
        advice: Design for a finer particle, or agree the size with the turbine maker.
        tags: [sediment]
        source: {ref: bulu, clause: Protection against silting, basis: read}
        examples:
          - {given: {particle_size: 0.2 mm, plant.gross_head: 102 m}, expect: pass}
          - {given: {particle_size: 0.205 mm, plant.gross_head: 102 m}, expect: advisory}
          - {given: {particle_size: 0.5 mm, plant.gross_head: 98 m}, expect: pass}
          - {given: {particle_size: 0.51 mm, plant.gross_head: 98 m}, expect: advisory}

      settling.fall-velocity:
        title: The settling velocity is credible for the particle
        finding: "The settling velocity is too high for the particle: {settling_velocity} is given, and {natural_settling_velocity} is expected"
        level: requirement
        when: given(settling_velocity)
        check: settling_velocity <= (1 + settling_allowance) * natural_settling_velocity
        why: Too high a settling velocity makes the basin too short. Stokes's law overstates it for sand.
        advice: Use a measured velocity or a formula for sand, or leave it out to have it estimated.
        tags: [consistency, sediment]
        source: {ref: ferguson_church, basis: reported, via: sylvester, note: The allowance is customary.}
        examples:
          - given: {particle_size: 0.5 mm, settling_velocity: 6 cm/s}
            expect: pass
            values: {natural_settling_velocity: 7.1 cm/s}
          - given: {particle_size: 0.2 mm, settling_velocity: 3.6 cm/s}
            expect: fail
            values: {natural_settling_velocity: 2.3 cm/s}
          - {given: {natural_settling_velocity: 4 cm/s, settling_velocity: 4.98 cm/s}, expect: pass}
          - {given: {natural_settling_velocity: 4 cm/s, settling_velocity: 5.02 cm/s}, expect: fail}
