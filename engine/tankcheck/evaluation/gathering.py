"""Fetches a symbol's value from another list: lays its items out in rows, applies an operator, notes what it used.

Throughout, `scope` is that of the rule that asks, and `items` is the list that the value comes from.
"""

from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ..errors import InputError
from ..model import TANK, Array
from ..plan import Binding
from .arithmetic import TOLERANCE
from .arrays import NO_SLOT, element, first_slot, positions, spread, take
from .column_source import ColumnSource
from .item_rows import ItemRow, RowLayout, RowResult, lay_out
from .operators import OPERATORS
from .reasons import Cause
from .scopes import Scope
from .states import EVERYWHERE, Column, Gaps, State, choose, known, only


class Used(NamedTuple):
    """Which items a gathered value came from: the places from `start` up to `stop`, in one row of a layout.

    Each array has a value for each slot that asked. With no layout there is one row, whose places are the slots.
    """

    start: Any
    stop: Any
    deciding: Any = -1
    """The place of the one item that sets the value, or -1."""
    row: Any = 0
    layout: RowLayout | None = None
    length: Any = None
    """For rows that close into rings, how many items each has."""

    def slot(self, row: int, place: int) -> int:
        """The first tank's item at a place of a row, or -1."""
        if self.length is not None:
            lengths = np.ravel(self.length)
            place %= max(int(lengths[row if len(lengths) > 1 else 0]), 1)
        if self.layout is None:
            return place
        return int(self.layout.slots[row, place, 0])

    def at(self, slot: int) -> tuple[int, int, int, int]:
        """The row, start, stop and deciding place for one slot of the first tank. The span may be empty."""
        row = int(element(self.row, slot, 0))
        start = int(element(self.start, slot, 0))
        if row < 0 or start < 0:
            return 0, 0, 0, -1
        return row, start, int(element(self.stop, slot, 0)), int(element(self.deciding, slot, 0))


@dataclass(slots=True)
class Gathered(Column):
    """A column whose values come from the items of another list. Only a traced evaluation notes which."""

    used: Used | None = None


def _picked(column: Column, index: Array, state: State, traced: bool) -> Gathered:
    """A column at the slots of `index`, with a state that the caller has worked out."""
    given = None if column.given is None else take(column.given, index) & (index >= 0)
    used = Used(index, index + 1) if traced else None
    return Gathered(take(column.values, index), state, given, used)


def owners_value(binding: Binding, scope: Scope, source: ColumnSource, column: Column | None = None) -> Column:
    """A value of the item that each slot comes from, such as its course's thickness. `column` may stand in for it."""
    if column is None:
        column = source.column(binding.source)
    if binding.scope in (TANK, scope.name):
        return column
    index = source.owner(scope, binding.scope)
    from_elsewhere = source.gaps.not_applicable(Cause.NOT_FROM_LIST, binding.scope)
    state = choose(index < 0, from_elsewhere, take(column.state, index))
    return _picked(column, index, state, source.traced)


def item_at(binding: Binding, scope: Scope, source: ColumnSource) -> Column:
    """The value at the item whose number, from 1, each place gives."""
    assert binding.selector
    gaps = source.gaps
    column = source.column(binding.source)
    items = source.scope(binding.scope)
    number = source.fetch(binding.selector, scope)
    rounded = np.round(np.atleast_2d(number.values))
    is_whole = np.abs(number.values - rounded) < TOLERANCE
    index = np.where(is_whole & (rounded >= 1) & (rounded <= items.slots), rounded - 1, NO_SLOT).astype(int)
    item_state = take(column.state, index)
    # Beyond the list there is no such item, unless the whole list is missing.
    list_state = first_slot(items.state)
    beyond_list = choose(known(list_state), gaps.not_applicable(Cause.NO_SUCH_ITEM, items.name), list_state)
    state = choose((index >= 0) & (item_state != gaps.no_item), item_state, beyond_list)
    state = choose(is_whole, state, gaps.out_of_range(Cause.NOT_A_WHOLE_NUMBER))
    state = choose(known(number.state), state, number.state)
    return _picked(column, index, state, source.traced)


class _RowChoice(NamedTuple):
    """Which row each item goes in, and which row each slot that asks reads. Negative for none."""

    of_item: Array
    of_asker: Array
    row_count: int
    doubt: State = 0
    """Why it is not known which items belong in which row."""


def _rows_by_matching(matching: Binding, scope: Scope, items: Scope, source: ColumnSource) -> _RowChoice:
    """A row for each slot that asks, of the items that give its number."""
    gaps = source.gaps
    number = source.fetch(matching, items)
    matches = known(number.state) & np.isin(number.values, np.arange(1, scope.slots + 1))
    of_item = spread(np.where(matches, number.values - 1, NO_SLOT).astype(int), items.slots)
    # An input that is left out matches nothing, but a rule with no value might have matched anything.
    is_computed = number.given is None
    doubt = gaps.across(only(gaps.applicable(number.state), number.state)) if is_computed else 0
    return _RowChoice(of_item, positions(scope.slots), scope.slots, doubt)


def _choose_rows(binding: Binding, scope: Scope, items: Scope, source: ColumnSource) -> _RowChoice:
    if binding.matching:
        return _rows_by_matching(binding.matching, scope, items, source)
    if binding.within == TANK:
        return _RowChoice(np.zeros((items.slots, 1), int), np.zeros((1, 1), int), row_count=1)
    of_item = source.owner(items, binding.within)
    of_asker = source.owner(scope, binding.within)
    return _RowChoice(of_item, of_asker, source.scope(binding.within).slots)


