title: Basis of the wind speed

tank_inputs:
  wind.basis:
    description: Basis of the wind speed, which is strength for a map speed of ASCE 7-10 or later
    choices: [service, strength]
    spellings: {asd: service, nominal: service, ultimate: strength, lrfd: strength}
    headings: [wind speed basis, wind basis]

rules:
  tank.service_wind_speed:
    title: Wind speed at service level
    clause: API 650, 5.2.1
    basis: secondary
    symbol: V_s
    applies: {when: given(wind), else: No wind is given.}
    unit: mph
    cases:
      - when: given(level) and level == "strength"
        formula: k_s * V
        note: The speed is given at strength level (wind.basis), and the tank standards work at service level.
      - {formula: V, basis: derived}
    where: {wind: wind, level: wind.basis, V: "wind.speed [mph]", k_s: 0.78}
    examples:
      - {wind: true, V: 150, level: strength, expect: 117}
      - {wind: true, V: 150, level: service, expect: 150}
      - {wind: true, V: 150, expect: 150}
