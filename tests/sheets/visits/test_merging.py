"""An earlier tank and a new inspection, as the data of tank files."""

import copy

import pytest

from tankcheck.language import load_plan
from tankcheck.sheets.visits.inputs import visit_inputs
from tankcheck.sheets.visits.merging import VisitDateError, with_visit

OLD, NEW = "2020-06-01", "2025-06-01"
SIDES = {"soil_side_thickness": "0.2 in", "product_side_thickness": "0.22 in"}


@pytest.fixture(scope="module")
def merged():
    vocabulary = load_plan(["api653:2014"], ()).vocabulary

    def merge(earlier, visit=None, **keys_of_tank):
        tanks = (
            {"tank": "T", **keys_of_tank, "api653": {"inspected": OLD} | earlier},
            {"api653": {"inspected": NEW} | (visit or {})},
        )
        before = copy.deepcopy(tanks)
        visited = with_visit(*tanks, visit_inputs()["api653"], vocabulary)
        assert tanks == before
        return visited

    return merge


def test_old_readings_keep_their_date_and_new_ones_take_the_new(merged):
    old = [{"course": 1, "thickness": "8 mm"}, {"course": 1, "date": "2010", "thickness": "9 mm"}]
    visited = merged({"readings": old}, {"readings": [{"course": 1, "thickness": "7 mm"}]})
    inspection = visited.data["api653"]
    assert inspection["inspected"] == NEW
    dates = [(reading["thickness"], reading["date"]) for reading in inspection["readings"]]
    assert dates == [("8 mm", OLD), ("9 mm", "2010"), ("7 mm", NEW)]
    assert visited.moved == {("api653", "readings", 0): ("api653", "readings", 2)}


def test_a_thickness_with_no_date_becomes_a_reading_of_the_old_inspection(merged):
    courses = [{"height": "2 m"}, {"height": "2 m", "measured_thickness": "6 mm"}]
    data = merged({"roof_thickness": "4 mm"}, shell={"courses": courses}).data
    assert data["shell"]["courses"] == [{"height": "2 m"}, {"height": "2 m"}]
    assert data["api653"] == {
        "inspected": NEW,
        "readings": [
            {"component": "shell", "course": "2", "location": "Thinnest point", "thickness": "6 mm", "date": OLD},
            {"component": "roof", "location": "Thinnest area", "thickness": "4 mm", "date": OLD},
        ],
    }


def test_the_years_in_service_grow_and_the_old_reports_names_go(merged):
    data = merged({"years_in_service": 20}, project={"client": "C", "checked_by": "B", "date": OLD}).data
    assert float(data["api653"]["years_in_service"]) == pytest.approx(25, abs=0.01)
    assert data["project"] == {"client": "C"}


def test_a_spot_that_is_measured_again_keeps_only_its_place_and_the_others_hold_back_the_pass(merged):
    areas = [
        {"name": "A1", "course": 1, "profile": ["5 mm"], "spacing": "4 in"},
        {"course": 2, "least_thickness": "4 mm"},
    ]
    new = [{"name": "a1", "least_thickness": "3 mm"}, {"name": "area 2"}, {"name": "A3", "least_thickness": "6 mm"}]
    data = merged({"thin_areas": areas}, {"thin_areas": new}).data
    assert data["api653"]["thin_areas"] == [
        {"name": "a1", "course": 1, "spacing": "4 in", "least_thickness": "3 mm"},
        {"name": "area 2", "course": 2, "least_thickness": "4 mm"},
        {"name": "A3", "least_thickness": "6 mm"},
    ]
    (hold,) = data["unread"]
    assert f"These thin areas were measured on {OLD} and not on {NEW}: area 2." in hold


def test_a_survey_stays_whole_or_is_replaced_whole(merged):
    old = {"stations": [{"elevation": "1 in"}] * 3, "settlement_arcs": [{"length": "40 ft"}]}
    kept = merged(old)
    assert kept.data["api653"] == old | {"inspected": NEW}
    assert kept.warnings == [f"The settlement survey was not repeated. That of {OLD} stays in force."]
    half = [{"elevation": "2 in"}, {}]
    assert merged(old, {"stations": half}).data["api653"] == {"inspected": NEW, "stations": half}


@pytest.mark.parametrize(
    ("earlier", "date"),
    [
        ({"floor": SIDES}, OLD),
        ({"floor": SIDES | {"inspected": "2015-01-01"}}, "2015-01-01"),
        (
            {"floor": SIDES, "readings": [{"component": "floor", "date": "2012-01-01", "thickness": "0.1 in"}]},
            "2012-01-01",
        ),
        ({"floor": SIDES, "readings": [{"component": "floor", "date": "2012-01-01", "thickness": "0.24 in"}]}, OLD),
        ({"readings": [{"component": "annular", "thickness": "0.3 in"}]}, OLD),
        ({"floor": {"never_inspected": True}}, None),
    ],
)
def test_a_floor_that_is_not_measured_again_keeps_its_date(merged, earlier, date):
    data = merged(earlier).data
    assert data["api653"]["floor"].get("inspected") == date
    assert "unread" not in data


def test_a_floor_that_is_measured_again_is_of_the_new_inspection(merged):
    new = {"soil_side_thickness": "0.19 in", "product_side_thickness": "0.21 in"}
    visited = merged({"floor": SIDES | {"inspected": OLD, "next_inspection": "2026", "coated": "yes"}}, {"floor": new})
    assert visited.data == {"tank": "T", "api653": {"inspected": NEW, "floor": new | {"coated": "yes"}}}
    assert visited.warnings == [
        "The internal inspection that was planned for 2026-01-01 is taken as done.",
        "The new figures of the floor replace the earlier ones, so only the rate since construction is worked out. "
        "Check whether the loss since the last inspection has been faster.",
        "These answers on the floor are from an earlier inspection: Floor coated.",
    ]
    assert merged({"floor": {"never_inspected": True}}, {"floor": new}).data["api653"]["floor"] == new


@pytest.mark.parametrize(("answer", "is_held"), [("yes", True), ("no", False)])
def test_a_new_coating_is_not_credited_to_a_floor_that_was_not_measured(merged, answer, is_held):
    data = merged({"floor": SIDES | {"coated": "no"}}, {"floor": {"coated": answer}}).data
    assert data["api653"]["floor"]["coated"] == "no"
    assert ("these new answers are not used: Floor coated." in " ".join(data.get("unread", []))) is is_held


def test_the_parts_of_a_floor_that_were_left_out_hold_back_the_pass(merged):
    annular = {"component": "annular", "location": "N", "thickness": "0.3 in"}
    earlier = {"floor": SIDES | {"critical_zone_thickness": "0.18 in"}, "readings": [annular]}
    data = merged(earlier, {"floor": SIDES}).data
    assert data["api653"]["floor"]["critical_zone_thickness"] == "0.18 in"
    (hold,) = data["unread"]
    assert hold.endswith("Measure these too: Critical zone thickness, which was 0.18 in; the annular reading at N.")


@pytest.mark.parametrize(
    ("earlier", "visit", "cause"),
    [
        ({}, {"inspected": None}, "Give that inspection's date"),
        ({}, {"inspected": OLD}, "is not after the last inspection"),
        ({"inspected": None, "roof_thickness": "4 mm"}, {}, "Give the date of the earlier inspection"),
    ],
)
def test_both_dates_are_needed_and_in_order(merged, earlier, visit, cause):
    with pytest.raises(VisitDateError, match=cause):
        merged(earlier, visit)
