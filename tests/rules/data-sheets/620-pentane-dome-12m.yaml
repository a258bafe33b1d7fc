# Invented tank: pentane tank at 35 kPa, dome roof with a compression ring, anchored.
tank: T-301
codes: [api620:2002]
diameter: 12 m
design_temperature: 60 C
design_metal_temperature: -10 C
contents:
  product: Pentane
  specific_gravity: 0.63
  level: 11 m
pressure:
  internal: 35 kPa
  vacuum: 0.4 kPa
shell:
  material: A516-70
  corrosion_allowance: 1.5 mm
  vertical_joint: butt-spot
  girth_joint: butt-spot
  courses:
    - {height: 2.4 m, thickness: 10 mm}
    - {height: 2.4 m, thickness: 8 mm}
    - {height: 2.4 m, thickness: 8 mm}
    - {height: 2.4 m, thickness: 8 mm}
    - {height: 2.4 m, thickness: 10 mm}
roof:
  type: dome
  thickness: 9 mm
  material: A516-70
  corrosion_allowance: 1.5 mm
  radius: 12 m
  joint: butt-spot
  ring_joint: butt-full
  live_load: 1.0 kPa
  ring_area: 11200 mm2
  ring_width: 350 mm
bottom:
  type: flat
  thickness: 8 mm
  material: A516-70
  corrosion_allowance: 1.5 mm
anchors:
  count: 40
  diameter: 42 mm
  root_area: 1045 mm2
  yield_strength: 355 MPa
wind:
  speed: 160 km/h
  averaging: 3-second
seismic:
  zone: 2A
  soil: S2
  importance: 1.0
test:
  level: 11 m
  pressure: 43.75 kPa
