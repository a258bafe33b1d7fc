title: What is assumed where the tank file is silent

where:
  roof: roof.type
  framed: roof.framed
  t_r: roof.thickness [in]
  W_r: roof.weight [lbf]
  t_under: tank.plate_under_shell [in]
  t_m: tank.measured_thickness [in]
  c_a: shell.courses.corrosion_allowance [in]
  any_course_without_allowance: any of tank.course_without_allowance
  under_api620: judged api620
  under_api653: judged api653
  seismic: seismic
  specified: seismic.specified
  S_s: api650.ss
  S_p: api650.sp
  S_DS: api650.sds
  ec8: ec8

defaults:
  shell.corrosion_allowance:
    use: 0 in
    kind: shown
    when: any_course_without_allowance
    says: No corrosion allowance is given for the shell, so none is deducted.
  roof.corrosion_allowance:
    use: 0 in
    kind: shown
    when: not under_api653 and given(t_r) and not (given(roof) and roof == "none")
    says: No corrosion allowance is given for the roof, so none is deducted.
  bottom.corrosion_allowance:
    use: 0 in
    kind: shown
    when: not under_api653 and applies(t_under)
    says: No corrosion allowance is given for the bottom, so none is deducted.
  shell.courses.future_corrosion:
    use: 0 in
    kind: range
    range: [0 in, tank.remaining_allowance]
    when: not under_api653 and applies(t_m)
    says: >-
      No future corrosion allowance is given for a measured course, so the figures take the measurement whole. Under a
      design code, each check is also tried with what remains of the corrosion allowance.
  bottom.type:
    use: flat
    kind: shown
    when: under_api620 and applies(t_under)  # the other codes cover no other type
    says: No type is given for the bottom, so it is taken as flat.
  shell.weight:
    use: tank.shell_plate_weight
    kind: conservative
    says: The shell's weight is that of its nominal plate, with no attachments.
  shell.centroid:
    use: tank.shell_plate_centroid
    kind: standard
    says: The shell's centroid is that of its nominal plate.
  roof.weight:
    use: tank.roof_plate_weight
    kind: range
    range: [tank.roof_plate_weight, tank.framed_roof_weight]
    when: given(roof) and (roof == "supported" or (roof != "none" and given(framed) and framed))
    says: >-
      The weight of any fixed roof is that of its nominal plate. Where the roof has rafters, each check is also tried
      with 8 lbf/ft² (0.38 kPa) of framing.
  roof.weight_on_shell:
    use: tank.roof_weight_carried
    kind: range
    range: [tank.minimum_roof_share, tank.roof_weight_carried]
    when: given(roof) and roof == "supported"
    says: >-
      The shell carries the whole of any fixed roof. For a supported cone, each check is also tried with a quarter of
      the roof on the shell, since columns may carry the rest.
  roof.centroid:
    use: tank.shell_height
    kind: shown
    when: >-
      given(roof) and roof not in ["none", "supported"]
      and (given(S_s) or given(S_p) or given(S_DS) or given(ec8) or (given(seismic) and (not given(specified) or specified)))
    says: The weight of any fixed roof is taken to act at the top of the shell.
  bottom.weight:
    use: tank.bottom_plate_weight
    kind: conservative
    says: The bottom's weight is that of its nominal plate.

rules:
  tank.course_without_allowance:
    title: No corrosion allowance is given for the course
    clause: assumption
    basis: derived
    for_each: shell.courses
    formula: not given(c_a) and not given(c_f) and not (under_api653 and applies(t_m))
    where: {c_f: "shell.courses.future_corrosion [in]"}
    examples:
      - {under_api653: false, expect: true}
      - {under_api653: false, c_a: 0, expect: false}
      - {under_api653: true, t_m: 0.3, expect: false}

  tank.remaining_allowance:
    title: Corrosion allowance that remains in a measured course
    clause: assumption
    basis: derived
    for_each: shell.courses
    unit: in
    cases:
      - {when: given(t_n), formula: "min(max(t_m - (t_n - c_a), 0), c_a)"}
      - {formula: c_a}
    where: {t_n: "shell.courses.thickness [in]"}
    examples:
      - {t_n: 0.375, t_m: 0.3, c_a: 0.125, expect: 0.05}
      - {t_n: 0.375, t_m: 0.2, c_a: 0.125, expect: 0}
      - {t_n: 0.375, t_m: 0.4, c_a: 0.125, expect: 0.125}
      - {t_m: 0.3, c_a: 0.125, expect: 0.125}

  tank.framed_roof_weight:
    title: Weight of the roof's plate with heavy framing
    clause: assumption
    basis: derived
    formula: W_plate + w_framing * A
    unit: lbf
    where: {W_plate: "tank.roof_plate_weight [lbf]", A: "tank.plan_area [ft**2]", w_framing: 8 lbf/ft**2}
    examples:
      - {W_plate: 7650, A: 1000, expect: 15650}

  tank.minimum_roof_share:
    title: Minimum share of a supported roof that rests on the shell
    clause: assumption
    basis: derived
    formula: W_r / 4
    unit: lbf
    examples:
      - {W_r: 20000, expect: 5000}
