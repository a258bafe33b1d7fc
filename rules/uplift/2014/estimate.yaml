# The project's own derivation. A rigid shell tips about its toe on a rigid foundation, held down by strips of bottom
# plate under the liquid. The balance is worked at the limiting uplift, and the site's uplift is a search through it.
title: A screening estimate of the uplift (not the standard's figure)
only_if: uplift.estimated
subject: earthquake

where:
  R: ec8.radius [m]
  H: contents.level [m]
  a_g: ec8.ground_acceleration [m/s**2]
  theta_lim: ec8.permitted_rotation [rad]
  T_i: ec8.impulsive_period [s]
  S_i: ec8.impulsive_moment [tonne*m]
  E: 200 GPa
  typed: ec8.uplift_given
  theta: ec8.rotation [rad]

headlines:
  uplift.limiting_acceleration:
    {title: Estimated ground acceleration at the joint's limit, rule: uplift.limiting_acceleration}

warnings:
  - when: applies(estimated) and estimated
    text: >-
      The estimate of the uplift is checked against no measurement, and may be out by a factor of two or more. It is
      not the standard's figure, and nor is a rotation, limiting acceleration or fatigue damage that is found from it.
  - when: applies(estimated) and typed and theta <= theta_lim and a_g > a_lim
    text: The uplift that is given governs, but the estimate puts the joint beyond the code's limit. Check its source.

charts:
  uplift.estimate:
    title: Estimated rotation of the joint, which may be out by a factor of two or more
    x: ec8.ground_acceleration
    between: [0.05, 15]
    curves: {Estimate: uplift.estimated_rotation, Code's limit: ec8.permitted_rotation}
    point: [ec8.ground_acceleration, uplift.estimated_rotation]
    x_label: Ground acceleration, m/s²
    y_label: Rotation, rad

rules:
  uplift.estimated:
    title: The uplift is estimated
    clause: estimate
    basis: derived
    symbol: estimated
    only_if: ec8.site_given
    applies: {when: not anchored, else: "The tank is anchored, so its shell does not lift."}
    valid: {when: not given(p_g) or p_g <= 0, else: "The estimate leaves out gas pressure, which lifts the shell."}
    cases:
      - {when: given(p_g), formula: true}
      - {formula: true, assumption: "No gas pressure is given, so the estimate of the uplift takes none."}
    where: {anchored: tank.anchored, p_g: "pressure.internal [kPa]"}
    examples:
      - {anchored: false, p_g: 0, expect: true}
      - {anchored: false, expect: true}
      - {anchored: false, p_g: 0.1, expect: out-of-range}
      - {anchored: true, expect: not-applicable}

  uplift.strip.thickness:
    title: Net thickness of the plate that lifts
    clause: estimate
    basis: derived
    symbol: t
    unit: mm
    cases:
      - {when: not given(t_a), formula: t_f - c}
      - {when: given(t_a) and given(b_a) and b_a >= 600, formula: t_a - c}
      - formula: min(t_f, t_a) - c
        assumption: The annular plate is not known to be 600 mm wide, so the estimate of the uplift gives it no credit.
    jumps: {why: An annular plate counts whole or not at all.}
    where:
      t_f: bottom.thickness [mm]
      t_a: bottom.annular_thickness [mm]
      b_a: bottom.annular_width [mm]
      c: tank.annular_loss [mm]
    examples:
      - {t_f: 8, c: 1, expect: 7}
      - {t_f: 8, t_a: 12, b_a: 600, c: 1, expect: 11}
      - {t_f: 8, t_a: 12, b_a: 599, c: 1, expect: 7}
      - {t_f: 8, t_a: 6, c: 0, expect: 6}

  uplift.strip.pressure:
    title: Liquid's pressure on the strip
    clause: estimate
    basis: derived
    symbol: p
    formula: rho * g * H
    unit: kPa
    where: {rho: "ec8.density [kg/m**3]", g: 9.80665 m/s**2}
    examples:
      - {rho: 1000, H: 14, expect: 137.29}

  uplift.strip.stiffness:
    title: Bending stiffness of the strip, for each metre of its width
    clause: estimate
    basis: derived
    symbol: EI
    formula: E * t**3 / (12 * (1 - nu**2))
    unit: kN*m
    where: {nu: 0.3}
    examples:
      - {t: 8, expect: 9.3773}

  uplift.strip.plastic_moment:
    title: Plastic moment of the strip, for each metre of its width
    clause: estimate
    basis: derived
    symbol: M_p
    formula: f_y * t**2 / 4
    unit: kN
    where: {f_y: "tank.bottom_yield_strength [MPa]"}
    examples:
      - {f_y: 235, t: 8, expect: 3.76}

  uplift.reach.height:
    title: Greatest uplift that the estimate covers
    clause: estimate
    basis: derived
    symbol: w_0
    formula: 300
    unit: mm
    examples:
      - {expect: 300}

  uplift.reach.length:
    title: Length that lifts at the greatest uplift
    clause: estimate
    basis: derived
    symbol: L_0
    formula: min((72 * EI * w / p)**0.25, sqrt(2 * M_p / p + sqrt(4 * (M_p / p)**2 + 24 * EI * w / p)))
    unit: mm
    note: The first term holds before the joint yields, and the second after.
    where: {w: "uplift.reach.height [mm]"}
    examples:
      - {EI: 9.3773, M_p: 3.76, p: 137.29, w: 300, expect: 870.7}
      - {EI: 9.3773, M_p: 3.76, p: 137.29, w: 1, expect: 264.8}

  uplift.reach.rotation:
    title: Rotation at the greatest uplift
    clause: estimate
    basis: derived
    symbol: theta_0
    formula: 2 * w_0 / L_0 - w_0 / (2 * R)
    unit: rad
    examples:
      - {w_0: 300, L_0: 870.7, R: 13.9, expect: 0.6783}

  uplift.limit.height:
    title: Estimated uplift at the code's limit on rotation
    clause: estimate
    basis: derived
    symbol: w_l
    solve: {find: greatest, vary: w_0, between: [0.1, 300], until: theta_0 <= theta_lim}
    unit: mm
    note: The search stops at 300 mm, beyond which the limit is taken as exceeded.
    examples:
      - tank: &tank
          diameter: 27.8 m
          contents: {specific_gravity: 1, level: 14 m}
          shell:
            courses:
              - {height: 2.75 m, thickness: 18 mm}
              - {height: 2.75 m, thickness: 15 mm}
              - {height: 2.75 m, thickness: 12 mm}
              - {height: 2.75 m, thickness: 9 mm}
              - {height: 5.5 m, thickness: 7 mm}
          roof: {type: supported, weight: 35 t}
          bottom: {thickness: 8 mm, material: {yield_strength: 235 MPa}}
          ec8: {ag: 1 m/s2, ground: B, spectrum_type: 1}
        expect: 62.24

  uplift.limit.mean_height:
    title: Uplift that stands for the whole ring
    clause: estimate
    basis: derived
    symbol: w_m
    formula: 0.7 * w_l
    unit: mm
    note: The factor stands for the integral round the ring.
    examples:
      - {w_l: 60, expect: 42}

  uplift.limit.length:
    like: uplift.reach.length
    title: Length that lifts at the ring's uplift
    symbol: L_m
    where: {w: "uplift.limit.mean_height [mm]"}

  uplift.limit.pull:
    title: Shell's pull on the strip
    clause: estimate
    basis: derived
    symbol: N
    formula: 0.389 * sqrt(R * s) * (p + E * s / R**2 * 2 * w_m**2 / (3 * L_m))
    unit: kN/m
    where: {s: "ec8.foot_thickness [mm]"}
    examples:
      - {R: 13.9, s: 18, p: 137.29, w_m: 43.568, L_m: 572.34, expect: 34.73}

  uplift.limit.holddown:
    title: Hold-down from the strips
    clause: estimate
    basis: derived
    symbol: V
    valid: {when: L_m <= R, else: So much of the bottom would lift that it cannot be taken as strips.}
    formula: p * L_m / 2 + (min(M_p, p * L_m**2 / 6) + N * w_m) / L_m
    unit: kN/m
    examples:
      - {R: 13.9, p: 137.29, L_m: 572.34, M_p: 3.76, N: 34.73, w_m: 43.568, expect: 48.502}
      - {R: 13.9, p: 120, L_m: 200, M_p: 3.76, N: 0, w_m: 1, expect: 16}
      - {R: 1, p: 120, L_m: 1001, M_p: 3.76, N: 0, w_m: 1, expect: out-of-range}

  uplift.limit.resistance:
    title: Moment that resists the uplift
    clause: estimate
    basis: derived
    symbol: M_R
    formula: W * R + 2 * pi * R**2 * V
    unit: kN*m
    where: {W: "ec8.dead_weight [kN]"}
    examples:
      - {W: 1600.3, R: 13.9, V: 48.502, expect: 81125}

  uplift.limit.period:
    title: Period of the rocking tank
    clause: estimate
    basis: derived
    symbol: T_r
    formula: sqrt(T_i**2 + 4 * pi**2 * S_i**2 / m_t * w_l / (2 * R * M_R))
    unit: s
    where: {m_t: "ec8.impulsive_mass [tonne]"}
    examples:
      - {T_i: 0.19576, S_i: 28857, m_t: 4836.9, w_l: 62.24, R: 13.9, M_R: 81125, expect: 0.4753}

  uplift.limit.damping:
    title: Damping of the rocking tank, in percent
    clause: estimate
    basis: derived
    formula: 7 - 5 * (T_i / T_r)**2
    note: It is fitted to time histories of a numerical model.
    examples:
      - {T_i: 0.2, T_r: 0.4, expect: 5.75}

  uplift.limit.damping_correction:
    like: ec8.impulsive_damping
    title: Damping correction for the rocking tank
    only_if: uplift.estimated
    where: {xi: uplift.limit.damping}
    examples:
      - {xi: 6.152, expect: 0.9469}

  uplift.limit.spectral_period:
    title: Period at which the spectrum is read
    clause: estimate
    basis: derived
    formula: max(T_r, T_B)
    unit: s
    note: Rocking lengthens the period, so the spectrum's rising branch earns no credit.
    where: {T_B: "ec8.plateau_start [s]"}
    examples:
      - {T_r: 0.1, T_B: 0.15, expect: 0.15}
      - {T_r: 0.4, T_B: 0.15, expect: 0.4}

  uplift.limit.acceleration:
    like: ec8.impulsive_acceleration
    title: Spectral acceleration of the rocking tank
    symbol: A_r
    unit: m/s**2
    only_if: uplift.estimated
    note: The behaviour factor never enters the estimate.
    where: {T: "uplift.limit.spectral_period [s]", eta: uplift.limit.damping_correction, q: 1}
    examples:
      - {T: 0.4753, a_g: 1, S: 1.2, T_B: 0.15, T_C: 0.5, T_D: 2, eta: 0.9469, expect: 2.841}
      - {T: 0.1, a_g: 2, S: 1, T_B: 0.2, T_C: 0.5, T_D: 2, eta: 1.2, expect: 4}

  uplift.limit.demand:
    title: Overturning moment on the rocking tank
    clause: estimate
    basis: derived
    symbol: M_D
    formula: sqrt((S_i * A_r)**2 + (S_c * A_c)**2)
    unit: kN*m
    where: {S_c: "ec8.convective_moment [tonne*m]", A_c: "ec8.convective_acceleration [m/s**2]"}
    examples:
      - {S_i: 1000, A_r: 4, S_c: 6000, A_c: 0.5, expect: 5000}

  uplift.limiting_acceleration:
    title: Estimated ground acceleration at which the joint reaches the code's limit
    clause: estimate
    basis: derived
    symbol: a_lim
    formula: a_g * M_R / M_D
    unit: m/s**2
    note: &limits This is an estimate, checked against no measurement, that may be out by a factor of two or more.
    examples:
      - {a_g: 2, M_R: 90, M_D: 120, expect: 1.5}
      - {tank: *tank, expect: 0.9883}

  uplift.balance_height:
    title: Least uplift at which the estimated moments balance
    clause: estimate
    basis: derived
    symbol: w_b
    solve: {find: least, vary: w_l, between: [0.1, 300], until: M_R >= M_D or (M_R < M_D and w_l >= 300)}
    unit: mm
    note: The search stops at 300 mm.
    examples:
      - {tank: *tank, expect: 66.55}

  uplift.balance_length:
    like: uplift.reach.length
    title: Estimated length that lifts
    symbol: L_b
    where: {w: "uplift.balance_height [mm]"}

  uplift.balance_rotation:
    title: Rotation at which the estimated moments balance
    clause: estimate
    basis: derived
    symbol: theta_b
    valid:
      when: w_b < 300 and 2 * w_b / L_b - w_b / (2 * R) <= 0.5
      else: The estimate is beyond 300 mm or 0.5 rad, where it says only that the code's limit is exceeded.
    formula: 2 * w_b / L_b - w_b / (2 * R)
    unit: rad
    examples:
      - {w_b: 66.55, L_b: 624.2, R: 13.9, expect: 0.2108}
      - {w_b: 250, L_b: 870, R: 13.9, expect: out-of-range}
      - {w_b: 300, L_b: 2000, R: 13.9, expect: out-of-range}

  uplift.estimated_height:
    title: Estimated uplift of the shell
    clause: estimate
    basis: derived
    unit: mm
    valid: {when: theta_b <= 0.5, else: The estimate is beyond 0.5 rad.}
    cases:
      - {when: w_b > 0.1, formula: w_b}
      - {when: w_b <= 0.1, formula: 0, note: The shell is estimated not to lift.}
    jumps: {why: The search starts at 0.1 mm.}
    note: *limits
    examples:
      - {w_b: 66, theta_b: 0.2, expect: 66}
      - {w_b: 0.1, theta_b: 0.001, expect: 0}

  uplift.estimated_rotation:
    title: Estimated rotation of the joint
    clause: estimate
    basis: derived
    unit: rad
    cases:
      - {when: w_b > 0.1, formula: theta_b}
      - {when: w_b <= 0.1, formula: 0, note: The shell is estimated not to lift.}
    jumps: {why: The search starts at 0.1 mm.}
    note: *limits
    examples:
      - {tank: *tank, expect: 0.2109}
      - {w_b: 0.1, theta_b: 0.001, expect: 0}

  uplift.estimate:
    title: Estimated rotation within the code's limit
    clause: estimate
    basis: derived
    applies: {when: not typed, else: "The uplift is given, and takes the estimate's place."}
    require: a_g <= a_lim
    unit: m/s**2
    advisory: true
    note: *limits
    advice: Read the uplift from the standard's charts, or analyse it.
    examples:
      - {typed: false, a_g: 1, a_lim: 1, expect: pass}
      - {typed: false, a_g: 1, a_lim: 0.99, expect: fail}
      - {typed: true, expect: not-applicable}

  uplift.estimated_cycles:
    title: Cycles taken at the estimated rotation
    clause: estimate
    basis: derived
    cases:
      - {when: given(n), formula: n}
      - formula: 5
        assumption: >-
          The joint is taken to see 5 cycles at the estimated rotation. The 2014 study's figure for Switzerland is 4,
          and a great subduction earthquake has more. Give the number of cycles (uplift.cycles) to change it.
    where: {n: uplift.cycles}
    examples:
      - {n: 12, expect: 12}
      - {expect: 5}
