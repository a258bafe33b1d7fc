import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import tankcheck
from tanks import by_name, example


def weld(**keys):
    record = tankcheck.check({"tank": "T", "welds": [{"name": "W", "thickness": "10 mm"} | keys]}, "fitnet:2006")
    return by_name(record, "fitnet.", "W")


@pytest.mark.parametrize(
    ("keys", "ratio"),
    [
        ({"kind": "plate", "offset": "3 mm", "thickness": "20 mm"}, 0.45),
        ({"kind": "plate", "offset": "2 mm", "l1": "3 m", "l2": "1 m", "axial_restraint": 3}, 3 * 2 * 0.75 / 10),
        ({"kind": "plate", "offset": "2 mm", "thickness": "16 mm", "other_thickness": "9 mm"}, 12 / 9 * 27 / (27 + 64)),
        ({"kind": "longitudinal", "offset": "2 mm", "other_thickness": "20 mm"}, 1.2 / 0.91 / (1 + 2**0.6)),
        ({"kind": "girth", "offset": "3 mm"}, 0.9 / 0.91),
        ({"kind": "girth", "offset": "3.1 mm"}, 1),
        ({"kind": "girth", "offset": "8 mm"}, 2.08 / 1.7),
        ({"kind": "plate", "peak": "5 mm", "ends": "fixed"}, 1.5),
        ({"kind": "plate", "angle": "0.02 rad", "span": "500 mm"}, 1.5 * 0.02 * 50),
        ({"kind": "girth", "peak": "5 mm"}, 3 / 0.91),
        ({"kind": "longitudinal", "ovality": {"max_diameter": "2010 mm", "min_diameter": "1990 mm"}}, 3),
        (
            {
                "kind": "longitudinal",
                "ovality": {
                    "max_diameter": "2010 mm",
                    "min_diameter": "1990 mm",
                    "pressure": "0.1 MPa",
                    "position": "90 deg",
                },
            },
            3 / (1 + 0.5 * 0.1 * 0.91 / 207000 * 200**3),
        ),
        ({"kind": "cruciform", "offset": "1 mm", "angle": "0.01 rad", "l1": "100 mm", "l2": "100 mm"}, 0.6),
        ({"kind": "cruciform-root", "offset": "2 mm", "leg": "10 mm"}, 0.1),
    ],
)
def test_each_row(keys, ratio):
    assert weld(**keys)["magnification"].value == pytest.approx(1 + ratio)


@pytest.mark.parametrize(
    ("ends", "stress", "curve"),
    [("pinned", 69, math.tanh), ("fixed", 69, math.tanh), ("pinned", -69, math.tan), ("fixed", -69, math.tan)],
)
def test_straightening_and_bowing(ends, stress, curve):
    beta = 30 * math.sqrt(3 * 69 / 207000) / (2 if ends == "fixed" else 1)
    found = weld(kind="plate", peak="5 mm", span="300 mm", ends=ends, membrane_stress=f"{stress} MPa")
    assert found["angular_ratio"].value == pytest.approx((1.5 if ends == "fixed" else 3) * curve(beta) / beta)


def test_a_buckled_strip_is_out_of_range():
    assert (
        weld(kind="plate", peak="5 mm", span="900 mm", membrane_stress="-90 MPa", km_limit=5)[
            "magnification_limit"
        ].status
        == "out-of-range"
    )


def test_an_opposing_angle_needs_the_stress():
    keys = {"kind": "plate", "offset": "3 mm", "peak": "1 mm", "span": "300 mm", "opposing": True}
    assert weld(**keys)["magnification"].missing == ("welds.1.membrane_stress",)
    assert weld(**keys, membrane_stress="0 MPa")["magnification"].value == pytest.approx(1 + 0.9 - 0.6)


def test_fatigue_and_a_buried_flaw():
    found = weld(
        kind="plate",
        offset="1.5 mm",
        membrane_stress="100 MPa",
        flaw_depth="2.5 mm",
        stress_range="100 MPa",
        fat_class=80,
        cycles=4e5,
    )
    assert found["flaw_bending_stress"].value == pytest.approx(22.5)
    assert (found["fatigue_life"].value, found["fatigue"].status) == (pytest.approx(2e6 * (80 / 145) ** 3), "fail")


@pytest.mark.parametrize(("code", "clause"), [("api620:2002", "5.10.2"), ("api620:1996", "3.10.2")])
def test_a_weld_takes_its_courses_stress_from_the_edition_in_force(code, clause):
    welds = [{"name": kind, "kind": kind, "course": 2} for kind in ("longitudinal", "girth")]
    record = tankcheck.check(example("dome-roof", {"welds": welds}), [code, "fitnet:2006"], only="fitnet.*")
    hoop = (2.5 + 62.4 * 0.72 * 28 / 144) * 300 / 0.25
    meridional = record.result("api620.wall.meridional_force", "course 2, empty")
    stresses = [record.result("fitnet.membrane_stress", each["name"]).value for each in welds]
    assert stresses == pytest.approx([hoop * 0.00689476, meridional.value / 0.25 * 0.00689476], rel=1e-6)
    assert meridional.clause == clause


