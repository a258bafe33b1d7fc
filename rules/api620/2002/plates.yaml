title: Least thicknesses, and kinds of joint

where:
  D: diameter [ft]
  bottom: tank.bottom_shape
  roof: roof.type
  t_roof: roof.thickness [in]

sets:
  api620.plate:
    title: Plates of the tank's wall
    where:
      shape: api620.head.shape
      membrane: api620.head.membrane
      place: api620.cut.place
      t_edge: api620.head.edge_thickness [in]
      t_head: api620.head.thickness [in]
    fields:
      part: {description: What the plate belongs to, choices: [shell, roof, bottom, stress-points]}
      nominal: {description: Nominal thickness, unit: in}
      net: {description: Net thickness, unit: in}
      girth_lap: {description: The girth joints are lapped, type: flag}
      vertical_lap: {description: The vertical joints are lapped, type: flag}
    members:
      - from: shell.courses
        take:
          part: shell
          nominal: shell.courses.thickness
          net: tank.net_thickness
          girth_lap: shell.courses.girth_joint.lap
          vertical_lap: shell.courses.vertical_joint.lap
      - from: api620.head
        when: applies(membrane) or (given(shape) and shape not in ["none", "flat"] and (shape != "supported" or given(t_head)))
        take:
          part: api620.head.part
          nominal: api620.head.thickness
          net: api620.head.net_thickness
          girth_lap: api620.head.lap
          vertical_lap: api620.head.lap
      - from: api620.cut
        when: place == "knuckle" and given(t_edge)
        take:
          part: api620.head.part
          nominal: api620.cut.thickness
          net: api620.cut.net_thickness
          girth_lap: api620.head.lap
          vertical_lap: api620.head.lap
      - from: stress_points
        take:
          part: stress-points
          nominal: stress_points.thickness
          net: api620.stress.given_point_thickness
          girth_lap: stress_points.girth_joint.lap
          vertical_lap: stress_points.vertical_joint.lap

not_covered:
  - clause: 5.10.4
    text: The least thickness of the supported roof's plate. Give its thickness (roof.thickness) to have it checked.
    when: roof == "supported" and not given(t_roof)

rules:
  api620.bottom.thinnest_plate:
    title: Least net thickness allowed for a flat bottom
    clause: 5.9.4
    basis: unconfirmed
    symbol: t_least
    applies: {when: bottom == "flat", else: The bottom hangs from the shell.}
    unit: in
    cases:
      - {when: given(stainless) and stainless, formula: 0.1875}
      - {formula: 0.25}
    where: {stainless: bottom.material.stainless}
    examples:
      - {bottom: flat, stainless: true, expect: 0.1875}
      - {bottom: flat, expect: 0.25}

  api620.bottom.least_thickness:
    title: Least thickness of a flat bottom
    clause: 5.9.4
    basis: unconfirmed
    subject: bottom
    ranked: false
    applies:
      - {when: bottom == "flat", else: The bottom hangs from the shell.}
      - {when: given(t_f) or given(t_a), else: The bottom's thickness is not given.}
    unit: in
    cases:
      - {when: given(t_a) and t_a < t_f, require: t_a - c >= t_least}
      - {require: t_f - c >= t_least}
    where: {t_f: "bottom.thickness [in]", t_a: "bottom.annular_thickness [in]", c: "bottom.corrosion_allowance [in]"}
    examples:
      - {tank: {bottom: {thickness: 5/16 in, corrosion_allowance: 1/16 in}}, expect: pass}
      - {tank: {bottom: {thickness: 1/4 in, corrosion_allowance: 0.01 in}}, expect: fail}
      - {tank: {bottom: {thickness: 1/4 in, annular_thickness: 3/16 in}}, expect: fail}
      - {tank: {bottom: {thickness: 3/16 in, material: 304L}}, expect: pass}
      - {bottom: flat, expect: not-applicable}

  api620.plate.least_thickness:
    title: Least net thickness of the wall
    clause: 5.10.4
    basis: secondary
    ranked: false
    for_each: api620.plate
    subject: api620.plate.part
    require: t >= 0.1875
    unit: in
    where: {t: "api620.plate.net [in]"}
    examples:
      - {t: 4.7625 mm, expect: pass}
      - {t: 0.187, expect: fail}

  api620.shell.least_nominal_thickness:
    title: Least nominal thickness of the sidewall
    clause: 5.10.4
    basis: unconfirmed
    subject: shell
    ranked: false
    for_each: shell.courses
    unit: in
    empirical: true
    cases:
      - {when: D / 2 <= 25, require: t_n >= 3 / 16}
      - {when: 25 < D / 2 <= 60, require: t_n >= 1 / 4}
      - {when: 60 < D / 2 <= 100, require: t_n >= 5 / 16}
      - {when: D / 2 > 100, require: t_n >= 3 / 8}
    where: {t_n: "shell.courses.thickness [in]"}
    examples:
      - {D: 50, t_n: 0.1875, expect: pass}
      - {D: 51, t_n: 0.1875, expect: fail}
      - {D: 120, t_n: 0.25, expect: pass}
      - {D: 121, t_n: 0.25, expect: fail}
      - {D: 200, t_n: 0.3125, expect: pass}
      - {D: 201, t_n: 0.3125, expect: fail}
      - {D: 201, t_n: 0.375, expect: pass}

  api620.plate.lap_thickness:
    title: Greatest thickness for a lap joint
    clause: Table 5-2
    basis: unconfirmed
    ranked: false
    for_each: api620.plate
    subject: api620.plate.part
    applies:
      - when: given(girth_lap) or given(vertical_lap) or t_n > 0.375
        else: No joint is given, and the plate is thin enough for any.
      - {when: girth_lap or vertical_lap, else: The joints are butt-welded.}
    require: t_n <= 0.375
    unit: in
    where: {t_n: "api620.plate.nominal [in]", girth_lap: api620.plate.girth_lap, vertical_lap: api620.plate.vertical_lap}
    examples:
      - {t_n: 0.375, girth_lap: true, expect: pass}
      - {t_n: 0.4375, girth_lap: false, vertical_lap: true, expect: fail}
      - {t_n: 0.5, girth_lap: false, vertical_lap: false, expect: not-applicable}
      - {t_n: 0.5, expect: missing-input}

  api620.plate.examination:
    title: An unexamined butt joint only in a roof
    clause: Table 5-2
    basis: unconfirmed
    for_each: api620.plate
    subject: api620.plate.part
    advisory: true
    applies:
      when: >-
        (given(vertical) and vertical == "butt-unexamined") or (given(girth) and girth == "butt-unexamined")
        or (part == "roof" and given(in_roof) and in_roof == "butt-unexamined")
        or (part == "bottom" and given(in_bottom) and in_bottom == "butt-unexamined")
      else: It has no unexamined butt joint.
    require: part == "roof"
    advice: Radiograph the joints that hold liquid.
    where:
      part: api620.plate.part
      vertical: shell.courses.vertical_joint
      girth: shell.courses.girth_joint
      in_roof: roof.joint
      in_bottom: bottom.joint
    examples:
      - {part: shell, girth: butt-unexamined, expect: fail}
      - {part: shell, vertical: butt-unexamined, expect: fail}
      - {part: bottom, in_bottom: butt-unexamined, expect: fail}
      - {part: roof, in_roof: butt-unexamined, expect: pass}
      - {part: shell, girth: butt-spot, in_roof: butt-unexamined, expect: not-applicable}
