pack: ec8
edition: "2006"
title: EN 1998-4. A steel tank on the ground in an earthquake
formerly_used: api620:2002
files: [inputs, site, response, shell, upper-courses, joint]
wave: ec8.wave_height

where:
  site: ec8
  uplift: uplift
  seismic: seismic
  specified: seismic.specified
  anchored: tank.anchored

deals_with:
  earthquake: given(site) or given(uplift)

harmless:
  seismic: It is API 620's description of the site. EN 1998-4 takes its own, from the section ec8.

remedies:
  contents.level: {direction: down, step: [0.1 ft, 0.05 m]}
  shell.courses.thickness: {direction: up, step: [1/16 in, 1 mm]}
  anchors.count: {direction: up, step: 1}

not_covered:
  - text: >-
      The shell-to-bottom joint was not assessed, though an unanchored shell may lift in an earthquake. Give the site
      under ec8 for an estimate, or give the joint's rotation and cycles (uplift.rotation, uplift.cycles).
    when: given(seismic) and (not given(specified) or specified) and not given(uplift) and not given(site) and not anchored
  - text: >-
      All of EN 1998-4 but the joint's rotation, since no ec8 site is given. The uplift itself is an input, because the
      standard gives it only as charts.
    when: given(uplift) and not given(site)
  - text: >-
      Sliding, shear in the shell, nozzles, the roof, the foundation, and the soil's effect on the period. The upper
      courses are only screened.
    when: given(site)
  - text: The anchors' spacing, their attachment to the shell and their hold in the foundation.
    when: given(site) and anchored
