# Invented tank: terminal diesel tank, supported cone, cone-up floor, moderate earthquake, unanchored.
tank: T-102
codes: [api650:2013]
diameter: 24 m
design_temperature: 65 C
design_metal_temperature: 5 C
contents:
  product: Diesel
  specific_gravity: 0.86
  level: 13.4 m
pressure:
  internal: 0.25 kPa
  vacuum: 0.25 kPa
shell:
  material: A36
  corrosion_allowance: 1.5 mm
  vertical_joint: butt-spot
  girth_joint: butt-spot
  courses:
    - {height: 2.4 m, thickness: 12 mm}
    - {height: 2.4 m, thickness: 10 mm}
    - {height: 2.4 m, thickness: 9 mm}
    - {height: 2.4 m, thickness: 8 mm}
    - {height: 2.4 m, thickness: 8 mm}
    - {height: 2.4 m, thickness: 8 mm}
roof:
  type: supported
  thickness: 6 mm
  material: A36
  corrosion_allowance: 1 mm
  slope: 1:16
  joint: single-lap
  live_load: 1.0 kPa
  weight: 33 t
  ring_area: 1510 mm2
bottom:
  type: cone-up
  thickness: 8 mm
  material: A36
  corrosion_allowance: 1.5 mm
  slope: 1:120
wind:
  speed: 150 km/h
  averaging: 3-second
api650:
  ss: 0.5
  s1: 0.18
  site_class: D
  use_group: I
