# A 94.5 ft tank whose earthquake calculation is public (scribd.com/doc/55546387), with that sheet's figures under
# `stated`. The upper courses are assumed. The sheet gives no joints or temperature, so audit it for earthquake alone:
#   tankcheck check examples/published-tank.yaml --only "api620.seismic.*"
format: 1
tank: T-94
diameter: 94.5 ft
contents: {specific_gravity: 0.79, level: 44.5 ft}
pressure: {internal: 0 psi, vacuum: 0 psi}
shell:
  material: A36
  weight: 221 kip
  centroid: 19.685 ft
  courses:
    - {height: 8 ft, thickness: 1/2 in}
    - {height: 8 ft, thickness: 7/16 in}
    - {height: 8 ft, thickness: 3/8 in}
    - {height: 8 ft, thickness: 5/16 in}
    - {height: 8 ft, thickness: 1/4 in}
    - {height: 8 ft, thickness: 1/4 in}
roof: {type: supported, weight: 317.8 kip}
bottom: {thickness: 3/8 in, material: A36}
seismic: {zone: 3, soil: S3}
stated:
  api620.seismic.overturning_moment: 36415 kip*ft
  api620.seismic.liquid_holddown: 4153 lbf/ft   # the sheet takes the cap of L.4.1, though the formula gives less
  api620.seismic.overturning_ratio: 0.683       # what those two give
