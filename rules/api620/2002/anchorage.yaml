title: Anchorage against pressure and wind
only_if: api620.anchorage.scope
subject: anchors

where:
  D: diameter [ft]
  A: tank.plan_area [ft**2]
  P: pressure.internal [psi]
  P_t: api620.test.pressure [psi]
  M_w: api620.wind.moment [lbf*ft]
  anchored: tank.anchored
  N: anchors.count
  A_r: anchors.root_area [in**2]
  S_a: anchors.allowable_stress [psi]
  F_y: anchors.yield_strength [psi]
  gamma_s: 490 lbf/ft**3  # kept for overlays
  W_s: shell.weight [lbf]
  W_r: roof.weight_on_shell [lbf]

defaults:
  anchors.allowable_stress:
    use: api620.anchorage.usual_stress
    kind: shown
    when: anchored
    basis: unconfirmed
    says: The anchors' allowable stress under pressure is not given, so it is 0.4 of their yield, and at most 24,000 psi.

warnings:
  - when: given(S_a) and S_a > 1.5 * S_usual
    text: >-
      The anchors' allowable stress (anchors.allowable_stress) is over 1.5 times the usual figure, which is 0.4 of the
      yield and at most 24,000 psi.

rules:
  api620.anchorage.scope:
    title: Pressure can lift the shell
    clause: "5.11"
    basis: derived
    only_if: api620.scope.cylinder
    applies: {when: bottom == "flat", else: A hanging bottom balances the pressure on the roof.}
    formula: true
    interpretations: 620-I-10/00
    where: {bottom: tank.bottom_shape}
    examples:
      - {bottom: flat, expect: true}
      - {bottom: cone, expect: not-applicable}

  api620.anchorage.course_loss:
    like: tank.course_weight_loss
    clause: "5.11"
    symbol: W_lost
    only_if: api620.anchorage.scope

  api620.anchorage.roof_loss:
    like: tank.roof_weight_loss
    clause: "5.11"
    symbol: W_rl
    unit: lbf
    only_if: api620.anchorage.scope

  api620.anchorage.corroded_weight:
    title: Corroded weight of shell and roof
    clause: "5.11"
    basis: derived
    symbol: W
    formula: max(W_s - W_sl, 0) + max(W_r - W_rl, 0)
    unit: lbf
    where: {W_sl: "total of api620.anchorage.course_loss [lbf]"}
    examples:
      # 16 ft of 3/16 in plate is left of the shell, and the roof loses 3,207 lbf.
      - tank:
          diameter: 40 ft
          shell: {corrosion_allowance: 1/16 in, courses: [{height: 8 ft, thickness: 1/4 in}, {height: 8 ft, thickness: 1/4 in}]}
          roof: {type: supported, weight: 20 kip, corrosion_allowance: 1/16 in}
        expect: 32187

  api620.anchorage.usual_stress:
    title: Allowable anchor stress, where none is given
    clause: "5.11"
    basis: unconfirmed
    symbol: S_usual
    applies: {when: anchored, else: The tank has no anchors.}
    formula: min(0.4 * F_y, S_most)
    unit: psi
    where: {S_most: 24000 psi}
    examples:
      - {anchored: true, F_y: 36000, expect: 14400}
      - {anchored: true, F_y: 105000, expect: 24000}

  api620.anchorage.raised_stress:
    title: Allowable anchor stress with wind, or in the test
    clause: "5.11"
    basis: unconfirmed
    symbol: S_r
    applies: {when: anchored, else: The tank has no anchors.}
    formula: min(1.33 * S_a, 0.8 * F_y)
    unit: psi
    examples:
      - {anchored: true, S_a: 14400, F_y: 36000, expect: 19152}
      - {anchored: true, S_a: 30000, F_y: 36000, expect: 28800}

  api620.anchorage.subject:
    title: The subject under which uplift is reported
    clause: "5.11"
    basis: derived
    ordered: true
    cases:
      - {when: anchored, formula: '"anchors"'}
      - {when: applies(M_w) and (P == 0 or P * A <= W), formula: '"wind"'}
      - {formula: '"pressure"'}
    examples:
      - {anchored: true, expect: anchors}
      - {anchored: false, M_w: 1000, P: 0.5, A: 1000, W: 72000, expect: wind}
      - {anchored: false, M_w: 1000, P: 0.51, A: 1000, W: 72000, expect: pressure}

  api620.anchorage.pressure:
    title: Uplift from gas pressure and wind
    clause: "5.11"
    basis: derived
    subject: api620.anchorage.subject
    unit: psi
    ordered: true
    cases:
      - when: not anchored and applies(M_w)
        require: P + 4 * M_w / (D * A) <= W / A
        note: With no anchors, the weight alone must hold the shell down.
      - when: not anchored
        require: P <= W / A
        note: With no anchors, the weight alone must hold the shell down.
      - when: applies(M_w) and (P * A - W + 4 * M_w / D) / S_r > (P * A - W) / S_a
        require: max(P * A - W + 4 * M_w / D, 0) / (N * A_r) <= S_r
        note: Pressure with wind governs.
      - require: max(P * A - W, 0) / (N * A_r) <= S_a
    advice: Anchor the tank, or use larger anchors.
    examples:
      - {anchored: false, P: 0.5, W: 72000, A: 1000, expect: pass}
      - {anchored: false, P: 0.51, W: 72000, A: 1000, expect: fail}
      - {anchored: false, P: 0, M_w: 648000, D: 36, W: 72000, A: 1000, expect: pass}
      - {anchored: false, P: 0, M_w: 649000, D: 36, W: 72000, A: 1000, expect: fail}
      - {anchored: true, P: 2, W: 144000, A: 1000, N: 10, A_r: 1, S_a: 14400, expect: pass}
      - {anchored: true, P: 2.01, M_w: 1000, D: 36, W: 144000, A: 1000, N: 10, A_r: 1, S_a: 14400, S_r: 19152, expect: fail}
      - {anchored: true, P: 2, M_w: 427680, D: 36, W: 144000, A: 1000, N: 10, A_r: 1, S_a: 14400, S_r: 19152, expect: pass}
      - {anchored: true, P: 2, M_w: 430000, D: 36, W: 144000, A: 1000, N: 10, A_r: 1, S_a: 14400, S_r: 19152, expect: fail}

  api620.anchorage.test:
    title: Uplift from the test pressure
    clause: "5.11"
    basis: unconfirmed
    unit: psi
    applies: {when: P_t > 0, else: The test has no gas pressure.}
    advisory: not anchored
    cases:
      - {when: anchored, require: "max(P_t * A - W_s - W_r, 0) / (N * A_r) <= S_r"}
      - {when: not anchored, require: P_t <= (W_s + W_r) / A, note: "With no anchors, the new plate's weight must hold the shell down."}
    advice: Anchor the tank, or use larger anchors.
    examples:
      - {anchored: true, P_t: 2.5, A: 1000, W_s: 100000, W_r: 60000, N: 10, A_r: 1, S_r: 20000, expect: pass}
      - {anchored: true, P_t: 2.51, A: 1000, W_s: 100000, W_r: 60000, N: 10, A_r: 1, S_r: 20000, expect: fail}
      - {anchored: false, P_t: 0.5, A: 1000, W_s: 50000, W_r: 22000, expect: pass}
      - {anchored: false, P_t: 0.51, A: 1000, W_s: 50000, W_r: 22000, expect: fail}
      - {P_t: 0, expect: not-applicable}

  api620.anchorage.overturning:
    title: Factor of 1.5 against overturning by wind
    clause: "5.11"
    basis: unconfirmed
    subject: wind
    advisory: true
    applies: {when: not anchored, else: The tank is anchored.}
    require: 1.5 * (M_w + P * A * D / 2) <= W * D / 2
    unit: lbf*ft
    note: Moments are about the shell's edge, with the tank empty and under its gas pressure.
    advice: Anchor the tank.
    examples:
      - {anchored: false, M_w: 712000, P: 0.1, A: 1000, D: 40, W: 75000, expect: pass}
      - {anchored: false, M_w: 713000, P: 0.1, A: 1000, D: 40, W: 75000, expect: fail}

  api620.anchorage.spacing:
    title: Number and spacing of the anchors
    clause: "5.11"
    basis: unconfirmed
    advisory: true
    ranked: false
    applies: {when: anchored, else: The tank has no anchors.}
    require: max(4, pi * D / s_most) <= N
    note: There are at least 4 anchors, at most 10 ft apart.
    where: {s_most: 10 ft}
    examples:
      - {anchored: true, D: 50, N: 16, expect: pass}
      - {anchored: true, D: 50, N: 15, expect: fail}
      - {anchored: true, D: 8, N: 4, expect: pass}
      - {anchored: true, D: 8, N: 3, expect: fail}

  api620.anchorage.diameter:
    title: Size of the anchors
    clause: "5.11"
    basis: unconfirmed
    advisory: true
    ranked: false
    applies: {when: anchored, else: The tank has no anchors.}
    require: d_b >= 1
    unit: in
    where: {d_b: "anchors.diameter [in]"}
    examples:
      - {anchored: true, d_b: 1, expect: pass}
      - {anchored: true, d_b: 0.875, expect: fail}

  api620.anchorage.sharing:
    title: Enough anchors to share the uplift
    clause: "5.11"
    basis: derived
    applies:
      - {when: anchored and N < 4, else: "There are no anchors, or at least 4."}
      - {when: P * A > W or (applies(M_w) and P * A + 4 * M_w / D > W), else: The weight alone holds the shell down.}
    out_of_range: The shell lifts, and fewer than 4 anchors cannot be taken to hold it down all round. Add anchors.
    examples:
      - {anchored: true, N: 3, P: 0.51, A: 1000, W: 72000, expect: out-of-range}
      - {anchored: true, N: 3, P: 0, M_w: 649000, D: 36, A: 1000, W: 72000, expect: out-of-range}
      - {anchored: true, N: 3, P: 0.5, A: 1000, W: 72000, expect: not-applicable}
      - {anchored: true, N: 4, expect: not-applicable}
