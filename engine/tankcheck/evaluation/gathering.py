"""Fetches a symbol's value from another list: lays its items out in rows, applies an operator, notes what it used."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple, Protocol

import numpy as np

from ..errors import InputError
from ..model.batch import Array
from ..model.vocabulary import TANK
from ..plan import Binding
from .arrays import element, positions, spread, take
from .operators import OPERATORS, ItemRow
from .reasons import Cause
from .scopes import Scope
from .states import EVERYWHERE, Column, Gaps, State, choose, known, only

_MOST_CELLS = 200_000_000


class ColumnSource(Protocol):
    """What gathering needs of an evaluation."""

    gaps: Gaps
    traced: bool

    def column(self, name: str) -> Column: ...
    def scope(self, name: str) -> Scope: ...
    def owner(self, inner: Scope, outer: str) -> Array: ...
    def fetch(self, binding: Binding, scope: Scope) -> Column: ...


class Layout(NamedTuple):
    """A list's slots in rows, one for each parent or group."""

    slots: Array
    """By row, place and tank; -1 pads a short row."""
    places: Array
    """Each slot's place in its row."""

    def arrange(self, array: Any) -> Any:
        if not np.ndim(array):
            return array
        rows, size, tanks = self.slots.shape
        flat = spread(take(array, self.slots.reshape(rows * size, tanks)), rows * size)
        return flat.reshape(*flat.shape[:-2], rows, size, flat.shape[-1])


class Used(NamedTuple):
    """Which items a gathered value came from. Each array has a value for each slot that asked."""

    start: Any
    stop: Any
    deciding: Any = -1
    row: Any = 0
    layout: Layout | None = None
    length: Any = None

    def slot(self, row: int, place: int) -> int:
        """The first tank's item at a place of a row, or -1."""
        if self.length is not None:
            place %= max(int(np.ravel(self.length)[row if np.size(self.length) > 1 else 0]), 1)
        return place if self.layout is None else int(self.layout.slots[row, place, 0])

    def at(self, slot: int) -> tuple[int, int, int, int]:
        row, start, stop, deciding = (
            int(element(each, slot, 0)) for each in (self.row, self.start, self.stop, self.deciding)
        )
        return (row, start, stop, deciding) if row >= 0 and start >= 0 else (0, 0, 0, -1)


@dataclass(slots=True)
class Gathered(Column):
    used: Used | None = None


def _picked(column: Column, index: Array, state: State, traced: bool) -> Gathered:
    given = None if column.given is None else take(column.given, index) & (index >= 0)
    return Gathered(take(column.values, index), state, given, Used(index, index + 1) if traced else None)


def owners_value(binding: Binding, scope: Scope, source: ColumnSource, column: Column | None = None) -> Column:
    """A value, for each of the items that come from its own."""
    column = column or source.column(binding.source)
    if binding.scope in (TANK, scope.name):
        return column
    index = source.owner(scope, binding.scope)
    foreign = source.gaps.not_applicable(Cause.NOT_FROM_LIST, binding.scope)
    return _picked(column, index, choose(index < 0, foreign, take(column.state, index)), source.traced)


def item_at(binding: Binding, scope: Scope, source: ColumnSource) -> Column:
    """The value at the item whose number, from 1, each place gives."""
    assert binding.selector
    column, items, gaps = source.column(binding.source), source.scope(binding.scope), source.gaps
    number = source.fetch(binding.selector, scope)
    wanted = np.round(np.atleast_2d(number.values))
    whole = np.abs(number.values - wanted) < 1e-9
    index = np.where(whole & (wanted >= 1) & (wanted <= items.slots), wanted - 1, -1).astype(int)
    own = take(column.state, index)
    # Beyond the list there is no such item, unless the whole list is missing.
    listed = take(items.state, np.zeros((1, 1), int))
    beyond = choose(known(listed), gaps.not_applicable(Cause.NO_SUCH_ITEM, items.name), listed)
    state = choose(
        whole, choose((index >= 0) & (own != gaps.no_item), own, beyond), gaps.out_of_range(Cause.NOT_A_WHOLE_NUMBER)
    )
    return _picked(column, index, choose(known(number.state), state, number.state), source.traced)


def _lay_out(rows: Array, count: int, order: Any) -> Layout:
    """`rows` has each slot's row, or -1 to leave it out."""
    rows, order = np.broadcast_arrays(np.where(rows < 0, count, rows), order)
    ranking, here = np.lexsort((order, rows), axis=0), positions(len(rows))
    ranked = np.take_along_axis(rows, ranking, axis=0)
    ranks = here - np.maximum.accumulate(np.where(ranked != np.roll(ranked, 1, axis=0), here, 0), axis=0)
    kept = ranked < count
    shape = count, int(ranks[kept].max(initial=0)) + 1, rows.shape[1]
    if np.prod(shape) > _MOST_CELLS:
        raise InputError("The lists are too long to be gathered. Split the register, or the tank's longest list.")
    slots, places = np.full(shape, -1), np.zeros(rows.shape, int)
    slots[ranked[kept], ranks[kept], np.nonzero(kept)[1]] = ranking[kept]
    np.put_along_axis(places, ranking, ranks * kept, axis=0)
    return Layout(slots, places)


