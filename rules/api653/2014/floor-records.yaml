title: What is on record for the floor

# This file holds no clause. A floor may be given in two ways, or in both:
#
#   sides       the least thickness that each side's corrosion leaves, as 4.4.5.1 asks for
#   readings    plain readings, which do not say which side has corroded
#
# The rules here find which of them a tank has, and three times. For a floor of 2000 that was measured in 2020, in a
# tank that was last inspected in 2025:
#
#   a_0   the floor's age at the latest inspection             25 years
#   a     the time since it was measured                        5 years
#   a_s   the time over which it lost what was measured        20 years

where:
  year: 1 year
  same_visit: 90 day
  built: api653.built
  d_i: api653.inspection_date
  installed: api653.floor.installed
  d_floor: api653.floor.inspected
  never_inspected: api653.floor.never_inspected
  t_0: bottom.thickness [in]
  RT_bc: api653.floor.soil_side_thickness [in]
  RT_ip: api653.floor.product_side_thickness [in]
  worst_bc: api653.floor.soil_side_before_repair [in]
  worst_ip: api653.floor.product_side_before_repair [in]
  t_zone: api653.floor.critical_zone_thickness [in]
  t_ring: api653.floor.annular_thickness [in]
  t_read: smallest of api653.floor_read.thickness [in]
  RT_sides: api653.floor.side_thickness [in]
  t_ring_read: smallest of api653.annular_read.thickness [in]

refuse:
  - {input: api653.floor.installed, when: installed < built, says: "is before the tank was built, on {built}."}
  - {input: api653.floor.installed, when: installed > d_i, says: "is after the inspection, on {d_i}."}
  - {input: api653.floor.inspected, when: d_floor < built, says: "is before the tank was built, on {built}."}
  - {input: api653.floor.inspected, when: d_floor < installed, says: "is before the floor was laid, on {installed}."}
  - {input: api653.floor.inspected, when: d_floor > d_i + same_visit, says: "is after the latest inspection, on {d_i}."}
  - {input: api653.floor.never_inspected, when: never_inspected and (given(d_floor) or measured), says: "is true, but the floor has been inspected."}
  - {input: api653.floor.soil_side_before_repair, when: worst_bc > RT_bc, says: "is more than the thickness after repair, {RT_bc}."}
  - {input: api653.floor.product_side_before_repair, when: worst_ip > RT_ip, says: "is more than the thickness after repair, {RT_ip}."}
  - {input: api653.floor.soil_side_thickness, when: RT_bc > 2 * t_0, says: &doubled "is over twice the nominal {t_0}. Check its unit."}
  - {input: api653.floor.product_side_thickness, when: RT_ip > 2 * t_0, says: *doubled}

sets:
  api653.floor_read: &read
    title: The floor's readings
    empty: The floor has no readings.
    where: {component: api653.readings.component}
    fields:
      thickness: {description: Least latest reading, unit: in}
      worst: {description: Least reading ever, unit: in}
      age: {description: Age of the least latest reading, unit: year}
      rate: {description: Greatest corrosion rate, unit: in/year}
      stated_rate: {description: Maximum rate that the inspector gives, unit: in/year}
    members:
      - from: api653.component
        when: component == "floor"
        take: &take
          thickness: api653.component.thickness
          worst: api653.component.least_ever
          age: api653.component.thickness_age
          rate: api653.component.rate
          stated_rate: api653.component.stated_rate
  api653.annular_read:
    <<: *read
    title: The annular plate's readings
    empty: The annular plate has no readings.
    members:
      - {from: api653.component, when: component == "annular", take: *take}

