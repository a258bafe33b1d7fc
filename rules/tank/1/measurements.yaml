title: Measured plate

tank_inputs:
  shell.courses.measured_thickness: {description: Least measured thickness, unit: in, least: 0.01, most: 4, several: least}
  shell.courses.future_corrosion: {description: "Corrosion still to come, after the measurement", unit: in, least: 0, most: 1}

where:
  t_n: shell.courses.thickness [in]
  t_m: shell.courses.measured_thickness [in]
  c_f: shell.courses.future_corrosion [in]
  readings: api653.readings

refuse:
  - {input: shell.courses.measured_thickness, when: t_m > 2 * t_n, says: "is over twice the nominal {t_n}. Check its unit."}
  - {input: shell.courses.future_corrosion, when: t_m <= c_f, says: "eats the measured {t_m}."}
  - input: shell.courses.future_corrosion
    when: given(c_f) and not given(t_m) and not given(readings)
    says: counts only with a measured_thickness. Give one, or use corrosion_allowance.

warnings:
  - for_each: shell.courses
    when: given(t_m) and t_counted < t_m
    detail: "{t_m}"
    text: >-
      The measured thickness is far above the nominal thickness, so it counts as nominal. Check both figures.

rules:
  tank.counted_thickness:
    title: Thickness that the course's measurement counts for
    clause: measurement
    basis: derived
    for_each: shell.courses
    symbol: t_counted
    unit: in
    cases:
      - when: given(t_n) and t_m > max(1.1 * t_n, t_n + margin)
        formula: t_n
        note: Plate is not rolled so far over its nominal thickness, so the reading is doubtful. This limit is tankcheck's own.
      - {formula: t_m}
    jumps: {why: A doubtful reading counts as nominal.}
    where: {margin: 0.04 in}
    examples:
      - {t_n: 0.25, t_m: 0.29, expect: 0.29}
      - {t_n: 0.25, t_m: 0.291, expect: 0.25}
      - {t_n: 1, t_m: 1.1, expect: 1.1}
      - {t_n: 1, t_m: 1.11, expect: 1}
      - {t_m: 0.3, expect: 0.3}

  tank.only_doubtful_readings:
    title: The course is measured, but only by readings that are far above nominal
    clause: measurement
    basis: derived
    for_each: shell.courses
    symbol: doubtful
    formula: given(t_m) and t_counted < t_m
    examples:
      - {t_m: 0.87, t_counted: 0.4375, expect: true}
      - {t_m: 0.37, t_counted: 0.37, expect: false}

  tank.courses_given:
    title: The shell's courses are listed
    clause: measurement
    basis: derived
    applies: {when: given(courses), else: No courses are given.}
    formula: true
    where: {courses: shell.courses}
    examples:
      - {courses: true, expect: true}

  tank.measurement_doubt:
    title: The course's measurement is far above its nominal thickness
    clause: measurement
    basis: derived
    for_each: shell.courses
    only_if: tank.courses_given
    subject: shell
    applies: {when: doubtful, else: The course does not rest on doubtful readings alone.}
    out_of_range: >-
      Each latest reading of this course is above its nominal thickness by more than 10% and by more than 0.04 in (1 mm).
      Check the readings, or correct the nominal thickness if the plate has been replaced.
    examples:
      - {tank: {shell: {courses: [{thickness: 7/16 in, measured_thickness: 0.87 in}]}}, at: course 1, expect: out-of-range}
      - {tank: {shell: {courses: [{thickness: 7/16 in, measured_thickness: 0.45 in}]}}, at: course 1, expect: not-applicable}
