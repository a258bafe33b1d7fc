# Which inputs belong to one inspection, by pack, and so what becomes of them when a later inspection is added.
# An input that is not named here describes the tank, and stays as it is.

api653:
  date: api653.inspected
  # Years that are counted up to the inspection.
  ages: [api653.years_in_service]
  # The title block of one inspection's report.
  report: [project.date, project.prepared_by, project.checked_by, api653.inspector.name, api653.inspector.certificate]

  # Readings are kept from every inspection, each with its date.
  readings:
    list: api653.readings
    # The fields that tell one location from another, and what an absent one is taken to be.
    location: {component: shell, course: "", location: ""}
    # What a new location may need besides.
    once: [nominal_thickness, minimum_thickness]
  # Thicknesses that have no date, and are the same thing as a reading with these fields. A course's also takes its number.
  as_readings:
    shell.courses.measured_thickness: {component: shell, location: Thinnest point}
    api653.roof_thickness: {component: roof, location: Thinnest area}

  # Named places that corrode and have no date, with the fields that are measured. Each must be measured again.
  spots:
    api653.thin_areas: [least_thickness, mean_thickness, profile]
    api653.pits: [remaining_thickness, total_length]

  # Findings are kept from every inspection. A new row with an open finding's name is news of it, such as its closing,
  # unless the two differ in one of the fields of `identity`.
  findings: {list: api653.findings, closed: closed, identity: [component, kind, description]}

  # Each is replaced whole, or stays whole. The first input of each is its main one.
  surveys:
    settlement survey: [api653.stations, api653.settlement_arcs]
    survey of edge settlement: [api653.edge_settlements]
    survey of bulges: [api653.bulges]
    survey of roundness: [api653.radii]
    survey of plumbness: [api653.out_of_plumb]

  # The floor has one date for all its parts.
  floor:
    date: api653.floor.inspected
    # Its own component among the readings. A reading that is thinner than both `sides` gives the floor its date.
    component: floor
    sides: [api653.floor.soil_side_thickness, api653.floor.product_side_thickness]
    before_repair: [api653.floor.soil_side_before_repair, api653.floor.product_side_before_repair]
    edges: [api653.floor.critical_zone_thickness, api653.floor.annular_thickness]
    # Components whose readings count as of the floor's date, whatever their own.
    edge_components: [annular]
    # What an inspector judges when the floor is seen. An old answer stays, with a warning.
    judgements: [api653.floor.coated, api653.floor.soil_side_rate, api653.floor.product_side_rate]
    planned: api653.floor.next_inspection
    never_measured: api653.floor.never_inspected
