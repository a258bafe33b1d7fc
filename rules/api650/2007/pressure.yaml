title: Gas pressure, by Annex F
subject: pressure
only_if: api650.pressure.lifts_roof

where:
  D: diameter [m]
  A: tank.plan_area [ft**2]
  P: api650.pressure.design [psi]
  roof: roof.type

rules:
  api650.pressure.lifts_roof:
    title: Gas pressure exceeds the weight of the roof's plate
    clause: F.1.1
    basis: secondary
    only_if: always
    applies:
      - {when: P > 0, else: There is no gas pressure.}
      - {when: roof != "none", else: The tank has no fixed roof.}
      - when: P > gamma_s * t_r
        else: The gas pressure does not lift the roof's plate.
    formula: true
    where: {t_r: "roof.thickness [in]", gamma_s: 490 lbf/ft**3}
    examples:
      - {P: 0.054, roof: supported, t_r: 0.1875, expect: true}
      - {P: 0.053, roof: supported, t_r: 0.1875, expect: not-applicable}

  api650.pressure.junction_yield:
    title: Least yield strength at the junction, at the design temperature
    clause: F.4.1
    basis: secondary
    symbol: F_y
    cases:
      - {when: applies(F_stainless), formula: "min(F_shell, F_stainless)"}
      - {formula: "min(F_shell, k_r * F_roof)"}
    unit: MPa
    assumption: A ring at the roof's edge is taken to be of steel no weaker than the roof or the top course.
    where:
      F_shell: last of api650.shell.yield_strength [MPa]
      F_roof: roof.material.yield_strength [MPa]
      F_stainless: api650.stainless.roof_yield [MPa]
      k_r: api650.pressure.roof_hot_factor
    examples:
      - {F_shell: 150, F_stainless: 120, expect: 120}
      - tank:
          design_temperature: 300 F
          pressure: {internal: 1 psi}
          shell: {courses: [{material: A516-70}, {material: A283-C}]}
          roof: {type: dome, thickness: 1/4 in, material: A36}
        expect: 26400 psi

  api650.pressure.roof_hot_factor:
    like: tank.hot_yield_factor
    title: Factor on the roof's yield strength for the design temperature
    clause: Annex M
    for_each: tank
    only_if: api650.pressure.lifts_roof
    where: {F_y: "roof.material.yield_strength [psi]"}

  api650.pressure.junction:
    title: Pressure that the roof-to-shell junction can hold
    clause: F.4.1
    basis: secondary
    require: P <= A_j * F_y * tan(theta) / (200 * D**2) + 0.00127 * D_LR / D**2
    unit: kPa
    empirical: true
    advice: Give the top angle's area as roof.ring_area.
    where:
      P: api650.pressure.design [kPa]
      A_j: api650.roof.junction_area [mm**2]
      theta: tank.roof_edge_slope [rad]
      D_LR: roof.weight_on_shell [N]
    examples:
      # The junction of eng-tips thread 315419 holds 4.00 kPa.
      - {P: 3.99, A_j: 1787.2, F_y: 138.7, theta: 10 deg, D: 8.006, D_LR: 29875, expect: pass}
      - {P: 4.01, A_j: 1787.2, F_y: 138.7, theta: 10 deg, D: 8.006, D_LR: 29875, expect: fail}

  api650.pressure.weight:
    title: Nominal weight of the shell, and of the roof that it carries
    clause: F.1.2
    basis: text
    only_if: always
    symbol: W
    applies: {when: P > 0 or given(P_test), else: There is no gas pressure.}
    formula: W_s + W_r
    unit: lbf
    where: {W_s: "shell.weight [lbf]", W_r: "roof.weight_on_shell [lbf]", P_test: "test.pressure [psi]"}
    examples:
      - {P: 1, W_s: 50000, W_r: 14000, expect: 64000}

  api650.pressure.holddown:
    title: Weight holds an unanchored shell down against the pressure
    clause: F.7
    basis: secondary
    applies: {when: not anchored, else: The tank is anchored.}
    require: P * A <= W
    unit: lbf
    advice: Anchor the tank. Its roof and junction must then meet API 620.
    where: {anchored: tank.anchored}
    examples:
      - {anchored: false, P: 0.5, A: 1000, W: 72000, expect: pass}
      - {anchored: false, P: 0.51, A: 1000, W: 72000, expect: fail}

  api650.pressure.lifts_shell:
    title: Gas pressure lifts more than the shell and roof weigh
    clause: F.1.3
    basis: text
    applies: {when: P * A > W, else: The gas pressure lifts no more than the shell and roof weigh.}
    formula: true
    examples:
      - {P: 0.51, A: 1000, W: 72000, expect: true}
      - {P: 0.5, A: 1000, W: 72000, expect: not-applicable}
