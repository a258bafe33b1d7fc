title: "Wind: overturning"
subject: wind
only_if: api650.wind.scope

# Moments are about the shell's edge.
where:
  D: diameter [ft]
  A: tank.plan_area [ft**2]
  H_2: tank.shell_height [ft]
  V: api650.wind.speed [mph]
  V_0: 120 mph
  roof: roof.type
  anchored: tank.anchored
  criterion: api650.balance.criterion

sets:
  api650.balance:
    title: Criteria for an unanchored tank in wind
    fields:
      criterion: {description: Criterion, choices: [empty, with-liquid, shell-alone]}
    members:
      - {name: empty, take: {criterion: empty}}
      - {name: with liquid, take: {criterion: with-liquid}}

summaries:
  api650.balances:
    title: Overturning in wind under API 650
    for_each: api650.balance
    columns:
      Overturning: api650.wind.overturning_moment
      Resisting: api650.wind.resisting_moment
      Ratio: api650.wind.overturning_ratio

rules:
  api650.wind.shell_pressure:
    title: Wind pressure on the shell's projection
    clause: 5.2.1
    basis: unconfirmed
    symbol: P_WS
    formula: p_0 * (V / V_0)**2
    unit: lbf/ft**2
    where: {p_0: 18 lbf/ft**2}
    si:
      unit: kPa
      units: {V: km/h}
      where: {p_0: 0.86 kPa, V_0: 190 km/h}
    examples:
      - {form: si, V: 95, expect: 0.215}
      - {V: 100, expect: 12.5}

  api650.wind.roof_pressure:
    title: Wind uplift on the roof's plan
    clause: 5.2.1
    basis: unconfirmed
    symbol: P_WR
    unit: lbf/ft**2
    cases:
      - {when: roof == "none", formula: 0}
      - {formula: p_0 * (V / V_0)**2}
    where: {p_0: 30 lbf/ft**2}
    si:
      unit: kPa
      units: {V: km/h}
      where: {p_0: 1.44 kPa, V_0: 190 km/h}
    examples:
      - {form: si, roof: none, expect: 0}
      - {form: si, roof: cone, V: 95, expect: 0.36}
      - {roof: none, expect: 0}
      - {roof: cone, V: 60, expect: 7.5}

  api650.wind.shell_moment:
    title: Moment of the wind on the shell
    clause: "5.11"
    basis: secondary
    symbol: M_ws
    unit: lbf*ft
    cases:
      - when: given(M_given) and M_given >= P_WS * D * H_2**2 / 2
        formula: M_given
      - when: given(M_given) and M_given < P_WS * D * H_2**2 / 2
        formula: P_WS * D * H_2**2 / 2
        note: The given wind moment (wind.moment) is below the standard's, so the standard's is used instead.
      - {formula: P_WS * D * H_2**2 / 2}
    where: {M_given: "wind.moment [lbf*ft]"}
    examples:
      - {P_WS: 12.5, D: 80, H_2: 40, expect: 800000}
      - {P_WS: 12.5, D: 80, H_2: 40, M_given: 900000, expect: 900000}
      - {P_WS: 12.5, D: 80, H_2: 40, M_given: 700000, expect: 800000}

  api650.wind.moment:
    title: Moment of the wind on shell and roof
    clause: "5.11"
    basis: secondary
    symbol: M_w
    formula: M_ws + P_WR * A * D / 2
    unit: lbf*ft
    examples:
      - {M_ws: 800000, P_WR: 20, A: 5000, D: 80, expect: 4800000}

  api650.wind.unanchored:
    title: The tank stands in the wind by its weight alone
    clause: "5.11"
    basis: derived
    applies: {when: not anchored, else: The tank is anchored.}
    formula: true
    examples:
      - {anchored: false, expect: true}
      - {anchored: true, expect: not-applicable}

  api650.wind.pressure_moment:
    title: Moment of the design pressure
    clause: "5.11"
    basis: secondary
    only_if: api650.wind.unanchored
    symbol: M_Pi
    formula: P * A * D / 2
    unit: lbf*ft
    where: {P: "api650.pressure.design [lbf/ft**2]"}
    examples:
      - {P: 10, A: 5000, D: 80, expect: 2000000}

  api650.wind.dead_moment:
    title: Moment of the corroded shell, and of the roof that it carries
    clause: "5.11"
    basis: secondary
    only_if: api650.wind.unanchored
    symbol: M_DL
    formula: (W_s + W_r) * D / 2
    unit: lbf*ft
    where: {W_s: "tank.shell_corroded_weight [lbf]", W_r: "tank.roof_corroded_weight [lbf]"}
    examples:
      - {W_s: 90000, W_r: 10000, D: 80, expect: 4000000}

  api650.wind.liquid_holddown:
    title: Weight of liquid that resists uplift
    clause: "5.11"
    basis: secondary
    only_if: api650.wind.unanchored
    symbol: w_L
    formula: min(4.67 * t_b * sqrt(F_by * H), 0.90 * H * D)
    unit: lbf/ft
    empirical: true
    where:
      t_b: "api650.bottom.holddown_thickness [in]"
      F_by: "api650.bottom.holddown_yield [psi]"
      H: "contents.level [ft]"
    si:
      unit: N/m
      units: {t_b: mm, F_by: MPa, H: m, D: m}
      formula: min(59 * t_b * sqrt(F_by * H), 140.8 * H * D)
    examples:
      - {form: si, t_b: 6, F_by: 250, H: 10, D: 30, expect: 17700, tolerance: 0.0001}
      - {form: si, t_b: 6, F_by: 250, H: 10, D: 5, expect: 7040, tolerance: 0.0001}
      - {t_b: 0.25, F_by: 36000, H: 40, D: 100, expect: 1401}
      - {t_b: 0.25, F_by: 36000, H: 40, D: 20, expect: 720}

  api650.wind.liquid_moment:
    title: Moment of that liquid
    clause: "5.11"
    basis: secondary
    symbol: M_F
    formula: w_L * pi * D**2 / 2
    unit: lbf*ft
    examples:
      - {w_L: 720, D: 20, expect: 452389}

  api650.wind.overturning_moment:
    title: Moment that overturns the tank
    clause: "5.11"
    basis: secondary
    for_each: api650.balance
    only_if: api650.wind.unanchored
    symbol: M_over
    unit: lbf*ft
    cases:
      - {when: criterion == "empty", formula: 0.6 * M_w + M_Pi}
      - {when: criterion == "with-liquid", formula: M_w + F_p * M_Pi}
      - {when: criterion == "shell-alone", formula: M_ws + F_p * M_Pi}
    where: {F_p: api650.pressure.combination_factor}
    examples:
      - {criterion: empty, M_w: 1000, M_Pi: 100, expect: 700}
      - {criterion: with-liquid, M_w: 1000, M_Pi: 100, F_p: 0.4, expect: 1040}
      - {criterion: shell-alone, M_ws: 300, M_Pi: 100, F_p: 0.4, expect: 340}

  api650.wind.resisting_moment:
    title: Moment that holds the tank down
    clause: "5.11"
    basis: secondary
    for_each: api650.balance
    only_if: api650.wind.unanchored
    symbol: M_hold
    unit: lbf*ft
    cases:
      - {when: criterion == "with-liquid", formula: (M_DL + M_F) / 2}
      - {formula: M_DL / 1.5}
    examples:
      - {criterion: with-liquid, M_DL: 600, M_F: 400, expect: 500}
      - {criterion: empty, M_DL: 600, expect: 400}

  api650.wind.overturning_ratio:
    title: Ratio of those moments
    clause: "5.11"
    basis: derived
    for_each: api650.balance
    formula: M_over / M_hold
    examples:
      - {M_over: 700, M_hold: 400, expect: 1.75}

  api650.wind.overturning:
    title: Stability of an unanchored tank in wind
    clause: "5.11"
    basis: secondary
    only_if: api650.wind.unanchored
    require: M_worst < M_against
    unit: lbf*ft
    advice: Anchor the tank.
    where:
      M_worst: api650.wind.overturning_moment at largest api650.wind.overturning_ratio [lbf*ft]
      M_against: api650.wind.resisting_moment at largest api650.wind.overturning_ratio [lbf*ft]
    examples:
      # Empty: 0.6 × 288,000 at 120 mph, or 0.6 × 312,500 at 125, against 27,000 × 10 / 1.5 = 180,000.
      - tank:
          diameter: 20 ft
          contents: {level: 38 ft}
          shell: &shell {weight: 27000 lb, courses: [{height: 40 ft, thickness: 1/4 in}]}
          roof: {type: none}
          bottom: {thickness: 1/4 in, material: A36}
          wind: {speed: 120 mph}
        expect: pass
      - tank: {diameter: 20 ft, contents: {level: 38 ft}, shell: *shell, roof: {type: none},
               bottom: {thickness: 1/4 in, material: A36}, wind: {speed: 125 mph}}
        expect: fail
