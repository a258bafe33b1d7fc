title: Toughness
for_each: api620.toughness.plates
subject: toughness

tank_inputs:
  stress_points.normalized: {description: The plate is normalized, type: flag, inherits: shell.normalized}
  stress_points.impact_tested_at:
    {description: Temperature of the plate's impact test, unit: degF, least: -460, most: 150, inherits: shell.impact_tested_at}

sets:
  api620.toughness.plates:
    title: Plates whose toughness is checked
    empty: No design metal temperature is given, or no plate.
    where:
      T: tank.design_metal_temperature [degF]
      t_bottom: tank.plate_under_shell [in]
      bottom_plate: bottom.material
      in_bottom: tank.bottom_toughness_stated
      roof_counts: api620.toughness.roof_counts
    fields:
      part: {description: What the plate belongs to, choices: [shell, bottom, roof]}
      material: {description: Plate material, lists: material}
      suffix: {description: Suffix of the grade, type: text}
      stainless: {description: The plate is stainless, type: flag}
      yield_strength: {description: Yield strength, unit: psi}
      listed_stress: {description: The table's allowable stress, unit: psi}
      thickness: {description: Nominal thickness, unit: in}
      normalized: {description: The plate is normalized, type: flag}
      impact_tested_at: {description: Temperature of the plate's impact test, unit: degF}
    members:
      - from: shell.courses
        when: applies(T)
        rest_from: [shell.courses, shell.courses.material]
        take: {part: shell, listed_stress: shell.courses.material.allowable_stress.listed}
      - name: bottom
        when: applies(T) and (applies(t_bottom) or given(bottom_plate) or in_bottom)
        rest_from: [bottom, bottom.material]
        take:
          part: bottom
          thickness: api620.toughness.bottom_thickness
          listed_stress: bottom.material.allowable_stress.listed
      - name: roof
        when: applies(T) and roof_counts
        rest_from: [roof, roof.material]
        take:
          part: roof
          thickness: api620.toughness.roof_thickness
          listed_stress: roof.material.allowable_stress.listed
      - from: stress_points
        when: applies(T)
        rest_from: [stress_points, stress_points.material]
        take: {part: shell, listed_stress: stress_points.material.allowable_stress.listed}

where:
  T: tank.design_metal_temperature [degF]
  part: api620.toughness.plates.part
  plate: api620.toughness.plates.material
  suffix: api620.toughness.plates.suffix
  stainless: api620.toughness.plates.stainless
  F_y: api620.toughness.plates.yield_strength [psi]
  S_listed: api620.toughness.plates.listed_stress [psi]
  t: api620.toughness.plates.thickness [in]
  stated_normalized: api620.toughness.plates.normalized
  T_test: api620.toughness.plates.impact_tested_at [degF]
  t_bottom: tank.plate_under_shell [in]
  in_roof: tank.roof_toughness_stated
  course_groups: count of given shell.courses.material_group
  bottom_group: bottom.material_group
  roof_group: roof.material_group

summaries:
  api620.toughness:
    title: Toughness under API 620
    for_each: api620.toughness.plates
    note: Plate needs an impact test if the design metal temperature is below the temperature down to which it is exempt.
    columns:
      Thickness: api620.toughness.plates.thickness
      Exempt down to: api620.toughness.exempt_temperature
      Exemption: api620.toughness.exemption

not_covered:
  - clause: "4.2"
    text: >-
      The energy absorbed in an impact test, which is left to the mill certificate, and the toughness of welds, rings,
      nozzles and flanges.
    when: applies(T)
  - clause: "4.2"
    text: The toughness of the bottom plate. Give its thickness (bottom.thickness) and material to have it checked.
    when: applies(T) and not applies(t_bottom)

warnings:
  - for_each: api620.toughness.plates
    when: not given(T_test) and T_exempt > T and cold_grade and t <= 1 and T >= -35
    detail: exempt down to {T_exempt}
    text: Give the plate's impact test, or say if it is normalized. The inputs are impact_tested_at and normalized.
  - for_each: api620.toughness.plates
    when: not given(T_test) and T_exempt > T and not (cold_grade and t <= 1 and T >= -35)
    detail: exempt down to {T_exempt}
    text: Give the plate's impact test (impact_tested_at), or choose a grade that API 620 exempts at this temperature.
  - when: applies(T) and (course_groups > 0 or given(bottom_group) or given(roof_group))
    text: API 620 does not use the material group (material_group), which is API 650's. It goes by the plate's grade instead.
  - when: applies(T) and in_roof and not roof_counts
    text: >-
      API 620 does not use the impact test or normalizing that is given for the roof. A roof's toughness is checked only
      where it holds internal pressure.

rules:
  api620.toughness.roof_counts:
    title: The roof holds internal pressure, so its toughness is checked
    clause: "4.2"
    basis: unconfirmed
    for_each: tank
    symbol: roof_counts
    applies: &cold {when: applies(T), else: No design metal temperature is given.}
    formula: given(P) and P > 0 and not (given(roof) and roof == "none") and (given(courses) or given(roof))
    where: {P: "pressure.internal [psi]", roof: roof.type, courses: shell.courses}
    examples:
      - {T: 20, P: 1, roof: dome, expect: true}
      - {T: 20, P: 0, roof: dome, expect: false}
      - {T: 20, P: 1, expect: false}

  api620.toughness.roof_thickness:
    title: Nominal thickness of the roof's thickest plate
    clause: "4.2"
    basis: derived
    for_each: tank
    only_if: api620.toughness.roof_counts
    unit: in
    cases:
      - {when: given(t_edge), formula: "max(t_plate, t_edge)"}
      - {formula: t_plate}
    where: {t_plate: "roof.thickness [in]", t_edge: "roof.edge_thickness [in]"}
    examples:
      - {t_plate: 0.25, t_edge: 0.75, expect: 0.75}
      - {t_plate: 0.25, expect: 0.25}

  api620.toughness.bottom_thickness:
    title: Nominal thickness of the annular plate, or of the bottom's thickest plate where there is none
    clause: "4.2"
    basis: derived
    for_each: tank
    applies: *cold
    unit: in
    ordered: true
    cases:
      - {when: bottom != "flat" and given(t_edge), formula: "max(t_plate, t_edge)"}
      - {when: bottom == "flat" and given(t_annular), formula: t_annular}
      - {formula: t_plate}
    where:
      bottom: tank.bottom_shape
      t_plate: bottom.thickness [in]
      t_edge: bottom.edge_thickness [in]
      t_annular: bottom.annular_thickness [in]
    examples:
      - {T: 20, bottom: cone, t_plate: 0.375, t_edge: 0.75, expect: 0.75}
      - {T: 20, bottom: flat, t_plate: 0.25, t_annular: 0.5, expect: 0.5}
      - {T: 20, bottom: flat, t_plate: 0.25, expect: 0.25}

  api620.toughness.normalized:
    title: The plate is normalized, or counts as normalized
    clause: Table 4-1
    basis: unconfirmed
    symbol: normalized
    formula: >-
      (given(stated_normalized) and stated_normalized) or (given(suffix) and suffix == "N")
      or (given(plate) and plate in ["A537-1", "A537-2", "A633-C", "A633-D", "A737-B", "A131-CS"])
    examples:
      - {plate: A516-70, stated_normalized: true, expect: true}
      - {plate: A516-70, suffix: N, expect: true}
      - {plate: A537-1, expect: true}
      - {plate: A516-70, expect: false}

  api620.toughness.cold_grade:
    title: The grade is listed for −35 °F
    clause: Table 4-1
    basis: unconfirmed
    symbol: cold_grade
    formula: >-
      given(plate) and plate in ["A516-55", "A516-60", "A516-65", "A516-70", "A537-1", "A537-2", "A573-58", "A633-C",
      "A633-D", "A662-B", "A662-C", "A737-B", "A131-CS"]
    examples:
      - {plate: A573-58, expect: true}
      - {plate: A573-70, expect: false}

  api620.toughness.cool_grade:
    title: The grade is listed for −5 °F
    clause: Table 4-1
    basis: unconfirmed
    symbol: cool_grade
    formula: cold_grade or (given(plate) and plate in ["A573-65", "A573-70", "A841-1", "A841-2"])
    examples:
      - {cold_grade: true, expect: true}
      - {cold_grade: false, plate: A573-70, expect: true}
      - {cold_grade: false, plate: A36, expect: false}

  api620.toughness.exempt_temperature:
    title: Temperature down to which the plate is exempt from impact testing
    clause: Table 4-1
    basis: unconfirmed
    symbol: T_exempt
    applies:
      when: (cool_grade and t <= 1.5) or (given(S_listed) and (t <= 0.75 or (plate == "A36" and t <= 1)))
      else: No exemption is known for this plate at this thickness.
    unit: degF
    ordered: true
    cases:
      - {when: cold_grade and (t <= 0.5 or (normalized and t <= 1)), formula: T_1}
      - {when: cool_grade, formula: T_2}
      - {when: t <= 0.5, formula: T_3}
      - {formula: T_4}
    jumps: {why: The table goes in steps.}
    note: Only some rows of the table are known to this program, so your copy may exempt more.
    where: {T_1: -35 degF, T_2: -5 degF, T_3: 25 degF, T_4: 65 degF}
    examples:
      - {cool_grade: true, cold_grade: true, t: 0.5, expect: -35}
      - {cool_grade: true, cold_grade: true, normalized: true, t: 1, expect: -35}
      - {cool_grade: true, cold_grade: true, normalized: false, t: 0.51, expect: -5}
      - {cool_grade: true, cold_grade: false, t: 1.5, expect: -5}
      - {cool_grade: true, S_listed: 21000, plate: A516-70, t: 1.51, expect: not-applicable}
      - {cool_grade: false, cold_grade: false, S_listed: 16000, plate: A36, t: 0.5, expect: 25}
      - {cool_grade: false, cold_grade: false, S_listed: 16000, plate: A36, t: 1, expect: 65}
      - {cool_grade: false, cold_grade: false, S_listed: 15200, plate: A283-C, t: 0.75, expect: 65}
      - {cool_grade: false, S_listed: 15200, plate: A283-C, t: 0.76, expect: not-applicable}
      - {cool_grade: false, plate: S355, t: 0.25, expect: not-applicable}

  api620.toughness.exemption:
    title: Whether the plate is exempt from impact testing
    clause: Table 4-1
    basis: derived
    symbol: exemption
    valid:
      # A plate that is not described at all is asked for its material, unless its test settles the matter.
      when: given(plate) or (given(T_test) and T_test <= T) or F_y > 0
      else: The plate's material is not known.
    ordered: true
    cases:
      - {when: given(stainless) and stainless, formula: '"stainless"'}
      - {when: applies(T_exempt) and T_exempt <= T, formula: '"exempt"'}
      - {formula: '"not exempt"'}
    examples:
      - {plate: A240-304, stainless: true, expect: stainless}
      - {plate: A36, T_exempt: 25, T: 25, expect: exempt}
      - {plate: A36, T_exempt: 25, T: 24, expect: not exempt}
      - {plate: S355, T: 70, expect: not exempt}
      - {T: 20, expect: missing-input}

  api620.toughness.plate:
    title: Toughness of the plate
    clause: "4.2"
    basis: unconfirmed
    valid:
      - when: T >= T_coldest
        else: Below -50 °F (-45 °C) the basic rules do not apply. Appendices Q and R, for refrigerated tanks, are not covered.
      - when: given(T_test) or exemption != "not exempt" or part != "shell"
        else: >-
          The plate is not exempt at the design metal temperature. Give the temperature of its impact test
          (impact_tested_at), for this plate or for the whole shell. If it is A516, A573-58 or A662 up to 1 in thick,
          saying that it is normalized (normalized) serves instead, down to -35 °F.
        needs: shell.impact_tested_at
      - when: given(T_test) or exemption != "not exempt" or part != "bottom"
        else: >-
          The bottom plate is not exempt at the design metal temperature. Give the temperature of its impact test
          (bottom.impact_tested_at). If it is A516, A573-58 or A662 up to 1 in thick, saying that it is normalized
          (bottom.normalized) serves instead, down to -35 °F.
        needs: bottom.impact_tested_at
      - when: given(T_test) or exemption != "not exempt" or part != "roof"
        else: >-
          The roof plate holds pressure, and is not exempt at the design metal temperature. Give the temperature of its
          impact test (roof.impact_tested_at). If it is A516, A573-58 or A662 up to 1 in thick, saying that it is
          normalized (roof.normalized) serves instead, down to -35 °F.
        needs: roof.impact_tested_at
    unit: degF
    ordered: true
    cases:
      - {when: exemption == "exempt", require: T_exempt <= T}
      - when: exemption != "stainless" and given(T_test)
        require: T_test <= T
        note: Only the impact test's temperature is checked. The absorbed energy is left to the mill certificate.
      - require: exemption == "stainless"
        note: Austenitic stainless plate needs no impact test. Any other plate that is not exempt needs one.
    advice: Test the plate at or below the design metal temperature, or choose plate that is exempt.
    where: {T_coldest: -50 degF}
    examples:
      - {T: -50, exemption: stainless, expect: pass}
      - {T: -51, exemption: not exempt, T_test: -60, expect: out-of-range}
      - {T: 30, exemption: exempt, T_exempt: 25, T_test: 70, expect: pass}
      - {T: 20, exemption: not exempt, T_test: 20, expect: pass}
      - {T: 20, exemption: not exempt, T_test: 21, expect: fail}
      - {T: 20, exemption: not exempt, part: shell, expect: missing-input}
      - {T: 20, exemption: not exempt, part: bottom, expect: missing-input}
      - {T: 20, exemption: not exempt, part: roof, expect: missing-input}
