# Invented tank: condensate tank at 2 psig in seismic zone 3, dome roof, anchored.
tank: TK-402
codes: [api620:2002]
diameter: 60 ft
design_temperature: 150 F
design_metal_temperature: 30 F
contents:
  product: Condensate
  specific_gravity: 0.76
  level: 35 ft
pressure:
  internal: 2 psig
  vacuum: 0.5 oz/in2
shell:
  material: A36
  corrosion_allowance: 1/16 in
  vertical_joint: butt-spot
  girth_joint: butt-spot
  courses:
    - {height: 8 ft, thickness: 1/2 in}
    - {height: 8 ft, thickness: 7/16 in}
    - {height: 8 ft, thickness: 3/8 in}
    - {height: 8 ft, thickness: 5/16 in}
    - {height: 8 ft, thickness: 3/8 in}
roof:
  type: dome
  thickness: 7/16 in
  material: A36
  corrosion_allowance: 1/16 in
  radius: 50 ft
  joint: butt-spot
  ring_joint: butt-full
  live_load: 20 psf
  snow: 20 psf
  ring_area: 12 in2
  ring_width: 12 in
bottom:
  type: flat
  thickness: 5/16 in
  material: A36
  corrosion_allowance: 1/16 in
anchors:
  count: 48
  diameter: 1 3/4 in
  root_area: 1.744 in2
  yield_strength: 36 ksi
wind:
  speed: 105 mph
  averaging: 3-second
  basis: strength
seismic:
  zone: 3
  soil: S2
  importance: 1.0
