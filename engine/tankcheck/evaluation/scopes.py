"""Lists, sets and groups as slots, each knowing the items that it belongs to."""

import functools
import math
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ..errors import InputError
from ..model.batch import PARENT, Array, Batch, code_of, word_of
from ..model.vocabulary import TANK, Entry
from ..plan import ItemSet
from .arrays import element, follow, positions, spread, stack, take
from .reasons import Cause
from .states import Column, Gaps, State, choose, is_known, known, only

MOST_MEMBERS = 200_000


@dataclass(frozen=True)
class Scope:
    name: str
    slots: int
    label: Callable[[int, int], str | None]
    """The name of a slot, for one tank."""
    owners: Mapping[str, Array] = field(default_factory=dict)
    """For every list and set that the slots come from, their own included, the slot there; -1 where there is none."""
    state: State = 0
    """Marks the slots that a tank lacks. A tank with no item keeps its first slot, to carry the reason."""
    members: Array = field(default_factory=lambda: np.zeros((1, 1), int))
    """In a set, which of its `members` each slot is of. In a group, the slot that each grouped item joins."""

    def owner(self, name: str, slot: int, tank: int = 0) -> int | None:
        """The item of another list or set that a slot comes from."""
        found = int(element(self.owners[name], slot, tank)) if name in self.owners else -1
        return None if found < 0 else found


TANK_SCOPE = Scope(TANK, 1, lambda slot, tank: None)


def list_scope(entry: Entry, parent: Scope, batch: Batch, gaps: Gaps) -> Scope:
    path, items = entry.path, entry.items
    assert items
    count, index = batch.count(path), positions(batch.slots(path))
    empty = gaps.missing(path) if items.needed else gaps.not_applicable(Cause.LIST_IS_EMPTY, path)
    absent = only(index >= count, gaps.no_item)
    state = 0 if count.min() == len(index) else choose((index == 0) & (count == 0), empty, absent)
    above = np.nan_to_num(batch.column(f"{path}.{PARENT}"), nan=-1).astype(int)
    owners = {name: follow(slots, above) for name, slots in parent.owners.items()} | {path: index}
    numbers = batch.numbers(path)

    def label(slot: int, tank: int) -> str | None:
        if not element(count, 0, tank):
            return None
        name = element(batch.names[path], slot, tank) if path in batch.names else None
        own = name or f"{items.label} {element(numbers, slot, tank)}"
        return own if parent is TANK_SCOPE else f"{parent.label(element(above, slot, tank), tank)}, {own}"

    return Scope(path, len(index), label, owners, state)


def _named(pattern: str | None, names: Sequence[str | None]) -> str | None:
    """Each {} takes a name. A part between commas goes if it has none."""
    if pattern is None:
        return ", ".join(filter(None, names)) or None
    waiting, parts = list(names), []
    for part in pattern.split(", "):
        own, waiting = waiting[: part.count("{}")], waiting[part.count("{}") :]
        if all(own):
            parts.append(functools.reduce(lambda text, name: text.replace("{}", str(name), 1), own, part))
    return ", ".join(parts) or None


def set_scope(item_set: ItemSet, scope_of: Callable[[str], Scope], gaps: Gaps) -> Scope:
    """Every member that the set could have. `settle` then applies the members' conditions."""
    sources = [[scope_of(name) for name in member.sources] for member in item_set.members]
    sizes = [math.prod(source.slots for source in each) for each in sources]
    if sum(sizes) > MOST_MEMBERS:
        raise InputError(f"The set {item_set.id} would have {sum(sizes):,} members; the limit is {MOST_MEMBERS:,}.")
    parts, states = list[dict[str, Array]](), list[State]()
    for each, size in zip(sources, sizes, strict=True):
        combinations = np.indices([source.slots for source in each]).reshape(len(each), size, 1)
        pairs = list(zip(each, combinations, strict=True))
        parts.append({name: take(slots, own) for source, own in pairs for name, slots in source.owners.items()})
        states.append(gaps.merge_all(take(source.state, own) for source, own in pairs))
    names = dict.fromkeys(name for part in parts for name in part)
    owners = {name: stack([part.get(name, -1) for part in parts], sizes) for name in names}
    members = np.repeat(np.arange(len(sizes)), sizes)[:, None]

    def label(slot: int, tank: int) -> str | None:
        index = members[slot, 0]
        own = [each.label(element(owners[each.name], slot, tank), tank) or each.name for each in sources[index]]
        return _named(item_set.members[index].name, own)

    owners[item_set.id] = positions(sum(sizes))
    return Scope(item_set.id, sum(sizes), label, owners, stack(states, sizes), members)


