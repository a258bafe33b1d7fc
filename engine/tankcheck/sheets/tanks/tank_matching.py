"""Lists a spreadsheet's tanks, and finds the tank that each record of each table belongs to."""

import difflib
import functools
import re
import unicodedata
from dataclasses import dataclass, field, replace

import numpy as np
import polars as pl

from ...errors import quoted
from ...model import NUMERIC, TANK, Array
from ...reading import RAISED_DIGITS, starts_like_number
from ..book import IGNORED, Book
from ..headings.cell_kinds import unit_of
from ..headings.words import phrases_of
from ..meaning.tables import NOTHING, SheetTable

NOBODY = -1
_MOST_COMPARED = 2000


def key_of(names: pl.Series) -> pl.Series:
    """Letter case, kinds of space and kinds of dash do not make another tank."""
    names = names.str.replace_all(f"[{RAISED_DIGITS}⁽⁾]", "")  # a footnote's mark, which must not make T-11 of T-1¹
    plain = names.str.normalize("NFKC").str.to_lowercase().str.replace_all("[‐-―−]", "-")
    return plain.str.replace_all(r"[\s\u{200b}\u{feff}]+", " ").str.replace_all(" ?- ?", "-").str.strip_chars()


def _figures(name: str) -> str:
    """What is left of a name after the slips that people make in it: T-1, TK 01 and t1 are alike."""
    text = unicodedata.normalize("NFKC", name).lower()
    text = re.sub(r"(?<=[\d-])[oli]|[oli](?=\d)", lambda match: "0" if match[0] == "o" else "1", text)
    return "".join(digits.lstrip("0") for digits in re.findall(r"\d+", text)) or re.sub(r"\W", "", text)


def _inputs(table: SheetTable) -> set[str]:
    return {each.path for each in table.having("input") if not each.in_title_block}


@dataclass
class Owners:
    names: pl.Series
    """Each tank's, in the spreadsheet's order. Null for a row that has none."""
    of: dict[SheetTable, Array] = field(default_factory=dict)
    """The tank of each record, or NOBODY."""
    origins: dict[SheetTable, Array] = field(default_factory=dict)
    """For a table that lists tanks, the records that each start one."""
    concerned: dict[SheetTable, Array] = field(default_factory=dict)
    """For a table that belongs to no tank, those that it could be about."""
    faults: list[tuple[int, str]] = field(default_factory=list)
    doubts: list[tuple[Array, str]] = field(default_factory=list)
    """Tanks that a row with an unknown name could belong to."""
    strays: list[tuple[str | None, str]] = field(default_factory=list)
    """The name and the fault of each row that belongs to no tank."""

    @functools.cached_property
    def keys(self) -> pl.Series:
        return key_of(self.names)

    def find(self, names: pl.Series) -> Array:
        first = self.keys.is_first_distinct() & self.keys.is_not_null()
        found = key_of(names).replace_strict(
            self.keys.filter(first), first.arg_true(), default=None, return_dtype=pl.Int64
        )
        return np.array(found.fill_null(NOBODY))

    def mentioned(self, texts: list[str]) -> Array:
        """The tanks whose names stand among the words of some titles."""
        words = [text.split() for text in texts]
        runs = [" ".join(each[at : at + size]) for each in words for size in (1, 2, 3) for at in range(len(each))]
        # A bare number is a tank's only if the title says so: "Course 1" is not about tank 1.
        runs = [run for run in runs if not run.isdecimal() or run in texts or f"tank {run}" in map(str.lower, runs)]
        found: Array = np.unique(self.find(pl.Series([run.strip(":,()") for run in runs], dtype=pl.String)))
        return np.setdiff1d(found, [NOBODY])

    @functools.cached_property
    def _by_figures(self) -> dict[str, list[int]]:
        found: dict[str, list[int]] = {}
        for tank, name in enumerate(self.names.fill_null("")):
            found.setdefault(_figures(name), []).append(tank)
        return found

    def alike(self, name: str) -> list[int]:
        if found := self._by_figures.get(_figures(name)):
            return found
        names = self.keys.fill_null("").head(_MOST_COMPARED).to_list()
        return [names.index(each) for each in difflib.get_close_matches(name.lower(), names, 5, 0.8)]


