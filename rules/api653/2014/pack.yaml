pack: api653
edition: "2014"
title: API 653 of 2014. Inspection of a tank in service
files: [inputs, dates, service, stress, joints, readings, shell, life, thin-areas, pits, heights, floor-rates, floor, floor-edge, roof,
        nozzles, owner-limits, settlement, floor-settlement, shape, brittle-fracture, findings, due, headlines, design, charts]
formerly_together: [[service, stress, joints, shell, life]]
suggested_with: [api653, shell.courses.measured_thickness]  # it is for tanks in service

where:
  t_roof: api653.roof.measured_thickness [in]
  floor_measured: api653.floor.measured
  nozzles: count of api653.nozzle
  toughness_raised: api653.brittle.raised
  roof: roof.type

subjects:
  nozzles: {title: Thickness of nozzles, when: nozzles > 0, give: readings of the nozzles}

# Design data proves nothing about an old roof or floor, so only a measurement raises them.
deals_with:
  shell:
  roof: applies(t_roof)
  bottom: floor_measured
  pressure:
  temperature:
  toughness: toughness_raised
  welds:
  settlement:
  shape:
  nozzles:
  findings:

harmless:
  shell.corrosion_allowance: &allowance It is a design figure. The shell is judged on what is measured, less any future_corrosion.
  shell.courses.corrosion_allowance: *allowance
  shell.girth_joint: &girth The least thickness is set by the hoop stress, which crosses only the vertical seams.
  shell.courses.girth_joint: *girth
  shell.weight: It matters only where gas pressure may lift the shell, and is read there.
  shell.centroid: No rule of API 653 overturns a tank.
  api653.readings.nominal_thickness: It sets a corrosion rate, and so a life and a date. The thickness as read is what is judged.
  api653.readings.corrosion_rate: It sets a life and a date. The thickness as read is what is judged.
  api653.thin_areas.near_weld: It puts the joint's efficiency in the area's minimum, which changes nothing where that is 1.
  seismic: API 653 has no rule for an earthquake, and the report lists that subject as having none.
  roof: The roof is judged on its measured plate alone, and the report says that its strength is not covered.
  bottom: A floor on the ground is judged on its measured plate alone.

remedies:
  contents.level: {direction: down, step: [0.1 ft, 0.05 m]}

not_covered:
  - text: "The strength of a corroded roof, its framing and its junction with the shell. Add api650:2013 for a self-supporting roof."
    when: applies(t_roof) and given(roof) and roof not in ["supported", "none"]
  - text: "Cracks and other flaws, holes, the shell-to-bottom weld, and the buckling of a thinned shell in wind or vacuum."
  - text: "Repairs and alterations, the foundation, seals and appurtenances, and intervals set by a risk-based assessment."
