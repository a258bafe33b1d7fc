title: "Shell: thickness"
for_each: shell.courses
subject: shell

where:
  D: diameter [ft]
  G: contents.specific_gravity
  n: number in shell.courses
  t_n: shell.courses.thickness [in]
  t: tank.net_thickness [in]
  c: tank.course_allowance [in]
  method: api650.shell.method
  S_d: api650.shell.design_stress [psi]
  S_t: api650.shell.test_stress [psi]
  S_A: api650.shell.annex_a_stress [psi]

summaries:
  api650.courses:
    title: Shell under API 650
    for_each: shell.courses
    note: The thickness for design includes the corrosion allowance.
    columns:
      Sd: api650.shell.design_stress
      For design: api650.shell.design_thickness
      For the hydrotest: api650.shell.test_thickness
      Minimum: api650.shell.least_plate
      Provided: api650.shell.provided_thickness

rules:
  api650.shell.design_head:
    title: Head at the course's foot, with the gas pressure
    clause: F.2.1
    basis: text
    symbol: H
    unit: ft
    cases:
      - {when: P < P_0, formula: Y, clause: 5.6.3, basis: secondary}
      - {when: P >= P_0, formula: Y + P / (gamma_w * G)}
    jumps: {why: Gas pressure counts only from 1 kPa up.}
    where: {Y: "tank.course_depth [ft]", P: "api650.pressure.design [psi]", P_0: 1 kPa, gamma_w: 62.4 lbf/ft**3}
    examples:
      - {Y: 39, P: 0.99 kPa, G: 1, expect: 39}
      - {Y: 39, P: 2.6, G: 0.75, expect: 47}

  api650.shell.test_gas_head:
    title: Internal pressure in the hydrotest, as a head of water
    clause: F.2.1
    basis: secondary
    for_each: tank
    symbol: H_g
    applies:
      when: P >= P_0 or (given(P_test) and P_test >= P_0)
      else: An internal pressure below 1 kPa adds nothing to the hydrotest head.
    unit: ft
    ordered: true
    cases:
      - {when: not given(P_test), formula: P / gamma_w}
      - {when: P_test >= P, formula: P_test / gamma_w}
      - formula: P / gamma_w
        note: The test pressure (test.pressure) is below the design pressure, so the design pressure is used instead.
    where: {P: "api650.pressure.design [psi]", P_test: "test.pressure [psi]", P_0: 1 kPa, gamma_w: 62.4 lbf/ft**3}
    examples:
      # 1.3 psi is 187.2 lbf/ft², which is 3 ft of water.
      - {P: 1.3, expect: 3}
      - {P: 1.3, P_test: 1.625, expect: 3.75}
      - {P: 1.3, P_test: 1, expect: 3}
      - {P: 0.9 kPa, P_test: 1.1 kPa, expect: 0.3682}
      - {P: 0.99 kPa, expect: not-applicable}

  api650.shell.test_head:
    title: Hydrotest head at the bottom of the course, with the internal pressure
    clause: 5.6.3
    basis: secondary
    symbol: H_w
    unit: ft
    ordered: true
    cases:
      - {when: given(H_test) and H_test - z >= Y and applies(H_g), formula: H_test - z + H_g, clause: F.2.1}
      - {when: given(H_test) and H_test - z >= Y, formula: H_test - z}
      - when: given(H_test) and Y > 0 and applies(H_g)
        formula: Y + H_g
        clause: F.2.1
        note: &low_test >-
          The hydrotest level (test.level) is below the design liquid level, so the design liquid level is used instead.
      - {when: given(H_test) and Y > 0, formula: Y, note: *low_test}
      - {when: applies(H_g), formula: Y + H_g, clause: F.2.1}
      - {formula: Y}
    where: {Y: "tank.course_depth [ft]", z: "tank.course_foot [ft]", H_test: "test.level [ft]"}
    examples:
      - {Y: 30, z: 8, H_test: 40, H_g: 3, expect: 35}
      - {Y: 30, z: 8, H_test: 40, expect: 32}
      - {Y: 30, z: 8, H_test: 20, H_g: 3, expect: 33}
      - {Y: 30, z: 8, H_test: 20, expect: 30}
      - {Y: 30, H_g: 3, expect: 33}
      - {Y: 30, expect: 30}

  api650.shell.design_thickness:
    title: Thickness for the design condition
    clause: 5.6.3
    basis: secondary
    symbol: t_d
    valid:
      when: D <= 200 or method == "variable-design-point"
      else: The one-foot method reaches only to a diameter of 200 ft.
    unit: in
    empirical: true
    cases:
      - {when: method == "one-foot", formula: "2.6 * D * max(H - 1, 0) * G / S_d + c"}
      - {when: method == "annex-a", formula: "2.6 * D * max(H - 1, 0) * max(G, 1) / S_A + c", clause: A.4.1}
      - {when: method == "variable-design-point", formula: t_point + c, clause: 5.6.4}
    where: {t_point: "first of api650.variable_point.thickness [in]"}  # a course has its design point first, then its test's
    si:
      unit: mm
      units: {D: m, H: m, S_d: MPa, S_A: MPa, c: mm, t_point: mm}
      valid: &one_foot_si
        when: D <= 60.96 or method == "variable-design-point"
        else: The one-foot method reaches only to a diameter of 60.96 m, which is 200 ft.
      cases:
        - {when: method == "one-foot", formula: "4.9 * D * max(H - 0.3, 0) * G / S_d + c"}
        - {when: method == "annex-a", formula: "4.9 * D * max(H - 0.3, 0) * max(G, 1) / S_A + c", clause: A.4.1}
        - {when: method == "variable-design-point", formula: t_point + c, clause: 5.6.4}
    examples:
      - {method: one-foot, D: 100, H: 41, G: 0.9, S_d: 23200, c: 0.0625, expect: 0.46595}
      - {method: one-foot, D: 201, H: 41, G: 0.9, S_d: 23200, c: 0, expect: out-of-range}
      - {method: annex-a, D: 30, H: 41, G: 0.9, S_A: 14700, c: 0.0625, expect: 0.27474}
      - {form: si, method: one-foot, D: 32, H: 12.3, G: 0.9, S_d: 160, c: 1.5, expect: 12.084, tolerance: 0.0001}
      - {form: si, method: one-foot, D: 61, H: 12.3, G: 0.9, S_d: 160, c: 0, expect: out-of-range}
      - {form: si, method: annex-a, D: 10, H: 10.3, G: 0.9, S_A: 98, c: 1, expect: 6, tolerance: 0.0001}
      - {form: si, method: variable-design-point, D: 80, t_point: 30, c: 1.5, expect: 31.5}
      - {method: variable-design-point, D: 280, t_point: 1.5, c: 0.0625, expect: 1.5625}
      # Printed in scribd.com/document/430323950.
      - tank: &large
          diameter: 92.30 m
          api650: {units: us}
          contents: {specific_gravity: 0.95, level: 20.07 m}
          shell:
            material: {yield_strength: 50000 psi, tensile_strength: 75000 psi}
            corrosion_allowance: 1.6 mm
            courses: [{height: 2.68 m}, {height: 18.72 m}]
        at: course 1
        expect: 1.6436

  api650.shell.test_thickness:
    title: Thickness for the hydrostatic test
    clause: 5.6.3
    basis: secondary
    symbol: t_t
    valid:
      when: D <= 200 or method == "variable-design-point"
      else: The one-foot method reaches only to a diameter of 200 ft.
    unit: in
    empirical: true
    cases:
      - {when: method == "one-foot", formula: "2.6 * D * max(H_w - 1, 0) / S_t"}
      - {when: method == "annex-a", formula: "2.6 * D * max(H_w - 1, 0) / S_A", clause: A.4.1}
      - {when: method == "variable-design-point", formula: t_point, clause: 5.6.4}
    where: {t_point: "last of api650.variable_point.thickness [in]"}
    formerly: {H: H_w}
    si:
      unit: mm
      units: {D: m, H_w: m, S_t: MPa, S_A: MPa, t_point: mm}
      valid: *one_foot_si
      cases:
        - {when: method == "one-foot", formula: "4.9 * D * max(H_w - 0.3, 0) / S_t"}
        - {when: method == "annex-a", formula: "4.9 * D * max(H_w - 0.3, 0) / S_A", clause: A.4.1}
        - {when: method == "variable-design-point", formula: t_point, clause: 5.6.4}
    examples:
      - {method: one-foot, D: 100, H_w: 41, S_t: 24900, expect: 0.41767}
      - {method: annex-a, D: 30, H_w: 41, S_A: 14700, expect: 0.21224}
      - {method: variable-design-point, D: 280, t_point: 1.5, expect: 1.5}
      - {form: si, method: one-foot, D: 30, H_w: 12.3, S_t: 171, expect: 10.316, tolerance: 0.0001}
      - {form: si, method: annex-a, D: 10, H_w: 10.3, S_A: 98, expect: 5, tolerance: 0.0001}
      - {form: si, method: variable-design-point, D: 80, t_point: 30, expect: 30}
      - {tank: *large, at: course 1, expect: 1.5543}

  api650.shell.provided_thickness:
    title: Thickness provided, nominal or measured
    clause: 5.6.3
    basis: derived
    symbol: t_p
    formula: t + c
    unit: in
    examples:
      - {t: 0.4375, c: 0.0625, expect: 0.5}

  api650.shell.thickness:
    title: Thickness of the course
    clause: 5.6.3
    basis: secondary
    require: max(t_d, t_t) <= t + c
    unit: in
    examples:
      - {t_d: 0.466, t_t: 0.418, t: 0.4375, c: 0.0625, expect: pass}
      - {t_d: 0.4, t_t: 0.501, t: 0.4375, c: 0.0625, expect: fail}

  api650.shell.least_plate:
    title: Minimum nominal plate for this diameter
    clause: 5.6.1.1
    basis: secondary
    symbol: t_min
    unit: in
    ordered: true
    cases:
      - {when: D > 200, formula: three_eighths}
      - {when: D >= 120, formula: five_sixteenths}
      - {when: D >= D_8, formula: one_quarter}
      - {when: D >= 50, formula: six_mm}
      - when: D > 10.5 and n == 1 and given(stainless) and stainless
        formula: three_sixteenths
        clause: Annex S
        basis: unconfirmed
      - {when: D > 10.5 and n == 1, formula: six_mm}
      - {formula: three_sixteenths}
    jumps: {why: The least plate rises in steps.}
    note: >-
      The US table gives 3/16, 1/4, 5/16 and 3/8 in, with steps at 50, 120 and 200 ft. The SI table gives 5, 6, 8 and
      10 mm, with steps at 15, 36 and 60 m. A plate may meet either table, so the thinner answer is taken.
    where:
      three_sixteenths: 0.1875 in
      six_mm: 6 mm
      one_quarter: 0.25 in
      five_sixteenths: 0.3125 in
      three_eighths: 0.375 in
      D_8: 36 m  # from here the SI table asks for 8 mm
      stainless: shell.courses.material.stainless
    examples:
      - {D: 201, n: 1, expect: 0.375}
      - {D: 200, n: 1, expect: 0.3125}
      - {D: 120, n: 1, expect: 0.3125}
      - {D: 36 m, n: 2, expect: 0.25}
      - {D: 35.9 m, n: 2, expect: 6 mm}
      - {D: 50, n: 2, expect: 6 mm}
      - {D: 49, n: 1, stainless: true, expect: 0.1875}
      - {D: 49, n: 1, expect: 6 mm}
      - {D: 49, n: 2, expect: 0.1875}
      - {D: 10.5, n: 1, expect: 0.1875}

  api650.shell.least_thickness:
    title: Minimum nominal thickness
    clause: 5.6.1.1
    basis: secondary
    ranked: false
    require: t_n >= t_min
    unit: in
    examples:
      - {t_n: 8 mm, t_min: 0.3125, expect: pass}
      - {t_n: 0.25, t_min: 0.3125, expect: fail}

  api650.shell.least_measured:
    title: Minimum measured thickness
    clause: 4.3.3.1
    basis: secondary
    borrowed: API 653
    ranked: false
    applies: {when: applies(t_m), else: The course is not measured.}
    require: t >= 0.1
    unit: in
    note: API 650's minimum thickness is for new plate, so a corroded course needs a floor of its own.
    where: {t_m: "tank.measured_thickness [in]"}
    examples:
      - {t_m: 0.12, t: 0.1, expect: pass}
      - {t_m: 0.09, t: 0.09, expect: out-of-range}

  api650.shell.taper:
    title: No thinner than the course above
    clause: 5.6.1.3
    basis: secondary
    ranked: false
    applies: {when: applies(t_above), else: It is the top course.}
    require: t_n >= t_above
    unit: in
    where: {t_above: "next of shell.courses.thickness [in]"}
    examples:
      - tank: &stepped {shell: {courses: [{thickness: 8 mm}, {thickness: 8 mm}, {thickness: 10 mm}]}}
        at: course 1
        expect: pass
      - {tank: *stepped, at: course 2, expect: fail}
      - {tank: *stepped, at: course 3, expect: not-applicable}

  api650.shell.butt_joints:
    title: The shell's seams are butt welds
    clause: 5.1.5
    basis: unconfirmed
    applies: {when: given(vertical_lap) or given(girth_lap), else: No type of joint is given.}
    require: not (given(vertical_lap) and vertical_lap) and not (given(girth_lap) and girth_lap)
    advice: An old lap-welded shell can be evaluated under API 653.
    where: {vertical_lap: shell.courses.vertical_joint.lap, girth_lap: shell.courses.girth_joint.lap}
    examples:
      - {vertical_lap: false, expect: pass}
      - {vertical_lap: false, girth_lap: true, expect: fail}

  api650.shell.annex_a_plate:
    title: Maximum thickness under Annex A
    clause: A.1.1
    basis: unconfirmed
    ranked: false
    applies: {when: method == "annex-a", else: The shell is not designed by Annex A.}
    require: t_n <= 13
    unit: mm
    note: The limit is 1/2 in, or 13 mm.
    advice: Thicker plate needs radiographed joints and the one-foot method.
    where: {t_n: "shell.courses.thickness [mm]"}
    examples:
      - {method: annex-a, t_n: 0.5 in, expect: pass}
      - {method: annex-a, t_n: 14, expect: fail}

  api650.shell.thick_plate:
    title: Plate thicker than the standard provides for
    clause: 4.2.1
    basis: unconfirmed
    applies: {when: given(t_n) and t_n > 45, else: The plate is no thicker than 45 mm.}
    out_of_range: API 650 is believed to allow no shell plate above 1 3/4 in or 45 mm. Use a stronger steel.
    where: {t_n: "shell.courses.thickness [mm]"}
    examples:
      - {t_n: 1.75 in, expect: not-applicable}
      - {t_n: 46, expect: out-of-range}
