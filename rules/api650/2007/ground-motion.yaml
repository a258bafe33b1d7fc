title: "Earthquake: ground motion"
subject: earthquake
only_if: api650.seismic.scope

where:
  D: diameter [ft]
  H: contents.level [ft]
  S_p: api650.sp
  site: api650.site_class
  T_L: api650.long_period [s]
  anchored: tank.anchored
  sds: api650.sds
  sd1: api650.sd1
  ss: api650.ss
  s1: api650.s1
  fa: api650.fa
  fv: api650.fv
  q: api650.scale

warnings:
  - when: given(sds) and not given(ss) and given(fa)
    text: The site coefficient Fa (api650.fa) is not used. The design acceleration SDS (api650.sds) already includes it.
  - when: given(sd1) and not given(s1) and given(fv)
    text: The site coefficient Fv (api650.fv) is not used. The design acceleration SD1 (api650.sd1) already includes it.
  - when: given(sds) and given(sd1) and not given(ss) and not given(s1) and given(q)
    text: >-
      The scaling factor Q (api650.scale) is not used. The design accelerations (api650.sds and api650.sd1) are used
      as they are given.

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
      - when: >-
          given(S_mapped) or given(S_1_mapped) or given(S_p) or given(sds) or given(sd1)
          or not given(specified) or specified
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
    applies:
      when: given(S_mapped) or given(S_p) or not (given(sds) or given(sd1))
      else: &as_designed The design acceleration is given in place of the mapped one.
    valid:
      - when: not (given(S_p) and given(S_mapped))
        else: >-
          Give the mapped accelerations (api650.ss and api650.s1) or the peak ground acceleration (api650.sp), but not
          both.
      - when: not (given(S_p) and (given(sds) or given(sd1)))
        else: >-
          Give the design accelerations (api650.sds and api650.sd1) or the peak ground acceleration (api650.sp), but
          not both.
    cases:
      - {when: given(S_p), formula: ratio * S_p}
      - {formula: S_mapped}
    where: {S_mapped: api650.ss, ratio: 2.5}
    examples:
      - {S_p: 0.45, expect: 1.125}
      - {S_mapped: 0.8, expect: 0.8}
      - {S_p: 0.45, S_mapped: 0.8, expect: out-of-range}
      - {S_p: 0.45, sds: 0.8, expect: out-of-range}
      - {sds: 0.8, expect: not-applicable}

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
    applies: {when: given(ss) or given(s1) or given(S_p) or not (given(sds) or given(sd1)), else: *as_designed}
    valid:
      when: not given(Q_given) or Q_given >= 0.98 or (not given(S_p) and Q_given >= 0.98 * 2 / 3)
      else: >-
        The scaling factor (api650.scale) is over 2% below the standard's, which is 2/3 for mapped accelerations and 1
        for a peak ground acceleration. Leave it out, or override api650.seismic.scale with a reason.
    ordered: true
    cases:
      - {when: given(Q_given), formula: Q_given}
      - {when: given(S_p), formula: 1, assumption: "With a peak ground acceleration, the scaling factor Q is 1."}
      - {formula: 2 / 3, assumption: "With mapped accelerations, the scaling factor Q is 2/3."}
    where: {Q_given: api650.scale}
    examples:
      - {Q_given: 0.8, expect: 0.8}
      - {Q_given: 0.66, expect: 0.66}
      - {Q_given: 0.65, expect: out-of-range}
      - {Q_given: 0.8, S_p: 0.4, expect: out-of-range}
      - {sds: 0.8, expect: not-applicable}
      - {S_p: 0.4, expect: 1}
      - {expect: 0.66667}

  api650.seismic.short_period_coefficient:
    title: Site coefficient for short periods
    clause: E.4.4
    basis: secondary
    symbol: F_a
    applies: {when: given(S_mapped) or given(S_p) or not (given(sds) or given(sd1)), else: *as_designed}
    valid:
      - when: given(F_given) or site != "F"
        else: Site class F needs a site study. Give the site coefficients from it (api650.fa and api650.fv).
      - when: not given(F_given) or site == "F" or F_given >= 0.98 * F_of(site, S)
        else: >-
          A site coefficient (api650.fa or api650.fv) is over 2% below the table's for the site class, which is D unless
          given (api650.site_class). Leave it out, or override api650.seismic.short_period_coefficient or
          api650.seismic.one_second_coefficient with a reason, such as a site study.
    cases:
      - {when: given(F_given), formula: F_given}
      - {formula: "F_of(site, S)"}
    where:
      F_given: api650.fa
      F_of: api650.short_period_coefficients.F_a
      S: api650.seismic.short_period_motion
      S_mapped: api650.ss
    examples:
      - {F_given: 1.03, site: D, S: 1.125, expect: 1.03}
      - {F_given: 1.02, site: D, S: 1.125, expect: out-of-range}
      - {F_given: 0.7, site: F, expect: 0.7}
      - {sds: 0.8, expect: not-applicable}
      - {site: D, S: 1.125, expect: 1.05}
      - {site: E, S: 0.1, expect: 2.5}
      - {site: C, S: 2, expect: 1.0}
      - {site: F, S: 1, expect: out-of-range}

  api650.seismic.one_second_coefficient:
    like: api650.seismic.short_period_coefficient
    title: Site coefficient for one second
    symbol: F_v
    where:
      F_given: api650.fv
      F_of: api650.one_second_coefficients.F_v
      S: api650.seismic.one_second_motion
      S_mapped: api650.s1
    examples:
      - {F_given: 1.5, site: D, S: 0.5, expect: 1.5}
      - {F_given: 1.5, site: D, S: 0.25, expect: out-of-range}
      - {site: D, S: 0.25, expect: 1.9}
      - {site: E, S: 0.6, expect: 2.4}

  api650.seismic.design_short_period:
    title: Design acceleration at short periods
    clause: E.4.6.1
    basis: secondary
    symbol: S_DS
    valid:
      - when: not (given(sds) and applies(S_s)) or (site == "F" and not given(fa)) or sds >= 0.98 * Q * F_a * S_s
        else: >-
          The design acceleration SDS (api650.sds) is over 2% below the one that Ss (api650.ss) gives. Check the site
          class, which is D unless given (api650.site_class), or give only one of the two accelerations.
      - &unscaled
        when: applies(Q) or not given(q) or q <= 1
        else: >-
          A scaling factor above 1 (api650.scale) does not apply to design accelerations. Leave it out, and give
          api650.sds and api650.sd1 at the values to design for.
    ordered: true
    cases:
      - when: given(sds) and applies(S_s)
        formula: sds
        note: SDS is given (api650.sds), so it is used instead of Q Fa Ss.
      - when: not applies(S_s)
        formula: sds
        note: SDS is used as given (api650.sds). It already allows for the site class, so that is not applied again.
      - {formula: Q * F_a * S_s}
    examples:
      - {Q: 1, F_a: 1.05, S_s: 1.125, expect: 1.18125}
      - {sds: 0.8, expect: 0.8}
      - {sds: 0.8, q: 1.5, expect: out-of-range}
      - {sds: 0.79, site: C, Q: 0.6667, F_a: 1, S_s: 1.2, expect: 0.79}
      - {sds: 0.78, site: C, Q: 0.6667, F_a: 1, S_s: 1.2, expect: out-of-range}

  api650.seismic.design_one_second:
    title: Design acceleration at one second
    clause: E.4.6.1
    basis: secondary
    symbol: S_D1
    valid:
      - when: not (given(sd1) and applies(S_1)) or (site == "F" and not given(fv)) or sd1 >= 0.98 * Q * F_v * S_1
        else: >-
          The design acceleration SD1 (api650.sd1) is over 2% below the one that S1 (api650.s1) gives. Check the site
          class, which is D unless given (api650.site_class), or give only one of the two accelerations.
      - *unscaled
    ordered: true
    cases:
      - when: given(sd1) and applies(S_1)
        formula: sd1
        note: SD1 is given (api650.sd1), so it is used instead of Q Fv S1.
      - when: not applies(S_1)
        formula: sd1
        note: SD1 is used as given (api650.sd1). It already allows for the site class, so that is not applied again.
      - {formula: Q * F_v * S_1}
    examples:
      - {Q: 1, F_v: 1.5, S_1: 0.5625, expect: 0.84375}
      - {sd1: 0.45, expect: 0.45}
      - {sd1: 0.36, site: D, Q: 0.6667, F_v: 1.8, S_1: 0.3, expect: 0.36}
      - {sd1: 0.35, site: D, Q: 0.6667, F_v: 1.8, S_1: 0.3, expect: out-of-range}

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
    si:
      where: {k_T: 0.578 s/ft**0.5}
      units: {D: m, H: m, k_T: s/m**0.5}
      valid: {when: H > 0, else: Annex E needs liquid in the tank.}
      cases:
        - formula: k_T * sqrt(D) / sqrt(tanh(3.68 * H / D))
          note: The constant is the US equation's 0.578, converted exactly. It is not the standard's printed SI constant.
    examples:
      - {D: 45.725 m, H: 18.7 m, expect: 7.4374}
      - {form: si, D: 45.725 m, H: 18.7 m, expect: 7.4374, tolerance: 0.001}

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

  api650.seismic.floor_motion:
    title: One-second acceleration for the minimum impulsive acceleration
    clause: E.4.6.1
    basis: secondary
    symbol: S_1f
    cases:
      - {when: applies(S_1), formula: S_1}
      - formula: 1.5 * S_D1
        basis: derived
        note: S1 is not given, so it is taken as 1.5 SD1. That is on the safe side wherever Fv is 1 or more.
    examples:
      - {S_1: 0.3, S_D1: 0.36, expect: 0.3}
      - {S_D1: 0.36, expect: 0.54}

  api650.seismic.impulsive_acceleration:
    title: Impulsive acceleration
    clause: E.4.6.1
    basis: secondary
    symbol: A_i
    cases:
      - {when: S_1f < 0.6, formula: "max(S_DS * I / R_wi, 0.007)"}
      - {when: S_1f >= 0.6, formula: "max(S_DS * I / R_wi, 0.007, 0.5 * S_1f * I / R_wi)", basis: unconfirmed}
    formerly: {S_1: S_1f}
    jumps: {why: A further floor applies from S1 = 0.6 up.}
    examples:
      - {S_1f: 0.5625, S_DS: 1.18125, I: 1, R_wi: 4, expect: 0.29531}
      - {S_1f: 0.01, S_DS: 0.01, I: 1, R_wi: 4, expect: 0.007}
      - {S_1f: 0.6, S_DS: 0.2, I: 1, R_wi: 4, expect: 0.075}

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
    valid:
      when: not given(A_given) or A_given >= 0.98 * c_v * S_DS
      else: >-
        The vertical acceleration (api650.av) is over 2% below the standard's. Leave it out, or override
        api650.seismic.vertical_acceleration with a reason.
    cases:
      - {when: given(A_given), formula: A_given}
      - {formula: c_v * S_DS}
    where: {A_given: api650.av, c_v: 0.14}
    examples:
      - {A_given: 0.138, S_DS: 1, expect: 0.138}
      - {A_given: 0.137, S_DS: 1, expect: out-of-range}
      - {S_DS: 1.18125, expect: 0.16538}
