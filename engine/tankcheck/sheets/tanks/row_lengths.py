"""The rows of a text file that have more or fewer cells than their header."""

from collections.abc import Iterator
from typing import NamedTuple

import polars as pl

from ..meaning.tables import SheetTable
from .block import Block
from .source_cells import SourceCells

_MOST_LISTED = 10


class _Lengths(NamedTuple):
    of_records: pl.Series
    of_header: int


def _lengths(table: SheetTable) -> _Lengths | None:
    """None where all lines are alike, as in any workbook."""
    grid = table.grid
    lengths = grid.sheet.lengths
    if lengths is None or grid.layout != "rows" or not grid.header:
        return None
    return _Lengths(lengths.gather(grid.frame["row"] - 1), max(lengths[row - 1] for row in grid.header))


def reject_long_rows(block: Block, records: SourceCells) -> None:
    """A comma within a number makes two cells of it."""
    table = records.table
    lengths = _lengths(table)
    if lengths is None:
        return
    rows = records.select(table.grid.frame["row"])
    for column in table.columns:
        if column.field.column >= lengths.of_header:
            for index in records.select(table.cells(column)).is_not_null().arg_true():
                message = f"row {rows[index]}: has more cells than the header. Put a number that has a comma in quotes."
                block.reject(records.tanks[index], message, cause=(table, reject_long_rows))


def short_row_warnings(table: SheetTable) -> Iterator[str]:
    """A cell that is left out, and not left empty, moves those after it under the wrong headings."""
    lengths = _lengths(table)
    if lengths is None or table.readings:
        return
    headed = max((column.field.column + 1 for column in table.columns if column.field.heading), default=0)
    rows = table.grid.frame["row"].filter(lengths.of_records < headed)
    if rows.is_empty():
        return
    listed = ", ".join(map(str, rows.head(_MOST_LISTED)))
    if len(rows) > _MOST_LISTED:
        listed += f" and {len(rows) - _MOST_LISTED:,} more"
    place = f"{table.grid.sheet.file}: {'rows' if len(rows) > 1 else 'row'} {listed}"
    yield f"{place}: shorter than the header's {headed} cells. Check that no cell in the middle was left out."
