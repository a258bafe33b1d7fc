title: Measurements for the design checks

# These replace rules of tank:1, so that API 620 or API 650 in the same audit works from the same measurements.
rules:
  tank.measured_thickness:
    title: Measured thickness of the course
    clause: geometry
    basis: derived
    for_each: shell.courses
    symbol: t_m
    applies: {when: given(t_typed) or applies(t_readings), else: The course has not been measured.}
    formula: t_read
    unit: in
    where:
      t_read: api653.thickness [in]
      t_typed: shell.courses.measured_thickness [in]
      t_readings: smallest of api653.component.thickness matching api653.readings.course [in]
    examples:
      - tank: &read
          shell: {courses: [{thickness: 0.375 in}, {thickness: 0.25 in}]}
          api653: {readings: [{course: 1, date: 2010-06-01, thickness: 0.36 in}, {course: 1, date: 2020-06-01, thickness: 0.34 in}]}
        at: course 1
        expect: 0.34
      - {tank: *read, at: course 2, expect: not-applicable}

  tank.only_doubtful_readings:
    title: The course is measured, but only by readings that are far above nominal
    clause: measurement
    basis: derived
    for_each: shell.courses
    cases:
      - {when: applies(any_credible), formula: not any_credible and not (given(t_typed) and t_counted == t_typed)}
      - {formula: given(t_typed) and t_counted < t_typed}
    where:
      any_credible: any of api653.reading.credible matching api653.readings.course
      t_typed: shell.courses.measured_thickness [in]
      t_counted: tank.counted_thickness [in]
    examples:
      - tank: &high
          shell: {courses: [{thickness: 0.25 in}, {thickness: 0.25 in, measured_thickness: 0.24 in}, {thickness: 0.25 in, measured_thickness: 0.4 in}]}
          api653:
            readings:
              - {course: 1, date: 2010-06-01, thickness: 0.2 in}
              - {course: 1, date: 2020-06-01, thickness: 0.4 in}
              - {course: 2, date: 2020-06-01, thickness: 0.4 in}
        at: course 1
        expect: true
      - {tank: *high, at: course 2, expect: false}
      - {tank: *high, at: course 3, expect: true}
      - {tank: *read, at: course 1, expect: false}

  tank.roof_loss:
    title: Thickness that the roof plate loses to corrosion
    clause: geometry
    basis: derived
    symbol: c_r
    unit: in
    cases:
      - {when: applies(t) and given(t_n), formula: "max(c_a, t_n - t)"}
      - {formula: c_a}
    where: {c_a: "roof.corrosion_allowance [in]", t_n: "roof.thickness [in]", t: "api653.roof.measured_thickness [in]"}
    examples:
      - {c_a: 0.0625, t_n: 0.25, t: 0.15, expect: 0.1}
      - {c_a: 0.0625, t_n: 0.25, t: 0.24, expect: 0.0625}
      - {tank: {roof: {thickness: 0.25 in, corrosion_allowance: 1/16 in}}, expect: 0.0625}

  api653.floor.under_shell:
    title: Measured thickness of the plate under the shell
    clause: geometry
    basis: derived
    unit: in
    applies:
      when: applies(t_annular) or given(t_zone) or (measured and not given(t_ring))
      else: The plate under the shell was not measured.
    ordered: true
    cases:
      - {when: applies(t_annular), formula: t_annular}
      - {when: given(t_zone), formula: t_counted}
      - {formula: t_floor, assumption: The plate under the shell is taken to be as thin as the floor's thinnest point.}
    where:
      measured: api653.floor.measured
      t_ring: bottom.annular_thickness [in]
      t_annular: api653.floor.annular_measured [in]
      t_zone: api653.floor.critical_zone_thickness [in]
      t_counted: api653.floor.critical_zone_counted [in]
      t_floor: api653.floor.remaining_thickness [in]
    examples:
      - {t_annular: 0.3, t_zone: 0.2, expect: 0.3}
      - {tank: {api653: {floor: {critical_zone_thickness: 0.2 in}}}, expect: 0.2}
      - {tank: {api653: {floor: {soil_side_thickness: 0.18 in, product_side_thickness: 0.21 in}}}, expect: 0.18}

  tank.annular_loss:
    title: Thickness that the plate under the shell loses to corrosion
    clause: geometry
    basis: derived
    symbol: c_b
    unit: in
    cases:
      - {when: applies(t) and applies(t_n), formula: "max(c_a, t_n - t)"}
      - {formula: c_a}
    where: {c_a: "bottom.corrosion_allowance [in]", t_n: "tank.plate_under_shell [in]", t: "api653.floor.under_shell [in]"}
    examples:
      - {c_a: 0, t_n: 0.375, t: 0.3, expect: 0.075}
      - {tank: {bottom: {thickness: 0.25 in, corrosion_allowance: 1/16 in}}, expect: 0.0625}
