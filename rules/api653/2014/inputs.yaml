title: What an inspection gives

inputs:
  built: {description: When the tank was built, type: date, headings: [year built, date built, construction date, year of construction]}
  inspected:
    description: Date of the inspection
    type: date
    headings: [inspection date, insp date, date inspected, date of inspection, last inspection, last inspection date, last inspected,
               last external inspection, last external, current inspection date, date of survey]
  years_in_service:
    {description: Years from the nominal plate to the measurements, least: 0.01, most: 200, headings: [age, years in service, service years]}
  joint_efficiency:
    {description: "Joint efficiency, in place of that of the vertical joints", least: 0.1, most: 1, headings: [joint efficiency, joint eff]}
  built_to:
    description: Standard of construction
    choices: [api650, api650-annex-a, api650-annex-d-g, api12c, unknown]
    headings: [construction standard, construction code, design standard, standard of construction]
  construction: {description: How the shell is joined, choices: [welded, riveted], headings: [shell construction, construction type]}
  rivets:
    description: Vertical joints of a riveted shell
    fields:
      joint: {description: Kind of riveted joint, choices: [lap, butt], headings: [riveted joint, rivet joint]}
      rows: {description: Rows of rivets; in a butt joint those on each side, type: integer, least: 1, most: 6, headings: [rivet rows, rows of rivets]}
  reconstructed: {description: Whether the tank has just been reconstructed, type: flag, headings: [reconstructed]}

  readings:
    description: Thickness readings
    item: reading
    fields:
      component: {description: Component that was read, choices: [shell, roof, floor, annular, nozzle], headings: [component, part]}
      course: {description: Course of a shell reading, type: integer, least: 1, most: 1000, headings: [course, crs, ring, shell course]}
      location: {description: Place that is read again at each inspection, type: text, headings: [location, cml, tml, position]}
      point: {description: Point within the location, type: text, headings: [point]}
      date: {description: Date of the reading, type: date, headings: [date, reading date]}
      thickness:
        {description: Thickness read, unit: in, least: 0.01, most: 2.5, headings: [reading, measured thickness, actual thickness, tact, t actual]}
      nominal_thickness:
        description: "Nominal thickness there, in place of the component's"
        unit: in
        least: 0.03
        most: 2.5
        headings: [nominal, nominal thickness, original thickness, tnom]
      minimum_thickness:
        description: "Required thickness there, as the owner or the inspector sets it"
        unit: in
        least: 0.01
        most: 2.5
        several: greatest
        headings: [retirement thickness, required thickness, tmin]
      corrosion_rate: {description: "Corrosion rate there, as the inspector found it", unit: in/year, least: -0.5, most: 0.5, several: greatest}

  thin_areas:
    description: Locally thinned areas of the shell
    item: area
    fields:
      name: {description: Name, type: text, headings: [area, thin area]}
      course: {description: Course in which the area's foot lies, type: integer, least: 1, most: 1000, headings: [course, crs]}
      elevation: {description: Height of the area's foot above the shell's foot, unit: ft, least: 0, most: 300, headings: [elevation]}
      least_thickness: {description: "Least thickness, t2", unit: in, least: 0.01, most: 2.5, headings: [least thickness, t2]}
      mean_thickness:
        {description: "Least mean over the critical length, t1", unit: in, least: 0.01, most: 2.5, headings: [mean thickness, average thickness, t1]}
      near_weld: {description: Whether a seam is within 1 in or twice the plate's thickness, type: flag, headings: [near weld]}
      spacing: {description: Distance between the profile's readings, unit: in, least: 0.02, most: 40, headings: [spacing, pitch]}
      profile: {description: Readings along a vertical line, item: reading, unit: in, least: 0.01, most: 2.5, headings: [profile]}

  pits:
    description: Scattered pits in the shell
    item: pit
    fields:
      name: {description: Name, type: text, headings: [pit]}
      course: {description: Course of the pit, type: integer, least: 1, most: 1000, headings: [course, crs]}
      remaining_thickness: {description: Thickness left under the pit, unit: in, least: 0.001, most: 2.5, headings: [remaining thickness]}
      total_length:
        {description: Total size of the pits along the worst 8 in of a vertical line, unit: in, least: 0.01, most: 8, headings: [total length]}

  roof_thickness:
    description: Least mean thickness of the roof plate over 100 square inches
    unit: in
    least: 0.001
    most: 2.5
    headings: [measured roof thickness, roof measured thickness, roof actual thickness]
  nozzle_minimum:
    description: Retirement thickness of any nozzle that has none of its own
    unit: in
    least: 0.01
    most: 2.5
    headings: [nozzle retirement thickness, nozzle minimum thickness]

  floor:
    description: The floor
    fields:
      soil_side_thickness:
        {description: "Least thickness left by soil-side corrosion, after repair", unit: in, least: 0.001, most: 2.5, headings: [rtbc, soil side thickness]}
      product_side_thickness:
        description: "Least thickness left by product-side corrosion, after repair"
        unit: in
        least: 0.001
        most: 2.5
        headings: [rtip, product side thickness]
      soil_side_before_repair:
        {description: Least soil-side thickness before repair, unit: in, least: 0, most: 2.5, headings: [soil side before repair]}
      product_side_before_repair:
        {description: Least product-side thickness before repair, unit: in, least: 0, most: 2.5, headings: [product side before repair]}
      soil_side_rate: {description: Soil-side corrosion rate, unit: in/year, least: 0, most: 0.25, headings: [upr, soil side corrosion rate]}
      product_side_rate:
        {description: Product-side corrosion rate, unit: in/year, least: 0, most: 0.25, headings: [stpr, product side corrosion rate]}
      critical_zone_thickness:
        {description: Least thickness within 3 in of the shell, unit: in, least: 0.001, most: 2.5, headings: [critical zone, critical zone thickness]}
      annular_thickness:
        {description: Least measured thickness of the annular plate, unit: in, least: 0.001, most: 2.5, headings: [measured annular thickness]}
      coated: {description: Whether a thin coating will last to the next inspection, type: flag, headings: [floor coated, floor coating, bottom coating]}
      reinforced_lining: {description: Whether the floor has a reinforced lining, type: flag, headings: [reinforced lining, frp lining]}
      cathodic_protection: {description: Whether the floor has effective cathodic protection, type: flag, headings: [cathodic protection, cp]}
      release_barrier: {description: Whether there is a release prevention barrier, type: flag, headings: [release prevention barrier, rpb]}
      leak_detection: {description: Whether a leak would be both detected and contained, type: flag, headings: [leak detection and containment]}
      installed: {description: "When the floor was laid, if it is younger than the tank", type: date, headings: [floor installed, bottom installed]}
      inspected:
        description: When the floor was measured, if at another time
        type: date
        headings: [last internal inspection, internal inspection date, last internal, last internal inspection date]
      never_inspected: {description: Whether the floor has yet to have its first inspection, type: flag, headings: [floor never inspected]}
      next_inspection: {description: Planned date of the next internal inspection, type: date, headings: [planned internal inspection]}

  stations:
    description: Survey stations, equally spaced round the shell
    item: station
    closed: true
    fields:
      elevation: {description: Elevation of the shell's foot above any datum, unit: in, least: -20000, most: 200000, headings: [elevation, elev, z]}
      angle: {description: Angle round the shell, unit: deg, least: 0, most: 360, headings: [angle, bearing, azimuth]}

  settlement_arcs:
    description: Arcs of the shell between changes of slope
    item: arc
    fields:
      name: {description: Name, type: text, headings: [arc]}
      length: {description: Length of the arc, unit: ft, least: 1, most: 1900, headings: [arc length, sarc]}
      settlement: {description: Greatest out-of-plane settlement within it, unit: in, least: 0, most: 60, headings: [settlement]}

  bulges:
    description: Bulges and dips in the floor
    item: bulge
    fields:
      name: {description: Name, type: text, headings: [bulge]}
      radius: {description: Radius of the largest circle within it, unit: ft, least: 0.05, most: 300, headings: [radius]}
      height: {description: Its height or depth, unit: in, least: 0, most: 60, headings: [height, depth]}

  edge_settlements:
    description: Settlements of the floor's edge
    item: edge
    fields:
      name: {description: Name, type: text, headings: [edge]}
      radius: {description: Radial length of the settled area, unit: ft, least: 0.05, most: 300, headings: [radius, radial length]}
      settlement: {description: Settlement at the shell, unit: in, least: 0, most: 60, headings: [settlement, edge settlement]}
      parallel_weld: {description: Whether a lap weld there runs within 20° of parallel to the shell, type: flag, headings: [parallel weld]}
      welds_examined: {description: Whether the welds there were examined and found sound, type: flag, headings: [welds examined]}

  out_of_plumb:
    {description: Lean of the shell's top from its foot, unit: in, least: 0, most: 120, headings: [out of plumb, plumbness, out of plumbness]}
  radii:
    description: Measurements of roundness
    item: radius
    fields:
      name: {description: Name, type: text}
      elevation: {description: Height above the shell's foot, unit: ft, least: 0, most: 300, headings: [elevation]}
      deviation: {description: Measured radius less the nominal, unit: in, least: -60, most: 60, headings: [deviation, radial deviation]}

  brittle_fracture:
    description: What is known of the risk of brittle fracture
    fields:
      meets_api650: {description: Whether the tank meets API 650's present toughness rules, type: flag, headings: [meets api 650 toughness]}
      hydrotested:
        {description: "Whether a hydrostatic test has shown it fit, with no harsher service since", type: flag, headings: [hydrotested]}
      least_metal_temperature:
        {description: Least temperature of the shell's metal in service, unit: degF, least: -460, most: 500, headings: [least metal temperature, minimum metal temperature]}
      impact_exempt: {description: Whether its steel is exempt from impact testing, type: flag, headings: [impact exempt]}
      stood_full_in_cold: {description: Whether it has stood full at the lowest one-day mean temperature, type: flag, headings: [stood full in cold]}

defaults:
  api653.reconstructed: {use: false, kind: standard, says: "The tank is taken as in service, not newly reconstructed."}
  api653.readings.component: {use: shell, kind: conservative, says: A reading that names no component is taken to be of the shell.}
  api653.thin_areas.near_weld: {use: true, basis: text, kind: conservative, says: A thin area is taken to be near a weld.}
  api653.thin_areas.elevation: {use: api653.thin_area.course_foot, kind: conservative, says: A thin area is taken to reach down to its course's foot.}
  api653.floor.coated: {use: false, kind: conservative, says: The floor is taken as uncoated.}
  api653.floor.reinforced_lining: {use: false, kind: conservative, says: The floor is taken to have no reinforced lining.}
  api653.floor.cathodic_protection: {use: false, kind: conservative, says: The floor is taken to have no cathodic protection.}
  api653.floor.release_barrier: {use: false, kind: conservative, says: The tank is taken to have no release prevention barrier.}
  api653.floor.leak_detection: {use: false, kind: conservative, says: The tank is taken to have no leak detection and containment.}
  api653.edge_settlements.parallel_weld: {use: true, kind: conservative, says: A lap weld is taken to run parallel to the shell at a settled edge.}
