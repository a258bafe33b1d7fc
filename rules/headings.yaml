# The words of spreadsheets' headings. A pack gives words for its own inputs beside them, as `headings`.
# Order, letter case, punctuation and plurals never matter, and each phrase is first spelt out by `short`.

short:
  allowance: [allow, allw]
  corrosion: [corr]
  corrosion allowance: [ca]
  course: [crs, crse, strake]
  date: [dated]
  diameter: [dia, diam, ø]
  efficiency: [eff, effy]
  elevation: [elev]
  equipment: [equip, eqpt, eqp]
  height: [ht, hgt]
  inspection: [insp]
  location: [loc]
  material: [mat, matl, mtl]
  maximum: [max]
  measured: [meas]
  minimum: [min]
  nominal: [nom]
  number: ["no", nr, num, nbr, "#", "№"]
  original: [orig]
  pressure: [press]
  reading: [rdg, measurement]
  required: [req, reqd]
  specific gravity: [sg]
  specification: [spec]
  station: [sta, stn]
  temperature: [temp]
  thickness: [thk, thick, thkns]
  vertical: [vert]
  year: [yr]
  bottom: [btm]
# Words that say nothing, and words in brackets that only say how a cell is typed.
empty: [of, the, for, plate]
how_typed: [y n, "yes no", true false, dd mm yyyy, mm dd yyyy, yyyy mm dd, yyyy, "text"]
# Tried where a heading's own words match nothing.
synonyms: {floor: bottom, product: contents, liquid: contents, fluid: contents, ring: course, bolt: anchors,
           earthquake: seismic, specification: material, grade: material, horizontal: girth, circumferential: girth,
           longitudinal: vertical, seam: joint, manway: nozzle}

# The tank's name, best first. The vague ones serve only in a table of tanks.
tank: [tank, tank number, tank id, tank name, tank tag, tank tag number, tank ref, tank reference, tag, tag number,
       tag id, equipment number, equipment id, equipment tag, equipment, equipment name, asset id, asset number,
       asset tag, asset, ast number, ast id]
vague_tank: [name, id]
codes: [codes, edition]
course: [course, course number, shell course, shell course number, ring, ring number, shell ring]
component: [component, part]
# A part of which a tank has many, so that a column of their names tells rows apart.
named_parts: [nozzle]
# What stands over the labels where each tank has a column, and over the other columns of label and value pairs.
corner: [parameter, item, property, input, description, label, value, unit, data, quantity]

# Beside an input's path and the ends of its path.
inputs:
  diameter: [nominal diameter, shell diameter, nominal shell diameter, inside diameter, inner diameter,
             internal diameter]
  design_temperature: [temperature, maximum design temperature]
  contents.specific_gravity: [gravity, design specific gravity, relative density]
  contents.level: [level, liquid level, fill height, fill level, safe fill height, maximum fill height, liquid height,
                   design liquid level, design level, maximum liquid level, maximum level, design fill height]
  pressure.internal: [pressure, design pressure, design internal pressure, gas pressure]
  pressure.vacuum: [design vacuum, external pressure, design external pressure]
  shell.height: [height, nominal height, height length]
  shell.material: [material]
  shell.corrosion_allowance: [corrosion allowance, design corrosion allowance]
  shell.courses.height: [width]
  shell.courses.thickness: [course, nominal thickness, original thickness, as built thickness, nominal, original, tnom,
                            t nominal]
  shell.courses.1.thickness: [bottom course thickness, first course thickness, lowest course thickness]
  shell.courses.measured_thickness: [measured, actual thickness, minimum measured thickness, least measured thickness,
                                     reading, thickness reading]
  shell.courses.future_corrosion: [future corrosion allowance, fca]
  roof.slope: [slope]
  roof.thickness: [roof nominal thickness, roof original thickness]
  bottom.thickness: [bottom nominal thickness, bottom original thickness]
  anchors.count: [number of anchors]
  wind.speed: [design wind speed, basic wind speed, wind velocity]
  project.date: [report date]
# For the field of this name in any list.
fields:
  name: [id, tag, mark, ref]
  date: [inspection date, reading date, date read, date inspected, survey date, year, inspection year]
  location: [position, orientation, direction, side, location id, tml location, cml location, quadrant]
  angle: [degrees, azimuth, bearing, position, orientation]
  nominal_thickness: [nominal, original, original thickness, tnom, t nominal]
  minimum_thickness: [tmin, t minimum, required thickness, minimum required thickness, retirement thickness]
