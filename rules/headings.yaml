# The words of spreadsheets' headings. A pack gives words for its own inputs beside them, as `headings`.
# Order, letter case, punctuation and plurals never matter, and each phrase is first spelt out by `short`.

short:
  actual: [act]
  allowance: [allow, allw]
  component: [comp]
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
  nozzle: [noz, nozz]
  number: ["no", nr, num, nbr, "#", "№"]
  original: [orig]
  pressure: [press]
  previous: [prev]
  previous thickness: [tprev]
  reading: [rdg, measurement]
  remaining: [rem]
  remaining life: [rl]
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
component: [component, component id, component name, part]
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
                   design liquid level, design level, maximum liquid level, maximum level, design fill height,
                   maximum fill, maximum fill level, current fill height, present fill height, maximum operating level]
  pressure.internal: [pressure, design pressure, design internal pressure, gas pressure]
  pressure.vacuum: [design vacuum, external pressure, design external pressure]
  shell.height: [height, nominal height, height length]
  shell.material: [material]
  shell.vertical_joint: [shell joint, shell joint type, shell weld type]
  shell.corrosion_allowance: [corrosion allowance, design corrosion allowance]
  shell.courses.height: [width]
  shell.courses.thickness: [course, nominal thickness, original thickness, as built thickness, nominal, original, tnom,
                            t nominal]
  shell.courses.1.thickness: [bottom course thickness, first course thickness, lowest course thickness]
  shell.courses.measured_thickness: [measured, actual thickness, minimum measured thickness, least measured thickness,
                                     reading, thickness reading, actual, minimum measured]
  shell.courses.future_corrosion: [future corrosion allowance, fca]
  roof.slope: [slope]
  roof.thickness: [roof nominal thickness, roof original thickness]
  bottom.thickness: [bottom nominal thickness, bottom original thickness]
  anchors.count: [number of anchors]
  anchors.diameter: [anchor size, bolt size, anchor bolt size, anchor bolt diameter]
  wind.speed: [design wind speed, basic wind speed, wind velocity]
  project.date: [report date]
# For the field of this name in any list.
fields:
  name: [id, tag, mark, ref]
  date: [inspection date, reading date, date read, date inspected, survey date, year, inspection year]
  location: [position, orientation, direction, side, location id, tml location, cml location, quadrant]
  angle: [degrees, azimuth, bearing, position, orientation]
  nominal_thickness: [nominal, original, original thickness, tnom, t nominal]
  minimum_thickness: [tmin, t minimum, required thickness, minimum required thickness, retirement thickness,
                      t required, treq, minimum required, minimum allowable thickness, allowable thickness,
                      required, retirement, minimum allowable]
  corrosion_rate: [corrosion rate, cr, rate, long term rate, short term rate, long term corrosion rate,
                   short term corrosion rate, lt cr, st cr, lt rate, st rate]
# The end of a path that is too vague to stand alone in a table of tanks.
vague: [angle, centroid, certificate, count, cycles, depth, diameter, efficiency, ground, height, internal, joint, length, location,
        method, moment, name, radius, rotation, rows, specified, speed, thickness, type, weight]

# Headings for one value that every course of a tank has.
every_course: {height: [course height, shell course height, course width, ring height]}
# Headings that mean their input only where no other cell gives it. Beside an inspection's date, the last is the one before.
second_best: [last inspection, last inspection date, last inspected, last external inspection, last external]
# Inputs of the tank that a course or a nozzle may have one of too, so that in a list they are not the tank's.
items_have_their_own: [api653.years_in_service, api653.built]

