"""One tank's workbook gives the audit that its tank file gives."""

import csv
import json
from datetime import date

import openpyxl
import pytest

import tankcheck
from books import Merged, save
from surveys import SURVEY
from tankcheck.audit.job import Options, prepare
from tanks import saved

CODE = "api653:2014"
BASE = [
    ["Tank data"],
    [],
    ["Insp. Date", date(2024, 6, 1), "Crs 1 (inch)", 0.375],
    ["Equip ID", "T-7", "Crs 2 (inch)", 0.25],
    ["Year Built", 1994, "Crs 3 (inch)", 0],
    ["Design Temp. (degF)", "AMB", "Crs 1 height (ft)", 8],
    ["Nominal Dia. (ft)", 40, "Crs 2 height (ft)", 8],
    ["Safe Fill Height (ft)", 15, "Inspector", "A. N. Other"],
    ["Joint Efficiency", 0.85],
    ["SG", 0.9],
    ["Shell material", "A36"],
]
ACROSS = [
    ["Component", "Location", "tml-1 (inch)", "tml-2 (inch)", "tact (inch)", "tmin (inch)"],
    ["Shell Crs 1", "N", 0.34, 0.33, 0.33, 0.1],
    [None, "S", 0.35, None, 0.35, 0.1],
    ["Shell Crs 2", "N", None, None, 0.22, 0.1],
    ["Roof", "Centre", 0.17, 0.18, 0.17, 0.09],
    ["Nozzle N1", None, 0.4, None, 0.4, 0.2],
]


def inputs(tmp_path, sheets, base=BASE, **options):
    path = save(tmp_path / "t.xlsx", {"Base": base, **sheets})
    return prepare(path, Options(**({"codes": [CODE]} | options))).loaded.document.data


def readings(data, *keys):
    assert "unread" not in data
    return [tuple(each.get(key) for key in keys) for each in data["api653"]["readings"]]


def test_a_workbook_gives_the_audit_of_its_tank_file(tmp_path):
    shell = [(1, "N", 0.34), (1, "N", 0.33), (1, "S", 0.35), (2, "N", 0.22)]
    own = [{"course": course, "location": at, "thickness": f"{value} in"} for course, at, value in shell]
    own = [reading | {"minimum_thickness": "0.1 in"} for reading in own]
    roof = {"component": "roof", "location": "Centre", "minimum_thickness": "0.09 in"}
    own += [roof | {"thickness": f"{value} in"} for value in (0.17, 0.18)]
    own += [{"component": "nozzle", "location": "Nozzle N1", "thickness": "0.4 in", "minimum_thickness": "0.2 in"}]
    courses = [{"height": "8 ft", "thickness": each} for each in ("3/8 in", "1/4 in")]
    tank = {"tank": "T-7", "diameter": "40 ft", "contents": {"level": "15 ft", "specific_gravity": 0.9}}
    tank |= {"shell": {"material": "A36", "courses": courses}}
    tank |= {"api653": {"built": 1994, "inspected": "2024-06-01", "joint_efficiency": 0.85, "readings": own}}
    wanted = tankcheck.check(tank, CODE)
    found = tankcheck.check(save(tmp_path / "t.xlsx", {"Base": BASE, "TML": ACROSS}), CODE)
    assert (found.tank, found.verdict, len(found.inputs["api653"]["readings"])) == ("T-7", "pass", 7)
    assert [(each.id, each.at, each.status, each.value) for each in found.results] == [
        (each.id, each.at, each.status, pytest.approx(each.value)) for each in wanted.results
    ]


def test_labels_with_no_values_side_by_side_are_no_header(tmp_path):
    base = [["Age (year)", None, "Crs 4 (inch)"], *BASE[2:], ["Top angle (in)", 0]]
    assert inputs(tmp_path, {"TML": ACROSS}, base)["diameter"] == "40 ft"
    assert len(readings(inputs(tmp_path, {"TML": ACROSS}, base))) == 7


@pytest.mark.parametrize("heading", ["2019 Min", "Min 2019"])
def test_an_earlier_years_least_keeps_its_date(tmp_path, heading):
    rows = [["Shell UT readings (inches)"], [], ["Course", heading, "N", "S"], [1, 0.36, 0.33, 0.34]]
    found = readings(inputs(tmp_path, {"Shell UT": rows}), "date", "thickness")
    assert [(str(day)[:4], value[:4]) for day, value in found] == [("2019", "0.36"), ("None", "0.33"), ("None", "0.34")]


