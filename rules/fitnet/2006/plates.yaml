title: Plates at each weld
for_each: welds

where:
  B_a: welds.thickness [mm]
  B_b: welds.other_thickness [mm]
  offset: welds.offset

defaults:
  welds.thickness: {use: fitnet.course_thickness, kind: conservative, says: A weld that is tied to a course takes its net thickness.}
  welds.other_thickness:
    use: welds.thickness
    kind: shown
    when: given(offset)
    says: "With no second thickness (other_thickness), a weld's two plates are equally thick."

rules:
  fitnet.course_thickness:
    title: Net thickness of the weld's course
    clause: Table I.1
    basis: derived
    symbol: B_c
    applies: {when: given(course), else: The weld is not tied to a course.}
    formula: t
    unit: mm
    where: {course: welds.course, t: "tank.net_thickness at welds.course [mm]"}
    examples:
      - {tank: {shell: {courses: [{thickness: 12 mm}, {thickness: 9 mm}]}, welds: [{name: V, course: 2}]}, at: V, expect: 9}

  fitnet.thinner_plate:
    title: Thickness of the thinner plate
    clause: Table I.1
    basis: derived
    symbol: B_1
    formula: min(B_a, B_b)
    unit: mm
    examples:
      - {B_a: 16, B_b: 12, expect: 12}

  fitnet.thicker_plate:
    title: Thickness of the thicker plate
    clause: Table I.1
    basis: derived
    symbol: B_2
    formula: max(B_a, B_b)
    unit: mm
    examples:
      - {B_a: 16, B_b: 12, expect: 16}