def _listing(book: Book) -> list[SheetTable]:
    """The tables that may bring new tanks. One that only adds other inputs may not, or a slip would make a tank."""
    named = [each for each in book.tables if each.name_column and each.holds != NOTHING]
    named = [each for each in named if each.names.count() or each.grid.layout != "pairs"]
    tanks = [each for each in named if each.holds == TANK]
    if not tanks:
        return named
    main = max(tanks, key=lambda each: (each.grid.frame.height > 0, len(_inputs(each))))
    if not _inputs(main) and main.grid.layout == "pairs":
        return named
    beside = [each for each in tanks if each.grid.sheet is main.grid.sheet and each.grid.layout != "pairs"]
    return [each for each in tanks if each is main or each in beside or _inputs(each) & _inputs(main)]


def _list_tanks(tables: list[SheetTable]) -> Owners:
    owners = Owners(pl.Series([], dtype=pl.String))
    for table in tables:
        names = table.names
        tanks = owners.find(names) if len(owners.names) else np.full(len(names), NOBODY)
        new = tanks == NOBODY
        if table.holds != TANK:
            new &= (key_of(names).is_first_distinct() & names.is_not_null()).to_numpy()
        elif names.has_nulls():
            new &= table.any_given(each for each in table.columns if each.is_read).to_numpy()
        tanks[new] = np.arange(new.sum()) + len(owners.names)
        owners = replace(owners, names=pl.concat([owners.names, names if new.all() else names.filter(new)]))
        owners.origins[table] = np.flatnonzero(new)
        if table.holds == TANK:
            owners.of[table] = tanks
    return owners


def _nameless(owners: Owners, table: SheetTable) -> None:
    """In a table of tanks, a row with no name is in error, and may be the rest of the row above."""
    assert table.name_column
    tanks, rows, names = owners.of[table], table.grid.frame["row"], table.names
    if not names.has_nulls():
        return
    filled = pl.select(pl.sum_horizontal(table.cells(each).is_not_null() for each in table.columns)).to_series()
    above = pl.Series(tanks).set(names.is_null(), None).fill_null(strategy="forward").fill_null(NOBODY)
    usual = filled.set(names.is_null(), None).fill_null(strategy="forward").fill_null(0)
    for at in names.is_null().arg_true():
        place = table.grid.address(table.name_column.field, rows[at])
        if tanks[at] == NOBODY:
            tanks[at] = above[at]
            continue
        owners.faults.append((int(tanks[at]), f"{place}: the tank has no name."))
        if 2 * filled[at] <= usual[at] and above[at] != NOBODY:
            owners.doubts.append((np.array([above[at]]), f"{place} has no name, and may be more of this tank."))


def _unknown_headers(owners: Owners, table: SheetTable) -> None:
    """Words with units where numbers belong may head another table, whose tanks would be read in the wrong units."""
    rows = table.grid.frame["row"]
    numeric = [each for each in table.having("input") if each.spec.kind in NUMERIC]
    wordy = pl.int_range(len(rows), eager=True)
    for column in numeric:
        if wordy.is_empty():
            return
        wordy = wordy.filter(~starts_like_number(table.cells(column).gather(wordy)))
    for at in wordy.head(_MOST_COMPARED) if numeric and table.grid.layout == "rows" else ():
        texts = {text for column in numeric if (text := table.cells(column)[at]) and not text.startswith("#")}
        if len(texts) > 2 or any(unit_of(text) or next(phrases_of(text)).units for text in texts):
            below = owners.of[table][at + 1 :]
            cause = f"{table.grid.record(rows[at])} looks like another header, and this tank is under it."
            owners.doubts.append((below[below != NOBODY], f"{cause} Give it a sheet of its own."))
            return


