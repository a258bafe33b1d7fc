title: Geometry and weights

where:
  D: diameter [ft]
  H: contents.level [ft]
  G: contents.specific_gravity
  h: shell.courses.height [ft]
  t_n: shell.courses.thickness [in]
  t_m: shell.courses.measured_thickness [in]
  roof: roof.type
  gamma_w: 62.4 lbf/ft**3
  gamma_s: 490 lbf/ft**3

rules:
  tank.shell_height:
    title: Height of the shell
    clause: geometry
    basis: derived
    symbol: H_t
    formula: h_all
    unit: ft
    where: {h_all: "total of shell.courses.height [ft]"}
    examples:
      - {h_all: 48, expect: 48}

  tank.course_foot:
    title: Height of the course's foot
    clause: geometry
    basis: derived
    for_each: shell.courses
    symbol: z
    formula: h_below
    unit: ft
    where: {h_below: "total below of shell.courses.height [ft]"}
    examples:
      - {tank: {shell: {courses: [{height: 8 ft}, {height: 6 ft}, {height: 4 ft}]}}, at: course 3, expect: 14}

  tank.course_depth:
    title: Depth of liquid at the course's foot
    clause: geometry
    basis: derived
    for_each: shell.courses
    symbol: Y
    formula: max(H - z, 0)
    unit: ft
    examples:
      - {H: 30, z: 8, expect: 22}
      - {H: 30, z: 32, expect: 0}

  tank.course_allowance:
    title: Corrosion still to allow for
    clause: geometry
    basis: derived
    for_each: shell.courses
    symbol: c
    unit: in
    cases:
      - {when: given(t_m), formula: c_f}
      - {formula: c_a}
    where:
      c_f: shell.courses.future_corrosion [in]
      c_a: shell.courses.corrosion_allowance [in]
    examples:
      - {t_m: 0.34, c_f: 0.02, c_a: 0.0625, expect: 0.02}
      - {c_a: 0.0625, expect: 0.0625}

  tank.net_thickness:
    title: Net thickness of the course
    clause: geometry
    basis: derived
    for_each: shell.courses
    symbol: t
    unit: in
    cases:
      - {when: given(t_m), formula: t_m - c}
      - {formula: t_n - c}
    examples:
      - {t_n: 0.375, t_m: 0.34, c: 0.02, expect: 0.32}
      - {t_n: 0.375, c: 0.0625, expect: 0.3125}

  tank.course_weight:
    title: Weight of the course's nominal plate
    clause: geometry
    basis: derived
    for_each: shell.courses
    symbol: W_c
    formula: gamma_s * pi * D * h * t_n
    unit: lbf
    examples:
      - {D: 40, h: 8, t_n: 0.25, expect: 10262.5}

  tank.course_moment:
    title: Moment of that weight about the shell's foot
    clause: geometry
    basis: derived
    for_each: shell.courses
    symbol: M_c
    formula: W_c * (z + h / 2)
    unit: lbf*ft
    examples:
      - {W_c: 10000, z: 16, h: 8, expect: 200000}

  tank.shell_plate_weight:
    title: Weight of the shell's nominal plate
    clause: geometry
    basis: derived
    symbol: W_p
    formula: W_all
    unit: lbf
    where: {W_all: "total of tank.course_weight [lbf]"}
    examples:
      - tank: {diameter: 40 ft, shell: {courses: [{height: 8 ft, thickness: 1/2 in}, {height: 8 ft, thickness: 1/4 in}]}}
        expect: 30787.6

  tank.shell_plate_centroid:
    title: Centroid of the shell's nominal plate
    clause: geometry
    basis: derived
    symbol: X_p
    formula: M_all / W_p
    unit: ft
    where: {M_all: "total of tank.course_moment [lbf*ft]"}
    examples:
      - {M_all: 200000, W_p: 30000, expect: 6.6667}

  tank.plan_area:
    title: Area inside the shell
    clause: geometry
    basis: derived
    symbol: A
    formula: pi * D**2 / 4
    unit: ft**2
    examples:
      - {D: 40, expect: 1256.64}

  tank.liquid_weight:
    title: Weight of the liquid above the shell's foot
    clause: geometry
    basis: derived
    symbol: W_T
    formula: gamma_w * G * A * H
    unit: lbf
    examples:
      - {G: 0.8, A: 1000, H: 30, expect: 1497600}

  tank.roof_rise:
    title: Rise of the roof
    clause: geometry
    basis: derived
    symbol: h_r
    unit: ft
    cases:
      - {when: roof == "dome", formula: "R_s - sqrt(max(R_s**2 - (D / 2)**2, 0))"}
      - {when: 'roof in ["cone", "supported"]', formula: s * D / 2}
      - {when: roof == "none", formula: 0}
    where: {R_s: "roof.radius [ft]", s: roof.slope}
    examples:
      - {roof: dome, R_s: 50, D: 60, expect: 10}
      - {roof: cone, s: 0.25, D: 40, expect: 5}
      - {roof: none, expect: 0}

  tank.roof_area:
    title: Surface area of the roof
    clause: geometry
    basis: derived
    symbol: A_r
    unit: ft**2
    cases:
      - {when: roof == "dome", formula: 2 * pi * R_s * h_r}
      - {when: 'roof in ["cone", "supported"]', formula: pi * D / 2 * sqrt((D / 2)**2 + h_r**2)}
      - {when: roof == "none", formula: 0}
    where: {R_s: "roof.radius [ft]"}
    examples:
      - {roof: dome, R_s: 50, h_r: 10, expect: 3141.6}
      - {roof: cone, D: 8, h_r: 3, expect: 62.832}
      - {roof: none, expect: 0}

  tank.roof_plate_weight:
    title: Weight of the roof's nominal plate
    clause: geometry
    basis: derived
    symbol: W_r
    unit: lbf
    applies: {when: given(roof) and roof != "supported", else: "Its plate alone does not give this roof's weight."}
    cases:
      - {when: roof == "none", formula: 0}
      - {formula: gamma_s * A_r * t_r}
    where: {t_r: "roof.thickness [in]"}
    examples:
      - {roof: dome, A_r: 3000, t_r: 0.25, expect: 30625}
      - {roof: none, expect: 0}
      - {roof: supported, expect: not-applicable}

  tank.bottom_area:
    title: Surface area of the bottom
    clause: geometry
    basis: derived
    symbol: A_b
    unit: ft**2
    cases:
      - {when: bottom == "flat", formula: A}
      - {when: bottom == "cone", formula: A / sin(alpha)}
    where: {bottom: bottom.type, alpha: "bottom.angle [deg]"}
    examples:
      - {bottom: flat, A: 100, expect: 100}
      - {bottom: cone, A: 100, alpha: 30, expect: 200}

  tank.bottom_plate_weight:
    title: Weight of the bottom's nominal plate
    clause: geometry
    basis: derived
    symbol: W_f
    formula: gamma_s * A_b * t_f
    unit: lbf
    where: {t_f: "bottom.thickness [in]"}
    examples:
      - {A_b: 1200, t_f: 0.25, expect: 12250}

  tank.anchored:
    title: The tank is anchored
    clause: geometry
    basis: derived
    symbol: anchored
    cases:
      - {when: given(anchors), formula: true}
      - {formula: false, assumption: "No anchors are given, so the tank is taken as unanchored."}
    where: {anchors: anchors}
    examples:
      - {anchors: true, expect: true}
      - {expect: false}
