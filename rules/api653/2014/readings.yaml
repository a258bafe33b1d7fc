title: Readings and corrosion rates

# Readings gather into inspections, then locations, then components. An age is the time before the latest inspection.
where:
  component: api653.readings.component
  course: api653.readings.course
  d: api653.readings.date
  d_i: api653.inspection_date
  year: 1 year
  same_visit: 90 day
  t_read: api653.readings.thickness [in]
  t_plate: api653.component.nominal [in]
  t_own: api653.readings.nominal_thickness [in]
  courses: count of shell.courses
  a_repair: smallest of api653.measurement.repair [year]
  a_first: largest of api653.measurement.age [year]
  t_first: api653.measurement.thickness at largest api653.measurement.age [in]

refuse:
  - {input: api653.readings.course, when: course > courses, says: "is beyond the shell's {courses} courses."}
  - {input: api653.readings.course, when: given(course) and component != "shell", says: belongs to a reading of the shell. Leave it out.}
  - {input: api653.readings.thickness, when: component == "shell" and not given(course), says: "is a reading with no course. Give its course, or its component."}
  - {input: api653.readings.thickness, when: t_read > 2 * t_own, says: "is over twice the nominal {t_own}. Check its unit."}
  - {input: api653.readings.thickness, when: not given(t_own) and t_read > 2 * t_plate, says: "is over twice the nominal {t_plate}. Check its unit."}

warnings:
  - for_each: api653.location
    when: applies(a_repair)
    text: The thickness rose by more than 10% between inspections. That is taken as a repair, and the rate starts again there.

summaries:
  api653.locations:
    title: Corrosion at each location, fastest first
    for_each: api653.location
    worst_first: api653.location.rate
    note: "A course, the roof or the floor is checked as a whole, on the least of its locations."
    columns:
      Latest: api653.location.thickness
      Long-term rate: api653.location.long_term_rate
      Short-term rate: api653.location.short_term_rate

interpretations:
  653-inspections:
    question: Which readings make one inspection?
    adopted: Those whose dates follow one another within 90 days, over no more than 180 days. A location's least reading then is its thickness.
    why: An inspection takes days or weeks, and a rate over so short a time would be mostly the gauge's error.
  653-rate:
    question: Which corrosion rate is N?
    adopted: The greatest of the long-term and short-term rates at any of the course's locations, set against its least thickness.
    why: The standard names only N. Taking the greater rate is inspectors' practice.

sets:
  api653.day: {title: Days on which readings were taken, group: api653.readings, by: [api653.readings.date], name: "readings {}"}
  api653.measurement:
    title: Each location at each inspection
    group: api653.readings
    by: [api653.readings.component, api653.readings.course, api653.readings.location, api653.reading.inspection]
    name: "{}, course {}, {}, inspection {}"
  api653.location:
    title: Locations
    group: api653.measurement
    by: [api653.readings.component, api653.readings.course, api653.readings.location]
    name: "{}, course {}, {}"
  api653.component:
    title: Components that have readings
    group: api653.location
    by: [api653.readings.component, api653.readings.course]
    name: "{}, course {}"

