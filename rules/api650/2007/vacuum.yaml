title: External pressure, by Annex V
subject: vacuum
only_if: api650.vacuum.scope

# API 620 borrows this annex and cannot read this pack, so the shell's formulas stand once, in API 620's vacuum.yaml.
# Each rule that is `like` one of them takes API 650's own spans, wind speed and design vacuum.
where:
  annex: api650.vacuum.scope
  unframed: api650.roof.self_supporting
  roof: roof.type

summaries:
  api650.vacuum-spans:
    title: External pressure under API 650
    for_each: api650.span
    subject: vacuum
    columns:
      Transformed height: api650.vacuum.transformed_span
      External pressure: api650.vacuum.shell

not_covered:
  - clause: Annex V
    text: >-
      Under external pressure, the stiffness of the rings at the ends of each span of the shell, and the lifting of the
      bottom. Each ring is taken as stiff enough.
    when: applies(annex)
  - clause: Annex V
    text: The external pressure on the roof's framing, and on the plate between its rafters.
    when: applies(annex) and (roof == "supported" or (applies(unframed) and not unframed))
  - clause: Annex V
    text: The external pressure on the roof. Give its type (roof.type) and thickness to have it checked.
    when: applies(annex) and not given(roof)

rules:
  api650.vacuum.scope:
    title: The external pressure needs Annex V
    clause: 5.2.1
    basis: secondary
    applies: {when: given(P_e) and P_e > 0.25, else: No external pressure above 1 in of water or 0.25 kPa is given.}
    formula: met(within_scope)
    where: {P_e: "pressure.vacuum [kPa]", within_scope: api650.scope.vacuum}
    examples:
      - {tank: {pressure: {vacuum: 0.25 kPa}}, expect: not-applicable}
      - {tank: {pressure: {vacuum: 0.26 kPa}}, expect: true}
      - {tank: {pressure: {vacuum: 1.01 psi}}, expect: out-of-range}

  api650.vacuum.modulus:
    like: api620.vacuum.modulus
    clause: Annex V
    only_if: api650.vacuum.scope

  api650.vacuum.thinnest_course:
    like: api620.vacuum.thinnest_course
    clause: Annex V
    only_if: api650.vacuum.scope

  api650.vacuum.transformed_course:
    like: api650.wind.transformed_course
    title: Height of the course, transformed to the thinnest corroded plate
    clause: Annex V
    basis: unconfirmed
    subject: vacuum
    only_if: api650.vacuum.scope
    where: {t: &t "api650.vacuum.thinnest_course [in]", t_c: "tank.net_thickness [in]"}
    examples:
      # 8 ft × (1/2)^2.5
      - tank: &tank
          diameter: 25 ft
          pressure: {vacuum: 6 psf}
          wind: {girders: [4 ft]}
          shell:
            material: A36
            corrosion_allowance: 1/16 in
            courses: [{height: 8 ft, thickness: 9/16 in}, {height: 24 ft, thickness: 5/16 in}]
        at: course 1
        expect: 1.4142

  api650.vacuum.strip_height:
    like: api650.wind.strip_height
    clause: Annex V
    only_if: api650.vacuum.scope
    where: {W_tr: "api650.vacuum.transformed_course [ft]"}

  api650.vacuum.transformed_span:
    like: api650.wind.transformed_span
    clause: Annex V
    basis: unconfirmed
    only_if: api650.vacuum.scope
    symbol: H_TS
    unit: ft
    where: {W_all: "total of api650.vacuum.strip_height [ft]"}
    examples:
      - {tank: *tank, at: below girder 1, expect: 0.7071}
      - {tank: *tank, at: top span, expect: 24.707}

  api650.vacuum.slenderness:
    like: api620.vacuum.slenderness
    clause: Annex V
    only_if: api650.vacuum.scope
    where:
      t: *t
      E: &E api650.vacuum.modulus [psi]
      H: total of api650.vacuum.transformed_course [ft]
      F_y: smallest of api650.shell.yield_strength [psi]
      k: 1  # This yield strength is already the hot one, by Annex M or Annex S.
    examples:
      # 100^0.75 × (25.414 / 25) × √(36,000 / 28,800,000)
      - {tank: *tank, expect: 1.1366}

  api650.vacuum.pressure_with_wind:
    like: api620.vacuum.pressure_with_wind
    clause: Annex V
    only_if: api650.vacuum.scope
    where: {V: "api650.wind.speed [mph]", V_0: 120 mph}
    examples:
      - {V_given: 60, V: 60, P_e: 10, expect: 11.75}

  api650.vacuum.wind_factor:
    like: api620.vacuum.wind_factor
    clause: Annex V
    only_if: api650.vacuum.scope
    where: {P_w: &P_w "api650.vacuum.pressure_with_wind [lbf/ft**2]"}

  api650.vacuum.stability_factor:
    like: api620.vacuum.stability_factor
    clause: Annex V
    only_if: api650.vacuum.scope
    where: {P_w: *P_w, psi_w: api650.vacuum.wind_factor}

  api650.vacuum.pressure:
    like: api620.vacuum.pressure
    clause: Annex V
    only_if: api650.vacuum.scope
    where: {P_w: *P_w, psi_w: api650.vacuum.wind_factor, psi: api650.vacuum.stability_factor}

  api650.vacuum.allowable_pressure:
    like: api620.vacuum.allowable_pressure
    clause: Annex V
    for_each: api650.span
    only_if: api650.vacuum.scope
    where:
      t: *t
      E: *E
      psi: api650.vacuum.stability_factor
      H_TS: api650.vacuum.transformed_span [ft]
      lambda_s: api650.vacuum.slenderness

  api650.vacuum.shell:
    title: External pressure on the shell
    clause: Annex V
    basis: unconfirmed
    for_each: api650.span
    require: P_s <= P_a
    unit: lbf/ft**2
    advice: Add a stiffening ring (wind.girders), or thicken the thinnest courses.
    where: {P_s: "api650.vacuum.pressure [lbf/ft**2]", P_a: "api650.vacuum.allowable_pressure [lbf/ft**2]"}
    examples:
      - {P_s: 28.8, P_a: 28.8, expect: pass}
      - {P_s: 28.9, P_a: 28.8, expect: fail}

  api650.vacuum.dome:
    title: The roof is a self-supporting dome under external pressure
    clause: Annex V
    basis: unconfirmed
    applies: {when: given(roof) and roof == "dome" and unframed, else: The roof is not a self-supporting dome.}
    formula: true
    examples:
      - {roof: dome, unframed: true, expect: true}
      - {roof: dome, unframed: false, expect: not-applicable}
      - {roof: cone, unframed: true, expect: not-applicable}

  api650.vacuum.dome_hot_factor:
    like: tank.hot_yield_factor
    title: Factor on the dome's yield strength for the design temperature
    clause: Annex M
    for_each: tank
    only_if: api650.vacuum.dome
    where: {F_y: "roof.material.yield_strength [psi]"}

  api650.vacuum.dome_modulus:
    like: api620.vacuum.modulus
    clause: Annex V
    title: Modulus of elasticity of the dome at the design temperature
    only_if: api650.vacuum.dome
    symbol: E_r
    unit: psi
    where: {k: api650.vacuum.dome_hot_factor}
    examples:
      - {k: 1, expect: 28800000}
      - {k: 0.88, expect: 25344000}

  api650.vacuum.dome_thickness:
    title: Corroded thickness that a dome needs under external pressure
    clause: Annex V
    basis: unconfirmed
    only_if: api650.vacuum.dome
    symbol: t_v
    formula: 4.47 * r * sqrt(T / E_r)
    unit: in
    empirical: true
    where: {r: "roof.radius [ft]", T: "api650.roof.governing_load [lbf/ft**2]"}
    examples:
      - {r: 30, T: 72, E_r: 28800000, expect: 0.21203}
