"""The tanks of a spreadsheet, in blocks of columns."""

import functools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np
import polars as pl

from ...errors import InputError, Problem, quoted, suggestion
from ...model import NUMERIC, TANK, Array, Batch, Context, split_setting
from ...reading import ERROR_VALUE, Sheet, date_order
from ..book import Book
from ..headings.lexicon import COURSES
from ..meaning.tables import NOTHING, SheetColumn, SheetTable
from ..shapes.grids import Grid, GridField
from .block import Block, SourceCells
from .cell_placement import Feeder
from .defaults import ANCHORS, course_counts
from .tank_matching import NOBODY, owners_of
from .unread import unread_in
from .values import CellReader, broken

BLOCK_TANKS = 110_000
_MOST_CELLS = 2_000_000


@dataclass(frozen=True)
class Rows:
    """Some consecutive tanks of a register."""

    start: int
    names: pl.Series
    block: Block
    codes: pl.Series | None
    """The editions that each names for itself."""


class Register:
    """A spreadsheet's tanks: which records belong to each, and which cells nothing read.

    `blocks` reads their inputs, many tanks at a time. No tank can be trusted while there are `problems`.
    """

    def __init__(self, book: Book, settings: Sequence[str] = (), only_name: str = "") -> None:
        self.book, self.owners = book, owners_of(book, only_name)
        self.unread = unread_in(book, self.owners)
        self.tables = [each for each in book.tables if each in self.owners.of and each.holds != NOTHING]
        self.settings = [self._setting(text) for text in settings]
        self.codes = self._codes()

    @property
    def size(self) -> int:
        return len(self.owners.names)

    @property
    def problems(self) -> list[Problem]:
        """Faults in headings, with which no row can be trusted."""
        return [problem for table in self.tables for problem in table.problems]

    @functools.cached_property
    def warnings(self) -> list[str]:
        return [
            *self.book.warnings,
            *self.unread.warnings,
            *(line for each in self.tables for line in _short_rows(each)),
        ]

    def _setting(self, text: str) -> tuple[SheetColumn, str]:
        path, value = split_setting(text)
        lexicon = self.book.lexicon
        found = lexicon.by_path(path)
        if found is None or found.entry.spec is None:
            near = suggestion(path, lexicon.vocabulary.paths())
            raise InputError(Problem(f"{quoted(path)} is not an input to set.{near}", "--set"))
        try:
            if value:
                found.entry.spec.read(value, Context(lists=lexicon.vocabulary.lists))
        except ValueError as error:
            raise InputError(Problem(str(error), "--set", 0, path)) from None
        return SheetColumn(GridField("value", "--set", 0, 0), "input", path, found.entry, found.slots), value

    @functools.cached_property
    def _dates(self) -> list[str]:
        columns = [(table, each) for table in self.book.tables for each in table.columns]
        dated = (table.cells(each) for table, each in columns if each.role == "input" and each.spec.kind == "date")
        headings = (text for _, each in columns for text in each.also.values())
        return [*headings, *(text for cells in dated for text in cells.drop_nulls().unique())]

    @functools.cached_property
    def readers(self) -> dict[Sheet, CellReader]:
        return {sheet: self._reader(sheet) for sheet in self.book.sheets}

    def _reader(self, sheet: Sheet) -> CellReader:
        own = (table for table in self.tables if table.grid.sheet is sheet)
        # A generator, since the cells are not looked at where the sheet already knows its decimal mark.
        numbers = (table.cells(each) for table in own for each in table.having("input") if each.spec.kind in NUMERIC)
        return CellReader(Context(sheet.mark_for(numbers), self.book.lexicon.vocabulary.lists, date_order(self._dates)))

    def origin(self, tank: int) -> str:
        """The row that lists a tank."""
        for table, records in self.owners.origins.items():
            if tank < len(records):
                return table.grid.record(table.grid.frame["row"][int(records[tank])])
            tank -= len(records)
        return "the sheet"

    def _source(self, table: SheetTable, start: int, end: int) -> SourceCells:
        owned = self.owners.of[table]
        records = np.flatnonzero((owned >= start) & (owned < end))
        tanks = owned[records] - start
        whole = len(records) == end - start and records[-1] - records[0] == len(records) - 1
        in_order = bool(whole and (tanks == np.arange(len(tanks))).all())
        return SourceCells(table, SheetColumn(GridField("", "", 0, 0), "unread"), records, tanks, in_order)

    def _set(self, block: Block) -> None:
        every = np.arange(block.size)
        for column, value in self.settings:
            frame = pl.DataFrame(
                {"row": every, "value": pl.repeat(value or None, block.size, dtype=pl.String, eager=True)}
            )
            table = SheetTable(Grid(self.book.sheets[0], "rows", [column.field], frame), columns=[column])
            block.forget(column.path, column.slots)
            if column.path == f"{ANCHORS}.count":
                block.unanchored[:] = False
            reader = CellReader(Context(lists=self.book.lexicon.vocabulary.lists))
            Feeder(block, SourceCells(table, column, every, every, True), reader, self.book.lexicon).feed()

    def _listed_courses(self, block: Block, base: Batch, start: int) -> Array:
        """How many courses each tank is known to have, before its readings are fed. 0 if it lists none."""
        own = Batch(block.size, block.columns, block.counts)
        plates = (each.column(f"{COURSES}.{key}") for each in (own, base) for key in ("height", "thickness"))
        listed = np.broadcast_to(course_counts(own, base)[0], block.size).copy()
        for table in (each for each in self.tables if each.grid.layout == "pairs"):
            # A course whose label has no value beside it may still be there.
            labels = [each.slots[0] + 1 for each in table.having("input") if each.slots and COURSES in each.path]
            np.maximum.at(listed, self._source(table, start, start + block.size).tanks, max(labels, default=0))
        known: Array = listed * (sum((each == each).any(axis=0) for each in plates) > 0)
        return known

    def _courses_read(self, block: Block, listed: Array) -> None:
        """A reading's course must be one of the tank's. A tank that lists none has those that were read."""
        for source, slots in block.courses_read:
            known = listed[source.tanks]
            for index in np.flatnonzero((slots >= known) & (known > 0)).tolist():
                named = replace(source, column=next(iter(source.table.having("component")), source.column))
                block.fault(named, index, f": the tank has no course {slots[index] + 1}.")
            block.reach(COURSES, source.tanks, slots)

    def _feed(self, block: Block, start: int, readings: bool) -> None:
        for table in (each for each in self.tables if each.readings == readings):
            if len((source := self._source(table, start, start + block.size)).records):
                Feeder(block, source, self.readers[table.grid.sheet], self.book.lexicon).feed()
                _long_rows(block, source)

    def _codes(self) -> pl.Series | None:
        """The editions that each tank names for itself. Two cells that name them must agree."""
        if not (columns := [(table, each) for table in self.tables for each in table.having("codes")]):
            return None
        codes = pl.repeat(None, self.size, dtype=pl.String, eager=True)
        given = []
        for table, column in columns:
            records = np.flatnonzero(table.cells(column).is_not_null().to_numpy() & (self.owners.of[table] != NOBODY))
            given.append(source := SourceCells(table, column, records, self.owners.of[table][records]))
            codes = codes.scatter(source.tanks, table.cells(column).gather(records))
        for source in given:
            for index in (source.table.cells(source.column).gather(source.records) != codes[source.tanks]).arg_true():
                cause = f"{quoted(source.text(index))} differs from what another cell gives for it."
                self.owners.faults.append((int(source.tanks[index]), f"{source.place(index)}, codes: {cause}"))
        return codes

    def _rows(self, start: int, end: int, base: Batch) -> Rows:
        block = Block(end - start, self.book.lexicon.vocabulary)
        self._feed(block, start, readings=False)
        if any(each.readings for each in self.tables):
            listed = self._listed_courses(block, base, start)
            self._feed(block, start, readings=True)
            self._courses_read(block, listed)
        self._set(block)
        names = self.owners.names.slice(start, end - start)
        for tank in names.str.contains(ERROR_VALUE).fill_null(False).arg_true():
            block.reject(tank, f"{self.origin(start + tank)}: the tank's name {broken(names[tank])}")
        for tank, cause in self.owners.faults:
            if start <= tank < end:
                block.reject(tank - start, cause)
        return Rows(start, names, block, None if self.codes is None else self.codes.slice(start, end - start))

    def blocks(self, base: Batch) -> Iterator[Rows]:
        """`base` is the defaults, whose courses a reading may be of."""
        items = np.zeros(self.size + 1, int)
        for table in (each for each in self.tables if each.holds != TANK):
            owned, runs = self.owners.of[table], sum(each.run for each in table.columns)
            items += np.bincount(owned - NOBODY, minlength=self.size + 1) * max(runs, 1)
        size = min(BLOCK_TANKS, max(1, _MOST_CELLS // max(int(items[1:].max(initial=1)), 1)))
        for start in range(0, self.size, size):
            yield self._rows(start, min(start + size, self.size), base)


def _lengths(table: SheetTable) -> tuple[pl.Series, int] | None:
    """How many cells each record's line has in a text file, and how many its header has."""
    lengths, grid = table.grid.sheet.lengths, table.grid
    if lengths is None or grid.layout != "rows" or not grid.header:
        return None
    return lengths.gather(grid.frame["row"] - 1), max(lengths[row - 1] for row in grid.header)


def _long_rows(block: Block, source: SourceCells) -> None:
    if found := _lengths(source.table):
        for column in (each for each in source.table.columns if each.field.column >= found[1]):
            for index in source.table.cells(column).gather(source.records).is_not_null().arg_true():
                row = source.table.grid.frame["row"][int(source.records[index])]
                cause = f"row {row}: has more cells than the header. Put a number that has a comma in quotes."
                block.reject(source.tanks[index], cause)


def _short_rows(table: SheetTable) -> Iterator[str]:
    """A cell that is left out, and not left empty, moves those after it under the wrong headings."""
    if (found := _lengths(table)) and not table.readings:
        headed = max((each.field.column + 1 for each in table.columns if each.field.heading), default=0)
        rows = table.grid.frame["row"].filter(found[0] < headed)
        if len(rows):
            listed = ", ".join(map(str, rows.head(10))) + (f" and {len(rows) - 10:,} more" if len(rows) > 10 else "")
            start = f"{table.grid.sheet.file}: {'rows' if len(rows) > 1 else 'row'} {listed}"
            yield f"{start}: shorter than the header's {headed} cells. Check that no cell in the middle was left out."
