title: The product, the design level and the design metal temperature

tank_inputs:
  contents.product: {description: Product stored, type: text, several: first}
  contents.design_level:
    description: Level that the tank was designed for, which caps its fill height in service
    unit: ft
    least: 1
    most: 300
    several: least
  design_metal_temperature:
    description: Minimum design metal temperature
    unit: degF
    least: -460
    most: 500
    headings: [dmt, mdmt, minimum design metal temperature, minimum design temperature]

where:
  H: contents.level [ft]
  H_design: contents.design_level [ft]
  under_api653: judged api653
  T_max: design_temperature [degF]
  T_min: design_metal_temperature [degF]

refuse:
  - input: design_metal_temperature
    when: T_min > T_max
    says: is the minimum temperature, but it is above the maximum, design_temperature. Check whether the two are swapped.

harmless:
  contents.product: It only names the product.

rules:
  tank.above_design_level:
    title: The tank is filled above its design level
    clause: data sheet
    basis: derived
    subject: shell
    applies: {when: given(H_design) and H > H_design, else: No design level is given that the liquid is above.}
    out_of_range: >-
      The liquid level (contents.level) is above the level that the tank was designed for (contents.design_level). Lower
      it, or have the tank rerated.
    examples:
      - {H: 38, H_design: 34, expect: out-of-range}
      - {H: 38, H_design: 38, expect: not-applicable}
      - {H: 38, expect: not-applicable}

  tank.below_design_level:
    title: A design is checked at less than its design level
    clause: data sheet
    basis: derived
    subject: shell
    applies:
      when: not under_api653 and given(H_design) and H < H_design
      else: The tank is in service, or no design level is given that the liquid is below.
    out_of_range: >-
      The design is checked at the liquid level (contents.level), which is below the design level
      (contents.design_level). Raise the liquid level to it.
    examples:
      - {under_api653: false, H: 30, H_design: 34, expect: out-of-range}
      - {under_api653: true, H: 30, H_design: 34, expect: not-applicable}

  tank.design_metal_temperature:
    title: Design metal temperature
    clause: data sheet
    basis: derived
    applies:
      when: given(T_min) or (given(T_max) and T_max < 50) or (given(T_service) and T_service < 40)
      else: No design metal temperature is given.
    unit: degF
    cases:
      - when: not given(T_min) and given(T_max) and T_max < 50
        formula: T_max
        assumption: >-
          No design metal temperature (design_metal_temperature) is given. The design temperature is below 50 °F (10 °C),
          so it is taken as both the minimum and the maximum.
      # A tank that is known to be cold in service is asked for its design metal temperature.
      - {formula: T_min}
    jumps: {why: The two temperatures are separate inputs.}
    where: {T_service: "api653.brittle_fracture.least_metal_temperature [degF]"}
    examples:
      - {T_max: 120, T_service: 10, expect: missing-input}
      - {T_max: 180, T_min: 0, expect: 0}
      - {T_max: 49, expect: 49}
      - {T_max: 50, expect: not-applicable}
      - {expect: not-applicable}
