pack: api653
edition: "2014"
title: API 653 of 2014. Inspection of a tank in service
uses: api650:2013
files:
  [inputs, dates, service, stress, joints, inspections, readings, plate-readings, rates, large-tanks, shell, life, thin-areas, pits,
   corrosion-to-come, heights, hydrotest, floor-records, floor-rates, floor, floor-edge, roof, roof-strength,
   nozzles, owner-limits, survey, settlement, floor-settlement, shape, brittle-fracture, findings, due, headlines, design, charts,
   stated-loads, other-loads]
formerly_together: [[service, stress, joints, shell, life], [readings, rates, inspections], [floor-records, floor-rates],
                    [settlement, survey]]
suggested_with: [api653, shell.courses.measured_thickness]  # it is for tanks in service

where:
  t_roof: api653.roof.measured_thickness [in]
  floor_measured: api653.floor.measured
  nozzles: count of api653.nozzle
  toughness_raised: api653.brittle.raised
  earthquake: api653.load.earthquake
  vacuum: api653.load.vacuum
  uplift: api653.load.uplift
  anchors: anchors
  H_test: test.level

subjects:
  nozzles: {title: Thickness of nozzles, when: nozzles > 0, give: readings of the nozzles}

# Design data proves nothing about an old roof or floor, so only a measurement raises them.
deals_with:
  shell:
  roof: applies(t_roof)
  bottom: floor_measured
  pressure:
  vacuum: applies(vacuum)
  wind:
  earthquake: applies(earthquake)
  anchors: given(anchors) and applies(uplift)
  test: given(H_test)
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
  shell.weight: &stability It matters only where a load may lift the shell, and is read there.
  shell.centroid: *stability
  api653.readings.nominal_thickness: It sets a corrosion rate, and so a life and a date. The thickness as read is what is judged.
  api653.readings.corrosion_rate: It sets a life and a date. The thickness as read is what is judged.
  api653.thin_areas.near_weld: It puts the joint's efficiency in the area's minimum, which changes nothing where that is 1.
  seismic: It is for API 620's Appendix L. Annex E of API 650 asks for its own ground motion, and cannot pass without it.
  anchors: They are checked, on their root area, wherever wind, a seismic load or internal pressure is stated.
  test.pressure: It lowers the test height, against which a stated test level is checked.
  shell.courses.thickness: It sets a corrosion rate, and so a life and a date. The thickness as read is what is judged.
  roof: A roof is judged on its measured plate, and the report says that its framing and its joint to the shell are not covered.
  bottom: A floor on the ground is judged on its measured plate alone.

remedies:
  contents.level: {direction: down, step: [0.1 ft, 0.05 m]}

not_covered:
  - text: "The roof's framing, the shell-to-bottom weld, and cracks or other flaws that no finding records."
  - text: "Repairs and alterations, the foundation, seals and appurtenances, and intervals set by a risk-based assessment."
