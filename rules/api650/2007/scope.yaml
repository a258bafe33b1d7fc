title: Scope, and the loads taken

where:
  P_given: pressure.internal [kPa]
  V_given: pressure.vacuum [kPa]
  T: design_temperature [degF]
  roof: roof.type

rules:
  api650.pressure.design:
    title: Design pressure
    clause: F.1.1
    basis: derived
    symbol: P
    unit: psi
    cases:
      - {when: given(P_given), formula: P_given}
      - {formula: 0, assumption: "No gas pressure is given, so API 650 takes the tank as open or freely vented."}
    examples:
      - {P_given: 2 psi, expect: 2}
      - {expect: 0}

  api650.pressure.vacuum:
    title: Design vacuum
    clause: 5.2.1
    basis: derived
    symbol: P_v
    unit: psi
    cases:
      - {when: given(V_given), formula: V_given}
      - {formula: 0, assumption: "No vacuum is given, so API 650 takes none on the roof."}
    examples:
      - {V_given: 0.03 psi, expect: 0.03}
      - {expect: 0}

  api650.pressure.combination_factor:
    title: Share of the design pressure that acts with wind or earthquake
    clause: 5.2.2
    basis: secondary
    symbol: F_p
    ordered: true
    cases:
      - {when: P == 0, formula: 0.4}
      - when: given(P_o) and P_o / P < 0.4
        formula: 0.4
        note: >-
          The operating pressure (api650.operating_pressure) is below 0.4 of the design pressure, which is the minimum
          that the standard allows for. So 0.4 of the design pressure is used instead.
      - {when: given(P_o), formula: P_o / P}
      - formula: 0.4
        assumption: >-
          The operating pressure is taken as at most 0.4 of the design pressure. If it is more, give it
          (api650.operating_pressure).
    jumps: {why: With no design pressure the factor multiplies nothing.}
    where: {P_o: "api650.operating_pressure [psi]"}
    examples:
      - {P: 0, expect: 0.4}
      - {P: 2, P_o: 1.5, expect: 0.75}
      - {P: 2, P_o: 0.5, expect: 0.4}
      - {P: 2, expect: 0.4}

  api650.scope.pressure:
    title: Gas pressure within the standard's scope
    clause: F.1.1
    basis: text
    subject: pressure
    ranked: false
    applies: {when: given(P_given), else: No gas pressure is given.}
    valid:
      - {when: P_given <= 18, else: "API 650 reaches only 2.5 psi or 18 kPa. Audit the tank under API 620."}
      - {when: P_given == 0 or roof != "none", else: A tank with no fixed roof cannot hold gas pressure.}
    require: P_given <= 18
    unit: kPa
    examples:
      - {P_given: 0, expect: pass}
      - {P_given: 18, roof: dome, expect: pass}
      - {P_given: 18.1, roof: dome, expect: out-of-range}
      - {P_given: 1, roof: none, expect: out-of-range}

  api650.scope.vacuum:
    title: Vacuum within the standard's scope
    clause: 5.2.1
    basis: secondary
    subject: vacuum
    ranked: false
    applies: {when: given(V_given), else: No vacuum is given.}
    valid:
      when: V_given <= V_most
      else: >-
        The external pressure (pressure.vacuum) is above 1 psi (6.9 kPa), where Annex V ends. The tank needs a buckling
        analysis of its own.
    unit: kPa
    cases:
      - {when: V_given <= 0.25, require: V_given <= 0.25}
      - {when: V_given > 0.25, require: V_given <= V_most, clause: Annex V, basis: unconfirmed}
    jumps: {why: Above 0.25 kPa the shell and roof are checked by Annex V.}
    where: {V_most: 1 psi}
    examples:
      - {V_given: 0.25, expect: pass}
      - {V_given: 1 psi, expect: pass}
      - {V_given: 1.01 psi, expect: out-of-range}

  api650.scope.temperature:
    title: Temperature within the standard's scope
    clause: Annex M
    basis: secondary
    subject: temperature
    applies: {when: given(T), else: No design temperature is given.}
    valid: {when: T <= 500, else: API 650 reaches only 500 °F or 260 °C.}
    require: T <= 500
    unit: degF
    examples:
      - {T: 260 degC, expect: pass}
      - {T: 501, expect: out-of-range}

  api650.scope.liquid_level:
    like: api620.scope.liquid_level
    clause: "5.1"

  api650.scope.bottom:
    title: A bottom that hangs from the shell
    clause: "1.1"
    basis: secondary
    subject: bottom
    applies: {when: bottom != "flat", else: The bottom is flat.}
    out_of_range: API 650 covers tanks whose whole bottom rests on a foundation. Audit this one under API 620.
    where: {bottom: tank.bottom_shape}
    examples:
      - {bottom: cone, expect: out-of-range}
      - {bottom: flat, expect: not-applicable}

  api650.scope.roof:
    title: A knuckle or an ellipsoidal roof
    clause: "5.10"
    basis: derived
    subject: roof
    applies:
      when: given(r_k) or (given(roof) and roof == "ellipsoidal")
      else: The roof has no knuckle and is not an ellipsoid.
    out_of_range: The roof rules of API 650 are for plain cones and domes. Audit this roof under API 620.
    where: {r_k: "roof.knuckle_radius [in]"}
    examples:
      - {roof: dome, r_k: 30, expect: out-of-range}
      - {roof: ellipsoidal, expect: out-of-range}
      - {roof: dome, expect: not-applicable}
