title: Wind loads
only_if: api620.wind.scope

where:
  wind: wind
  D: diameter [ft]
  H_t: tank.shell_height [ft]
  M_given: wind.moment [lbf*ft]
  V_0: 100 mph
  r_k: roof.knuckle_radius [ft]
  bottom: tank.bottom_shape
  top_girder: largest of wind.girders [ft]

warnings:
  - when: given(M_given) and M_given < 0.5 * M_V
    text: >-
      The typed wind moment (wind.moment) is less than half of the one that the wind's speed gives on this tank. The
      audit uses the typed one, so check it.

not_covered:
  - {clause: 5.10.6, text: Wind. Give its speed (wind.speed) to have it checked., when: not given(wind)}
  - {text: "Wind on the supports of a tank with a hanging bottom, and its overturning.", when: given(wind) and bottom != "flat"}
  - {clause: 5.10.6, text: The sizes of the intermediate wind girders. Each is taken as stiff enough., when: applies(top_girder)}

rules:
  api620.wind.scope:
    title: Wind is specified
    clause: 5.5.4.8
    basis: text
    applies: {when: given(wind), else: "No wind is given, so wind is not checked."}
    formula: true
    examples:
      - {wind: true, expect: true}
      - {expect: not-applicable}

  api620.wind.speed:
    title: Wind speed, as a fastest mile
    clause: 5.10.6
    basis: derived
    symbol: V
    unit: mph
    cases:
      - when: not given(averaging) and given(level) and level == "strength"
        formula: V_given / 1.2
        basis: secondary
        assumption: The wind's averaging time is not given, so its strength-level speed is taken as a 3-second gust.
      - when: not given(averaging) and not (given(level) and level == "strength")
        formula: V_given
        assumption: The wind's averaging time is not given, so under API 620 its speed is taken as a fastest mile.
      - {when: given(averaging) and averaging == "fastest-mile", formula: V_given}
      - {when: given(averaging) and averaging == "3-second", formula: V_given / 1.2, basis: secondary}
      - {when: given(averaging) and averaging == "10-minute", formula: 1.43 * V_given / 1.2, basis: unconfirmed}
    where: {V_given: "tank.service_wind_speed [mph]", averaging: wind.averaging, level: wind.basis}
    examples:
      - {V_given: 120, expect: 120}
      - {tank: {wind: {speed: 150 mph, basis: strength}}, expect: 97.5}
      - {V_given: 120, averaging: fastest-mile, expect: 120}
      - {V_given: 120, averaging: 3-second, expect: 100}
      - {V_given: 120, averaging: 10-minute, expect: 143}

  api620.wind.roof_outline:
    title: Moment of the roof's side view about the shell's foot
    clause: "5.11"
    basis: derived
    symbol: Q_r
    unit: ft**3
    ordered: true
    cases:
      - when: roof == "none"
        formula: 0
      - when: roof == "supported" and not given(slope)
        formula: 0
        assumption: The supported roof's slope is not given, so the wind is not taken to act on it.
      - when: roof == "ellipsoidal" or given(r_k)
        formula: pi * D * h_r / 4 * (H_t + 4 * h_r / (3 * pi))
        note: The outline is taken as half an ellipse.
      - when: roof == "dome"
        formula: R_s**2 * (phi - sin(phi) * cos(phi)) * (H_t + h_r - R_s) + D**3 / 12
      - formula: D * h_r / 2 * (H_t + h_r / 3)
    where:
      roof: roof.type
      slope: roof.slope
      R_s: roof.radius [ft]
      h_r: tank.roof_rise [ft]
      phi: tank.roof_edge_slope [deg]
    examples:
      - {roof: none, expect: 0}
      - {roof: supported, expect: 0}
      # A half circle of radius 10 ft has 157.08 ft2, 4.244 ft above its base.
      - {roof: ellipsoidal, D: 20, h_r: 10, H_t: 30, expect: 5379.1}
      - {roof: dome, D: 20, R_s: 10, phi: 90, h_r: 10, H_t: 30, expect: 5379.1}
      - {roof: cone, D: 20, h_r: 3, H_t: 30, expect: 930}

  api620.wind.moment_from_speed:
    title: Overturning moment that the wind's speed gives
    clause: "5.11"
    basis: unconfirmed
    symbol: M_V
    formula: (p_s * D * H_t**2 / 2 + p_r * Q_r) * (V / V_0)**2
    unit: lbf*ft
    where: {p_s: 18 lbf/ft**2, p_r: 15 lbf/ft**2}
    examples:
      - {D: 12, H_t: 40, Q_r: 0, V: 130, expect: 292032}
      - {D: 20, H_t: 30, Q_r: 930, V: 100, expect: 175950}

  api620.wind.moment:
    title: Overturning moment from wind
    clause: "5.11"
    basis: derived
    symbol: M_w
    unit: lbf*ft
    cases:
      - when: given(M_given)
        formula: M_given
      - formula: M_V
        assumption: >-
          No wind moment is given, so it comes from 18 lbf/ft² on the shell's side view and 15 on the roof's,
          at 100 mph and in proportion to the square of the speed.
    examples:
      - {M_given: 1000, M_V: 2000, expect: 1000}
      - {M_V: 2000, expect: 2000}

  api620.wind.moment_doubt:
    title: The wind's moment is far below what its speed gives
    clause: "5.11"
    basis: derived
    subject: wind
    applies: {when: given(M_given) and given(V_given) and M_given < M_V / 4, else: No moment is given that is under a quarter of the speed's.}
    out_of_range: >-
      The typed wind moment (wind.moment) is under a quarter of the one that the wind's speed gives on this tank. Check
      its unit, or leave it out.
    where: {V_given: "wind.speed [mph]"}
    examples:
      - {M_given: 240, V_given: 100, M_V: 1000, expect: out-of-range}
      - {M_given: 250, V_given: 100, M_V: 1000, expect: not-applicable}

  api620.wind.supports:
    title: A wind moment on a tank with a hanging bottom
    clause: "5.11"
    basis: derived
    subject: wind
    applies: {when: given(M_given) and bottom != "flat", else: "The bottom is flat, or no moment is given."}
    out_of_range: >-
      The typed wind moment (wind.moment) acts on the tank's supports, which are not covered. Check them apart, and
      leave it out here.
    examples:
      - {M_given: 1000, bottom: dome, expect: out-of-range}
      - {M_given: 1000, bottom: flat, expect: not-applicable}

  api620.wind.axial_force:
    title: Meridional force on the lee side of the empty tank
    clause: 5.5.4.6
    basis: derived
    for_each: shell.courses
    symbol: T_w
    unit: lbf/in
    applies:
      - {when: bottom == "flat", else: The tank's supports are not covered.}
      - {when: 4 * M_w * (1 - z / H_t) / D > W_m, else: The compression comes mainly from weight and not from the wind.}
    formula: -(W_m + 4 * M_w * (1 - z / H_t) / D) / (pi * D)
    note: The moment is taken to fall in a straight line up the shell, which is on the safe side.
    where: {z: "tank.course_foot [ft]", W_m: "api620.shell.metal_above [lbf]"}
    examples:
      - {bottom: flat, M_w: 300000, D: 12, H_t: 40, z: 10, W_m: 10000, expect: -187.89}
      - {bottom: flat, M_w: 30000, D: 12, H_t: 40, z: 10, W_m: 10000, expect: not-applicable}
