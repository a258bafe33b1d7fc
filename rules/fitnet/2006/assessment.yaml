title: Stress and life at each weld
for_each: welds
subject: welds

where:
  r_ax: fitnet.axial_ratio
  r_an: fitnet.angular_ratio
  r_ov: fitnet.ovality_ratio
  P_m: fitnet.membrane_stress [MPa]
  Delta_P: welds.stress_range [MPa]
  FAT: welds.fat_class

summaries:
  fitnet.welds:
    title: Welds, worst first
    for_each: welds
    worst_first: fitnet.magnification
    columns:
      Kind: welds.kind
      km: fitnet.magnification
      Membrane stress: fitnet.membrane_stress
      Surface stress: fitnet.surface_stress
      Life, cycles: fitnet.fatigue_life

rules:
  fitnet.magnification:
    title: Stress magnification factor
    clause: I.2
    basis: text
    symbol: k_m
    ordered: true
    cases:
      - when: r_an > 0 and opposing and r_ov > 0 and not given(p_m)
        formula: 1 + abs(r_ax - r_an) + r_ov
        basis: derived
        note: The conservative form of ovality is a bound with no sign, so it may not cancel the other parts.
      - {when: r_an > 0 and opposing, formula: 1 + abs(r_ax - r_an + r_ov)}
      - {formula: 1 + abs(r_ax + r_an + r_ov)}
    note: The sum is signed, and the worse surface governs.
    where: {opposing: welds.opposing, p_m: "welds.ovality.pressure [MPa]"}
    examples:
      - {r_ax: 0.45, r_an: 0.3, r_ov: 0.1, opposing: false, expect: 1.85}
      - {r_ax: 0.45, r_an: 1, r_ov: 0, opposing: true, expect: 1.55}
      - {r_ax: 0, r_an: 3.3, r_ov: 3, opposing: true, expect: 7.3}

  fitnet.bending_stress:
    title: Bending stress at the surface
    clause: I.2
    basis: text
    symbol: sigma_s
    formula: (k_m - 1) * P_m
    unit: MPa
    note: For a through-thickness flaw this is conservative, because the flaw relieves the bending.
    examples:
      - {k_m: 1.45, P_m: 100, expect: 45}

  fitnet.surface_stress:
    title: Membrane and bending stress at the worse surface
    clause: I.2
    basis: text
    symbol: sigma
    formula: k_m * P_m
    unit: MPa
    examples:
      - {k_m: 1.45, P_m: -100, expect: -145}

  fitnet.flaw_bending_stress:
    title: Bending stress at the depth of a buried flaw
    clause: I.2
    basis: text
    symbol: sigma_a
    applies: {when: given(a), else: No flaw depth is given.}
    valid:
      - {when: a <= B_1, else: The flaw's depth is more than the plate's thickness.}
      - {when: kind != "cruciform-root", else: The ratio for a fillet's root is not for a flaw in the plate.}
    cases:
      - {when: applies(sigma_s), formula: sigma_s * abs(1 - 2 * a / B_1)}
      - {formula: (k_m - 1) * P_given * abs(1 - 2 * a / B_1)}  # reached only to ask for the stress
    unit: MPa
    note: It falls to zero at mid-thickness. Either surface may be the worse, so its sign is kept that of the membrane stress.
    where:
      a: welds.flaw_depth [mm]
      B_1: fitnet.thinner_plate [mm]
      kind: welds.kind
      P_given: welds.membrane_stress [MPa]
    examples:
      - {kind: plate, a: 5, B_1: 20, sigma_s: 45, expect: 22.5}
      - {kind: plate, a: 10, B_1: 20, sigma_s: 45, expect: 0}
      - {kind: plate, a: 21, B_1: 20, sigma_s: 45, expect: out-of-range}
      - {kind: plate, a: 5, B_1: 20, k_m: 1.45, expect: missing-input}

  fitnet.magnification_limit:
    title: Magnification within the limit given
    clause: I.2
    basis: derived
    applies: {when: given(k_limit), else: "The annex sets no limit, and none is given for the weld (km_limit)."}
    require: k_m <= k_limit
    where: {k_limit: welds.km_limit}
    examples:
      - {k_m: 1.3, k_limit: 1.3, expect: pass}
      - {k_m: 1.45, k_limit: 1.3, expect: fail}

  fitnet.beyond_strength:
    title: The surface stress is above the plate's tensile strength
    clause: I.2
    basis: derived
    applies:
      - when: given(course) and given(n) and not given(k_limit) and (r_an > 0 or r_ov > 0)
        else: It is not a distortion in a course that fatigue alone would clear.
      - {when: given(F_u) and abs(sigma) > F_u, else: The surface stress is not known to be above the tensile strength.}
    out_of_range: >-
      The elastic stress at the surface is above the plate's tensile strength, so a fatigue life alone does not clear
      this weld. Repair it, or assess it and give a limit on the stress magnification (km_limit).
    where:
      course: welds.course
      n: welds.cycles
      k_limit: welds.km_limit
      F_u: shell.courses.material.tensile_strength at welds.course [MPa]
    examples:
      - {course: 1, n: 1000, r_an: 9, r_ov: 0, sigma: 490, F_u: 485, expect: out-of-range}
      - {course: 1, n: 1000, r_an: 2, r_ov: 0, sigma: 480, F_u: 485, expect: not-applicable}
      # A 75 mm peak in 10 mm plate bends it far past the second course's 400 MPa.
      - tank:
          shell: {courses: [{thickness: 10 mm, material: {tensile_strength: 240 ksi}}, {thickness: 10 mm, material: A36}]}
          welds: [{name: V, kind: longitudinal, course: 2, peak: 75 mm, span: 900 mm, membrane_stress: 40 MPa, cycles: 1000}]
        at: V
        expect: out-of-range
      - {course: 1, n: 1000, k_limit: 12, r_an: 9, r_ov: 0, sigma: 490, F_u: 485, expect: not-applicable}

  fitnet.stress_range:
    title: Stress range with misalignment
    clause: I.2
    basis: text
    symbol: Delta_sigma
    unit: MPa
    applies: {when: given(Delta_P) or given(FAT) or given(n), else: No stress range is given.}
    cases:
      - {when: given(k_covered), formula: "max(1, k_m / k_covered) * Delta_P", basis: unconfirmed}
      - {formula: k_m * Delta_P, note: No credit is taken for misalignment that the fatigue class already covers.}
    where: {k_covered: welds.km_covered, n: welds.cycles}
    examples:
      - {k_m: 1.45, Delta_P: 100, expect: 145}
      - {k_m: 1.45, k_covered: 1.3, Delta_P: 100, expect: 111.54}
      - {k_m: 1.1, k_covered: 1.3, Delta_P: 100, expect: 100}

  fitnet.fatigue_life:
    title: Fatigue life
    clause: FAT curve
    basis: secondary
    symbol: N
    formula: 2 * 10**6 * (FAT / Delta_sigma)**3
    empirical: true
    note: The slope of 3 is kept past the knee of the curve.
    examples:
      - {FAT: 80, Delta_sigma: 145, expect: 335889}

  fitnet.fatigue:
    title: Cycles within the fatigue life
    clause: FAT curve
    basis: secondary
    require: n <= N
    where: {n: welds.cycles}
    examples:
      - {n: 100000, N: 335889, expect: pass}
      - {n: 400000, N: 335889, expect: fail}
