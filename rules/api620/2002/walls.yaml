title: Forces in the walls

# T1 is the meridional force and T2 the latitudinal; tension is positive. W is the metal, load and contents of
# the free body alone, positive when it acts with the pressure. alpha lies between the wall and the vertical.
where:
  D: diameter [in]
  A: tank.plan_area [in**2]
  G: contents.specific_gravity
  H: contents.level [ft]
  P_g: pressure.internal [psi]
  P_v: pressure.vacuum [psi]
  L: roof.live_load [lbf/ft**2]
  R_s: roof.radius [in]
  roof: roof.type
  part: api620.head.part
  shape: api620.head.shape
  cut: api620.wall.cut
  loading: api620.load.case
  any_external: any of api620.wall.external_cone
  r_k: roof.knuckle_radius [in]
  gamma_w: 62.4 lbf/ft**3
  gamma_s: 490 lbf/ft**3

defaults:
  roof.live_load: {use: 20 psf, basis: secondary, says: "No roof live load is given, so it is taken as 20 lbf/ft²."}

interpretations:
  620-I-10/00:
    kind: inquiry
    question: Does the scope bar umbrella roofs or sloped flat bottoms?
    reply: It does not.
    adopted: A sloped flat bottom is audited as flat.
  supported-roof-load:
    question: Does the shell carry a share of a supported roof's live load and vacuum?
    adopted: Yes. It carries the same share of them as of the roof's weight.
    why: The framing carries the load off the plate, but the rafters' ends rest on the shell.
    other: No. The framing takes all of that load to the columns.
  supported-roof-weight:
    question: Does a supported roof's whole given weight hold its plate down against pressure?
    answer: false
    adopted: No. Only the plate's own weight does.
    why: Plate that merely rests on its framing lifts off it, so counting the framing could pass a ring that fails.
    other: Yes. The plate is attached to the framing, and the given weight stands for the plate's.

