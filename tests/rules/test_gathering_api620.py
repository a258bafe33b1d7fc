"""API 620's rules read the right item. `support/gathering.py` says how a case is written."""

from math import sqrt

from gathering import case, courses, inches, two_heads
from tanks import changed, published


@case
def test_rings():
    return two_heads(), [
        ("api620.ring.shell_width", "roof", "value", 0.6 * sqrt(120 * 0.25)),
        ("api620.ring.joint_efficiency", "roof", "value", 0.85),
        ("api620.ring.joint_efficiency", "bottom", "value", 1),
        ("api620.ring.case_area", "roof, vacuum", "S_s", 15200),
    ]


@case
def test_wide_cone_of_light_product():
    """The bottom needs 0.14 in for the product, and water weighs twice as much."""
    changes = {"diameter": "100 ft", "contents.specific_gravity": 0.5, "bottom.thickness": "3/16 in"}
    return changed(two_heads(), changes), [("api620.test.bottom", "bottom", "status", "out-of-range")]


@case
def test_steep_cone():
    """So steep that its ring is in tension."""
    tank = changed(two_heads(), {"bottom.angle": "5 deg", "pressure.internal": "10 psi"})
    return tank, [("api620.ring.case_area", "bottom, empty", "S_s", 21000)]


@case
def test_dished_ends():
    changes = {"roof.type": "ellipsoidal", "roof.slope": None, "roof.depth": "5 ft", "wind.speed": "100 mph"}
    changes |= {"bottom.type": "dome", "bottom.angle": None, "bottom.radius": "20 ft", "bottom.knuckle_radius": "2 ft"}
    return changed(two_heads(), changes), [
        ("api620.stress.compression_limit", "roof crown, vacuum", "value", 1e6 * 0.375 / (120**2 / 60)),
        ("api620.wind.knuckle_height", None, "value", 5),
        ("api620.wind.bottom_knuckle_height", None, "value", 2 * sqrt(1 - (8 / 18) ** 2)),
    ]


@case
def test_supported_roof_in_wind():
    tank = published({"codes": ["api620:2002"], "roof.slope": "1:16", "wind.speed": "100 mph"})
    rise = 94.5 / 2 / 16
    return tank, [("api620.wind.roof_outline", None, "value", 94.5 * rise / 2 * (48 + rise / 3))]


@case
def test_two_anchors_in_a_storm():
    changes = {"codes": ["api620:2002"], "seismic": None, "anchors.count": 2, "wind.speed": "390 mph"}
    return published(changes), [
        ("api620.anchorage.sharing", None, "status", "out-of-range"),
        ("api620.anchorage.sharing", None, "D", 94.5),
    ]


@case
def test_tension_across_compression():
    """The tension is half of the allowable 16,000 psi."""
    forces = {"meridional_force": "-1000 lbf/in", "latitudinal_force": "4000 lbf/in"}
    point = {"name": "P", "material": "A36", **forces, **inches(latitudinal_radius=120, thickness=0.5)}
    tank = two_heads() | {"stress_points": [point]}
    return tank, [("api620.stress.compression_reduction", "P", "value", (sqrt(4 - 3 / 4) - 1 / 2) / 2)]


@case
def test_lapped_top_course():
    return two_heads("double-lap"), [
        ("api620.ring.butt_joints", "roof", "status", "missing-input"),
        ("api620.ring.butt_joints", "bottom", "status", "pass"),
    ]


@case
def test_open_top():
    plates = courses({"thickness": "1/2 in"}, {"thickness": "1/4 in"})
    tank = {
        "codes": ["api620:2002"],
        "diameter": "60 ft",
        "contents": {"specific_gravity": 1, "level": "14 ft"},
        "pressure": {"internal": "0 psi", "vacuum": "0 psi"},
        "shell": {"material": "A36", "vertical_joint": "butt-full", "girth_joint": "butt-full", "courses": plates},
        "roof": {"type": "none"},
        "wind": {"speed": "100 mph", "top_girder_modulus": "5 in3"},
        "welds": [{"name": "V", "kind": "plate", **inches(thickness=0.3, other_thickness=0.45, offset=0.16)}],
        "attachments": [
            {"name": "lug", "material": "A36", "shear_stress": "9 ksi", "direction": "across", "load": "wind"}
        ],
        "test": {"pressure": "1 psi"},
    }
    hoop = 62.4 * 6 / 144 * 360
    return tank, [
        ("api620.shell.meridional_force", "course 2", "value", -490 * 8 * 0.25 / 144),
        ("api620.shell.latitudinal_force", "course 2", "value", hoop),
        ("api620.shell.required_thickness", "course 2", "value", hoop / 16000),
        ("api620.wind.top_girder", None, "capacity", 5),
        ("api620.weld.offset", "V", "capacity", 0.3 / 4),
        ("api620.stress.shear", "lug", "capacity", 1.33 * 0.8 * 16000),
        ("api620.test.overpressure", None, "status", "out-of-range"),
    ]
