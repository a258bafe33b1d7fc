title: Joint efficiency
for_each: shell.courses

where:
  built_to: api653.built_to
  built: api653.built
  joint: shell.courses.vertical_joint
  construction: api653.construction
  rivets: api653.rivets
  rivet_joint: api653.rivets.joint
  rows: api653.rivets.rows
  E_inspector: api653.joint_efficiency
  E_joint: shell.courses.vertical_joint.efficiency
  E_typed: shell.courses.vertical_joint.efficiency.typed
  E_listed: shell.courses.vertical_joint.efficiency.listed
  E_lap: api653.riveted_joints.E
  E_strap: api653.riveted_butt_joints.E
  from_1980: 1980-01-01

warnings:
  - for_each: shell.courses
    when: given(E_inspector) and given(joint) and joint == "butt-unexamined" and E_inspector > E_listed
    text: >-
      The inspector's joint efficiency (api653.joint_efficiency) is used, but it is above the 0.70 of a butt weld that was not
      examined. Check it against the records.
  - for_each: shell.courses
    when: given(E_typed) and not given(E_inspector) and E < E_typed
    text: >-
      The typed efficiency of the vertical joints is not used, because Table 4.2 gives this standard of construction
      less. If the records support it, give it as the inspector's joint efficiency (api653.joint_efficiency).

refuse:
  - {input: api653.rivets.joint, when: given(rivet_joint) and not (given(construction) and construction == "riveted"), says: "belongs to a shell whose construction is riveted."}
  - {input: api653.rivets.rows, when: given(rows) and not (given(construction) and construction == "riveted"), says: "belongs to a shell whose construction is riveted."}

tables:
  api653.riveted_joints:
    title: Efficiency of riveted joints, by rows of rivets
    clause: Table 4.3
    basis: text
    along: [1, 2, 3, 4]
    columns: {E: number}
    rows:
      lap: {E: [0.45, 0.60, 0.70, 0.75]}
  api653.riveted_butt_joints:
    title: Efficiency of riveted butt joints, by rows of rivets
    clause: Table 4.3
    basis: text
    along: [2, 3, 4, 5, 6]
    columns: {E: number}
    rows:
      butt: {E: [0.75, 0.85, 0.90, 0.91, 0.92]}

