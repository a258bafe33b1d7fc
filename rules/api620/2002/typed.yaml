title: Allowable stresses and efficiencies that were typed

# A lower figure than the table's is simply used. A higher one needs a reason, which is given by overriding the greatest.
sets:
  api620.typed_plate:
    title: Plates with a typed allowable stress
    where:
      course: shell.courses.material.allowable_stress.typed
      roof: roof.material.allowable_stress.typed
      bottom: bottom.material.allowable_stress.typed
      point: stress_points.material.allowable_stress.typed
      attachment: attachments.material.allowable_stress.typed
      bottom_shape: tank.bottom_shape
    fields:
      part: {description: What the plate belongs to, choices: [shell, roof, bottom, stress-points]}
      plate: {description: Name of the plate, type: text}
      typed: {description: Typed allowable stress, unit: psi}
      listed: {description: The table's allowable stress, unit: psi}
      yield_strength: {description: Yield strength, unit: psi}
      tensile_strength: {description: Tensile strength, unit: psi}
      stainless: {description: The plate is stainless, type: flag}
    members:
      - from: shell.courses
        when: given(course)
        rest_from: shell.courses.material
        take:
          part: shell
          plate: shell.courses.material
          typed: shell.courses.material.allowable_stress.typed
          listed: shell.courses.material.allowable_stress.listed
      - name: roof
        when: given(roof)
        rest_from: roof.material
        take:
          part: roof
          plate: roof.material
          typed: roof.material.allowable_stress.typed
          listed: roof.material.allowable_stress.listed
      - name: bottom
        when: given(bottom) and bottom_shape != "flat"
        rest_from: bottom.material
        take:
          part: bottom
          plate: bottom.material
          typed: bottom.material.allowable_stress.typed
          listed: bottom.material.allowable_stress.listed
      - from: stress_points
        when: given(point)
        rest_from: stress_points.material
        take:
          part: stress-points
          plate: stress_points.material
          typed: stress_points.material.allowable_stress.typed
          listed: stress_points.material.allowable_stress.listed
      - from: attachments
        when: given(attachment)
        rest_from: attachments.material
        take:
          part: stress-points
          plate: attachments.material
          typed: attachments.material.allowable_stress.typed
          listed: attachments.material.allowable_stress.listed

  api620.typed_joint:
    title: Joints with a typed efficiency
    where:
      vertical: shell.courses.vertical_joint.efficiency.typed
      girth: shell.courses.girth_joint.efficiency.typed
      roof: roof.joint.efficiency.typed
      roof_ring: roof.ring_joint.efficiency.typed
      bottom: bottom.joint.efficiency.typed
      bottom_ring: bottom.ring_joint.efficiency.typed
      point_vertical: stress_points.vertical_joint.efficiency.typed
      point_girth: stress_points.girth_joint.efficiency.typed
    fields:
      part: {description: What the joint belongs to, choices: [shell, roof, bottom, stress-points]}
      typed: {description: Typed efficiency}
      listed: {description: The table's efficiency}
    members:
      - from: shell.courses
        name: "{}, vertical joints"
        when: given(vertical)
        take: {part: shell, typed: shell.courses.vertical_joint.efficiency.typed, listed: shell.courses.vertical_joint.efficiency.listed}
      - from: shell.courses
        name: "{}, girth joints"
        when: given(girth)
        take: {part: shell, typed: shell.courses.girth_joint.efficiency.typed, listed: shell.courses.girth_joint.efficiency.listed}
      - name: roof
        when: given(roof)
        take: {part: roof, typed: roof.joint.efficiency.typed, listed: roof.joint.efficiency.listed}
      - name: roof ring
        when: given(roof_ring)
        take: {part: roof, typed: roof.ring_joint.efficiency.typed, listed: roof.ring_joint.efficiency.listed}
      - name: bottom
        when: given(bottom)
        take: {part: bottom, typed: bottom.joint.efficiency.typed, listed: bottom.joint.efficiency.listed}
      - name: bottom ring
        when: given(bottom_ring)
        take: {part: bottom, typed: bottom.ring_joint.efficiency.typed, listed: bottom.ring_joint.efficiency.listed}
      - from: stress_points
        name: "{}, vertical joints"
        when: given(point_vertical)
        take: {part: stress-points, typed: stress_points.vertical_joint.efficiency.typed, listed: stress_points.vertical_joint.efficiency.listed}
      - from: stress_points
        name: "{}, girth joints"
        when: given(point_girth)
        take: {part: stress-points, typed: stress_points.girth_joint.efficiency.typed, listed: stress_points.girth_joint.efficiency.listed}

rules:
  api620.typed.greatest_stress:
    title: Greatest allowable stress for the plate
    clause: Table 5-1
    basis: derived
    for_each: api620.typed_plate
    symbol: S_most
    unit: psi
    # No plate in the table is allowed more than 0.3 of its tensile strength, 0.6 of its yield, or 24,000 psi.
    ordered: true
    cases:
      - {when: given(S_listed), formula: S_listed}
      - {when: given(stainless) and stainless, formula: "min(0.3 * F_u, 0.9 * F_y)", basis: unconfirmed}
      - {when: given(F_u) and given(F_y), formula: "min(0.3 * F_u, 0.6 * F_y)"}
      - {when: given(F_u), formula: 0.3 * F_u}
      - {when: given(F_y), formula: "min(0.6 * F_y, S_top)"}
      - {when: given(plate) and plate == "unknown", formula: 15200, note: An unknown plate is allowed the least in the table.}
      - {formula: S_top}
    where:
      S_listed: api620.typed_plate.listed [psi]
      stainless: api620.typed_plate.stainless
      F_u: api620.typed_plate.tensile_strength [psi]
      F_y: api620.typed_plate.yield_strength [psi]
      plate: api620.typed_plate.plate
      S_top: 24000 psi
    examples:
      - {S_listed: 16000, F_u: 58000, F_y: 36000, expect: 16000}
      - {stainless: true, F_u: 75000, F_y: 30000, expect: 22500}
      - {F_u: 58000, F_y: 36000, expect: 17400}
      - {F_u: 75000, F_y: 30000, expect: 18000}
      - {F_u: 58000, expect: 17400}
      - {F_y: 36000, expect: 21600}
      - {tank: {roof: {material: {name: unknown, allowable_stress: 20000 psi}}}, at: roof, expect: 15200}
      - {expect: 24000}

  api620.typed.stress:
    title: A typed allowable stress is no more than the standard's
    clause: Table 5-1
    basis: derived
    for_each: api620.typed_plate
    subject: api620.typed_plate.part
    # The 1% allows for a figure rounded in other units.
    applies: {when: S > 1.01 * S_most, else: It is within the standard's.}
    out_of_range: >-
      The typed allowable stress is above API 620's for this plate. Delete it, or override
      api620.typed.greatest_stress at this place and give the reason.
    where: {S: "api620.typed_plate.typed [psi]"}
    examples:
      - {tank: {shell: {material: {name: A36, allowable_stress: 16200 psi}, courses: [{}]}}, at: course 1, expect: out-of-range}
      - {tank: {shell: {material: {name: A36, allowable_stress: 111 MPa}, courses: [{}]}}, at: course 1, expect: not-applicable}
      - {tank: {roof: {material: {yield_strength: 36 ksi, allowable_stress: 36 ksi}}}, at: roof, expect: out-of-range}

  api620.typed.greatest_efficiency:
    title: Greatest efficiency for the joint
    clause: Table 5-2
    basis: derived
    for_each: api620.typed_joint
    symbol: E_most
    applies: {when: given(E_listed), else: The table has no efficiency for this joint.}
    formula: E_listed
    where: {E_listed: api620.typed_joint.listed}
    examples:
      - {tank: {roof: {joint: {type: single-lap, efficiency: 0.7}}}, at: roof, expect: 0.35}

  api620.typed.efficiency:
    title: A typed joint efficiency is no more than the standard's
    clause: Table 5-2
    basis: derived
    for_each: api620.typed_joint
    subject: api620.typed_joint.part
    applies: {when: E > E_most, else: It is within the standard's.}
    out_of_range: >-
      The typed efficiency is above API 620's for this joint. Delete it, or override
      api620.typed.greatest_efficiency at this place and give the reason.
    where: {E: api620.typed_joint.typed}
    examples:
      - {E: 0.86, E_most: 0.85, expect: out-of-range}
      - {E: 0.85, E_most: 0.85, expect: not-applicable}
