title: Allowable stresses
for_each: api620.point

where:
  T_1: api620.point.meridional_force [lbf/in]
  T_2: api620.point.latitudinal_force [lbf/in]
  R_1: api620.point.meridional_radius [in]
  t: api620.point.thickness [in]
  S_ts: api620.point.allowable_stress [psi]
  F_y: api620.point.yield_strength [psi]
  load: api620.point.load
  state: api620.stress.state
  s_c: api620.stress.compressive_stress [psi]
  s_s: api620.stress.smaller_compressive_stress [psi]
  s_t: api620.stress.tensile_stress [psi]
  R: api620.stress.compression_radius [in]
  E: api620.stress.tension_efficiency
  S_0: 15000 psi
  Q_2: reading 620-I-10-02/2
  Q_3: reading 620-I-10-02/3
  Q_4: reading 620-I-10-02/4
  Q_5: reading 620-I-10-02/5
  Q_6: reading 620-I-10-02/6

defaults:
  attachments.load: {use: design, says: "An attachment with no load is taken under design load alone."}

interpretations:
  620-263:
    kind: proposal
    question: Should the 10th edition say more clearly that lap joints in compression take their joint efficiency?
    adopted: They take it. The item, dated 2003-09-15, says that the duty already exists, so no number changes.
    why: It is a proposed clarification. Its adoption is not on record.
  620-I-10-02/1:
    kind: inquiry
    question: In 3.5.4.7 of the 9th edition, is "note 3" of the table of joint efficiencies meant to be note 2?
    reply: "Yes."
    adopted: The paragraph points to note 2.
  620-I-10-02/2:
    kind: inquiry
    question: Does lap-joint efficiency bind every compressive stress, not only the smallest?
    adopted: Yes. It binds them all.
    why: &safer It is the safer reading, and the stated purpose of agenda item 620-263.
    other: No. Of two unequal compressive stresses, it binds only the smaller.
  620-I-10-02/3:
    kind: inquiry
    question: Is N found from the compressive stress divided by the lap joint's efficiency?
    adopted: Yes. The chart is entered with the stress over the efficiency.
    why: *safer
    other: No. The chart is entered with the stress alone.
  620-I-10-02/4:
    kind: inquiry
    question: Are the limits for compression one way, and equally both ways, multiplied by the lap joint's efficiency?
    adopted: Yes. They are multiplied by it.
    why: *safer
    other: No. They are those of a butt joint.
  620-I-10-02/5:
    kind: inquiry
    question: Is Scs for unequal compression multiplied by the lap joint's efficiency?
    adopted: Yes. It is multiplied by it.
    why: *safer
    other: No. It is that of a butt joint.
  620-I-10-02/6:
    kind: inquiry
    question: Is Sca for compression with tension multiplied by the lap joint's efficiency?
    adopted: Yes. It is multiplied by it.
    why: *safer
    other: No. It is that of a butt joint.
  note-2-external-load:
    question: May a doubly curved, lap-welded plate under external load take an efficiency of 1 up to 700 psi?
    answer: false
    adopted: No. The joint's efficiency applies at any stress.
    why: Note 2 of the table is believed to allow it, but no source confirms that.
    other: Yes. The efficiency is 1 up to 700 psi.
  increases-do-not-stack:
    question: Does the increase for wind or earthquake apply on top of the increase for a moment?
    adopted: No. A compression that has been raised for a moment is not raised again.
    why: The clause on moments has its own increase for wind and earthquake.

charts:
  api620.biaxial:
    title: Biaxial stress. Tension with compression
    x: api620.stress.compression_ratio
    between: [0, 1]
    curves: {N² + M N + M² = 1: api620.stress.tension_reduction}
    point: [api620.stress.compression_ratio, api620.stress.tension_ratio]
    x_label: M, compression / 15,000 psi
    y_label: N, tension / Sts

