"""Puts a table's cells into a block: each at its tank, and at its item if it has one."""

import functools
from collections.abc import Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import numpy as np
import polars as pl

from ...errors import quoted
from ...model import TANK, Array, Entry
from ..headings.cell_kinds import course_in
from ..headings.lexicon import COURSES, MOST_ITEMS, Lexicon
from ..headings.maps import matches
from ..headings.words import word_lists
from ..meaning.components import COMPONENT, COURSE, PLACE, UNKNOWN
from ..meaning.tables import SheetColumn, SheetTable
from .block import Block, SourceCells
from .defaults import ANCHORS
from .values import CellReader, Parsed, translated

_RECORDS_WORTH_THREADS = 20_000
_PARSING_THREADS = 2
_NO_ANCHORS = ["0", "none", "no", "unanchored"]
_ZERO = r"^0+(?:[.,]0*)?(?: \(formatted.*)?$"


def cells_of(table: SheetTable, column: SheetColumn) -> pl.Series:
    """An input's cells, with each word that stands for another value replaced."""
    cells = translated(translated(table.cells(column), column.words), word_lists()["values"].get(column.path, {}))
    unknown = table.grid.layout == "pairs" and not matches(word_lists()["true_zero"], column.path)
    unknown = unknown and (table.known is None or table.known.zero_is_unknown)
    if (unknown and column.spec.kind not in ("choice", "flag")) or column.repeats_least:
        cells = cells.set(cells.str.contains(_ZERO).fill_null(False), None)
    if column.path.endswith(".course"):
        cells = cells.replace(
            {text: str(course) for text in cells.drop_nulls().unique() if (course := course_in(text))}
        )
    return cells


def _any_given(columns: Iterable[Array]) -> Array:
    return functools.reduce(np.logical_or, (~np.isnan(each) for each in columns), np.zeros(1, bool))


