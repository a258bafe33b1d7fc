"""A group: one item for each distinct combination of some values, among the items of another list."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..errors import InputError
from ..model import Array, code_of, value_text, word_of
from ..plan import Binding, ItemSet
from .arrays import NO_SLOT, element, follow, positions, spread
from .column_source import ColumnSource
from .scopes import Scope
from .sets import item_name, settled
from .states import Column, choose, known, only

_UNKNOWN_KEY = np.inf
"""Items whose key is not known group together. NaN would not do, since it never equals itself."""


class Grouping(NamedTuple):
    """Both arrays are by slot and tank, and have `NO_SLOT` where there is no such item or group."""

    group_of_item: Array
    first_item_of_group: Array


def _folded(codes: Array) -> Array:
    """Words that differ only in their letter case or spaces, as one."""
    distinct, inverse = np.unique(codes, return_inverse=True)
    for index, code in enumerate(distinct):
        if code < _UNKNOWN_KEY:
            distinct[index] = code_of(" ".join(word_of(code).casefold().split()))
    folded: Array = distinct[inverse].reshape(codes.shape)
    return folded


def _comparable(key: Binding, column: Column) -> Array:
    values = np.where(known(column.state), column.values, _UNKNOWN_KEY)
    return _folded(values) if key.type == "text" else values


def group_items(is_item: Array, keys: Sequence[Array]) -> Grouping:
    """Numbers each tank's groups in the order of their first items: keys of 7, 5, 7 give groups 0, 1, 0."""
    is_item, *keys = np.broadcast_arrays(is_item, *keys)
    tank_count = is_item.shape[1]
    # Every tank's items go into one table, a row for each, so that one sort groups them all.
    tanks, slots = np.nonzero(is_item.T)
    table = np.column_stack([tanks, *(key[slots, tanks] for key in keys)])
    _, first_row_of_key, key_of_row = np.unique(table, axis=0, return_index=True, return_inverse=True)
    first_rows = np.sort(first_row_of_key)
    group_of_row = np.searchsorted(first_rows, first_row_of_key)[key_of_row.ravel()]
    tank_of_group = tanks[first_rows]
    slot_of_group = np.arange(len(first_rows)) - np.searchsorted(tank_of_group, tank_of_group)

    group_of_item = np.full(is_item.shape, NO_SLOT)
    group_of_item[slots, tanks] = slot_of_group[group_of_row]
    first_item_of_group = np.full((slot_of_group.max(initial=0) + 1, tank_count), NO_SLOT)
    first_item_of_group[slot_of_group, tank_of_group] = slots[first_rows]
    return Grouping(group_of_item, first_item_of_group)


def _key_text(key: Binding, column: Column, slot: int, tank: int) -> str | None:
    if element(column.state, slot, tank):
        return None
    return value_text(element(column.values, slot, tank), key.type, key.unit)


def group_scope(group: ItemSet, source: ColumnSource) -> Scope:
    """A group has the owners of its first item, and is named by that item's keys."""
    gaps = source.gaps
    member = group.members[0]
    items = source.scope(member.sources[0])
    key_columns = [(key, source.fetch(key, items)) for key in group.keys]
    if any(np.ndim(column.values) > 2 for _, column in key_columns):
        raise InputError(f"A search or a chart cannot vary what {group.id} is grouped by.")
    keys = [_comparable(key, column) for key, column in key_columns]
    keys += [items.owners[name] for name in group.parents]
    group_of_item, first_items = group_items(spread(known(items.state), items.slots), keys)
    slots = positions(len(first_items))

    # An item that may or may not exist leaves the whole grouping in doubt, and the first slot says so.
    doubt = gaps.across(only(gaps.applicable(items.state), items.state))
    is_empty = first_items < 0
    state = choose(is_empty & ((slots > 0) | known(doubt)), gaps.no_item, doubt)
    owners = {name: follow(onward, first_items) for name, onward in items.owners.items()}
    owners[group.id] = slots

    def label(slot: int, tank: int) -> str | None:
        item = element(first_items, slot, tank)
        if item < 0:
            return None
        key_texts = [_key_text(key, column, item, tank) for key, column in key_columns]
        return item_name(member.name, key_texts) or "the rest"

    scope = Scope(group.id, len(slots), label, owners, state, group_of_item)
    return settled(scope, state, group.empty, gaps)
