"""The rules for earthquake read the right item. `support/gathering.py` says how a case is written."""

from math import cosh, hypot, pi, sinh, sqrt, tanh

from gathering import case
from tanks import published


def anchored(code, **more):
    bolts = {"count": 40, "root_area": "2 in2", "yield_strength": "36 ksi", "allowable_stress": "12 ksi"}
    return published({"codes": [code], "anchors": bolts, "test.level": "47 ft", **more})


def published_liquid():
    """Its weight, the impulsive and convective weights times their heights, and the sloshing period."""
    ratio, liquid = 94.5 / 44.5, 62.4 * 0.79 * pi * 94.5**2 * 44.5 / 4
    a = 3.67 / ratio
    impulsive = liquid * tanh(0.866 * ratio) / (0.866 * ratio) * 0.375 * 44.5
    convective = liquid * 0.23 * ratio * tanh(a) * 44.5 * (1 - (cosh(a) - 1) / (a * sinh(a)))
    return liquid, impulsive, convective, 0.578 * sqrt(94.5 / tanh(a))


@case
def test_appendix_l():
    liquid, impulsive, convective, period = published_liquid()
    moment = 0.3 * (0.6 * (221e3 * 19.685 + 317.8e3 * 48 + impulsive) + 3.375 * 1.5 / period**2 * convective)
    pull = 1.273 * moment / 94.5**2 - (221e3 + 317.8e3) / (pi * 94.5)
    return anchored("api620:2002"), [
        ("api620.seismic.overturning_moment", None, "value", moment),
        ("api620.seismic.anchor_stress", None, "demand", pull * pi * 94.5 / 80),
        ("api620.seismic.sliding", None, "capacity", 0.4 * (221e3 + 317.8e3 + liquid)),
    ]


@case
def test_narrow_annular_plate():
    """The floor's 3/8 in then serves, and is within the bottom course's 1/2 in."""
    ring = {"bottom.annular_thickness": "7/16 in", "bottom.annular_width": "6 in", "test.level": "47 ft"}
    holddown = 7.9 * 7 / 16 * sqrt(36000 * 0.79 * 44.5)
    return published({"codes": ["api620:2002"], **ring}), [
        ("api620.seismic.holddown_thickness", None, "value", 3 / 8),
        ("api620.seismic.annular_width_needed", None, "value", 0.0274 * holddown / (0.79 * 44.5)),
    ]


@case
def test_under_gas_pressure():
    """On site class D, SDS is 1 and SD1 is 0.5."""
    _, impulsive, convective, period = published_liquid()
    moment = hypot((impulsive + 221e3 * 19.685 + 317.8e3 * 48) / 4, 1.5 * 0.5 * 4 / 2 / period**2 * convective)
    pull = 1.273 * moment / 94.5**2 - (221e3 + 317.8e3) / (pi * 94.5) * (1 - 0.4 * 0.2) + 0.4 * 144 * 94.5 / 4
    site = {"ss": 1.5, "s1": 0.5, "av": 0.2, "use_group": "I"}
    changes = {"pressure.internal": "1 psi", "design_temperature": "260 degF", "roof.thickness": "1/4 in"}
    return anchored("api650:2007", seismic=None, api650=site, **changes), [
        ("api650.anchorage.allowable_stress", "design pressure", "value", 12000),
        ("api650.anchorage.weight", "test pressure", "shell", 221e3),
        ("api650.seismic.pressure_uplift", None, "value", 144 * 94.5 / 4),
        ("api650.seismic.anchor_stress", None, "demand", pull * pi * 94.5 / 80),
        ("api650.seismic.vertical_acceleration", None, "value", 0.2),
        ("api650.seismic.course_compression", "course 2", "Y", 44.5 - 8),
        ("api650.shell.test_head", "course 2", "value", 47 - 8 + 144 / 62.4),
        ("api650.pressure.hot_roof", None, "status", "out-of-range"),
    ]


@case
def test_european():
    """Metres, kN and MPa. H/R is 1, and the impulsive period of 0.13 s is on the spectrum's plateau."""
    plates = [{"height": "6 m", "thickness": f"{each} mm"} for each in (12, 8)]
    tank = {
        "codes": ["ec8:2006"],
        "diameter": "20 m",
        "contents": {"specific_gravity": 1, "level": "10 m"},
        "pressure": {"internal": "0 kPa"},
        "shell": {"material": {"yield_strength": "235 MPa"}, "weight": "600 kN", "courses": plates},
        "roof": {"type": "supported", "weight": "200 kN"},
        "ec8": {"agr": "1 m/s2", "importance_class": "III", "ground": "B", "spectrum_type": 2},
    }
    impulsive, vertical = 2.5 * 1.35 * 1.2, 3 * 0.45 * 1.2
    convective = impulsive * sqrt(10 / 5.5) * 0.25 * 1.2 / (1.52**2 * 10)
    dynamic = 10 * (0.74 * impulsive + 0.837 * convective / cosh(1.841))
    hoop, r = (10 * (9.80665 + 0.3 * vertical) + dynamic) * 10 / 12, 10000 / (400 * 12)
    collapse = 144 * (1 - (hoop / 235) ** 2) * (1 - 1 / (1.12 + r**1.15)) * (r + 235 / 250) / (r + 1)
    share = 0.837 * cosh(1.841 * 0.6) / cosh(1.841)
    return tank, [
        ("ec8.least_pressure", None, "value", 10 * (9.80665 - 0.3 * vertical)),
        ("ec8.collapse_limit", None, "value", collapse),
        ("ec8.upper.radius_ratio", "course 2", "value", 10000 / (400 * 8)),
        ("ec8.upper.dynamic_pressure", "course 2", "value", 10 * ((1 - share) * impulsive + share * convective)),
        ("ec8.upper.empty_strength", "course 2", "sigma_c1", 0.6 * 200000 * 8 / 10000),
        ("ec8.upper.anchored_stress", "course 2", "W", 600 + 200),
        ("ec8.upper.moment", "course 2", "S_l", pi * 1000 * 0.548 * 4.19),
    ]
