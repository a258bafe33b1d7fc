# Words that a firm may replace, in a wording.yaml of its own in the folder given to --template.
firm: ""
logo: ""  # a PNG, JPEG or SVG file in that folder
title: Tank audit
paper: ""  # a4 or us-letter; if empty, it follows the units
pass: The tank meets every binding check that was made.
fail: The tank does not meet the rules that it was audited against.
incomplete: No binding check failed, but some could not be made. The tank is not shown to comply.
waived: The tank fails checks that have been waived. It is accepted on those waivers, not on the rules alone.
overdue: The tank met every binding check that was made at its last inspection. That does not show that it is fit now.
unchecked: None of the binding checks applies to this tank, so this report shows nothing about its compliance.
utilization: Utilization is demand divided by capacity. Above 1.00 a check fails.
disclaimer: >-
  This report supports an engineer's judgement. It does not replace the licensed standards, against which each rule
  should be confirmed before the report is signed.
basis: >-
  Each rule's basis is text (read in the standard or paper), secondary (read in a summary or a calculation), derived
  (from mechanics or arithmetic), or unconfirmed (believed, with no source opened).
sourced: >-
  Each rule's basis is text (read in the standard or paper), secondary (read in a summary or a calculation), or derived
  (from mechanics or arithmetic).
steps: >-
  Each check is worked at its governing place, after the steps that lead to it. Under a step, each symbol gives its
  value and the step, input or clause that it comes from.
cures: >-
  Each line changes one kind of input, and is confirmed by a full audit of the tank with that change alone. Only the
  inputs that the rule packs name were tried, in whole steps within a practical reach, at each check's ten worst places.
answered: Official reply
open: Asked, with no reply on record
proposed: Proposed clarification, not known to be adopted
reading: The rule pack's own reading
