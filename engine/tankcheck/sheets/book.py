"""A spreadsheet as it is understood: its tables, and the meaning of each of their columns."""

import functools
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING

from ..errors import InputError, quoted
from ..model import TANK
from ..plan import Plan
from ..reading import Sheet, open_sheets
from .found_map import map_beside, notice_of, unit_disagreements
from .headings.cell_kinds import CellKinds
from .headings.labels import are_group_titles
from .headings.lexicon import Lexicon, lexicon_of
from .headings.maps import ANY_SHEET, Map, folded, load_map
from .meaning.components import locate
from .meaning.ignoring import dismiss_ignored
from .meaning.left_over import left_over
from .meaning.meanings import table_of
from .meaning.records import keep_records
from .meaning.tables import SheetTable
from .shapes.layout import grids_of

if TYPE_CHECKING:
    from .workbooks.own_book import OwnBook, SheetParts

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
    own: "OwnBook | None" = None
    """What is known of it, if tankcheck wrote it."""
    next_visit: "Book | None" = None
    """The sheets of a field sheet that are for a new inspection. They are not among `sheets`."""

    @property
    def is_own_tank(self) -> bool:
        """Whether it carries the map of one tank, and so may hold more than a register's columns can."""
        return self.own is not None and self.own.carried.is_one_tank and not self.own.carried.is_released_layout

    @property
    def all_tables(self) -> list[SheetTable]:
        return [*self.tables, *(self.next_visit.tables if self.next_visit else ())]

    @property
    def warnings(self) -> list[str]:
        own = [line for sheet in self.sheets for line in sheet.warnings]
        return [*self.notices, *own, *self._unused_entries()]

    def _unused_entries(self) -> Iterator[str]:
        without_tables = [folded(name) for name in self.own.accounts] if self.own else []
        for name, own in self.map.sheets.items():
            grids = [each.grid for each in self.all_tables if self.map.sheet(each.grid.sheet.name) is own]
            found = {
                folded(text) for grid in grids for each in grid.fields for text in (each.whole, f"cell {each.cell}")
            }
            if not grids and folded(name) not in (ANY_SHEET, *without_tables):
                yield f"The map names the sheet {quoted(name)}, which {self.file} does not have."
            elif lost := [quoted(heading) for heading in own.columns if folded(heading) not in found]:
                yield f"The map names columns that {self.file} does not have: {', '.join(lost)}."


def _finished(table: SheetTable, kinds: CellKinds) -> SheetTable:
    keep_records(table, kinds)
    locate(table, kinds.lexicon)
    return table


def _guessed_tables(sheet: Sheet, cells: Sheet, kinds: CellKinds) -> list[SheetTable]:
    """`cells` is the sheet itself, or what is left of it beside a table of tankcheck's own."""
    tables = []
    for grid in grids_of(cells, kinds):
        grid.sheet = sheet
        tables.append(_finished(table_of(grid, kinds), kinds))
    return tables


def _tables_of_parts(parts: "SheetParts", lexicon: Lexicon, own_map: Map) -> list[SheetTable]:
    sheet_map = own_map.sheet(parts.sheet.name)
    kinds = CellKinds(lexicon, sheet_map)
    if parts.grid is None:
        return _guessed_tables(parts.sheet, parts.rest, kinds)
    table = _finished(table_of(parts.grid, kinds, parts.known), kinds)
    table.problems += parts.problems
    # What the user's map says of the sheet's shape, it says of our own table.
    kinds_for_rest = CellKinds(lexicon, sheet_map.model_copy(update={"holds": "", "layout": None, "header": []}))
    return [table, *_guessed_tables(parts.sheet, parts.rest, kinds_for_rest)]


def _book_of_parts(file: str, own: "OwnBook", lexicon: Lexicon, own_map: Map, is_next_visit: bool) -> Book:
    all_parts = [parts for parts in own.parts if parts.is_next_visit == is_next_visit]
    tables = {parts.sheet: _tables_of_parts(parts, lexicon, own_map) for parts in all_parts}
    return _balanced_book(file, tables, lexicon, own_map, own.carried.titles)


def _balanced_book(
    file: str,
    tables_by_sheet: dict[Sheet, list[SheetTable]],
    lexicon: Lexicon,
    own_map: Map,
    titles: Sequence[str] = (),
) -> Book:
    """Adds the cells that no table accounts for, and then dismisses what the user ignores."""
    tables = []
    for sheet, of_sheet in tables_by_sheet.items():
        tables += [*of_sheet, *left_over(sheet, of_sheet, own_map.sheet(sheet.name), titles)]
    notices = dismiss_ignored(tables, lexicon, own_map)
    return Book(file, list(tables_by_sheet), tables, lexicon, own_map, notices)


def _own_book(sheets: list[Sheet], lexicon: Lexicon, own_map: Map) -> "OwnBook | None":
    if len(sheets) < 2:
        return None
    from .workbooks.own_book import own_book  # a text file is spared the import

    return own_book(sheets, lexicon, own_map)


def _without_group_titles(sheet: Sheet) -> Sheet:
    """A blank register that is saved as CSV loses its map, and its titles would become part of its headings."""
    if sheet.cells.height and are_group_titles(sheet.line(sheet.cells["row"][0]).values()):
        return replace(sheet, cells=sheet.cells.slice(1))
    return sheet


def _book(file: str, sheets: list[Sheet], lexicon: Lexicon, own_map: Map) -> Book:
    own = _own_book(sheets, lexicon, own_map)
    if own is None:
        tables = {
            sheet: _guessed_tables(sheet, sheet, CellKinds(lexicon, own_map.sheet(sheet.name)))
            for sheet in map(_without_group_titles, sheets)
        }
        return _balanced_book(file, tables, lexicon, own_map)
    book = _book_of_parts(file, own, lexicon, own_map, is_next_visit=False)
    next_visit = _book_of_parts(file, own, lexicon, own_map, is_next_visit=True)
    # The whole book answers for the entries of the map that nothing uses.
    next_visit = replace(next_visit, map=Map(ignore=own_map.ignore))
    return replace(book, own=own, next_visit=next_visit if next_visit.sheets else None)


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
    book = _book(str(path), sheets, lexicon, own_map)
    if (named := _named_plans(book.tables, plans)) and [each.codes for each in named] != [plans(None).codes]:
        book = _book(str(path), sheets, lexicon_of(named), own_map)
    if found_file is None:
        return book
    for table in book.all_tables:
        table.problems += unit_disagreements(table, book.lexicon, found_file, own_map)
    return replace(book, notices=[notice_of(str(path), found_file, written_map), *book.notices])
