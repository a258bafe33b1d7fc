title: Thin areas
for_each: api653.thin_areas
subject: shell

where:
  D: diameter [ft]
  G: contents.specific_gravity
  course: api653.thin_areas.course
  z: api653.thin_areas.elevation [ft]
  least: api653.thin_areas.least_thickness [in]
  mean: api653.thin_areas.mean_thickness [in]
  n_all: count of api653.thin_areas.profile
  s: api653.thin_areas.spacing [in]
  c_f: shell.courses.future_corrosion at api653.thin_areas.course [in]
  h: shell.courses.height at api653.thin_areas.course [ft]
  t_n: shell.courses.thickness at api653.thin_areas.course [in]
  courses: count of shell.courses
  slack: 1 in

refuse:
  - {input: api653.thin_areas.course, when: course > courses, says: "is beyond the shell's {courses} courses."}
  - input: api653.thin_areas.elevation
    when: given(z) and (z < z_course - slack or z > z_course + h)
    says: "is not within its course, which starts at {z_course} and is {h} high. Measure it from the shell's foot."
  - {input: api653.thin_areas.least_thickness, when: least > mean, says: "is more than the mean thickness, {mean}."}
  - {input: api653.thin_areas.mean_thickness, when: mean > 2 * t_n, says: "is over twice the nominal {t_n}. Check its unit."}
  - {input: api653.thin_areas.mean_thickness, when: given(mean) and n_all > 0, says: is an alternative to profile. Give one of them.}

