title: Points of the wall

# The free bodies of the tank and the user's own stress points are one set, so 5.5 is written once for all of them.
defaults:
  stress_points.load: {use: design, kind: conservative, says: "A stress point with no load is taken under design load alone."}
  stress_points.from_moment: {use: false, kind: conservative, says: "A stress point's compression is not taken to come from a moment."}

sets:
  api620.point:
    title: Points of the wall
    where:
      cut: api620.wall.cut
      external: api620.wall.external_cone
      framed: api620.head.framed
      T_1: api620.wall.meridional_force [lbf/in]
      T_2: api620.wall.latitudinal_force [lbf/in]
      T_w: api620.wind.axial_force [lbf/in]
    fields:
      part: {description: The subject that the point is judged under, choices: [shell, wind, roof, bottom, stress-points]}
      meridional_force: {description: Meridional force, unit: lbf/in}
      latitudinal_force: {description: Latitudinal force, unit: lbf/in}
      meridional_radius: {description: Meridional radius, unit: in}
      latitudinal_radius: {description: Latitudinal radius, unit: in}
      thickness: {description: Net thickness, unit: in}
      allowance: {description: Corrosion allowance, unit: in}
      allowable_stress: {description: Allowable tensile stress, unit: psi}
      yield_strength: {description: Yield strength, unit: psi}
      girth_efficiency: {description: Efficiency of the girth joints}
      girth_lap: {description: The girth joints are lapped, type: flag}
      vertical_efficiency: {description: Efficiency of the vertical joints}
      vertical_lap: {description: The vertical joints are lapped, type: flag}
      load: {description: Loading, choices: [design, wind, earthquake-empty, earthquake-full]}
      from_moment: {description: The compression comes mainly from a moment, type: flag}
    members:
      - from: api620.wall
        when: cut == "course"
        take: &course
          part: shell
          meridional_force: api620.wall.meridional_force
          latitudinal_force: api620.wall.hoop_tension
          latitudinal_radius: api620.shell.radius
          thickness: tank.net_thickness
          allowance: tank.course_allowance
          allowable_stress: shell.courses.material.allowable_stress
          yield_strength: tank.course_yield_strength
          girth_efficiency: shell.courses.girth_joint.efficiency
          girth_lap: shell.courses.girth_joint.lap
          vertical_efficiency: shell.courses.vertical_joint.efficiency
          vertical_lap: shell.courses.vertical_joint.lap
          load: design
          from_moment: false
      - from: shell.courses
        name: "{}, wind"
        when: applies(T_w)
        take:
          <<: *course
          part: wind
          meridional_force: api620.wind.axial_force
          latitudinal_force: 0 lbf/in
          load: wind
          from_moment: true
      # An external load is left to framing where there is some, and on a bare cone to the borrowed rule for cones.
      - from: api620.wall
        when: cut != "course" and not (applies(external) and external) and not (framed and T_1 < 0 and T_2 < 0)
        rest_from: api620.head
        take:
          meridional_force: api620.wall.meridional_force
          latitudinal_force: api620.wall.latitudinal_force
          meridional_radius: api620.wall.meridional_radius
          latitudinal_radius: api620.cut.latitudinal_radius
          thickness: api620.cut.net_thickness
          girth_efficiency: api620.head.efficiency
          girth_lap: api620.head.lap
          vertical_efficiency: api620.head.efficiency
          vertical_lap: api620.head.lap
          load: design
          from_moment: false
      - from: stress_points
        rest_from: stress_points
        take:
          part: stress-points
          thickness: api620.stress.given_point_thickness
          allowance: stress_points.corrosion_allowance
          allowable_stress: stress_points.material.allowable_stress
          yield_strength: stress_points.material.yield_strength
          girth_efficiency: stress_points.girth_joint.efficiency
          girth_lap: stress_points.girth_joint.lap
          vertical_efficiency: stress_points.vertical_joint.efficiency
          vertical_lap: stress_points.vertical_joint.lap

summaries:
  api620.points:
    title: Points of the wall
    for_each: api620.point
    columns:
      State: api620.stress.state
      Net thickness: api620.point.thickness
      Tension: api620.stress.tensile_stress
      Compression: api620.stress.compressive_stress

rules:
  api620.stress.given_point_thickness:
    title: Net thickness at a given point
    clause: 5.5.4.2
    basis: derived
    for_each: stress_points
    symbol: t_net
    formula: t_n - c
    unit: in
    where: {t_n: "stress_points.thickness [in]", c: "stress_points.corrosion_allowance [in]"}
    examples:
      - {t_n: 0.625, c: 0.0625, expect: 0.5625}
