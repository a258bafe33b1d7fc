format: 1
pack: kept
edition: "1"
title: A pack of format 1
inputs:
  bund_volume: {unit: m**3, least: 1, description: Net volume of the bund}
defaults:
  kept.bund_volume: {use: 500 m**3, says: The bund is taken to hold 500 m³.}
tables:
  kept.margins: {title: Margins, clause: Table 1, basis: text, along_unit: m, columns: {k: number}, points: [[0, 1.1], [20, 1.3]]}
interpretations:
  kept-1: {kind: inquiry, question: Is there a margin?, adopted: "Yes.", other: "No."}
where: {D: "diameter [m]", H: "contents.level [m]"}
rules:
  kept.volume: {title: Contents, clause: "1.10", basis: derived, symbol: V, formula: pi * D**2 * H / 4, unit: m**3}
  kept.bund:
    title: The bund holds the contents
    clause: "2"
    basis: text
    unit: m**3
    cases:
      - {when: margin, require: k_of(D) * V <= V_b}
      - {require: V <= V_b}
    where: {margin: reading kept-1, k_of: kept.margins.k, V_b: "kept.bund_volume [m**3]"}
  kept.plate:
    {title: Plate, clause: "3", basis: text, for_each: shell.courses, require: t >= 6, unit: mm, where: {t: "shell.courses.thickness [mm]"}}