rules:
  api653.day.age:
    title: Age of the day's readings
    clause: "6.3"
    basis: derived
    for_each: api653.day
    symbol: a_day
    unit: year
    cases:
      - {when: given(d), formula: d_i - d}
      - {formula: 0, assumption: A reading with no date is taken to be from the latest inspection.}
    examples:
      - {d: 2010-06-01, d_i: 2018-06-01, expect: 8}
      - {expect: 0}

  api653.day.inspection_age:
    title: Age of the last day of that inspection
    clause: "6.3"
    basis: derived
    for_each: api653.day
    symbol: a_visit
    unit: year
    interpretations: 653-inspections
    cases:
      - {when: applies(a_later) and a_day - a_later <= same_visit and a_day - a_later_visit <= 2 * same_visit, formula: a_later_visit}
      - {formula: a_day}
    jumps: {why: A longer gap starts another inspection.}
    where:
      a_later: previous of api653.day.age in order of api653.day.age [year]
      a_later_visit: previous of api653.day.inspection_age in order of api653.day.age [year]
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
        at: readings 2020-05-20
        expect: 0
      - {tank: *history, at: readings 2010-06-01, expect: 10}

  api653.day.inspection:
    title: Number of the inspection, from the earliest
    clause: "6.3"
    basis: derived
    for_each: api653.day
    symbol: i_day
    ordered: true
    cases:
      - {when: not applies(a_earlier_visit), formula: 1}
      - {when: a_earlier_visit > a_visit, formula: i_earlier + 1}
      - {formula: i_earlier}
    jumps: {why: It is a count.}
    where:
      a_earlier_visit: previous of api653.day.inspection_age in order of api653.day.order [year]
      i_earlier: previous of api653.day.inspection in order of api653.day.order
    examples:
      - {tank: *history, at: readings 2000-06-01, expect: 1}
      - {tank: *history, at: readings 2020-05-20, expect: 3}
      - {tank: *history, at: readings 2020-06-01, expect: 3}

  api653.day.order:
    title: Time from the latest inspection to the day
    clause: "6.3"
    basis: derived
    for_each: api653.day
    formula: -a_day
    unit: year
    examples:
      - {a_day: 8, expect: -8}

  api653.reading.inspection:
    title: Inspection to which the reading belongs
    clause: "6.3"
    basis: derived
    for_each: api653.readings
    formula: i_day
    examples:
      - {tank: *history, at: reading 3, expect: 3}

  api653.measurement.thickness:
    title: Least reading of the location at the inspection
    clause: "6.3"
    basis: derived
    for_each: api653.measurement
    symbol: t_then
    formula: t_least
    unit: in
    where: {t_least: "smallest of api653.readings.thickness [in]"}
    examples:
      - {tank: *history, at: "shell, course 1, A, inspection 3", expect: 0.42}

  api653.measurement.age:
    title: Age of that measurement
    clause: "6.3"
    basis: derived
    for_each: api653.measurement
    symbol: a_then
    unit: year
    cases:
      - {when: applies(d_then), formula: d_i - d_then}
      - {formula: 0}
    where: {d_then: largest of given api653.readings.date}
    examples:
      - {tank: *history, at: "shell, course 1, A, inspection 1", expect: 20}
      - {tank: {api653: {readings: [{component: roof, location: R, thickness: 0.18 in}]}}, at: "roof, R, inspection 1", expect: 0}

  api653.measurement.repair:
    title: Age of a repair
    clause: "6.3"
    basis: derived
    for_each: api653.measurement
    applies: {when: applies(t_before) and t_then > 1.1 * t_before, else: The thickness did not rise by more than 10%.}
    formula: a_then
    unit: year
    where: {t_before: "previous of api653.measurement.thickness within api653.location in order of api653.reading.inspection [in]"}
    examples:
      - {tank: *history, at: "shell, course 1, B, inspection 2", expect: 10}
      - {tank: *history, at: "shell, course 1, A, inspection 2", expect: not-applicable}

  api653.measurement.earlier:
    title: Age of a measurement from which a short-term rate may run
    clause: "6.3"
    basis: derived
    for_each: api653.measurement
    applies:
      when: a_then - a >= one_year and (not applies(a_mended) or a_then <= a_mended)
      else: "It is not a year older than the location's latest, or it is from before a repair."
    formula: a_then
    unit: year
    where: {one_year: 365 day, a_mended: "smallest of api653.measurement.repair within api653.location [year]"}
    examples:
      - {tank: *history, at: "shell, course 1, B, inspection 2", expect: 10}
      - {tank: *history, at: "shell, course 1, B, inspection 1", expect: not-applicable}

  api653.location.thickness:
    title: Latest thickness at the location
    clause: "6.3"
    basis: derived
    for_each: api653.location
    symbol: t
    formula: t_latest
    unit: in
    where: {t_latest: "api653.measurement.thickness at smallest api653.measurement.age [in]"}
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

  api653.location.age:
    title: Age of that thickness
    clause: "6.3"
    basis: derived
    for_each: api653.location
    symbol: a
    formula: a_latest
    unit: year
    where: {a_latest: "smallest of api653.measurement.age [year]"}
    examples:
      - {tank: *history, at: "shell, course 1, C", expect: 10}

  api653.location.nominal:
    title: Nominal thickness from which the location's history starts
    clause: "6.3"
    basis: derived
    for_each: api653.location
    symbol: t_0
    unit: in
    applies:
      - {when: not applies(a_repair), else: It has been repaired.}
      - {when: applies(a_0) and a_0 > a, else: Its time in service is not known.}
      - when: (applies(t_given) and t_first <= 1.1 * t_given) or (not applies(t_given) and applies(t_plate) and t_first <= 1.1 * t_plate)
        else: No nominal thickness is given, or the first reading is over 10% above it and so is of some other plate.
    cases:
      - {when: applies(t_given), formula: t_given}
      - {formula: t_plate}
    where: {t_given: "largest of given api653.readings.nominal_thickness [in]"}
    examples:
      - {tank: *history, at: "shell, course 1, A", expect: 0.5}
      - {tank: *history, at: "shell, course 1, B", expect: not-applicable}
      - {a_0: 20, a: 0, t_given: 0.432, t_plate: 0.5, t_first: 0.4, expect: 0.432}
      - {a_0: 20, a: 0, t_plate: 0.25, t_first: 0.3, expect: not-applicable}

  api653.location.long_term_rate:
    title: Long-term corrosion rate
    clause: "6.3"
    basis: derived
    for_each: api653.location
    symbol: N_long
    unit: in/year
    applies:
      - {when: not applies(a_repair) or a_repair > a, else: It has been measured only once since its repair.}
      - {when: applies(t_0) or a_first > a, else: "It has been measured only once, and its nominal thickness or age is not known."}
    ordered: true
    cases:
      - {when: applies(a_repair), formula: "max(t_repair - t, 0) / (a_repair - a)"}
      - {when: applies(t_0), formula: "max(t_0 - t, 0) / (a_0 - a)"}
      - {formula: "max(t_first - t, 0) / (a_first - a)"}
    where: {t_repair: "api653.measurement.thickness at smallest api653.measurement.repair [in]"}
    examples:
      - {tank: *history, at: "shell, course 1, A", expect: 0.0026667}
      - {tank: *history, at: "shell, course 1, B", expect: 0.001}
      - tank: &printed
          shell: {courses: [{height: 8 ft}]}
          api653:
            readings:
              - {course: 1, location: A, date: 2003-05-01, thickness: 0.454 in}
              - {course: 1, location: A, date: 1998-10-01, thickness: 0.477 in}
              - {course: 1, location: A, date: 1991-01-01, thickness: 0.500 in}
        at: shell, course 1, A
        expect: 0.003731

  api653.location.short_term_rate:
    title: Short-term corrosion rate
    clause: "6.3"
    basis: derived
    for_each: api653.location
    symbol: N_short
    applies: {when: applies(a_earlier), else: No measurement is at least a year older than the latest.}
    formula: max(t_earlier - t, 0) / (a_earlier - a)
    unit: in/year
    where:
      a_earlier: smallest of api653.measurement.earlier [year]
      t_earlier: api653.measurement.thickness at smallest api653.measurement.earlier [in]
    examples:
      - {tank: *history, at: "shell, course 1, A", expect: 0.005}
      - {tank: *printed, at: "shell, course 1, A", expect: 0.00502}
      - {tank: *history, at: "shell, course 1, C", expect: not-applicable}

  api653.location.rate:
    title: Corrosion rate at the location
    clause: "6.3"
    basis: derived
    for_each: api653.location
    symbol: N
    unit: in/year
    interpretations: 653-rate
    ordered: true
    cases:
      - {when: applies(N_stated) and applies(N_short), formula: "max(N_long, N_short, N_stated)"}
      - {when: applies(N_stated) and applies(N_long), formula: "max(N_long, N_stated)"}
      - {when: applies(N_stated), formula: "max(N_stated, 0)", note: "The readings show no rate, so the inspector's is taken."}
      - {when: applies(N_short), formula: "max(N_long, N_short)"}
      - {formula: N_long}
    where: {N_stated: "largest of given api653.readings.corrosion_rate within api653.location [in/year]"}
    examples:
      - {N_long: 0.003, N_short: 0.005, N_stated: 0.006, expect: 0.006}
      - {N_long: 0.003, N_stated: 0.002, expect: 0.003}
      - {tank: {api653: {readings: [{component: roof, location: R, thickness: 0.18 in, corrosion_rate: 4 mpy}]}}, at: "roof, R", expect: 0.004}
      - {N_long: 0.003, N_short: 0.005, expect: 0.005}
      - {tank: *history, at: "shell, course 1, C", expect: 0.0045}

  api653.location.present_thickness:
    title: Thickness at the location by the latest inspection
    clause: "6.3"
    basis: derived
    for_each: api653.location
    unit: in
    ordered: true
    cases:
      - {when: a > same_visit and applies(N), formula: t - N * a, note: "It was not read again, so its loss is carried forward."}
      - {when: a > same_visit and applies(N_all) and component != "nozzle", formula: t - N_all * a}
      - {formula: t}
    jumps: {why: A reading within 90 days belongs to the latest inspection.}
    examples:
      - {tank: *history, at: "shell, course 1, C", expect: 0.365}
      - {tank: *history, at: "shell, course 1, A", expect: 0.42}
      - tank:
          shell: {courses: [{height: 8 ft}]}
          api653:
            readings:
              - {course: 1, location: A, date: 2010-06-01, thickness: 0.47 in}
              - {course: 1, location: A, date: 2020-06-01, thickness: 0.45 in}
              - {course: 1, location: C, date: 2010-06-01, thickness: 0.41 in}
        at: shell, course 1, C
        expect: 0.39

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
      - {tank: *history, at: "shell, course 1", expect: 0.5}
      - {component: roof, t_roof: 0.1875, expect: 0.1875}
      - {component: floor, t_floor: 0.25, expect: 0.25}
      - {component: annular, t_annular: 0.375, expect: 0.375}
      - {component: nozzle, expect: not-applicable}

  api653.component.age:
    title: Age of the component
    clause: "6.3"
    basis: derived
    for_each: api653.component
    symbol: a_0
    unit: year
    cases:
      - {when: 'component in ["floor", "annular"]', formula: a_floor}
      - {formula: n_y * year}
    where: {a_floor: "api653.floor.age [year]", n_y: api653.service_years}
    examples:
      - {component: floor, a_floor: 12, expect: 12}
      - {component: shell, n_y: 30, expect: 30}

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

  api653.component.present_thickness:
    like: api653.component.thickness
    title: Least of the locations' thicknesses by the latest inspection
    where: {t_least: "smallest of api653.location.present_thickness [in]"}
    examples:
      - {tank: *history, at: "shell, course 1", expect: 0.365}

  api653.component.rate:
    title: Greatest of the locations' corrosion rates
    clause: "6.3"
    basis: derived
    for_each: api653.component
    symbol: N_all
    formula: N_most
    unit: in/year
    where: {N_most: "largest of api653.location.rate [in/year]"}
    examples:
      - {tank: *history, at: "shell, course 1", expect: 0.005}

  api653.component.last_read:
    title: Time since the component was last read
    clause: "6.3"
    basis: derived
    for_each: api653.component
    unit: year
    cases:
      - {when: a_least > same_visit, formula: a_least}
      - {formula: 0}
    jumps: {why: A reading within 90 days belongs to the latest inspection.}
    where: {a_least: "smallest of api653.location.age [year]"}
    examples:
      - {tank: *history, at: "shell, course 1", expect: 0}
      - tank: {api653: {inspected: 2020-06-01, readings: [{component: roof, date: 2015-06-01, thickness: 0.18 in}]}}
        at: roof
        expect: 5
