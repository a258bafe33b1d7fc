"""Joins batches, so that tanks that were read apart are evaluated together."""

from collections.abc import Mapping, Sequence
from typing import Any, TypeVar

import numpy as np

from .batch import Array, Batch, Pin, slots_needed

_Key = TypeVar("_Key")


def joined(batches: Sequence[Batch]) -> Batch:
    """Several batches as one, in order. What a batch lacks is absent for its tanks."""
    sizes = [batch.size for batch in batches]
    counts = _side_by_side([batch.counts for batch in batches], sizes, 0)
    columns = _side_by_side([batch.columns for batch in batches], sizes, np.nan)
    names = _side_by_side([batch.names for batch in batches], sizes, None)
    pins = _side_by_side([_pins_by_place(batch) for batch in batches], sizes, np.nan)
    unread = _side_by_side([{"unread": batch.unread} for batch in batches], sizes, False)
    return Batch(
        size=sum(sizes),
        columns=_padded(columns, counts, np.nan),
        counts=counts,
        names=_padded(names, counts, None),
        pins=tuple(Pin(rule, at, values) for (rule, at), values in pins.items()),
        other_readings=_side_by_side([batch.other_readings for batch in batches], sizes, False),
        waivers=_side_by_side([batch.waivers for batch in batches], sizes, False),
        excluded=_side_by_side([batch.excluded for batch in batches], sizes, False),
        unread=unread["unread"],
        partial=batches[0].partial,
    )


def _pins_by_place(batch: Batch) -> dict[tuple[str, str | None], Array]:
    return {(pin.rule, pin.at): pin.values for pin in batch.pins}


def _side_by_side(mappings: Sequence[Mapping[_Key, Array]], sizes: Sequence[int], empty: Any) -> dict[_Key, Array]:
    """One array for each key of any mapping. Each mapping fills as many tanks as its size, and the rest is `empty`."""
    slots: dict[_Key, int] = {}
    for mapping in mappings:
        for key, array in mapping.items():
            slots[key] = max(len(array), slots.get(key, 0))
    total = sum(sizes)
    arrays = {key: np.full((slot_count, total), empty) for key, slot_count in slots.items()}
    start = 0
    for mapping, size in zip(mappings, sizes, strict=True):
        for key, array in mapping.items():
            arrays[key][: len(array), start : start + size] = array
        start += size
    return arrays


def _padded(columns: Mapping[str, Array], counts: Mapping[str, Array], empty: Any) -> dict[str, Array]:
    """A column that only the shorter lists have must still reach the longest."""
    padded = dict(columns)
    for path, column in columns.items():
        slot_count, size = column.shape
        if missing := slots_needed(path, counts) - slot_count:
            padded[path] = np.vstack([column, np.full((missing, size), empty)])
    return padded
