"""Settles the columns whose meaning depends on the other columns of their table."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from ...errors import Problem, quoted
from ...model import TANK
from ...reading import address, read_date
from ..headings.cell_kinds import TANK_KEYS, CellKinds
from ..headings.words import listed_phrases, word_lists
from .tables import SheetColumn, SheetTable


def settle_rivals(table: SheetTable, kinds: CellKinds) -> None:
    _find_unheaded_components(table)
    _find_vague_name(table, kinds)
    _keep_best_name(table, kinds)
    if table.known is None:
        _continue_series(table)
    _doubt_lone_letters(table)
    _take_second_meanings(table, kinds)
    _keep_newest(table)
    _require_previous_date(table)


def _find_unheaded_components(table: SheetTable) -> None:
    """An unheaded first column of readings says what was read.

    .           | North | South
    Shell Crs 1 | 0.31  | 0.30
    """
    for first in table.columns[:1]:
        if table.readings and first.role == "unread" and not first.field.whole:
            table.change(first, SheetColumn(first.field, "component", "component"))


def _find_vague_name(table: SheetTable, kinds: CellKinds) -> None:
    """In a list whose items have no names, ID or Name is the tank's."""
    if table.holds == TANK or table.name_column:
        return
    for column in table.having("unread"):
        if kinds.key(column.field.heading) in TANK_KEYS:
            table.change(column, SheetColumn(column.field, "tank", "tank"))
            return


def _keep_best_name(table: SheetTable, kinds: CellKinds) -> None:
    """A tag or an asset number names the tank only where no plainer column does. One that is mapped comes first."""
    best_first = [*listed_phrases("tank"), *listed_phrases("vague_tank")]

    def rank(column: SheetColumn) -> int:
        words = kinds.lexicon.phrases(column.field.heading)[0].words
        return best_first.index(words) if words in best_first else -1

    for column in sorted(table.having("tank"), key=rank)[1:]:
        table.change(column, column.dismissed("it is another name for the tank"))


def _continue_series(table: SheetTable) -> None:
    """Saved as text, a heading that was merged over several readings stands over the first alone.

    Course | Readings |      |
    1      | 0.31     | 0.30 | 0.29
    """
    for at in range(1, len(table.columns)):
        before = table.columns[at - 1]
        field = table.columns[at].field
        adjoins = before.field.column + 1 == field.column
        if adjoins and before.is_series and not before.repeats_least and not field.whole:
            table.columns[at] = replace(before, field=field)


def _doubt_lone_letters(table: SheetTable) -> None:
    """E and S are points of the compass only beside others. Alone they are as likely an efficiency and a stress.

    Course | N    | E    | S    | W          Course | Thickness | E
    """
    letters = [column for column in table.columns if column.is_series and column.is_guessed]
    letters = [column for column in letters if column.item_fields.get("location", "").upper() in ("N", "E", "S", "W")]
    if {column.item_fields["location"].upper() for column in letters} <= {"E", "S"}:
        for column in letters:
            table.change(
                column, SheetColumn(column.field, "unread", why="it may be a point of the compass or a symbol")
            )


def _take_second_meanings(table: SheetTable, kinds: CellKinds) -> None:
    """Some headings give one input alone, and another beside a plainer heading for the first.

    Design liquid level | Fill height          Design liquid level
    design_level        | level                level
    """
    for path, meaning in word_lists()["second_meanings"].items():
        phrases = listed_phrases("second_meanings", path, "headings")
        rivals = [column for column in table.having("input") if column.path == meaning["beside"]]
        second = [column for column in rivals if kinds.lexicon.phrases(column.field.heading)[0].words in phrases]
        if len(second) < len(rivals):
            for column in filter(lambda column: column.is_guessed, second):
                table.change(column, replace(column, entry=kinds.lexicon.entries[path], map_name=path))


def _heading_date(column: SheetColumn) -> str:
    """In a form that sorts by time. Empty if there is none, or if its items keep it as their own."""
    try:
        return str(read_date(column.item_fields.get("", "")))
    except ValueError:
        return ""


def _keep_newest(table: SheetTable) -> None:
    """Of several columns for a field that has no date, the newest is read; and an elevation, before its rod reading.

    Station | 2018 | 2023 | Rod reading 2023
    .       | no   | read | no
    """
    inputs = table.having("input")
    for column in inputs:
        date = _heading_date(column)
        if column.is_series or not (date or column.upside_down):
            continue
        rivals = [other for other in inputs if other.entry is column.entry]
        if date and date < max(map(_heading_date, rivals)):
            table.change(column, column.dismissed("a later column supersedes it"))
        elif column.upside_down and any(not other.upside_down and _heading_date(other) == date for other in rivals):
            table.change(column, column.dismissed("another column gives the same the right way up"))


def _require_previous_date(table: SheetTable) -> None:
    """A previous reading with no date would count as one of this inspection, and gives no corrosion rate."""
    previous = [column for column in table.having("input") if column.is_previous]
    readings = [column for column in previous if column.is_series]
    if not readings:
        for date in previous:
            table.change(date, date.dismissed("the table has no previous thickness for it to date"))
    elif len(readings) == len(previous):
        for reading in readings:
            why = "it has no date. Add a column headed Previous date, or put the year in its heading"
            table.change(reading, SheetColumn(reading.field, "unread", why=why))


def heading_faults(table: SheetTable) -> Iterator[Problem]:
    """Headings that leave no safe reading of the table: one with a wrong unit, or two for the same input."""
    named = [column for column in table.columns if column.entry]
    all_differ = len({column.target for column in named}) == len(named)
    if all_differ and all(column.role != "unread" for column in named):
        return  # with no look at the cells, which is slow in a large register
    filled = [column for column in named if table.cells(column).count()]
    single = [column for column in filled if _must_be_single(table, column)]
    counts = Counter(column.target for column in single)
    for column in filled:
        if column.role == "unread":
            cause = column.why
        elif column in single and counts[column.target] > 1:
            cause = f"is one of {counts[column.target]} columns for {column.path}. "
            cause += "Keep one, or dismiss the rest in a map."
        else:
            continue
        place = address(table.grid.sheet.name, column.field.column, column.field.row)
        yield Problem(cause, table.grid.sheet.file, field=f"{place}, {quoted(column.field.whole)}")


def _must_be_single(table: SheetTable, column: SheetColumn) -> bool:
    """A label may come twice, since its two values are compared."""
    if table.grid.layout == "pairs" or column.role != "input":
        return False
    if table.readings and column.path == f"{table.holds}.location":
        return False  # they are joined, as in "CML 4 North"
    return not (column.is_series or column.spec.several or column.in_title_block or column.is_second_best)
