"""What the other folders ask of `sheets`, under the base pack alone and with no audit."""

import pytest

from books import save
from tankcheck import InputError
from tankcheck.language.load import load_plan
from tankcheck.model.fields import Spec
from tankcheck.sheets.opening import open_book
from tankcheck.sheets.plain_table import read_table
from tankcheck.sheets.tanks.one_tank import is_one_tank, tank_document
from tankcheck.sheets.tanks.register import Register
from tankcheck.sheets.tanks.understanding import understand
from tankcheck.sheets.writing.blank import blank_csv

REGISTER = [
    ["Tank", "Diameter (ft)", "Owner", "Qzx (in)"],
    ["A", 40, "North Terminal", 0.25],
    ["B", 60, "North Terminal", None],
]
DATA_SHEET = [["Tank", "T-9"], ["Diameter (m)", 12], ["Specific gravity", 0.85], ["Liquid level (m)", None]]


def base_plan(codes=None):
    return load_plan(["tank:1"])


@pytest.fixture
def book_of(tmp_path):
    def open_rows(rows, **options):
        return open_book(save(tmp_path / "book.xlsx", rows), base_plan, **options)

    return open_rows


def columns_of(book):
    (table,) = understand(Register(book))
    return {column.heading: column for column in table.columns}


def test_each_column_is_read_dismissed_or_unread(book_of):
    columns = columns_of(book_of(REGISTER))
    assert [(column.cell, column.state, column.cells) for column in columns.values()] == [
        ("A1", "read", 2),
        ("B1", "read", 2),
        ("C1", "dismissed", 2),
        ("D1", "unread", 1),
    ]
    assert (columns["Diameter (ft)"].input, columns["Diameter (ft)"].unit) == ("diameter", "ft")


def test_a_map_gives_an_unread_column_its_meaning(book_of, tmp_path):
    map_file = tmp_path / "map.yaml"
    map_file.write_text("sheets: {'*': {columns: {Qzx (in): 'bottom.thickness [mm]'}}}", encoding="utf-8")
    column = columns_of(book_of(REGISTER, map_file=map_file))["Qzx (in)"]
    assert (column.state, column.input, column.unit) == ("read", "bottom.thickness", "mm")


def test_ignoring_dismisses_an_unread_column_but_never_an_input(book_of):
    columns = columns_of(book_of(REGISTER, ignore=["Qzx", "Diameter"]))
    assert (columns["Qzx (in)"].state, columns["Diameter (ft)"].state) == ("dismissed", "read")


def test_labels_are_one_tank_but_a_single_row_is_a_register(book_of):
    assert is_one_tank(book_of(DATA_SHEET))
    assert not is_one_tank(book_of(REGISTER[:2]))


def test_a_data_sheet_becomes_a_tank_file_that_knows_its_cells(book_of):
    document = tank_document(book_of(DATA_SHEET))
    assert (document.data["tank"], document.data["diameter"]) == ("T-9", "12 m")
    assert float(document.data["contents"]["specific_gravity"]) == 0.85
    assert "level" not in document.data["contents"]
    assert document.data["blank_cells"] == {"contents.level": "sheet Sheet1, B4"}
    assert "B2" in str(document.problem(("diameter",), "is wrong."))


def test_a_register_is_refused_as_one_tank(book_of):
    with pytest.raises(InputError, match="is a register"):
        tank_document(book_of(REGISTER))


@pytest.mark.parametrize(("system", "unit"), [("us", "ft"), ("si", "m")])
def test_every_heading_of_a_blank_register_is_read(book_of, system, unit):
    headings = blank_csv(base_plan(), system).strip().split(",")
    columns = columns_of(book_of([headings, ["A", 12]]))
    assert [heading for heading in headings if columns[heading].state != "read"] == []
    assert columns[f"diameter [{unit}]"].input == "diameter"


def test_a_plain_table_is_in_base_units_and_has_no_gaps(tmp_path):
    specs = {"length": Spec("Length", "m"), "cycles": Spec("Cycles")}
    rows = [["Length (ft)", "Cycles", "Rig"], [10, 200, "East"], [2.5, 30, "West"]]
    columns, warnings = read_table(save(tmp_path / "whole.csv", rows), specs)
    assert columns["length"].tolist() == pytest.approx([3.048, 0.762])
    assert columns["cycles"].tolist() == [200, 30]
    assert ["Rig" in warning for warning in warnings] == [True]
    with pytest.raises(InputError, match=r"B4.*cycles.*is empty"):
        read_table(save(tmp_path / "gap.csv", [*rows, [1, None, "East"]]), specs)
