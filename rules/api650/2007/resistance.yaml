title: "Earthquake: overturning and shell compression"
subject: earthquake
only_if: api650.seismic.scope

# An SI form names again, under its own `where`, each result of this file that it reads in another unit. An overlay that
# sets such a symbol to a bare number then gets the US form, in whose units that number is meant.
where:
  D: diameter [ft]
  H: contents.level [ft]
  G: contents.specific_gravity
  A_v: api650.seismic.vertical_acceleration
  M_rw: api650.seismic.overturning_moment [lbf*ft]
  anchored: tank.anchored
  t: first of tank.net_thickness [in]
  t_ring: bottom.annular_thickness [in]
  L_a: bottom.annular_width [ft]
  t_f: bottom.thickness [in]
  F_y: api650.bottom.holddown_yield [psi]
  c: tank.annular_loss [in]
  F_p: api650.pressure.combination_factor

rules:
  api650.seismic.effective_gravity:
    title: Effective specific gravity
    clause: E.6.2.1.1
    basis: secondary
    symbol: G_e
    valid: {when: 0.4 * A_v < 1, else: The vertical acceleration leaves the liquid no weight.}
    formula: G * (1 - 0.4 * A_v)
    examples:
      - {G: 0.9, A_v: 0.5, expect: 0.72}

  api650.seismic.annular_credit:
    title: Corroded thickness that the annular plate may count for
    clause: E.6.2.1.1.2
    basis: secondary
    symbol: t_ab
    applies:
      - {when: not anchored, else: The tank is anchored.}
      - when: given(t_ring) and min(t_ring - c, t) > t_f - c
        else: No annular plate counts for more than the rest of the bottom.
    formula: min(t_ring - c, t)
    unit: in
    examples:
      - {anchored: false, t_ring: 0.5, t_f: 0.25, c: 0.0625, t: 0.5, expect: 0.4375}
      - {anchored: false, t_ring: 0.5, t_f: 0.25, c: 0, t: 0.25, expect: not-applicable}
      - tank: &tank
          diameter: 100 ft
          contents: {specific_gravity: 1, level: 24 ft}
          shell: {material: A36, courses: [{height: 8 ft, thickness: 1/2 in}, {height: 24 ft, thickness: 1/4 in}]}
          bottom: {thickness: 1/4 in, annular_thickness: 5/8 in}
        expect: 0.5

  api650.seismic.annular_width_needed:
    title: Width that the annular plate needs to count
    clause: E.6.2.1.1
    basis: derived
    symbol: L_n
    formula: min(0.216 * t_ab * sqrt(F_y / (H * G_e)), 0.035 * D)
    unit: ft
    empirical: true
    si:
      unit: m
      where: {t_ab: api650.seismic.annular_credit, k_L: 0.216 ft**1.5/in/psi**0.5}
      units: {t_ab: mm, F_y: MPa, H: m, D: m, k_L: m**1.5/mm/MPa**0.5}
      cases:
        - formula: min(k_L * t_ab * sqrt(F_y / (H * G_e)), 0.035 * D)
          note: The constant is the US equation's 0.216, converted exactly. It is not the standard's printed SI constant.
    examples:
      - {t_ab: 0.5, F_y: 36000, H: 40, G_e: 1, D: 100, expect: 3.24}
      - {t_ab: 0.5, F_y: 36000, H: 40, G_e: 1, D: 60, expect: 2.1}
      - {form: si, t_ab: 12.7 mm, F_y: 36000 psi, H: 40 ft, G_e: 1, D: 100 ft, expect: 3.24 ft, tolerance: 0.000001}

  api650.seismic.annular_width:
    title: Width of the annular plate, for it to count against uplift
    clause: E.6.2.1.1
    basis: derived
    require: L_a >= L_n
    unit: ft
    advisory: L_a < L_n
    note: A narrower annular plate does not fail the tank. It counts only as the rest of the bottom does.
    examples:
      - {L_a: 3.24, L_n: 3.24, expect: pass}
      - {L_a: 3.2, L_n: 3.24, expect: fail}

  api650.seismic.holddown_thickness:
    title: Corroded thickness of the annular or bottom plate, as it counts against uplift
    clause: E.6.2.1.1.2
    basis: secondary
    symbol: t_a
    unit: in
    ordered: true
    cases:
      - when: applies(L_n) and L_a < L_n
        formula: min(t_f - c, t)
        note: >-
          The annular plate is too narrow for its thickness (bottom.annular_width), so the bottom plate's thickness is
          used instead.
      - {when: given(t_ring), formula: "min(t_ring - c, t)"}
      - {formula: "min(t_f - c, t)"}
    jumps: {why: An annular plate counts whole or not at all.}
    note: It counts for no more than the corroded bottom course.
    examples:
      - {t_ring: 0.5, t_f: 0.25, c: 0.0625, t: 0.5, L_a: 2.9, L_n: 3, expect: 0.1875}
      - {t_ring: 0.5, t_f: 0.25, c: 0.0625, t: 0.5, L_a: 3, L_n: 3, expect: 0.4375}
      - {t_f: 0.25, c: 0.0625, t: 0.5, expect: 0.1875}
      - tank: {<<: *tank, anchors: {count: 32}}
        expect: 0.5

  api650.seismic.liquid_holddown:
    title: Weight of liquid that resists uplift
    clause: E.6.2.1.1
    basis: secondary
    symbol: w_a
    formula: min(7.9 * t_a * sqrt(F_y * H * G_e), 1.28 * H * D * G_e)
    unit: lbf/ft
    empirical: true
    si:
      unit: N/m
      where: {t_a: api650.seismic.holddown_thickness, k_a: 7.9 lbf/ft**1.5/in/psi**0.5, k_max: 1.28 lbf/ft**3}
      units: {t_a: mm, F_y: MPa, H: m, D: m, k_a: N/m**1.5/mm/MPa**0.5, k_max: N/m**3}
      cases:
        - formula: min(k_a * t_a * sqrt(F_y * H * G_e), k_max * H * D * G_e)
          note: >-
            The constants are the US equation's 7.9 and 1.28, converted exactly. They are not the standard's printed SI
            constants.
    examples:
      - {t_a: 0.25, F_y: 36000, H: 40, G_e: 1, D: 100, expect: 2370}
      - {t_a: 0.25, F_y: 36000, H: 40, G_e: 1, D: 20, expect: 1024}
      - {form: si, t_a: 6.35 mm, F_y: 36000 psi, H: 40 ft, G_e: 1, D: 100 ft, expect: 2370 lbf/ft, tolerance: 0.000001}
      - {form: si, t_a: 6.35 mm, F_y: 36000 psi, H: 40 ft, G_e: 1, D: 20 ft, expect: 1024 lbf/ft, tolerance: 0.000001}

  api650.seismic.shell_holddown:
    title: Weight of shell and roof along the circumference
    clause: E.6.2.1.1
    basis: secondary
    symbol: w_t
    formula: (W_s + W_r) / (pi * D)
    unit: lbf/ft
    where: {W_s: "shell.weight [lbf]", W_r: "roof.weight_on_shell [lbf]"}
    examples:
      - {W_s: 221000, W_r: 317800, D: 94.5, expect: 1815}

  api650.seismic.pressure_uplift:
    title: Uplift from gas pressure along the circumference
    clause: E.6.2.1.1
    basis: secondary
    symbol: w_int
    formula: P * D / 4
    unit: lbf/ft
    where: {P: "pressure.internal [psi]"}
    examples:
      - {P: 0.5, D: 100, expect: 1800}

  api650.seismic.net_holddown:
    title: Net force that holds the shell down
    clause: E.6.2.1.1
    basis: secondary
    symbol: w_n
    formula: w_t * (1 - 0.4 * A_v) + w_a - F_p * w_int
    unit: lbf/ft
    examples:
      - {w_t: 1000, A_v: 0.5, w_a: 2000, w_int: 500, F_p: 0.4, expect: 2600}

  api650.seismic.anchorage_ratio:
    title: Anchorage ratio
    clause: E.6.2.1.1
    basis: secondary
    symbol: J
    valid:
      when: w_n > 0
      else: "Gas pressure alone lifts the shell, so the ratio has no value and anchors are needed."
    formula: M_rw / (D**2 * w_n)
    examples:
      - {M_rw: 26000000, D: 100, w_n: 2600, expect: 1}
      - {M_rw: 26000000, D: 100, w_n: 0, expect: out-of-range}

  api650.seismic.stability:
    title: Stability against overturning
    clause: E.6.2.1.1
    basis: secondary
    applies: {when: not anchored, else: The tank is anchored.}
    cases:
      - {when: w_n > 0, require: J <= 1.54}
      - {when: w_n <= 0, require: false, note: Gas pressure alone lifts the shell.}
    advice: Anchor the tank.
    examples:
      - {anchored: false, w_n: 1, J: 1.54, expect: pass}
      - {anchored: false, w_n: 1, J: 1.541, expect: fail}
      - {anchored: false, w_n: 0, expect: fail}

  api650.seismic.compressive_stress:
    title: Longitudinal compression in the bottom course
    clause: E.6.2.2
    basis: secondary
    symbol: sigma_c
    unit: psi
    empirical: true
    valid: {when: anchored or J <= 1.54, else: "The tank needs anchors, so its compression has no value."}
    cases:
      - when: anchored or J <= 0.785
        formula: (w_t * (1 + 0.4 * A_v) + 1.273 * M_rw / D**2) / (12 * t)
      - formula: ((w_t * (1 + 0.4 * A_v) + w_a) / (0.607 - 0.18667 * J**2.3) - w_a) / (12 * t)
        basis: unconfirmed
    jumps: {why: The two forms meet only without vertical acceleration and gas pressure.}
    si:
      unit: MPa
      where: {w_t: api650.seismic.shell_holddown, w_a: api650.seismic.liquid_holddown}
      units: {w_t: kN/m, w_a: kN/m, M_rw: kN*m, D: m, t: mm}
      cases:
        - when: anchored or J <= 0.785
          formula: (w_t * (1 + 0.4 * A_v) + 1.273 * M_rw / D**2) / t
          note: &no_twelve This is the US equation without its 12, which only turns feet into inches.
        - formula: ((w_t * (1 + 0.4 * A_v) + w_a) / (0.607 - 0.18667 * J**2.3) - w_a) / t
          basis: unconfirmed
          note: *no_twelve
    examples:
      - {anchored: true, w_t: 1000, A_v: 0.5, M_rw: 10000000, D: 50, t: 0.5, expect: 1048.67}
      - {anchored: false, J: 1, w_t: 1000, A_v: 0.5, w_a: 2000, t: 0.5, expect: 935.51}
      - {anchored: false, J: 1.55, expect: out-of-range}
      # At Ai's floor of 0.007, the moment adds 233 lbf/ft to the shell's 796.
      - tank:
          diameter: 40 ft
          contents: {specific_gravity: 1, level: 40 ft}
          shell:
            weight: 100000 lb
            centroid: 20 ft
            courses: [{height: 8 ft, thickness: 1/2 in}, {height: 32 ft, thickness: 1/4 in}]
          roof: {type: none}
          anchors: {count: 16}
          api650: {ss: 0.001, s1: 0.001, use_group: I}
        expect: 171.5
      - {form: si, anchored: true, w_t: 10 kN/m, A_v: 0.5, M_rw: 10000 kN*m, D: 10 m, t: 10 mm, expect: 13.93 MPa}
      - {form: si, anchored: false, J: 1, w_t: 1000 lbf/ft, A_v: 0.5, w_a: 2000 lbf/ft, t: 12.7 mm, expect: 935.51 psi}

  api650.seismic.allowable_compression:
    title: Allowable longitudinal compression
    clause: E.6.2.2
    basis: secondary
    symbol: F_c
    unit: psi
    empirical: true
    cases:
      - when: G * H * D**2 / t**2 >= 10**6
        formula: min(10**6 * t / D, 0.5 * F_ty)
      - when: G * H * D**2 / t**2 < 10**6
        formula: min(10**6 * t / (2.5 * D) + 600 * sqrt(G * H), 0.5 * F_ty)
    where: {F_ty: "first of api650.shell.yield_strength [psi]"}
    si:
      unit: MPa
      where: {k_lim: 1000000 ft**3/in**2, k_F: 1000000 psi*ft/in, k_H: 600 psi/ft**0.5}
      units: {H: m, D: m, t: mm, F_ty: MPa, k_lim: m**3/mm**2, k_F: MPa*m/mm, k_H: MPa/m**0.5}
      cases:
        - when: G * H * D**2 / t**2 >= k_lim
          formula: min(k_F * t / D, 0.5 * F_ty)
          note: >-
            Both constants are the US equation's 10⁶, converted exactly. They are not the standard's printed SI
            constants.
        - when: G * H * D**2 / t**2 < k_lim
          formula: min(k_F * t / (2.5 * D) + k_H * sqrt(G * H), 0.5 * F_ty)
          note: >-
            The constants are the US equation's 10⁶ and 600, converted exactly. They are not the standard's printed SI
            constants.
    examples:
      - {G: 1, H: 25, D: 100, t: 0.5, F_ty: 36000, expect: 5000}
      - {tank: *tank, expect: 4939.4}
      - {form: si, G: 1, H: 25 ft, D: 100 ft, t: 12.7 mm, F_ty: 250 MPa, expect: 5000 psi, tolerance: 0.000001}
      - {form: si, G: 1, H: 16 ft, D: 100 ft, t: 12.7 mm, F_ty: 250 MPa, expect: 4400 psi, tolerance: 0.000001}

  api650.seismic.shell_compression:
    title: Compression in the bottom course
    clause: E.6.2.2
    basis: secondary
    require: sigma_c <= F_c
    unit: psi
    shown_at: course 1
    examples:
      - {sigma_c: 8765 kPa, F_c: 42340 kPa, expect: pass}
      - {sigma_c: 5001, F_c: 5000, expect: fail}

  api650.seismic.corroded_holddown:
    title: Corroded weight of shell and roof along the circumference
    clause: E.6.2.1.2
    basis: text
    symbol: w_tc
    applies: {when: anchored, else: The tank has no anchors.}
    formula: (W_s + W_r) / (pi * D)
    unit: lbf/ft
    where: {W_s: "tank.shell_corroded_weight [lbf]", W_r: "tank.roof_corroded_weight [lbf]"}
    examples:
      - {anchored: true, W_s: 120000, W_r: 37080, D: 50, expect: 1000}

  api650.seismic.anchor_uplift:
    title: Uplift that the anchors resist
    clause: E.6.2.1.2
    basis: text
    symbol: w_AB
    applies: {when: anchored, else: The tank has no anchors.}
    formula: 1.273 * M_rw / D**2 - w_tc * (1 - 0.4 * A_v) + F_p * w_int
    unit: lbf/ft
    formerly: {w_t: w_tc}
    examples:
      - {anchored: true, M_rw: 10000000, D: 50, w_tc: 1000, A_v: 0.5, w_int: 500, F_p: 0.4, expect: 4492}

  api650.seismic.anchor_stress:
    title: Stress in the anchors in an earthquake
    clause: E.6.2.1.2
    basis: text
    require: max(w_AB, 0) * pi * D / (N * A_r) <= 0.8 * F_ya
    unit: psi
    where: {N: anchors.count, A_r: "anchors.root_area [in**2]", F_ya: "api650.anchorage.yield_strength [psi]"}
    examples:
      - {w_AB: 7330, D: 50, N: 40, A_r: 1, F_ya: 36000, expect: pass}
      - {w_AB: 7340, D: 50, N: 40, A_r: 1, F_ya: 36000, expect: fail}
