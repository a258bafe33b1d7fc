title: Floor
subject: bottom

where:
  floor: api653.floor
  measured: api653.floor.measured
  N: api653.floor.rate [in/year]
  a: api653.floor.elapsed [year]
  a_0: api653.floor.age [year]
  d_i: api653.inspection_date
  d_next: api653.floor.next_inspection
  coated: api653.floor.coated
  reinforced: api653.floor.reinforced_lining
  cathodic: api653.floor.cathodic_protection
  barrier: api653.floor.release_barrier
  detected: api653.floor.leak_detection

refuse:
  - {input: api653.floor.next_inspection, when: d_next < d_i, says: "is before the latest inspection, on {d_i}."}

rules:
  api653.floor.minimum_thickness:
    title: Least thickness of the floor at the next inspection, MRT
    clause: Table 4.4
    basis: secondary
    symbol: MRT
    unit: in
    applies: &measured {when: measured, else: The floor was not measured.}
    valid: {when: bottom == "flat", else: "The table is for a floor that rests on the ground. A cone or dish carries the liquid, and needs a design check."}
    where: {bottom: tank.bottom_shape}
    cases:
      - {when: detected or reinforced, formula: 0.05}
      - {formula: 0.10}
    examples:
      - {measured: true, bottom: flat, detected: false, reinforced: false, expect: 0.10}
      - {measured: true, bottom: flat, detected: true, expect: 0.05}

  api653.floor.period:
    title: Time for which the measurement must serve, Or
    clause: 4.4.5.1
    basis: secondary
    symbol: O_r
    unit: year
    ordered: true
    cases:
      - {when: given(d_next), formula: a + (d_next - d_i)}
      - {when: a > same_visit, formula: a, note: The floor's loss since it was measured is counted.}
      - {formula: 0, note: "No date is planned for the next internal inspection, so the floor is judged as found, and sets that date."}
    jumps: {why: A measurement within 90 days belongs to the latest inspection.}
    where: {same_visit: 90 day}
    examples:
      - {a: 2, d_i: 2020-06-01, d_next: 2030-06-01, expect: 12}
      - {a: 2, expect: 2}
      - {a: 0, expect: 0}

  api653.floor.thickness:
    title: Thickness of the floor
    clause: 4.4.5.1
    basis: secondary
    unit: in
    cases:
      - {when: O_r > 0 and t >= t_min, require: t_min <= t - O_r * N}
      - {require: t_min <= t}
    where: {t: "api653.floor.remaining_thickness [in]", t_min: "api653.floor.minimum_thickness [in]"}
    advice: Repair, line or replace the floor, or inspect it again sooner.
    examples:
      - {t_min: 0.1, t: 0.18, O_r: 0, expect: pass}
      - {t_min: 0.1, t: 0.09, O_r: 0, expect: fail}
      - {t_min: 0.1, t: 0.18, O_r: 15, N: 0.0055, expect: fail}

  api653.floor.greatest_interval:
    title: Cap on the interval between internal inspections
    clause: 6.4.2.2
    basis: secondary
    symbol: cap
    unit: year
    cases:
      - {when: barrier, formula: 30}
      - {formula: 20}
    examples:
      - {barrier: true, expect: 30}
      - {barrier: false, expect: 20}

  api653.floor.interval:
    title: Time between internal inspections
    clause: 6.4.2.2
    basis: secondary
    applies: {when: O_r > 0, else: "The floor was measured at this inspection, and no date is planned for the next."}
    require: O_r <= cap
    unit: year
    ranked: false
    advice: Inspect the floor sooner.
    examples:
      - {O_r: 20, cap: 20, expect: pass}
      - {O_r: 21, cap: 20, expect: fail}

  api653.floor.lining_credit:
    title: Years that a lining adds to the first interval
    clause: 6.4.2.1
    basis: secondary
    symbol: i_lining
    unit: year
    applies: &unmeasured {when: not measured, else: The floor has had its first inspection.}
    ordered: true
    cases:
      - {when: reinforced, formula: 5}
      - {when: coated, formula: 2}
      - {formula: 0}
    examples:
      - {measured: false, reinforced: true, expect: 5}
      - {measured: false, reinforced: false, coated: true, expect: 2}
      - {measured: false, reinforced: false, coated: false, expect: 0}

  api653.floor.cathodic_credit:
    title: Years that cathodic protection adds
    clause: 6.4.2.1
    basis: secondary
    symbol: i_cathodic
    unit: year
    applies: *unmeasured
    cases:
      - {when: cathodic, formula: 5}
      - {formula: 0}
    examples:
      - {measured: false, cathodic: true, expect: 5}
      - {measured: false, cathodic: false, expect: 0}

  api653.floor.barrier_credit:
    title: Years that a release prevention barrier adds
    clause: 6.4.2.1
    basis: secondary
    symbol: i_barrier
    unit: year
    applies: *unmeasured
    cases:
      - {when: barrier, formula: 10}
      - {formula: 0}
    examples:
      - {measured: false, barrier: true, expect: 10}
      - {measured: false, barrier: false, expect: 0}

  api653.floor.first_interval:
    title: Greatest interval from a new floor to its first inspection
    clause: 6.4.2.1
    basis: secondary
    symbol: i_first
    formula: min(i_plain + i_lining + i_cathodic + i_barrier, cap)
    unit: year
    where: {i_plain: 10 year}
    examples:
      - {i_lining: 2, i_cathodic: 5, i_barrier: 0, cap: 20, expect: 17}
      - {i_lining: 5, i_cathodic: 5, i_barrier: 10, cap: 30, expect: 30}

  api653.floor.awaits_first:
    title: The floor may be waiting for its first inspection
    clause: 6.4.2.1
    basis: derived
    symbol: awaited
    applies: *unmeasured
    formula: given(floor) or (applies(a_0) and a_0 <= i_first)
    examples:
      - {measured: false, a_0: 8, i_first: 10, expect: true}
      - {measured: false, a_0: 12, i_first: 10, expect: false}

  api653.floor.plates_interval:
    title: Time in which the floor's plates reach their minimum, within the cap
    clause: 4.4.5.1
    basis: secondary
    symbol: i_plates
    unit: year
    applies: {when: applies(t_min), else: It was not measured.}
    ordered: true
    cases:
      - {when: t < t_min, formula: 0, note: The plate is already below its minimum.}
      - {when: N > 0, formula: "min(cap, (t - t_min) / N)"}
      - {formula: cap}
    jumps: {why: "With no measurable loss the interval takes its cap, unless the plate is below its minimum."}
    where: {t: "api653.floor.remaining_thickness [in]", t_min: "api653.floor.minimum_thickness [in]"}
    examples:
      # An inspection firm's worksheet prints 16.41 years for a coated floor of 93.
      - {t: 0.1225, t_min: 0.1, N: 0.00137097, cap: 20, expect: 16.41}
      - {t: 0.09, t_min: 0.1, expect: 0}
      - {t: 0.25, t_min: 0.1, N: 0, cap: 20, expect: 20}

  api653.floor.internal_interval:
    title: Greatest interval to the next internal inspection, for the floor's plates
    clause: 6.4.2
    basis: secondary
    symbol: i_floor
    unit: year
    applies: {when: measured or awaited, else: The floor was not measured.}
    cases:
      - {when: measured, formula: i_plates, clause: 6.4.2.2}
      - {formula: i_first, clause: 6.4.2.1, note: It runs from when the floor was new.}
    examples:
      - {measured: true, i_plates: 16.41, expect: 16.41}
      - {measured: false, awaited: true, i_first: 15, expect: 15}
