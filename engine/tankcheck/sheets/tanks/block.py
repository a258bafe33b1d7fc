"""The inputs of some tanks while they are gathered from cells, with the cell that each came from."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...errors import quoted
from ...model import METRIC, PARENT, TANK, Array, Batch, Entry, Vocabulary, word_of
from ...units import Unit
from ..meaning.tables import SheetColumn, SheetTable
from .defaults import with_slots
from .values import Parsed

_SAME = 1e-6


@dataclass(frozen=True)
class SourceCells:
    """Some cells of one column, with the tank that each belongs to."""

    table: SheetTable
    column: SheetColumn
    records: Array
    tanks: Array
    in_order: bool = False
    """Whether the cells are those of every tank, one each, in order."""

    def place(self, index: int) -> str:
        if self.column.field.row == 0:
            return self.column.field.heading
        return self.table.grid.address(self.column.field, self.table.grid.frame["row"][int(self.records[index])])

    def text(self, index: int) -> str:
        return self.table.grid.frame[self.column.field.key][int(self.records[index])] or ""

    def only(self, kept: Array) -> "SourceCells":
        return SourceCells(self.table, self.column, self.records[kept], self.tanks[kept])


@dataclass(frozen=True)
class _Written:
    source: SourceCells
    slots: Array
    values: Array


class Block:
    def __init__(self, size: int, vocabulary: Vocabulary) -> None:
        self.size, self.entries = size, vocabulary.entries
        self.columns: dict[str, Array] = {}
        self.counts: dict[str, Array] = {}
        self.units: dict[str, Unit] = {}
        self.errors: dict[int, dict[str, None]] = defaultdict(dict)
        self.unanchored: Array = np.zeros(size, bool)
        self.keyed: dict[tuple[object, ...], int] = {}
        """The slots of the items that other tables may refer to, by list, tank and key."""
        self.courses_read: list[tuple[SourceCells, Array]] = []
        """Thickness readings, each with the slot of its course."""
        self._written: dict[str, list[_Written]] = defaultdict(list)
        # Not `functools.cache`, whose reference to the block would keep every block's columns until a collection.
        self._sources: dict[str, dict[tuple[int, int], tuple[SourceCells, int]]] = {}

    def reject(self, tank: int, message: str) -> None:
        self.errors[int(tank)][message] = None

    def fault(self, source: SourceCells, index: int, cause: str) -> None:
        self.reject(source.tanks[index], f"{source.place(index)}{cause}")

    def count(self, scope: str) -> Array:
        counts: Array = self.counts.setdefault(scope, np.zeros((1, self.size), np.int32))[0]
        return counts

    def column(self, path: str, slots: int) -> Array:
        held = self.columns.get(path, np.empty((0, self.size)))
        self.columns[path] = with_slots(held, max(slots, len(held)))
        return self.columns[path]

    def reach(self, scope: str, tanks: Array, slots: Array) -> None:
        """Makes each tank's list long enough for its slot."""
        np.maximum.at(self.count(scope), tanks, (slots + 1).astype(np.int32))

    def append(self, scope: str, tanks: Array, parents: Array | None = None) -> Array:
        """The slots of new items, one for each of `tanks` in turn."""
        order = np.argsort(tanks, kind="stable")
        slots = np.empty(len(tanks), int)
        slots[order] = np.arange(len(tanks)) - np.searchsorted(tanks[order], tanks[order])
        slots += self.count(scope)[tanks]
        self.reach(scope, tanks, slots)
        if parents is not None:
            self.column(f"{scope}.{PARENT}", int(slots.max(initial=0)) + 1)[slots, tanks] = parents
        return slots

    def write(self, entry: Entry, source: SourceCells, slots: Array | int, values: Array) -> None:
        """Two cells for one input must agree, unless the least or the first of them governs."""
        earlier = (each.slots for each in self._written[entry.path])
        first = isinstance(slots, int) and not any(each.ndim or each == slots for each in earlier)
        column, given = self.column(entry.path, int(np.max(slots, initial=0)) + 1), ~np.isnan(values)
        self._written[entry.path].append(_Written(source, np.asarray(slots), values))
        if first and source.in_order:
            column[slots] = values
            if entry.scope != TANK:
                np.maximum(self.count(entry.scope), given * np.int32(slots + 1), out=self.count(entry.scope))
            return
        at = (np.broadcast_to(slots, len(values))[given], source.tanks[given])
        if entry.scope != TANK:
            self.reach(entry.scope, at[1], at[0])
        if entry.spec and entry.spec.several == "least":
            np.fmin.at(column, at, values[given])
            return
        empty = np.flatnonzero(np.isnan(column[at]))[::-1]  # backward, so that the first cell stays
        column[at[0][empty], at[1][empty]] = values[given][empty]
        if entry.spec and entry.spec.several == "first":
            return
        tolerance = _SAME * bool(entry.spec and entry.spec.unit)
        differs = np.flatnonzero(given)[~np.isclose(column[at], values[given], rtol=tolerance, atol=0)]
        for index in () if source.column.in_title_block else differs.tolist():
            cause = f", {entry.path}: {quoted(source.text(index))} differs from what another cell gives for it."
            self.fault(source, index, cause)

    def note_diameter_units(self, tanks: Array, diameters: Parsed) -> None:
        """Keeps the system of units of each diameter that is about to be written, since it may choose the equations."""
        is_first = ~np.isnan(diameters.values) & np.isnan(self.column("diameter", 1)[0, tanks])
        self.column(METRIC, 1)[0, tanks[is_first]] = np.broadcast_to(diameters.metric, len(tanks))[is_first]

    def forget(self, path: str, slots: tuple[int, ...]) -> None:
        """Empties an input, for a value that replaces whatever the cells gave."""
        if path in self.columns and len(slots) < 2:
            self.columns[path][sum(slots) : sum(slots) + 1] = np.nan

    def batch(self) -> Batch:
        """What the tanks' own cells give."""
        names = {}
        for scope in self.counts:
            if f"{scope}.name" in self.columns:
                codes, index = np.unique(self.columns[f"{scope}.name"], return_inverse=True)
                words = np.array([None if code != code else word_of(code) for code in codes.tolist()], object)
                names[scope] = words[index].reshape(self.columns[f"{scope}.name"].shape)
        return Batch(self.size, self.columns, self.counts, names)

    def _cells(self, path: str) -> Iterator[tuple[tuple[int, int], tuple[SourceCells, int]]]:
        for each in self._written.get(path, ()):
            slots = np.broadcast_to(each.slots, len(each.values))
            given = np.flatnonzero(~np.isnan(each.values))
            slots, tanks = slots[given], each.source.tanks[given]
            kept = self.columns[path][slots, tanks] == each.values[given]
            places = zip(slots[kept].tolist(), tanks[kept].tolist(), strict=True)
            yield from zip(places, ((each.source, index) for index in given[kept].tolist()), strict=True)

    def sources(self, path: str) -> dict[tuple[int, int], tuple[SourceCells, int]]:
        """The cell that gave an input, by slot and tank."""
        if path not in self._sources:
            self._sources[path] = dict(reversed(list(self._cells(path))))
        return self._sources[path]
