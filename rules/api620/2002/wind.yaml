title: Wind buckling
only_if: api620.wind.scope
subject: wind

where:
  D: diameter [ft]
  V: api620.wind.speed [mph]
  roof: roof.type

interpretations:
  wind-nominal-plate:
    question: Is the shell checked for wind buckling on its nominal plate, without taking off the corrosion allowance?
    answer: false
    adopted: No. It is checked on its net plate.
    why: It is the safer reading. The clause itself was not available.
    other: Yes. It is checked on its nominal plate, or the measured one where that is less.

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

rules:
  api620.shell.may_buckle:
    title: Wind or external pressure loads the spans of the shell
    clause: 5.10.6
    basis: derived
    only_if: always
    applies: {when: given(wind) or applies(vacuum), else: Neither wind nor an external pressure above 1 oz/in² is given.}
    formula: true
    where: {wind: wind, vacuum: api620.vacuum.scope}
    examples:
      - {wind: true, expect: true}
      - {vacuum: true, expect: true}
      - {expect: not-applicable}

  api620.wind.course_thickness:
    title: Thickness of the course against wind
    clause: 5.10.6
    basis: derived
    for_each: shell.courses
    symbol: t_c
    unit: in
    cases:
      - {when: t_net < t_new and nominal, formula: t_new}
      - {formula: t_net}
    where: {t_net: "tank.net_thickness [in]", t_new: "api620.shell.uncorroded_thickness [in]", nominal: reading wind-nominal-plate}
    examples:
      - {t_net: 0.1875, t_new: 0.25, expect: 0.1875}
      - {t_net: 0.1875, t_new: 0.25, nominal: true, expect: 0.25}

  api620.wind.top_thickness:
    title: Thickness of the top course
    clause: 5.10.6
    basis: unconfirmed
    symbol: t
    formula: t_top
    unit: in
    where: {t_top: "last of api620.wind.course_thickness [in]"}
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
    only_if: api620.shell.may_buckle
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
    examples:
      - {z_1: 0, z_2: 48, z: 8, h: 8, t: 0.25, t_c: 0.5, expect: 1.4142}
      - {z_1: 12, z_2: 48, z: 8, h: 8, t: 0.25, t_c: 0.25, expect: 4}
      - {z_1: 24, z_2: 48, z: 8, h: 8, t: 0.25, t_c: 0.25, expect: 0}

  api620.wind.knuckle_height:
    title: Height of the roof's knuckle
    clause: 5.5.4.8
    basis: derived
    only_if: api620.shell.may_buckle
    symbol: h_k
    applies: {when: given(r_k) or shape == "ellipsoidal", else: There is no knuckle.}
    unit: ft
    cases:
      - {when: given(r_k), formula: h_arc}
      - {when: not given(r_k), formula: b, note: "An ellipsoid is curved throughout, so its whole depth is taken as knuckle."}
    where: {shape: roof.type, r_k: "roof.knuckle_radius [ft]", h_arc: "tank.roof_knuckle_height [ft]", b: "roof.depth [ft]"}
    examples:
      - {r_k: 5, h_arc: 4, expect: 4}
      - {shape: ellipsoidal, b: 5, expect: 5}
      - {shape: dome, expect: not-applicable}

  api620.wind.bottom_knuckle_height:
    like: api620.wind.knuckle_height
    title: Height of the bottom's knuckle
    only_if: api620.shell.may_buckle
    symbol: h_b
    unit: ft
    where: {shape: tank.bottom_shape, r_k: "bottom.knuckle_radius [ft]", h_arc: "tank.bottom_knuckle_height [ft]", b: "bottom.depth [ft]"}

  api620.wind.span_knuckles:
    title: Height of the knuckles that adjoin the span
    clause: 5.5.4.8
    basis: derived
    for_each: api620.span
    only_if: api620.shell.may_buckle
    symbol: h_s
    unit: ft
    applies: {when: (highest and applies(h_k)) or (z_1 == 0 and applies(h_b)), else: No knuckle adjoins the span.}
    ordered: true
    cases:
      - {when: highest and applies(h_k) and z_1 == 0 and applies(h_b), formula: h_k + h_b}
      - {when: highest and applies(h_k), formula: h_k}
      - {formula: h_b}
    jumps: {why: A girder parts the bottom's knuckle from the span above it.}
    where: {highest: api620.span.highest}
    examples:
      - {highest: true, z_1: 0, h_k: 3, h_b: 2, expect: 5}
      - {highest: true, z_1: 8, h_k: 3, h_b: 2, expect: 3}
      - {highest: false, z_1: 0, h_k: 3, h_b: 2, expect: 2}
      - {highest: false, z_1: 8, h_k: 3, h_b: 2, expect: not-applicable}

  api620.wind.buckling:
    title: Unstiffened height of the shell
    clause: 5.10.6
    basis: unconfirmed
    for_each: api620.span
    unit: ft
    cases:
      - when: applies(h_s)
        require: H_tr + h_s / 3 <= H_1
        note: A third of a knuckle counts as unstiffened shell (5.5.4.8).
      - require: H_tr <= H_1
    where: {H_tr: "total of api620.wind.strip_height [ft]"}
    formerly: {h_k: h_s}
    advice: Add an intermediate wind girder.
    examples:
      - {H_tr: 18.75, H_1: 18.75, expect: pass}
      - {h_s: 3, H_tr: 17.75, H_1: 18.75, expect: pass}
      - {h_s: 3, H_tr: 17.8, H_1: 18.75, expect: fail}
      # 18.75 ft may stand unstiffened, and there are 20 ft above the higher girder.
      - tank: &girded
          diameter: 100 ft
          shell: {courses: [{height: 18 ft, thickness: 1/4 in}, {height: 12 ft, thickness: 1/4 in}, {height: 10 ft, thickness: 1/4 in}]}
          roof: {type: none}
          wind: {speed: 100 mph, girders: [20 ft, 5 ft]}
        at: top span
        expect: fail
      - {tank: *girded, at: below girder 1, expect: pass}
      - {tank: {<<: *girded, wind: {speed: 100 mph, girders: [22 ft, 5 ft]}}, at: top span, expect: pass}

  api620.wind.top_girder:
    title: Rim girder of an open top
    clause: API 650's top wind girder
    basis: secondary
    borrowed: API 650
    applies: {when: roof == "none", else: The roof stiffens the shell's rim.}
    # API 650 has a 3-second gust over 120 mph, which is the fastest mile over 100.
    require: 0.0001 * D**2 * H_t * (V / 100)**2 <= Z
    unit: in**3
    empirical: true
    where: {H_t: "tank.shell_height [ft]", Z: "wind.top_girder_modulus [in**3]"}
    advice: Use a stiffer rim girder.
    examples:
      - {roof: none, D: 100, H_t: 40, V: 110, Z: 48.4, expect: pass}
      - {roof: none, D: 100, H_t: 40, V: 110, Z: 48.3, expect: out-of-range}
      - {roof: none, D: 100, H_t: 40, V: 110, expect: missing-input}
      - {roof: dome, expect: not-applicable}
