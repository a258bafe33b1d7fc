title: Misalignment of welds
for_each: welds
subject: welds

# Each offset, peak and ovality is judged at its own weld: by a chosen code if one does so, else by a borrowed limit.
where:
  kind: welds.kind
  course: welds.course
  e: welds.offset [in]
  peak: welds.peak [in]
  alpha: welds.angle [rad]
  span: welds.span [in]
  ovality: welds.ovality
  D_max: welds.ovality.max_diameter [in]
  D_min: welds.ovality.min_diameter [in]
  under_api620: judged api620
  under_api653: judged api653
  under_fitnet: judged fitnet
  km_limit: welds.km_limit
  cycles: welds.cycles
  stress_range: welds.stress_range [MPa]

warnings:
  - for_each: welds
    when: not under_fitnet and (given(km_limit) or given(cycles) or given(stress_range))
    text: >-
      A weld's limit on stress magnification (km_limit) and its fatigue load are not judged, because fitnet:2006 is not
      among the codes.

rules:
  tank.weld.assessed:
    title: FITNET judges the weld's magnification or fatigue life
    clause: scope
    basis: derived
    symbol: assessed
    formula: under_fitnet and (given(km_limit) or (given(cycles) and cycles > 0))
    examples:
      - {under_fitnet: true, km_limit: 2, expect: true}
      - {under_fitnet: true, cycles: 0, expect: false}
      - {under_fitnet: false, km_limit: 2, expect: false}

  tank.weld.peak:
    title: Height of the distortion at the weld
    clause: geometry
    basis: derived
    symbol: y
    unit: in
    applies: {when: given(peak) or given(alpha), else: No peak or angle is given for this weld.}
    cases:
      - {when: given(peak), formula: peak}
      - {formula: alpha * span / 4}
    examples:
      - {peak: 0.25, expect: 0.25}
      - {alpha: 0.02, span: 36, expect: 0.18}

  tank.weld.peaking:
    title: Peaking at a vertical seam
    clause: API 653, 10.5
    basis: text
    borrowed: API 653
    applies:
      - {when: applies(y) and kind == "longitudinal", else: It is not a vertical seam with a peak.}
      - &not-assessed {when: not assessed, else: The weld's stress or fatigue life is assessed instead.}
      - &no-own-limit {when: not under_api653, else: API 653's own check serves.}
    valid:
      when: span >= board
      else: >-
        The limit is for a 36 in board, and the span is under 30 in. Measure again, or give a limit on the stress
        magnification (km_limit) under fitnet:2006.
    require: y <= y_most
    unit: in
    where: {y_most: 0.5 in, board: 30 in}
    advice: &assess >-
      Repair the seam, or assess it under fitnet:2006 with a limit on the stress magnification (km_limit) or a fatigue
      load.
    examples:
      - {kind: longitudinal, assessed: false, under_api653: false, y: 0.5, span: 36, expect: pass}
      - {kind: longitudinal, assessed: false, under_api653: false, y: 0.51, span: 36, expect: out-of-range}
      - {kind: longitudinal, assessed: false, under_api653: false, y: 0.1, span: 12, expect: out-of-range}
      - {kind: longitudinal, assessed: true, y: 2, expect: not-applicable}

  tank.weld.banding:
    like: tank.weld.peaking
    title: Banding at a girth seam
    applies:
      - {when: applies(y) and kind == "girth", else: It is not a girth seam with a peak.}
      - *not-assessed
      - *no-own-limit
    where: {y_most: 1 in}
    examples:
      - {kind: girth, assessed: false, under_api653: false, y: 1, span: 36, expect: pass}
      - {kind: girth, assessed: false, under_api653: false, y: 1.01, span: 36, expect: out-of-range}

  tank.weld.radius_deviation:
    title: Deviation of the oval's radius from its mean
    clause: geometry
    basis: derived
    symbol: d_r
    applies: {when: given(ovality), else: No ovality is given for this weld.}
    formula: (D_max - D_min) / 4
    unit: in
    examples:
      - {ovality: true, D_max: 601, D_min: 599, expect: 0.5}

  tank.weld.radius_tolerance:
    title: Tolerance on the radius, 1 ft above the bottom
    clause: API 653, 10.5
    basis: secondary
    symbol: d_foot
    unit: in
    applies: {when: given(ovality), else: No ovality is given for this weld.}
    cases:
      - {when: D < 40, formula: 0.5}
      - {when: 40 <= D < 150, formula: 0.75}
      - {when: 150 <= D < 250, formula: 1}
      - {when: D >= 250, formula: 1.25}
    jumps: {why: The tolerance goes up in steps.}
    where: {D: "welds.ovality.min_diameter [ft]"}
    examples:
      - {ovality: true, D: 39, expect: 0.5}
      - {ovality: true, D: 40, expect: 0.75}
      - {ovality: true, D: 150, expect: 1}
      - {ovality: true, D: 250, expect: 1.25}

  tank.weld.roundness:
    title: Roundness at a weld
    clause: API 653, 10.5
    basis: secondary
    borrowed: API 653
    applies:
      - {when: given(ovality), else: No ovality is given for this weld.}
      - *not-assessed
      - *no-own-limit
    cases:
      - {when: given(course) and course > 1, require: d_r <= 3 * d_foot}
      - {require: d_r <= d_foot, note: The weld may reach down to 1 ft above the bottom.}
    unit: in
    advice: *assess
    examples:
      - {ovality: true, assessed: false, under_api653: false, course: 2, d_r: 1.5, d_foot: 0.5, expect: pass}
      - {ovality: true, assessed: false, under_api653: false, d_r: 0.6, d_foot: 0.5, expect: out-of-range}

  tank.weld.plate:
    title: Thickness of the weld's first plate
    clause: geometry
    basis: derived
    symbol: t_1
    unit: in
    applies:
      - {when: given(e) and butt, else: It is not a butt joint with an offset.}
      - *not-assessed
      - {when: not under_api620, else: API 620's own check serves.}
    ordered: true
    cases:
      - {when: given(t_given) or not given(course), formula: t_given}
      - {when: given(t_n), formula: t_n}
      - {formula: t_net}
    where:
      t_given: welds.thickness [in]
      t_n: shell.courses.thickness at welds.course [in]
      t_net: tank.net_thickness at welds.course [in]
    examples:
      - {e: 0.1, butt: true, assessed: false, under_api620: false, t_given: 0.5, expect: 0.5}
      - tank: {shell: {courses: [{thickness: 0.5 in}, {thickness: 0.3 in}]}, welds: [{name: V, kind: girth, course: 2, offset: 1 mm}]}
        at: V
        expect: 0.3
      - tank: {shell: {courses: [{measured_thickness: 0.28 in}]}, welds: [{name: V, kind: girth, course: 1, offset: 1 mm}]}
        at: V
        expect: 0.28

  tank.weld.other_plate:
    title: Thickness of the weld's other plate
    clause: geometry
    basis: derived
    symbol: t_2
    unit: in
    applies: {when: applies(t_1), else: No borrowed limit on its offset is needed.}
    cases:
      - {when: given(t_given), formula: t_given}
      - {formula: t_1}
    where: {t_given: "welds.other_thickness [in]"}
    examples:
      - {t_1: 0.5, t_given: 0.375, expect: 0.375}
      - {t_1: 0.5, expect: 0.5}

  tank.weld.butt:
    title: The weld is a butt joint
    clause: geometry
    basis: derived
    symbol: butt
    formula: 'kind in ["plate", "longitudinal", "girth"]'
    examples:
      - {kind: girth, expect: true}
      - {kind: cruciform, expect: false}

  tank.weld.offset:
    title: Offset of a butt joint
    clause: API 620, 6.14
    basis: unconfirmed
    borrowed: API 620
    require: max(e - abs(t_2 - t_1) / 2, 0) <= max(min(0.25 * min(t_1, t_2), e_thick), e_thin)
    unit: in
    note: The part of the centrelines' offset that comes from unequal plates does not count.
    where: {e_thin: 0.0625 in, e_thick: 0.125 in}
    advice: *assess
    examples:
      - {t_1: 0.1875, t_2: 0.1875, e: 0.0625, expect: pass}
      - {t_1: 0.375, t_2: 0.375, e: 0.094, expect: out-of-range}
      - {t_1: 0.75, t_2: 1, e: 0.25, expect: pass}
      - {t_1: 0.75, t_2: 1, e: 0.251, expect: out-of-range}

  tank.weld.no_limit:
    title: Misalignment that no tolerance covers
    clause: scope
    basis: derived
    applies:
      - when: (applies(y) and kind not in ["longitudinal", "girth"]) or (given(e) and not butt)
        else: A tolerance covers whatever is given for this weld.
      - *not-assessed
    out_of_range: >-
      No tolerance covers a peak outside the shell's seams, or a misaligned cruciform joint. Assess it under
      fitnet:2006, with a limit on the stress magnification (km_limit) or a fatigue load.
    examples:
      - {tank: {welds: [{name: W, kind: plate, peak: 1 mm}]}, at: W, expect: out-of-range}
      - {tank: {welds: [{name: W, kind: cruciform, offset: 1 mm}]}, at: W, expect: out-of-range}
      - {tank: {welds: [{name: W, kind: plate, offset: 1 mm}]}, at: W, expect: not-applicable}
