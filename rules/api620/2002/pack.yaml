pack: api620
edition: "2002"
title: API 620, 10th edition. Large, welded, low-pressure storage tanks
files: [seismic-site, seismic-loads, seismic-resistance, seismic-details]

remedies:
  contents.level: {direction: down, step: [0.1 ft, 0.05 m]}
  pressure.internal: {direction: down, step: [0.01 psi, 0.1 kPa]}
  shell.courses.thickness: {direction: up, step: [1/16 in, 1 mm]}
  bottom.thickness: {direction: up, step: [1/16 in, 1 mm]}
  bottom.annular_thickness: {direction: up, step: [1/16 in, 1 mm]}
  bottom.annular_width: {direction: up, step: [1 in, 25 mm]}
  anchors.count: {direction: up, step: 1}
  anchors.diameter: {direction: up, step: [1/8 in, 3 mm]}
  piping.distance_from_shell: {direction: up, step: [1 in, 25 mm]}
