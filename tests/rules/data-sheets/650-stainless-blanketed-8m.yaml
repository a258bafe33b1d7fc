# Invented tank: nitrogen-blanketed 304L solvent tank, self-supporting cone, anchored.
tank: T-105
codes: [api650:2013]
diameter: 8 m
design_temperature: 60 C
design_metal_temperature: -10 C
contents:
  product: Ethyl acetate
  specific_gravity: 0.9
  level: 9.2 m
pressure:
  internal: 2.0 kPa
  vacuum: 0.5 kPa
shell:
  material: A240 304L
  corrosion_allowance: 0 mm
  vertical_joint: butt-spot
  girth_joint: butt-spot
  courses:
    - {height: 2 m, thickness: 6 mm}
    - {height: 2 m, thickness: 6 mm}
    - {height: 2 m, thickness: 5 mm}
    - {height: 2 m, thickness: 5 mm}
    - {height: 2 m, thickness: 5 mm}
roof:
  type: cone
  thickness: 7 mm
  material: A240 304L
  corrosion_allowance: 0 mm
  slope: 1:4
  joint: butt-spot
  live_load: 1.0 kPa
  snow: 0.6 kPa
  ring_area: 1920 mm2
bottom:
  type: flat
  thickness: 6 mm
  material: A240 304L
  corrosion_allowance: 0 mm
  slope: 1:100
anchors:
  count: 12
  diameter: 30 mm
  root_area: 519 mm2
  yield_strength: 250 MPa
wind:
  speed: 155 km/h
  averaging: 3-second
api650:
  sds: 0.4
  sd1: 0.2
  use_group: II
