# Invented: the scheme, its river and every figure. A complete storage scheme that complies with core.
# Each unit has its own intake, penstock and step-up transformer.
hydrospec: 1
project:
  name: Heron Lake (invented)
  revision: A
  description: An invented 16 MW storage scheme at the foot of a gravity dam, with two Francis units.
absent: [settling_basins, forebays, tunnels, surge_tanks]

hydrology:
  catchment_area: 780 km2
  annual_rainfall: 1600 mm
  flows: {file: heron-lake-flows.csv}
  floods: heron-lake-floods.csv
  environmental_release: 2.3 m3/s
  design_flood: 1500 m3/s

plant:
  operation: storage
  headwater_level: 352 m
  tailwater_level: 300 m
  gross_head: 52 m
  net_head: 51 m
  design_discharge: 36 m3/s
  installed_capacity: 16 MW
  efficiency: 89 %
  annual_energy: 72 GWh
  pondage: 62000000 m3
  frequency: 50 Hz
  generator_connection: unit
  grid_fault_level: 2500 MVA
  grid_least_fault_level: 900 MVA
  all_breakers_listed: true

weirs:
  dam:
    kind: overflow
    dam_type: gravity
    crest_shape: ogee
    crest_length: 90 m
    crest_level: 352 m
    abutment_level: 358.5 m
    bed_level: 299 m
    min_operating_level: 340 m
    storage: 110000000 m3
    hazard: high
    probable_maximum_flood: 1500 m3/s
    flood_tailwater_level: 305 m
    fetch: 3 km
    highest_wind_speed: 30 m/s
    pond_depth: 25 m
    seismic_coefficient: 0.1
    reviewed_as_dam: true
    foundation: rock
    dissipator: bucket
    sections:
      spillway:
        base_level: 296 m
        crest_width: 8 m
        base_width: 54 m
        density: 2400 kg/m3
        friction_coefficient: 0.8
        cohesion: 700 kPa

intakes:
  left: &intake
    from: weirs.dam
    kind: pressure
    site: reservoir
    width: 4.5 m
    height: 6 m
    bar_thickness: 12 mm
    bar_spacing: 45 mm
    rack_angle: 80 deg
    conduit_diameter: 2.6 m
    submergence: 5.5 m
  right: *intake

penstocks:
  left: &penstock
    from: intakes.left
    material: steel
    diameter: 2.6 m
    length: 78 m
    allowable_stress: 160 MPa
    yield_strength: 275 MPa
    joint_efficiency: 0.9
    corrosion_allowance: 2 mm
    support: anchored_throughout
    laying: underground
    embedded: true
    groundwater_head: 10 m
    closure_time: 7 s
    opening_time: 12 s
    drawdown: 12 m
    inlet_submergence: 5.5 m
    vent_diameter: 0.8 m
    segments:
      upper: {chainage: 20 m, elevation: 332 m, thickness: 18 mm}
      slope: {chainage: 66 m, elevation: 297.5 m, thickness: 18 mm}
      lower: {chainage: 78 m, elevation: 297.5 m, thickness: 18 mm}
  right: {<<: *penstock, from: intakes.right}

units:
  unit-1: &unit
    from: penstocks.left
    turbine: francis
    rated_power: 8250 kW
    net_head: 51 m
    highest_head: 53 m
    lowest_head: 39 m
    discharge: 18 m3/s
    best_discharge: 16.2 m3/s
    minimum_discharge: 9 m3/s
    speed: 333.3 rpm
    runaway_speed: 640 rpm
    inertia: 62000 kg m2
    shaft: vertical
    elevation: 297.5 m
    critical_sigma: 0.17
    runner_diameter: 1.6 m
    spacing: 11 m
    spiral_inlet_diameter: 2 m
    draft_inlet_diameter: 1.65 m
    draft_outlet_diameter: 3.4 m
    draft_length: 13 m
    draft_submergence: 2 m
    governor: Digital, with an oil servomotor
  unit-2: {<<: *unit, from: penstocks.right}

canals:
  tailrace:
    from: [units.unit-1, units.unit-2]
    material: concrete
    length: 60 m
    bed_width: 10 m
    side_slope: 0
    flow_depth: 2.2 m
    bank_height: 3.4 m
    lining_height: 2.8 m
    bed_slope: 0.0004
    straight: true

powerhouse: {kind: surface, length: 38 m, width: 15 m, floor_level: 306 m, flood_level: 305 m}

generators:
  generator-1: &generator
    unit: unit-1
    kind: synchronous
    rated_power: 9000 kVA
    power_factor: 0.9
    voltage: 6.6 kV
    efficiency: 97.3 %
    withstand_speed: 680 rpm
    subtransient_reactance: 22 %
    excitation: Brushless
  generator-2: {<<: *generator, unit: unit-2}

transformers:
  step-up-1: &transformer
    rated_power: 10000 kVA
    primary_voltage: 6.6 kV
    secondary_voltage: 66 kV
    impedance: 9 %
    no_load_loss: 9 kW
    load_loss: 55 kW
    vector_group: YNd11
  step-up-2: *transformer

breakers:
  bay-1: &bay
    transformer: step-up-1
    side: secondary
    rated_current: 1250 A
    rated_voltage: 72.5 kV
    trip_setting: 115 A
    breaking_capacity: 25 kA
    making_capacity: 63 kA
    impulse_withstand: 325 kV
    ct_primary_current: 150 A
    ct_accuracy_limit: 20
  bay-2: {<<: *bay, transformer: step-up-2}

lines:
  export:
    voltage: 66 kV
    length: 14 km
    conductor_name: ACSR Wolf
    reactance: 0.4 ohm/km
    max_tension: 25 kN
    max_temperature: 75 degC
    air_temperature: 35 degC
    load_temperature: 0 degC
    wind_pressure: 550 Pa
    ice_thickness: 0 mm
    creep_allowance: 15 K
    ruling_span: 240 m
    governing_spans: true
    flat_ground: true
    clear_of_buildings: true
    strung_to_max_tension: true
    spans:
      pasture: {length: 250 m, attachment_height: 14 m, crossing: open}
      road: {length: 220 m, attachment_height: 14 m, crossing: across_street}

economics:
  capital_cost: USD 58 million
  tariff: USD 0.11 per unit
  running_cost_share: 1.5 %
  construction_time: 4 years
  life: 40 years
  discount_rate: 8 %
