"""What sets a table of findings apart: its words bear on the verdict, so none of them is taken for a mere note."""

from dataclasses import replace

import polars as pl

from ...reading import Sheet
from ..headings.cell_kinds import CellKinds, is_note
from ..headings.finding_words import is_findings_title, says_findings
from ..headings.lexicon import COURSES, FINDING, Lexicon
from ..headings.maps import DISMISS
from ..headings.words import words_of
from ..shapes.lines import Place, title_in
from .left_over import MOST_CELLS, SheetCell, table_of_unread
from .tables import SheetColumn, SheetTable

_IN_NO_TABLE = (
    "it may be a finding, but is in no table of findings. "
    "Head that table's columns Item, Component, Type, Priority and Description"
)
_MOST_ROWS_TO_TITLE = 2000
"""A longer sheet is a register or a survey, whose title is near its top."""


def _find_description(table: SheetTable, lexicon: Lexicon) -> None:
    """A column headed Finding names each one only if another describes it. Failing both, Remarks describes it.

    Finding | Description          Item | Finding            Item | Remarks
    F1      | Two holes            1    | Two holes          1    | Two holes
    """
    description = lexicon.field(lexicon.findings, "description")
    if description is None or description.path in table.inputs or table.known:
        return
    names = [column for column in _name_columns(table, lexicon) if words_of(column.field.heading) == {FINDING}]
    remarks = [column for column in table.having("dismissed") if is_note(column.field.heading)]
    guessed = [column for column in (*names, *remarks) if column.is_guessed]
    if guessed:
        table.change(guessed[0], SheetColumn(guessed[0].field, "input", "description", description))


def _name_columns(table: SheetTable, lexicon: Lexicon) -> list[SheetColumn]:
    return [column for column in table.columns if column.path == f"{lexicon.findings}.name"]


def _doubt_remarks(table: SheetTable) -> None:
    """Elsewhere, a column such as Findings only describes its row."""
    for column in table.columns:
        if not column.is_read and column.is_guessed and says_findings(column.field.whole):
            table.change(column, SheetColumn(column.field, "unread", holds_inputs=True))


def settle_finding_columns(table: SheetTable, kinds: CellKinds) -> None:
    """Any column that is not known holds back a pass, even if it has only words."""
    _find_description(table, kinds.lexicon)
    _doubt_remarks(table)
    for column in table.having("unread"):
        if column.is_guessed and kinds.key(column.field.heading) == COURSES:
            table.change(column, column.dismissed("it only says where the finding is"))
        else:
            table.change(column, replace(column, holds_inputs=True))


def rows_without_finding(table: SheetTable, kinds: CellKinds) -> pl.Series:
    """Those with one word for a name, and nothing else. They were numbered beforehand, or are titles such as Roof."""
    names = _name_columns(table, kinds.lexicon)
    has_more = table.any_given(column for column in table.columns if column not in names and column.role != "tank")
    for name in names:
        has_more |= table.cells(name).str.contains(r"\S\s+\S").fill_null(False)
    return ~has_more


def _first_row_of_findings(sheet: Sheet, tables: list[SheetTable], kinds: CellKinds) -> int | None:
    """Where a sheet's name, a title or a heading says that findings start. Above their table is its title block."""
    headers = [min(table.grid.header, default=0) for table in tables if kinds.lexicon.holds_findings(table.holds)]
    if says_findings(sheet.name):
        return min(headers, default=0)
    top = sheet.cells.head(_MOST_ROWS_TO_TITLE)
    is_lone = pl.sum_horizontal(pl.exclude("row").is_not_null()) == 1
    lines = sheet.lines(top if sheet.merged else top.filter(is_lone))
    titles = [row for row, cells in lines if is_findings_title(title_in(cells))]
    for table in tables:
        if not table.inputs and any(is_findings_title(field.heading) for field in table.grid.fields):
            titles += table.grid.header
    return min([*headers, *titles], default=None)


def _is_accounted_for(table: SheetTable, column: SheetColumn) -> bool:
    """Whether a column is read, or is dismissed by the user, or is a label such as Client that could be no finding."""
    if column.is_read or (column.role == "dismissed" and not column.is_guessed):
        return True
    label = column.field.whole
    is_label = table.grid.layout == "pairs" and column.role == "dismissed"
    return is_label and not is_note(label) and not says_findings(label)


def _accounted_cells(tables: list[SheetTable], kinds: CellKinds) -> tuple[set[int], set[Place]]:
    """The rows of the tables that are read or dismissed whole, and the cells of labels with their values."""
    rows: set[int] = set()
    cells: set[Place] = set()
    for table in tables:
        grid = table.grid
        accounted = [column for column in table.columns if _is_accounted_for(table, column)]
        is_dismissed_whole = len(accounted) == len(table.columns)
        if grid.layout == "rows" and (kinds.lexicon.holds_findings(table.holds) or is_dismissed_whole):
            rows.update(grid.header, grid.frame["row"], grid.dismissed_rows)
        elif grid.layout == "rows":
            has_values = table.any_given(column for column in table.having("input") if column.spec.kind != "text")
            rows.update(grid.header if has_values.any() else (), grid.frame["row"].filter(has_values))
        else:
            cells.update(_places_in_row(grid.sheet, accounted, is_one_cell=grid.layout == "pairs"))
    return rows, cells


def _places_in_row(sheet: Sheet, columns: list[SheetColumn], is_one_cell: bool) -> set[Place]:
    """Each label with its value, or with its whole row where the records run across."""
    places = set()
    for field in (column.field for column in columns):
        places |= {(field.row, at) for at in sheet.line(field.row) if at <= field.column or not is_one_cell}
    return places


def stray_findings(sheet: Sheet, tables: list[SheetTable], kinds: CellKinds) -> list[SheetTable]:
    """One table of the cells that stand where findings do, and that nothing reads; or none. It may change `tables`.

    Findings                      <- a title
    The roof has two holes        <- unread, though words elsewhere are only notes
    """
    if not kinds.lexicon.findings or kinds.map.holds == DISMISS or sheet.cells.is_empty():
        return []
    first_row = _first_row_of_findings(sheet, tables, kinds)
    if first_row is None:
        return []
    for table in tables:
        if table.inputs and min(table.grid.header, default=-1) >= first_row:
            _doubt_remarks(table)
    rows, places = _accounted_cells(tables, kinds)
    rest = sheet.cells.filter((pl.col("row") >= first_row) & ~pl.col("row").is_in(list(rows)))
    strays = []
    for row, cells in sheet.lines(rest.head(MOST_CELLS)):
        for column, text in cells.items():
            is_first_of_merge = sheet.span(row, column)[:2] == (row, column)
            if is_first_of_merge and (row, column) not in places and not is_findings_title(text):
                strays.append(SheetCell(row, column, text))
    return table_of_unread(sheet, strays, kinds.map, _IN_NO_TABLE, holds_inputs=True)
