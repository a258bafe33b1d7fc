title: "EN 1998: the site and its spectrum"
only_if: ec8.site_given

where:
  ground: ec8.ground
  type: ec8.spectrum_type
  S_typed: ec8.soil_factor
  T_C_typed: ec8.tc [s]
  T_D_typed: ec8.td [s]
  S_1: ec8.type_1.soil_factor
  T_C_2: ec8.type_2.tc [s]
  T_D_2: ec8.type_2.td [s]

warnings:
  - when: >-
      (given(S_typed) and S_typed < S_1(ground)) or (given(T_C_typed) and T_C_typed < T_C_2(ground))
      or (given(T_D_typed) and T_D_typed < T_D_2(ground))
    text: >-
      A typed soil factor or corner period (soil_factor, tc or td) is below both recommended spectra for this ground.
      Check it against the national annex.

tables:
  ec8.type_1:
    title: Type 1 spectrum
    clause: EN 1998-1 3.2.2
    basis: secondary
    columns: {soil_factor: number, tb: s, tc: s, td: s}
    rows:
      A: {soil_factor: 1.00, tb: 0.15, tc: 0.4, td: 2.0}
      B: {soil_factor: 1.20, tb: 0.15, tc: 0.5, td: 2.0}
      C: {soil_factor: 1.15, tb: 0.20, tc: 0.6, td: 2.0}
      D: {soil_factor: 1.35, tb: 0.20, tc: 0.8, td: 2.0}
      E: {soil_factor: 1.40, tb: 0.15, tc: 0.5, td: 2.0}

  ec8.type_2:
    title: Type 2 spectrum
    clause: EN 1998-1 3.2.2
    basis: secondary
    columns: {soil_factor: number, tb: s, tc: s, td: s}
    rows:
      A: {soil_factor: 1.00, tb: 0.05, tc: 0.25, td: 1.2}
      B: {soil_factor: 1.35, tb: 0.05, tc: 0.25, td: 1.2}
      C: {soil_factor: 1.50, tb: 0.10, tc: 0.25, td: 1.2}
      D: {soil_factor: 1.80, tb: 0.10, tc: 0.30, td: 1.2}
      E: {soil_factor: 1.60, tb: 0.05, tc: 0.25, td: 1.2}

  ec8.importance:
    title: Importance factors
    clause: importance classes
    basis: unconfirmed
    columns: {factor: number}
    rows: {I: {factor: 0.8}, II: {factor: 1.0}, III: {factor: 1.2}, IV: {factor: 1.6}}