def test_a_history_has_a_column_for_each_date(tmp_path):
    history = [["Course", "Location", "13/5/2024", "1/6/2014", 2004], [1, "N", 0.33, 0.35, 0.36], [2, "N", 0.22]]
    data = inputs(tmp_path, {"History": [["Shell readings in inches"], *history]})
    assert readings(data, "course", "date", "thickness") == [
        ("1", "2024-05-13", "0.33 in"),
        ("1", "2014-06-01", "0.35 in"),
        ("1", "2004-01-01", "0.36 in"),
        ("2", "2024-05-13", "0.22 in"),
    ]


@pytest.mark.parametrize("places", [["Bottom", "Top"], ["0°", "180°"], ["N", "S"]])
def test_each_place_across_a_course_is_a_location(tmp_path, places):
    rows = [[Merged("Course", down=2), Merged("Thickness (mm)", 2)], [None, *places], ["Ring 1", 8.5, 8.25]]
    assert readings(inputs(tmp_path, {"Shell": rows}), "location", "thickness") == [
        (places[0], "8.5 mm"),
        (places[1], "8.25 mm"),
    ]


def test_nozzles_are_read_by_the_clock(tmp_path):
    rows = [["Nozzle", "Size (in)", "12 o'clock (in)", "6 o'clock (in)", "tmin (in)"], ["N2", 6, 0.41, 0.39, 0.2]]
    assert readings(inputs(tmp_path, {"Nozzles": rows}), "component", "thickness", "minimum_thickness") == [
        ("nozzle", "0.41 in", "0.2 in"),
        ("nozzle", "0.39 in", "0.2 in"),
    ]


@pytest.mark.parametrize(
    ("header", "last", "sign"),
    [
        (["Station", "Elevation (ft)"], 1, 1),
        (["Sta.", "Rod reading (ft)"], "1 (close)", -1),
        (["Station", "Elev. (ft)"], None, 1),
    ],
)
def test_a_survey_is_the_right_way_up_and_has_each_station_once(tmp_path, header, last, sign):
    rows = [header, *([number, 4 + number / 100] for number in range(1, 9)), [last, last and 4.02]]
    stations = inputs(tmp_path, {"Settlement": rows})["api653"]["stations"]
    assert [each["elevation"] for each in stations] == [f"{sign * (4 + number / 100):g} ft" for number in range(1, 9)]


@pytest.mark.parametrize(
    ("row", "cell", "cause"),
    [
        (["Crs 1", date(1990, 1, 1), 0.3], "B2", "before the tank was built"),
        (["Crs 1", date(2024, 6, 1), 8.4], "C2", "mm"),
        (["Crs 9", date(2024, 6, 1), 0.3], "A2", "no course 9"),
        (["Crs 1", "8/11/2021", 0.3], "B2", "ambiguous"),
    ],
)
def test_a_bad_reading_is_named_by_its_cell(tmp_path, row, cell, cause):
    with pytest.raises(tankcheck.InputError, match=rf"sheet UT.*\({cell}\).*{cause}"):
        inputs(tmp_path, {"UT": [["Course", "Date", "Thickness (in)"], row]})


def test_what_is_missing_or_unread_is_named_by_its_cell(tmp_path):
    base = [["SG", 0] if row[:1] == ["SG"] else row for row in BASE]
    assert (
        "sheet Base, B10" in tankcheck.check(save(tmp_path / "t.xlsx", {"Base": base, "TML": ACROSS}), CODE).to_complete
    )
    path = save(tmp_path / "t.xlsx", {"Base": [*BASE, ["Deepest pit (in)", 0.2]], "TML": ACROSS})
    record = tankcheck.check(path, CODE)
    assert (record.verdict, "B12" in " ".join(record.warnings)) == ("incomplete", True)
    assert tankcheck.check(path, CODE, ignore="deepest*").verdict == "pass"


@pytest.mark.slow
def test_every_command_takes_a_workbook(cli, tmp_path):
    save(tmp_path / "t.xlsx", {"Base": BASE, "TML": ACROSS})
    assert cli("check", "t.xlsx", "--code", CODE, "-o", "t.json").status == cli("verify", "t.json").status == 0
    assert "0.22" in cli("explain", "t.xlsx", "shell_thickness", "--code", CODE).out
    assert "T-7" in cli("limit", "t.xlsx", "--vary", "diameter", "--code", CODE).out
    assert "T-7: pass" in cli("compare", "t.xlsx", "--code", CODE, "--against", "api650:2013").out


