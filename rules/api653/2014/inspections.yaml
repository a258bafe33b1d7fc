title: Sorting the readings into inspections

# This file holds no clause. It sorts a flat list of readings so that readings.yaml and rates.yaml can speak of a
# location's latest thickness, or its one before. Each level gathers the one above it:
#
#   reading       one row, as the inspector gave it
#   measurement   the readings of one location at one inspection, such as "shell, course 1, North, inspection 2"
#   location      that place through all its inspections
#   component     a course, the roof, the floor, the annular plate, or the nozzles
#
# To find the inspections, the distinct days are walked from the latest back, and a day joins the inspection of the
# next one if it is close enough. An age is always the time before the latest inspection.
#
#   day          its age     age of its inspection   inspection
#   2020-06-01   0           0                       2
#   2020-05-20   12 days     0                       2
#   2010-06-01   10 years    10 years                1
where:
  component: api653.readings.component
  d: api653.readings.date
  d_i: api653.inspection_date
  year: 1 year
  same_visit: 90 day

interpretations:
  653-inspections:
    question: Which readings make one inspection?
    adopted: Those whose dates follow one another within 90 days, over no more than 180 days. A location's least reading then is its thickness.
    why: An inspection takes days or weeks, and a rate over so short a time would be mostly the gauge's error.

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

  api653.day.order:
    title: Time from the latest inspection to the day
    clause: "6.3"
    basis: derived
    for_each: api653.day
    formula: -a_day
    unit: year
    examples:
      - {a_day: 8, expect: -8}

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

  api653.location.as_read:
    title: Minimum reading of the location at its latest inspection
    clause: "6.3"
    basis: derived
    for_each: api653.location
    formula: t_latest
    unit: in
    where: {t_latest: "api653.measurement.thickness at smallest api653.measurement.age [in]"}
    examples:
      - {tank: *history, at: "shell, course 1, A", expect: 0.42}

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
