title: Plates and joints

tables:
  # Strengths are the specification's least. The allowable stress is API 620's Sts, and other standards keep their own:
  # one public table gives API 650's higher stresses for A285 and A573. A plate with none is missing input under API 620.
  tank.materials:
    title: Plate materials
    clause: The plate tables of API 620, API 650 and API 653
    basis: secondary
    lists: material
    ignore: [astm, asme, a, sa, m, gr, grade, cl, class, csa, en, "10025", national, type, tp, aisi]
    columns: {tensile_strength: psi, yield_strength: psi, allowable_stress: psi, stainless: flag, weaker_when_thick: flag}
    rows:
      A7: {tensile_strength: 60000, yield_strength: 33000, basis: text}
      A10: {tensile_strength: 55000, yield_strength: 30000, basis: text}
      A36: {tensile_strength: 58000, yield_strength: 36000, allowable_stress: 16000}
      A131-A: {tensile_strength: 58000, yield_strength: 34000, basis: text}
      A131-B: {tensile_strength: 58000, yield_strength: 34000, basis: text}
      A131-CS: {tensile_strength: 58000, yield_strength: 34000, basis: text}
      A131-EH36: {tensile_strength: 71000, yield_strength: 51000, basis: text}
      A283-C: {tensile_strength: 55000, yield_strength: 30000, allowable_stress: 15200}
      A285-C: {tensile_strength: 55000, yield_strength: 30000, allowable_stress: 16500, basis: unconfirmed}
      A442-55: {tensile_strength: 55000, yield_strength: 30000, allowable_stress: 16500}
      A442-60: {tensile_strength: 60000, yield_strength: 32000, basis: text}
      A516-55: {tensile_strength: 55000, yield_strength: 30000, allowable_stress: 16500}
      A516-60: {tensile_strength: 60000, yield_strength: 32000, allowable_stress: 18000}
      A516-65: {tensile_strength: 65000, yield_strength: 35000, allowable_stress: 19500}
      A516-70: {tensile_strength: 70000, yield_strength: 38000, allowable_stress: 21000}
      A537-1: {tensile_strength: 70000, yield_strength: 50000, allowable_stress: 21000}
      A537-2: {tensile_strength: 80000, yield_strength: 60000, allowable_stress: 24000}
      A573-58: {tensile_strength: 58000, yield_strength: 32000, allowable_stress: 16000, basis: unconfirmed}
      A573-65: {tensile_strength: 65000, yield_strength: 35000, allowable_stress: 18000, basis: unconfirmed}
      A573-70: {tensile_strength: 70000, yield_strength: 42000, allowable_stress: 19300, basis: unconfirmed}
      A633-C: {tensile_strength: 70000, yield_strength: 50000, basis: text}
      A633-D: {tensile_strength: 70000, yield_strength: 50000, basis: text}
      A662-B: {tensile_strength: 65000, yield_strength: 40000, basis: text}
      A662-C: {tensile_strength: 70000, yield_strength: 43000, basis: text}
      A678-A: {tensile_strength: 70000, yield_strength: 50000, basis: text}
      A678-B: {tensile_strength: 80000, yield_strength: 60000, basis: text}
      A737-B: {tensile_strength: 70000, yield_strength: 50000, basis: text}
      A841-1: {tensile_strength: 70000, yield_strength: 50000, basis: text}
      A841-2: {tensile_strength: 80000, yield_strength: 60000, basis: text}
      G40.21-38W: {tensile_strength: 60000, yield_strength: 38000, allowable_stress: 16500}
      G40.21-44W: {tensile_strength: 65000, yield_strength: 44000, basis: text}
      G40.21-50W: {tensile_strength: 65000, yield_strength: 50000, basis: text}
      G40.21-50WT: {tensile_strength: 70000, yield_strength: 50000}
      G40.21M-260W: {tensile_strength: 59500, yield_strength: 37700, basis: text}
      G40.21M-300W: {tensile_strength: 65300, yield_strength: 43500, basis: text}
      G40.21M-350W: {tensile_strength: 65300, yield_strength: 50800, basis: text}
      G40.21M-350WT: {tensile_strength: 69600, yield_strength: 50800, basis: text}
      Grade-235: {tensile_strength: 52600, yield_strength: 34000, basis: text}
      Grade-250: {tensile_strength: 58300, yield_strength: 36000, basis: text}
      Grade-275: {tensile_strength: 62600, yield_strength: 40000, basis: text}
      S235: {tensile_strength: 52600, yield_strength: 34000, basis: derived, note: It is taken as national grade 235.}
      S275: {tensile_strength: 410 MPa, yield_strength: 275 MPa, weaker_when_thick: true}
      S355: {tensile_strength: 470 MPa, yield_strength: 355 MPa, weaker_when_thick: true}
      A240-304: {tensile_strength: 515 MPa, yield_strength: 205 MPa, stainless: true}
      A240-304L: {tensile_strength: 485 MPa, yield_strength: 170 MPa, stainless: true}
      A240-316: {tensile_strength: 515 MPa, yield_strength: 205 MPa, stainless: true}
      A240-316L: {tensile_strength: 485 MPa, yield_strength: 170 MPa, stainless: true}
      unknown: {note: "It has no properties. A standard that provides for unknown plate gives its own."}
    # A suffix changes no strength, but bears on toughness. N is normalized plate, and what follows an EN grade's number
    # is its impact test and its delivery.
    suffixes:
      A516-55: [N]
      A516-60: [N]
      A516-65: [N]
      A516-70: [N]
      A573-58: [N]
      A573-65: [N]
      A573-70: [N]
      A662-B: [N]
      A662-C: [N]
      G40.21-44W: [N]
      G40.21-50W: [N]
      G40.21-50WT: [N]
      G40.21M-300W: [N]
      G40.21M-350W: [N]
      G40.21M-350WT: [N]
      S235: [JR, JR+N, JRG2, J0, J0+N, J2, J2+N]
      S275: [JR, JR+N, J0, J0+N, J2, J2+N]
      S355: [JR, JR+N, J0, J0+N, J2, J2+N, J2G3, K2, K2+N]
    aliases:
      A36M: A36
      A36/A36M: A36
      A283GRC: A283-C
      A285GRC: A285-C
      # The metric grades are the tensile strengths in MPa.
      A516M-380: A516-55
      A516M-415: A516-60
      A516M-450: A516-65
      A516M-485: A516-70
      A573M-400: A573-58
      A573M-450: A573-65
      A573M-485: A573-70
      A516M-380N: A516-55N
      A516M-415N: A516-60N
      A516M-450N: A516-65N
      A516M-485N: A516-70N
      A573M-400N: A573-58N
      A573M-450N: A573-65N
      A573M-485N: A573-70N
      38W: G40.21-38W
      44W: G40.21-44W
      50W: G40.21-50W
      50WT: G40.21-50WT
      260W: G40.21M-260W
      300W: G40.21M-300W
      350W: G40.21M-350W
      350WT: G40.21M-350WT
      44WN: G40.21-44WN
      50WN: G40.21-50WN
      50WTN: G40.21-50WTN
      300WN: G40.21M-300WN
      350WN: G40.21M-350WN
      350WTN: G40.21M-350WTN
      # "SS" is not a word to ignore: SS275 and SS400 are carbon steels.
      "304": A240-304
      SS304: A240-304
      304SS: A240-304
      304L: A240-304L
      SS304L: A240-304L
      304L SS: A240-304L
      "316": A240-316
      SS316: A240-316
      316SS: A240-316
      316L: A240-316L
      SS316L: A240-316L
      316L SS: A240-316L

  tank.joints:
    title: Joint efficiencies
    clause: API 620's table of joint efficiencies
    basis: secondary
    lists: joint
    ignore: [joint, weld, welded]
    columns: {efficiency: number, lap: flag}
    rows:
      butt-full: {efficiency: 1.00, lap: false, basis: unconfirmed}
      butt-spot: {efficiency: 0.85, lap: false}
      butt-unexamined: {efficiency: 0.70, lap: false, basis: unconfirmed}
      butt: {lap: false, note: "Its examination is not stated, so it has no efficiency."}
      double-lap: {efficiency: 0.70, lap: true}
      single-lap: {efficiency: 0.35, lap: true}
    aliases: {unknown butt: butt}

  tank.hot_yield:
    title: Share of the yield strength that is left above 200 °F
    clause: API 650, Annex M
    basis: secondary
    along: [201, 300, 400, 500]
    along_unit: degF
    ends: hold
    columns: {k: number}
    rows:
      low: {k: [0.91, 0.88, 0.85, 0.80]}      # yield below 45,000 psi
      middle: {k: [0.88, 0.81, 0.75, 0.70]}   # to 55,000 psi
      high: {k: [0.92, 0.87, 0.83, 0.79]}

  tank.annular_plate:
    title: Net thickness of an annular plate, by the bottom course's thickness and its stress
    clause: API 650, Table 5.1a
    basis: secondary
    down: mm
    down_steps: up-to
    along: [190, 210, 220, 250]
    along_unit: MPa
    along_steps: up-to
    columns: {t: mm}
    rows:
      19: {t: [6, 6, 7, 9]}
      25: {t: [6, 7, 10, 11]}
      32: {t: [6, 9, 12, 14]}
      40: {t: [8, 11, 14, 17]}
      45: {t: [9, 13, 16, 19]}

