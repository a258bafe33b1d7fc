"""Toughness, each grade's maximum thickness, hot stainless and unused typed values, on whole tanks."""

import pytest

import tankcheck
from tanks import changed, example

DOME = {
    "tank": "T-1",
    "codes": ["api650:2013"],
    "diameter": "30 ft",
    "design_temperature": "120 F",
    "contents": {"product": "Diesel", "specific_gravity": 0.9, "level": "20 ft"},
    "pressure": {"internal": "0 psi", "vacuum": "0 psi"},
    "shell": {
        "material": "A36",
        "vertical_joint": "butt-spot",
        "girth_joint": "butt-spot",
        "courses": [{"height": "12 ft", "thickness": "1/4 in"}, {"height": "12 ft", "thickness": "1/4 in"}],
    },
    "roof": {"type": "dome", "radius": "30 ft", "thickness": "1/4 in", "material": "A36", "ring_area": "1.2 in2"},
    "bottom": {"thickness": "1/4 in", "material": "A36"},
    "seismic": "not-specified",
}
COLD = {"design_metal_temperature": "0 F"}
TESTED = {"shell.impact_tested_at": "0 F", "bottom.impact_tested_at": "-10 F"}
STAINLESS = {"shell.material": "304L", "roof.material": "304L", "bottom.material": "304L"}


def audit(changes, **options):
    return tankcheck.check(changed(DOME, changes), **options)


def toughness(record):
    return next(each.state for each in record.subjects if each.subject == "toughness")


@pytest.mark.parametrize(
    ("changes", "verdict", "state"),
    [
        ({}, "pass", "not-given"),
        ({"design_temperature": "50 F"}, "pass", "not-given"),
        ({"design_temperature": "49 F"}, "pass", "judged"),
        # A quarter inch of Group I is exempt down to 40 × 0.25 = 10 °F.
        ({"design_metal_temperature": "10 F"}, "pass", "judged"),
        ({"design_metal_temperature": "9 F"}, "incomplete", "not-given"),
        ({"design_metal_temperature": "10 F", "shell.impact_tested_at": "70 F"}, "pass", "judged"),
        (COLD | TESTED, "pass", "judged"),
        (COLD | TESTED | {"shell.courses.2.impact_tested_at": "1 F"}, "fail", "judged"),
        (COLD | {"shell.impact_tested_at": "0 F"}, "incomplete", "judged"),
        (COLD | {"shell.material_group": "II", "bottom.material_group": "Group II"}, "pass", "judged"),
        (COLD | TESTED | {"shell.material_group": "V"}, "incomplete", "judged"),
        (COLD | TESTED | {"bottom.material": None}, "pass", "judged"),
        (STAINLESS | {"design_metal_temperature": "-60 F"}, "pass", "judged"),
        (STAINLESS | {"design_metal_temperature": "-61 F"}, "incomplete", "not-covered"),
    ],
)
def test_toughness_under_api650(changes, verdict, state):
    record = audit(changes)
    assert (record.verdict, toughness(record)) == (verdict, state)


def test_plate_that_is_not_exempt_says_what_else_would_serve():
    record = audit(COLD)
    course, bottom = (record.result("api650.toughness.plate", at) for at in ("course 1", "bottom"))
    assert (course.missing, bottom.missing) == (("shell.impact_tested_at",), ("bottom.impact_tested_at",))
    assert "normalized" in course.reason
    assert record.result("api650.toughness.exempt_temperature", "course 1").value == pytest.approx(10)


def test_a_bottom_of_no_stated_material_is_asked_for_it():
    record = audit({"design_metal_temperature": "20 F", "bottom.material": None})
    assert record.result("api650.toughness.plate", "bottom").missing == ("bottom.material",)


def test_the_annular_plate_stands_for_the_bottom():
    record = audit(COLD | {"bottom.annular_thickness": "1/2 in"})
    assert record.result("api650.toughness.exempt_temperature", "bottom").value == pytest.approx(20)


def test_the_minimum_temperature_may_not_be_above_the_maximum():
    with pytest.raises(tankcheck.InputError, match="above the maximum"):
        audit({"design_metal_temperature": "121 F"})


@pytest.mark.parametrize(
    ("changes", "status"),
    [
        ({}, "pass"),
        ({"roof.material": "A36"}, "missing-input"),
        ({"roof.material": "A36", "roof.impact_tested_at": "-20 F"}, "pass"),
        ({"roof.material": "A36", "roof.impact_tested_at": "0 F"}, "fail"),
        ({"roof.edge_thickness": "3/4 in"}, "missing-input"),
        ({"roof.edge_thickness": "3/4 in", "roof.normalized": True}, "pass"),
        ({"design_metal_temperature": "-51 F", "roof.impact_tested_at": "-60 F"}, "out-of-range"),
    ],
)
def test_a_roof_under_pressure_counts_under_api620(changes, status):
    cold = {"design_metal_temperature": "-20 F", "roof.material": "A516-70", "roof.thickness": "1/2 in"}
    record = tankcheck.check(example("dome-roof", cold | {"roof.edge_thickness": None} | changes))
    assert record.result("api620.toughness.plate", "roof").status == status


