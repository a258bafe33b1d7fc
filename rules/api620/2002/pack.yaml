pack: api620
edition: "2002"
title: API 620, 10th edition. Large, welded, low-pressure storage tanks
files:
  [inputs, scope, plates, typed, heads, cuts, walls, wind-loads, stress-points, stress-states, stress-joints, stress-buckling,
   stress-biaxial, stress-limits, stress-checks, required-thickness, attachments, cones, rings, anchorage, wind, vacuum,
   test, seams, toughness, seismic-site, seismic-loads, seismic-resistance, seismic-courses, seismic-details]

# Each group was one file, whose symbols an overlay's conditions may still use.
formerly_together:
  - [scope, plates, heads]
  - [walls, heads, cuts]
  - [stress-checks, stress-limits, stress-biaxial, stress-buckling, stress-joints, required-thickness, attachments]
  - [stress-points, stress-states]
  - [wind, wind-loads]

where:
  points: stress_points
  attachments: attachments
  seismic: seismic
  piping: piping
  uplift: uplift
  zone_0: api620.seismic.zone_0
  specified: seismic.specified
  framed: roof.framed
  bottom: tank.bottom_shape

# They stand apart from the shell, so that a sphere's points still bind when the shell is excluded.
subjects:
  stress-points:
    title: Stress points and attachments
    when: given(points) or given(attachments)
    inputs: [stress_points, attachments]

deals_with:
  shell:
  roof:
  bottom:
  stress-points:
  pressure:
  vacuum:
  temperature:
  toughness:
  wind:
  earthquake: (given(seismic) or given(piping) or given(uplift)) and (not given(specified) or specified) and not zone_0
  anchors:
  test:
  welds:
  framing:
  floating-roof:
  openings:
  venting:
  foundation:

# Each of these is read on the tanks that it bears on.
harmless:
  roof.slope: A dome or an ellipsoid takes its shape from its radius or depth.
  roof.radius: A cone takes its shape from its slope.
  roof.snow: It is read wherever a fixed roof's load is. An open top has no roof for snow to lie on.
  roof.framed: It only hands the roof's external load to framing, which the report lists as not covered.
  roof.edge_thickness: &spare Where there is no compression ring or knuckle, more steel at the edge earns no credit.
  roof.ring_*: *spare
  bottom.edge_thickness: *spare
  bottom.ring_*: *spare
  bottom.joint: &flat A flat bottom rests on its foundation, and is not sized by stress.
  bottom.material.allowable_stress: *flat
  bottom.weight: A flat bottom's weight goes straight to its foundation. A hanging bottom's is read.
  bottom.annular_thickness: Only a flat bottom has an annular plate.
  shell.centroid: &overturning It matters only to overturning in an earthquake.
  roof.centroid: *overturning
  bottom.annular_width: It only decides whether a thicker annular plate earns credit in an earthquake.
  anchors.diameter: The anchors' stress is on their root area. Outside an earthquake their least size is advisory.
  seismic: Appendix L reads all of it, unless the purchaser specifies no seismic design. A site that is given then draws a warning.
  piping: Piping matters only where an unanchored shell lifts in an earthquake.
  wind.top_girder_modulus: Only an open top needs a rim girder.

not_covered:
  - {text: Openings and their reinforcement.}
  - {text: Welding and its examination.}
  - {text: Venting.}
  - {text: Roof framing.}
  - {text: "The roof's framing, and its thrust on the ring. A framed roof is checked for gas pressure only.", when: given(framed) and framed}
  - {text: Foundations and supports.}
  - {text: "The tank's skirt, legs or lugs, and the stresses that they put in it. It is taken to stand on the foot of its shell.", when: bottom != "flat"}
  - {text: "Appendices Q and R, for refrigerated and liquefied-gas tanks."}

# `reach` is the most steps that a cure may take: beyond it the design needs rethinking, and not more plate.
remedies:
  contents.level: {direction: down, step: [0.1 ft, 0.05 m]}
  pressure.internal: {direction: down, step: [0.01 psi, 0.1 kPa]}
  pressure.vacuum: {direction: down, step: [0.001 psi, 0.01 kPa]}
  test.level: {direction: down, step: [0.5 ft, 0.1 m]}
  shell.courses.thickness: &plate {direction: up, step: [1/16 in, 1 mm], reach: 6}
  stress_points.thickness: *plate
  roof.thickness: *plate
  bottom.thickness: *plate
  bottom.annular_thickness: *plate
  roof.edge_thickness: {direction: up, step: [1/16 in, 1 mm], reach: 10, start: {roof.edge_thickness: [1/4 in, 6 mm]}}
  bottom.edge_thickness: {direction: up, step: [1/16 in, 1 mm], reach: 10, start: {bottom.edge_thickness: [1/4 in, 6 mm]}}
  roof.knuckle_radius: &curve {direction: up, step: [1 in, 25 mm], reach: 36}
  bottom.knuckle_radius: *curve
  roof.depth: *curve
  bottom.depth: *curve
  roof.ring_area: {direction: up, step: [0.25 in**2, 100 mm**2], reach: 100, start: {roof.ring_area: [0 in**2, 0 mm**2]}}
  bottom.ring_area: {direction: up, step: [0.25 in**2, 100 mm**2], reach: 100, start: {bottom.ring_area: [0 in**2, 0 mm**2]}}
  roof.ring_width: {direction: up, step: [0.25 in, 5 mm], reach: 72, start: {roof.ring_width: [0 in, 0 mm]}}
  bottom.ring_width: {direction: up, step: [0.25 in, 5 mm], reach: 72, start: {bottom.ring_width: [0 in, 0 mm]}}
  bottom.annular_width: {direction: up, step: [1 in, 25 mm], reach: 60}
  wind.girders.value: {direction: up, step: [1 ft, 0.25 m], start: {wind.girders.1: [4 ft, 1 m]}}
  wind.top_girder_modulus: {direction: up, step: [1 in**3, 10 cm**3]}
  anchors.count:
    direction: up
    step: 4
    reach: 24
    start:
      anchors.count: 4
      anchors.diameter: [1.5 in, 36 mm]
      anchors.root_area: [1.29 in**2, 759 mm**2]
      anchors.yield_strength: [36 ksi, 250 MPa]
  anchors.diameter: {direction: up, step: [1/8 in, 3 mm], reach: 6}
  piping.distance_from_shell: {direction: up, step: [1 in, 25 mm], reach: 60}
