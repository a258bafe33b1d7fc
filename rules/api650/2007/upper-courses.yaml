title: "Earthquake: compression in the upper courses"
subject: earthquake
for_each: shell.courses
only_if: api650.seismic.scope

where:
  D: diameter [ft]
  G: contents.specific_gravity
  Y: tank.course_depth [ft]
  n: number in shell.courses
  t: tank.net_thickness [in]

summaries:
  api650.courses_in_earthquake:
    title: Courses in an earthquake under API 650
    note: The net plate needed is for compression.
    for_each: shell.courses
    subject: earthquake
    columns:
      Hoop stress: api650.seismic.hoop_stress
      Compression: api650.seismic.course_compression
      Net needed: api650.seismic.compression_thickness
      Net given: tank.net_thickness

rules:
  api650.seismic.course_compression:
    title: Compressive force at the course's foot
    clause: E.6.2.2
    basis: derived
    symbol: b
    applies: {when: Y > 0, else: The course is above the liquid.}
    formula: sigma_c * t_1 * (1 - z / H_t)
    unit: lbf/ft
    note: A straight line from the shell's foot to its top bounds the moment from above.
    where:
      sigma_c: api650.seismic.compressive_stress [psi]
      t_1: api650.seismic.bottom_course [in]
      z: tank.course_foot [ft]
      H_t: tank.shell_height [ft]
    examples:
      - {Y: 28, sigma_c: 2000, t_1: 0.5, z: 10, H_t: 40, expect: 9000}

  api650.seismic.bottom_course:
    title: Net thickness of the bottom course
    clause: E.6.2.2
    basis: derived
    for_each: tank
    formula: t_first
    unit: in
    where: {t_first: "first of tank.net_thickness [in]"}
    examples:
      - tank: {shell: {corrosion_allowance: 1/8 in, courses: [{thickness: 1/2 in}, {thickness: 1/4 in}]}}
        expect: 0.375

  api650.seismic.compression_thickness:
    title: Net thickness at which that force meets the allowable compression
    clause: E.6.2.2
    basis: derived
    symbol: t_c
    formula: >-
      max(sqrt(b * D / (12 * 10**6)),
          (sqrt(600**2 * G * Y + 4 * 10**6 * b / (30 * D)) - 600 * sqrt(G * Y)) * 2.5 * D / (2 * 10**6),
          b / (6 * F_y))
    unit: in
    empirical: true
    note: The three terms are the thicknesses at which the stress from b reaches each of Fc's three limits.
    where: {F_y: "api650.shell.yield_strength [psi]"}
    si:
      unit: mm
      where: {b: api650.seismic.course_compression, k_F: 1000000 psi*ft/in, k_H: 600 psi/ft**0.5}
      units: {b: kN/m, D: m, Y: m, F_y: MPa, k_F: MPa*m/mm, k_H: MPa/m**0.5}
      cases:
        - formula: >-
            max(sqrt(b * D / k_F),
                (sqrt(k_H**2 * G * Y + 4 * k_F * b / (2.5 * D)) - k_H * sqrt(G * Y)) * 2.5 * D / (2 * k_F),
                b / (0.5 * F_y))
          note: >-
            The constants are the US equation's 10⁶ and 600, converted exactly. They are not the standard's printed SI
            constants.
    examples:
      # At 1/2 in, Fc is 5,000 psi under 36 ft of water and 4,400 psi under 16 ft; in the small tank, half the yield.
      - {b: 30000, D: 100, G: 1, Y: 36, F_y: 36000, expect: 0.5}
      - {b: 26400, D: 100, G: 1, Y: 16, F_y: 36000, expect: 0.5}
      - {b: 108000, D: 10, G: 1, Y: 40, F_y: 36000, expect: 0.5}
      - {form: si, b: 30000 lbf/ft, D: 100 ft, G: 1, Y: 36 ft, F_y: 36000 psi, expect: 12.7 mm, tolerance: 0.000001}
      - {form: si, b: 26400 lbf/ft, D: 100 ft, G: 1, Y: 16 ft, F_y: 36000 psi, expect: 12.7 mm, tolerance: 0.000001}
      - {form: si, b: 108000 lbf/ft, D: 10 ft, G: 1, Y: 40 ft, F_y: 36000 psi, expect: 12.7 mm, tolerance: 0.000001}

  api650.seismic.hoop_thickness:
    title: Net thickness that the liquid's hoop tension needs
    clause: E.6.2.2
    basis: derived
    symbol: t_h
    applies: {when: Y > 0, else: The course is above the liquid.}
    formula: 2.6 * D * max(Y - 1, 0) * G / S_d
    unit: in
    empirical: true
    where: {S_d: "api650.shell.design_stress [psi]"}
    si:
      unit: mm
      where: {k_h: 2.6 psi*in/ft**2, Y_0: 1 ft}
      units: {D: m, Y: m, S_d: MPa, k_h: MPa*mm/m**2, Y_0: m}
      applies: {when: Y > 0, else: The course is above the liquid.}
      cases:
        - formula: k_h * D * max(Y - Y_0, 0) * G / S_d
          note: >-
            The constants are the US equation's 2.6 and 1 ft, converted exactly. They are not the standard's printed SI
            constants.
    examples:
      - {D: 100, Y: 41, G: 0.9, S_d: 23400, expect: 0.4}
      - {form: si, D: 100 ft, Y: 41 ft, G: 0.9, S_d: 23400 psi, expect: 10.16 mm, tolerance: 0.000001}

  api650.seismic.course_factor:
    title: What the bottom course needs for compression, over what it needs for hoop tension
    clause: E.6.2.2
    basis: secondary
    for_each: tank
    symbol: k
    formula: t_c1 / t_h1
    where:
      t_c1: "first of api650.seismic.compression_thickness [in]"
      t_h1: "first of api650.seismic.hoop_thickness [in]"
    examples:
      # Ai is its floor of 0.007 and Ac next to nothing, so b = 100,000/(π 40) + 1.273 × 0.007 × (2,452,795 × 16.24 +
      # 100,000 × 20)/40² = 1,029 lbf/ft. That needs 0.0586 in, and hoop tension 0.1748 in.
      - tank:
          diameter: 40 ft
          contents: {specific_gravity: 1, level: 40 ft}
          shell:
            material: A36
            weight: 100000 lb
            centroid: 20 ft
            courses: [{height: 8 ft, thickness: 1/2 in}, {height: 32 ft, thickness: 1/4 in}]
          roof: {type: none}
          anchors: {count: 16}
          api650: {ss: 0.001, s1: 0.001, use_group: I}
        expect: 0.335

  api650.seismic.upper_course:
    title: Upper course in compression
    clause: E.6.2.2
    basis: secondary
    applies:
      - {when: n > 1, else: The bottom course has its own check.}
      - {when: Y > 0, else: The course is above the liquid.}
      - {when: k > 1, else: "Hoop tension governs the bottom course, so the courses above need no more."}
    require: min(k * t_h, t_c) <= t
    unit: in
    note: The course is thickened in the same proportion as the bottom one, or else carries its own compression.
    examples:
      - {n: 2, Y: 30, k: 2, t_h: 0.125, t_c: 0.3, t: 0.25, expect: pass}
      - {n: 2, Y: 30, k: 2, t_h: 0.2, t_c: 0.25, t: 0.25, expect: pass}
      - {n: 2, Y: 30, k: 2, t_h: 0.13, t_c: 0.26, t: 0.25, expect: fail}
      - {n: 2, Y: 30, k: 1, expect: not-applicable}
