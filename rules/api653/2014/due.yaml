title: Remaining life and due dates

# A part is whatever has a thickness, a minimum and perhaps a corrosion rate. The least life among them sets the dates.
where:
  d_i: api653.inspection_date
  measured: api653.floor.measured
  never_inspected: api653.floor.never_inspected
  a_floor: api653.floor.elapsed [year]
  a_0: api653.floor.age [year]
  i_floor: api653.floor.internal_interval [year]
  kind: api653.part.kind
  t: api653.part.thickness [in]
  t_min: api653.part.minimum [in]
  N: api653.part.rate [in/year]
  a: api653.part.unread [year]

warnings:
  - when: not applies(I_i)
    text: >-
      No internal inspection is on record, so none is counted in the next due date. Give the floor's measurements, or
      state that it has never been inspected (api653.floor.never_inspected: true).
  - {when: I_u < 0, text: The ultrasonic inspection is overdue.}
  - {when: I_i < 0, text: The internal inspection is overdue.}
  - for_each: api653.part
    when: kind == "other" and not applies(N)
    text: No corrosion rate is known, so it has no part in the least remaining life. Give its nominal thickness, or an earlier reading.

summaries:
  api653.parts:
    title: Remaining life of each part
    subject: shell
    for_each: api653.part
    columns:
      Thickness: api653.part.thickness
      Minimum: api653.part.minimum
      Corrosion rate: api653.part.rate
      Remaining life: api653.part.life
    note: Each thickness is as at the latest inspection. An older reading has lost what its corrosion rate gives since then.

sets:
  api653.part:
    title: Parts that corrode
    fields:
      kind: {description: Kind of part, choices: [shell, floor, other]}
      thickness: {description: Thickness by the latest inspection, unit: in}
      minimum: {description: Least acceptable thickness, unit: in}
      rate: {description: Corrosion rate, unit: in/year}
      unread: {description: Time since it was last read, unit: year}
    where:
      t_roof: api653.roof.measured_thickness [in]
      t_floor: api653.floor.present_thickness [in]
      t_zone: api653.floor.critical_zone_present [in]
      t_annular: api653.floor.annular_present [in]
    members:
      - from: shell.courses
        take: {kind: shell, thickness: api653.present_thickness, minimum: api653.minimum_thickness, rate: api653.corrosion_rate,
               unread: api653.unread_time}
      - from: api653.thin_areas
        name: "thin area {}, mean"
        take: {kind: shell, thickness: api653.thin_area.mean_thickness, minimum: api653.thin_area.minimum_thickness,
               rate: api653.thin_area.mean_rate, unread: 0 year}
      - from: api653.thin_areas
        name: "thin area {}, least"
        take: {kind: shell, thickness: api653.thin_area.least_thickness, minimum: api653.thin_area.least_allowed,
               rate: api653.thin_area.least_rate, unread: 0 year}
      - from: api653.pits
        name: "pit {}"
        take: {kind: shell, thickness: api653.pits.remaining_thickness, minimum: api653.pit.least_allowed, rate: api653.pit.rate,
               unread: 0 year}
      - name: roof
        when: applies(t_roof)
        take: {kind: other, thickness: api653.roof.present_thickness, minimum: api653.roof.required_thickness, rate: api653.roof.rate}
      - from: api653.nozzle
        take: {kind: other, thickness: api653.location.present_thickness, minimum: api653.nozzle.minimum_thickness,
               rate: api653.location.rate}
      - from: api653.limited_shell
        name: &owners "{}, to its own limit"
        take: {kind: shell, thickness: api653.location.present_thickness, minimum: api653.location.owner_minimum,
               rate: api653.location.rate, unread: api653.location.age}
      - from: api653.limited_roof
        name: *owners
        take: {kind: other, thickness: api653.location.present_thickness, minimum: api653.location.owner_minimum, rate: api653.location.rate}
      - from: api653.limited_floor
        name: *owners
        take: {kind: floor, thickness: api653.location.present_thickness, minimum: api653.location.owner_minimum, rate: api653.location.rate}
      - name: floor
        when: applies(t_floor)
        take: {kind: floor, thickness: api653.floor.present_thickness, minimum: api653.floor.minimum_thickness, rate: api653.floor.rate}
      - name: critical zone
        when: applies(t_zone)
        take: {kind: floor, thickness: api653.floor.critical_zone_present, minimum: api653.floor.critical_zone_minimum,
               rate: api653.floor.critical_zone_rate}
      - name: annular plate
        when: applies(t_annular)
        take: {kind: floor, thickness: api653.floor.annular_present, minimum: api653.floor.annular_minimum,
               rate: api653.floor.annular_rate}

