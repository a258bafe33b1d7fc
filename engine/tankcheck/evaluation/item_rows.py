"""A list's items laid out in rows, one for each parent or group, which is how an operator sees them."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from ..errors import InputError
from ..model import Array
from .arrays import NO_SLOT, SLOT_AXIS, positions, run_starts, spread, take
from .reasons import Cause
from .states import Column, Gaps, Kind, Mask, State, choose, is_known, only

_MOST_CELLS = 200_000_000


class RowLayout(NamedTuple):
    """Which slot of a list stands at each place of each row."""

    slots: Array
    """By row, place and tank. `NO_SLOT` pads a short row."""
    places: Array
    """Each slot's place in its row."""

    def arrange(self, array: Any) -> Any:
        """A column by row, place and tank. The places are then on the slot axis, and the rows in front of it."""
        if not np.ndim(array):
            return array
        row_count, row_size, tanks = self.slots.shape
        place_count = row_count * row_size
        flat = spread(take(array, self.slots.reshape(place_count, tanks)), place_count)
        return flat.reshape(*flat.shape[:SLOT_AXIS], row_count, row_size, flat.shape[-1])


def lay_out(row_of_slot: Array, row_count: int, order: Any) -> RowLayout:
    """Sorts the slots into their rows, and each row by `order`. A slot whose row is negative is left out."""
    # Those that are left out sort last, into a row beyond the real ones.
    row_of_slot, order = np.broadcast_arrays(np.where(row_of_slot < 0, row_count, row_of_slot), order)
    sorted_slots = np.lexsort((order, row_of_slot), axis=0)
    sorted_rows = np.take_along_axis(row_of_slot, sorted_slots, axis=0)
    sorted_places = positions(len(sorted_rows)) - run_starts(sorted_rows)
    is_kept = sorted_rows < row_count
    row_size = int(sorted_places[is_kept].max(initial=0)) + 1
    shape = (row_count, row_size, row_of_slot.shape[1])
    if math.prod(shape) > _MOST_CELLS:
        raise InputError("The lists are too long to be gathered. Split the register, or the tank's longest list.")
    _, tanks = np.nonzero(is_kept)
    slots = np.full(shape, NO_SLOT)
    slots[sorted_rows[is_kept], sorted_places[is_kept], tanks] = sorted_slots[is_kept]
    places = np.zeros(row_of_slot.shape, int)
    np.put_along_axis(places, sorted_slots, sorted_places * is_kept, axis=0)
    return RowLayout(slots, places)


class ItemRow(NamedTuple):
    """What an operator works on: the items along the slot axis, in order. Any axes in front are further rows."""

    values: Any
    state: State
    size: int
    """How many places the row has."""
    gaps: Gaps
    selector: Column
    """What ranks the items, or how many of them to go."""
    length: Any
    """How many of the places hold items. The rest are padding."""
    closed: bool
    """Whether the first item follows the last, as round a ring."""

    def counted(self, state: State) -> Mask:
        """The places that an operator takes into account. An item that does not apply is just left out."""
        return spread(self.gaps.applicable(state), self.size)

    def values_or(self, neutral: Any) -> Any:
        """The values, with one that changes nothing, such as 0 in a sum, for each item that is left out."""
        values = spread(self.values, self.size)
        if is_known(self.state):
            return values
        return np.where(self.counted(self.state), values, neutral)

    def doubts(self, state: State) -> State:
        """The gaps of the items that count."""
        return only(self.gaps.applicable(state), state)

    def state_of_whole(self, state: State, doubt: State | None = None) -> State:
        """The state of a value that is made from all the items, or the reason why there are none.

        `doubt` is its state where there are some, if that is not all their gaps together.
        """
        if is_known(state):
            return 0
        gaps = self.gaps
        if doubt is None:
            doubt = gaps.across(self.doubts(state))
        is_empty = ~self.counted(state).any(axis=SLOT_AXIS, keepdims=True)
        if not is_empty.any():
            return doubt
        # The first slot that has a reason gives it; an empty list keeps its reason there.
        has_reason = spread(gaps.kinds(state) == int(Kind.NOT_APPLICABLE), self.size)
        reason = take(state, has_reason.argmax(axis=SLOT_AXIS, keepdims=True))
        reason = choose(np.asarray(reason == gaps.no_item), gaps.not_applicable(Cause.NO_ITEM_OF_KIND), reason)
        return choose(is_empty, reason, doubt)


class RowResult(NamedTuple):
    """What an operator gives: one value for the row, or one for each of its places."""

    values: Any
    state: State
    start: Any = 0
    stop: Any = None
    """The places of the items that it used, to the row's end if None. They go on round a closed row."""
    deciding: Callable[[], Any] | None = None
    """The place of the one item that sets the value, or -1. Only a trace asks."""
