# An anchored dome-roof tank at a few psi, with some vacuum. It passes in full. The tank is invented.
format: 1
tank: T-101
project: {client: Example Terminal, site: North farm, revision: A, date: 2026-03-01}
diameter: 50 ft
design_temperature: 120 degF
contents: {specific_gravity: 0.72, level: 36 ft}
pressure: {internal: 2.5 psi, vacuum: 0.5 oz/in2}
shell:
  material: A516-70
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
  radius: 45 ft
  thickness: 5/16 in
  edge_thickness: 1/2 in
  material: A516-70
  corrosion_allowance: 1/16 in
  joint: butt-spot
  ring_area: 6 in2
  ring_width: 6 in
bottom: {thickness: 5/16 in, material: A36, corrosion_allowance: 1/16 in}
anchors: {count: 48, diameter: 1.5 in, root_area: 1.29 in2, yield_strength: 36 ksi}
wind: {speed: 100 mph, girders: [24 ft], moment: 750 kip*ft}
seismic: {zone: 2B, soil: S2, importance: 1.0, freeboard_required: true}
