"""A whole API 653 inspection, against a separate calculation and against what an inspector would reject."""

import math
import random
from datetime import date, timedelta

import pytest

import api653_by_hand as by_hand
import tankcheck
from tanks import changed, example

BUILT, INSPECTED = date(1990, 6, 1), date(2020, 6, 1)
SOUND = {
    "tank": "T",
    "codes": ["api653:2014"],
    "diameter": "100 ft",
    "contents": {"specific_gravity": 0.9, "level": "22 ft"},
    "shell": {
        "material": "unknown",
        "courses": [{"height": "8 ft", "thickness": "0.375 in", "measured_thickness": "0.36 in"} for _ in range(3)],
    },
    "roof": {"type": "supported", "thickness": "3/16 in"},
    "bottom": {"thickness": "1/4 in"},
    "api653": {"built": str(BUILT), "inspected": str(INSPECTED), "joint_efficiency": 1},
}
FLOOR = {"soil_side_thickness": "0.19 in", "product_side_thickness": "0.22 in"}
UNMEASURED = {f"shell.courses.{number}.measured_thickness": None for number in (1, 2, 3)}


def audit(changes=None, codes=None, **inspection):
    tank = changed(SOUND, (changes or {}) | {f"api653.{key}": value for key, value in inspection.items()})
    return tankcheck.check(tank, codes)


def reading(thickness, day=INSPECTED, **keys):
    return {"thickness": f"{thickness} in", "date": str(day)} | (keys if "component" in keys else {"course": 1} | keys)


def stations(elevations):
    return [{"elevation": f"{each:.6f} in"} for each in elevations]


def headline(record, key):
    return next(each for each in record.headlines if each.key == key)


def years_to(record, key, since=INSPECTED):
    return (date.fromisoformat(headline(record, key).text) - since).days / by_hand.YEAR


@pytest.mark.parametrize("seed", range(8))
def test_histories_agree_with_a_separate_calculation(seed):
    dice = random.Random(seed)
    visits = [INSPECTED - timedelta(days) for days in (7000, 3500, 1500, 250, 0)]
    rows, expected = [], {}
    for course in (1, 2, 3):
        found = []
        for place in "ABC":
            thickness, history = 0.375, []
            for visit in sorted(dice.sample(visits, dice.randint(1, 5))):
                thickness = 0.42 if dice.random() < 0.15 else thickness - dice.uniform(-0.004, 0.035)
                days = [visit - timedelta(dice.randint(0, 30)) for _ in range(dice.randint(1, 3))]
                history += [(day, round(thickness + dice.uniform(0, 0.005), 3)) for day in days]
            rows += [reading(t, day, course=course, location=place) for day, t in history]
            found.append(by_hand.location(history, 0.375, BUILT))
        expected[course] = min(t for t, _ in found), max((n for _, n in found if n is not None), default=None)
    dice.shuffle(rows)
    record = audit(UNMEASURED, readings=rows)
    for course, (thickness, rate) in expected.items():
        least = by_hand.minimum(course, 22 - 8 * (course - 1) - 1, 100, 0.9)
        names = ("thickness", "corrosion_rate", "external_interval", "ultrasonic_interval")
        values = [record.result(f"api653.{name}", f"course {course}").value for name in names]
        assert values == pytest.approx([thickness, rate, *by_hand.intervals(thickness, least, rate)])


def test_a_printed_history_whose_short_term_rate_governs():
    history = {date(2003, 5, 1): 0.454, date(1998, 10, 1): 0.477, date(1995, 5, 1): 0.492, date(1991, 1, 1): 0.5}
    pinned = {"api653.minimum_thickness at course 1": {"value": "0.395 in", "reason": "Given"}}
    changes = {"shell.courses": [{"height": "24 ft"}], "overrides": pinned}
    record = audit(changes, inspected=None, readings=[reading(t, day) for day, t in history.items()])
    life = headline(record, "remaining_life")
    assert (life.at, life.value) == ("course 1", pytest.approx(11.8, rel=0.01))
    assert years_to(record, "ultrasonic_due", date(2003, 5, 1)) == pytest.approx(5.9, abs=0.05)