# Cells that stand for another value, whatever the order of their words. An empty value is an absent input.
# Under another input's path, a value fills that input if no cell gives it. A list is the choices that a word leaves open.
values:
  design_temperature: {amb: "", ambient: ""}
  design_metal_temperature: {amb: "", ambient: ""}
  pressure.internal: {atm: 0 psi, atmos: 0 psi, atmospheric: 0 psi}
  pressure.vacuum: {atm: 0 psi, atmos: 0 psi, atmospheric: 0 psi}
  roof.type:
    fixed cone: [cone, supported]
    fixed conical: [cone, supported]
    supported cone: supported
    self-supporting cone: cone
    self-supported cone: cone
    fixed dome: dome
    fixed umbrella: dome
    fixed flat: supported
    open top: none
    efr: none
    ext floating: none
    external floating: none
    # An internal floating roof lies under a fixed one, whose shape these words do not give.
    fixed: &fixed [cone, supported, dome]
    ifr: *fixed
    int floating: *fixed
    internal floating: *fixed
  api653.construction:
    butt welded: &butt {api653.construction: welded, shell.vertical_joint: butt}
    butt weld: *butt
    lap welded: &lap {api653.construction: welded, shell.vertical_joint: [double-lap, single-lap]}
    lap weld: *lap
  # Coarse threads. The root's diameter is d - 1.2269 P for a metric pitch P, and d - 1.3 / n for n threads to the inch.
  anchors.diameter:
    M12: {anchors.diameter: 12 mm, anchors.root_area: 76 mm2}  # P = 1.75 mm
    M16: {anchors.diameter: 16 mm, anchors.root_area: 144 mm2}  # P = 2 mm
    M20: {anchors.diameter: 20 mm, anchors.root_area: 225 mm2}  # P = 2.5 mm
    M22: {anchors.diameter: 22 mm, anchors.root_area: 282 mm2}  # P = 2.5 mm
    M24: {anchors.diameter: 24 mm, anchors.root_area: 324 mm2}  # P = 3 mm
    M27: {anchors.diameter: 27 mm, anchors.root_area: 427 mm2}  # P = 3 mm
    M30: {anchors.diameter: 30 mm, anchors.root_area: 519 mm2}  # P = 3.5 mm
    M33: {anchors.diameter: 33 mm, anchors.root_area: 647 mm2}  # P = 3.5 mm
    M36: {anchors.diameter: 36 mm, anchors.root_area: 759 mm2}  # P = 4 mm
    M39: {anchors.diameter: 39 mm, anchors.root_area: 913 mm2}  # P = 4 mm
    M42: {anchors.diameter: 42 mm, anchors.root_area: 1045 mm2}  # P = 4.5 mm
    M45: {anchors.diameter: 45 mm, anchors.root_area: 1224 mm2}  # P = 4.5 mm
    M48: {anchors.diameter: 48 mm, anchors.root_area: 1377 mm2}  # P = 5 mm
    M52: {anchors.diameter: 52 mm, anchors.root_area: 1652 mm2}  # P = 5 mm
    M56: {anchors.diameter: 56 mm, anchors.root_area: 1905 mm2}  # P = 5.5 mm
    M60: {anchors.diameter: 60 mm, anchors.root_area: 2227 mm2}  # P = 5.5 mm
    M64: {anchors.diameter: 64 mm, anchors.root_area: 2520 mm2}  # P = 6 mm
    1/2 UNC: {anchors.diameter: 0.5 in, anchors.root_area: 0.126 in2}  # n = 13
    5/8 UNC: {anchors.diameter: 0.625 in, anchors.root_area: 0.202 in2}  # n = 11
    3/4 UNC: {anchors.diameter: 0.75 in, anchors.root_area: 0.302 in2}  # n = 10
    7/8 UNC: {anchors.diameter: 0.875 in, anchors.root_area: 0.419 in2}  # n = 9
    1 UNC: {anchors.diameter: 1 in, anchors.root_area: 0.551 in2}  # n = 8
    1-1/8 UNC: {anchors.diameter: 1.125 in, anchors.root_area: 0.693 in2}  # n = 7
    1-1/4 UNC: {anchors.diameter: 1.25 in, anchors.root_area: 0.890 in2}  # n = 7
    1-3/8 UNC: {anchors.diameter: 1.375 in, anchors.root_area: 1.054 in2}  # n = 6
    1-1/2 UNC: {anchors.diameter: 1.5 in, anchors.root_area: 1.294 in2}  # n = 6
    1-3/4 UNC: {anchors.diameter: 1.75 in, anchors.root_area: 1.744 in2}  # n = 5
    2 UNC: {anchors.diameter: 2 in, anchors.root_area: 2.300 in2}  # n = 4.5
    2-1/4 UNC: {anchors.diameter: 2.25 in, anchors.root_area: 3.021 in2}  # n = 4.5
    2-1/2 UNC: {anchors.diameter: 2.5 in, anchors.root_area: 3.715 in2}  # n = 4
    2-3/4 UNC: {anchors.diameter: 2.75 in, anchors.root_area: 4.619 in2}  # n = 4
    3 UNC: {anchors.diameter: 3 in, anchors.root_area: 5.620 in2}  # n = 4
