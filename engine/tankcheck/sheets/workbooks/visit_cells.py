"""The cells that tankcheck itself filled in on a sheet for the next inspection. They say nothing new of the tank.

Course  Location  Last time     New reading 1 [in]
1       North     was 0.439 in  0.42                 <- only the reminder is ours
1       East      was 0.46 in                        <- all of this row is
"""

from ..headings.maps import READINGS
from .carried_map import REMINDER_START, Cell, Heading, OwnSheet
from .own_grids import REMINDER_TITLE
from .recognition import FoundSheet, cells_holding

_FIELDS_OF_A_LOCATION = ("component", "course", "location")


def _names_a_row(heading: Heading, own: OwnSheet) -> bool:
    name = heading.path.rpartition(".")[2]
    if own.holds == READINGS:
        return name in _FIELDS_OF_A_LOCATION
    return heading.role == "number" or name == "name"


def cells_written_for_visit(found: FoundSheet) -> set[Cell]:
    """In a survey every row counts once one is filled, so that a row that is left out is missed."""
    lines = dict(found.sheet.lines(found.sheet.cells))
    _, column = min(cells_holding(found.sheet, [REMINDER_TITLE]), default=(0, -1))
    reminders = {(row, column) for row, cells in lines.items() if cells.get(column, "").startswith(REMINDER_START)}
    if found.own.is_pairs:
        return reminders
    naming = {column for column, (heading, _) in found.headings.items() if _names_a_row(heading, found.own)}
    rows = [row for row in lines if row > found.line]
    untouched = [row for row in rows if all(column in naming or (row, column) in reminders for column in lines[row])]
    if found.own.holds != READINGS and untouched != rows:
        return reminders
    return reminders | {(row, column) for row in untouched for column in lines[row]}
