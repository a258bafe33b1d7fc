"""Lists a spreadsheet's tanks, and matches the records of the tables that name them."""

from dataclasses import replace

import numpy as np
import polars as pl

from ...errors import quoted
from ...model import NUMERIC, TANK, Array
from ...reading import starts_like_number
from ..book import Book
from ..headings.cell_kinds import unit_of
from ..headings.words import listed_phrases, phrases_of
from ..meaning.tables import NOTHING, SheetTable
from .nameless_tables import adopt
from .tank_list import MOST_COMPARED, NOBODY, Owners, key_of

_MOST_WIDE_DOUBTS = 3


def match_tanks(book: Book, only_name: str = "") -> Owners:
    """`only_name` names the tank of a spreadsheet that names none."""
    owners = _list_tanks(_tables_that_list(book))
    if owners.names.is_empty() and only_name:
        owners = Owners(pl.Series([only_name]))
    is_one_tanks_book = bool(only_name) or all(table.grid.layout == "pairs" for table in owners.origins)
    for table in book.tables:
        if table in owners.of:
            _doubt_rows_under_unknown_header(owners, table)
            _reject_nameless_rows(owners, table)
        elif table.name_column and is_one_tanks_book and _names_no_tank(owners, table, book):
            table.change(table.name_column, table.name_column.dismissed("it names the rows, and not the tank"))
        elif table.name_column and table.names.count():
            _join(owners, table, is_ignored=book.map.ignores(table.grid.sheet.name))
    for table in book.tables:
        if table not in owners.of:
            adopt(owners, table, book, is_one_tanks_book)
    return owners


def _names_no_tank(owners: Owners, table: SheetTable, book: Book) -> bool:
    """In one tank's workbook, a column headed only ID may be a gauge's own numbers for its readings."""
    assert table.name_column
    heading = book.lexicon.phrases(table.name_column.field.heading)[0]
    is_vague = heading.words in listed_phrases("vague_tank") and table.name_column.is_guessed
    if not is_vague or not table.readings or len(owners.names) != 1:
        return False
    return table.names.n_unique() > 1 and bool((owners.find(table.names) == NOBODY).all())


def _tables_that_list(book: Book) -> list[SheetTable]:
    """The tables that may bring new tanks. One that only adds other inputs may not, or a slip would make a tank.

    Tanks: Tank | Diameter          More: Tank | Zone          South: Tank | Diameter
    lists them                      only adds                  lists more
    """
    named = [table for table in book.tables if table.name_column and table.holds != NOTHING]
    named = [table for table in named if table.names.count() or table.grid.layout != "pairs"]
    of_tanks = [table for table in named if table.holds == TANK]
    if not of_tanks:
        return named
    main = max(of_tanks, key=lambda table: (table.grid.frame.height > 0, len(table.inputs)))
    if not main.inputs and main.grid.layout == "pairs":
        return named  # it is only a title block

    def lists_tanks(table: SheetTable) -> bool:
        is_beside_main = table.grid.sheet is main.grid.sheet and table.grid.layout != "pairs"
        return table is main or is_beside_main or bool(table.inputs & main.inputs)

    return list(filter(lists_tanks, of_tanks))


def _list_tanks(tables: list[SheetTable]) -> Owners:
    owners = Owners(pl.Series([], dtype=pl.String))
    for table in tables:
        names = table.names
        tanks = np.full(len(names), NOBODY) if owners.names.is_empty() else owners.find(names)
        is_new = tanks == NOBODY
        if table.holds != TANK:
            is_new &= (key_of(names).is_first_distinct() & names.is_not_null()).to_numpy()
        elif names.has_nulls():
            is_new &= table.any_given(column for column in table.columns if column.is_read).to_numpy()
        tanks[is_new] = np.arange(is_new.sum()) + len(owners.names)
        owners = replace(owners, names=pl.concat([owners.names, names if is_new.all() else names.filter(is_new)]))
        owners.origins[table] = np.flatnonzero(is_new)
        if table.holds == TANK:
            owners.of[table] = tanks
    return owners