rules:
  tank.course_yield_strength:
    title: Yield strength of the course's plate
    clause: plate specification
    basis: derived
    for_each: shell.courses
    symbol: F_y
    unit: psi
    valid:
      when: given(F_typed) or not (given(graded) and graded and given(t)) or t <= 63
      else: The yield strength of this grade is known here only to 63 mm. Type it.
    ordered: true
    cases:
      - {when: given(F_typed) or not (given(graded) and graded), formula: F}
      - {when: not given(t), formula: F, assumption: "An EN plate of no given thickness has its yield strength to 16 mm."}
      - {when: t <= 16, formula: F}
      - {when: t <= 40, formula: F - step, basis: unconfirmed}
      - {formula: F - 2 * step, basis: unconfirmed}
    jumps: {why: The specified yield strength falls in steps with thickness.}
    where:
      F: shell.courses.material.yield_strength [psi]
      F_typed: shell.courses.material.yield_strength.typed [psi]
      graded: shell.courses.material.weaker_when_thick
      t: shell.courses.thickness [mm]
      step: 10 MPa
    examples:
      - {F: 36000, t: 70, expect: 36000}
      - {F: 355 MPa, graded: true, expect: 355 MPa}
      - {F: 355 MPa, graded: true, t: 16, expect: 355 MPa}
      - {F: 355 MPa, graded: true, t: 17, expect: 345 MPa}
      - {F: 355 MPa, graded: true, t: 41, expect: 335 MPa}
      - {F: 355 MPa, graded: true, t: 64, expect: out-of-range}

  tank.bottom_yield_strength:
    like: tank.course_yield_strength
    title: Yield strength of the plate under the shell
    for_each: tank
    symbol: F_by
    where:
      F: bottom.material.yield_strength [psi]
      F_typed: bottom.material.yield_strength.typed [psi]
      graded: bottom.material.weaker_when_thick
      t: tank.plate_under_shell [mm]

  tank.plate_under_shell:
    title: Nominal thickness of the plate under the shell
    clause: geometry
    basis: derived
    applies: {when: given(t_ring) or given(t_f), else: No thickness is given for the bottom.}
    unit: in
    cases:
      - {when: given(t_ring), formula: t_ring}
      - {formula: t_f}
    where: {t_ring: "bottom.annular_thickness [in]", t_f: "bottom.thickness [in]"}
    examples:
      - {t_ring: 0.5, t_f: 0.25, expect: 0.5}
      - {t_f: 0.25, expect: 0.25}

  tank.hot_yield_factor:
    title: Factor on the yield strength for the design temperature
    clause: API 650, Annex M
    basis: secondary
    for_each: shell.courses
    symbol: k
    valid: {when: not given(T) or T <= 500, else: The factors for hot plate reach only 500 °F or 260 °C.}
    ordered: true
    cases:
      - {when: not given(T), formula: 1, assumption: "No design temperature is given, so it is taken as at most 200 °F."}
      - {when: T <= 200, formula: 1}
      - {when: F_y < 45000, formula: 'k_of("low", T)'}
      - {when: F_y <= 55000, formula: 'k_of("middle", T)'}
      - {formula: 'k_of("high", T)'}
    jumps: {why: "The factor starts above 200 °F, and each class of steel has its own."}
    where: {T: "design_temperature [degF]", k_of: tank.hot_yield.k}
    examples:
      - {expect: 1}
      - {T: 200, expect: 1}
      - {T: 350, F_y: 36000, expect: 0.865}
      - {T: 500, F_y: 55000, expect: 0.70}
      - {T: 201, F_y: 60000, expect: 0.92}
      - {T: 501, F_y: 36000, expect: out-of-range}

  tank.bottom_hot_yield_factor:
    like: tank.hot_yield_factor
    title: The same factor, for the plate under the shell
    for_each: tank
    symbol: k_b
    where: {F_y: "tank.bottom_yield_strength [psi]"}

  tank.typed_strength:
    title: A typed strength above the named plate's
    clause: plate specification
    basis: derived
    subject: shell
    for_each: shell.courses
    # 2% lets a specification's metric figures through.
    applies:
      when: >-
        (given(yield_typed) and given(yield_listed) and yield_typed > 1.02 * yield_listed)
        or (given(tensile_typed) and given(tensile_listed) and tensile_typed > 1.02 * tensile_listed)
      else: No strength is typed above the named plate's.
    out_of_range: >-
      The standards work from a plate's specified least strengths, not from a mill certificate's, and a higher one is
      typed. Leave it out, or leave out the plate's name if it is another steel.
    where:
      yield_typed: shell.courses.material.yield_strength.typed [psi]
      yield_listed: shell.courses.material.yield_strength.listed [psi]
      tensile_typed: shell.courses.material.tensile_strength.typed [psi]
      tensile_listed: shell.courses.material.tensile_strength.listed [psi]
    examples:
      - {yield_typed: 250 MPa, yield_listed: 36000, expect: not-applicable}
      - {yield_typed: 44000, yield_listed: 36000, expect: out-of-range}
      - {tensile_typed: 70000, tensile_listed: 58000, expect: out-of-range}
      - {yield_typed: 44000, expect: not-applicable}

  tank.typed_roof_strength:
    like: tank.typed_strength
    title: A typed strength above that of the roof's named plate
    subject: roof
    for_each: tank
    where:
      yield_typed: roof.material.yield_strength.typed [psi]
      yield_listed: roof.material.yield_strength.listed [psi]
      tensile_typed: roof.material.tensile_strength.typed [psi]
      tensile_listed: roof.material.tensile_strength.listed [psi]

  tank.typed_bottom_strength:
    like: tank.typed_strength
    title: A typed strength above that of the bottom's named plate
    subject: bottom
    for_each: tank
    where:
      yield_typed: bottom.material.yield_strength.typed [psi]
      yield_listed: bottom.material.yield_strength.listed [psi]
      tensile_typed: bottom.material.tensile_strength.typed [psi]
      tensile_listed: bottom.material.tensile_strength.listed [psi]
