title: Toughness
for_each: api650.toughness.plates
subject: toughness

where:
  T: tank.design_metal_temperature [degF]
  part: api650.toughness.plates.part
  plate: api650.toughness.plates.material
  stainless: api650.toughness.plates.stainless
  F_y: api650.toughness.plates.yield_strength [psi]
  t: api650.toughness.plates.thickness [in]
  T_test: api650.toughness.plates.impact_tested_at [degF]
  group: api650.toughness.group
  t_bottom: tank.plate_under_shell [in]
  in_roof: tank.roof_toughness_stated

summaries:
  api650.toughness:
    title: Toughness under API 650
    for_each: api650.toughness.plates
    note: Plate needs an impact test if the design metal temperature is below the temperature down to which it is exempt.
    columns:
      Thickness: api650.toughness.plates.thickness
      Group: api650.toughness.group
      Exempt down to: api650.toughness.exempt_temperature
      Exemption: api650.toughness.exemption

not_covered:
  - clause: "4.2"
    text: >-
      The energy absorbed in an impact test, which is left to the mill certificate, and the toughness of the roof,
      welds, nozzles and flanges.
    when: applies(T)
  - clause: "4.2"
    text: The toughness of the bottom plate. Give its thickness (bottom.thickness) and material to have it checked.
    when: applies(T) and not applies(t_bottom)

warnings:
  - for_each: api650.toughness.plates
    when: exemption == "not exempt" and T_exempt > T and not given(T_test)
    detail: exempt down to {T_exempt}
    text: >-
      Give the plate's impact test, or say if it is normalized. A better group may also serve. The inputs are
      impact_tested_at, normalized and material_group.
  - for_each: api650.toughness.plates
    when: exemption == "no group" and not given(T_test)
    text: >-
      Give the plate's impact test (impact_tested_at), its group (material_group), or its grade in full, such as S355J2.
      API 650 does not exempt plate that has no material group.
  - when: applies(T) and in_roof
    text: >-
      API 650 does not use the impact test, normalizing or material group that is given for the roof. Its toughness
      rules are for the shell and the bottom.

