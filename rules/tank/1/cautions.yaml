title: Inputs that are possible but unlikely

where:
  V: wind.speed [m/s]
  W_s: shell.weight [lbf]
  W_p: tank.shell_plate_weight [lbf]
  roof: roof.type
  framed: roof.framed
  W_r: roof.weight [lbf]
  W_rp: tank.roof_plate_weight [lbf]
  W_on: roof.weight_on_shell [lbf]

warnings:
  - when: given(V) and V < 25
    text: "The design wind speed is below 25 m/s (56 mph), which is unusually low. Check its unit: km/h is often typed for m/s."
  - when: given(W_s) and W_s > 2 * W_p
    text: >-
      The shell's weight (shell.weight) is over twice that of the shell's plate. Check it, because it holds the tank
      down.
  - when: given(W_s) and W_s < 0.8 * W_p
    text: >-
      The shell's weight (shell.weight) is well below that of the shell's plate. Check it, because it loads the shell.
  - when: given(W_r) and applies(W_rp) and not (given(framed) and framed) and W_r > 3 * W_rp and roof not in ["none", "supported"]
    text: >-
      The roof's weight (roof.weight) is over three times that of the roof's plate. Check it, because it holds the roof
      down against pressure.
  - when: given(W_r) and applies(W_rp) and W_r < 0.8 * W_rp
    text: >-
      The roof's weight (roof.weight) is well below that of the roof's plate. Check it, because it loads the roof and
      the shell.
  - when: given(W_on) and roof not in ["supported", "none"] and not (given(framed) and framed) and W_on < W_r
    text: >-
      The shell's share of the roof (roof.weight_on_shell) is less than the roof's weight, but this type of roof has no
      columns to carry the rest.

rules:
  tank.shell_weight_doubt:
    title: The shell's weight is far above its plate's
    clause: geometry
    basis: derived
    subject: shell
    applies: {when: given(W_s) and W_s > 5 * W_p, else: No weight is given that is over five times the plate's.}
    out_of_range: >-
      The shell's weight (shell.weight) is over five times that of the shell's plate, and it holds the tank down. Check
      its unit, and that every course is listed.
    examples:
      - {W_s: 51000, W_p: 10000, expect: out-of-range}
      - {W_s: 50000, W_p: 10000, expect: not-applicable}
