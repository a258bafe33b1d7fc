title: Critical zone and annular plate
subject: bottom

where:
  D: diameter [ft]
  H: first of api653.head [ft]
  G: contents.specific_gravity
  measured: api653.floor.measured
  t_zone: api653.floor.critical_zone_thickness [in]
  t_ring: api653.floor.annular_thickness [in]
  t_ring_read: smallest of api653.annular_read.thickness [in]
  t_floor_0: bottom.thickness [in]
  t_ring_0: bottom.annular_thickness [in]

refuse:
  - {input: api653.floor.critical_zone_thickness, when: t_zone > 2 * t_0, says: "is over twice the nominal {t_0}. Check its unit."}
  - {input: api653.floor.annular_thickness, when: t_ring > 2 * t_ring_0, says: "is over twice the nominal {t_ring_0}. Check its unit."}

warnings:
  - when: measured and not given(t_zone)
    text: >-
      The floor's critical zone, within 3 in of the shell, is not judged. Give its least thickness
      (api653.floor.critical_zone_thickness).
  - when: measured and given(t_ring_0) and not applies(t_a)
    text: The annular plate is not judged. Give its measured thickness (api653.floor.annular_thickness).

interpretations:
  653-annular-stress:
    question: Which thickness of the first course chooses the annular plate's?
    adopted: Its nominal thickness, or the measured one where no nominal is given.
    why: The table is one for sizing the annular plate to the shell as it was built.

tables:
  api653.annular_plates:
    title: Least thickness of an annular plate, by the first course's thickness and stress
    clause: Table 4.5
    basis: secondary
    down: in
    down_steps: up-to
    along: [24300, 27000, 29700, 32400]
    along_unit: psi
    along_steps: below
    columns: {t: in}
    rows:
      0.75: {t: [0.17, 0.20, 0.23, 0.30]}
      1.00: {t: [0.17, 0.22, 0.31, 0.38]}
      1.25: {t: [0.17, 0.26, 0.38, 0.48]}
      1.50: {t: [0.22, 0.34, 0.47, 0.59]}
      4.00: {t: [0.27, 0.40, 0.53, 0.68]}  # any thicker course

