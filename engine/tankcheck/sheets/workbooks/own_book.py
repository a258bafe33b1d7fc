"""Takes a workbook that tankcheck wrote apart: its own tables, its own words, and what the user has added."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import polars as pl

from ...errors import Problem
from ...model import NOT_INPUTS
from ...reading import Sheet
from ..headings.cell_kinds import CellKinds
from ..headings.lexicon import Lexicon
from ..headings.maps import DISMISS, READINGS, TANKS, Map, SheetMap
from ..meaning.tables import KnownTable
from ..shapes.grids import Grid
from .carried_map import CarriedMap, Cell, OwnSheet, map_on
from .own_columns import known_table
from .own_grids import OwnGrid, own_grid
from .recognition import FoundSheet, cells_holding, recognise, without
from .released import released_choices, released_map
from .visit_cells import cells_written_for_visit


@dataclass(frozen=True)
class SheetParts:
    """One sheet of any workbook, without tankcheck's own words: a table of ours, if it has one, and the rest."""

    sheet: Sheet
    rest: Sheet
    """What is left to be read as any other sheet is."""
    grid: Grid | None = None
    known: KnownTable | None = None
    problems: Sequence[Problem] = ()
    is_next_visit: bool = False


@dataclass
class OwnBook:
    """What is known of a workbook because tankcheck wrote it."""

    carried: CarriedMap
    parts: list[SheetParts] = field(default_factory=list)
    """One for each sheet."""
    adjustments: list[tuple[str, OwnGrid]] = field(default_factory=list)
    """The tables of waivers and the like, each with its key in the tank file."""
    accounts: dict[str, str] = field(default_factory=dict)
    """What became of the sheets that have no table of inputs, by name."""


def _carried_map(sheets: Sequence[Sheet], lexicon: Lexicon) -> tuple[CarriedMap, dict[Sheet, set[Cell]]] | None:
    """With the cells that hold it, or the choices of its drop-down lists."""
    for sheet in sheets:
        if found := map_on(sheet):
            return found[0], {sheet: found[1]}
    choices = {sheet: released_choices(sheet, lexicon) for sheet in sheets}
    carried = released_map(sheets, choices, lexicon)
    return (carried, choices) if carried else None


def _can_be_read(own: OwnSheet, lexicon: Lexicon) -> bool:
    """A list of a pack that was not given to --rules cannot."""
    numbered = [heading.path for heading in own.headings if heading.role == "number"]
    return set(numbered) <= lexicon.lists.keys() and own.holds in (TANKS, READINGS, *lexicon.lists, *NOT_INPUTS)


def _map_overrules(users: SheetMap, found: FoundSheet, lexicon: Lexicon) -> bool:
    """Whether the user's map says that the sheet holds something else, or has another shape."""
    own = found.own
    same_holds = {"", own.holds}
    if own.holds in (READINGS, lexicon.readings):
        same_holds |= {READINGS, lexicon.readings}
    if own.holds in NOT_INPUTS:
        return users.holds == DISMISS
    same_layouts = (None, "pairs" if own.is_pairs else "rows")
    has_same_header = own.is_pairs or users.header in ([], [found.line])
    return users.holds not in same_holds or users.layout not in same_layouts or not has_same_header


def _add_table(book: OwnBook, found: FoundSheet, kinds: CellKinds) -> None:
    own = found.own
    if own.is_next_visit:
        found = replace(found, sheet=without(found.sheet, cells_written_for_visit(found)))
    cut = own_grid(found, book.carried.titles, kinds)
    if own.holds in NOT_INPUTS:
        rows = cut.grid.frame["row"].append(pl.Series([found.line]))
        rest = without(found.sheet, [(row, int(key)) for row in rows for key in cut.headings])
        book.adjustments.append((own.holds, cut))
        book.accounts[rest.name] = f"is read as the tank file's key {own.holds}"
        book.parts.append(SheetParts(rest, rest))
        return
    known, problems = known_table(cut, own, kinds, book.carried.is_released_layout)
    book.parts.append(SheetParts(found.sheet, cut.rest, cut.grid, known, problems, own.is_next_visit))


def _add_other_sheet(book: OwnBook, sheet: Sheet, own_words: set[Cell]) -> None:
    """A single cell with our words, such as a title, may be the user's."""
    if len(own_words) > 1:
        sheet = without(sheet, own_words)
        book.accounts[sheet.name] = "is tankcheck's own. The words that tankcheck wrote there are ignored"
    book.parts.append(SheetParts(sheet, sheet))


def own_book(sheets: Sequence[Sheet], lexicon: Lexicon, users_map: Map) -> OwnBook | None:
    """None for a workbook that tankcheck did not write."""
    carried_and_cells = _carried_map(sheets, lexicon)
    if carried_and_cells is None:
        return None
    carried, hidden_cells = carried_and_cells
    book = OwnBook(carried)
    readable = [own for own in carried.sheets if _can_be_read(own, lexicon)]
    names = [sheet.name for sheet in sheets]
    for sheet in sheets:
        found = None if hidden_cells.get(sheet) else recognise(sheet, readable, names)
        if found is None:
            _add_other_sheet(book, sheet, hidden_cells.get(sheet) or cells_holding(sheet, carried.notes))
        elif _map_overrules(users_map.sheet(sheet.name), found, lexicon):
            book.parts.append(SheetParts(sheet, sheet, is_next_visit=found.own.is_next_visit))
        else:
            _add_table(book, found, CellKinds(lexicon, users_map.sheet(sheet.name)))
    return book
