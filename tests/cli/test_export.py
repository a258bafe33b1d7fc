"""`export`, and the field sheet that it writes for an inspection."""

import csv
import json
from pathlib import Path

import pytest
import yaml

import tankcheck
from own_books import Filling, cells_by_sheet
from tankcheck.audit import Options, exported_workbook, prepare
from tanks import saved

pytestmark = pytest.mark.slow
EXAMPLE = Path(__file__).parents[2] / "examples" / "inspection.yaml"
NEW_DATE = {"New inspection date": "2030-06-03"}
ADJUSTED = {
    "tank": "n/a",
    "codes": ["api653:2014"],
    "diameter": "12 m",
    "contents": {"specific_gravity": "1", "level": "8 ft"},
    "shell": {"material": "A36", "courses": [{"height": "8 ft", "thickness": "5/16 in", "measured_thickness": "1 mm"}]},
    "anchors": "none",
    "api650": {"site_class": "D"},
    "api653": {"joint_efficiency": "0.7"},
    "waivers": [{"rule": "api653.shell_thickness", "at": "course 1", "reason": "=1+1", "approved_by": "n/a"}],
    "excluded": [{"subject": "roof", "reason": "Total"}],
    "overrides": {"api653.efficiency at course 1": {"value": "0.8", "reason": "Radiographed"}},
    "stated": {"api653.minimum_thickness at course 1": "2,5 mm"},
    "stated_tolerance": "3 %",
    "interpretations": {"653-rate": "yes"},
    "unread": ["Unread: a cell."],
}
ADJUSTMENTS = ("waivers", "excluded", "overrides", "stated", "stated_tolerance", "interpretations", "unread", "anchors")


@pytest.fixture(scope="module")
def exported():
    return exported_workbook(prepare(EXAMPLE, Options()))


@pytest.fixture
def sheet(exported, tmp_path):
    path = tmp_path / "field.xlsx"
    path.write_bytes(exported)
    return path


def measure_spots_again(filling):
    filling.rows("New thin areas", ["New minimum thickness, t2", "New average thickness, t1"], [(0.365, 0.39)])
    filling.rows("New pits", ["New remaining thickness", "New total length"], [(0.28, 1.25)])


def test_a_field_sheet_that_is_left_empty_has_the_same_results(sheet):
    def figures(record):
        return [(result.id, result.at, result.status, result.value) for result in record.results]

    original, again = tankcheck.check(EXAMPLE), tankcheck.check(sheet)
    assert figures(again) == figures(original)
    assert (again.verdict, again.warnings) == ("pass", original.warnings)


def test_values_look_as_they_were_typed(sheet):
    cells = cells_by_sheet(sheet)
    assert [row[:3] for row in cells["Courses"][1:4]] == [[1, 8, 0.5], [2, 8, 0.4375], [3, 8, 0.3125]]
    assert ["Maximum design temperature [°F]", 110] in cells["Tank"]
    assert cells["New readings"][1][:5] == ["shell", 1, "North", "was 0.439 in on 2025-06-10", None]


def test_every_command_reads_back_the_adjustments(cli, tmp_path):
    saved(ADJUSTED, tmp_path / "t.yaml")
    result = cli("export", "t.yaml", "-o", "farm/t.xlsx")
    assert result.status == 0, result.err
    assert cli("import", "farm/t.xlsx", "--tanks", "out").status == 0
    (written,) = (tmp_path / "out").iterdir()
    tank = yaml.safe_load(written.read_text("utf-8"))
    assert {key: tank[key] for key in ("tank", *ADJUSTMENTS)} == {key: ADJUSTED[key] for key in ("tank", *ADJUSTMENTS)}
    assert tank["api650"] == {"site_class": "D"}
    for source in ("farm/t.xlsx", "farm"):
        cli("fleet", source, "-o", "r.csv")
        (row,) = csv.DictReader((tmp_path / "r.csv").read_text("utf-8-sig").splitlines())
        assert (row["verdict"], row["waived"], row["excluded"]) == ("incomplete", "api653.shell_thickness", "roof")


def test_its_options_go_into_the_workbook_and_the_diameter_keeps_its_system(cli, tmp_path):
    options = ("--set", "contents.level=30 ft", "--units", "si", "--code", "api650:2013")
    assert cli("export", EXAMPLE, "-o", "t.xlsx", *options).status == 0
    cells = cells_by_sheet(tmp_path / "t.xlsx")
    for row in (["Codes", "api650:2013"], ["Diameter [ft]", 90], ["Design liquid level (fill height) [m]", 9.144]):
        assert row in cells["Tank"]
    assert "New readings" not in cells


def test_it_never_writes_over_a_file(cli, sheet, exported):
    assert "is an input" in cli("export", sheet, "-o", sheet).err
    assert "already exists" in cli("export", EXAMPLE, "-o", sheet).err
    assert sheet.read_bytes() == exported


