title: "Wind: buckling and girders"
subject: wind
only_if: api650.wind.scope

where:
  D: diameter [ft]
  H_2: tank.shell_height [ft]
  h: shell.courses.height [ft]
  z: tank.course_foot [ft]

sets:
  api650.span:
    title: Unstiffened spans of the shell
    fields:
      top: {description: Height of the span's top, unit: ft}
      girder_below: {description: Height of the girder below the span, unit: ft}
    members:
      - from: wind.girders
        name: "below {}"
        take: {top: wind.girders, girder_below: api650.wind.girder_below}
      - name: top span
        take: {top: tank.shell_height, girder_below: largest of wind.girders}

  api650.strip:
    title: Each course within each span
    members:
      - from: [api650.span, shell.courses]

summaries:
  api650.spans:
    title: Wind buckling under API 650
    for_each: api650.span
    columns:
      Transformed height: api650.wind.buckling

rules:
  api650.wind.scope:
    title: Wind is specified
    clause: 5.2.1
    basis: derived
    applies: {when: given(wind), else: No wind is given.}
    formula: true
    where: {wind: wind}
    examples:
      - {wind: true, expect: true}
      - {expect: not-applicable}

  api650.wind.speed:
    title: Design speed, as a 3-second gust
    clause: 5.2.1
    basis: secondary
    symbol: V
    unit: mph
    ordered: true
    cases:
      - {when: not given(averaging), formula: V_given, assumption: API 650 takes the wind speed as a 3-second gust.}
      - {when: averaging == "3-second", formula: V_given}
      - {when: averaging == "fastest-mile", formula: 1.2 * V_given}
      - {when: averaging == "10-minute", formula: 1.43 * V_given, basis: unconfirmed}
    where: {V_given: "tank.service_wind_speed [mph]", averaging: wind.averaging}
    examples:
      - {V_given: 100, expect: 100}
      - {V_given: 100, averaging: 3-second, expect: 100}
      - {V_given: 100, averaging: fastest-mile, expect: 120}
      - {V_given: 100, averaging: 10-minute, expect: 143}

  api650.wind.plate:
    title: Thickness of the course against buckling
    clause: 5.9.7
    basis: secondary
    for_each: shell.courses
    symbol: t_c
    unit: in
    cases:
      - {when: applies(t_m) and given(t_n), formula: "min(t_n, t_m)"}
      - {when: applies(t_m) and not given(t_n), formula: t_m}
      - {formula: t_n}
    where: {t_n: "shell.courses.thickness [in]", t_m: "tank.measured_thickness [in]"}
    examples:
      - {t_n: 0.25, t_m: 0.26, expect: 0.25}
      - {t_m: 0.22, expect: 0.22}
      - {t_n: 0.25, expect: 0.25}

  api650.wind.greatest_height:
    title: Maximum height of unstiffened shell
    clause: 5.9.7
    basis: secondary
    symbol: H_1
    formula: 600000 * t * (t / D)**1.5 * (120 / V)**2
    unit: ft
    empirical: true
    where: {t: "smallest of api650.wind.plate [in]"}
    si:
      unit: m
      units: {t: mm, D: m, V: km/h}
      formula: 9.47 * t * (t / D)**1.5 * (190 / V)**2
    examples:
      - {form: si, t: 8, D: 32, V: 95, expect: 37.88, tolerance: 0.0001}
      # Printed in eng-tips thread 335920.
      - tank: {diameter: 284 ft, wind: {speed: 200 mph}, shell: {courses: [{thickness: 1 in}, {thickness: 0.5 in}]}}
        expect: 7.9781

  api650.wind.transformed_course:
    title: Height of the course, transformed to the thinnest plate
    clause: 5.9.7
    basis: secondary
    for_each: shell.courses
    symbol: W_tr
    formula: h * (t / t_c)**2.5
    unit: ft
    where: {t: "smallest of api650.wind.plate [in]"}
    examples:
      # 8 ft × (1/2)^2.5. The greatest unstiffened height of this tank is 18.75 ft.
      - tank: &tank
          diameter: 100 ft
          wind: {speed: 120 mph, girders: [4 ft]}
          shell: {courses: [{height: 8 ft, thickness: 1/2 in}, {height: 24 ft, thickness: 1/4 in}]}
        at: course 1
        expect: 1.4142

  api650.wind.girder_below:
    title: Height of the next girder down
    clause: 5.9.7
    basis: derived
    for_each: wind.girders
    formula: z_next
    unit: ft
    where: {z_next: "next lower of wind.girders [ft]"}
    examples:
      - {tank: {wind: {girders: [30 ft, 10 ft, 20 ft]}}, at: girder 1, expect: 20}

  api650.wind.strip_height:
    title: Transformed height of the course within the span
    clause: 5.9.7
    basis: derived
    for_each: api650.strip
    symbol: W_in
    unit: ft
    cases:
      - {when: given(z_1), formula: "max(min(z_2, z + h) - max(z_1, z), 0) * W_tr / h"}
      - {formula: "max(min(z_2, z + h) - z, 0) * W_tr / h"}
    where: {z_1: "api650.span.girder_below [ft]", z_2: "api650.span.top [ft]"}
    examples:
      - {z_1: 12, z_2: 48, z: 8, h: 8, W_tr: 2, expect: 1}
      - {z_1: 24, z_2: 48, z: 8, h: 8, W_tr: 2, expect: 0}
      - {z_2: 14, z: 8, h: 8, W_tr: 2, expect: 1.5}

  api650.wind.transformed_span:
    title: Transformed height of the span
    clause: 5.9.7
    basis: secondary
    for_each: api650.span
    symbol: H_tr
    formula: W_all
    unit: ft
    where: {W_all: "total of api650.wind.strip_height [ft]"}
    examples:
      - {tank: *tank, at: below girder 1, expect: 0.7071}
      - {tank: *tank, at: top span, expect: 24.707}

  api650.wind.buckling:
    title: Unstiffened height of the shell
    clause: 5.9.7
    basis: secondary
    for_each: api650.span
    require: H_tr <= H_1
    unit: ft
    advice: Add an intermediate wind girder, under wind.girders.
    examples:
      - {H_tr: 18.75, H_1: 18.75, expect: pass}
      - {H_tr: 18.8, H_1: 18.75, expect: fail}

  api650.wind.top_girder:
    title: Section modulus of the top girder
    clause: 5.9.6
    basis: secondary
    applies: &open_top
      - when: roof == "none" or not given(Z)
        else: The fixed roof stiffens the top of the shell, so the top girder (wind.top_girder_modulus) is not used.
      - {when: roof == "none", else: The roof stiffens the top of the shell.}
    require: 0.0001 * D**2 * H_2 * (V / 120)**2 <= Z
    unit: in**3
    empirical: true
    where: {roof: roof.type, Z: "wind.top_girder_modulus [in**3]"}
    si:
      unit: cm**3
      units: {D: m, H_2: m, V: km/h, Z: cm**3}
      applies: *open_top
      require: D**2 * H_2 / 17 * (V / 190)**2 <= Z
    examples:
      - {form: si, roof: none, D: 30, H_2: 17, V: 190, Z: 900, expect: pass}
      - {form: si, roof: none, D: 30, H_2: 17, V: 190, Z: 899, expect: fail}
      - {roof: none, D: 100, H_2: 48, V: 150, Z: 75, expect: pass}
      - {roof: none, D: 100, H_2: 48, V: 150, Z: 74, expect: fail}
      - {roof: none, D: 100, H_2: 48, V: 150, expect: missing-input}
