title: "Earthquake: ground motion"
only_if: api650.seismic.scope

where:
  D: diameter [ft]
  H: contents.level [ft]
  S_p: api650.sp
  site: api650.site_class
  T_L: api650.long_period [s]
  anchored: tank.anchored
  fa: api650.fa
  fv: api650.fv
  av: api650.av
  q: api650.scale
  fa_of: api650.short_period_coefficients.F_a
  fv_of: api650.one_second_coefficients.F_v

warnings:
  - when: >-
      (given(fa) and given(site) and site != "F" and fa < 0.99 * fa_of(site, S_s))
      or (given(fv) and given(site) and site != "F" and fv < 0.99 * fv_of(site, S_1))
    text: >-
      A typed site coefficient (api650.fa or api650.fv) is below the table's for this site class. That needs a site
      study.
  - when: (given(q) and q < 0.66) or (given(av) and av < 0.14 * S_DS)
    text: >-
      A typed scaling factor or vertical acceleration (api650.scale or api650.av) lowers the earthquake below Annex E's
      own. Check that the purchaser specifies it.

tables:
  api650.short_period_coefficients:
    title: Site coefficient Fa
    clause: E.4.4
    basis: secondary
    along: [0.25, 0.5, 0.75, 1.0, 1.25]
    ends: hold
    columns: {F_a: number}
    rows:
      A: {F_a: [0.8, 0.8, 0.8, 0.8, 0.8]}
      B: {F_a: [1.0, 1.0, 1.0, 1.0, 1.0]}
      C: {F_a: [1.2, 1.2, 1.1, 1.0, 1.0]}
      D: {F_a: [1.6, 1.4, 1.2, 1.1, 1.0]}
      E: {F_a: [2.5, 1.7, 1.2, 0.9, 0.9]}

  api650.one_second_coefficients:
    title: Site coefficient Fv
    clause: E.4.4
    basis: secondary
    along: [0.1, 0.2, 0.3, 0.4, 0.5]
    ends: hold
    columns: {F_v: number}
    rows:
      A: {F_v: [0.8, 0.8, 0.8, 0.8, 0.8]}
      B: {F_v: [1.0, 1.0, 1.0, 1.0, 1.0]}
      C: {F_v: [1.7, 1.6, 1.5, 1.4, 1.3]}
      D: {F_v: [2.4, 2.0, 1.8, 1.6, 1.5]}
      E: {F_v: [3.5, 3.2, 2.8, 2.4, 2.4]}

  api650.use_groups:
    title: Importance factors
    clause: E.5.1.2
    basis: secondary
    columns: {I: number}
    rows:
      I: {I: 1.0}
      II: {I: 1.25}
      III: {I: 1.5}

