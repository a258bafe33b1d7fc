# Invented tank: nitrogen-blanketed methanol tank at 8 oz pressure, dome roof, anchored.
tank: TK-205
codes: [api650:2013]
diameter: 30 ft
design_temperature: 140 F
design_metal_temperature: 15 F
contents:
  product: Methanol
  specific_gravity: 0.8
  level: 30 ft
pressure:
  internal: 8 oz/in2
  vacuum: 1 oz/in2
shell:
  material: A516-70
  corrosion_allowance: 1/16 in
  vertical_joint: butt-spot
  girth_joint: butt-spot
  courses:
    - {height: 8 ft, thickness: 5/16 in}
    - {height: 8 ft, thickness: 1/4 in}
    - {height: 8 ft, thickness: 1/4 in}
    - {height: 8 ft, thickness: 1/4 in}
roof:
  type: dome
  thickness: 5/16 in
  material: A516-70
  corrosion_allowance: 1/16 in
  radius: 30 ft
  joint: double-lap
  live_load: 20 psf
  snow: 10 psf
  ring_area: 2.86 in2
  ring_width: 4 in
  ring_joint: butt-full
bottom:
  type: cone-down
  thickness: 5/16 in
  material: A516-70
  corrosion_allowance: 1/16 in
  slope: 1:48
anchors:
  count: 16
  diameter: 1 1/4 in
  root_area: 0.890 in2
  yield_strength: 36 ksi
wind:
  speed: 120 mph
  averaging: 3-second
  basis: strength
api650:
  ss: 0.3
  s1: 0.11
  site_class: C
  use_group: II
