title: The owner's own limits

# A reading may carry a minimum thickness for its location. That limit stands beside the standard's, and never lowers it.
# A nozzle has no other limit, and is in nozzles.yaml.
where:
  component: api653.readings.component
  t_limit: largest of given api653.readings.minimum_thickness within api653.location [in]
  t: api653.location.thickness [in]
  t_now: api653.location.present_thickness [in]
  N: api653.location.rate [in/year]

sets:
  api653.limited_shell: &limited
    title: Locations on the shell that have a limit of their own
    empty: No reading of the shell has a minimum thickness of its own.
    where: {component: api653.readings.component, t_owner: "api653.location.owner_minimum [in]"}
    members:
      - {from: api653.location, when: component == "shell" and applies(t_owner)}
  api653.limited_roof:
    <<: *limited
    title: Locations on the roof that have a limit of their own
    empty: No reading of the roof has a minimum thickness of its own.
    members:
      - {from: api653.location, when: component == "roof" and applies(t_owner)}
  api653.limited_floor:
    <<: *limited
    title: Locations on the floor that have a limit of their own
    empty: No reading of the floor has a minimum thickness of its own.
    members:
      - {from: api653.location, when: 'component in ["floor", "annular"] and applies(t_owner)'}

rules:
  api653.location.owner_minimum:
    title: Required thickness given for the location
    clause: owner's limit
    basis: derived
    for_each: api653.location
    symbol: t_owner
    applies: {when: applies(t_limit) and component != "nozzle", else: Its readings give no minimum thickness of their own.}
    formula: t_limit
    unit: in
    examples:
      - tank: &limits
          shell: {courses: [{thickness: 0.25 in}]}
          bottom: {thickness: 0.25 in}
          api653:
            years_in_service: 20
            readings:
              - {course: 1, location: N, thickness: 0.21 in, minimum_thickness: 0.22 in}
              - {course: 1, location: N, thickness: 0.23 in, minimum_thickness: 0.2 in}
              - {course: 1, location: S, thickness: 0.21 in, minimum_thickness: 0.2 in}
              - {course: 1, location: W, thickness: 0.21 in}
              - {component: roof, location: Rim, thickness: 0.16 in, minimum_thickness: 0.18 in}
              - {component: floor, location: Sump, thickness: 0.21 in, minimum_thickness: 0.2 in}
        at: shell, course 1, N
        expect: 0.22
      - {tank: *limits, at: "shell, course 1, W", expect: not-applicable}

  api653.owner_limit.shell:
    title: Thickness of the shell against the location's own limit
    clause: owner's limit
    basis: derived
    subject: shell
    for_each: api653.limited_shell
    valid:
      when: t_now >= t_owner or t < t_owner
      else: The location was not read again, and at its corrosion rate it has since fallen below its limit. Read it again.
    require: t_owner <= t
    unit: in
    advice: Repair or replace the plate there, or have the limit reviewed.
    examples:
      - {tank: *limits, at: "shell, course 1, N", expect: fail}
      - {tank: *limits, at: "shell, course 1, S", expect: pass}
      - {t_owner: 0.2, t: 0.21, t_now: 0.19, expect: out-of-range}

  api653.owner_limit.roof:
    like: api653.owner_limit.shell
    title: Thickness of the roof against the location's own limit
    subject: roof
    for_each: api653.limited_roof
    examples:
      - {tank: *limits, at: "roof, Rim", expect: fail}

  api653.owner_limit.floor:
    like: api653.owner_limit.shell
    title: Thickness of the floor against the location's own limit
    subject: bottom
    for_each: api653.limited_floor
    examples:
      - {tank: *limits, at: "floor, Sump", expect: pass}

  api653.owner_limit.floor_interval:
    title: Time from its reading until the location reaches its own limit
    clause: owner's limit
    basis: derived
    for_each: api653.limited_floor
    applies: {when: applies(N) and N > 0, else: "There is no measurable loss, or no corrosion rate is known."}
    formula: max(t - t_owner, 0) / N
    unit: year
    examples:
      # The sump has lost 0.04 in over 20 years, and has 0.01 in left.
      - {tank: *limits, at: "floor, Sump", expect: 5}

  api653.owner_limit.floor_planned:
    title: The location keeps its own limit until the planned internal inspection
    clause: owner's limit
    basis: derived
    subject: bottom
    for_each: api653.limited_floor
    applies: {when: given(d_next) and applies(i_owner), else: "No internal inspection is planned, or the location shows no loss."}
    require: a + (d_next - d_i) <= i_owner
    unit: year
    advice: Repair the plate there, or inspect the floor sooner.
    where:
      d_next: api653.floor.next_inspection
      d_i: api653.inspection_date
      a: api653.location.age [year]
      i_owner: api653.owner_limit.floor_interval [year]
    examples:
      - {d_i: 2020-06-01, d_next: 2035-06-01, a: 0, i_owner: 6, expect: fail}
      - {d_i: 2020-06-01, d_next: 2025-06-01, a: 0, i_owner: 6, expect: pass}
