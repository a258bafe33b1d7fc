"""How a spreadsheet was understood, as plain data: to show, to keep with results, and to turn into a map."""

from collections import defaultdict
from typing import Literal

import polars as pl
from pydantic import BaseModel, ConfigDict

from ...errors import quoted
from ...model import TANK
from ...reading import letters
from ..headings.maps import ANY_SHEET, DISMISS, READINGS, TANKS, UNREAD, ColumnMap, Layout, Map, SheetMap, folded
from ..meaning.components import COMPONENT, COURSE
from ..meaning.tables import NOTHING, SheetColumn, SheetTable
from .excuses import SetAside
from .register import Register
from .unread import Unread

_MOST_SAMPLES = 3
_ROWS_SAMPLED = 1000
_MOST_LISTED = 50
_MOST_NAMED = 12
_MOST_CELLS_NAMED = 5
_LONGEST_TEXT = 60


class _Part(BaseModel):
    model_config = ConfigDict(frozen=True, defer_build=True)


class CellsAccount(_Part):
    """Some cells of a column that is read, which are nevertheless not in their tanks, all for one reason."""

    state: Literal["dismissed", "unread"]
    why: str
    count: int
    cells: tuple[str, ...]
    """Only the first 50."""

    @property
    def first_cells(self) -> str:
        """A few of them by name, and a count of the rest."""
        more = f" and {self.count - _MOST_CELLS_NAMED:,} more" if self.count > _MOST_CELLS_NAMED else ""
        return ", ".join(self.cells[:_MOST_CELLS_NAMED]) + more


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
    set_aside: tuple[CellsAccount, ...] = ()
    """Where the column is read, every other cell of it is in its tank."""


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
    components: dict[str, int] = {}
    """For a table of readings, how many rows are taken to be of each course and of each other component."""


def understand(register: Register) -> tuple[TableAccount, ...]:
    register.balance()
    return tuple(_table_account(table, register.unread) for table in register.book.tables)


def _table_account(table: SheetTable, unread: Unread) -> TableAccount:
    grid = table.grid
    holds = TANKS if table.holds == TANK else table.holds
    return TableAccount(
        sheet=grid.sheet.name,
        layout=grid.layout,
        header=tuple(row for row in grid.header if row),
        holds=READINGS if table.readings else holds,
        records=grid.frame.height if table.columns else 0,
        columns=tuple(_column_account(table, column, unread) for column in table.columns),
        dismissed_rows={row: text[:_LONGEST_TEXT] for row, text in sorted(grid.dismissed_rows.items())[:_MOST_LISTED]},
        components=_rows_by_component(table) if table.readings else {},
    )


def _rows_by_component(table: SheetTable) -> dict[str, int]:
    names = table.grid.frame.select(name=pl.coalesce(pl.format("course {}", COURSE), COMPONENT)).drop_nulls()
    return dict(names.group_by("name", maintain_order=True).len().iter_rows())


def _column_account(table: SheetTable, column: SheetColumn, unread: Unread) -> ColumnAccount:
    cells = table.cells(column)
    samples = cells.head(_ROWS_SAMPLED).drop_nulls().unique(maintain_order=True).head(_MOST_SAMPLES)
    return ColumnAccount(
        cell=column.field.cell,
        heading=column.field.whole,
        state="read" if column.is_read else "dismissed" if column.role == "dismissed" else "unread",
        input="" if column.role == "dismissed" else column.map_name,
        unit=column.unit,
        why=column.why,
        cells=cells.count(),
        doubtful=unread.counts.get(column, 0),
        samples=tuple(text[:_LONGEST_TEXT] for text in samples),
        set_aside=_cells_accounts(table, column, unread.set_aside.get(column, [])),
    )


