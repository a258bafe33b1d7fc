title: Anchorage against pressure
only_if: api620.anchorage.scope

where:
  D: diameter [ft]
  A: tank.plan_area [ft**2]
  P: pressure.internal [psi]
  M_w: wind.moment [lbf*ft]
  anchored: tank.anchored
  gamma_s: 490 lbf/ft**3

defaults:
  anchors.allowable_stress:
    use: api620.anchorage.usual_stress
    basis: unconfirmed
    says: The anchors' allowable stress under pressure is not given, so it is taken as 0.4 of their yield.

rules:
  api620.anchorage.scope:
    title: Pressure can lift the shell
    clause: "5.11"
    basis: derived
    applies: {when: bottom == "flat", else: A hanging bottom balances the pressure on the roof.}
    formula: true
    interpretations: 620-I-10/00
    where: {bottom: bottom.type}
    examples:
      - {bottom: flat, expect: true}
      - {bottom: cone, expect: not-applicable}

  api620.anchorage.course_loss:
    title: Weight that a course loses to corrosion
    clause: "5.11"
    basis: derived
    for_each: shell.courses
    symbol: W_lost
    formula: gamma_s * pi * D * h * max(t_n - t, 0)
    unit: lbf
    where: {h: "shell.courses.height [ft]", t_n: "shell.courses.thickness [in]", t: "tank.net_thickness [in]"}
    examples:
      - {D: 40, h: 8, t_n: 0.25, t: 0.1875, expect: 2565.6}
      - {D: 40, h: 8, t_n: 0.25, t: 0.26, expect: 0}

  api620.anchorage.roof_loss:
    title: Weight that the roof loses to corrosion
    clause: "5.11"
    basis: derived
    symbol: W_rl
    unit: lbf
    ordered: true
    cases:
      - {when: c == 0, formula: 0}
      - {when: roof == "supported" and not given(slope), formula: gamma_s * A * c}
      - {formula: gamma_s * A_r * c}
    where: {c: "roof.corrosion_allowance [in]", A_r: "tank.roof_area [ft**2]", roof: roof.type, slope: roof.slope}
    examples:
      - {c: 0, expect: 0}
      - {c: 0.12, roof: supported, A: 1000, expect: 4900}
      - {c: 0.12, roof: dome, A_r: 1100, expect: 5390}

  api620.anchorage.corroded_weight:
    title: Corroded weight of shell and roof
    clause: "5.11"
    basis: derived
    symbol: W
    formula: max(W_s - W_sl, 0) + max(W_r - W_rl, 0)
    unit: lbf
    where:
      W_s: shell.weight [lbf]
      W_sl: total of api620.anchorage.course_loss [lbf]
      W_r: roof.weight_on_shell [lbf]
    examples:
      - {W_s: 50000, W_sl: 10000, W_r: 20000, W_rl: 5000, expect: 55000}

  api620.anchorage.usual_stress:
    title: Allowable anchor stress, where none is given
    clause: "5.11"
    basis: unconfirmed
    symbol: S_usual
    applies: {when: anchored, else: The tank has no anchors.}
    formula: 0.4 * F_y
    unit: psi
    where: {F_y: "anchors.yield_strength [psi]"}
    examples:
      - {anchored: true, F_y: 36000, expect: 14400}

  api620.anchorage.pressure:
    title: Uplift from gas pressure
    clause: "5.11"
    basis: unconfirmed
    unit: psi
    ordered: true
    cases:
      - when: not anchored and given(M_w)
        require: P + 4 * M_w / (D * A) <= W / A
        basis: derived
        note: With no anchors, the weight alone must hold the shell down.
      - when: not anchored
        require: P <= W / A
        basis: derived
        note: With no anchors, the weight alone must hold the shell down.
      - when: given(M_w) and P * A - W + 4 * M_w / D > 1.33 * (P * A - W)
        require: max(P * A - W + 4 * M_w / D, 0) / (N * A_r) <= 1.33 * S_a
        note: Pressure with wind governs.
      - require: max(P * A - W, 0) / (N * A_r) <= S_a
    where: {N: anchors.count, A_r: "anchors.root_area [in**2]", S_a: "anchors.allowable_stress [psi]"}
    advice: Anchor the tank, or use larger anchors.
    examples:
      - {anchored: false, P: 0.5, W: 72000, A: 1000, expect: pass}
      - {anchored: false, P: 0.51, W: 72000, A: 1000, expect: fail}
      - {anchored: false, P: 0.5, M_w: 1000, D: 36, W: 72000, A: 1000, expect: fail}
      - {anchored: true, P: 2, W: 144000, A: 1000, N: 10, A_r: 1, S_a: 14400, expect: pass}
      - {anchored: true, P: 2.01, M_w: 1000, D: 36, W: 144000, A: 1000, N: 10, A_r: 1, S_a: 14400, expect: fail}
      - {anchored: true, P: 2, M_w: 427680, D: 36, W: 144000, A: 1000, N: 10, A_r: 1, S_a: 14400, expect: pass}
      - {anchored: true, P: 2, M_w: 430000, D: 36, W: 144000, A: 1000, N: 10, A_r: 1, S_a: 14400, expect: fail}
