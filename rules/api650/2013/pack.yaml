pack: api650
edition: "2013"
title: API 650 of 2013. Welded tanks for oil storage
extends: api650:2007

# In wind, the roof's weight stands apart from the shell's and is not factored down, and there is a third criterion.
sets:
  api650.balance:
    title: Criteria for an unanchored tank in wind
    where: {roof: roof.type}
    fields:
      criterion: {description: Criterion, choices: [empty, with-liquid, shell-alone]}
    members:
      - {name: empty, when: not given(roof) or roof != "supported", take: {criterion: empty}}
      - {name: with liquid, when: not given(roof) or roof != "supported", take: {criterion: with-liquid}}
      - {name: wind on the shell, take: {criterion: shell-alone}}

rules:
  api650.wind.dead_moment:
    title: Moment of the corroded shell
    clause: "5.11"
    basis: secondary
    only_if: api650.wind.unanchored
    symbol: M_DL
    formula: W_s * D / 2
    unit: lbf*ft
    where: {W_s: "tank.shell_corroded_weight [lbf]", D: "diameter [ft]"}
    examples: [{W_s: 90000, D: 80, expect: 3600000}]
  api650.wind.roof_moment:
    title: Moment of the corroded roof that the shell carries
    clause: "5.11"
    basis: secondary
    only_if: api650.wind.unanchored
    symbol: M_DLR
    formula: W_r * D / 2
    unit: lbf*ft
    where: {W_r: "tank.roof_corroded_weight [lbf]", D: "diameter [ft]"}
    examples: [{W_r: 10000, D: 80, expect: 400000}]
  api650.wind.resisting_moment:
    title: Moment that holds the tank down
    clause: "5.11"
    basis: secondary
    for_each: api650.balance
    only_if: api650.wind.unanchored
    symbol: M_hold
    unit: lbf*ft
    cases:
      - {when: criterion == "with-liquid", formula: (M_DL + M_F) / 2 + M_DLR}
      - {formula: M_DL / 1.5 + M_DLR}
    where: {criterion: api650.balance.criterion, M_F: "api650.wind.liquid_moment [lbf*ft]"}
    examples:
      - {criterion: with-liquid, M_DL: 600, M_F: 400, M_DLR: 50, expect: 550}
      - {criterion: shell-alone, M_DL: 600, M_DLR: 50, expect: 450}

  # The annular plate's width follows its yield strength, and stronger bolts may carry more.
  api650.bottom.annular_width:
    title: Width of the annular plate inside the shell
    clause: 5.5.2
    basis: secondary
    only_if: api650.bottom.scope
    ranked: false
    applies: {when: given(t_ring) or given(L), else: No annular plate is given.}
    unit: in
    cases:
      - {when: H > 0, require: "L >= max(L_0, 2 * t_ring * sqrt(F_y / (2 * gamma_w * G * H)))"}
      - {require: L >= L_0}
    where:
      L: "bottom.annular_width [in]"
      L_0: 600 mm
      t_ring: "bottom.annular_thickness [in]"
      H: "contents.level [ft]"
      G: contents.specific_gravity
      F_y: "tank.bottom_yield_strength [psi]"
      gamma_w: 62.4 lbf/ft**3
    examples:
      # 2 × 0.5 × √(36,000 / (2 × 26 psi)) = 26.3 in.
      - {t_ring: 0.5, F_y: 36000, G: 1, H: 60, L: 26.4, expect: pass}
      - {t_ring: 0.5, F_y: 36000, G: 1, H: 60, L: 26.2, expect: fail}
      - {t_ring: 0.25, F_y: 36000, G: 1, H: 60, L: 590 mm, expect: fail}
      - {F_y: 36000, G: 1, H: 60, L: 30, expect: missing-input}
      - {t_ring: 0.25, H: 0, L: 600 mm, expect: pass}
  api650.anchorage.allowable_stress:
    title: Allowable stress in the anchors
    clause: Table 5.21a
    basis: text
    for_each: api650.anchor_case
    only_if: api650.anchorage.loaded
    symbol: S_b
    unit: psi
    cases:
      - {when: load == "pressure" and given(S_typed), formula: "min(5 / 12 * F_y, S_typed)"}
      - {when: load == "pressure" and not given(S_typed), formula: 5 / 12 * F_y}
      - {when: 'load in ["test", "pressure-and-wind"]', formula: 5 / 9 * F_y}
      - {when: load == "wind", formula: 0.8 * F_y}
    where:
      load: api650.anchor_case.load
      F_y: "api650.anchorage.yield_strength [psi]"
      S_typed: "anchors.allowable_stress [psi]"
    examples:
      - {load: pressure, F_y: 55000, expect: 22917}
      - {load: pressure, F_y: 36000, S_typed: 12000, expect: 12000}
      - {load: test, F_y: 55000, expect: 30556}
      - {load: wind, F_y: 36000, expect: 28800}

  api650.seismic.vertical_acceleration:
    like: api650.seismic.vertical_acceleration
    where: {c_v: 0.47}
    examples: [{S_DS: 1.18125, expect: 0.55519}, {A_given: 0.47, S_DS: 1, expect: 0.47}, {A_given: 0.4, S_DS: 1, expect: out-of-range}]
  api650.seismic.hoop_force:
    like: api650.seismic.hoop_force
    where: {c_h: 2.5}
    examples: [{N_h: 1000, N_i: 200, N_c: 100, A_v: 0.5, expect: 1300}]
  api650.seismic.wave_height:
    like: api650.seismic.wave_height
    basis: secondary
    where: {c_w: 0.42}
    examples: [{D: 100, A_f: 0.1, expect: 4.2}]
