# Invented tank: No. 2 fuel oil tank on a cold snowy site, column-supported cone, cone-down floor.
tank: TK-203
codes: [api650:2013]
diameter: 100 ft
design_temperature: 120 F
design_metal_temperature: -20 F
contents:
  product: No. 2 fuel oil
  specific_gravity: 0.87
  level: 38 ft
pressure:
  internal: 0 in WC
  vacuum: 0 in WC
shell:
  material: A516-60
  corrosion_allowance: 1/16 in
  vertical_joint: butt-spot
  girth_joint: butt-spot
  courses:
    - {height: 8 ft, thickness: 1/2 in}
    - {height: 8 ft, thickness: 7/16 in}
    - {height: 8 ft, thickness: 5/16 in}
    - {height: 8 ft, thickness: 5/16 in}
    - {height: 8 ft, thickness: 5/16 in}
roof:
  type: supported
  thickness: 3/16 in
  material: A36
  corrosion_allowance: 0 in
  slope: 0.75:12
  joint: single-lap
  live_load: 20 psf
  snow: 50 psf
  ring_area: 2.11 in2
bottom:
  type: cone-down
  thickness: 5/16 in
  material: A516-60
  corrosion_allowance: 1/16 in
  slope: 1:60
wind:
  speed: 110 mph
  averaging: 3-second
  basis: strength
api650:
  sds: 0.19
  sd1: 0.1
  use_group: I
