title: The product and the design metal temperature

tank_inputs:
  contents.product: {description: Product stored, type: text, several: first}
  design_metal_temperature:
    description: Minimum design metal temperature
    unit: degF
    least: -460
    most: 500
    headings: [dmt, mdmt, minimum design metal temperature, minimum design temperature]

where:
  T_max: design_temperature [degF]
  T_min: design_metal_temperature [degF]

refuse:
  - input: design_metal_temperature
    when: T_min > T_max
    says: is the minimum temperature, but it is above the maximum, design_temperature. Check whether the two are swapped.

harmless:
  contents.product: It only names the product.

rules:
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
