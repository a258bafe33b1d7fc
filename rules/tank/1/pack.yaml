pack: tank
edition: "1"
title: Geometry, weights and plate properties that the standards share
files: [service, materials, toughness, geometry, roof-shape, floor, bottom-shape, weights, snow, subjects]
formerly_together: [[geometry, roof-shape, weights, bottom-shape]]

defaults:
  shell.corrosion_allowance: {use: 0 in, says: "No corrosion allowance is given for the shell, so it is taken as 0."}
  roof.corrosion_allowance: {use: 0 in, says: "No corrosion allowance is given for any fixed roof, so it is taken as 0."}
  bottom.corrosion_allowance: {use: 0 in, says: "No corrosion allowance is given for the bottom, so it is taken as 0."}
  shell.courses.future_corrosion:
    use: 0 in
    says: No future corrosion is given with a measured thickness, so the measurement is taken whole.
  bottom.type: {use: flat, says: "No type is given for the bottom, so it is taken as flat."}
  shell.weight:
    use: tank.shell_plate_weight
    says: The shell's weight is that of its nominal plate, with no attachments.
  shell.centroid:
    use: tank.shell_plate_centroid
    says: The shell's centroid is that of its nominal plate.
  roof.weight:
    use: tank.roof_plate_weight
    says: The weight of any fixed roof is that of its nominal plate, with no framing or fittings.
  roof.weight_on_shell:
    use: tank.roof_weight_carried
    says: >-
      The shell carries the whole of any fixed roof. If columns carry part of it, give the shell's share
      (roof.weight_on_shell).
  roof.centroid:
    use: tank.shell_height
    says: The weight of any fixed roof acts at the top of the shell.
  bottom.weight:
    use: tank.bottom_plate_weight
    says: The bottom's weight is that of its nominal plate.
