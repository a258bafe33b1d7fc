"""Tables that run across a sheet, with a column for each tank or item, and their labels down the side."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import polars as pl

from ...reading import CellRange, Sheet
from ..headings.cell_kinds import CellKinds, course_in, is_number
from .fields import fields_under
from .grids import Grid, GridField
from .hints import hints_under_headings, is_hint_heading
from .lines import NumberedLine, first_text, title_in, without
from .name_rows import first_record_column

_ROWS_UNDER_NAMES = 39


def _rows_of_names(kinds: CellKinds, lines: Sequence[NumberedLine]) -> dict[int, int]:
    """The place in `lines` of each row that starts a table, with the column of its first record.

    Within such a table, only a second row of names under the same key starts another.

    | Tank     | T-1 | T-2 |  <- starts one
    | Course   | 1   | 1   |
    | Tank     | T-3 | T-4 |  <- starts another
    """
    unhinted = [cells for _, cells in without(lines, hints_under_headings(kinds, lines))]
    starts: dict[int, int] = {}
    first_key = ""
    for index, cells in enumerate(unhinted):
        key = kinds.key(first_text(lines[index][1]))
        if not cells or (starts and not (key and key == first_key)):
            continue
        below = [line for line in unhinted[index + 1 : index + 1 + _ROWS_UNDER_NAMES] if line]
        column = first_record_column(kinds, cells, below)
        if column is not None:
            starts[index] = column
            first_key = key
    return starts


def _top_of_table(lines: Sequence[NumberedLine], index: int, first_record: int) -> int:
    """The place in `lines` of a table's first row. The names need not be in it.

    | Tank data |       |       |
    | Site      | North | South |  <- the top
    | Tank      | T-1   | T-2   |
    """
    while index > 0:
        row, cells = lines[index - 1]
        adjoins = row == lines[index][0] - 1
        records = [column for column in cells if column >= first_record]
        if not adjoins or len(records) < 2 or title_in(cells):
            break
        index -= 1
    return index


def _transposed(sheet: Sheet, lines: Sequence[NumberedLine]) -> Sheet:
    """Some rows of a sheet with rows and columns exchanged."""
    columns = sorted({column for _, cells in lines for column in cells})
    series = [pl.Series(str(row), [cells.get(column) for column in columns], pl.String) for row, cells in lines]
    merged = [CellRange(span.left, span.top, span.right, span.bottom) for span in sheet.merged]
    return replace(sheet, cells=pl.DataFrame([pl.Series("row", columns, pl.Int64), *series]), merged=merged)


def _heading_for(names: pl.Series) -> str:
    """What a row of names would be headed, where it has only "Parameter" or nothing.

    | Parameter | Crs 1 | Crs 2 |  <- Course
    | Parameter | T-1   | T-2   |  <- Tank
    """
    are_courses = all(course_in(name) and not is_number(name) for name in names.drop_nulls())
    return "Course" if are_courses else "Tank"


def _fields(
    kinds: CellKinds, turned: Sheet, body: pl.DataFrame, first_record: int, names_row: int
) -> Iterator[GridField]:
    """A field for each row, but for a title with nothing under the records. That may start a section.

    | Tank      | T-1 | T-2 |
    | Roof data |     |     |
    | Material  | A36 | A36 |  <- the roof's
    """
    label_columns = [column for column in turned.cells["row"] if column < first_record]
    section = ""
    for turned_field in fields_under(turned, kinds, label_columns, turned.columns):
        field = replace(turned_field, row=turned_field.column, column=turned_field.row)
        cells = body[field.key]
        if cells.null_count() == len(cells) and not kinds.is_known(field.whole):
            section = kinds.section_in(field.whole)
            continue
        if field.row == names_row and not kinds.key(field.heading):
            field = replace(field, heading=_heading_for(cells), above="", context="")
        yield replace(field, context=field.context or section)


def _table(
    sheet: Sheet, kinds: CellKinds, lines: Sequence[NumberedLine], first_record: int, names_row: int, title: str
) -> Grid:
    turned = _transposed(sheet, lines)
    body = turned.cells.filter(pl.col("row") >= first_record)
    fields = list(_fields(kinds, turned, body, first_record, names_row))
    names = sheet.line(names_row)
    hints = {column: text for column, text in names.items() if column > first_record and is_hint_heading(kinds, text)}
    frame = body.select("row", *(field.key for field in fields)).filter(~pl.col("row").is_in(list(hints)))
    titles = [title, sheet.name] if title else [sheet.name]
    return Grid(sheet, "columns", fields, frame, titles=titles, dismissed_rows=hints)


def tables_across(sheet: Sheet, kinds: CellKinds, lines: Sequence[NumberedLine]) -> Iterator[Grid]:
    """The tables among some rows that are under no header. A row that is no field of theirs is left to the caller.

    | Tank          | T-1 | T-2 |
    | Diameter (ft) | 52  | 60  |
    """
    starts = _rows_of_names(kinds, lines)
    indices = list(starts)
    for index, end in zip(indices, [*indices[1:], len(lines)], strict=False):
        top = _top_of_table(lines, index, starts[index]) if index == indices[0] else index
        title = title_in(lines[top - 1][1]) if top else ""
        names_row, _ = lines[index]
        yield _table(sheet, kinds, lines[top:end], starts[index], names_row, title)
