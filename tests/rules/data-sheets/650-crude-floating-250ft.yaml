# Invented tank: large external floating roof crude tank, variable design point, no seismic.
tank: TK-206
codes: [api650:2013]
diameter: 250 ft
design_temperature: 130 F
design_metal_temperature: 30 F
contents:
  product: Crude oil
  specific_gravity: 0.9
  level: 52 ft
pressure:
  internal: 0 psig
  vacuum: 0 psig
shell:
  material: A573-70N
  corrosion_allowance: 1/16 in
  vertical_joint: butt-spot
  girth_joint: butt-spot
  courses:
    - {height: 8 ft, thickness: 1 3/16 in}
    - {height: 8 ft, thickness: 1 1/16 in}
    - {height: 8 ft, thickness: 13/16 in}
    - {height: 8 ft, thickness: 11/16 in}
    - {height: 8 ft, thickness: 1/2 in}
    - {height: 8 ft, thickness: 7/16 in, material: A36}
    - {height: 8 ft, thickness: 7/16 in, material: A36}
roof:
  type: floating
bottom:
  type: cone-up
  thickness: 5/16 in
  material: A573-70N
  corrosion_allowance: 1/16 in
  slope: 1:120
  annular_thickness: 5/8 in
  annular_width: 42 in
wind:
  speed: 135 mph
  averaging: 3-second
  basis: strength
  girders: [42 ft, 52.5 ft]
  top_girder_modulus: 330 in3
seismic: not-specified
api650:
  method: variable-design-point