rules:
  api653.floor.edge_plate:
    title: Nominal thickness of the plate under the shell
    clause: 4.4.5.4
    basis: derived
    symbol: t_0
    unit: in
    applies: {when: given(t_zone) or applies(t_a), else: The floor's edge was not measured.}
    cases:
      - {when: given(t_ring_0), formula: t_ring_0}
      - {formula: t_floor_0}
    examples:
      - {t_zone: 0.2, t_ring_0: 0.375, expect: 0.375}
      - {t_zone: 0.2, t_floor_0: 0.25, expect: 0.25}

  api653.floor.critical_zone_minimum:
    title: Least acceptable thickness in the critical zone
    clause: 4.4.5.4
    basis: secondary
    symbol: t_zone_min
    applies: {when: given(t_zone), else: The critical zone was not measured.}
    cases:
      - when: t_zone < t_least and not (given(t_ring_0) or given(t_floor_0))
        formula: t_least
        note: It fails whatever its nominal plate was.
      - formula: max(t_least, min(t_0 / 2, t_shell / 2))
    jumps: {why: The nominal plate is needed unless the zone fails without it.}
    unit: in
    note: The addendum of 2025 has 0.118 in in place of half the original plate.
    where: {t_least: 0.10 in, t_shell: "first of api653.minimum_thickness [in]"}
    examples:
      - {t_zone: 0.2, t_0: 0.25, t_shell: 0.22, expect: 0.11}
      - {t_zone: 0.2, t_0: 0.25, t_shell: 0.1, expect: 0.10}
      - {t_zone: 0.05, expect: 0.10}
      - tank: &hundred
          diameter: 100 ft
          contents: {specific_gravity: 0.9, level: 38 ft}
          shell: {material: unknown, courses: [{height: 40 ft, thickness: 0.34 in}]}
          bottom: {thickness: 0.25 in}
          api653: {joint_efficiency: 1, floor: {critical_zone_thickness: 0.2 in, annular_thickness: 0.21 in}}
        expect: 0.125

  api653.floor.critical_zone_rate:
    title: Corrosion rate in the critical zone
    clause: 4.4.5.4
    basis: derived
    symbol: N_zone
    unit: in/year
    applies: {when: applies(t_min), else: It was not measured.}
    cases:
      - {when: (given(UP_typed) or cathodic) and (given(StP_typed) or lined), formula: N_floor}
      - formula: max(N_floor, (t_0 - t) / a_s)
        note: Its own loss counts where that is faster than the floor's, since either side may have caused it.
    where:
      t: api653.floor.critical_zone_thickness [in]
      t_min: api653.floor.critical_zone_minimum [in]
      N_floor: api653.floor.rate [in/year]
      a_s: api653.floor.service [year]
      UP_typed: api653.floor.soil_side_rate [in/year]
      StP_typed: api653.floor.product_side_rate [in/year]
      cathodic: api653.floor.cathodic_protection
      lined: api653.floor.lined
    examples:
      - {t_min: 0.125, cathodic: true, lined: true, N_floor: 0, expect: 0}
      - {t_min: 0.125, cathodic: false, N_floor: 0.0055, t_0: 0.25, t: 0.11, a_s: 20, expect: 0.007}

  api653.floor.critical_zone:
    like: api653.floor.thickness
    title: Thickness in the critical zone
    clause: 4.4.5.4
    applies: {when: applies(t_min), else: The critical zone was not measured.}
    where:
      t: api653.floor.critical_zone_counted [in]
      t_min: api653.floor.critical_zone_minimum [in]
      N: api653.floor.critical_zone_rate [in/year]
    advice: Repair or replace the plate at the shell.

  api653.floor.critical_zone_interval:
    like: api653.floor.plates_interval
    title: Greatest interval to the next internal inspection, for the critical zone
    clause: 4.4.5.4
    symbol: i_zone
    applies: {when: applies(t_min), else: The critical zone was not measured.}
    where:
      t: api653.floor.critical_zone_counted [in]
      t_min: api653.floor.critical_zone_minimum [in]
      N: api653.floor.critical_zone_rate [in/year]

  api653.floor.annular_measured:
    title: Least measured thickness of the annular plate
    clause: Table 4.5
    basis: derived
    symbol: t_a
    unit: in
    applies: {when: given(t_ring) or applies(t_ring_read), else: No annular plate was measured.}
    ordered: true
    cases:
      - {when: not applies(t_ring_read), formula: t_counted}
      - {when: given(t_ring), formula: "min(t_counted, t_ring_read)"}
      - {formula: t_ring_read}
    where: {t_counted: "api653.floor.annular_counted [in]"}
    examples:
      - {tank: *hundred, expect: 0.21}
      - {tank: {api653: {floor: {annular_thickness: 0.3 in}, readings: [{component: annular, thickness: 0.28 in}]}}, expect: 0.28}
      - {tank: {api653: {readings: [{component: annular, thickness: 0.27 in}]}}, expect: 0.27}

  api653.floor.first_course:
    title: Thickness of the first course
    clause: Table 4.5
    basis: derived
    symbol: t_1
    unit: in
    applies: {when: applies(t_a), else: No annular plate was measured.}
    interpretations: 653-annular-stress
    cases:
      - {when: given(t_n), formula: t_n}
      - {formula: t_m}
    where: {t_n: "shell.courses.1.thickness [in]", t_m: "first of api653.thickness [in]"}
    examples:
      - {tank: *hundred, expect: 0.34}
      - {tank: {shell: {courses: [{measured_thickness: 0.4 in}]}, api653: {floor: {annular_thickness: 0.3 in}}}, expect: 0.4}

  api653.floor.first_course_stress:
    title: Stress in the first course
    clause: Table 4.5
    basis: secondary
    symbol: sigma
    unit: psi
    empirical: true
    cases:
      - {when: G < 1, formula: "2.34 * D * max(H - 1, 0) / t_1"}
      - {when: G >= 1, formula: "2.6 * D * max(H - 1, 0) * G / t_1", clause: "API 650, Table 5.1a"}
    jumps: {why: A liquid as heavy as water takes API 650's table.}
    examples:
      - {tank: *hundred, expect: 25465}
      - {G: 1.2, D: 100, H: 41, t_1: 0.5, expect: 24960}

  api653.floor.annular_minimum:
    title: Least acceptable thickness of the annular plate
    clause: Table 4.5
    basis: secondary
    symbol: t_a_min
    unit: in
    applies: {when: applies(t_a), else: No annular plate was measured.}
    valid: {when: G < 1 or H * G <= H_most, else: API 650's table reaches only to a head of 75 ft of water.}
    cases:
      - {when: G < 1, formula: "t_light(t_1, sigma)"}
      - {when: G >= 1, formula: "t_heavy(t_1, sigma)", clause: "API 650, Table 5.1a"}
    jumps: {why: A liquid as heavy as water takes API 650's table.}
    where: {t_light: api653.annular_plates.t, t_heavy: tank.annular_plate.t, H_most: 75 ft}
    examples:
      - {tank: *hundred, expect: 0.20}
      - {t_a: 0.3, G: 0.9, t_1: 1.1, sigma: 27000, expect: 0.38}
      - {t_a: 0.3, G: 0.9, t_1: 0.5, sigma: 32400, expect: out-of-range}
      - {t_a: 0.3, G: 1, H: 40, t_1: 0.9, sigma: 200 MPa, expect: 7 mm}

  api653.floor.annular_rate:
    title: Corrosion rate of the annular plate
    clause: Table 4.5
    basis: derived
    symbol: N_a
    unit: in/year
    applies: {when: applies(t_a), else: No annular plate was measured.}
    cases:
      - {when: applies(N_read), formula: "max(N_plate, N_read)"}
      - {formula: N_plate}
    where: {N_read: "largest of api653.annular_read.rate [in/year]", N_plate: "api653.floor.annular_plate_rate [in/year]"}
    examples:
      - {t_a: 0.3, N_plate: 0.002, N_read: 0.003, expect: 0.003}
      - tank:
          <<: *hundred
          api653: {years_in_service: 20, floor: {soil_side_thickness: 0.24 in, product_side_thickness: 0.24 in, annular_thickness: 0.21 in}}
        expect: 0.002

  api653.floor.annular_plate_rate:
    like: api653.floor.critical_zone_rate
    title: Corrosion rate of the annular plate from new
    clause: Table 4.5
    symbol: N_new
    where: {t: "api653.floor.annular_measured [in]", t_min: "api653.floor.annular_minimum [in]"}

  api653.floor.annular:
    like: api653.floor.thickness
    title: Thickness of the annular plate
    clause: Table 4.5
    applies: {when: applies(t_min), else: No annular plate was measured.}
    where: &annular
      t: api653.floor.annular_measured [in]
      t_min: api653.floor.annular_minimum [in]
      N: api653.floor.annular_rate [in/year]
    advice: Replace the annular plate, or have an engineer assess it.

  api653.floor.annular_interval:
    like: api653.floor.plates_interval
    title: Greatest interval to the next internal inspection, for the annular plate
    clause: Table 4.5
    symbol: i_annular
    applies: {when: applies(t_min), else: No annular plate was measured.}
    where: *annular
