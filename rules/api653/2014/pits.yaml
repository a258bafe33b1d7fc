title: Pits
for_each: api653.pits
subject: shell

where:
  course: api653.pits.course
  courses: count of shell.courses
  t_left: api653.pits.remaining_thickness [in]
  t_n: shell.courses.thickness at api653.pits.course [in]
  c_f: shell.courses.future_corrosion at api653.pits.course [in]

refuse:
  - {input: api653.pits.course, when: course > courses, says: "is beyond the shell's {courses} courses."}
  - {input: api653.pits.remaining_thickness, when: t_left > 2 * t_n, says: "is over twice the nominal {t_n}. Check its unit."}

rules:
  api653.pit.least_allowed:
    title: Least thickness that a pit must leave
    clause: 4.3.2.2
    basis: text
    symbol: t_pit
    formula: t_min / 2
    unit: in
    where: {t_min: "api653.minimum_thickness at api653.pits.course [in]"}
    examples:
      # The course's minimum is 0.2175 in.
      - tank: &pitted-tank
          diameter: 94 ft
          contents: {specific_gravity: 1, level: 22 ft}
          shell: {material: unknown, courses: [{height: 24 ft, measured_thickness: 0.25 in, future_corrosion: 0.02 in}]}
          api653: {joint_efficiency: 1, pits: [{name: P, course: 1, remaining_thickness: 0.12 in}]}
        at: P
        expect: 0.10876

  api653.pit.depth:
    title: Thickness under a pit
    clause: 4.3.2.2
    basis: text
    require: t_pit + c_f <= t_left
    unit: in
    advice: &pitted Repair the pits, or measure the place as a thin area.
    examples:
      - {t_pit: 0.109, c_f: 0, t_left: 0.12, expect: pass}
      - {tank: *pitted-tank, at: P, expect: fail}

  api653.pit.spread:
    title: Total size of the pits in 8 in of a vertical line
    clause: 4.3.2.2
    basis: text
    require: d_all <= d_most
    unit: in
    where: {d_all: "api653.pits.total_length [in]", d_most: 2 in}
    advice: *pitted
    examples:
      - {d_all: 2, expect: pass}
      - {d_all: 2.75, expect: fail}

  api653.pit.rate:
    like: api653.thin_area.mean_rate
    title: Corrosion rate of the pit
    for_each: api653.pits
    symbol: N_pit
    where:
      t: api653.pits.remaining_thickness [in]
      t_n: shell.courses.thickness at api653.pits.course [in]
      N_course: api653.corrosion_rate at api653.pits.course [in/year]
