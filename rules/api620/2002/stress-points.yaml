title: Stresses at each point
for_each: api620.point

# The user's own stress points and the free bodies of the tank are one set, so 5.5 is written once for both.
where:
  T_1: api620.point.meridional_force [lbf/in]
  T_2: api620.point.latitudinal_force [lbf/in]
  R_1: api620.point.meridional_radius [in]
  R_2: api620.point.latitudinal_radius [in]
  t: api620.point.thickness [in]

defaults:
  stress_points.load: {use: design, says: "A stress point with no load is taken under design load alone."}
  stress_points.from_moment: {use: false, says: "A stress point's compression is not taken to come from a moment."}

interpretations:
  equal-compression-radius:
    question: Which radius serves for equal compression both ways, where the two differ?
    adopted: The larger.
    why: It gives the lower allowable stress.

sets:
  api620.point:
    title: Points of the wall
    where:
      cut: api620.wall.cut
      external: api620.wall.external_cone
    fields:
      meridional_force: {description: Meridional force, unit: lbf/in}
      latitudinal_force: {description: Latitudinal force, unit: lbf/in}
      meridional_radius: {description: Meridional radius, unit: in}
      latitudinal_radius: {description: Latitudinal radius, unit: in}
      thickness: {description: Net thickness, unit: in}
      allowance: {description: Corrosion allowance, unit: in}
      allowable_stress: {description: Allowable tensile stress, unit: psi}
      yield_strength: {description: Yield strength, unit: psi}
      girth_efficiency: {description: Efficiency of the girth joints}
      girth_lap: {description: The girth joints are lapped, type: flag}
      vertical_efficiency: {description: Efficiency of the vertical joints}
      vertical_lap: {description: The vertical joints are lapped, type: flag}
      load: {description: Loading, choices: [design, wind, earthquake-empty, earthquake-full]}
      from_moment: {description: The compression comes mainly from a moment, type: flag}
    members:
      - from: api620.wall
        when: cut == "course"
        take:
          meridional_force: api620.wall.meridional_force
          latitudinal_force: api620.wall.hoop_tension
          latitudinal_radius: api620.shell.radius
          thickness: tank.net_thickness
          allowance: tank.course_allowance
          allowable_stress: shell.courses.material.allowable_stress
          yield_strength: shell.courses.material.yield_strength
          girth_efficiency: shell.courses.girth_joint.efficiency
          girth_lap: shell.courses.girth_joint.lap
          vertical_efficiency: shell.courses.vertical_joint.efficiency
          vertical_lap: shell.courses.vertical_joint.lap
          load: design
          from_moment: false
      - from: api620.wall
        when: cut != "course" and not (given(external) and external)
        take:
          meridional_force: api620.wall.meridional_force
          latitudinal_force: api620.wall.latitudinal_force
          meridional_radius: api620.wall.meridional_radius
          latitudinal_radius: api620.head.radius
          thickness: api620.head.net_thickness
          allowance: api620.head.allowance
          allowable_stress: api620.head.allowable_stress
          yield_strength: api620.head.yield_strength
          girth_efficiency: api620.head.efficiency
          girth_lap: api620.head.lap
          vertical_efficiency: api620.head.efficiency
          vertical_lap: api620.head.lap
          load: design
          from_moment: false
      - from: stress_points
        take:
          meridional_force: stress_points.meridional_force
          latitudinal_force: stress_points.latitudinal_force
          meridional_radius: stress_points.meridional_radius
          latitudinal_radius: stress_points.latitudinal_radius
          thickness: api620.stress.given_point_thickness
          allowance: stress_points.corrosion_allowance
          allowable_stress: stress_points.material.allowable_stress
          yield_strength: stress_points.material.yield_strength
          girth_efficiency: stress_points.girth_joint.efficiency
          girth_lap: stress_points.girth_joint.lap
          vertical_efficiency: stress_points.vertical_joint.efficiency
          vertical_lap: stress_points.vertical_joint.lap
          load: stress_points.load
          from_moment: stress_points.from_moment

summaries:
  api620.courses:
    title: Courses
    for_each: shell.courses
    note: The required thickness is for stress, and includes the corrosion allowance. The load case is in brackets.
    columns:
      Nominal: shell.courses.thickness
      Net: tank.net_thickness
      Required: api620.shell.required_thickness
  api620.points:
    title: Points of the wall
    for_each: api620.point
    columns:
      State: api620.stress.state
      Net thickness: api620.point.thickness
      Tension: api620.stress.tensile_stress
      Compression: api620.stress.compressive_stress

