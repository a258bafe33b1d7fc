"""How a spreadsheet was understood, as plain data: to show, to keep with results, and to turn into a map."""

from collections import defaultdict
from typing import Literal

from pydantic import BaseModel, ConfigDict

from ...model import TANK
from ..headings.maps import ANY_SHEET, DISMISS, UNREAD, ColumnMap, Layout, Map, SheetMap, folded
from ..meaning.contents import READINGS, TANKS
from ..meaning.tables import NOTHING, SheetColumn, SheetTable
from .register import Register

_SAMPLES, _MOST_ROWS, _MOST_NAMED = 3, 50, 12


class _Part(BaseModel):
    model_config = ConfigDict(frozen=True, defer_build=True)


class ColumnAccount(_Part):
    """How one column was understood, as plain data to show to the user."""

    cell: str
    """That of its heading; among labels and values, that of the value."""
    heading: str
    state: Literal["read", "dismissed", "unread"]
    input: str
    """What it is read as, in the words that a map takes; or would be, if its table named its tanks."""
    unit: str
    why: str
    cells: int
    doubtful: int
    """How many of its cells are unread and could be inputs."""
    samples: tuple[str, ...]


class TableAccount(_Part):
    """How one table of a sheet was understood, with an account of each of its columns."""

    sheet: str
    layout: Layout
    header: tuple[int, ...]
    holds: str
    """`tanks`, `readings`, the path of a list, or nothing if it is not read."""
    records: int
    columns: tuple[ColumnAccount, ...]
    dismissed_rows: dict[int, str]
    """The first words of the titles, notes and totals, by row. Only the first 50."""


def _column(table: SheetTable, column: SheetColumn, doubtful: int) -> ColumnAccount:
    cells = table.cells(column)
    return ColumnAccount(
        cell=column.field.cell,
        heading=column.field.whole,
        state="read" if column.is_read else "dismissed" if column.role == "dismissed" else "unread",
        input="" if column.role == "dismissed" else column.said,
        unit=column.unit,
        why=column.why,
        cells=len(cells) - cells.null_count(),
        doubtful=doubtful,
        samples=tuple(text[:60] for text in cells.head(1000).drop_nulls().unique(maintain_order=True).head(_SAMPLES)),
    )


def understand(register: Register) -> tuple[TableAccount, ...]:
    return tuple(
        TableAccount(
            sheet=table.grid.sheet.name,
            layout=table.grid.layout,
            header=tuple(row for row in table.grid.header if row),
            holds=READINGS if table.readings else TANKS if table.holds == TANK else table.holds,
            records=table.grid.frame.height if table.columns else 0,
            columns=tuple(_column(table, each, register.unread.counts.get(each, 0)) for each in table.columns),
            dismissed_rows={row: text[:60] for row, text in sorted(table.grid.dismissed_rows.items())[:_MOST_ROWS]},
        )
        for table in register.book.tables
    )


def dismissals(tables: tuple[TableAccount, ...]) -> list[str]:
    """What was set aside, in a line for columns and a line for rows."""
    columns = [
        each.heading or each.cell
        for table in tables
        for each in table.columns
        if each.state == "dismissed" and each.cells
    ]
    rows = [f"'{text[:30]}'" for table in tables if table.header for text in table.dismissed_rows.values()]
    lines = []
    for what, names in (("Dismissed as no input", columns), ("Rows taken for totals or notes", rows)):
        names = list(dict.fromkeys(names))
        more = f" and {len(names) - _MOST_NAMED} more" if len(names) > _MOST_NAMED else ""
        lines += [f"{what}: {', '.join(names[:_MOST_NAMED])}{more}."] if names else []
    return lines


def _sheet_map(tables: list[TableAccount], given: SheetMap) -> SheetMap:
    meanings: dict[str, list[tuple[ColumnAccount, ColumnMap]]] = defaultdict(list)
    for column in (each for table in tables for each in table.columns if each.cells or each.state == "read"):
        said = column.input or (DISMISS if column.state == "dismissed" else UNREAD)
        words = earlier.words if (earlier := given.column(column.heading, column.cell)) else {}
        meanings[folded(column.heading)].append((column, ColumnMap(input=said, unit=column.unit, words=words)))
    # A heading stands for itself, unless it is missing or has two meanings on the sheet.
    columns = {
        column.heading if heading and all(other == own for _, other in found) else f"cell {column.cell}": own
        for heading, found in meanings.items()
        for column, own in found
    }
    headed = [each for each in tables if each.header]
    holds = {each.holds for each in tables if each.layout != "pairs"}
    return SheetMap(
        holds=given.holds or (holds.pop() if len(holds) == 1 else NOTHING),
        layout=given.layout,
        header=list(headed[0].header) if len(headed) == 1 else given.header,
        columns={} if given.holds == DISMISS else columns,
        dismiss_rows=given.dismiss_rows,
    )


def map_of(tables: tuple[TableAccount, ...], given: Map) -> Map:
    """The map that reads the spreadsheet just as it was read, under the map `given`."""
    by_sheet = defaultdict(list)
    for table in tables:
        by_sheet[table.sheet].append(table)
    sheets = {name or ANY_SHEET: _sheet_map(own, given.sheet(name)) for name, own in by_sheet.items()}
    return Map(sheets=sheets, ignore=given.ignore)
