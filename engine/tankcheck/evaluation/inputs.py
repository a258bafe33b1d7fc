"""An input's column: as typed, else from a table's row, else inherited, else its default, else missing."""

import numpy as np

from ..model import ABSENT, PARENT, Array, Batch
from ..plan import Binding, Input
from .arrays import spread
from .column_source import ColumnSource, RangeEnd
from .scopes import Scope
from .states import EVERYWHERE, NOWHERE, Column, Mask, State, anywhere, choose, everywhere, is_known, known, only
from .tables import look_up, split_suffixes


def choose_column(mask: Mask, column: Column, otherwise: Column) -> Column:
    """`column` where the mask holds, and `otherwise` elsewhere. Both must say where they are given."""
    if everywhere(mask):
        return column
    if not anywhere(mask):
        return otherwise
    return Column(
        values=np.where(mask, column.values, otherwise.values),
        state=choose(mask, column.state, otherwise.state),
        given=(mask & column.given) | (~mask & otherwise.given),
    )


def missing_at(path: str, where: Mask, scope: Scope, source: ColumnSource) -> State:
    """The state that asks for an input at these places, each by its item's number."""
    states = np.zeros((scope.slots, 1), np.int32)
    for slot in np.flatnonzero(spread(where, scope.slots).any(axis=1)).tolist():
        states[slot] = source.gaps.missing(source.batch.numbered(path, scope.name, slot, None))
    return only(where, states if scope.slots > 1 else int(states[0, 0]))


def _listed_column(node: Input, names: Array, scope: Scope, source: ColumnSource) -> Column:
    """A property of a material or joint, from the row of its table that `names` picks."""
    path = node.entry.path
    table = source.plan.tables[node.table]
    property_name = path.rpartition(".")[2]
    rows, suffixes = split_suffixes(table, names)
    if property_name in table.columns:
        values, is_listed, _ = look_up(table, property_name, rows)
    else:  # the suffix of the name is read like a column
        values = suffixes
        is_listed = ~np.isnan(suffixes)
    if everywhere(is_listed):
        return Column(values, 0, EVERYWHERE)
    if not node.entry.spec:  # it cannot be typed, so only another name would supply it
        path = f"{node.named_by}.{source.plan.vocabulary.entries[node.named_by].key}"
    lacks_property = missing_at(path, ~is_listed, scope, source)
    lacks_name = missing_at(node.named_by, ~is_listed, scope, source)
    return Column(values, choose(np.isnan(names), lacks_name, lacks_property), is_listed)


def _has_items(path: str, scope: Scope, batch: Batch) -> Mask:
    """Where a list has an item: for each tank, or for each item of the list that it is in."""
    parents = batch.columns.get(f"{path}.{PARENT}")
    if parents is None:
        return batch.count(path) > 0
    has_items = np.zeros((scope.slots, parents.shape[1]), bool)
    slots, tanks = np.nonzero(parents >= 0)
    has_items[parents[slots, tanks].astype(int), tanks] = True
    return has_items


def _typed_values(node: Input, source: ColumnSource) -> Array:
    """NaN where the tank does not give the input. The name of a material or joint becomes that of its row."""
    values = ABSENT if node.only == "listed" else source.batch.column(node.entry.path)
    if node.listed_in:
        values, _ = split_suffixes(source.plan.tables[node.listed_in], values)
    return values


def _with_default(column: Column, binding: Binding, scope: Scope, source: ColumnSource) -> Column:
    default = source.fetch(binding, scope)
    # A default that does not apply leaves the input missing.
    stays = known(column.state) | ~source.gaps.applicable(default.state)
    return choose_column(stays, column, Column(default.values, default.state, given=NOWHERE))


def _at_range_end(column: Column, end: RangeEnd, scope: Scope, source: ColumnSource) -> Column:
    at_end = source.fetch(end.binding, scope)
    moves = end.where & source.gaps.applicable(at_end.state)
    return choose_column(moves, Column(at_end.values, at_end.state, given=NOWHERE), column)


def input_column(node: Input, source: ColumnSource) -> Column:
    """A list or a section has no value of its own: its column only says where it is given."""
    scope = source.scope(node.scope)
    batch = source.batch
    if node.entry.items:
        return Column(EVERYWHERE, 0, _has_items(node.id, scope, batch))
    typed = _typed_values(node, source)
    is_typed = ~np.isnan(typed)
    values = typed == 1 if node.type == "flag" else typed
    if node.type == "section" or (everywhere(is_typed) and is_known(scope.state)):
        return Column(values, 0, is_typed)
    column = Column(values, missing_at(node.entry.path, ~is_typed, scope, source), is_typed)
    # An item that names a material of its own inherits none of the properties of another.
    inherits_nothing = is_typed
    if node.named_by and (node.named_by in batch.columns or not node.inherits):
        names = batch.column(node.named_by)
        inherits_nothing = ~np.isnan(names)
        if node.only != "typed":
            column = choose_column(is_typed, column, _listed_column(node, names, scope, source))
    if node.inherits and not everywhere(inherits_nothing):
        column = choose_column(inherits_nothing, column, source.column(node.inherits))
    if node.default and not is_known(column.state):
        column = _with_default(column, node.default.binding, scope, source)
    if node.id in source.range_ends:
        column = _at_range_end(column, source.range_ends[node.id], scope, source)
    return Column(column.values, scope.restrict(column.state), column.given)
