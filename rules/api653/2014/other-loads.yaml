title: Wind, seismic load, vacuum and anchors

# API 653's own formulas cover the liquid alone. 4.3.3.5 has the other loads evaluated by the standard of construction,
# so API 650's checks are judged here under their own ids, wherever the tank file states the load. The rest of this file
# gives them the tank as it is now. A design code among the codes judges these loads itself.
unless_judged: [api620, api650]

adopts:
  - api650.wind.buckling
  - api650.wind.top_girder
  - api650.wind.overturning
  - api650.seismic.*
  - api650.scope.vacuum
  - api650.vacuum.shell
  - api650.anchorage.stress
  - api650.anchorage.spacing
  - api650.roof.light_live_load

amend:
  api650.wind.top_girder: {only_if: api653.load.top_girder}
  api650.seismic.scope: {only_if: api653.load.earthquake}
  api650.scope.vacuum: {only_if: api653.load.vacuum}
  api650.roof.light_live_load: {only_if: api653.roof.self_supporting}
  api650.anchorage.scope: {only_if: api653.load.uplift}

where:
  wind: wind
  girders: largest of wind.girders
  Z_top: wind.top_girder_modulus
  earthquake: api653.load.earthquake
  overturning: api653.load.overturning
  uplift: api653.load.uplift
  anchors: anchors
  roof: roof.type
  framed: roof.framed
  theta: tank.roof_edge_slope [deg]

defaults:
  pressure.internal:
    use: 0 psi
    kind: shown
    when: applies(overturning)
    says: No internal pressure is given, so none acts together with the wind or the seismic load.

not_covered:
  - {clause: 4.3.3.5, text: "Sliding in wind.", when: given(wind)}
  - {clause: 4.3.3.5, text: The sizes of the intermediate wind girders. Each is taken as stiff enough., when: given(girders)}
  - clause: 4.3.3.5
    text: The top wind girder of this open tank, since its section modulus (wind.top_girder_modulus) is not given.
    when: given(wind) and given(roof) and roof == "none" and not given(Z_top)
  - {clause: 4.3.3.5, text: "Piping and the foundation under seismic load, and site-specific spectra.", when: applies(earthquake)}
  - clause: 4.3.3.5
    text: Anchor chairs, the anchors' hold in the foundation, and any corrosion of the bolts that their root area does not allow for.
    when: given(anchors) and applies(uplift)

warnings:
  - when: applies(overturning) and roof == "cone" and theta < 9.46 and not (given(framed) and framed)
    text: >-
      A cone that is flatter than 2:12 stands on rafters, but the checks for wind and seismic load take this roof as
      self-supporting. Give its type (roof.type) as supported.

