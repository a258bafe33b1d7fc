"""The words that gather from a list in a `where` entry. Each gives its value, the items that it used, and its wording.

An operator sees one row of items on the slot axis. `gathering` lays out the rows, so none of these knows of parents,
groups or order.
"""

import functools
from collections.abc import Callable
from typing import Any, Literal, NamedTuple

import numpy as np

from .arithmetic import without_residue
from .arrays import positions, spread, take
from .reasons import Cause
from .states import Column, Gaps, Kind, Mask, State, choose, is_known, known, only


class ItemRow(NamedTuple):
    values: Any
    state: State
    size: int
    gaps: Gaps
    other: Column
    """What ranks the items, or how many of them to go."""
    length: Any
    """How many slots hold items. The rest are padding."""
    closed: bool

    def counted(self, state: State) -> Mask:
        """An item that does not apply is just left out."""
        return spread(self.gaps.applicable(state), self.size)

    def filled(self, neutral: Any) -> Any:
        values = spread(self.values, self.size)
        return values if is_known(self.state) else np.where(self.counted(self.state), values, neutral)

    def doubts(self, state: State) -> State:
        return only(self.gaps.applicable(state), state)

    def of_all(self, state: State, doubt: State | None = None) -> State:
        """The state of a value that is made from all the items, or the reason why there are none."""
        if is_known(state):
            return 0
        gaps, nothing = self.gaps, ~self.counted(state).any(axis=-2, keepdims=True)
        doubt = gaps.across(self.doubts(state)) if doubt is None else doubt
        if not nothing.any():
            return doubt
        # The first slot that has a reason gives it; an empty list keeps its reason there.
        has_reason = spread(gaps.kinds(state) == Kind.NOT_APPLICABLE, self.size)
        reason = take(state, has_reason.argmax(axis=-2, keepdims=True))
        none = gaps.not_applicable(Cause.NO_ITEM_OF_KIND)
        return choose(nothing, choose(np.asarray(reason == gaps.no_item), none, reason), doubt)


class Found(NamedTuple):
    values: Any
    state: State
    start: Any = 0
    stop: Any = None
    """The places of the items that it used, to the row's end if None. They go on round a closed row."""
    deciding: Callable[[], Any] | None = None
    """The place of the one item that sets the value, or -1. Only a trace asks."""


def _total(row: ItemRow) -> Found:
    values = row.filled(0)
    total = values.sum(axis=-2, keepdims=True)
    return Found(without_residue(total, lambda: np.abs(values).max(axis=-2, keepdims=True)), row.of_all(row.state))


def _count(row: ItemRow) -> Found:
    counted = row.counted(row.state) & (row.values if row.values.dtype == bool else True)
    return Found(counted.sum(axis=-2, keepdims=True).astype(float), row.gaps.across(row.doubts(row.state)))


def _mean(row: ItemRow) -> Found:
    total = _total(row)
    return total._replace(values=total.values / row.counted(row.state).sum(axis=-2, keepdims=True))


def _extreme(sign: int, row: ItemRow) -> Found:
    values = row.filled(-sign * np.inf)
    extreme = (np.maximum if sign > 0 else np.minimum).reduce(values, axis=-2, keepdims=True)
    return Found(extreme, row.of_all(row.state), deciding=lambda: (sign * values).argmax(axis=-2, keepdims=True))


def _any(row: ItemRow) -> Found:
    true = spread(row.values & known(row.state), row.size)
    found = true.any(axis=-2, keepdims=True)
    state = only(~found, row.of_all(row.state))
    return Found(found, state, deciding=lambda: np.where(found, true.argmax(axis=-2, keepdims=True), -1))


def _one(row: ItemRow, place: Any, state: State) -> Found:
    """The item at one place, unless `state` says that there is none."""
    own = row.gaps.merge(state, take(row.state, place))
    return Found(take(row.values, place), choose(row.gaps.applicable(state), own, state), place, place + 1)


def _end(sign: int, row: ItemRow) -> Found:
    if is_known(row.state):
        return _one(row, np.full((1, 1), 0 if sign < 0 else row.size - 1), 0)
    score = np.where(row.counted(row.state), sign * positions(row.size), -np.inf)
    return _one(row, score.argmax(axis=-2, keepdims=True), row.of_all(row.state, doubt=0))


def _at_extreme(sign: int, row: ItemRow) -> Found:
    rank = row.other
    score = np.where(row.counted(rank.state), sign * rank.values, -np.inf)
    return _one(row, score.argmax(axis=-2, keepdims=True), row.of_all(rank.state))