@pytest.mark.parametrize(("metal", "status"), [("59 F", "missing-input"), ("60 F", "pass"), ("-61 F", "out-of-range")])
def test_api653_reads_the_design_metal_temperature(metal, status):
    changes = {"codes": ["api653:2014"], "shell.courses.1.thickness": "5/8 in", "design_metal_temperature": metal}
    assert audit(changes).result("api653.brittle.fracture").status == status


@pytest.mark.parametrize(("thickness", "verdict"), [("1 in", "pass"), ("26 mm", "fail")])
def test_a_grade_has_a_maximum_thickness(thickness, verdict):
    assert audit({"shell.material": "A283-C", "shell.courses.1.thickness": thickness}).verdict == verdict


def test_hot_stainless_takes_annex_s_in_place_of_annex_m():
    """304L has 109 MPa at 200 °C."""
    loads = {"design_temperature": "200 C", "pressure.internal": "0.1 psi", "wind": {"speed": "90 mph"}}
    record = audit(STAINLESS | loads | {"shell.courses.2.material": "A36"})
    psi = 109e6 / 6894.757
    assert record.result("api650.shell.design_stress", "course 1").value == pytest.approx(0.85 * psi)
    assert record.result("api650.shell.yield_strength", "course 1").value == pytest.approx(psi / 0.9)
    assert record.result("api650.bottom.holddown_yield").value == pytest.approx(psi / 0.9)
    assert record.result("api650.pressure.junction_yield").value == pytest.approx(109 / 0.9)


def test_stainless_asks_only_for_its_temperature_and_radiography():
    record = audit(STAINLESS | {"design_temperature": None, "shell.vertical_joint": "butt"})
    asked = {path for each in record.results if each.check for path in each.missing}
    assert asked == {"design_temperature", "shell.vertical_joint"}


ANNEX_A = {"api650.method": "annex-a"}


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"shell.vertical_joint": {"efficiency": 0.85}}, "so 1.0 is used"),
        (ANNEX_A | {"shell.vertical_joint": {"efficiency": 1}}, "so 0.85 is used"),
        ({"shell.vertical_joint": {"efficiency": 0.8}}, "0.70 is used"),
        (STAINLESS | {"shell.girth_joint": {"efficiency": 0.7}}, "efficiency of the girth joints"),
        ({"api650.method": "one-foot", "shell.girth_joint": "butt-unexamined"}, "Annex A is used instead"),
        (ANNEX_A | {"shell.material": {"name": "A36", "allowable_stress": "23 ksi"}}, "21,000 psi"),
        ({"shell.material": {"name": "304", "yield_strength": "25 ksi"}}, "Annex S lists"),
        ({"shell.impact_tested_at": "0 F"}, "Give the design metal temperature"),
        ({"design_metal_temperature": "20 F", "roof.normalized": True}, "given for the roof"),
    ],
)
def test_a_typed_value_that_is_not_used_draws_a_warning_and_stops_nothing(changes, words):
    record = audit(changes)
    assert record.verdict == "pass"
    assert [words in warning for warning in record.warnings] == [True]


@pytest.mark.parametrize("changes", [{}, ANNEX_A | {"shell.vertical_joint": {"efficiency": 0.85}}, COLD | TESTED])
def test_values_that_are_used_draw_no_warning(changes):
    assert not audit(changes).warnings


@pytest.mark.parametrize(
    ("material", "group"),
    [
        ("A516-70", "IV"),
        ("A516-70N", "V"),
        ("SA 516 Gr. 60 N", "IIIA"),
        ("A516M-485N", "V"),
        ("350WT N", "V"),
        ("S235J2", "I"),
        ("S275J0", "IV"),
        ("S355J2+N", "IVA"),
        ("S355JR", None),
    ],
)
def test_a_suffix_sets_the_group(material, group):
    record = audit(COLD | {"shell.material": material, "bottom.material": material})
    assert [record.result("api650.toughness.group", at).text or None for at in ("course 2", "bottom")] == [group] * 2


def test_a_course_of_its_own_plate_does_not_take_the_shells_suffix():
    record = audit(COLD | {"shell.material": "A516-70N", "shell.courses.2.material": "A516-70"})
    assert [record.result("api650.toughness.group", f"course {n}").text for n in (1, 2)] == ["V", "IV"]


@pytest.mark.parametrize(("units", "status"), [("us", "missing-input"), ("si", "pass")])
def test_the_system_of_equations_sets_the_thickest_exempt_plate(units, status):
    """39 mm is over 1.5 in, and under 40 mm."""
    changes = {"api650.units": units, "shell.material": "A537-1", "shell.courses.1.thickness": "39 mm"}
    assert audit(COLD | changes).result("api650.toughness.plate", "course 1").status == status
