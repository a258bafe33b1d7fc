title: Anchors
subject: anchors
only_if: api650.anchorage.scope

where:
  D: diameter [ft]
  A: tank.plan_area [ft**2]
  N: anchors.count
  P: api650.pressure.design [lbf/ft**2]
  P_t: api650.test.pressure [lbf/ft**2]
  wind: wind
  load: api650.anchor_case.load
  S_typed: anchors.allowable_stress [psi]

warnings:
  - when: given(S_typed) and P == 0
    text: >-
      API 650 uses the anchors' allowable stress (anchors.allowable_stress) only under internal pressure, and this tank
      has none. Its limits for wind and seismic loads come from the anchors' yield strength instead.
  - for_each: api650.anchor_case
    when: given(S_typed) and load == "pressure" and S_typed > 1.02 * S_b
    text: >-
      The anchors' allowable stress (anchors.allowable_stress) is above API 650's limit, so API 650 uses its own limit
      instead.

sets:
  api650.anchor_case:
    title: Load cases for the anchors
    fields:
      load: {description: Load case, choices: [pressure, test, wind, pressure-and-wind]}
    members:
      - {name: design pressure, take: {load: pressure}}
      - {name: test pressure, take: {load: test}}
      - {name: wind, take: {load: wind}}
      - {name: pressure and wind, take: {load: pressure-and-wind}}

summaries:
  api650.anchors:
    title: Anchors under API 650
    for_each: api650.anchor_case
    columns:
      Net uplift: api650.anchorage.uplift
      Stress: api650.anchorage.bolt_stress
      Allowable: api650.anchorage.allowable_stress