def _rows(binding: Binding, scope: Scope, items: Scope, source: ColumnSource) -> tuple[Array, Array, int, State]:
    """The row of each item, the row of each slot that asks, how many rows there are, and any doubt over that."""
    if binding.matching:
        number = source.fetch(binding.matching, items)
        fits = known(number.state) & np.isin(number.values, np.arange(1, scope.slots + 1))
        rows = spread(np.where(fits, number.values - 1, -1).astype(int), items.slots)
        # An input that is left out matches nothing, but a rule with no value might have matched anything.
        doubt = only(source.gaps.applicable(number.state), number.state) if number.given is None else 0
        return rows, positions(scope.slots), scope.slots, source.gaps.across(doubt)
    if binding.within == TANK:
        return np.zeros((items.slots, 1), int), np.zeros((1, 1), int), 1, 0
    within = binding.within
    return source.owner(items, within), source.owner(scope, within), source.scope(within).slots, 0


def gather(binding: Binding, scope: Scope, source: ColumnSource) -> Column:
    operator, gaps, items = OPERATORS[binding.how], source.gaps, source.scope(binding.scope)
    column = Column(EVERYWHERE, items.state) if binding.source == items.name else source.column(binding.source)
    if binding.given_only and column.given is not None:
        left_out = ~column.given & known(items.state)
        column = Column(column.values, choose(left_out, gaps.not_applicable(Cause.NO_ITEM_GIVES_IT), column.state))
    other = source.fetch(binding.selector, items) if binding.selector else Column(np.float64(1))
    row, layout, asking = ItemRow(column.values, column.state, items.slots, gaps, other, items.slots, False), None, None
    doubt: State = 0
    if binding.within != TANK or binding.matching or binding.order or operator.other == "steps":
        rows, asking, count, doubt = _rows(binding, scope, items, source)
        order = source.fetch(binding.order, items) if binding.order else Column(np.float64(0))
        if np.ndim(order.values) > 2 or rows.ndim > 2:
            raise InputError(f"A search or a chart cannot vary what {binding.source} is ordered or matched by.")
        if binding.order or operator.other == "steps":
            rows = np.where(gaps.applicable(items.state) & gaps.applicable(order.state), rows, -1)
            asking = rows if operator.each else asking
        layout = _lay_out(rows, count, order.values)
        padding, length = layout.slots < 0, (layout.slots >= 0).sum(axis=1, keepdims=True)

        def arranged(whole: Column) -> Column:
            return Column(layout.arrange(whole.values), choose(padding, gaps.no_item, layout.arrange(whole.state)))

        column, unordered = arranged(column), only(~padding & (length > 1), layout.arrange(order.state))
        other = arranged(other) if binding.selector else other
        row = ItemRow(column.values, column.state, padding.shape[1], gaps, other, length, binding.closed)
    found = operator.find(row)
    back: Callable[[Any], Any] = lambda array: array  # noqa: E731
    state = found.state
    if layout and asking is not None:
        size = row.size if operator.each else 1
        back = _returner(asking * size + (layout.places if operator.each else 0), count, size)
        # Where the whole list is missing or empty, its own reason is the better one.
        unlisted = take(items.state, np.zeros((1, 1), int))
        state = back(gaps.merge(state, gaps.across(unordered)))
        lacking = ~known(unlisted) & (gaps.applicable(unlisted) | (binding.how != "count"))
        state = choose(lacking & (unlisted != gaps.no_item) & (items.slots == 1), unlisted, state)
        nowhere = gaps.not_applicable(Cause.NO_PLACE_AMONG_ITEMS)
        state = choose(asking < 0, nowhere, choose(known(doubt), state, doubt))
    if not source.traced:
        return Column(back(found.values), state)
    stop, deciding = row.size if found.stop is None else found.stop, found.deciding() if found.deciding else -1
    length = row.length if binding.closed and layout else None
    used = Used(back(found.start), back(stop), back(deciding), 0 if asking is None else asking, layout, length)
    return Gathered(back(found.values), state, None, used)


def _returner(index: Array, rows: int, size: int) -> Callable[[Any], Any]:
    """Takes what was found for each row, or for each place of each, back to the slots that asked."""

    def back(array: Any) -> Any:
        if not np.ndim(array):
            return array
        whole = np.broadcast_to(array, (*array.shape[:-3], rows, size, array.shape[-1]))
        return take(whole.reshape(*whole.shape[:-3], rows * size, whole.shape[-1]), np.maximum(index, 0))

    return back
