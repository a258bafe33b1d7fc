title: What is known of each plate's toughness

# The roof and the bottom inherit nothing from the shell.
tank_inputs:
  shell.normalized: &normalized {description: The plate is normalized, type: flag, headings: [normalized, normalised]}
  shell.material_group: &group
    description: Material group under API 650
    choices: [I, II, III, IIIA, IV, IVA, V, VI]
    spellings:
      {"1": I, "2": II, "3": III, 3A: IIIA, "4": IV, 4A: IVA, "5": V, "6": VI, Group I: I, Group II: II, Group III: III,
       Group IIIA: IIIA, Group IV: IV, Group IVA: IVA, Group V: V, Group VI: VI}
    headings: [material group]
  shell.impact_tested_at: &tested
    description: Temperature of the plate's impact test
    unit: degF
    least: -460
    most: 150
    headings: [impact test temperature, charpy test temperature, charpy temperature]
  shell.courses.normalized: {<<: *normalized, inherits: shell.normalized}
  shell.courses.material_group: {<<: *group, inherits: shell.material_group}
  shell.courses.impact_tested_at: {<<: *tested, inherits: shell.impact_tested_at}
  bottom.normalized: {<<: *normalized, headings: [bottom normalised]}
  bottom.material_group: {<<: *group, headings: []}
  bottom.impact_tested_at: {<<: *tested, headings: [bottom impact test temperature]}
  roof.normalized: {<<: *normalized, headings: [roof normalised]}
  roof.material_group: {<<: *group, headings: []}
  roof.impact_tested_at: {<<: *tested, headings: [roof impact test temperature]}

harmless:
  "*.normalized": &credit It can only help to show a plate's toughness. Where no check uses it, the report warns of that.
  "*.material_group": *credit
  "*.impact_tested_at": *credit

where:
  T: tank.design_metal_temperature [degF]
  under_api650: judged api650
  under_api620: judged api620
  any_course: any of tank.course_toughness_stated
  in_bottom: tank.bottom_toughness_stated
  in_roof: tank.roof_toughness_stated

warnings:
  - when: (any_course or in_bottom or in_roof) and (under_api650 or under_api620) and not applies(T)
    text: >-
      The impact test, normalizing or material group that is given for the plate is not used, and the plate's toughness
      is not checked. Give the design metal temperature (design_metal_temperature) to have it checked.
  - when: (any_course or in_bottom or in_roof) and not under_api650 and not under_api620
    text: >-
      The impact test, normalizing or material group that is given for the plate is not used, because neither API 650
      nor API 620 is among the codes.

rules:
  tank.course_toughness_stated:
    title: An impact test, normalizing or a material group is given for the course
    clause: data sheet
    basis: derived
    for_each: shell.courses
    formula: given(T_test) or given(normalized) or given(group)
    where:
      T_test: shell.courses.impact_tested_at [degF]
      normalized: shell.courses.normalized
      group: shell.courses.material_group
    examples:
      - {T_test: 0, expect: true}
      - {normalized: true, expect: true}
      - {group: II, expect: true}
      - {expect: false}

  tank.bottom_toughness_stated:
    like: tank.course_toughness_stated
    title: An impact test, normalizing or a material group is given for the bottom
    for_each: tank
    where: {T_test: "bottom.impact_tested_at [degF]", normalized: bottom.normalized, group: bottom.material_group}

  tank.roof_toughness_stated:
    like: tank.course_toughness_stated
    title: An impact test, normalizing or a material group is given for the roof
    for_each: tank
    where: {T_test: "roof.impact_tested_at [degF]", normalized: roof.normalized, group: roof.material_group}