def _join(owners: Owners, table: SheetTable, book: Book) -> None:
    assert table.name_column
    names, rows = table.names.fill_null(strategy="forward"), table.grid.frame["row"]
    tanks = owners.of[table] = owners.find(names)
    shared = owners.keys.is_duplicated() & owners.keys.is_in(key_of(names).drop_nulls().to_list())
    for tank in shared.arg_true():
        sheet = table.grid.sheet.name or "another table"
        owners.faults.append((tank, f"The name is on several rows, so its rows on {sheet} are ambiguous."))
    inputs = table.having("input")
    lost = np.flatnonzero((tanks == NOBODY) & table.any_given(inputs).to_numpy()).tolist() if inputs else []
    without = np.setdiff1d(np.arange(len(owners.names)), tanks)
    told: set[str | None] = set()
    for at in lost:
        name, place = names[at], table.grid.address(table.name_column.field, rows[at])
        cause = f"{quoted(name)} is not a tank in the register." if name else "needs a tank."
        owners.strays.append((name, f"{place}: {cause} It is not used."))
        if name not in told and not book.map.ignores(table.grid.sheet.name):
            could = np.array(owners.alike(name) or without, int) if name else np.arange(len(owners.names))
            first = len(told) < 3 or len(could) < _MOST_COMPARED
            owners.doubts += [(could, f"{place}: {cause} It could be this one.")] if first else []
        told.add(name)


def _adopt(owners: Owners, table: SheetTable, book: Book, alone: bool) -> None:
    """A table with no names belongs to the tank that its title or its sheet's labels name, or to the only tank."""
    grid = table.grid
    beside = [each for each in book.tables if each.grid.sheet is grid.sheet and each in owners.of]
    labelled = [each for each in beside if each.grid.layout == "pairs" and each.name_column]
    top = grid.header[0] if grid.header else grid.fields[0].row if grid.fields else 0
    above = [each for each in labelled if each.name_column and each.name_column.field.row <= top] or labelled[:1]
    named = owners.of[above[-1]] if above else owners.mentioned(grid.titles)
    if len(named) != 1 and len(owners.names) == 1 and (alone or _inputs(table) or beside):
        named = np.zeros(1, int)
    if len(named) == 1 and named[0] != NOBODY:
        owners.of[table] = np.full(grid.frame.height, named[0])
        return
    cells = [grid.frame[each.key].drop_nulls().unique() for each in grid.fields]
    found = owners.find(pl.concat([pl.Series([each.heading for each in grid.fields], dtype=pl.String), *cells]))
    on_sheet = [owners.of[each] for each in beside if each.name_column]
    concerned = np.unique(np.concatenate([named, found, *on_sheet]).astype(int))
    concerned = concerned[concerned != NOBODY]
    everyone = _inputs(table) and (table.holds != TANK or not on_sheet)
    owners.concerned[table] = np.arange(len(owners.names)) if everyone else concerned
    if not any(map(len, cells)):
        return
    why = "it belongs to no tank. Give its table a column named tank"
    for at, column in enumerate(table.columns):
        if column.in_title_block:
            table.columns[at] = column.dismissed("it is part of a title")
        elif book.map.ignores(grid.sheet.name, column.field.whole):
            table.columns[at] = column.dismissed(IGNORED)
        elif column.is_read:
            table.columns[at] = replace(column, role="unread", why=why)


def owners_of(book: Book, only_name: str = "") -> Owners:
    """`only_name` names the tank of a spreadsheet that names none."""
    owners = _list_tanks(_listing(book))
    if not len(owners.names) and only_name:
        owners = Owners(pl.Series([only_name]))
    alone = bool(only_name) or all(each.grid.layout == "pairs" for each in owners.origins)
    for table in book.tables:
        if table in owners.of:
            _unknown_headers(owners, table)
            _nameless(owners, table)
        elif table.name_column and table.names.count():
            _join(owners, table, book)
    for table in book.tables:
        if table not in owners.of:
            _adopt(owners, table, book, alone)
    return owners
