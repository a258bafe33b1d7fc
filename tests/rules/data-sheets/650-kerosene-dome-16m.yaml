# Invented tank: kerosene tank on a cold snowy site, self-supporting dome, cone-down floor.
tank: T-104
codes: [api650:2013]
diameter: 16 m
design_temperature: 50 C
design_metal_temperature: -32 C
contents:
  product: Jet A-1
  specific_gravity: 0.82
  level: 11.3 m
pressure:
  internal: 0.75 kPa
  vacuum: 0.25 kPa
shell:
  material: A516-60
  corrosion_allowance: 1 mm
  vertical_joint: butt-spot
  girth_joint: butt-spot
  courses:
    - {height: 2 m, thickness: 8 mm}
    - {height: 2 m, thickness: 7 mm}
    - {height: 2 m, thickness: 6 mm}
    - {height: 2 m, thickness: 6 mm}
    - {height: 2 m, thickness: 6 mm}
    - {height: 2 m, thickness: 6 mm}
roof:
  type: dome
  thickness: 10 mm
  material: A516-60
  corrosion_allowance: 1 mm
  radius: 14.4 m
  joint: single-lap
  live_load: 1.0 kPa
  snow: 2.0 kPa
  ring_area: 3480 mm2
bottom:
  type: cone-down
  thickness: 8 mm
  material: A516-60
  corrosion_allowance: 1.5 mm
  slope: 1:30
wind:
  speed: 140 km/h
  averaging: 3-second
seismic: not-specified
