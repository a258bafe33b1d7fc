# A lap-welded dome roof. With butt joints it would pass: it fails only because 5.5.4.7 puts the lap joints'
# efficiency on the compression from vacuum and live load. The tank is invented.
format: 1
tank: T-303
project: {client: Example Terminal, site: North farm, revision: A, date: 2026-03-01}
diameter: 40 ft
design_temperature: 100 degF
contents: {specific_gravity: 0.8, level: 22 ft}
pressure: {internal: 0.1 psi, vacuum: 1 oz/in2}
shell:
  material: A36
  vertical_joint: butt-spot
  girth_joint: butt-spot
  courses:
    - {height: 8 ft, thickness: 1/4 in}
    - {height: 8 ft, thickness: 3/16 in}
    - {height: 8 ft, thickness: 3/16 in}
roof:
  type: dome
  radius: 40 ft
  thickness: 3/16 in
  material: A36
  joint: double-lap
  ring_joint: butt-spot
  ring_area: 1.5 in2
bottom: {thickness: 1/4 in, material: A36}
wind: {speed: 90 mph, moment: 150 kip*ft}
seismic: {zone: 1, soil: S2}
