# Invented tank: small shop-built lube oil tank, self-supporting cone, anchored, Gulf coast wind.
tank: TK-201
codes: [api650:2013]
diameter: 12 ft
design_temperature: 150 F
design_metal_temperature: 25 F
contents:
  product: Lube oil
  specific_gravity: 0.9
  level: 19 ft
pressure:
  internal: 0 psig
  vacuum: 0 psig
shell:
  material: A36
  corrosion_allowance: 1/16 in
  vertical_joint: butt-spot
  girth_joint: butt-spot
  courses:
    - {height: 8 ft, thickness: 1/4 in}
    - {height: 6 ft, thickness: 1/4 in}
    - {height: 6 ft, thickness: 1/4 in}
roof:
  type: cone
  thickness: 1/4 in
  material: A36
  corrosion_allowance: 0 in
  slope: 2:12
  joint: single-lap
  live_load: 20 psf
  ring_area: 1.19 in2
bottom:
  type: flat
  thickness: 5/16 in
  material: A36
  corrosion_allowance: 1/16 in
anchors:
  count: 8
  diameter: 1 in
  yield_strength: 36 ksi
wind:
  speed: 145 mph
  averaging: 3-second
  basis: strength
api650:
  ss: 0.08
  s1: 0.04
  site_class: D
  use_group: I
