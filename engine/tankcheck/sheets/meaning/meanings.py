"""Makes a table of a grid: decides what its records are, and gives each of its columns a meaning."""

from ...model import TANK
from ..headings.cell_kinds import CellKinds
from ..headings.lexicon import COURSES
from ..headings.maps import DISMISS
from ..shapes.grids import Grid
from .columns import BY_MAP, ColumnReader, section_of
from .contents import NOMINAL_OR_MEASURED, READINGS, contents_of
from .drop_downs import feeds_drop_downs
from .parts import part_in
from .rivals import heading_faults, settle_rivals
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
    table.problems += heading_faults(table)
    return table


def dismissed_table(grid: Grid, why: str) -> SheetTable:
    """One that gives nothing, and holds nothing back."""
    return SheetTable(grid, NOTHING, columns=[SheetColumn(field, "dismissed", why=why) for field in grid.fields])


def _guessed_table(grid: Grid, kinds: CellKinds) -> SheetTable:
    is_hidden = grid.sheet.hidden and not kinds.map.holds
    if is_hidden and feeds_drop_downs(grid.sheet, kinds):
        return dismissed_table(grid, "its hidden sheet only feeds drop-down lists")
    contents = contents_of(grid, kinds) if grid.headed else TANK
    if contents == READINGS:
        table = SheetTable(grid, kinds.lexicon.readings, readings=True)
        table.component = _component_in_titles(table, kinds)
    else:
        table = SheetTable(grid, COURSES if contents == NOMINAL_OR_MEASURED else contents)
    _read_headings(table, kinds)
    if contents == NOMINAL_OR_MEASURED:
        for column in table.having("number"):
            table.change(column, column.dismissed("it numbers the rows"))
        return _none_read(table, "it may be nominal or measured. Head it Nominal thickness or Measured thickness")
    if not grid.headed:
        return _none_read(table, "no heading on this sheet is known")
    if is_hidden:
        return _none_read(table, "the sheet is hidden")
    return table


def _component_in_titles(table: SheetTable, kinds: CellKinds) -> str:
    """What the readings are of, under a title such as "Course 2" or on a sheet such as "Roof UT"."""
    section = section_of(table, kinds)
    if section.startswith("course"):
        return section
    parts = (part_in(kinds.lexicon.phrases(title)[0].words) for title in table.grid.titles)
    return next(filter(None, parts), "")


def _read_headings(table: SheetTable, kinds: CellKinds) -> None:
    reader = ColumnReader(table, kinds)
    known_columns = table.known.columns if table.known else {}
    table.columns = [known_columns.get(field.key) or reader.column(field) for field in table.grid.fields]
    settle_rivals(table, kinds)


def _none_read(table: SheetTable, why: str) -> SheetTable:
    """The names of its tanks stay, so that it holds back only those."""
    columns = [
        column if column.role in ("dismissed", "tank") else SheetColumn(column.field, "unread", why=why)
        for column in table.columns
    ]
    return SheetTable(table.grid, NOTHING, columns=columns)
