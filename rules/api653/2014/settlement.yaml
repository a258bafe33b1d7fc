title: Settlement of the shell
subject: settlement

where:
  D: diameter [ft]
  H: tank.shell_height [ft]
  Y: smallest of api653.service_yield [psi]
  E: 29000000 psi
  stations: api653.stations
  arcs: api653.settlement_arcs
  N: count of api653.stations
  N_least: api653.settlement.least_stations
  U: api653.settlement.off_plane [in]
  R_2: api653.settlement.r_squared
  lean: api653.settlement.lean [in]
  L_most: 32 ft
  S_arc: api653.settlement_arcs.length [ft]
  S_worst: largest of api653.settlement.deflection_size [in]
  S_picked: largest of api653.settlement_arcs.settlement [in]
  lean_most: api653.shape.plumb_limit [in]
  lean_given: api653.out_of_plumb [in]
  roof: roof.type
  z_highest: largest of api653.settlement.rise [in]
  U_highest: largest of api653.settlement.off_plane [in]
  U_lowest: smallest of api653.settlement.off_plane [in]
  z_noise: 0.5 in
  edges: api653.edge_settlements
  bulges: api653.bulges

refuse:
  - {input: api653.settlement_arcs.length, when: S_arc > pi * D, says: is more than the shell's circumference.}

warnings:
  - when: given(arcs) and S_worst > S_most and S_picked < S_worst
    text: The survey exceeds the limit of B.3.2.1, by a deflection larger than any arc's settlement. Check that the arcs include the worst place.
  - when: given(stations) and not given(arcs) and R_2 < 0.9 and not has_K
    text: >-
      The survey fits no plane, and B.3.2.2 has no limit for arcs on a tank this large. The deflections decide, but they can
      miss a wide dip, so have an engineer look at the survey.
  - when: not given(stations) and not given(arcs) and (given(edges) or given(bulges))
    text: Settlement is judged for the floor alone. No survey of the shell is given.

tables:
  api653.arc_factors:
    title: Factor K for an arc's settlement, by diameter
    clause: B.3.2.2
    basis: secondary
    along: [50, 80, 120, 180, 240, 300]
    along_unit: ft
    along_steps: up-to
    columns: {K: number}
    rows:
      open top: {K: [28.7, 7.8, 6.5, 4.0, 3.6, 2.4]}
  api653.fixed_roof_arc_factors:
    title: Factor K for an arc's settlement under a fixed roof, by diameter
    clause: B.3.2.2
    basis: secondary
    along: [50, 80, 120, 180]
    along_unit: ft
    along_steps: up-to
    columns: {K: number}
    rows:
      fixed roof: {K: [10.5, 5.8, 3.9, 2.3]}

rules:
  api653.settlement.stride:
    title: Stations from one point of a deflection to the next
    clause: 12.5.2
    basis: secondary
    symbol: k
    applies: {when: given(stations), else: No survey is given.}
    valid: {when: N >= N_least, else: "A survey needs at least 8 stations, and one for every 10 ft of diameter, rounded up to an even number."}
    formula: min(floor(L_most * N / (pi * D)), floor(N / 8))
    note: With extra stations, the points are as near 32 ft apart as leaves 8 round the shell.
    examples:
      - tank: &survey
          # A tilt of 2 in, with station 3 half an inch high.
          diameter: 60 ft
          shell: {material: unknown, courses: [{height: 40 ft}]}
          roof: {type: none}
          api653:
            stations: [{elevation: 12 in}, {elevation: 11.41421 in}, {elevation: 10.5 in}, {elevation: 8.58579 in},
                       {elevation: 8 in}, {elevation: 8.58579 in}, {elevation: 10 in}, {elevation: 11.41421 in}]
            settlement_arcs: [{name: S, length: 47 ft, settlement: 0.5 in}]
        expect: 1
      - {stations: true, N: 32, N_least: 10, D: 100, expect: 3}
      - {stations: true, N: 16, N_least: 8, D: 30, expect: 2}

  api653.settlement.deflection:
    title: Out-of-plane deflection, S
    clause: B.3.2.1
    basis: secondary
    for_each: api653.stations
    symbol: S
    formula: U - (U_before + U_after) / 2
    unit: in
    where:
      U_before: previous of api653.settlement.off_plane over api653.settlement.stride [in]
      U_after: next of api653.settlement.off_plane over api653.settlement.stride [in]
    examples:
      - {tank: *survey, at: station 3, expect: 0.463388}

  api653.settlement.deflection_size:
    title: Size of the deflection
    clause: B.3.2.1
    basis: derived
    for_each: api653.stations
    symbol: S_size
    formula: abs(S)
    unit: in
    examples:
      - {S: -0.3, expect: 0.3}

  api653.settlement.greatest_deflection:
    title: Greatest allowable deflection
    clause: B.3.2.1
    basis: secondary
    symbol: S_most
    formula: 11 * (k * pi * D / N)**2 * Y / (2 * E * H)
    unit: in
    examples:
      # An inspection report in a county's public file prints 0.712 in for this tank.
      - {k: 1, D: 52, N: 8, Y: 30000, H: 40, expect: 0.712}
      - {tank: *survey, expect: 0.94761}

  api653.settlement.short_arc:
    title: Length of an arc of two spacings
    clause: B.3.2.2
    basis: derived
    applies:
      - {when: given(stations) and not given(arcs) and R_2 < 0.9, else: "The survey fits a plane, or its arcs are given."}
      - {when: z_highest > z_noise, else: The elevations span no more than 1/2 in.}
      - {when: has_K, else: B.3.2.2 has no limit for this tank.}
    formula: 2 * k * pi * D / N
    unit: ft
    examples:
      - {stations: true, R_2: 0.5, z_highest: 0.7, has_K: true, k: 1, N: 8, D: 80, expect: 62.83}
      - {stations: true, R_2: 0.5, z_highest: 0.45, expect: not-applicable}
      - {tank: *survey, expect: not-applicable}

  api653.settlement.spread:
    title: Spread of the settlement off the plane
    clause: B.2.2.4
    basis: derived
    applies: {when: applies(short_arc), else: No arc of two spacings is tried.}
    formula: U_highest - U_lowest
    unit: in
    where:
      short_arc: api653.settlement.short_arc [ft]
    examples:
      - {short_arc: 62.83, U_highest: 0.36, U_lowest: -0.3, expect: 0.66}
      - {tank: *survey, expect: not-applicable}

  api653.settlement.any_arc:
    like: api653.settlement.arc
    title: That spread, as the settlement of an arc of two spacings
    basis: derived
    for_each: tank
    advisory: true
    advice: Give the arcs between the survey's changes of slope.
    where: {S_i: "api653.settlement.spread [in]", S_arc: "api653.settlement.short_arc [ft]"}
    examples:
      - {S_i: 0.9, K: 5.8, S_arc: 62.83, D: 80, H: 40, Y: 36000, expect: pass}
      - {S_i: 0.91, K: 5.8, S_arc: 62.83, D: 80, H: 40, Y: 36000, expect: fail}
      - {tank: *survey, expect: not-applicable}

  api653.settlement.nearly_level:
    title: The survey is too nearly level to need arcs
    clause: B.2.2.4
    basis: derived
    symbol: nearly_level
    applies: {when: given(stations) and R_2 < 0.9, else: The survey fits a plane.}
    formula: z_highest <= z_noise or (applies(any_arc) and met(any_arc))
    note: A level tank fits no cosine, since its readings are mostly the survey's own error. These limits are tankcheck's own.
    where: {any_arc: api653.settlement.any_arc}
    examples:
      - {stations: true, R_2: 0.5, z_highest: 0.45, expect: true}
      - {stations: true, R_2: 0.5, z_highest: 0.7, any_arc: true, expect: true}
      - {stations: true, R_2: 0.5, z_highest: 2.1, any_arc: false, expect: false}
      - {tank: *survey, expect: not-applicable}

  api653.settlement.out_of_plane:
    title: Out-of-plane settlement
    clause: B.3.2.1
    basis: secondary
    for_each: api653.stations
    valid:
      when: given(arcs) or R_2 >= 0.9 or (S_size <= S_most and nearly_level) or not has_K
      else: >-
        The survey fits no plane (R² is below 0.9), so its deflections cannot judge it. Give the arcs between its changes of
        slope, under B.3.2.2.
      needs: api653.settlement_arcs
    require: S_size <= S_most
    unit: in
    advisory: given(arcs)
    advice: Judge it by arcs under B.3.2.2, have it analysed, or level the shell.
    examples:
      - {S_size: 0.48, S_most: 1.685, R_2: 0.97, expect: pass}
      - {S_size: 0.48, S_most: 1.685, R_2: 0.5, nearly_level: true, expect: pass}
      - {S_size: 0.48, S_most: 1.685, R_2: 0.5, nearly_level: false, has_K: true, expect: missing-input}
      - {S_size: 2.13, S_most: 0.712, R_2: 0.5, has_K: false, expect: fail}
      - {S_size: 2.13, S_most: 0.712, R_2: 0.97, expect: fail}
      - {S_size: 2.13, S_most: 0.712, R_2: 0.5, has_K: true, expect: missing-input}

  api653.settlement.has_arc_factor:
    title: B.3.2.2 has a factor K for this tank
    clause: B.3.2.2
    basis: secondary
    symbol: has_K
    applies: {when: given(arcs) or (given(stations) and R_2 < 0.9), else: "No arc is given, and none is needed."}
    formula: D <= 180 or (D <= 300 and roof == "none")
    examples:
      - {arcs: true, D: 181, roof: supported, expect: false}
      - {arcs: true, D: 300, roof: none, expect: true}

  api653.settlement.arc_factor:
    title: Factor K
    clause: B.3.2.2
    basis: secondary
    symbol: K
    applies: {when: given(arcs) or (applies(has_K) and has_K), else: "No arc is given, and none is needed."}
    valid:
      when: has_K
      else: The method reaches only to a diameter of 180 ft under a fixed roof, and 300 ft with an open top. Leave the arcs out to use B.3.2.1.
    cases:
      - {when: roof == "none", formula: 'K_open("open top", D)'}
      - {formula: 'K_fixed("fixed roof", D)'}
    where: {K_open: api653.arc_factors.K, K_fixed: api653.fixed_roof_arc_factors.K}
    examples:
      - {arcs: true, has_K: true, roof: none, D: 80, expect: 7.8}
      - {arcs: true, has_K: true, roof: supported, D: 81, expect: 3.9}
      - {arcs: true, has_K: false, roof: supported, D: 181, expect: out-of-range}

  api653.settlement.arc:
    title: Settlement of an arc
    clause: B.3.2.2
    basis: secondary
    for_each: api653.settlement_arcs
    require: S_i <= min(K * S_arc * (D / H) * (Y / E), 4)
    unit: in
    empirical: true
    where: {S_i: "api653.settlement_arcs.settlement [in]"}
    advice: Have it analysed, or level the shell.
    examples:
      - {S_i: 1.32, K: 6.5, S_arc: 78.54, D: 100, H: 40, Y: 30000, expect: pass}
      - {S_i: 1.33, K: 6.5, S_arc: 78.54, D: 100, H: 40, Y: 30000, expect: fail}
      - {S_i: 4.1, K: 6.5, S_arc: 300, D: 100, H: 40, Y: 30000, expect: fail}
      - {tank: *survey, at: S, expect: pass}

  api653.settlement.arcs_miss_the_worst:
    title: The arcs leave out the survey's worst place
    clause: B.3.2.2
    basis: derived
    applies:
      when: >-
        given(arcs) and given(stations)
        and ((S_worst > S_most and S_picked < S_worst / 2) or (R_2 < 0.9 and z_highest > z_noise and S_picked < (U_highest - U_lowest) / 4))
      else: The survey needs no arcs, or those that are given are of the size that it shows.
    out_of_range: >-
      The survey is over the limit of B.3.2.1 or fits no plane, and it shows far more settlement than any arc has.
      Add the arc that holds its worst station.
    examples:
      - {arcs: true, stations: true, S_worst: 8, S_most: 1, S_picked: 0.2, expect: out-of-range}
      - {arcs: true, stations: true, S_worst: 2, S_most: 1, S_picked: 1, R_2: 0.95, expect: not-applicable}
      - {arcs: true, stations: true, S_worst: 0.5, S_most: 1, S_picked: 0.1, R_2: 0.8, z_highest: 2.1, U_highest: 0.5, U_lowest: -0.6,
         expect: out-of-range}
      - {tank: *survey, expect: not-applicable}

  api653.settlement.tilt:
    title: The survey's tilt puts the shell out of plumb
    clause: 10.5.2
    basis: derived
    applies:
      when: given(stations) and not given(lean_given) and lean > lean_most
      else: Plumbness is measured, or no survey shows more tilt than a reconstructed tank may have.
    out_of_range: >-
      The survey shows more tilt than a reconstructed tank may have. Measure how far the shell is out of plumb
      (api653.out_of_plumb).
    examples:
      - {stations: true, lean: 5, lean_most: 4.8, expect: out-of-range}
      - {stations: true, lean: 4.8, lean_most: 4.8, expect: not-applicable}
      - {stations: true, lean: 5, lean_most: 4.8, lean_given: 2, expect: not-applicable}
