"""Opens a spreadsheet as a book: cuts each sheet into tables, and gives their columns a meaning."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from ..errors import InputError
from ..plan import Plan
from ..reading import ReadAhead, Sheet, open_sheets
from .book import Book
from .found_map import map_beside, notice_of, unit_disagreements
from .headings.cell_kinds import CellKinds
from .headings.labels import are_group_titles
from .headings.lexicon import Lexicon, lexicon_of
from .headings.maps import Map, load_map
from .meaning.finding_tables import stray_findings
from .meaning.ignoring import dismiss_ignored
from .meaning.left_over import left_over
from .meaning.meanings import table_of
from .meaning.rivals import heading_faults
from .meaning.tables import SheetTable
from .shapes.layout import grids_of

if TYPE_CHECKING:
    from .workbooks.own_book import OwnBook, SheetParts

Plans = Callable[[str | None], Plan]
"""The plan for the text of a `codes` cell, or for none."""


def open_book(
    path: Path, plans: Plans, map_file: Path | None = None, ignore: Sequence[str] = (), ahead: ReadAhead | None = None
) -> Book:
    """Without `map_file`, the map that lies beside the spreadsheet is used, if there is one."""
    found_file = None if map_file else map_beside(path)
    written_map = load_map(map_file or found_file)
    user_map = written_map.model_copy(update={"ignore": [*written_map.ignore, *ignore]})
    lexicon = lexicon_of([plans(None)])
    is_heading = CellKinds(lexicon, user_map.sheet("")).is_known
    sheets = ahead.sheets(is_heading) if ahead else open_sheets(path, is_heading)
    if len(sheets) == 1:
        sheets = [replace(sheets[0], hidden=False)]
    book = _BookMaker(str(path), lexicon, user_map).book(sheets)
    # The editions decide what some headings mean, so a spreadsheet that names its own is read again under them.
    named = _named_plans(book.tables, plans)
    if named and [plan.codes for plan in named] != [plans(None).codes]:
        book = _BookMaker(str(path), lexicon_of(named), user_map).book(sheets)
    if found_file is None:
        return book
    for table in book.all_tables:
        table.problems += unit_disagreements(table, book.lexicon, found_file, user_map)
    return replace(book, notices=[notice_of(str(path), found_file, written_map), *book.notices])


def _named_plans(tables: list[SheetTable], plans: Plans) -> list[Plan]:
    """Those that the tanks name for themselves. A name at fault is told with its tank."""
    texts = [text for table in tables for column in table.having("codes") for text in table.cells(column).unique()]
    by_codes: dict[tuple[str, ...], Plan] = {}
    for text in sorted(texts, key=str):
        try:
            plan = plans(text)
        except InputError:
            continue
        by_codes.setdefault(plan.codes, plan)
    return list(by_codes.values())


def _without_group_titles(sheet: Sheet) -> Sheet:
    """A blank register that is saved as CSV loses its map, and its titles would become part of its headings."""
    if sheet.cells.height and are_group_titles(sheet.line(sheet.cells["row"][0]).values()):
        return replace(sheet, cells=sheet.cells.slice(1))
    return sheet


def _guessed_tables(sheet: Sheet, part: Sheet, kinds: CellKinds) -> list[SheetTable]:
    """`part` is the sheet itself, or what is left of it beside a table of tankcheck's own."""
    return [table_of(replace(grid, sheet=sheet), kinds) for grid in grids_of(part, kinds)]


class _BookMaker:
    def __init__(self, file: str, lexicon: Lexicon, user_map: Map) -> None:
        self.file = file
        self.lexicon = lexicon
        self.user_map = user_map

    def book(self, sheets: list[Sheet]) -> Book:
        if len(sheets) > 1:
            from .workbooks.own_book import own_book  # a text file is spared the import

            if own := own_book(sheets, self.lexicon, self.user_map):
                return self._book_of_our_own(own)
        sheets = [_without_group_titles(sheet) for sheet in sheets]
        return self._balanced({sheet: _guessed_tables(sheet, sheet, self._kinds(sheet)) for sheet in sheets})

    def _kinds(self, sheet: Sheet) -> CellKinds:
        return CellKinds(self.lexicon, self.user_map.sheet(sheet.name))

    def _book_of_our_own(self, own: "OwnBook") -> Book:
        earlier = {parts.sheet: self._tables_of(parts) for parts in own.parts if not parts.is_next_visit}
        new = {parts.sheet: self._tables_of(parts) for parts in own.parts if parts.is_next_visit}
        book = replace(self._balanced(earlier, own.carried.titles), own=own)
        if not new:
            return book
        # The whole book answers for the entries of the map that nothing uses.
        next_visit = replace(self._balanced(new, own.carried.titles), map=Map(ignore=self.user_map.ignore))
        return replace(book, next_visit=next_visit)

    def _tables_of(self, parts: "SheetParts") -> list[SheetTable]:
        kinds = self._kinds(parts.sheet)
        if parts.grid is None:
            return _guessed_tables(parts.sheet, parts.rest, kinds)
        table = table_of(parts.grid, kinds, parts.known)
        table.problems += parts.problems
        # What the user's map says of the sheet's shape, it says of our own table. With a layout, a few labels that
        # the user added are never taken for a table whose headings are not known.
        map_for_rest = kinds.map.model_copy(update={"holds": "", "layout": "rows", "header": []})
        return [table, *_guessed_tables(parts.sheet, parts.rest, CellKinds(self.lexicon, map_for_rest))]

    def _balanced(self, tables_by_sheet: dict[Sheet, list[SheetTable]], own_titles: Sequence[str] = ()) -> Book:
        """Adds the cells that no table accounts for, and then dismisses what the user ignores."""
        tables = []
        for sheet, of_sheet in tables_by_sheet.items():
            tables += of_sheet
            tables += left_over(sheet, of_sheet, self.user_map.sheet(sheet.name), own_titles)
            tables += stray_findings(sheet, of_sheet, self._kinds(sheet))
        notices = dismiss_ignored(tables, self.lexicon, self.user_map)
        for table in tables:
            table.problems += heading_faults(table)
        return Book(self.file, list(tables_by_sheet), tables, self.lexicon, self.user_map, notices)
