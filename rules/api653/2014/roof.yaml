title: Roof
subject: roof

where:
  t_mean: api653.roof_thickness [in]
  t_counted: api653.roof.counted [in]
  t_n: roof.thickness [in]
  t_read: smallest of api653.roof_read.thickness [in]

refuse:
  - {input: api653.roof_thickness, when: t_mean > 2 * t_n, says: "is over twice the nominal {t_n}. Check its unit."}

sets:
  api653.roof_read:
    title: The roof's readings
    empty: The roof has no readings.
    where: {component: api653.readings.component}
    fields:
      thickness: {description: Least latest reading, unit: in}
      present_thickness: {description: Least thickness by the latest inspection, unit: in}
      rate: {description: Greatest corrosion rate, unit: in/year}
    members:
      - from: api653.component
        when: component == "roof"
        take: {thickness: api653.component.thickness, present_thickness: api653.component.present_thickness, rate: api653.component.rate}

rules:
  api653.roof.measured_thickness:
    title: Least measured thickness of the roof
    clause: 4.2.1.2
    basis: derived
    symbol: t_r
    unit: in
    applies: {when: given(t_mean) or applies(t_read), else: The roof was not measured.}
    ordered: true
    cases:
      - {when: not applies(t_read), formula: t_counted}
      - {when: given(t_mean), formula: "min(t_counted, t_read)"}
      - {formula: t_read, assumption: Each reading of the roof is taken to stand for 100 square inches of plate.}
    examples:
      - {tank: {api653: {roof_thickness: 0.15 in}}, expect: 0.15}
      - {tank: {api653: {roof_thickness: 0.15 in, readings: [{component: roof, thickness: 0.14 in}]}}, expect: 0.14}
      - tank: &history
          api653:
            inspected: 2025-06-01
            readings: [{component: roof, date: 2010-06-01, thickness: 0.18 in}, {component: roof, date: 2020-06-01, thickness: 0.16 in}]
        expect: 0.16

  api653.roof.minimum_thickness:
    title: Least acceptable thickness of the roof
    clause: 4.2.1.2
    basis: secondary
    symbol: t_min
    applies: {when: applies(t_r), else: The roof was not measured.}
    formula: 0.09
    unit: in
    examples:
      - {t_r: 0.15, expect: 0.09}

  api653.roof.thickness:
    title: Thickness of the roof plate
    clause: 4.2.1.2
    basis: secondary
    valid:
      when: t_now >= t_min or t_r < t_min
      else: A location on the roof was not read again, and at its corrosion rate it has since fallen below the minimum. Read it again.
    require: t_min <= t_r
    unit: in
    note: The limit is on the mean over any 100 square inches.
    advice: Patch or replace the plate.
    examples:
      - {t_min: 0.09, t_r: 0.09, t_now: 0.09, expect: pass}
      - {t_min: 0.09, t_r: 0.075, t_now: 0.075, expect: fail}
      - {t_min: 0.09, t_r: 0.1, t_now: 0.08, expect: out-of-range}

  api653.roof.present_thickness:
    title: Least thickness of the roof by the latest inspection
    clause: "6.3"
    basis: derived
    symbol: t_now
    unit: in
    cases:
      - {when: applies(t_carried), formula: "min(t_r, t_carried)"}
      - {formula: t_r}
    where: {t_carried: "smallest of api653.roof_read.present_thickness [in]"}
    examples:
      - {tank: *history, expect: 0.15}
      - {tank: {api653: {roof_thickness: 0.15 in}}, expect: 0.15}

  api653.roof.rate:
    like: api653.corrosion_rate
    title: Corrosion rate of the roof
    for_each: tank
    symbol: N
    where:
      t_n: roof.thickness [in]
      t_m: api653.roof.measured_thickness [in]
      t_typed: api653.roof_thickness [in]
      N_read: largest of api653.roof_read.rate [in/year]
    examples:
      - {tank: *history, expect: 0.002}
      - {t_n: 0.1875, t_typed: 0.15, years: 25, N_read: 0.001, expect: 0.0015}
      - {tank: {roof: {thickness: 0.1875 in}, api653: {years_in_service: 25, roof_thickness: 0.15 in}}, expect: 0.0015}
