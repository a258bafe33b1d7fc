# A tank for tankcheck. Replace these sample figures with your own, then run:  tankcheck check $file -o report.html
# Every quantity carries its unit, in US or SI. Delete what you do not know: the audit names what it still needs.
format: 1
tank: T-101
# project: {client: , site: , prepared_by: , checked_by: , revision: A, date: 2026-01-31}
codes: [$codes]   # the editions to audit against

diameter: <50 ft|15 m>
design_temperature: <120 degF|50 degC>      # the maximum
# design_metal_temperature: <30 degF|0 degC>   # the minimum, to have the plate's toughness checked
contents: {specific_gravity: 0.85, level: <21 ft|6.4 m>}   # the level is above the foot of the shell
pressure: {internal: <0 psi|0 kPa>, vacuum: <0 psi|0 kPa>}         # gauge, at the top

shell:
  material: A36                   # or {yield_strength: , tensile_strength: , allowable_stress: }, or unknown
  corrosion_allowance: <1/16 in|1.5 mm>
  vertical_joint: butt-spot       # butt-full, butt-spot, butt-unexamined, double-lap or single-lap
  girth_joint: butt-spot
  courses:                        # bottom first; an inspected course adds measured_thickness and future_corrosion
    - {height: <8 ft|2.4 m>, thickness: <5/16 in|8 mm>}
    - {height: <8 ft|2.4 m>, thickness: <1/4 in|6.5 mm>}
    - {height: <8 ft|2.4 m>, thickness: <1/4 in|6.5 mm>}

roof:
  type: supported                 # supported or cone (with slope), dome (with radius), ellipsoidal (with depth), floating or none
  slope: 1:16
  thickness: <3/16 in|5 mm>
  material: A36
  joint: single-lap
  weight: <24 kip|107 kN>                  # with its framing; optional for a dome or a cone
  # weight_on_shell: <12 kip|54 kN>       # if columns carry the rest

bottom:
  thickness: <1/4 in|6.5 mm>
  material: A36
  # annular_thickness: <3/8 in|10 mm>     # the plate under the shell, if thicker
  # annular_width: <30 in|750 mm>

seismic:                          # or the word not-specified
  zone: 2A                        # or a location, or spectrum: {impulsive: 0.2, convective: 0.05}
  soil: S2

# anchors: {count: 24, diameter: <1.5 in|36 mm>, root_area: <1.29 in2|745 mm2>, yield_strength: <36 ksi|250 MPa>}   # absent: unanchored
# wind: {speed: <100 mph|45 m/s>, girders: [<16 ft|4.8 m>], averaging: 3-second}
# piping: [{name: N1, distance_from_shell: <4 ft|1.2 m>, flexible: false}]
# welds: [{name: V1, kind: longitudinal, course: 1, offset: 1 mm, peak: 4 mm, span: 900 mm, km_limit: 3}]
# excluded: [{subject: wind, reason: Checked in the civil package, approved_by: The owner}]