@pytest.mark.parametrize(("count", "diameter"), [(8, 30), (10, 100), (16, 60), (25, 90), (40, 180)])
def test_a_survey_agrees_with_least_squares(count, diameter):
    dice = random.Random(count)
    levels = [
        round(1200 + 3 * math.cos(2 * math.pi * i / count + 1) + dice.uniform(-0.4, 0.4), 3) for i in range(count)
    ]
    record = audit({"diameter": f"{diameter} ft"}, stations=stations(levels))
    fit, deflections, limit = by_hand.survey(levels, diameter, 24)
    checks = [each for each in record.results if each.id == "api653.settlement.out_of_plane"]
    assert record.result("api653.settlement.r_squared").value == pytest.approx(fit)
    assert [each.demand for each in checks] == pytest.approx([abs(each) for each in deflections], abs=1e-8)
    assert [each.capacity for each in checks] == pytest.approx([limit] * count)


def test_a_poor_fit_asks_for_arcs_and_they_decide():
    folded = stations([2, 0, -2, 0] * 3)
    assert audit(stations=folded).missing == ("api653.settlement_arcs",)
    limit = 3.9 * 78 * 100 / 24 * 30000 / 29e6
    arcs = [[{"length": "78 ft", "settlement": f"{limit + step} in"}] for step in (-0.01, 0.01)]
    assert [audit(stations=folded, settlement_arcs=each).verdict for each in arcs] == ["pass", "fail"]


@pytest.mark.parametrize("spacing", [1, 2.5, 4])
def test_a_profile_agrees_with_a_separate_calculation(spacing):
    dice = random.Random(spacing)
    profile = [round(dice.uniform(0.22, 0.36), 3) for _ in range(24)]
    area = {"name": "A", "course": 1, "spacing": f"{spacing} in", "profile": [f"{each} in" for each in profile]}
    check = audit(thin_areas=[area]).result("api653.thin_area.mean", "A")
    wanted = by_hand.minimum(1, 22, 100, 0.9), by_hand.profile_mean(profile, spacing, 100)
    assert (check.demand, check.capacity) == pytest.approx(wanted)


@pytest.mark.parametrize(
    "inspection",
    [
        {"readings": [reading(0.19)]},
        {"readings": [reading(0.09, course=3)]},
        {"thin_areas": [{"course": 1, "elevation": "2 ft", "least_thickness": "0.12 in", "mean_thickness": "0.3 in"}]},
        {"pits": [{"course": 1, "remaining_thickness": "0.1 in", "total_length": "1 in"}]},
    ],
    ids=["course", "under 0.1 in", "thin area", "pit"],
)
def test_the_fill_height_is_where_the_shell_stops_passing(inspection):
    anchors = {"count": 48, "root_area": "1.3 in2", "yield_strength": "36 ksi"}
    changes = {"pressure.internal": "0.5 psi", "anchors": anchors, "shell.courses.1.future_corrosion": "0.01 in"}
    inspection = inspection | {"built": None}  # with no corrosion rate, only the future corrosion comes off
    height = headline(audit(changes, **inspection), "fill_height").value
    at, above = (audit(changes | {"contents.level": f"{height + step} ft"}, **inspection) for step in (-0.001, 0.01))
    too_thin = inspection.get("readings", [{}])[0].get("course") == 3  # it fails even when dry
    assert (at.verdict, above.verdict) == ("fail" if too_thin else "pass", "fail")
    assert height == 16 if too_thin else 10 < height < 22


@pytest.mark.parametrize(
    ("floor", "years"),
    [
        ({}, 20),
        ({"soil_side_before_repair": "0.07 in"}, 0.09 / (0.006 + 0.001)),
        ({"soil_side_before_repair": "0.07 in", "coated": True}, 0.09 / 0.006),
        ({"soil_side_before_repair": "0.07 in", "reinforced_lining": True, "release_barrier": True}, 0.14 / 0.006),
        ({"cathodic_protection": True, "release_barrier": True}, 30),
        ({"installed": "2010-06-01"}, 0.09 / 0.009),
        ({"installed": "2005-06-01", "inspected": "2015-06-01"}, 0.09 / 0.009 - 5),
        ({"critical_zone_thickness": "0.13 in"}, (0.13 - by_hand.minimum(1, 21, 100, 0.9) / 2) / 0.004),
        ({"annular_thickness": "0.2 in"}, 0.03 / 0.003),
        ({"soil_side_thickness": "0.09 in", "coated": True, "cathodic_protection": True}, 0),
    ],
    ids=str,
)
def test_the_internal_inspection_is_due(floor, years):
    assert years_to(audit(floor=FLOOR | floor), "internal_due") == pytest.approx(years, abs=0.01)


