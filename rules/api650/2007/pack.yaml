pack: api650
edition: "2007"
title: API 650 of 2007. Welded tanks for oil storage
uses: api620:2002
files:
  [equations, scope, stainless, shell-stress, shell, grades, material-groups, toughness,
   variable-point, bottom, roof, pressure, pressure-roof, wind, vacuum, overturning, anchors, test,
   ground-motion, loads, resistance, upper-courses, hoop]
formerly_together: [[shell, shell-stress]]
wave: api650.seismic.wave_height
si_if: api650.si_equations

inputs:
  method: {choices: [one-foot, variable-design-point, annex-a], description: "Method for the shell's thickness"}
  operating_pressure: {unit: psi, least: 0, most: 100, description: Normal operating gas pressure}
  ss: {least: 0.001, most: 6, description: "Mapped short-period acceleration Ss, in g"}
  s1: {least: 0.001, most: 3, description: "Mapped one-second acceleration S1, in g"}
  sp: {least: 0.001, most: 2.5, description: "Peak ground acceleration Sp, in g, in place of ss and s1"}
  sds:
    description: Design acceleration at short periods SDS, in g, as a building code gives it
    least: 0.001
    most: 4
    headings: [sds, design short period acceleration]
  sd1:
    description: Design acceleration at one second SD1, in g, as a building code gives it
    least: 0.001
    most: 4
    headings: [sd1, design one second acceleration]
  site_class: {choices: [A, B, C, D, E, F], description: Site class}
  fa: {least: 0.5, most: 5, description: "Site coefficient Fa, in place of the table's"}
  fv: {least: 0.5, most: 6, description: "Site coefficient Fv, in place of the table's"}
  av: {least: 0, most: 2, description: "Vertical acceleration Av, in g, in place of the computed one"}
  scale: {least: 0.3, most: 2, description: Scaling factor Q}
  long_period: {unit: s, least: 1, most: 30, description: Long-period transition TL}
  use_group: {choices: [I, II, III], description: Seismic use group}
  importance: {least: 0.5, most: 3, description: "Importance factor, in place of the group's"}

alternatives:
  - [api650.sds, api650.ss]
  - [api650.sds, api650.sp]
  - [api650.sd1, api650.s1]
  - [api650.sd1, api650.sp]

refuse:
  - input: api650.operating_pressure
    when: P_o > P
    says: is above the design pressure, pressure.internal.

defaults:
  api650.site_class: {use: D, kind: standard, basis: secondary, says: "The site class is not given, so it is taken as D."}
  api650.long_period:
    use: 4 s
    kind: range
    range: [4 s, 16 s]
    when: given(S_s) or given(S_1) or given(S_DS) or given(S_D1)  # with a peak ground acceleration, 4 s is the standard's own
    basis: secondary
    says: The long-period transition is taken as 4 s. With mapped accelerations, each check is also tried at 16 s.

deals_with:
  shell:
  roof:
  bottom:
  pressure:
  vacuum:
  temperature:
  toughness:
  wind:
  # A site that is described for EN 1998-4 is that code's to judge, if it is chosen.
  earthquake: >-
    given(S_s) or given(S_1) or given(S_p) or given(S_DS) or given(S_D1) or (given(site) and not under_ec8)
    or ((given(seismic) or given(piping) or given(uplift)) and (not given(specified) or specified))
  anchors:
  test:
  welds:
  stress-points:
  framing:
  floating-roof:
  openings:
  venting:
  foundation:

harmless:
  anchors.diameter: The anchors' stress is on their root area. Their least size is advisory.
  bottom.material.allowable_stress: A bottom that rests on its foundation is not sized by stress.
  bottom.material.tensile_strength: Only the bottom's yield strength holds the shell down.
  bottom.joint: A bottom on its foundation may be lapped or butted. That matters only where it stands for an annular plate.
  bottom.edge_thickness: It belongs to a hanging bottom, which is out of range.
  bottom.ring_*: It belongs to a hanging bottom, which is out of range.
  roof.radius: Only a dome has one, and a dome's is read.
  roof.slope: &fixed It is read wherever a fixed roof's check turns on it. An open top has no use for it.
  roof.framed: *fixed
  roof.centroid: *fixed
  roof.corrosion_allowance: *fixed
  roof.live_load: *fixed
  roof.snow: *fixed
  roof.material: *fixed
  roof.joint: *fixed
  roof.edge_thickness: *fixed
  roof.ring_*: *fixed
  wind.top_girder_modulus: A fixed roof stiffens the shell's top by itself, and an open top's girder is checked.
  seismic.zone: &appendix_l It is for API 620's Appendix L. Annex E asks for its own ground motion, and cannot pass without it.
  seismic.location: *appendix_l
  seismic.soil: *appendix_l
  seismic.importance: *appendix_l
  seismic.specified: A ground motion under api650 is always checked, whether or not the purchaser specifies it.