def _cells_accounts(table: SheetTable, column: SheetColumn, set_aside: list[SetAside]) -> tuple[CellsAccount, ...]:
    by_reason: dict[tuple[Literal["dismissed", "unread"], str], list[SetAside]] = defaultdict(list)
    for aside in set_aside:
        by_reason[aside.state, aside.why].append(aside)
    accounts = []
    for (state, why), of_blocks in by_reason.items():
        records = sorted(record for aside in of_blocks for record in aside.records[:_MOST_LISTED].tolist())
        places = [table.grid.place(column.field, row) for row in table.grid.frame["row"].gather(records[:_MOST_LISTED])]
        cells = tuple(f"{letters(across)}{down}" for across, down in places)
        count = sum(len(aside.records) for aside in of_blocks)
        accounts.append(CellsAccount(state=state, why=why, count=count, cells=cells))
    return tuple(accounts)


def dismissals(tables: tuple[TableAccount, ...]) -> list[str]:
    """What was set aside, in a line each for columns, single cells and rows."""
    columns = [column for table in tables for column in table.columns if column.cells]
    whole = [column.heading or column.cell for column in columns if column.state == "dismissed"]
    headings_by_reason: dict[str, list[str]] = defaultdict(list)
    for column in columns:
        for cells in column.set_aside:
            if cells.state == "dismissed":
                headings_by_reason[cells.why].append(column.heading or column.cell)
    rows = [quoted(text) for table in tables if table.header for text in table.dismissed_rows.values()]
    lists = {"Dismissed as no input": whole}
    lists |= {f"Not used, where {why}": headings for why, headings in headings_by_reason.items()}
    lists["Rows taken for totals or notes"] = rows
    return [f"{title}: {_first_few(names)}." for title, names in lists.items() if names]


def _first_few(names: list[str]) -> str:
    distinct = list(dict.fromkeys(names))
    more = f" and {len(distinct) - _MOST_NAMED} more" if len(distinct) > _MOST_NAMED else ""
    return ", ".join(distinct[:_MOST_NAMED]) + more


def map_of(tables: tuple[TableAccount, ...], given: Map) -> Map:
    """The map that reads the spreadsheet just as it was read, under the map `given`."""
    by_sheet = defaultdict(list)
    for table in tables:
        by_sheet[table.sheet].append(table)
    sheets = {name or ANY_SHEET: _sheet_map(of_sheet, given.sheet(name)) for name, of_sheet in by_sheet.items()}
    return Map(sheets=sheets, ignore=given.ignore)


def _sheet_map(tables: list[TableAccount], given: SheetMap) -> SheetMap:
    headers = [table.header for table in tables if table.header]
    contents = {table.holds for table in tables if table.layout != "pairs"}
    return SheetMap(
        holds=given.holds or (contents.pop() if len(contents) == 1 else NOTHING),
        layout=given.layout,
        header=list(headers[0]) if len(headers) == 1 else given.header,
        columns={} if given.holds == DISMISS else _column_maps(tables, given),
        dismiss_rows=given.dismiss_rows,
    )


def _column_maps(tables: list[TableAccount], given: SheetMap) -> dict[str, ColumnMap]:
    """By heading, or by cell where a heading is missing or has two meanings on the sheet."""
    by_heading: dict[str, list[ColumnAccount]] = defaultdict(list)
    for table in tables:
        for column in table.columns:
            if column.cells or column.state == "read":
                by_heading[folded(column.heading)].append(column)
    maps = {}
    for heading, columns in by_heading.items():
        meanings = [_column_map(column, given) for column in columns]
        has_one_meaning = all(meaning == meanings[0] for meaning in meanings)
        for column, meaning in zip(columns, meanings, strict=True):
            maps[column.heading if heading and has_one_meaning else f"cell {column.cell}"] = meaning
    return maps


def _column_map(column: ColumnAccount, given: SheetMap) -> ColumnMap:
    earlier = given.column(column.heading, column.cell)
    meaning = column.input or (DISMISS if column.state == "dismissed" else UNREAD)
    return ColumnMap(input=meaning, unit=column.unit, words=earlier.words if earlier else {})
