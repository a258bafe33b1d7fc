pack: fitnet
edition: "2006"
title: FITNET MK7, Annex I. Weld misalignment
uses: api620:2002
files: [plates, ratios, assessment, compression]
deals_with: [welds]

where: {kind: welds.kind, angle: welds.angle, peak: welds.peak}

defaults:
  welds.elastic_modulus: {use: 207 GPa, kind: standard, says: "Young's modulus is taken as 207 GPa."}
  welds.poisson_ratio: {use: 0.3, kind: standard, says: "Poisson's ratio is taken as 0.3."}
  welds.ends: {use: pinned, kind: conservative, says: "The ends of a distortion are taken as pinned, which gives the larger ratio."}
  welds.opposing: {use: false, kind: conservative, says: The angular misalignment is taken to add to the axial.}
  welds.ovality.position: {use: 0 deg, kind: conservative, says: The seam is taken to lie on the major axis of the oval.}
  welds.axial_restraint:
    use: 6
    kind: standard
    basis: text
    says: "The joint is taken as unrestrained, with a factor of 6. Other restraints are believed to run from 3 to 6.75."
  welds.angular_restraint:
    use: 6
    kind: shown
    when: kind == "cruciform" and (given(angle) or given(peak))
    basis: unconfirmed
    says: The restraint factor for a cruciform joint's angle is taken as 6.

interpretations:
  I.1-figures:
    question: What did the annex's lost figures define?
    adopted: >-
      B1 is the thinner plate, and Pm the stress in it. e is the offset of the centrelines. 2l is the whole span of the
      distortion, and the peak is y in row e and d in row f. h is the fillet's leg, and θ runs from the major axis.
    why: The available copy has the formulas but not the figures. The choice of plate agrees with DNV's form.
  I.1-d-switch:
    question: Which of row d's two formulas holds where the first gives 1 or more and the second gives less?
    adopted: The first while it is below 1, then the larger of 1 and the second.
    why: >-
      They do not meet. With equal plates the first reaches 1.0 at e/B = 0.303, where the second gives 0.46, so taken
      literally a worse joint would score better.
  I-course-stress:
    question: Which stress does a weld take from its course?
    adopted: The force across the seam at the course's foot, in the load case where it is greatest, over the thinner plate.
    why: >-
      That case gives the greatest membrane stress. Compression magnifies a distortion more, so a girth seam is also
      checked in its most compressive case. To assess any other, give its stress (membrane_stress).

remedies:
  welds.offset: {direction: down, step: [1/64 in, 0.1 mm]}
  welds.peak: {direction: down, step: [1/64 in, 0.1 mm]}

not_covered:
  - {text: "Fracture assessment of flaws. The bending stress is given as an input to one."}
