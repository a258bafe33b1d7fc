# Invented tank: 50% caustic soda tank, rafter-supported cone, unanchored.
tank: TK-207
codes: [api650:2013]
diameter: 50 ft
design_temperature: 120 F
design_metal_temperature: 25 F
contents:
  product: 50% caustic soda
  specific_gravity: 1.53
  level: 30 ft
pressure:
  internal: 1 in WC
  vacuum: 1 in WC
shell:
  material: A283-C
  corrosion_allowance: 1/8 in
  vertical_joint: butt-spot
  girth_joint: butt-spot
  courses:
    - {height: 8 ft, thickness: 1/2 in}
    - {height: 8 ft, thickness: 3/8 in}
    - {height: 8 ft, thickness: 5/16 in}
    - {height: 8 ft, thickness: 5/16 in}
roof:
  type: supported
  thickness: 1/4 in
  material: A283-C
  corrosion_allowance: 1/16 in
  slope: 1:12
  joint: single-lap
  live_load: 20 psf
  snow: 15 psf
  weight: 28500 lb
  ring_area: 2.11 in2
bottom:
  type: flat
  thickness: 3/8 in
  material: A283-C
  corrosion_allowance: 1/8 in
wind:
  speed: 107 mph
  averaging: 3-second
  basis: strength
api650:
  sds: 0.3
  sd1: 0.17
  use_group: II
