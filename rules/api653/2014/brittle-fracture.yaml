title: Brittle fracture
subject: toughness

where:
  T_d: design_temperature [degF]
  T_min: design_metal_temperature [degF]
  answers: api653.brittle_fracture
  meets_api650: api653.brittle_fracture.meets_api650
  hydrotested: api653.brittle_fracture.hydrotested
  T_metal: api653.brittle_fracture.least_metal_temperature [degF]
  impact_exempt: api653.brittle_fracture.impact_exempt
  stood_full: api653.brittle_fracture.stood_full_in_cold
  D: diameter [ft]
  G: contents.specific_gravity
  level: contents.level [ft]

rules:
  api653.brittle.may_be_thick:
    title: The course's nominal plate is over 0.5 in, or is not known
    clause: section 5
    basis: secondary
    for_each: shell.courses
    formula: not given(t_n) or t_n > 0.5 or (applies(t_insert) and t_insert > 0.5)
    where:
      t_n: shell.courses.thickness [in]
      t_insert: largest of given api653.readings.nominal_thickness matching api653.readings.course [in]
    examples:
      - tank: {shell: {courses: [{thickness: 0.5 in}]}, api653: {readings: [{course: 1, thickness: 0.7 in, nominal_thickness: 0.75 in}]}}
        at: course 1
        expect: true
      - {t_n: 0.5, expect: false}
      - {t_n: 0.51, expect: true}
      - {expect: true}

  api653.brittle.membrane_stress:
    title: Membrane stress at the course's foot
    clause: section 5
    basis: derived
    for_each: shell.courses
    symbol: sigma
    applies:
      when: given(D) and given(G) and given(level) and given(h) and applies(t)
      else: It needs the liquid, and the course's height and measured thickness.
    formula: 2.6 * H * D * G / t
    unit: psi
    empirical: true
    where: {H: "api653.head [ft]", h: "shell.courses.height [ft]", t: "tank.measured_thickness [in]"}
    examples:
      - {D: 40, G: 1, level: 30, h: 8, H: 30, t: 0.5, expect: 6240}

  api653.brittle.may_be_stressed:
    title: The course's membrane stress is 7,000 psi or more, or is not known
    clause: section 5
    basis: secondary
    for_each: shell.courses
    formula: not applies(sigma) or sigma >= 7000
    examples:
      - {sigma: 6999, expect: false}
      - {sigma: 7000, expect: true}

  api653.brittle.cleared_by_shell:
    title: Every course is thin, or every course is lightly stressed
    clause: section 5
    basis: secondary
    symbol: thin_or_unstressed
    formula: not any_thick or not any_stressed
    where: {any_thick: any of api653.brittle.may_be_thick, any_stressed: any of api653.brittle.may_be_stressed}
    examples:
      - {tank: {shell: {courses: [{thickness: 0.5 in}, {thickness: 0.25 in}]}}, expect: true}
      - {tank: {shell: {courses: [{thickness: 0.6 in}, {thickness: 0.25 in}]}}, expect: false}
      - tank:
          diameter: 40 ft
          contents: {specific_gravity: 1, level: 30 ft}
          shell: {courses: [{height: 32 ft, thickness: 0.6 in, measured_thickness: 0.58 in}]}
        expect: true

  api653.brittle.cleared_by_standard:
    title: The standard of construction had toughness rules
    clause: "5.3"
    basis: unconfirmed
    symbol: built_tough
    applies:
      - when: >-
          given(built_to) and (built_to == "api650-annex-d-g"
          or (built_to in ["api650", "api650-annex-a"] and given(built) and built >= from_1980))
        else: The tank is not known to be built to API 650 from 1980, or to its Annex D or G.
      - {when: not given(meets_api650) or meets_api650, else: The tank is said not to meet API 650's toughness rules.}
    formula: true
    assumption: The tank is taken to meet the toughness rules of its standard of construction, in no colder service than it was built for.
    where: {built_to: api653.built_to, built: api653.built, from_1980: 1980-01-01}
    examples:
      - {built_to: api650, built: 1980-01-01, expect: true}
      - {built_to: api650, built: 1979-01-01, expect: not-applicable}
      - {built_to: api650-annex-d-g, expect: true}
      - {built_to: api650, built: 2001-01-01, meets_api650: false, expect: not-applicable}

  api653.brittle.raised:
    title: Brittle fracture is asked about, or is settled by the shell or its standard
    clause: section 5
    basis: derived
    symbol: raised
    formula: >-
      given(answers) or given(T_min) or (given(T_d) and T_d < 60) or applies(built_tough)
      or (given(courses) and thin_or_unstressed)
    where: {courses: shell.courses}
    examples:
      - {T_d: 59, thin_or_unstressed: false, expect: true}
      - {T_d: 120, T_min: 45, thin_or_unstressed: false, expect: true}
      - {T_d: 70, courses: true, thin_or_unstressed: false, expect: false}
      - {tank: {diameter: 40 ft}, expect: false}

  api653.brittle.fracture:
    title: Risk of brittle fracture is small
    clause: section 5
    basis: secondary
    applies: {when: raised, else: Nothing is given about brittle fracture.}
    valid:
      - when: >-
          (not given(T_d) or T_d >= T_coldest) and (not given(T_min) or T_min >= T_coldest)
          and (not given(T_metal) or T_metal >= T_coldest)
        else: Below -60 °F (-51 °C) a tank is taken as refrigerated, and the experience behind section 5 does not cover it.
      - when: not (given(T_d) and given(T_metal) and T_d < 60 and T_metal >= 60)
        else: The minimum metal temperature is given as 60 °F or more, though the design temperature is below that. Check both.
    # Of the two metal temperatures the colder counts, and either serves alone.
    require: >-
      thin_or_unstressed or (applies(built_tough) and built_tough) or meets_api650 or hydrotested
      or ((not given(T_min) or T_min >= 60) and ((given(T_min) and not given(T_metal)) or T_metal >= 60))
      or impact_exempt or stood_full
    note: Any one condition clears the tank. Figure 5.2 was not seen, so an exemption from impact testing is the user's word.
    where: {T_coldest: -60 degF}
    advice: Test the tank with water, or have it rerated or assessed.
    examples:
      - {raised: true, thin_or_unstressed: true, expect: pass}
      - {raised: true, thin_or_unstressed: false, built_tough: true, expect: pass}
      - {raised: true, thin_or_unstressed: false, hydrotested: true, expect: pass}
      - {raised: true, thin_or_unstressed: false, T_metal: 60, expect: pass}
      - {raised: true, thin_or_unstressed: false, T_min: 60, expect: pass}
      - {raised: true, thin_or_unstressed: false, T_min: 45, T_metal: 65, expect: missing-input}
      - {raised: true, thin_or_unstressed: false, T_min: 65, T_metal: 45, expect: missing-input}
      - {raised: true, thin_or_unstressed: true, T_min: -61, expect: out-of-range}
      - {raised: true, thin_or_unstressed: false, T_metal: 65, T_d: -20, expect: out-of-range}
      - {raised: true, thin_or_unstressed: false, T_d: 0, expect: missing-input}
      - {raised: true, thin_or_unstressed: true, T_d: -260, expect: out-of-range}
      - {raised: true, thin_or_unstressed: false, meets_api650: false, hydrotested: false, T_metal: 10, impact_exempt: false,
         stood_full: false, expect: fail}
