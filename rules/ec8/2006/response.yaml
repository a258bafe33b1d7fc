title: "EN 1998-4: the two-mass model"
only_if: ec8.site_given
subject: earthquake

where:
  D: diameter [m]
  H: contents.level [m]
  H_t: tank.shell_height [m]
  A_i: ec8.impulsive_acceleration [m/s**2]
  A_c: ec8.convective_acceleration [m/s**2]
  g: 9.80665 m/s**2

# Each table is one column of the standard's, against H/R (Malhotra, Wenk and Wieland, 2000).
tables:
  ec8.impulsive_coefficient:
    title: Coefficient Ci of the impulsive period, against H/R
    clause: A.3.2.2
    basis: secondary
    columns: {value: number}
    points: [[0.3, 9.28], [0.5, 7.74], [0.7, 6.97], [1.0, 6.36], [1.5, 6.06], [2.0, 6.21], [2.5, 6.56], [3.0, 7.03]]
  ec8.convective_coefficient:
    title: Coefficient Cc of the convective period, in s/√m, against H/R
    clause: A.3.2.2
    basis: unconfirmed
    columns: {value: number}
    points: [[0.3, 2.09], [0.5, 1.74], [0.7, 1.60], [1.0, 1.52], [1.5, 1.48], [2.0, 1.48], [2.5, 1.48], [3.0, 1.48]]
  ec8.impulsive_share:
    title: Impulsive share of the liquid, mi/m, against H/R
    clause: A.3.2.2
    basis: unconfirmed
    columns: {value: number}
    points: [[0.3, 0.176], [0.5, 0.300], [0.7, 0.414], [1.0, 0.548], [1.5, 0.686], [2.0, 0.763], [2.5, 0.810], [3.0, 0.842]]
  ec8.impulsive_arm:
    title: Height of the impulsive mass, hi/H, against H/R
    clause: A.3.2.2
    basis: unconfirmed
    columns: {value: number}
    points: [[0.3, 0.400], [0.5, 0.400], [0.7, 0.401], [1.0, 0.419], [1.5, 0.439], [2.0, 0.448], [2.5, 0.452], [3.0, 0.453]]
  ec8.convective_arm:
    title: Height of the convective mass, hc/H, against H/R
    clause: A.3.2.2
    basis: unconfirmed
    columns: {value: number}
    points: [[0.3, 0.521], [0.5, 0.543], [0.7, 0.571], [1.0, 0.616], [1.5, 0.690], [2.0, 0.751], [2.5, 0.794], [3.0, 0.825]]

sets:
  ec8.course:
    title: Courses at an EN 1998 site
    empty: No ec8 site is given.
    where: {site: ec8}
    members: [{from: shell.courses, when: given(site)}]

