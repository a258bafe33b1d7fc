"""Fills in tankcheck's own workbooks as a user would, by their labels, and saves them again with LibreOffice."""

import openpyxl
import pytest

import tankcheck
from books import save
from tankcheck.language import load_plan
from tankcheck.sheets import blank_workbook

MAP_SHEET = "tankcheck map"


class Filling:
    """A workbook that is open for editing. It is saved at the end of a `with` block."""

    def __init__(self, path, saved_as=None):
        self.book = openpyxl.load_workbook(path)
        self.path = saved_as or path

    def __enter__(self):
        return self

    def __exit__(self, *error):
        self.book.save(self.path)

    def cell(self, sheet, label):
        """The first cell that has this text, with or without a unit after it."""
        cells = (cell for row in self.book[sheet].iter_rows() for cell in row)
        return next(cell for cell in cells if label in (cell.value, str(cell.value).partition(" [")[0]))

    def labels(self, sheet, values):
        for label, value in values.items():
            self.cell(sheet, label).offset(column=1).value = value

    def rows(self, sheet, headings, rows, first=1):
        """`first` counts from the row under the header."""
        for at, heading in enumerate(headings):
            top = self.cell(sheet, heading)
            for offset, row in enumerate(rows, first):
                top.offset(row=offset).value = row[at]


def cells_by_sheet(path):
    return {sheet.title: [list(row) for row in sheet.values] for sheet in openpyxl.load_workbook(path)}


def saved_as(path, ending):
    """The same cells in another kind of file."""
    return save(path.with_name(f"{path.stem}-copy.{ending}"), cells_by_sheet(path), hidden=[MAP_SHEET])


READING = ["Component", "Course", "Location", "Date", "Reading 1", "Nominal thickness", "Required thickness"]
DATA = {
    "Tank": "T-1",
    "Inspection date": "2025-06-01",
    "Year built": "1990",
    "Diameter": 40,
    "Design liquid level (fill height)": 16,
    "Specific gravity": 0.9,
    "Shell material": "A36",
    "Joint efficiency": 0.85,
}


def failing_inspection(path):
    """A blank workbook that is filled in. Only its second nozzle fails, at 0.12 in against 0.15 in."""
    path.write_bytes(blank_workbook(load_plan(["api653:2014"], ()), "us", one_tank=True))
    with Filling(path) as filling:
        filling.labels("Tank", DATA)
        filling.rows("Courses", ["Course", "Course height", "Nominal thickness"], [(1, 8, "5/16"), (2, 8, 0.25)])
        readings = [
            ("shell", 1, "Ring", "2025-06-01", 0.3, None, None),
            ("nozzle", None, "Inlet", "2025-06-01", 0.3, 0.337, 0.2),
            ("nozzle", None, "nozzle", None, 0.12, 0.218, 0.15),
            ("shell", 2, "Weld", "2025-06-01", 0.24, None, None),
        ]
        filling.rows("Readings", READING, readings)
    return path


def assert_read_rightly(path):
    """For any copy of `failing_inspection`."""
    record = tankcheck.check(path)
    failed = [result for result in record.results if result.status == "fail"]
    assert [(result.id, result.demand, result.capacity) for result in failed] == [
        ("api653.nozzle.thickness", pytest.approx(0.15), pytest.approx(0.12))
    ]
    assert [result.capacity for result in record.results if result.id == "api653.shell_thickness"] == pytest.approx(
        [0.3, 0.24]
    )
    assert not any("Unread" in warning for warning in record.warnings)
