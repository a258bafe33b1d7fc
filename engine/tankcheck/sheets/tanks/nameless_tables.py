"""Finds the tank of a table that has no column of names."""

from dataclasses import replace

import numpy as np
import polars as pl

from ...model import TANK, Array
from ..book import Book
from ..meaning.ignoring import IGNORED
from ..meaning.parts import part_in
from ..meaning.tables import SheetTable
from .tank_list import NOBODY, Owners, distinct_tanks


def adopt(owners: Owners, table: SheetTable, book: Book, is_one_tanks_book: bool) -> None:
    """It belongs to the tank that its sheet's labels or its title name, or to the only tank. Else it is unread."""
    on_same_sheet = [other for other in book.tables if other.grid.sheet is table.grid.sheet and other in owners.of]
    named = _named_nearby(owners, table, on_same_sheet)
    if len(named) != 1 and len(owners.names) == 1 and (is_one_tanks_book or table.inputs or on_same_sheet):
        named = np.zeros(1, int)
    if len(named) != 1 or named[0] == NOBODY:
        owners.concerned[table] = _concerned(owners, table, named, on_same_sheet)
        _leave_unread(table, book, "it belongs to no tank. Give its table a column named tank")
        return
    owners.of[table] = np.full(table.grid.frame.height, named[0])
    if _has_unknown_items(table, book):
        _leave_unread(table, book, "it belongs to its row, and it is not known what the rows of its table are")


def _named_nearby(owners: Owners, table: SheetTable, on_same_sheet: list[SheetTable]) -> Array:
    """The tank of the nearest label above, or else of the sheet's first, or else those in the table's titles."""
    grid = table.grid
    top = min((field.row for field in grid.fields), default=0)
    labelled = [other for other in on_same_sheet if other.grid.layout == "pairs" and other.name_column]
    above = [other for other in labelled if other.name_column and other.name_column.field.row <= top]
    if above or labelled:
        return owners.of[above[-1] if above else labelled[0]]
    return owners.mentioned(grid.titles)


def _has_unknown_items(table: SheetTable, book: Book) -> bool:
    """Whether its records are some other things than tanks. One tank has one row, and no title about a part of it.

    Fitting | Size | Age
    F1      | 4    | 5
    F2      | 2    | 5
    """
    grid = table.grid
    if table.holds != TANK or grid.layout == "pairs" or not table.inputs or book.map.sheet(grid.sheet.name).holds:
        return False
    if grid.frame.height > 1:
        return True
    part = next(filter(None, (part_in(book.lexicon.phrases(title)[0].words) for title in grid.titles)), "")
    return bool(part) and not any(path.startswith(f"{word}.") for path in table.inputs for word in part.split())


def _concerned(owners: Owners, table: SheetTable, named: Array, on_same_sheet: list[SheetTable]) -> Array:
    """The tanks that a table could be about: those that it or its sheet names. Known inputs may be anyone's."""
    of_sheet = [owners.of[other] for other in on_same_sheet if other.name_column]
    if table.inputs and (table.holds != TANK or not of_sheet):
        return owners.everyone
    grid = table.grid
    headings = pl.Series([field.heading for field in grid.fields], dtype=pl.String)
    texts = pl.concat([headings, *(grid.frame[field.key].drop_nulls().unique() for field in grid.fields)])
    return distinct_tanks(named, owners.find(texts), *of_sheet)


def _leave_unread(table: SheetTable, book: Book, why: str) -> None:
    grid = table.grid
    if not any(grid.frame[field.key].count() for field in grid.fields):
        return
    for column in list(table.columns):
        if column.in_title_block:
            table.change(column, column.dismissed("it is part of a title"))
        elif book.map.ignores(grid.sheet.name, column.field.whole):
            table.change(column, column.dismissed(IGNORED))
        elif column.is_read:
            table.change(column, replace(column, role="unread", why=why))
