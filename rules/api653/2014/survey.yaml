title: The plane of a settlement survey
subject: settlement

where:
  D: diameter [ft]
  H: tank.shell_height [ft]
  stations: api653.stations
  N: count of api653.stations
  i: number in api653.stations
  bearing: api653.stations.angle [deg]
  bearing_1: api653.stations.1.angle [deg]
  turn: 360 deg

refuse:
  - input: api653.stations.angle
    when: cos(bearing - bearing_1 - theta) < cos(turn / N / 10) and cos(bearing - bearing_1 + theta) < cos(turn / N / 10)
    says: "does not fit {N} stations equally spaced round the shell. If the first station was read again last, leave that reading out."

summaries:
  api653.survey:
    title: Settlement survey
    for_each: api653.stations
    columns:
      Angle: api653.settlement.angle
      Above the lowest: api653.settlement.rise
      Off the plane: api653.settlement.off_plane
      Deflection: api653.settlement.deflection

rules:
  api653.settlement.least_stations:
    title: Least number of stations
    clause: 12.5.2
    basis: secondary
    symbol: N_least
    applies: &surveyed {when: given(stations), else: No survey is given.}
    formula: max(8, 2 * ceil(D / 10 / 2))
    empirical: true
    note: That keeps them within 32 ft of one another.
    examples:
      - {stations: true, D: 52, expect: 8}
      - {stations: true, D: 100, expect: 10}
      - {stations: true, D: 101, expect: 12}

  api653.settlement.stations:
    title: Too few stations
    clause: 12.5.2
    basis: secondary
    applies: {when: given(stations) and N < N_least, else: "The survey has enough stations, or none is given."}
    out_of_range: &few A survey needs at least 8 stations, and one for every 10 ft of diameter, rounded up to an even number.
    examples:
      - {tank: {diameter: 20 ft, api653: {stations: [{elevation: 0 in}, {elevation: 1 in}, {elevation: 0 in}]}}, expect: out-of-range}
      - tank: &survey
          # A tilt of 2 in, with station 3 half an inch high.
          diameter: 60 ft
          shell: {material: unknown, courses: [{height: 40 ft}]}
          roof: {type: none}
          api653:
            stations: [{elevation: 12 in}, {elevation: 11.41421 in}, {elevation: 10.5 in}, {elevation: 8.58579 in},
                       {elevation: 8 in}, {elevation: 8.58579 in}, {elevation: 10 in}, {elevation: 11.41421 in}]
            settlement_arcs: [{name: S, length: 47 ft, settlement: 0.5 in}]
        expect: not-applicable

  api653.settlement.angle:
    title: Angle of the station from the first
    clause: B.2.2.4
    basis: derived
    for_each: api653.stations
    symbol: theta
    formula: turn * (i - 1) / N
    unit: deg
    examples:
      - {tank: *survey, at: station 3, expect: 90}

  api653.settlement.rise:
    title: Elevation above the lowest station
    clause: B.2.2.4
    basis: derived
    for_each: api653.stations
    symbol: z
    formula: level - lowest
    unit: in
    where: {level: "api653.stations.elevation [in]", lowest: "smallest of api653.stations.elevation [in]"}
    examples:
      - {tank: *survey, at: station 3, expect: 2.5}

  api653.settlement.mean:
    title: Mean elevation, a
    clause: B.2.2.4
    basis: derived
    symbol: a
    applies: *surveyed
    valid: {when: N >= N_least, else: *few}
    formula: z_mean
    unit: in
    where: {z_mean: "mean of api653.settlement.rise [in]"}
    examples:
      - {tank: *survey, expect: 2.0625, tolerance: 0.0001}

  api653.settlement.cosine_term:
    title: The station's term in p
    clause: B.2.2.4
    basis: derived
    for_each: api653.stations
    formula: 2 * (z - a) * cos(theta) / N
    unit: in
    examples:
      - {tank: *survey, at: station 1, expect: 0.484375}

  api653.settlement.sine_term:
    title: The station's term in q
    clause: B.2.2.4
    basis: derived
    for_each: api653.stations
    formula: 2 * (z - a) * sin(theta) / N
    unit: in
    examples:
      - {tank: *survey, at: station 3, expect: 0.109375}

  api653.settlement.cosine_part:
    title: Tilt towards the first station, p
    clause: B.2.2.4
    basis: derived
    symbol: p
    formula: terms
    unit: in
    where: {terms: "total of api653.settlement.cosine_term [in]"}
    examples:
      - {tank: *survey, expect: 2}

  api653.settlement.sine_part:
    like: api653.settlement.cosine_part
    title: Tilt across it, q
    symbol: q
    where: {terms: "total of api653.settlement.sine_term [in]"}
    examples:
      - {tank: *survey, expect: 0.125}

  api653.settlement.lean:
    title: Lean of the shell that the tilt would give
    clause: B.2.2.4
    basis: derived
    symbol: lean
    formula: 2 * sqrt(p**2 + q**2) * H / D
    unit: in
    examples:
      - {p: 3, q: 4, H: 40, D: 100, expect: 4}

  api653.settlement.cosine:
    title: Elevation of the best plane at the station
    clause: B.2.2.4
    basis: secondary
    for_each: api653.stations
    symbol: z_fit
    formula: a + p * cos(theta) + q * sin(theta)
    unit: in
    examples:
      - {a: 10, p: 2, q: 1, theta: 60, expect: 11.866}

  api653.settlement.off_plane:
    title: Settlement off that plane, U
    clause: B.2.2.4
    basis: secondary
    for_each: api653.stations
    symbol: U
    formula: z - z_fit
    unit: in
    examples:
      - {z: 10.5, z_fit: 10.1875, expect: 0.3125}

  api653.settlement.residual_square:
    title: Square of the settlement off the plane
    clause: B.2.2.4
    basis: derived
    for_each: api653.stations
    formula: U**2
    unit: in**2
    examples:
      - {U: -0.5, expect: 0.25}

  api653.settlement.r_squared:
    title: Goodness of the cosine's fit, R²
    clause: B.2.2.4
    basis: secondary
    symbol: R_2
    cases:
      - {when: sqrt(SSE) > level, formula: 1 - SSE / (SSE + N * (p**2 + q**2) / 2)}
      - {formula: 1, note: The stations lie in one plane.}
    jumps: {why: A level tank has no spread to explain.}
    note: The divisor is the elevations' sum of squares about their mean.
    where: {SSE: "total of api653.settlement.residual_square [in**2]", level: 0.0001 in}
    examples:
      - {tank: *survey, expect: 0.990366, tolerance: 0.00001}
      - {SSE: 0, expect: 1}
