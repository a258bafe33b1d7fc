# Invented tank: heated and insulated bitumen tank at 180 C, supported cone, unanchored.
tank: T-106
codes: [api650:2013]
diameter: 18 m
design_temperature: 180 C
design_metal_temperature: -5 C
contents:
  product: Bitumen
  specific_gravity: 1.03
  level: 11.2 m
pressure:
  internal: 0 kPa
  vacuum: 0 kPa
shell:
  material: S275J0
  corrosion_allowance: 2 mm
  vertical_joint: butt-spot
  girth_joint: butt-spot
  courses:
    - {height: 2 m, thickness: 10 mm}
    - {height: 2 m, thickness: 9 mm}
    - {height: 2 m, thickness: 8 mm}
    - {height: 2 m, thickness: 8 mm}
    - {height: 2 m, thickness: 7 mm}
    - {height: 2 m, thickness: 7 mm}
roof:
  type: supported
  thickness: 7 mm
  material: S275J0
  corrosion_allowance: 2 mm
  slope: 1:12
  joint: single-lap
  live_load: 1.2 kPa
  snow: 0.7 kPa
  ring_area: 1230 mm2
bottom:
  type: cone-up
  thickness: 10 mm
  material: S275J0
  corrosion_allowance: 2 mm
  slope: 1:100
wind:
  speed: 145 km/h
  averaging: 3-second
seismic: not-specified
