title: Forces in the walls
for_each: api620.wall

# T1 is the meridional force and T2 the latitudinal; tension is positive. W is the metal, load and contents of
# the free body alone, positive when it acts with the pressure. alpha lies between the wall and the vertical.
where:
  D: diameter [in]
  A: tank.plan_area [in**2]
  G: contents.specific_gravity
  H: contents.level [ft]
  Y: tank.course_depth [ft]
  P_g: pressure.internal [psi]
  P_v: pressure.vacuum [psi]
  L_r: roof.live_load [lbf/ft**2]
  S_b: tank.balanced_snow [lbf/ft**2]
  gamma_w: 62.4 lbf/ft**3
  roof: roof.type
  loading: api620.load.case
  part: api620.wall.part
  cut: api620.wall.cut
  shape: api620.head.shape
  framed: api620.head.framed
  W_h: api620.head.weight [lbf]
  A_h: api620.head.area [ft**2]
  R_2: api620.cut.latitudinal_radius [in]
  alpha: api620.cut.angle [deg]
  any_external: any of api620.wall.external_cone  # kept for overlays

defaults:
  roof.live_load: {use: 20 psf, basis: secondary, kind: standard, says: "No roof live load is given, so it is taken as 20 lbf/ft²."}

warnings:
  - when: given(L_r) and L_r < 19.5 and roof != "none"
    text: The roof's live load (roof.live_load) is below the 20 lbf/ft² (0.96 kPa) that API 620 asks for.

interpretations:
  supported-roof-load:
    question: Does the shell carry a share of a supported roof's live load and vacuum?
    adopted: Yes. It carries the same share of them as of the roof's weight.
    why: The framing carries the load off the plate, but the rafters' ends rest on the shell.
    other: No. The framing takes all of that load to the columns.

sets:
  api620.load:
    title: Load cases
    fields:
      case: {description: Load case, choices: [full, empty, vacuum]}
    members:
      - {name: full, take: {case: full}}  # with gas pressure
      - {name: empty, take: {case: empty}}  # with gas pressure
      - {name: vacuum, take: {case: vacuum}}  # empty, with the roof's live load

  api620.wall:
    title: Free bodies
    fields:
      part: {description: Part of the tank, choices: [shell, roof, bottom]}
      cut: {description: Where the wall is cut, choices: [course, roof, bottom, crown, knuckle, beside-knuckle, flank]}
    members:
      - from: [shell.courses, api620.load]
        take: {part: shell, cut: course}
      - from: [api620.cut, api620.load]
        when: not (framed and loading == "vacuum")
        take: {part: api620.head.part, cut: api620.cut.place}

summaries:
  api620.free-bodies:
    title: Free bodies
    for_each: api620.wall
    note: >-
      Each course is cut at its foot; "roof" and "bottom" alone are cut at the shell. "Full" and "empty" are with gas
      pressure; "vacuum" is empty, with the roof's live load. W is positive when it acts with the pressure; tension is positive.
    columns:
      P: api620.wall.pressure
      W: api620.wall.weight
      T1: api620.wall.meridional_force
      T2: api620.wall.latitudinal_force
      Peak T2: api620.wall.knuckle_peak

not_covered:
  - text: Unbalanced snow on the roof, and the weight of snow in an earthquake. API 620 takes the balanced snow as a live load.
    when: applies(S_b) and S_b > 0

