title: "EN 1998-4: buckling of the bottom course, and anchors"
only_if: ec8.site_given
subject: earthquake

where:
  R: ec8.radius [m]
  H: contents.level [m]
  gamma: ec8.slenderness
  rho: ec8.density [kg/m**3]
  M: ec8.overturning_moment [kN*m]
  A_i: ec8.impulsive_acceleration [m/s**2]
  A_c: ec8.convective_acceleration [m/s**2]
  A_v: ec8.vertical_acceleration [m/s**2]
  p_g: pressure.internal [kPa]
  site: ec8
  anchored: tank.anchored
  k_chart: ec8.compression_ratio
  w: uplift.height [mm]
  g: 9.80665 m/s**2

warnings:
  - when: given(site) and not anchored and not given(k_chart) and sigma_a > min(sigma_e, sigma_p)
    text: The bottom course buckles even with no increase for uplift, so it will fail whatever the chart reads.
  - when: given(k_chart) and not anchored and k_chart <= 1 and given(w) and w > 0
    text: >-
      The shell lifts, yet its compression is given as that of an anchored tank (ec8.compression_ratio is 1). A shell
      that lifts bears harder on the rest of its foot.
  - when: given(k_chart) and anchored
    text: The rise in compression (ec8.compression_ratio) is for an unanchored tank, and has no effect on this one.

defaults:
  ec8.construction: {use: normal, kind: conservative, says: The quality of construction is taken as normal.}

tables:
  ec8.quality:
    title: Quality of construction
    clause: A.10
    basis: unconfirmed
    columns: {a: number}
    rows: {normal: {a: 1}, quality: {a: 1.5}, very-high: {a: 2.5}}

  # From the series for a rigid tank. It is no column of the standard's table.
  ec8.pressure_coefficient:
    title: Impulsive pressure at the wall's foot over ρ H Ai, against H/R
    clause: rigid tank
    basis: derived
    columns: {value: number}
    points: [[0.3, 0.809], [0.5, 0.827], [0.7, 0.811], [1.0, 0.740], [1.5, 0.596], [2.0, 0.479], [2.5, 0.393], [3.0, 0.331]]

