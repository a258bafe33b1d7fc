pack: api653
edition: "2014"
title: API 653. Evaluation of a corroded shell (the edition's year is unconfirmed)
for_each: shell.courses

inputs:
  years_in_service: {least: 0.01, most: 200, description: Years from the nominal plate to the measurements}
  joint_efficiency: {least: 0.1, most: 1, description: "Joint efficiency, in place of that of the vertical joints"}

where:
  D: diameter [ft]
  H: tank.course_depth [ft]
  G: contents.specific_gravity
  P: pressure.internal [psi]
  material: shell.courses.material
  t_n: shell.courses.thickness [in]
  t_m: shell.courses.measured_thickness [in]

remedies:
  contents.level: {direction: down, step: [0.1 ft, 0.05 m]}

not_covered:
  - {clause: 4.3.3.1, text: Gas pressure. The least thickness is for the liquid alone., when: P > 0}
  - text: Pitting and local thin areas. Each course is judged whole, on its least reading.
  - text: "The bottom, the roof, settlement, brittle fracture, repairs and the interval to an internal inspection."

summaries:
  api653.courses:
    title: Courses under API 653
    for_each: shell.courses
    columns:
      Measured: shell.courses.measured_thickness
      Minimum: api653.minimum_thickness
      Corrosion rate: api653.corrosion_rate
      Remaining life: api653.remaining_life

rules:
  api653.yield_strength:
    title: Yield strength to use
    clause: Table 4.1
    basis: secondary
    symbol: Y
    unit: psi
    cases:
      - when: material == "unknown" and not given(F)
        formula: F_unknown
        assumption: "Unknown plate is taken to have a yield strength of 30,000 psi and a tensile strength of 55,000 psi."
      - formula: F
    where: {F: "shell.courses.material.yield_strength [psi]", F_unknown: 30000 psi}
    examples:
      - {material: unknown, expect: 30000}
      - {material: A36, F: 36000, expect: 36000}

  api653.tensile_strength:
    like: api653.yield_strength
    title: Tensile strength to use
    symbol: T
    where: {F: "shell.courses.material.tensile_strength [psi]", F_unknown: 55000 psi}
    examples:
      - {material: unknown, expect: 55000}
      - {material: A36, F: 58000, expect: 58000}

  api653.allowable_stress:
    title: Allowable stress
    clause: Table 4.1
    basis: secondary
    symbol: S
    unit: psi
    cases:
      - {when: n <= 2 and T <= T_most, formula: "min(0.80 * Y, 0.429 * T)"}
      - {when: n > 2 and T <= T_most, formula: "min(0.88 * Y, 0.472 * T)"}
      - {when: n <= 2 and T > T_most, formula: "min(0.80 * Y, 0.429 * T_most)", basis: unconfirmed}
      - {when: n > 2 and T > T_most, formula: "min(0.88 * Y, 0.472 * T_most)", basis: unconfirmed}
    jumps: {why: The two lowest courses have a lower allowable stress.}
    where: {n: number in shell.courses, T_most: 80000 psi}
    examples:
      - {n: 2, Y: 30000, T: 55000, expect: 23595}
      - {n: 3, Y: 30000, T: 55000, expect: 25960}
      - {n: 1, Y: 60000, T: 85000, expect: 34320}
      - {n: 3, Y: 60000, T: 85000, expect: 37760}

  api653.efficiency:
    title: Joint efficiency
    clause: 4.3.3.1
    basis: secondary
    symbol: E
    cases:
      - {when: given(E_given) or not given(E_joint), formula: E_given}
      - {formula: E_joint, assumption: The joint efficiency for API 653 is that of the vertical joints.}
    where: {E_given: api653.joint_efficiency, E_joint: shell.courses.vertical_joint.efficiency}
    examples:
      - {E_given: 0.7, E_joint: 0.85, expect: 0.7}
      - {E_joint: 0.85, expect: 0.85}
      - {expect: missing-input}

  api653.minimum_thickness:
    title: Least acceptable thickness
    clause: 4.3.3.1
    basis: secondary
    symbol: t_min
    valid: {when: D <= 200, else: The formula reaches only to a diameter of 200 ft.}
    formula: max(2.6 * (H - 1) * D * G / (S * E), 0.1)
    unit: in
    empirical: true
    examples:
      # An inspection report in a county's public file prints these for a 52 ft tank.
      - {H: 40, D: 52, G: 1, S: 23595, E: 0.7, expect: 0.319}
      - {H: 8.33, D: 52, G: 1, S: 25960, E: 0.7, expect: 0.100}
      - {H: 40, D: 201, G: 1, S: 23595, E: 0.7, expect: out-of-range}

  api653.shell_thickness:
    title: Measured thickness of the course
    clause: 4.3.3.1
    basis: secondary
    require: t_min <= t_m - c_f
    unit: in
    note: Nominal plate proves nothing about an old tank, so every course needs a measurement.
    where: {c_f: "shell.courses.future_corrosion [in]"}
    advice: Repair or replace the course.
    examples:
      - {t_min: 0.319, t_m: 0.339, c_f: 0.02, expect: pass}
      - {t_min: 0.319, t_m: 0.338, c_f: 0.02, expect: fail}
      - {t_min: 0.319, c_f: 0, expect: missing-input}

  api653.corrosion_rate:
    title: Corrosion rate
    clause: "6.3"
    basis: secondary
    symbol: N
    unit: in/year
    cases:
      - {when: t_m < t_n, formula: (t_n - t_m) / (years * year)}
      - {when: t_m >= t_n, formula: 0, note: A reading at or above nominal means no measurable loss.}
    where: {years: api653.years_in_service, year: 1 year}
    examples:
      - {t_n: 0.375, t_m: 0.345, years: 10, expect: 0.003}
      - {t_n: 0.375, t_m: 0.385, years: 6, expect: 0}

  api653.remaining_allowance:
    title: Remaining corrosion allowance
    clause: "6.3"
    basis: secondary
    symbol: RCA
    formula: t_m - t_min
    unit: in
    examples:
      - {t_m: 0.345, t_min: 0.319, expect: 0.026}

  api653.remaining_life:
    title: Remaining life
    clause: "6.3"
    basis: secondary
    symbol: L
    applies: {when: N > 0, else: There is no measurable loss.}
    formula: max(RCA / N, 0)
    unit: year
    examples:
      - {RCA: 0.03, N: 0.003, expect: 10}
      - {RCA: -0.01, N: 0.003, expect: 0}
      - {RCA: 0.03, N: 0, expect: not-applicable}

  api653.external_interval:
    title: Greatest interval to the next external inspection
    clause: 6.3.2.1
    basis: secondary
    symbol: i_e
    unit: year
    cases:
      - {when: N > 0, formula: "min(cap, max(RCA, 0) / (k * N))"}
      - {when: N <= 0, formula: cap}
    jumps: {why: With no measurable loss the interval takes its cap.}
    where: {cap: 5 year, k: 4}
    examples:
      - {RCA: 0.03, N: 0.003, expect: 2.5}
      - {RCA: 0.3, N: 0.003, expect: 5}
      - {N: 0, expect: 5}

  api653.ultrasonic_interval:
    like: api653.external_interval
    title: Greatest interval to the next ultrasonic inspection
    clause: 6.3.3.2
    symbol: i_u
    where: {cap: 15 year, k: 2}
    examples:
      - {RCA: 0.03, N: 0.003, expect: 5}
      - {N: 0, expect: 15}

  api653.next_external_inspection:
    title: Interval to the tank's next external inspection
    clause: 6.3.2.1
    basis: secondary
    for_each: tank
    symbol: I_e
    formula: i_least
    unit: year
    where: {i_least: "smallest of api653.external_interval [year]"}
    examples:
      - {i_least: 2.5, expect: 2.5}

  api653.next_ultrasonic_inspection:
    like: api653.next_external_inspection
    title: Interval to the tank's next ultrasonic inspection
    clause: 6.3.3.2
    symbol: I_u
    where: {i_least: "smallest of api653.ultrasonic_interval [year]"}
