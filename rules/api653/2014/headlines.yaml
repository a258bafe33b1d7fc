title: The results that are shown first

# Each inspection is a deadline of its own, so that one which has passed is seen even where the earliest is not known.
headlines:
  fill_height: {title: Safe fill height for the shell, rule: api653.safe_fill_height}
  remaining_life: {title: Least remaining life at the level given, rule: api653.part.life, pick: smallest}
  next_due: {title: Next inspection due, rule: api653.due.next, role: due}
  next_interval: {title: Time to it from this inspection, rule: api653.due.next_interval, role: time-to-due}
  external_due: {title: External inspection due, rule: api653.due.external, role: due}
  ultrasonic_due: {title: Ultrasonic inspection due, rule: api653.due.ultrasonic, role: due}
  internal_due: {title: Internal inspection due, rule: api653.due.internal, role: due, otherwise: None on record}
  life_end: {title: Remaining life ends, rule: api653.life_end, role: life-end}
  inspected: {title: Date of this inspection, rule: api653.inspection_date, role: inspected}

rules:
  api653.life_end:
    title: Date on which the minimum remaining life ends
    clause: "6.3"
    basis: derived
    applies: {when: L <= longest, else: The life is too long for its end to be written as a date.}
    formula: later(d_i, L)
    where:
      d_i: api653.inspection_date
      L: smallest of api653.part.life [year]
      longest: 7000 year  # from any date that can be typed, this ends in a year of four figures
    examples:
      # The course has lost 0.1 in over 20 years, and has 0.05 in left above its minimum.
      - tank:
          diameter: 20 ft
          contents: {specific_gravity: 0.9, level: 8 ft}
          shell: {material: A36, courses: [{height: 8 ft, thickness: 0.25 in, measured_thickness: 0.15 in}]}
          api653: {joint_efficiency: 1, years_in_service: 20, inspected: 2013-06-01}
        expect: 2023-06-01
      - {d_i: 2020-01-01, L: 0, expect: 2020-01-01}
      - {d_i: 2020-01-01, L: 5000, expect: 7020-01-01}
      - {d_i: 2020-01-01, L: 50000, expect: not-applicable}
