# Invented tank: open-top process water tank with a top wind girder, unanchored.
tank: T-107
codes: [api650:2013]
diameter: 20 m
design_temperature: 45 C
design_metal_temperature: 0 C
contents:
  product: Process water
  specific_gravity: 1.0
  level: 7.4 m
pressure:
  internal: 0 kPa
  vacuum: 0 kPa
shell:
  material: S235JR
  corrosion_allowance: 1.5 mm
  vertical_joint: butt-spot
  girth_joint: butt-spot
  courses:
    - {height: 2 m, thickness: 8 mm}
    - {height: 2 m, thickness: 7 mm}
    - {height: 2 m, thickness: 7 mm}
    - {height: 2 m, thickness: 7 mm}
roof:
  type: none
bottom:
  type: flat
  thickness: 8 mm
  material: S235JR
  corrosion_allowance: 1.5 mm
wind:
  speed: 150 km/h
  averaging: 3-second
  top_girder_modulus: 190 cm3
api650:
  sp: 0.1
  site_class: C
  use_group: I
