"""The words that gather from a list in a `where` entry. Each gives its value, the items that it used, and its wording.

An operator sees one row of items on the slot axis. `gathering` lays out the rows, so none of these knows of parents,
groups or order.
"""

import functools
from collections.abc import Callable
from typing import Any, Literal, NamedTuple

import numpy as np

from ..plan import SELECTOR_WORDS
from .arithmetic import TOLERANCE, without_residue
from .arrays import SLOT_AXIS, positions, run_starts, spread, take
from .item_rows import ItemRow, RowResult
from .reasons import Cause
from .states import State, choose, is_known, known, only

_UP = 1
"""Towards larger values, or later items."""
_DOWN = -1
_MOST_STEPS = 1e9


def _sum(array: Any) -> Any:
    return array.sum(axis=SLOT_AXIS, keepdims=True)


def _place_of_largest(array: Any) -> Any:
    return array.argmax(axis=SLOT_AXIS, keepdims=True)


def _total(row: ItemRow) -> RowResult:
    values = row.values_or(0)
    total = without_residue(_sum(values), lambda: np.abs(values).max(axis=SLOT_AXIS, keepdims=True))
    return RowResult(total, row.state_of_whole(row.state))


def _count(row: ItemRow) -> RowResult:
    """How many items there are; or of a condition, at how many it holds. An empty list counts 0."""
    is_counted = row.counted(row.state)
    if row.values.dtype == bool:
        is_counted = is_counted & row.values
    return RowResult(_sum(is_counted).astype(float), row.gaps.across(row.doubts(row.state)))


def _mean(row: ItemRow) -> RowResult:
    total = _total(row)
    return total._replace(values=total.values / _sum(row.counted(row.state)))


def _extreme(direction: int, row: ItemRow) -> RowResult:
    values = row.values_or(-direction * np.inf)
    pick = np.maximum if direction == _UP else np.minimum
    extreme = pick.reduce(values, axis=SLOT_AXIS, keepdims=True)
    return RowResult(extreme, row.state_of_whole(row.state), deciding=lambda: _place_of_largest(direction * values))


def _any(row: ItemRow) -> RowResult:
    """One item that is known to be true settles it, whatever the others lack."""
    is_true = spread(row.values & known(row.state), row.size)
    has_true = is_true.any(axis=SLOT_AXIS, keepdims=True)
    state = only(~has_true, row.state_of_whole(row.state))
    return RowResult(has_true, state, deciding=lambda: np.where(has_true, _place_of_largest(is_true), -1))


def _item(row: ItemRow, place: Any, place_state: State) -> RowResult:
    """The item at one place, unless `place_state` says that there is no such place."""
    with_item_state = row.gaps.merge(place_state, take(row.state, place))
    state = choose(row.gaps.applicable(place_state), with_item_state, place_state)
    return RowResult(take(row.values, place), state, start=place, stop=place + 1)


def _end_item(direction: int, row: ItemRow) -> RowResult:
    """The first or last item that applies. What the others lack does not matter."""
    if is_known(row.state):
        return _item(row, np.full((1, 1), row.size - 1 if direction == _UP else 0), 0)
    score = np.where(row.counted(row.state), direction * positions(row.size), -np.inf)
    return _item(row, _place_of_largest(score), row.state_of_whole(row.state, doubt=0))


def _item_at_extreme(direction: int, row: ItemRow) -> RowResult:
    rank = row.selector
    score = np.where(row.counted(rank.state), direction * rank.values, -np.inf)
    return _item(row, _place_of_largest(score), row.state_of_whole(rank.state))


def _sums_before(values: Any) -> Any:
    """At each place, the sum of those before it: 1 2 3 gives 0 1 3."""
    *_, places, tanks = values.shape
    sums = np.zeros(values.shape)
    if places > tanks:
        np.cumsum(values[..., :-1, :], axis=SLOT_AXIS, out=sums[..., 1:, :])
    else:
        for place in range(1, places):  # with many tanks, several times quicker than `cumsum` across this axis
            np.add(sums[..., place - 1, :], values[..., place - 1, :], out=sums[..., place, :])
    return sums


def _state_from(row: ItemRow, state: State, offset: int) -> State:
    """At each place, the state of the one so many places before it. Known where there is no such place."""
    if is_known(state):
        return state
    places = positions(row.size) - offset
    is_inside = (places >= 0) & (places < row.size)
    return only(is_inside, take(spread(state, row.size), places % row.size))


def _running_total(direction: int, row: ItemRow) -> RowResult:
    """At each item, the sum over those that come before it, going in this direction."""
    totals = _sums_before(row.values_or(0)[..., ::direction, :])[..., ::direction, :]
    # Each round doubles how far back the gaps have come from, so a long list takes few rounds.
    state = _state_from(row, row.doubts(row.state), direction)
    reach = 1
    while reach < row.size and not is_known(state):
        state = row.gaps.merge(_state_from(row, state, direction * reach), state)
        reach *= 2
    places = positions(row.size)
    if direction == _UP:
        return RowResult(totals, state, stop=places)
    return RowResult(totals, state, start=places + 1)


