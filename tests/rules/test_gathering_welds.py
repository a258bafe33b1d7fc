"""The rules for welds read the right item. `support/gathering.py` says how a case is written."""

from gathering import audit, case, designed, inches, two_heads
from tanks import changed


@case
def test_misaligned():
    plate = {"thickness": "10 mm", "offset": "1 mm"}
    flat = {"name": "flat", "kind": "plate", "l1": "100 mm", "l2": "400 mm", "axial_restraint": 6, **plate}
    tank = {"codes": ["fitnet:2006"], "diameter": "20 m", "welds": [flat, {"name": "G", "kind": "girth", **plate}]}
    return tank, [
        ("fitnet.axial_ratio", "flat", "value", 6 * 1 * 100 / (10 * 500)),
        ("fitnet.girth_ratio", "G", "value", 6 * 1 / (10 * (1 - 0.3**2)) / 2),
    ]


@case
def test_girth_seam_under_vacuum():
    tank = changed(two_heads(), {"codes": ["fitnet:2006"], "pressure.internal": "2 psi"})
    seam = {"name": "G", "kind": "girth", "course": 2, "peak": "3 mm", "span": "300 mm", "km_limit": 3}
    return tank | {"welds": [seam]}, [("fitnet.compressed.magnification_limit", "G", "capacity", 3)]


@case
def test_out_of_round():
    ovality = {"max_diameter": "180.2 ft", "min_diameter": "179.9 ft"}
    weld = {"name": "V", "kind": "longitudinal", "course": 1, "offset": "0.2 in", "ovality": ovality}
    return designed(welds=[weld]), [
        ("tank.weld.offset", "V", "demand", 0.2),
        ("tank.weld.roundness", "V", "capacity", 1),
    ]


def test_a_peak_alone_raises_the_subject_of_welds():
    weld = {"name": "V", "kind": "longitudinal", "course": 1, **inches(peak=0.3, span=36)}
    assert "welds" in [each.subject for each in audit(designed(welds=[weld]), None).subjects if each.raised]
