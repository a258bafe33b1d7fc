pack: api620
edition: "2002"
title: API 620, 10th edition. Large, welded, low-pressure storage tanks
files:
  [general, walls, stress-points, stress-limits, rings, anchorage, wind, seams, seismic-site, seismic-loads,
   seismic-resistance, seismic-details]

not_covered:
  - {text: Openings and their reinforcement.}
  - {text: Toughness of the plate.}
  - {text: Welding and its examination.}
  - {text: Venting.}
  - {text: Roof framing.}
  - {text: "The sizes of wind girders, and the wind loads themselves."}
  - {text: The hydrostatic test.}
  - {text: Foundations and supports.}
  - {text: "Appendices Q and R, for refrigerated and liquefied-gas tanks."}

remedies:
  contents.level: {direction: down, step: [0.1 ft, 0.05 m]}
  pressure.internal: {direction: down, step: [0.01 psi, 0.1 kPa]}
  pressure.vacuum: {direction: down, step: [0.001 psi, 0.01 kPa]}
  shell.courses.thickness: {direction: up, step: [1/16 in, 1 mm]}
  stress_points.thickness: {direction: up, step: [1/16 in, 1 mm]}
  roof.thickness: {direction: up, step: [1/16 in, 1 mm]}
  roof.ring_area: {direction: up, step: [0.25 in**2, 100 mm**2]}
  roof.ring_width: {direction: up, step: [0.25 in, 5 mm]}
  bottom.ring_area: {direction: up, step: [0.25 in**2, 100 mm**2]}
  bottom.ring_width: {direction: up, step: [0.25 in, 5 mm]}
  bottom.thickness: {direction: up, step: [1/16 in, 1 mm]}
  bottom.annular_thickness: {direction: up, step: [1/16 in, 1 mm]}
  bottom.annular_width: {direction: up, step: [1 in, 25 mm]}
  anchors.count: {direction: up, step: 1}
  anchors.diameter: {direction: up, step: [1/8 in, 3 mm]}
  piping.distance_from_shell: {direction: up, step: [1 in, 25 mm]}
