title: "Shell: the variable design point"
for_each: api650.point

# Design and test are run apart, from the bottom course up, on net thicknesses.
# The radius is 6 D in inches, or 500 D in millimetres.
where:
  D: diameter [ft]
  n: api650.point.course
  H: api650.point.head [ft]
  G: api650.point.gravity
  S: api650.point.stress [psi]
  t_L: previous of api650.variable_point.thickness within tank [in]

sets:
  api650.point:
    title: Each course, for design and for the test
    empty: The shell is not designed by the variable design point.
    where: {method: api650.shell.method}
    fields:
      course: {description: Number of the course}
      head: {description: Head at the course's foot, unit: ft}
      gravity: {description: Specific gravity}
      stress: {description: Allowable stress, unit: psi}
    members:
      - from: shell.courses
        name: "{}, design"
        when: method == "variable-design-point"
        take:
          course: api650.variable_point.course
          head: api650.shell.design_head
          gravity: contents.specific_gravity
          stress: api650.shell.design_stress
      - from: shell.courses
        name: "{}, test"
        when: method == "variable-design-point"
        take:
          course: api650.variable_point.course
          head: api650.shell.test_head
          gravity: 1
          stress: api650.shell.test_stress

rules:
  api650.variable_point.course:
    title: Number of the course
    clause: 5.6.4
    basis: derived
    for_each: shell.courses
    applies: {when: method == "variable-design-point", else: The shell is not designed by the variable design point.}
    formula: number
    where: {number: number in shell.courses, method: api650.shell.method}
    examples:
      - {method: variable-design-point, number: 2, expect: 2}

  api650.variable_point.one_foot:
    title: Net thickness by the one-foot method
    clause: 5.6.3
    basis: secondary
    symbol: t_0
    formula: 2.6 * D * max(H - 1, 0) * G / S
    unit: in
    empirical: true
    si:
      unit: mm
      units: {D: m, H: m, S: MPa}
      formula: 4.9 * D * max(H - 0.3, 0) * G / S
    examples:
      - {D: 280, H: 56, G: 1, S: 30000, expect: 1.3347}
      - {form: si, D: 80, H: 20.3, G: 1, S: 196, expect: 40, tolerance: 0.0001}

  api650.variable_point.bottom_course:
    title: Net thickness of the bottom course
    clause: 5.6.4
    basis: secondary
    symbol: t_1
    applies: {when: n == 1, else: It is not the bottom course.}
    valid: {when: H > 1, else: The method needs more than a foot of liquid.}
    formula: min((1.06 - 0.463 * D / H * sqrt(H * G / S)) * 2.6 * H * D * G / S, t_0)
    unit: in
    empirical: true
    si:
      unit: mm
      units: {D: m, H: m, S: MPa, t_0: mm}
      valid: {when: H > 0.3, else: The method needs more than 0.3 m of liquid.}
      formula: min((1.06 - 0.0696 * D / H * sqrt(H * G / S)) * 4.9 * H * D * G / S, t_0)
    examples:
      # (1.06 − 0.0696 × 5 × 2/7) × 32 mm.
      - {form: si, n: 1, D: 80, H: 16, G: 1, S: 196, t_0: 31.4, expect: 30.738, tolerance: 0.0001}
      - {n: 1, D: 280, H: 64, G: 1, S: 30000, t_0: 1.5288, expect: 1.501, tolerance: 0.0005}
      - {n: 1, D: 100, H: 64, G: 1, S: 30000, t_0: 0.546, expect: 0.546, tolerance: 0.0005}

  api650.variable_point.upper:
    title: The course is above the first, and has more than a foot of liquid
    clause: 5.6.4
    basis: derived
    symbol: upper
    applies: {when: n > 1 and H > 1, else: "It is the bottom course, or has no more than a foot of liquid."}
    formula: true
    examples:
      - {n: 2, H: 56, expect: true}
      - {n: 2, H: 1, expect: not-applicable}

  api650.variable_point.first_factor:
    title: "First pass: factor C, from the ratio K = tL / tu"
    clause: 5.6.4
    basis: secondary
    only_if: api650.variable_point.upper
    symbol: C_1
    formula: sqrt(t_L / t_u) * (t_L / t_u - 1) / (1 + (t_L / t_u)**1.5)
    where: {t_u: "api650.variable_point.one_foot [in]"}
    examples:
      - {t_L: 2, t_u: 0.5, expect: 0.66667}
      # K = 1.501 / 1.3347.
      - tank: &tank
          diameter: 280 ft
          contents: {specific_gravity: 1, level: 64 ft}
          shell:
            material: {yield_strength: 50 ksi, tensile_strength: 75 ksi}
            courses: [{height: 8 ft}, {height: 8 ft}, {height: 48 ft}]
        at: course 2, design
        expect: 0.06026

  api650.variable_point.first_height:
    title: "First pass: height of the design point"
    clause: 5.6.4
    basis: secondary
    only_if: api650.variable_point.upper
    symbol: x_1
    formula: min(0.61 * sqrt(6 * D * t_u) + 3.84 * C * H, 12 * C * H, 1.22 * sqrt(6 * D * t_u))
    unit: in
    empirical: true
    where: {t_u: "api650.variable_point.one_foot [in]", C: api650.variable_point.first_factor}
    si:
      unit: mm
      units: {D: m, H: m, t_u: mm}
      formula: min(0.61 * sqrt(500 * D * t_u) + 320 * C * H, 1000 * C * H, 1.22 * sqrt(500 * D * t_u))
    examples:
      - {form: si, D: 80, t_u: 25, C: 0.1, H: 15, expect: 1090}
      - {form: si, D: 80, t_u: 25, C: 0.01, H: 15, expect: 150}
      - {form: si, D: 80, t_u: 25, C: 0.5, H: 15, expect: 1220}
      - {D: 150, t_u: 1, C: 0.1, H: 40, expect: 33.66}
      - {D: 150, t_u: 1, C: 0.01, H: 40, expect: 4.8}
      - {D: 150, t_u: 1, C: 0.5, H: 40, expect: 36.6}

  api650.variable_point.first_pass:
    title: "First pass: net thickness"
    clause: 5.6.4
    basis: secondary
    only_if: api650.variable_point.upper
    symbol: t_x1
    formula: 2.6 * D * (H - x / 12) * G / S
    unit: in
    empirical: true
    where: {x: "api650.variable_point.first_height [in]"}
    si:
      unit: mm
      units: {D: m, H: m, x: mm, S: MPa}
      formula: 4.9 * D * (H - x / 1000) * G / S
    examples:
      - {D: 200, H: 53, x: 36, G: 1, S: 26000, expect: 1}
      - {form: si, D: 80, H: 16, x: 1000, G: 1, S: 196, expect: 30, tolerance: 0.0001}

  api650.variable_point.second_factor:
    like: api650.variable_point.first_factor
    title: "Second pass: factor C"
    symbol: C_2
    where: {t_u: "api650.variable_point.first_pass [in]"}
    examples:
      - {tank: *tank, at: "course 2, design", expect: 0.08358}

  api650.variable_point.second_height:
    like: api650.variable_point.first_height
    title: "Second pass: height of the design point"
    symbol: x_2
    where: {t_u: "api650.variable_point.first_pass [in]", C: api650.variable_point.second_factor}

  api650.variable_point.second_pass:
    like: api650.variable_point.first_pass
    title: "Second pass: net thickness"
    symbol: t_x2
    where: {x: "api650.variable_point.second_height [in]"}

  api650.variable_point.third_factor:
    like: api650.variable_point.first_factor
    title: "Third pass: factor C"
    symbol: C_3
    where: {t_u: "api650.variable_point.second_pass [in]"}
    examples:
      - {tank: *tank, at: "course 2, design", expect: 0.08844}

  api650.variable_point.third_height:
    like: api650.variable_point.first_height
    title: "Third pass: height of the design point"
    symbol: x_3
    where: {t_u: "api650.variable_point.second_pass [in]", C: api650.variable_point.third_factor}

  api650.variable_point.third_pass:
    like: api650.variable_point.first_pass
    title: "Third pass: net thickness"
    symbol: t_a
    unit: in
    where: {x: "api650.variable_point.third_height [in]"}

  api650.variable_point.bottom_ratio:
    title: Height of the bottom course, over the length that the bottom restrains
    clause: 5.6.4
    basis: secondary
    symbol: q
    applies: {when: n == 2 and H > 1, else: It is not a wetted second course.}
    formula: h_1 / sqrt(6 * D * t_L)
    empirical: true
    where: {h_1: "shell.courses.1.height [in]"}
    si:
      units: {D: m, h_1: mm, t_L: mm}
      formula: h_1 / sqrt(500 * D * t_L)
    examples:
      - {form: si, n: 2, H: 50, D: 80, h_1: 2500, t_L: 25, expect: 2.5}
      - {tank: *tank, at: "course 2, design", expect: 1.9117}

  api650.variable_point.thickness:
    title: Net thickness by the variable design point
    clause: 5.6.4
    basis: secondary
    symbol: t_x
    valid:
      - when: n > 1 or (t_1 > 0 and sqrt(6 * D * t_1) / H <= 2)
        else: The tank is too wide for its depth of liquid, and its shell needs an elastic analysis.
      - when: n != 2 or H <= 1 or q >= 2.625 or S >= S_L
        else: The second course takes its thickness from the first, so it cannot have a lower allowable stress.
    unit: in
    empirical: true
    ordered: true
    cases:
      - {when: n == 1, formula: t_1}
      - {when: H <= 1, formula: 0}
      - {when: n > 2, formula: t_a}
      - {when: q <= 1.375, formula: t_L}
      - {when: q >= 2.625, formula: t_a}
      - {formula: t_a + (t_L - t_a) * (2.1 - q / 1.25)}
    jumps: {why: "The bottom course, the second and those above each have their own rule."}
    where: {S_L: "previous of api650.point.stress within tank [psi]"}
    examples:
      - {n: 1, D: 280, H: 64, t_1: 1.501, expect: 1.501}
      - {n: 1, D: 300, H: 10, t_1: 0.23, expect: out-of-range}
      - {n: 8, H: 0, expect: 0}
      - {n: 2, H: 56, q: 1.3, S: 28000, S_L: 28000, t_L: 1.5, expect: 1.5}
      - {n: 2, H: 56, q: 2.7, t_a: 1.2, expect: 1.2}
      - {n: 2, H: 56, q: 2, S: 23200, S_L: 28000, expect: out-of-range}
      - {tank: *tank, at: "course 2, design", expect: 1.3990, tolerance: 0.0002}
      - {tank: *tank, at: "course 3, design", expect: 1.0607, tolerance: 0.0002}
