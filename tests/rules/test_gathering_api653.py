"""API 653's rules read the right item. `support/gathering.py` says how a case is written."""

from datetime import date, timedelta

import pytest

import api653_by_hand
import tankcheck
from gathering import SKIPPED, audit, case, courses, inches
from tanks import changed


def ago(years, days=0):
    """Multiples of four years are whole days."""
    return str(date(2020, 6, 1) - timedelta(days=365.25 * years + days))


def readings(place, location, by_age, **more):
    where = {"course": place} if isinstance(place, int) else {"component": place}
    return [
        {**where, "location": location, "date": ago(age), **inches(thickness=thickness, **more)}
        for age, thickness in by_age.items()
    ]


def inspected(measured=(None, None, None), **found):
    """Of unknown plate, which may carry 23,595 psi in the two lowest courses, and 25,960 above them and in a test."""
    plates = [
        inches(thickness=nominal) | (inches(measured_thickness=now) if now else {})
        for nominal, now in zip((0.5, 0.375, 0.3125), measured, strict=True)
    ]
    return {
        "codes": ["api653:2014"],
        "diameter": "150 ft",
        "contents": {"specific_gravity": 0.9, "level": "22 ft"},
        "shell": {"material": "unknown", "courses": courses(*plates)},
        "roof": {"type": "supported", "thickness": "3/16 in"},
        "bottom": inches(thickness=0.25, annular_thickness=0.375),
        "api653": {"built": ago(32), "inspected": ago(0), "joint_efficiency": 1, **found},
    }


SOUND = (0.48, 0.36, 0.3)
PER_FOOT = 2.6 * 150 * 0.9 / 23595
"""Inches of the lowest courses' plate for each foot of the product."""
PER_TEST_FOOT = 2.6 * 150 / 25960


@case
def test_history():
    tank = inspected(
        readings=[
            *readings(1, "A", {8: 0.47, 4: 0.46, 0: 0.43}),
            {"course": 1, "location": "A", "date": ago(0, days=60), "thickness": "0.44 in"},
            *readings(1, "not read again", {12: 0.45, 8: 0.44}),
            *readings(2, "A", {12: 0.35, 4: 0.33}),
            *readings(3, "twice repaired", {24: 0.2, 20: 0.28, 16: 0.22, 12: 0.3, 0: 0.24}),
            *readings(3, "just repaired", {16: 0.2, 12: 0.29, 8: 0.21, 0: 0.31}),
            *readings(3, "insert", {8: 0.36, 0: 0.33}),
            *readings("nozzle", "N1", {8: 0.44}, nominal_thickness=0.5, minimum_thickness=0.25),
            *readings("nozzle", "N1", {0: 0.42}, nominal_thickness=0.45, minimum_thickness=0.2),
            *readings("nozzle", "N2", {0: 0.26}, nominal_thickness=0.3, minimum_thickness=0.1),
            *readings("roof", "A", {0: 0.15}),
            *readings("floor", "A", {8: 0.21, 4: 0.19}),
            *readings("floor", "B", {0: 0.22}),
        ],
        floor=inches(critical_zone_thickness=0.3, annular_thickness=0.33),
    )
    # This is more than the roof's reading, which must not be held against it.
    tank = changed(tank, {"shell.courses.1.future_corrosion": "0.16 in"})
    long_term, short_term = "api653.location.long_term_rate", "api653.location.short_term_rate"
    return tank, [
        (short_term, "shell, course 1, A", "value", (0.46 - 0.43) / 4),
        (short_term, "shell, course 2, A", "value", (0.35 - 0.33) / 8),
        (short_term, "shell, course 3, just repaired", "status", SKIPPED),
        (long_term, "shell, course 3, twice repaired", "value", (0.3 - 0.24) / 12),
        (long_term, "shell, course 3, insert", "value", (0.36 - 0.33) / 8),
        (long_term, "nozzle, N1", "value", (0.5 - 0.42) / 32),
        (long_term, "nozzle, N2", "value", (0.3 - 0.26) / 32),
        ("api653.nozzle.minimum_thickness", "nozzle, N1", "value", 0.25),
        ("api653.corrosion_rate", "course 2", "value", (0.35 - 0.33) / 8),
        ("api653.present_thickness", "course 1", "value", 0.44 - 8 * (0.45 - 0.44) / 4),
        ("api653.unread_time", "course 2", "value", 4),
        ("api653.floor.elapsed", None, "value", 4),
        ("api653.floor.readings_rate", None, "t_worst", 0.19),
        ("api653.floor.first_course_stress", None, "value", 2.34 * 150 * 21 / 0.5),
        ("api653.floor.critical_zone_minimum", None, "value", 21 * PER_FOOT / 2),
    ]


@case
def test_deep_dense_product():
    """The dense product stands over 75 ft of water deep on the annular plate, and far less on the top course."""
    tank = inspected(SOUND, floor=inches(annular_thickness=0.33))
    changes = {"shell.courses.1.thickness": None, "shell.courses.1.height": "40 ft", "diameter": "50 ft"}
    return changed(tank, changes | {"contents": {"specific_gravity": 1.5, "level": "54 ft"}}), [
        ("api653.floor.first_course", None, "value", 0.48),
        ("api653.floor.annular_minimum", None, "status", "out-of-range"),
    ]


