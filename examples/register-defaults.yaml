# What the invented tanks of register.csv have in common:
#   tankcheck fleet examples/register.csv --defaults examples/register-defaults.yaml -o results.html
design_temperature: 100 degF
pressure: {internal: 0 psi, vacuum: 0 psi}
shell:
  material: A36
  vertical_joint: butt-spot
  girth_joint: butt-spot
  courses: [{height: 8 ft}, {height: 8 ft}, {height: 8 ft}, {height: 8 ft}, {height: 8 ft}]
roof: {type: supported}
bottom: {thickness: 1/4 in, material: A36}
seismic: {soil: S2}
