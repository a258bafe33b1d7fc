title: Fill and test heights

# No formula is turned round here. Each height is found by trying the shell's own checks at other liquid levels, so it
# follows any amendment of them. The three heights of the whole tank differ in what they take:
#
#   fill height        the product, on the plate as it was found
#   safe fill height   the product, on the plate after the corrosion to come (corrosion-to-come.yaml), with its pits
#   test height        water, at the stresses for a test, with the pits
where:
  H: contents.level [ft]
  H_w: api653.gas_head [ft]
  H_shell: tank.shell_height [ft]
  h_listed: total of shell.courses.height [ft]
  slack: 6 in
  t_floor: 0.1 in
  H_design: contents.design_level [ft]
  H_far: 3000 ft  # above any tank, so that a place's own limit is found even where it is over the shell's top
  t_least: smallest of api653.thickness [in]

warnings:
  - when: H_safe < H and not (given(H_design) and H > H_design)
    text: >-
      The liquid level is above the safe fill height, which is at most the shell's height and allows for the
      corrosion of the next five years. Lower the level, or repair the shell.

summaries:
  api653.heights:
    title: Liquid height that each course allows
    for_each: shell.courses
    subject: shell
    note: At its height, a course's minimum thickness equals the plate that it has, less any future corrosion allowance.
    columns:
      As found: api653.course_fill_height
      Thickness in five years: api653.worn_thickness
      With that thickness: api653.course_safe_height
      Test stress: api653.test_stress
      Hydrotest: api653.course_test_height