sets:
  api620.head:
    title: The roof and the bottom
    fields:
      part: {description: Part of the tank, choices: [roof, bottom]}
      shape: {description: Shape, choices: [dome, cone, supported, none, flat]}
      thickness: {description: Nominal thickness, unit: in}
      edge_thickness: {description: Nominal thickness at the edge, unit: in}
      allowance: {description: Corrosion allowance, unit: in}
      allowable_stress: {description: Allowable tensile stress, unit: psi}
      yield_strength: {description: Yield strength, unit: psi}
      efficiency: {description: Joint efficiency}
      lap: {description: The joints are lapped, type: flag}
      given_weight: {description: Weight, unit: lbf}
      area: {description: Surface area, unit: ft**2}
      ring_area: {description: Area of the added ring, unit: in**2}
      ring_width: {description: Width that the ring adds, unit: in}
      ring_efficiency: {description: Efficiency of the ring's joints}
      ring_lap: {description: The ring's joints are lapped, type: flag}
      shell_thickness: {description: Net thickness of the adjoining course, unit: in}
      shell_stress: {description: Allowable tensile stress of the adjoining course, unit: psi}
      shell_efficiency: {description: Efficiency of the adjoining course's vertical joints}
      shell_lap: {description: The adjoining course's vertical joints are lapped, type: flag}
    members:
      - name: roof
        take:
          part: roof
          shape: roof.type
          thickness: roof.thickness
          edge_thickness: roof.edge_thickness
          allowance: roof.corrosion_allowance
          allowable_stress: roof.material.allowable_stress
          yield_strength: roof.material.yield_strength
          efficiency: roof.joint.efficiency
          lap: roof.joint.lap
          given_weight: roof.weight
          area: tank.roof_area
          ring_area: roof.ring_area
          ring_width: roof.ring_width
          ring_efficiency: roof.ring_joint.efficiency
          ring_lap: roof.ring_joint.lap
          shell_thickness: last of tank.net_thickness
          shell_stress: last of shell.courses.material.allowable_stress
          shell_efficiency: last of shell.courses.vertical_joint.efficiency
          shell_lap: last of shell.courses.vertical_joint.lap
      - name: bottom
        take:
          part: bottom
          shape: bottom.type
          thickness: bottom.thickness
          edge_thickness: bottom.edge_thickness
          allowance: bottom.corrosion_allowance
          allowable_stress: bottom.material.allowable_stress
          yield_strength: bottom.material.yield_strength
          efficiency: bottom.joint.efficiency
          lap: bottom.joint.lap
          given_weight: bottom.weight
          area: tank.bottom_area
          ring_area: bottom.ring_area
          ring_width: bottom.ring_width
          ring_efficiency: bottom.ring_joint.efficiency
          ring_lap: bottom.ring_joint.lap
          shell_thickness: first of tank.net_thickness
          shell_stress: first of shell.courses.material.allowable_stress
          shell_efficiency: first of shell.courses.vertical_joint.efficiency
          shell_lap: first of shell.courses.vertical_joint.lap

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
      cut: {description: Where the wall is cut, choices: [course, roof, crown, bottom]}
    members:
      - from: [shell.courses, api620.load]
        take: {cut: course}
      - from: [api620.head, api620.load]
        when: given(membrane) and membrane and not (shape == "supported" and loading == "vacuum")
        take: {cut: api620.head.part}
      # Under an external load a dome's crown, equally compressed both ways, can be worse off than its edge.
      - from: [api620.head, api620.load]
        name: "{} crown, {}"
        when: shape == "dome"
        take: {cut: crown}

summaries:
  api620.free-bodies:
    title: Free bodies
    for_each: api620.wall
    note: >-
      Each course is cut at its foot, and the roof and bottom at the shell. "Full" and "empty" are with gas pressure;
      "vacuum" is empty, with the roof's live load. W is positive when it acts with the pressure; tension is positive.
    columns:
      P: api620.wall.pressure
      W: api620.wall.weight
      T1: api620.wall.meridional_force
      T2: api620.wall.latitudinal_force

not_covered:
  - clause: 5.10.2
    text: Buckling of a cone under external load.
    when: any_external
  - clause: 5.12.3
    text: Stresses in the knuckle itself.
    when: given(r_k)

rules:
  api620.head.membrane:
    title: The plate carries load as a membrane
    clause: 5.10.2
    basis: derived
    for_each: api620.head
    symbol: membrane
    applies:
      - {when: shape != "none", else: The tank has no roof.}
      - {when: shape != "flat", else: A flat bottom rests on its foundation.}
      - when: shape != "supported" or (P_g > 0 and P_g > gamma_s * t_n)
        else: Framing carries the roof, and the gas pressure does not lift its plate.
    formula: true
    where: {t_n: "api620.head.thickness [in]"}
    examples:
      - {shape: dome, expect: true}
      - {shape: flat, expect: not-applicable}
      - {shape: supported, P_g: 0, expect: not-applicable}
      - {shape: supported, P_g: 0.053, t_n: 0.1875, expect: not-applicable}
      - {shape: supported, P_g: 0.054, t_n: 0.1875, expect: true}

  api620.head.net_thickness:
    title: Net thickness of the roof or bottom
    clause: 5.10.2
    basis: derived
    for_each: api620.head
    symbol: t_h
    applies: {when: 'shape not in ["none", "flat"]', else: It is not a dome or a cone.}
    formula: t_n - c
    unit: in
    where: {t_n: "api620.head.thickness [in]", c: "api620.head.allowance [in]"}
    examples:
      - {shape: cone, t_n: 0.3125, c: 0.0625, expect: 0.25}

  api620.head.angle:
    title: Angle between the wall and the vertical, at the shell
    clause: 5.10.2
    basis: derived
    for_each: api620.head
    only_if: api620.head.membrane
    symbol: alpha
    unit: deg
    ordered: true
    cases:
      - {when: part == "bottom", formula: alpha_b}
      - {when: shape == "dome", formula: "acos(min(D / (2 * R_s), 1))"}
      - {formula: atan(1 / s)}
    where: {alpha_b: "bottom.angle [deg]", s: roof.slope}
    examples:
      - {part: bottom, alpha_b: 30, expect: 30}
      - {part: roof, shape: dome, D: 720, R_s: 720, expect: 60}
      - {part: roof, shape: cone, s: 0.25, expect: 75.964}

  api620.head.radius:
    title: Latitudinal radius at the shell
    clause: 5.10.2
    basis: derived
    for_each: api620.head
    only_if: api620.head.membrane
    symbol: R_2
    unit: in
    cases:
      - {when: shape == "dome", formula: R_s}
      - {formula: D / (2 * cos(alpha))}
    examples:
      - {shape: dome, R_s: 720, expect: 720}
      - {shape: cone, D: 168, alpha: 30, expect: 96.995}

  api620.head.weight:
    title: Weight of the roof or bottom
    clause: 5.10.2
    basis: derived
    for_each: api620.head
    only_if: api620.head.membrane
    symbol: W_h
    unit: lbf
    cases:
      - {when: shape == "supported" and not whole, formula: "min(W_given, gamma_s * A_h * t_n)"}
      - {formula: W_given}
    where:
      whole: reading supported-roof-weight
      W_given: api620.head.given_weight [lbf]
      A_h: api620.head.area [ft**2]
      t_n: api620.head.thickness [in]
    examples:
      - {shape: supported, whole: true, W_given: 20000, expect: 20000}
      - {shape: supported, W_given: 20000, A_h: 1200, t_n: 0.25, expect: 12250}

  api620.shell.roof_load:
    title: Load that the roof puts on the shell under vacuum, beyond the vacuum itself
    clause: 5.10.2
    basis: derived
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
      - {W_c: 10000, W_up: 20000, W_s: 55000, W_p: 50000, W_r: 7000, expect: 40000}

  api620.wall.pressure:
    title: Gas pressure and liquid head at the cut
    clause: 5.10.2
    basis: derived
    for_each: api620.wall
    symbol: P
    unit: psi
    ordered: true
    cases:
      - {when: loading == "vacuum", formula: -P_v}
      - {when: loading == "full" and cut == "course", formula: P_g + gamma_w * G * Y}
      - {when: loading == "full" and cut == "bottom", formula: P_g + gamma_w * G * H}
      - {formula: P_g}
    where: {Y: "tank.course_depth [ft]"}
    examples:
      - {loading: vacuum, P_v: 0.0625, expect: -0.0625}
      - {loading: full, cut: course, P_g: 2, G: 1, Y: 30, expect: 15}
      - {loading: full, cut: bottom, P_g: 0, G: 1, H: 18.13, expect: 7.8563}
      - {loading: full, cut: roof, P_g: 2, expect: 2}

  api620.wall.area:
    title: Area inside the cut
    clause: 5.10.2
    basis: derived
    for_each: api620.wall
    symbol: A_t
    unit: in**2
    cases:
      - {when: cut == "crown", formula: 144, note: At the crown the free body is one square foot of plate.}
      - {formula: A}
    examples:
      - {cut: crown, expect: 144}
      - {cut: course, A: 5000, expect: 5000}

  api620.wall.weight:
    title: Metal, load and contents of the free body
    clause: 5.10.2
    basis: derived
    for_each: api620.wall
    symbol: W
    unit: lbf
    cases:
      - {when: cut == "course" and loading == "full", formula: -(W_m + gamma_w * G * Y * A_t)}
      - {when: cut == "course" and loading == "empty", formula: -W_m}
      - {when: cut == "course" and loading == "vacuum", formula: -(W_m + W_L)}
      - {when: cut == "roof" and loading != "vacuum", formula: -W_h}
      - {when: cut == "roof" and loading == "vacuum", formula: -(W_h + L * A_t)}
      - {when: cut == "crown" and loading != "vacuum", formula: -W_h / A_h * A_t}
      - {when: cut == "crown" and loading == "vacuum", formula: -(W_h / A_h + L) * A_t}
      - {when: cut == "bottom" and loading == "full", formula: W_h + gamma_w * G * V_b}
      - {when: cut == "bottom" and loading != "full", formula: W_h}
    where:
      Y: tank.course_depth [ft]
      A_h: api620.head.area [ft**2]
      V_b: api620.bottom.cone_volume [ft**3]
    examples:
      - {cut: course, loading: full, W_m: 1000, G: 1, Y: 10, A_t: 1440, expect: -7240}
      - {cut: course, loading: empty, W_m: 1000, expect: -1000}
      - {cut: course, loading: vacuum, W_m: 1000, W_L: 200, expect: -1200}
      - {cut: roof, loading: full, W_h: 500, expect: -500}
      - {cut: roof, loading: vacuum, W_h: 500, L: 20, A_t: 1440, expect: -700}
      - {cut: crown, loading: empty, W_h: 500, A_h: 50, A_t: 144, expect: -10}
      - {cut: crown, loading: vacuum, W_h: 500, A_h: 50, L: 20, A_t: 144, expect: -30}
      - {cut: bottom, loading: full, W_h: 500, G: 1, V_b: 10, expect: 1124}
      - {cut: bottom, loading: vacuum, W_h: 500, expect: 500}

  api620.wall.normal_pressure:
    title: Pressure with the normal part of the wall's own load
    clause: 5.10.2
    basis: derived
    for_each: api620.wall
    symbol: p
    unit: psi
    applies: {when: cut != "course", else: A vertical wall's weight has no normal part.}
    cases:
      - {when: cut == "roof" and loading != "vacuum", formula: P - W_h / A_h * sin(alpha)}
      - {when: cut == "roof" and loading == "vacuum", formula: P - W_h / A_h * sin(alpha) - L * sin(alpha)**2}
      - {when: cut == "crown", formula: P + W / A_t}
      - {when: cut == "bottom", formula: P + W_h / A_h * sin(alpha)}
    where: {A_h: "api620.head.area [ft**2]"}
    examples:
      - {cut: roof, loading: full, P: 2, W_h: 1440, A_h: 10, alpha: 30, expect: 1.5}
      - {cut: roof, loading: vacuum, P: 0, W_h: 1440, A_h: 10, L: 144, alpha: 30, expect: -0.75}
      - {cut: crown, P: 2, W: -72, A_t: 144, expect: 1.5}
      - {cut: bottom, P: 2, W_h: 1440, A_h: 10, alpha: 30, expect: 2.5}

  api620.wall.meridional_force:
    title: Meridional force
    clause: 5.10.2
    basis: derived
    for_each: api620.wall
    symbol: T_1
    unit: lbf/in
    cases:
      - {when: cut == "course", formula: D / 4 * (P + W / A_t)}
      - {formula: R_2 / 2 * (P + W / A_t)}
    examples:
      - {cut: course, D: 720, P: 2, W: -100000, A_t: 400000, expect: 315}
      - {cut: bottom, R_2: 96.995, P: 7.8563, W: 38821, A_t: 22167, expect: 465.95}

  api620.wall.latitudinal_force:
    title: Latitudinal force
    clause: 5.10.2
    basis: derived
    for_each: api620.wall
    symbol: T_2
    unit: lbf/in
    ordered: true
    cases:
      - {when: cut == "course", formula: P * D / 2}
      - {when: shape == "dome", formula: p * R_2 - T_1}
      - {formula: p * R_2}
    examples:
      - {cut: course, P: 15, D: 720, expect: 5400}
      - {cut: roof, shape: dome, p: 2, R_2: 720, T_1: 700, expect: 740}
      - {cut: bottom, shape: cone, p: 7.8563, R_2: 96.995, expect: 762.02}

  api620.wall.external_cone:
    title: A cone under external load
    clause: 5.10.2
    basis: derived
    for_each: api620.wall
    applies: {when: cut != "course" and shape != "dome", else: It is not a cone.}
    formula: T_2 < 0
    examples:
      - {cut: roof, shape: cone, T_2: -1, expect: true}
      - {cut: roof, shape: cone, T_2: 0, expect: false}

  api620.wall.hoop_tension:
    title: Latitudinal force that a course is checked for
    clause: 5.10.5
    basis: unconfirmed
    for_each: api620.wall
    symbol: T_2s
    unit: lbf/in
    applies: {when: cut == "course", else: It is not a course.}
    cases:
      - {when: T_2 >= 0, formula: T_2, clause: 5.10.2, basis: derived}
      - {when: T_2 < 0, formula: 0, note: "5.10.5 covers hoop compression from vacuum, so T1 is checked alone."}
    examples:
      - {cut: course, T_2: 5400, expect: 5400}
      - {cut: course, T_2: -20, expect: 0}

  api620.wall.meridional_radius:
    title: Meridional radius
    clause: 5.10.2
    basis: derived
    for_each: api620.wall
    symbol: R_1
    applies: {when: cut != "course" and shape == "dome", else: The meridian is straight.}
    formula: R_s
    unit: in
    examples:
      - {cut: crown, shape: dome, R_s: 720, expect: 720}
      - {cut: course, expect: not-applicable}

  api620.shell.radius:
    title: Radius of the shell
    clause: 5.10.2
    basis: derived
    symbol: R_c
    formula: D / 2
    unit: in
    examples:
      - {D: 60 ft, expect: 360}
