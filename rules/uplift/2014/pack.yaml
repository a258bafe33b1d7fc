pack: uplift
edition: "2014"
title: Low-cycle fatigue of the shell-to-bottom joint, from a 2014 test study (advisory)
uses: ec8:2006
files: [estimate]

deals_with:
  earthquake: given(uplift) or given(site)

harmless:
  "*": All of this pack's checks are advisory, so no input can make a verdict of its own wrong.

for_each: uplift.step
subject: earthquake

where:
  site: ec8
  uplift: uplift
  estimated: uplift.estimated
  history: uplift.history
  theta_i: uplift.step.rotation [rad]
  n: uplift.step.cycles
  radial: uplift.radial_welds
  alpha_of: uplift.curves.alpha
  beta_of: uplift.curves.beta
  C_of: uplift.curves.scatter
  least_of: uplift.curves.least_rotation [rad]
  greatest_of: uplift.curves.greatest_rotation [rad]

defaults:
  uplift.radial_welds: {use: true, kind: conservative, says: The plate under the shell is taken to have radial welds.}
  uplift.fracture_strain: {use: 0.15, basis: text, kind: standard, says: "The plate's fracture strain is taken as the code minimum, 0.15."}
  uplift.weld_fracture_strain:
    use: 0.15
    kind: standard
    basis: text
    says: The radial welds' fracture strain is taken as the code minimum, 0.15.

interpretations:
  uplift-exponent:
    question: What is the exponent of equation (1)?
    adopted: γ = −1.97 εf^(−0.46).
    why: The scan reads "−1.97εf − 0.46", but only the power gives the printed lives of 87.6, 32.6, 44 and 14 cycles.
  uplift-curves:
    question: Which constants give the 12 mm test curves?
    adopted: Those refitted by maximum likelihood to the study's own results, unless a pack replaces them.
    why: Table 6 prints e^α in place of α in its last two rows, which would overstate life 3 to 6 times.

tables:
  # ln N = alpha + beta ln(rotation), with a standard deviation of scatter / rotation.
  # The tests were on 12 mm S355 plate, under a membrane stress of 10% of yield.
  uplift.curves:
    title: Fatigue curves from tests
    clause: Table 6
    basis: derived
    columns: {alpha: number, beta: number, scatter: number, least_rotation: rad, greatest_rotation: rad}
    rows:
      plain: {alpha: 1.008, beta: -2.72, scatter: 2.25, least_rotation: 0.3, greatest_rotation: 0.4}
      radial: {alpha: 0.521, beta: -2.84, scatter: 2.28, least_rotation: 0.3, greatest_rotation: 0.4}

sets:
  uplift.step:
    title: Rotations of the joint
    empty: No uplift is given or estimated, so the joint is not assessed.
    where: {typed: ec8.uplift_given, theta_e: "uplift.estimated_rotation [rad]"}
    fields:
      rotation: {description: Range of rotation, unit: rad}
      cycles: {description: Number of uplift cycles}
      limit: {description: Rotation that the code permits, unit: rad}
    members:
      - when: given(uplift) and not given(history) and (not given(site) or typed)
        take: {rotation: ec8.rotation, cycles: uplift.cycles, limit: ec8.permitted_rotation}
      - from: uplift.history
        take: {rotation: uplift.history.rotation, cycles: uplift.history.cycles, limit: ec8.permitted_rotation}
      - name: estimate
        when: applies(estimated) and not typed and theta_e > 0
        take: {rotation: uplift.estimated_rotation, cycles: uplift.estimated_cycles, limit: ec8.permitted_rotation}

charts:
  uplift.fatigue:
    title: Fatigue life of the shell-to-bottom joint
    x: uplift.step.rotation
    between: [0.2, 0.5]
    curves: {Equation (1): uplift.life, Mean of tests: uplift.mean_life, Lower bound of tests: uplift.lower_bound_life}
    point: [uplift.step.rotation, uplift.step.cycles]
    x_label: Rotation, rad
    y_label: Cycles
    logarithmic: true

