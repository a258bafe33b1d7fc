title: Pressure, temperature and the product

where:
  P: pressure.internal [psi]
  P_least: 1 kPa
  P_most: 18 kPa
  T_d: design_temperature [degF]
  T_most: 500 degF

not_covered:
  - clause: API 650, Annex F
    text: What internal pressure does to the roof and its joint to the shell. API 653 counts it as head on the shell; add api650:2013 for the rest.
    when: given(P) and P >= P_least

rules:
  api653.light_product:
    title: A specific gravity too low for an atmospheric tank
    clause: scope
    basis: derived
    subject: shell
    applies: {when: given(G) and G < 0.5, else: The specific gravity is that of an ordinary liquid.}
    out_of_range: >-
      The specific gravity (contents.specific_gravity) is below 0.5. No liquid that is stored without refrigeration or
      pressure is so light, so check the figure.
    where: {G: contents.specific_gravity}
    examples:
      - {G: 0.086, expect: out-of-range}
      - {G: 0.62, expect: not-applicable}

  api653.pressure:
    title: Gas pressure within API 650's scope
    clause: API 650, F.1.1
    basis: derived
    subject: pressure
    applies: {when: given(P), else: No gas pressure is given.}
    cases:
      - {when: P > 0, require: P <= P_most, basis: unconfirmed, borrowed: API 650}
      - {require: P <= P_most, note: There is no gas pressure.}
    unit: psi
    ranked: false
    advice: A tank for more pressure than this belongs under API 620.
    examples:
      - {P: 0, expect: pass}
      - {P: 18 kPa, expect: pass}
      - {P: 10 psi, expect: out-of-range}

  api653.pressure_uplift:
    title: The shell's weight holds it down against gas pressure
    clause: API 650, F.1.3
    basis: unconfirmed
    subject: pressure
    borrowed: API 650
    applies:
      - {when: given(P) and P >= P_least and not given(anchors), else: "The tank is anchored, or has less than 1 kPa of gas pressure."}
      - {when: not under_api650 and not under_api620, else: A design standard judges the uplift.}
    cases:
      - {when: given(t_roof), require: P * A <= W_s + gamma_s * A * (t_roof - c_roof)}
      - {require: P * A <= W_s}
    jumps: {why: A roof's plate counts once its thickness is given.}
    unit: lbf
    ranked: false
    advice: Add api650:2013 to the codes, which judges the roof's junction and the anchors.
    where:
      anchors: anchors
      under_api650: judged api650
      under_api620: judged api620
      A: tank.plan_area [in**2]
      W_s: tank.shell_corroded_weight [lbf]
      c_roof: tank.roof_loss [in]
      t_roof: roof.thickness [in]
      gamma_s: 490 lbf/ft**3
    examples:
      # A 20 ft tank has 45,239 in² of plan. Its shell weighs 15,394 lbf, and its roof 2,405 lbf.
      - {tank: &small {diameter: 20 ft, pressure: {internal: 0.34 psi}, shell: {courses: [{height: 24 ft, thickness: 1/4 in}]}}, expect: pass}
      - {tank: {<<: *small, pressure: {internal: 0.35 psi}}, expect: out-of-range}
      - {tank: {<<: *small, pressure: {internal: 0.39 psi}, roof: {thickness: 3/16 in}}, expect: pass}
      - {tank: {<<: *small, pressure: {internal: 0.4 psi}, roof: {thickness: 3/16 in}}, expect: out-of-range}
      - {tank: {<<: *small, shell: {courses: [{height: 24 ft, thickness: 1/4 in, measured_thickness: 0.2 in}]}}, expect: out-of-range}
      - {tank: {<<: *small, pressure: {internal: 2 psi}, anchors: {count: 8}}, expect: not-applicable}

  api653.gas_head:
    title: Gas pressure as a head of water
    clause: API 650, F.2.1
    basis: secondary
    symbol: H_w
    unit: ft
    valid: {when: not given(P) or P <= P_most, else: "The gas pressure is above 18 kPa (2.6 psi), beyond API 650's scope."}
    cases:
      - {when: given(P) and P >= P_least, formula: P / gamma_w, basis: unconfirmed}
      - {formula: 0}
    jumps: {why: A pressure below 1 kPa is left out.}
    where: {gamma_w: 62.4 lbf/ft**3}
    examples:
      - {P: 2 psi, expect: 4.6154}
      - {P: 0.9 kPa, expect: 0}
      - {expect: 0}
      - {P: 19 kPa, expect: out-of-range}

  api653.temperature:
    title: Design temperature within API 650's scope
    clause: API 650, Annex M
    basis: derived
    subject: temperature
    applies: {when: given(T_d), else: No design temperature is given.}
    cases:
      - {when: T_d > 200, require: T_d <= T_most, basis: unconfirmed, borrowed: API 650}
      - {require: T_d <= T_most, note: Up to 200 °F the plate keeps its strength.}
    unit: degF
    ranked: false
    examples:
      - {T_d: 100, expect: pass}
      - {T_d: 500, expect: pass}
      - {T_d: 501, expect: out-of-range}

  api653.hot_yield_factor:
    like: tank.hot_yield_factor
    title: Annex M's factor for the course's plate
    for_each: shell.courses
    symbol: k_M
    where: {F_y: "api653.yield_strength [psi]"}

  api653.temperature_factor:
    title: Factor on the yield strength for temperature
    clause: API 650, Annex M
    basis: secondary
    for_each: shell.courses
    symbol: k
    cases:
      - {when: given(T_d) and T_d > 200, formula: k_M, basis: unconfirmed}
      - {formula: 1}
    jumps: {why: The factor starts above 200 °F.}
    examples:
      - {tank: {design_temperature: 200 F, shell: {material: A36, courses: [{height: 8 ft}]}}, at: course 1, expect: 1}
      - {tank: {design_temperature: 400 F, shell: {material: unknown, courses: [{height: 8 ft}]}}, at: course 1, expect: 0.85}
