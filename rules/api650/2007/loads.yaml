title: "Earthquake: loads and sloshing"
subject: earthquake
only_if: api650.seismic.scope

where:
  D: diameter [ft]
  H: contents.level [ft]
  W_T: tank.liquid_weight [lbf]
  W_s: shell.weight [lbf]
  W_r: roof.weight [lbf]
  W_f: bottom.weight [lbf]
  A_i: api650.seismic.impulsive_acceleration
  A_c: api650.seismic.convective_acceleration
  A_v: api650.seismic.vertical_acceleration
  S_D1: api650.seismic.design_one_second
  S_DS: api650.seismic.design_short_period
  I: api650.seismic.importance
  T_c: api650.seismic.sloshing_period [s]
  T_L: api650.long_period [s]
  group: api650.use_group

rules:
  api650.seismic.aspect_ratio:
    title: Ratio of diameter to liquid height
    clause: E.6.1
    basis: secondary
    symbol: r
    valid: {when: H > 0, else: Annex E needs liquid in the tank.}
    formula: D / H
    examples:
      - {D: 100, H: 40, expect: 2.5}

  api650.seismic.impulsive_weight:
    title: Weight of the contents that moves with the shell
    clause: E.6.1
    basis: secondary
    symbol: W_1
    unit: lbf
    cases:
      - {when: r >= 1.333, formula: tanh(0.866 * r) / (0.866 * r) * W_T}
      - {when: r < 1.333, formula: (1 - 0.218 * r) * W_T}
    jumps: {up_to: 0.001, why: The closed forms have rounded constants.}
    examples:
      - {r: 2, W_T: 1000, expect: 542.30}
      - {r: 0.5, W_T: 1000, expect: 891}

  api650.seismic.convective_weight:
    title: Weight of the contents that sloshes
    clause: E.6.1
    basis: secondary
    symbol: W_2
    formula: 0.230 * r * tanh(3.67 / r) * W_T
    unit: lbf
    examples:
      - {r: 2, W_T: 1000, expect: 437.14}

  api650.seismic.impulsive_height:
    title: Height of the impulsive force
    clause: E.6.1
    basis: secondary
    symbol: X_1
    unit: ft
    cases:
      - {when: r >= 1.333, formula: 0.375 * H}
      - {when: r < 1.333, formula: (0.5 - 0.094 * r) * H}
    jumps: {up_to: 0.001, why: The closed forms have rounded constants.}
    examples:
      - {r: 2, H: 40, expect: 15}
      - {r: 1, H: 40, expect: 16.24}

  api650.seismic.convective_height:
    title: Height of the convective force
    clause: E.6.1
    basis: secondary
    symbol: X_2
    formula: (1 - (cosh(3.67 / r) - 1) / (3.67 / r * sinh(3.67 / r))) * H
    unit: ft
    examples:
      - {r: 2, H: 40, expect: 24.202}

  api650.seismic.snow_weight:
    title: Weight of snow that moves with the roof
    clause: E.6.1
    basis: unconfirmed
    symbol: W_sn
    applies: {when: applies(S_b), else: No snow load is given on a fixed roof.}
    formula: 0.1 * S_b * A
    unit: lbf
    note: The snow adds to the shear and the moment. It does not help to hold the tank down.
    where: {S_b: "tank.balanced_snow [lbf/ft**2]", A: "tank.plan_area [ft**2]"}
    examples:
      - {S_b: 42, A: 1000, expect: 4200}

  api650.seismic.base_shear:
    title: Shear at the base
    clause: E.6.1
    basis: secondary
    symbol: V
    unit: lbf
    cases:
      - {when: applies(W_sn), formula: sqrt((A_i * (W_s + W_r + W_sn + W_f + W_1))**2 + (A_c * W_2)**2)}
      - {formula: sqrt((A_i * (W_s + W_r + W_f + W_1))**2 + (A_c * W_2)**2)}
    examples:
      - {A_i: 0.4, W_s: 100, W_r: 20, W_sn: 30, W_f: 50, W_1: 800, A_c: 0.3, W_2: 1000, expect: 500}
      - {A_i: 0.4, W_s: 100, W_r: 50, W_f: 50, W_1: 800, A_c: 0.3, W_2: 1000, expect: 500}

  api650.seismic.overturning_moment:
    title: Overturning moment at the ringwall
    clause: E.6.1.5
    basis: secondary
    symbol: M_rw
    unit: lbf*ft
    cases:
      - when: applies(W_sn)
        formula: sqrt((A_i * (W_1 * X_1 + W_s * X_s + (W_r + W_sn) * X_r))**2 + (A_c * W_2 * X_2)**2)
      - formula: sqrt((A_i * (W_1 * X_1 + W_s * X_s + W_r * X_r))**2 + (A_c * W_2 * X_2)**2)
    where: {X_s: "shell.centroid [ft]", X_r: "roof.centroid [ft]"}
    examples:
      - {A_i: 0.4, W_1: 60, X_1: 10, W_s: 10, X_s: 20, W_r: 2, W_sn: 3, X_r: 40, A_c: 0.3, W_2: 50, X_2: 20, expect: 500}
      - {A_i: 0.4, W_1: 60, X_1: 10, W_s: 10, X_s: 20, W_r: 5, X_r: 40, A_c: 0.3, W_2: 50, X_2: 20, expect: 500}

  api650.seismic.sliding:
    title: Sliding on the foundation
    clause: E.7.6
    basis: secondary
    require: V <= 0.4 * (W_s + W_r + W_f + W_T) * (1 - 0.4 * A_v)
    unit: lbf
    examples:
      - {V: 320, W_s: 50, W_r: 25, W_f: 25, W_T: 900, A_v: 0.5, expect: pass}
      - {V: 321, W_s: 50, W_r: 25, W_f: 25, W_T: 900, A_v: 0.5, expect: fail}

  api650.seismic.wave_acceleration:
    title: Acceleration for the sloshing wave
    clause: E.7.2
    basis: secondary
    symbol: A_f
    empirical: true
    cases:
      - {when: group != "III" and T_c <= 4, formula: 1.5 * S_D1 * I / T_c}
      - {when: group != "III" and T_c > 4, formula: 6 * S_D1 * I / T_c**2}
      - {when: group == "III" and T_c <= T_L, formula: 1.5 * S_D1 / T_c}
      - {when: group == "III" and T_c > T_L, formula: 1.5 * S_D1 * T_L / T_c**2}
    examples:
      - {group: II, T_c: 3, S_D1: 0.4, I: 1.25, expect: 0.25}
      - {group: I, T_c: 6, S_D1: 0.6, I: 1, expect: 0.1}
      - {group: III, T_c: 6, T_L: 8, S_D1: 0.6, expect: 0.15}
      - {group: III, T_c: 10, T_L: 8, S_D1: 0.5, expect: 0.06}

  api650.seismic.wave_height:
    title: Height of the sloshing wave
    clause: E.7.2
    basis: unconfirmed
    symbol: delta_s
    formula: c_w * D * A_f
    unit: ft
    where: {c_w: 0.5}
    examples:
      - {D: 100, A_f: 0.1, expect: 5}

  api650.seismic.freeboard:
    title: Freeboard above the liquid
    clause: Table E.7
    basis: secondary
    unit: ft
    cases:
      - {when: group == "I", require: 0.7 * delta_s <= H_t - H}
      - {when: group == "II", require: 0.7 * delta_s <= H_t - H}
      - {when: group == "III", require: delta_s <= H_t - H}
    advisory: (group == "I" or (group == "II" and S_DS < 0.33)) and not (given(asked) and asked)
    where: {H_t: "tank.shell_height [ft]", asked: seismic.freeboard_required}
    examples:
      - {group: I, delta_s: 5, H_t: 48, H: 44.5, expect: pass}
      - {group: II, delta_s: 5.1, H_t: 48, H: 44.5, expect: fail}
      - {group: III, delta_s: 3.6, H_t: 48, H: 44.5, expect: fail}

  api650.seismic.piping:
    title: Piping that an earthquake may move
    clause: E.7.3
    basis: unconfirmed
    for_each: piping
    out_of_range: Annex E's rules for the flexibility of piping are not written here. Check it separately.
    examples:
      - {expect: out-of-range}

  api650.seismic.site_spectrum:
    title: A site spectrum that Annex E is not checked against
    clause: E.4.2
    basis: unconfirmed
    applies: {when: given(spectrum) and not under_api620, else: No site spectrum goes unread.}
    out_of_range: >-
      The site spectrum (seismic.spectrum) is for API 620, and Annex E's rules for a site spectrum are not written here.
      Give the site's motion under api650 alone, or add api620:2002 to the codes.
    where: {spectrum: seismic.spectrum, under_api620: judged api620}
    examples:
      - {spectrum: true, under_api620: false, expect: out-of-range}
      - {spectrum: true, under_api620: true, expect: not-applicable}