rules:
  api620.stress.given_point_thickness:
    title: Net thickness at a given point
    clause: 5.5.4.2
    basis: derived
    for_each: stress_points
    symbol: t_net
    formula: t_n - c
    unit: in
    where: {t_n: "stress_points.thickness [in]", c: "stress_points.corrosion_allowance [in]"}
    examples:
      - {t_n: 0.625, c: 0.0625, expect: 0.5625}

  api620.stress.state:
    title: State of stress
    clause: 5.5.4
    basis: text
    symbol: state
    ordered: true
    cases:
      - {when: T_1 >= 0 and T_2 >= 0, formula: '"tension"'}
      - {when: T_1 > 0 or T_2 > 0, formula: '"mixed"'}
      - {when: T_1 == 0 or T_2 == 0, formula: '"uniaxial"'}
      - {when: T_1 == T_2, formula: '"equal"'}
      - {formula: '"unequal"'}
    examples:
      - {T_1: 10, T_2: 0, expect: tension}
      - {T_1: -10, T_2: 1, expect: mixed}
      - {T_1: 0, T_2: -10, expect: uniaxial}
      - {T_1: -10, T_2: -10, expect: equal}
      - {T_1: -10, T_2: -9.9, expect: unequal}

  api620.stress.compressive_stress:
    title: Compressive stress, or the larger of two
    clause: 5.5.4
    basis: text
    symbol: s_c
    applies: {when: T_1 < 0 or T_2 < 0, else: The point is not in compression.}
    formula: -min(T_1, T_2) / t
    unit: psi
    examples:
      - {T_1: -400, T_2: -100, t: 0.25, expect: 1600}
      - {T_1: 0, T_2: 100, expect: not-applicable}

  api620.stress.smaller_compressive_stress:
    title: The smaller of two compressive stresses
    clause: 5.5.4.4
    basis: text
    symbol: s_s
    applies: {when: state == "unequal", else: The point is not in unequal compression.}
    formula: -max(T_1, T_2) / t
    unit: psi
    examples:
      - {state: unequal, T_1: -400, T_2: -100, t: 0.25, expect: 400}

  api620.stress.tension_direction:
    title: Direction in which tension governs
    clause: 5.5.3
    basis: derived
    symbol: direction
    applies: {when: T_1 > 0 or T_2 > 0, else: The point is not in tension.}
    ordered: true
    cases:
      - {when: T_2 <= 0, formula: '"meridional"'}
      - {when: T_1 <= 0, formula: '"latitudinal"'}
      - {when: load == "design" and T_1 / E_g > T_2 / E_v, formula: '"meridional"'}
      - when: load != "design" and T_1 / min(1.33 * E_g * S_ts, 0.8 * F_y) > T_2 / min(1.33 * E_v * S_ts, 0.8 * F_y)
        formula: '"meridional"'
      - {formula: '"latitudinal"'}
    where:
      E_g: api620.point.girth_efficiency
      E_v: api620.point.vertical_efficiency
      load: api620.point.load
      S_ts: api620.point.allowable_stress [psi]
      F_y: api620.point.yield_strength [psi]
    examples:
      - {T_1: 100, T_2: -50, expect: meridional}
      - {T_1: -50, T_2: 100, expect: latitudinal}
      - {T_1: 100, T_2: 200, E_g: 0.35, E_v: 1, load: design, expect: meridional}
      - {T_1: 100, T_2: 200, E_g: 0.85, E_v: 1, load: design, expect: latitudinal}
      - {T_1: 2375, T_2: 6500, E_g: 0.35, E_v: 1, load: wind, S_ts: 21000, F_y: 38000, expect: meridional}
      - {T_1: 2375, T_2: 6500, E_g: 0.35, E_v: 1, load: wind, S_ts: 21000, F_y: 30000, expect: latitudinal}

  api620.stress.tensile_stress:
    title: Tensile stress
    clause: 5.5.3
    basis: derived
    symbol: s_t
    unit: psi
    cases:
      - {when: direction == "meridional", formula: T_1 / t}
      - {when: direction == "latitudinal", formula: T_2 / t}
    examples:
      - {direction: meridional, T_1: 4000, t: 0.5, expect: 8000}
      - {direction: latitudinal, T_2: 3000, t: 0.5, expect: 6000}

  api620.stress.tension_efficiency:
    title: Efficiency of the joint that the tension crosses
    clause: 5.5.3
    basis: derived
    symbol: E
    cases:
      - {when: direction == "meridional", formula: E_g}
      - {when: direction == "latitudinal", formula: E_v}
    where: {E_g: api620.point.girth_efficiency, E_v: api620.point.vertical_efficiency}
    examples:
      - {direction: meridional, E_g: 0.7, E_v: 0.85, expect: 0.7}
      - {direction: latitudinal, E_g: 0.7, E_v: 0.85, expect: 0.85}

  api620.stress.compression_radius:
    title: Radius that goes with the compressive stress
    clause: 5.5.4.4
    basis: text
    symbol: R
    unit: in
    applies: {when: state != "tension", else: The point is not in compression.}
    valid:
      when: T_2 >= 0 or given(R_1)
      else: Latitudinal compression of a cylinder or cone is outside 5.5.4.
    ordered: true
    cases:
      - {when: state == "equal", formula: "max(R_1, R_2)", clause: 5.5.4.3, interpretations: equal-compression-radius}
      - {when: T_1 < T_2, formula: R_2}
      - {formula: R_1}
    jumps: {why: Each force has its own radius.}
    examples:
      - {state: equal, T_1: -5, T_2: -5, R_1: 13, R_2: 70, expect: 70}
      - {state: uniaxial, T_1: -5, T_2: 0, R_2: 70, expect: 70}
      - {state: mixed, T_1: 5, T_2: -5, R_1: 13, R_2: 70, expect: 13}
      - {state: uniaxial, T_1: 0, T_2: -5, R_2: 70, expect: out-of-range}

  api620.stress.smaller_compression_radius:
    title: Radius that goes with the smaller compressive stress
    clause: 5.5.4.4
    basis: text
    symbol: R_s
    unit: in
    applies: {when: state == "unequal", else: The point is not in unequal compression.}
    valid: {when: given(R_1), else: Latitudinal compression of a cylinder or cone is outside 5.5.4.}
    cases:
      - {when: T_1 < T_2, formula: R_1}
      - {formula: R_2}
    jumps: {why: Each force has its own radius.}
    examples:
      - {state: unequal, T_1: -9, T_2: -5, R_1: 13, R_2: 70, expect: 13}
      - {state: unequal, T_1: -5, T_2: -9, R_1: 13, R_2: 70, expect: 70}
