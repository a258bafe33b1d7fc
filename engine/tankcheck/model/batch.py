"""Tanks as columns of numbers. One tank is a batch of one."""

import datetime
import functools
import hashlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ..units import Unit
from .fields import Value
from .measures import Measure
from .vocabulary import TANK, Entry, numbered

Array = np.ndarray[Any, np.dtype[Any]]
ABSENT: Array = np.full((1, 1), np.nan)
"""The column of an input that no tank gives."""
PARENT = "#"
"""In a list within a list, the column that has the slot of each item's parent."""
METRIC = "#metric"
"""The column that is 1 for a tank whose diameter was typed in metric units, and 0 for one in US units."""
DAY = 86_400
"""In seconds."""
_EPOCH = datetime.date(1970, 1, 1)
_WORD_BY_CODE: dict[float, str] = {}


@functools.cache
def code_of(word: str) -> float:
    """A word as a number that is the same in every batch, so that words and numbers share one kind of column."""
    # A float holds six bytes exactly.
    digest = hashlib.blake2b(word.encode(), digest_size=6).digest()
    code = float(int.from_bytes(digest))
    _WORD_BY_CODE[code] = word
    return code


def word_of(code: float) -> str:
    """The inverse of `code_of`, for a word that this process has coded."""
    return _WORD_BY_CODE[code]


def date_of(seconds: float) -> datetime.date:
    """The day on which a moment falls. One beyond the calendar stands at its end."""
    # The added second keeps a midnight that was rounded down out of the day before.
    day = _EPOCH.toordinal() + (seconds + 1) // DAY
    day = min(max(day, 1), datetime.date.max.toordinal())
    return datetime.date.fromordinal(int(day))


def as_number(value: Value) -> float:
    """A value as a column holds it."""
    if isinstance(value, Measure):
        return value.value
    if isinstance(value, str):
        return code_of(value)
    if isinstance(value, datetime.date):
        return float((value - _EPOCH).days * DAY)
    return float(value)


def value_text(value: Any, kind: str, unit: Unit) -> str:
    """One value of a column, briefly, for a name or a message."""
    if kind == "number":
        return f"{unit.from_base(float(value)):.6g} {unit.text}".strip()
    if kind == "text":
        return word_of(float(value))
    if kind == "date":
        return str(date_of(value))
    return "yes" if value else "no"


@dataclass(frozen=True)
class Pin:
    """A value that stands in for the one that a rule would compute, as an override does.

    `at` names the place, and `values` has the shape (1, tanks), in base units. NaN leaves a tank's value alone.
    """

    rule: str
    at: str | None
    values: Array


