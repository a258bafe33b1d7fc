# Invented tank: skirt-mounted process tank at 12 psig with 2:1 ellipsoidal heads.
tank: TK-403
codes: [api620:2002]
diameter: 14 ft
design_temperature: 200 F
design_metal_temperature: 10 F
contents:
  product: Spent solvent
  specific_gravity: 1.1
  level: 19 ft
pressure:
  internal: 12 psig
  vacuum: 0.5 psig
shell:
  material: A516-70
  corrosion_allowance: 1/16 in
  vertical_joint: butt-spot
  girth_joint: butt-spot
  courses:
    - {height: 10 ft, thickness: 3/8 in}
    - {height: 10 ft, thickness: 3/8 in}
roof:
  type: ellipsoidal
  thickness: 3/8 in
  material: A516-70
  corrosion_allowance: 1/16 in
  depth: 3.5 ft
  joint: butt-spot
  live_load: 20 psf
bottom:
  type: ellipsoidal
  thickness: 7/16 in
  material: A516-70
  corrosion_allowance: 1/16 in
  depth: 3.5 ft
  joint: butt-spot
wind:
  speed: 115 mph
  averaging: 3-second
  basis: strength
seismic: not-specified
