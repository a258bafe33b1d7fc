# An unanchored atmospheric tank with a column-supported roof, in SI units. It passes in full. The tank is invented.
format: 1
tank: T-202
project: {client: Example Terminal, site: South farm, revision: A, date: 2026-03-01}
diameter: 24 m
design_temperature: 50 degC
contents: {specific_gravity: 0.85, level: 11 m}
pressure: {internal: 0 kPa, vacuum: 0 kPa}
shell:
  material: A36
  corrosion_allowance: 1.5 mm
  vertical_joint: butt-spot
  girth_joint: butt-spot
  courses:
    - {height: 2.4 m, thickness: 14 mm}
    - {height: 2.4 m, thickness: 12 mm}
    - {height: 2.4 m, thickness: 9 mm}
    - {height: 2.4 m, thickness: 8 mm}
    - {height: 2.4 m, thickness: 8 mm}
roof: {type: supported, slope: 1:16, thickness: 5 mm, joint: single-lap, weight: 26 t, weight_on_shell: 13 t}
bottom: {thickness: 8 mm, material: A36, corrosion_allowance: 1.5 mm, annular_thickness: 10 mm, annular_width: 800 mm}
wind: {speed: 45 m/s, moment: 1400 kN*m}
seismic: {zone: 2B, soil: S2}
piping: [{name: Drain, distance_from_shell: 1.2 m, flexible: false}]