rules:
  api653.unread_time:
    title: Time since the course was last read
    clause: 6.3.3.2
    basis: derived
    for_each: shell.courses
    unit: year
    cases:
      - {when: applies(a_read) and not given(t_typed), formula: a_read}
      - {formula: 0}
    where:
      a_read: smallest of api653.component.last_read matching api653.readings.course [year]
      t_typed: shell.courses.measured_thickness [in]
    examples:
      # The minimum is 0.1 in. The course loses 0.005 in a year, and was last read 2 years ago.
      - tank: &tank
          diameter: 20 ft
          contents: {specific_gravity: 0.9, level: 8 ft}
          shell: {material: A36, courses: [{height: 8 ft, thickness: 0.25 in}]}
          bottom: {thickness: 0.25 in}
          api653: &inspection
            joint_efficiency: 1
            built: 2000-06-01
            inspected: 2018-06-01
            readings: [{course: 1, date: 2016-06-01, thickness: 0.17 in}]
        at: course 1
        expect: 2
      - {tank: {shell: {courses: [{measured_thickness: 0.2 in}]}}, at: course 1, expect: 0}

  api653.floor.present_thickness:
    title: Thickness of the floor by the latest inspection
    clause: 4.4.5.1
    basis: derived
    unit: in
    applies: {when: applies(t_least), else: It was not measured.}
    cases:
      - {when: a_floor > 0, formula: t_then - a_floor * N_then}
      - {formula: t_then}
    where:
      t_then: api653.floor.remaining_thickness [in]
      t_least: api653.floor.minimum_thickness [in]
      N_then: api653.floor.rate [in/year]
    examples:
      - {t_least: 0.1, a_floor: 5, t_then: 0.2, N_then: 0.004, expect: 0.18}
      - {t_least: 0.1, a_floor: 0, t_then: 0.2, expect: 0.2}

  api653.floor.critical_zone_present:
    like: api653.floor.present_thickness
    title: Thickness of the critical zone by the latest inspection
    where:
      t_then: api653.floor.critical_zone_counted [in]
      t_least: api653.floor.critical_zone_minimum [in]
      N_then: api653.floor.critical_zone_rate [in/year]

  api653.floor.annular_present:
    like: api653.floor.present_thickness
    title: Thickness of the annular plate by the latest inspection
    where:
      t_then: api653.floor.annular_measured [in]
      t_least: api653.floor.annular_minimum [in]
      N_then: api653.floor.annular_rate [in/year]

  api653.part.life:
    title: Remaining life from the latest inspection
    clause: "6.3"
    basis: secondary
    for_each: api653.part
    symbol: L
    unit: year
    applies: {when: t < t_min or (applies(N) and N > 0), else: "There is no measurable loss, or no corrosion rate is known."}
    cases:
      - {when: t < t_min, formula: 0, note: It is already below its minimum.}
      - {formula: (t - t_min) / N}
    examples:
      - {tank: *tank, at: course 1, expect: 12}
      - {t: 0.09, t_min: 0.1, N: 0.002, expect: 0}

  api653.part.external_interval:
    title: Time that the part allows to the next external inspection
    clause: 6.3.2.1
    basis: secondary
    for_each: api653.part
    unit: year
    applies: {when: kind != "floor" and applies(L), else: It sets no limit of its own.}
    cases:
      - {when: kind == "shell", formula: L / 4}
      - {formula: L, basis: derived, note: A roof or a nozzle is seen again before it reaches its minimum.}
    examples:
      - {kind: shell, L: 12, expect: 3}
      - {kind: other, L: 2, expect: 2}

  api653.part.ultrasonic_interval:
    title: Time that the part allows to the next ultrasonic inspection
    clause: 6.3.3.2
    basis: secondary
    for_each: api653.part
    unit: year
    applies: {when: kind == "shell" or (kind == "other" and applies(L)), else: It sets no limit of its own.}
    ordered: true
    cases:
      - {when: kind == "other", formula: L, basis: derived, note: A roof or a nozzle is read again before it reaches its minimum.}
      - {when: applies(L), formula: "min(cap, (L + a) / 2) - a", note: The interval runs from the last reading.}
      - {when: applies(N), formula: cap - a}
      - {formula: unknown_rate - a}
    where: {cap: 15 year, unknown_rate: 5 year}
    examples:
      - {kind: other, L: 2, expect: 2}
      - {tank: *tank, at: course 1, expect: 5}
      - {tank: {<<: *tank, api653: {<<: *inspection, readings: [{course: 1, thickness: 0.25 in}]}}, at: course 1, expect: 15}
      - {tank: {<<: *tank, api653: {joint_efficiency: 1, readings: [{course: 1, thickness: 0.25 in}]}}, at: course 1, expect: 5}

  api653.due.external_interval:
    title: Time to the next external inspection
    clause: 6.3.2.1
    basis: secondary
    symbol: I_e
    unit: year
    cases:
      - {when: applies(i_parts), formula: "min(i_courses, i_parts)"}
      - {formula: i_courses}
    where: {i_courses: "api653.next_external_inspection [year]", i_parts: "smallest of api653.part.external_interval [year]"}
    examples:
      - {tank: *tank, expect: 3}
      - {tank: {<<: *tank, api653: {<<: *inspection, readings: [{course: 1, thickness: 0.25 in}]}}, expect: 5}

  api653.due.ultrasonic_interval:
    like: api653.due.external_interval
    title: Time to the next ultrasonic inspection
    clause: 6.3.3.2
    symbol: I_u
    where: {i_courses: "api653.next_ultrasonic_inspection [year]", i_parts: "smallest of api653.part.ultrasonic_interval [year]"}
    examples:
      - {tank: *tank, expect: 5}
      - {i_courses: 15, expect: 15}

  api653.due.edge_interval:
    title: Lesser of the critical zone's and the annular plate's intervals
    clause: 6.4.2.2
    basis: secondary
    symbol: i_edge
    unit: year
    applies: {when: applies(i_zone) or applies(i_annular), else: The floor's edge was not measured.}
    ordered: true
    cases:
      - {when: not applies(i_annular), formula: i_zone}
      - {when: not applies(i_zone), formula: i_annular}
      - {formula: "min(i_zone, i_annular)"}
    where: {i_zone: "api653.floor.critical_zone_interval [year]", i_annular: "api653.floor.annular_interval [year]"}
    examples:
      # The floor loses 0.005 in a year.
      - tank: &zone
          <<: *tank
          api653: {<<: *inspection, floor: {soil_side_thickness: 0.19 in, product_side_thickness: 0.22 in, critical_zone_thickness: 0.17 in}}
        expect: 14
      - tank: {<<: *tank, api653: {<<: *inspection, floor: {soil_side_thickness: 0.19 in, product_side_thickness: 0.22 in, annular_thickness: 0.2 in}}}
        expect: 6
      - {i_zone: 14, i_annular: 6, expect: 6}

  api653.due.internal_interval:
    title: Time to the next internal inspection
    clause: 6.4.2
    basis: secondary
    symbol: I_i
    unit: year
    applies:
      when: measured or (given(never_inspected) and never_inspected) or (applies(a_0) and applies(i_floor) and a_0 <= i_floor)
      else: No internal inspection is on record.
    ordered: true
    cases:
      - {when: measured and applies(i_edge) and applies(i_owner), formula: "min(i_floor, i_edge, i_owner) - a_floor"}
      - {when: measured and applies(i_owner), formula: "min(i_floor, i_owner) - a_floor"}
      - {when: measured and applies(i_edge), formula: "min(i_floor, i_edge) - a_floor"}
      - {when: measured, formula: i_floor - a_floor}
      - {formula: i_floor - a_needed, clause: 6.4.2.1}
    where: {a_needed: "api653.floor.needed_age [year]", i_owner: "smallest of api653.owner_limit.floor_interval [year]"}
    examples:
      - {measured: true, i_floor: 20, i_edge: 12, i_owner: 5, a_floor: 1, expect: 4}
      - {measured: true, i_floor: 20, i_owner: 5, a_floor: 0, expect: 5}
      - {tank: *zone, expect: 14}
      - {tank: {<<: *tank, api653: {<<: *inspection, floor: {soil_side_thickness: 0.19 in, product_side_thickness: 0.22 in}}}, expect: 18}
      - {tank: {<<: *tank, api653: {<<: *inspection, floor: {never_inspected: true}}}, expect: -8}
      - {tank: {api653: {floor: {never_inspected: true}}}, expect: missing-input}
      - {tank: *tank, expect: not-applicable}

  api653.due.first_inspection_missed:
    title: The floor's first inspection is overdue
    clause: 6.4.2.1
    basis: derived
    subject: bottom
    applies:
      when: given(never_inspected) and never_inspected and applies(a_0) and I_i < 0
      else: The floor is not known to be past its first inspection.
    out_of_range: The floor has never been inspected and is past its first interval, so nothing shows that it is fit. Inspect it.
    examples:
      - {tank: {<<: *tank, api653: {<<: *inspection, floor: {never_inspected: true}}}, expect: out-of-range}
      - {never_inspected: true, a_0: 8, I_i: 2, expect: not-applicable}

  api653.due.next_interval:
    title: Time to the earliest inspection
    clause: "6"
    basis: derived
    symbol: I_next
    unit: year
    cases:
      - {when: applies(I_i) and I_e > 0, formula: "min(I_e, I_u, I_i)"}
      - {formula: "min(I_e, I_u)"}
    jumps: {why: "An inspection that is due at once is the next, whatever is known of the floor."}
    examples:
      - {I_e: 5, I_u: 15, I_i: 4, expect: 4}
      - {tank: *tank, expect: 3}

  api653.due.external:
    title: Date by which the external inspection is due
    clause: 6.3.2.1
    basis: secondary
    formula: later(d_i, I)
    where: {I: "api653.due.external_interval [year]"}
    examples:
      - {d_i: 2020-01-01, I: 5, expect: 2025-01-01}

  api653.due.ultrasonic:
    like: api653.due.external
    title: Date by which the ultrasonic inspection is due
    clause: 6.3.3.2
    where: {I: "api653.due.ultrasonic_interval [year]"}

  api653.due.internal:
    like: api653.due.external
    title: Date by which the internal inspection is due
    clause: 6.4.2
    where: {I: "api653.due.internal_interval [year]"}

  api653.due.next:
    like: api653.due.external
    title: Date by which the earliest inspection is due
    clause: "6"
    where: {I: "api653.due.next_interval [year]"}
