# A user's pack with its own lists: a ring of stations, areas with their own readings, and dated items.
pack: survey
edition: "1"
title: An owner's survey

inputs:
  started: {description: First day in service, type: date}
  stations:
    description: Levels round the shell
    item: station
    closed: true
    fields:
      elevation: {description: Elevation, unit: mm, least: -500, most: 500, headings: [level]}
  areas:
    description: Thin areas
    item: area
    fields:
      name: {description: Name, type: text}
      readings: {description: Thickness, item: reading, unit: mm, least: 0.1, most: 100}
  visits:
    description: Dated measurements
    item: visit
    fields:
      course: {description: Course, type: integer, least: 1, most: 50}
      spot: {description: Spot, type: text}
      date: {description: Date, type: date}
      thickness: {description: Thickness, unit: mm, least: 0.1, most: 100}

tank_inputs:
  shell.courses.coated: {description: The course is coated, type: flag}

where:
  d: survey.visits.date
  d_0: survey.started
  z: survey.stations.elevation [mm]

refuse:
  - {input: survey.visits.date, when: d < d_0, says: "is before the first day in service, {d_0}."}

sets:
  survey.spot:
    title: Spots
    group: survey.visits
    by: [survey.visits.course, survey.visits.spot]
    name: "course {}, {}"

headlines:
  due: {title: Next visit, rule: survey.due, pick: smallest}

charts:
  survey.ring:
    title: Levels round the shell
    x_label: Station
    y_label: Elevation
    series: {Measured: {x: survey.station_number, y: survey.stations.elevation, as: line}}

rules:
  survey.station_number:
    title: Number of the station
    clause: "1"
    basis: derived
    for_each: survey.stations
    formula: n
    where: {n: number in survey.stations}
    examples: [{n: 2, expect: 2}]

  survey.kink:
    title: Kink at a station
    clause: "1"
    basis: text
    for_each: survey.stations
    require: abs(z - (z_before + z_after) / 2) <= 20
    unit: mm
    where: {z_before: "previous of survey.stations.elevation [mm]", z_after: "next of survey.stations.elevation [mm]"}
    examples:
      - {tank: {survey: {stations: [{elevation: 30 mm}, {elevation: 0 mm}, {elevation: 10 mm}]}}, at: station 1, expect: fail}

  survey.local_mean:
    title: Mean of three readings
    clause: "2"
    basis: text
    for_each: survey.areas.readings
    formula: t_mean
    unit: mm
    where: {t_mean: "mean of survey.areas.readings over 3 [mm]"}
    examples:
      - {tank: {survey: {areas: [{name: A, readings: [3 mm, 6 mm, 9 mm]}]}}, at: "A, reading 1", expect: 6}

  survey.area_mean:
    title: Least mean in the area
    clause: "2"
    basis: text
    for_each: survey.areas
    require: t_least >= 5
    unit: mm
    where: {t_least: "smallest of survey.local_mean [mm]"}
    examples:
      - {tank: {survey: {areas: [{name: A, readings: [3 mm, 3 mm, 6 mm, 9 mm]}]}}, at: A, expect: fail}

  survey.rate:
    title: Rate of loss
    clause: "3"
    basis: text
    for_each: survey.spot
    symbol: N
    applies: {when: d_last > d_first, else: The spot was measured once.}
    formula: (t_first - t_last) / (d_last - d_first)
    unit: mm/year
    where: &ends
      t_first: first of survey.visits.thickness in order of survey.visits.date [mm]
      t_last: last of survey.visits.thickness in order of survey.visits.date [mm]
      d_first: smallest of survey.visits.date
      d_last: largest of survey.visits.date
    examples:
      - tank: &twice
          shell: {courses: [{coated: false}]}
          survey:
            visits:
              - {course: 1, spot: N, date: 2020-01-01, thickness: 8 mm}
              - {course: 1, spot: N, date: 2016-01-01, thickness: 10 mm}
        at: course 1, N
        expect: 0.5

  survey.due:
    title: Day on which the spot reaches 4 mm
    clause: "3"
    basis: text
    for_each: survey.spot
    formula: d_last + (t_last - t_end) / N
    where: {<<: *ends, t_end: 4 mm}
    examples: [{tank: *twice, at: "course 1, N", expect: 2028-01-01}]

  survey.course_rate:
    title: Rate of loss in a bare course
    clause: "3"
    basis: text
    for_each: shell.courses
    applies: {when: not coated, else: The course is coated.}
    require: N_most <= 0.4
    unit: mm/year
    where: {coated: shell.courses.coated, N_most: "largest of survey.rate matching survey.visits.course [mm/year]"}
    examples: [{tank: *twice, at: course 1, expect: fail}]
