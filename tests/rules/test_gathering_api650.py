"""API 650's rules read the right item. `support/gathering.py` says how a case is written."""

from math import pi, sqrt

from api650_by_hand import UsEquations, variable_point
from gathering import case, courses, designed
from tanks import changed, published

FOOT_HOOP = 2.6 * 180 * 39


@case
def test_bottom_course():
    wind = {"speed": "120 mph", "girders": ["34 ft", "10 ft"]}
    tank = designed(wind=wind, api650={"ss": 1, "s1": 0.4, "site_class": "B", "use_group": "III"})
    return tank, [
        ("api650.bottom.design_stress", None, "value", FOOT_HOOP / 0.75),
        ("api650.bottom.test_stress", None, "value", FOOT_HOOP / 0.875),
        ("api650.bottom.annular_needed", None, "value", 1),
        ("api650.bottom.required_annular_thickness", None, "t_n", 0.875 * 25.4),
        ("api650.bottom.holddown_thickness", None, "value", 0.5),
        ("api650.bottom.annular_width", None, "demand", 390 * 0.5 / sqrt(40)),
        ("api650.wind.transformed_span", "top span", "value", 40 - 34),
        ("api650.shell.least_thickness", "course 2", "capacity", 5 / 16),
        ("api650.seismic.allowable_compression", None, "F_ty", 38000),
        ("api650.seismic.impulsive_acceleration", None, "value", 2 / 3 * 1.5 / 3.5),
        ("api650.seismic.hoop_stress", "course 1", "capacity", 1.33 * 25300),
    ]


@case
def test_stressed_only_in_the_test():
    tank = designed(**{"contents.specific_gravity": 0.6, "shell.courses.1.thickness": "0.6875 in"})
    return tank, [("api650.bottom.annular_needed", None, "value", 1)]


@case
def test_annex_a():
    """Whatever stress sizes the bottom course cancels, leaving its hoop stress."""
    return designed("butt-spot"), [
        ("api650.bottom.design_stress", None, "value", FOOT_HOOP / 0.75),
        ("api650.bottom.test_stress", None, "value", FOOT_HOOP / 0.875),
        ("api650.shell.annex_a_plate", "course 1", "demand", 0.875 * 25.4),
    ]


@case
def test_listed_plate_typed_weaker():
    tank = designed(**{"shell.courses.2.material": {"name": "Grade-250", "tensile_strength": "49 ksi"}})
    return tank, [
        ("api650.shell.design_stress", "course 2", "value", 0.4 * 49000),
        ("api650.shell.test_stress", "course 2", "value", 3 / 7 * 49000),
    ]


@case
def test_ellipsoidal_roof_that_lifts():
    """The crown, whose radius is 16 ft, needs more plate than the rim."""
    roof = {"type": "ellipsoidal", "depth": "9 ft", "thickness": "1/4 in", "material": "A36", "joint": "butt-full"}
    shell = {"material": "A36", "vertical_joint": "butt-full", "courses": courses({"thickness": "1/4 in"})}
    tank = designed(
        diameter="24 ft", roof=roof, shell=shell, **{"contents.level": "7 ft", "pressure.internal": "2 psi"}
    )
    return tank, [("api650.pressure.roof_plate", None, "demand", (2 - 490 / 1728 / 4) * 192 / 2 / 16000)]


@case
def test_shallow_in_wind():
    """With so little liquid, the second criterion governs: the whole wind against half of the weights."""
    tank = designed(wind={"speed": "120 mph"}, **{"contents.level": "0.001 ft"})
    return tank, [("api650.wind.overturning", None, "demand", 18 * 180 * 40**2 / 2)]


def wide(*materials):
    plates = courses(*({"material": each, "thickness": "1 in"} for each in materials))
    return designed(diameter="220 ft", **{"shell.courses": plates, "contents.level": "32 ft"})


@case
def test_variable_design_point():
    by_hand = variable_point(UsEquations(), 220, [32, 24, 16, 8], 1, 23200, 8)
    return wide(*["A36"] * 4), [("api650.shell.design_thickness", "course 3", "value", by_hand[2])]


@case
def test_weaker_second_course():
    """Over a low first course, the second takes its thickness from it."""
    tank = changed(wide("A516-70", "A36", "A36", "A36"), {"shell.courses.1.height": "6 ft", "contents.level": "30 ft"})
    return tank, [("api650.shell.design_thickness", "course 2", "status", "out-of-range")]


@case
def test_air_test():
    return published({"codes": ["api650:2007"], "seismic": None, "test.pressure": "0.6 psi"}), [
        ("api650.test.uplift", None, "demand", 0.6 * 144 * pi * 94.5**2 / 4)
    ]
