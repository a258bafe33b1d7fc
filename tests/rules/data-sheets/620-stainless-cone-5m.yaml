# Invented tank: 304 stainless aqueous ammonia tank at 20 kPa, cone roof, anchored.
tank: T-303
codes: [api620:2002]
diameter: 5 m
design_temperature: 38 C
design_metal_temperature: -15 C
contents:
  product: Aqueous ammonia
  specific_gravity: 0.91
  level: 7 m
pressure:
  internal: 20 kPa
  vacuum: 0.4 kPa
shell:
  material: {name: A240 304, allowable_stress: 155 MPa}
  corrosion_allowance: 0 mm
  vertical_joint: butt-spot
  girth_joint: butt-spot
  courses:
    - {height: 1.5 m, thickness: 6 mm}
    - {height: 1.5 m, thickness: 6 mm}
    - {height: 1.5 m, thickness: 6 mm}
    - {height: 1.5 m, thickness: 6 mm}
    - {height: 1.5 m, thickness: 6 mm}
roof:
  type: cone
  thickness: 6 mm
  material: {name: A240 304, allowable_stress: 155 MPa}
  corrosion_allowance: 0 mm
  slope: 20 deg
  joint: butt-spot
  ring_joint: butt-full
  live_load: 1.0 kPa
  ring_area: 2000 mm2
  ring_width: 125 mm
bottom:
  type: flat
  thickness: 7 mm
  material: {name: A240 304, allowable_stress: 155 MPa}
  corrosion_allowance: 0 mm
anchors:
  count: 12
  diameter: 30 mm
  root_area: 519 mm2
  yield_strength: 250 MPa
wind:
  speed: 150 km/h
  averaging: 3-second
seismic:
  zone: 1
  soil: S2
  importance: 1.0
