title: Shape of the shell

# These limits bind a reconstructed tank. For one in service they are borrowed: beyond them it needs an assessment.
where:
  reconstructed: api653.reconstructed
  D: diameter [ft]
  kind: welds.kind
  assessed: tank.weld.assessed
  y: tank.weld.peak [in]
  span: welds.span [in]

rules:
  api653.shape.plumb_limit:
    title: Greatest lean of the shell
    clause: "10.5"
    basis: text
    symbol: lean_most
    formula: min(H / 100, cap)
    unit: in
    where: {H: "tank.shell_height [ft]", cap: 5 in}
    examples:
      - {H: 40, expect: 4.8}
      - {H: 48, expect: 5}

  api653.shape.plumbness:
    title: Plumbness
    clause: "10.5"
    basis: text
    subject: shape
    applies: {when: given(lean), else: No measurement of plumbness is given.}
    unit: in
    cases:
      - {when: reconstructed, require: lean <= lean_most}
      - {require: lean <= lean_most, borrowed: &new API 653 section 10}
    where: {lean: "api653.out_of_plumb [in]"}
    advice: Have an engineer assess the lean, or level the tank.
    examples:
      - {reconstructed: true, lean: 4.9, lean_most: 4.8, expect: fail}
      - {reconstructed: false, lean: 4.9, lean_most: 4.8, expect: out-of-range}
      - {reconstructed: false, lean: 2.75, lean_most: 4.8, expect: pass}

  api653.shape.peaking:
    title: Peaking at a vertical seam
    clause: "10.5"
    basis: text
    for_each: welds
    subject: welds
    applies:
      - {when: applies(y) and kind == "longitudinal", else: It is not a vertical seam with a peak.}
      - &not-assessed {when: reconstructed or not assessed, else: The weld's stress or fatigue life is assessed instead.}
    valid:
      when: span >= board or y > y_most
      else: >-
        The limit is for a 36 in board, and the span is under 30 in. Measure again, or give a limit on the stress
        magnification (km_limit) under fitnet:2006.
    unit: in
    cases:
      - {when: reconstructed, require: y <= y_most}
      - {require: y <= y_most, borrowed: *new}
    where: {y_most: 0.5 in, board: 30 in}
    advice: &assess >-
      Repair the seam, or assess it under fitnet:2006 with a limit on the stress magnification (km_limit) or a fatigue
      load.
    examples:
      - {kind: longitudinal, reconstructed: false, assessed: false, y: 0.5, span: 36, expect: pass}
      - {kind: longitudinal, reconstructed: false, assessed: false, y: 0.6, span: 36, expect: out-of-range}
      - {kind: longitudinal, reconstructed: false, assessed: true, y: 0.6, span: 36, expect: not-applicable}
      - {kind: longitudinal, reconstructed: true, assessed: true, y: 0.6, span: 12, expect: fail}
      - {kind: longitudinal, reconstructed: true, y: 0.4, span: 12, expect: out-of-range}

  api653.shape.banding:
    like: api653.shape.peaking
    title: Banding at a girth seam
    applies:
      - {when: applies(y) and kind == "girth", else: It is not a girth seam with a peak.}
      - *not-assessed
    where: {y_most: 1 in}
    examples:
      - {kind: girth, reconstructed: false, assessed: false, y: 1, span: 36, expect: pass}
      - {kind: girth, reconstructed: true, y: 1.1, span: 36, expect: fail}

  api653.shape.ovality:
    title: Roundness at a weld
    clause: "10.5"
    basis: secondary
    for_each: welds
    subject: welds
    applies:
      - {when: applies(d_r), else: No ovality is given for this weld.}
      - *not-assessed
    unit: in
    ordered: true
    cases:
      - {when: reconstructed and given(course) and course > 1, require: d_r <= 3 * d_oval}
      - {when: reconstructed, require: d_r <= d_oval}
      - {when: given(course) and course > 1, require: d_r <= 3 * d_oval, borrowed: *new}
      - {require: d_r <= d_oval, borrowed: *new}
    where: {course: welds.course, d_r: "tank.weld.radius_deviation [in]", d_oval: "tank.weld.radius_tolerance [in]"}
    advice: *assess
    examples:
      - {reconstructed: true, course: 2, d_r: 2.3, d_oval: 0.75, expect: fail}
      - {reconstructed: true, course: 1, d_r: 0.75, d_oval: 0.75, expect: pass}
      - {reconstructed: false, assessed: false, course: 2, d_r: 2.25, d_oval: 0.75, expect: pass}
      - {reconstructed: false, assessed: false, d_r: 0.8, d_oval: 0.75, expect: out-of-range}

  api653.shape.foot_tolerance:
    like: tank.weld.radius_tolerance
    clause: "10.5"
    for_each: tank
    symbol: d_foot
    applies: {when: given(radii), else: No radius is given.}
    where: {D: "diameter [ft]", radii: api653.radii}
    examples:
      - {radii: true, D: 39, expect: 0.5}
      - {radii: true, D: 100, expect: 0.75}
      - {radii: true, D: 150, expect: 1}
      - {radii: true, D: 250, expect: 1.25}

  api653.shape.radius_tolerance:
    title: Tolerance on the radius at that height
    clause: "10.5"
    basis: secondary
    for_each: api653.radii
    symbol: d_most
    unit: in
    cases:
      - {when: given(z) and z > z_foot, formula: 3 * d_foot}
      - {formula: d_foot}
    jumps: {why: The tolerance is three times as much higher up the shell.}
    note: The height of 1 ft is taken to reach to 1.5 ft, so that a reading at 0.4 m counts as one there.
    where: {z: "api653.radii.elevation [ft]", z_foot: 1.5 ft}
    examples:
      - {z: 1, d_foot: 0.75, expect: 0.75}
      - {z: 20, d_foot: 0.75, expect: 2.25}

  api653.shape.roundness:
    title: Roundness
    clause: "10.5"
    basis: secondary
    for_each: api653.radii
    subject: shape
    unit: in
    cases:
      - {when: reconstructed, require: abs(d) <= d_most}
      - {require: abs(d) <= d_most, borrowed: *new}
    where: {d: "api653.radii.deviation [in]"}
    advice: Have an engineer assess the distortion. The ovality at a seam can be assessed under fitnet:2006.
    examples:
      - {reconstructed: true, d: -0.8, d_most: 0.75, expect: fail}
      - {reconstructed: false, d: 0.75, d_most: 0.75, expect: pass}
