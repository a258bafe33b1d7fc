"""Moving values between the slots of columns.

The last axis of a column is the tank and the one before it is the slot, so a tank's own values broadcast over its
items. A search or a chart puts its trial values on further axes in front. Any axis may have a length of 1, where the
values along it are all the same, and a column that is the same everywhere may be a scalar.
"""

from typing import Any

import numpy as np

from ..model import Array

SLOT_AXIS = -2
NO_SLOT = -1
"""In an array of slots, marks a place that has none."""


def element(array: Any, slot: int, tank: int) -> Any:
    """One place of a column, however it is broadcast."""
    shape = getattr(array, "shape", ())
    if not shape:
        return array
    return array[slot if shape[0] > 1 else 0, tank if shape[1] > 1 else 0]


def spread(array: Any, slots: int) -> Array:
    """A column with a row for each of so many slots. It may be a read-only view."""
    shape = getattr(array, "shape", ())
    if len(shape) > 1 and shape[SLOT_AXIS] == slots:
        whole: Array = array
        return whole
    tanks = shape[-1] if shape else 1
    return np.broadcast_to(array, (*shape[:SLOT_AXIS], slots, tanks))


def positions(count: int) -> Array:
    """A column in which each slot holds its own number, from 0."""
    return np.arange(count)[:, None]


def take(array: Any, index: Array) -> Any:
    """For each place of `index`, the value at that slot. `NO_SLOT` gives a value that the caller must mask."""
    shape: tuple[int, ...] = getattr(array, "shape", ())
    if len(shape) < 2 or shape[SLOT_AXIS] == 1:
        return array
    if index.ndim == 2 and index.shape[-1] == 1:  # every tank takes the same slots
        return array[..., index[:, 0], :]
    trial_shape = np.broadcast_shapes(shape[:SLOT_AXIS], index.shape[:SLOT_AXIS])
    tanks = max(shape[-1], index.shape[-1])
    whole_array = np.broadcast_to(array, (*trial_shape, shape[SLOT_AXIS], tanks))
    whole_index = np.broadcast_to(index, (*trial_shape, index.shape[SLOT_AXIS], tanks))
    return np.take_along_axis(whole_array, whole_index, axis=SLOT_AXIS)


def first_slot(array: Any) -> Any:
    """Each tank's value at slot 0."""
    return take(array, np.zeros((1, 1), int))


def own_trials(array: Any, trials: Array) -> Array:
    """Each slot's result under its own trials, from its results under every slot's, which are on the axis before."""
    shape = np.broadcast_shapes(np.shape(array), trials[..., None, :].shape)
    slots = max(shape[-3:-1])
    whole = np.broadcast_to(array, (*shape[:-3], slots, slots, shape[-1]))
    own = np.arange(slots)
    return whole[..., own, own, :]


def follow(onward: Array, index: Array) -> Array:
    """Two steps from slot to slot as one: by `index`, and then by `onward`. `NO_SLOT` stays."""
    return np.where(index < 0, NO_SLOT, take(onward, index))


def run_starts(ordered: Array) -> Array:
    """For each slot of a sorted column, the slot at which its run of equal values starts: 5 5 7 7 7 gives 0 0 2 2 2."""
    starts_a_run = ordered != np.roll(ordered, 1, axis=SLOT_AXIS)
    own_slots = positions(ordered.shape[SLOT_AXIS])
    starts: Array = np.maximum.accumulate(np.where(starts_a_run, own_slots, 0), axis=SLOT_AXIS)
    return starts


def stack(columns: list[Any], slot_counts: list[int]) -> Any:
    """One column from several, each with so many slots. States that are all the plain 0 stay so."""
    if all(isinstance(column, int) and column == 0 for column in columns):
        return 0
    blocks = [spread(column, count) for column, count in zip(columns, slot_counts, strict=True)]
    trial_shape = np.broadcast_shapes(*(block.shape[:SLOT_AXIS] for block in blocks))
    tanks = max(block.shape[-1] for block in blocks)
    whole_blocks = [np.broadcast_to(block, (*trial_shape, block.shape[SLOT_AXIS], tanks)) for block in blocks]
    return np.concatenate(whole_blocks, axis=SLOT_AXIS)
