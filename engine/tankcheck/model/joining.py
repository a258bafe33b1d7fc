"""Several batches as one."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from .batch import Array, Batch, Pin, slots_needed


def joined(batches: Sequence[Batch]) -> Batch:
    """Several batches as one, in order."""
    ends = np.cumsum([batch.size for batch in batches]).tolist()

    def side_by_side(parts: Sequence[Mapping[Any, Array]], empty: Any) -> dict[Any, Array]:
        slots: dict[Any, int] = {}
        for part in parts:
            slots |= {key: max(len(array), slots.get(key, 0)) for key, array in part.items()}
        whole = {key: np.full((count, ends[-1]), empty) for key, count in slots.items()}
        for part, start, end in zip(parts, [0, *ends], ends, strict=False):
            for key, array in part.items():
                whole[key][: len(array), start:end] = array
        return whole

    def filled(columns: dict[str, Array], empty: Any) -> dict[str, Array]:
        """A column that only the shorter lists have must still reach the longest."""
        for path, column in columns.items():
            short = slots_needed(path, counts) - len(column)
            columns[path] = np.vstack([column, np.full((short, ends[-1]), empty)]) if short else column
        return columns

    counts = side_by_side([batch.counts for batch in batches], 0)
    pins = side_by_side([{(pin.rule, pin.at): pin.values for pin in batch.pins} for batch in batches], np.nan)
    return Batch(
        ends[-1],
        filled(side_by_side([batch.columns for batch in batches], np.nan), np.nan),
        counts,
        filled(side_by_side([batch.names for batch in batches], None), None),
        tuple(Pin(rule, at, values) for (rule, at), values in pins.items()),
        side_by_side([batch.other_readings for batch in batches], False),
        side_by_side([batch.waivers for batch in batches], False),
        side_by_side([batch.excluded for batch in batches], False),
        side_by_side([{"": batch.unread} for batch in batches], False)[""],
        batches[0].partial,
    )
