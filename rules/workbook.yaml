# The words of the workbooks that `init` and `export` write. An input that is not here is labelled by its description.
# A label also serves as a heading in any spreadsheet, unless other words in headings.yaml or a pack have that spelling.

# The inputs that a tank has one of. A workbook has those that its codes read: the usual ones first, the seldom ones later.
# With no codes but those of `seldom_under`, the whole group is seldom needed.
groups:
  - title: Identification
    usual: {tank: Tank, project.client: Client, project.site: Site}
    seldom: {project.prepared_by: Prepared by, project.checked_by: Checked by, project.revision: Revision, project.date: Report date}
  - title: Age and construction
    usual:
      api653.inspected: Inspection date
      api653.built: Year built
      api653.built_to: Standard of construction
    seldom:
      api653.years_in_service: Years in service
      api653.construction: Shell construction
      api653.rivets.joint: Riveted joint
      api653.rivets.rows: Rows of rivets
      api653.reconstructed: Reconstructed
  - title: Size and service
    usual:
      diameter: Diameter
      contents.level: Design liquid level (fill height)
      contents.specific_gravity: Specific gravity
      design_temperature: Maximum design temperature
      pressure.internal: Design internal pressure
      pressure.vacuum: Design external pressure (vacuum)
    seldom:
      contents.product: Product stored
      contents.design_level: Original design level
      design_metal_temperature: Minimum design metal temperature
      api650.operating_pressure: Operating pressure
      test.level: Hydrotest water level
      test.pressure: Hydrotest pressure
  - title: Shell
    usual:
      shell.material: Shell material
      shell.vertical_joint: Shell vertical joint
      shell.girth_joint: Shell girth joint
      api653.joint_efficiency: Joint efficiency
      shell.corrosion_allowance: Shell corrosion allowance
    seldom:
      api650.method: Shell design method
      api650.units: System of equations
      shell.height: Shell height
      shell.weight: Shell weight
      shell.centroid: Shell centroid height
      shell.material.yield_strength: Shell yield strength
      shell.material.tensile_strength: Shell tensile strength
      shell.material.allowable_stress: Shell allowable stress
      shell.vertical_joint.efficiency: Shell vertical joint efficiency
      shell.girth_joint.efficiency: Shell girth joint efficiency
      shell.normalized: Shell plate normalized
      shell.material_group: Shell material group
      shell.impact_tested_at: Shell impact test temperature
      api653.nozzle_minimum: Nozzle retirement thickness
      api653.out_of_plumb: Out of plumb
  - title: Roof
    usual:
      roof.type: Roof type
      roof.thickness: Roof nominal thickness
      roof.slope: Roof slope
      roof.radius: Roof dome radius
    seldom:
      api653.roof_thickness: Roof measured thickness
      roof.material: Roof material
      roof.corrosion_allowance: Roof corrosion allowance
      roof.joint: Roof joint
      roof.ring_area: Roof top angle or compression ring area
      roof.ring_width: Roof top angle or compression ring width
      roof.ring_joint: Roof compression ring joint
      roof.edge_thickness: Roof thickness at the shell
      roof.depth: Roof ellipsoidal depth
      roof.knuckle_radius: Roof knuckle radius
      roof.framed: Roof framed by ribs or rafters
      roof.live_load: Roof live load
      roof.snow: Ground snow load
      roof.weight: Roof weight
      roof.weight_on_shell: Roof weight on shell
      roof.centroid: Roof centroid height
      roof.material.yield_strength: Roof yield strength
      roof.material.tensile_strength: Roof tensile strength
      roof.material.allowable_stress: Roof allowable stress
      roof.joint.efficiency: Roof joint efficiency
      roof.ring_joint.efficiency: Roof compression ring joint efficiency
      roof.normalized: Roof plate normalized
      roof.material_group: Roof material group
      roof.impact_tested_at: Roof impact test temperature
  - title: Bottom
    usual:
      bottom.thickness: Bottom nominal thickness
      bottom.annular_thickness: Annular plate nominal thickness
    seldom:
      bottom.type: Bottom type
      bottom.material: Bottom material
      bottom.corrosion_allowance: Bottom corrosion allowance
      bottom.annular_width: Annular plate width
      bottom.slope: Bottom slope
      bottom.joint: Bottom joint
      bottom.weight: Bottom weight
      bottom.angle: Bottom cone angle
      bottom.radius: Bottom dome radius
      bottom.depth: Bottom ellipsoidal depth
      bottom.knuckle_radius: Bottom knuckle radius
      bottom.edge_thickness: Bottom edge thickness
      bottom.ring_area: Bottom compression ring area
      bottom.ring_width: Bottom compression ring width
      bottom.ring_joint: Bottom compression ring joint
      bottom.material.yield_strength: Bottom yield strength
      bottom.material.tensile_strength: Bottom tensile strength
      bottom.material.allowable_stress: Bottom allowable stress
      bottom.joint.efficiency: Bottom joint efficiency
      bottom.ring_joint.efficiency: Bottom compression ring joint efficiency
      bottom.normalized: Bottom plate normalized
      bottom.material_group: Bottom material group
      bottom.impact_tested_at: Bottom impact test temperature
  - title: Floor as inspected
    usual:
      api653.floor.soil_side_thickness: Soil-side thickness after repair (RTbc)
      api653.floor.product_side_thickness: Product-side thickness after repair (RTip)
      api653.floor.soil_side_before_repair: Soil-side thickness before repair
      api653.floor.product_side_before_repair: Product-side thickness before repair
      api653.floor.critical_zone_thickness: Critical zone thickness
      api653.floor.annular_thickness: Annular plate measured thickness
      api653.floor.coated: Floor coated
      api653.floor.cathodic_protection: Cathodic protection
    seldom:
      api653.floor.inspected: Last internal inspection
      api653.floor.next_inspection: Planned internal inspection
      api653.floor.never_inspected: Floor never inspected
      api653.floor.installed: Floor installed
      api653.floor.soil_side_rate: Soil-side corrosion rate (UPr)
      api653.floor.product_side_rate: Product-side corrosion rate (StPr)
      api653.floor.reinforced_lining: Reinforced lining
      api653.floor.release_barrier: Release prevention barrier
      api653.floor.leak_detection: Leak detection and containment
  - title: Brittle fracture
    seldom:
      api653.brittle_fracture.least_metal_temperature: Minimum metal temperature in service
      api653.brittle_fracture.meets_api650: Meets API 650 toughness
      api653.brittle_fracture.hydrotested: Hydrotested
      api653.brittle_fracture.impact_exempt: Exempt from impact testing
      api653.brittle_fracture.stood_full_in_cold: Has stood full in the coldest weather
  - title: Who inspected
    usual: {api653.inspector.name: Inspector, api653.inspector.certificate: Inspector's certificate number}
  - title: Anchors
    seldom_under: [api653]
    usual: {anchors.count: Number of anchors, anchors.diameter: Anchor bolt diameter}
    seldom:
      anchors.root_area: Anchor bolt root area
      anchors.yield_strength: Anchor yield strength
      anchors.allowable_stress: Anchor allowable stress
  - title: Wind
    usual: {wind.speed: Design wind speed}
    seldom:
      wind.averaging: Wind speed averaging time
      wind.basis: Wind speed basis
      wind.moment: Wind overturning moment
      wind.top_girder_modulus: Top wind girder section modulus
      wind.girders.value: Wind girder elevation
  - title: Seismic
    seldom_under: [api653]
    usual:
      seismic.specified: Seismic design specified
      seismic.zone: Seismic zone
      seismic.soil: Soil profile
      api650.ss: Mapped short-period acceleration (Ss)
      api650.s1: Mapped one-second acceleration (S1)
      api650.site_class: Site class
      api650.use_group: Seismic use group
    seldom:
      seismic.location: Seismic location
      seismic.importance: Seismic importance factor
      seismic.spectrum.impulsive: Site spectrum impulsive acceleration
      seismic.spectrum.convective: Site spectrum convective acceleration
      seismic.freeboard_required: Freeboard required
      api650.sp: Peak ground acceleration (Sp)
      api650.sds: Design short-period acceleration (SDS)
      api650.sd1: Design one-second acceleration (SD1)
      api650.fa: Short-period site coefficient (Fa)
      api650.fv: One-second site coefficient (Fv)
      api650.av: Vertical acceleration (Av)
      api650.scale: Seismic scaling factor (Q)
      api650.long_period: Long-period transition (TL)
      api650.importance: API 650 importance factor
  - title: Eurocode 8
    seldom:
      ec8.ag: Design ground acceleration (ag)
      ec8.agr: Reference ground acceleration (agR)
      ec8.importance_class: Importance class
      ec8.ground: Ground type
      ec8.spectrum_type: Spectrum type
      ec8.soil_factor: Soil factor
      ec8.tb: Period at the start of the plateau (TB)
      ec8.tc: Period at the end of the plateau (TC)
      ec8.td: Period of constant displacement (TD)
      ec8.vertical_ratio: Vertical to horizontal acceleration ratio
      ec8.behaviour_factor: Behaviour factor (q)
      ec8.construction: Quality of construction
      ec8.compression_ratio: Unanchored to anchored compression ratio
  - title: Fatigue from uplift
    seldom:
      uplift.rotation: Uplift rotation range
      uplift.cycles: Uplift cycles
      uplift.height: Uplift height
      uplift.length: Uplift length
      uplift.radial_welds: Annular plate has radial welds
      uplift.fracture_strain: Plate fracture strain
      uplift.weld_fracture_strain: Radial weld fracture strain
# The title of the inputs that no group lists, and that of a group's seldom ones in a register.
other_title: Other inputs
seldom_title: "{}, seldom needed"

# For the field of this name in any list.
fields:
  name: Name
  course: Course
  material: Material
  corrosion_allowance: Corrosion allowance
  vertical_joint: Vertical joint
  girth_joint: Girth joint
  material.yield_strength: Yield strength
  material.tensile_strength: Tensile strength
  material.allowable_stress: Allowable stress
  vertical_joint.efficiency: Vertical joint efficiency
  girth_joint.efficiency: Girth joint efficiency
  normalized: Normalized
  material_group: Material group
  impact_tested_at: Impact test temperature
  load: Load case

# Each list has a sheet. Its own fields come first, in this order. `rows` is how many are ruled for filling in.
lists:
  shell.courses:
    sheet: Courses
    rows: 10
    fields:
      height: Course height
      thickness: Nominal thickness
      measured_thickness: Minimum measured thickness
      future_corrosion: Future corrosion allowance
  api653.readings:
    sheet: Readings
    rows: 24
    fields:
      component: Component
      course: Course
      location: Location
      point: Point
      date: Date
      thickness: Reading
      nominal_thickness: Nominal thickness
      minimum_thickness: Required thickness
      corrosion_rate: Corrosion rate
  api653.findings:
    sheet: Findings
    rows: 10
    fields:
      name: Item
      component: Component
      kind: Type
      priority: Priority
      description: Description
      action: Recommendation
      closed: Date closed
      photos.value: Photo
  api653.stations:
    sheet: Settlement survey
    rows: 16
    fields: {elevation: Elevation, angle: Angle}
  api653.thin_areas:
    sheet: Thin areas
    fields:
      name: Thin area
      course: Course
      elevation: Elevation of its foot
      least_thickness: Minimum thickness, t2
      mean_thickness: Average thickness, t1
      near_weld: Near weld
      spacing: Profile spacing
      profile.value: Profile
  api653.pits:
    sheet: Pits
    fields: {name: Pit, course: Course, remaining_thickness: Remaining thickness, total_length: Total length}
  api653.settlement_arcs:
    sheet: Settlement arcs
    fields: {name: Arc, length: Arc length, settlement: Out-of-plane settlement}
  api653.edge_settlements:
    sheet: Edge settlements
    fields: {name: Edge, radius: Radial length, settlement: Edge settlement, parallel_weld: Parallel weld, welds_examined: Welds examined}
  api653.bulges:
    sheet: Bulges
    fields: {name: Bulge, radius: Inscribed radius, height: Height or depth}
  api653.radii:
    sheet: Roundness radii
    fields: {name: Name, elevation: Elevation, deviation: Radial deviation}
  welds:
    sheet: Welds
    fields:
      name: Weld
      kind: Kind of joint
      course: Course
      peak: Peaking or banding
      span: Length of the distortion
      offset: Plate offset
      angle: Angular misalignment
      thickness: Plate thickness
      other_thickness: Other plate thickness
      ends: End conditions
      opposing: Angular part opposes axial part
      membrane_stress: Membrane stress
      l1: First plate length, l1
      l2: Second plate length, l2
      axial_restraint: Axial restraint factor
      angular_restraint: Angular restraint factor
      leg: Fillet leg
      flaw_depth: Flaw depth
      km_limit: Maximum acceptable stress magnification
      km_covered: Magnification covered by the fatigue class
      stress_range: Stress range
      fat_class: Fatigue class (FAT)
      cycles: Stress cycles
      elastic_modulus: Elastic modulus
      poisson_ratio: Poisson ratio
      ovality.max_diameter: Ovality maximum diameter
      ovality.min_diameter: Ovality minimum diameter
      ovality.pressure: Ovality pressure at the seam
      ovality.position: Ovality angle to the seam
  piping:
    sheet: Piping
    fields: {name: Pipe, distance_from_shell: Distance from shell, flexible: Flexible}
  stress_points:
    sheet: Stress points
    fields:
      name: Name
      thickness: Nominal thickness
      meridional_force: Meridional force
      latitudinal_force: Latitudinal force
      meridional_radius: Meridional radius
      latitudinal_radius: Latitudinal radius
      from_moment: Compression mainly from a moment
  attachments:
    sheet: Attachments
    fields: {name: Attachment, shear_stress: Shear stress, direction: Direction of the load}
  uplift.history:
    sheet: Uplift history
    fields: {rotation: Rotation range, cycles: Cycles}

# Shown when the cell is selected, in place of the input's description.
hints:
  contents.level: The liquid level above the bottom of the shell. For a tank in service, the height to which it is filled.
  pressure.internal: The gauge pressure at the top of the tank. Type 0 for an atmospheric tank.
  pressure.vacuum: The design vacuum, as a positive figure.
  roof.type: "cone: self-supporting cone. supported: supported cone, on rafters. none: open top or floating roof."
  roof.slope: The slope of a cone roof, as 1:12.
  bottom.type: "flat, cone-up and cone-down stand on grade. cone: a suspended cone."
  bottom.annular_thickness: The nominal thickness of the annular plate, or of the bottom plate where there is none.
  anchors.count: Type none for an unanchored tank.
  contents.design_level: The highest level that the tank was designed for. It caps the safe fill height.
  api653.built: A year, or a date such as 1994-05-01.
  api653.joint_efficiency: Leave it empty to take the efficiency from the vertical joint and the standard of construction.
  api653.floor.soil_side_before_repair: The minimum before any repair. It sets the corrosion rate.
  api653.floor.product_side_before_repair: The minimum before any repair. It sets the corrosion rate.
  api653.readings.course: The course of a shell reading, counted from the bottom. Leave it empty for other components.
  api653.readings.location: The place that is read again at each inspection, such as North, or a nozzle's name.
  api653.readings.date: The date of the reading, as 2026-05-13. With no date, it is from the latest inspection.
  api653.readings.minimum_thickness: A nozzle's retirement thickness. For any other component it is optional, and is the owner's limit there.
  api653.readings.corrosion_rate: Optional. The inspector's rate counts where it is above the one that the readings show.
  api653.findings.kind: An open hole, leak or crack in the shell, roof, bottom or a nozzle fails the tank.
  api653.findings.priority: A required repair fails the tank until it is closed. An empty cell means recommended.
  api653.findings.photos.value: The path of a JPEG or PNG file from this workbook's folder, such as photos/roof.jpg.
  api653.thin_areas.mean_thickness: Give this with the minimum thickness, or else a profile with its spacing, but not both.
  shell.courses.measured_thickness: Leave it empty if the course has rows on the sheet Readings.

# How a heading spells a unit, where a rule file spells it otherwise.
units: {degF: °F, degC: °C, in**2: in², mm**2: mm², cm**2: cm², in**3: in³, cm**3: cm³, lbf/ft**2: psf, lbf*ft: lbf·ft, kN*m: kN·m,
        m/s**2: m/s², ft/s**2: ft/s², standard_gravity: g, percent: "%"}

# The first sheet: titles, each with its lines.
instructions:
  one_tank:
    One tank:
      - Fill in the yellow cells. Leave a cell, or a whole sheet, empty if you do not know it or it does not apply.
      - Start with the sheets Tank and Courses. Courses are numbered from the bottom. The sheet More inputs has what few tanks need.
  exported:
    One tank:
      - This workbook holds one tank. You may change any yellow cell. An empty cell is an input that is not given.
  register:
    A register of tanks:
      - Give one row to each tank on the sheet Tanks. The columns that few tanks need are to the right.
      - Leave a cell, or a whole sheet, empty if you do not know it or it does not apply.
      - Each further sheet has a row for each course, reading or other item, under the name of its tank. Courses are numbered from the bottom.
  inspection:
    Thickness readings:
      - On the sheet Readings, give a row to each location and date. Fill in its component, course, location and date on every row.
      - Keep the rows of earlier inspections. They give the corrosion rates.
  field_sheet:
    The next inspection:
      - The sheets whose names start with New, with green tabs, are for the next inspection. The other sheets are the record of the last one.
      - Type the new date on the sheet New inspection, and never over the old date. Then type each new figure beside the last one.
      - Add new locations in the empty rows. A location that you do not read again keeps its old reading and its old date.
      - Measure each thin area and pit again. If one has been repaired, delete its rows on both the old sheet and the new.
      - Add findings in the empty rows of New findings. An earlier finding stays open until you give it a date of closing.
      - Repeat a survey in full or not at all. If you measure the floor, measure every part that was measured last time.
  all:
    How to type:
      - Select a cell to see what it is for. Where it shows an arrow, choose from the list.
      - A number is in the unit of its heading. For another unit, type it after the number, as in 12 mm. Do not change the unit in a heading.
      - Fractions such as 5/16 work. Type a date as 2026-05-13. A 0 means zero, so leave the cell empty if you do not know.
      - You may add rows, columns and sheets, and delete those that you do not need. Save the whole workbook, as .xlsx, .xls or .ods.

# The keys of a tank file that adjust its audit, each with its sheet. `id` is an entry's key, and `text` its only value.
adjustments:
  waivers: {sheet: Waivers, columns: {rule: Waived check, at: Waived at, reason: Reason, approved_by: Approved by}}
  excluded: {sheet: Exclusions, columns: {subject: Excluded subject, reason: Reason, approved_by: Approved by}}
  overrides: {sheet: Overrides, columns: {id: Overridden result, value: Value to use, reason: Reason}}
  stated: {sheet: Stated values, columns: {id: Stated result, text: Designer's value}}
  stated_tolerance: {sheet: Stated tolerance, columns: {text: Tolerance on stated values}}
  interpretations: {sheet: Interpretations, columns: {id: Interpretation, text: Answer}}
  unread: {sheet: Unresolved, columns: {text: What holds back a pass until its row is deleted}}