rules:
  api650.toughness.line_thickness:
    title: Thickness at which the line of exemption is read
    clause: Figure 4.1
    basis: unconfirmed
    symbol: X
    applies:
      - {when: applies(group), else: The plate has no material group.}
      - {when: t <= 1.5, else: Plate over 1.5 in is never exempt.}
      - {when: group != "I" or t <= 1, else: Plate of Group I over 1 in is never exempt.}
    formula: max(t, 0.25)
    unit: in
    empirical: true
    si:
      unit: mm
      units: {t: mm}
      applies:
        - {when: applies(group), else: The plate has no material group.}
        - {when: t <= 40, else: Plate over 40 mm is never exempt.}
        - {when: group != "I" or t <= 25, else: Plate of Group I over 25 mm is never exempt.}
      formula: max(t, 6)
    examples:
      - {form: si, group: I, t: 5, expect: 6}
      - {form: si, group: I, t: 25, expect: 25}
      - {form: si, group: I, t: 25.4, expect: not-applicable}
      - {form: si, group: VI, t: 40, expect: 40}
      - {form: si, group: VI, t: 41, expect: not-applicable}
      - {group: I, t: 0.1875, expect: 0.25}
      - {group: I, t: 1, expect: 1}
      - {group: I, t: 1.01, expect: not-applicable}
      - {group: VI, t: 1.5, expect: 1.5}
      - {group: VI, t: 1.51, expect: not-applicable}

  api650.toughness.exempt_temperature:
    title: Temperature down to which the plate is exempt from impact testing
    clause: Figure 4.1 and Table 4.3
    basis: unconfirmed
    symbol: T_exempt
    applies: {when: applies(X), else: "The plate has no material group, or is too thick to be exempt."}
    unit: degF
    empirical: true
    ordered: true
    cases:
      - {when: group == "I" and X < 0.5, formula: 40 * X}
      - {when: group == "I", formula: 60 * X - 10}
      - {when: group == "II" and X < 0.5, formula: 30.4 * X - 25.6}
      - {when: group == "II", formula: 60.4 * X - 40.6}
      - {when: group == "III" and X >= 0.5, formula: 60 * X - 70}
      - {when: 'group in ["III", "IIIA"]', formula: -40}
      - {when: group == "IV", formula: 34.4 * X - 1.6}
      - {when: group == "IVA", formula: 36 * X - 12}
      - {when: group == "V", formula: 30.4 * X - 25.6}
      # Group VI.
      - {formula: 20 * X - 41}
    jumps: {why: Each group has its own line.}
    si:
      unit: degC
      units: {X: mm}
      applies: {when: applies(X), else: "The plate has no material group, or is too thick to be exempt."}
      cases:
        - {when: group == "I" and X < 13, formula: 0.714 * X - 16.286}
        - {when: group == "I", formula: 1.417 * X - 25.417}
        - {when: group == "II" and X < 13, formula: 0.634 * X - 31.81}
        - {when: group == "II", formula: 1.243 * X - 39.72}
        - {when: group == "III" and X >= 13, formula: 1.222 * X - 55.89}
        - {when: 'group in ["III", "IIIA"]', formula: -40}
        - {when: group == "IV", formula: 0.7059 * X - 18.235}
        - {when: group == "IVA", formula: 0.7353 * X - 23.412}
        - {when: group == "V", formula: 0.6176 * X - 31.71}
        # Group VI.
        - {formula: 0.4112 * X - 40.471}
    examples:
      - {form: si, group: I, X: 10, expect: -9.146}
      - {form: si, group: I, X: 16, expect: -2.745}
      - {form: si, group: II, X: 10, expect: -25.47}
      - {form: si, group: II, X: 20, expect: -14.86}
      - {form: si, group: III, X: 20, expect: -31.45}
      - {form: si, group: III, X: 12, expect: -40}
      - {form: si, group: IIIA, X: 40, expect: -40}
      - {form: si, group: IV, X: 20, expect: -4.117}
      - {form: si, group: IVA, X: 25, expect: -5.03}
      - {form: si, group: V, X: 25, expect: -16.27}
      - {form: si, group: VI, X: 30, expect: -28.135}
      - {group: I, X: 0.25, expect: 10}
      - {group: I, X: 0.75, expect: 35}
      - {group: II, X: 0.375, expect: -14.2}
      - {group: II, X: 1, expect: 19.8}
      - {group: III, X: 1, expect: -10}
      - {group: III, X: 0.375, expect: -40}
      - {group: IIIA, X: 1.5, expect: -40}
      - {group: IV, X: 1, expect: 32.8}
      - {group: IVA, X: 1, expect: 24}
      - {group: V, X: 1, expect: 4.8}
      - {group: VI, X: 1.25, expect: -16}

  api650.toughness.exemption:
    title: Whether the plate is exempt from impact testing
    clause: Figure 4.1
    basis: derived
    symbol: exemption
    valid:
      # A plate that is not described at all is asked for its material, unless its test settles the matter.
      when: given(plate) or applies(group) or (given(T_test) and T_test <= T) or F_y > 0
      else: The plate's material is not known.
    ordered: true
    cases:
      - {when: given(stainless) and stainless, formula: '"stainless"'}
      - {when: not applies(group), formula: '"no group"'}
      - {when: not applies(T_exempt), formula: '"too thick"'}
      - {when: T_exempt <= T, formula: '"exempt"'}
      - {formula: '"not exempt"'}
    examples:
      - {plate: A240-304, stainless: true, expect: stainless}
      - {plate: S355, expect: no group}
      - {group: VI, expect: too thick}
      - {group: I, T_exempt: 20, T: 20, expect: exempt}
      - {group: I, T_exempt: 20, T: 19, expect: not exempt}
      - {T: 20, expect: missing-input}

  api650.toughness.plate:
    title: Toughness of the plate
    clause: "4.2"
    basis: unconfirmed
    valid:
      - when: T >= T_coldest
        else: Below -60 °F (-51 °C) a tank is refrigerated, and API 650's toughness rules do not cover it.
      - when: given(T_test) or exemption != "not exempt" or part != "shell"
        else: >-
          The design metal temperature is below the temperature down to which the course is exempt. Give the temperature
          of its impact test (impact_tested_at), on the course or for the whole shell. If the plate is normalized
          (normalized) or is in a better group (material_group), saying so may serve instead.
        needs: shell.impact_tested_at
      - when: given(T_test) or exemption != "not exempt" or part != "bottom"
        else: >-
          The design metal temperature is below the temperature down to which the bottom plate is exempt. Give the
          temperature of its impact test (bottom.impact_tested_at). If the plate is normalized (bottom.normalized) or is
          in a better group (bottom.material_group), saying so may serve instead.
        needs: bottom.impact_tested_at
      - when: given(T_test) or exemption != "no group" or part != "shell"
        else: >-
          The course's plate has no material group, so it is not exempt. Give the temperature of its impact test
          (impact_tested_at) or its group (material_group), on the course or for the whole shell. An EN grade has a
          group if its name ends in J0, J2 or K2, as S355J2 does.
        needs: shell.impact_tested_at
      - when: given(T_test) or exemption != "no group" or part != "bottom"
        else: >-
          The bottom plate has no material group, so it is not exempt. Give the temperature of its impact test
          (bottom.impact_tested_at) or its group (bottom.material_group). An EN grade has a group if its name ends in
          J0, J2 or K2, as S355J2 does.
        needs: bottom.impact_tested_at
      - when: given(T_test) or exemption != "too thick" or part != "shell"
        else: >-
          The course is too thick to be exempt at any temperature. Give the temperature of its impact test
          (impact_tested_at), on the course or for the whole shell.
        needs: shell.impact_tested_at
      - when: given(T_test) or exemption != "too thick" or part != "bottom"
        else: >-
          The bottom plate is too thick to be exempt at any temperature. Give the temperature of its impact test
          (bottom.impact_tested_at).
        needs: bottom.impact_tested_at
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
    where: {T_coldest: -60 degF}
    examples:
      - {T: -60, exemption: stainless, expect: pass}
      - {T: -61, exemption: stainless, expect: out-of-range}
      - {T: 20, exemption: exempt, T_exempt: 10, T_test: 32, expect: pass}
      - {T: 20, exemption: not exempt, T_test: 20, expect: pass}
      - {T: 20, exemption: not exempt, T_test: 21, expect: fail}
      - {T: 20, exemption: not exempt, part: shell, expect: missing-input}
      - {T: 20, exemption: not exempt, part: bottom, expect: missing-input}
      - {T: 20, exemption: no group, part: shell, expect: missing-input}
      - {T: 20, exemption: no group, part: bottom, expect: missing-input}
      - {T: 20, exemption: too thick, part: shell, expect: missing-input}
      - {T: 20, exemption: too thick, part: bottom, expect: missing-input}