def _running_total(step: int, row: ItemRow) -> Found:
    values, totals = row.filled(0)[..., ::step, :], np.zeros(np.shape(row.filled(0)))
    if row.size > values.shape[-1]:
        np.cumsum(values[..., :-1, :], axis=-2, out=totals[..., 1:, :])
    else:
        for place in range(1, row.size):  # with many tanks, several times quicker than `cumsum` across this axis
            np.add(totals[..., place - 1, :], values[..., place - 1, :], out=totals[..., place, :])
    state, here, reach = row.doubts(row.state), positions(row.size), 1
    while reach < 2 * row.size and not is_known(state):
        back = here - step * max(reach // 2, 1)
        earlier = only((back >= 0) & (back < row.size), take(spread(state, row.size), back % row.size))
        state, reach = (earlier if reach == 1 else row.gaps.merge(earlier, state)), 2 * reach
    return Found(totals[..., ::step, :], state, *((0, here) if step > 0 else (here + 1, None)))


def _next_lower(row: ItemRow) -> Found:
    values = np.where(spread(known(row.state), row.size), row.values, np.inf)
    order = np.argsort(values, axis=-2, kind="stable")
    rising, here = np.take_along_axis(values, order, axis=-2), positions(row.size)
    runs = np.maximum.accumulate(np.where(rising != np.roll(rising, 1, axis=-2), here, 0), axis=-2)
    below = take(runs - 1, np.argsort(order, axis=-2))
    place, gaps = take(order, below), row.gaps
    lowest = only(spread((below < 0) | np.isinf(values), row.size), gaps.not_applicable(Cause.NO_LOWER_ITEM))
    return Found(take(values, place), gaps.merge(gaps.across(row.doubts(row.state)), lowest), deciding=lambda: place)


def _steps(row: ItemRow) -> tuple[Any, State]:
    """How many items to go, as whole numbers, and where that is not known."""
    count, gaps = row.other, row.gaps
    whole = (count.values >= 1) & (np.abs(count.values - np.round(count.values)) < 1e-9)
    state = gaps.merge(count.state, only(~whole & known(count.state), gaps.out_of_range(Cause.NOT_A_WHOLE_NUMBER)))
    return np.round(np.where(whole, np.minimum(count.values, 1e9), 1)).astype(int), state


def _neighbour(sign: int, row: ItemRow) -> Found:
    steps, state = _steps(row)
    place = positions(row.size) + sign * steps
    place = place % np.maximum(row.length, 1) if row.closed else place
    inside = (place >= 0) & (place < row.length)
    beyond = row.gaps.not_applicable(Cause.NO_EARLIER_ITEM if sign < 0 else Cause.NO_LATER_ITEM)
    found = _one(row, np.where(inside, place, 0), row.gaps.merge(state, only(~inside & known(state), beyond)))
    return found._replace(stop=found.start + inside)


def _moving_mean(row: ItemRow) -> Found:
    (steps, state), here = _steps(row), positions(row.size)
    fits = steps <= (row.length if row.closed else row.length - here)
    total: Any = 0.0
    for step in range(int(np.where(fits, steps, 0).max())):
        place, inside = (here + step) % np.maximum(row.length, 1), fits & (step < steps)
        total = total + np.where(inside, take(row.values, place), 0)
        state = row.gaps.merge(state, only(inside, take(row.state, place)))
    short = only(~fits & known(row.other.state), row.gaps.not_applicable(Cause.TOO_FEW_ITEMS_FOLLOW))
    return Found(total / steps, row.gaps.merge(state, short), here, here + np.where(fits, steps, 0))


class Operator(NamedTuple):
    wording: str
    find: Callable[[ItemRow], Found]
    takes: tuple[str, ...] = ()
    """The types of value that it can gather; any, if there are none."""
    other: Literal["", "rank", "steps"] = ""
    """What its second name is: a value that ranks the items, or after `over` a number of items."""
    each: bool = False
    """Whether it gives each item a value of its own, from its neighbours."""


_NUMBER, _ORDERED = ("number",), ("number", "date")
OPERATORS = {
    "total": Operator("sum over all", _total, _NUMBER),
    "count": Operator("how many", _count),
    "mean": Operator("mean of all", _mean, _NUMBER),
    "largest": Operator("largest of all", functools.partial(_extreme, 1), _ORDERED),
    "smallest": Operator("smallest of all", functools.partial(_extreme, -1), _ORDERED),
    "first": Operator("the first", functools.partial(_end, -1)),
    "last": Operator("the last", functools.partial(_end, 1)),
    "any": Operator("anywhere", _any, ("flag",)),
    "at largest": Operator("where another value is largest", functools.partial(_at_extreme, 1), other="rank"),
    "at smallest": Operator("where another value is smallest", functools.partial(_at_extreme, -1), other="rank"),
    "total below": Operator("sum over those below", functools.partial(_running_total, 1), _NUMBER, each=True),
    "total above": Operator("sum over those above", functools.partial(_running_total, -1), _NUMBER, each=True),
    "next lower": Operator("next lower", _next_lower, _ORDERED, each=True),
    "previous": Operator("at an earlier item", functools.partial(_neighbour, -1), other="steps", each=True),
    "next": Operator("at a later item", functools.partial(_neighbour, 1), other="steps", each=True),
    "moving mean": Operator("mean from this item on", _moving_mean, _NUMBER, "steps", each=True),
}
