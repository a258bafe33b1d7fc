# Invented tank: external floating roof gasoline tank with mixed shell plate.
tank: TK-202
codes: [api650:2013]
diameter: 150 ft
design_temperature: 120 F
design_metal_temperature: 25 F
contents:
  product: Gasoline
  specific_gravity: 0.74
  level: 44 ft
pressure:
  internal: 0 psig
  vacuum: 0 psig
shell:
  material: A573-70
  corrosion_allowance: 1/16 in
  vertical_joint: butt-spot
  girth_joint: butt-spot
  courses:
    - {height: 8 ft, thickness: 5/8 in}
    - {height: 8 ft, thickness: 1/2 in}
    - {height: 8 ft, thickness: 7/16 in}
    - {height: 8 ft, thickness: 3/8 in}
    - {height: 8 ft, thickness: 3/8 in, material: A36}
    - {height: 8 ft, thickness: 3/8 in, material: A36}
roof:
  type: floating
bottom:
  type: cone-up
  thickness: 5/16 in
  material: A573-70
  corrosion_allowance: 1/16 in
  slope: 1:120
  annular_thickness: 3/8 in
  annular_width: 30 in
wind:
  speed: 115 mph
  averaging: 3-second
  basis: strength
  girders: [33 ft, 44.5 ft]
  top_girder_modulus: 85 in3
api650:
  ss: 0.25
  s1: 0.1
  site_class: D
  use_group: I
  long_period: 12 s
