title: The hydrostatic and pressure test
subject: test

where:
  test: test
  H_given: test.level [ft]
  P_given: test.pressure [psi]
  H: contents.level [ft]
  P: pressure.internal [psi]
  gamma_w: 62.4 lbf/ft**3

warnings:
  - when: given(H_given) and H_given < 0.98 * H
    text: The test water's level (test.level) is below the design level, so the test does not prove the shell above it.
  - when: given(P_given) and P_given < 0.98 * 1.25 * P
    text: >-
      The test pressure (test.pressure) is less than 1.25 times the design pressure, which API 620 is believed to ask
      for.

rules:
  api620.test.level:
    title: Level of the water
    clause: Test
    basis: derived
    symbol: H_w
    unit: ft
    cases:
      - {when: given(H_given), formula: H_given}
      - {formula: H, basis: unconfirmed, assumption: "No test level is given, so the water stands at the design level."}
    examples:
      - {H_given: 30, H: 36, expect: 30}
      - {H: 36, expect: 36}

  api620.test.pressure:
    title: Gas pressure in the test
    clause: Test
    basis: derived
    symbol: P_t
    unit: psi
    ordered: true
    cases:
      - {when: given(P_given), formula: P_given}
      - {when: P == 0, formula: 0}
      - {formula: 1.25 * P, basis: unconfirmed, assumption: "No test pressure is given, so it is 1.25 times the design pressure."}
    examples:
      - {P_given: 3, P: 2, expect: 3}
      - {P: 0, expect: 0}
      - {P: 2, expect: 2.5}

  api620.shell.uncorroded_thickness:
    title: Thickness of the course before any more corrosion
    clause: Test
    basis: derived
    for_each: shell.courses
    symbol: t
    unit: in
    cases:
      - {when: applies(t_m), formula: "min(t_n, t_m)"}
      - {formula: t_n}
    where: {t_n: "shell.courses.thickness [in]", t_m: "tank.measured_thickness [in]"}
    examples:
      - {t_n: 0.25, t_m: 0.22, expect: 0.22}
      - {t_n: 0.25, t_m: 0.26, expect: 0.25}
      - {t_n: 0.25, expect: 0.25}

  api620.test.hoop_stress:
    title: Hoop stress in the test
    clause: Test
    basis: derived
    for_each: shell.courses
    symbol: s_h
    formula: (P_t + gamma_w * max(H_w - z, 0)) * R_c / t
    unit: psi
    where: {z: "tank.course_foot [ft]", R_c: "api620.shell.radius [in]"}
    examples:
      - {P_t: 2, H_w: 38, z: 8, R_c: 300, t: 0.25, expect: 18000}
      - {P_t: 2, H_w: 38, z: 40, R_c: 300, t: 0.25, expect: 2400}

  api620.test.stress:
    title: Stress in the shell in the test
    clause: Appendix R
    basis: secondary
    for_each: shell.courses
    advisory: true
    require: s_h <= min(0.85 * F_y, 0.55 * F_u)
    unit: psi
    note: This is the limit for refrigerated tanks. For others it is borrowed, so missing it leaves the audit incomplete.
    advice: Fill to a lower level in the test.
    where: {F_y: "tank.course_yield_strength [psi]", F_u: "shell.courses.material.tensile_strength [psi]"}
    examples:
      - {s_h: 32300, F_y: 38000, F_u: 70000, expect: pass}
      - {s_h: 32301, F_y: 38000, F_u: 70000, expect: fail}
      - {s_h: 38500, F_y: 50000, F_u: 70000, expect: pass}
      - {s_h: 38501, F_y: 50000, F_u: 70000, expect: fail}

  # Every tank is tested, and the basic rules have no limit of their own for it. So Appendix R's is borrowed.
  api620.test.as_given:
    like: api620.test.stress
    title: The shell stands the hydrotest
    clause: Appendix R
    basis: secondary
    borrowed: API 620 Appendix R
    for_each: shell.courses
    only_if: api620.scope.cylinder
    valid:
      when: given(test) or met(stress)
      else: Water to the design liquid level would overstress this course. Give the level of the hydrotest (test.level).
      needs: test.level
    advisory: false
    ranked: false
    where: {stress: api620.test.stress}
    examples:
      # 72 ft of water gives 31,200 psi, against 30,600.
      - tank: &tested
          diameter: 1000 in
          pressure: {internal: 0 psi}
          shell: {material: A36, courses: [{height: 72 ft, thickness: 1/2 in}]}
          test: {level: 72 ft}
        at: course 1
        expect: out-of-range
      - {tank: {<<: *tested, test: {level: 70 ft}}, at: course 1, expect: pass}
      - {tank: {<<: *tested, test: null, contents: {level: 72 ft}}, at: course 1, expect: missing-input}
      - {tank: {<<: *tested, test: null, contents: {level: 70 ft}}, at: course 1, expect: pass}

  api620.test.bottom_ratio:
    title: Load on a hanging bottom in the test, over its design load
    clause: Test
    basis: derived
    for_each: api620.cut
    symbol: k_t
    applies: {when: part == "bottom", else: No water reaches the roof.}
    formula: (P_t + gamma_w * (H_w + h_b - h / 2)) / (P + gamma_w * G * (H + h_b - h / 2))
    note: The pressures are those halfway down the free body.
    where: {part: api620.head.part, G: contents.specific_gravity, h_b: "api620.head.depth [ft]", h: "api620.cut.cap_height [ft]"}
    examples:
      - {part: bottom, P_t: 2.5, P: 2, H_w: 28, H: 28, G: 0.5, h_b: 4, h: 4, expect: 1.8235}

  api620.test.bottom:
    title: A hanging bottom has plate to spare for the test's water
    clause: Test
    basis: derived
    for_each: api620.cut
    advisory: not given(test)
    # Every test loads a tank to 1.25 times its design. Beyond that, the plate needed grows at most in proportion.
    applies:
      - {when: k_t > 1.25, else: The test is at most 1.25 times the design load.}
      - {when: k_t / 1.25 * (t_required - c) > t_cut, else: The new plate is thick enough for the test.}
    out_of_range: >-
      Water is so much heavier than the contents that the test may overstress the bottom, and there is no limit to judge
      that by. Lower the test water's level (test.level), or thicken the bottom.
    where: {t_required: "api620.cut.required_thickness [in]", c: "api620.head.allowance [in]", t_cut: "api620.cut.thickness [in]"}
    examples:
      - {k_t: 1.5, t_required: 0.3, c: 0.05, t_cut: 0.29, expect: out-of-range}
      - {k_t: 1.5, t_required: 0.3, c: 0.05, t_cut: 0.3, expect: not-applicable}
      - {k_t: 1.25, expect: not-applicable}

  api620.test.overpressure:
    title: Test pressure within what the design allows for
    clause: Test
    basis: unconfirmed
    # The 3% allows for a figure that has been rounded.
    applies: {when: given(P_given) and P_given > 1.03 * 1.25 * P, else: The test pressure is at most 1.25 times the design pressure.}
    out_of_range: >-
      The test pressure (test.pressure) is over 1.25 times the design pressure, and the roof and its ring are not
      checked for that. Lower it, or raise the design pressure (pressure.internal).
    examples:
      - {P_given: 2.55, P: 2, expect: not-applicable}
      - {P_given: 2.6, P: 2, expect: out-of-range}
      - {P: 2, expect: not-applicable}
