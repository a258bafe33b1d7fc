"""An input's column: as typed, else from a table's row, else inherited, else its default, else missing."""

from collections.abc import Mapping
from typing import NamedTuple, Protocol

import numpy as np

from ..model.batch import ABSENT, PARENT, Batch
from ..plan import Binding, Input, Plan
from .arrays import spread
from .gathering import ColumnSource
from .scopes import Scope
from .states import EVERYWHERE, NOWHERE, Column, Mask, State, anywhere, choose, everywhere, is_known, known, only
from .tables import look_up, split_suffixes


class RangeEnd(NamedTuple):
    """A value to take in place of an input's default."""

    binding: Binding
    where: Mask


class Inputs(ColumnSource, Protocol):
    plan: Plan
    batch: Batch
    range_ends: Mapping[str, RangeEnd]


def either_column(mask: Mask, column: Column, otherwise: Column) -> Column:
    if everywhere(mask):
        return column
    if not anywhere(mask):
        return otherwise
    values, given = np.where(mask, column.values, otherwise.values), (mask & column.given) | (~mask & otherwise.given)
    return Column(values, choose(mask, column.state, otherwise.state), given)


def missing_at(path: str, where: Mask, scope: Scope, source: Inputs) -> State:
    """Asks for an input by its item's number."""
    states = np.zeros((scope.slots, 1), np.int32)
    for slot in np.flatnonzero(spread(where, scope.slots).any(axis=1)).tolist():
        states[slot] = source.gaps.missing(source.batch.numbered(path, scope.name, slot, None))
    return only(where, states if scope.slots > 1 else int(states[0, 0]))


def _from_table(node: Input, own: Column, keys: Mask, scope: Scope, source: Inputs) -> Column:
    path = node.entry.path
    table, column = source.plan.tables[node.table], path.rpartition(".")[2]
    rows, suffixes = split_suffixes(table, keys)
    if column in table.columns:
        values, found, _ = look_up(table, column, rows)
    else:
        values, found = suffixes, ~np.isnan(suffixes)
    if everywhere(found):
        return either_column(own.given, own, Column(values, 0, EVERYWHERE))
    wanted = path if node.entry.spec else f"{node.named_by}.{source.plan.vocabulary.entries[node.named_by].key}"
    lacking, unnamed = missing_at(wanted, ~found, scope, source), missing_at(node.named_by, ~found, scope, source)
    return either_column(own.given, own, Column(values, choose(keys == keys, lacking, unnamed), found))


def _has_items(path: str, scope: Scope, batch: Batch) -> Mask:
    if f"{path}.{PARENT}" not in batch.columns:
        return batch.count(path) > 0
    parents = batch.columns[f"{path}.{PARENT}"]
    has, (slots, tanks) = np.zeros((scope.slots, parents.shape[1]), bool), np.nonzero(parents >= 0)
    has[parents[slots, tanks].astype(int), tanks] = True
    return has


def input_column(node: Input, source: Inputs) -> Column:
    scope, batch = source.scope(node.scope), source.batch
    if node.entry.items:
        return Column(EVERYWHERE, 0, _has_items(node.id, scope, batch))
    raw = ABSENT if node.only == "listed" else batch.column(node.entry.path)
    if node.listed_in:
        raw, _ = split_suffixes(source.plan.tables[node.listed_in], raw)
    present = raw == raw
    values = raw == 1 if node.type == "flag" else raw
    if node.type == "section" or (everywhere(present) and is_known(scope.state)):
        return Column(values, 0, present)
    column, anchor = Column(values, missing_at(node.entry.path, ~present, scope, source), present), present
    if node.named_by and (node.named_by in batch.columns or not node.inherits):
        keys = batch.column(node.named_by)
        anchor = keys == keys
        column = column if node.only == "typed" else _from_table(node, column, keys, scope, source)
    if node.inherits and not everywhere(anchor):
        column = either_column(anchor, column, source.column(node.inherits))
    if node.default and not is_known(column.state):
        default = source.fetch(node.default.binding, scope)
        # A default that does not apply leaves the input missing.
        keeps = known(column.state) | ~source.gaps.applicable(default.state)
        column = either_column(keeps, column, Column(default.values, default.state, NOWHERE))
    if end := source.range_ends.get(node.id):
        tried = source.fetch(end.binding, scope)
        moved = end.where & source.gaps.applicable(tried.state)
        column = either_column(moved, Column(tried.values, tried.state, NOWHERE), column)
    return Column(column.values, choose(known(scope.state), column.state, scope.state), column.given)
