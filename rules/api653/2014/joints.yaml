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

warnings:
  - for_each: shell.courses
    when: given(E_inspector) and E_inspector > 0.75 and given(joint) and joint in ["single-lap", "double-lap"]
    text: >-
      The inspector's joint efficiency (api653.joint_efficiency) is used, but it is above that of any lap weld in Table
      4.2. Check it against the joint.
  - when: given(E_inspector) and given(rivet_joint) and (E_inspector > 0.92 or (rivet_joint == "lap" and E_inspector > 0.75))
    text: >-
      The inspector's joint efficiency (api653.joint_efficiency) is used, but it is above that of any such riveted joint
      in Table 4.3. Check it against the joint.

refuse:
  - {input: api653.rivets.joint, when: given(rivet_joint) and not (given(construction) and construction == "riveted"), says: "belongs to a shell whose construction is riveted."}
  - {input: api653.rivets.rows, when: given(rows) and not (given(construction) and construction == "riveted"), says: "belongs to a shell whose construction is riveted."}

tables:
  api653.riveted_joints:
    title: Efficiency of riveted joints, by rows of rivets
    clause: Table 4.3
    basis: secondary
    along: [1, 2, 3, 4]
    columns: {E: number}
    rows:
      lap: {E: [0.45, 0.60, 0.70, 0.75]}
  api653.riveted_butt_joints:
    title: Efficiency of riveted butt joints, by rows of rivets
    clause: Table 4.3
    basis: secondary
    along: [2, 3, 4, 5, 6]
    columns: {E: number}
    rows:
      butt: {E: [0.75, 0.85, 0.90, 0.91, 0.92]}

rules:
  api653.butt_efficiency:
    title: Efficiency of a butt weld whose examination is not stated
    clause: Table 4.2
    basis: secondary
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
    where: {from_1980: 1980-01-01}
    examples:
      - {expect: 0.70}
      - {built_to: api650-annex-a, expect: 0.70}
      - {built_to: api650-annex-d-g, expect: 1.00}
      - {built_to: api650, built: 1985-01-01, expect: 1.00}
      - {built_to: api650, built: 1975-01-01, expect: 0.85}
      - {built_to: api12c, expect: 0.85}
      - {built_to: api650, expect: missing-input}
      - {E_inspector: 0.85, expect: not-applicable}

  api653.efficiency:
    title: Joint efficiency
    clause: 4.3.3.1
    basis: secondary
    symbol: E
    valid:
      when: given(E_given) or not (given(E_typed) and given(E_listed)) or E_typed <= E_listed
      else: The typed efficiency is above the table's for this joint. Give it as api653.joint_efficiency if the records support it.
    ordered: true
    cases:
      - {when: given(E_given), formula: E_given}
      - {when: given(construction) and construction == "riveted" and rivet_joint == "lap", formula: 'E_lap("lap", rows)', clause: Table 4.3}
      - {when: given(construction) and construction == "riveted", formula: 'E_strap("butt", rows)', clause: Table 4.3}
      - {when: given(built_to) and early_lap, formula: 0.75, clause: Table 4.2}
      - {when: given(E_joint), formula: E_joint, assumption: The joint efficiency for API 653 is that of the vertical joints.}
      - {when: unstated_butt, formula: E_butt, clause: Table 4.2}
      - {formula: E_given}  # reached only to ask for it
    jumps: {why: Each kind of joint has its own efficiency.}
    where:
      E_given: api653.joint_efficiency
      E_joint: shell.courses.vertical_joint.efficiency
      E_typed: shell.courses.vertical_joint.efficiency.typed
      E_listed: shell.courses.vertical_joint.efficiency.listed
      E_lap: api653.riveted_joints.E
      E_strap: api653.riveted_butt_joints.E
    examples:
      - {E_given: 0.7, E_joint: 0.85, expect: 0.7}
      - {construction: riveted, rivet_joint: lap, rows: 3, expect: 0.70}
      - {construction: riveted, rivet_joint: butt, rows: 5, expect: 0.91}
      - {construction: riveted, rivet_joint: lap, rows: 5, expect: out-of-range}
      - {built_to: api12c, early_lap: true, expect: 0.75}
      - {E_joint: 0.85, expect: 0.85}
      - {unstated_butt: true, E_butt: 0.85, expect: 0.85}
      - {unstated_butt: false, expect: missing-input}
      - {E_typed: 1, E_listed: 0.85, expect: out-of-range}

  api653.early_lap:
    title: The seam is a double lap weld to API 12C of 1940 to 1956
    clause: Table 4.2
    basis: secondary
    symbol: early_lap
    formula: >-
      given(built_to) and built_to == "api12c" and given(joint) and joint == "double-lap" and not given(E_typed)
      and given(built) and from_1940 <= built < from_1957
    where: {from_1940: 1940-01-01, from_1957: 1957-01-01, E_typed: shell.courses.vertical_joint.efficiency.typed}
    examples:
      - {built_to: api12c, joint: double-lap, built: 1950-01-01, expect: true}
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
