title: Thickness of the shell
for_each: shell.courses
subject: shell

where:
  D: diameter [ft]
  G: contents.specific_gravity
  S: api653.allowable_stress [psi]
  E: api653.efficiency
  t_typed: shell.courses.measured_thickness [in]
  t_counted: tank.counted_thickness [in]
  t_read: smallest of api653.component.thickness matching api653.readings.course [in]
  c_f: shell.courses.future_corrosion [in]
  c_a: shell.courses.corrosion_allowance [in]

refuse:
  - {input: shell.courses.future_corrosion, when: given(c_f) and c_f >= t_read, says: "eats the least reading, {t_read}."}
  - input: shell.courses.future_corrosion
    when: given(c_f) and not given(t_typed) and not applies(t_read)
    says: counts only with a measurement of this course. Give one, or use corrosion_allowance.

warnings:
  - for_each: shell.courses
    when: c_a > 0 and not given(c_f)
    text: >-
      A design corrosion allowance is not loss to come, so API 653 does not deduct it. To allow for that, give a
      course's future corrosion (future_corrosion).

rules:
  api653.thickness:
    title: Least measured thickness of the course
    clause: 4.3.3.1
    basis: derived
    symbol: t_m
    unit: in
    ordered: true
    cases:
      - {when: not applies(t_read), formula: t_counted}
      - {when: given(t_typed), formula: "min(t_counted, t_read)"}
      - {formula: t_read}
    examples:
      - {tank: {shell: {courses: [{measured_thickness: 0.3 in}]}}, at: course 1, expect: 0.3}
      - tank: &read
          shell: {courses: [{measured_thickness: 0.3 in}, {height: 8 ft}, {height: 8 ft}]}
          api653: {readings: [{course: 1, thickness: 0.28 in}, {course: 2, thickness: 0.25 in}, {course: 2, thickness: 0.24 in}]}
        at: course 1
        expect: 0.28
      - {tank: *read, at: course 2, expect: 0.24}
      - {tank: *read, at: course 3, expect: missing-input}

  api653.mean_thickness:
    title: Mean of the course's locations, each at its latest reading
    clause: 4.3.3.5
    basis: derived
    unit: in
    ordered: true
    cases:
      - {when: not applies(t_read), formula: t_counted}
      - {when: given(t_typed), formula: (n * t_mean + t_counted) / (n + 1)}
      - {formula: t_mean}
    where:
      t_mean: mean of api653.location.thickness matching api653.readings.course [in]
      n: count of api653.location.thickness matching api653.readings.course
    examples:
      - {tank: *read, at: course 1, expect: 0.29}
      - tank:
          shell: {courses: [{height: 8 ft}]}
          api653: {readings: [{course: 1, location: N, thickness: 0.25 in}, {course: 1, location: S, thickness: 0.15 in}]}
        at: course 1
        expect: 0.2
      - {tank: *read, at: course 3, expect: missing-input}

  api653.head:
    title: Head at the course's foot
    clause: 4.3.3.1
    basis: derived
    symbol: H
    formula: depth + H_w / G
    unit: ft
    where: {depth: "tank.course_depth [ft]", H_w: "api653.gas_head [ft]"}
    examples:
      - {depth: 40, H_w: 4, G: 0.8, expect: 45}

  api653.minimum_thickness:
    title: Least acceptable thickness
    clause: 4.3.3.1
    basis: text
    symbol: t_min
    cases:
      - {when: D <= 200, formula: "max(2.6 * (H - 1) * D * G / (S * E), 0.1)"}
      - {when: D > 200, formula: "max(t_x, 0.1)", clause: 4.3.3.4, basis: secondary}
    jumps: {why: A tank over 200 ft takes the variable design point.}
    unit: in
    empirical: true
    where: {t_x: "first of api653.variable_point.thickness [in]"}  # a course has one design point
    examples:
      # An inspection report in a county's public file prints these for a 52 ft tank.
      - {H: 40, D: 52, G: 1, S: 23595, E: 0.7, expect: 0.319}
      - {H: 8.33, D: 52, G: 1, S: 25960, E: 0.7, expect: 0.100}
      - tank:
          diameter: 220 ft
          contents: {specific_gravity: 0.86, level: 45 ft}
          shell: {material: A573-70, courses: [{height: 8 ft}, {height: 8 ft}, {height: 32 ft}]}
          api653: {joint_efficiency: 1}
        at: course 2
        expect: 0.5608

  api653.shell_thickness:
    title: Measured thickness of the course
    clause: 4.3.3.1
    basis: text
    require: t_min <= t_m - c_f
    unit: in
    note: Nominal plate proves nothing about an old tank, so every course needs a measurement.
    advice: Repair or replace the course.
    examples:
      - {t_min: 0.319, t_m: 0.339, c_f: 0.02, expect: pass}
      - {t_min: 0.319, t_m: 0.338, c_f: 0.02, expect: fail}
      - {t_min: 0.319, c_f: 0, expect: missing-input}

  api653.present_thickness:
    title: Least thickness by the latest inspection
    clause: "6.3"
    basis: derived
    symbol: t_now
    unit: in
    cases:
      - {when: applies(t_carried), formula: "min(t_m, t_carried)"}
      - {formula: t_m}
    where: {t_carried: "smallest of api653.component.present_thickness matching api653.readings.course [in]"}
    examples:
      - {tank: {shell: {courses: [{measured_thickness: 0.3 in}]}}, at: course 1, expect: 0.3}
      - tank:
          shell: {courses: [{thickness: 0.3 in}]}
          api653: {built: 2000-06-01, inspected: 2020-06-01, readings: [{course: 1, date: 2010-06-01, thickness: 0.28 in}]}
        at: course 1
        expect: 0.26

  api653.old_reading:
    title: A location that was not read again
    clause: "6.3"
    basis: derived
    applies:
      when: applies(t_read) and t_now < t_m and t_now < t_min and t_min <= t_m
      else: No old reading of this course has since run down to the minimum.
    out_of_range: >-
      A location of this course was not read at the latest inspection, and at its corrosion rate it has since fallen below the
      minimum. Read it again.
    examples:
      - tank:
          diameter: 20 ft
          contents: {specific_gravity: 1, level: 8 ft}
          shell: {material: A36, courses: [{height: 8 ft, thickness: 0.25 in}]}
          api653: {joint_efficiency: 1, built: 2000-06-01, inspected: 2020-06-01, readings: [{course: 1, date: 2010-06-01, thickness: 0.15 in}]}
        at: course 1
        expect: out-of-range
