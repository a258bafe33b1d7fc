title: Bending from misalignment
for_each: welds

# Each ratio is the bending stress over the membrane stress across the weld.
where:
  kind: welds.kind
  B_1: fitnet.thinner_plate [mm]
  B_2: fitnet.thicker_plate [mm]
  e: welds.offset [mm]
  peak: welds.peak [mm]
  alpha: welds.angle [rad]
  span: welds.span [mm]
  ends: welds.ends
  l_1: welds.l1 [mm]
  l_2: welds.l2 [mm]
  E: welds.elastic_modulus [MPa]
  nu: welds.poisson_ratio
  course: welds.course
  ovality: welds.ovality
  opposing: welds.opposing

rules:
  fitnet.membrane_stress:
    title: Membrane stress across the weld
    clause: I.2
    basis: text
    symbol: P_m
    unit: MPa
    # Straightening helps, so the stress may be left out, unless the angular part works against another part.
    applies:
      when: >-
        given(P_given) or given(course)
        or ((given(peak) or given(alpha)) and kind != "cruciform" and (opposing or r_ov < 0))
      else: Neither the stress across the weld (membrane_stress) nor its course is given.
    ordered: true
    cases:
      - {when: 'given(P_given) or not given(course) or kind not in ["longitudinal", "girth"]', formula: P_given}
      - {when: kind == "longitudinal", formula: T_2 / B_1, basis: derived, interpretations: I-course-stress}
      - {formula: T_1 / B_1, basis: derived, interpretations: I-course-stress}
    where:
      P_given: welds.membrane_stress [MPa]
      T_1: api620.shell.meridional_force at welds.course [N/mm]
      T_2: api620.shell.latitudinal_force at welds.course [N/mm]
    examples:
      - {P_given: 150, kind: plate, expect: 150}
      # 6 ft of water on a radius of 360 in is 936 lbf/in, or 1,872 psi in this plate.
      - tank:
          diameter: 60 ft
          contents: {specific_gravity: 1, level: 6 ft}
          pressure: {internal: 0 psi, vacuum: 0 psi}
          shell: {courses: [{height: 8 ft, thickness: 1/2 in}]}
          roof: {type: none}
          welds: [{name: V, kind: longitudinal, course: 1}]
        at: V
        expect: 12.907
      - {course: 1, kind: girth, T_1: -60, B_1: 12, expect: -5}
      - {course: 1, kind: plate, expect: missing-input}
      - {peak: 5, kind: plate, opposing: true, expect: missing-input}
      - {peak: 5, kind: plate, opposing: false, r_ov: 0, expect: not-applicable}

  fitnet.length_share:
    title: Share of the length on the first side of the joint
    clause: Table I.1 a
    basis: text
    symbol: r_l
    applies: {when: 'kind in ["plate", "cruciform"]', else: Only flat and cruciform joints use it.}
    cases:
      - {when: given(l_1) or given(l_2), formula: l_1 / (l_1 + l_2)}
      - {formula: 0.5, assumption: "The joint is taken as remotely loaded, so l1 = l2."}
    examples:
      - {kind: plate, l_1: 300, l_2: 100, expect: 0.75}
      - {kind: plate, expect: 0.5}

  fitnet.girth_ratio:
    title: First formula for a girth seam's offset
    clause: Table I.1 d
    basis: text
    symbol: r_d
    applies: {when: kind == "girth" and given(e), else: It is not a girth seam with an offset.}
    formula: 6 * e / (B_1 * (1 - nu**2)) * (1 / (1 + (B_2 / B_1)**1.5))
    examples:
      - {kind: girth, e: 2, B_1: 10, B_2: 12, nu: 0.3, expect: 0.56974}

  fitnet.axial_ratio:
    title: Bending ratio from axial misalignment
    clause: Table I.1
    basis: unconfirmed
    symbol: r_ax
    ordered: true
    cases:
      - when: not given(e)
        formula: 0
        basis: derived
        assumption: "No offset is given, so the weld is taken to have none."
      - when: kind == "plate" and B_1 == B_2
        formula: kappa * e * r_l / B_1
        clause: Table I.1 a
        basis: text
      - when: kind == "plate"
        formula: 6 * e / B_1 * (B_1**1.5 / (B_1**1.5 + B_2**1.5))
        clause: Table I.1 b
        note: This row is for a remotely loaded, unrestrained joint, and uses no lengths or restraint factor.
      - when: kind == "longitudinal"
        formula: 6 * e / (B_1 * (1 - nu**2)) * (1 / (1 + (B_2 / B_1)**0.6))
        clause: Table I.1 c
      - when: kind == "girth" and r_d < 1
        formula: r_d
        clause: Table I.1 d
      - when: kind == "girth"
        formula: max(1, 2.6 * e / B_1 * (1 / (1 + 0.7 * (B_2 / B_1)**1.4)))
        clause: Table I.1 d
        interpretations: I.1-d-switch
      - when: kind == "cruciform"
        formula: kappa * e * r_l / B_1
        clause: Table I.2 a
        basis: text
      - formula: e / (B_1 + h)
        clause: Table I.2 c
        note: This is the bending stress over the stress on the weld's throat. It is not for a root flaw's stress intensity.
    jumps: {why: "Rows a and b meet only for an unrestrained joint, and row d is held at 1 past its switch."}
    interpretations: I.1-figures
    where: {kappa: welds.axial_restraint, h: "welds.leg [mm]"}
    examples:
      - {kind: plate, expect: 0}
      - {kind: plate, e: 3, B_1: 20, B_2: 20, kappa: 6, r_l: 0.5, expect: 0.45}
      - {kind: plate, e: 1, B_1: 8, B_2: 12, expect: 0.26435}
      - {kind: longitudinal, e: 4, B_1: 10, B_2: 10, nu: 0.3, expect: 1.31868}
      - {kind: girth, e: 3, r_d: 0.989, expect: 0.989}
      - {kind: girth, e: 3.1, r_d: 1.022, B_1: 10, B_2: 10, expect: 1}
      - {kind: girth, e: 8, r_d: 2.637, B_1: 10, B_2: 10, expect: 1.22353}
      - {kind: cruciform, e: 1, B_1: 10, kappa: 6, r_l: 0.5, expect: 0.3}
      - {kind: cruciform-root, e: 2, B_1: 12, h: 8, expect: 0.1}

  fitnet.ovality_ratio:
    title: Bending ratio from ovality
    clause: Table I.1 g
    basis: text
    symbol: r_ov
    valid:
      - {when: not given(ovality) or kind == "longitudinal", else: The annex treats ovality at longitudinal seams only.}
      - {when: not given(p_m) or p_m >= 0, else: "The formula is for internal pressure. A vacuum makes ovality grow."}
    ordered: true
    cases:
      - {when: not given(ovality), formula: 0, basis: derived}
      - when: given(p_m)
        formula: >-
          1.5 * (D_max - D_min) * cos(2 * theta)
          / (B_1 * (1 + 0.5 * (p_m * (1 - nu**2) / E) * ((D_max + D_min) / (2 * B_1))**3))
        basis: unconfirmed
        interpretations: I.1-figures
      - formula: 1.5 * (D_max - D_min) / B_1
        assumption: "No pressure is given with the ovality, so the annex's conservative form is used."
    where:
      D_max: welds.ovality.max_diameter [mm]
      D_min: welds.ovality.min_diameter [mm]
      p_m: welds.ovality.pressure [MPa]
      theta: welds.ovality.position [deg]
    examples:
      - {kind: girth, expect: 0}
      - {ovality: true, kind: longitudinal, D_max: 2010, D_min: 1990, B_1: 10, p_m: 0.1, theta: 0, nu: 0.3, E: 207000,
         expect: 1.0876}
      - {ovality: true, kind: longitudinal, D_max: 2010, D_min: 1990, B_1: 10, expect: 3}
      - {ovality: true, kind: longitudinal, p_m: -0.01, expect: out-of-range}

  fitnet.peak:
    title: Height of the angular distortion
    clause: Table I.1 e, f
    basis: text
    symbol: y
    unit: mm
    applies:
      - {when: given(peak) or given(alpha), else: No angular misalignment is given.}
      - {when: 'kind in ["plate", "longitudinal", "girth"]', else: It is not a butt joint.}
    cases:
      - {when: given(peak), formula: peak, basis: unconfirmed, interpretations: I.1-figures}
      - {formula: alpha * (span / 2) / 2}
    examples:
      - {kind: plate, peak: 6, expect: 6}
      - {kind: girth, alpha: 0.02, span: 900, expect: 4.5}

  fitnet.slenderness:
    title: Slenderness of the distorted strip under its stress
    clause: Table I.1 e, f
    basis: text
    symbol: beta
    applies: {when: applies(y), else: It is not a butt joint with angular misalignment.}
    cases:
      - {when: kind == "plate", formula: span / B_1 * sqrt(3 * abs(P_m) / E), clause: Table I.1 e}
      - {formula: span / B_1 * sqrt(3 * (1 - nu**2) * abs(P_m) / E), clause: Table I.1 f}
    examples:
      - {y: 1, kind: plate, span: 900, B_1: 8, P_m: -90, E: 207000, expect: 4.0630}
      - {y: 1, kind: girth, span: 300, B_1: 12, P_m: 150, nu: 0.3, E: 207000, expect: 1.11194}

  fitnet.straightening:
    title: Factor for straightening under tension, or bowing under compression
    clause: Table I.1 e, f
    basis: text
    symbol: f
    applies: {when: applies(y), else: It is not a butt joint with angular misalignment.}
    valid:
      when: not applies(P_m) or P_m >= 0 or beta < pi / 2 or (ends == "fixed" and beta < pi)
      else: The distorted strip has buckled under its compression.
    ordered: true
    cases:
      - when: not applies(P_m)
        formula: 1
        assumption: "No membrane stress is given, so it is taken as tensile, with no credit for straightening."
      - {when: P_m == 0, formula: 1}
      - {when: P_m > 0 and ends == "fixed", formula: tanh(beta / 2) / (beta / 2)}
      - {when: P_m > 0, formula: tanh(beta) / beta}
      - {when: ends == "fixed", formula: tan(beta / 2) / (beta / 2)}
      - {formula: tan(beta) / beta}
    jumps: {why: "They seem to jump at Pm = 0 only if beta is held. It falls to 0 there, and every form tends to 1."}
    examples:
      - {y: 1, expect: 1}
      - {y: 1, P_m: 0, expect: 1}
      - {y: 1, P_m: 100, ends: fixed, beta: 2, expect: 0.76159}
      - {y: 1, P_m: 100, ends: pinned, beta: 2, expect: 0.48201}
      - {y: 1, P_m: -100, ends: fixed, beta: 2, expect: 1.55741}
      - {y: 1, P_m: -100, ends: pinned, beta: 1.5, expect: 9.4009}
      - {y: 1, P_m: -100, ends: pinned, beta: 1.571, expect: out-of-range}
      - {y: 1, P_m: -100, ends: fixed, beta: 3.142, expect: out-of-range}

  fitnet.angular_ratio:
    title: Bending ratio from angular misalignment
    clause: Table I.1
    basis: text
    symbol: r_an
    valid:
      when: not (given(peak) or given(alpha)) or kind != "cruciform-root"
      else: The annex has no formula for an angle at a fillet's root.
    ordered: true
    cases:
      - when: not (given(peak) or given(alpha))
        formula: 0
        basis: derived
        assumption: "No peak or angle is given, so the weld is taken to have no angular misalignment."
      - when: kind == "cruciform"
        formula: kappa * alpha * l_1 * l_2 / (B_1 * (l_1 + l_2))
        clause: Table I.2 b
      - {when: kind == "plate" and ends == "fixed", formula: 3 * y / B_1 * f, clause: Table I.1 e}
      - {when: kind == "plate", formula: 6 * y / B_1 * f, clause: Table I.1 e}
      - {when: ends == "fixed", formula: 3 * y / (B_1 * (1 - nu**2)) * f, clause: Table I.1 f}
      - {formula: 6 * y / (B_1 * (1 - nu**2)) * f, clause: Table I.1 f}
    where: {kappa: welds.angular_restraint}
    examples:
      - {kind: plate, expect: 0}
      - {kind: cruciform, alpha: 0.01, kappa: 6, l_1: 100, l_2: 100, B_1: 10, expect: 0.3}
      - {kind: plate, peak: 5, ends: fixed, y: 5, B_1: 10, f: 0.8, expect: 1.2}
      - {kind: plate, peak: 5, ends: pinned, y: 5, B_1: 10, f: 0.8, expect: 2.4}
      - {kind: girth, peak: 5, ends: fixed, y: 5, B_1: 10, nu: 0.3, f: 0.8, expect: 1.31868}
      - {kind: longitudinal, peak: 5, ends: pinned, y: 5, B_1: 10, nu: 0.3, f: 0.8, expect: 2.63736}
      - {kind: cruciform-root, alpha: 0.01, expect: out-of-range}
