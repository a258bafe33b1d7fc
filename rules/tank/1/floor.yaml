title: Type and slope of the bottom

tank_inputs:
  bottom.slope:
    {description: "Slope of a bottom on grade, rise over run", type: slope, least: 0, most: 3, headings: [bottom slope]}

where:
  kind: bottom.type
  s: bottom.slope

refuse:
  - input: bottom.slope
    when: given(s) and kind in ["cone", "dome", "ellipsoidal"]
    says: >-
      belongs to a bottom that rests on grade, whose type is cone-up, cone-down or flat. The types cone, dome and
      ellipsoidal hang from the shell, and a suspended cone takes an angle.

rules:
  tank.bottom_shape:
    title: Shape that the bottom is audited as
    clause: geometry
    basis: derived
    cases:
      - when: kind in ["cone-up", "cone-down"]
        formula: '"flat"'
        note: A bottom that slopes on grade is audited as a flat bottom. The liquid level is measured at the shell.
      - {when: kind == "flat", formula: '"flat"'}
      - {when: kind == "cone", formula: '"cone"'}
      - {when: kind == "dome", formula: '"dome"'}
      - {when: kind == "ellipsoidal", formula: '"ellipsoidal"'}
    examples:
      - {kind: cone-up, expect: flat}
      - {kind: cone-down, expect: flat}
      - {kind: flat, expect: flat}
      - {kind: cone, expect: cone}
      - {kind: dome, expect: dome}
      - {kind: ellipsoidal, expect: ellipsoidal}

  tank.bottom_slope:
    title: A bottom on grade that is too steep to count as flat
    clause: geometry
    basis: derived
    subject: bottom
    applies:
      - {when: 'given(s) or kind in ["cone-up", "cone-down"]', else: The bottom does not slope on grade.}
      - {when: s > 0.1, else: "The bottom slopes by at most 1:10, so it counts as flat."}
    out_of_range: >-
      The bottom slopes by more than 1:10 (bottom.slope), so the rules for a flat bottom do not cover it. If it hangs
      from the shell, give its type as cone, with its angle from the vertical (bottom.angle).
    examples:
      - {kind: cone-down, s: 0.1, expect: not-applicable}
      - {kind: cone-up, s: 0.101, expect: out-of-range}
      - {kind: flat, s: 0.2, expect: out-of-range}
      - {kind: cone-down, expect: missing-input}
      - {kind: flat, expect: not-applicable}
