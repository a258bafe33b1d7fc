"""Gives the columns of one of tankcheck's own grids the meanings that its map says. A user's map wins over that."""

import re
from dataclasses import replace

from ...errors import Problem, quoted
from ...model import NUMERIC, TANK
from ...reading import address
from ..headings.cell_kinds import CellKinds
from ..headings.lexicon import COURSES, Lexicon, is_same_unit
from ..headings.maps import READINGS, TANKS, ColumnMap, folded
from ..meaning.tables import KnownTable, SheetColumn
from ..shapes.grids import Grid, GridField
from .carried_map import Heading, OwnSheet
from .own_grids import OwnGrid
from .recognition import label_and_unit

_NOT_FOR_FIGURES = "that column only shows what was found last time. Type a new figure in a yellow cell"


def _number_in_label(heading: Heading) -> str:
    """The 3 of "Reading 3"."""
    match = re.search(r"\d+$", heading.label)
    return match[0] if match else ""


def _reading_column(field: GridField, heading: Heading, lexicon: Lexicon) -> SheetColumn | None:
    """Readings go where the codes keep them, which need not be where the codes of the blank workbook did."""
    name = heading.path.rpartition(".")[2]
    if name in ("course", "component"):
        return SheetColumn(field, "component", name)
    if heading.role == "run" or name == "thickness":
        point = _number_in_label(heading)
        map_name = f"reading {point}".strip()
        return SheetColumn(
            field, "input", map_name, lexicon.thickness_read, is_series=True, item_fields={"point": point}
        )
    entry = lexicon.field(lexicon.readings, name) if lexicon.readings != COURSES else None
    return SheetColumn(field, "input", name, entry) if entry else None


def _input_column(field: GridField, heading: Heading, scope: str, lexicon: Lexicon) -> SheetColumn:
    match = lexicon.by_path(heading.path, numbered=scope == TANK)
    if match is None:
        return SheetColumn(field, "unread", why=f"no rule set here has the input {heading.path}. Give yours to --rules")
    map_name = heading.path.removeprefix(f"{match.entry.scope}.") if scope != TANK else heading.path
    if heading.role == "run":
        map_name = f"{match.entry.scope.rpartition('.')[2]} {_number_in_label(heading)}".strip()
    return SheetColumn(field, "input", map_name, match.entry, match.slots, is_series=heading.role == "run")


def _column(field: GridField, heading: Heading, known: KnownTable, lexicon: Lexicon) -> SheetColumn | None:
    """None leaves it to be read as a column of the user's would be."""
    if heading.role in ("tank", "codes"):
        return SheetColumn(field, "tank" if heading.role == "tank" else "codes", heading.role)
    if heading.role == "reminder":
        return SheetColumn(field, "unread", why=_NOT_FOR_FIGURES)
    if heading.role == "number":
        return SheetColumn(field, "number", lexicon.lists[heading.path].label, lexicon.entries[heading.path])
    if known.readings:
        return _reading_column(field, heading, lexicon)
    return _input_column(field, heading, known.holds, lexicon)


def _under_users_map(column: SheetColumn, mapped: ColumnMap) -> SheetColumn | None:
    """A map that `import` wrote repeats our meaning, and may change the unit. Any other meaning is not ours."""
    map_name, unit = label_and_unit(mapped.input)
    if folded(map_name) != folded(column.map_name):
        return None
    return _with_unit(replace(column, words=mapped.words), mapped.unit or unit or column.unit)


def _with_unit(column: SheetColumn, unit: str) -> SheetColumn:
    if column.role != "input" or column.spec.kind not in NUMERIC:
        return column
    try:
        if unit:
            column.spec.unit_for(column.field.whole, unit)
    except ValueError as error:
        return replace(column, role="unread", why=str(error))
    return replace(column, unit=unit)


def _retyped_unit(grid: Grid, column: SheetColumn, heading: Heading) -> Problem:
    cause = (
        f"says {column.unit}, but this workbook was written for {heading.unit or 'a plain number'} there. "
        f"Put back {quoted(heading.text)}, and type {column.unit} after each number that is in it. "
        f"Or, if every number there is in {column.unit}, say so in a --map: `tankcheck import -o` writes one."
    )
    place = address(grid.sheet.name, column.field.column, column.field.row)
    return Problem(cause, grid.sheet.file, 0, f"{place}, {quoted(column.field.whole)}")


def _empty_table(cut: OwnGrid, own: OwnSheet, lexicon: Lexicon) -> KnownTable:
    """Exported readings are read row for row, unless the user has added columns, which may be more readings."""
    has_added_columns = any(field.key not in cut.headings for field in cut.grid.fields)
    if own.holds == READINGS or (own.holds == lexicon.readings != COURSES and has_added_columns):
        return KnownTable(lexicon.readings, {}, readings=True)
    return KnownTable(TANK if own.holds == TANKS else own.holds, {})


def known_table(cut: OwnGrid, own: OwnSheet, kinds: CellKinds, is_released: bool) -> tuple[KnownTable, list[Problem]]:
    """With the faults in its headings. In the layout of release 0.3, a heading's unit is whatever it now says."""
    known = _empty_table(cut, own, kinds.lexicon)
    columns = {}
    problems = []
    for field in (field for field in cut.grid.fields if field.key in cut.headings):
        heading, unit = cut.headings[field.key]
        column = _column(field, heading, known, kinds.lexicon)
        if column is None:
            continue
        column = _with_unit(column, unit)
        if mapped := kinds.map.column(field.whole, field.cell):
            column = _under_users_map(column, mapped)
        elif column.unit and not is_released and not is_same_unit(column.spec, column.unit, heading.unit):
            problems.append(_retyped_unit(cut.grid, column, heading))
        elif column.role == "number" and cut.grid.frame.height and not cut.grid.frame[field.key].count():
            column = column.dismissed("it is empty, so the rows are taken in their order")
        if column:
            columns[field.key] = column
    return replace(known, columns=columns, zero_is_unknown=is_released), problems
