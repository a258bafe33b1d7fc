"""Tables that run down a sheet, with a row for each record."""

from collections.abc import Iterator, Sequence

import polars as pl

from ...reading import Sheet
from ..headings.cell_kinds import TANK_KEYS, CellKinds
from .fields import fields_under
from .grids import Grid, GridField
from .lines import has_number

_ROWS_TO_UNKNOWN_HEADER = 30


def _columns_in_use(sheet: Sheet, header: Sequence[int], body: pl.DataFrame) -> list[int]:
    headed = {column for row in header for column in sheet.line(row)}
    filled = {column for column in sheet.columns if body[str(column)].null_count() < body.height}
    return sorted(headed | filled)


def _adjoining(fields: Sequence[GridField]) -> list[list[GridField]]:
    """The fields, in runs that no empty column parts."""
    runs: list[list[GridField]] = []
    for field in fields:
        if not runs or field.column > runs[-1][-1].column + 1:
            runs.append([])
        runs[-1].append(field)
    return runs


def _starts_table_beside(kinds: CellKinds, first: GridField, table: Sequence[GridField]) -> bool:
    """An empty column parts two tables, if each has a column of its own to name its rows.

    | Course | Thickness |  | Nozzle | UT        |  <- two tables
    | Tank   | Diameter  |  | Tank   | Diameter  |  <- two tables
    | Tank   | Diameter  |  | Course | Thickness |  <- one, since these are the tank's courses
    """
    key = kinds.key(first.heading)
    earlier_keys = {kinds.key(field.heading) for field in table} - {""}
    if not key or not earlier_keys:
        return False
    return key in earlier_keys or earlier_keys.isdisjoint(TANK_KEYS)


def _side_by_side(kinds: CellKinds, fields: Sequence[GridField]) -> list[list[GridField]]:
    tables: list[list[GridField]] = [[]]
    for run in _adjoining(fields):
        if _starts_table_beside(kinds, run[0], tables[-1]):
            tables.append([])
        tables[-1] += run
    return tables


def tables_under(
    sheet: Sheet, kinds: CellKinds, header: Sequence[int], body: pl.DataFrame, titles: Sequence[str]
) -> Iterator[Grid]:
    """The table under a header of these rows; or several, if they stand side by side."""
    all_fields = list(fields_under(sheet, kinds, header, _columns_in_use(sheet, header, body)))
    tables = _side_by_side(kinds, all_fields)
    for fields in tables:
        frame = body.select("row", *(field.key for field in fields))
        if len(tables) > 1:
            frame = frame.filter(pl.any_horizontal(pl.exclude("row").is_not_null()))
        yield Grid(sheet, "rows", fields, frame, tuple(header), [*titles, sheet.name])


def unheaded_tables(sheet: Sheet, kinds: CellKinds, cells: pl.DataFrame) -> Iterator[Grid]:
    """Cells with no known heading. The fullest row of words is shown as their header, for the user to map.

    | Lager Nord |             |
    | Behälter   | Durchmesser |  <- this one
    | B-1        | 18,3        |
    """
    top = sheet.lines(cells.head(_ROWS_TO_UNKNOWN_HEADER))
    word_counts = {row: len(set(line.values())) for row, line in top if not has_number(line)}
    header = max(word_counts, key=lambda row: word_counts[row], default=0)
    for grid in tables_under(sheet, kinds, [header], cells.filter(pl.col("row") != header), []):
        grid.headed = False
        yield grid