rules:
  ec8.radius:
    title: Radius of the shell
    clause: geometry
    basis: derived
    symbol: R
    formula: D / 2
    unit: m
    examples:
      - {D: 27.8, expect: 13.9}

  ec8.slenderness:
    title: Liquid's height over the radius
    clause: A.3.2.2
    basis: derived
    symbol: gamma
    valid:
      - {when: bottom == "flat", else: The model is for a flat bottom on the ground.}
      - {when: not applies(steep), else: "The model is for a bottom that slopes by at most 1:10 (bottom.slope)."}
      - {when: 0.3 <= H / R <= 3, else: The model's table covers a liquid height of 0.3 to 3 radii.}
    formula: H / R
    where: {bottom: tank.bottom_shape, steep: tank.bottom_slope}
    examples:
      - {bottom: flat, H: 3, R: 10, expect: 0.3}
      - {bottom: flat, H: 30, R: 10, expect: 3}
      - {bottom: flat, H: 2.9, R: 10, expect: out-of-range}
      - {bottom: flat, H: 30.1, R: 10, expect: out-of-range}
      - {bottom: cone, H: 10, R: 10, expect: out-of-range}

  ec8.density:
    title: Density of the liquid
    clause: A.3.2.2
    basis: derived
    symbol: rho
    formula: G * rho_w
    unit: kg/m**3
    where: {G: contents.specific_gravity, rho_w: 1000 kg/m**3}
    examples:
      - {G: 0.85, expect: 850}

  ec8.thickness_share:
    title: The course's share of the equivalent thickness
    clause: A.3.2.2
    basis: unconfirmed
    for_each: ec8.course
    formula: t * (Y**2 - max(Y - h, 0)**2) / H**2
    unit: mm
    where: {t: "tank.net_thickness [mm]", Y: "tank.course_depth [m]", h: "shell.courses.height [m]"}
    examples:
      - {t: 12, Y: 10, h: 5, H: 10, expect: 9}
      - {t: 8, Y: 5, h: 6, H: 10, expect: 2}

  ec8.equivalent_thickness:
    title: Equivalent uniform thickness of the wall
    clause: A.3.2.2
    basis: derived
    symbol: t_eq
    valid: {when: H <= h_all + overflow, else: The courses that are listed stop below the liquid. List the rest.}
    formula: t_all
    unit: mm
    where: {t_all: "total of ec8.thickness_share [mm]", h_all: "total of shell.courses.height [m]", overflow: 6 in}
    examples:
      - tank:
          contents: {level: 10 m}
          shell: {corrosion_allowance: 1 mm, courses: [{height: 5 m, thickness: 13 mm}, {height: 6 m, thickness: 9 mm}]}
          ec8: {ag: 1 m/s2}
        expect: 11
      - {H: 10, h_all: 9, t_all: 8, expect: out-of-range}

  ec8.impulsive_period:
    title: Impulsive period
    clause: A.3.2.2
    basis: secondary
    symbol: T_i
    formula: C_i(gamma) * H * sqrt(rho * R / (t_eq * E))
    unit: s
    where: {C_i: ec8.impulsive_coefficient.value, E: 200 GPa}
    examples:
      - {gamma: 1, H: 10, R: 10, rho: 1000, t_eq: 12.5, expect: 0.1272}

  ec8.convective_period:
    title: Convective period
    clause: A.3.2.2
    basis: unconfirmed
    symbol: T_c
    formula: C_c(gamma) * sqrt(R)
    unit: s
    empirical: true
    where: {C_c: ec8.convective_coefficient.value}
    examples:
      - {gamma: 0.6, R: 16, expect: 6.68}

  ec8.liquid_mass:
    title: Mass of the liquid
    clause: A.3.2.2
    basis: derived
    symbol: m
    formula: rho * pi * R**2 * H
    unit: tonne
    examples:
      - {rho: 800, R: 10, H: 10, expect: 2513.3}

  ec8.impulsive_liquid:
    title: Impulsive mass of the liquid
    clause: A.3.2.2
    basis: derived
    symbol: m_i
    formula: share(gamma) * m
    unit: tonne
    where: {share: ec8.impulsive_share.value}
    examples:
      - {gamma: 1.25, m: 1000, expect: 617}

  ec8.convective_mass:
    title: Convective mass
    clause: A.3.2.2
    basis: derived
    symbol: m_c
    formula: m - m_i
    unit: tonne
    examples:
      - {m: 1000, m_i: 617, expect: 383}

  ec8.impulsive_mass:
    title: Impulsive mass, with the wall and the roof
    clause: A.3.2.2
    basis: unconfirmed
    symbol: m_t
    formula: m_i + (W_w + W_r) / g
    unit: tonne
    where: {W_w: "shell.weight [kN]", W_r: "roof.weight [kN]"}
    examples:
      - {m_i: 617, W_w: 196.133, W_r: 98.0665, expect: 647}

  ec8.impulsive_liquid_moment:
    title: First moment of the impulsive liquid about the shell's foot
    clause: A.3.2.2
    basis: derived
    symbol: S_l
    formula: m_i * arm(gamma) * H
    unit: tonne*m
    where: {arm: ec8.impulsive_arm.value}
    examples:
      - {m_i: 500, gamma: 1, H: 10, expect: 2095}

  ec8.impulsive_moment:
    title: First moment of the impulsive mass about the shell's foot
    clause: A.3.2.2
    basis: unconfirmed
    symbol: S_i
    formula: S_l + (W_w * h_w + W_r * h_r) / g
    unit: tonne*m
    where:
      W_w: shell.weight [kN]
      h_w: shell.centroid [m]
      W_r: roof.weight [kN]
      h_r: roof.centroid [m]
    examples:
      - {S_l: 2095, W_w: 196.133, h_w: 5, W_r: 98.0665, h_r: 12, expect: 2315}

  ec8.convective_moment:
    title: First moment of the convective mass about the shell's foot
    clause: A.3.2.2
    basis: derived
    symbol: S_c
    formula: m_c * arm(gamma) * H
    unit: tonne*m
    where: {arm: ec8.convective_arm.value}
    examples:
      - {m_c: 500, gamma: 1, H: 10, expect: 3080}

  ec8.base_shear:
    title: Base shear
    clause: A.3.2.2
    basis: unconfirmed
    symbol: Q
    formula: m_t * A_i + m_c * A_c
    unit: kN
    examples:
      - {m_t: 647, A_i: 3, m_c: 383, A_c: 0.2, expect: 2017.6}

  ec8.overturning_moment:
    title: Overturning moment at the shell's foot
    clause: A.3.2.2
    basis: unconfirmed
    symbol: M
    formula: S_i * A_i + S_c * A_c
    unit: kN*m
    examples:
      - {S_i: 2315, A_i: 3, S_c: 3080, A_c: 0.2, expect: 7561}

  ec8.wave_height:
    title: Height of the sloshing wave
    clause: A.3.2.2
    basis: unconfirmed
    symbol: d
    formula: 0.84 * R * A_c / g
    unit: m
    examples:
      - {R: 10, A_c: 0.980665, expect: 0.84}

  ec8.freeboard:
    title: Freeboard above the liquid
    clause: A.3.2.2
    basis: unconfirmed
    require: d <= H_t - H
    unit: m
    examples:
      - {d: 0.5, H_t: 12, H: 11.5, expect: pass}
      - {d: 0.51, H_t: 12, H: 11.5, expect: fail}
