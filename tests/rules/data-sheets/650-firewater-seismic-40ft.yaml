# Invented tank: anchored fire water tank with a dome roof on a high-seismic site.
tank: TK-204
codes: [api650:2013]
diameter: 40 ft
design_temperature: 110 F
design_metal_temperature: 30 F
contents:
  product: Fire water
  specific_gravity: 1.0
  level: 33 ft
pressure:
  internal: 0 psig
  vacuum: 0 psig
shell:
  material: A36
  corrosion_allowance: 1/16 in
  vertical_joint: butt-spot
  girth_joint: butt-spot
  courses:
    - {height: 8 ft, thickness: 3/8 in}
    - {height: 8 ft, thickness: 5/16 in}
    - {height: 8 ft, thickness: 1/4 in}
    - {height: 8 ft, thickness: 1/4 in}
    - {height: 8 ft, thickness: 1/4 in}
roof:
  type: dome
  thickness: 5/16 in
  material: A36
  corrosion_allowance: 1/16 in
  radius: 40 ft
  joint: single-lap
  live_load: 20 psf
  ring_area: 2.86 in2
bottom:
  type: cone-up
  thickness: 5/16 in
  material: A36
  corrosion_allowance: 1/16 in
  slope: 1:120
anchors:
  count: 32
  diameter: 1 1/2 in
  root_area: 1.294 in2
  yield_strength: 55 ksi
wind:
  speed: 100 mph
  averaging: 3-second
  basis: strength
api650:
  sds: 1.0
  sd1: 0.6
  site_class: D
  use_group: III
  long_period: 8 s