rules:
  api653.component.least_ever:
    title: Least reading of the component at any inspection
    clause: 4.4.5.1
    basis: derived
    for_each: api653.component
    applies: &floor-only {when: 'component in ["floor", "annular"]', else: It is not part of the floor.}
    formula: t_least
    unit: in
    where: {component: api653.readings.component, t_least: "smallest of api653.measurement.thickness [in]"}
    examples:
      - tank: &repaired
          bottom: {thickness: 0.25 in}
          api653:
            built: 2000-06-01
            inspected: 2025-06-01
            readings:
              - {component: floor, location: P1, date: 2019-06-01, thickness: 0.15 in}
              - {component: floor, location: P1, date: 2020-06-01, thickness: 0.25 in}
              - {component: floor, location: P2, date: 2020-06-01, thickness: 0.21 in}
        at: floor
        expect: 0.15

  api653.component.thickness_age:
    title: Age of the component's least latest reading
    clause: 4.4.5.1
    basis: derived
    for_each: api653.component
    applies: *floor-only
    formula: a_least
    unit: year
    where: {component: api653.readings.component, a_least: "api653.location.age at smallest api653.location.thickness [year]"}
    examples:
      - {tank: *repaired, at: floor, expect: 5}

  api653.component.stated_rate:
    title: Maximum corrosion rate that the inspector gives for the component
    clause: 4.4.5.1
    basis: derived
    for_each: api653.component
    applies: *floor-only
    formula: N_most
    unit: in/year
    where: {component: api653.readings.component, N_most: "largest of given api653.readings.corrosion_rate [in/year]"}
    examples:
      - {tank: {api653: {readings: [{component: floor, thickness: 0.2 in, corrosion_rate: 4 mpy}]}}, at: floor, expect: 0.004}
      - {tank: *repaired, at: floor, expect: not-applicable}

  api653.floor.measured:
    title: The floor has been measured
    clause: 4.4.5
    basis: derived
    symbol: measured
    formula: given(RT_bc) or given(RT_ip) or given(t_zone) or given(t_ring) or applies(t_read) or applies(t_ring_read)
    examples:
      - {tank: *repaired, expect: true}
      - {tank: {api653: {floor: {coated: true}}}, expect: false}

  api653.floor.sides:
    title: The floor is judged on its two sides' thicknesses
    clause: 4.4.5.1
    basis: derived
    symbol: sides
    applies: &measured {when: measured, else: The floor was not measured.}
    formula: given(RT_bc) or given(RT_ip) or not applies(t_read)
    examples:
      - {tank: *repaired, expect: false}
      - {tank: {api653: {floor: {soil_side_thickness: 0.2 in}}}, expect: true}

  api653.floor.age:
    title: Age of the floor at the latest inspection
    clause: 4.4.5.1
    basis: derived
    symbol: a_0
    unit: year
    cases:
      - {when: given(installed), formula: d_i - installed}
      - {formula: years * year, assumption: The floor is taken to be as old as the tank.}
    where: {years: api653.service_years}
    examples:
      - {installed: 2010-06-01, d_i: 2020-06-01, expect: 10}
      - {years: 93, expect: 93}

  api653.floor.needed_age:
    title: That age, where a result cannot do without it
    clause: 4.4.5.1
    basis: derived
    symbol: a_needed
    unit: year
    cases:
      - {when: applies(a_0), formula: a_0}
      - {formula: d_i - built}  # reached only to ask for the dates
    examples:
      - {a_0: 25, expect: 25}
      - {expect: missing-input}

  api653.floor.elapsed:
    title: Time since the floor was measured
    clause: 4.4.5.1
    basis: derived
    symbol: a
    unit: year
    applies: *measured
    ordered: true
    cases:
      - {when: given(d_floor), formula: "max(d_i - d_floor, 0)"}
      - {when: applies(t_read) and (not sides or t_read < RT_sides), formula: "max(a_read, 0)"}
      - {formula: 0}
    jumps: {why: The date is that of whichever measurement is the thinner.}
    where: {a_read: "largest of api653.floor_read.age [year]"}
    examples:
      - {measured: true, d_floor: 2015-06-01, d_i: 2020-06-01, expect: 5}
      - {tank: *repaired, expect: 5}
      - {tank: {api653: {floor: {soil_side_thickness: 0.2 in, product_side_thickness: 0.2 in}}}, expect: 0}

  api653.floor.service:
    title: Time in service when the floor was measured
    clause: 4.4.5.1
    basis: derived
    symbol: a_s
    valid:
      when: a_needed > a
      else: The floor was new when it was measured, so it shows no rate.
      needs: api653.floor.soil_side_rate
    formula: a_needed - a
    unit: year
    examples:
      - {a_needed: 25, a: 5, expect: 20}
      - {tank: {api653: {floor: {soil_side_thickness: 0.2 in}}}, expect: missing-input}