def _folded(codes: Array) -> Array:
    """Words that differ only in their letter case or spaces, as one."""
    distinct, index = np.unique(codes, return_inverse=True)
    folded = [code_of(" ".join(word_of(code).casefold().split())) if code < np.inf else code for code in distinct]
    same: Array = np.array(folded)[index].reshape(codes.shape)
    return same


def group_scope(
    group: ItemSet, base: Scope, keys: Sequence[Column], shown: Callable[[int, int], list[str | None]], gaps: Gaps
) -> Scope:
    """A slot for each distinct combination of the keys, in the order of its first item. `shown` words the keys."""
    if any(np.ndim(key.values) > 2 for key in keys):
        raise InputError(f"A search or a chart cannot vary what {group.id} is grouped by.")
    columns = [np.where(known(key.state), key.values, np.inf) for key in keys]
    columns = [_folded(each) if key.type == "text" else each for each, key in zip(columns, group.keys, strict=True)]
    columns += [base.owners[name] for name in group.parents]
    alive, *columns = np.broadcast_arrays(spread(known(base.state), base.slots), *columns)
    tanks, slots = np.nonzero(alive.T)
    table = np.column_stack([tanks, *(column[slots, tanks] for column in columns)])
    _, starts, inverse = np.unique(table, axis=0, return_index=True, return_inverse=True)
    ranks, leaders = np.argsort(np.argsort(starts)), np.sort(starts)
    numbers = np.arange(len(leaders)) - np.searchsorted(tanks[leaders], tanks[leaders])
    members, first = np.full(alive.shape, -1), np.full((numbers.max(initial=0) + 1, alive.shape[1]), -1)
    members[slots, tanks] = numbers[ranks[inverse.ravel()]]
    first[numbers, tanks[leaders]] = slots[leaders]
    # An item that may or may not exist leaves the whole grouping in doubt.
    doubt = gaps.across(only(gaps.applicable(base.state), base.state))
    state = choose((first < 0) & (positions(len(first)) > 0), gaps.no_item, doubt)
    state = choose((first < 0) & known(state), gaps.no_item, state)
    owners = {name: follow(own, first) for name, own in base.owners.items()} | {group.id: positions(len(first))}

    def label(slot: int, tank: int) -> str | None:
        item = element(first, slot, tank)
        return None if item < 0 else _named(group.members[0].name, shown(item, tank)) or "the rest"

    return Scope(group.id, len(first), label, owners, state, members)


def occupied(scope: Scope, gaps: Gaps) -> Array:
    """The slots of a settled set that some tank of the batch has."""
    return np.flatnonzero(spread(scope.state != gaps.no_item, scope.slots).any(axis=-1))[:, None]


def compacted(scope: Scope, kept: Array) -> Scope:
    if len(kept) == scope.slots:
        return scope
    owners = {name: spread(take(slots, kept), len(kept)) for name, slots in scope.owners.items()}
    state = take(scope.state, kept)
    return Scope(
        scope.name,
        len(kept),
        lambda slot, tank: scope.label(int(kept[slot, 0]), tank),
        owners | {scope.name: positions(len(kept))},
        state if np.any(state) else 0,
        take(scope.members, kept),
    )


def settle(scope: Scope, state: State, empty: str, gaps: Gaps) -> Scope:
    """A set once the slots that do not apply are gone, and each of the others has a name of its own."""
    if not is_known(state):
        gone = spread(~gaps.applicable(state), scope.slots)
        bare = gone.all(axis=-2, keepdims=True) & (positions(scope.slots) == 0)
        state = choose(bare, gaps.not_applicable(Cause.SET_IS_EMPTY, empty), choose(gone, gaps.no_item, state))

    @functools.lru_cache(maxsize=16)
    def labels(tank: int) -> list[str | None]:
        seen: Counter[str | None] = Counter()
        names = []
        for slot in range(scope.slots):
            name = scope.label(slot, tank)
            seen[name] += int(element(state, slot, tank) != gaps.no_item)
            names.append(f"{name} ({seen[name]})" if seen[name] > 1 else name)
        return names

    return replace(scope, state=state, label=lambda slot, tank: labels(tank)[slot])
