title: Corrosion to come

# 4.3.1.5 has the fill height allow for the loss until the next inspection. Five years, the longest external interval, is
# tankcheck's own choice. The checks deduct a future corrosion allowance themselves, so only the loss beyond it is taken
# off here, and the greater of the two counts.
rules:
  api653.worn_thickness:
    title: Thickness of the course in five years, before its future corrosion allowance is deducted
    clause: 4.3.1.5
    basis: derived
    for_each: shell.courses
    unit: in
    cases:
      - {when: applies(N), formula: "t - max(N * period - c_f, 0)"}
      - {formula: t, note: The corrosion rate is not known.}
    where:
      t: api653.present_thickness [in]
      N: api653.corrosion_rate [in/year]
      c_f: shell.courses.future_corrosion [in]
      period: 5 year
    examples:
      - {t: 0.38, N: 0.006, c_f: 0, expect: 0.35}
      - {t: 0.38, N: 0.006, c_f: 0.01, expect: 0.36}
      - {t: 0.38, N: 0.006, c_f: 0.05, expect: 0.38}
      - {t: 0.38, c_f: 0, expect: 0.38}

  api653.thin_area.worn_mean:
    like: api653.worn_thickness
    title: Mean thickness of the area in five years, before the future corrosion allowance is deducted
    for_each: api653.thin_areas
    where:
      t: api653.thin_area.mean_thickness [in]
      N: api653.thin_area.mean_rate [in/year]
      c_f: shell.courses.future_corrosion at api653.thin_areas.course [in]
    examples:
      - tank: &flawed
          shell: {courses: [{thickness: 0.25 in}]}
          api653:
            years_in_service: 10
            thin_areas: [{name: A, course: 1, least_thickness: 0.15 in, mean_thickness: 0.2 in}]
            pits: [{name: P, course: 1, remaining_thickness: 0.13 in}]
        at: A
        expect: 0.175
      - &no-rate {t: 0.2, expect: 0.2}

  api653.thin_area.worn_least:
    like: api653.worn_thickness
    title: Minimum thickness of the area in five years, before the future corrosion allowance is deducted
    for_each: api653.thin_areas
    where:
      t: api653.thin_area.least_thickness [in]
      N: api653.thin_area.least_rate [in/year]
      c_f: shell.courses.future_corrosion at api653.thin_areas.course [in]
    examples:
      - {tank: *flawed, at: A, expect: 0.1}
      - *no-rate

  api653.pit.worn_thickness:
    like: api653.worn_thickness
    title: Thickness under the pit in five years, before the future corrosion allowance is deducted
    for_each: api653.pits
    where:
      t: api653.pits.remaining_thickness [in]
      N: api653.pit.rate [in/year]
      c_f: shell.courses.future_corrosion at api653.pits.course [in]
    examples:
      - {tank: *flawed, at: P, expect: 0.07}
      - *no-rate
