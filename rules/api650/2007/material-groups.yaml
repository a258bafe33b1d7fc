title: "Toughness: material groups"
for_each: api650.toughness.plates

sets:
  api650.toughness.plates:
    title: Plates whose toughness is checked
    empty: No design metal temperature is given, or no plate.
    where:
      T: tank.design_metal_temperature [degF]
      t_bottom: tank.plate_under_shell [in]
      bottom_plate: bottom.material
      in_bottom: tank.bottom_toughness_stated
    fields:
      part: {description: What the plate belongs to, choices: [shell, bottom]}
      material: {description: Plate material, lists: material}
      suffix: {description: Suffix of the grade, type: text}
      stainless: {description: The plate is stainless, type: flag}
      yield_strength: {description: Yield strength, unit: psi}
      thickness: {description: Nominal thickness, unit: in}
      normalized: {description: The plate is normalized, type: flag}
      material_group: {description: Material group that is given, choices: [I, II, III, IIIA, IV, IVA, V, VI]}
      impact_tested_at: {description: Temperature of the plate's impact test, unit: degF}
    members:
      - from: shell.courses
        when: applies(T)
        rest_from: [shell.courses, shell.courses.material]
        take: {part: shell}
      - name: bottom
        when: applies(T) and (applies(t_bottom) or given(bottom_plate) or in_bottom)
        rest_from: [bottom, bottom.material]
        take: {part: bottom, thickness: api650.toughness.bottom_thickness}

where:
  plate: api650.toughness.plates.material
  suffix: api650.toughness.plates.suffix
  stainless: api650.toughness.plates.stainless
  t: api650.toughness.plates.thickness [mm]
  stated_normalized: api650.toughness.plates.normalized
  stated_group: api650.toughness.plates.material_group

warnings:
  - for_each: api650.toughness.plates
    when: given(plate) and grade_group == "none" and given(stated_group) and not (given(stainless) and stainless)
    text: >-
      The material group that is given (material_group) is taken on trust, because this program knows no group for the
      grade. Check it against the mill certificate. A course takes the shell's group unless it has its own.

rules:
  api650.toughness.bottom_thickness:
    title: Nominal thickness of the annular plate, or of the bottom plate where there is none
    clause: "4.2"
    basis: derived
    for_each: tank
    applies: {when: applies(T), else: No design metal temperature is given.}
    unit: in
    cases:
      - {when: given(t_annular), formula: t_annular}
      - {formula: t_bottom}
    where:
      T: tank.design_metal_temperature [degF]
      t_annular: bottom.annular_thickness [in]
      t_bottom: bottom.thickness [in]
    examples:
      - {T: 20, t_annular: 0.5, t_bottom: 0.25, expect: 0.5}
      - {T: 20, t_bottom: 0.25, expect: 0.25}
      - {T: 20, expect: missing-input}

  api650.toughness.normalized:
    title: The plate is normalized
    clause: Table 4.4a
    basis: derived
    symbol: normalized
    formula: (given(stated_normalized) and stated_normalized) or (given(suffix) and suffix == "N")
    examples:
      - {suffix: N, expect: true}
      - {suffix: J2, expect: false}
      - {stated_normalized: true, expect: true}
      - {stated_normalized: false, expect: false}
      - {expect: false}

  api650.toughness.grade_group:
    title: Least favourable material group that the grade can be in
    clause: Table 4.4a
    basis: text
    symbol: grade_group
    ordered: true
    cases:
      - {when: not given(plate), formula: '"none"'}
      - when: plate in ["A283-C", "A285-C", "A131-A", "Grade-235", "Grade-250", "S235"]
        formula: '"I"'
      - when: plate == "A36" and t <= 20
        formula: '"I"'
      - when: plate in ["A36", "A131-B", "G40.21M-260W", "G40.21-38W"]
        formula: '"II"'
      - when: plate in ["A573-58", "A516-55", "A516-60"]
        formula: '"III"'
      - when: plate in ["A573-65", "A573-70", "A516-65", "A516-70", "A662-B", "Grade-275"]
        formula: '"IV"'
      - when: plate in ["G40.21M-300W", "G40.21M-350W", "G40.21M-350WT", "G40.21-44W", "G40.21-50W", "G40.21-50WT"]
        formula: '"IV"'
      - when: plate in ["S275", "S355"] and given(suffix) and suffix in ["J0", "J0+N"]
        formula: '"IV"'
      - when: plate in ["S275", "S355"] and given(suffix) and suffix in ["J2", "J2+N", "J2G3", "K2", "K2+N"]
        formula: '"IVA"'
      - when: plate == "A662-C"
        formula: '"IVA"'
      - when: >-
          plate in ["A131-EH36", "A537-1", "A537-2", "A633-C", "A633-D", "A678-A", "A678-B", "A737-B", "A841-1", "A841-2"]
        formula: '"VI"'
      - {formula: '"none"'}
    examples:
      - {expect: none}
      - {plate: A283-C, expect: I}
      - {plate: A36, t: 20, expect: I}
      - {plate: A36, t: 21, expect: II}
      - {plate: A516-60, expect: III}
      - {plate: A516-70, expect: IV}
      - {plate: G40.21-44W, expect: IV}
      - {plate: A662-C, expect: IVA}
      - {plate: A537-2, expect: VI}
      - {plate: S275, suffix: J0, expect: IV}
      - {plate: S355, suffix: K2, expect: IVA}
      - {plate: S355, suffix: JR, expect: none}
      - {plate: S355, expect: none}

  api650.toughness.may_be_group_v:
    title: The grade is in Group V when it is normalized
    clause: Table 4.4a
    basis: text
    symbol: may_be_V
    formula: >-
      given(plate) and plate in ["A573-70", "A516-65", "A516-70", "G40.21M-300W", "G40.21M-350W", "G40.21M-350WT",
      "G40.21-44W", "G40.21-50W", "G40.21-50WT"]
    examples:
      - {plate: A516-70, expect: true}
      - {plate: A573-65, expect: false}

  api650.toughness.group_fits:
    title: The grade can be in the material group that is given
    clause: Table 4.4a
    basis: text
    symbol: fits
    applies: {when: given(stated_group), else: No material group is given.}
    ordered: true
    cases:
      - {when: grade_group == "none" or stated_group == grade_group, formula: true}
      - when: 'stated_group in ["IIIA", "V"] and given(stated_normalized) and not normalized'
        formula: false
        note: Groups IIIA and V are normalized plate.
      - {when: stated_group == "II", formula: 'plate in ["A36", "Grade-250"]'}
      - when: stated_group in ["III", "IIIA"]
        formula: grade_group == "III" or plate in ["Grade-250", "G40.21M-260W", "G40.21-38W"]
      - {when: stated_group == "IVA", formula: 'may_be_V and plate not in ["A516-65", "A516-70"]'}
      - {formula: stated_group == "V" and may_be_V}
    examples:
      - {grade_group: none, stated_group: VI, expect: true}
      - {grade_group: IV, stated_group: IV, expect: true}
      - {grade_group: IV, stated_group: V, stated_normalized: false, normalized: false, expect: false}
      - {grade_group: I, stated_group: II, plate: A36, expect: true}
      - {grade_group: I, stated_group: II, plate: A283-C, expect: false}
      - {grade_group: II, stated_group: IIIA, plate: G40.21-38W, expect: true}
      - {grade_group: I, stated_group: III, plate: A36, expect: false}
      - {grade_group: IV, stated_group: IVA, may_be_V: true, plate: A573-70, expect: true}
      - {grade_group: IV, stated_group: IVA, may_be_V: true, plate: A516-70, expect: false}
      - {grade_group: IV, stated_group: V, may_be_V: true, expect: true}
      - {grade_group: IV, stated_group: VI, may_be_V: true, expect: false}

  api650.toughness.group:
    title: Material group
    clause: Table 4.4a
    basis: text
    applies:
      - {when: not (given(stainless) and stainless), else: Stainless plate has no material group.}
      - {when: given(stated_group) or grade_group != "none", else: The plate has no material group.}
    valid:
      when: not applies(fits) or fits
      else: >-
        The plate cannot be in the material group that is given for it (material_group). Correct the group, or leave it
        out. A course takes the shell's group unless it has its own.
    ordered: true
    cases:
      - when: grade_group == "none"
        formula: stated_group
        basis: derived
        assumption: A plate that has no material group in this program is taken to be in the group that is given for it.
      - {when: normalized and may_be_V, formula: '"V"'}
      - when: normalized and (grade_group == "III" or (given(stated_group) and stated_group == "III"))
        formula: '"IIIA"'
      - {when: given(stated_group), formula: stated_group}
      - {formula: grade_group}
    examples:
      - {grade_group: none, stated_group: II, expect: II}
      - {grade_group: IV, normalized: true, may_be_V: true, expect: V}
      - {grade_group: III, normalized: true, may_be_V: false, expect: IIIA}
      - {grade_group: I, normalized: false, stated_group: II, fits: true, expect: II}
      - {grade_group: I, normalized: true, may_be_V: false, expect: I}
      - {grade_group: I, stated_group: V, fits: false, expect: out-of-range}
      - {grade_group: none, expect: not-applicable}
