"""The columns and the words that inspectors use, and whose input each is."""

import math
from datetime import date

import pytest

import tankcheck
from books import save
from inspectors import CODE, DATA_SHEET, SHELL_READINGS, book_of, readings_of, tank_of
from tankcheck import InputError
from tankcheck.sheets import tank_document
from tankcheck.sheets.headings.words import word_lists


def with_rows(*rows, without=()):
    return [*(row for row in DATA_SHEET if not row[0].startswith(tuple(without))), *rows]


def audit(tmp_path, sheets, **options):
    return tankcheck.check(save(tmp_path / "audited.xlsx", {"Data": DATA_SHEET} | sheets), CODE, **options)


@pytest.mark.parametrize("heading", ["Required thickness (in)", "t-min (in)", "Minimum thickness (in)", "t-min"])
def test_a_required_thickness_is_the_locations_own_limit(tmp_path, heading):
    rows = [["Component", "UT (in)", heading], ["Shell 1", 0.29, 0.2], ["Roof", 0.17, 0.1], ["Nozzle N1", 0.3, 0.15]]
    tank = tank_of(tmp_path, UT=rows)
    assert readings_of(tank, "thickness", "minimum_thickness") == [
        ("0.29 in", "0.2 in"),
        ("0.17 in", "0.1 in"),
        ("0.3 in", "0.15 in"),
    ]
    assert "unread" not in tank


@pytest.mark.slow
@pytest.mark.parametrize(("limit", "verdict"), [(0.23, "pass"), (0.25, "fail")])
def test_a_plate_that_meets_the_standard_can_fail_its_own_limit(tmp_path, limit, verdict):
    rows = [["Course", "UT (in)", "t-min (in)"], [1, 0.29, 0.1], [2, 0.24, limit]]
    record = audit(tmp_path, {"UT": rows})
    assert record.verdict == verdict
    # Course 2 has lost 0.01 in over 40.4 years, and has 0.01 in more to lose.
    life = next(headline.value for headline in record.headlines if headline.key == "remaining_life")
    assert life == pytest.approx(40.4 if verdict == "pass" else 0, rel=0.01)


@pytest.mark.parametrize(
    ("heading", "cells", "thicknesses", "limits"),
    [
        ("Minimum (in)", [0.29, 0.12], 4, [None]),
        ("Minimum thickness (in)", [0.29, 0.12], 4, [None]),
        ("Minimum (in)", [0.2, 0.15], 4, ["0.2 in", "0.15 in"]),
        ("Minimum thickness (in)", [0.2, 0.1], 4, ["0.2 in", "0.1 in"]),
        ("Minimum reading (in)", [0.2, 0.1], 6, [None]),
    ],
)
def test_its_cells_say_whether_a_minimum_is_a_limit(tmp_path, heading, cells, thicknesses, limits):
    rows = [["Nozzle", "R1 (in)", "R2 (in)", heading], ["N1", 0.3, 0.29, cells[0]], ["N2", 0.12, 0.13, cells[1]]]
    tank = tank_of(tmp_path, Nozzles=rows)
    found = [limit for (limit,) in readings_of(tank, "minimum_thickness")]
    assert (len(found), list(dict.fromkeys(found)), "unread" in tank) == (thicknesses, limits, False)


@pytest.mark.parametrize("cells", [[0.2, 0.1], [0.29, 0.15]])
def test_a_minimum_that_could_be_either_is_unread(tmp_path, cells):
    rows = [["Course", "R1 (in)", "R2 (in)", "Min (in)"], [1, 0.3, 0.29, cells[0]], [2, 0.12, 0.13, cells[1]]]
    assert "Minimum reading or Required thickness" in tank_of(tmp_path, UT=rows)["unread"][0]


def test_a_minimum_alone_is_the_reading(tmp_path):
    tank = tank_of(tmp_path, UT=[["Course", "Location", "Minimum thickness (in)"], [1, "N", 0.29]])
    assert readings_of(tank, "thickness", "minimum_thickness") == [("0.29 in", None)]


@pytest.mark.parametrize("heading", ["Previous thickness (in)", "tprev (in)", "Prev. reading (in)"])
def test_a_previous_thickness_is_an_earlier_reading_at_its_location(tmp_path, heading):
    rows = [["Course", "Location", "Date", heading, "Previous date", "UT (in)"]]
    rows += [[1, "N", date(2025, 6, 1), 0.3, date(2020, 6, 1), 0.29]]
    assert readings_of(tank_of(tmp_path, UT=rows), "location", "date", "thickness") == [
        ("N", "2020-06-01", "0.3 in"),
        ("N", "2025-06-01", "0.29 in"),
    ]


