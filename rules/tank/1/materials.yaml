title: Plates and joints

tables:
  # The allowable stress is API 620's Sts. One public table gives API 650's higher stresses for A285 and A573.
  tank.materials:
    title: Plate materials
    clause: API 620's table of allowable stresses
    basis: secondary
    lists: material
    ignore: [astm, asme, a, sa, gr, grade, cl, class]
    columns: {tensile_strength: psi, yield_strength: psi, allowable_stress: psi}
    rows:
      A36: {tensile_strength: 58000, yield_strength: 36000, allowable_stress: 16000}
      A283-C: {tensile_strength: 55000, yield_strength: 30000, allowable_stress: 15200}
      A285-C: {tensile_strength: 55000, yield_strength: 30000, allowable_stress: 16500, basis: unconfirmed}
      A442-55: {tensile_strength: 55000, yield_strength: 30000, allowable_stress: 16500}
      A516-55: {tensile_strength: 55000, yield_strength: 30000, allowable_stress: 16500}
      A516-60: {tensile_strength: 60000, yield_strength: 32000, allowable_stress: 18000}
      A516-65: {tensile_strength: 65000, yield_strength: 35000, allowable_stress: 19500}
      A516-70: {tensile_strength: 70000, yield_strength: 38000, allowable_stress: 21000}
      A537-1: {tensile_strength: 70000, yield_strength: 50000, allowable_stress: 21000}
      A537-2: {tensile_strength: 80000, yield_strength: 60000, allowable_stress: 24000}
      A573-58: {tensile_strength: 58000, yield_strength: 32000, allowable_stress: 16000, basis: unconfirmed}
      A573-65: {tensile_strength: 65000, yield_strength: 35000, allowable_stress: 18000, basis: unconfirmed}
      A573-70: {tensile_strength: 70000, yield_strength: 42000, allowable_stress: 19300, basis: unconfirmed}
      unknown: {note: "It has no properties. A standard that provides for unknown plate gives its own."}

  tank.joints:
    title: Joint efficiencies
    clause: API 620's table of joint efficiencies
    basis: secondary
    lists: joint
    ignore: [joint, weld, welded]
    columns: {efficiency: number, lap: flag}
    rows:
      butt-full: {efficiency: 1.00, lap: false, basis: unconfirmed}
      butt-spot: {efficiency: 0.85, lap: false}
      butt-unexamined: {efficiency: 0.70, lap: false, basis: unconfirmed}
      double-lap: {efficiency: 0.70, lap: true}
      single-lap: {efficiency: 0.35, lap: true}