@pytest.mark.slow
def test_a_folder_of_inspections_is_an_inspection_plan(cli, tmp_path):
    (tmp_path / "farm").mkdir()
    save(tmp_path / "farm" / "a.xlsx", {"Base": BASE, "TML": ACROSS})
    thin = [["Equip ID", "T-8", *row[2:]] if row[:1] == ["Equip ID"] else row for row in BASE]
    save(tmp_path / "farm" / "b.ods", {"Base": thin, "TML": [*ACROSS[:3], ["Shell Crs 2", "W", 0.11]]})
    done = cli("fleet", "farm", "--code", CODE, "--rank", "next_due", "-oo.csv", "-oo.xlsx")
    rows = list(csv.DictReader((tmp_path / "o.csv").read_text().splitlines()))
    assert ([row["tank"] for row in rows], done.out.index("T-8") < done.out.index("T-7")) == (["T-8", "T-7"], True)
    # Course 2 lost 0.14 in over 30.4 years, and has 0.01 in left above its minimum of 0.1 in.
    assert float(rows[0]["remaining_life [year]"]) == pytest.approx(0.01 / (0.14 / 30.4), rel=0.01)
    for row, name in zip(rows, ("b.ods", "a.xlsx"), strict=True):
        answers = {each.key: each for each in tankcheck.check(tmp_path / "farm" / name, CODE).headlines}
        assert (row["next_due"], row["remaining_life_at"]) == (answers["next_due"].text, answers["remaining_life"].at)
    assert [cell.value for cell in openpyxl.load_workbook(tmp_path / "o.xlsx")["Plan"]["A"]] == ["Tank", "T-8", "T-7"]


@pytest.mark.slow
@pytest.mark.parametrize(
    "arguments",
    [
        ["--code", CODE],
        [],
        ["--code", "survey:1"],
    ],
)
def test_every_heading_of_a_blank_workbook_is_read(cli, tmp_path, arguments):
    rules = ["--rules", SURVEY]
    assert cli("init", "b.xlsx", *arguments, *rules).status == 0
    tables = json.loads(cli("import", "b.xlsx", *arguments[:2], *rules, "--format", "json").out)["sheets"]
    book = openpyxl.load_workbook(tmp_path / "b.xlsx")
    assert [table["sheet"] for table in tables] == book.sheetnames[1:-1]
    assert [each["heading"] for table in tables for each in table["columns"] if each["state"] != "read"] == []
    assert (tables[0]["layout"] == "pairs") == (arguments == ["--code", CODE])


def test_a_packs_own_lists_work_in_a_register(tmp_path):
    book = {
        "Tanks": [["Tank", "Started", "Area 1 name", "Area 1 reading 1 (mm)"], ["A", 2001], ["B", "May 2003", "Z", 4]],
        "Stations": [["Tank", "Station", "Level (mm)"], *(["A", number, number % 3] for number in (1, 2, 3, 4, 1))],
        "Areas": [["Tank", "Area", "Reading 1 (mm)", "Reading 2 (mm)"], ["A", "X", 7, 6], ["A", "Y", 5], ["A", "X", 8]],
        "Visits": [["Tank", "Course", "Spot", "2010 (mm)", "2020 (mm)"], ["A", 1, "N", 9, 8]],
    }
    visit = {"course": 1, "spot": "N"}
    surveys = {
        "A": {
            "started": 2001,
            "stations": [{"elevation": f"{each} mm"} for each in (1, 2, 0, 1)],
            "areas": [{"name": "X", "readings": ["7 mm", "6 mm", "8 mm"]}, {"name": "Y", "readings": ["5 mm"]}],
            "visits": [visit | {"date": 2010, "thickness": "9 mm"}, visit | {"date": 2020, "thickness": "8 mm"}],
        },
        "B": {"started": "May 2003", "areas": [{"name": "Z", "readings": ["4 mm"]}]},
    }
    (tmp_path / "farm").mkdir()
    for name, survey in surveys.items():
        saved({"tank": name, "survey": survey}, tmp_path / "farm" / f"{name}.yaml")
    options = {"codes": "survey:1", "rules": SURVEY}
    found, wanted = (
        tankcheck.fleet(each, **options).rows for each in (save(tmp_path / "r.xlsx", book), tmp_path / "farm")
    )
    assert found == wanted
    record = tankcheck.check(tmp_path / "farm" / "A.yaml", **options)
    assert found[0].utilization == pytest.approx(record.governing.utilization)
    assert found[0].headlines[0].text == record.headlines[0].text


def test_a_blank_workbook_names_the_codes_that_it_was_made_for(cli):
    cli("init", "t.xlsx", "--code", CODE)
    assert f"Rules: {CODE}\n" in cli("check", "t.xlsx").out
