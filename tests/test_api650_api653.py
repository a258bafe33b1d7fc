import pytest

import tankcheck
from tanks import by_name, changed

PSI, LBF, FOOT = 6.894757, 4.448222, 0.3048
# As a commercial program prints it, transcribed in github.com/lhinojosagpt-glitch/leo-tank. The anchors are assumed.
REFINERY = {
    "tank": "T-45",
    "diameter": "45.725 m",
    "contents": {"specific_gravity": 0.8778, "level": "18.7 m"},
    "pressure": {"internal": "0.75 kPa"},
    "shell": {
        "material": "A36",
        "corrosion_allowance": "1.6 mm",
        "vertical_joint": "butt-full",
        "weight": "739655 lb",
        "centroid": "24.264 ft",
        "courses": [{"height": "2.4 m", "thickness": f"{each} mm"} for each in (25, 22, 19, 16, 12.7, 9.5, 8, 8)],
    },
    "roof": {"weight": "274270.688 lb", "centroid": "69.692 ft"},
    "bottom": {"thickness": "9 mm", "corrosion_allowance": "3 mm", "material": "A36", "weight": "224017.625 lb"},
    "anchors": {"count": 96, "root_area": "2.3 in2", "yield_strength": "36 ksi"},
    "api650": {"sp": 0.45, "use_group": "I"},
}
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


def test_a_printed_api_650_calculation():
    record = tankcheck.check(REFINERY, "api650:2013")
    found = by_name(record, "api650.seismic.")
    figures = [
        found["sloshing_period"].value,
        found["anchorage_ratio"].value,
        found["shell_compression"].demand * PSI,
        found["shell_compression"].capacity * PSI,
        found["wave_height"].value * FOOT,
        found["sliding"].capacity * LBF,
        record.result("api650.seismic.hoop_force", "course 1").value * LBF / 25.4,
    ]
    assert figures == pytest.approx([7.4374, 2.4059, 8765, 42340, 1.7576, 83870760, 4904.3], rel=0.005)


def test_the_editions_differ_in_three_rules():
    found = tankcheck.compare(REFINERY, "api650:2013", "api650:2007")
    causes = {
        change.id.rpartition(".")[2]: {cause.rpartition(".")[2] for cause in change.causes} for change in found.changes
    }
    assert causes["anchorage_ratio"] == {"vertical_acceleration"}
    assert causes["freeboard"] == {"wave_height"}
    assert causes["hoop_stress"] == {"hoop_force", "vertical_acceleration"}
    assert "overturning_moment" not in causes


def test_pressure_that_lifts_an_unanchored_shell_fails_it():
    found = by_name(
        tankcheck.check(changed(REFINERY, {"anchors": None, "pressure.internal": "15 kPa"}), "api650:2013"),
        "api650.seismic.",
    )
    assert [found[name].status for name in ("anchorage_ratio", "stability", "shell_compression")] == [
        "out-of-range",
        "fail",
        "out-of-range",
    ]


@pytest.mark.parametrize(
    ("group", "peak", "advisory"), [("I", 0.45, True), ("II", 0.08, True), ("II", 0.09, False), ("III", 0.05, False)]
)
def test_freeboard_binds_by_use_group(group, peak, advisory):
    record = tankcheck.check(changed(REFINERY, {"api650": {"sp": peak, "use_group": group}}), "api650:2013")
    assert record.result("api650.seismic.freeboard").advisory == advisory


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
