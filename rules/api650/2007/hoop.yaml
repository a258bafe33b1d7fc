title: "Earthquake: hoop stress"
for_each: shell.courses
subject: earthquake
only_if: api650.seismic.scope

where:
  D: diameter [ft]
  H: contents.level [ft]
  G: contents.specific_gravity
  Y: tank.course_depth [ft]
  r: api650.seismic.aspect_ratio
  A_i: api650.seismic.impulsive_acceleration
  A_c: api650.seismic.convective_acceleration
  A_v: api650.seismic.vertical_acceleration

rules:
  api650.seismic.static_hoop_force:
    title: Hoop force from the liquid's head
    clause: E.6.1.4
    basis: secondary
    symbol: N_h
    formula: 2.6 * Y * D * G
    unit: lbf/in
    empirical: true
    si:
      unit: N/mm
      where: {k_h: 2.6 lbf/in/ft**2}
      units: {Y: m, D: m, k_h: N/mm/m**2}
      cases:
        - formula: k_h * Y * D * G
          note: The constant is the US equation's 2.6, converted exactly. It is not the standard's printed SI constant.
    examples:
      - {Y: 40, D: 100, G: 0.9, expect: 9360}
      - {form: si, Y: 40 ft, D: 100 ft, G: 0.9, expect: 9360 lbf/in, tolerance: 0.000001}

  api650.seismic.impulsive_hoop_force:
    title: Impulsive hoop force
    clause: E.6.1.4
    basis: secondary
    symbol: N_i
    unit: lbf/in
    empirical: true
    ordered: true
    cases:
      - when: r >= 1.333
        formula: 4.5 * A_i * G * D * H * (Y / H - 0.5 * (Y / H)**2) * tanh(0.866 * D / H)
      - when: Y / (0.75 * D) < 1
        formula: 2.77 * A_i * G * D**2 * (Y / (0.75 * D) - 0.5 * (Y / (0.75 * D))**2)
      - formula: 1.39 * A_i * G * D**2
    jumps: {why: "The forms have rounded constants, and meet within 0.4%."}
    si:
      unit: N/mm
      where: {k_1: 4.5 lbf/in/ft**2, k_2: 2.77 lbf/in/ft**2, k_3: 1.39 lbf/in/ft**2}
      units: {D: m, H: m, Y: m, k_1: N/mm/m**2, k_2: N/mm/m**2, k_3: N/mm/m**2}
      cases:
        - when: r >= 1.333
          formula: k_1 * A_i * G * D * H * (Y / H - 0.5 * (Y / H)**2) * tanh(0.866 * D / H)
          note: The constant is the US equation's 4.5, converted exactly. It is not the standard's printed SI constant.
        - when: Y / (0.75 * D) < 1
          formula: k_2 * A_i * G * D**2 * (Y / (0.75 * D) - 0.5 * (Y / (0.75 * D))**2)
          note: The constant is the US equation's 2.77, converted exactly. It is not the standard's printed SI constant.
        - formula: k_3 * A_i * G * D**2
          note: The constant is the US equation's 1.39, converted exactly. It is not the standard's printed SI constant.
    examples:
      - {r: 2.5, A_i: 0.3, G: 1, D: 100, H: 40, Y: 40, expect: 2629.8}
      - {r: 1, A_i: 0.3, G: 1, D: 40, H: 40, Y: 15, expect: 498.6}
      - {r: 1, A_i: 0.3, G: 1, D: 40, H: 40, Y: 30, expect: 667.2, tolerance: 0.001}
      - {form: si, r: 2.5, A_i: 0.3, G: 1, D: 100 ft, H: 40 ft, Y: 40 ft, expect: 2629.8 lbf/in, tolerance: 0.0001}
      - {form: si, r: 1, A_i: 0.3, G: 1, D: 40 ft, H: 40 ft, Y: 15 ft, expect: 498.6 lbf/in, tolerance: 0.000001}
      - {form: si, r: 1, A_i: 0.3, G: 1, D: 40 ft, H: 40 ft, Y: 30 ft, expect: 667.2 lbf/in, tolerance: 0.000001}

  api650.seismic.convective_hoop_force:
    title: Convective hoop force
    clause: E.6.1.4
    basis: secondary
    symbol: N_c
    formula: 0.98 * A_c * G * D**2 * cosh(3.68 * (H - Y) / D) / cosh(3.68 * H / D)
    unit: lbf/in
    empirical: true
    note: A course above the liquid is taken at the surface, where the wave may reach it.
    si:
      unit: N/mm
      where: {k_c: 0.98 lbf/in/ft**2}
      units: {D: m, H: m, Y: m, k_c: N/mm/m**2}
      cases:
        - formula: k_c * A_c * G * D**2 * cosh(3.68 * (H - Y) / D) / cosh(3.68 * H / D)
          note: The constant is the US equation's 0.98, converted exactly. It is not the standard's printed SI constant.
    examples:
      - {A_c: 0.05, G: 1, D: 100, H: 40, Y: 0, expect: 490}
      - {A_c: 0.05, G: 1, D: 100, H: 40, Y: 40, expect: 213.63}
      - {form: si, A_c: 0.05, G: 1, D: 100 ft, H: 40 ft, Y: 40 ft, expect: 213.63 lbf/in, tolerance: 0.0001}

  api650.seismic.hoop_force:
    title: Hoop force in an earthquake
    clause: E.6.1.4
    basis: secondary
    symbol: N
    formula: N_h + sqrt(N_i**2 + N_c**2 + (A_v * N_h / c_h)**2)
    unit: lbf/in
    where: {c_h: 1}
    examples:
      - {N_h: 1000, N_i: 200, N_c: 100, A_v: 0.2, expect: 1300}

  api650.seismic.hoop_stress:
    title: Hoop stress in an earthquake
    clause: E.6.1.4
    basis: secondary
    require: N / t <= min(1.33 * S_d, 0.9 * F_y * E)
    unit: psi
    where:
      t: tank.net_thickness [in]
      S_d: api650.shell.design_stress [psi]
      F_y: api650.shell.yield_strength [psi]
      E: api650.shell.joint_efficiency
    examples:
      - {N: 15428, t: 0.5, S_d: 23200, F_y: 36000, E: 1, expect: pass}
      - {N: 15430, t: 0.5, S_d: 23200, F_y: 36000, E: 1, expect: fail}
      - {N: 13771, t: 0.5, S_d: 23200, F_y: 36000, E: 0.85, expect: fail}
