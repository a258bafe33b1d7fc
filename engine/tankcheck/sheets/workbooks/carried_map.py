"""The map that a workbook carries on a hidden sheet. It names headings and not cells, so rows and columns may move.

    tankcheck map 1
    sheet      Courses         shell.courses         rows
    number     Course          shell.courses
    input      Course height   shell.courses.height  ft
    title      Shell
    note       Fill in the yellow cells.
    choice     A36

The sheet is also where the drop-down lists take their choices from.
"""

from dataclasses import dataclass, field
from typing import Literal, cast, get_args

from ...reading import Sheet

MAP_SHEET = "tankcheck map"
ID_COLUMN = "id"
TEXT_COLUMN = "text"
"""With `ID_COLUMN`, the paths of an adjustment's columns that hold its only value, and its key."""
REMINDER_START = "was "
"""Tells an earlier figure, which tankcheck shows beside the cell for a new one, from anything typed there."""
_MARK = "tankcheck map 1"
_NEXT_VISIT = "next visit"
_WIDTHS = {"sheet": 5, "visit": 3, "title": 2, "note": 2, "choice": 2}
"""How many cells each kind of row has."""
_HEADING_WIDTH = 4
HeadingRole = Literal["tank", "codes", "input", "run", "number", "adjustment", "reminder"]
"""Each cell of a `run` is an item of its own. A `reminder` shows an earlier figure, beside the cell for a new one."""
Cell = tuple[int, int]
"""A row and a column."""


@dataclass(frozen=True)
class Heading:
    """A column's heading, or a label, with what it stands for."""

    label: str
    role: HeadingRole
    path: str = ""
    """The input; the list whose items it numbers; or the key within a waiver or the like."""
    unit: str = ""

    @property
    def text(self) -> str:
        return f"{self.label} [{self.unit}]" if self.unit else self.label


@dataclass
class OwnSheet:
    """One sheet as tankcheck wrote it."""

    name: str
    holds: str
    """As in a user's map: `tanks`, `readings` or the path of a list. Or a key of the tank file, such as `waivers`."""
    is_pairs: bool = False
    """Whether it has labels with their values, and not a row for each record."""
    is_next_visit: bool = False
    headings: list[Heading] = field(default_factory=list)


@dataclass
class CarriedMap:
    """All that tankcheck put into a workbook, other than values."""

    sheets: list[OwnSheet] = field(default_factory=list)
    titles: list[str] = field(default_factory=list)
    """The titles of groups of labels or of columns."""
    notes: list[str] = field(default_factory=list)
    """The lines of the instructions."""
    visit_pack: str = ""
    """In a field sheet, the pack whose inspection it is for."""
    last_visit: str = ""
    """The date that the last inspection had when the field sheet was written."""
    is_released_layout: bool = False
    """Whether this is a blank workbook of release 0.3, whose map is worked out from its headings."""

    @property
    def is_one_tank(self) -> bool:
        return any(sheet.is_pairs for sheet in self.sheets)


def map_rows(carried: CarriedMap) -> list[list[str]]:
    """The rows of the hidden sheet, but for the choices."""
    rows = [[_MARK]]
    for sheet in carried.sheets:
        layout = "pairs" if sheet.is_pairs else "rows"
        rows.append(["sheet", sheet.name, sheet.holds, layout, _NEXT_VISIT if sheet.is_next_visit else ""])
        rows += [[heading.role, heading.label, heading.path, heading.unit] for heading in sheet.headings]
    if carried.visit_pack:
        rows.append(["visit", carried.visit_pack, carried.last_visit])
    rows += [["title", title] for title in carried.titles]
    rows += [["note", note] for note in carried.notes]
    return rows


def _add_row(carried: CarriedMap, texts: list[str]) -> int:
    """Gives how many of the row's cells are the map's."""
    kind = texts[0]
    if kind in get_args(HeadingRole) and carried.sheets:
        carried.sheets[-1].headings.append(Heading(texts[1], cast(HeadingRole, kind), texts[2], texts[3]))
        return _HEADING_WIDTH
    if kind == "sheet":
        carried.sheets.append(OwnSheet(texts[1], texts[2], texts[3] == "pairs", texts[4] == _NEXT_VISIT))
    elif kind == "visit":
        carried.visit_pack = texts[1]
        carried.last_visit = texts[2]
    elif kind == "title":
        carried.titles.append(texts[1])
    elif kind == "note":
        carried.notes.append(texts[1])
    return _WIDTHS.get(kind, 0)


def map_on(sheet: Sheet) -> tuple[CarriedMap, set[Cell]] | None:
    """The map and the cells that make it up, if this is its sheet."""
    top = sheet.lines(sheet.cells.head(5))
    mark = next(((row, column) for row, cells in top for column, text in cells.items() if text == _MARK), None)
    if mark is None:
        return None
    first_column = mark[1]
    carried = CarriedMap()
    own_cells = {mark}
    for row, cells in sheet.lines(sheet.cells):
        texts = [cells.get(first_column + offset, "") for offset in range(max(_WIDTHS.values()))]
        own_cells.update((row, first_column + offset) for offset in range(_add_row(carried, texts)))
    return carried, own_cells
