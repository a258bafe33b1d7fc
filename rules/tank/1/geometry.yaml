title: Geometry and weights

where:
  D: diameter [ft]
  H: contents.level [ft]
  G: contents.specific_gravity
  h: shell.courses.height [ft]
  h_all: total of shell.courses.height [ft]
  H_given: shell.height [ft]
  slack: 6 in  # a top angle, and the gaps between the courses
  t_n: shell.courses.thickness [in]
  gamma_w: 62.4 lbf/ft**3
  gamma_s: 490 lbf/ft**3

rules:
  tank.shell_height:
    title: Height of the shell
    clause: geometry
    basis: derived
    symbol: H_t
    unit: ft
    cases:
      - {when: given(H_given), formula: H_given}
      - {formula: h_all}
    examples:
      - {tank: {shell: {courses: [{height: 8 ft}, {height: 6 ft}]}}, expect: 14}
      - {tank: {shell: {height: 48 ft, courses: [{height: 8 ft}, {height: 6 ft}]}}, expect: 48}

  tank.shell_listed:
    title: The courses listed make up the shell's height
    clause: geometry
    basis: derived
    subject: shell
    applies:
      when: given(H_given) and abs(H_given - h_all) > slack
      else: The courses listed are the whole shell.
    out_of_range: >-
      The courses listed do not add up to the shell's height (shell.height), so the shell is not judged whole. List
      every course.
    examples:
      - {tank: {shell: {height: 16.5 ft, courses: [{height: 8 ft}, {height: 8 ft}]}}, expect: not-applicable}
      - {tank: {shell: {height: 16.6 ft, courses: [{height: 8 ft}, {height: 8 ft}]}}, expect: out-of-range}
      - {tank: {shell: {courses: [{height: 8 ft}]}}, expect: not-applicable}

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

  tank.measured_thickness:
    title: Measured thickness of the course
    clause: geometry
    basis: derived
    for_each: shell.courses
    symbol: t_m
    applies: {when: given(t_typed), else: The course has not been measured.}
    formula: t_read
    unit: in
    where: {t_typed: "shell.courses.measured_thickness [in]", t_read: "tank.counted_thickness [in]"}
    examples:
      - {t_typed: 0.34, t_read: 0.34, expect: 0.34}
      - {expect: not-applicable}

  tank.course_allowance:
    title: Corrosion still to allow for
    clause: geometry
    basis: derived
    for_each: shell.courses
    symbol: c
    unit: in
    cases:
      - {when: applies(t_m), formula: c_f}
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
      - {when: applies(t_m), formula: t_m - c}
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
    unit: lbf
    cases:
      - when: given(H_given) and H_given - h_all > slack
        formula: W_all
        assumption: The shell's weight and centroid leave out the courses that are not listed.
      - formula: W_all
    where: {W_all: "total of tank.course_weight [lbf]"}
    examples:
      - {H_given: 48, h_all: 16, W_all: 30000, expect: 30000}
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
      # Two parts of the weight act at 4 ft, and one at 12 ft.
      - tank: {diameter: 40 ft, shell: {courses: [{height: 8 ft, thickness: 1/2 in}, {height: 8 ft, thickness: 1/4 in}]}}
        expect: 6.6667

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
