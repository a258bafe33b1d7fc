"""Blank workbooks that release 0.3 wrote, and that were then filled in. Never edit the files."""

import json
from pathlib import Path

import pytest
import yaml

import tankcheck
from own_books import Filling

FOLDER = Path(__file__).parents[2] / "released-workbooks"
ONE_TANK = FOLDER / "0.3-one-tank.xlsx"
REGISTER = FOLDER / "0.3-register.xlsx"


def imported(cli, tmp_path, book, name):
    result = cli("import", book, "--tanks", "out")
    assert result.status == 0, result.err
    return yaml.safe_load((tmp_path / "out" / f"{name}.yaml").read_text("utf-8"))


def assert_only_the_drain_fails(book):
    record = tankcheck.check(book)
    failed = [result for result in record.results if result.status == "fail"]
    assert [(result.id, result.demand, result.capacity) for result in failed] == [
        ("api653.nozzle.thickness", pytest.approx(0.15), pytest.approx(0.12))
    ]
    return record


@pytest.mark.parametrize("book", [ONE_TANK, REGISTER])
def test_every_heading_is_read(cli, book):
    shown = json.loads(cli("import", book, "--format", "json").out)
    assert [each["heading"] for table in shown["sheets"] for each in table["columns"] if each["state"] != "read"] == []
    assert list(shown["own_sheets"]) == ["Read me", "Lists"]


def test_one_tank_is_read_as_it_was_meant(cli, tmp_path):
    tank = imported(cli, tmp_path, ONE_TANK, "T-1")
    assert "design_temperature" not in tank  # its 0 means unknown
    assert tank["pressure"] == {"internal": "0 psi"}
    assert tank["contents"] == {"specific_gravity": "0.9", "level": "16 ft"}
    inspection = tank["api653"]
    floor = {"soil_side_thickness": "0.2 in", "product_side_thickness": "0.22 in", "inspected": "2020-06-01"}
    assert inspection["floor"] == floor
    assert inspection["thin_areas"][0]["profile"] == ["0.29 in", "0.27 in"]
    keys = ("component", "course", "location", "thickness", "minimum_thickness")
    assert [tuple(map(reading.get, keys)) for reading in inspection["readings"]] == [
        ("shell", "1", "North", "0.3 in", None),
        ("shell", "1", "North", "0.29 in", None),
        ("shell", "1", "South", "0.28 in", None),  # it goes on from the row above
        ("shell", "2", "Weld", "0.24 in", None),
        ("nozzle", None, "Inlet", "0.3 in", "0.2 in"),
        ("nozzle", None, "Drain", "0.12 in", "0.15 in"),
        ("nozzle", None, "Drain", "0.13 in", "0.15 in"),
    ]
    assert_only_the_drain_fails(ONE_TANK)


def test_a_register_is_read_as_it_was_meant(cli, tmp_path):
    first = imported(cli, tmp_path, REGISTER, "A")
    assert first["shell"]["courses"] == [
        {"height": "2.4 m", "thickness": "8 mm", "measured_thickness": "7.1 mm"},
        {"height": "2.4 m", "thickness": "6 mm"},
    ]
    assert first["wind"] == {"girders": ["3 m"]}
    second = yaml.safe_load((tmp_path / "out" / "B.yaml").read_text("utf-8"))
    assert second["uplift"] == {"history": [{"rotation": "0.1 rad", "cycles": "3"}]}


def test_its_sheets_may_be_renamed_or_deleted_and_its_units_retyped(cli, tmp_path):
    with Filling(ONE_TANK, tmp_path / "t.xlsx") as filling:
        filling.cell("Tank", "Level").value = "Level [m]"
        filling.labels("Tank", {"Level": 4})
        filling.book["Readings"].title = "UT"
        del filling.book["Read me"]
    assert imported(cli, tmp_path, "t.xlsx", "T-1")["contents"]["level"] == "4 m"
    assert_only_the_drain_fails(tmp_path / "t.xlsx")


@pytest.mark.parametrize("sheet", ["Read me", "Lists"])
def test_figures_that_the_user_adds_to_its_help_are_not_dropped(tmp_path, sheet):
    with Filling(ONE_TANK, tmp_path / "t.xlsx") as filling:
        filling.book[sheet]["N20"] = "Roof hole"
        filling.book[sheet]["O21"] = "0.02 in"
    assert any("Unread" in warning and "O21" in warning for warning in tankcheck.check(tmp_path / "t.xlsx").warnings)
