title: Compression rings and knuckles
for_each: api620.head
only_if: api620.ring.present
subject: api620.head.part

where:
  R_c: api620.shell.radius [in]
  R_2: api620.head.radius [in]
  alpha: api620.head.angle [deg]
  t_c: api620.head.shell_thickness [in]
  r_k: api620.head.knuckle_radius [in]
  part: api620.head.part  # kept for overlays
  cut: api620.wall.cut
  ring_lap: api620.head.ring_lap
  plate_lap: api620.head.lap
  shell_lap: api620.head.shell_lap

defaults:
  # Counting no ring is conservative. API 650 always fits a top angle, though, so its checks ask for one before they fail.
  roof.ring_area:
    use: 0 in**2
    kind: range
    range: [0 in**2, 1000 in**2]
    checks: api650.*
    says: No top angle or compression ring is given at the roof, so only the plates count.
  roof.ring_width: {use: 0 in, kind: conservative, says: "No ring width is given at the roof, so only the roof's plate projects."}
  bottom.ring_area: {use: 0 in**2, kind: conservative, says: "No ring area is given at the bottom, so only the plates count."}
  bottom.ring_width: {use: 0 in, kind: conservative, says: "No ring width is given at the bottom, so only the bottom's plate projects."}

rules:
  api620.knuckle.radius:
    title: Radius of the knuckle
    clause: 5.12.3
    basis: secondary
    ranked: false
    only_if: always
    applies: {when: given(r_k), else: There is no knuckle.}
    require: r_k >= 0.06 * D
    unit: in
    where: {D: "diameter [in]"}
    examples:
      - {r_k: 36, D: 600, expect: pass}
      - {r_k: 35, D: 600, expect: fail}

  api620.ring.present:
    title: The junction with the shell needs a compression-ring region
    clause: 5.12.4
    basis: secondary
    only_if: api620.head.membrane
    applies: {when: not tangent, else: "The plate curves into the shell, so there is no corner to need a ring."}
    formula: true
    where: {tangent: api620.head.tangent}
    examples:
      - {tangent: false, expect: true}
      - {tangent: true, expect: not-applicable}

  api620.ring.butt_joints:
    title: No lap joints in the ring region
    clause: 5.12.2
    basis: unconfirmed
    cases:
      - {when: given(ring_lap) or plate_lap or shell_lap, require: not ring_lap}
      - {require: not (plate_lap or shell_lap)}
    examples:
      - {plate_lap: false, shell_lap: false, expect: pass}
      - {plate_lap: true, ring_lap: false, expect: pass}
      - {plate_lap: false, ring_lap: true, expect: fail}
      - {plate_lap: true, shell_lap: false, expect: missing-input}

  api620.ring.joint_efficiency:
    title: Efficiency of the joints in the ring region
    clause: 5.12.4
    basis: secondary
    symbol: E
    cases:
      - {when: given(E_r) or plate_lap or shell_lap, formula: E_r}
      - {formula: "min(E_h, E_s)"}
    where: {E_r: api620.head.ring_efficiency, E_h: api620.head.efficiency, E_s: api620.head.shell_efficiency}
    examples:
      - {E_r: 1, expect: 1}
      - {plate_lap: false, shell_lap: false, E_h: 0.85, E_s: 1, expect: 0.85}

  api620.ring.plate_thickness:
    title: Net thickness of the roof or bottom at the ring
    clause: 5.12.4
    basis: secondary
    symbol: t_h
    unit: in
    cases:
      - {when: given(t_e), formula: t_e - c}
      - {formula: t_n - c}
    where: {t_e: "api620.head.edge_thickness [in]", t_n: "api620.head.thickness [in]", c: "api620.head.allowance [in]"}
    examples:
      - {t_e: 0.75, t_n: 0.25, c: 0.0625, expect: 0.6875}
      - {t_n: 0.25, c: 0.0625, expect: 0.1875}

  api620.ring.plate_width:
    title: Width of roof or bottom that acts with the ring
    clause: 5.12.4
    basis: secondary
    symbol: w_h
    formula: 0.6 * sqrt(R_2 * t_h)
    unit: in
    examples:
      - {R_2: 96.995, t_h: 0.24, expect: 2.8949}

  api620.ring.shell_width:
    title: Width of shell that acts with the ring
    clause: 5.12.4
    basis: secondary
    symbol: w_c
    formula: 0.6 * sqrt(R_c * t_c)
    unit: in
    examples:
      - {R_c: 84, t_c: 0.236, expect: 2.6714}

  api620.ring.case_force:
    title: Force in the ring region, in each load case
    clause: 5.12.4
    basis: secondary
    for_each: api620.wall
    symbol: Q_i
    applies: {when: 'cut in ["roof", "bottom"]', else: The cut is not at a ring.}
    formula: T_2 * w_h + P * R_c * w_c - T_1 * R_c * sin(alpha)
    unit: lbf
    note: P Rc is the shell's own latitudinal force at the junction.
    where:
      T_1: api620.wall.meridional_force [lbf/in]
      T_2: api620.wall.latitudinal_force [lbf/in]
      P: api620.wall.pressure [psi]
    examples:
      # An inspection report in a county's public file prints -15,597 lbf for this cone bottom.
      - {cut: bottom, T_1: 465.9, T_2: 762.0, P: 7.856, R_c: 84, w_h: 2.895, w_c: 2.671, alpha: 30, expect: -15597}

  api620.ring.case_area:
    title: Area that the ring region needs, in each load case
    clause: 5.12.4
    basis: secondary
    for_each: api620.wall
    symbol: A_i
    unit: in**2
    cases:
      - {when: Q_i <= 0, formula: -Q_i / S_0}
      - {when: Q_i > 0, formula: "Q_i / (min(S_h, S_s) * E)"}
    where: {S_0: 15000 psi, S_h: "api620.head.allowable_stress [psi]", S_s: "api620.head.shell_stress [psi]"}
    examples:
      - {Q_i: -15597, expect: 1.0398}
      - {Q_i: 13600, S_h: 16000, S_s: 21000, E: 0.85, expect: 1}

  api620.ring.force:
    title: Force in the ring region, in the load case that needs most area
    clause: 5.12.4
    basis: secondary
    symbol: Q
    formula: Q_worst
    unit: lbf
    where: {Q_worst: "api620.ring.case_force at largest api620.ring.case_area [lbf]"}
    examples:
      # The tank of that inspection report. Empty, its ring carries nothing.
      - tank: &hopper
          diameter: 14 ft
          contents: {specific_gravity: 1, level: 18.13 ft}
          pressure: {internal: 0 psi, vacuum: 0 psi}
          shell:
            material: A36
            vertical_joint: butt-spot
            courses: [{height: 10 ft, thickness: 0.236 in}, {height: 10 ft, thickness: 3/16 in}]
          bottom: {type: cone, angle: 30 deg, thickness: 0.240 in, material: A36, joint: butt-spot, weight: 0 lb}
        at: bottom
        expect: -15597

  api620.ring.area:
    title: Area of the ring region
    clause: 5.12.4
    basis: secondary
    require: A_c <= w_h * t_h + w_c * t_c + A_r
    unit: in**2
    note: >-
      An added ring counts in full. Its outstanding parts are believed to count only to 16 times their thickness,
      so leave any more out of ring_area.
    where: {A_c: "largest of api620.ring.case_area [in**2]", A_r: "api620.head.ring_area [in**2]"}
    examples:
      - {A_c: 1.04, w_h: 2.895, t_h: 0.24, w_c: 2.671, t_c: 0.236, A_r: 0, expect: pass}
      - {A_c: 2.4, w_h: 2.895, t_h: 0.24, w_c: 2.671, t_c: 0.236, A_r: 1, expect: fail}
      # Filled to 28 ft it needs 1.51 in2, and has 1.33.
      - {tank: *hopper, at: bottom, expect: pass}
      - tank:
          <<: *hopper
          contents: {specific_gravity: 1, level: 28 ft}
          shell: {material: A36, vertical_joint: butt-spot, courses: [{height: 30 ft, thickness: 0.236 in}]}
        at: bottom
        expect: fail

  api620.ring.projection:
    title: Horizontal projection of the ring region
    clause: 5.12.5
    basis: secondary
    applies: {when: Q_least < 0, else: The ring region is never in compression.}
    require: 0.015 * R_c <= w_h * sin(alpha) + b_r
    unit: in
    where: {Q_least: "smallest of api620.ring.case_force [lbf]", b_r: "api620.head.ring_width [in]"}
    examples:
      - {Q_least: -1, R_c: 84, w_h: 2.895, alpha: 30, b_r: 0, expect: pass}
      - {Q_least: -1, R_c: 360, w_h: 2.895, alpha: 30, b_r: 3.9, expect: fail}
      - {Q_least: 0, expect: not-applicable}
      - {tank: *hopper, at: bottom, expect: pass}