rules:
  api620.stress.girth_factor:
    title: Factor for the girth joints in compression
    clause: 5.5.4.7
    basis: text
    symbol: E_1
    applies: {when: T < 0, else: No compression crosses these joints.}
    cases:
      - {when: lap, formula: E_j, interpretations: [620-263, 620-I-10-02/1, 620-I-10-02/2]}
      - {when: not lap, formula: 1}
    where: {T: "api620.point.meridional_force [lbf/in]", lap: api620.point.girth_lap, E_j: api620.point.girth_efficiency}
    examples:
      - {T: -1, lap: true, E_j: 0.7, expect: 0.7}
      - {T: -1, lap: false, E_j: 0.85, expect: 1}
      - {T: 0, lap: true, expect: not-applicable}

  api620.stress.vertical_factor:
    like: api620.stress.girth_factor
    title: Factor for the vertical joints in compression
    symbol: E_2
    where:
      T: api620.point.latitudinal_force [lbf/in]
      lap: api620.point.vertical_lap
      E_j: api620.point.vertical_efficiency

  api620.stress.joint_factor:
    title: Joint factor in compression
    clause: 5.5.4.7
    basis: text
    symbol: E_j
    applies: {when: state != "tension", else: The point is not in compression.}
    ordered: true
    cases:
      - {when: T_2 >= 0, formula: E_1}
      - {when: T_1 >= 0, formula: E_2}
      - when: given(R_1) and min(E_1, E_2) < 1 and s_c <= 700 and note_2
        formula: 1
        clause: Table 5-2, note 2
        basis: unconfirmed
      - {formula: "min(E_1, E_2)"}
    jumps: {why: A joint counts only where compression crosses it.}
    where: {note_2: reading note-2-external-load}
    examples:
      - {state: uniaxial, T_1: -1, T_2: 0, E_1: 0.7, expect: 0.7}
      - {state: mixed, T_1: 1, T_2: -1, E_2: 0.35, expect: 0.35}
      - {state: equal, T_1: -1, T_2: -1, R_1: 720, E_1: 0.7, E_2: 1, s_c: 700, expect: 0.7}
      - {state: equal, T_1: -1, T_2: -1, R_1: 720, E_1: 0.7, E_2: 1, s_c: 700, note_2: true, expect: 1}
      - {state: equal, T_1: -1, T_2: -1, R_1: 720, E_1: 0.7, E_2: 1, s_c: 701, note_2: true, expect: 0.7}

  api620.stress.compression_factor:
    title: Joint factor on the compressive limit, as the open questions are read
    clause: 5.5.4.7
    basis: text
    symbol: E_c
    ordered: true
    cases:
      - {when: E_j >= 1, formula: 1}
      - {when: 'state in ["uniaxial", "equal"] and not Q_4', formula: 1}
      - {when: state == "unequal" and not (Q_5 and Q_2), formula: 1}
      - {when: state == "mixed" and not Q_6, formula: 1}
      - {formula: E_j}
    examples:
      - {E_j: 1, expect: 1}
      - {E_j: 0.7, state: uniaxial, expect: 0.7}
      - {E_j: 0.7, state: equal, Q_4: false, expect: 1}
      - {E_j: 0.7, state: unequal, Q_5: false, expect: 1}
      - {E_j: 0.7, state: unequal, Q_2: false, expect: 1}
      - {E_j: 0.7, state: mixed, Q_6: false, expect: 1}
      - {E_j: 0.7, state: mixed, Q_4: false, expect: 0.7}

  api620.stress.buckling_stress:
    title: Allowable stress in compression one way, for a butt joint
    clause: 5.5.4.2
    basis: text
    symbol: S_cs
    unit: psi
    empirical: true
    applies: {when: state != "equal", else: 5.5.4.3 applies instead.}
    cases:
      # The scan has lost the first constant. Continuity at the break restores it.
      - {when: t / R < 0.00667, formula: 1800000 * t / R, basis: derived}
      - {when: 0.00667 <= t / R <= 0.0175, formula: 10150 + 277400 * t / R}
      - {when: t / R > 0.0175, formula: 15000}
    jumps: {up_to: 0.0006, why: "The printed branches miss each other: 12,006 against 12,000, and 15,004.5 against 15,000."}
    examples:
      - {state: uniaxial, t: 0.666, R: 100, expect: 11988, tolerance: 0.00001}
      - {state: uniaxial, t: 0.667, R: 100, expect: 12000.26, tolerance: 0.00001}
      - {state: uniaxial, t: 1.75, R: 100, expect: 15004.5, tolerance: 0.00001}
      - {state: uniaxial, t: 1.751, R: 100, expect: 15000, tolerance: 0.00001}

  api620.stress.smaller_buckling_stress:
    like: api620.stress.buckling_stress
    title: The same allowable stress, for the smaller compression
    symbol: S_css
    where: {R: "api620.stress.smaller_compression_radius [in]"}

  api620.stress.equal_buckling_stress:
    title: Allowable stress in equal compression both ways, for a butt joint
    clause: 5.5.4.3
    basis: text
    symbol: S_ce
    unit: psi
    empirical: true
    applies: {when: state == "equal", else: The point is not in equal compression.}
    cases:
      - {when: t / R < 0.00667, formula: 1000000 * t / R, basis: derived}
      - {when: 0.00667 <= t / R <= 0.0175, formula: 5650 + 154200 * t / R}
      - {when: t / R > 0.0175, formula: 8340}
    jumps: {up_to: 0.0013, why: "The printed branches miss each other: 6,670 against 6,678.5, and 8,348.5 against 8,340."}
    examples:
      - {state: equal, t: 0.666, R: 100, expect: 6660, tolerance: 0.00001}
      - {state: equal, t: 0.667, R: 100, expect: 6678.51, tolerance: 0.00001}
      - {state: equal, t: 1.75, R: 100, expect: 8348.5, tolerance: 0.00001}
      - {state: equal, t: 1.751, R: 100, expect: 8340, tolerance: 0.00001}

  api620.stress.moment_increase:
    title: Increase for a cylinder's axial compression from a moment
    clause: 5.5.4.6
    basis: text
    symbol: k_m
    applies:
      when: T_1 < 0 and not given(R_1) and from_moment
      else: It is not a cylinder's axial compression from a moment.
    cases:
      - {when: 'load in ["wind", "earthquake-empty"]', formula: 1.2 * 4 / 3}
      - {when: 'load in ["design", "earthquake-full"]', formula: 1.2}
    where: {from_moment: api620.point.from_moment}
    examples:
      - {T_1: -1, from_moment: true, load: wind, expect: 1.6}
      - {T_1: -1, from_moment: true, load: earthquake-empty, expect: 1.6}
      - {T_1: -1, from_moment: true, load: earthquake-full, expect: 1.2}
      - {T_1: -1, from_moment: true, load: design, R_1: 100, expect: not-applicable}

  api620.stress.biaxial:
    title: Tension and compression reduce each other's limit
    clause: 5.5.3.3
    basis: unconfirmed
    symbol: biaxial
    applies: {when: state == "mixed", else: The point does not have tension with compression.}
    formula: -min(T_1, T_2) > 0.05 * max(T_1, T_2)
    examples:
      - {state: mixed, T_1: -5, T_2: 100, expect: false}
      - {state: mixed, T_1: -5.1, T_2: 100, expect: true}

  api620.stress.tension_ratio:
    title: Tension as a fraction of its limit
    clause: 5.5.4.5
    basis: text
    symbol: N
    applies: {when: biaxial, else: The compression is at most 5% of the tension.}
    formula: s_t / S_ts
    examples:
      - {biaxial: true, s_t: 8000, S_ts: 16000, expect: 0.5}

  api620.stress.compression_ratio:
    title: Compression as a fraction of its limit
    clause: 5.5.3.3
    basis: unconfirmed
    symbol: M
    applies: {when: biaxial, else: The compression is at most 5% of the tension.}
    cases:
      - {when: E_j < 1 and Q_3, formula: s_c / (E_j * S_0)}
      - {formula: s_c / S_0}
    examples:
      - {biaxial: true, s_c: 7500, E_j: 1, expect: 0.5}
      - {biaxial: true, s_c: 5250, E_j: 0.7, expect: 0.5}
      - {biaxial: true, s_c: 5250, E_j: 0.7, Q_3: false, expect: 0.35}

  api620.stress.tension_reduction:
    title: Fraction of the tensile limit that is left, f(M)
    clause: Figure 5-1
    basis: unconfirmed
    symbol: f_M
    cases:
      - {when: u < 1, formula: (sqrt(4 - 3 * u**2) - u) / 2}
      - {when: u >= 1, formula: 0, note: "The other stress alone uses up the plate."}
    where: {u: api620.stress.compression_ratio}
    examples:
      - {u: 0, expect: 1}
      - {u: 0.5, expect: 0.65139}
      - {u: 1, expect: 0}
      - {u: 1.5, expect: 0}

  api620.stress.compression_reduction:
    like: api620.stress.tension_reduction
    title: Fraction of the compressive limit that is left, f(N)
    symbol: f_N
    where: {u: api620.stress.tension_ratio}

  api620.stress.compression_limit:
    title: Limit on the compressive stress
    clause: 5.5.4.2
    basis: text
    symbol: S_c
    unit: psi
    applies: {when: state != "tension", else: The point is not in compression.}
    ordered: true
    cases:
      - {when: state == "equal", formula: E_c * S_ce, clause: 5.5.4.3}
      - when: given(k_m) and (state != "mixed" or load == "earthquake-full")
        formula: E_c * k_m * S_cs
        clause: 5.5.4.6
      - {when: state == "uniaxial", formula: E_c * S_cs}
      - {when: state == "unequal", formula: E_c * S_cs, clause: 5.5.4.4}
      - {when: given(k_m) and biaxial, formula: "E_c * min(k_m * S_cs, S_0 * f_N)", clause: 5.5.4.6, basis: unconfirmed}
      - {when: given(k_m), formula: "E_c * min(k_m * S_cs, S_0)", clause: 5.5.4.6, basis: unconfirmed}
      - {when: biaxial, formula: "E_c * min(S_cs, S_0 * f_N)", clause: 5.5.4.5, basis: unconfirmed}
      - {formula: "E_c * min(S_cs, S_0)", clause: 5.5.4.5, basis: unconfirmed}
    examples:
      - {state: equal, E_c: 0.7, S_ce: 1000, expect: 700}
      - {state: uniaxial, E_c: 1, k_m: 1.6, S_cs: 1875, expect: 3000}
      - {state: mixed, load: earthquake-full, E_c: 1, k_m: 1.2, S_cs: 10000, f_N: 0.1, expect: 12000}
      - {state: uniaxial, E_c: 0.7, S_cs: 1875, expect: 1312.5}
      - {state: unequal, E_c: 0.35, S_cs: 1000, expect: 350}
      - {state: mixed, load: wind, biaxial: true, E_c: 1, k_m: 1.6, S_cs: 5000, f_N: 0.5, expect: 7500}
      - {state: mixed, load: wind, biaxial: false, E_c: 1, k_m: 1.6, S_cs: 5000, expect: 8000}
      - {state: mixed, biaxial: true, E_c: 0.7, S_cs: 10000, f_N: 0.5, expect: 5250}
      - {state: mixed, biaxial: false, E_c: 0.7, S_cs: 3000, expect: 2100}

  api620.stress.smaller_compression_limit:
    title: Limit for the smaller compressive stress
    clause: 5.5.4.4
    basis: text
    symbol: S_cl
    unit: psi
    applies: {when: state == "unequal", else: The point is not in unequal compression.}
    cases:
      - {when: E_j < 1 and Q_5, formula: E_j * S_css}
      - {formula: S_css}
    examples:
      - {state: unequal, E_j: 0.7, S_css: 1000, expect: 700}
      - {state: unequal, E_j: 0.7, S_css: 1000, Q_5: false, expect: 1000}

  api620.stress.tension_limit:
    title: Limit on the tensile stress
    clause: 5.5.3
    basis: unconfirmed
    symbol: S_t
    unit: psi
    cases:
      - {when: state == "mixed" and biaxial, formula: "min(E, f_M) * S_ts", clause: 5.5.3.3}
      - {formula: E * S_ts}
    examples:
      - {state: tension, E: 0.85, S_ts: 16500, expect: 14025}
      - {state: mixed, biaxial: true, E: 0.85, f_M: 0.5, S_ts: 16000, expect: 8000}

  api620.stress.allowable_compression:
    title: Allowable compressive stress for the loading
    clause: 5.5.6
    basis: text
    symbol: S_ca
    unit: psi
    ordered: true
    cases:
      - {when: load == "design", formula: S, clause: 5.5.4}
      - {when: given(k_m), formula: S, clause: 5.5.4.6, interpretations: increases-do-not-stack}
      - {formula: "min(1.33 * S, 0.8 * F_y)", basis: unconfirmed}
    where: {S: "api620.stress.compression_limit [psi]"}
    examples:
      - {load: design, S: 1000, expect: 1000}
      - {load: wind, k_m: 1.6, S: 1000, expect: 1000}
      - {load: earthquake-full, S: 1000, F_y: 36000, expect: 1330}

  api620.stress.allowable_smaller_compression:
    like: api620.stress.allowable_compression
    title: The same, for the smaller compression
    symbol: S_cb
    where: {S: "api620.stress.smaller_compression_limit [psi]"}

  api620.stress.compression_uniaxial:
    title: Compression one way
    clause: 5.5.4.2
    basis: text
    applies: {when: state == "uniaxial", else: The point is not in compression one way alone.}
    require: s_c <= S_ca
    unit: psi
    examples:
      - {state: uniaxial, s_c: 1875, S_ca: 1875, expect: pass}
      - {state: uniaxial, s_c: 1600, S_ca: 1312.5, expect: fail}

  api620.stress.compression_equal:
    title: Equal compression both ways
    clause: 5.5.4.3
    basis: text
    applies: {when: state == "equal", else: The point is not in equal compression.}
    require: s_c <= S_ca
    unit: psi
    examples:
      - {state: equal, s_c: 500, S_ca: 500, expect: pass}
      - {state: equal, s_c: 501, S_ca: 500, expect: fail}

  api620.stress.compression_unequal:
    title: Unequal compression both ways
    clause: 5.5.4.4
    # The scan has lost the 1 of 1.8. The two conditions must agree where the stresses are equal.
    basis: derived
    applies: {when: state == "unequal", else: The point is not in unequal compression.}
    require: max((s_c + 0.8 * s_s) / S_ca, 1.8 * s_s / S_cb) <= 1
    examples:
      - {state: unequal, s_c: 600, s_s: 500, S_ca: 1000, S_cb: 900, expect: pass}
      - {state: unequal, s_c: 601, s_s: 500, S_ca: 1000, S_cb: 900, expect: fail}
      - {state: unequal, s_c: 600, s_s: 500, S_ca: 1000, S_cb: 899, expect: fail}

  api620.stress.compression_with_tension:
    title: Compression with tension across it
    clause: 5.5.4.5
    basis: unconfirmed
    applies: {when: state == "mixed", else: The point does not have tension with compression.}
    require: s_c <= S_ca
    unit: psi
    examples:
      - {state: mixed, s_c: 2100, S_ca: 2100, expect: pass}
      - {state: mixed, s_c: 2100, S_ca: 0, expect: fail}

  api620.stress.tension:
    title: Tension
    clause: 5.5.3
    basis: unconfirmed
    applies: {when: T_1 > 0 or T_2 > 0, else: The point is not in tension.}
    unit: psi
    ordered: true
    cases:
      - {when: load != "design", require: "s_t <= min(1.33 * S_t, 0.8 * F_y)", clause: 5.5.6}
      - {when: state == "mixed", require: s_t <= S_t, clause: 5.5.3.3}
      - {require: s_t <= S_t}
    examples:
      - {T_1: 1, load: design, state: tension, s_t: 14025, S_t: 14025, expect: pass}
      - {T_1: 1, load: design, state: mixed, s_t: 15000, S_t: 14025, expect: fail}
      - {T_1: 1, load: wind, s_t: 21280, S_t: 16000, F_y: 36000, expect: pass}
      - {T_1: 1, load: wind, s_t: 24001, S_t: 21000, F_y: 30000, expect: fail}

  api620.stress.shear:
    title: Shear in an attachment weld or neck
    clause: 5.5.5
    basis: text
    for_each: attachments
    valid:
      when: direction == "across"
      else: A load that is not across the weld takes a lower limit from 5.16.8.3, which is not available.
    unit: psi
    cases:
      - {when: load == "design", require: tau <= 0.8 * S_ts}
      - {when: load != "design", require: "tau <= min(1.33 * 0.8 * S_ts, 0.8 * F_y)", clause: 5.5.6, basis: unconfirmed}
    where:
      tau: attachments.shear_stress [psi]
      direction: attachments.direction
      load: attachments.load
      S_ts: attachments.material.allowable_stress [psi]
      F_y: attachments.material.yield_strength [psi]
    examples:
      - {direction: across, load: design, tau: 12800, S_ts: 16000, expect: pass}
      - {direction: across, load: design, tau: 12801, S_ts: 16000, expect: fail}
      - {direction: across, load: wind, tau: 17024, S_ts: 16000, F_y: 36000, expect: pass}
      - {direction: along, load: design, tau: 1, S_ts: 16000, expect: out-of-range}

  api620.stress.least_net_thickness:
    title: Least net thickness that meets the stress limits
    clause: 5.10.3
    basis: secondary
    symbol: t_least
    applies: {when: T_1 != 0 or T_2 != 0, else: The point carries no force.}
    solve:
      find: least
      vary: t
      between: [0.000001, 40]
      until: met(uniaxial) and met(equal) and met(unequal) and met(mixed) and met(tension)
    unit: in
    note: The forces are held at those of the tank as it stands.
    where:
      uniaxial: api620.stress.compression_uniaxial
      equal: api620.stress.compression_equal
      unequal: api620.stress.compression_unequal
      mixed: api620.stress.compression_with_tension
      tension: api620.stress.tension
    examples:
      # 400 / t = 1,800,000 t / 240 gives t = 0.23094.
      - tank:
          stress_points:
            - {name: P, meridional_force: -400 lbf/in, latitudinal_force: 0 lbf/in, latitudinal_radius: 240 in,
               thickness: 1/4 in, girth_joint: butt-full}
        at: P
        expect: 0.23094
        tolerance: 0.00001

  api620.stress.required_thickness:
    title: Required thickness at the point
    clause: 5.10.3
    basis: secondary
    symbol: t_req
    formula: t_least + c
    unit: in
    where: {c: "api620.point.allowance [in]"}
    examples:
      - {t_least: 0.5045, c: 0.0625, expect: 0.567}

  api620.shell.required_thickness:
    title: Required thickness of the course, for stress
    clause: 5.10.3
    basis: secondary
    for_each: shell.courses
    symbol: t_course
    formula: t_worst
    unit: in
    where: {t_worst: "largest of api620.stress.required_thickness [in]"}
    examples:
      # 13 psi of head on a 360 in radius, over 0.85 of 16,000 psi, plus 1/16 in.
      - tank:
          diameter: 60 ft
          contents: {specific_gravity: 1, level: 30 ft}
          pressure: {internal: 0 psi, vacuum: 0 psi}
          shell: {material: A36, corrosion_allowance: 1/16 in, vertical_joint: butt-spot, girth_joint: butt-spot,
                  courses: [{height: 32 ft, thickness: 1/2 in}]}
          roof: {type: none}
        at: course 1
        expect: 0.40662
