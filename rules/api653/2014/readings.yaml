title: Thickness from the readings

# A location is as thick as its least reading at its latest inspection. A component is as thick as its thinnest location.
# inspections.yaml sorts the readings into those groups.
#
# A reading that is far above nominal counts as nominal, by the limit in tank.counted_thickness. Its nominal thickness is
# its own (t_own), or else one that another reading of its location gives (t_there), or else its component's (t_plate).
where:
  component: api653.readings.component
  course: api653.readings.course
  t_read: api653.readings.thickness [in]
  t_plate: api653.component.nominal [in]
  t_own: api653.readings.nominal_thickness [in]
  courses: count of shell.courses

refuse:
  - {input: api653.readings.course, when: course > courses, says: "is beyond the shell's {courses} courses."}
  - {input: api653.readings.course, when: given(course) and component != "shell", says: belongs to a reading of the shell. Leave it out.}
  - {input: api653.readings.thickness, when: component == "shell" and not given(course), says: "is a reading with no course. Give its course, or its component."}
  - {input: api653.readings.thickness, when: t_read > 2 * t_own, says: "is over twice the nominal {t_own}. Check its unit."}
  - {input: api653.readings.thickness, when: not given(t_own) and t_read > 2 * t_plate, says: "is over twice the nominal {t_plate}. Check its unit."}

warnings:
  - for_each: api653.readings
    when: t_counted < t_read
    detail: "{t_read}"
    text: >-
      The reading is far above the nominal thickness, so it counts as nominal. If the plate there has been replaced, give
      the reading its own nominal thickness.

rules:
  api653.component.nominal:
    title: Nominal thickness of the component
    clause: "6.3"
    basis: derived
    for_each: api653.component
    unit: in
    applies:
      when: >-
        (component == "shell" and given(t_shell)) or (component == "roof" and given(t_roof))
        or (component == "floor" and given(t_floor)) or (component == "annular" and given(t_annular))
      else: No nominal thickness is given.
    ordered: true
    cases:
      - {when: component == "shell", formula: t_shell}
      - {when: component == "roof", formula: t_roof}
      - {when: component == "floor", formula: t_floor}
      - {formula: t_annular}
    where:
      t_shell: shell.courses.thickness at api653.readings.course [in]
      t_roof: roof.thickness [in]
      t_floor: bottom.thickness [in]
      t_annular: bottom.annular_thickness [in]
    examples:
      - tank: &history
          shell: {courses: [{thickness: 0.5 in}]}
          api653:
            built: 1990-06-01
            readings:
              - {course: 1, location: A, date: 2000-06-01, thickness: 0.48 in}
              - {course: 1, location: A, date: 2010-06-01, thickness: 0.47 in}
              - {course: 1, location: A, date: 2020-05-20, thickness: 0.43 in}
              - {course: 1, location: A, date: 2020-06-01, thickness: 0.42 in}
              - {course: 1, location: B, date: 2000-06-01, thickness: 0.40 in}
              - {course: 1, location: B, date: 2010-06-01, thickness: 0.50 in}
              - {course: 1, location: B, date: 2020-06-01, thickness: 0.49 in}
              - {course: 1, location: C, date: 2010-06-01, thickness: 0.41 in}
        at: shell, course 1
        expect: 0.5
      - {component: roof, t_roof: 0.1875, expect: 0.1875}
      - {component: floor, t_floor: 0.25, expect: 0.25}
      - {component: annular, t_annular: 0.375, expect: 0.375}
      - {component: nozzle, expect: not-applicable}

  api653.reading.nominal:
    title: Nominal thickness of the plate that was read
    clause: measurement
    basis: derived
    for_each: api653.readings
    unit: in
    applies:
      - {when: component != "nozzle", else: A nozzle's neck is often heavier than its drawing says.}
      - {when: applies(t_there) or applies(t_plate), else: No nominal thickness is given.}
    ordered: true
    cases:
      - {when: given(t_own), formula: t_own}
      - {when: applies(t_there), formula: t_there}
      - {formula: t_plate}
    where: {t_there: "largest of given api653.readings.nominal_thickness within api653.location [in]"}
    examples:
      - tank: &thick
          shell: {courses: [{thickness: 0.25 in}]}
          api653:
            readings:
              - {course: 1, location: Insert, thickness: 0.37 in, nominal_thickness: 0.375 in}
              - {course: 1, location: Insert, thickness: 0.36 in}
              - {course: 1, location: South, thickness: 0.34 in}
              - {component: nozzle, location: N1, thickness: 0.4 in, nominal_thickness: 0.25 in}
        at: reading 1
        expect: 0.375
      - {tank: *thick, at: reading 2, expect: 0.375}
      - {tank: *thick, at: reading 3, expect: 0.25}
      - {tank: *thick, at: reading 4, expect: not-applicable}

  api653.reading.thickness:
    like: tank.counted_thickness
    title: Thickness that a reading of the latest inspection counts for
    for_each: api653.readings
    symbol: t_counted
    applies: {when: a_then == a_latest, else: The location has been read since.}
    where:
      t_m: api653.readings.thickness [in]
      t_n: api653.reading.nominal [in]
      a_then: api653.measurement.age [year]
      a_latest: api653.location.age [year]
    examples:
      - {tank: *thick, at: reading 2, expect: 0.36}
      - {tank: *thick, at: reading 3, expect: 0.25}
      - {tank: *thick, at: reading 4, expect: 0.4}
      - {tank: *history, at: reading 1, expect: not-applicable}

  api653.reading.credible:
    title: The reading counts as it was read
    clause: measurement
    basis: derived
    for_each: api653.readings
    formula: t_counted == t_read
    examples:
      - {tank: *thick, at: reading 2, expect: true}
      - {tank: *thick, at: reading 3, expect: false}

  api653.location.thickness:
    title: Latest thickness at the location
    clause: "6.3"
    basis: derived
    for_each: api653.location
    symbol: t
    formula: t_latest
    unit: in
    where: {t_latest: "smallest of api653.reading.thickness [in]"}
    examples:
      - {tank: *history, at: "shell, course 1, B", expect: 0.49}
      # A reading with no date is of one inspection with those that are dated on its day.
      - tank:
          api653:
            readings:
              - {component: roof, location: R, date: 2010-06-01, thickness: 0.18 in}
              - {component: roof, location: R, date: 2020-06-01, thickness: 0.17 in}
              - {component: roof, location: R, thickness: 0.05 in}
        at: roof, R
        expect: 0.05

  api653.component.thickness:
    title: Least of the locations' latest thicknesses
    clause: "6.3"
    basis: derived
    for_each: api653.component
    formula: t_least
    unit: in
    note: A thin spot that was not read again is not forgotten.
    where: {t_least: "smallest of api653.location.thickness [in]"}
    examples:
      - {tank: *history, at: "shell, course 1", expect: 0.41}
