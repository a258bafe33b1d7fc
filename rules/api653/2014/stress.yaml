title: Allowable stress
for_each: shell.courses
subject: shell

where:
  material: shell.courses.material
  n: number in shell.courses
  S_typed: shell.courses.material.allowable_stress.typed [psi]
  stainless: shell.courses.material.stainless
  construction: api653.construction
  reconstructed: api653.reconstructed
  S_d: api650.shell.design_stress [psi]
  S_t650: api650.shell.test_stress [psi]
  k: api653.temperature_factor
  T_most: 80000 psi
  S_riveted: 21000 psi

warnings:
  - for_each: shell.courses
    when: given(S_typed) and not unlisted and S_typed < 0.99 * S
    text: >-
      API 653 has its own allowable stress for this plate, so the lower one that is typed is not used.
      To derate the plate, override api653.allowable_stress.

rules:
  api653.yield_strength:
    title: Yield strength to use
    clause: Table 4.1
    basis: text
    symbol: Y_0
    unit: psi
    ordered: true
    cases:
      - when: material == "unknown" and not given(F)
        formula: F_unknown
        assumption: "Unknown plate is taken to have a yield strength of 30,000 psi and a tensile strength of 55,000 psi."
      - {when: given(graded) and graded, formula: F_thick}
      - formula: F
    where:
      F: shell.courses.material.yield_strength [psi]
      F_unknown: 30000 psi
      graded: shell.courses.material.weaker_when_thick
      F_thick: tank.course_yield_strength [psi]
    examples:
      - {material: unknown, expect: 30000}
      - {material: A36, F: 36000, expect: 36000}
      - {tank: {shell: {material: S355, courses: [{thickness: 20 mm}]}}, at: course 1, expect: 345 MPa}

  api653.service_yield:
    title: Yield strength at the design temperature
    clause: Table 4.1
    basis: derived
    symbol: Y
    formula: k * Y_0
    unit: psi
    examples:
      - {k: 0.8, Y_0: 36000, expect: 28800}

  api653.tensile_strength:
    like: api653.yield_strength
    title: Tensile strength to use
    symbol: T
    where:
      F: shell.courses.material.tensile_strength [psi]
      F_thick: shell.courses.material.tensile_strength [psi]
      F_unknown: 55000 psi
    examples:
      - {material: unknown, expect: 55000}
      - {material: A36, F: 58000, expect: 58000}
      - {tank: {shell: {material: S355, courses: [{thickness: 20 mm}]}}, at: course 1, expect: 470 MPa}

  api653.unlisted_plate:
    title: Table 4.1 does not serve for this plate
    clause: Table 4.1
    basis: secondary
    symbol: unlisted
    cases:
      - {when: given(stainless) and stainless, formula: true, basis: derived, note: The table is for carbon steels.}
      - {formula: given(S_typed) and material != "unknown" and not (given(F_y) and given(F_u))}
    where: {F_y: "shell.courses.material.yield_strength [psi]", F_u: "shell.courses.material.tensile_strength [psi]"}
    examples:
      - {tank: {shell: {material: {allowable_stress: 27 ksi}, courses: [{height: 8 ft}]}}, at: course 1, expect: true}
      - {tank: {shell: {material: {name: A36, allowable_stress: 27 ksi}, courses: [{height: 8 ft}]}}, at: course 1, expect: false}
      - {stainless: true, expect: true}

  api653.allowable_stress:
    title: Allowable stress
    clause: Table 4.1
    basis: text
    symbol: S
    unit: psi
    ordered: true
    cases:
      - {when: given(construction) and construction == "riveted", formula: k * S_riveted, basis: secondary}
      - {when: applies(unlisted) and unlisted, formula: S_typed, basis: derived, assumption: A typed allowable stress is taken to hold at the design temperature.}
      - {when: given(reconstructed) and reconstructed, formula: S_d, clause: 4.3.3.1, note: A reconstructed tank takes API 650's stress.}
      - {when: n <= 2, formula: "min(0.80 * Y, 0.429 * min(T, T_most))"}
      - {formula: "min(0.88 * Y, 0.472 * min(T, T_most))"}
    jumps: {why: The two lowest courses have a lower allowable stress.}
    examples:
      - {n: 2, Y: 30000, T: 55000, expect: 23595}
      - {n: 3, Y: 30000, T: 55000, expect: 25960}
      - {n: 1, Y: 60000, T: 85000, expect: 34320}
      - {unlisted: true, S_typed: 27000, expect: 27000}
      - {construction: riveted, k: 1, expect: 21000}
      - {reconstructed: true, S_d: 23200, expect: 23200}

  api653.test_stress:
    title: Allowable stress in a hydrostatic test
    clause: Table 4.1
    basis: text
    symbol: S_t
    unit: psi
    ordered: true
    cases:
      - {when: given(construction) and construction == "riveted", formula: S_riveted, basis: secondary}
      - {when: unlisted, formula: S_typed, basis: derived}
      - {when: given(reconstructed) and reconstructed, formula: S_t650, clause: 4.3.3.2, note: A reconstructed tank takes API 650's stress.}
      - {when: n <= 2, formula: "min(0.88 * Y_0, 0.472 * min(T, T_most))"}
      - {formula: "min(0.90 * Y_0, 0.519 * min(T, T_most))"}
    jumps: {why: The two lowest courses have a lower allowable stress.}
    examples:
      - {unlisted: false, n: 1, Y_0: 30000, T: 55000, expect: 25960}
      - {unlisted: false, n: 3, Y_0: 30000, T: 55000, expect: 27000}
      - {unlisted: false, n: 3, Y_0: 60000, T: 85000, expect: 41520}
      - {unlisted: true, S_typed: 27000, expect: 27000}
      - {construction: riveted, expect: 21000}
      - {unlisted: false, reconstructed: true, S_t650: 24900, expect: 24900}

  api653.best_yield:
    title: Maximum yield strength that the unlisted plate could count for
    clause: Table 4.1
    basis: derived
    symbol: Y_best
    applies: {when: given(S_typed) and unlisted, else: No allowable stress is typed for an unlisted plate.}
    unit: psi
    cases:
      - {when: given(F), formula: "min(F, T_most)"}
      - {formula: T_most}
    where: {F: "shell.courses.material.yield_strength [psi]"}
    examples:
      - {S_typed: 27000, unlisted: true, F: 55000, expect: 55000}
      - {S_typed: 27000, unlisted: true, expect: 80000}

  api653.best_tensile:
    like: api653.best_yield
    title: Maximum tensile strength that the unlisted plate could count for
    symbol: T_best
    unit: psi
    where: {F: "shell.courses.material.tensile_strength [psi]"}

  api653.greatest_typed_stress:
    title: Greatest typed allowable stress that needs no reason
    clause: Table 4.1
    basis: derived
    symbol: S_most
    unit: psi
    applies: {when: given(S_typed), else: No allowable stress is typed.}
    ordered: true
    cases:
      - {when: not unlisted, formula: 1.01 * S, note: Reports round the table's stresses to 100 psi.}
      - {when: given(stainless) and stainless, formula: 0.90 * F_y, note: The table never allows a greater share of the yield strength.}
      - {when: n <= 2, formula: "min(0.80 * Y_best, 0.429 * T_best)", note: The table allows this plate no more in the two lowest courses.}
      - {formula: "min(0.88 * Y_best, 0.472 * T_best)", note: The table allows this plate no more.}
    jumps: {why: The two lowest courses have a lower allowable stress.}
    where: {F_y: "shell.courses.material.yield_strength [psi]"}
    examples:
      - {S_typed: 23600, unlisted: false, S: 23595, expect: 23831}
      - {S_typed: 20000, unlisted: true, stainless: true, F_y: 30000, expect: 27000}
      - {S_typed: 27000, unlisted: true, n: 2, Y_best: 80000, T_best: 80000, expect: 34320}
      - {S_typed: 27000, unlisted: true, n: 3, Y_best: 80000, T_best: 80000, expect: 37760}
      - {S_typed: 32000, unlisted: true, n: 1, Y_best: 36000, T_best: 80000, expect: 28800}

  api653.typed_stress:
    title: Typed allowable stress above the table's
    clause: Table 4.1
    basis: derived
    applies: {when: given(S_typed) and S_typed > S_most, else: No allowable stress above the table's is typed.}
    out_of_range: >-
      The typed allowable stress is more than Table 4.1 allows. Remove it, or give it as an override of
      api653.allowable_stress, with a reason.
    examples:
      - {S_typed: 36000, S_most: 25131, expect: out-of-range}
      - {S_typed: 23600, S_most: 23831, expect: not-applicable}
