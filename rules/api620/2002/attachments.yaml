title: Attachments

defaults:
  attachments.load: {use: design, kind: conservative, says: "An attachment with no load is taken under design load alone."}

rules:
  api620.stress.shear:
    title: Shear in an attachment weld or neck
    clause: 5.5.5
    basis: text
    for_each: attachments
    subject: stress-points
    valid:
      when: direction == "across"
      else: A load that is not across the weld takes a lower limit from 5.16.8.3, which is not available.
    unit: psi
    cases:
      - {when: load == "design", require: tau <= 0.8 * S_ts}
      - {clause: 5.5.6, when: load != "design" and 1.33 * S_ts <= F_y, require: tau <= 1.33 * 0.8 * S_ts}
      - {clause: 5.5.6, when: load != "design" and 1.33 * S_ts > F_y, require: tau <= 0.8 * F_y, basis: unconfirmed}
    where:
      tau: attachments.shear_stress [psi]
      direction: attachments.direction
      load: attachments.load
      S_ts: attachments.material.allowable_stress [psi]
      F_y: attachments.material.yield_strength [psi]
    examples:
      - {direction: across, load: design, tau: 12800, S_ts: 16000, expect: pass}
      - {direction: across, load: design, tau: 12801, S_ts: 16000, expect: fail}
      - {direction: across, load: wind, tau: 17024, S_ts: 16000, F_y: 36000, expect: pass}
      - {direction: across, load: wind, tau: 16001, S_ts: 16000, F_y: 20000, expect: fail}
      - {direction: along, load: design, tau: 1, S_ts: 16000, expect: out-of-range}
