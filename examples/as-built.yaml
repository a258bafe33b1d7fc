# An inspected tank that lifts in an earthquake: measured welds, an uplift demand, a waiver, and a designer's figures
# to check. It fails. The tank is invented.
format: 1
tank: T-404
project: {client: Example Terminal, site: Quayside, revision: B, date: 2026-03-01}
diameter: 18 m
design_temperature: 40 degC
contents: {specific_gravity: 0.9, level: 13 m}
pressure: {internal: 0 kPa, vacuum: 0 kPa}
shell:
  material: A516-70
  corrosion_allowance: 1 mm
  vertical_joint: butt-spot
  girth_joint: butt-spot
  courses:
    - {height: 2.4 m, thickness: 11 mm, measured_thickness: 10.4 mm, future_corrosion: 0.5 mm}
    - {height: 2.4 m, thickness: 8 mm, measured_thickness: 6.9 mm, future_corrosion: 0.5 mm}
    - {height: 2.4 m, thickness: 7 mm}
    - {height: 2.4 m, thickness: 7 mm}
    - {height: 2.4 m, thickness: 7 mm}
    - {height: 2.4 m, thickness: 7 mm}
roof: {type: supported, slope: 1:16, thickness: 5 mm, weight: 15 t}
bottom: {thickness: 8 mm, material: A516-70}
seismic: {zone: 3, soil: S2}
welds:
  - {name: V1, kind: longitudinal, course: 1, offset: 1.5 mm, peak: 6 mm, span: 900 mm, km_limit: 3,
     stress_range: 90 MPa, fat_class: 80, cycles: 2000}
  - {name: V2, kind: longitudinal, course: 3, offset: 1 mm, peak: 14 mm, span: 600 mm, km_limit: 3, flaw_depth: 2 mm}
  - {name: G1, kind: girth, course: 2, other_thickness: 9.9 mm, offset: 2.5 mm}
uplift: {rotation: 0.26 rad, cycles: 4, radial_welds: true, weld_fracture_strain: 0.22}
stated:
  api620.seismic.liquid_holddown: 46 kN/m
  api620.seismic.sloshing_period: 4.5 s
waivers:
  - rule: ec8.rotation_limit
    reason: The joint's fatigue life at this rotation is many times the demand.
    approved_by: The owner's engineer
