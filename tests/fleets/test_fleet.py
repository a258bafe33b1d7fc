"""Each tank of a register gets the audit that it would get alone."""

import csv
import json
import random

import openpyxl
import pytest
import xlsxwriter

import tankcheck
from books import save
from farms import assert_agrees
from tankcheck.audit.job import Options, prepare
from tankcheck.audit.run import RecordDetail, run_audit
from tankcheck.fleets import results
from tanks import EXAMPLES, changed, example, slender


def cells_of(data, prefix=""):
    parts = data.items() if isinstance(data, dict) else enumerate(data, 1)
    for key, value in (part for part in parts if part[1] is not None):
        yield from cells_of(value, f"{prefix}{key}.") if isinstance(value, dict | list) else [(f"{prefix}{key}", value)]


@pytest.mark.slow
def test_a_batch_agrees_with_its_tanks_one_at_a_time(tmp_path, monkeypatch):
    """Tanks of every shape side by side, with inputs removed at random, in several slices."""
    monkeypatch.setattr(results, "_CELLS_AT_ONCE", 300_000)
    monkeypatch.setattr(results, "cores", lambda: 2)
    judged, judge = [], results.judge
    monkeypatch.setattr(results, "judge", lambda *given, **how: judged.append(given[1].size) or judge(*given, **how))
    draw, tanks = random.Random(2), []
    cone = example(
        "lap-welded",
        {"bottom": {"type": "cone", "angle": "60 deg", "thickness": "1/2 in", "material": "A36", "joint": "butt-spot"}},
    )
    kinds = [
        example("dome-roof"),
        example("supported-roof"),
        example("as-built", {"stated": None, "waivers": None}),
        cone,
        slender(),
    ]
    for number in range(40):
        tank = changed(kinds[number % 5], {"tank": f"T{number}", "format": None, "project": None})
        lonely = [
            path
            for path, _ in cells_of(tank)
            if path != "tank" and not path.endswith(("measured_thickness", "type", "girders.1"))
        ]
        tank = changed(tank, dict.fromkeys(draw.sample(lonely, number % 3)))
        tanks.append(changed(tank, {"seismic.zone": draw.choice(["0", "1", "4"])}))
    rows = [dict(cells_of(tank)) for tank in tanks]
    with (tmp_path / "r.csv").open("w", newline="") as file:
        writer = csv.DictWriter(file, list({path: None for row in rows for path in row}))
        writer.writeheader()
        writer.writerows(rows)
    audited = tankcheck.fleet(tmp_path / "r.csv")
    assert ({row.verdict for row in audited.rows}, audited.warnings) == ({"pass", "fail", "incomplete"}, ())
    assert 1 < judged[0] < len(tanks) / 2
    for row, tank in zip(audited.rows, tanks, strict=True):
        # As the command prints it: every check, without the working that only a report shows.
        assert_agrees(row, run_audit(prepare(tank, Options()), RecordDetail.SCREEN).record)


def test_further_sheets_hold_courses_welds_and_readings(tmp_path):
    base = example("supported-roof", {"shell.courses": None})
    sheets = {
        "Tanks": [["Register"], ["Tank", "Level (m)"], ["A", 4], [7, "2,5"], ["C", 2]],
        "Readings": [
            ["Tank", "Course", "Thickness (mm)"],
            ["A", 2, 7.5],
            ["A", 2, 6.125],
            ["A", 2, 7],
            ["C", 3, 7],
            ["Z", 1, 7],
        ],
        "Courses": [
            ["Tank", "Course", "Height (m)", "Thickness (mm)"],
            ["A", 2, 2, 8],
            [7, 1, 3, 9],
            ["A", 1, 3, 10],
            ["C", 1, 3, 9],
        ],
        "Welds": [["Tank", "Name", "Kind", "Course", "Offset (mm)", "km_limit"], [7, "V1", "girth", 1, 1, 1.1]],
    }
    audited = tankcheck.fleet(save(tmp_path / "r.xlsx", sheets), defaults=base)
    courses = [
        {"height": "3 m", "thickness": "10 mm"},
        {"height": "2 m", "thickness": "8 mm", "measured_thickness": "6.125 mm"},
    ]
    assert_agrees(
        audited.rows[0],
        tankcheck.check(changed(base, {"tank": "A", "contents.level": "4 m", "shell.courses": courses})),
    )
    assert (audited.rows[1].tank, audited.rows[1].governing) == ("7", "fitnet.magnification_limit")
    assert "sheet Readings, row 5" in audited.rows[2].message
    assert (audited.rows[3].verdict, "'Z' is not a tank" in audited.rows[3].message) == ("error", True)


