"""The blank workbooks of release 0.3, which carry no map. Their headings are the inputs' own keys, and so give one.

sheet Tank       Diameter [ft]  | 52
sheet Readings   component | course | location | date | reading 1 [in] | minimum_thickness [in]
sheet Read me    This workbook is one tank. ...
sheet Lists      the choices of the drop-down lists, a column for each
"""

import re
from collections.abc import Iterator, Mapping, Sequence

from ...model import Context
from ...reading import Sheet
from ..headings.lexicon import COURSES, Lexicon
from ..headings.maps import READINGS, TANKS, folded
from .carried_map import CarriedMap, Cell, Heading, OwnSheet
from .recognition import cells_holding, label_and_unit, texts_near_top, without

_ONE_TANK = (
    "This workbook is one tank. Leave a cell, or a whole sheet, empty if you do not know it or it does not apply."
)
_NOTES = (
    _ONE_TANK,
    "Give one row to each tank on the sheet Tanks. Leave a cell empty if you do not know it, or if it does not apply.",
    "A number is in the unit of its heading, unless you type another after it. Fractions such as 5/16 work.",
    "Each further sheet has a row for each course, reading or other item, under its tank's name.",
    "Readings: any number of thickness readings for a course. The least governs.",
    "Readings: a row for each location and date. Keep the rows of earlier inspections, which give the rates.",
    "Select a cell to see what it is for. Any other input of a tank file may be added as a column, under its path.",
    "Select a cell to see what it is for.",
)
_LAST_NOTE = re.compile(r"Then run: +tankcheck (?:check|fleet) THIS-FILE\.xlsx.*")
_LISTS_SHEET = "Lists"
_FEWEST_CHOICES = 30
"""Every such workbook lists more plate materials than this."""
_NUMBERED = re.compile(r"(\w+) \d+")


def _label_heading(label: str, lexicon: Lexicon) -> Heading | None:
    if label in ("Tank", "Codes"):
        return Heading(label, "tank" if label == "Tank" else "codes")
    match = lexicon.find(lexicon.phrases(label)[0])
    if match is None or lexicon.foreign(match.entry):
        return None
    return Heading(label, "input", lexicon.written(match.entry, match.slots))


def _reading_heading(label: str, lexicon: Lexicon) -> Heading | None:
    numbered = _NUMBERED.fullmatch(label)
    if label == "thickness" or (numbered and numbered[1] == "reading"):
        return Heading(label, "run", lexicon.thickness_read.path)
    if label == "course" or (lexicon.readings != COURSES and lexicon.field(lexicon.readings, label)):
        return Heading(label, "input", f"{lexicon.readings}.{label}")
    return None


def _item_heading(label: str, scope: str, lexicon: Lexicon) -> Heading | None:
    if lexicon.field(scope, label):
        return Heading(label, "input", f"{scope}.{label}")
    for outer in lexicon.chain(scope):
        if label == lexicon.lists[outer].label:
            is_named = lexicon.field(outer, "name") is not None
            return Heading(label, "input", f"{outer}.name") if is_named else Heading(label, "number", outer)
    numbered = _NUMBERED.fullmatch(label)
    if numbered and lexicon.field(scope, f"{numbered[1]}.value"):
        return Heading(label, "run", f"{scope}.{numbered[1]}.value")
    return None


def _column_heading(label: str, holds: str, lexicon: Lexicon) -> Heading | None:
    if label == "tank":
        return Heading(label, "tank")
    if holds == TANKS:
        return Heading(label, "input", label) if lexicon.by_path(label) else None
    if holds == READINGS:
        return _reading_heading(label, lexicon)
    return _item_heading(label, holds, lexicon)


def _best_headings(sheet: Sheet, own: OwnSheet, lexicon: Lexicon) -> list[Heading]:
    """Those of the line that has most of them."""
    best: list[Heading] = []
    for texts in texts_near_top(sheet, own.is_pairs).values():
        labels = [label_and_unit(text)[0] for text in texts.values()]
        if own.is_pairs:
            found = [_label_heading(label, lexicon) for label in labels]
        else:
            found = [_column_heading(label, own.holds, lexicon) for label in labels]
        best = max(best, [heading for heading in found if heading], key=len)
    return best


