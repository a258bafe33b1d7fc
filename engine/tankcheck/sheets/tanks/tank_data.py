"""One tank of a batch as the tank file that says the same."""

import functools
import itertools
from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from ...model import (
    METRIC,
    NUMERIC,
    PARENT,
    TANK,
    UNNAMED,
    Array,
    Batch,
    Spec,
    Vocabulary,
    code_of,
    date_of,
    put,
    word_of,
)
from ...reading import Location
from ...unit_systems import system_of
from ...units import Unit
from ...units import unit as unit_named


def _own(array: Array, tank: int) -> list[Any]:
    values: list[Any] = array[:, min(tank, array.shape[1] - 1)].tolist()
    return values


class Places:
    """Where one tank's slots are in its tank file."""

    def __init__(self, batch: Batch, tank: int, vocabulary: Vocabulary) -> None:
        self.batch, self.tank, self.entries = batch, tank, vocabulary.entries
        self.items = functools.cache(self._items)
        self.of = functools.cache(self._of)

    def _items(self, scope: str) -> list[Location]:
        if scope == TANK:
            return [()]
        count = _own(self.batch.count(scope), self.tank)[0]
        parents = _own(self.batch.columns.get(f"{scope}.{PARENT}", np.zeros((count, 1))), self.tank)[:count]
        numbers = defaultdict[float, Iterator[int]](itertools.count)
        return [(*self.of(scope)[int(parent)], next(numbers[parent])) for parent in parents]

    def _of(self, path: str) -> list[Location]:
        scope = self.entries[path].scope
        rest = path if scope == TANK else path[len(scope) + 1 :]
        keys = () if rest == "value" and scope != TANK else tuple(rest.split("."))
        return [(*item, *keys) for item in self.items(scope)]


def _typed(value: float, spec: Spec, unit: Unit) -> object:
    if spec.kind in NUMERIC:
        return f"{unit.from_base(value):.12g} {unit.text}".strip()
    if spec.kind == "date":
        return date_of(value).isoformat()
    return bool(value) if spec.kind == "flag" else word_of(value)


def _diameter_unit(column_unit: Unit, is_metric: bool) -> Unit:
    """A column may mix metres with feet, and a tank must keep its own system, which may choose its equations."""
    if (system_of(column_unit) == "si") == is_metric:
        return column_unit
    return unit_named("m" if is_metric else "ft")


def _held(data: Any, location: Location) -> Any:
    for key in location:
        within = isinstance(data, list) and isinstance(key, int) and key < len(data)
        data = data.get(key) if isinstance(data, dict) else data[key] if within else None
    return data


def write_tank(
    data: dict[str, Any], batch: Batch, tank: int, vocabulary: Vocabulary, units: Mapping[str, Unit]
) -> None:
    """Adds to `data` each input of the tank that is not there already."""
    places = Places(batch, tank, vocabulary)
    for scope in (path for path in vocabulary.entries if path in batch.counts):
        for item in places.items(scope):
            if _held(data, item) is None:
                put(data, item, {})
    for path, entry in vocabulary.entries.items():
        if entry.spec and path in batch.columns:
            unit = units.get(path, entry.spec.own_unit)
            if path == "diameter":
                unit = _diameter_unit(unit, is_metric=_own(batch.column(METRIC), tank)[0] == 1)
            for place, value in zip(places.of(path), _own(batch.columns[path], tank), strict=False):
                if value == value and value != code_of(UNNAMED):
                    held = _held(data, place)
                    place = (*place, entry.key) if entry.key and isinstance(held, dict) else place
                    if _held(data, place) in (None, {}):
                        put(data, place, _typed(value, entry.spec, unit))
