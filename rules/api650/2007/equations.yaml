title: The system of equations

# API 650 prints each equation in US and in SI units, and a design keeps to one system. A rule gives its SI form under `si`.
inputs:
  units:
    description: System of equations, where it is not that of the diameter's unit
    choices: [us, si]
    spellings: {usc: us, customary: us, imperial: us, metric: si}

rules:
  api650.si_equations:
    title: The SI equations are used
    clause: choice of units
    basis: derived
    ordered: true
    cases:
      - {when: given(chosen), formula: chosen == "si"}
      - when: typed == "si"
        formula: true
        assumption: The diameter is given in metric units, so API 650's SI equations are used (api650.units).
      - formula: false
        assumption: The diameter is given in US units, so API 650's US equations are used (api650.units).
    where: {chosen: api650.units, typed: units of diameter}
    examples:
      - {tank: {diameter: 30 m}, expect: true}
      - {tank: {diameter: 100 ft}, expect: false}
      - {tank: {diameter: 30 m, api650: {units: us}}, expect: false}
      - {tank: {diameter: 100 ft, api650: {units: si}}, expect: true}