# The end of a path that is too vague to stand alone in a table of tanks.
vague: [angle, centroid, count, cycles, depth, diameter, efficiency, ground, height, internal, joint, length, location,
        method, moment, name, radius, rotation, rows, specified, speed, thickness, type, weight]

# Cells that stand for another value. An empty one is an absent input.
values:
  design_temperature: {amb: "", ambient: ""}
  design_metal_temperature: {amb: "", ambient: ""}
  pressure.internal: {atm: 0 psi, atmospheric: 0 psi}
# Among labels and values, 0 means unknown, but for these.
true_zero: [pressure.*, "*.corrosion_allowance", "*.future_corrosion", anchors.count]

readings:
  # A sheet's name or a title that says its thicknesses were measured.
  titles: [reading, ut, utm, tml, cml, measured, ultrasonic, history]
  # What a column of readings is called, alone or with a number, a date or a place.
  words: [reading, thickness, measured, actual, ut, tml, cml, point, pt, r, t, current, shell, value]
  places: [n, ne, e, se, s, sw, w, nw, north, east, south, west, top, middle, mid, bottom, upper, lower, center, centre,
           left, right, o, clock, oclock, degrees, deg]
  # A last column that repeats the least of its row.
  least: [tact, t actual, least, lowest, minimum, least reading, lowest reading, minimum reading, minimum measured,
          minimum thickness, minimum measured thickness, least thickness]
  # The inspector's own results, and what only locates a reading.
  beside: [average, mean, maximum, loss, metal loss, wall loss, corrosion rate, rate, long term rate, short term rate,
           remaining life, life, tmin, t minimum, required thickness, minimum required thickness, elevation, distance,
           size, nozzle size, nps, schedule, date, inspection date, location, position, point, tml, cml,
           reading height, height above floor, height above bottom, height from floor, height from bottom]
  # A field that is an input for these components alone. For the others it is the inspector's own result.
  only_for: {minimum_thickness: [nozzle]}
# Readings that grow downward, and the field that they give when turned over.
upside_down: {elevation: [rod, rod reading, staff, staff reading, foresight]}

# A heading describes a tank if it has one of these words, and no others but `qualifiers`.
descriptive: [owner, operator, client, customer, company, site, terminal, plant, facility, farm, depot, region, area,
              unit, city, state, country, county, address, location, latitude, longitude, lat, lon, gps, easting,
              northing, bund, dike, product, contents, service, medium, status, capacity, volume, manufacturer,
              fabricator, builder, contractor, vendor, inspector, drawing, dwg, order, po, serial, sn, job, project,
              contract, report, revision, rev, page, sheet, file, document, doc, certificate, cert, permit, registration,
              licence, license, phone, email, item, row, index, cost, price, year, date, built, installed, painted, paint,
              coating, colour, color, insulation, insulated, lining, commissioned, constructed, inspected, inspection,
              age, photo, signature, title, instrument, probe, weather, sap, barcode]
qualifiers: [tank, number, name, id, code, ref, reference, type, nominal, gross, net, working, total, shell, last, next,
             previous, prior, first, due, on, in, stored, purchase, work, construction, installation, internal, external, api, current,
             maximum, design, functional, centre, center]
# A heading that ends in one of these describes, whatever comes before.
descriptive_ends: [remarks, comments, notes, description, by, date, recommendations, findings]
descriptive_phrases: [number, s n, hazardous area zone, hazardous zone, atex zone, ex zone, time zone, number of courses,
                      shell construction, construction, design code, design standard]
# Parts whose plate is not the shell's, so that Material near one of these is not the shell's either.
parts: [roof, bottom, floor, annular, nozzle, anchors]
# A heading above others that adds nothing to them.
general: [tank, design, data, general, information, info, dimensions, geometry, conditions, details, basis, inputs,
          properties, identification, parameters, loads, register, sheet, values]
# Text that could be an input, besides numbers and the names that the packs list.
telling: [riveted, bolted]
totals: [total, totals, subtotal, sub-total, grand total, sum, average, avg, mean, median, minimum, min, maximum, max,
         count]
# The heading of a column that only helps whoever fills the sheet in.
hints: [hint, help, tip, guidance, instruction, example, explanation, typical value, allowed value, valid value]
# How a hint starts, beside a label and its value, where its column has no heading.
hint_openings: [e.g, eg, for example, "example:", such as, enter, choose, select, pick, leave, typically, usually]
notes: [note, notes, remark, remarks, comment, comments, legend, source, n.b.]
