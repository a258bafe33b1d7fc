# Invented tank: natural gasoline tank at 5 psig, dome roof, anchored.
tank: TK-401
codes: [api620:2002]
diameter: 40 ft
design_temperature: 130 F
design_metal_temperature: 20 F
contents:
  product: Natural gasoline
  specific_gravity: 0.66
  level: 37 ft
pressure:
  internal: 5 psig
  vacuum: 1 oz/in2
shell:
  material: A516-70
  corrosion_allowance: 1/16 in
  vertical_joint: butt-spot
  girth_joint: butt-spot
  courses:
    - {height: 8 ft, thickness: 3/8 in}
    - {height: 8 ft, thickness: 5/16 in}
    - {height: 8 ft, thickness: 5/16 in}
    - {height: 8 ft, thickness: 5/16 in}
    - {height: 8 ft, thickness: 3/8 in}
roof:
  type: dome
  thickness: 3/8 in
  material: A516-70
  corrosion_allowance: 1/16 in
  radius: 32 ft
  joint: butt-spot
  ring_joint: butt-full
  live_load: 20 psf
  ring_area: 13.5 in2
  ring_width: 12 in
bottom:
  type: cone-up
  thickness: 5/16 in
  material: A516-70
  corrosion_allowance: 1/16 in
  slope: 1:120
anchors:
  count: 40
  diameter: 1 3/4 in
  yield_strength: 36 ksi
wind:
  speed: 130 mph
  averaging: 3-second
  basis: strength
seismic: not-specified
test:
  level: 37 ft
  pressure: 6.25 psig
