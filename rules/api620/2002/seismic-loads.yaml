title: "Earthquake: loads"
only_if: api620.seismic.required

where:
  D: diameter [ft]
  H: contents.level [ft]
  spectrum: seismic.spectrum
  Z: api620.seismic.zone_factor
  S: api620.seismic.site_coefficient
  I: seismic.importance
  W_r: roof.weight [lbf]

interpretations:
  620-I-17/00:
    kind: inquiry
    question: Does Appendix L consider vertical acceleration?
    reply: It does not.
    adopted: The loads are horizontal only.
  L-charts:
    question: How are Figures L-2 to L-4 read?
    adopted: From the closed forms that API 650 later printed for the same curves.
    why: >-
      They match digitised charts within 0.015. A designer's own readings can move the moment by 5%;
      pin them under overrides to follow that sheet.
  L-roof-arm:
    question: At what height does the roof's weight act?
    adopted: At the roof's centroid if that is given (roof.centroid), else at the top of the shell.
    why: The public summary calls the arm the roof's centroid, and published calculations use the shell's height.

charts:
  api620.figure-L-2:
    title: Figure L-2. Effective masses
    x: api620.seismic.aspect_ratio
    between: [0.1, 8]
    curves: {W₁ / WT: api620.seismic.impulsive_fraction, W₂ / WT: api620.seismic.convective_fraction}
    x_label: D / H
    y_label: Fraction of the contents
  api620.figure-L-3:
    title: Figure L-3. Centroids of the seismic forces
    x: api620.seismic.aspect_ratio
    between: [0.1, 8]
    curves: {X₁ / H: api620.seismic.impulsive_arm, X₂ / H: api620.seismic.convective_arm}
    x_label: D / H
    y_label: Fraction of the liquid's height
  api620.figure-L-4:
    title: Figure L-4. Sloshing factor
    x: api620.seismic.aspect_ratio
    between: [0.1, 8]
    curves: {k: api620.seismic.sloshing_factor}
    x_label: D / H
    y_label: k