rules:
  ec8.foot_thickness:
    title: Net thickness of the bottom course
    clause: geometry
    basis: derived
    symbol: s
    valid:
      when: not given(readings) or inspected
      else: The shell has thickness readings, which count only with api653:2014 among the codes. Add it.
    formula: t_1
    unit: mm
    where: {t_1: "first of tank.net_thickness [mm]", readings: api653.readings, inspected: judged api653}
    examples:
      - {t_1: 12, readings: true, inspected: false, expect: out-of-range}
      - {t_1: 12, readings: true, inspected: true, expect: 12}
      - tank:
          shell:
            corrosion_allowance: 1 mm
            courses: [{height: 2 m, thickness: 12 mm}, {height: 2 m, thickness: 14 mm}, {height: 2 m, thickness: 8 mm}]
          ec8: {ag: 1 m/s2}
        expect: 11

  ec8.foot_yield:
    title: Yield strength of the bottom course
    clause: A.10
    basis: derived
    symbol: f_y
    valid:
      when: not given(T) or T <= 200
      else: These rules take the plate's strength cold, and the tank is above 200 °F (93 °C). Override it with the hot one.
    formula: F_y
    unit: MPa
    where: {F_y: "first of tank.course_yield_strength [MPa]", T: "design_temperature [degF]"}
    examples:
      - tank:
          shell: {courses: [{material: {yield_strength: 275 MPa}}, {material: {yield_strength: 355 MPa}}, {material: {yield_strength: 235 MPa}}]}
          ec8: {ag: 1 m/s2}
        expect: 275
      - {F_y: 235, T: 200, expect: 235}
      - {F_y: 235, T: 201, expect: out-of-range}

  ec8.dead_weight:
    title: Weight of wall and roof at the shell's foot
    clause: statics
    basis: derived
    symbol: W
    formula: W_w + W_r
    unit: kN
    where: {W_w: "shell.weight [kN]", W_r: "roof.weight_on_shell [kN]"}
    examples:
      - {W_w: 1200, W_r: 150, expect: 1350}

  ec8.uplift_magnifier:
    title: Increase of the compression as the shell lifts
    clause: A.9
    basis: derived
    symbol: k
    valid:
      when: anchored or not given(k_chart) or p_g * pi * R**2 <= W
      else: The gas pressure alone lifts this shell, which the standard's charts do not allow for. Anchor it.
    cases:
      - {when: anchored, formula: 1}
      - {when: not anchored, formula: k_chart, basis: unconfirmed, note: It is read from the standard's chart.}
    examples:
      - {anchored: true, expect: 1}
      - {anchored: false, k_chart: 3, p_g: 2, R: 10, W: 629, expect: 3}
      - {anchored: false, k_chart: 3, p_g: 2, R: 10, W: 628, expect: out-of-range}
      - {anchored: false, expect: missing-input}

  ec8.anchored_stress:
    title: Compression in the bottom course if the shell does not lift
    clause: statics
    basis: derived
    symbol: sigma_a
    formula: (W / (2 * pi * R) + M / (pi * R**2)) / s
    unit: MPa
    examples:
      - {W: 1600.3, M: 90736, R: 13.9, s: 18, expect: 9.323}

  ec8.meridional_stress:
    title: Greatest compression in the bottom course
    clause: A.9
    basis: derived
    symbol: sigma_m
    formula: k * sigma_a
    unit: MPa
    examples:
      - {k: 2, sigma_a: 9, expect: 18}

  ec8.critical_stress:
    title: Buckling stress of the perfect cylinder
    clause: A.10
    basis: unconfirmed
    symbol: sigma_c1
    formula: 0.6 * E * s / R
    unit: MPa
    where: {E: 200 GPa}
    examples:
      - {s: 10, R: 10, expect: 120}

  ec8.imperfection:
    title: Imperfection over the thickness
    clause: A.10
    basis: unconfirmed
    symbol: delta
    formula: 0.06 / a_of(construction) * sqrt(R / s)
    where: {a_of: ec8.quality.a, construction: ec8.construction}
    examples:
      - {construction: normal, R: 9, s: 10, expect: 1.8}
      - {construction: quality, R: 9, s: 10, expect: 1.2}
      - {construction: very-high, R: 9, s: 10, expect: 0.72}

  ec8.knockdown:
    title: Share of that stress which the imperfection leaves
    clause: A.10
    basis: unconfirmed
    symbol: sigma_bar
    formula: 1 - 1.24 * delta * (sqrt(1 + 2 / (1.24 * delta)) - 1)
    examples:
      - {delta: 1.6673, expect: 0.16758}

  ec8.empty_strength:
    title: Buckling stress with no pressure inside
    clause: A.10
    basis: unconfirmed
    symbol: sigma_0
    unit: MPa
    cases:
      - {when: f_y / (sigma_bar * sigma_c1) <= 2, formula: f_y * (1 - f_y / (sigma_bar * sigma_c1) / 4)}
      - {formula: sigma_bar * sigma_c1}
    note: The ratio in the condition is the standard's λ².
    examples:
      - {f_y: 240, sigma_bar: 0.4, sigma_c1: 600, expect: 180}
      - {f_y: 240, sigma_bar: 0.2, sigma_c1: 150, expect: 30}

  ec8.least_pressure:
    title: Least pressure at the course's foot
    clause: A.10
    basis: derived
    symbol: p_min
    formula: rho * H * max(g - 0.3 * A_v, 0)
    unit: kPa
    examples:
      - {rho: 1000, H: 14, A_v: 2.7, expect: 125.95}
      - {rho: 1000, H: 14, A_v: 40, expect: 0}

  ec8.pressure_ratio:
    title: Hoop stress from that pressure over the buckling stress
    clause: A.10
    basis: unconfirmed
    symbol: p_bar
    formula: min(p_min * R / (s * sigma_c1), 5)
    examples:
      - {p_min: 120, R: 10, s: 10, sigma_c1: 120, expect: 1}
      - {p_min: 700, R: 10, s: 10, sigma_c1: 120, expect: 5}

  ec8.elastic_limit:
    title: Compression at elastic buckling
    clause: A.10
    basis: unconfirmed
    symbol: sigma_e
    formula: sigma_c1 * (0.19 + 0.81 * sqrt(1 - (1 - p_bar / 5)**2 * (1 - sigma_0 / sigma_c1)**2))
    unit: MPa
    examples:
      - {sigma_c1: 155.4, p_bar: 0.6259, sigma_0: 26.04, expect: 115.8}

  ec8.elastic_buckling:
    title: Elastic buckling of the bottom course
    clause: A.10
    basis: unconfirmed
    require: sigma_m <= sigma_e
    unit: MPa
    shown_at: course 1
    examples:
      - {sigma_m: 115, sigma_e: 115, expect: pass}
      - {sigma_m: 116, sigma_e: 115, expect: fail}

  ec8.dynamic_pressure:
    title: Pressure at the wall's foot from the horizontal motion
    clause: rigid tank
    basis: derived
    symbol: p_h
    formula: rho * (C_p(gamma) * H * A_i + 0.837 * R * A_c / cosh(1.841 * gamma))
    unit: kPa
    where: {C_p: ec8.pressure_coefficient.value}
    examples:
      - {rho: 1000, gamma: 1, H: 10, R: 10, A_i: 3, A_c: 1, expect: 24.791}

  ec8.greatest_pressure:
    title: Greatest pressure at the course's foot
    clause: A.10
    basis: derived
    symbol: p_max
    formula: rho * H * (g + 0.3 * A_v) + p_h + p_g
    unit: kPa
    examples:
      - {rho: 1000, H: 10, A_v: 2.7, p_h: 25, p_g: 5, expect: 136.17}

  ec8.radius_ratio:
    title: Radius over 400 thicknesses
    clause: A.10
    basis: unconfirmed
    symbol: r
    formula: R / (400 * s)
    examples:
      - {R: 12, s: 10, expect: 3}

  ec8.collapse_limit:
    title: Compression at elastic-plastic collapse
    clause: A.10
    basis: unconfirmed
    symbol: sigma_p
    formula: sigma_c1 * (1 - (p_max * R / (s * f_y))**2) * (1 - 1 / (1.12 + r**1.15)) * (r + f_y / f_0) / (r + 1)
    unit: MPa
    where: {f_0: 250 MPa}
    note: It is below zero where the hoop stress alone yields the plate.
    examples:
      - {sigma_c1: 155.4, p_max: 180.07, R: 13.9, s: 18, f_y: 235, r: 1.9306, expect: 68.49}

  ec8.elephants_foot:
    title: Elephant's-foot buckling of the bottom course
    clause: A.10
    basis: unconfirmed
    require: sigma_m <= sigma_p
    unit: MPa
    shown_at: course 1
    examples:
      - {sigma_m: 68, sigma_p: 68, expect: pass}
      - {sigma_m: 69, sigma_p: 68, expect: fail}
      - {sigma_m: 1, sigma_p: -5, expect: fail}

  ec8.anchor_load:
    title: Pull on the anchors along the circumference
    clause: statics
    basis: derived
    symbol: n_a
    applies: {when: anchored, else: The tank has no anchors.}
    formula: max(M / (pi * R**2) + p_g * R / 2 - (W_wc + W_rc) / (2 * pi * R), 0)
    unit: kN/m
    note: The wall and the roof hold it down with their corroded weight.
    where: {W_wc: "tank.shell_corroded_weight [kN]", W_rc: "tank.roof_corroded_weight [kN]"}
    examples:
      - {anchored: true, M: 90736, R: 13.9, W_wc: 1257.1, W_rc: 343.2, p_g: 0, expect: 131.16}
      - {anchored: true, M: 90736, R: 13.9, W_wc: 1257.1, W_rc: 343.2, p_g: 10, expect: 200.66}
      - {anchored: true, M: 1000, R: 13.9, W_wc: 1257.1, W_rc: 343.2, p_g: 0, expect: 0}
      - {anchored: false, expect: not-applicable}

  ec8.anchor_stress:
    title: Stress in the anchors in an earthquake
    clause: statics
    basis: derived
    applies: {when: anchored, else: The tank has no anchors.}
    valid: {when: N >= 3, else: Fewer than three anchors cannot hold a tank down from every side.}
    require: n_a * 2 * pi * R / (N * A_r) <= F_a
    unit: MPa
    where: {N: anchors.count, A_r: "anchors.root_area [mm**2]", F_a: "anchors.yield_strength [MPa]"}
    examples:
      - {anchored: true, n_a: 100, R: 10, N: 20, A_r: 1000, F_a: 315, expect: pass}
      - {anchored: true, n_a: 100, R: 10, N: 20, A_r: 1000, F_a: 314, expect: fail}
      - {anchored: true, n_a: 1, R: 10, N: 2, A_r: 1000, F_a: 314, expect: out-of-range}
      - {anchored: false, expect: not-applicable}
