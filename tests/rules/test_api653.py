import pytest

import tankcheck
from tanks import changed

# From an inspection report in a county's public file.
INSPECTED = {
    "tank": "T-52",
    "diameter": "52 ft",
    "contents": {"specific_gravity": 1.0, "level": "40 ft"},
    "shell": {
        "material": "unknown",
        "courses": [
            {"height": f"{height} in", "thickness": f"{nominal} in", "measured_thickness": f"{measured} in"}
            for height, nominal, measured in (
                (95, 0.375, 0.385),
                (95, 0.375, 0.383),
                (95, 0.25, 0.253),
                (95, 0.25, 0.258),
                (101, 0.25, 0.251),
            )
        ],
    },
    "api653": {"years_in_service": 6, "joint_efficiency": 0.70},
}


def test_a_printed_api_653_evaluation():
    record = tankcheck.check(INSPECTED, "api653:2014")
    least = [each.value for each in record.results if each.id == "api653.minimum_thickness"]
    assert least == pytest.approx([0.319, 0.254, 0.172, 0.113, 0.100], abs=0.0006)
    assert (record.verdict, record.result("api653.remaining_life", "course 1").status) == ("pass", "not-applicable")
    assert record.result("api653.next_ultrasonic_inspection").value == 15


def test_corrosion_sets_the_life_and_the_intervals():
    record = tankcheck.check(changed(INSPECTED, {"shell.courses.1.measured_thickness": "0.345 in"}), "api653:2014")
    life = (0.345 - 2.6 * 39 * 52 / (0.429 * 55000 * 0.7)) / 0.005
    assert record.result("api653.remaining_life", "course 1").value == pytest.approx(life)
    assert record.result("api653.next_external_inspection").value == pytest.approx(life / 4)


def test_nominal_plate_proves_nothing():
    record = tankcheck.check(changed(INSPECTED, {"shell.courses.2.measured_thickness": None}), "api653:2014")
    assert (record.verdict, record.missing) == ("incomplete", ("shell.courses.2.measured_thickness",))


def audit(changes, codes="api653:2014"):
    return tankcheck.check(changed(INSPECTED, changes), codes)


def test_below_its_minimum_a_course_has_no_life_whatever_its_rate():
    record = audit({"contents.specific_gravity": 1.29})
    assert record.result("api653.corrosion_rate", "course 1").value == 0
    assert record.result("api653.remaining_life", "course 1").value == 0
    assert [record.result(f"api653.next_{kind}_inspection").value for kind in ("external", "ultrasonic")] == [0, 0]


def test_a_typed_stress_serves_plate_with_no_name_or_strengths():
    record = audit({"shell.material": {"allowable_stress": "27000 psi"}})
    assert record.result("api653.minimum_thickness", "course 1").value == pytest.approx(2.6 * 39 * 52 / (27000 * 0.7))
    assert record.verdict == "pass"


@pytest.mark.parametrize(
    ("inspection", "joint", "efficiency"),
    [
        ({"built": 1995}, "Butt welded", 0.70),
        ({"built": 1995, "built_to": "api650"}, "butt", 1),
        ({"built": 1970, "built_to": "api650"}, None, 0.85),
        ({"built": 1995, "built_to": "api650"}, "butt-spot", 1),
        ({"built": 1995}, "butt-spot", 0.85),
        ({"built": 1995, "built_to": "unknown"}, "butt-full", 1),
        ({"built": 1995, "built_to": "api650"}, "butt-unexamined", 0.70),
        ({"built": 1995, "built_to": "api650-annex-a"}, "butt-full", 0.85),
        ({"built": 1970, "built_to": "api650"}, "butt-full", 0.85),
        ({"built": 1952, "built_to": "api12c"}, "butt-full", 0.85),
        ({"joint_efficiency": 0.75}, "double-lap", 0.75),
        ({"joint_efficiency": 0.76}, "double-lap", None),
        ({"joint_efficiency": 0.7}, "single-lap", None),
        ({"joint_efficiency": 0.93, "construction": "riveted"}, None, None),
        ({"built": 1950, "built_to": "api12c"}, "double-lap", 0.75),
        ({"construction": "riveted", "rivets": {"joint": "butt", "rows": 3}}, None, 0.85),
        ({"built": 1995}, None, None),
    ],
)
def test_joint_efficiency_by_vintage(inspection, joint, efficiency):
    record = audit({"api653": inspection, "shell.vertical_joint": joint})
    assert record.result("api653.efficiency", "course 1").value == efficiency


def test_gas_pressure_adds_head_and_heat_takes_yield():
    changes = {"pressure.internal": "2 psi", "design_temperature": "400 F", "contents.specific_gravity": 0.8}
    changes["roof"] = {"type": "dome", "radius": "52 ft", "thickness": "0.3 in"}
    record = audit(changes | {"anchors": {"count": 48, "root_area": "1.3 in2", "yield_strength": "36 ksi"}})
    least = 2.6 * (39 + 2 * 144 / 62.4 / 0.8) * 52 * 0.8 / (0.8 * 0.85 * 30000 * 0.7)
    assert record.result("api653.minimum_thickness", "course 1").value == pytest.approx(least)
    assert (record.verdict, audit(changes).verdict) == ("pass", "incomplete")  # that pressure lifts an unanchored shell


@pytest.mark.parametrize(
    "changes",
    [
        {"pressure.internal": "10 psi"},
        {"design_temperature": "600 F"},
        {"design_temperature": "-260 F"},
        {"shell.material": {"name": "A36", "allowable_stress": "36 ksi"}},
        {"shell.material": {"allowable_stress": "60 ksi"}},
        {"shell.material": "304L"},
        {"api653.out_of_plumb": "12 in"},
    ],
    ids=str,
)
def test_what_lies_beyond_the_standard_holds_back_a_pass(changes):
    assert audit(changes).verdict == "incomplete"
