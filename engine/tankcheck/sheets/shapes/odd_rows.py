"""Picks the rows that may be anything but a record, without a look at each of a million."""

import polars as pl

from ...reading import Sheet, starts_like_number
from ..headings.cell_kinds import CellKinds, pattern_starting_with
from ..headings.words import word_lists

_TOP_ROWS = 60
"""So many rows at the top of a sheet are looked at, whatever they hold."""
_MOST_FIRST_WORDS = 5000


def _rows_without_numbers(cells: pl.DataFrame) -> pl.Series:
    for name in cells.columns[1:]:
        if cells.is_empty():
            break
        cells = cells.filter(~starts_like_number(cells[name]))
    return cells["row"]


def _first_cells(cells: pl.DataFrame) -> pl.Series:
    first_column = cells.to_series(1)
    if not first_column.has_nulls():
        return first_column
    return cells.select(pl.coalesce(pl.exclude("row"))).to_series()


def _rows_starting_with_heading(cells: pl.DataFrame, first_cells: pl.Series, kinds: CellKinds) -> pl.Series:
    """Those whose first cell is a label or a heading, and has no digit as most names of tanks do."""
    words = first_cells.filter(~first_cells.str.contains("[0-9]")).unique().head(_MOST_FIRST_WORDS)
    headings = [text for text in words if kinds.is_label(text) or kinds.key(text) or kinds.describes(text)]
    if not headings:
        return cells["row"].clear()
    return cells["row"].filter(first_cells.is_in(headings))


def _rows_of_notes(cells: pl.DataFrame, first_cells: pl.Series) -> pl.Series:
    # A search for the bare words is quicker than the pattern, and most registers have none of them.
    if not first_cells.str.contains_any(word_lists()["notes"], ascii_case_insensitive=True).any():
        return cells["row"].clear()
    return cells["row"].filter(first_cells.str.contains(pattern_starting_with("notes")))


def odd_rows(sheet: Sheet, kinds: CellKinds) -> pl.DataFrame:
    """The rows at the top, and any further down that have no number or that start with a telling word.

    | T-900         | 52            |
    | Tank          | Diameter (m)  |  <- odd
    | T-901         | 16            |
    | Diameter (ft) | 52            |  <- odd
    | Note 1:       | 2 are missing |  <- odd
    """
    if sheet.cells.height <= _TOP_ROWS:
        return sheet.cells
    rest = sheet.cells.slice(_TOP_ROWS)
    first_cells = _first_cells(rest)
    rows = {
        *sheet.rows[:_TOP_ROWS].tolist(),
        *_rows_without_numbers(rest),
        *_rows_starting_with_heading(rest, first_cells, kinds),
        *_rows_of_notes(rest, first_cells),
    }
    return sheet.cells[sheet.rows.searchsorted(sorted(rows))]
