title: The roof and the bottom
for_each: api620.head
only_if: api620.head.membrane

where:
  D: diameter [in]
  P_g: pressure.internal [psi]
  part: api620.head.part
  shape: api620.head.shape
  t_n: api620.head.thickness [in]
  R_s: api620.head.dome_radius [in]
  r_k: api620.head.knuckle_radius [in]
  gamma_s: 490 lbf/ft**3

interpretations:
  620-I-10/00:
    kind: inquiry
    question: Does the scope bar umbrella roofs or sloped flat bottoms?
    reply: It does not.
    adopted: A sloped flat bottom is audited as flat.
  supported-roof-weight:
    question: Does the whole given weight of a supported or framed roof hold its plate down against pressure?
    answer: false
    adopted: No. Only the plate's own weight does.
    why: Plate that merely rests on its framing lifts off it, so counting the framing could pass a ring that fails.
    other: Yes. The plate is attached to the framing, and the given weight stands for the plate's.

sets:
  api620.head:
    title: The roof and the bottom
    fields:
      part: {description: Part of the tank, choices: [roof, bottom]}
      shape: {description: Shape, choices: [dome, cone, ellipsoidal, supported, none, flat]}
      has_framing: {description: Ribs or rafters are said to carry it, type: flag}
      dome_radius: {description: Radius of the dome, unit: in}
      knuckle_radius: {description: Radius of the knuckle, unit: in}
      knuckle_height: {description: Height of the knuckle, unit: in}
      edge_radius: {description: Distance from the axis to the end of the knuckle, unit: in}
      edge_slope: {description: Slope of the dome or cone at its edge, unit: deg}
      depth: {description: Rise or depth, unit: in}
      area: {description: Surface area, unit: ft**2}
      given_weight: {description: Weight, unit: lbf}
      thickness: {description: Nominal thickness, unit: in}
      edge_thickness: {description: Nominal thickness at the edge, unit: in}
      allowance: {description: Corrosion allowance, unit: in}
      allowable_stress: {description: Allowable tensile stress, unit: psi}
      yield_strength: {description: Yield strength, unit: psi}
      efficiency: {description: Joint efficiency}
      lap: {description: The joints are lapped, type: flag}
      ring_area: {description: Area of the added ring, unit: in**2}
      ring_width: {description: Width that the ring adds, unit: in}
      ring_efficiency: {description: Efficiency of the ring's joints}
      ring_lap: {description: The ring's joints are lapped, type: flag}
      shell_thickness: {description: Net thickness of the adjoining course, unit: in}
      shell_stress: {description: Allowable tensile stress of the adjoining course, unit: psi}
      shell_efficiency: {description: Efficiency of the adjoining course's vertical joints}
      shell_lap: {description: The adjoining course's vertical joints are lapped, type: flag}
    members:
      - name: roof
        rest_from: roof
        take:
          part: roof
          shape: roof.type
          has_framing: roof.framed
          dome_radius: roof.radius
          knuckle_height: tank.roof_knuckle_height
          edge_radius: tank.roof_edge_radius
          edge_slope: tank.roof_edge_slope
          depth: tank.roof_rise
          area: tank.roof_area
          given_weight: roof.weight
          allowance: tank.roof_loss
          allowable_stress: roof.material.allowable_stress
          yield_strength: roof.material.yield_strength
          efficiency: roof.joint.efficiency
          lap: roof.joint.lap
          ring_efficiency: roof.ring_joint.efficiency
          ring_lap: roof.ring_joint.lap
          shell_thickness: last of tank.net_thickness
          shell_stress: last of shell.courses.material.allowable_stress
          shell_efficiency: last of shell.courses.vertical_joint.efficiency
          shell_lap: last of shell.courses.vertical_joint.lap
      - name: bottom
        rest_from: bottom
        take:
          part: bottom
          shape: tank.bottom_shape
          dome_radius: bottom.radius
          knuckle_height: tank.bottom_knuckle_height
          edge_radius: tank.bottom_edge_radius
          edge_slope: tank.bottom_edge_slope
          depth: tank.bottom_depth
          area: tank.bottom_area
          given_weight: bottom.weight
          allowance: bottom.corrosion_allowance
          allowable_stress: bottom.material.allowable_stress
          yield_strength: bottom.material.yield_strength
          efficiency: bottom.joint.efficiency
          lap: bottom.joint.lap
          ring_efficiency: bottom.ring_joint.efficiency
          ring_lap: bottom.ring_joint.lap
          shell_thickness: first of tank.net_thickness
          shell_stress: first of shell.courses.material.allowable_stress
          shell_efficiency: first of shell.courses.vertical_joint.efficiency
          shell_lap: first of shell.courses.vertical_joint.lap

rules:
  api620.head.framed:
    title: Framing carries the external load
    clause: 5.10.2
    basis: derived
    only_if: always
    symbol: framed
    formula: shape == "supported" or (given(ribs) and ribs and shape != "none")
    where: {ribs: api620.head.has_framing}
    examples:
      - {shape: supported, expect: true}
      - {shape: dome, ribs: true, expect: true}
      - {shape: dome, ribs: false, expect: false}
      - {shape: cone, expect: false}

  api620.head.membrane:
    title: The plate carries load as a membrane
    clause: 5.10.2
    basis: derived
    only_if: api620.scope.cylinder
    symbol: membrane
    applies:
      - {when: shape != "none", else: The tank has no roof.}
      - {when: shape != "flat", else: A flat bottom rests on its foundation.}
      - when: not framed or (P_g > 0 and P_g > gamma_s * t_n)
        else: Framing carries the roof, and the gas pressure does not lift its plate.
    formula: true
    examples:
      - {shape: dome, framed: false, expect: true}
      - {shape: flat, expect: not-applicable}
      - {shape: supported, framed: true, P_g: 0, expect: not-applicable}
      - {shape: supported, framed: true, P_g: 0.053, t_n: 0.1875, expect: not-applicable}
      - {shape: dome, framed: true, P_g: 0.054, t_n: 0.1875, expect: true}

  api620.head.net_thickness:
    title: Net thickness of the roof or bottom
    clause: 5.10.2
    basis: derived
    only_if: always
    symbol: t_h
    applies: {when: 'shape not in ["none", "flat"]', else: It is an open top or a flat bottom.}
    formula: t_n - c
    unit: in
    where: {c: "api620.head.allowance [in]"}
    examples:
      - {shape: cone, t_n: 0.3125, c: 0.0625, expect: 0.25}

  api620.head.tangent:
    title: The plate curves into the shell without a corner
    clause: 5.12.3
    basis: derived
    symbol: tangent
    formula: given(r_k) or shape == "ellipsoidal" or (shape == "dome" and R_s <= D / 2)
    examples:
      - {shape: cone, r_k: 12, expect: true}
      - {shape: ellipsoidal, expect: true}
      - {shape: dome, R_s: 120, D: 240, expect: true}
      - {shape: dome, R_s: 121, D: 240, expect: false}

  api620.head.angle:
    title: Angle between the wall and the vertical, at the shell
    clause: 5.10.2
    basis: derived
    symbol: alpha
    unit: deg
    cases:
      - {when: tangent, formula: 0}
      - {when: not tangent and shape == "dome", formula: "acos(min(D / (2 * R_s), 1))"}
      - {when: not tangent and shape != "dome" and part == "roof", formula: atan(1 / s)}
      - {when: not tangent and shape != "dome" and part == "bottom", formula: alpha_b}
    where: {alpha_b: "bottom.angle [deg]", s: roof.slope}
    examples:
      - {tangent: true, expect: 0}
      - {tangent: false, shape: dome, D: 720, R_s: 720, expect: 60}
      - {tangent: false, part: roof, shape: cone, s: 0.25, expect: 75.964}
      - {tangent: false, part: bottom, shape: cone, alpha_b: 30, expect: 30}

  api620.head.radius:
    title: Latitudinal radius at the shell
    clause: 5.10.2
    basis: derived
    symbol: R_2
    unit: in
    cases:
      - {when: shape == "dome" and not given(r_k), formula: R_s}
      - {formula: D / (2 * cos(alpha))}
    examples:
      - {shape: dome, R_s: 720, expect: 720}
      - {shape: dome, r_k: 40, D: 168, alpha: 0, expect: 84}
      - {shape: cone, D: 168, alpha: 30, expect: 96.995}

  api620.head.weight:
    title: Weight of the roof or bottom
    clause: 5.10.2
    basis: derived
    symbol: W_h
    unit: lbf
    cases:
      - {when: framed and not whole, formula: "min(W_given, gamma_s * A_h * t_n)"}
      - {formula: W_given}
    where:
      whole: reading supported-roof-weight
      W_given: api620.head.given_weight [lbf]
      A_h: api620.head.area [ft**2]
    examples:
      - {framed: true, whole: true, W_given: 20000, expect: 20000}
      - {framed: true, W_given: 20000, A_h: 1200, t_n: 0.25, expect: 12250}
      - {framed: false, W_given: 20000, expect: 20000}

  api620.bottom.cone_volume:
    title: Volume of the hanging bottom
    clause: 5.10.2
    basis: derived
    for_each: tank
    only_if: always
    symbol: V_b
    applies: {when: bottom != "flat", else: The bottom is flat.}
    formula: V_below
    unit: ft**3
    where: {bottom: tank.bottom_shape, V_below: "tank.bottom_volume [ft**3]"}
    examples:
      - {tank: {diameter: 6 ft, bottom: {type: cone, angle: 45 deg}}, expect: 28.274}
