"""A set, which a pack makes from other lists: its slots, the names of its items, and its fields.

Each of a set's `members` gives a slot for every combination of the items of its sources. The member's condition then
says which of those slots hold an item, for each tank.
"""

import functools
import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..errors import InputError
from ..model import Array
from ..plan import ItemSet, SetField
from .arrays import NO_SLOT, SLOT_AXIS, element, positions, spread, stack, take
from .column_source import ColumnSource
from .formulas import Formulas
from .inputs import choose_column
from .reasons import Cause
from .scopes import Scope
from .states import NOWHERE, Column, Gaps, State, choose, is_known, known, only

MOST_MEMBERS = 200_000
_PLACEHOLDER = "{}"


def item_name(pattern: str | None, names: Sequence[str | None]) -> str | None:
    """Each {} takes a name, and a phrase between commas goes if it has none: "{}, wind" may give just "wind"."""
    if pattern is None:
        return ", ".join(name for name in names if name) or None
    phrases = []
    start = 0
    for phrase in pattern.split(", "):
        end = start + phrase.count(_PLACEHOLDER)
        if all(names[start:end]):
            for name in names[start:end]:
                phrase = phrase.replace(_PLACEHOLDER, str(name), 1)
            phrases.append(phrase)
        start = end
    return ", ".join(phrases) or None


def _combinations(sources: Sequence[Scope], gaps: Gaps) -> tuple[dict[str, Array], State]:
    """The owners and the state of one member's slots."""
    slot_counts = [source.slots for source in sources]
    source_slots = np.indices(slot_counts).reshape(len(sources), math.prod(slot_counts), 1)
    owners: dict[str, Array] = {}
    state: State = 0
    for source, slots in zip(sources, source_slots, strict=True):
        owners |= {name: take(onward, slots) for name, onward in source.owners.items()}
        state = gaps.merge(state, take(source.state, slots))
    return owners, state


def candidate_scope(item_set: ItemSet, source: ColumnSource) -> Scope:
    """Every item that the set could have, before its members' conditions."""
    member_sources = [list(map(source.scope, member.sources)) for member in item_set.members]
    sizes = [math.prod(scope.slots for scope in sources) for sources in member_sources]
    size = sum(sizes)
    if size > MOST_MEMBERS:
        raise InputError(f"The set {item_set.id} would have {size:,} members; the limit is {MOST_MEMBERS:,}.")
    member_owners = []
    member_states = []
    owner_names: list[str] = []
    for sources in member_sources:
        owners, state = _combinations(sources, source.gaps)
        member_owners.append(owners)
        member_states.append(state)
        owner_names += owners
    set_owners = {}
    for name in dict.fromkeys(owner_names):
        set_owners[name] = stack([owners.get(name, NO_SLOT) for owners in member_owners], sizes)
    set_owners[item_set.id] = positions(size)
    members = np.repeat(np.arange(len(sizes)), sizes)[:, None]

    def label(slot: int, tank: int) -> str | None:
        member = members[slot, 0]
        names = []
        for scope in member_sources[member]:
            source_slot = element(set_owners[scope.name], slot, tank)
            names.append(scope.label(source_slot, tank) or scope.name)
        return item_name(item_set.members[member].name, names)

    return Scope(item_set.id, size, label, set_owners, stack(member_states, sizes), members)


def state_after_conditions(item_set: ItemSet, candidates: Scope, formulas: Formulas) -> State:
    """No item where its member's condition is false, and the condition's own gap where it is not known."""
    gaps = formulas.gaps
    state = candidates.state
    for index, member in enumerate(item_set.members):
        if member.when:
            is_of_member = candidates.members == index
            condition = formulas.evaluate(member.when, is_of_member)
            condition_state = choose(known(condition.state), only(~condition.values, gaps.no_item), condition.state)
            state = gaps.merge(state, only(is_of_member, condition_state))
    return state


def settled(scope: Scope, state: State, why_empty: str, gaps: Gaps) -> Scope:
    """A set or group once the items that do not apply are gone, and each of the others has a name of its own."""
    if not is_known(state):
        is_gone = spread(~gaps.applicable(state), scope.slots)
        carries_reason = is_gone.all(axis=SLOT_AXIS, keepdims=True) & (positions(scope.slots) == 0)
        empty = gaps.not_applicable(Cause.SET_IS_EMPTY, why_empty)
        state = choose(carries_reason, empty, choose(is_gone, gaps.no_item, state))

    @functools.lru_cache(maxsize=16)
    def distinct_labels(tank: int) -> list[str | None]:
        times_seen: Counter[str | None] = Counter()
        labels = []
        for slot in range(scope.slots):
            label = scope.label(slot, tank)
            if element(state, slot, tank) != gaps.no_item:
                times_seen[label] += 1
            labels.append(f"{label} ({times_seen[label]})" if times_seen[label] > 1 else label)
        return labels

    return replace(scope, state=state, label=lambda slot, tank: distinct_labels(tank)[slot])


def occupied_slots(scope: Scope, gaps: Gaps) -> Array:
    """The slots of a settled set that some tank of the batch has, as a column."""
    is_occupied = spread(scope.state != gaps.no_item, scope.slots).any(axis=-1)
    return np.flatnonzero(is_occupied)[:, None]


def compacted(scope: Scope, kept: Array) -> Scope:
    """A set with only some of its slots, numbered afresh."""
    if len(kept) == scope.slots:
        return scope
    owners = {name: spread(take(slots, kept), len(kept)) for name, slots in scope.owners.items()}
    owners[scope.name] = positions(len(kept))
    state = take(scope.state, kept)
    return Scope(
        name=scope.name,
        slots=len(kept),
        label=lambda slot, tank: scope.label(int(kept[slot, 0]), tank),
        owners=owners,
        state=state if np.any(state) else 0,
        members=take(scope.members, kept),
    )


def unrestricted_field(node: SetField, source: ColumnSource) -> Column:
    """A field of a set, from wherever each member takes it, even at items whose existence is in doubt."""
    scope = source.scope(node.scope)
    gaps = source.gaps
    no_value = NOWHERE if node.type == "flag" else np.float64(np.nan)
    column = Column(no_value, gaps.not_applicable(Cause.MEMBER_LACKS_FIELD, node.title), given=NOWHERE)
    for index, binding in enumerate(node.taken):
        if binding:
            taken = source.fetch(binding, scope)
            given = gaps.applicable(taken.state) if taken.given is None else taken.given
            column = choose_column(scope.members == index, Column(taken.values, taken.state, given), column)
    return column


def field_column(node: SetField, source: ColumnSource) -> Column:
    column = unrestricted_field(node, source)
    return Column(column.values, source.scope(node.scope).restrict(column.state), column.given)