rules:
  api653.thin_area.course_foot:
    title: Height of the foot of the area's course
    clause: 4.3.2.1
    basis: derived
    symbol: z_course
    formula: foot
    unit: ft
    where: {foot: "tank.course_foot at api653.thin_areas.course [ft]"}
    examples:
      - {tank: {shell: {courses: [{height: 8 ft}, {height: 6 ft}]}, api653: {thin_areas: [{name: A, course: 2}]}}, at: A, expect: 8}

  api653.thin_area.least_thickness:
    title: Least thickness in the area
    clause: 4.3.2.1
    basis: text
    symbol: t_2
    unit: in
    ordered: true
    cases:
      - {when: n_all == 0, formula: least}
      - {when: given(least), formula: "min(least, t_profile)"}
      - {formula: t_profile}
    jumps: {why: A profile takes the place of a single figure.}
    where: {t_profile: "smallest of api653.thin_areas.profile [in]"}
    examples:
      - tank: &areas
          diameter: 94 ft
          api653:
            thin_areas:
              - {name: A, least_thickness: 0.15 in, mean_thickness: 0.23 in}
              - {name: B, spacing: 3 in, profile: [0.25 in, 0.25 in, 0.24 in, 0.22 in, 0.15 in, 0.21 in, 0.24 in, 0.25 in]}
              - {name: C, spacing: 6 in, least_thickness: 0.14 in, profile: [0.25 in, 0.22 in, 0.15 in, 0.21 in, 0.24 in]}
              - {name: D, spacing: 1 in, profile: [0.25 in, 0.22 in, 0.15 in, 0.21 in, 0.22 in]}
        at: A
        expect: 0.15
      - {tank: *areas, at: B, expect: 0.15}
      - {tank: *areas, at: C, expect: 0.14}

  api653.thin_area.critical_length:
    title: Critical length
    clause: 4.3.2.1
    basis: text
    symbol: L
    formula: min(3.7 * sqrt(D * t_2), 40)
    unit: in
    empirical: true
    examples:
      - {D: 94, t_2: 0.15, expect: 13.894}
      - {D: 200, t_2: 0.7, expect: 40}

  api653.thin_area.readings:
    title: Number of readings within the critical length
    clause: 4.3.2.1
    basis: text
    symbol: n
    applies: {when: n_all > 0, else: No profile is given.}
    valid:
      when: min(floor(L / s) + 1, n_all) >= 5
      else: Fewer than five of the profile's readings lie within the critical length. Take more, closer together.
    formula: min(floor(L / s) + 1, n_all)
    note: A profile that is shorter than the critical length is averaged whole.
    examples:
      - {tank: *areas, at: B, expect: 5}
      - {tank: *areas, at: C, expect: out-of-range}
      - {tank: *areas, at: D, expect: 5}

  api653.thin_area.running_mean:
    title: Mean of the readings within the critical length, from this one on
    clause: 4.3.2.1
    basis: text
    for_each: api653.thin_areas.profile
    formula: t_run
    unit: in
    where: {t_run: "mean of api653.thin_areas.profile over api653.thin_area.readings [in]"}
    examples:
      - {tank: *areas, at: "B, reading 2", expect: 0.214}
      - {tank: *areas, at: "B, reading 5", expect: not-applicable}

  api653.thin_area.mean_thickness:
    title: Least mean thickness over the critical length
    clause: 4.3.2.1
    basis: text
    symbol: t_1
    unit: in
    cases:
      - {when: n_all > 0, formula: t_profile}
      - {formula: mean}
    jumps: {why: A profile takes the place of a single figure.}
    where: {t_profile: "smallest of api653.thin_area.running_mean [in]"}
    examples:
      - {tank: *areas, at: A, expect: 0.23}
      - {tank: *areas, at: B, expect: 0.212}
      - {tank: *areas, at: C, expect: out-of-range}
      - {tank: *areas, at: D, expect: 0.21}

  api653.thin_area.efficiency:
    title: Joint efficiency at the area
    clause: 4.3.2.1
    basis: text
    symbol: E
    cases:
      - {when: near_weld, formula: E_course}
      - {formula: 1}
    where: {near_weld: api653.thin_areas.near_weld, E_course: api653.efficiency at api653.thin_areas.course}
    examples:
      - tank: &upper
          diameter: 94 ft
          contents: {specific_gravity: 1, level: 30 ft}
          shell: {material: unknown, courses: [{height: 8 ft}, {height: 8 ft}, {height: 16 ft, measured_thickness: 0.3 in, future_corrosion: 0.02 in}]}
          api653:
            joint_efficiency: 0.7
            thin_areas: [{name: A, course: 3, elevation: 17 ft, least_thickness: 0.12 in, mean_thickness: 0.2 in}]
        at: A
        expect: 0.7
      - {near_weld: false, expect: 1}

  api653.thin_area.head:
    title: Head at the area's foot
    clause: 4.3.2.1
    basis: derived
    symbol: H
    formula: max(level - z, 0) + H_w / G
    unit: ft
    where: {level: "contents.level [ft]", H_w: "api653.gas_head [ft]"}
    examples:
      - {level: 22, z: 1, H_w: 0, G: 1, expect: 21}
      - {level: 22, z: 23, H_w: 2, G: 0.8, expect: 2.5}

  api653.thin_area.minimum_thickness:
    title: Least acceptable thickness of the area
    clause: 4.3.3.1
    basis: text
    symbol: t_min
    formula: max(2.6 * H * D * G / (S * E), 0.1)
    unit: in
    empirical: true
    note: A thin area takes the whole head, where a course takes a foot less.
    where: {S: "api653.allowable_stress at api653.thin_areas.course [psi]"}
    examples:
      - {H: 21, D: 94, G: 1, S: 23595, E: 1, expect: 0.2175}
      - {tank: *upper, at: A, expect: 0.17484}

  api653.thin_area.least_allowed:
    title: Least acceptable thickness at the area's thinnest point
    clause: 4.3.2.1
    basis: text
    symbol: t_2min
    formula: 0.6 * t_min
    unit: in
    examples:
      - {t_min: 0.2175, expect: 0.1305}

  api653.thin_area.mean:
    title: Mean thickness of a thin area
    clause: 4.3.2.1
    basis: text
    require: t_min + c_f <= t_1
    unit: in
    advice: &repair Repair the area with an insert plate or weld build-up.
    examples:
      - {tank: *upper, at: A, expect: pass}
      - {t_min: 0.2175, c_f: 0.02, t_1: 0.23, expect: fail}

  api653.thin_area.least:
    title: Least thickness of a thin area
    clause: 4.3.2.1
    basis: text
    require: t_2min + c_f <= t_2
    unit: in
    advice: *repair
    examples:
      - {t_2min: 0.1305, c_f: 0, t_2: 0.15, expect: pass}
      - {tank: *upper, at: A, expect: fail}

  api653.thin_area.mean_rate:
    title: Corrosion rate of the area's mean thickness
    clause: "6.3"
    basis: derived
    symbol: N_1
    unit: in/year
    applies: {when: applies(N_course) or (given(t_n) and applies(years)), else: "The course's corrosion rate is not known."}
    ordered: true
    cases:
      - {when: not (given(t_n) and applies(years)), formula: N_course}
      - {when: applies(N_course), formula: "max(N_course, (t_n - t) / (years * year))"}
      - {formula: "max(t_n - t, 0) / (years * year)"}
    where:
      t: api653.thin_area.mean_thickness [in]
      N_course: api653.corrosion_rate at api653.thin_areas.course [in/year]
      years: api653.service_years
      year: 1 year
    examples:
      - {N_course: 0.002, t: 0.2, expect: 0.002}
      - {N_course: 0.002, t: 0.2, t_n: 0.25, years: 10, expect: 0.005}
      - tank:
          shell: {courses: [{thickness: 0.25 in}]}
          api653:
            years_in_service: 10
            thin_areas: [{name: A, course: 1, least_thickness: 0.2 in, mean_thickness: 0.2 in}]
            pits: [{name: A, course: 1, remaining_thickness: 0.2 in}]
        at: A
        expect: 0.005

  api653.thin_area.least_rate:
    like: api653.thin_area.mean_rate
    title: Corrosion rate of the area's thinnest point
    symbol: N_2
    where: {t: "api653.thin_area.least_thickness [in]"}