def test_a_floor_that_was_never_inspected_is_due_from_new():
    record = audit(floor={"never_inspected": True, "coated": True, "cathodic_protection": True})
    assert years_to(record, "next_due", BUILT) == pytest.approx(17, abs=0.01)
    assert (record.verdict, any("overdue" in each for each in record.warnings)) == ("incomplete", True)


def test_a_thin_area_brings_the_dates_forward():
    area = {"name": "A", "course": 1, "least_thickness": "0.24 in", "mean_thickness": "0.255 in"}
    record, life = audit(thin_areas=[area]), (0.255 - by_hand.minimum(1, 22, 100, 0.9)) / 0.004
    assert headline(record, "remaining_life").at == "thin area A, mean"
    assert [years_to(record, key) for key in ("next_due", "ultrasonic_due")] == pytest.approx(
        [life / 4, life / 2], abs=0.01
    )


@pytest.mark.parametrize(
    ("changes", "inspection", "verdict"),
    [
        ({}, {"readings": [reading(0.2, date(2010, 6, 1), location="old"), reading(0.36, location="new")]}, "fail"),
        (
            {},
            {"readings": [reading(0.24, date(2005, 6, 1), location="old"), reading(0.36, location="new")]},
            "incomplete",
        ),
        ({}, {"readings": [reading(0.2, date(2020, 4, 1)), reading(0.36)]}, "fail"),
        ({}, {"readings": [reading(0.2, date(2015, 6, 1)), reading(0.36)]}, "pass"),
        (UNMEASURED, {"readings": [reading(0.36), reading(0.36, course=3)]}, "incomplete"),
        ({}, {"readings": [reading(0.08, component="roof")], "roof_thickness": "0.15 in"}, "fail"),
        ({}, {"readings": [reading(0.08, component="floor")], "floor": FLOOR}, "fail"),
        ({}, {"readings": [reading(0.2, component="floor")]}, "pass"),
        ({}, {"readings": [reading(0.16, component="annular")], "floor": FLOOR}, "fail"),
        ({}, {"readings": [reading(0.3, component="nozzle", location="N1")]}, "incomplete"),
        ({}, {"readings": [reading(0.3, component="nozzle", location="N1")], "nozzle_minimum": "0.2 in"}, "pass"),
        ({}, {"floor": {"soil_side_thickness": "0.2 in"}}, "incomplete"),
        ({}, {"floor": {"soil_side_thickness": "0.05 in"}}, "fail"),
        ({"bottom": None}, {"floor": FLOOR | {"critical_zone_thickness": "0.05 in"}}, "fail"),
        ({}, {"floor": {"critical_zone_thickness": "0.2 in"}}, "incomplete"),
        ({}, {"floor": FLOOR | {"next_inspection": "2039-06-01"}}, "pass"),
        ({}, {"floor": FLOOR | {"next_inspection": "2041-06-01"}}, "fail"),
        ({}, {"floor": FLOOR | {"inspected": "2000-06-01"}}, "fail"),
        ({"bottom.type": "cone", "bottom.angle": "60 deg"}, {"floor": FLOOR}, "incomplete"),
        ({}, {"stations": stations([5] * 10)}, "pass"),
        ({}, {"stations": stations([5] * 8)}, "incomplete"),
        ({}, {"thin_areas": [{"course": 1, "least_thickness": "0.3 in"}]}, "incomplete"),
        ({}, {"thin_areas": [{"course": 1, "spacing": "1 in", "profile": ["0.3 in"] * 4}]}, "incomplete"),
        ({}, {"pits": [{"course": 1, "remaining_thickness": "0.3 in"}]}, "incomplete"),
        ({}, {"edge_settlements": [{"radius": "8 ft", "settlement": "9 in"}]}, "incomplete"),
        ({}, {"radii": [{"elevation": "1 ft", "deviation": "-1 in"}], "reconstructed": True}, "fail"),
        ({}, {"radii": [{"elevation": "9 ft", "deviation": "-1 in"}]}, "pass"),
        ({"design_temperature": "0 F"}, {}, "pass"),
        ({"design_temperature": "0 F", "shell.courses.1.thickness": "0.6 in"}, {}, "incomplete"),
        (
            {"design_temperature": "0 F", "shell.courses.1.thickness": "0.6 in"},
            {"brittle_fracture": {"hydrotested": True}},
            "pass",
        ),
        ({"shell.height": "40 ft"}, {}, "incomplete"),
    ],
)
def test_what_an_inspector_would_say(changes, inspection, verdict):
    assert audit(changes, **inspection).verdict == verdict