@settings(max_examples=25)
@given(
    st.sampled_from(["plate", "longitudinal", "girth"]),
    st.sampled_from(["pinned", "fixed"]),
    st.integers(6, 25),
    st.integers(-30, 200),
    st.lists(st.tuples(st.floats(0, 3), st.floats(0, 3)), min_size=4, max_size=8),
)
def test_more_misalignment_never_lowers_km(kind, ends, other, stress, steps):
    shared = {
        "kind": kind,
        "ends": ends,
        "thickness": "10 mm",
        "other_thickness": f"{other} mm",
        "span": "300 mm",
        "membrane_stress": f"{stress} MPa",
    }
    totals = [[sum(column) for column in zip(*steps[:end], strict=True)] for end in range(1, len(steps) + 1)]
    welds = [shared | {"offset": f"{offset:.4f} mm", "peak": f"{peak:.4f} mm"} for offset, peak in totals]
    record = tankcheck.check({"tank": "T", "welds": welds}, "fitnet:2006", only="fitnet.magnification")
    factors = [each.value for each in record.results if each.id == "fitnet.magnification"]
    assert len(factors) == len(steps)
    assert factors == sorted(factors)


def test_a_girth_seam_in_tension_is_also_checked_in_its_compressive_case():
    seam = {"name": "G", "kind": "girth", "course": 5, "peak": "3 mm", "span": "900 mm", "km_limit": 3}
    record = tankcheck.check(example("dome-roof", {"welds": [seam]}))
    stress = -record.result("api620.wall.meridional_force", "course 5, vacuum").value / 0.1875 * 0.00689476
    beta = 900 / 4.7625 * math.sqrt(3 * 0.91 * stress / 207000)
    compressed = record.result("fitnet.compressed.magnification_limit", "G")
    assert compressed.demand == pytest.approx(1 + 18 / (4.7625 * 0.91) * math.tan(beta) / beta, rel=1e-5)
    assert (record.result("fitnet.magnification_limit", "G").status, compressed.status) == ("pass", "fail")


def test_corrosion_allowance_is_not_a_step_between_plates():
    seam = {"name": "G", "kind": "girth", "course": 2, "other_thickness": "5/16 in", "offset": "0.09 in"}
    assert tankcheck.check(example("dome-roof", {"welds": [seam]})).result("api620.weld.offset", "G").demand == 0.09


def test_an_input_that_nothing_reads_is_marked():
    seam = {"kind": "longitudinal", "course": 1, "offset": "1 mm", "leg": "5 mm"}
    record = tankcheck.check(example("dome-roof", {"welds": [seam]}))
    assert [each.path for each in record.input_values if not each.used] == ["welds.1.leg"]


# Sound under every standard, so that its welds alone decide.
SOUND = {
    "tank": "T",
    "diameter": "30 ft",
    "contents": {"specific_gravity": 0.9, "level": "15 ft"},
    "pressure": {"internal": "0 psi", "vacuum": "0 psi"},
    "shell": {
        "material": "A36",
        "vertical_joint": "butt-spot",
        "girth_joint": "butt-spot",
        "courses": [{"height": "16 ft", "thickness": "5/16 in", "measured_thickness": "5/16 in"}],
    },
}
GOOD = {"name": "good", "kind": "longitudinal", "course": 1, "offset": "1 mm", "peak": "3 mm", "span": "36 in"}
STANDARDS = [["api620:2002"], ["api650:2013"], ["api653:2014"], ["fitnet:2006"], ["api653:2014", "fitnet:2006"]]


def weld_checks(codes, *welds):
    """Each check of the welds that applies, with its status."""
    record = tankcheck.check(SOUND | {"welds": list(welds)}, codes)
    found = [each for each in record.results if each.subject == "welds" and each.status != "not-applicable"]
    return {(each.id, each.at): each.status for each in found}


@pytest.mark.parametrize("codes", STANDARDS, ids="+".join)
def test_no_weld_hides_behind_another(codes):
    seam = {"kind": "longitudinal", "course": 1, "span": "36 in"}
    bad = {
        "offset": seam | {"offset": "5 mm"},
        "peak": seam | {"peak": "14 mm"},
        "angle": seam | {"angle": "0.2 rad"},
        "band": seam | {"kind": "girth", "peak": "26 mm"},
        "oval": seam | {"ovality": {"max_diameter": "30.1 ft", "min_diameter": "29.9 ft"}},
        "short board": seam | {"peak": "5 mm", "span": "6 in"},
        "flat": seam | {"kind": "plate", "peak": "1 mm"},
        "cross": seam | {"kind": "cruciform", "offset": "1 mm"},
    }
    found = weld_checks(codes, GOOD, *(keys | {"name": name} for name, keys in bad.items()))
    assert {at for (_, at), status in found.items() if status != "pass"} == set(bad)
    assert [status for (_, at), status in found.items() if at == "good"] == ["pass", "pass"]


def test_a_km_limit_replaces_a_borrowed_limit_only_under_fitnet():
    seam = GOOD | {"name": "V", "offset": None, "peak": "20 mm", "km_limit": 15}
    assert weld_checks(["api650:2013"], seam) == {("tank.weld.peaking", "V"): "out-of-range"}
    assert weld_checks(["api653:2014"], seam) == {("api653.shape.peaking", "V"): "out-of-range"}
    assert weld_checks(["api653:2014", "fitnet:2006"], seam) == {("fitnet.magnification_limit", "V"): "pass"}
