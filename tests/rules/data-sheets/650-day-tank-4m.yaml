# Invented tank: generator diesel day tank, self-supporting cone, anchored, no seismic.
tank: T-101
codes: [api650:2013]
diameter: 4 m
design_temperature: 60 C
design_metal_temperature: 5 C
contents:
  product: Diesel
  specific_gravity: 0.85
  level: 4.2 m
pressure:
  internal: 0 kPa
  vacuum: 0 kPa
shell:
  material: A283-C
  corrosion_allowance: 1.5 mm
  vertical_joint: butt-spot
  girth_joint: butt-spot
  courses:
    - {height: 1.5 m, thickness: 6 mm}
    - {height: 1.5 m, thickness: 6 mm}
    - {height: 1.5 m, thickness: 6 mm}
roof:
  type: cone
  thickness: 7 mm
  material: A283-C
  corrosion_allowance: 1 mm
  slope: 1:5
  joint: single-lap
  live_load: 1.0 kPa
  ring_area: 691 mm2
bottom:
  type: flat
  thickness: 8 mm
  material: A283-C
  corrosion_allowance: 1.5 mm
anchors:
  count: 6
  diameter: 24 mm
  yield_strength: 250 MPa
wind:
  speed: 160 km/h
  averaging: 3-second
seismic: not-specified
