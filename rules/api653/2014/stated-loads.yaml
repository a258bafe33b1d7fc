title: Loads that the tank file states

where:
  wind: wind
  P: pressure.internal [psi]
  P_v: pressure.vacuum [kPa]

not_covered:
  - clause: 4.3.3.5
    text: The wind or the vacuum on thinner plate. The remaining life and the due dates allow for the liquid alone.
    when: applies(buckling)
  - clause: 4.3.3.5
    text: The seismic load at a higher level or on thinner plate. The safe fill height and the remaining life allow for the liquid alone.
    when: applies(earthquake)

rules:
  api653.load.earthquake:
    title: A seismic load is stated
    clause: 4.3.3.5
    basis: derived
    symbol: earthquake
    applies:
      when: >-
        given(S_s) or given(S_1) or given(S_p) or given(S_DS) or given(S_D1) or (given(site) and not under_ec8)
        or ((given(seismic) or given(piping) or given(rocking)) and not (given(site) and under_ec8)
            and (not given(specified) or specified))
      else: No seismic load is given for Annex E of API 650.
    formula: true
    where:
      S_s: api650.ss
      S_1: api650.s1
      S_p: api650.sp
      S_DS: api650.sds
      S_D1: api650.sd1
      site: ec8
      under_ec8: judged ec8
      seismic: seismic
      specified: seismic.specified
      piping: piping
      rocking: uplift
    examples:
      - {tank: {api650: {ss: 0.3, s1: 0.1}}, expect: true}
      - {tank: {seismic: {zone: 3}}, expect: true}
      - {tank: {seismic: not-specified}, expect: not-applicable}
      - {tank: {diameter: 40 ft}, expect: not-applicable}

  api653.load.vacuum:
    title: A vacuum beyond that of ordinary venting is stated
    clause: 4.3.3.5
    basis: derived
    symbol: vacuum
    applies: {when: given(P_v) and P_v > 0.25, else: No vacuum above 1 in of water or 0.25 kPa is given.}
    formula: true
    examples:
      - {P_v: 0.26, expect: true}
      - {P_v: 0.25, expect: not-applicable}

  api653.load.buckling:
    title: Wind or a vacuum is stated
    clause: 4.3.3.5
    basis: derived
    symbol: buckling
    applies: {when: given(wind) or applies(vacuum), else: No wind or vacuum is given.}
    formula: true
    examples:
      - {vacuum: true, expect: true}
      - {expect: not-applicable}

  api653.load.overturning:
    title: Wind or a seismic load is stated
    clause: 4.3.3.5
    basis: derived
    symbol: overturning
    applies: {when: given(wind) or applies(earthquake), else: No wind or seismic load is given.}
    formula: true
    examples:
      - {wind: true, expect: true}
      - {expect: not-applicable}

  api653.load.uplift:
    title: A load that may pull on anchors is stated
    clause: 4.3.3.5
    basis: derived
    applies:
      when: applies(overturning) or (given(P) and P > 0)
      else: No wind, seismic load or internal pressure is given.
    formula: true
    examples:
      - {P: 1, expect: true}
      - {P: 0, expect: not-applicable}

  # API 650 among the codes judges the seismic load as for a new tank, whose joints it may take to be better.
  api653.seismic_hoop_stress:
    like: api650.seismic.hoop_stress
    title: Seismic hoop stress, with API 653's joint efficiency
    clause: 4.3.3.5
    subject: shell  # API 650 alone answers for the earthquake
    applies:
      when: under_api650 and applies(earthquake) and E < E_new
      else: API 650's own check of the hoop stress serves.
    where: {E: api653.efficiency, E_new: api650.shell.joint_efficiency, under_api650: judged api650, earthquake: api653.load.earthquake}
    examples:
      - {under_api650: true, earthquake: true, E: 0.7, E_new: 1, N: 22809, t: 1, S_d: 23200, F_y: 36000, expect: fail}
      - {under_api650: true, earthquake: true, E: 1, E_new: 1, expect: not-applicable}
