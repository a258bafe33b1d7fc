"""Balances the books of a sheet: is each cell that holds something in a table, a heading or a dismissed row?

This check guesses nothing. It holds the tables that were found against the sheet itself, so that a wrong guess at a
header or a layout cannot lose a cell in silence. What is left over becomes a table of unread cells.
"""

from collections.abc import Collection, Iterator
from typing import NamedTuple

import numpy as np
import polars as pl

from ...model import Array
from ...reading import Sheet
from ..headings.cell_kinds import is_number
from ..headings.maps import DISMISS, SheetMap
from ..shapes.grids import Grid, GridField
from .columns import BY_MAP
from .tables import NOTHING, SheetColumn, SheetTable

MOST_CELLS = 200
"""More would say no more, since one is enough to hold back a pass."""
_WHY = "no table or label accounts for it"


class SheetCell(NamedTuple):
    row: int
    column: int
    text: str


def left_over(sheet: Sheet, tables: list[SheetTable], sheet_map: SheetMap, titles: Collection[str]) -> list[SheetTable]:
    """One table with a sheet's cells that its `tables` do not account for, or none. `titles` are tankcheck's."""
    if sheet_map.holds == DISMISS:
        return []
    cells = []
    for cell in _outside_records(sheet, [table.grid for table in tables]):
        if cell.text not in titles and not any(_is_heading(cell, table, sheet_map) for table in tables):
            cells.append(cell)
        if len(cells) == MOST_CELLS:
            break
    return table_of_unread(sheet, cells, sheet_map, _WHY, holds_inputs=False)


def table_of_unread(
    sheet: Sheet, cells: list[SheetCell], sheet_map: SheetMap, why: str, holds_inputs: bool
) -> list[SheetTable]:
    """One table of some cells, or none if there are none. With `holds_inputs`, even words hold back a pass."""
    if not cells:
        return []
    fields = [GridField(f"{cell.row}:{cell.column}", "", cell.row, cell.column) for cell in cells]
    frame = pl.DataFrame({"row": [0]} | {field.key: [cell.text] for field, cell in zip(fields, cells, strict=True)})
    grid = Grid(sheet, "pairs", fields, frame, titles=[sheet.name])
    return [SheetTable(grid, NOTHING, columns=[_unread(field, sheet_map, why, holds_inputs) for field in fields])]


def _unread(field: GridField, sheet_map: SheetMap, why: str, holds_inputs: bool) -> SheetColumn:
    mapped = sheet_map.column("", field.cell)
    if mapped and mapped.input == DISMISS:
        return SheetColumn(field, "dismissed", why=BY_MAP)
    return SheetColumn(field, "unread", why=why, holds_inputs=holds_inputs)


def _rows_mask(sheet: Sheet, rows: Array) -> Array:
    """Some of a sheet's rows, by their numbers, as a mask over the rows in use."""
    mask = np.zeros(len(sheet.rows), bool)
    start = int(sheet.rows.searchsorted(rows[0])) if len(rows) else 0
    if np.array_equal(sheet.rows[start : start + len(rows)], rows):  # as a long table's are, so no search is needed
        mask[start : start + len(rows)] = True
        return mask
    positions = np.minimum(sheet.rows.searchsorted(rows), len(sheet.rows) - 1)
    mask[positions[sheet.rows[positions] == rows]] = True
    return mask


def _rectangles(grid: Grid) -> Iterator[tuple[Array, list[int]]]:
    """The rows and the columns of the sheet that a grid's records, and its dismissed ones, take up."""
    dismissed = np.array(list(grid.dismissed_rows), int)
    if grid.layout == "pairs":
        yield dismissed, grid.sheet.columns
        for field in grid.fields:
            yield np.array([field.row]), [field.column]
        return
    records = np.concatenate([grid.frame["row"].to_numpy(), dismissed])
    if grid.layout == "rows":
        yield records, [field.column for field in grid.fields]
    else:
        yield np.array([field.row for field in grid.fields], int), records.tolist()


def _outside_records(sheet: Sheet, grids: list[Grid]) -> Iterator[SheetCell]:
    """The cells that are in no record of any grid. A merged cell counts once, as its first."""
    if sheet.cells.is_empty():
        return
    taken = {column: np.zeros(len(sheet.rows), bool) for column in sheet.columns}
    for grid in grids:
        for rows, columns in _rectangles(grid):
            mask = _rows_mask(sheet, rows)
            for column in taken.keys() & columns:
                taken[column] |= mask
    for column, is_taken in taken.items():
        positions = np.flatnonzero(~is_taken)
        texts = sheet.cells[str(column)].gather(positions)
        for row, text in zip(sheet.rows[positions].tolist(), texts, strict=True):
            if text is not None and sheet.span(row, column)[:2] == (row, column):
                yield SheetCell(row, column, text)


def _is_heading(cell: SheetCell, table: SheetTable, sheet_map: SheetMap) -> bool:
    """Whether a cell stands where a table has its headings, its labels or their units, and is not a measurement."""
    grid = table.grid
    if grid.layout == "rows":
        in_line = [column for column in table.columns if column.field.column == cell.column]
        is_in_place = cell.row in grid.header
    else:
        in_line = [column for column in table.columns if column.field.row == cell.row]
        is_in_place = bool(in_line)
    if not is_in_place or not is_number(cell.text):
        return is_in_place
    return any(_is_headed_by_number(column, cell.text, sheet_map) for column in in_line)


def _is_headed_by_number(column: SheetColumn, text: str, sheet_map: SheetMap) -> bool:
    """A number may head a column as its year, its angle or its item. A column that is unread tells of itself.

    Location | 2018 | 2023          Course | 0° | 90°          nozzle | N1 | 0.05
    headings                        headings                   a measurement, taken for a heading
    """
    field = column.field
    if text not in field.whole and text not in field.context:
        return False
    if sheet_map.column(field.whole, field.cell):
        return True
    if column.role == "dismissed":
        return not _has_decimals(text)
    gives_item = bool(column.slots or column.is_series or column.item_fields)
    return (gives_item or column.role == "unread") and not _has_decimals(text)


def _has_decimals(text: str) -> bool:
    """As a measurement has, and a year or an angle of whole or half degrees has not."""
    whole, mark, decimals = text.replace(",", ".").partition(".")
    return bool(mark) and decimals.isdecimal() and (whole in ("", "0") or decimals != "5")