rules:
  api620.roof.live_load:
    title: Live load on the roof, or balanced snow where that is greater
    clause: 5.10.2
    basis: derived
    for_each: tank
    symbol: L
    applies: {when: not given(roof) or roof != "none", else: The tank has no fixed roof.}
    unit: lbf/ft**2
    cases:
      - {when: applies(S_b) and S_b > L_r, formula: S_b, note: Snow governs.}
      - {formula: L_r}
    examples:
      - {L_r: 20, S_b: 21, expect: 21}
      - {L_r: 20, S_b: 19, expect: 20}
      - {L_r: 20, expect: 20}

  api620.shell.roof_load:
    title: Load that the roof puts on the shell under vacuum, beyond the vacuum itself
    clause: 5.10.2
    basis: derived
    for_each: tank
    symbol: W_L
    unit: lbf
    ordered: true
    cases:
      - {when: roof == "none", formula: 0}
      - {when: roof == "supported" and not shares, formula: -P_v * A, note: The columns take the vacuum back.}
      - when: roof == "supported" and given(W_on) and W_on < W_r
        formula: W_on / W_r * (L + P_v) * A - P_v * A
      - {formula: L * A}
    where:
      shares: reading supported-roof-load
      W_on: roof.weight_on_shell [lbf]
      W_r: roof.weight [lbf]
    examples:
      - {roof: none, expect: 0}
      - {roof: dome, L: 20, A: 144000, expect: 20000}
      - {roof: supported, W_on: 1, W_r: 4, L: 20, P_v: 0.0625, A: 144000, expect: -1750}
      - {roof: supported, shares: false, P_v: 0.0625, A: 144000, expect: -9000}

  api620.shell.metal_above:
    title: Weight of shell and roof above the course's foot
    clause: 5.10.2
    basis: derived
    for_each: shell.courses
    symbol: W_m
    formula: (W_c + W_up) * W_s / W_p + W_r
    unit: lbf
    note: A given shell weight is spread over the courses in proportion to their plate.
    where:
      W_c: tank.course_weight [lbf]
      W_up: total above of tank.course_weight [lbf]
      W_s: shell.weight [lbf]
      W_p: tank.shell_plate_weight [lbf]
      W_r: roof.weight_on_shell [lbf]
    examples:
      # The two upper courses hold half of the plate.
      - tank:
          diameter: 40 ft
          shell:
            weight: 50 kip
            courses: [{height: 8 ft, thickness: 1/2 in}, {height: 8 ft, thickness: 1/4 in}, {height: 8 ft, thickness: 1/4 in}]
          roof: {weight: 7 kip}
        at: course 2
        expect: 32000

  api620.wall.pressure:
    title: Gas pressure and liquid head at the cut
    clause: 5.10.2
    basis: derived
    symbol: P
    unit: psi
    cases:
      - {when: loading == "full" and part == "shell", formula: P_g + gamma_w * G * Y}
      - {when: loading == "full" and part == "roof", formula: P_g}
      - {when: loading == "full" and part == "bottom", formula: P_g + gamma_w * G * (H + h_b - h)}
      - {when: loading == "empty", formula: P_g}
      - {when: loading == "vacuum", formula: -P_v}
    where: {h_b: "api620.head.depth [ft]", h: "api620.cut.cap_height [ft]"}
    examples:
      - {loading: full, part: shell, P_g: 2, G: 1, Y: 30, expect: 15}
      - {loading: full, part: roof, P_g: 2, expect: 2}
      - {loading: full, part: bottom, P_g: 0, G: 1, H: 18.13, h_b: 12, h: 12, expect: 7.8563}
      - {loading: full, part: bottom, P_g: 2, G: 1, H: 27, h_b: 3, h: 0, expect: 15}
      - {loading: empty, P_g: 2, expect: 2}
      - {loading: vacuum, P_v: 0.0625, expect: -0.0625}

  api620.wall.area:
    title: Area inside the cut
    clause: 5.10.2
    basis: derived
    symbol: A_t
    unit: in**2
    cases:
      - {when: 'cut in ["course", "roof", "bottom"]', formula: A}
      - {when: cut == "crown", formula: 144, note: At the crown the free body is one square foot of plate.}
      - {formula: pi * x**2}
    where: {x: "api620.cut.circle [in]"}
    examples:
      - {cut: course, A: 5000, expect: 5000}
      - {cut: crown, expect: 144}
      - {cut: knuckle, x: 100, expect: 31416}

  api620.wall.weight:
    title: Metal, load and contents of the free body
    clause: 5.10.2
    basis: derived
    symbol: W
    unit: lbf
    cases:
      - {when: part == "shell" and loading == "full", formula: -(W_m + gamma_w * G * Y * A_t)}
      - {when: part == "shell" and loading == "empty", formula: -W_m}
      - {when: part == "shell" and loading == "vacuum", formula: -(W_m + W_L)}
      - {when: part == "roof" and loading != "vacuum", formula: -W_h * A_p / A_h}
      - {when: part == "roof" and loading == "vacuum", formula: -(W_h * A_p / A_h + L * A_t)}
      - {when: part == "bottom" and loading == "full", formula: W_h * A_p / A_h + gamma_w * G * V_b}
      - {when: part == "bottom" and loading != "full", formula: W_h * A_p / A_h}
    where: {A_p: "api620.cut.cap_area [ft**2]", V_b: "api620.cut.cap_volume [ft**3]"}
    examples:
      - {part: shell, loading: full, W_m: 1000, G: 1, Y: 10, A_t: 1440, expect: -7240}
      - {part: shell, loading: empty, W_m: 1000, expect: -1000}
      - {part: shell, loading: vacuum, W_m: 1000, W_L: 200, expect: -1200}
      - {part: roof, loading: full, W_h: 500, A_p: 50, A_h: 50, expect: -500}
      - {part: roof, loading: vacuum, W_h: 500, A_p: 1, A_h: 50, L: 20, A_t: 144, expect: -30}
      - {part: bottom, loading: full, W_h: 500, A_p: 25, A_h: 50, G: 1, V_b: 10, expect: 874}
      - {part: bottom, loading: vacuum, W_h: 500, A_p: 50, A_h: 50, expect: 500}

  api620.wall.normal_pressure:
    title: Pressure with the normal part of the wall's own load
    clause: 5.10.2
    basis: derived
    symbol: p
    unit: psi
    applies: {when: part != "shell", else: A vertical wall's weight has no normal part.}
    cases:
      - {when: part == "roof" and loading != "vacuum", formula: P - W_h / A_h * sin(alpha)}
      - {when: part == "roof" and loading == "vacuum", formula: P - W_h / A_h * sin(alpha) - L * sin(alpha)**2}
      - {when: part == "bottom", formula: P + W_h / A_h * sin(alpha)}
    examples:
      - {part: roof, loading: full, P: 2, W_h: 1440, A_h: 10, alpha: 30, expect: 1.5}
      - {part: roof, loading: vacuum, P: 0, W_h: 1440, A_h: 10, L: 144, alpha: 30, expect: -0.75}
      - {part: bottom, P: 2, W_h: 1440, A_h: 10, alpha: 30, expect: 2.5}

  api620.wall.meridional_radius:
    title: Meridional radius
    clause: 5.10.2
    basis: derived
    symbol: R_1
    applies: {when: applies(R_cut), else: The meridian is straight.}
    formula: R_cut
    unit: in
    where: {R_cut: "api620.cut.meridional_radius [in]"}
    formerly: {R_s: R_cut}
    examples:
      - {R_cut: 720, expect: 720}
      - {expect: not-applicable}

  api620.wall.meridional_force:
    title: Meridional force
    clause: 5.10.2
    basis: derived
    symbol: T_1
    unit: lbf/in
    cases:
      - {when: cut == "course", formula: D / 4 * (P + W / A_t)}
      - {formula: R_2 / 2 * (P + W / A_t)}
    examples:
      - {cut: course, D: 720, P: 2, W: -100000, A_t: 400000, expect: 315}
      - {cut: bottom, R_2: 96.995, P: 7.8563, W: 38821, A_t: 22167, expect: 465.95}

  api620.wall.knuckle_peak:
    title: Peak latitudinal force in the knuckle, before the dome or cone shares it
    clause: 5.12.3
    basis: derived
    symbol: T_2k
    applies: {when: cut == "knuckle", else: The cut is not at the end of a knuckle.}
    formula: R_2 * (p - T_1 / R_1)
    unit: lbf/in
    note: The true force lies between this and the dome's or cone's, so their mean is checked.
    examples:
      # P Rs (1 - Rs / (2 r)), for 12 psi.
      - {cut: knuckle, R_2: 480, R_1: 30, p: 12, T_1: 2880, expect: -40320}

  api620.wall.latitudinal_force:
    title: Latitudinal force
    clause: 5.10.2
    basis: derived
    symbol: T_2
    unit: lbf/in
    cases:
      - when: cut == "course"
        formula: P * D / 2
      - when: cut != "course" and not applies(R_1)  # a cone
        formula: p * R_2
      - when: cut not in ["course", "knuckle"] and applies(R_1)  # a dome, an ellipsoid, or a knuckle at the shell
        formula: R_2 * (p - T_1 / R_1)
      - when: cut == "knuckle" and applies(R_1) and shape == "dome"
        formula: (T_2k + p * R_2 - T_1) / 2
        clause: 5.12.3
        basis: unconfirmed
      - when: cut == "knuckle" and applies(R_1) and shape != "dome"
        formula: (T_2k + p * R_2) / 2
        clause: 5.12.3
        basis: unconfirmed
    examples:
      - {cut: course, P: 15, D: 720, expect: 5400}
      - {cut: bottom, p: 7.8563, R_2: 96.995, expect: 762.02}
      - {cut: roof, p: 2, R_1: 720, R_2: 720, T_1: 700, expect: 740}
      - {cut: roof, p: 15, R_1: 30, R_2: 120, T_1: 900, expect: -1800}
      - {cut: knuckle, shape: dome, T_2k: -40320, p: 12, R_1: 30, R_2: 480, T_1: 2880, expect: -18720}
      - {cut: knuckle, shape: cone, T_2k: -40320, p: 12, R_1: 30, R_2: 480, expect: -17280}

  api620.wall.external_cone:
    title: A cone under external load
    clause: 5.10.2
    basis: derived
    applies: {when: cut != "course" and not applies(R_1), else: It is not a cone.}
    formula: T_2 < 0
    examples:
      - {cut: roof, T_2: -1, expect: true}
      - {cut: roof, T_2: 0, expect: false}
      - {cut: knuckle, R_1: 30, expect: not-applicable}

  api620.wall.hoop_tension:
    title: Latitudinal force that a course is checked for
    clause: 5.10.5
    basis: unconfirmed
    symbol: T_2s
    unit: lbf/in
    applies: {when: cut == "course", else: It is not a course.}
    cases:
      - {when: T_2 >= 0, formula: T_2, clause: 5.10.2, basis: derived}
      - {when: T_2 < 0, formula: 0, note: "5.10.5 covers hoop compression from vacuum, so T1 is checked alone."}
    examples:
      - {cut: course, T_2: 5400, expect: 5400}
      - {cut: course, T_2: -20, expect: 0}
