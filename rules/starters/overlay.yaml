# yaml-language-server: $$schema=rules.schema.json
pack: $pack
edition: "$edition"
title: Our tank specification
extends: $extends

# Keys that a tank file may now have, under "$pack:".
inputs:
  least_freeboard: {unit: ft, least: 0, most: 30, description: Freeboard that the site requires}

rules:
  # A sample: change it or delete it. A new id starts with "$pack."; an existing id replaces that rule.
  $pack.freeboard:
    title: Freeboard that the site requires
    clause: "1.1"
    basis: unconfirmed
    applies: {when: given(F), else: The site sets no freeboard.}
    require: F <= H_t - H
    unit: ft
    where:
      F: $pack.least_freeboard [ft]
      H_t: tank.shell_height [ft]
      H: contents.level [ft]
    examples:
      - {F: 2, H_t: 40, H: 38, expect: pass}
      - {F: 2, H_t: 40, H: 39, expect: fail}

# Other changes that an overlay can make:
#
# tables:
#   tank.materials:
#     rows:
#       A36: {allowable_stress: 15000, basis: text}
# renumber: {"5.10": "5.11"}
# amend:
#   api620.seismic.freeboard: {advisory: false}
# withdraw:
#   api620.seismic.sliding: Every tank is keyed to its foundation.
# checked:
#   api620.seismic.anchor_stress: {by: NAME, date: 2026-01-31, against: the licensed 10th edition}