def _item_column(binding: Binding, items: Scope, source: ColumnSource) -> Column:
    """The values to gather. A list itself is true at each item, so that it can be counted."""
    if binding.source == items.name:
        return Column(EVERYWHERE, items.state)
    column = source.column(binding.source)
    if binding.given_only and column.given is not None:
        is_left_out = ~column.given & known(items.state)
        not_given = source.gaps.not_applicable(Cause.NO_ITEM_GIVES_IT)
        return Column(column.values, choose(is_left_out, not_given, column.state))
    return column


def _used_places(result: RowResult, row: ItemRow) -> tuple[Any, Any, Any]:
    """The start, the stop and the deciding place."""
    stop = row.size if result.stop is None else result.stop
    deciding = result.deciding() if result.deciding else -1
    return result.start, stop, deciding


def _arranged(column: Column, layout: RowLayout, gaps: Gaps) -> Column:
    return Column(layout.arrange(column.values), choose(layout.slots < 0, gaps.no_item, layout.arrange(column.state)))


def _with_list_reason(state: State, binding: Binding, items: Scope, gaps: Gaps) -> State:
    """Where the whole list is missing or empty, its own reason is the better one. But an empty list counts 0."""
    if items.slots > 1:
        return state
    list_state = first_slot(items.state)
    has_reason = ~known(list_state) & (list_state != gaps.no_item)
    if binding.how == "count":
        has_reason = has_reason & gaps.applicable(list_state)
    return choose(has_reason, list_state, state)


def _gather_by_rows(binding: Binding, scope: Scope, column: Column, selector: Column, source: ColumnSource) -> Column:
    """For an operator that stays within a parent or a group, matches by number, or takes the items in an order."""
    gaps = source.gaps
    operator = OPERATORS[binding.how]
    items = source.scope(binding.scope)
    row_of_item, row_of_asker, row_count, row_doubt = _choose_rows(binding, scope, items, source)
    order = source.fetch(binding.order, items) if binding.order else Column(np.float64(0))
    if np.ndim(order.values) > 2 or row_of_item.ndim > 2:
        raise InputError(f"A search or a chart cannot vary what {binding.source} is ordered or matched by.")
    if binding.order or operator.other == "steps":
        # An item that is absent, or has no place in the order, must not stand between two neighbours.
        row_of_item = np.where(gaps.applicable(items.state) & gaps.applicable(order.state), row_of_item, NO_SLOT)
        if operator.each:
            row_of_asker = row_of_item

    layout = lay_out(row_of_item, row_count, order.values)
    holds_item = layout.slots >= 0
    arranged = _arranged(column, layout, gaps)
    row = ItemRow(
        values=arranged.values,
        state=arranged.state,
        size=layout.slots.shape[1],
        gaps=gaps,
        selector=_arranged(selector, layout, gaps) if binding.selector else selector,
        length=holds_item.sum(axis=1, keepdims=True),
        closed=binding.closed,
    )
    result = operator.apply(row)

    results_per_row = row.size if operator.each else 1
    result_index = np.maximum(row_of_asker * results_per_row + (layout.places if operator.each else 0), 0)

    def for_askers(array: Any) -> Any:
        """Takes what was found for each row, or for each place of each, back to the slots that asked."""
        if not np.ndim(array):
            return array
        trial_shape = array.shape[:-3]
        tanks = array.shape[-1]
        whole = np.broadcast_to(array, (*trial_shape, row_count, results_per_row, tanks))
        return take(whole.reshape(*trial_shape, row_count * results_per_row, tanks), result_index)

    order_doubt = gaps.across(only(holds_item & (row.length > 1), layout.arrange(order.state)))
    state = _with_list_reason(for_askers(gaps.merge(result.state, order_doubt)), binding, items, gaps)
    state = choose(known(row_doubt), state, row_doubt)
    state = choose(row_of_asker < 0, gaps.not_applicable(Cause.NO_PLACE_AMONG_ITEMS), state)
    if not source.traced:
        return Column(for_askers(result.values), state)
    start, stop, deciding = map(for_askers, _used_places(result, row))
    used = Used(start, stop, deciding, row_of_asker, layout, length=row.length if binding.closed else None)
    return Gathered(for_askers(result.values), state, used=used)


def gather(binding: Binding, scope: Scope, source: ColumnSource) -> Column:
    """Applies the binding's operator to the items of its list, for each slot of `scope`."""
    operator = OPERATORS[binding.how]
    items = source.scope(binding.scope)
    column = _item_column(binding, items, source)
    selector = source.fetch(binding.selector, items) if binding.selector else Column(np.float64(1))
    if binding.within != TANK or binding.matching or binding.order or operator.other == "steps":
        return _gather_by_rows(binding, scope, column, selector, source)
    # The whole list, as it stands, is the one row.
    row = ItemRow(
        values=column.values,
        state=column.state,
        size=items.slots,
        gaps=source.gaps,
        selector=selector,
        length=items.slots,
        closed=False,
    )
    result = operator.apply(row)
    if not source.traced:
        return Column(result.values, result.state)
    return Gathered(result.values, result.state, used=Used(*_used_places(result, row)))
