"""The inputs of some tanks while they are gathered from cells, with the cell that each came from."""

import math
from collections import defaultdict
from collections.abc import Hashable, Iterator
from dataclasses import dataclass

import numpy as np

from ...errors import Repeats, quoted
from ...model import METRIC, PARENT, TANK, Array, Batch, Entry, Vocabulary, word_of
from ...units import Unit
from .defaults import with_slots
from .source_cells import SourceCells
from .values import Parsed

_SAME = 1e-6
"""Two cells may give one length in different units."""
_GOVERNING = {"least": np.fmin, "greatest": np.fmax}
SlotAndTank = tuple[int, int]


@dataclass(frozen=True)
class Written:
    """Values that were offered for one input, with a cell and a slot for each. NaN offers nothing."""

    entry: Entry
    source: SourceCells
    slots: Array
    """One slot may stand for all."""
    values: Array


class Block:
    """What the cells of `size` consecutive tanks give, as the columns of a batch that is still being filled.

    A column has a row for each slot and a column for each tank, and grows as items are added. A tank with any
    `errors` is not audited.
    """

    def __init__(self, size: int, vocabulary: Vocabulary) -> None:
        self.size = size
        self.entries = vocabulary.entries
        self.columns: dict[str, Array] = {}
        self.counts: dict[str, Array] = {}
        self.units: dict[str, Unit] = {}
        """A unit that each input was typed in."""
        self.errors: dict[int, Repeats] = defaultdict(Repeats)
        self.unanchored: Array = np.zeros(size, bool)
        self.slot_by_key: dict[tuple[object, ...], int] = {}
        """The items that other tables may refer to, by list, tank and name or number."""
        self.written: dict[str, list[Written]] = defaultdict(list)
        # Not `functools.cache`, whose reference to the block would keep every block's columns until a collection.
        self._sources: dict[str, dict[SlotAndTank, tuple[SourceCells, int]]] = {}

    def reject(self, tank: int, message: str, cause: Hashable = None) -> None:
        """A tank's messages that have the same `cause` are told as one."""
        self.errors[int(tank)].add(message, cause)

    def fault(self, source: SourceCells, index: int, ending: str) -> None:
        """Rejects the tank of one cell. `ending` follows the cell's address."""
        cause = (source.table, Repeats.without_values(ending))
        self.errors[int(source.tanks[index])].add(f"{source.place(index)}{ending}", cause, source.cell(index))

    def count(self, scope: str) -> Array:
        """How many items of a list each tank has so far."""
        counts: Array = self.counts.setdefault(scope, np.zeros((1, self.size), np.int32))[0]
        return counts

    def column(self, path: str, slots: int) -> Array:
        """An input's column, to be changed in place. It is first grown to at least `slots`."""
        column = self.columns.get(path, np.empty((0, self.size)))
        self.columns[path] = with_slots(column, max(slots, len(column)))
        return self.columns[path]

    def reach(self, scope: str, tanks: Array, slots: Array) -> None:
        """Makes each tank's list long enough for its slot."""
        np.maximum.at(self.count(scope), tanks, (slots + 1).astype(np.int32))

    def append(self, scope: str, tanks: Array, parents: Array | None = None) -> Array:
        """The slots of new items, one for each of `tanks` in turn. `parents` are their items in an outer list."""
        order = np.argsort(tanks, kind="stable")
        first_of_same_tank = np.searchsorted(tanks[order], tanks[order])
        slots = np.empty(len(tanks), int)
        slots[order] = np.arange(len(tanks)) - first_of_same_tank
        slots += self.count(scope)[tanks]
        self.reach(scope, tanks, slots)
        if parents is not None:
            self.column(f"{scope}.{PARENT}", int(slots.max(initial=0)) + 1)[slots, tanks] = parents
        return slots

    def write(self, entry: Entry, source: SourceCells, slots: Array | int, values: Array) -> None:
        """Two cells for one input must agree, unless the input says which of several governs."""
        earlier = self.written[entry.path]
        is_untouched = isinstance(slots, int) and not any(other.slots.ndim or other.slots == slots for other in earlier)
        written = Written(entry, source, np.asarray(slots), values)
        earlier.append(written)
        column = self.column(entry.path, int(np.max(slots, initial=0)) + 1)
        if not (is_untouched and source.in_order):
            self._merge(column, written)
            return
        column[slots] = values
        if entry.scope != TANK:
            reached = np.where(np.isnan(values), 0, np.int32(slots + 1))
            np.maximum(self.count(entry.scope), reached, out=self.count(entry.scope))

    def _merge(self, column: Array, written: Written) -> None:
        entry = written.entry
        assert entry.spec
        given = np.flatnonzero(~np.isnan(written.values))
        values = written.values[given]
        slots = np.broadcast_to(written.slots, len(written.values))[given]
        tanks = written.source.tanks[given]
        if entry.scope != TANK:
            self.reach(entry.scope, tanks, slots)
        if governing := _GOVERNING.get(entry.spec.several):
            governing.at(column, (slots, tanks), values)
            return
        empty = np.flatnonzero(np.isnan(column[slots, tanks]))[::-1]  # backward, so that the first cell stays
        column[slots[empty], tanks[empty]] = values[empty]
        if entry.spec.several == "first" or written.source.column.in_title_block:
            return
        for index in given[~agree(entry, column[slots, tanks], values)].tolist():
            text = quoted(written.source.text(index))
            cause = f"{text} differs from what another cell gives for it. Keep one, or dismiss the other in a map."
            self.fault(written.source, index, f", {entry.path}: {cause}")

    def note_diameter_units(self, tanks: Array, diameters: Parsed) -> None:
        """Keeps the system of units of each diameter that is about to be written, since it may choose the equations."""
        is_first = ~np.isnan(diameters.values) & np.isnan(self.column("diameter", 1)[0, tanks])
        self.column(METRIC, 1)[0, tanks[is_first]] = np.broadcast_to(diameters.metric, len(tanks))[is_first]

    def forget(self, path: str, slots: tuple[int, ...]) -> None:
        """Empties an input of the tank or of one item, for a value that replaces whatever the cells gave."""
        if path in self.columns and len(slots) < 2:
            slot = slots[0] if slots else 0
            self.columns[path][slot : slot + 1] = np.nan

    def batch(self) -> Batch:
        """What the tanks' own cells give."""
        named = [scope for scope in self.counts if f"{scope}.name" in self.columns]
        names = {scope: _as_words(self.columns[f"{scope}.name"]) for scope in named}
        return Batch(self.size, self.columns, self.counts, names)

    def sources(self, path: str) -> dict[SlotAndTank, tuple[SourceCells, int]]:
        """The first cell that gave each value of an input, as some cells and an index among them."""
        if path not in self._sources:
            self._sources[path] = dict(reversed(list(self._cells_that_stayed(path))))
        return self._sources[path]

    def _cells_that_stayed(self, path: str) -> Iterator[tuple[SlotAndTank, tuple[SourceCells, int]]]:
        for written in self.written.get(path, ()):
            slots = np.broadcast_to(written.slots, len(written.values))
            tanks = written.source.tanks
            stayed = np.flatnonzero(self.columns[path][slots, tanks] == written.values)
            for index, slot, tank in zip(stayed.tolist(), slots[stayed].tolist(), tanks[stayed].tolist(), strict=True):
                yield (slot, tank), (written.source, index)


def agree(entry: Entry, held: Array, offered: Array) -> Array:
    """Where two sets of values are the same, allowing for a change of unit."""
    same: Array = held == offered
    if entry.spec and entry.spec.unit and not same.all():
        return np.isclose(held, offered, rtol=_SAME, atol=0)
    return same


def _as_words(codes: Array) -> Array:
    distinct, index = np.unique(codes, return_inverse=True)
    words = np.array([None if math.isnan(code) else word_of(code) for code in distinct.tolist()], object)
    return words[index].reshape(codes.shape)