remedies:
  contents.level: {direction: down, step: [0.1 ft, 0.05 m]}
  pressure.internal: {direction: down, step: [0.01 psi, 0.1 kPa]}
  shell.courses.thickness: {direction: up, step: [1/16 in, 1 mm], reach: 4}
  roof.thickness: {direction: up, step: [1/16 in, 1 mm], reach: 3}
  roof.ring_area: {direction: up, step: [0.25 in**2, 100 mm**2], reach: 160}
  roof.ring_width: {direction: up, step: [0.25 in, 5 mm], reach: 100}
  bottom.thickness: {direction: up, step: [1/16 in, 1 mm], reach: 4}
  bottom.annular_thickness:
    direction: up
    step: [1/16 in, 1 mm]
    reach: 12
    start: {bottom.annular_thickness: [1/4 in, 6 mm], bottom.annular_width: [48 in, 1200 mm]}
  bottom.annular_width: {direction: up, step: [1 in, 25 mm], reach: 60}
  wind.top_girder_modulus: {direction: up, step: [1 in**3, 10 cm**3]}
  wind.girders.value: {direction: up, step: [1 ft, 0.25 m], start: {wind.girders.1: [4 ft, 1 m]}}
  anchors.count:
    direction: up
    step: 4
    reach: 40
    start:
      anchors.count: 4
      anchors.diameter: [1.5 in, 36 mm]
      anchors.root_area: [1.29 in**2, 759 mm**2]
      anchors.yield_strength: [36 ksi, 250 MPa]

not_covered:
  - {clause: 5.1.5, text: "The least size of the top angle, the sizes of welds, and frangible joints."}
  - clause: 5.9.7
    text: The sizes of the intermediate wind girders. Each is taken as stiff enough.
    when: given(girders)
  - {clause: "5.11", text: Sliding in wind., when: given(wind)}
  - {clause: "5.12", text: "Anchor chairs, their attachment to the shell, and the anchors' hold in the foundation."}
  - clause: "5.10"
    text: The framing of this roof, and the thrust that it puts on the top of the shell.
    when: given(framed) and framed
  - clause: Annex M
    text: Thermal stress and cycling, and the lower modulus of hot plate in the buckling of roof and shell.
    when: given(T) and T > 200
  - {clause: Annex E, text: "Piping, the foundation, and site-specific spectra."}
  - text: >-
      The soil profile and importance factor that are given (seismic.soil, seismic.importance) are API 620's. Annex E
      takes its site class and importance from the section api650.
    when: given(soil) or given(importance)
  - text: >-
      The shell-to-bottom joint was not assessed, though an unanchored shell may lift in an earthquake. Add ec8:2006 and
      uplift:2014 to the codes, and give the site under ec8 or the joint's rotation (uplift.rotation).
    when: (given(S_s) or given(S_p) or given(S_DS)) and not anchored and not given(uplift) and not given(site)

where:
  soil: seismic.soil
  importance: seismic.importance
  uplift: uplift
  anchored: tank.anchored
  S_s: api650.ss
  S_p: api650.sp
  S_DS: api650.sds
  site: ec8
  wind: wind
  girders: largest of wind.girders
  roof: roof.type
  framed: roof.framed
  T: design_temperature [degF]
  P: api650.pressure.design [psi]
  P_o: api650.operating_pressure [psi]
  S_1: api650.s1
  S_D1: api650.sd1
  seismic: seismic
  specified: seismic.specified
  piping: piping
  under_ec8: judged ec8
