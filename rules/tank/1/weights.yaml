title: Roof and bottom weights, and corrosion

where:
  D: diameter [ft]
  A: tank.plan_area [ft**2]
  A_r: tank.roof_area [ft**2]
  A_b: tank.bottom_area [ft**2]
  roof: roof.type
  slope: roof.slope
  t_r: roof.thickness [in]
  W_all: roof.weight [lbf]
  W_on: roof.weight_on_shell [lbf]
  gamma_s: 490 lbf/ft**3

rules:
  tank.roof_plate_weight:
    title: Weight of the roof's nominal plate
    clause: geometry
    basis: derived
    symbol: W_r
    unit: lbf
    applies:
      when: given(roof) and (roof != "supported" or given(t_r))
      else: The roof's type or its plate is not given.
    cases:
      - {when: roof == "none", formula: 0}
      - {when: roof == "supported" and not given(slope), formula: gamma_s * A * t_r}
      - {formula: gamma_s * A_r * t_r}
    examples:
      - {roof: dome, A_r: 3000, t_r: 0.25, expect: 30625}
      - {roof: none, expect: 0}
      - {roof: supported, A: 1200, t_r: 0.25, expect: 12250}
      - {roof: supported, expect: not-applicable}

  tank.roof_weight_carried:
    title: Weight of the roof that rests on the shell
    clause: geometry
    basis: derived
    symbol: W_carried
    unit: lbf
    cases:
      - {when: given(roof) and roof == "none", formula: 0, note: A floating deck rests on the liquid.}
      - {formula: W_all}
    examples:
      - {roof: none, W_all: 300000, expect: 0}
      - {roof: dome, W_all: 30000, expect: 30000}

  tank.bottom_plate_weight:
    title: Weight of the bottom's nominal plate
    clause: geometry
    basis: derived
    symbol: W_f
    formula: gamma_s * A_b * t_f
    unit: lbf
    where: {t_f: "bottom.thickness [in]"}
    examples:
      - {A_b: 1200, t_f: 0.25, expect: 12250}

  # A standard for tanks in service replaces these two with what the inspector measured.
  tank.roof_loss:
    title: Thickness that the roof plate loses to corrosion
    clause: geometry
    basis: derived
    symbol: c_r
    formula: c_a
    unit: in
    where: {c_a: "roof.corrosion_allowance [in]"}
    examples:
      - {tank: {roof: {corrosion_allowance: 1/16 in}, bottom: {corrosion_allowance: 1/8 in}}, expect: 0.0625}

  tank.annular_loss:
    title: Thickness that the plate under the shell loses to corrosion
    clause: geometry
    basis: derived
    symbol: c_b
    formula: c_a
    unit: in
    where: {c_a: "bottom.corrosion_allowance [in]"}
    examples:
      - {tank: {roof: {corrosion_allowance: 1/16 in}, bottom: {corrosion_allowance: 1/8 in}}, expect: 0.125}

  tank.course_weight_loss:
    title: Weight that a course loses to corrosion
    clause: geometry
    basis: derived
    for_each: shell.courses
    symbol: W_lost
    formula: gamma_s * pi * D * h * max(t_n - t, 0)
    unit: lbf
    where: {h: "shell.courses.height [ft]", t_n: "shell.courses.thickness [in]", t: "tank.net_thickness [in]"}
    examples:
      - {D: 40, h: 8, t_n: 0.25, t: 0.1875, expect: 2565.6}
      - {D: 40, h: 8, t_n: 0.25, t: 0.26, expect: 0}

  tank.shell_corroded_weight:
    title: Corroded weight of the shell
    clause: geometry
    basis: derived
    symbol: W_sc
    formula: max(W_s - W_sl, 0)
    unit: lbf
    where: {W_s: "shell.weight [lbf]", W_sl: "total of tank.course_weight_loss [lbf]"}
    examples:
      # 16 ft of 3/16 in plate is left.
      - tank:
          diameter: 40 ft
          shell: {corrosion_allowance: 1/16 in, courses: [{height: 8 ft, thickness: 1/4 in}, {height: 8 ft, thickness: 1/4 in}]}
        expect: 15393.8

  tank.roof_weight_loss:
    title: Weight that the roof loses to corrosion
    clause: geometry
    basis: derived
    symbol: W_rl
    unit: lbf
    ordered: true
    cases:
      - {when: c == 0, formula: 0}
      - {when: roof == "supported" and not given(slope), formula: gamma_s * A * c}
      - {formula: gamma_s * A_r * c}
    where: {c: "tank.roof_loss [in]"}
    examples:
      - {c: 0, expect: 0}
      - {c: 0.12, roof: supported, A: 1000, expect: 4900}
      - {c: 0.12, roof: dome, A_r: 1100, expect: 5390}

  tank.roof_corroded_weight:
    title: Corroded weight of the roof on the shell, with its framing
    clause: geometry
    basis: derived
    symbol: W_rc
    formula: max(W_on - W_rl, 0)
    unit: lbf
    examples:
      - {W_on: 20000, W_rl: 5000, expect: 15000}
      - {W_on: 4000, W_rl: 5000, expect: 0}

  tank.roof_bare_weight:
    title: Weight of the roof's nominal plate, without framing
    clause: geometry
    basis: derived
    symbol: W_rb
    unit: lbf
    ordered: true
    cases:
      - {when: roof == "none", formula: 0}
      - {when: roof == "supported" and not given(slope), formula: "min(gamma_s * A * t_r, W_all)"}
      - {formula: "min(gamma_s * A_r * t_r, W_all)"}
    examples:
      - {roof: none, expect: 0}
      - {roof: supported, A: 1200, t_r: 0.25, W_all: 20000, expect: 12250}
      - {roof: dome, A_r: 1200, t_r: 0.25, W_all: 10000, expect: 10000}

  tank.roof_bare_corroded_weight:
    title: Corroded weight of the roof's plate, without framing
    clause: geometry
    basis: derived
    symbol: W_rbc
    formula: max(W_rb - W_rl, 0)
    unit: lbf
    examples:
      - {W_rb: 12250, W_rl: 4900, expect: 7350}
      - {W_rb: 4000, W_rl: 4900, expect: 0}