def test_a_previous_thickness_with_no_date_is_one_message(tmp_path):
    rows = [["Course", "Location", "tprev (in)", "UT (in)"], *([1, f"P{number}", 0.3, 0.29] for number in range(72))]
    tank = tank_of(tmp_path, UT=rows)
    (sentence,) = tank["unread"]
    assert all(part in sentence for part in ("(C2)", "Previous date", "first of 72"))
    assert set(readings_of(tank, "thickness")) == {("0.29 in",)}


def test_the_greater_of_the_inspectors_rates_is_kept(tmp_path):
    rows = [["Course", "UT (in)", "Long-term rate (mpy)", "CR (mpy)"], [1, 0.29, 2, 5], [2, 0.24, 3, -1]]
    assert readings_of(tank_of(tmp_path, UT=rows), "corrosion_rate") == [("5 thou/year",), ("3 thou/year",)]


@pytest.mark.parametrize(
    "rows",
    [
        [["Comp ID", "Q1t (in)", "Q2t (in)", "Age (year)"], ["N1", 0.3, 0.29, 5]],
        [["Nozzle", "Reading (in)", "Years in service"], ["N1", 0.3, 5]],
        [["Fitting", "Bore", "Age (year)", "Specific gravity"], ["F1", 4, 5, 0.9], ["F2", 2, 5, 0.9]],
        [["Comp", "Bore", "Age (year)", "Specific gravity"], ["F1", 4, 5, 0.9]],
    ],
)
def test_a_nozzles_age_is_not_the_tanks(tmp_path, rows):
    assert "years_in_service" not in tank_of(tmp_path, **{"Noz TMLs": rows})["api653"]


def test_a_table_of_the_shell_may_repeat_the_tanks_own_inputs(tmp_path):
    rows = [
        ["Component", "UT (in)", "Design pressure (psi)"],
        ["Shell 1", 0.29, 1],
        ["Roof", 0.17, 1],
        ["Nozzle", 0.3, 15],
    ]
    tank = tank_of(tmp_path, UT=rows)
    assert tank["pressure"] == {"internal": "1 psi"}
    assert ["(C4)" in sentence for sentence in tank["unread"]] == [True]


def test_a_sheet_that_is_ignored_by_name_gives_nothing(tmp_path):
    sheets = {"Data": DATA_SHEET, "UT": SHELL_READINGS, "Old survey": [["Course", "UT (in)"], [1, 0.05]]}
    document = tank_document(book_of(tmp_path, sheets, ignore=["old*"]))
    assert len(document.data["api653"]["readings"]) == 2
    assert any("'Old survey' is ignored" in warning for warning in document.warnings)
    assert len(tank_document(book_of(tmp_path, sheets, ignore=["*"])).data["api653"]["readings"]) == 3


def test_the_last_inspection_dates_the_tank_only_where_nothing_else_does(tmp_path):
    last = [["Last inspection", date(2021, 3, 1)], ["Last internal", date(2015, 3, 1)]]
    alone = tank_of(tmp_path, with_rows(*last, without=["Inspection"]))["api653"]
    assert (alone["inspected"], alone["floor"]["inspected"]) == ("2021-03-01", "2015-03-01")
    assert tank_of(tmp_path, with_rows(*last))["api653"]["inspected"] == "2025-06-01"


def test_one_course_height_is_that_of_every_course_without_its_own(tmp_path):
    rows = with_rows(["Course height (ft)", 6], ["Crs 3 (in)", 0.25], without=["Course 2"])
    assert [course["height"] for course in tank_of(tmp_path, rows)["shell"]["courses"]] == ["8 ft", "6 ft", "6 ft"]
    assert "how many courses" in tank_of(tmp_path, [*DATA_SHEET[:4], ["Course height (ft)", 8]])["unread"][0]


@pytest.mark.parametrize(
    ("word", "roof"),
    [
        ("Fixed/Dome", "dome"),
        ("Ext. Floating", "none"),
        ("EFR", "none"),
        ("Cone roof, supported", "supported"),
        ("Fixed/Cone", None),
        ("IFR", None),
    ],
)
def test_the_trades_words_for_a_roof(tmp_path, word, roof):
    tank = tank_of(tmp_path, with_rows(["Roof Type", word]))
    assert (tank.get("roof", {}).get("type"), "unread" in tank) == (roof, False)


@pytest.mark.slow
def test_a_default_may_settle_an_open_choice_but_not_contradict_it(tmp_path):
    path = save(tmp_path / "farm.csv", [["Tank", "Diameter (ft)", "Roof type"], ["T-1", 30, "Fixed/Cone"]])
    rows = {roof: tankcheck.fleet(path, defaults={"roof": {"type": roof}}).rows[0] for roof in ("supported", "dome")}
    assert rows["supported"].verdict != "error"
    assert "'Fixed/Cone' means cone or supported, but the defaults give dome" in rows["dome"].message
    assert "roof.type" in tankcheck.fleet(path).rows[0].message


