"""Joins the rows of a header into one whole heading for each column."""

from collections.abc import Iterator, Sequence

from ...reading import Sheet
from ..headings.cell_kinds import CellKinds, unit_of
from .grids import GridField
from .header_rows import is_units_row
from .lines import Line, is_merged

_COMPASS = ("N", "S", "E", "W")


def _lowest_level(lines: Sequence[Line], column: int) -> int:
    """Which of a header's rows is the last with a cell in a column, from 0. It is -1 if none has."""
    return max((level for level, cells in enumerate(lines) if column in cells), default=-1)


def _groups_in_reach(
    sheet: Sheet, rows: Sequence[int], lines: Sequence[Line], columns: Sequence[int]
) -> Iterator[list[str]]:
    """For each column, the names of groups to its left that may reach it.

    In a file with no merges, a group's name is taken to reach to the next one.

    |      | Course 1 |           | Course 2 |
    | Tank | Height   | Thickness | Height   |  <- Course 1 may reach Thickness
    """
    reaching: dict[int, str] = {}
    for column in columns:
        lowest = _lowest_level(lines, column)
        groups = []
        for level, cells in enumerate(lines):
            if column in cells:
                # A new name ends the group at its own level, and those under it.
                reaching = {upper: name for upper, name in reaching.items() if upper < level}
                if level < lowest and not is_merged(sheet, rows[level], column):
                    reaching[level] = cells[column]
            elif level < lowest and level in reaching:
                groups.append(reaching[level])
            else:
                reaching.pop(level, None)
        yield groups


def _parts_of_heading(lines: Sequence[Line], column: int) -> list[str]:
    """A column's texts from the top down, each once. A last that is a unit joins the one above it.

    | Shell    |
    | Height   |
    | ft       |  <- "Shell" and "Height [ft]"
    """
    parts = list(dict.fromkeys(cells[column] for cells in lines if column in cells))
    if len(parts) > 1 and unit_of(parts[-1]) and parts[-1] not in _COMPASS:
        unit = unit_of(parts.pop())
        parts[-1] = f"{parts[-1]} [{unit}]"
    return parts


def _with_unit(kinds: CellKinds, parts: list[str], cell: str) -> list[str]:
    """A heading with its cell from the row of units. One that is no unit is kept too, so that nothing is lost."""
    if unit_of(cell) == "-" or kinds.key("".join(parts)):
        return parts
    unit = f"[{unit_of(cell) or cell}]"
    return [*parts[:-1], f"{parts[-1]} {unit}"] if parts else [unit]


def fields_under(sheet: Sheet, kinds: CellKinds, rows: Sequence[int], columns: Sequence[int]) -> Iterator[GridField]:
    """A field for each column, under a header of these rows. A heading is all of its rows.

    | Tank | Bottom plate         |
    |      | Material | Thickness |
    |      |          | mm        |  <- the heading "Thickness [mm]", with "Bottom plate" above it
    """
    lines = [sheet.line(row) for row in rows]
    has_units = len(lines) > 1 and is_units_row(kinds, lines[-1], lines[-2])
    units = lines.pop() if has_units else {}
    for column, groups in zip(columns, _groups_in_reach(sheet, rows, lines, columns), strict=True):
        parts = _parts_of_heading(lines, column)
        if column in units:
            parts = _with_unit(kinds, parts, units[column])
        heading = parts[-1] if parts else ""
        above = " ".join(parts[:-1])
        row = rows[max(_lowest_level(lines, column), 0)]
        if groups:
            yield GridField(str(column), heading, row, column, context=" ".join([*groups, above]).strip())
        else:
            yield GridField(str(column), heading, row, column, above=above)