def _reject_nameless_rows(owners: Owners, table: SheetTable) -> None:
    """In a table of tanks, a row with no name is in error. One that is mostly empty may be more of the row above.

    Tank | Diameter | Level | SG  | CA
    T-1  | 60       | 23    | 0.9 |
    .    |          |       |     | 0.125
    """
    assert table.name_column
    names = table.names
    if not names.has_nulls():
        return
    tanks = owners.of[table]
    is_nameless = names.is_null()
    filled = pl.select(pl.sum_horizontal(table.cells(column).is_not_null() for column in table.columns)).to_series()
    tank_above = pl.Series(tanks).set(is_nameless, None).fill_null(strategy="forward").fill_null(NOBODY)
    filled_above = filled.set(is_nameless, None).fill_null(strategy="forward").fill_null(0)
    for record in is_nameless.arg_true():
        if tanks[record] == NOBODY:  # nothing in it is read
            tanks[record] = tank_above[record]
            continue
        place = table.grid.address(table.name_column.field, table.grid.frame["row"][record])
        owners.faults.append((int(tanks[record]), f"{place}: the tank has no name."))
        if 2 * filled[record] <= filled_above[record] and tank_above[record] != NOBODY:
            owners.doubts.append(
                (np.array([tank_above[record]]), f"{place} has no name, and may be more of this tank.")
            )


def _doubt_rows_under_unknown_header(owners: Owners, table: SheetTable) -> None:
    """Words with units where numbers belong may head another table, whose tanks would be read in the wrong units.

    Tank     | Diameter (ft)
    T-1      | 60
    Behälter | Durchmesser (m)
    T-2      | 36
    """
    numeric = [column for column in table.having("input") if column.spec.kind in NUMERIC]
    if not numeric or table.grid.layout != "rows":
        return
    without_numbers = pl.int_range(table.grid.frame.height, eager=True)
    for column in numeric:
        if without_numbers.is_empty():
            return
        without_numbers = without_numbers.filter(~starts_like_number(table.cells(column).gather(without_numbers)))
    for record in without_numbers.head(MOST_COMPARED):
        texts = {text for column in numeric if (text := table.cells(column)[record]) and not text.startswith("#")}
        if len(texts) > 2 or any(unit_of(text) or next(phrases_of(text)).units for text in texts):
            below = owners.of[table][record + 1 :]
            place = table.grid.record(table.grid.frame["row"][record])
            doubt = f"{place} looks like another header, and this tank is under it. Give it a sheet of its own."
            owners.doubts.append((below[below != NOBODY], doubt))
            return


def _join(owners: Owners, table: SheetTable, is_ignored: bool) -> None:
    """For a table that names its tanks, but lists none."""
    assert table.name_column
    names = table.carried_down(table.names)
    tanks = owners.find(names)
    owners.of[table] = tanks
    is_ambiguous = owners.keys.is_duplicated() & owners.keys.is_in(key_of(names).drop_nulls().to_list())
    for tank in is_ambiguous.arg_true():
        sheet = table.grid.sheet.name or "another table"
        owners.faults.append((tank, f"The name is on several rows, so its rows on {sheet} are ambiguous."))
    inputs = table.having("input")
    if not inputs:
        return
    names_seen: set[str | None] = set()
    for record in np.flatnonzero((tanks == NOBODY) & table.any_given(inputs).to_numpy()).tolist():
        name = names[record]
        place = table.grid.address(table.name_column.field, table.grid.frame["row"][record])
        cause = f"{quoted(name)} is not a tank in the register." if name else "needs a tank."
        owners.strays.append((name, f"{place}: {cause} It is not used."))
        if name not in names_seen and not is_ignored:
            candidates = _could_be_meant(owners, name, tanks)
            if len(names_seen) < _MOST_WIDE_DOUBTS or len(candidates) < MOST_COMPARED:
                owners.doubts.append((candidates, f"{place}: {cause} It could be this one."))
        names_seen.add(name)


def _could_be_meant(owners: Owners, name: str | None, tanks_in_table: Array) -> Array:
    """The tanks with a like name, or else those that the table has no rows for."""
    if name is None:
        return owners.everyone
    if alike := owners.alike(name):
        return np.array(alike)
    has_rows = np.zeros(len(owners.names), bool)
    has_rows[tanks_in_table[tanks_in_table != NOBODY]] = True
    return np.flatnonzero(~has_rows)