class Feeder:
    """For the records of one table that belong to the block's tanks."""

    def __init__(self, block: Block, whole: SourceCells, reader: CellReader, lexicon: Lexicon) -> None:
        self.block, self.whole, self.table, self.reader, self.lexicon = block, whole, whole.table, reader, lexicon
        self.chain = lexicon.chain(self.table.holds)

    def _of_records(self, cells: pl.Series) -> pl.Series:
        records = self.whole.records
        return cells.slice(int(records[0]), len(records)) if self.whole.in_order else cells.gather(records)

    def _added(self, name: str) -> pl.Series:
        return self._of_records(self.table.grid.frame[name])

    def source(self, column: SheetColumn) -> SourceCells:
        return replace(self.whole, column=column)

    def _parse(self, column: SheetColumn) -> Parsed:
        cells = self._of_records(cells_of(self.table, column))
        if column.path == f"{ANCHORS}.count":
            none = cells.str.to_lowercase().is_in(_NO_ANCHORS).fill_null(False)
            self.block.unanchored[self.whole.tanks[none.to_numpy()]] = True
            cells = cells.set(none, None)
        return self.reader.read(cells, column.spec, column.unit)

    def _parse_all(self, columns: list[SheetColumn]) -> Iterator[Parsed]:
        """Polars and NumPy let other threads run, so a long table's columns are parsed side by side."""
        if len(self.whole.records) < _RECORDS_WORTH_THREADS:
            yield from map(self._parse, columns)
            return
        with ThreadPoolExecutor(_PARSING_THREADS) as pool:
            yield from pool.map(self._parse, columns)

    def read(self, column: SheetColumn) -> Array:
        return self._values(column, self._parse(column))

    def _values(self, column: SheetColumn, parsed: Parsed) -> Array:
        """A parsed column's values, once the block has noted its unit and its faults."""
        if parsed.unit:
            self.block.units.setdefault(column.path, parsed.unit)
        if column.path == "diameter":
            self.block.note_diameter_units(self.whole.tanks, parsed)
        assert column.entry
        name = self.lexicon.written(column.entry, column.slots)
        for index, cause in () if column.in_title_block else parsed.faults.items():
            self.block.fault(self.source(column), index, f", {name}: {cause}")
        return 0.0 - parsed.values if column.upside_down else parsed.values

    def _inner_slots(self, column: SheetColumn, given: Array) -> Array:
        """The slots for a heading that numbers an item within an item."""
        scope, tanks = column.scope, self.whole.tanks
        slots, (outer, inner) = np.zeros(len(tanks), int), column.slots
        for index in np.flatnonzero(given).tolist():
            own = tanks[index : index + 1]
            self.block.reach(self.lexicon.entries[scope].scope, own, np.array([outer]))
            for number in range(inner + 1):
                if (key := (scope, int(own[0]), outer, number)) not in self.block.keyed:
                    self.block.keyed[key] = int(self.block.append(scope, own, np.array([outer]))[0])
            slots[index] = self.block.keyed[key]
        return slots

    def _of_tank(self, column: SheetColumn, parsed: Parsed) -> None:
        assert column.entry
        values = self._values(column, parsed)
        slots = self._inner_slots(column, ~np.isnan(values)) if len(column.slots) > 1 else sum(column.slots)
        self.block.write(column.entry, self.source(column), slots, values)

    def _courses(self, needed: Array) -> Array:
        """Each record's course, from 0. Negative where it has none, which is a fault if it is `needed`."""
        keys = [*self.table.having("component"), *self.table.having("number")]
        if COURSE not in self.table.grid.frame.columns:
            return self.block.append(COURSES, self.whole.tanks) if not self.table.readings else np.full(len(needed), -1)
        numbers = self._added(COURSE).fill_null(0).to_numpy()
        source = self.source(next((each for each in keys if each.said == "course"), (keys or self.table.columns)[0]))
        faulty = (numbers < 1) | (numbers > MOST_ITEMS)
        for index in np.flatnonzero(needed & faulty).tolist():
            self.block.fault(source, index, f": needs the course's number, from 1 to {MOST_ITEMS}.")
        return np.where(faulty, -1, numbers - 1)

    def _numbered(self, scope: str, column: SheetColumn, used: Array) -> Array:
        """Items in the order of their numbers. A number that is skipped leaves an item with nothing in it."""
        cells, tanks = self._of_records(self.table.cells(column).fill_null(strategy="forward")), self.whole.tanks
        numbers = cells.str.extract(r"^\D*(\d+(?:\.\d+)?)").cast(pl.Float64).to_numpy()
        slots = np.full(len(tanks), -1)
        for tank in np.unique(tanks).tolist():
            own = np.flatnonzero((tanks == tank) & (used | ~np.isnan(numbers)))
            if np.isnan(numbers[own]).any():  # lettered, and so in the order of their rows
                keys = list(dict.fromkeys(cells.gather(own)))
                slots[own] = [keys.index(text) for text in cells.gather(own)]
            elif own.size:
                step = np.diff(np.unique(numbers[own])).min(initial=np.inf)
                start = min(numbers[own].min(), 1) if step in (1, np.inf) else numbers[own].min()
                places = (numbers[own] - start) / (step if np.isfinite(step) else 1)
                even = (np.abs(places - places.round()) < 0.05) & (places < 50 * MOST_ITEMS)
                slots[own] = np.where(even, places.round(), -1)
                for index in own[~even].tolist():
                    self.block.fault(
                        self.source(column), index, f": {quoted(cells[index])} is out of step with the rest."
                    )
        self.block.reach(scope, tanks, slots)
        return slots

    def _named(self, scope: str, column: SheetColumn, used: Array, merges: bool) -> Array:
        """A name that an earlier table gave, or that `merges` with one above, is that item again."""
        names, tanks = self._of_records(self.table.cells(column)), self.whole.tanks
        names = names.fill_null(strategy="forward") if merges else names
        slots, counts = np.full(len(tanks), -1), self.block.count(scope)
        known: dict[tuple[object, ...], int] = {}
        for index, (tank, name) in enumerate(zip(tanks.tolist(), names, strict=True)):
            key = (scope, tank, name and name.casefold())
            if name and (key in self.block.keyed or (merges and key in known)):
                slots[index] = self.block.keyed.get(key, known.get(key))
            elif used[index]:
                slots[index] = known[key] = counts[tank]
                counts[tank] += 1
        self.block.keyed |= known
        return slots

    def _items(self, scope: str, used: Array) -> Array:
        """Each record's item in an outermost list, or -1."""
        if scope == COURSES:
            return self._courses(used)
        for column in self.table.columns:
            if column.role == "number" and column.path == scope:
                return self._numbered(scope, column, used)
            if column.role == "input" and column.path == f"{scope}.name":
                return self._named(scope, column, used, merges=len(self.chain) > 1)
        slots = np.full(len(used), -1)
        slots[used] = self.block.append(scope, self.whole.tanks[used])
        return slots

    def _write(self, entry: Entry, column: SheetColumn, slots: Array, values: Array) -> None:
        kept = slots >= 0
        self.block.write(entry, self.source(column).only(kept), slots[kept], values[kept])

    def _heading_gives(self, column: SheetColumn, scope: str) -> dict[str, Array]:
        """The other fields of a run's items: from its heading, and from the cells that name the row."""
        size, texts = len(self.whole.tanks), {key: text for key, text in column.also.items() if text}
        cells = {key: pl.repeat(text, size, eager=True) for key, text in texts.items()}
        if self.table.readings:
            own = [each for each in self.table.having("input") if each.path == f"{scope}.location"]
            parts = [self._added(PLACE), *(self._of_records(cells_of(self.table, each)) for each in own)]
            parts += [cells["location"]] if "location" in cells else []
            joined = pl.concat_str(parts, separator=" ", ignore_nulls=True)
            cells |= {"location": pl.select(joined).to_series().replace("", None), "component": self._added(COMPONENT)}
            cells.setdefault("course", self._added(COURSE).cast(pl.String))
        found = {}
        for key, own_cells in cells.items():
            if (entry := self.lexicon.field(scope, key)) and entry.spec and own_cells.null_count() < size:
                parsed = self.reader.read(own_cells, entry.spec, "")
                found[entry.path] = parsed.values
                for index, cause in parsed.faults.items():
                    headed = f"the heading {quoted(column.field.whole)}"
                    place = headed if key in texts else self.source(column).place(index)
                    self.block.reject(self.whole.tanks[index], f"{place}, {entry.path}: {cause}")
        return found

    def _runs(self, values: dict[SheetColumn, Array], parents: Array | None) -> None:
        """Makes an item of each cell of the runs, row by row, and gives each the rest of its row."""
        scope = self.table.holds
        runs = [each for each in values if each.run]
        shared = [each for each in values if not each.run and each.scope == scope]
        given = np.array([~np.isnan(values[each]) for each in runs] or [_any_given(values[each] for each in shared)]).T
        if runs and runs[0].path.endswith(".value"):
            given = np.logical_or.accumulate(given[:, ::-1], axis=1)[:, ::-1]  # a gap in a profile stays a gap
        records = np.nonzero(given)[0]
        slots = np.full(given.shape, -1)
        slots[given] = self.block.append(
            scope, self.whole.tanks[records], None if parents is None else parents[records]
        )
        for at, run in enumerate(runs or [None]):
            extra = self._heading_gives(run, scope) if run else {}
            for column in [*shared, *filter(None, [run])]:
                if column.entry and column.path not in extra:
                    self._write(column.entry, column, slots[:, at], self._for_component(column, values[column]))
            for path, own in extra.items():
                key = next((each for each in shared if each.path == path), None)
                named = self.table.having("component") if path.endswith((".course", ".component")) else []
                self._write(self.lexicon.entries[path], key or next(iter(named), run or shared[0]), slots[:, at], own)

    def _for_component(self, column: SheetColumn, values: Array) -> Array:
        only = word_lists()["readings"]["only_for"].get(column.path.rpartition(".")[2]) if self.table.readings else None
        return np.where(self._added(COMPONENT).is_in(only).fill_null(False), values, np.nan) if only else values

    def _without_repeats(self, values: dict[SheetColumn, Array]) -> None:
        """A row's least is a reading of its own only where no other cell has it."""
        others = [values[each] for each in values if each.run and not each.repeats_least]
        for column in [each for each in values if each.repeats_least and others]:
            values[column] = np.where(values[column] >= np.fmin.reduce(others) * (1 - 1e-9), np.nan, values[column])

    def _readings(self, values: dict[SheetColumn, Array]) -> None:
        self._without_repeats(values)
        runs = [each for each in values if each.run]
        read = _any_given(values[each] for each in runs if "course" not in each.also)
        of_shell = self._added(COMPONENT).fill_null("shell").to_numpy() == "shell"
        courses = self._courses(read & of_shell)
        for column, own in values.items():
            slots = np.full(len(own), int(column.also["course"]) - 1) if "course" in column.also else courses
            if column.run:
                self.block.courses_read.append((self.source(column), np.where(np.isnan(own), -1, slots)))
            if column.entry and column.scope == COURSES:
                self._write(column.entry, column, slots, own)
        if self.table.holds != COURSES:
            self._runs(values, None)

    def feed(self) -> None:
        inputs = self.table.having("input")
        if UNKNOWN in self.table.grid.frame.columns:
            self.whole = self.whole.only(~self._added(UNKNOWN).to_numpy())
        own = [each for each in inputs if each.scope != TANK and not each.slots]
        # The last item first, so that each column is made at its full size once.
        of_tanks = sorted((each for each in inputs if each not in own), key=lambda each: -sum(each.slots))
        for column, parsed in zip(of_tanks, self._parse_all(of_tanks), strict=True):
            self._of_tank(column, parsed)
        if not own or not len(self.whole.tanks):
            return
        values = {column: self.read(column) for column in own}
        if self.table.readings:
            self._readings(values)
            return
        outer = self.chain[0]
        inner = [each for each in own if each.run or each.scope != outer]
        if inner and len(self.chain) == 1:
            self._runs(values, None)
            return
        slots = self._items(outer, _any_given(values.values()))
        for column in own:
            if column.entry and column not in inner:
                self._write(column.entry, column, slots, values[column])
        if inner:
            self._runs({each: np.where(slots < 0, np.nan, values[each]) for each in inner}, slots)
