title: Snow

tank_inputs:
  roof.snow:
    description: Ground snow load
    unit: lbf/ft**2
    least: 0
    most: 1000
    headings: [snow, snow load, ground snow, ground snow load]

rules:
  tank.balanced_snow:
    title: Balanced snow load on the roof
    clause: API 650, 5.2.1
    basis: secondary
    symbol: S_b
    applies:
      - {when: given(S_g), else: No snow load is given.}
      - {when: not given(roof) or roof != "none", else: The tank has no fixed roof for snow to lie on.}
    formula: 0.84 * S_g
    unit: lbf/ft**2
    where: {S_g: "roof.snow [lbf/ft**2]", roof: roof.type}
    examples:
      - {S_g: 25, roof: dome, expect: 21}
      - {S_g: 25, roof: none, expect: not-applicable}
      - {expect: not-applicable}
