# A diesel tank of 1994 at its third inspection, the first to include the floor. It is fit for service. The tank is invented.
format: 1
tank: T-207
project: {client: Example Terminal, site: North farm, revision: A, date: 2025-07-01}
codes: [api653:2014]
diameter: 90 ft
design_temperature: 110 F
contents: {specific_gravity: 0.87, level: 38 ft}
pressure: {internal: 0 psi}
shell:
  material: A283-C
  vertical_joint: butt
  courses:
    - {height: 8 ft, thickness: 1/2 in}
    - {height: 8 ft, thickness: 7/16 in}
    - {height: 8 ft, thickness: 5/16 in}
    - {height: 8 ft, thickness: 1/4 in}
    - {height: 8 ft, thickness: 1/4 in}
roof: {type: supported, thickness: 3/16 in}
bottom: {thickness: 1/4 in}
welds:
  - {name: V3, kind: longitudinal, course: 2, peak: 3/8 in, span: 36 in}
api653:
  built: 1994-05-01
  built_to: api650
  inspected: 2025-06-10
  inspector: {name: The inspector, certificate: "00000"}
  findings:
    - {name: F1, component: roof, kind: hole, priority: required, description: Two small holes beside the gauge hatch,
       action: Fit a patch plate, closed: 2025-06-24}
    - {name: F2, component: shell, kind: coating, priority: recommended, description: The paint on course 5 is chalking,
       action: Repaint within two years}
    - {name: F3, component: foundation, kind: crack, priority: monitor, description: Hairline cracks in the ringwall on the north side,
       action: Measure their width at each inspection, photos: [photos/ringwall.png]}
  out_of_plumb: 1 1/4 in
  floor:
    soil_side_thickness: 0.185 in
    soil_side_before_repair: 0.12 in
    product_side_thickness: 0.205 in
    critical_zone_thickness: 0.198 in
    coated: true
  thin_areas:
    - {name: A1, course: 1, elevation: 6 in, near_weld: false, spacing: 4 in,
       profile: [0.441 in, 0.425 in, 0.402 in, 0.371 in, 0.389 in, 0.418 in, 0.433 in, 0.44 in]}
  pits:
    - {name: P1, course: 2, remaining_thickness: 0.29 in, total_length: 1 1/4 in}
  stations: [{elevation: 100.112 ft}, {elevation: 100.104 ft}, {elevation: 100.046 ft}, {elevation: 99.958 ft}, {elevation: 99.931 ft},
             {elevation: 99.894 ft}, {elevation: 99.921 ft}, {elevation: 99.955 ft}, {elevation: 100.042 ft}, {elevation: 100.079 ft}]
  edge_settlements:
    - {name: E1, radius: 3 ft, settlement: 1 1/2 in, parallel_weld: true}
  readings:
    - {course: 1, location: North, date: 2009-05-12, thickness: 0.475 in}
    - {course: 1, location: North, date: 2017-09-19, thickness: 0.461 in}
    - {course: 1, location: North, date: 2025-06-10, thickness: 0.439 in}
    - {course: 1, location: East, date: 2009-05-12, thickness: 0.479 in}
    - {course: 1, location: East, date: 2017-09-19, thickness: 0.470 in}
    - {course: 1, location: East, date: 2025-06-10, thickness: 0.460 in}
    - {course: 1, location: South, date: 2009-05-12, thickness: 0.483 in}
    - {course: 1, location: South, date: 2017-09-19, thickness: 0.476 in}
    - {course: 1, location: South, date: 2025-06-10, thickness: 0.466 in}
    - {course: 1, location: West, date: 2009-05-12, thickness: 0.478 in}
    - {course: 1, location: West, date: 2017-09-19, thickness: 0.465 in}
    - {course: 1, location: West, date: 2025-06-10, thickness: 0.454 in}
    - {course: 2, location: North, date: 2009-05-12, thickness: 0.421 in}
    - {course: 2, location: North, date: 2017-09-19, thickness: 0.413 in}
    - {course: 2, location: North, date: 2025-06-10, thickness: 0.402 in}
    - {course: 2, location: East, date: 2009-05-12, thickness: 0.423 in}
    - {course: 2, location: East, date: 2017-09-19, thickness: 0.417 in}
    - {course: 2, location: East, date: 2025-06-10, thickness: 0.412 in}
    - {course: 2, location: South, date: 2009-05-12, thickness: 0.427 in}
    - {course: 2, location: South, date: 2017-09-19, thickness: 0.420 in}
    - {course: 2, location: South, date: 2025-06-10, thickness: 0.417 in}
    - {course: 2, location: West, date: 2009-05-12, thickness: 0.421 in}
    - {course: 2, location: West, date: 2017-09-19, thickness: 0.416 in}
    - {course: 2, location: West, date: 2025-06-10, thickness: 0.406 in}
    - {course: 3, location: North, date: 2009-05-12, thickness: 0.298 in}
    - {course: 3, location: North, date: 2017-09-19, thickness: 0.290 in}
    - {course: 3, location: North, date: 2025-06-10, thickness: 0.284 in}
    - {course: 3, location: East, date: 2009-05-12, thickness: 0.303 in}
    - {course: 3, location: East, date: 2017-09-19, thickness: 0.294 in}
    - {course: 3, location: East, date: 2025-06-10, thickness: 0.290 in}
    - {course: 3, location: South, date: 2009-05-12, thickness: 0.304 in}
    - {course: 3, location: South, date: 2017-09-19, thickness: 0.298 in}
    - {course: 3, location: South, date: 2025-06-10, thickness: 0.294 in}
    - {course: 3, location: West, date: 2009-05-12, thickness: 0.299 in}
    - {course: 3, location: West, date: 2017-09-19, thickness: 0.292 in}
    - {course: 3, location: West, date: 2025-06-10, thickness: 0.286 in}
    - {course: 4, location: North, date: 2009-05-12, thickness: 0.239 in}
    - {course: 4, location: North, date: 2017-09-19, thickness: 0.231 in}
    - {course: 4, location: North, date: 2025-06-10, thickness: 0.224 in}
    - {course: 4, location: East, date: 2009-05-12, thickness: 0.241 in}
    - {course: 4, location: East, date: 2017-09-19, thickness: 0.235 in}
    - {course: 4, location: East, date: 2025-06-10, thickness: 0.229 in}
    - {course: 4, location: South, date: 2009-05-12, thickness: 0.243 in}
    - {course: 4, location: South, date: 2017-09-19, thickness: 0.239 in}
    - {course: 4, location: South, date: 2025-06-10, thickness: 0.233 in}
    - {course: 4, location: West, date: 2009-05-12, thickness: 0.239 in}
    - {course: 4, location: West, date: 2017-09-19, thickness: 0.233 in}
    - {course: 4, location: West, date: 2025-06-10, thickness: 0.229 in}
    - {course: 5, location: North, date: 2009-05-12, thickness: 0.222 in}
    - {course: 5, location: North, date: 2017-09-19, thickness: 0.205 in}
    - {course: 5, location: North, date: 2025-06-10, thickness: 0.193 in}
    - {course: 5, location: East, date: 2009-05-12, thickness: 0.226 in}
    - {course: 5, location: East, date: 2017-09-19, thickness: 0.214 in}
    - {course: 5, location: East, date: 2025-06-10, thickness: 0.204 in}
    - {course: 5, location: South, date: 2009-05-12, thickness: 0.230 in}
    - {course: 5, location: South, date: 2017-09-19, thickness: 0.221 in}
    - {course: 5, location: South, date: 2025-06-10, thickness: 0.210 in}
    - {course: 5, location: West, date: 2009-05-12, thickness: 0.225 in}
    - {course: 5, location: West, date: 2017-09-19, thickness: 0.211 in}
    - {course: 5, location: West, date: 2025-06-10, thickness: 0.197 in}
    - {component: roof, location: Centre, date: 2017-09-19, thickness: 0.171 in}
    - {component: roof, location: Centre, date: 2025-06-10, thickness: 0.166 in}
    - {component: roof, location: Rim, date: 2017-09-19, thickness: 0.163 in}
    - {component: roof, location: Rim, date: 2025-06-10, thickness: 0.152 in}
    - {component: nozzle, location: Inlet, date: 2025-06-10, thickness: 0.438 in, nominal_thickness: 0.5 in, minimum_thickness: 0.2 in}
    - {component: nozzle, location: Drain, date: 2025-06-10, thickness: 0.262 in, nominal_thickness: 0.337 in, minimum_thickness: 0.15 in}
