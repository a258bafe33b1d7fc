title: The inspector's findings
subject: findings

inputs:
  inspector:
    description: The inspector
    fields:
      name: {description: Inspector's name, type: text, several: first, headings: [inspector, inspected by, authorized inspector]}
      certificate:
        description: Inspector's certificate number
        type: text
        several: first
        headings: [inspector certificate number, api653 certificate, api653 certificate number]
  findings:
    description: What the inspector saw
    item: finding
    fields:
      name: {description: Number or name of the finding, type: text, headings: [item, item number, number]}
      component:
        description: Component on which it was seen
        choices: [shell, roof, floor, annular, nozzle, bottom, foundation, other]
        spellings:
          {annular plate: annular, annular ring: annular, manway: nozzle, ringwall: foundation, floating roof: roof, sump: floor,
           chime: bottom, stairway: other, stairs: other, ladder: other, platform: other, handrail: other, insulation: other,
           dike: other, bund: other}
        headings: [part]
      kind:
        description: Kind of finding
        choices: [hole, leak, crack, corrosion, pitting, coating, distortion, settlement, weld, other]
        spellings:
          {through-hole: hole, pinhole: hole, perforation: hole, weep: leak, seepage: leak, cracking: crack, rust: corrosion,
           paint: coating, dent: distortion, bulge: distortion}
        headings: [type, defect type, category]
      priority:
        description: Priority of the action
        choices: [required, recommended, monitor]
        spellings: {mandatory: required, advisory: recommended}
        headings: [severity]
      description: {description: What was seen, type: text, headings: [finding, observation, defect, defect description, deficiency]}
      action:
        description: Recommended action
        type: text
        headings: [recommendation, recommended action, recommendation action, corrective action, repair recommendation]
      photos: {description: "A JPEG or PNG file in the tank's folder", item: photograph, type: photograph, headings: [photograph, picture]}
      closed: {description: Date on which it was repaired or closed, type: date, headings: [date closed, date repaired]}

findings:
  api653.findings:
    check: api653.finding
    description: description
    columns: {Component: component, Kind: kind, Priority: priority, Finding: description, Action: action}
    order: priority
    closed: closed
    photographs: photos
    reported_by: {Inspector: api653.inspector.name, Certificate number: api653.inspector.certificate}

where:
  component: api653.findings.component
  kind: api653.findings.kind
  priority: api653.findings.priority
  closed: api653.findings.closed
  built: api653.built
  d_i: api653.inspection_date
  repair_time: 90 day

refuse:
  - {input: api653.findings.closed, when: closed < built, says: "is before the tank was built, on {built}."}

warnings:
  - for_each: api653.findings
    when: given(closed) and closed > d_i + repair_time
    text: >-
      The finding was closed over 90 days after the inspection. Check that this is the date on which the repair was made,
      and not one for which it is planned.

harmless:
  api653.findings.closed: Any date ends a finding, so which date it is changes nothing.

defaults:
  api653.findings.kind:
    use: other
    kind: shown
    when: not given(closed) and priority != "required" and not (given(component) and component in ["foundation", "other"])
    says: A finding that gives no kind is taken not to be a hole, a leak or a crack.
  api653.findings.priority:
    use: recommended
    kind: shown
    when: not given(closed)
    says: A finding that gives no priority is taken as recommended, and not as a required repair.

rules:
  api653.finding:
    title: Inspector's finding
    clause: inspection
    basis: derived
    for_each: api653.findings
    ordered: true
    cases:
      - when: given(closed) or priority == "required"
        require: given(closed)
        note: A required repair fails the tank until it is closed. A closed finding decides nothing.
      - when: kind == "hole" and component == "roof"
        require: given(closed)
        clause: 4.2.1.2
        basis: secondary
        note: A roof plate with a hole through it must be repaired or replaced.
      - require: kind not in ["hole", "leak", "crack"] or component in ["foundation", "other"]
        note: An open hole, leak or crack in the shell, the roof, the bottom or a nozzle fails the tank, whatever its priority.
    advice: Make the repair, and give the date on which the finding was closed.
    examples:
      - {component: roof, kind: hole, priority: monitor, expect: fail}
      - {component: roof, kind: hole, priority: required, closed: 2026-05-05, expect: pass}
      - {component: nozzle, kind: leak, priority: recommended, expect: fail}
      - {component: foundation, kind: crack, priority: monitor, expect: pass}
      - {component: foundation, kind: other, priority: required, expect: fail}
      - {component: shell, kind: coating, priority: recommended, expect: pass}
      - {tank: {api653: {findings: [{name: F1, kind: crack}]}}, at: F1, expect: missing-input}
