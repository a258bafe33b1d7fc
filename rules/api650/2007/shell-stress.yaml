title: "Shell: method and allowable stresses"
for_each: shell.courses
subject: shell

where:
  D: diameter [ft]
  T: design_temperature [degF]
  plate: shell.courses.material
  stainless: shell.courses.material.stainless
  S_typed: shell.courses.material.allowable_stress.typed [psi]
  F_y0: tank.course_yield_strength [psi]
  F_u: shell.courses.material.tensile_strength [psi]
  k: tank.hot_yield_factor
  S_hot: api650.stainless.shell_stress [psi]
  asked: api650.method
  E_v_typed: shell.courses.vertical_joint.efficiency.typed
  E_g_typed: shell.courses.girth_joint.efficiency.typed
  F_y_typed: shell.courses.material.yield_strength.typed [psi]
  F_u_typed: shell.courses.material.tensile_strength.typed [psi]

# Each of these says that a typed value is not used, and what is used in its place.
warnings:
  - for_each: shell.courses
    when: >-
      not is_stainless and method != "annex-a"
      and ((given(E_v_typed) and E_v_typed < 1) or (given(E_g_typed) and E_g_typed < 1))
    text: >-
      API 650 does not use the typed joint efficiency. Its one-foot and variable-design-point methods have none, so 1.0
      is used. If the shell was designed by Annex A, say so (api650.method: annex-a).
  - for_each: shell.courses
    when: not is_stainless and method == "annex-a" and given(E_v_typed) and E_v_typed > E and E == 0.85
    text: The typed efficiency of the vertical joints is not used. Annex A allows at most 0.85, so 0.85 is used.
  - for_each: shell.courses
    when: not is_stainless and method == "annex-a" and given(E_v_typed) and E_v_typed > E and E < 0.85
    text: >-
      The typed efficiency of the vertical joints is not used. A joint of this course is below 0.85, so Annex A takes
      the course as having no radiography, and 0.70 is used.
  - for_each: shell.courses
    when: (is_stainless or method == "annex-a") and given(E_g_typed) and E_g_typed != E
    text: >-
      API 650 does not put the typed efficiency of the girth joints in the shell's thickness. It uses that of the
      vertical joints, which the hoop stress crosses.
  - when: given(asked) and asked != method
    text: >-
      The method that is asked for (api650.method) is not used. Annex A is used instead, because a joint of the shell
      has less than spot radiography.
  - for_each: shell.courses
    when: given(S_typed) and S_typed * E > 1.01 * S_A
    text: >-
      The typed allowable stress is above Annex A's, and is not used. Annex A's 21,000 psi (145 MPa) is used instead,
      lowered if the plate is hot.
  - for_each: shell.courses
    when: is_stainless and (given(F_y_typed) or given(F_u_typed)) and not given(S_typed)
    text: >-
      The typed strengths do not set the allowable stresses of stainless plate. Those that Annex S lists for the grade
      are used instead.

tables:
  api650.listed_stresses:
    title: Plates whose allowable stresses are listed, and do not follow from their strengths
    clause: Table 5-2 and Annex S
    basis: secondary
    columns: {S_d: psi, S_t: psi}
    rows:
      Grade-235: {S_d: 20000, S_t: 22500, basis: text}
      Grade-250: {S_d: 22700, S_t: 25000, basis: text}
      Grade-275: {S_d: 24000, S_t: 26800, basis: text}
      S235: {S_d: 20000, S_t: 22500, basis: derived}
      A240-304: {S_d: 155 MPa, S_t: 186 MPa}
      A240-316: {S_d: 155 MPa, S_t: 186 MPa}
      A240-304L: {S_d: 145 MPa, S_t: 153 MPa}
      A240-316L: {S_d: 145 MPa, S_t: 153 MPa}