rules:
  api650.seismic.scope:
    title: Annex E covers this tank
    clause: Annex E
    basis: secondary
    applies:
      - when: given(S_mapped) or given(S_1_mapped) or given(S_p) or not given(specified) or specified
        else: The purchaser does not specify seismic design, so Annex E is not applied.
    valid: {when: bottom == "flat", else: API 650 covers tanks whose bottom rests on a foundation.}
    formula: true
    where: {S_mapped: api650.ss, S_1_mapped: api650.s1, specified: seismic.specified, bottom: tank.bottom_shape}
    formerly: {api650: S_mapped}
    examples:
      - {bottom: flat, expect: true}
      - {specified: false, bottom: flat, expect: not-applicable}
      - {specified: false, S_p: 0.3, bottom: flat, expect: true}
      - {bottom: cone, expect: out-of-range}

  api650.seismic.short_period_motion:
    title: Short-period acceleration
    clause: E.4.3
    basis: secondary
    symbol: S_s
    valid:
      when: not (given(S_p) and given(S_mapped))
      else: >-
        Give the mapped accelerations (api650.ss and api650.s1) or the peak ground acceleration (api650.sp), but not
        both.
    cases:
      - {when: given(S_p), formula: ratio * S_p}
      - {formula: S_mapped}
    where: {S_mapped: api650.ss, ratio: 2.5}
    examples:
      - {S_p: 0.45, expect: 1.125}
      - {S_mapped: 0.8, expect: 0.8}
      - {S_p: 0.45, S_mapped: 0.8, expect: out-of-range}

  api650.seismic.one_second_motion:
    like: api650.seismic.short_period_motion
    title: One-second acceleration
    symbol: S_1
    where: {S_mapped: api650.s1, ratio: 1.25}
    examples:
      - {S_p: 0.45, expect: 0.5625}
      - {S_mapped: 0.3, expect: 0.3}

  api650.seismic.scale:
    title: Scaling factor
    clause: E.4.6.1
    basis: secondary
    symbol: Q
    ordered: true
    cases:
      - {when: given(Q_given), formula: Q_given}
      - {when: given(S_p), formula: 1, assumption: "With a peak ground acceleration, the scaling factor Q is 1."}
      - {formula: 2 / 3, assumption: "With mapped accelerations, the scaling factor Q is 2/3."}
    where: {Q_given: api650.scale}
    examples:
      - {Q_given: 0.8, expect: 0.8}
      - {S_p: 0.4, expect: 1}
      - {expect: 0.66667}

  api650.seismic.short_period_coefficient:
    title: Site coefficient for short periods
    clause: E.4.4
    basis: secondary
    symbol: F_a
    valid:
      when: given(F_given) or site != "F"
      else: Site class F needs a site study. Give the site coefficients from it (api650.fa and api650.fv).
    cases:
      - {when: given(F_given), formula: F_given}
      - {formula: "F_of(site, S)"}
    where: {F_given: api650.fa, F_of: api650.short_period_coefficients.F_a, S: api650.seismic.short_period_motion}
    examples:
      - {F_given: 1.05, expect: 1.05}
      - {site: D, S: 1.125, expect: 1.05}
      - {site: E, S: 0.1, expect: 2.5}
      - {site: C, S: 2, expect: 1.0}
      - {site: F, S: 1, expect: out-of-range}

  api650.seismic.one_second_coefficient:
    like: api650.seismic.short_period_coefficient
    title: Site coefficient for one second
    symbol: F_v
    where: {F_given: api650.fv, F_of: api650.one_second_coefficients.F_v, S: api650.seismic.one_second_motion}
    examples:
      - {F_given: 1.5, expect: 1.5}
      - {site: D, S: 0.25, expect: 1.9}
      - {site: E, S: 0.6, expect: 2.4}

  api650.seismic.design_short_period:
    title: Design acceleration at short periods
    clause: E.4.6.1
    basis: secondary
    symbol: S_DS
    formula: Q * F_a * S_s
    examples:
      - {Q: 1, F_a: 1.05, S_s: 1.125, expect: 1.18125}

  api650.seismic.design_one_second:
    title: Design acceleration at one second
    clause: E.4.6.1
    basis: secondary
    symbol: S_D1
    formula: Q * F_v * S_1
    examples:
      - {Q: 1, F_v: 1.5, S_1: 0.5625, expect: 0.84375}

  api650.seismic.importance:
    title: Importance factor
    clause: E.5.1.2
    basis: secondary
    symbol: I
    valid:
      when: not given(I_given) or (I_given >= 1 and (not given(group) or I_given >= I_of(group)))
      else: The typed importance factor is below the use group's. Leave it out, or override this value with a reason.
    cases:
      - {when: given(I_given), formula: I_given}
      - {formula: I_of(group)}
    where: {I_given: api650.importance, I_of: api650.use_groups.I, group: api650.use_group}
    examples:
      - {I_given: 1.1, expect: 1.1}
      - {I_given: 1.1, group: III, expect: out-of-range}
      - {group: II, expect: 1.25}
      - {group: III, expect: 1.5}

  api650.seismic.sloshing_period:
    title: Period of the first sloshing mode
    clause: E.4.5.2
    basis: secondary
    symbol: T_c
    valid: {when: H > 0, else: Annex E needs liquid in the tank.}
    formula: 0.578 * sqrt(D) / sqrt(tanh(3.68 * H / D))
    unit: s
    empirical: true
    examples:
      - {D: 45.725 m, H: 18.7 m, expect: 7.4374}

  api650.seismic.impulsive_reduction:
    title: Force reduction factor for the impulsive mode
    clause: E.4.6.1
    basis: secondary
    symbol: R_wi
    cases:
      - {when: anchored, formula: 4}
      - {when: not anchored, formula: 3.5}
    examples:
      - {anchored: true, expect: 4}
      - {anchored: false, expect: 3.5}

  api650.seismic.impulsive_acceleration:
    title: Impulsive acceleration
    clause: E.4.6.1
    basis: secondary
    symbol: A_i
    cases:
      - {when: S_1 < 0.6, formula: "max(S_DS * I / R_wi, 0.007)"}
      - {when: S_1 >= 0.6, formula: "max(S_DS * I / R_wi, 0.007, 0.5 * S_1 * I / R_wi)", basis: unconfirmed}
    jumps: {why: A further floor applies from S1 = 0.6 up.}
    examples:
      - {S_1: 0.5625, S_DS: 1.18125, I: 1, R_wi: 4, expect: 0.29531}
      - {S_1: 0.01, S_DS: 0.01, I: 1, R_wi: 4, expect: 0.007}
      - {S_1: 0.6, S_DS: 0.2, I: 1, R_wi: 4, expect: 0.075}

  api650.seismic.convective_acceleration:
    title: Convective acceleration
    clause: E.4.6.1
    basis: secondary
    symbol: A_c
    empirical: true
    valid: {when: T_L >= 4, else: "The long-period transition (api650.long_period) is below 4 s, the least that is mapped. It would lower the sloshing wave."}
    cases:
      - {when: T_c <= T_L, formula: "min(1.5 * S_D1 * (I / R_wc) / T_c, A_i)"}
      - {when: T_c > T_L, formula: "min(1.5 * S_D1 * T_L * (I / R_wc) / T_c**2, A_i)"}
    where: {R_wc: 2}
    examples:
      - {T_c: 3, T_L: 4, S_D1: 0.4, I: 1, A_i: 0.3, expect: 0.1}
      - {T_c: 6, T_L: 4, S_D1: 0.6, I: 1, A_i: 0.3, expect: 0.05}
      - {T_c: 6, T_L: 1, S_D1: 0.6, I: 1, A_i: 0.3, expect: out-of-range}
      - {T_c: 2, T_L: 4, S_D1: 0.8, I: 1, A_i: 0.2, expect: 0.2}

  api650.seismic.vertical_acceleration:
    title: Vertical acceleration
    clause: E.6.1.3
    basis: secondary
    symbol: A_v
    cases:
      - {when: given(A_given), formula: A_given}
      - {formula: c_v * S_DS}
    where: {A_given: api650.av, c_v: 0.14}
    examples:
      - {A_given: 0.1, expect: 0.1}
      - {S_DS: 1.18125, expect: 0.16538}
