pack: ec8
edition: "2006"
title: EN 1998-4. Rotation of the shell-to-bottom joint
uses: api620:2002

where:
  uplift: uplift
  history: uplift.history
  theta_given: uplift.rotation [rad]
  w: uplift.height [in]
  L: uplift.length [in]
  J: api620.seismic.overturning_ratio
  anchored: tank.anchored

not_covered:
  - text: >-
      The shell-to-bottom joint was not assessed, though Appendix L finds that the shell lifts. Give uplift.rotation,
      or uplift.height and uplift.length, and uplift.cycles.
    when: not given(uplift) and not anchored and J > 0.785
  - text: The uplift itself. The standard gives its height and length only as charts, so they are inputs here.
    when: given(uplift)

rules:
  ec8.rotation:
    title: Rotation of the shell-to-bottom joint
    clause: A.9.5
    basis: unconfirmed
    symbol: theta
    unit: rad
    applies: {when: given(uplift), else: "No uplift is given, so the joint is not assessed."}
    ordered: true
    cases:
      - {when: given(history), formula: theta_most, basis: derived}
      - {when: not given(theta_given) and (given(w) or given(L)), formula: 2 * w / L - w / (2 * (D / 2))}
      - {formula: theta_given, basis: derived}
    where: {theta_most: "largest of uplift.history.rotation [rad]", D: "diameter [in]"}
    examples:
      - {uplift: true, theta_given: 0.3, expect: 0.3}
      - {uplift: true, w: 6, L: 40, D: 600, expect: 0.29}
      - {uplift: true, history: true, theta_most: 0.4, expect: 0.4}
      - {expect: not-applicable}

  ec8.permitted_rotation:
    title: Rotation that the code permits
    clause: A.9.5
    # The limit is read in the 2014 test study; only the clause's number is unconfirmed.
    basis: unconfirmed
    symbol: theta_lim
    applies: {when: given(uplift), else: "No uplift is given, so the joint is not assessed."}
    formula: 0.2
    unit: rad
    examples:
      - {uplift: true, expect: 0.2}

  ec8.rotation_limit:
    title: Rotation within the code's limit
    clause: A.9.5
    basis: unconfirmed
    require: theta <= theta_lim
    unit: rad
    advice: Anchor the tank, or make the case for a waiver from the joint's fatigue life.
    examples:
      - {theta: 0.2, theta_lim: 0.2, expect: pass}
      - {theta: 0.201, theta_lim: 0.2, expect: fail}
