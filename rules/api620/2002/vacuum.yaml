title: "External pressure on the shell, by API 650's Annex V"
subject: vacuum
only_if: api620.vacuum.scope

# API 620's own rule stops at 1 oz/in², and above that it borrows Annex V. The formulas stand here because API 650's
# pack reads this one, and not the reverse. The rules api650.vacuum.* are `like` these.
where:
  D: diameter [ft]
  P_e: pressure.vacuum [lbf/ft**2]
  annex: api620.vacuum.scope

summaries:
  api620.vacuum-spans:
    title: External pressure under API 620, by Annex V of API 650
    for_each: api620.span
    subject: vacuum
    columns:
      Transformed height: api620.vacuum.transformed_span
      External pressure: api620.vacuum.shell

not_covered:
  - clause: API 650, Annex V
    text: >-
      Under external pressure, the stiffness of the rings at the ends of each span of the shell, and the lifting of a
      flat bottom. Each ring is taken as stiff enough.
    when: applies(annex)

rules:
  api620.vacuum.scope:
    title: The external pressure is beyond API 620's own rule
    clause: 5.10.5
    basis: unconfirmed
    applies: {when: given(P_e) and not applies(own_rule), else: No external pressure above 1 oz/in² is given.}
    valid:
      - when: P_e <= P_most
        else: >-
          The external pressure (pressure.vacuum) is above 1 psi (6.9 kPa), where Annex V of API 650 ends. The shell
          needs a buckling analysis of its own.
      - when: applies(cylinder)
        else: >-
          Above 1 oz/in² of external pressure (pressure.vacuum), only a cylindrical shell can be checked. List its
          courses (shell.courses).
    formula: true
    where: {own_rule: api620.scope.vacuum, cylinder: api620.scope.cylinder, P_most: 1 psi}
    examples:
      - {tank: {pressure: {vacuum: 1 oz/in2}}, expect: not-applicable}
      - {tank: {pressure: {vacuum: 1 psi}}, expect: true}
      - {tank: {pressure: {vacuum: 1.01 psi}}, expect: out-of-range}

  api620.vacuum.modulus:
    title: Modulus of elasticity of the shell at the design temperature
    clause: API 650, Annex V
    basis: unconfirmed
    symbol: E
    unit: psi
    cases:
      - {when: k >= 1, formula: E_0}
      - when: k < 1
        formula: k * E_0
        note: The modulus is lowered by Annex M's factor on the yield strength. That is this program's choice, and is on the safe side.
    where: {E_0: 28800000 psi, k: smallest of tank.hot_yield_factor}
    examples:
      - {k: 1, expect: 28800000}
      - {tank: {design_temperature: 300 F, pressure: {vacuum: 25 psf}, shell: {courses: [{material: A36}]}}, expect: 25344000}

  api620.vacuum.thinnest_course:
    title: Corroded thickness of the thinnest course
    clause: API 650, Annex V
    basis: unconfirmed
    symbol: t
    formula: t_min
    unit: in
    where: {t_min: "smallest of tank.net_thickness [in]"}
    examples:
      - tank: &tank
          diameter: 25 ft
          pressure: {vacuum: 36 psf}
          wind: {girders: [4 ft]}
          shell:
            material: A36
            corrosion_allowance: 1/16 in
            courses: [{height: 8 ft, thickness: 9/16 in}, {height: 24 ft, thickness: 5/16 in}]
          roof: {type: dome, radius: 25 ft}
        expect: 0.25

  api620.vacuum.strip_height:
    like: api620.wind.strip_height
    title: Height of the course within the span, transformed to the thinnest corroded plate
    clause: API 650, Annex V
    only_if: api620.vacuum.scope
    symbol: W_in
    unit: ft
    where: {t: "api620.vacuum.thinnest_course [in]", t_c: "tank.net_thickness [in]"}

  api620.vacuum.transformed_span:
    title: Transformed height of the span
    clause: API 650, Annex V
    basis: unconfirmed
    for_each: api620.span
    symbol: H_TS
    unit: ft
    cases:
      - {when: applies(h_s), formula: W_all + h_s / 3, note: "A third of a knuckle counts as unstiffened shell, as it does in wind."}
      - {formula: W_all}
    where: {W_all: "total of api620.vacuum.strip_height [ft]", h_s: "api620.wind.span_knuckles [ft]"}
    examples:
      # Each 4 ft of the bottom course counts as 4 × (1/2)^2.5 ft.
      - {tank: *tank, at: below girder 1, expect: 0.7071}
      - {tank: *tank, at: top span, expect: 24.707}
      - {tank: {<<: *tank, roof: {type: ellipsoidal, depth: 6 ft}}, at: top span, expect: 26.707}

  api620.vacuum.slenderness:
    title: Slenderness of the shell, which must be at least 0.19 for it to buckle elastically
    clause: API 650, Annex V
    basis: unconfirmed
    symbol: lambda_s
    formula: (D / t)**0.75 * (H / D) * sqrt(k * F_y / E)
    empirical: true
    where:
      H: total of api620.vacuum.strip_height [ft]
      F_y: smallest of tank.course_yield_strength [psi]
      k: smallest of tank.hot_yield_factor
    examples:
      # 100^0.75 × (25.414 / 25) × √(36,000 / 28,800,000)
      - {tank: *tank, expect: 1.1366}

  api620.vacuum.pressure_with_wind:
    title: External pressure from wind and vacuum together
    clause: API 650, Annex V
    basis: unconfirmed
    symbol: P_w
    applies: {when: given(V_given), else: No wind speed is given.}
    formula: p_0 * (V / V_0)**2 + 0.4 * P_e
    unit: lbf/ft**2
    # A fastest mile of 100 mph is Annex V's 3-second gust of 120 mph.
    where: {V_given: "wind.speed [mph]", V: "api620.wind.speed [mph]", V_0: 100 mph, p_0: 31 lbf/ft**2}
    examples:
      - {V_given: 60, V: 50, P_e: 10, expect: 11.75}
      - {P_e: 10, expect: not-applicable}

  api620.vacuum.wind_factor:
    title: Stability factor for wind and vacuum together
    clause: API 650, Annex V
    basis: unconfirmed
    symbol: psi_w
    applies: {when: applies(P_w), else: No wind speed is given.}
    empirical: true
    cases:
      - {when: P_e <= 15, formula: (P_e + 15) / 20}
      - {when: P_e > 15, formula: "min(P_e / 10, 2.5)"}
    examples:
      - {P_w: 30, P_e: 10, expect: 1.25}
      - {P_w: 30, P_e: 20, expect: 2}
      - {P_w: 30, P_e: 30, expect: 2.5}

  api620.vacuum.stability_factor:
    title: Stability factor in the case that governs
    clause: API 650, Annex V
    basis: unconfirmed
    symbol: psi
    cases:
      - {when: applies(P_w) and psi_w * P_w > psi_0 * P_e, formula: psi_w, note: Wind with vacuum governs.}
      - {formula: psi_0, note: Vacuum alone governs.}
    jumps: {why: Each load case has its own factor.}
    where: {psi_0: 3}
    examples:
      - {P_w: 35, psi_w: 1.25, P_e: 10, expect: 1.25}
      - {P_w: 20, psi_w: 1.25, P_e: 10, expect: 3}
      - {P_e: 10, expect: 3}

  api620.vacuum.pressure:
    title: External pressure in the case that governs
    clause: API 650, Annex V
    basis: unconfirmed
    symbol: P_s
    unit: lbf/ft**2
    cases:
      - {when: applies(psi_w) and psi == psi_w, formula: P_w}
      - {formula: P_e}
    jumps: {why: Each load case has its own pressure.}
    examples:
      - {psi: 1.25, psi_w: 1.25, P_w: 35, P_e: 10, expect: 35}
      - {psi: 3, psi_w: 1.25, P_w: 20, P_e: 10, expect: 10}

  api620.vacuum.allowable_pressure:
    title: Allowable external pressure on the span
    clause: API 650, Annex V
    basis: unconfirmed
    for_each: api620.span
    symbol: P_a
    applies: {when: H_TS > 0, else: The span has no height.}
    valid:
      when: lambda_s >= 0.19
      else: >-
        The shell is so short or so thick that it would yield before it buckles, and Annex V does not cover that. It
        needs a calculation of its own for external pressure.
    formula: 0.6 * E / (psi * (H_TS / D) * (D / t)**2.5)
    unit: lbf/ft**2
    empirical: true
    examples:
      - {lambda_s: 0.19, E: 28800000, psi: 3, H_TS: 50, D: 25, t: 0.25, expect: 28.8}
      - {lambda_s: 0.18, E: 28800000, psi: 3, H_TS: 50, D: 25, t: 0.25, expect: out-of-range}
      - {H_TS: 0, expect: not-applicable}

  api620.vacuum.shell:
    title: External pressure on the shell
    clause: API 650, Annex V
    basis: unconfirmed
    borrowed: API 650
    for_each: api620.span
    require: P_s <= P_a
    unit: lbf/ft**2
    advice: Add a stiffening ring (wind.girders), or thicken the thinnest courses.
    examples:
      - {P_s: 28.8, P_a: 28.8, expect: pass}
      - {P_s: 28.9, P_a: 28.8, expect: out-of-range}
