title: Wind buckling
only_if: api620.wind.scope

where:
  wind: wind
  M_w: wind.moment [lbf*ft]
  r_k: roof.knuckle_radius [ft]

sets:
  api620.span:
    title: Unstiffened spans of the shell
    fields:
      top: {description: Height of the span's top, unit: ft}
      girder_below: {description: Height of the girder below the span, unit: ft}
      highest: {description: The span reaches the roof, type: flag}
    members:
      - from: wind.girders
        name: "below {}"
        take: {top: wind.girders, girder_below: api620.wind.girder_below, highest: false}
      - name: top span
        take: {top: tank.shell_height, girder_below: largest of wind.girders, highest: true}

  api620.strip:
    title: Each course within each span
    members:
      - from: [api620.span, shell.courses]

not_covered:
  - {clause: 5.10.6, text: Wind buckling of the shell. Give wind.speed to have it checked., when: not given(wind)}
  - {clause: "5.11", text: Uplift from wind. Give wind.moment to have it added to the pressure's., when: not given(M_w)}

rules:
  api620.wind.scope:
    title: Wind is specified
    clause: 5.5.4.8
    basis: text
    applies: {when: given(wind), else: "No wind is given, so wind buckling is not checked."}
    formula: true
    examples:
      - {wind: true, expect: true}
      - {expect: not-applicable}

  api620.wind.top_thickness:
    title: Net thickness of the top course
    clause: 5.10.6
    basis: unconfirmed
    symbol: t
    formula: t_top
    unit: in
    where: {t_top: "last of tank.net_thickness [in]"}
    examples:
      - tank: {wind: {speed: 100 mph}, shell: {courses: [{thickness: 1/2 in}, {thickness: 1/4 in}]}}
        expect: 0.25

  api620.wind.greatest_height:
    title: Greatest unstiffened height
    clause: 5.10.6
    basis: unconfirmed
    symbol: H_1
    formula: 6 * (100 * t) * (100 * t / D)**1.5 * (100 / V)**2
    unit: ft
    empirical: true
    where: {D: "diameter [ft]", V: "wind.speed [mph]"}
    examples:
      - {t: 0.25, D: 100, V: 100, expect: 18.75}
      - {t: 0.25, D: 100, V: 125, expect: 12}

  api620.wind.girder_below:
    title: Height of the next girder down
    clause: 5.10.6
    basis: derived
    for_each: wind.girders
    symbol: z_g
    formula: z_next
    unit: ft
    where: {z_next: "next lower of wind.girders [ft]"}
    examples:
      - {tank: {wind: {girders: [30 ft, 10 ft, 20 ft]}}, at: girder 1, expect: 20}
      - {tank: {wind: {girders: [30 ft, 10 ft, 20 ft]}}, at: girder 2, expect: not-applicable}

  api620.wind.span_foot:
    title: Height of the span's foot
    clause: 5.10.6
    basis: derived
    for_each: api620.span
    symbol: z_1
    unit: ft
    cases:
      - {when: given(z_girder), formula: z_girder}
      - {formula: 0}
    where: {z_girder: "api620.span.girder_below [ft]"}
    examples:
      - {z_girder: 24, expect: 24}
      - {expect: 0}

  api620.wind.strip_height:
    title: Transformed height of the course within the span
    clause: 5.10.6
    basis: unconfirmed
    for_each: api620.strip
    symbol: W_tr
    formula: max(min(z_2, z + h) - max(z_1, z), 0) * (t / t_c)**2.5
    unit: ft
    where:
      z_2: api620.span.top [ft]
      z: tank.course_foot [ft]
      h: shell.courses.height [ft]
      t_c: tank.net_thickness [in]
    examples:
      - {z_1: 0, z_2: 48, z: 8, h: 8, t: 0.25, t_c: 0.5, expect: 1.4142}
      - {z_1: 12, z_2: 48, z: 8, h: 8, t: 0.25, t_c: 0.25, expect: 4}
      - {z_1: 24, z_2: 48, z: 8, h: 8, t: 0.25, t_c: 0.25, expect: 0}

  api620.wind.knuckle_height:
    title: Height of the knuckle
    clause: 5.5.4.8
    basis: derived
    symbol: h_k
    applies: {when: given(r_k), else: The roof has no knuckle.}
    unit: ft
    ordered: true
    cases:
      - {when: roof == "dome", formula: "r_k * sqrt(max(1 - ((D / 2 - r_k) / (R_s - r_k))**2, 0))"}
      - {formula: r_k * cos(atan(s))}
    where: {roof: roof.type, D: "diameter [ft]", R_s: "roof.radius [ft]", s: roof.slope}
    examples:
      - {roof: dome, r_k: 5, D: 70, R_s: 55, expect: 4}
      - {roof: cone, r_k: 5, s: 0.75, expect: 4}

  api620.wind.buckling:
    title: Unstiffened height of the shell
    clause: 5.10.6
    basis: unconfirmed
    for_each: api620.span
    unit: ft
    cases:
      - when: highest and given(r_k)
        require: H_tr + h_k / 3 <= H_1
        note: A third of the knuckle counts as unstiffened shell (5.5.4.8).
      - require: H_tr <= H_1
    where: {highest: api620.span.highest, H_tr: "total of api620.wind.strip_height [ft]"}
    advice: Add an intermediate wind girder.
    examples:
      - {highest: true, H_tr: 18.75, H_1: 18.75, expect: pass}
      - {highest: false, H_tr: 18.8, H_1: 18.75, expect: fail}
      - {highest: true, r_k: 5, h_k: 3, H_tr: 18, H_1: 18.75, expect: fail}