# Among labels and values, 0 means unknown, but for these.
true_zero: [pressure.*, "*.corrosion_allowance", "*.future_corrosion", anchors.count]

nominal: [nominal, original, tnom]
# A column that gives the unit of its row's figures.
unit_columns: [unit]

readings:
  # A sheet's name or a title that says its thicknesses were measured.
  titles: [reading, ut, utm, tml, cml, measured, ultrasonic, history]
  # Other words of such a title, and those with which a title speaks of the kind of tank and not of its roof.
  surveys: [survey, inspection, scan, ast, results]
  kinds_of_tank: [floating, fixed, cone, dome, open, flat]
  # What a column of readings is called, alone or with a number, a date or a place.
  words: [reading, thickness, measured, actual, ut, tml, cml, point, pt, q, r, t, current, shell, value]
  places: [n, ne, e, se, s, sw, w, nw, north, east, south, west, top, middle, mid, bottom, upper, lower, center, centre,
           left, right, o, clock, oclock, degrees, deg]
  # A last column that repeats the least of its row.
  least: [tact, t actual, least, lowest, least reading, lowest reading, minimum reading, minimum measured,
          minimum measured thickness, least thickness]
  # Either that, or the required thickness. Its cells tell which.
  least_or_limit: [minimum, minimum thickness]
  # A word that makes a reading, or one of the dates below, that of an earlier inspection.
  previous: [previous, prior]
  previous_date: [date, inspection date, reading date, year, inspection, inspection year]
  # The inspector's own results, and what only locates a reading.
  averages: [average, avg, mean, average thickness, mean thickness, average reading]
  losses: [loss, metal loss, wall loss]
  lives: [remaining life, life]
  beside: [maximum, elevation, distance,
           size, nozzle size, nps, schedule, date, inspection date, location, position, point, tml, cml,
           reading height, height above floor, height above bottom, height from floor, height from bottom]
findings:
  # A sheet's name, a title or a heading with one of these words is about what an inspector saw.
  titles: [finding, defect, deficiency, observation, recommendation]
  # The other words that such a title may have.
  qualifiers: [and, action, repair, inspection, inspector, s, visual, external, internal, summary, list, log, tank, open, new,
               shell, roof, floor, bottom, nozzle, foundation]
# Headings that give another input where the same table has a plainer heading for the input under `beside`.
second_meanings:
  contents.design_level: {beside: contents.level, headings: [design liquid level, design level, design fill height]}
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
              age, photo, signature, title, instrument, gauge, probe, weather, sap, barcode]
qualifiers: [tank, number, name, id, code, ref, reference, type, nominal, gross, net, working, total, shell, last, next,
             previous, prior, first, due, on, in, stored, purchase, work, construction, installation, internal, external, api, api653, s, n, current,
             maximum, design, functional, centre, center]
# A heading that ends in one of these describes, whatever comes before.
descriptive_ends: [remarks, comments, notes, description, by, date, recommendations, findings]
descriptive_phrases: [next internal, next external, next ut, number, s n, hazardous area zone, hazardous zone, atex zone, ex zone, time zone, number of courses,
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
counts: [count]
sums: [total, totals, subtotal, sub-total, grand total, sum, count]
words_of_totals: [overall, all, value, tank, course, per, in, difference, range]
# The heading of a column that only helps whoever fills the sheet in.
hints: [hint, help, tip, guidance, instruction, example, explanation, typical value, allowed value, valid value]
# How a hint starts, beside a label and its value, where its column has no heading.
hint_openings: [e.g, eg, for example, "example:", such as, enter, choose, select, pick, leave, typically, usually]
notes: [note, notes, remark, remarks, comment, comments, legend, source, n.b.]
