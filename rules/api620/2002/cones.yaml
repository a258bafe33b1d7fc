title: Unframed cones under external load
for_each: api620.head
only_if: api620.cone.external
subject: api620.head.part

# Latitudinal compression of a cone is outside 5.5.4, so API 650's thickness for a self-supporting cone is borrowed.
where:
  part: api620.head.part

rules:
  api620.cone.external:
    title: An unframed cone is under external load
    clause: 5.10.2
    basis: derived
    only_if: api620.head.membrane
    applies:
      - {when: shape == "cone" and not framed, else: It is not an unframed cone.}
      - {when: part == "roof" or compressed, else: The cone is never under external load.}
    formula: true
    where: {shape: api620.head.shape, framed: api620.head.framed, compressed: any of api620.wall.external_cone}
    examples:
      # At 45 degrees, 1/4 in of plate pulls outwards with 7.2 lbf/ft2. 1 oz/in2 is 9.
      - tank: &hopper
          diameter: 14 ft
          contents: {specific_gravity: 1, level: 18 ft}
          pressure: {internal: 0 psi, vacuum: 1 oz/in2}
          bottom: {type: cone, angle: 45 deg, thickness: 1/4 in}
        at: bottom
        expect: true
      - {tank: {<<: *hopper, pressure: {internal: 0 psi, vacuum: 7 psf}}, at: bottom, expect: not-applicable}

  api620.cone.load:
    title: External load on the cone
    clause: API 650's self-supporting cones
    basis: unconfirmed
    symbol: T
    unit: lbf/ft**2
    cases:
      - {when: part == "roof", formula: "W_h / A_h + max(L + 0.4 * P_v, P_v + 0.4 * L)"}
      - {when: part == "bottom", formula: P_v}
    where:
      W_h: api620.head.weight [lbf]
      A_h: api620.head.area [ft**2]
      L: api620.roof.live_load [lbf/ft**2]
      P_v: pressure.vacuum [lbf/ft**2]
    examples:
      - {part: roof, W_h: 1000, A_h: 100, L: 20, P_v: 9, expect: 33.6}
      - {part: roof, W_h: 1000, A_h: 100, L: 5, P_v: 9, expect: 21}
      - {part: bottom, P_v: 9, expect: 9}

  api620.cone.required_thickness:
    title: Net thickness that the cone needs against buckling
    clause: API 650's self-supporting cones
    basis: unconfirmed
    symbol: t_cone
    unit: in
    empirical: true
    # A slope of 2:12 is 9.46 degrees, and 9:12 is 36.87.
    valid:
      - when: part != "roof" or theta >= 9.46
        else: >-
          This is almost surely a supported cone, so give its type (roof.type) as supported. A self-supporting cone,
          which has no rafters, must slope at least 2:12.
      - when: theta >= 9.46
        else: "API 620 has no rule for a cone under external load, and API 650's needs a slope of at least 2:12. Frame it, or steepen it."
      - when: theta <= 36.87 or (part == "bottom" and theta <= 60)
        else: "API 620 has no rule for a cone under external load, and this one is too steep for API 650's. It needs a buckling analysis."
    cases:
      - when: theta <= 36.87
        formula: D / (400 * sin(theta * pi / 180)) * sqrt(T / 45)
      # A cone buckles at a pressure in proportion to sin(theta)^1.5 cos(theta), which is no less at 60 degrees than at 9:12.
      - when: theta > 36.87
        formula: D / (400 * 0.6) * sqrt(T / 45)
        note: "A bottom that slopes at up to 60° is no weaker than one at 9:12, and is taken as that."
    jumps: {up_to: 0.001, why: "The angle is rounded."}
    where: {D: "diameter [ft]", theta: "api620.head.edge_slope [deg]"}
    examples:
      - {part: roof, theta: 30 deg, D: 40, T: 45, expect: 0.2}
      - {part: roof, theta: 30 deg, D: 40, T: 28.8, expect: 0.16}
      - {part: roof, theta: 9 deg, D: 40, T: 45, expect: out-of-range}
      - {part: roof, theta: 37 deg, D: 40, T: 45, expect: out-of-range}
      - {part: bottom, theta: 9 deg, D: 40, T: 45, expect: out-of-range}
      - {part: bottom, theta: 60 deg, D: 24, T: 11.25, expect: 0.05}
      - {part: bottom, theta: 61 deg, D: 24, T: 11.25, expect: out-of-range}

  api620.cone.thickness:
    title: Thickness of an unframed cone under external load
    clause: API 650's self-supporting cones
    basis: unconfirmed
    borrowed: API 650
    valid:
      when: t_cone <= 0.5
      else: API 620 has no rule for a cone under external load, and API 650's stops at 1/2 in of plate. Frame it, or steepen it.
    require: t_cone <= t_h
    unit: in
    where: {t_h: "api620.head.net_thickness [in]"}
    advice: Thicken or steepen the cone, or frame it.
    examples:
      - {t_cone: 0.25, t_h: 0.25, expect: pass}
      - {t_cone: 0.26, t_h: 0.25, expect: out-of-range}
      - {t_cone: 0.51, t_h: 0.75, expect: out-of-range}
