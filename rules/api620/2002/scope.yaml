title: Scope

where:
  roof: roof.type
  bottom: tank.bottom_shape
  slope: roof.slope

rules:
  api620.scope.cylinder:
    title: The tank has a cylindrical shell
    clause: 5.10.2
    basis: derived
    applies: {when: given(courses) or not given(points), else: The tank is described by its stress points alone.}
    formula: true
    where: {courses: shell.courses, points: stress_points}
    examples:
      - {courses: true, points: true, expect: true}
      - {expect: true}
      - {points: true, expect: not-applicable}

  api620.scope.pressure:
    title: Gas pressure within the standard's scope
    clause: "1.2"
    basis: secondary
    subject: pressure
    ranked: false
    valid: {when: P == 0 or not given(roof) or roof != "none", else: A tank with no roof cannot hold gas pressure.}
    require: P <= 15
    unit: psi
    where: {P: "pressure.internal [psi]"}
    examples:
      - {P: 15, expect: pass}
      - {P: 15.1, expect: fail}
      - {P: 1, roof: none, expect: out-of-range}

  api620.scope.temperature:
    title: Temperature within the standard's scope
    clause: "1.2"
    basis: secondary
    subject: temperature
    valid:
      when: T >= -50 and (not given(T_min) or T_min >= -50)
      else: Below -50 °F (-45 °C) the basic rules do not apply. Appendices Q and R, for refrigerated tanks, are not covered.
    require: T <= 250
    unit: degF
    where: {T: "design_temperature [degF]", T_min: "design_metal_temperature [degF]"}
    examples:
      - {T: 250, expect: pass}
      - {T: -50, expect: pass}
      - {T: -51, expect: out-of-range}
      - {T: 100, T_min: -50, expect: pass}
      - {T: 100, T_min: -51, expect: out-of-range}
      - {T: 122 degC, expect: fail}

  api620.scope.vacuum:
    title: Partial vacuum on the cylindrical sidewall
    clause: 5.10.5
    basis: unconfirmed
    subject: vacuum
    ranked: false
    applies:
      when: P_v <= P_most
      else: The external pressure is above 1 oz/in², so the shell is checked by Annex V of API 650 instead.
    require: P_v <= P_most
    unit: psi
    where: {P_v: "pressure.vacuum [psi]", P_most: 1 ozf/in**2}
    examples:
      - {P_v: 0.0625, expect: pass}
      - {P_v: 0.063, expect: not-applicable}

  api620.scope.liquid_level:
    title: The liquid stays within a shell that has no fixed roof
    clause: geometry
    basis: derived
    subject: shell
    ranked: false
    applies: {when: given(roof) and roof == "none", else: The tank is not an open top or a floating-roof tank.}
    require: H <= H_t
    unit: ft
    advice: Lower the design liquid level. If a top angle adds to the shell, give the whole height (shell.height).
    where: {H: "contents.level [ft]", H_t: "tank.shell_height [ft]"}
    examples:
      - {roof: none, H: 40.1, H_t: 40, expect: fail}
      - {roof: none, H: 40, H_t: 40, expect: pass}
      - {roof: dome, H: 40.1, H_t: 40, expect: not-applicable}

  api620.scope.roof_volume:
    title: Volume under the roof
    clause: 5.1.4
    basis: derived
    symbol: V_r
    unit: ft**3
    applies: {when: roof != "none", else: The tank has no roof.}
    cases:
      - when: roof == "supported" and not given(slope)
        formula: 0
        assumption: The supported roof's slope is not given, so no vapour space is counted under it.
      - formula: V_above
    where: {V_above: "tank.roof_volume [ft**3]"}
    examples:
      - {tank: {diameter: 60 ft, roof: {type: dome, radius: 50 ft}}, expect: 14661}
      - {roof: supported, expect: 0}

  api620.scope.vapour_space:
    title: Vapour space above the liquid
    clause: 5.1.4
    basis: secondary
    subject: shell
    unit: ft**3
    cases:
      - {when: bottom == "flat", require: 0.02 * A * H <= A * (H_t - H) + V_r}
      - {when: bottom != "flat", require: 0.02 * (A * H + V_b) <= A * (H_t - H) + V_r}
    where:
      A: tank.plan_area [ft**2]
      H: contents.level [ft]
      H_t: tank.shell_height [ft]
      V_b: api620.bottom.cone_volume [ft**3]
    examples:
      - {bottom: flat, A: 100, H: 50, H_t: 51, V_r: 0, expect: pass}
      - {bottom: flat, A: 100, H: 50, H_t: 50.5, V_r: 49, expect: fail}
      - {bottom: cone, A: 100, H: 50, H_t: 51, V_r: 0, V_b: 100, expect: fail}