def test_butt_welded_gives_a_joint_unless_a_cell_says_more(tmp_path):
    welded = ["Shell Construction", "Butt Welded"]
    tank = tank_of(tmp_path, with_rows(welded))
    assert (tank["api653"]["construction"], tank["shell"]["vertical_joint"]) == ("welded", "butt")
    assert (
        tank_of(tmp_path, with_rows(welded, ["Vertical joint", "butt-spot"]))["shell"]["vertical_joint"] == "butt-spot"
    )


@pytest.mark.parametrize(
    ("bolt", "anchors"),
    [
        ("M30", {"diameter": "30 mm", "root_area": "519 mm**2"}),
        ('1¼" UNC', {"diameter": "1.25 in", "root_area": "0.89 in**2"}),
    ],
)
def test_a_bolts_size_gives_its_diameter_and_root_area(tmp_path, bolt, anchors):
    assert tank_of(tmp_path, with_rows(["Anchor bolt size", bolt]))["anchors"] == anchors


def test_each_listed_root_area_is_a_little_less_than_the_shanks():
    for bolt in word_lists()["values"]["anchors.diameter"].values():
        diameter, area = (float(bolt[key].split()[0]) for key in ("anchors.diameter", "anchors.root_area"))
        assert 0.63 < area / (math.pi * diameter**2 / 4) < 0.81, bolt


def test_a_normalized_plate_a_gauge_pressure_and_a_survey_by_z(tmp_path):
    rows = with_rows(["Shell material", "A 516 GR. 65N"], ["Design pressure (kPa.g)", 2], without=["Shell"])
    tank = tank_of(tmp_path, rows, Levels=[["Station", "Z (mm)"], [1, 3], [2, 0], [3, -2]])
    assert (tank["shell"]["material"], tank["pressure"]["internal"]) == ("A516-65N", "2 kPa")
    assert [station["elevation"] for station in tank["api653"]["stations"]] == ["3 mm", "0 mm", "-2 mm"]


@pytest.mark.parametrize(
    ("rows", "is_dismissed"),
    [
        ([["Plates", "Joint efficiency"], ["A36", 0.7], ["A283-C", 0.85], ["A516-70", 1]], True),
        ([["Seams", "Roofs"], ["Butt Welded", "Fixed/Cone"], ["Riveted", "EFR"]], True),
        ([["Corrosion allowance (in)", 0.125], ["Wind speed (mph)", 120]], False),
        ([["Roof material", "A36"], ["Roof type", "dome"]], False),
        ([["Course", "UT (in)"], [1, 0.1], [2, 0.11], [3, 0.12]], False),
    ],
)
def test_a_hidden_sheet_is_dismissed_only_if_it_just_lists_choices(tmp_path, rows, is_dismissed):
    book = book_of(tmp_path, {"Data": DATA_SHEET, "Choices": rows}, hidden=["Choices"])
    assert ("unread" not in tank_document(book).data) == is_dismissed


def test_a_column_of_hints_is_dismissed(tmp_path):
    assert "unread" not in tank_of(tmp_path, UT=[["Course", "UT (in)", "Example"], [1, 0.29, "0.25 in"]])


def test_a_reading_below_all_others_is_no_summary_whatever_it_is_called(tmp_path):
    rows = [["Course", "Location", "UT (in)"], [1, "N", 0.29], [None, "Max pit", 0.08], ["Maximum", None, 0.29]]
    tank = tank_of(tmp_path, UT=rows)
    assert readings_of(tank, "location", "thickness") == [("N", "0.29 in"), ("Max pit", "0.08 in")]
    assert "unread" not in tank


def test_two_cells_of_a_row_must_name_the_same_course(tmp_path):
    with pytest.raises(InputError, match=r"\(B2\): another cell of its row names a different course"):
        tank_of(tmp_path, UT=[["Component", "Course", "UT (in)"], ["Shell Crs 1", 2, 0.29]])


@pytest.mark.parametrize(
    ("heading", "day", "cause"),
    [("UT", date(2025, 6, 1), "has no unit"), ("UT (in)", date(1980, 1, 1), "before the tank was built")],
)
def test_one_cause_is_one_message(tmp_path, heading, day, cause):
    rows = [["Course", "Location", "Date", heading], *([1, f"P{at}", day, 0.2 + at / 1000] for at in range(72))]
    with pytest.raises(InputError) as raised:
        audit(tmp_path, {"UT": rows})
    (problem,) = raised.value.problems
    assert all(part in str(problem) for part in (cause, "row 2,", "71 more cells"))
    (row,) = tankcheck.fleet(tmp_path / "audited.xlsx", CODE).rows
    assert (row.message.count(cause), "71 more cells" in row.message) == (1, True)