rules:
  ec8.site_given:
    title: The tank has an EN 1998 site
    clause: scope
    basis: derived
    only_if: always
    applies: {when: given(site), else: No ec8 site is given.}
    formula: true
    where: {site: ec8}
    examples:
      - {site: true, expect: true}
      - {expect: not-applicable}

  ec8.ground_acceleration:
    title: Design ground acceleration
    clause: EN 1998-1 3.2.2
    basis: secondary
    symbol: a_g
    unit: m/s**2
    cases:
      - {when: given(a_gR) or given(importance), formula: gamma_of(importance) * a_gR}
      - {formula: a_design}
    where: {a_design: "ec8.ag [m/s**2]", a_gR: "ec8.agr [m/s**2]", importance: ec8.importance_class, gamma_of: ec8.importance.factor}
    examples:
      - {a_design: 1.6, expect: 1.6}
      - {a_gR: 2, importance: I, expect: 1.6}
      - {a_gR: 2, importance: II, expect: 2}
      - {a_gR: 2, importance: III, expect: 2.4}
      - {a_gR: 2, importance: IV, expect: 3.2}
      - {a_gR: 2, expect: missing-input}

  ec8.site_factor:
    title: Soil factor
    clause: EN 1998-1 3.2.2
    basis: secondary
    symbol: S
    cases:
      - {when: given(national), formula: national, note: The tank file gives the national annex's value.}
      - {when: not given(national) and type < 2, formula: type_1(ground)}
      - {formula: type_2(ground)}
    jumps: {why: The two types of spectrum are separate tables.}
    where: {national: ec8.soil_factor, type_1: ec8.type_1.soil_factor, type_2: ec8.type_2.soil_factor}
    examples:
      - {type: 1, ground: C, expect: 1.15}
      - {type: 2, ground: C, expect: 1.5}
      - {national: 1.3, expect: 1.3}

  ec8.plateau_start:
    like: ec8.site_factor
    title: Period at which the plateau starts
    symbol: T_B
    unit: s
    where: {national: "ec8.tb [s]", type_1: "ec8.type_1.tb [s]", type_2: "ec8.type_2.tb [s]"}
    examples:
      - {type: 1, ground: C, expect: 0.2}
      - {type: 2, ground: C, expect: 0.1}
      - {national: 0.12, expect: 0.12}

  ec8.plateau_end:
    like: ec8.site_factor
    title: Period at which the plateau ends
    symbol: T_C
    unit: s
    where: {national: "ec8.tc [s]", type_1: "ec8.type_1.tc [s]", type_2: "ec8.type_2.tc [s]"}
    examples:
      - {type: 1, ground: D, expect: 0.8}
      - {type: 2, ground: D, expect: 0.3}
      - {national: 0.45, expect: 0.45}

  ec8.displacement_start:
    like: ec8.site_factor
    title: Period at which constant displacement starts
    symbol: T_D
    unit: s
    where: {national: "ec8.td [s]", type_1: "ec8.type_1.td [s]", type_2: "ec8.type_2.td [s]"}
    examples:
      - {type: 1, ground: A, expect: 2}
      - {type: 2, ground: A, expect: 1.2}
      - {national: 2.5, expect: 2.5}

  ec8.vertical_acceleration:
    title: Vertical acceleration, on the plateau
    clause: EN 1998-1 3.2.2
    basis: secondary
    symbol: A_v
    unit: m/s**2
    cases:
      - {when: given(national), formula: 3.0 * national * a_g, note: The tank file gives the national annex's ratio.}
      - {when: not given(national) and type < 2, formula: 3.0 * ratio_1 * a_g}
      - {formula: 3.0 * ratio_2 * a_g}
    jumps: {why: Each type of spectrum has its own ratio.}
    where: {national: ec8.vertical_ratio, ratio_1: 0.90, ratio_2: 0.45}
    examples:
      - {type: 1, a_g: 2, expect: 5.4}
      - {type: 2, a_g: 2, expect: 2.7}
      - {national: 0.7, a_g: 2, expect: 4.2}

  ec8.reduction:
    title: Behaviour factor
    clause: behaviour factor
    basis: derived
    symbol: q
    valid:
      when: not given(q_given) or q_given <= 1.5
      else: A behaviour factor above 1.5 needs a reason. Give it as an override of ec8.reduction.
    cases:
      - {when: given(q_given), formula: q_given, basis: unconfirmed}
      - {formula: 1, assumption: "No behaviour factor is given, so the response is taken as elastic."}
    where: {q_given: ec8.behaviour_factor}
    examples:
      - {expect: 1}
      - {q_given: 1.5, expect: 1.5}
      - {q_given: 1.51, expect: out-of-range}

  ec8.impulsive_damping:
    title: Damping correction for the impulsive response
    clause: EN 1998-1 3.2.2
    basis: secondary
    symbol: eta_i
    formula: max(sqrt(10 / (5 + xi)), 0.55)
    note: ξ is the damping, in percent of critical.
    where: {xi: 5}
    examples:
      - {expect: 1}
      - {xi: 30, expect: 0.55}

  ec8.convective_damping:
    like: ec8.impulsive_damping
    title: Damping correction for sloshing
    symbol: eta_c
    where: {xi: 0.5}
    examples:
      - {expect: 1.3484}

  # The spectrum is written here once. Every other spectral acceleration is like this one.
  ec8.impulsive_acceleration:
    title: Impulsive spectral acceleration
    clause: EN 1998-1 3.2.2
    basis: secondary
    symbol: A_i
    unit: m/s**2
    valid: {when: T_B < T_C and T_C < T_D, else: "The spectrum's periods must rise from TB through TC to TD."}
    cases:
      - {when: T < T_B, formula: a_g * S * (1 + T / T_B * (2.5 * eta / q - 1))}
      - {formula: "a_g * S * 2.5 * eta / q * min(1, T_C / T, T_C * T_D / T**2)"}
    where: {T: "ec8.impulsive_period [s]", eta: ec8.impulsive_damping}
    examples:
      - {T: 0.075, a_g: 2, S: 1.2, T_B: 0.15, T_C: 0.5, T_D: 2, eta: 1, q: 1, expect: 4.2}
      - {T: 0.075, a_g: 2, S: 1.2, T_B: 0.15, T_C: 0.5, T_D: 2, eta: 1, q: 1.5, expect: 3.2}
      - {T: 0.3, a_g: 2, S: 1.2, T_B: 0.15, T_C: 0.5, T_D: 2, eta: 1, q: 1.5, expect: 4}
      - {T: 1, a_g: 2, S: 1.2, T_B: 0.15, T_C: 0.5, T_D: 2, eta: 1, q: 1, expect: 3}
      - {T: 1, a_g: 2, S: 1.2, T_B: 0.15, T_C: 0.8, T_D: 0.6, eta: 1, q: 1, expect: out-of-range}

  ec8.convective_acceleration:
    like: ec8.impulsive_acceleration
    title: Convective spectral acceleration
    symbol: A_c
    note: The spectrum's last branch is carried on past 4 s.
    where: {T: "ec8.convective_period [s]", eta: ec8.convective_damping, q: 1}
    examples:
      - {T: 5, a_g: 2, S: 1.2, T_B: 0.15, T_C: 0.5, T_D: 2, eta: 1.3484, expect: 0.32362}
      - {T: 0.1, a_g: 2, S: 1, T_B: 0.2, T_C: 0.5, T_D: 2, eta: 1.2, expect: 4}