@case
def test_patched_floor():
    """The one location was just repaired and so has no rate, but the loss before that still counts."""
    tank = inspected(SOUND, readings=readings("floor", "A", {8: 0.15, 0: 0.25}))
    return tank, [("api653.floor.readings_rate", None, "value", (0.25 - 0.15) / 32)]


@case
def test_thin_course():
    return inspected((0.25, 0.36, 0.3)), [
        ("api653.fill_height", None, "value", 1 + 0.25 / PER_FOOT),
        ("api653.test_height", None, "value", 1 + 0.25 / PER_TEST_FOOT),
    ]


@case
def test_thin_areas():
    def area(name, **found):
        return {"name": name, "course": 1, "elevation": "2 ft", **found}

    def profile(thickness):
        return {"spacing": "2 in", "profile": [f"{thickness} in"] * 6}

    areas = [area("deep", **profile(0.31)), area("shallow", **profile(0.45))]
    areas.append(area("typed", **inches(least_thickness=0.4, mean_thickness=0.44)))
    life = (0.31 - 20 * PER_FOOT) / ((0.5 - 0.31) / 32)
    return inspected(SOUND, thin_areas=areas), [
        ("api653.thin_area.least_thickness", "shallow", "value", 0.45),
        ("api653.fill_height", None, "value", 2 + 0.31 / PER_FOOT),
        ("api653.test_height", None, "value", 2 + 0.31 / PER_TEST_FOOT),
        ("api653.due.external_interval", None, "value", life / 4),
        ("api653.due.ultrasonic_interval", None, "value", life / 2),
    ]


@case
def test_pits():
    found = [{"course": 1, **inches(remaining_thickness=left, total_length=1)} for left in (0.3, 0.12)]
    in_five_years = 0.12 - 5 * (0.5 - 0.12) / 32
    height = 1 + 2 * in_five_years / PER_FOOT
    return inspected(SOUND, pits=found), [("api653.safe_fill_height", None, "value", height)]


LEVELS = [0, 0.4, 0.5, 1.1, 6, 1.9, 1.6, 1.7, 1.2, 0.6, 0.9, 0.3, 0.2, 0.5, 0.1, 0.3]


def surveyed(*settlements):
    tank = inspected(
        SOUND,
        stations=[inches(elevation=level) for level in LEVELS],
        settlement_arcs=[{"length": "40 ft", **inches(settlement=each)} for each in settlements],
        bulges=[{"radius": "3 ft", "height": "1 in"}],
    )
    return changed(tank, {"shell.courses.1.material": "A36"})


@case
def test_settlement():
    """The weakest course, at 30,000 psi, sets both limits."""
    _, deflections, limit = api653_by_hand.survey(LEVELS, 150, 24)
    return surveyed(0.5), [
        ("api653.settlement.deflection", "station 4", "value", deflections[3]),
        ("api653.settlement.greatest_deflection", None, "value", limit),
        ("api653.settlement.arc", "arc 1", "capacity", 2.3 * 40 * 150 / 24 * 30000 / 29e6),
        ("api653.settlement.bulge", "bulge 1", "capacity", 0.37 * 3),
    ]


@case
def test_charted_inspection():
    found = [*readings(1, "A", {8: 0.47, 0: 0.4}), *readings(1, "B", {0: 0.44})]
    found.append({"course": 1, "location": "B", "date": ago(8, days=30), "thickness": "0.49 in"})
    return inspected((None, 0.375, 0.3125), readings=found), [
        ("api653.chart.visit_date", "shell, course 1, inspection 1", "text", ago(8)),
        ("api653.chart.visit_thickness", "shell, course 1, inspection 1", "value", 0.47),
    ]


@case
def test_refrigerated():
    tank = changed(inspected(SOUND), {"design_temperature": "-100 degF", "shell.courses.1.thickness": "5/8 in"})
    return tank, [
        ("api653.brittle.fracture", None, "status", "out-of-range"),
        ("api653.greatest_typed_stress", "course 1", "status", SKIPPED),
    ]


def test_future_corrosion_needs_a_reading_of_its_own_course():
    tank = changed(inspected(readings=readings(1, "A", {0: 0.43})), {"shell.courses.2.future_corrosion": "0.02 in"})
    with pytest.raises(tankcheck.InputError, match="counts only with a measurement of this course"):
        audit(tank, "api653.thickness")


@pytest.mark.parametrize(("settlements", "warned"), [((0.5, 1), True), ((0.5, 6), False)])
def test_arcs_must_include_the_worst_of_the_survey(settlements, warned):
    _, deflections, limit = api653_by_hand.survey(LEVELS, 150, 24)
    assert max(1, limit) < max(map(abs, deflections)) < 6
    warnings = audit(surveyed(*settlements), None).warnings
    assert any("arcs include the worst place" in each for each in warnings) == warned


def test_only_the_repaired_locations_are_warned_of():
    [warning] = [each for each in audit(test_history.tank, None).warnings if "taken as a repair" in each]
    assert "twice repaired" in warning and "just repaired" in warning
    assert "course 1" not in warning
