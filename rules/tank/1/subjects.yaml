title: Subjects

where:
  t_roof: roof.thickness
  roof: roof.type
  framed: roof.framed
  snow: tank.balanced_snow [kPa]
  live_load: roof.live_load [kPa]
  vacuum: pressure.vacuum [kPa]
  t_bottom: bottom.thickness
  t_annular: bottom.annular_thickness
  bottom: tank.bottom_shape
  bottom_type: bottom.type
  bottom_slope: bottom.slope
  P: pressure.internal [psi]
  P_v: pressure.vacuum [psi]
  T: design_temperature [degF]
  T_min: tank.design_metal_temperature [degF]
  wind: wind
  seismic: seismic
  specified: seismic.specified
  piping: piping
  uplift: uplift
  S_s: api650.ss
  S_1: api650.s1
  S_p: api650.sp
  S_DS: api650.sds
  S_D1: api650.sd1
  ec8: ec8
  T_metal: api653.brittle_fracture.least_metal_temperature [degF]
  anchors: anchors
  test: test
  readings: api653.readings
  t_roof_read: api653.roof_thickness
  t_soil: api653.floor.soil_side_thickness
  t_product: api653.floor.product_side_thickness
  t_zone: api653.floor.critical_zone_thickness
  t_annular_read: api653.floor.annular_thickness
  stations: api653.stations
  arcs: api653.settlement_arcs
  bulges: api653.bulges
  edges: api653.edge_settlements
  lean: api653.out_of_plumb
  radii: api653.radii
  under_api653: judged api653
  any_flaw: any of tank.weld_misaligned

subjects:
  shell:
    title: The shell
    when: true
    inputs: [diameter, contents, shell, stress_points, attachments, api653.readings, api653.thin_areas, api653.pits, api653.rivets]
  roof:
    title: The roof
    when: given(t_roof) or given(t_roof_read) or (given(roof) and roof not in ["supported", "none"])
    inputs: [roof, api653.roof_thickness]
    give: the roof's thickness
  bottom:
    title: The bottom
    when: >-
      given(t_bottom) or given(t_annular) or bottom != "flat"
      or (given(bottom_slope) and bottom_slope > 0.1) or (bottom_type in ["cone-up", "cone-down"] and not given(bottom_slope))
      or given(t_soil) or given(t_product) or given(t_zone) or given(t_annular_read)
    inputs: [bottom, api653.floor.*_thickness]
    give: the bottom's thickness
  pressure: {title: Gas pressure, when: P > 0, inputs: pressure.internal, give: pressure.internal}
  vacuum: {title: Vacuum, when: P_v > 0, inputs: pressure.vacuum, give: pressure.vacuum}
  temperature: {title: Hot service, when: T > 200, inputs: design_temperature, give: design_temperature}
  toughness:
    title: Toughness of the plate
    when: applies(T_min)
    inputs: design_metal_temperature
    give: design_metal_temperature
  wind: {title: Wind, when: given(wind), inputs: wind, give: wind.speed}
  earthquake:
    title: Earthquake
    when: >-
      given(S_s) or given(S_1) or given(S_p) or given(S_DS) or given(S_D1) or given(ec8)
      or ((given(seismic) or given(piping) or given(uplift)) and (not given(specified) or specified))
    inputs: [piping, uplift.rotation, uplift.height, uplift.length, uplift.history.rotation]
    give: the site's ground motion
  anchors: {title: Anchors, when: given(anchors), inputs: anchors, give: anchors}
  test: {title: The hydrostatic and pressure test, when: given(test), inputs: test, give: test}
  # Each flaw is judged at its own weld, by every chosen code that has a rule for its kind: see welds.yaml.
  welds: {title: Misaligned welds, when: any_flaw, give: the welds' offsets and peaks, any_code: true}
  settlement:
    title: Settlement
    when: given(stations) or given(arcs) or given(bulges) or given(edges)
    inputs: [api653.stations, api653.settlement_arcs, api653.bulges, api653.edge_settlements]
    give: a survey
  shape:
    title: Plumbness and roundness
    when: given(lean) or given(radii)
    inputs: [api653.out_of_plumb, api653.radii]
    give: api653.out_of_plumb or api653.radii
  # Ordinary framing is built for about 1 kPa of live load and a vented tank's vacuum. Heavier loads need it checked.
  framing:
    title: Roof framing
    when: &heavily_loaded >-
      given(roof) and roof != "none" and (roof == "supported" or (given(framed) and framed))
      and ((applies(snow) and snow > 1 and not (given(live_load) and live_load >= snow)) or (given(vacuum) and vacuum > 0.6))
  floating-roof: {title: A floating roof itself}
  openings: {title: Openings and their reinforcement}
  venting: {title: Venting}
  foundation: {title: The foundation and supports}

harmless:
  project: It only fills the title block.
  # One file may serve several codes. What only steers one code's method is no concern of another's.
  api650: &method It is a setting of one code's method. Whatever that method judges is raised by other inputs.
  ec8: *method
  api653.built: *method
  api653.built_to: *method
  api653.inspected: *method
  api653.years_in_service: *method
  api653.joint_efficiency: *method
  api653.construction: *method
  api653.reconstructed: *method
  api653.nozzle_minimum: *method
  api653.readings.point: It only labels a reading.
  api653.floor.*_rate: &floor It bears only on the floor's life, which the floor's thickness raises.
  api653.floor.*_repair: *floor
  api653.floor.*inspect*: *floor
  api653.floor.installed: *floor
  api653.floor.coated: *floor
  api653.floor.reinforced_lining: *floor
  api653.floor.cathodic_protection: *floor
  api653.floor.release_barrier: *floor
  api653.floor.leak_detection: *floor
  api653.edge_settlements.welds_examined: It bears only on a settled edge, which its settlement raises.
  api653.stations.angle: It is only checked against the stations' equal spacing.
  api653.brittle_fracture.meets_api650: &clears It can only clear a tank of the risk of brittle fracture.
  api653.brittle_fracture.hydrotested: *clears
  api653.brittle_fracture.impact_exempt: *clears
  api653.brittle_fracture.stood_full_in_cold: *clears
  uplift.*cycles: &study It bears only on the joint's fatigue life, which the rotation or the height of the uplift raises.
  uplift.radial_welds: *study
  uplift.*fracture_strain: *study
  welds: Without FITNET, a weld is held to a tolerance that its stress and restraint do not change.

warnings:
  - when: *heavily_loaded
    text: >-
      The snow or vacuum is more than ordinary roof framing is built for. This program has no rules for rafters, so have
      them checked separately, and cite that calculation when you exclude the subject framing.
  - when: given(readings) and not under_api653
    text: The thickness readings are not used, because api653:2014 is not among the codes.

rules:
  tank.weld_misaligned:
    title: The weld has an offset, a peak or ovality
    clause: geometry
    basis: derived
    for_each: welds
    formula: given(offset) or given(peak) or given(angle) or given(ovality)
    where: {offset: welds.offset, peak: welds.peak, angle: welds.angle, ovality: welds.ovality}
    examples:
      - {peak: 3, expect: true}
      - {expect: false}
