"""Tanks as columns. One tank is a batch of one.

A column has a row for each item of its list (one row for a tank's own inputs) and a place in that row for each tank,
or a single place where all tanks share the value. Numbers are in base units, words are coded, and NaN is absent.
A date is the seconds since 1970. A list within a list has the items of all its parents in one run of slots.
"""

import datetime
import functools
import hashlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ..units import Unit
from .fields import Value as Value
from .measures import Measure
from .vocabulary import TANK, Entry, numbered

Array = np.ndarray[Any, np.dtype[Any]]
ABSENT: Array = np.full((1, 1), np.nan)
PARENT = "#"
"""In a list within a list, the column that has the slot of each item's parent."""
METRIC = "#metric"
"""The column that is 1 for a tank whose diameter was typed in metric units, and 0 for one in US units."""
_EPOCH, DAY = datetime.date(1970, 1, 1), 86_400
_WORDS: dict[float, str] = {}


@functools.cache
def code_of(word: str) -> float:
    """A word as a number that is the same in every batch, so that words and numbers share one kind of column."""
    code = float(int.from_bytes(hashlib.blake2b(word.encode(), digest_size=6).digest()))
    _WORDS[code] = word
    return code


def word_of(code: float) -> str:
    return _WORDS[code]


def date_of(seconds: float) -> datetime.date:
    """The day on which a moment falls. One beyond the calendar stands at its end."""
    day = _EPOCH.toordinal() + (seconds + 1) // DAY
    return datetime.date.fromordinal(int(min(max(day, 1), datetime.date.max.toordinal())))


def value_text(value: Any, kind: str, unit: Unit) -> str:
    """One value of a column, briefly, for a name or a message."""
    if kind == "number":
        return f"{unit.from_base(float(value)):.6g} {unit.text}".strip()
    return (
        word_of(float(value)) if kind == "text" else str(date_of(value)) if kind == "date" else "yes" if value else "no"
    )


def as_number(value: Value) -> float:
    if isinstance(value, datetime.date):
        return float((value - _EPOCH).days * DAY)
    return value.value if isinstance(value, Measure) else code_of(value) if isinstance(value, str) else float(value)


@dataclass(frozen=True)
class Pin:
    """A value that stands in for a rule's own, at one place. NaN leaves a tank's value alone."""

    rule: str
    at: str | None
    values: Array


@dataclass(frozen=True)
class Batch:
    size: int
    columns: Mapping[str, Array]
    counts: Mapping[str, Array]
    """How many items each tank has in each list."""
    names: Mapping[str, Array] = field(default_factory=dict)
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
        return self.columns.get(path, ABSENT)

    def count(self, scope: str) -> Array:
        return self.counts.get(scope, np.zeros((1, 1), int))

    def slots(self, scope: str) -> int:
        return 1 if scope == TANK else max(1, int(self.count(scope).max()))

    @functools.cached_property
    def _numbers(self) -> dict[str, Array]:
        return {}

    def numbers(self, scope: str) -> Array:
        """Each item's number in its list, from 1, which starts again under each parent."""
        if scope not in self._numbers:
            slots, parents = np.arange(self.slots(scope))[:, None], self.column(f"{scope}.{PARENT}")
            order = np.argsort(np.nan_to_num(spread := parents + 0 * slots, nan=np.inf), axis=0, kind="stable")
            ranked = np.nan_to_num(np.take_along_axis(spread, order, axis=0), nan=-1)
            starts = np.maximum.accumulate(np.where(ranked != np.roll(ranked, 1, axis=0), slots, 0), axis=0)
            self._numbers[scope] = np.take_along_axis(slots + 1 - starts, np.argsort(order, axis=0), axis=0)
        return self._numbers[scope]

    def numbered(self, path: str, scope: str, slot: int, tank: int | None = 0) -> str:
        """An input's path as a user writes it. With no `tank`, it has only the numbers that all the tanks share."""
        parents = self.columns.get(f"{scope}.{PARENT}")
        if parents is None:
            return numbered(path, scope, slot)
        own = (tank or 0) if parents.shape[1] > 1 else 0
        if np.isnan(parents[slot, own]) or (tank is None and parents.shape[1] > 1):
            return path.removesuffix(".value")
        outer = max((each for each in self.counts if scope.startswith(f"{each}.")), key=len)
        inner = numbered(path, scope, int(self.numbers(scope)[slot, own]) - 1)
        return self.numbered(inner, outer, int(parents[slot, own]), tank)

    def take(self, tanks: slice | Array) -> "Batch":
        """Some of the tanks, without the slots that none of them has."""

        def part(array: Array) -> Array:
            return array if array.shape[1] == 1 else array[:, tanks]

        counts = {scope: part(count) for scope, count in self.counts.items()}
        longest = {scope: count.max(keepdims=True) for scope, count in counts.items()}
        return replace(
            self,
            size=len(range(self.size)[tanks]) if isinstance(tanks, slice) else len(tanks),
            columns={path: part(column)[: slots_needed(path, longest)] for path, column in self.columns.items()},
            counts=counts,
            names={scope: part(names)[: slots_needed(scope, longest)] for scope, names in self.names.items()},
            pins=tuple(replace(pin, values=part(pin.values)) for pin in self.pins),
            other_readings={name: part(mask) for name, mask in self.other_readings.items()},
            waivers={place: part(mask) for place, mask in self.waivers.items()},
            excluded={name: part(mask) for name, mask in self.excluded.items()},
            unread=part(self.unread),
        )

    def varied(self, changes: Sequence[tuple[Entry, int, Array]]) -> "Batch":
        """A single tank, repeated once for each value of each input in turn."""
        size, start = sum(len(values) for _, _, values in changes), 0
        columns: dict[str, Array] = {}
        for entry, slot, values in changes:
            if entry.path not in columns:
                columns[entry.path] = np.broadcast_to(self.column(entry.path), (self.slots(entry.scope), size)).copy()
            columns[entry.path][slot, start : start + len(values)] = values
            start += len(values)
        return replace(self, size=size, columns={**self.columns, **columns})


def slots_needed(path: str, counts: Mapping[str, Array]) -> int:
    """How many slots a column needs: those of the innermost list that it is in."""
    scope = max((scope for scope in counts if f"{path}.".startswith(f"{scope}.")), key=len, default="")
    return max(1, int(counts[scope].max())) if scope else 1
