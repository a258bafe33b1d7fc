"""The tanks of a spreadsheet, in blocks of columns."""

import functools
import itertools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import polars as pl

from ...errors import Problem, quoted
from ...model import NUMERIC, TANK, Array, Batch, Context
from ...reading import ERROR_VALUE, Sheet, date_order
from ..book import Book
from ..headings.lexicon import COURSES
from ..meaning.tables import NOTHING, SheetTable
from .arrival import cells_set_aside
from .block import Block
from .cell_placement import CellPlacer
from .completing import check_open_choices, confirm_courses_read, fill_gaps
from .defaults import course_counts
from .row_lengths import reject_long_rows, short_row_warnings
from .settings import apply, setting_of
from .source_cells import NO_COLUMN, SourceCells
from .tank_list import NOBODY
from .tank_matching import match_tanks
from .unread import Unread
from .values import CellReader, broken

BLOCK_TANKS = 110_000
_MOST_FAULTS = 10
_MOST_CELLS = 2_000_000
"""In one column of a block."""


@dataclass(frozen=True)
class Rows:
    """Some consecutive tanks of a register, from the one at `start`."""

    start: int
    names: pl.Series
    block: Block
    codes: pl.Series | None
    """The editions that each names for itself."""


class Register:
    """A spreadsheet's tanks: which records belong to each, and which cells nothing read.

    `blocks` reads their inputs, many tanks at a time, and adds to `unread` whatever did not reach those tanks. No tank
    can be trusted while there are `problems`. `only_name` names the tank of a spreadsheet that names none.
    """

    def __init__(self, book: Book, settings: Sequence[str] = (), only_name: str = "") -> None:
        self.book = book
        self.owners = match_tanks(book, only_name)
        self.unread = Unread(book, self.owners)
        self.tables = [table for table in book.tables if table in self.owners.of and table.holds != NOTHING]
        self.settings = [setting_of(argument, book.lexicon) for argument in settings]
        self.codes = self._codes()
        self.first_faults: list[str] = []
        """The first few faults in cells, of the tanks that have been read so far."""
        self._tanks_balanced = 0

    @property
    def size(self) -> int:
        return len(self.owners.names)

    @property
    def problems(self) -> list[Problem]:
        """Faults in headings, with which no row can be trusted."""
        return [problem for table in self.tables for problem in table.problems]

    @functools.cached_property
    def warnings(self) -> list[str]:
        short_rows = [warning for table in self.tables for warning in short_row_warnings(table)]
        return [*self.book.warnings, *self.unread.warnings, *short_rows]

    @functools.cached_property
    def readers(self) -> dict[Sheet, CellReader]:
        """Each sheet has its own decimal mark, but the whole spreadsheet one order of day and month."""
        lists = self.book.lexicon.vocabulary.lists
        order = date_order(self._dates())
        sheets = dict.fromkeys(table.grid.sheet for table in self.book.tables)
        return {sheet: CellReader(Context(sheet.mark_for(self._numbers_on(sheet)), lists, order)) for sheet in sheets}

    def _dates(self) -> Iterator[str]:
        for table in self.book.tables:
            for column in table.columns:
                yield from column.item_fields.values()
                if column.role == "input" and column.spec.kind == "date":
                    yield from table.cells(column).drop_nulls().unique()

    def _numbers_on(self, sheet: Sheet) -> Iterator[pl.Series]:
        """They are not looked at where the sheet already knows its decimal mark."""
        for table in self.tables:
            if table.grid.sheet is sheet:
                yield from (table.cells(column) for column in table.having("input") if column.spec.kind in NUMERIC)

    def origin(self, tank: int) -> str:
        """The row that lists a tank."""
        for table, records in self.owners.origins.items():
            if tank < len(records):
                return table.grid.record(table.grid.frame["row"][int(records[tank])])
            tank -= len(records)
        return "the sheet"

    def _codes(self) -> pl.Series | None:
        """The editions that each tank names for itself. Two cells that name them must agree."""
        sources = []
        for table in self.tables:
            tanks = self.owners.of[table]
            for column in table.having("codes"):
                records = np.flatnonzero(table.cells(column).is_not_null().to_numpy() & (tanks != NOBODY))
                sources.append(SourceCells(table, column, records, tanks[records]))
        if not sources:
            return None
        cells = [source.select(source.table.cells(source.column)) for source in sources]
        codes = pl.repeat(None, self.size, dtype=pl.String, eager=True)
        for source, texts in zip(sources, cells, strict=True):
            codes = codes.scatter(source.tanks, texts)
        for source, texts in zip(sources, cells, strict=True):
            for index in (texts != codes[source.tanks]).arg_true():
                cause = f"{quoted(source.text(index))} differs from what another cell gives for it."
                self.owners.faults.append((int(source.tanks[index]), f"{source.place(index)}, codes: {cause}"))
        return codes

    def blocks(self, base: Batch) -> Iterator[Rows]:
        """`base` is the defaults, whose courses a reading may be of."""
        size = min(BLOCK_TANKS, max(1, _MOST_CELLS // self._most_items()))
        for start in range(0, self.size, size):
            yield self._rows(start, min(start + size, self.size), base)

    def balance(self) -> None:
        """Makes `unread` complete without an audit, by reading every tank once."""
        if self._tanks_balanced < self.size and not self.problems:
            for _ in self.blocks(Batch(1, {}, {})):
                pass

    def _most_items(self) -> int:
        """How many items the fullest tank may have, and at least 1."""
        items = np.zeros(self.size, int)
        for table in self.tables:
            if table.holds != TANK:
                tanks = self.owners.of[table]
                items_in_row = max(1, sum(column.is_series for column in table.columns))
                items += np.bincount(tanks[tanks != NOBODY], minlength=self.size) * items_in_row
        return int(items.max(initial=1))

    def _rows(self, start: int, end: int, base: Batch) -> Rows:
        block = Block(end - start, self.book.lexicon.vocabulary)
        names = self.owners.names.slice(start, end - start)
        tables = [records for table in self.tables if (records := self._records(table, start, end)).records.size]
        placer = self._filled(block, tables, base)
        for tank in names.str.contains(ERROR_VALUE).fill_null(False).arg_true():
            block.reject(tank, f"{self.origin(start + tank)}: the tank's name {broken(names[tank])}")
        for tank, message in self.owners.faults:
            if start <= tank < end:
                block.reject(tank - start, message)
        if end > self._tanks_balanced:
            self.unread.add(cells_set_aside(block, placer.excuses, tables))
            faults = (fault for of_tank in block.errors.values() for fault in of_tank)
            self.first_faults += itertools.islice(faults, _MOST_FAULTS - len(self.first_faults))
            self._tanks_balanced = end
        check_open_choices(placer, base, [setting.column.path for setting in self.settings])
        for setting in self.settings:
            apply(setting, block, self.book.sheets[0], self.book.lexicon)
        return Rows(start, names, block, None if self.codes is None else self.codes.slice(start, end - start))

    def _records(self, table: SheetTable, start: int, end: int) -> SourceCells:
        """Those of a table that belong to the tanks from `start` up to `end`."""
        owners = self.owners.of[table]
        records = np.flatnonzero((owners >= start) & (owners < end))
        tanks = owners[records] - start
        are_adjacent = len(records) == end - start and records[-1] - records[0] == len(records) - 1
        in_order = bool(are_adjacent and (tanks == np.arange(len(tanks))).all())
        return SourceCells(table, NO_COLUMN, records, tanks, in_order)

    def _filled(self, block: Block, tables: list[SourceCells], base: Batch) -> CellPlacer:
        """Readings come last, since the other tables say which courses there are."""
        placer = CellPlacer(block, self.book.lexicon)
        of_readings = [records for records in tables if records.table.readings]
        for records in tables:
            reject_long_rows(block, records)
            if not records.table.readings:
                placer.place(records, self.readers[records.table.grid.sheet])
        if of_readings:
            listed = _listed_courses(block, tables, base)
            for records in of_readings:
                placer.place(records, self.readers[records.table.grid.sheet])
            confirm_courses_read(placer, listed)
        fill_gaps(placer, base, CellReader(Context("point", self.book.lexicon.vocabulary.lists)))
        return placer


def _listed_courses(block: Block, tables: list[SourceCells], base: Batch) -> Array:
    """How many courses each tank is known to have, before its readings are placed. 0 if it lists none."""
    from_cells = Batch(block.size, block.columns, block.counts)
    listed = np.broadcast_to(course_counts(from_cells, base)[0], block.size).copy()
    for records in tables:
        if records.table.grid.layout == "pairs":
            # A course whose label has no value beside it may still be there.
            labels = [column for column in records.table.having("input") if column.slots and COURSES in column.path]
            np.maximum.at(listed, records.tanks, max((label.slots[0] + 1 for label in labels), default=0))
    has_plate = np.zeros(block.size, bool)
    for batch in (from_cells, base):
        for key in ("height", "thickness"):
            has_plate |= ~np.isnan(batch.column(f"{COURSES}.{key}")).all(axis=0)
    return np.where(has_plate, listed, 0)
