title: Shape of the bottom

# A dome, cone or ellipsoid hangs from the foot of the shell, and has the geometry of a roof turned over.
where:
  D: diameter [ft]
  A: tank.plan_area [ft**2]
  bottom: tank.bottom_shape
  R_s: bottom.radius [ft]
  alpha: bottom.angle [deg]
  r_k: bottom.knuckle_radius [ft]
  b: bottom.depth [ft]
  right_angle: 90 deg

rules:
  tank.bottom_edge_slope:
    title: Slope of the bottom's dome or cone at its edge
    clause: geometry
    basis: derived
    symbol: phi
    unit: deg
    applies: {when: 'bottom in ["dome", "cone"]', else: The bottom is not a dome or a cone.}
    cases:
      - {when: bottom == "dome" and given(r_k) and r_k < R_s, formula: "asin(min((D / 2 - r_k) / (R_s - r_k), 1))"}
      - {when: bottom == "dome" and not (given(r_k) and r_k < R_s), formula: "asin(min(D / (2 * R_s), 1))"}
      - {when: bottom == "cone", formula: right_angle - alpha}
    jumps: {why: A knuckle as wide as the dome makes a hemisphere.}
    examples:
      - {bottom: dome, D: 70, R_s: 55, r_k: 5, expect: 36.870}
      - {bottom: dome, D: 60, R_s: 60, expect: 30}
      - {bottom: cone, alpha: 30, expect: 60}

  tank.bottom_knuckle_height:
    like: tank.roof_knuckle_height
    title: Height of the bottom's knuckle
    symbol: h_k
    where: &knuckle {r_k: "bottom.knuckle_radius [ft]", phi: "tank.bottom_edge_slope [deg]"}

  tank.bottom_edge_radius:
    like: tank.roof_edge_radius
    title: Distance from the axis to the foot of the bottom's knuckle
    symbol: a
    where: *knuckle

  tank.bottom_knuckle_area:
    like: tank.roof_knuckle_area
    title: Surface area of the bottom's knuckle
    symbol: A_k
    where: *knuckle

  tank.bottom_knuckle_volume:
    like: tank.roof_knuckle_volume
    title: Volume within the bottom's knuckle
    symbol: V_k
    where: *knuckle

  tank.bottom_ellipsoid_area:
    like: tank.roof_ellipsoid_area
    title: Surface area of the bottom's half ellipsoid
    symbol: A_e
    where: {shape: tank.bottom_shape, b: "bottom.depth [ft]"}

  tank.bottom_depth:
    title: Depth of the bottom below the shell
    clause: geometry
    basis: derived
    symbol: h_b
    unit: ft
    cases:
      - {when: bottom == "flat", formula: 0}
      - {when: bottom == "dome" and not given(r_k), formula: R_s * (1 - cos(phi))}
      - {when: bottom == "dome" and given(r_k), formula: h_k + R_s * (1 - cos(phi))}
      - {when: bottom == "cone" and not given(r_k), formula: D / 2 * tan(phi)}
      - {when: bottom == "cone" and given(r_k), formula: h_k + a * tan(phi)}
      - {when: bottom == "ellipsoidal", formula: b}
    examples:
      - {bottom: flat, expect: 0}
      - {tank: &dome {diameter: 60 ft, bottom: {type: dome, radius: 50 ft}}, expect: 10}
      - {tank: &dished {diameter: 70 ft, bottom: {type: dome, radius: 55 ft, knuckle_radius: 5 ft}}, expect: 15}
      - {tank: &cone {diameter: 6 ft, bottom: {type: cone, angle: 30 deg}}, expect: 5.1962}
      - {tank: &toriconical {diameter: 70 ft, bottom: {type: cone, angle: 53.13 deg, knuckle_radius: 5 ft}}, expect: 28.75}
      - {tank: &ellipsoid {diameter: 20 ft, bottom: {type: ellipsoidal, depth: 5 ft}}, expect: 5}

  tank.bottom_area:
    title: Surface area of the bottom
    clause: geometry
    basis: derived
    symbol: A_b
    unit: ft**2
    cases:
      - {when: bottom == "flat", formula: A}
      - {when: bottom == "dome" and not given(r_k), formula: 2 * pi * R_s * h_b}
      - {when: bottom == "dome" and given(r_k), formula: A_k + 2 * pi * R_s * (h_b - h_k)}
      - {when: bottom == "cone" and not given(r_k), formula: A / sin(alpha)}
      - {when: bottom == "cone" and given(r_k), formula: A_k + pi * a**2 / sin(alpha)}
      - {when: bottom == "ellipsoidal", formula: A_e}
    examples:
      - {bottom: flat, A: 100, expect: 100}
      - {tank: *dome, expect: 3141.6}
      - {tank: *dished, expect: 4800.95, tolerance: 0.0001}
      - {bottom: cone, A: 100, alpha: 30, expect: 200}
      - {tank: *toriconical, expect: 5276.11, tolerance: 0.0001}
      - {tank: *ellipsoid, expect: 433.59, tolerance: 0.0001}

  tank.bottom_volume:
    title: Volume below the foot of the shell
    clause: geometry
    basis: derived
    symbol: V_b
    unit: ft**3
    cases:
      - {when: bottom == "flat", formula: 0}
      - {when: bottom == "dome" and not given(r_k), formula: pi * h_b**2 * (R_s - h_b / 3)}
      - {when: bottom == "dome" and given(r_k), formula: V_k + pi * (h_b - h_k)**2 * (R_s - (h_b - h_k) / 3)}
      - {when: bottom == "cone" and not given(r_k), formula: A * h_b / 3}
      - {when: bottom == "cone" and given(r_k), formula: V_k + pi * a**2 * (h_b - h_k) / 3}
      - {when: bottom == "ellipsoidal", formula: 2 * A * h_b / 3}
    examples:
      - {bottom: flat, expect: 0}
      - {tank: *dome, expect: 14661}
      - {tank: *dished, expect: 34386.2, tolerance: 0.0001}
      - {tank: *cone, expect: 48.973}
      - {tank: *toriconical, expect: 43097.6, tolerance: 0.0001}
      - {tank: *ellipsoid, expect: 1047.2}
