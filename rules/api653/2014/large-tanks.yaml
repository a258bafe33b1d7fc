title: "Tanks over 200 ft: the variable design point"

# 4.3.3.4 sends a large tank to API 650's method, with each course's S E as its stress and no corrosion allowance.
# This file holds none of the method's formulas. Each rule repeats one of API 650's, with the tank in service put in.
sets:
  api653.point:
    title: Each course of a tank over 200 ft
    empty: The diameter is no more than 200 ft.
    where: {D: "diameter [ft]"}
    fields:
      course: {description: Number of the course}
    members:
      - {from: shell.courses, when: D > 200, take: {course: api653.variable_point.course}}

rules:
  api653.variable_point.course:
    title: Number of the course
    clause: 4.3.3.4
    basis: derived
    for_each: shell.courses
    applies: {when: D > 200, else: The diameter is no more than 200 ft.}
    formula: number
    where: {D: "diameter [ft]", number: number in shell.courses}
    examples:
      - {D: 220, number: 2, expect: 2}

  api653.variable_point.stress:
    title: Allowable stress with the joint efficiency
    clause: 4.3.3.4
    basis: text
    for_each: api653.point
    formula: S * E
    unit: psi
    where: {S: "api653.allowable_stress [psi]", E: api653.efficiency}
    examples:
      - {S: 30030, E: 0.85, expect: 25525}

  api653.variable_point.one_foot:
    like: api650.variable_point.one_foot
    title: Thickness by the one-foot method
    clause: API 650, 5.6.4
    for_each: api653.point
    symbol: t_0
    where:
      H: &H api653.head [ft]
      G: &G contents.specific_gravity
      S: &S api653.variable_point.stress [psi]
    examples:
      - tank: &large
          diameter: 220 ft
          contents: {specific_gravity: 0.86, level: 45 ft}
          shell: {material: A573-70, courses: [{height: 8 ft}, {height: 8 ft}, {height: 32 ft}]}
          api653: {joint_efficiency: 1}
        at: course 2
        expect: 0.5897

  api653.variable_point.bottom_course:
    like: api650.variable_point.bottom_course
    title: Thickness of the bottom course
    clause: API 650, 5.6.4
    for_each: api653.point
    symbol: t_1
    where:
      n: &n api653.point.course
      H: *H
      G: *G
      S: *S
      t_0: api653.variable_point.one_foot [in]
    examples: [{tank: *large, at: course 1, expect: 0.7208}]

  api653.variable_point.upper:
    like: api650.variable_point.upper
    title: The course is above the first, and has more than a foot of liquid
    clause: API 650, 5.6.4
    for_each: api653.point
    where:
      n: *n
      H: *H
    examples: [{tank: *large, at: course 2, expect: true}]

  api653.variable_point.first_factor:
    like: api650.variable_point.first_factor
    title: "First pass: factor C"
    clause: API 650, 5.6.4
    for_each: api653.point
    symbol: C_1
    only_if: api653.variable_point.upper
    where:
      t_L: &t_L previous of api653.variable_point.thickness within tank [in]
      t_u: api653.variable_point.one_foot [in]
    examples: [{tank: *large, at: course 2, expect: 0.1045}]

  api653.variable_point.first_height:
    like: api650.variable_point.first_height
    title: "First pass: height of the design point"
    clause: API 650, 5.6.4
    for_each: api653.point
    symbol: x_1
    only_if: api653.variable_point.upper
    where:
      H: *H
      t_u: api653.variable_point.one_foot [in]
      C: api653.variable_point.first_factor
    examples: [{tank: *large, at: course 2, expect: 31.86}]

  api653.variable_point.first_pass:
    like: api650.variable_point.first_pass
    title: "First pass: thickness"
    clause: API 650, 5.6.4
    for_each: api653.point
    symbol: t_x1
    only_if: api653.variable_point.upper
    unit: in
    where:
      H: *H
      G: *G
      S: *S
      x: api653.variable_point.first_height [in]
    examples: [{tank: *large, at: course 2, expect: 0.5626}]

  api653.variable_point.second_factor:
    like: api650.variable_point.first_factor
    title: "Second pass: factor C"
    clause: API 650, 5.6.4
    for_each: api653.point
    symbol: C_2
    only_if: api653.variable_point.upper
    where:
      t_L: *t_L
      t_u: api653.variable_point.first_pass [in]
    examples: [{tank: *large, at: course 2, expect: 0.1299}]

  api653.variable_point.second_height:
    like: api650.variable_point.first_height
    title: "Second pass: height of the design point"
    clause: API 650, 5.6.4
    for_each: api653.point
    symbol: x_2
    only_if: api653.variable_point.upper
    where:
      H: *H
      t_u: api653.variable_point.first_pass [in]
      C: api653.variable_point.second_factor
    examples: [{tank: *large, at: course 2, expect: 33.25}]

  api653.variable_point.second_pass:
    like: api650.variable_point.first_pass
    title: "Second pass: thickness"
    clause: API 650, 5.6.4
    for_each: api653.point
    symbol: t_x2
    only_if: api653.variable_point.upper
    unit: in
    where:
      H: *H
      G: *G
      S: *S
      x: api653.variable_point.second_height [in]
    examples: [{tank: *large, at: course 2, expect: 0.5607}]

  api653.variable_point.third_factor:
    like: api650.variable_point.first_factor
    title: "Third pass: factor C"
    clause: API 650, 5.6.4
    for_each: api653.point
    symbol: C_3
    only_if: api653.variable_point.upper
    where:
      t_L: *t_L
      t_u: api653.variable_point.second_pass [in]
    examples: [{tank: *large, at: course 2, expect: 0.1317}]

  api653.variable_point.third_height:
    like: api650.variable_point.first_height
    title: "Third pass: height of the design point"
    clause: API 650, 5.6.4
    for_each: api653.point
    symbol: x_3
    only_if: api653.variable_point.upper
    where:
      H: *H
      t_u: api653.variable_point.second_pass [in]
      C: api653.variable_point.third_factor
    examples: [{tank: *large, at: course 2, expect: 33.19}]

  api653.variable_point.third_pass:
    like: api650.variable_point.first_pass
    title: "Third pass: thickness"
    clause: API 650, 5.6.4
    for_each: api653.point
    symbol: t_a
    only_if: api653.variable_point.upper
    unit: in
    where:
      H: *H
      G: *G
      S: *S
      x: api653.variable_point.third_height [in]
    examples: [{tank: *large, at: course 2, expect: 0.5608}]

  api653.variable_point.bottom_ratio:
    like: api650.variable_point.bottom_ratio
    title: Height of the bottom course, over the length that the bottom restrains
    clause: API 650, 5.6.4
    for_each: api653.point
    symbol: q
    where:
      n: *n
      H: *H
      t_L: *t_L
    examples: [{tank: *large, at: course 2, expect: 3.112}]

  api653.variable_point.thickness:
    like: api650.variable_point.thickness
    title: Thickness by the variable design point
    clause: API 650, 5.6.4
    for_each: api653.point
    symbol: t_x
    where:
      n: *n
      H: *H
      S: *S
      S_L: previous of api653.variable_point.stress within tank [psi]
      t_L: *t_L
      t_1: api653.variable_point.bottom_course [in]
      t_a: api653.variable_point.third_pass [in]
      q: api653.variable_point.bottom_ratio
    examples:
      - {tank: *large, at: course 1, expect: 0.7208}
      - {tank: *large, at: course 2, expect: 0.5608}
      - {tank: *large, at: course 3, expect: 0.3971}
      - {n: 3, H: 1, expect: 0}
      - {n: 2, H: 37, S: 30030, S_L: 30030, q: 1, t_L: 0.7, expect: 0.7}
      - {n: 2, H: 37, S: 30030, S_L: 30030, q: 2, t_L: 0.7, t_a: 0.5, expect: 0.6}
