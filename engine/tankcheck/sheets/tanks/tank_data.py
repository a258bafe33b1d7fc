"""One tank of a batch as the tank file that says the same."""

import functools
import math
from collections import Counter
from collections.abc import Mapping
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
    Entry,
    Spec,
    Vocabulary,
    code_of,
    date_of,
    put,
    word_of,
)
from ...reading import Location, value_at
from ...unit_systems import system_of
from ...units import Unit
from ...units import unit as unit_named


def _of_tank(array: Array, tank: int) -> list[Any]:
    """One tank's value at each slot. An array that is one tank wide stands for all of them."""
    values: list[Any] = array[:, min(tank, array.shape[1] - 1)].tolist()
    return values


class Places:
    """Where one tank's slots are in its tank file.

    `items(scope)` locates each item of a list, and `of(path)` an input's value in each item of its list. Slot 1 of
    `shell.courses.height` is at `("shell", "courses", 1, "height")`.
    """

    def __init__(self, batch: Batch, tank: int, vocabulary: Vocabulary) -> None:
        self.batch = batch
        self.tank = tank
        self.entries = vocabulary.entries
        self.items = functools.cache(self._items)
        self.of = functools.cache(self._of)

    def _items(self, scope: str) -> list[Location]:
        if scope == TANK:
            return [()]
        count = _of_tank(self.batch.count(scope), self.tank)[0]
        parents = _of_tank(self.batch.columns.get(f"{scope}.{PARENT}", np.zeros((count, 1))), self.tank)[:count]
        items_so_far: Counter[int] = Counter()
        locations = []
        for parent in map(int, parents):
            locations.append((*self.of(scope)[parent], items_so_far[parent]))
            items_so_far[parent] += 1
        return locations

    def _of(self, path: str) -> list[Location]:
        scope = self.entries[path].scope
        within_item = path if scope == TANK else path.removeprefix(f"{scope}.")
        is_plain_item = scope != TANK and within_item == "value"
        keys = [] if is_plain_item else within_item.split(".")
        return [(*item, *keys) for item in self.items(scope)]


def write_tank(
    data: dict[str, Any], batch: Batch, tank: int, vocabulary: Vocabulary, units: Mapping[str, Unit]
) -> None:
    """Adds to `data` each input of the tank that is not there already."""
    places = Places(batch, tank, vocabulary)
    outermost_first = [path for path in vocabulary.entries if path in batch.counts]
    for scope in outermost_first:
        for item in places.items(scope):
            if value_at(data, item) is None:
                put(data, item, {})
    for path, entry in vocabulary.entries.items():
        if entry.spec is None or path not in batch.columns:
            continue
        unit = units.get(path, entry.spec.own_unit)
        if path == "diameter":
            unit = _diameter_unit(unit, is_metric=_of_tank(batch.column(METRIC), tank)[0] == 1)
        for place, value in zip(places.of(path), _of_tank(batch.columns[path], tank), strict=False):
            if not math.isnan(value) and value != code_of(UNNAMED):
                _put_if_absent(data, place, entry, _as_typed(value, entry.spec, unit))


def _put_if_absent(data: dict[str, Any], place: Location, entry: Entry, value: object) -> None:
    if entry.key and isinstance(value_at(data, place), dict):
        place = (*place, entry.key)  # a material that has properties takes its name beside them
    if value_at(data, place) in (None, {}):
        put(data, place, value)


def _as_typed(value: float, spec: Spec, unit: Unit) -> object:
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
