title: Loads that the tank file states

where:
  wind: wind
  P: pressure.internal [psi]
  P_v: pressure.vacuum [kPa]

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
    applies: {when: given(P_v) and P_v > 0.25, else: No vacuum above 1 in of water or 0.25 kPa is given.}
    formula: true
    examples:
      - {P_v: 0.26, expect: true}
      - {P_v: 0.25, expect: not-applicable}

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