def _next_lower(row: ItemRow) -> RowResult:
    """At each item, the largest value among the others that is below its own."""
    gaps = row.gaps
    values = np.where(spread(known(row.state), row.size), row.values, np.inf)
    rising_places = np.argsort(values, axis=SLOT_AXIS, kind="stable")
    rising_values = np.take_along_axis(values, rising_places, axis=SLOT_AXIS)
    ranks = np.argsort(rising_places, axis=SLOT_AXIS)
    lower_rank = take(run_starts(rising_values) - 1, ranks)
    lower_place = take(rising_places, lower_rank)
    has_no_lower = spread((lower_rank < 0) | np.isinf(values), row.size)
    doubt = gaps.across(row.doubts(row.state))
    state = gaps.merge(doubt, only(has_no_lower, gaps.not_applicable(Cause.NO_LOWER_ITEM)))
    return RowResult(take(values, lower_place), state, deciding=lambda: lower_place)


def _steps(row: ItemRow) -> tuple[Any, State]:
    """How many items to go, as whole numbers, and where that is not known."""
    count = row.selector
    gaps = row.gaps
    is_whole = (count.values >= 1) & (np.abs(count.values - np.round(count.values)) < TOLERANCE)
    not_whole = only(~is_whole & known(count.state), gaps.out_of_range(Cause.NOT_A_WHOLE_NUMBER))
    steps = np.where(is_whole, np.minimum(count.values, _MOST_STEPS), 1)
    return np.round(steps).astype(int), gaps.merge(count.state, not_whole)


def _neighbour(direction: int, row: ItemRow) -> RowResult:
    steps, state = _steps(row)
    place = positions(row.size) + direction * steps
    if row.closed:
        place = place % np.maximum(row.length, 1)
    is_inside = (place >= 0) & (place < row.length)
    beyond_end = row.gaps.not_applicable(Cause.NO_LATER_ITEM if direction == _UP else Cause.NO_EARLIER_ITEM)
    state = row.gaps.merge(state, only(~is_inside & known(state), beyond_end))
    neighbour = _item(row, np.where(is_inside, place, 0), state)
    return neighbour._replace(stop=neighbour.start + is_inside)


def _moving_mean(row: ItemRow) -> RowResult:
    """At each item, the mean of so many items from it on."""
    gaps = row.gaps
    steps, state = _steps(row)
    places = positions(row.size)
    fits = steps <= (row.length if row.closed else row.length - places)
    window = np.where(fits, steps, 0)
    total: Any = 0.0
    for step in range(int(window.max())):
        place = (places + step) % np.maximum(row.length, 1)
        is_in_window = step < window
        total = total + np.where(is_in_window, take(row.values, place), 0)
        state = gaps.merge(state, only(is_in_window, take(row.state, place)))
    too_few = only(~fits & known(row.selector.state), gaps.not_applicable(Cause.TOO_FEW_ITEMS_FOLLOW))
    return RowResult(total / steps, gaps.merge(state, too_few), start=places, stop=places + window)


class Operator(NamedTuple):
    """One word of a `where` entry, such as `total` in "total of tank.course_weight"."""

    wording: str
    """How a report says what it did."""
    apply: Callable[[ItemRow], RowResult]
    takes: tuple[str, ...] = ()
    """The types of value that it can gather; any, if there are none."""
    other: Literal["", "rank", "steps"] = ""
    """What its second name is: a value that ranks the items, or after `over` a number of items."""
    each: bool = False
    """Whether it gives each item a value of its own, from its neighbours."""


_NUMBER = ("number",)
_ORDERED = ("number", "date")
OPERATORS = {
    "total": Operator("sum over all", _total, _NUMBER),
    "count": Operator("how many", _count),
    "mean": Operator("mean of all", _mean, _NUMBER),
    "largest": Operator("largest of all", functools.partial(_extreme, _UP), _ORDERED),
    "smallest": Operator("smallest of all", functools.partial(_extreme, _DOWN), _ORDERED),
    "first": Operator("the first", functools.partial(_end_item, _DOWN)),
    "last": Operator("the last", functools.partial(_end_item, _UP)),
    "any": Operator("anywhere", _any, ("flag",)),
    "at largest": Operator(
        f"where {SELECTOR_WORDS} is largest", functools.partial(_item_at_extreme, _UP), other="rank"
    ),
    "at smallest": Operator(
        f"where {SELECTOR_WORDS} is smallest", functools.partial(_item_at_extreme, _DOWN), other="rank"
    ),
    "total below": Operator("sum over those below", functools.partial(_running_total, _UP), _NUMBER, each=True),
    "total above": Operator("sum over those above", functools.partial(_running_total, _DOWN), _NUMBER, each=True),
    "next lower": Operator("next lower", _next_lower, _ORDERED, each=True),
    "previous": Operator("at an earlier item", functools.partial(_neighbour, _DOWN), other="steps", each=True),
    "next": Operator("at a later item", functools.partial(_neighbour, _UP), other="steps", each=True),
    "moving mean": Operator("mean from this item on", _moving_mean, _NUMBER, other="steps", each=True),
}
