title: Strength of a self-supporting roof
subject: roof

where:
  roof: roof.type
  framed: roof.framed
  theta: tank.roof_edge_slope [deg]
  t_r: api653.roof.measured_thickness [in]
  under_api620: judged api620

not_covered:
  - {clause: 4.2.3, text: The roof-to-shell joint of this self-supporting roof., when: applies(self_supporting)}
  - clause: 4.2.3
    text: The strength of the roof, whose type is not given. A self-supporting cone or dome may need more than 0.09 in of plate.
    when: applies(t_r) and not given(roof)

rules:
  api653.roof.self_supporting:
    title: The roof has been measured, and its plate carries its load
    clause: 4.2.3
    basis: derived
    symbol: self_supporting
    applies:
      - {when: applies(t_r) and not under_api620, else: "The roof was not measured, or API 620 judges it."}
      # A steep slope or a radius asks for the type.
      - {when: given(roof) or given(radius) or (given(slope) and slope >= 2 / 12), else: The roof's type is not given.}
      - {when: 'roof not in ["supported", "none"]', else: The roof is not self-supporting.}
      - {when: not (given(framed) and framed), else: Framing carries the roof's load.}
      - {when: roof != "cone" or given(framed) or theta >= 9.46, else: "A cone that is flatter than 2:12 stands on rafters."}
    valid:
      when: roof != "ellipsoidal" and not given(r_k)
      else: API 650 has no rule for an ellipsoidal roof or a knuckle. Add api620:2002 to the codes.
    formula: true
    where: {r_k: roof.knuckle_radius, radius: roof.radius, slope: roof.slope}
    examples:
      - {t_r: 0.2, under_api620: false, roof: dome, expect: true}
      - {t_r: 0.2, under_api620: false, roof: dome, framed: true, expect: not-applicable}
      - {t_r: 0.2, under_api620: false, roof: cone, theta: 3.6, expect: not-applicable}
      - {t_r: 0.2, under_api620: false, slope: 0.25, expect: missing-input}
      - {t_r: 0.2, under_api620: false, roof: ellipsoidal, expect: out-of-range}

  api653.roof.load_thickness:
    title: Thickness that the roof needs for its loads
    clause: 4.2.3
    basis: unconfirmed
    only_if: api653.roof.self_supporting
    symbol: t_load
    unit: in
    cases:
      - {when: applies(t_v), formula: "max(t_b, t_v)"}
      - {formula: t_b}
    note: It is API 650's thickness, without that standard's minimum for new plate.
    where: {t_b: "api650.roof.buckling_thickness [in]", t_v: "api650.vacuum.dome_thickness [in]"}
    examples:
      # 80 / 200 × √((17.86 + 20) / 45) = 0.367 in.
      - {tank: {diameter: 80 ft, roof: {type: dome, radius: 80 ft, thickness: 7/16 in}, api653: {roof_thickness: 0.4 in}}, expect: 0.3669}
      - {t_b: 0.3, t_v: 0.35, expect: 0.35}

  api653.roof.strength:
    like: api653.roof.thickness
    title: Thickness of a self-supporting roof
    clause: 4.2.3
    basis: unconfirmed
    only_if: api653.roof.self_supporting
    note: The thinnest place that was measured is held to the thickness that the whole roof needs.
    where: {t_min: "api653.roof.load_thickness [in]"}
    advice: Replace or frame the roof, or have an engineer assess it.

  api653.roof.required_thickness:
    title: Thickness at which the roof's life ends
    clause: 4.2.3
    basis: derived
    unit: in
    cases:
      - {when: applies(t_load), formula: "max(t_min, t_load)"}
      - {formula: t_min}
    where: {t_min: "api653.roof.minimum_thickness [in]"}
    examples:
      - {t_min: 0.09, t_load: 0.367, expect: 0.367}
      - {t_min: 0.09, expect: 0.09}