rules:
  api653.butt_efficiency:
    title: Efficiency of a butt weld whose examination is not stated
    clause: Table 4.2
    basis: text
    for_each: tank
    symbol: E_butt
    applies: {when: not given(E_inspector), else: The inspector gives the joint efficiency.}
    ordered: true
    cases:
      - when: not given(built_to) or built_to == "unknown"
        formula: 0.70
        assumption: "The standard of construction is not known, so a butt weld whose examination is not stated has an efficiency of 0.70."
      - {when: built_to == "api650-annex-a", formula: 0.70, note: "With spot radiography it is 0.85: give the joint as butt-spot."}
      - {when: built_to == "api650-annex-d-g", formula: 1.00}
      - {when: built_to == "api650" and built >= from_1980, formula: 1.00}
      - {formula: 0.85, note: "This is API 650 before 1980, or API 12C."}
    jumps: {why: Each edition has its own row.}
    examples:
      - {expect: 0.70}
      - {built_to: api650-annex-a, expect: 0.70}
      - {built_to: api650-annex-d-g, expect: 1.00}
      - {built_to: api650, built: 1985-01-01, expect: 1.00}
      - {built_to: api650, built: 1975-01-01, expect: 0.85}
      - {built_to: api12c, expect: 0.85}
      - {built_to: api650, expect: missing-input}
      - {E_inspector: 0.85, expect: not-applicable}

  api653.examined_efficiency:
    title: Efficiency of a radiographed butt weld, by the standard of construction
    clause: Table 4.2
    basis: text
    for_each: tank
    symbol: E_examined
    applies:
      - {when: not given(E_inspector), else: The inspector gives the joint efficiency.}
      - {when: given(built_to) and built_to != "unknown", else: The standard of construction is not known.}
    ordered: true
    cases:
      - {when: built_to == "api650-annex-a", formula: 0.85}
      - when: built_to == "api650" and not given(built)
        formula: 0.85
        assumption: The year of building is not given, so the joints have the efficiency of API 650 before 1980.
      - {formula: E_butt}
    examples:
      - {built_to: api650-annex-a, expect: 0.85}
      - {built_to: api650, expect: 0.85}
      - {built_to: api650, built: 1998-01-01, E_butt: 1, expect: 1}
      - {built_to: unknown, expect: not-applicable}

  api653.lap_plate:
    title: Thickness of the lap-welded plate
    clause: Table 4.2
    basis: derived
    symbol: t_lap
    applies: {when: given(joint) and joint == "double-lap", else: The seam is not a double lap weld.}
    unit: in
    cases:
      - {when: given(t_n), formula: t_n}
      - {formula: t_m}
    where: {t_n: "shell.courses.thickness [in]", t_m: "api653.mean_thickness [in]"}
    examples:
      - {joint: double-lap, t_n: 0.375, expect: 0.375}
      - {joint: double-lap, t_m: 0.36, expect: 0.36}

  api653.best_efficiency:
    title: Best efficiency that the tables give this lap or riveted joint
    clause: Table 4.2
    basis: text
    symbol: E_best
    applies:
      when: given(E_inspector) and (riveted or (given(joint) and joint in ["single-lap", "double-lap"]))
      else: No efficiency is typed for a lap or riveted joint.
    ordered: true
    cases:
      - {when: riveted and given(rivet_joint) and rivet_joint == "lap", formula: 'E_lap("lap", 4)', clause: Table 4.3}
      - {when: riveted, formula: 'E_strap("butt", 6)', clause: Table 4.3}
      - {when: joint == "double-lap", formula: 0.75}
      - {formula: 0.35}
    examples:
      - {E_inspector: 1, riveted: true, rivet_joint: lap, expect: 0.75}
      - {E_inspector: 1, riveted: true, expect: 0.92}
      - {E_inspector: 1, riveted: false, joint: double-lap, expect: 0.75}
      - {E_inspector: 1, riveted: false, joint: single-lap, expect: 0.35}
      - {E_inspector: 1, riveted: false, joint: butt, expect: not-applicable}

  api653.riveted:
    title: The shell is riveted
    clause: Table 4.3
    basis: derived
    for_each: tank
    symbol: riveted
    formula: given(construction) and construction == "riveted"
    examples:
      - {construction: riveted, expect: true}
      - {expect: false}

  api653.weld_efficiency:
    title: Efficiency of the vertical welds
    clause: Table 4.2
    basis: text
    symbol: E_weld
    applies: {when: not given(E_inspector) and not riveted, else: "The inspector gives the joint efficiency, or the shell is riveted."}
    valid:
      when: not applies(t_lap) or t_lap <= thickest_lap
      else: >-
        Table 4.2 gives a double lap weld no efficiency in plate over 7/16 in. Check the kind of joint, or give the
        inspector's joint efficiency (api653.joint_efficiency).
    ordered: true
    cases:
      - {when: early_lap, formula: 0.75}
      - {when: applies(E_examined) and given(E_typed), formula: "min(E_typed, E_examined)"}
      - {when: 'applies(E_examined) and given(joint) and joint in ["butt-spot", "butt-full"]', formula: E_examined}
      - {when: given(E_joint), formula: E_joint, basis: secondary, assumption: The joint efficiency for API 653 is that of the vertical joints.}
      - {when: unstated_butt, formula: E_butt}
      - {formula: E_inspector}  # reached only to ask for it
    jumps: {why: Each kind of joint has its own efficiency.}
    where: {thickest_lap: 0.4375 in}
    examples:
      - {riveted: false, t_lap: 0.375, early_lap: true, expect: 0.75}
      - {riveted: false, t_lap: 0.5, expect: out-of-range}
      - {riveted: false, early_lap: false, E_examined: 1, E_typed: 0.7, expect: 0.7}
      - {riveted: false, early_lap: false, E_examined: 1, joint: butt-spot, E_joint: 0.85, expect: 1}
      - {riveted: false, early_lap: false, E_examined: 0.85, joint: butt-full, E_joint: 1, expect: 0.85}
      - {riveted: false, early_lap: false, E_examined: 1, joint: butt-unexamined, E_joint: 0.7, expect: 0.7}
      - {riveted: false, early_lap: false, unstated_butt: true, E_butt: 0.85, expect: 0.85}
      - {riveted: false, early_lap: false, unstated_butt: false, expect: missing-input}

  api653.efficiency:
    title: Joint efficiency
    clause: 4.3.3.1
    basis: text
    symbol: E
    valid:
      - when: given(E_given) or not (given(E_typed) and given(E_listed)) or E_typed <= E_listed
        else: The typed efficiency is above the table's for this joint. Give it as api653.joint_efficiency if the records support it.
      - when: not applies(E_best) or E_given <= E_best
        else: >-
          The inspector's joint efficiency (api653.joint_efficiency) is above the best that Tables 4.2 and 4.3 give this
          lap or riveted joint. Check it against the joint.
    ordered: true
    cases:
      - {when: given(E_given), formula: E_given}
      - {when: riveted and rivet_joint == "lap", formula: 'E_lap("lap", rows)', clause: Table 4.3}
      - {when: riveted, formula: 'E_strap("butt", rows)', clause: Table 4.3}
      - {formula: E_weld}
    jumps: {why: Each kind of joint has its own efficiency.}
    where: {E_given: api653.joint_efficiency}
    examples:
      - {E_given: 0.7, E_weld: 0.85, expect: 0.7}
      - {E_given: 1, E_best: 0.35, expect: out-of-range}
      - {riveted: true, rivet_joint: lap, rows: 3, expect: 0.70}
      - {riveted: true, rivet_joint: butt, rows: 5, expect: 0.91}
      - {riveted: true, rivet_joint: lap, rows: 5, expect: out-of-range}
      - {riveted: false, E_weld: 0.85, expect: 0.85}
      - {E_typed: 1, E_listed: 0.85, expect: out-of-range}

  api653.early_lap:
    title: The seam is a double lap weld to API 12C of 1940 to 1956, in plate of at most 3/8 in
    clause: Table 4.2
    basis: text
    symbol: early_lap
    formula: >-
      given(built_to) and built_to == "api12c" and given(joint) and joint == "double-lap" and not given(E_typed)
      and given(built) and from_1940 <= built < from_1957 and t_lap <= thickest
    where: {from_1940: 1940-01-01, from_1957: 1957-01-01, thickest: 0.375 in}
    examples:
      - {built_to: api12c, joint: double-lap, built: 1950-01-01, t_lap: 0.375, expect: true}
      - {built_to: api12c, joint: double-lap, built: 1950-01-01, t_lap: 0.4, expect: false}
      - {built_to: api12c, joint: double-lap, built: 1938-01-01, expect: false}
      - {joint: double-lap, built: 1950-01-01, expect: false}

  api653.unstated_butt:
    title: The seam is a butt weld whose examination is not stated
    clause: Table 4.2
    basis: secondary
    symbol: unstated_butt
    cases:
      - {when: given(joint), formula: joint == "butt"}
      - formula: 'given(built_to) and built_to not in ["api12c", "unknown"]'
        note: A shell to API 650 has butt welds. One to API 12C may have lap welds.
    examples:
      - {joint: butt, expect: true}
      - {built_to: api650, expect: true}
      - {built_to: api12c, expect: false}