def test_what_a_workbook_cannot_hold_is_refused_by_its_key(cli, tmp_path):
    saved({"tank": "T", "diameter": "40 ft", "piping": [{"name": "P1"}, {}]}, tmp_path / "t.yaml")
    refused = cli("export", "t.yaml", "-o", "t.xlsx")
    assert (refused.status, refused.err) == (2, "t.yaml: piping.2: would be lost in a workbook, so none is written.\n")
    assert not (tmp_path / "t.xlsx").exists()


def test_an_empty_section_is_refused_only_if_a_rule_asks_for_it(cli, tmp_path):
    saved({"tank": "T", "diameter": "40 ft", "pressure": {}, "wind": {}}, tmp_path / "t.yaml")
    refused = cli("export", "t.yaml", "-o", "t.xlsx")
    assert refused.err == "t.yaml: wind: has nothing in it that a workbook can hold, so none is written.\n"


def test_a_sound_tank_passes_its_next_inspection_with_rates_from_both_dates(sheet):
    with Filling(sheet) as filling:
        filling.labels("New inspection", NEW_DATE)
        filling.rows("New readings", ["New reading 1"], [[0.42]])
        filling.rows("New readings", ["Component", "Location", "New reading 1"], [("roof", "Hatch", 0.17)], first=27)
        measure_spots_again(filling)
    record = tankcheck.check(sheet)
    assert record.verdict == "pass"
    values = {(result.id, result.at): result.value for result in record.results}
    years = (5 * 365 + 1 - 7) / 365.25
    assert values["api653.location.short_term_rate", "shell, course 1, North"] == pytest.approx((0.439 - 0.42) / years)
    assert values["api653.location.age", "shell, course 1, East"] == pytest.approx(years)
    assert values["api653.location.age", "roof, Hatch"] == 0
    assert values["api653.floor.elapsed", None] == pytest.approx(years)
    assert "The settlement survey was not repeated. That of 2025-06-10 stays in force." in record.warnings


def test_a_new_figure_needs_the_new_date_and_says_so_once(cli, sheet):
    with Filling(sheet) as filling:
        filling.rows("New readings", ["New reading 1"], [[0.42]] * 4)
        measure_spots_again(filling)
    refused = cli("check", sheet)
    assert refused.status == 2
    (line,) = refused.err.splitlines()
    assert "sheet New inspection, B3: api653.inspected: is empty" in line


@pytest.mark.parametrize(("name", "label"), [("Tank", "Inspection date"), ("More inputs", "Last internal inspection")])
def test_the_new_date_may_not_be_typed_over_the_old(cli, sheet, name, label):
    with Filling(sheet) as filling:
        filling.labels(name, {label: "2030-06-03"})
    for command in ("check", "fleet"):
        refused = cli(command, sheet)
        assert refused.status == 2
        assert "would date the figures of 2025-06-10 anew" in " ".join((refused.out + refused.err).split())


def test_spots_that_are_not_measured_again_hold_back_the_pass_in_a_fleet_too(sheet):
    with Filling(sheet) as filling:
        filling.labels("New inspection", NEW_DATE)
    (row,) = tankcheck.fleet(sheet).rows
    assert row.verdict == "incomplete"
    assert "These pits were measured on 2025-06-10 and not on 2030-06-03: P1." in row.message


def test_half_a_survey_is_not_completed_from_the_old_one(cli, sheet):
    with Filling(sheet) as filling:
        filling.labels("New inspection", NEW_DATE)
        filling.rows("New settlement survey", ["New elevation"], [[100.1]] * 8)
        measure_spots_again(filling)
    record = json.loads(cli("check", sheet, "--format", "json").out)
    assert record["verdict"] == "incomplete"
    assert "api653.stations.9.elevation" in record["to_complete"]


def test_a_figure_typed_over_a_reminder_holds_back_the_pass(sheet):
    with Filling(sheet) as filling:
        filling.rows("New readings", ["Last time"], [[0.1]])
    record = tankcheck.check(sheet)
    assert record.verdict == "incomplete"
    assert any("(D2)" in warning for warning in record.warnings)


def test_a_fault_in_a_new_figure_names_its_cell(cli, sheet):
    with Filling(sheet) as filling:
        filling.labels("New inspection", NEW_DATE)
        filling.rows("New readings", ["New reading 1"], [[1.2]], first=2)
    assert "sheet New readings, row 3, column E (E3)" in cli("check", sheet).err


def test_a_filled_field_sheet_exports_as_the_one_after_it(cli, sheet, tmp_path):
    with Filling(sheet) as filling:
        filling.labels("New inspection", NEW_DATE)
        filling.rows("New readings", ["New reading 1"], [[0.42]])
        measure_spots_again(filling)
    assert cli("export", sheet, "-o", "next.xlsx").status == 0
    assert cells_by_sheet(tmp_path / "next.xlsx")["New readings"][1][3] == "was 0.42 in on 2030-06-03"


def test_a_filled_field_sheet_that_has_lost_its_map_does_not_pass(cli, sheet):
    with Filling(sheet) as filling:
        filling.rows("New readings", ["New reading 1"], [[0.1]])
        del filling.book["tankcheck map"]
    assert cli("check", sheet).status != 0