summaries:
  uplift.steps:
    title: Shell-to-bottom joint
    for_each: uplift.step
    note: The research is advisory. It never lifts a code's limit on rotation; it shows the case for a waiver.
    columns:
      Rotation: uplift.step.rotation
      Code's limit: uplift.step.limit
      Rotation it could take: uplift.rotation_capacity
      Cycles: uplift.step.cycles
      Life, equation (1): uplift.life
      Life, lower bound: uplift.lower_bound_life

rules:
  uplift.plate_thickness:
    title: Nominal thickness of the plate under the shell
    clause: equation (1)
    basis: text
    for_each: tank
    symbol: t
    unit: mm
    applies: {when: given(uplift) or (given(site) and applies(estimated)), else: "No uplift is given, so the joint is not assessed."}
    cases:
      - {when: given(t_a), formula: t_a}
      - {formula: t_f}
    where: {t_a: "bottom.annular_thickness [mm]", t_f: "bottom.thickness [mm]"}
    examples:
      - {uplift: true, t_a: 12, t_f: 6, expect: 12}
      - {uplift: true, t_f: 6, expect: 6}

  uplift.ductility:
    title: Fracture strain that governs
    clause: equation (1)
    basis: text
    for_each: tank
    symbol: epsilon_f
    applies: {when: given(t), else: "No uplift is given, so the joint is not assessed."}
    valid:
      when: not given(epsilon_plate) or epsilon_plate >= 0.15
      else: The plate is less ductile than any that the equation covers.
    cases:
      - {when: radial, formula: epsilon_weld}
      - {when: not radial, formula: epsilon_plate}
    where: {epsilon_weld: uplift.weld_fracture_strain, epsilon_plate: uplift.fracture_strain}
    examples:
      - {t: 12, radial: true, epsilon_weld: 0.219, epsilon_plate: 0.3, expect: 0.219}
      - {t: 12, radial: false, epsilon_weld: 0.219, epsilon_plate: 0.3, expect: 0.3}

  uplift.exponent:
    title: Exponent on the rotation
    clause: equation (1)
    basis: derived
    for_each: tank
    symbol: gamma
    valid: {when: 0.15 <= epsilon_f <= 0.35, else: The equation covers fracture strains from 0.15 to 0.35.}
    formula: -1.97 * epsilon_f**(-0.46)
    interpretations: uplift-exponent
    examples:
      - {epsilon_f: 0.30, expect: -3.4276}
      - {epsilon_f: 0.36, expect: out-of-range}
      - {epsilon_f: 0.14, expect: out-of-range}

  uplift.curve:
    title: Test curve that applies
    clause: Table 6
    basis: text
    for_each: tank
    symbol: curve
    applies: {when: given(t), else: "No uplift is given, so the joint is not assessed."}
    cases:
      - {when: radial, formula: '"radial"'}
      - {when: not radial, formula: '"plain"'}
    interpretations: uplift-curves
    examples:
      - {t: 12, radial: true, expect: radial}
      - {t: 12, radial: false, expect: plain}

  uplift.tested_rotation:
    title: Rotation at which life is found
    clause: equation (1)
    basis: text
    symbol: theta
    unit: rad
    valid:
      - {when: theta_i <= 0.5, else: The tests reach only 0.5 rad.}
      - {when: t <= 12, else: The tests reach only 12 mm plate.}
    cases:
      - {when: theta_i >= 0.2, formula: theta_i}
      - {when: theta_i < 0.2, formula: 0.2, note: "The tests start at 0.2 rad, so the life there stands as a lower bound."}
    examples:
      - {theta_i: 0.5, t: 12, expect: 0.5}
      - {theta_i: 0.1, t: 12, expect: 0.2}
      - {theta_i: 0.51, t: 12, expect: out-of-range}
      - {theta_i: 0.3, t: 12.1, expect: out-of-range}

  uplift.life:
    title: Cycles to failure, by Prinz and Nussbaumer's equation
    clause: equation (1)
    basis: text
    symbol: N_f
    formula: min(1.6 - t / 10, 1) * 555 * epsilon_f**4.2 * theta**gamma
    empirical: true
    note: "The equation has no margin: it gives 87.6 cycles where tests gave 83.4 and 62.2."
    examples:
      - {t: 12, epsilon_f: 0.30, gamma: -3.4276, theta: 0.3, expect: 87.6}
      - {t: 12, epsilon_f: 0.30, gamma: -3.4276, theta: 0.4, expect: 32.6}
      - {t: 5, epsilon_f: 0.30, gamma: -3.4276, theta: 0.3, expect: 219.0}

  uplift.mean_life:
    title: Cycles to failure, on the mean test curve
    clause: equation (2)
    basis: derived
    symbol: N_m
    empirical: true
    cases:
      - when: least_of(curve) <= theta <= greatest_of(curve)
        formula: exp(alpha_of(curve)) * theta**beta_of(curve)
      - formula: exp(alpha_of(curve)) * theta**beta_of(curve)
        assumption: The test curves are extrapolated beyond the rotations that were tested.
    examples:
      - {curve: plain, theta: 0.4, expect: 33.3, tolerance: 0.01}
      - {curve: radial, theta: 0.4, expect: 22.7, tolerance: 0.01}
      - {curve: radial, theta: 0.5, expect: 12.056}

  uplift.lower_bound_life:
    title: Cycles to failure, on the lower-bound test curve
    clause: "3.10"
    basis: derived
    symbol: N_l
    valid: {when: N_m > 2 * C_of(curve) / theta, else: The tests' scatter leaves no life at this rotation.}
    formula: N_m - 2 * C_of(curve) / theta
    empirical: true
    examples:
      - {curve: radial, N_m: 22.7, theta: 0.4, expect: 11.3}
      - {curve: radial, N_m: 11, theta: 0.4, expect: out-of-range}

  uplift.step_damage:
    title: Share of the joint's life that these cycles use
    clause: Miner's rule
    basis: derived
    symbol: D_i
    formula: n / min(N_f, N_l)
    examples:
      - {n: 4, N_f: 14, N_l: 11.3, expect: 0.35398}
      - {n: 4, N_f: 6, N_l: 11.3, expect: 0.66667}

  uplift.rotation_capacity:
    title: Rotation that the joint could take for these cycles
    clause: Miner's rule
    basis: derived
    symbol: theta_max
    solve: {find: greatest, vary: theta_i, between: [0.2, 0.5], until: D_i <= 1}
    unit: rad
    note: >-
      The search runs from 0.2 to 0.5 rad, so 0.5 means at least that. Outside the rotations that they were fitted to
      (0.3 to 0.4 rad for the built-in ones), the test curves are extrapolated. In a history, each step is taken alone.
    examples:
      # The lower bound with radial welds is 11.32 cycles at 0.4 rad.
      - tank: {bottom: {thickness: 12 mm}, uplift: {rotation: 0.3 rad, cycles: 11.32, weld_fracture_strain: 0.219}}
        expect: 0.4

  uplift.damage:
    title: Fatigue damage of the shell-to-bottom joint
    clause: Miner's rule
    basis: derived
    for_each: tank
    cases:
      - when: given(site) and not typed
        require: D_all <= 1
        note: It rests on the estimated rotation, which is checked against no measurement and may be out by a factor of two or more.
      - {require: D_all <= 1}
    advisory: true
    where: {D_all: total of uplift.step_damage, typed: ec8.uplift_given}
    examples:
      # At the least ductility, equation (1) gives 22.46 cycles at 0.3 rad, so each step uses 0.53 of the life.
      - tank: {bottom: {thickness: 12 mm}, uplift: {history: [{rotation: 0.3 rad, cycles: 12}, {rotation: 0.3 rad, cycles: 12}]}}
        expect: fail
      - {site: true, typed: false, D_all: 0.5, expect: pass}
      - {D_all: 1, expect: pass}
      - {D_all: 1.01, expect: fail}
