title: Life and intervals of each course
for_each: shell.courses

where:
  t_n: shell.courses.thickness [in]
  t_m: api653.thickness [in]
  t_min: api653.minimum_thickness [in]

warnings:
  - for_each: shell.courses
    when: not applies(N) and t_m > 0
    text: >-
      No corrosion rate is known, so there is no remaining life, and the intervals are 5 years at most. Give the nominal thickness
      and the tank's age, or an earlier inspection's readings.

summaries:
  api653.courses:
    title: Courses under API 653
    subject: shell
    for_each: shell.courses
    columns:
      Nominal: shell.courses.thickness
      Measured: api653.thickness
      Minimum: api653.minimum_thickness
      Corrosion rate: api653.corrosion_rate
      Remaining life: api653.remaining_life
      Limits the fill to: api653.course_safe_height

rules:
  api653.corrosion_rate:
    title: Corrosion rate
    clause: "6.3"
    basis: secondary
    symbol: N
    unit: in/year
    applies:
      when: applies(N_read) or (given(t_typed) and given(t_n) and applies(years))
      else: "It is not known. Give the nominal thickness and the tank's age, or an earlier inspection's readings."
    ordered: true
    cases:
      - {when: not applies(N_read), formula: "max(t_n - t_m, 0) / (years * year)", note: A reading at or above nominal means no measurable loss.}
      - {when: given(t_typed) and given(t_n) and applies(years), formula: "max(N_read, (t_n - t_typed) / (years * year))"}
      - {formula: N_read}
    where:
      years: api653.service_years
      year: 1 year
      t_typed: shell.courses.measured_thickness [in]
      N_read: largest of api653.component.rate matching api653.readings.course [in/year]
    examples:
      - tank: &aged
          shell: {courses: [{thickness: 0.375 in, measured_thickness: 0.345 in}, {thickness: 0.375 in, measured_thickness: 0.385 in}]}
          api653: {years_in_service: 10}
        at: course 1
        expect: 0.003
      - {tank: *aged, at: course 2, expect: 0}
      - tank: &read
          shell: {courses: [{thickness: 0.375 in, measured_thickness: 0.345 in}, {thickness: 0.25 in}]}
          api653: {years_in_service: 10, readings: [{course: 1, thickness: 0.36 in}, {course: 2, thickness: 0.23 in}]}
        at: course 1
        expect: 0.003
      - {tank: *read, at: course 2, expect: 0.002}
      - {tank: {shell: {courses: [{measured_thickness: 0.345 in}]}}, at: course 1, expect: not-applicable}

  api653.remaining_allowance:
    title: Remaining corrosion allowance
    clause: "6.3"
    basis: secondary
    symbol: RCA
    formula: t_m - t_min
    unit: in
    examples:
      - {t_m: 0.345, t_min: 0.319, expect: 0.026}

  api653.remaining_life:
    title: Remaining life
    clause: "6.3"
    basis: secondary
    symbol: L
    unit: year
    applies:
      - {when: RCA < 0 or applies(N), else: The corrosion rate is not known.}
      - {when: RCA < 0 or N > 0, else: There is no measurable loss.}
    cases:
      - {when: RCA < 0, formula: 0, note: The course is already below its minimum.}
      - {formula: RCA / N}
    examples:
      - {RCA: 0.03, N: 0.003, expect: 10}
      - {RCA: -0.01, N: 0, expect: 0}
      - {RCA: 0.03, N: 0, expect: not-applicable}

  api653.external_interval:
    title: Greatest interval to the next external inspection
    clause: 6.3.2.1
    basis: secondary
    symbol: i_e
    unit: year
    ordered: true
    cases:
      - {when: RCA < 0, formula: 0, note: The course is already below its minimum.}
      - {when: not applies(N), formula: unknown_rate, note: The corrosion rate is not known.}
      - {when: N > 0, formula: "min(cap, RCA / (k * N))"}
      - {formula: cap}
    jumps: {why: "With no measurable loss the interval takes its cap, unless the course is below its minimum."}
    where: {cap: 5 year, unknown_rate: 5 year, k: 4}
    examples:
      - {RCA: 0.03, N: 0.003, expect: 2.5}
      - {RCA: 0.3, N: 0.003, expect: 5}
      - {RCA: 0.03, N: 0, expect: 5}
      - {RCA: -0.01, N: 0, expect: 0}
      - tank: &no-rate
          diameter: 20 ft
          contents: {specific_gravity: 1, level: 8 ft}
          shell: {material: A36, courses: [{height: 8 ft, measured_thickness: 0.25 in}]}
          api653: {joint_efficiency: 1}
        at: course 1
        expect: 5

  api653.ultrasonic_interval:
    like: api653.external_interval
    title: Greatest interval to the next ultrasonic inspection
    clause: 6.3.3.2
    symbol: i_u
    where: {cap: 15 year, k: 2}
    examples:
      - {RCA: 0.03, N: 0.003, expect: 5}
      - {RCA: 0.03, N: 0, expect: 15}
      - {RCA: -0.01, N: 0, expect: 0}
      - {tank: *no-rate, at: course 1, expect: 5}

  api653.next_external_inspection:
    title: Least of the courses' intervals to an external inspection
    clause: 6.3.2.1
    basis: secondary
    for_each: tank
    symbol: I_e
    formula: i_least
    unit: year
    where: {i_least: "smallest of api653.external_interval [year]"}
    examples:
      # Both minima are 0.1 in. The upper course has 0.05 in left, and loses 0.005 in a year.
      - tank: &two-courses
          diameter: 20 ft
          contents: {specific_gravity: 1, level: 16 ft}
          shell:
            material: A36
            courses: [{height: 8 ft, thickness: 0.25 in, measured_thickness: 0.24 in}, {height: 8 ft, thickness: 0.25 in, measured_thickness: 0.15 in}]
          api653: {joint_efficiency: 1, years_in_service: 20}
        expect: 2.5

  api653.next_ultrasonic_inspection:
    like: api653.next_external_inspection
    title: Least of the courses' intervals to an ultrasonic inspection
    clause: 6.3.3.2
    symbol: I_u
    where: {i_least: "smallest of api653.ultrasonic_interval [year]"}
    examples:
      - {tank: *two-courses, expect: 5}