rules:
  api620.seismic.shell_weight:
    title: Weight of the shell
    clause: L.3.1
    basis: secondary
    only_if: api620.seismic.scope
    symbol: W_s
    formula: W_shell
    unit: lbf
    where: {W_shell: "shell.weight [lbf]"}
    examples:
      - {W_shell: 221 kip, expect: 221000}

  api620.seismic.contents_weight:
    title: Weight of the contents
    clause: L.3.2
    basis: secondary
    only_if: api620.seismic.scope
    symbol: W_T
    formula: W_liquid
    unit: lbf
    where: {W_liquid: "tank.liquid_weight [lbf]"}
    examples:
      - {tank: {diameter: 94.5 ft, contents: {specific_gravity: 0.79, level: 44.5 ft}}, expect: 15386000}

  api620.seismic.aspect_ratio:
    title: Ratio of diameter to liquid height
    clause: L.3.2
    basis: secondary
    only_if: api620.seismic.scope
    symbol: r
    valid: {when: H > 0, else: Appendix L needs liquid in the tank.}
    formula: D / H
    examples:
      - {D: 94.5, H: 44.5, expect: 2.1236}
      - {D: 94.5, H: 0, expect: out-of-range}

  api620.seismic.impulsive_fraction:
    title: Fraction of the contents that moves with the shell
    clause: Figure L-2
    basis: secondary
    only_if: api620.seismic.scope
    symbol: f_1
    cases:
      - {when: r >= 1.333, formula: tanh(0.866 * r) / (0.866 * r)}
      - {when: r < 1.333, formula: 1 - 0.218 * r}
    jumps: {up_to: 0.001, why: The closed forms have rounded constants.}
    interpretations: L-charts
    examples:
      - {r: 2, expect: 0.54230}
      - {r: 1.333, expect: 0.70963, tolerance: 0.0001}
      - {r: 1.332, expect: 0.70962, tolerance: 0.0001}
      - {r: 0.5, expect: 0.891}

  api620.seismic.convective_fraction:
    title: Fraction of the contents that sloshes
    clause: Figure L-2
    basis: secondary
    only_if: api620.seismic.scope
    symbol: f_2
    formula: 0.230 * r * tanh(3.67 / r)
    interpretations: L-charts
    examples:
      - {r: 2, expect: 0.43714}

  api620.seismic.impulsive_arm:
    title: Relative height of the impulsive force
    clause: Figure L-3
    basis: secondary
    only_if: api620.seismic.scope
    symbol: x_1
    cases:
      - {when: r >= 1.333, formula: 0.375}
      - {when: r < 1.333, formula: 0.5 - 0.094 * r}
    jumps: {up_to: 0.001, why: The closed forms have rounded constants.}
    interpretations: L-charts
    examples:
      - {r: 1.333, expect: 0.375, tolerance: 0.0001}
      - {r: 1.332, expect: 0.37479, tolerance: 0.0001}

  api620.seismic.convective_arm:
    title: Relative height of the convective force
    clause: Figure L-3
    basis: secondary
    only_if: api620.seismic.scope
    symbol: x_2
    formula: 1 - (cosh(3.67 / r) - 1) / (3.67 / r * sinh(3.67 / r))
    interpretations: L-charts
    examples:
      - {r: 2, expect: 0.60506}

  api620.seismic.impulsive_weight:
    title: Weight of the contents that moves with the shell
    clause: L.3.2
    basis: secondary
    only_if: api620.seismic.scope
    symbol: W_1
    formula: f_1 * W_T
    unit: lbf
    examples:
      - {f_1: 0.535, W_T: 15386000, expect: 8231000}

  api620.seismic.convective_weight:
    title: Weight of the contents that sloshes
    clause: L.3.2
    basis: secondary
    only_if: api620.seismic.scope
    symbol: W_2
    formula: f_2 * W_T
    unit: lbf
    examples:
      - {f_2: 0.45, W_T: 15386000, expect: 6924000}

  api620.seismic.impulsive_height:
    title: Height of the impulsive force
    clause: L.3.2
    basis: secondary
    only_if: api620.seismic.scope
    symbol: X_1
    formula: x_1 * H
    unit: ft
    examples:
      - {x_1: 0.375, H: 40, expect: 15}

  api620.seismic.convective_height:
    title: Height of the convective force
    clause: L.3.2
    basis: secondary
    only_if: api620.seismic.scope
    symbol: X_2
    formula: x_2 * H
    unit: ft
    examples:
      - {x_2: 0.6, H: 40, expect: 24}

  api620.seismic.sloshing_factor:
    title: Sloshing factor
    clause: Figure L-4
    basis: secondary
    only_if: api620.seismic.scope
    symbol: k
    formula: 0.578 / sqrt(tanh(3.67 / r))
    interpretations: L-charts
    examples:
      - {r: 2, expect: 0.59292}

  api620.seismic.sloshing_period:
    title: Period of the first sloshing mode
    clause: L.3.3
    basis: secondary
    only_if: api620.seismic.scope
    symbol: T
    formula: k * sqrt(D)
    unit: s
    empirical: true
    examples:
      - {k: 0.6, D: 100, expect: 6}

  api620.seismic.convective_coefficient:
    title: Lateral force coefficient for sloshing
    clause: L.3.3
    basis: secondary
    symbol: C_2
    empirical: true
    cases:
      - {when: T <= 4.5, formula: 0.75 * S / T}
      - {when: T > 4.5, formula: 3.375 * S / T**2}
    examples:
      - {S: 1.5, T: 4.4, expect: 0.25568}
      - {S: 1.5, T: 4.6, expect: 0.23925}

  api620.seismic.impulsive_acceleration:
    title: Impulsive acceleration, Z I C1
    clause: L.3.3
    basis: secondary
    symbol: A_1
    cases:
      - {when: given(spectrum), formula: A_site, note: "From the site spectrum, at 2% damping."}
      - {formula: Z * I * C_1}
    where: {A_site: seismic.spectrum.impulsive, C_1: 0.60}
    examples:
      - {Z: 0.3, I: 1.25, expect: 0.225}
      - {spectrum: true, A_site: 0.2, expect: 0.2}

  api620.seismic.convective_acceleration:
    title: Convective acceleration, Z I C2
    clause: L.3.3
    basis: secondary
    symbol: A_2
    cases:
      - {when: given(spectrum), formula: A_site, note: "From the site spectrum, at 0.5% damping."}
      - {formula: Z * I * C_2}
    where: {A_site: seismic.spectrum.convective}
    examples:
      - {Z: 0.3, I: 1.25, C_2: 0.2, expect: 0.075}
      - {spectrum: true, A_site: 0.05, expect: 0.05}

  api620.seismic.overturning_moment:
    title: Overturning moment at the foot of the shell
    clause: L.3.1
    basis: secondary
    symbol: M
    formula: A_1 * (W_s * X_s + W_r * H_r + W_1 * X_1) + A_2 * W_2 * X_2
    unit: lbf*ft
    where:
      X_s: shell.centroid [ft]
      H_r: roof.centroid [ft]
    interpretations: [620-I-17/00, L-roof-arm]
    examples:
      # A public calculation sheet for a 94.5 ft tank prints 36,415 kip ft from these chart readings.
      - {A_1: 0.18, A_2: 0.04464, W_s: 221000, X_s: 19.685, W_r: 317800, H_r: 48, W_1: 8231000, X_1: 16.6875,
         W_2: 6924000, X_2: 26.3, expect: 36415000}

  api620.seismic.base_shear:
    title: Shear at the base
    clause: L.8
    basis: secondary
    symbol: V
    formula: A_1 * (W_s + W_r + W_1) + A_2 * W_2
    unit: lbf
    interpretations: 620-I-17/00
    examples:
      - {A_1: 0.2, A_2: 0.05, W_s: 100, W_r: 50, W_1: 850, W_2: 600, expect: 230}
