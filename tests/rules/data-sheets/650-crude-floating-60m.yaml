# Invented tank: external floating roof crude tank in EN plate, low seismicity.
tank: T-103
codes: [api650:2013]
diameter: 60 m
design_temperature: 60 C
design_metal_temperature: 2 C
contents:
  product: Crude oil
  specific_gravity: 0.89
  level: 18.5 m
pressure:
  internal: 0 kPa
  vacuum: 0 kPa
shell:
  material: S355J2
  corrosion_allowance: 1.5 mm
  vertical_joint: butt-spot
  girth_joint: butt-spot
  courses:
    - {height: 2.5 m, thickness: 28 mm}
    - {height: 2.5 m, thickness: 25 mm}
    - {height: 2.5 m, thickness: 21 mm}
    - {height: 2.5 m, thickness: 18 mm}
    - {height: 2.5 m, thickness: 14 mm}
    - {height: 2.5 m, thickness: 12 mm}
    - {height: 2.5 m, thickness: 10 mm}
    - {height: 2.5 m, thickness: 10 mm}
roof:
  type: floating
bottom:
  type: cone-up
  thickness: 8 mm
  material: S355J2
  corrosion_allowance: 1.5 mm
  slope: 1:120
  annular_thickness: 13 mm
  annular_width: 900 mm
wind:
  speed: 160 km/h
  averaging: 3-second
  girders: [15.5 m, 19 m]
  top_girder_modulus: 3400 cm3
api650:
  sds: 0.22
  sd1: 0.11
  use_group: I
