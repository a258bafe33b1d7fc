"""Every cell of a sheet is in a heading, a frame or a dismissed row of some grid."""

import random

import pytest

from drawn_sheets import kinds, sheet_of
from tankcheck.sheets.shapes.layout import grids_of

ROWS = [
    *("Tank|Diameter (ft)|S.G.", "T-1|52|0.9", "|ft|-", "Tank|T-1|T-2", "Diameter (ft)|52|60", "Roof data", "QX|3"),
    *("Course|0|90|180", "1|6|8|10", "nozzle|Top|0.25", "Note:|see drawing", "Input|Value|Hint", "Level||e.g. 20"),
    *("Material|A36|A516-70", "Tank|T-3||Year built|1994", "|Shell|<", "||7", "Total|9", "|", "|", "S.G.: 0.8"),
]


def is_in(grid, row, column, text):
    if grid.layout == "pairs":
        fields = [field for field in grid.fields if field.row == row]
        texts = [f"{field.heading}: {grid.frame[field.key][0]}" for field in fields]
        return row in grid.dismissed_rows or any(text in each for each in texts) or (text == "-" and bool(fields))
    if grid.layout == "rows":
        field = next((field for field in grid.fields if field.column == column), None)
        record = row
        is_heading = row in grid.header
    else:
        field = next((field for field in grid.fields if field.row == row), None)
        record = column
        is_heading = column < grid.frame["row"].min() or column in grid.dismissed_rows
    return field is not None and (is_heading or (record, text) in grid.frame.select("row", field.key).rows())


def vanished(picture, **mapped):
    sheet = sheet_of(picture)
    found = grids_of(sheet, kinds(**mapped))
    cells = [(row, column, text) for row, line in sheet.lines(sheet.cells) for column, text in line.items()]
    return [cell for cell in cells if not any(is_in(grid, *cell) for grid in found)]


@pytest.mark.parametrize("mapped", [{}, {"layout": "pairs"}, {"layout": "columns"}, {"header": [1, 3]}])
def test_no_cell_vanishes_from_rows_in_any_order(mapped):
    draw = random.Random(1)
    for _ in range(60):
        picture = " / ".join(["Data", *draw.choices(ROWS, k=draw.randint(1, 8))])
        assert not vanished(picture, **mapped), picture


def test_a_row_with_nothing_under_the_tanks_is_kept():
    assert not vanished("Parameter|Unit|T-1|T-2 / Diameter|ft|52|60 / Roof data / QX|3 / Material|-|A36|A36")


def test_more_loose_rows_than_are_searched_for_labels_are_kept():
    sheet = sheet_of(" / ".join(["Diameter (ft)|52", *["QX|3"] * 600]))
    assert sum(grid.frame.height for grid in grids_of(sheet, kinds())) == 601
