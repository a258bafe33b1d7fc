title: Bottom and annular plate
subject: bottom
only_if: api650.bottom.scope

where:
  H: contents.level [ft]
  G: contents.specific_gravity
  t_f: bottom.thickness [in]
  t_ring: bottom.annular_thickness [in]
  c: bottom.corrosion_allowance [in]

not_covered:
  - clause: "5.5"
    text: >-
      The bottom, and whether this tank needs an annular plate. Give the bottom's thickness (bottom.thickness) to have
      them checked.
    when: not given(t_f) and not given(t_ring)

rules:
  api650.bottom.scope:
    title: A flat bottom's plate is given
    clause: "5.4"
    basis: derived
    applies:
      - {when: given(t_f) or given(t_ring), else: No thickness is given for the bottom.}
      - {when: bottom == "flat", else: The bottom is not flat.}
    formula: true
    where: {bottom: tank.bottom_shape}
    examples:
      - {t_f: 0.25, bottom: flat, expect: true}
      - {bottom: flat, expect: not-applicable}

  api650.bottom.least_thickness:
    title: Minimum thickness of the bottom
    clause: 5.4.1
    basis: unconfirmed
    ranked: false
    unit: in
    empirical: true
    cases:
      - {when: given(stainless) and stainless, require: t_f >= 3 / 16 + c, clause: Annex S}
      - {require: t_f >= 0.236 + c}
    note: The SI minimum is 6 mm, or 5 mm for stainless. The US one is a little thinner, and a plate may meet either.
    where: {stainless: bottom.material.stainless}
    examples:
      - {t_f: 9 mm, c: 3 mm, expect: pass}
      - {t_f: 0.25, c: 0.0625, expect: fail}
      - {stainless: true, t_f: 5 mm, c: 0, expect: pass}

  api650.bottom.design_stress:
    title: Stress in the bottom course, in the design condition
    clause: Table 5.1a
    basis: secondary
    symbol: sigma_d
    unit: psi
    cases:
      - {when: method == "annex-a", formula: S_A * (t_d - c_1) / t_1}
      - {formula: S_d * (t_d - c_1) / t_1}
    where:
      method: api650.shell.method
      S_d: first of api650.shell.design_stress [psi]
      S_A: first of api650.shell.annex_a_stress [psi]
      t_d: first of api650.shell.design_thickness [in]
      c_1: first of tank.course_allowance [in]
      t_1: first of tank.net_thickness [in]
    examples:
      # 2.6 × 150 × 47 × 0.9 / (0.75 − 0.125), whatever the plate.
      - tank: &tank
          diameter: 150 ft
          contents: {specific_gravity: 0.9, level: 48 ft}
          shell:
            material: A573-70
            corrosion_allowance: 1/8 in
            courses: [{height: 8 ft, thickness: 3/4 in}, {height: 42 ft, thickness: 5/8 in}]
          bottom: {thickness: 1/4 in}
        expect: 26395
      - {method: annex-a, S_A: 14700, t_d: 0.3, c_1: 0.05, t_1: 0.5, expect: 7350}

  api650.bottom.test_stress:
    title: Stress in the bottom course, in the test
    clause: Table 5.1a
    basis: secondary
    symbol: sigma_t
    unit: psi
    cases:
      - {when: method == "annex-a", formula: S_A * t_t / t_p}
      - {formula: S_t * t_t / t_p}
    where:
      method: api650.shell.method
      S_t: first of api650.shell.test_stress [psi]
      S_A: first of api650.shell.annex_a_stress [psi]
      t_t: first of api650.shell.test_thickness [in]
      t_p: first of api650.shell.provided_thickness [in]
    examples:
      - {tank: *tank, expect: 24440}
      - {method: annex-a, S_A: 14700, t_t: 0.25, t_p: 0.5, expect: 7350}

  api650.bottom.course_stress:
    title: Stress with which the table of annular plates is entered
    clause: Table 5.1a
    basis: secondary
    symbol: sigma
    formula: max(sigma_d, sigma_t)
    unit: psi
    examples:
      - {sigma_d: 26395, sigma_t: 24440, expect: 26395}

  api650.bottom.hot_and_large:
    title: The tank is hot and large enough to need an annular plate
    clause: M.4.1
    basis: unconfirmed
    symbol: hot
    applies:
      - {when: given(T) and T > 200, else: No design temperature above 200 °F is given.}
      - {when: D > D_hot, else: The tank is too small to need an annular plate for its temperature.}
    formula: true
    where: {T: "design_temperature [degF]", D: "diameter [ft]", D_hot: 100 ft}
    si: {where: {D_hot: 30 m}}
    examples:
      - {form: si, T: 201, D: 30.1 m, expect: true}
      - {form: si, T: 201, D: 30 m, expect: not-applicable}
      - {T: 201, D: 101, expect: true}
      - {T: 200, D: 101, expect: not-applicable}
      - {T: 300, D: 100, expect: not-applicable}

  api650.bottom.annular_needed:
    title: An annular plate is needed, for the bottom course's stress or for the temperature
    clause: 5.5.1
    basis: secondary
    symbol: needed
    cases:
      - {when: applies(hot), formula: true, clause: M.4.1, basis: unconfirmed}
      - formula: (S_d > 23200 and sigma_d > 23200) or (S_t > 24900 and sigma_t > 24900)
    where: {S_d: "first of api650.shell.design_stress [psi]", S_t: "first of api650.shell.test_stress [psi]"}
    examples:
      - {tank: *tank, expect: true}
      - {hot: true, expect: true}
      - {S_d: 28000, S_t: 30000, sigma_d: 23200, sigma_t: 24900, expect: false}
      - {S_d: 28000, S_t: 30000, sigma_d: 20000, sigma_t: 25000, expect: true}
      - {S_d: 23200, S_t: 24900, sigma_d: 24000, sigma_t: 25000, expect: false}

  api650.bottom.annular_plate:
    title: An annular plate is provided
    clause: 5.5.1
    basis: secondary
    applies: {when: needed, else: The bottom course is not stressed enough to need one.}
    cases:
      - when: applies(hot)
        require: given(t_ring) or (given(lap) and not lap)
        clause: M.4.1
        basis: unconfirmed
        note: Above 200 °F, a tank over 100 ft or 30 m in diameter needs a butt-welded annular plate.
      - require: given(t_ring) or (given(lap) and not lap)
    note: A bottom that is butt-welded throughout serves as one.
    advice: >-
      Give an annular plate's thickness and width (bottom.annular_thickness, bottom.annular_width). Where only the
      stress calls for one, a thicker bottom course also serves.
    where: {lap: bottom.joint.lap}
    examples:
      - {needed: true, t_ring: 0.375, expect: pass}
      - {needed: true, lap: false, expect: pass}
      - {needed: true, expect: fail}
      - {needed: true, hot: true, lap: true, expect: fail}
      - {needed: true, hot: true, lap: true, t_ring: 0.25, expect: pass}

  api650.bottom.required_annular_thickness:
    title: Thickness that the annular plate needs
    clause: Table 5.1a
    basis: secondary
    symbol: t_needed
    applies: {when: given(t_ring) or needed, else: "No annular plate is given, and none is needed."}
    valid:
      - when: H * G <= H_most
        else: "The table reaches only H G = 75 ft. Beyond it, the joint needs an elastic analysis."
      - when: t_n <= 45 and sigma <= sigma_most
        else: The table reaches only a course of 45 mm and a stress of 250 MPa.
    formula: t_of(t_n, sigma) + c
    unit: in
    where:
      t_of: tank.annular_plate.t
      t_n: "first of shell.courses.thickness [mm]"
      sigma_most: 250 MPa
      H_most: 75 ft
    examples:
      - {tank: *tank, expect: 6 mm}
      - {t_ring: 0.5, H: 60, G: 1, t_n: 32, sigma: 211 MPa, c: 1 mm, expect: 13 mm}
      - {t_ring: 0.5, H: 64, G: 1.2, t_n: 32, sigma: 211 MPa, expect: out-of-range}

  api650.bottom.annular_thickness:
    title: Thickness of the annular plate
    clause: Table 5.1a
    basis: secondary
    ranked: false
    unit: in
    cases:
      - {when: given(t_ring), require: t_ring >= t_needed}
      - {require: t_f >= t_needed, note: "No annular plate is given, so the bottom's own plate lies under the shell."}
    examples:
      - {t_ring: 10 mm, t_needed: 10 mm, expect: pass}
      - {t_f: 0.25, t_needed: 9 mm, expect: fail}

  api650.bottom.annular_width:
    title: Width of the annular plate inside the shell
    clause: 5.5.2
    basis: unconfirmed
    ranked: false
    applies: &annular_given {when: given(t_ring) or given(L), else: No annular plate is given.}
    unit: in
    cases:
      - {when: H > 0, require: "L >= max(L_0, k_L * t_ring / sqrt(H * G))"}
      - {require: L >= L_0}
    where: {L: "bottom.annular_width [in]", L_0: 600 mm, k_L: 390 ft**0.5}
    si:
      unit: mm
      units: {L: mm, t_ring: mm, H: m}
      applies: *annular_given
      where: {k_L: 215 m**0.5}
    examples:
      # 215 × 16 / √16 = 860 mm.
      - {form: si, t_ring: 16, G: 1, H: 16, L: 860, expect: pass}
      - {form: si, t_ring: 16, G: 1, H: 16, L: 859, expect: fail}
      # 390 × 0.5 / √49 = 27.86 in.
      - {t_ring: 0.5, G: 1, H: 49, L: 27.9, expect: pass}
      - {t_ring: 0.5, G: 1, H: 49, L: 27.8, expect: fail}
      - {t_ring: 0.25, G: 1, H: 60, L: 590 mm, expect: fail}
      - {G: 1, H: 60, L: 30, expect: missing-input}
      - {t_ring: 0.25, H: 0, L: 600 mm, expect: pass}

  api650.bottom.holddown_yield:
    title: Yield strength of the plate under the shell, at the design temperature
    clause: Annex M
    basis: secondary
    only_if: always
    applies: {when: applies(quake) or applies(wind), else: Neither wind nor earthquake calls on the bottom.}
    cases:
      - {when: applies(F_stainless), formula: F_stainless, clause: Annex S, basis: derived}
      - {formula: k * F_y}
    unit: psi
    where:
      k: tank.bottom_hot_yield_factor
      F_stainless: api650.stainless.bottom_yield [psi]
      F_y: tank.bottom_yield_strength [psi]
      quake: api650.seismic.scope
      wind: api650.wind.unanchored
    examples:
      - {wind: true, k: 0.85, F_y: 36000, expect: 30600}
      - {wind: true, F_stainless: 17000, expect: 17000}

  api650.bottom.holddown_thickness:
    title: Net thickness of the plate under the shell, as it counts against wind
    clause: "5.11"
    basis: secondary
    only_if: api650.wind.unanchored
    unit: in
    cases:
      - {when: given(t_ring), formula: "min(t_ring - loss, t_1)"}
      - {formula: "min(t_f - loss, t_1)"}
    note: As in an earthquake, it counts for no more than the bottom course, which must bend it.
    where: {loss: "tank.annular_loss [in]", t_1: "first of tank.net_thickness [in]"}
    examples:
      - tank: {wind: {speed: 100 mph}, bottom: {annular_thickness: 1/2 in}, shell: {courses: [{thickness: 3/8 in}]}}
        expect: 0.375
      - {t_f: 0.3125, loss: 0.0625, t_1: 0.5, expect: 0.25}
