"""A spreadsheet as it is understood: its tables, and the meaning of each of their columns."""

import functools
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from pathlib import Path

from ..errors import InputError, quoted
from ..model import TANK
from ..plan import Plan
from ..reading import Sheet, open_sheets
from .found_map import map_beside, notice_of, unit_disagreements
from .headings.cell_kinds import CellKinds
from .headings.lexicon import Lexicon, lexicon_of
from .headings.maps import ANY_SHEET, Map, folded, load_map
from .meaning.components import locate
from .meaning.meanings import table_of
from .meaning.records import keep_records
from .meaning.tables import SheetTable
from .shapes.layout import grids_of

IGNORED = "it is ignored on request"
HELP_SHEETS = ("Read me", "Lists")
"""The sheets of a blank workbook that hold no input."""
Plans = Callable[[str | None], Plan]
"""The plan for the text of a `codes` cell, or for none."""


@dataclass(frozen=True)
class Book:
    """A spreadsheet whose cells have been given their meanings, but not yet read as values."""

    file: str
    sheets: list[Sheet]
    tables: list[SheetTable]
    lexicon: Lexicon
    map: Map
    notices: Sequence[str] = ()
    """What the results must say of how it was opened."""

    @property
    def warnings(self) -> list[str]:
        own = [line for sheet in self.sheets for line in sheet.warnings]
        return [*self.notices, *own, *self._unused_entries()]

    def _unused_entries(self) -> Iterator[str]:
        for name, own in self.map.sheets.items():
            grids = [each.grid for each in self.tables if self.map.sheet(each.grid.sheet.name) is own]
            found = {
                folded(text) for grid in grids for each in grid.fields for text in (each.whole, f"cell {each.cell}")
            }
            if not grids and name != ANY_SHEET:
                yield f"The map names the sheet {quoted(name)}, which {self.file} does not have."
            elif lost := [quoted(heading) for heading in own.columns if folded(heading) not in found]:
                yield f"The map names columns that {self.file} does not have: {', '.join(lost)}."


def _tables(sheets: Sequence[Sheet], lexicon: Lexicon, own_map: Map) -> list[SheetTable]:
    tables = []
    for sheet in sheets:
        kinds = CellKinds(lexicon, own_map.sheet(sheet.name))
        for grid in grids_of(sheet, kinds):
            table = table_of(grid, kinds)
            keep_records(table, kinds)
            locate(table, lexicon)
            _ignore(table, lexicon, own_map)
            tables.append(table)
    return tables


def _ignore(table: SheetTable, lexicon: Lexicon, own_map: Map) -> None:
    for at, column in enumerate(table.columns):
        field = column.field
        names = (field.whole, field.heading, lexicon.phrases(field.whole)[0].text, f"cell {field.cell}")
        if column.role == "unread" and own_map.ignores(table.grid.sheet.name, *names):
            table.columns[at] = column.dismissed(IGNORED)


def _named_plans(tables: list[SheetTable], plans: Plans) -> list[Plan]:
    """Those that the tanks name for themselves. A name at fault is told with its tank."""
    texts = [text for table in tables for each in table.having("codes") for text in table.cells(each).unique()]
    found: dict[tuple[str, ...], Plan] = {}
    for text in sorted(texts, key=str):
        try:
            found.setdefault((plan := plans(text)).codes, plan)
        except InputError:
            continue
    return list(found.values())


def _indexed_lexicon(plan: Plan) -> Lexicon:
    lexicon = lexicon_of([plan])
    for scope in (TANK, *lexicon.lists):
        lexicon.index(scope)
    return lexicon


def open_book(path: Path, plans: Plans, map_file: Path | None = None, ignore: Sequence[str] = ()) -> Book:
    """Without `map_file`, the map that lies beside the spreadsheet is used, if there is one."""
    found_file = None if map_file else map_beside(path)
    written_map = load_map(map_file or found_file)
    own_map = written_map.model_copy(update={"ignore": [*written_map.ignore, *ignore]})
    # Polars lets another thread run while it splits a text file, so the spellings are worked out meanwhile.
    with ThreadPoolExecutor(1) as pool:
        indexing = pool.submit(_indexed_lexicon, plans(None))
        kinds = functools.cache(lambda: CellKinds(indexing.result(), own_map.sheet("")))
        sheets = open_sheets(path, lambda text: kinds().is_known(text))
    lexicon = indexing.result()
    if len(sheets) == 1:
        sheets = [replace(sheets[0], hidden=False)]
    elif any(sheet.name == HELP_SHEETS[0] for sheet in sheets):
        sheets = [sheet for sheet in sheets if sheet.name not in HELP_SHEETS]
    tables = _tables(sheets, lexicon, own_map)
    if (named := _named_plans(tables, plans)) and [each.codes for each in named] != [plans(None).codes]:
        lexicon = lexicon_of(named)
        tables = _tables(sheets, lexicon, own_map)
    notices = []
    if found_file:
        notices.append(notice_of(str(path), found_file, written_map))
        for table in tables:
            table.problems += unit_disagreements(table, lexicon, found_file, own_map)
    return Book(str(path), sheets, tables, lexicon, own_map, notices)
