"""Cuts a sheet into grids: tables under their headers, tables that run across, and labels with their values."""

import itertools
from collections.abc import Iterator, Sequence

import polars as pl

from ...reading import Sheet
from ..headings.cell_kinds import CellKinds
from .across import tables_across
from .bands import RowBand, bands_of
from .down import tables_under, unheaded_tables
from .grids import Grid
from .lines import NumberedLine, title_in
from .pairs import pairs_in

_MOST_LOOSE_ROWS = 500
"""More rows than this under no header are a table whose headings are not known."""
_MOST_TITLES = 3
_CELLS_TO_FIRST_LABEL = 6


def _has_label(kinds: CellKinds, lines: Sequence[NumberedLine]) -> bool:
    """Whether a row has a label near its start, alone or as in "Diameter: 52 ft"."""
    texts = (text for _, cells in lines for text in itertools.islice(cells.values(), _CELLS_TO_FIRST_LABEL))
    return any(kinds.is_label(text.partition(": ")[0]) for text in texts)


def _loose_grids(sheet: Sheet, kinds: CellKinds, cells: pl.DataFrame, is_whole_sheet: bool) -> Iterator[Grid]:
    """The grids of some rows that are under no header. What is in no table that runs across is taken as pairs."""
    if cells.is_empty():
        return
    if cells.height > _MOST_LOOSE_ROWS:
        yield from unheaded_tables(sheet, kinds, cells)
        return
    lines = list(sheet.lines(cells))
    if is_whole_sheet and not kinds.map.layout and not _has_label(kinds, lines):
        yield from unheaded_tables(sheet, kinds, cells)
        return
    tables = [] if kinds.map.layout == "pairs" else list(tables_across(sheet, kinds, lines))
    taken = {field.row for table in tables for field in table.fields}
    yield from pairs_in(sheet, kinds, [(row, line) for row, line in lines if row not in taken])
    yield from tables


def _titles_ending(sheet: Sheet, cells: pl.DataFrame) -> list[str]:
    """The rows of a single text at the end of some cells, last first. They are the titles of a table that follows.

    | 2          | 0.25 |
    | Nozzles    |      |  <- a title
    | Units: mm  |      |  <- a title
    | Nozzle     | UT   |
    """
    texts = [title_in(line) for _, line in sheet.lines(cells.tail(_MOST_TITLES))]
    return list(itertools.takewhile(bool, reversed(texts)))


def _body_of(sheet: Sheet, band: RowBand, end: int) -> pl.DataFrame:
    """A band's rows under its header, and before the row `end`."""
    first_row = band.header[-1] + 1 if band.header else band.first_row
    return sheet.between(first_row, end - 1)


def _within_header(sheet: Sheet, header: Sequence[int]) -> pl.DataFrame:
    """The rows that a map leaves out between the rows of a header."""
    cells = sheet.between(header[0], header[-1])
    return cells.filter(~cells["row"].is_in(header)) if len(header) > 1 else cells.clear()


def grids_of(sheet: Sheet, kinds: CellKinds) -> list[Grid]:
    """A sheet's grids, from the top down. Each of its cells is in a heading, a frame or a dismissed row of one."""
    if sheet.cells.is_empty():
        return []
    bands = list(bands_of(sheet, kinds))
    ends = [*(band.first_row for band in bands[1:]), int(sheet.rows[-1]) + 1]
    grids: list[Grid] = []
    body_above = sheet.cells.clear()
    for band, end in zip(bands, ends, strict=True):
        body = _body_of(sheet, band, end)
        if band.header:
            grids += _loose_grids(sheet, kinds, _within_header(sheet, band.header), is_whole_sheet=False)
            grids += tables_under(sheet, kinds, band.header, body, _titles_ending(sheet, body_above))
        else:
            grids += _loose_grids(sheet, kinds, body, is_whole_sheet=len(bands) == 1)
        body_above = body
    return grids
