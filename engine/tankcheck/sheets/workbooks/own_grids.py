"""Cuts the grid out of one of tankcheck's own sheets, and leaves whatever else the user has put there."""

from collections.abc import Collection
from dataclasses import dataclass, replace

import polars as pl

from ...reading import Sheet, starts_like_number, without_blanks
from ..headings.cell_kinds import CellKinds, course_in, unit_of
from ..shapes.grids import Grid, GridField
from .carried_map import Cell
from .recognition import FoundHeading, FoundSheet, cells_holding, without

LABEL_TITLE = "Input"
VALUE_TITLE = "Value"
REMINDER_TITLE = "Last time"
"""These three stand over a sheet's labels, its values, and the figures of an earlier inspection."""
_ROWS_OF_A_GROUP = 100


@dataclass(frozen=True)
class OwnGrid:
    """A grid with the headings that tankcheck gave it, by the keys of its fields."""

    grid: Grid
    headings: dict[str, FoundHeading]
    rest: Sheet
    """The sheet without the grid."""


def _start_of_added_rows(found: FoundSheet, body: pl.DataFrame, kinds: CellKinds) -> int | None:
    """The row at which the user has begun something else: after a gap, with a heading where our table has numbers.

    Course         Course height [ft]
    1              8

    Diameter (ft)  30                  <- here
    """
    after_gap = body.filter(pl.col("row").diff().fill_null(pl.col("row") - found.line) > 1)
    if after_gap.is_empty():
        return None
    starts = []
    for column, (heading, _) in found.headings.items():
        if heading.unit or heading.role == "number" or heading.path.endswith(".course"):
            cells = after_gap[str(column)]
            words = cells.filter(~starts_like_number(cells)).drop_nulls().unique()
            headings = [text for text in words if kinds.is_known(text) and course_in(text) is None]
            starts += after_gap["row"].filter(cells.is_in(headings)).head(1).to_list()
    return min(starts, default=None)


def _table_grid(found: FoundSheet, kinds: CellKinds) -> OwnGrid:
    sheet = found.sheet
    header = sheet.line(found.line)
    last_row = int(sheet.rows[-1])
    end = _start_of_added_rows(found, sheet.between(found.line + 1, last_row), kinds) or last_row + 1
    body = sheet.between(found.line + 1, end - 1)
    in_use = [column for column in sheet.columns if column in header or body[str(column)].count()]
    fields = [GridField(str(column), header.get(column, ""), found.line, column) for column in in_use]
    frame = body.select("row", *(field.key for field in fields))
    rest = pl.concat([sheet.between(1, found.line - 1), sheet.between(end, last_row)])
    return OwnGrid(
        grid=Grid(sheet, "rows", fields, frame, (found.line,), [sheet.name]),
        headings={str(column): heading for column, heading in found.headings.items()},
        rest=replace(sheet, cells=without_blanks(rest)),
    )


def _value_column(found: FoundSheet) -> int:
    """That under the title Value, since the user may have put another column next to the labels."""
    title_rows = {row for row, column in cells_holding(found.sheet, [LABEL_TITLE]) if column == found.line}
    columns = [column for row, column in cells_holding(found.sheet, [VALUE_TITLE]) if row in title_rows]
    return min(columns, default=found.line + 1)


def _pairs_grid(found: FoundSheet) -> OwnGrid:
    sheet = found.sheet
    value_column = _value_column(found)
    lines = dict(sheet.lines(sheet.between(min(found.headings), max(found.headings))))
    fields = []
    values = [pl.Series("row", [0])]
    headings = {}
    own_cells: set[Cell] = set()
    for row, heading in found.headings.items():
        field = GridField(f"{row}:{found.line}", lines[row][found.line], row, value_column)
        own_cells |= {(row, found.line), (row, value_column)}
        # A unit that is typed in the next cell is as much the value's as one in its label.
        unit_beside = unit_of(lines[row].get(value_column + 1, ""))
        if heading.heading.unit and unit_beside not in ("", "-") and heading.unit == heading.heading.unit:
            heading = heading._replace(unit=unit_beside)
            own_cells.add((row, value_column + 1))
        fields.append(field)
        values.append(pl.Series(field.key, [lines[row].get(value_column)], pl.String))
        headings[field.key] = heading
    grid = Grid(sheet, "pairs", fields, pl.DataFrame(values), (), [sheet.name])
    return OwnGrid(grid, headings, without(sheet, own_cells))


def _rows_that_give_meaning(rest: Sheet, title_rows: Collection[int], kinds: CellKinds) -> set[int]:
    """The titles under which the user has added a label.

    Roof                <- makes the label below the roof's, and not the shell's
    Material   A36
    """
    rows = set()
    title_row = None
    for row, cells in rest.lines(rest.between(0, max(title_rows, default=0) + _ROWS_OF_A_GROUP)):
        first = next(iter(cells.values()))
        if row in title_rows:
            title_row = row if kinds.section_in(first) else None
        elif title_row and kinds.is_label(first):
            rows.add(title_row)
    return rows


def own_grid(found: FoundSheet, titles: Collection[str], kinds: CellKinds) -> OwnGrid:
    """Our own titles are dismissed, and are left in the rest only where they give a meaning to what the user added."""
    cut = _pairs_grid(found) if found.own.is_pairs else _table_grid(found, kinds)
    if found.own.is_pairs:
        own_titles = cells_holding(cut.rest, [LABEL_TITLE, VALUE_TITLE, REMINDER_TITLE])
        own_titles |= {(row, column) for row, column in cells_holding(cut.rest, titles) if column == found.line}
    else:
        own_titles = {(row, column) for row, column in cells_holding(cut.rest, titles) if row < found.line}
    kept_rows = _rows_that_give_meaning(cut.rest, {row for row, _ in own_titles}, kinds) if found.own.is_pairs else ()
    dismissed = sorted(cell for cell in own_titles if cell[0] not in kept_rows)
    # A table's dismissed rows are warned of, as totals and notes that might have been records.
    for row, column in dismissed if found.own.is_pairs else ():
        cut.grid.dismissed_rows.setdefault(row, cut.rest.line(row)[column])
    return replace(cut, rest=without(cut.rest, dismissed))
