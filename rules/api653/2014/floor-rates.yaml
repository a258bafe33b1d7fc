title: Corrosion of the floor

# 4.4.5.1 takes the lesser of the two sides' thicknesses, and the sum of their rates. Plain readings count too where they
# are thinner, and an inspector's rate where it is higher. floor-records.yaml says what `sides` means, and finds the times.
#
#   RT_bc, RT_ip   the least thickness left by soil-side and by product-side corrosion
#   UP_r, StP_r    the rates of those two sides. One rule serves both, with each side's own figures put in
#   t_0, t_read    the nominal plate, and the least plain reading
#   a_s            the years from the new floor to its measurement
where:
  measured: api653.floor.measured
  sides: api653.floor.sides
  t_0: bottom.thickness [in]
  RT_bc: api653.floor.soil_side_thickness [in]
  RT_ip: api653.floor.product_side_thickness [in]
  t_read: smallest of api653.floor_read.thickness [in]
  a_0: api653.floor.age [year]
  a: api653.floor.elapsed [year]
  a_s: api653.floor.service [year]

rules:
  api653.floor.side_thickness:
    title: Lesser of the two sides' thicknesses
    clause: 4.4.5.1
    basis: secondary
    symbol: RT_sides
    unit: in
    applies: {when: sides, else: The floor has only readings.}
    ordered: true
    cases:
      - {when: not given(RT_ip) and given(RT_bc) and RT_bc < MRT, formula: RT_bc, note: This side alone fails the floor.}
      - {when: not given(RT_bc) and given(RT_ip) and RT_ip < MRT, formula: RT_ip, note: This side alone fails the floor.}
      - {formula: "min(t_soil, t_product)"}
    jumps: {why: The other side is needed unless one alone fails the floor.}
    where:
      MRT: api653.floor.minimum_thickness [in]
      t_soil: api653.floor.soil_side_counted [in]
      t_product: api653.floor.product_side_counted [in]
    examples:
      - {sides: true, RT_bc: 0.18, RT_ip: 0.21, t_soil: 0.18, t_product: 0.21, expect: 0.18}
      - {sides: true, RT_bc: 0.08, MRT: 0.1, expect: 0.08}
      - {sides: true, RT_ip: 0.07, MRT: 0.1, expect: 0.07}
      - {sides: true, RT_bc: 0.18, MRT: 0.1, expect: missing-input}

  api653.floor.remaining_thickness:
    title: Least thickness of the floor
    clause: 4.4.5.1
    basis: secondary
    symbol: RT
    unit: in
    ordered: true
    cases:
      - {when: not sides, formula: t_read}
      - {when: applies(t_read), formula: "min(RT_sides, t_read)"}
      - {formula: RT_sides}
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
        expect: 0.21
      - tank: &both
          bottom: {thickness: 0.25 in}
          api653:
            years_in_service: 20
            floor: {soil_side_thickness: 0.18 in, product_side_thickness: 0.21 in, coated: true, cathodic_protection: true}
            readings: [{component: floor, thickness: 0.17 in}]
        expect: 0.17
      - {tank: {api653: {floor: {soil_side_thickness: 0.18 in, product_side_thickness: 0.21 in}}}, expect: 0.18}

  api653.floor.soil_side:
    title: Soil-side corrosion rate, UPr
    clause: 4.4.5.1
    basis: secondary
    symbol: UP_r
    unit: in/year
    applies: {when: sides or given(typed), else: The floor has only readings.}
    ordered: true
    cases:
      - {when: given(typed), formula: typed}
      - {when: protected, formula: 0}
      - {when: given(worst), formula: "max(t_0 - worst, 0) / a_s", note: A repair does not lower a rate.}
      - {formula: "max(t_0 - t_side, 0) / a_s"}
    where:
      typed: api653.floor.soil_side_rate [in/year]
      protected: api653.floor.cathodic_protection
      worst: api653.floor.soil_side_before_repair [in]
      t_side: api653.floor.soil_side_thickness [in]
    examples:
      - {sides: true, typed: 0.004, expect: 0.004}
      - {sides: true, protected: true, expect: 0}
      - {sides: true, protected: false, t_0: 0.25, worst: 0.05, a_s: 20, expect: 0.01}
      - {sides: true, protected: false, t_0: 0.25, t_side: 0.18, a_s: 20, expect: 0.0035}

  api653.floor.lined:
    title: The floor is coated or lined
    clause: 4.4.5.1
    basis: secondary
    applies: {when: measured, else: The floor was not measured.}
    formula: coated or reinforced
    where: {coated: api653.floor.coated, reinforced: api653.floor.reinforced_lining}
    examples:
      - {measured: true, coated: false, reinforced: true, expect: true}

  api653.floor.product_side:
    like: api653.floor.soil_side
    title: Product-side corrosion rate, StPr
    symbol: StP_r
    where:
      typed: api653.floor.product_side_rate [in/year]
      protected: api653.floor.lined
      worst: api653.floor.product_side_before_repair [in]
      t_side: api653.floor.product_side_thickness [in]

  api653.floor.soil_side_doubt:
    title: The typed soil-side rate is far below the measured loss
    clause: 4.4.5.1
    basis: derived
    subject: bottom
    applies:
      when: >-
        given(typed) and given(t_side) and given(t_0) and applies(a_0) and not protected
        and 4 * typed * (a_0 - a) < t_0 - t_side - tolerance
      else: No typed rate is under a quarter of what this side's loss shows.
    out_of_range: >-
      The typed rate is under a quarter of what this side has lost over the floor's age, and nothing protects it.
      Remove the rate, or exclude the bottom with the reason.
    where:
      typed: api653.floor.soil_side_rate [in/year]
      protected: api653.floor.cathodic_protection
      t_side: api653.floor.soil_side_thickness [in]
      tolerance: 0.01 in
    examples: &doubted
      - {typed: 0, t_0: 0.25, t_side: 0.11, a_0: 31, a: 0, protected: false, expect: out-of-range}
      - {typed: 0, t_0: 0.25, t_side: 0.11, a_0: 31, a: 0, protected: true, expect: not-applicable}
      - {typed: 0.002, t_0: 0.25, t_side: 0.11, a_0: 31, a: 0, protected: false, expect: not-applicable}

  api653.floor.product_side_doubt:
    like: api653.floor.soil_side_doubt
    title: The typed product-side rate is far below the measured loss
    subject: bottom
    where:
      typed: api653.floor.product_side_rate [in/year]
      protected: api653.floor.lined
      t_side: api653.floor.product_side_thickness [in]
    examples: *doubted

  api653.floor.readings_rate:
    title: Corrosion rate that the floor's readings show
    clause: 4.4.5.1
    basis: derived
    symbol: N_read
    unit: in/year
    applies: {when: applies(t_read) and (not sides or t_read < RT_sides), else: No reading is the floor's thinnest point.}
    ordered: true
    cases:
      - {when: not applies(N_most), formula: "max(t_0 - t_worst, 0) / a_s"}
      - {when: given(t_0) and applies(a_0) and a_0 > a, formula: "max(N_most, (t_0 - t_worst) / a_s)"}
      - {formula: N_most}
    jumps: {why: A new floor has no rate from its nominal plate.}
    note: A reading does not say which side has corroded, so neither a coating nor cathodic protection lowers this rate.
    where: {N_most: "largest of api653.floor_read.rate [in/year]", t_worst: "smallest of api653.floor_read.worst [in]"}
    examples:
      - {tank: *repaired, expect: 0.005}
      - {tank: {api653: {years_in_service: 10, readings: [{component: floor, thickness: 0.2 in}]}}, expect: missing-input}
      - tank:
          api653:
            readings: [{component: floor, date: 2010-06-01, thickness: 0.24 in}, {component: floor, date: 2020-06-01, thickness: 0.21 in}]
        expect: 0.003

  api653.floor.measured_rate:
    title: Corrosion rate of the floor, from its two sides and its readings
    clause: 4.4.5.1
    basis: secondary
    symbol: N_measured
    unit: in/year
    ordered: true
    cases:
      - {when: not applies(N_read) or (given(UP_typed) and given(StP_typed)), formula: StP_r + UP_r}  # the standard's own case
      - {when: sides, formula: "max(StP_r + UP_r, N_read)"}
      - {when: given(UP_typed), formula: UP_r + N_read, note: The loss that the readings show may all be on the other side.}
      - {when: given(StP_typed), formula: StP_r + N_read, note: The loss that the readings show may all be on the other side.}
      - {formula: N_read}  # readings alone
    where: {UP_typed: "api653.floor.soil_side_rate [in/year]", StP_typed: "api653.floor.product_side_rate [in/year]"}
    examples:
      - {UP_typed: 0.0035, StP_typed: 0.002, UP_r: 0.0035, StP_r: 0.002, expect: 0.0055}
      - {tank: *both, expect: 0.004}
      - {sides: false, N_read: 0.003, UP_typed: 0.002, UP_r: 0.002, expect: 0.005}
      - {sides: false, N_read: 0.003, StP_typed: 0.001, StP_r: 0.001, expect: 0.004}
      - {tank: *repaired, expect: 0.005}

  api653.floor.rate:
    title: Corrosion rate of the floor
    clause: 4.4.5.1
    basis: secondary
    symbol: N
    unit: in/year
    cases:
      - {when: applies(N_stated), formula: "max(N_measured, N_stated)", basis: derived, note: The inspector's rate counts where it is higher.}
      - {formula: N_measured}
    where: {N_stated: "largest of api653.floor_read.stated_rate [in/year]"}
    examples:
      - tank:
          api653:
            floor: {soil_side_thickness: 0.2 in, product_side_thickness: 0.2 in, soil_side_rate: 2 mpy, product_side_rate: 0 mpy}
            readings: [{component: floor, thickness: 0.21 in, corrosion_rate: 20 mpy}]
        expect: 0.02
      - {tank: *repaired, expect: 0.005}
