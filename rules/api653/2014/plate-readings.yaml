title: Typed thicknesses of the roof and the floor that are far above nominal

# Each takes the same limit as a course's measurement. Rates still come from the figures as they were typed.
where:
  t_roof: api653.roof_thickness [in]
  t_soil: api653.floor.soil_side_thickness [in]
  t_product: api653.floor.product_side_thickness [in]
  t_zone: api653.floor.critical_zone_thickness [in]
  t_annular: api653.floor.annular_thickness [in]

warnings:
  - when: given(t_roof) and roof < t_roof
    text: The roof's measured thickness is far above its nominal thickness, so it counts as nominal. Check both figures.
  - when: (given(t_soil) and soil < t_soil) or (given(t_product) and product < t_product)
    text: A measured thickness of the floor is far above its nominal thickness, so it counts as nominal. Check both figures.
  - when: (given(t_zone) and zone < t_zone) or (given(t_annular) and annular < t_annular)
    text: >-
      A measured thickness of the critical zone or the annular plate is far above its nominal thickness, so it counts as
      nominal. Check both figures.

rules:
  api653.roof.counted:
    like: tank.counted_thickness
    title: Thickness that the roof's measurement counts for
    for_each: tank
    symbol: roof
    applies: &typed {when: given(t_m), else: No such thickness is typed.}
    where: {t_m: "api653.roof_thickness [in]", t_n: "roof.thickness [in]"}

  api653.floor.soil_side_counted:
    like: tank.counted_thickness
    title: Thickness that the soil side's measurement counts for
    for_each: tank
    only_if: api653.floor.sides
    symbol: soil
    where: {t_m: "api653.floor.soil_side_thickness [in]", t_n: "bottom.thickness [in]"}

  api653.floor.product_side_counted:
    like: tank.counted_thickness
    title: Thickness that the product side's measurement counts for
    for_each: tank
    only_if: api653.floor.sides
    symbol: product
    where: {t_m: "api653.floor.product_side_thickness [in]", t_n: "bottom.thickness [in]"}

  api653.floor.critical_zone_counted:
    like: tank.counted_thickness
    title: Thickness that the critical zone's measurement counts for
    for_each: tank
    symbol: zone
    applies: *typed
    where: {t_m: "api653.floor.critical_zone_thickness [in]", t_n: "tank.plate_under_shell [in]"}

  api653.floor.annular_counted:
    like: tank.counted_thickness
    title: Thickness that the annular plate's measurement counts for
    for_each: tank
    symbol: annular
    applies: *typed
    where: {t_m: "api653.floor.annular_thickness [in]", t_n: "bottom.annular_thickness [in]"}