rules:
  api650.anchorage.scope:
    title: The tank has anchors
    clause: "5.12"
    basis: derived
    applies: {when: given(anchors), else: The tank has no anchors.}
    formula: true
    where: {anchors: anchors}
    examples:
      - {anchors: true, expect: true}
      - {expect: not-applicable}

  api650.anchorage.spacing:
    title: Number and spacing of the anchors
    clause: "5.12"
    basis: secondary
    ranked: false
    require: pi * D / N <= min(s_most, pi * D / 4)
    unit: ft
    note: There are at least 4, at most 10 ft apart.
    where: {s_most: 10 ft}
    examples:
      - {D: 50, N: 16, expect: pass}
      - {D: 50, N: 15, expect: fail}
      - {D: 8, N: 4, expect: pass}
      - {D: 8, N: 3, expect: fail}

  api650.anchorage.diameter:
    title: Size of the anchor bolts
    clause: "5.12"
    basis: secondary
    ranked: false
    advisory: true
    applies: {when: given(d), else: The bolts' diameter is not given.}
    require: d >= 1
    unit: in
    where: {d: "anchors.diameter [in]"}
    examples:
      - {d: 1, expect: pass}
      - {d: 0.75, expect: fail}

  api650.anchorage.yield_strength:
    title: Yield strength that counts
    clause: Table 5.21a
    basis: text
    symbol: F_y
    cases:
      - {when: F_given <= F_most, formula: F_given}
      - when: F_given > F_most
        formula: F_most
        note: >-
          The anchors' yield strength (anchors.yield_strength) is above the maximum that counts, so that maximum is used
          instead.
    unit: psi
    where: {F_given: "anchors.yield_strength [psi]", F_most: 55000 psi}
    examples:
      - {F_given: 36000, expect: 36000}
      - {F_given: 105000, expect: 55000}

  api650.anchorage.loaded:
    title: This load case arises
    clause: Table 5.21a
    basis: derived
    for_each: api650.anchor_case
    applies:
      - {when: 'load not in ["pressure", "pressure-and-wind"] or P > 0', else: There is no gas pressure.}
      - {when: load != "test" or P_t > 0, else: There is no test pressure.}
      - {when: 'load not in ["wind", "pressure-and-wind"] or given(wind)', else: No wind is given.}
    formula: true
    examples:
      - {load: pressure, P: 100, expect: true}
      - {load: pressure-and-wind, P: 100, expect: not-applicable}
      - {load: test, P_t: 0, expect: not-applicable}

  api650.anchorage.weight:
    title: Weight that resists uplift
    clause: Table 5.21a
    basis: text
    for_each: api650.anchor_case
    only_if: api650.anchorage.loaded
    symbol: W
    unit: lbf
    cases:
      - when: 'load in ["pressure", "pressure-and-wind"]'
        formula: shell_corroded + roof_plate_corroded
        note: This is W1.
      - when: load == "wind"
        formula: shell_corroded + roof_corroded
        note: "This is W2, with the framing that the shell carries."
      - {when: load == "test", formula: shell + roof_plate, note: This is W3.}
    where:
      shell: shell.weight [lbf]
      shell_corroded: tank.shell_corroded_weight [lbf]
      roof_corroded: tank.roof_corroded_weight [lbf]
      roof_plate: tank.roof_bare_weight [lbf]
      roof_plate_corroded: tank.roof_bare_corroded_weight [lbf]
    examples:
      - {load: pressure, shell_corroded: 800, roof_plate_corroded: 100, expect: 900}
      - {load: wind, shell_corroded: 800, roof_corroded: 150, expect: 950}
      - {load: test, shell: 1000, roof_plate: 120, expect: 1120}

  api650.anchorage.uplift:
    title: Net uplift on the anchors
    clause: Table 5.21a
    basis: text
    for_each: api650.anchor_case
    only_if: api650.anchorage.loaded
    symbol: U
    unit: lbf
    cases:
      - {when: load == "pressure", formula: P * A - W}
      - {when: load == "test", formula: P_t * A - W}
      - {when: load == "wind", formula: P_WR * A + 4 * M_ws / D - W}
      - when: load == "pressure-and-wind"
        formula: (F_p * P + P_WR) * A + 4 * M_ws / D - W
        basis: unconfirmed
        note: A scan of the table puts the wind's uplift under the factor too. This is the safer reading.
    where:
      F_p: api650.pressure.combination_factor
      P_WR: api650.wind.roof_pressure [lbf/ft**2]
      M_ws: api650.wind.shell_moment [lbf*ft]
    examples:
      - {load: pressure, P: 100, A: 1000, W: 40000, expect: 60000}
      - {load: test, P_t: 125, A: 1000, W: 40000, expect: 85000}
      - {load: wind, P_WR: 30, A: 1000, M_ws: 180000, D: 36, W: 40000, expect: 10000}
      - {load: pressure-and-wind, F_p: 0.4, P: 100, P_WR: 30, A: 1000, M_ws: 180000, D: 36, W: 40000, expect: 50000}

  api650.anchorage.bolt_stress:
    title: Stress on the anchors' root area
    clause: Table 5.21a
    basis: text
    for_each: api650.anchor_case
    symbol: s_b
    formula: max(U, 0) / (N * A_r)
    unit: psi
    where: {A_r: "anchors.root_area [in**2]"}
    examples:
      - {U: 60000, N: 12, A_r: 0.5, expect: 10000}
      - {U: -100, N: 12, A_r: 0.5, expect: 0}

  api650.anchorage.allowable_stress:
    title: Allowable stress in the anchors
    clause: Table 5.21a
    basis: unconfirmed
    for_each: api650.anchor_case
    only_if: api650.anchorage.loaded
    symbol: S_b
    unit: psi
    cases:
      - {when: load == "pressure" and given(S_typed), formula: "min(5 / 12 * F_y, S_design, S_typed)"}
      - {when: load == "pressure" and not given(S_typed), formula: "min(5 / 12 * F_y, S_design)"}
      - {when: 'load in ["test", "pressure-and-wind"]', formula: "min(5 / 9 * F_y, S_brief)"}
      - {when: load == "wind", formula: 0.8 * F_y, basis: text}
    where: {S_design: 15000 psi, S_brief: 20000 psi}
    examples:
      - {load: pressure, F_y: 55000, expect: 15000}
      - {load: pressure, F_y: 30000, expect: 12500}
      - {load: pressure, F_y: 36000, S_typed: 12000, expect: 12000}
      - {load: test, F_y: 55000, expect: 20000}
      - {load: pressure-and-wind, F_y: 27000, expect: 15000}
      - {load: wind, F_y: 55000, expect: 44000}

  api650.anchorage.stress:
    title: Stress in the anchors
    clause: Table 5.21a
    basis: text
    for_each: api650.anchor_case
    require: s_b <= S_b
    unit: psi
    advice: Use more or larger anchors.
    examples:
      - {s_b: 15000, S_b: 15000, expect: pass}
      - {s_b: 15001, S_b: 15000, expect: fail}