rules:
  api653.course_too_thin:
    title: The course is too thin for the liquid
    clause: 4.3.3.1
    basis: derived
    for_each: shell.courses
    formula: not met(thick_enough) and (depth > 0 or (H_w > 0 and t_min > t_floor))
    note: A course under 0.1 in fails at any level. It limits the liquid to its own bottom edge, unless it cannot hold the internal pressure.
    where: {thick_enough: api653.shell_thickness, depth: "tank.course_depth [ft]", t_min: "api653.minimum_thickness [in]"}
    examples:
      - {thick_enough: false, depth: 2, H_w: 0, expect: true}
      - {thick_enough: false, depth: 0, H_w: 0, expect: false}
      - {thick_enough: false, depth: 0, H_w: 5, t_min: 0.1, expect: false}
      - {thick_enough: false, depth: 0, H_w: 5, t_min: 0.12, expect: true}
      - {thick_enough: true, depth: 2, H_w: 0, expect: false}

  api653.course_fill_height:
    title: Fill height that the course allows
    clause: 4.3.3.1
    basis: text
    for_each: shell.courses
    solve: &place {find: greatest, vary: H, between: [0, H_far], step: 0.000001, until: H == 0 or not too_thin}
    unit: ft
    note: At this level the minimum thickness has risen to the thickness that the plate counts for.
    where: {too_thin: api653.course_too_thin}
    examples:
      # 1 + 23,595 × 0.4 / (2.6 × 100) = 37.3 ft.
      - tank: &hundred
          diameter: 100 ft
          contents: {specific_gravity: 1}
          shell: {material: unknown, courses: [{height: 40 ft, measured_thickness: 0.4 in}]}
          api653: {joint_efficiency: 1}
        at: course 1
        expect: 37.3
      - tank: &worn-top
          <<: *hundred
          shell: {material: unknown, courses: [{height: 8 ft, measured_thickness: 0.4 in}, {height: 8 ft, measured_thickness: 0.09 in}]}
        at: course 2
        expect: 8
      - {tank: {<<: *worn-top, pressure: {internal: 2 psi}}, at: course 1, expect: 32.685}
      - {tank: {<<: *worn-top, pressure: {internal: 2 psi}, api653: {joint_efficiency: 0.35}}, at: course 2, expect: 0}

  api653.course_safe_height:
    title: Fill height that the course allows after the corrosion to come
    clause: 4.3.1.5
    basis: derived
    for_each: shell.courses
    solve: {<<: *place, step: 0.001, taking: {api653.thickness: api653.worn_thickness}}
    unit: ft
    note: At this level the course's minimum thickness has risen to the thickness that it will have in five years.
    where: {too_thin: api653.course_too_thin}
    examples:
      # The course loses 0.005 in a year.
      - tank: &corroding
          <<: *hundred
          shell: {material: unknown, courses: [{height: 40 ft, thickness: 0.5 in, measured_thickness: 0.4 in}]}
          api653: {joint_efficiency: 1, years_in_service: 20}
        at: course 1
        expect: 35.031

  api653.test_gas_head:
    title: Internal pressure in the hydrotest, as a head of water
    clause: API 650, F.2.1
    basis: derived
    unit: ft
    cases:
      - {when: given(P_test) and P_test >= P_least, formula: "max(H_w, P_test / gamma_w)"}
      - {formula: H_w}
    jumps: {why: A pressure below 1 kPa is left out.}
    where: {P_test: "test.pressure [psi]", P_least: 1 kPa, gamma_w: 62.4 lbf/ft**3}
    examples:
      - {H_w: 4.6154, P_test: 2.5, expect: 5.7692}
      - {H_w: 4.6154, expect: 4.6154}

  api653.course_test_height:
    title: Test height that the course allows
    clause: 4.3.3.2
    basis: text
    for_each: shell.courses
    solve:
      <<: *place
      taking: &water
        contents.specific_gravity: 1
        api653.allowable_stress: api653.test_stress
        api653.gas_head: api653.test_gas_head
    unit: ft
    note: At this level the minimum thickness for water, at the test stress, has risen to the thickness that the plate counts for.
    where: {too_thin: api653.course_too_thin}
    examples:
      - {tank: {<<: *hundred, contents: {specific_gravity: 0.7}}, at: course 1, expect: 40.938}

  api653.thin_area.effective_thickness:
    title: Thickness that the area counts for
    clause: 4.3.2.1
    basis: derived
    for_each: api653.thin_areas
    formula: min(t_1 - c_f, (t_2 - c_f) * t_min / t_2min)
    unit: in
    where:
      t_1: api653.thin_area.mean_thickness [in]
      t_2: api653.thin_area.least_thickness [in]
      t_min: api653.thin_area.minimum_thickness [in]
      t_2min: api653.thin_area.least_allowed [in]
      c_f: shell.courses.future_corrosion at api653.thin_areas.course [in]
    examples:
      - {t_1: 0.23, t_2: 0.15, t_min: 0.2, t_2min: 0.12, c_f: 0, expect: 0.23}
      - tank: &flawed
          diameter: 94 ft
          contents: {specific_gravity: 1, level: 20 ft}
          shell: {material: unknown, courses: [{height: 24 ft, measured_thickness: 0.25 in, future_corrosion: 0.01 in}]}
          api653:
            joint_efficiency: 1
            thin_areas: [{name: A, course: 1, elevation: 1 ft, least_thickness: 0.13 in, mean_thickness: 0.23 in}]
            pits: [{name: P, course: 1, remaining_thickness: 0.12 in, total_length: 1 in}]
        at: A
        expect: 0.2

  api653.thin_area.too_thin:
    title: The area is too thin for the liquid
    clause: 4.3.2.1
    basis: derived
    for_each: api653.thin_areas
    formula: not (met(mean) and met(least)) and (H > z or (H_w > 0 and t_min > t_floor))
    where:
      mean: api653.thin_area.mean
      least: api653.thin_area.least
      t_min: api653.thin_area.minimum_thickness [in]
      z: api653.thin_areas.elevation [ft]
    examples:
      - {mean: true, least: false, H: 2, z: 1, H_w: 0, expect: true}
      - {mean: true, least: false, H: 1, z: 1, H_w: 0, expect: false}

  api653.thin_area.fill_height:
    like: api653.course_fill_height
    title: Fill height that the area allows
    for_each: api653.thin_areas
    where: {too_thin: api653.thin_area.too_thin}
    examples:
      - {tank: *flawed, at: A, expect: 20.309}

  api653.thin_area.test_height:
    like: api653.course_test_height
    title: Test height that the area allows
    for_each: api653.thin_areas
    where: {too_thin: api653.thin_area.too_thin}
    examples:
      - {tank: *flawed, at: A, expect: 22.244}

  api653.pit.effective_thickness:
    title: Thickness that the pitted plate counts for
    clause: 4.3.2.2
    basis: derived
    for_each: api653.pits
    unit: in
    cases:
      - {when: met(scattered), formula: (t_left - c_f) * t_min / t_pit}
      - {formula: t_left - c_f, note: "The pits are too close to ignore, so the plate counts as no thicker than what they leave."}
    where:
      scattered: api653.pit.spread
      t_left: api653.pits.remaining_thickness [in]
      t_min: api653.minimum_thickness at api653.pits.course [in]
      t_pit: api653.pit.least_allowed [in]
      c_f: shell.courses.future_corrosion at api653.pits.course [in]
    examples:
      - {tank: *flawed, at: P, expect: 0.22}
      - {scattered: false, t_left: 0.12, c_f: 0.01, expect: 0.11}

  api653.pit.too_thin:
    title: The pitted plate is too thin for the liquid
    clause: 4.3.2.2
    basis: derived
    for_each: api653.pits
    formula: (not met(depth) or (not met(scattered) and t < t_min)) and (H > z or (H_w > 0 and t_min > t_floor))
    where:
      depth: api653.pit.depth
      scattered: api653.pit.spread
      t: api653.pit.effective_thickness [in]
      t_min: api653.minimum_thickness at api653.pits.course [in]
      z: tank.course_foot at api653.pits.course [ft]
    examples:
      - {tank: *flawed, at: P, expect: false}
      - {depth: true, scattered: false, t: 0.11, t_min: 0.2, H: 20, z: 0, expect: true}

  api653.pit.fill_height:
    like: api653.course_fill_height
    title: Fill height that the pits allow
    clause: 4.3.2.2
    basis: derived
    for_each: api653.pits
    where: {too_thin: api653.pit.too_thin}
    examples:
      - {tank: *flawed, at: P, expect: 22.239}

  api653.shell_too_thin:
    title: A course or a thin area is too thin for the liquid
    clause: 4.3.3.1
    basis: derived
    formula: any_course or (given(areas) and any_area)
    where: {any_course: any of api653.course_too_thin, areas: api653.thin_areas, any_area: any of api653.thin_area.too_thin}
    examples:
      - {tank: *flawed, expect: false}
      - {tank: {<<: *flawed, contents: {specific_gravity: 1, level: 21 ft}}, expect: true}

  api653.fill_height:
    title: Greatest fill height
    clause: 4.3.3.1
    basis: text
    symbol: H_fill
    valid: &whole-shell
      - {when: abs(H_shell - h_listed) <= slack, else: The courses that are listed do not reach the top of the shell.}
      - {when: t_least > 0, else: Every course needs a measurement.}
    solve: &tank {find: greatest, vary: H, between: [0, H_shell], step: 0.000001, until: H == 0 or not too_thin}
    unit: ft
    note: It is the lowest of the heights that the courses and thin areas allow as they were found, and at most the shell's height.
    where: {too_thin: api653.shell_too_thin}
    examples:
      - {tank: *hundred, expect: 37.3}
      - tank: &thinned
          <<: *hundred
          api653:
            joint_efficiency: 1
            thin_areas: [{course: 1, elevation: 2 ft, least_thickness: 0.18 in, mean_thickness: 0.35 in}]
        expect: 29.225

  api653.test_height:
    title: Greatest height of water in a test
    clause: 4.3.3.2
    basis: text
    symbol: H_test
    valid: *whole-shell
    solve: {<<: *tank, taking: *water}
    unit: ft
    note: It is the lowest of the heights that the courses, thin areas and pits allow in a hydrotest, and at most the shell's height.
    where: {too_thin: api653.pitted_shell_too_thin}
    examples:
      - {tank: *hundred, expect: 40}
      - {tank: *thinned, expect: 31.954}

  api653.highest_level:
    title: Highest level that the tank was built for
    clause: 4.3.1.5
    basis: derived
    symbol: H_highest
    unit: ft
    cases:
      - {when: given(H_design), formula: "min(H_shell, H_design)"}
      - {formula: H_shell}
    examples:
      - {H_shell: 40, H_design: 38.5, expect: 38.5}
      - {H_shell: 40, expect: 40}

  api653.pitted_shell_too_thin:
    title: A course, a thin area or a pitted plate is too thin for the liquid
    clause: 4.3.3.1
    basis: derived
    formula: elsewhere or (given(pits) and any_pit)
    where: {elsewhere: api653.shell_too_thin, pits: api653.pits, any_pit: any of api653.pit.too_thin}
    examples:
      - {tank: *flawed, expect: false}

  api653.safe_fill_height:
    title: Safe fill height of the shell, with the corrosion to come
    clause: 4.3.1.5
    basis: derived
    symbol: H_safe
    valid: *whole-shell
    solve:
      <<: *tank
      between: [0, H_highest]
      step: 0.001
      taking:
        api653.thickness: api653.worn_thickness
        api653.thin_area.mean_thickness: api653.thin_area.worn_mean
        api653.thin_area.least_thickness: api653.thin_area.worn_least
        api653.pits.remaining_thickness: api653.pit.worn_thickness
    unit: ft
    note: >-
      It is the lowest of the heights that the courses, thin areas and pits will allow in five years, and at most the design
      level. It is the shell's limit for the liquid alone, so it does not allow for wind, seismic load, the floor or settlement.
    where: {too_thin: api653.pitted_shell_too_thin}
    examples:
      - {tank: *hundred, expect: 37.3}
      - {tank: *corroding, expect: 35.031}
      - {tank: {<<: *hundred, contents: {specific_gravity: 1, design_level: 36 ft}}, expect: 36}
      - tank: {<<: *hundred, api653: {joint_efficiency: 1, pits: [{course: 1, remaining_thickness: 0.15 in, total_length: 1 in}]}}
        expect: 28.225
