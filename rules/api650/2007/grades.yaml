title: Maximum thickness of each grade
for_each: shell.courses
subject: shell

where:
  plate: shell.courses.material
  t_n: shell.courses.thickness [mm]
  courses: count of shell.courses
  t_thickest: largest of shell.courses.thickness [mm]
  limited: count of api650.shell.grade_limit

not_covered:
  - clause: "4.2"
    text: The maximum thickness of a shell plate whose grade has no limit in this program, such as stainless or unnamed plate.
    when: limited < courses and t_thickest > 13  # no grade has a lower limit than 13 mm

rules:
  api650.shell.grade_limit:
    title: Maximum thickness of this grade
    clause: "4.2"
    basis: unconfirmed
    symbol: t_max
    applies:
      when: given(plate) and plate in [
        "A36", "A131-A", "A131-B", "A131-EH36", "A283-C", "A285-C", "A516-55", "A516-60", "A516-65", "A516-70",
        "A537-1", "A537-2", "A573-58", "A573-65", "A573-70", "A633-C", "A633-D", "A662-B", "A662-C", "A678-A", "A678-B",
        "A737-B", "A841-1", "A841-2", "G40.21-38W", "G40.21-44W", "G40.21-50W", "G40.21-50WT", "G40.21M-260W",
        "G40.21M-300W", "G40.21M-350W", "G40.21M-350WT", "Grade-235", "Grade-250", "Grade-275", "S235", "S275", "S355"]
      else: No maximum thickness is known for this plate.
    unit: mm
    ordered: true
    cases:
      - {when: plate == "A131-A", formula: 13}
      - {when: 'plate in ["Grade-235", "S235"]', formula: 20}
      - {when: plate == "A283-C", formula: 25.4, basis: secondary}
      - {when: 'plate in ["A285-C", "A131-B"]', formula: 25.4}
      - {when: 'plate in ["A36", "A516-55", "A516-60", "A516-65", "A516-70"]', formula: 40, basis: secondary}
      - when: plate in ["A131-EH36", "A537-1", "A537-2", "A633-C", "A633-D", "A678-B", "A737-B", "S355"]
        formula: 45
      # A573, A662, A678-A, A841, G40.21, Grades 250 and 275, and S275.
      - {formula: 40}
    jumps: {why: Each grade has its own limit.}
    note: The standard gives 1/2, 3/4, 1, 1 1/2 and 1 3/4 in, or 13, 20, 25, 40 and 45 mm. The thicker of each pair is taken.
    examples:
      - {plate: A131-A, expect: 13}
      - {plate: S235, expect: 20}
      - {plate: A283-C, expect: 1 in}
      - {plate: A131-B, expect: 1 in}
      - {plate: A516-70, expect: 40}
      - {plate: A678-B, expect: 45}
      - {plate: A678-A, expect: 40}
      - {plate: A240-304, expect: not-applicable}

  api650.shell.grade_thickness:
    title: The course is no thicker than its grade may be
    clause: "4.2"
    basis: secondary
    ranked: false
    require: t_n <= t_max
    unit: mm
    advice: Choose a grade that may be thicker, or a stronger one that needs less plate.
    examples:
      - {t_n: 1 in, t_max: 25.4, expect: pass}
      - {t_n: 26, t_max: 25.4, expect: fail}
