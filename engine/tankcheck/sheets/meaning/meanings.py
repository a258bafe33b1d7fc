"""Makes a table of a grid: decides what its records are, and gives each of its columns a meaning."""

from ...model import TANK
from ..headings.cell_kinds import CellKinds
from ..headings.lexicon import COURSES
from ..headings.maps import DISMISS, READINGS
from ..shapes.grids import Grid
from .by_cells import settle_by_cells
from .columns import BY_MAP, NOMINAL_OR_MEASURED, ColumnReader
from .components import locate
from .contents import UNCLEAR_COURSES, contents_of
from .drop_downs import feeds_drop_downs
from .finding_tables import settle_finding_columns
from .parts import SHELL, part_in_title
from .records import keep_records
from .rivals import settle_rivals
from .tables import NOTHING, KnownTable, SheetColumn, SheetTable


def table_of(grid: Grid, kinds: CellKinds, known: KnownTable | None = None) -> SheetTable:
    """`known` is for a table that tankcheck laid out. Only what the user added to it is guessed at."""
    if kinds.map.holds == DISMISS:
        return dismissed_table(grid, BY_MAP)
    if known:
        table = SheetTable(grid, known.holds, known.readings, known=known)
        _read_headings(table, kinds)
    else:
        table = _guessed_table(grid, kinds)
    keep_records(table, kinds)
    locate(table, kinds.lexicon)
    settle_by_cells(table, kinds.lexicon)
    return table


def dismissed_table(grid: Grid, why: str) -> SheetTable:
    """One that gives nothing, and holds nothing back."""
    return SheetTable(
        grid, NOTHING, columns=[SheetColumn(field, "dismissed", why=why, is_guessed=False) for field in grid.fields]
    )


def _guessed_table(grid: Grid, kinds: CellKinds) -> SheetTable:
    is_hidden = grid.sheet.hidden and not kinds.map.holds
    if is_hidden and feeds_drop_downs(grid.sheet, kinds):
        return dismissed_table(grid, "its hidden sheet only feeds drop-down lists")
    contents = contents_of(grid, kinds) if grid.headed else TANK
    if contents == READINGS:
        table = SheetTable(grid, kinds.lexicon.readings, readings=True)
        table.component = _component_in_titles(grid, kinds)
    else:
        table = SheetTable(grid, COURSES if contents == UNCLEAR_COURSES else contents)
    _read_headings(table, kinds)
    if contents == UNCLEAR_COURSES:
        for column in table.having("number"):
            table.change(column, column.dismissed("it numbers the rows"))
        return _none_read(table, NOMINAL_OR_MEASURED)
    if not grid.headed:
        return _none_read(table, "no heading on this sheet is known")
    if is_hidden:
        return _none_read(table, "the sheet is hidden")
    return table


def _component_in_titles(grid: Grid, kinds: CellKinds) -> str:
    """What the readings are of, by the nearest title that says."""
    has_courses = any(kinds.key(field.heading) == COURSES for field in grid.fields)
    parts = [part for title in grid.titles if (part := part_in_title(title, has_courses))]
    if parts[:1] == [SHELL]:  # a title further up may say which course
        return next((part for part in parts if part.startswith("course")), SHELL)
    return parts[0] if parts else ""


def _read_headings(table: SheetTable, kinds: CellKinds) -> None:
    reader = ColumnReader(table, kinds)
    known_columns = table.known.columns if table.known else {}
    table.columns = [known_columns.get(field.key) or reader.column(field) for field in table.grid.fields]
    settle_rivals(table, kinds)
    if kinds.lexicon.holds_findings(table.holds):
        settle_finding_columns(table, kinds)


def _none_read(table: SheetTable, why: str) -> SheetTable:
    """The names of its tanks stay, so that it holds back only those."""
    columns = [
        column if column.role in ("dismissed", "tank") else SheetColumn(column.field, "unread", why=why)
        for column in table.columns
    ]
    return SheetTable(table.grid, NOTHING, columns=columns)