def test_a_cell_with_an_error_or_an_uncalculated_formula_is_not_absent(tmp_path):
    book = openpyxl.Workbook()
    for row in (["tank", "shell.corrosion_allowance [mm]"], ["A", "#N/A"], ["B", "=1+1"], ["C", 2]):
        book.active.append(row)
    book.save(tmp_path / "r.xlsx")
    assert [row.verdict for row in tankcheck.fleet(tmp_path / "r.xlsx").rows] == ["error", "error", "incomplete"]


def test_each_row_may_name_its_own_edition(tmp_path):
    (tmp_path / "r.csv").write_text("tank,codes\nA,api620:1996\nB,api650:2013\nC,api1:1\nD,")
    rows = tankcheck.fleet(
        tmp_path / "r.csv", defaults=example("dome-roof", {"api650": {"sp": 0.1, "use_group": "I"}})
    ).rows
    assert [(row.governing or row.verdict)[:6] for row in rows] == ["api620", "api650", "error", "api620"]


def test_a_blank_register_can_be_filled_in_and_audited(cli, tmp_path):
    assert cli("init", "r.xlsx", "--units", "si").status == 0
    book = openpyxl.load_workbook(tmp_path / "r.xlsx")
    assert sum(each.type == "list" for each in book["Tanks"].data_validations.dataValidation) > 8
    assert book["Tanks"]["B2"].value == "Diameter [m]"
    book["Tanks"].append(["A", "12", None, None, "300"])
    book["Courses"].append(["A", "1", "2", "8"])
    book.save(tmp_path / "r.xlsx")
    audited = tankcheck.fleet(tmp_path / "r.xlsx")
    assert (audited.warnings, audited.rows[0].governing) == ((), "api620.scope.temperature")


def test_compare_takes_a_register(cli):
    options = (
        "--defaults",
        EXAMPLES / "register-defaults.yaml",
        "--set",
        "api650.sp=0.37",
        "--set",
        "api650.use_group=I",
        "--code",
        "api650:2007",
    )
    found = json.loads(
        cli("compare", EXAMPLES / "register.csv", *options, "--against", "api650:2013", "--format", "json").out
    )
    sliding = next(each for each in found["tanks"][0]["changes"] if each["id"].endswith("sliding"))
    assert sliding["causes"] == ["api650.seismic.vertical_acceleration"]
    # Sliding resistance falls with 1 - 0.4 Av, and Av goes from 0.14 to 0.47 of SDS = 1.13 x 0.925.
    assert sliding["after"] / sliding["before"] == pytest.approx((1 - 0.056 * 1.04525) / (1 - 0.188 * 1.04525))


def test_merged_cells_hidden_sheets_and_readings_across_columns(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "r.xlsx") as book:
        old, tanks, readings = (book.add_worksheet(name) for name in ("Old", "Tanks", "Readings"))
        old.write_row(0, 0, ["Tank", "Diameter (ft)", "Level (ft)"])
        tanks.write_row(0, 0, ["Tank", "Corrosion allowance (in)"])
        tanks.write_column(1, 0, ["A", "B"])
        tanks.merge_range("B2:B3", "0.08")
        tanks.activate()
        old.hide()
        readings.write_row(0, 0, ["Tank", "Course", "Reading 1 (in)", "Reading 2 (in)"])
        readings.merge_range("A2:A3", "B")
        readings.write_row(1, 1, [1, 0.37, 0.36])
        readings.write_row(2, 1, [2, 0.3, 0.15])
    first, second = tankcheck.fleet(tmp_path / "r.xlsx", defaults=example("dome-roof")).rows
    own = example("dome-roof", {"tank": "A", "shell.corrosion_allowance": "0.08 in"})
    assert_agrees(first, tankcheck.check(own))
    measured = {
        "tank": "B",
        "shell.courses.1.measured_thickness": "0.36 in",
        "shell.courses.2.measured_thickness": "0.15 in",
    }
    assert_agrees(second, tankcheck.check(changed(own, measured)))
