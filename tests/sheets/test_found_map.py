"""The map that lies beside a spreadsheet."""

import json

import pytest

import tankcheck
from books import save

DATA_SHEET = [
    ["Tank", "T-1"],
    ["Codes", "api653:2014"],
    ["Durchmesser (ft)", 30],
    ["Specific gravity", 1],
    ["Fill height (ft)", 8],
    ["Material", "A36"],
    ["Joint efficiency", 0.7],
    ["Course 1 height (ft)", 8],
    ["Course 1 measured thickness (in)", 0.25],
    ["KZ", 17],
]
NOTICE = "t.xlsx is read by the map t.xlsx.map.yaml, which lies beside it. The map ignores 'KZ'."


def book_with_map(folder, unit):
    text = f"sheets:\n  Sheet1:\n    columns:\n      Durchmesser (ft): diameter [{unit}]\n      KZ: dismiss\n"
    (folder / "t.xlsx.map.yaml").write_text(text)
    return save(folder / "t.xlsx", DATA_SHEET)


@pytest.mark.parametrize("command", [["check", "t.xlsx"], ["fleet", "t.xlsx"], ["fleet", "."], ["import", "t.xlsx"]])
def test_every_command_uses_it_and_says_so(cli, tmp_path, command):
    book_with_map(tmp_path, "feet")
    result = cli(*command)
    assert NOTICE in " ".join((result.out + result.err).split())
    assert "is not read" not in result.out


def test_the_record_names_it_and_the_tank_passes_only_with_it(tmp_path):
    book = book_with_map(tmp_path, "ft")
    record = tankcheck.check(book)
    assert record.verdict == "pass"
    assert NOTICE in record.warnings
    (tmp_path / "t.xlsx.map.yaml").unlink()
    assert tankcheck.check(book).verdict == "incomplete"


def test_it_may_not_replace_a_headings_unit_unless_it_is_asked_for(cli, tmp_path):
    book_with_map(tmp_path, "m")
    refused = cli("check", "t.xlsx")
    assert refused.status == 2
    assert "(B3), 'Durchmesser (ft)': the heading says ft, but the map t.xlsx.map.yaml says m." in refused.err
    assert cli("import", "t.xlsx", "--map", "t.xlsx.map.yaml", "--tanks", "out").status == 0
    assert "diameter: 30 m" in (tmp_path / "out" / "T-1.yaml").read_text()


def test_a_map_that_is_given_takes_its_place(cli, tmp_path):
    book_with_map(tmp_path, "ft")
    (tmp_path / "other.yaml").write_text("sheets: {}")
    record = json.loads(cli("check", "t.xlsx", "--map", "other.yaml", "--format", "json").out)
    assert record["verdict"] == "incomplete"
    assert NOTICE not in record["warnings"]


def test_import_does_not_write_over_it(cli, tmp_path):
    book_with_map(tmp_path, "ft")
    before = (tmp_path / "t.xlsx.map.yaml").read_text()
    assert "is an input, and is never written over" in cli("import", "t.xlsx", "-o", "t.xlsx.map.yaml").err
    assert (tmp_path / "t.xlsx.map.yaml").read_text() == before