@pytest.mark.parametrize(
    ("inspection", "says"),
    [
        ({"readings": [reading(0.3, date(1989, 1, 1))]}, "before the tank was built"),
        ({"readings": [reading(0.3, date(2030, 1, 1))]}, "after api653.inspected"),
        ({"readings": [reading(9.1)]}, "9.1"),
        ({"readings": [reading(0.9)]}, "twice the nominal"),
        ({"readings": [reading(0.3, course=4)]}, "3 courses"),
        ({"readings": [{"thickness": "0.3 in"}]}, "no course"),
        ({"thin_areas": [{"course": 1, "elevation": "12 ft"}]}, "not within its course"),
        ({"stations": [{"elevation": "1 in", "angle": f"{36 * i} deg"} for i in range(11)]}, "equally spaced"),
    ],
)
def test_bad_input_is_refused(inspection, says):
    with pytest.raises(tankcheck.InputError, match=says):
        audit(**inspection)


@pytest.mark.parametrize("design", ["api620:2002", "api650:2013"])
def test_design_checks_use_the_latest_readings(design):
    rows = [reading(0.34, date(2010, 6, 1)), reading(0.31), reading(0.12, component="roof")]
    changes = UNMEASURED | {"shell.courses.1.future_corrosion": "0.01 in"}
    record = audit(changes, [design, "api653:2014"], readings=rows)
    assert record.result("tank.net_thickness", "course 1").value == pytest.approx(0.30)
    assert record.result("tank.roof_loss").value == pytest.approx(0.1875 - 0.12)


def test_the_example_is_fit_and_says_when_to_come_back():
    tank = example("inspection")
    record = tankcheck.check(tank)
    rows = [each for each in tank["api653"]["readings"] if each.get("course") == "1" and each["location"] == "North"]
    history = [(date.fromisoformat(each["date"]), float(each["thickness"].split()[0])) for each in rows]
    thickness, rate = by_hand.location(history, 0.5, date(1994, 5, 1))
    life = (thickness - by_hand.minimum(1, 37, 90, 0.87)) / rate
    assert (record.verdict, record.warnings) == ("pass", ())
    assert record.result("api653.remaining_life", "course 1").value == pytest.approx(life)
    assert years_to(record, "internal_due", date(2025, 6, 10)) == pytest.approx(
        (0.198 - 0.125) / 0.13 * 31.11, abs=0.01
    )


@pytest.mark.parametrize(
    ("read", "warned"), [("2020", True), ("2020-06-01", False), ("2020-01-02", False), ("2019", False)]
)
def test_readings_that_a_bare_year_puts_before_their_inspection_draw_a_warning(read, warned):
    readings = [{"course": 1, "date": read, "thickness": "0.36 in"}]
    record = tankcheck.check(changed(SOUND, {"api653.readings": readings}))
    assert any("1 January" in line for line in record.warnings) == warned


def test_no_efficiency_is_assumed_where_the_inspector_gives_one():
    assert not [each for each in tankcheck.check(SOUND).assumptions if "efficiency" in each.text]
