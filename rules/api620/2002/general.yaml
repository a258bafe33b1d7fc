title: Scope and least thicknesses

where:
  D: diameter [ft]
  roof: roof.type
  bottom: bottom.type
  t_roof: roof.thickness [in]
  slope: roof.slope

sets:
  api620.plate:
    title: Plates of the tank's wall
    where:
      shape: api620.head.shape
      membrane: api620.head.membrane
      t_head: api620.head.thickness [in]
    fields:
      nominal: {description: Nominal thickness, unit: in}
      net: {description: Net thickness, unit: in}
      girth_lap: {description: The girth joints are lapped, type: flag}
      vertical_lap: {description: The vertical joints are lapped, type: flag}
    members:
      - from: shell.courses
        take:
          nominal: shell.courses.thickness
          net: tank.net_thickness
          girth_lap: shell.courses.girth_joint.lap
          vertical_lap: shell.courses.vertical_joint.lap
      - from: api620.head
        when: given(membrane) or (shape == "supported" and given(t_head))
        take:
          nominal: api620.head.thickness
          net: api620.head.net_thickness
          girth_lap: api620.head.lap
          vertical_lap: api620.head.lap
      - from: stress_points
        take:
          nominal: stress_points.thickness
          net: api620.stress.given_point_thickness
          girth_lap: stress_points.girth_joint.lap
          vertical_lap: stress_points.vertical_joint.lap

not_covered:
  - clause: 5.10.4
    text: The least thickness of the supported roof's plate. Give roof.thickness to have it checked.
    when: roof == "supported" and not given(t_roof)
  - text: Earthquake and wind loads on a tank with a hanging bottom, and on its supports.
    when: bottom == "cone"