rules:
  api650.shell.stainless:
    title: The course is stainless
    clause: Annex S
    basis: derived
    symbol: is_stainless
    formula: given(stainless) and stainless
    examples:
      - {stainless: true, expect: true}
      - {expect: false}

  api650.shell.vertical_efficiency:
    title: Efficiency stated for the vertical joints
    clause: A.3.4
    basis: secondary
    symbol: E_v
    applies: {when: given(E_joint), else: The joints' examination is not stated.}
    cases:
      - {when: given(E_listed), formula: "min(E_joint, E_listed)"}
      - {formula: E_joint}
    where: {E_joint: shell.courses.vertical_joint.efficiency, E_listed: shell.courses.vertical_joint.efficiency.listed}
    examples:
      - {E_joint: 1, E_listed: 0.7, expect: 0.7}
      - {E_joint: 0.8, expect: 0.8}
      - {expect: not-applicable}

  api650.shell.girth_efficiency:
    like: api650.shell.vertical_efficiency
    title: Efficiency stated for the girth joints
    symbol: E_g
    where: {E_joint: shell.courses.girth_joint.efficiency, E_listed: shell.courses.girth_joint.efficiency.listed}

  api650.shell.unexamined:
    title: The course is of carbon steel, with joints that have less than spot radiography
    clause: A.3.4
    basis: secondary
    symbol: unexamined
    formula: not is_stainless and ((applies(E_v) and E_v < 0.85) or (applies(E_g) and E_g < 0.85))
    examples:
      - {is_stainless: false, E_v: 0.85, E_g: 0.7, expect: true}
      - {is_stainless: false, E_v: 0.85, expect: false}
      - {is_stainless: true, E_v: 0.7, expect: false}

  api650.shell.method:
    title: Method for the shell's thickness
    clause: "5.6"
    basis: secondary
    for_each: tank
    symbol: method
    ordered: true
    cases:
      - when: any_unexamined
        formula: '"annex-a"'
        clause: A.4.1
        note: Only Annex A allows joints with no radiography, whichever method is asked for.
      - {when: given(asked), formula: asked}
      - {when: D <= 200, formula: '"one-foot"'}
      - {formula: '"variable-design-point"'}
    where: {any_unexamined: any of api650.shell.unexamined}
    si:
      units: {D: m}
      cases:
        - when: any_unexamined
          formula: '"annex-a"'
          clause: A.4.1
          note: Only Annex A allows joints with no radiography, whichever method is asked for.
        - {when: given(asked), formula: asked}
        - {when: D <= 60, formula: '"one-foot"'}
        - {formula: '"variable-design-point"'}
    examples:
      - {form: si, any_unexamined: true, expect: annex-a}
      - {form: si, any_unexamined: false, asked: one-foot, expect: one-foot}
      - {form: si, any_unexamined: false, D: 60, expect: one-foot}
      - {form: si, any_unexamined: false, D: 60.5, expect: variable-design-point}
      - tank: {diameter: 30 ft, shell: {courses: [{height: 8 ft}, {height: 8 ft, vertical_joint: butt-unexamined}]}}
        expect: annex-a
      - {any_unexamined: false, asked: variable-design-point, expect: variable-design-point}
      - {any_unexamined: false, D: 200, expect: one-foot}
      - {any_unexamined: false, D: 201, expect: variable-design-point}

  api650.shell.joint_efficiency:
    title: Joint efficiency
    clause: A.3.4
    basis: secondary
    symbol: E
    valid:
      when: applies(E_v) or not is_stainless
      else: >-
        The stress of stainless plate depends on the radiography of its vertical joints. Say whether they are butt-full,
        butt-spot or butt-unexamined.
      needs: shell.vertical_joint
    ordered: true
    cases:
      - {when: is_stainless and applies(E_v), formula: E_v, clause: Annex S, basis: unconfirmed}
      - {when: method != "annex-a" and applies(E_v), formula: 1, clause: 5.6.3}
      - when: method != "annex-a"
        formula: 1
        clause: 5.6.3
        assumption: The shell's seams are taken as butt welds with the radiography that API 650 requires.
      - when: not applies(E_v)
        formula: 0.70
        assumption: No radiography is stated, so Annex A takes a joint efficiency of 0.70.
      - {when: unexamined, formula: "min(E_v, 0.70)"}
      - {formula: 0.85}
    jumps: {why: Annex A has one efficiency with spot radiography and another without.}
    where: {E_joint: shell.courses.vertical_joint.efficiency}
    examples:
      - {is_stainless: true, method: one-foot, expect: missing-input}
      - {is_stainless: true, E_v: 0.85, expect: 0.85}
      - {is_stainless: false, method: one-foot, E_v: 0.85, expect: 1}
      - {is_stainless: false, method: one-foot, expect: 1}
      - {is_stainless: false, method: annex-a, expect: 0.70}
      - {is_stainless: false, method: annex-a, E_v: 0.85, unexamined: true, expect: 0.70}
      - {is_stainless: false, method: annex-a, E_v: 1, unexamined: false, expect: 0.85}

  api650.shell.yield_strength:
    title: Yield strength at the design temperature
    clause: Annex M
    basis: secondary
    symbol: F_y
    unit: psi
    cases:
      - {when: applies(F_stainless), formula: F_stainless, clause: Annex S, basis: derived}
      - {formula: k * F_y0}
    where: {F_stainless: "api650.stainless.shell_yield [psi]"}
    examples:
      - {F_stainless: 17000, k: 0.8, F_y0: 30000, expect: 17000}
      - {k: 0.8, F_y0: 36000, expect: 28800}

  api650.shell.listed_design_stress:
    title: Design stress that the standard lists for this plate
    clause: Table 5-2
    basis: text
    symbol: S_listed
    applies:
      when: is_stainless or (given(plate) and plate in ["Grade-235", "Grade-250", "Grade-275", "S235"])
      else: This plate's allowable stresses follow from its strengths.
    formula: S_of(plate)
    unit: psi
    where: {S_of: api650.listed_stresses.S_d}
    examples:
      - {is_stainless: false, plate: Grade-250, expect: 22700}
      - {is_stainless: true, plate: A240-304L, expect: 145 MPa}
      - {is_stainless: false, plate: A36, expect: not-applicable}

  api650.shell.listed_test_stress:
    like: api650.shell.listed_design_stress
    title: Test stress that the standard lists for this plate
    symbol: S_t_listed
    unit: psi
    where: {S_of: api650.listed_stresses.S_t}
    examples:
      - {is_stainless: false, plate: Grade-250, expect: 25000}

  api650.shell.stress_ceiling:
    title: Listed or typed design stress, whichever is lower
    clause: 5.6.2
    basis: derived
    symbol: S_most
    applies: {when: given(S_typed) or applies(S_listed), else: No allowable stress is typed or listed.}
    valid:
      when: given(S_typed) or applies(S_hot) or not (is_stainless and given(T) and T > 104)
      else: The stress of this stainless grade is known only to 104 °F (40 °C).
      needs: shell.material.allowable_stress
    unit: psi
    ordered: true
    cases:
      - when: given(S_typed) and applies(S_hot)
        formula: min(S_typed, S_listed, S_hot)
        clause: Annex S
      - when: applies(S_hot)
        formula: min(S_listed, S_hot)
        clause: Annex S
      - when: given(S_typed) and applies(S_listed)
        formula: min(S_typed, S_listed)
      - when: given(S_typed)
        formula: S_typed
      - formula: S_listed
    examples:
      - {S_typed: 21000, S_listed: 21030, S_hot: 15000, expect: 15000}
      - {S_typed: 14000, S_listed: 21030, S_hot: 15000, expect: 14000}
      - {is_stainless: true, T: 480, S_listed: 21030, S_hot: 15000, expect: 15000}
      - {S_typed: 21000, S_listed: 20000, expect: 20000}
      - {S_typed: 16500, expect: 16500}
      - {is_stainless: true, T: 105, S_listed: 22481, expect: missing-input}
      - {is_stainless: true, T: 40 degC, S_listed: 22481, expect: 22481}

  api650.shell.design_stress:
    title: Allowable stress for the design condition
    clause: 5.6.2
    basis: secondary
    symbol: S_d
    unit: psi
    empirical: true
    ordered: true
    cases:
      - {when: is_stainless, formula: S_most * E, clause: Annex S, basis: unconfirmed}
      - {when: applies(S_most), formula: "min(100 * round(min(2 / 3 * F_y, 0.4 * F_u) / 100), S_most)"}
      - {formula: "100 * round(min(2 / 3 * F_y, 0.4 * F_u) / 100)"}
    examples:
      - {is_stainless: false, F_y: 36000, F_u: 58000, expect: 23200, tolerance: 0}
      - {is_stainless: false, F_y: 38000, F_u: 70000, expect: 25300, tolerance: 0}
      - {is_stainless: false, F_y: 34000, F_u: 52600, S_most: 20000, expect: 20000, tolerance: 0}
      - {is_stainless: true, S_most: 20000, E: 0.85, expect: 17000}

  api650.shell.test_stress:
    title: Allowable stress for the hydrostatic test
    clause: 5.6.2
    basis: secondary
    symbol: S_t
    unit: psi
    empirical: true
    ordered: true
    cases:
      - {when: is_stainless, formula: S_t_listed * E, clause: Annex S, basis: unconfirmed}
      - {when: applies(S_t_listed), formula: "min(100 * round(min(3 / 4 * F_y0, 3 / 7 * F_u) / 100), S_t_listed)"}
      - {formula: "100 * round(min(3 / 4 * F_y0, 3 / 7 * F_u) / 100)"}
    formerly: {F_y: F_y0}
    examples:
      - {is_stainless: false, F_y0: 36000, F_u: 58000, expect: 24900, tolerance: 0}
      - {is_stainless: false, F_y0: 40000, F_u: 62600, S_t_listed: 26800, expect: 26800, tolerance: 0}
      - {is_stainless: true, S_t_listed: 27000, E: 0.7, expect: 18900}

  api650.shell.annex_a_stress:
    title: Allowable stress under Annex A, with the joint efficiency
    clause: A.4.1
    basis: secondary
    symbol: S_A
    applies: {when: method == "annex-a", else: The shell is not designed by Annex A.}
    valid:
      when: not is_stainless and F_y0 >= 29500
      else: "Annex A is for carbon steel with a yield strength of 30,000 psi or more."
    unit: psi
    cases:
      - {when: given(S_typed), formula: "min(k * S_0, S_typed) * E"}
      - {formula: k * S_0 * E}
    where: {S_0: 21000 psi}
    si: {where: {S_0: 145 MPa}}
    examples:
      - {form: si, method: annex-a, is_stainless: false, F_y0: 36000, k: 1, E: 0.7, expect: 101.5 MPa, tolerance: 0.0001}
      - {method: annex-a, is_stainless: false, F_y0: 205 MPa, k: 1, E: 0.7, expect: 14700}
      - {method: annex-a, is_stainless: false, F_y0: 36000, k: 1, S_typed: 16000, E: 0.85, expect: 13600}
      - {method: annex-a, is_stainless: false, F_y0: 20000, expect: out-of-range}

  api650.shell.typed_stress:
    title: A typed allowable stress above the standard's
    clause: 5.6.2
    basis: derived
    # 1% lets the standard's own SI figures through. The higher figure is never used.
    applies:
      - {when: given(S_typed) and given(plate), else: No allowable stress is typed for a named plate.}
      - when: (is_stainless and S_typed * E > 1.01 * S_d) or (not is_stainless and S_typed > 1.01 * S_d)
        else: The typed allowable stress is within the standard's.
    out_of_range: >-
      The typed allowable stress is above API 650's for this plate, and is not used. Leave it out, or override
      api650.shell.design_stress with a reason.
    examples:
      - {plate: A36, is_stainless: false, S_typed: 160 MPa, S_d: 23200, expect: not-applicable}
      - {plate: A36, is_stainless: false, S_typed: 24000, S_d: 23200, expect: out-of-range}
      - {plate: A240-304, is_stainless: true, S_typed: 20000, E: 0.7, S_d: 14000, expect: not-applicable}

  api650.shell.typed_efficiency:
    title: A typed joint efficiency above the joint's
    clause: A.3.4
    basis: derived
    applies:
      when: (given(E_v_typed) and E_v_typed > E_v) or (given(E_g_typed) and E_g_typed > E_g)
      else: No efficiency is typed above the joint's.
    out_of_range: >-
      The typed efficiency is above that of the named joint, and is not used. Leave it out, or override
      api650.shell.vertical_efficiency or api650.shell.girth_efficiency with a reason.
    examples:
      - {E_v_typed: 1, E_v: 0.7, expect: out-of-range}
      - {E_v_typed: 0.7, E_v: 0.7, expect: not-applicable}

  api650.shell.strong_plate:
    title: Plate stronger than any that the standard lists
    clause: Table 5-2
    basis: derived
    applies: {when: given(F_u) and F_u > 85000, else: The plate is no stronger than those listed.}
    out_of_range: >-
      The strongest plates known here for API 650 have a tensile strength of 80,000 psi, and its formulas do not reach
      far beyond.
    examples:
      - {F_u: 85000, expect: not-applicable}
      - {F_u: 100000, expect: out-of-range}

  api650.shell.stainless_temperature:
    title: Design temperature within the range of the stainless stresses
    clause: Annex S
    basis: secondary
    applies: {when: is_stainless and not given(S_typed), else: The plate is not stainless at its listed stresses.}
    valid: {when: T <= 500, else: The stresses of stainless plate reach only 500 °F (260 °C).}
    require: T <= 500
    unit: degF
    examples:
      - {is_stainless: true, T: 260 degC, expect: pass}
      - {is_stainless: true, T: 501, expect: out-of-range}
      - {is_stainless: true, expect: missing-input}
