title: Settlement of the floor
subject: settlement

where:
  D: diameter [ft]
  R: api653.edge_settlements.radius [ft]
  B: api653.edge_settlements.settlement [in]
  examined: api653.edge_settlements.welds_examined
  R_bulge: api653.bulges.radius [ft]

refuse:
  - {input: api653.bulges.radius, when: R_bulge > D / 2, says: is more than the shell's radius.}
  - {input: api653.edge_settlements.radius, when: R > D / 2, says: is more than the shell's radius.}

tables:
  # Read from the two figures by an open calculator. Another agrees within 0.2 in at R = 4 and 6 ft.
  api653.edge_limits:
    title: Greatest edge settlement, by the radial length R and the diameter
    clause: Figures B.11 and B.12
    basis: secondary
    down: ft
    along: [20, 30, 40, 50, 60, 80, 100, 120, 160]
    along_unit: ft
    ends: hold
    columns: {B_ew: in, B_e: in}
    rows:
      1.5:
        B_ew: [2, 2, 2, 2, 2, 2, 2, 2, 2]
        B_e: [2, 2, 2, 2, 2, 2, 2, 2, 2]
      2:
        B_ew: [2, 2, 2, 2, 2.09, 2.38, 2.70, 2.95, 2.98]
        B_e: [2, 2, 2.09, 2.28, 2.45, 2.95, 2.98, 2.98, 2.98]
      3:
        B_ew: [2, 2, 2.20, 2.45, 2.67, 3.10, 3.48, 3.78, 4.40]
        B_e: [2, 2.28, 2.67, 2.99, 3.24, 3.78, 4.20, 4.63, 4.95]
      4:
        B_ew: [2, 2.24, 2.64, 2.95, 3.19, 3.75, 4.20, 4.55, 5.25]
        B_e: [2.24, 2.73, 3.19, 3.59, 3.92, 4.55, 5.07, 5.58, 6.41]
      5:
        B_ew: [2.15, 2.61, 3.05, 3.40, 3.71, 4.35, 4.85, 5.28, 6.09]
        B_e: [2.61, 3.19, 3.71, 4.17, 4.55, 5.28, 5.89, 6.48, 7.45]
      6:
        B_ew: [2.45, 3.00, 3.45, 3.85, 4.23, 4.90, 5.45, 6.00, 6.93]
        B_e: [3.00, 3.63, 4.23, 4.69, 5.13, 6.00, 6.67, 7.27, 8.00]

rules:
  api653.settlement.bulge:
    title: Height of a bulge or dip
    clause: B.3.3
    basis: secondary
    for_each: api653.bulges
    require: B_b <= 0.37 * R_bulge
    unit: in
    empirical: true
    where: {B_b: "api653.bulges.height [in]"}
    advice: Repair the floor there, or have it analysed.
    examples:
      - {B_b: 0.46, R_bulge: 1.25, expect: pass}
      - {B_b: 0.47, R_bulge: 1.25, expect: fail}

  api653.settlement.edge_limit:
    title: Greatest allowable edge settlement
    clause: B.3.4
    basis: secondary
    for_each: api653.edge_settlements
    symbol: B_most
    unit: in
    valid:
      - {when: R <= 6, else: The curves end at a radial length of 6 ft.}
      - {when: D >= 20, else: The curves start at a diameter of 20 ft.}
    cases:
      - {when: parallel_weld, formula: "B_ew(R, D)", clause: Figure B.11}
      - {formula: "B_e(R, D)", clause: Figure B.12}
    where: {parallel_weld: api653.edge_settlements.parallel_weld, B_ew: api653.edge_limits.B_ew, B_e: api653.edge_limits.B_e}
    examples:
      - {parallel_weld: true, R: 4, D: 100, expect: 4.20}
      - {parallel_weld: true, R: 4.5, D: 90, expect: 4.2875}
      - {parallel_weld: false, R: 6, D: 250, expect: 8}
      - {parallel_weld: false, R: 1, D: 100, expect: 2}
      - {parallel_weld: false, R: 6.1, D: 100, expect: out-of-range}

  api653.settlement.edge:
    title: Edge settlement
    clause: B.3.4
    basis: secondary
    for_each: api653.edge_settlements
    require: B <= B_most
    unit: in
    advice: Repair the edge, or have it analysed.
    examples:
      - {B: 4.2, B_most: 4.2, expect: pass}
      - {B: 4.5, B_most: 4.2, expect: fail}

  api653.settlement.edge_welds:
    title: The welds at a settled edge have been examined
    clause: B.3.4
    basis: secondary
    for_each: api653.edge_settlements
    applies: {when: B > 0.75 * B_most and B > 2, else: The edge has not settled far enough for its welds to need examining.}
    valid:
      when: examined
      else: >-
        The edge has settled by over 2 in and by over 75% of its limit, so its welds must be examined. Once they are found
        sound, say so.
    require: examined
    examples:
      - {B: 3.5, B_most: 3.75, expect: missing-input}
      - {B: 3.5, B_most: 3.75, examined: false, expect: out-of-range}
      - {B: 3.5, B_most: 3.75, examined: true, expect: pass}
      - {B: 2.8, B_most: 3.75, expect: not-applicable}