rules:
  api653.load.top_girder:
    title: Wind acts on a top girder that is given
    clause: 4.3.3.5
    basis: derived
    applies: {when: given(wind) and given(Z_top), else: No wind or no top girder is given.}
    formula: true
    examples:
      - {wind: true, Z_top: 20 in**3, expect: true}
      - {wind: true, expect: not-applicable}

  api653.course_plate:
    title: Thickness of the course as it was built
    clause: 4.3.3.5
    basis: derived
    for_each: shell.courses
    unit: in
    cases:
      - when: not given(t_n) and applies(t_m)
        formula: t_mean
        note: The course has no nominal thickness, so it is weighed as it was measured.
      - {formula: t_n}
    where: {t_n: "shell.courses.thickness [in]", t_m: "tank.measured_thickness [in]", t_mean: "api653.mean_thickness [in]"}
    examples:
      - {t_m: 0.23, t_mean: 0.24, expect: 0.24}
      - {t_n: 0.25, t_m: 0.23, expect: 0.25}

  tank.course_weight: {like: tank.course_weight, where: {t_n: "api653.course_plate [in]"}}
  tank.course_weight_loss: {like: tank.course_weight_loss, where: {t_n: "api653.course_plate [in]"}}

  # One thin spot does not buckle a shell, so wind and vacuum take the mean of a course's locations.
  api653.location.fresh_thickness:
    title: Thickness of a location that was read at the latest inspection
    clause: 4.3.3.5
    basis: derived
    for_each: api653.location
    only_if: api653.load.buckling
    applies: {when: a <= same_visit, else: It was not read again.}
    formula: t
    unit: in
    where: {t: "api653.location.thickness [in]", a: "api653.location.age [year]", same_visit: 90 day}
    examples:
      - {t: 0.16, a: 0, expect: 0.16}
      - {t: 0.25, a: 29, expect: not-applicable}

  api653.fresh_mean_thickness:
    like: api653.mean_thickness
    title: Mean of the course's locations that were read at the latest inspection
    only_if: api653.load.buckling
    applies: {when: given(t_typed) or applies(t_read), else: The course was not read at the latest inspection.}
    where:
      t_read: &fresh mean of api653.location.fresh_thickness matching api653.readings.course [in]
      t_mean: *fresh
      n: count of api653.location.fresh_thickness matching api653.readings.course
    examples:
      - tank: &partly-read
          wind: {speed: 90 mph}
          shell: {courses: [{measured_thickness: 0.14 in}, {measured_thickness: 0.2 in}, {height: 8 ft}]}
          api653:
            readings:
              - {course: 1, location: N, date: 1996-06-01, thickness: 0.25 in}
              - {course: 2, location: N, date: 2025-06-01, thickness: 0.22 in}
              - {course: 3, location: N, date: 1996-06-01, thickness: 0.25 in}
              - {course: 3, location: S, date: 2025-06-01, thickness: 0.16 in}
        at: course 1
        expect: 0.14
      - {tank: *partly-read, at: course 2, expect: 0.21}
      - {tank: *partly-read, at: course 3, expect: 0.16}

  api653.buckling_thickness:
    title: Mean thickness of the course against buckling
    clause: 4.3.3.5
    basis: derived
    for_each: shell.courses
    only_if: api653.load.buckling
    unit: in
    cases:
      - {when: applies(t_fresh), formula: "min(t_mean, t_fresh) - c_f", note: A location that was not read again cannot raise the mean.}
      - {formula: t_mean - c_f}
    where:
      t_mean: api653.mean_thickness [in]
      t_fresh: api653.fresh_mean_thickness [in]
      c_f: shell.courses.future_corrosion [in]
    examples:
      - {t_mean: 0.24, c_f: 0.02, expect: 0.22}
      - {t_mean: 0.2275, t_fresh: 0.16, c_f: 0, expect: 0.16}

  api650.wind.plate:
    like: api650.wind.plate
    clause: API 650, 5.9.7
    where: {t_m: "api653.buckling_thickness [in]"}

  api650.vacuum.thinnest_course:
    like: api650.vacuum.thinnest_course
    clause: API 650, Annex V
    where: {t_min: "smallest of api653.buckling_thickness [in]"}
    examples:
      - tank: &spotted
          pressure: {vacuum: 0.1 psi}
          shell: {courses: [{height: 8 ft, measured_thickness: 0.4 in}, {height: 8 ft}]}
          api653: {readings: [{course: 2, location: N, thickness: 0.25 in}, {course: 2, location: S, thickness: 0.15 in}]}
        expect: 0.2

  api650.vacuum.transformed_course:
    like: api650.vacuum.transformed_course
    clause: API 650, Annex V
    where: {t_c: "api653.buckling_thickness [in]"}
    examples:
      - {tank: *spotted, at: course 1, expect: 1.4142}

  # API 653 gives unknown plate its strengths, and the joints their efficiency.

  api653.floor.yield_strength:
    title: Yield strength of the plate under the shell
    clause: Table 4.1
    basis: derived
    only_if: api653.load.overturning
    unit: psi
    cases:
      - {when: given(F_given), formula: F_by}
      - {formula: F_unknown, assumption: "The floor's plate is not known, so its yield strength is taken as 30,000 psi."}
    where: {F_given: "bottom.material.yield_strength [psi]", F_by: "tank.bottom_yield_strength [psi]", F_unknown: 30000 psi}
    examples:
      - {F_given: 36000, F_by: 36000, expect: 36000}
      - {expect: 30000}

  api653.floor.hot_yield_factor:
    like: tank.hot_yield_factor
    title: Annex M's factor for the plate under the shell
    for_each: tank
    only_if: api653.load.overturning
    where: {F_y: "api653.floor.yield_strength [psi]"}

  api650.bottom.holddown_yield:
    like: api650.bottom.holddown_yield
    clause: API 650, Annex M
    where: {F_y: "api653.floor.yield_strength [psi]", k: api653.floor.hot_yield_factor}

  api650.shell.yield_strength:
    like: api650.shell.yield_strength
    clause: API 650, Annex M
    where: {F_y0: "api653.yield_strength [psi]", k: api653.temperature_factor}

  api650.shell.design_stress:
    like: api650.shell.design_stress
    clause: API 650, 5.6.2
    where: {F_u: "api653.tensile_strength [psi]"}

  api650.shell.test_stress:
    like: api650.shell.test_stress
    clause: API 650, 5.6.2
    where: {F_y0: "api653.yield_strength [psi]", F_u: "api653.tensile_strength [psi]"}

  api650.shell.joint_efficiency:
    title: Joint efficiency
    clause: 4.3.3.5
    basis: derived
    for_each: shell.courses
    only_if: api650.seismic.scope
    formula: E
    where: {E: api653.efficiency}
    examples:
      - {E: 0.85, expect: 0.85}
