title: Roof
subject: roof
only_if: api650.roof.scope

where:
  D: diameter [ft]
  roof: roof.type
  framed: roof.framed
  theta: tank.roof_edge_slope [deg]
  r: roof.radius [ft]
  t_r: roof.thickness [in]
  c: roof.corrosion_allowance [in]
  t_0: 0.1875 in
  t_v: api650.vacuum.dome_thickness [in]
  S_b: tank.balanced_snow [lbf/ft**2]

not_covered:
  - clause: "5.10"
    text: The snow load on the roof's framing, and on the plate between its rafters.
    when: applies(S_b) and S_b > 0 and (roof == "supported" or (given(framed) and framed))

rules:
  api650.roof.scope:
    title: The roof's plate or a self-supporting shape is given
    clause: "5.10"
    basis: derived
    applies:
      # Snow that outweighs the live load asks for the type of roof that it lies on.
      - when: given(t_r) or (given(roof) and roof in ["cone", "dome"]) or (not given(roof) and applies(S_b) and S_b > L_r)
        else: No roof plate is given.
      - {when: 'roof in ["cone", "dome", "supported"]', else: The tank has no cone or dome roof.}
    formula: true
    where: {L_r: "roof.live_load [lbf/ft**2]"}
    examples:
      - {roof: dome, expect: true}
      - {S_b: 84, L_r: 20, expect: missing-input}
      - {S_b: 12, L_r: 20, expect: not-applicable}
      - {roof: supported, expect: not-applicable}

  api650.roof.self_supporting:
    title: The plate carries the roof's load with no framing
    clause: 5.10.1
    basis: secondary
    symbol: unframed
    formula: roof != "supported" and not (given(framed) and framed)
    examples:
      - {roof: cone, expect: true}
      - {roof: dome, framed: true, expect: false}
      - {roof: supported, expect: false}

  api650.roof.live_load:
    like: api620.roof.live_load
    clause: 5.2.1
    only_if: api650.roof.scope
    symbol: L
    applies: {when: unframed, else: Framing carries the roof's load.}
    unit: lbf/ft**2
    where: {unframed: api650.roof.self_supporting}
    examples:
      - {unframed: true, L_r: 20, S_b: 21, expect: 21}
      - {unframed: true, L_r: 20, S_b: 19, expect: 20}

  api650.roof.design_load:
    title: External load on the roof
    clause: 5.10.5
    basis: unconfirmed
    symbol: T_b
    applies: {when: unframed, else: Framing carries the roof's load.}
    formula: max(W_r / A_r, gamma_s * t_r) + max(L + 0.4 * P_v, P_v + 0.4 * L)
    unit: lbf/ft**2
    note: The dead load is the roof's weight over its surface, and no less than that of its plate.
    where:
      W_r: "roof.weight [lbf]"
      A_r: "tank.roof_area [ft**2]"
      P_v: "api650.pressure.vacuum [lbf/ft**2]"
      gamma_s: 490 lbf/ft**3
    examples:
      - {unframed: true, W_r: 15000, A_r: 1000, t_r: 0.25, L: 20, P_v: 5, expect: 37}
      - {unframed: true, W_r: 100, A_r: 1000, t_r: 0.24, L: 5, P_v: 5, expect: 16.8}

  api650.roof.unbalanced_snow:
    title: Unbalanced snow load on the roof
    clause: 5.2.1
    basis: unconfirmed
    symbol: S_u
    applies:
      - {when: applies(S_b), else: No snow load is given.}
      - {when: unframed, else: Framing carries the roof's load.}
      - {when: roof == "dome" or theta > 10, else: A cone that slopes at 10° or less takes balanced snow alone.}
    formula: 1.5 * S_b
    unit: lbf/ft**2
    examples:
      - {unframed: true, roof: dome, S_b: 42, expect: 63}
      - {unframed: true, roof: cone, theta: 10.1, S_b: 42, expect: 63}
      - {unframed: true, roof: cone, theta: 10, S_b: 42, expect: not-applicable}

  api650.roof.unbalanced_load:
    like: api650.roof.design_load
    title: External load on the roof with unbalanced snow
    symbol: T_u
    unit: lbf/ft**2
    where: {L: "api650.roof.unbalanced_snow [lbf/ft**2]"}

  api650.roof.governing_load:
    title: Load that the roof's plate and its joint to the shell are designed for
    clause: 5.10.5
    basis: derived
    symbol: T
    unit: lbf/ft**2
    cases:
      - {when: applies(T_u) and T_u / 1.33 > T_b, formula: T_u / 1.33, basis: unconfirmed, note: Unbalanced snow governs.}
      - {formula: T_b}
    examples:
      - {T_b: 90, T_u: 133, expect: 100}
      - {T_b: 101, T_u: 133, expect: 101}
      - {T_b: 30, expect: 30}

  api650.roof.buckling_thickness:
    title: Net thickness that a self-supporting roof needs
    clause: 5.10.5
    basis: secondary
    symbol: t_b
    applies: {when: unframed, else: Framing carries the roof's load.}
    valid: &shape_limits
      # Drawings round the slopes to 9.5° and 37°.
      - &steep_enough
        when: roof != "cone" or theta >= 9.46
        else: >-
          This is almost surely a supported cone, so give its type (roof.type) as supported. A self-supporting cone,
          which has no rafters, must slope at least 2:12.
      - when: roof != "cone" or theta <= 37
        else: "A self-supporting cone may slope at most 9:12. Lower the slope (roof.slope), or frame the roof."
      - when: roof != "dome" or 0.8 * D <= r <= 1.2 * D
        else: "An unframed dome's radius must be 0.8 to 1.2 diameters. Change it, or frame the dome."
    unit: in
    empirical: true
    cases:
      - {when: roof == "cone", formula: D / (400 * sin(theta * pi / 180)) * sqrt(T / 45)}
      - {formula: r / 200 * sqrt(T / 45), clause: 5.10.6}
    si:
      unit: mm
      units: {D: m, r: m, T: kPa}
      valid: *shape_limits
      cases:
        - {when: roof == "cone", formula: D / (4.8 * sin(theta * pi / 180)) * sqrt(T / 2.2)}
        - {formula: r / 2.4 * sqrt(T / 2.2), clause: 5.10.6}
    examples:
      - {form: si, unframed: true, roof: cone, theta: 30, D: 12, T: 2.2, expect: 5, tolerance: 0.0001}
      - {form: si, unframed: true, roof: dome, r: 18, D: 18, T: 1.408, expect: 6, tolerance: 0.0001}
      - {unframed: true, roof: cone, theta: 30, D: 40, T: 45, expect: 0.2}
      - {unframed: true, roof: dome, r: 60, D: 60, T: 28.8, expect: 0.24}
      - {unframed: true, roof: cone, theta: 9, D: 40, T: 45, expect: out-of-range}
      - {unframed: true, roof: cone, theta: 38, D: 40, T: 45, expect: out-of-range}
      - {unframed: true, roof: dome, r: 73, D: 60, T: 45, expect: out-of-range}

  api650.roof.metric_minimum:
    title: Minimum corroded thickness of the roof under the SI equations
    clause: 5.10.2.2
    basis: unconfirmed
    applies: {when: si_equations, else: The US equations are used.}
    unit: in
    cases:
      - when: given(t_r) and t_0 <= t_r - c < t_si
        formula: t_0
        note: The plate is under 5 mm, but it meets the US minimum of 3/16 in.
      - formula: t_si
    jumps: {why: A plate may meet the minimum of either system.}
    where: {t_si: 5 mm, si_equations: api650.si_equations}
    examples:
      - {si_equations: true, t_r: 0.1875, c: 0, expect: 0.1875}
      - {si_equations: true, t_r: 6 mm, c: 1 mm, expect: 5 mm}
      - {si_equations: true, t_r: 4.5 mm, c: 0, expect: 5 mm}

  api650.roof.required_thickness:
    title: Thickness that the roof needs
    clause: 5.10.5
    basis: secondary
    symbol: t_req
    unit: in
    ordered: true
    cases:
      - {when: applies(t_v), formula: "max(t_v, t_b, t_0) + c", clause: Annex V, basis: unconfirmed}
      - {when: unframed and t_b > t_0, formula: t_b + c}
      - {formula: t_0 + c, clause: 5.10.2.2, basis: unconfirmed}
    si:
      where: {t_0: "api650.roof.metric_minimum [in]"}
    examples:
      - {tank: {diameter: 20 m, roof: {type: supported, thickness: 6 mm, corrosion_allowance: 1 mm}}, expect: 6 mm}
      - {form: si, unframed: true, t_0: 5 mm, t_b: 6 mm, c: 1 mm, expect: 7 mm}
      - {form: si, unframed: true, t_0: 5 mm, t_v: 6.7 mm, t_b: 6 mm, c: 1 mm, expect: 7.7 mm}
      - {unframed: true, t_v: 0.27, t_b: 0.24, c: 0.0625, expect: 0.3325}
      - {unframed: true, t_b: 0.24, c: 0.0625, expect: 0.3025}
      - {unframed: true, t_b: 0.1, c: 0, expect: 0.1875}
      - {unframed: false, c: 0.0625, expect: 0.25}

  api650.roof.thickness:
    title: Thickness of the roof
    clause: "5.10"
    basis: secondary
    ranked: unframed and (t_b > t_0 or (applies(t_v) and t_v > t_0))
    unit: in
    ordered: true
    cases:
      - when: applies(t_v) and t_v + loss > t_req and t_v > t_b
        require: t_v + loss <= t_r
        clause: Annex V
        basis: unconfirmed
        note: The plate has lost more than its corrosion allowance.
      - when: unframed and t_b + loss > t_req
        require: t_b + loss <= t_r
        note: The plate has lost more than its corrosion allowance.
      - require: t_req <= t_r
    where: {loss: "tank.roof_loss [in]"}
    examples:
      - {unframed: false, t_req: 0.1875, t_r: 5 mm, expect: pass}
      - {unframed: true, t_b: 0.24, loss: 0.0625, t_req: 0.3025, t_r: 0.25, expect: fail}
      - {unframed: true, t_b: 0.24, loss: 0.1, t_req: 0.3025, t_r: 0.3125, expect: fail}
      - {unframed: true, t_v: 0.27, t_b: 0.24, loss: 0.05, t_req: 0.27, t_r: 0.3125, expect: fail}

  api650.roof.greatest_thickness:
    title: Greatest thickness that a self-supporting roof may need
    clause: 5.10.5
    basis: secondary
    ranked: false
    require: t_b <= 0.5
    unit: in
    advice: Frame the roof, or give it more rise.
    examples:
      - {t_b: 0.5, expect: pass}
      - {t_b: 0.51, expect: fail}

  api650.roof.light_live_load:
    title: A live load too light for a self-supporting roof
    clause: 5.2.1
    basis: unconfirmed
    applies: {when: unframed and L < 15, else: "The live load is at least 15 lbf/ft², or framing carries it."}
    out_of_range: API 650 asks for a live load of 20 lbf/ft², which a loading code may reduce to 15. Give at least that.
    examples:
      - {unframed: true, L: 14, expect: out-of-range}
      - {unframed: true, L: 15, expect: not-applicable}

  api650.roof.edge_thickness:
    title: Net thickness of the roof at the shell
    clause: Figure F-2
    basis: derived
    only_if: api650.roof.junction_loaded
    symbol: t_h
    unit: in
    cases:
      - {when: given(t_e), formula: t_e - loss}
      - {formula: t_r - loss}
    where: {t_e: "roof.edge_thickness [in]", loss: "tank.roof_loss [in]"}
    examples:
      - {t_e: 0.5, loss: 0.0625, expect: 0.4375}
      - {t_r: 0.25, loss: 0, expect: 0.25}

  api650.roof.roof_width:
    title: Width of roof that acts with the junction
    clause: Figure F-2
    basis: secondary
    only_if: api650.roof.junction_loaded
    symbol: w_h
    formula: min(0.3 * sqrt(D / (2 * sin(theta)) * t_h), w_most)
    unit: in
    where: {w_most: 300 mm}
    examples:
      # Printed in eng-tips thread 315419.
      - {D: 8.006 m, theta: 10, t_h: 5 mm, expect: 101.85 mm}
      - {D: 150, theta: 3.576, t_h: 0.25, expect: 300 mm}

  api650.roof.shell_width:
    title: Width of shell that acts with the junction
    clause: Figure F-2
    basis: secondary
    only_if: api650.roof.junction_loaded
    symbol: w_c
    formula: 0.6 * sqrt(D / 2 * t_c)
    unit: in
    where: {t_c: "last of tank.net_thickness [in]"}
    examples:
      - tank: &junction
          diameter: 8.006 m
          shell: {courses: [{thickness: 8 mm}, {thickness: 6 mm}]}
          roof: {type: cone, slope: 10 deg, thickness: 5 mm, ring_area: 720 mm2}
        expect: 92.99 mm

  api650.roof.junction_area:
    title: Area of the roof-to-shell junction
    clause: Figure F-2
    basis: secondary
    only_if: api650.roof.junction_loaded
    symbol: A_j
    formula: A_ring + w_c * t_c + w_h * t_h
    unit: in**2
    where: {A_ring: "roof.ring_area [in**2]", t_c: "last of tank.net_thickness [in]"}
    examples:
      - {tank: *junction, expect: 1787.2 mm**2}

  api650.roof.junction_loaded:
    title: The roof's own load or gas pressure bears on the junction
    clause: 5.10.5
    basis: derived
    only_if: always
    applies:
      - {when: (applies(unframed) and unframed) or applies(lifted), else: Nothing bears on the roof-to-shell junction.}
      - {when: not given(r_k), else: A knuckle takes the junction's place.}
    formula: true
    where: {lifted: api650.pressure.lifts_roof, r_k: "roof.knuckle_radius [in]"}
    examples:
      - {unframed: true, expect: true}
      - {unframed: false, expect: not-applicable}

  api650.roof.junction:
    title: Junction area for the roof's own load
    clause: 5.10.5
    basis: text
    applies: {when: unframed, else: Framing carries the roof's load.}
    valid: *steep_enough
    unit: in**2
    empirical: true
    cases:
      - {when: roof == "cone", require: T / 45 * D**2 / (3000 * sin(theta * pi / 180)) <= A_j}
      - {require: T / 45 * D * r / 1500 <= A_j, clause: 5.10.6}
    si:
      unit: mm**2
      units: {D: m, r: m, T: kPa, A_j: mm**2}
      cases:
        - {when: roof == "cone", require: T / 2.2 * D**2 / (0.432 * sin(theta * pi / 180)) <= A_j}
        - {require: T / 2.2 * D * r / 0.216 <= A_j, clause: 5.10.6}
    advice: Give the top angle's area as roof.ring_area.
    examples:
      - {form: si, unframed: true, roof: cone, T: 2.2, D: 18, theta: 30, A_j: 1501, expect: pass}
      - {form: si, unframed: true, roof: cone, T: 2.2, D: 18, theta: 30, A_j: 1499, expect: fail}
      - {form: si, unframed: true, roof: dome, T: 1.1, D: 18, r: 18, A_j: 751, expect: pass}
      - {form: si, unframed: true, roof: dome, T: 1.1, D: 18, r: 18, A_j: 749, expect: fail}
      - {unframed: true, roof: cone, T: 45, D: 60, theta: 30, A_j: 2.41, expect: pass}
      - {unframed: true, roof: cone, T: 45, D: 60, theta: 30, A_j: 2.39, expect: fail}
      - {unframed: true, roof: cone, T: 45, D: 60, theta: 3.58, A_j: 2.39, expect: out-of-range}
      - {unframed: true, roof: dome, T: 30, D: 60, r: 60, A_j: 1.6, expect: pass}
      - {unframed: true, roof: dome, T: 30, D: 60, r: 60, A_j: 1.59, expect: fail}