rules:
  api620.scope.pressure:
    title: Gas pressure within the standard's scope
    clause: "1.2"
    basis: secondary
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
    require: T <= 250
    unit: degF
    where: {T: "design_temperature [degF]"}
    examples:
      - {T: 250, expect: pass}
      - {T: 122 degC, expect: fail}

  api620.scope.vacuum:
    title: Partial vacuum on the cylindrical sidewall
    clause: 5.10.5
    basis: unconfirmed
    ranked: false
    valid:
      when: P_v <= P_most
      else: The sidewall rules reach only 1 oz/in² of vacuum. More needs a buckling analysis of its own.
    require: P_v <= P_most
    unit: psi
    where: {P_v: "pressure.vacuum [psi]", P_most: 1 ozf/in**2}
    examples:
      - {P_v: 0.0625, expect: pass}
      - {P_v: 0.063, expect: out-of-range}

  api620.scope.roof_volume:
    title: Volume under the roof
    clause: 5.1.4
    basis: derived
    symbol: V_r
    unit: ft**3
    applies: {when: roof != "none", else: The tank has no roof.}
    ordered: true
    cases:
      - {when: roof == "dome", formula: pi * h_r**2 * (R_s - h_r / 3)}
      - {when: roof == "cone" or given(slope), formula: A * h_r / 3}
      - {formula: 0, assumption: "The supported roof's slope is not given, so no vapour space is counted under it."}
    where: {h_r: "tank.roof_rise [ft]", R_s: "roof.radius [ft]", A: "tank.plan_area [ft**2]"}
    examples:
      - {roof: dome, h_r: 10, R_s: 50, expect: 14661}
      - {roof: cone, A: 1200, h_r: 5, expect: 2000}
      - {roof: supported, expect: 0}

  api620.scope.vapour_space:
    title: Vapour space above the liquid
    clause: 5.1.4
    basis: secondary
    unit: ft**3
    cases:
      - {when: bottom == "flat", require: 0.02 * A * H <= A * (H_t - H) + V_r}
      - {when: bottom == "cone", require: 0.02 * (A * H + V_b) <= A * (H_t - H) + V_r}
    where:
      A: tank.plan_area [ft**2]
      H: contents.level [ft]
      H_t: tank.shell_height [ft]
      V_b: api620.bottom.cone_volume [ft**3]
    examples:
      - {bottom: flat, A: 100, H: 50, H_t: 51, V_r: 0, expect: pass}
      - {bottom: flat, A: 100, H: 50, H_t: 50.5, V_r: 49, expect: fail}
      - {bottom: cone, A: 100, H: 50, H_t: 51, V_r: 0, V_b: 100, expect: fail}

  api620.bottom.cone_volume:
    title: Volume of the cone bottom
    clause: 5.10.2
    basis: derived
    symbol: V_b
    applies: {when: bottom == "cone", else: The bottom is flat.}
    formula: pi * (D / 2)**3 / (3 * tan(alpha))
    unit: ft**3
    where: {alpha: "bottom.angle [deg]"}
    examples:
      - {bottom: cone, D: 6, alpha: 45, expect: 28.274}

  api620.bottom.least_thickness:
    title: Least thickness of a flat bottom
    clause: 5.9.4
    basis: unconfirmed
    ranked: false
    applies: {when: bottom == "flat", else: The bottom is a cone.}
    unit: in
    cases:
      - {when: given(t_a) and t_a < t_f, require: t_a - c >= 0.25}
      - {require: t_f - c >= 0.25}
    where: {t_f: "bottom.thickness [in]", t_a: "bottom.annular_thickness [in]", c: "bottom.corrosion_allowance [in]"}
    examples:
      - {bottom: flat, t_f: 0.3125, c: 0.0625, expect: pass}
      - {bottom: flat, t_f: 0.25, c: 0.01, expect: fail}
      - {bottom: flat, t_f: 0.25, t_a: 0.1875, c: 0, expect: fail}

  api620.plate.least_thickness:
    title: Least net thickness of the wall
    clause: 5.10.4
    basis: secondary
    ranked: false
    for_each: api620.plate
    require: t >= 0.1875
    unit: in
    where: {t: "api620.plate.net [in]"}
    examples:
      - {t: 4.7625 mm, expect: pass}
      - {t: 0.187, expect: fail}

  api620.shell.least_nominal_thickness:
    title: Least nominal thickness of the sidewall
    clause: 5.10.4
    basis: unconfirmed
    ranked: false
    for_each: shell.courses
    unit: in
    empirical: true
    cases:
      - {when: D / 2 <= 25, require: t_n >= 3 / 16}
      - {when: 25 < D / 2 <= 60, require: t_n >= 1 / 4}
      - {when: 60 < D / 2 <= 100, require: t_n >= 5 / 16}
      - {when: D / 2 > 100, require: t_n >= 3 / 8}
    where: {t_n: "shell.courses.thickness [in]"}
    examples:
      - {D: 50, t_n: 0.1875, expect: pass}
      - {D: 51, t_n: 0.1875, expect: fail}
      - {D: 120, t_n: 0.25, expect: pass}
      - {D: 121, t_n: 0.25, expect: fail}
      - {D: 200, t_n: 0.3125, expect: pass}
      - {D: 201, t_n: 0.3125, expect: fail}
      - {D: 201, t_n: 0.375, expect: pass}

  api620.plate.lap_thickness:
    title: Greatest thickness for a lap joint
    clause: Table 5-2
    basis: unconfirmed
    ranked: false
    for_each: api620.plate
    applies:
      - when: given(girth_lap) or given(vertical_lap) or t_n > 0.375
        else: No joint is given, and the plate is thin enough for any.
      - {when: girth_lap or vertical_lap, else: The joints are butt-welded.}
    require: t_n <= 0.375
    unit: in
    where: {t_n: "api620.plate.nominal [in]", girth_lap: api620.plate.girth_lap, vertical_lap: api620.plate.vertical_lap}
    examples:
      - {t_n: 0.375, girth_lap: true, expect: pass}
      - {t_n: 0.4375, girth_lap: false, vertical_lap: true, expect: fail}
      - {t_n: 0.5, girth_lap: false, vertical_lap: false, expect: not-applicable}
      - {t_n: 0.5, expect: missing-input}