def _sheets_as_written(is_one_tank: bool, lexicon: Lexicon) -> Iterator[OwnSheet]:
    """Every sheet that such a workbook could have, without its headings."""
    yield OwnSheet("Tank" if is_one_tank else "Tanks", TANKS, is_pairs=is_one_tank)
    yield OwnSheet("Readings", READINGS)
    for scope in sorted(lexicon.lists, key=lambda scope: not lexicon.in_force(lexicon.entries[scope])):
        if scope == COURSES or scope != lexicon.readings:
            yield OwnSheet(scope.rpartition(".")[2].replace("_", " ").capitalize()[:31], scope)


def _as_found(sheet: Sheet, own: OwnSheet, lexicon: Lexicon) -> OwnSheet:
    """A table with a profile holds that list, which lies within its own."""
    headings = _best_headings(sheet, own, lexicon)
    profiles = [heading.path.removesuffix(".value") for heading in headings if heading.path.endswith(".value")]
    return OwnSheet(sheet.name, profiles[0] if profiles else own.holds, own.is_pairs, headings=headings)


def _own_sheet(sheet: Sheet, written: Sequence[OwnSheet], names: set[str], lexicon: Lexicon) -> OwnSheet | None:
    """A sheet is known by its name. A renamed one is known if a single missing sheet has every one of its headings."""
    for own in written:
        if folded(own.name) == folded(sheet.name):
            return _as_found(sheet, own, lexicon)
    fitting = []
    for own in (own for own in written if folded(own.name) not in names):
        found = _as_found(sheet, own, lexicon)
        longest_line = max(map(len, texts_near_top(sheet, own.is_pairs).values()), default=0)
        if len(found.headings) == longest_line > 1:
            fitting.append(found)
    return fitting[0] if len(fitting) == 1 else None


def _notes_in(sheets: Sequence[Sheet]) -> list[str]:
    """The lines of that release's instructions that the workbook has."""
    notes = []
    for sheet in sheets:
        texts = [text for cells in texts_near_top(sheet, is_pairs=False).values() for text in cells.values()]
        notes += [text for text in texts if text in _NOTES or _LAST_NOTE.fullmatch(text)]
    return notes


def released_map(sheets: Sequence[Sheet], choices: Mapping[Sheet, set[Cell]], lexicon: Lexicon) -> CarriedMap | None:
    """Such a workbook is known by its instructions or, if the user has deleted them, by its hidden choices."""
    notes = _notes_in(sheets)
    has_choices = any(
        len(cells) >= _FEWEST_CHOICES and without(sheet, cells).cells.is_empty() for sheet, cells in choices.items()
    )
    if len(notes) < 2 and not has_choices:
        return None
    names = {folded(sheet.name) for sheet in sheets}
    is_one_tank = _ONE_TANK in notes if notes else "tanks" not in names
    written = list(_sheets_as_written(is_one_tank, lexicon))
    with_inputs = [sheet for sheet in sheets if sheet.name != _LISTS_SHEET and not cells_holding(sheet, notes)]
    own_sheets = [_own_sheet(sheet, written, names, lexicon) for sheet in with_inputs]
    return CarriedMap([own for own in own_sheets if own and own.headings], notes=notes, is_released_layout=True)


def released_choices(sheet: Sheet, lexicon: Lexicon) -> set[Cell]:
    """The cells of the sheet Lists that feed the drop-down lists. Each column has the choices of one input."""
    if sheet.name != _LISTS_SHEET:
        return set()
    context = Context(lists=lexicon.vocabulary.lists)
    specs = [entry.spec for entry in lexicon.entries.values() if entry.spec and entry.spec.kind == "choice"]
    choice_lists = [{"yes", "no"}, *(set(spec.names(context).names) for spec in specs)]
    own_cells = set()
    for column, texts in texts_near_top(sheet, is_pairs=True).items():
        cells_by_list = [{(row, column) for row in texts if texts[row] in choices} for choices in choice_lists]
        cells = max(cells_by_list, key=len)
        if len(cells) > 1:
            own_cells |= cells
    return own_cells
