title: Corrosion rates from the readings

# The standard names one rate, N. Inspectors find it at each location as the greater of two:
#
#   long-term     from the nominal plate when it was new, or else from the first reading, to the latest reading
#   short-term    from the last inspection that is at least a year older, to the latest reading
#
# A rise of more than 10% is a repair, and both rates then start again from it.
#
# Each rate is a loss of thickness over a time. An age counts back from the latest inspection, so a time is the older age
# less the newer. Each thickness has its age:
#
#   t, a                   the location's latest reading
#   t_0, a_0               the nominal plate, when it was new
#   t_first, a_first       its first reading
#   t_earlier, a_earlier   its last reading that is at least a year older than the latest
#   t_repair, a_repair     its first reading after a repair
where:
  component: api653.readings.component
  same_visit: 90 day
  t: api653.location.as_read [in]
  a: api653.location.age [year]
  t_then: api653.measurement.thickness [in]
  a_then: api653.measurement.age [year]
  t_first: api653.measurement.thickness at largest api653.measurement.age [in]
  a_first: largest of api653.measurement.age [year]
  t_plate: api653.component.nominal [in]
  a_0: api653.component.age [year]
  a_repair: smallest of api653.measurement.repair [year]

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
  653-rate:
    question: Which corrosion rate is N?
    adopted: The greatest of the long-term and short-term rates at any of the course's locations, set against its least thickness.
    why: The standard names only N. Taking the greater rate is inspectors' practice.

rules:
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
        at: shell, course 1, B, inspection 2
        expect: 10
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

  api653.location.present_thickness:
    title: Thickness at the location by the latest inspection
    clause: "6.3"
    basis: derived
    for_each: api653.location
    unit: in
    ordered: true
    cases:
      - {when: a > same_visit and applies(N), formula: t_counted - N * a, note: "It was not read again, so its loss is carried forward."}
      - {when: a > same_visit and applies(N_all) and component != "nozzle", formula: t_counted - N_all * a}
      - {formula: t_counted}
    jumps: {why: A reading within 90 days belongs to the latest inspection.}
    where: {t_counted: "api653.location.thickness [in]"}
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

  api653.component.present_thickness:
    like: api653.component.thickness
    title: Least of the locations' thicknesses by the latest inspection
    where: {t_least: "smallest of api653.location.present_thickness [in]"}
    examples:
      - {tank: *history, at: "shell, course 1", expect: 0.365}