@dataclass(frozen=True)
class Batch:
    """The inputs of `size` tanks, as one array for each input. It is all that an evaluation knows of them.

    Every array has the shape (slots, tanks). A scope is the tank itself, or one of its lists. The tank has one slot; a
    list has a slot for each item of the tank that has the most. An array with one place across is shared by all the
    tanks. So two tanks of 10 m, of two courses and of one, are:

        columns["diameter"]              [[10.0]]
        columns["shell.courses.height"]  [[2.4, 2.0],
                                          [2.4, nan]]
        counts["shell.courses"]          [[2,   1  ]]

    Columns hold only floats: numbers in base units, words by `code_of`, dates as seconds since 1970, and flags as 1
    or 0. NaN is absent. A list within a list has the items of all its parents in one run of slots, and a `PARENT`
    column. Batches share arrays, so never write into one.
    """

    size: int
    columns: Mapping[str, Array]
    """By the input's path, without the numbers of items."""
    counts: Mapping[str, Array]
    """How many items each tank has in each list."""
    names: Mapping[str, Array] = field(default_factory=dict)
    """The name of each item of each list, or None for an item that has only its number."""
    pins: tuple[Pin, ...] = ()
    other_readings: Mapping[str, Array] = field(default_factory=dict)
    """The tanks that take the other answer to each open question."""
    waivers: Mapping[tuple[str, str | None], Array] = field(default_factory=dict)
    """The tanks that waive each check, at a place or with None at all of them."""
    excluded: Mapping[str, Array] = field(default_factory=dict)
    """The tanks that set each subject aside."""
    unread: Array = field(default_factory=lambda: np.zeros((1, 1), bool))
    """The tanks that have data in cells that nothing read."""
    partial: bool = False
    """Whether only some checks are judged, so that no subject is owed a judgement."""

    def column(self, path: str) -> Array:
        """An input's values, which are `ABSENT` if no tank gives it."""
        return self.columns.get(path, ABSENT)

    def count(self, scope: str) -> Array:
        """How many items each tank has in a list."""
        return self.counts.get(scope, np.zeros((1, 1), int))

    def slots(self, scope: str) -> int:
        """How many rows a scope's columns have. An empty list still has one."""
        if scope == TANK:
            return 1
        return max(1, int(self.count(scope).max()))

    @functools.cached_property
    def _numbers_by_scope(self) -> dict[str, Array]:
        return {}

    def numbers(self, scope: str) -> Array:
        """Each item's number in its list, from 1, which starts again under each parent."""
        if scope not in self._numbers_by_scope:
            parents = self.column(f"{scope}.{PARENT}")
            self._numbers_by_scope[scope] = _numbers_under_parents(parents, self.slots(scope))
        return self._numbers_by_scope[scope]

    def numbered(self, path: str, scope: str, slot: int, tank: int | None = 0) -> str:
        """An input's path as a user writes it. With no `tank`, it has only the numbers that all the tanks share."""
        parents = self.columns.get(f"{scope}.{PARENT}")
        if parents is None:
            return numbered(path, scope, slot)
        differs_by_tank = parents.shape[1] > 1
        tank_index = tank if differs_by_tank and tank is not None else 0
        parent_slot = parents[slot, tank_index]
        if np.isnan(parent_slot) or (tank is None and differs_by_tank):
            return path.removesuffix(".value")
        number = int(self.numbers(scope)[slot, tank_index])
        outer_scope = max((outer for outer in self.counts if scope.startswith(f"{outer}.")), key=len)
        return self.numbered(numbered(path, scope, number - 1), outer_scope, int(parent_slot), tank)

    def take(self, tanks: slice | Array) -> "Batch":
        """Some of the tanks, by a slice or by their indices, without the slots that none of them has."""

        def select(array: Array) -> Array:
            return array if array.shape[1] == 1 else array[:, tanks]

        counts = {scope: select(count) for scope, count in self.counts.items()}
        longest = {scope: count.max(keepdims=True) for scope, count in counts.items()}
        return replace(
            self,
            size=len(range(self.size)[tanks]) if isinstance(tanks, slice) else len(tanks),
            columns={path: select(column)[: slots_needed(path, longest)] for path, column in self.columns.items()},
            counts=counts,
            names={scope: select(names)[: slots_needed(scope, longest)] for scope, names in self.names.items()},
            pins=tuple(replace(pin, values=select(pin.values)) for pin in self.pins),
            other_readings={question: select(mask) for question, mask in self.other_readings.items()},
            waivers={place: select(mask) for place, mask in self.waivers.items()},
            excluded={subject: select(mask) for subject, mask in self.excluded.items()},
            unread=select(self.unread),
        )

    def varied(self, changes: Sequence[tuple[Entry, int, Array]]) -> "Batch":
        """A single tank, repeated once for each value of each input in turn.

        A change is an input, its slot, and the values to try. Each new tank differs from this one in one value.
        """
        size = sum(len(values) for _, _, values in changes)
        changed: dict[str, Array] = {}
        start = 0
        for entry, slot, values in changes:
            if entry.path not in changed:
                shape = (self.slots(entry.scope), size)
                changed[entry.path] = np.broadcast_to(self.column(entry.path), shape).copy()
            changed[entry.path][slot, start : start + len(values)] = values
            start += len(values)
        return replace(self, size=size, columns={**self.columns, **changed})


def _numbers_under_parents(parents: Array, slot_count: int) -> Array:
    """Counts the items of each parent from 1. A tank whose parents are 0, 1, 0, 1, 1 gives 1, 1, 2, 2, 3."""
    slots = np.arange(slot_count)[:, None]
    parents, _ = np.broadcast_arrays(parents, slots)
    # Sorted by parent, with empty slots last, an item's number is its distance from the first of its run.
    order = np.argsort(np.nan_to_num(parents, nan=np.inf), axis=0, kind="stable")
    sorted_parents = np.nan_to_num(np.take_along_axis(parents, order, axis=0), nan=-1)
    starts_run = sorted_parents != np.roll(sorted_parents, 1, axis=0)
    run_starts = np.maximum.accumulate(np.where(starts_run, slots, 0), axis=0)
    sorted_numbers = slots + 1 - run_starts
    return np.take_along_axis(sorted_numbers, np.argsort(order, axis=0), axis=0)


def slots_needed(path: str, counts: Mapping[str, Array]) -> int:
    """How many slots a column needs: those of the innermost list that it is in."""
    lists_around = [scope for scope in counts if f"{path}.".startswith(f"{scope}.")]
    if not lists_around:
        return 1
    innermost = max(lists_around, key=len)
    return max(1, int(counts[innermost].max()))
