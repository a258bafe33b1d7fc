# Invented tank: light naphtha tank at 20 kPa on a cold snowy site, dome roof, anchored, no seismic.
tank: T-302
codes: [api620:2002]
diameter: 20 m
design_temperature: 50 C
design_metal_temperature: -29 C
contents:
  product: Light naphtha
  specific_gravity: 0.7
  level: 13.8 m
pressure:
  internal: 20 kPa
  vacuum: 0.25 kPa
shell:
  material: A516-65
  corrosion_allowance: 1.5 mm
  vertical_joint: butt-full
  girth_joint: butt-full
  courses:
    - {height: 2.5 m, thickness: 12 mm}
    - {height: 2.5 m, thickness: 12 mm}
    - {height: 2.5 m, thickness: 10 mm}
    - {height: 2.5 m, thickness: 10 mm}
    - {height: 2.5 m, thickness: 10 mm}
    - {height: 2.5 m, thickness: 12 mm}
roof:
  type: dome
  thickness: 12 mm
  material: A516-65
  corrosion_allowance: 1 mm
  radius: 16 m
  joint: butt-spot
  ring_joint: butt-full
  live_load: 1.0 kPa
  snow: 1.5 kPa
  ring_area: 13500 mm2
  ring_width: 450 mm
bottom:
  type: cone-up
  thickness: 8 mm
  material: A516-65
  corrosion_allowance: 1.5 mm
  slope: 1:120
anchors:
  count: 56
  diameter: 42 mm
  root_area: 1045 mm2
  yield_strength: 355 MPa
wind:
  speed: 150 km/h
  averaging: 3-second
seismic: not-specified
