title: Dates

where:
  built: api653.built
  inspected: api653.inspected
  years: api653.years_in_service
  year: 1 year
  d: api653.readings.date
  d_last: largest of given api653.readings.date
  built_to: api653.built_to
  new_year: 2000-01-01
  same_visit: 90 day

refuse:
  - {input: api653.inspected, when: inspected < built, says: "is before the tank was built, on {built}."}
  - {input: api653.readings.date, when: d < built, says: "is before the tank was built, on {built}."}
  - input: api653.readings.date
    when: d > inspected + year
    says: "is over a year after api653.inspected, {inspected}. That is the latest inspection; an earlier one of the floor goes in api653.floor.inspected."
  - input: api653.years_in_service
    when: given(built) and dated and (years - 2) * year > d_i - built
    says: "is more than the time since the tank was built, on {built}."

warnings:
  # Moving such a reading to the inspection's day would lengthen the time since the one before, and so lower the rate.
  - when: >-
      given(inspected) and applies(d_last) and d_last == later(new_year, round((d_last - new_year) / year) * year)
      and inspected - d_last > same_visit and inspected - d_last < year
    text: >-
      The latest readings are dated 1 January, as a bare year is, so they count as older than the inspection and as
      having corroded since. If they are from it, give them its date.

rules:
  api653.dated:
    title: The inspection has a date
    clause: "6.3"
    basis: derived
    symbol: dated
    formula: given(inspected) or applies(d_last)
    examples:
      - {tank: {api653: {readings: [{course: 1, date: 2018-06-01, thickness: 0.25 in}]}}, expect: true}
      - {tank: {api653: {readings: [{course: 1, thickness: 0.25 in}]}}, expect: false}

  api653.inspection_date:
    title: Date of the inspection
    clause: "6.3"
    basis: derived
    symbol: d_i
    cases:
      - {when: not given(inspected) and applies(d_last), formula: d_last, assumption: The inspection is dated by its latest reading.}
      - {formula: inspected}
    examples:
      - tank: {api653: {readings: [{course: 1, date: 2018-06-01, thickness: 0.25 in}, {course: 1, date: 2010-06-01, thickness: 0.26 in}]}}
        expect: 2018-06-01
      - {tank: {api653: {inspected: 2020-03-01}}, expect: 2020-03-01}

  api653.service_years:
    title: Years in service at the inspection
    clause: "6.3"
    basis: derived
    symbol: n_y
    applies:
      when: given(years) or (given(built) and dated and d_i > built)
      else: >-
        The tank's age is not known: give the dates of its building and of this inspection (api653.built,
        api653.inspected).
    cases:
      - {when: given(years), formula: years}
      - {formula: (d_i - built) / year}
    examples:
      - {years: 6, expect: 6}
      - {built: 2000-06-01, dated: true, d_i: 2020-06-01, expect: 20}
      - {dated: true, expect: not-applicable}
