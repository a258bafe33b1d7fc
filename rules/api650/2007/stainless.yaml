title: Stainless plate at temperature, by Annex S

where:
  T: design_temperature [degF]

tables:
  api650.stainless_stresses:
    title: Design stress of stainless plate, by its design temperature
    clause: Annex S
    basis: unconfirmed
    along: [40, 90, 150, 200, 260]
    along_unit: degC
    columns: {S_d: MPa}
    rows:
      A240-304: {S_d: [155, 155, 140, 128, 121]}
      A240-304L: {S_d: [145, 132, 119, 109, 101]}
      A240-316: {S_d: [155, 155, 145, 133, 123]}
      A240-316L: {S_d: [145, 131, 117, 107, 99]}

rules:
  api650.stainless.shell_stress:
    title: Design stress of the stainless course at the design temperature
    clause: Annex S
    basis: unconfirmed
    for_each: shell.courses
    applies:
      - when: given(plate) and plate in ["A240-304", "A240-304L", "A240-316", "A240-316L"]
        else: The plate is not one of the stainless grades in the table.
      - {when: given(T) and T > 104, else: No design temperature above 104 °F (40 °C) is given.}
    valid: {when: T <= 500, else: The stresses of stainless plate reach only 500 °F (260 °C).}
    formula: S_of(plate, T)
    unit: psi
    where: {plate: shell.courses.material, S_of: api650.stainless_stresses.S_d}
    examples:
      # 109 − 8 × 50/60, and 155 − 10 × 40/60.
      - {plate: A240-304L, T: 250 degC, expect: 102.33 MPa, tolerance: 0.0001}
      - {plate: A240-316, T: 130 degC, expect: 148.33 MPa, tolerance: 0.0001}
      - {plate: A240-304, T: 260 degC, expect: 121 MPa}
      - {plate: A240-316L, T: 90 degC, expect: 131 MPa}
      - {plate: A240-304, T: 40 degC, expect: not-applicable}
      - {plate: A36, T: 300, expect: not-applicable}
      - {plate: A240-304, T: 501, expect: out-of-range}

  api650.stainless.roof_stress:
    like: api650.stainless.shell_stress
    title: Design stress of the stainless roof plate at the design temperature
    for_each: tank
    where: {plate: roof.material}

  api650.stainless.bottom_stress:
    like: api650.stainless.shell_stress
    title: Design stress of the stainless bottom plate at the design temperature
    for_each: tank
    where: {plate: bottom.material}

  api650.stainless.shell_yield:
    title: Yield strength of the stainless course at the design temperature
    clause: Annex S
    basis: derived
    for_each: shell.courses
    formula: min(F_y0, S_hot / 0.9)
    unit: psi
    note: Annex S allows up to 0.9 of the yield strength. Annex M's factor does not apply as well.
    where: {F_y0: "tank.course_yield_strength [psi]", S_hot: "api650.stainless.shell_stress [psi]"}
    examples:
      - {F_y0: 170 MPa, S_hot: 108 MPa, expect: 120 MPa}
      - {F_y0: 110 MPa, S_hot: 108 MPa, expect: 110 MPa}

  api650.stainless.roof_yield:
    like: api650.stainless.shell_yield
    title: Yield strength of the stainless roof plate at the design temperature
    for_each: tank
    where: {F_y0: "roof.material.yield_strength [psi]", S_hot: "api650.stainless.roof_stress [psi]"}

  api650.stainless.bottom_yield:
    like: api650.stainless.shell_yield
    title: Yield strength of the stainless bottom plate at the design temperature
    for_each: tank
    where: {F_y0: "tank.bottom_yield_strength [psi]", S_hot: "api650.stainless.bottom_stress [psi]"}
