"""Lists and sets as slots, and the movement of values between them.

The last axis of a column is the tank and the one before it is the slot, so a tank's own values broadcast over its
items. A search or a chart puts its trial values on a further axis in front.
"""

import functools
import itertools
import math
from collections import Counter
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..errors import InputError
from ..language.plan import ItemSet
from ..model.batch import Array, Batch
from ..model.tank import Items
from ..model.vocabulary import TANK
from .states import Column, Gaps, Kind, State, choose, is_known, known, only

MOST_MEMBERS = 20_000


@dataclass(frozen=True)
class Scope:
    name: str
    origins: tuple[Mapping[str, int], ...]
    """For each slot, its slot in every list and set that it comes from, itself included."""
    label: Callable[[int, int], str | None]
    """The name of a slot, for one tank."""
    state: State = 0
    """Marks the slots that a tank lacks. A tank with no item keeps its first slot, to carry the reason."""
    members: tuple[int, ...] = ()

    @property
    def slots(self) -> int:
        return len(self.origins)


TANK_SCOPE = Scope(TANK, ({},), lambda slot, tank: None)


def element(array: Any, slot: int, tank: int) -> Any:
    """One place of a column, however it is broadcast."""
    if not (shape := getattr(array, "shape", ())):
        return array
    return array[slot if shape[0] > 1 else 0, tank if shape[1] > 1 else 0]


def spread(array: Any, slots: int) -> Array:
    shape = getattr(array, "shape", ()) or (1, 1)
    if isinstance(array, np.ndarray) and array.shape[-2:-1] == (slots,):
        return array
    return np.broadcast_to(array, (*shape[:-2], slots, shape[-1]))


def _rows(array: Any, slots: list[int] | slice) -> Any:
    return array if getattr(array, "shape", ())[-2:-1] in ((), (1,)) else array[..., slots, :]


def list_scope(path: str, items: Items, batch: Batch, gaps: Gaps) -> Scope:
    count, slots = batch.count(path), batch.slots(path)
    empty = gaps.missing(path) if items.needed else gaps.not_applicable(f"The tank file lists no {path}.")
    index = np.arange(slots)[:, None]
    state = (
        0 if count.min() == slots else choose((index == 0) & (count == 0), empty, only(index >= count, gaps.no_item))
    )

    def label(slot: int, tank: int) -> str | None:
        name = element(batch.names[path], slot, tank) if path in batch.names else None
        return (name or f"{items.label} {slot + 1}") if element(count, 0, tank) else None

    return Scope(path, tuple({path: slot} for slot in range(slots)), label, state)


def set_scope(item_set: ItemSet, scope_of: Callable[[str], Scope], gaps: Gaps) -> Scope:
    """Every member that the set could have. `settle` then applies the members' conditions."""
    count = sum(math.prod(scope_of(source).slots for source in member.sources) for member in item_set.members)
    if count > MOST_MEMBERS:
        raise InputError(f"The set {item_set.id} would have {count:,} members; the limit is {MOST_MEMBERS:,}.")
    parts = [
        (index, combination)
        for index, member in enumerate(item_set.members)
        for combination in itertools.product(*(range(scope_of(source).slots) for source in member.sources))
    ]
    origins, states = [], []
    for slot, (index, combination) in enumerate(parts):
        origin, state = {item_set.id: slot}, list[State]([0])
        for source, own in zip(map(scope_of, item_set.members[index].sources), combination, strict=True):
            origin |= source.origins[own]
            state.append(_rows(source.state, [own]))
        origins.append(origin)
        states.append(gaps.merge_all(state))

    def label(slot: int, tank: int) -> str | None:
        index, combination = parts[slot]
        member = item_set.members[index]
        names = [scope_of(name).label(own, tank) or name for name, own in zip(member.sources, combination, strict=True)]
        if member.name is None:
            return ", ".join(names) or None
        return functools.reduce(lambda text, name: text.replace("{}", name, 1), names, member.name)

    return Scope(item_set.id, tuple(origins), label, stack(states), tuple(index for index, _ in parts))


def settle(scope: Scope, state: State, empty: str, gaps: Gaps) -> Scope:
    """A set once the slots that do not apply are gone, and each of the others has a name of its own."""
    if not is_known(state):
        gone = spread(~gaps.applicable(state), scope.slots)
        bare = gone.all(axis=-2, keepdims=True) & (np.arange(scope.slots)[:, None] == 0)
        state = choose(bare, gaps.not_applicable(empty), choose(gone, gaps.no_item, state))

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


def stack(rows: list[Any]) -> Any:
    """One column from a row for each slot."""
    if all(isinstance(row, int) and row == 0 for row in rows):
        return 0
    return np.concatenate(np.broadcast_arrays(*(spread(row, 1) for row in rows)), axis=-2)


def gather(column: Column, source: Scope, target: Scope, gaps: Gaps) -> Column:
    """A value, for each of the items that come from its own."""
    if source.name in (TANK, target.name):
        return column
    found = [origin.get(source.name, -1) for origin in target.origins]
    slots, foreign = [max(slot, 0) for slot in found], np.array(found)[:, None] < 0
    state = choose(foreign, gaps.not_applicable(f"This is not one of {source.name}."), _rows(column.state, slots))
    given = None if column.given is None else _rows(column.given, slots) & ~foreign
    return Column(_rows(column.values, slots), state, given)


def groups(source: Scope, target: Scope) -> list[list[int]] | None:
    """For each slot of the target, the source's slots that come from it; None if all of them count for every slot."""
    if target.name in (TANK, source.name) or not any(target.name in origin for origin in source.origins):
        return None
    return [
        [own for own, origin in enumerate(source.origins) if origin.get(target.name) == slot]
        for slot in range(target.slots)
    ]


def _unsettled(state: State, slots: int, gaps: Gaps) -> list[State]:
    """For each slot, the gaps that spoil a sum or an extreme. An item that does not apply is just left out."""
    spoiling = only(gaps.applicable(state), state)
    return [0] if is_known(spoiling) else [_rows(spoiling, [slot]) for slot in range(slots)]


def _pick(array: Any, index: Array, slots: int) -> Any:
    whole = spread(array, slots)
    lead = np.broadcast_shapes(whole.shape[:-2], index.shape[:-2])
    tanks = max(whole.shape[-1], index.shape[-1])
    whole, index = (np.broadcast_to(part, (*lead, part.shape[-2], tanks)) for part in (whole, index))
    return np.take_along_axis(whole, index, axis=-2)


def reduce_items(how: str, column: Column, selector: Column | None, slots: int, gaps: Gaps) -> Column:
    """One value from all the slots of a column."""
    values = spread(column.values, slots)
    deciding = selector or column
    if is_known(deciding.state) and how in ("first", "last"):
        return Column(values[..., :1, :] if how == "first" else values[..., -1:, :])
    counted = spread(gaps.applicable(deciding.state), slots)
    nothing = np.False_ if is_known(deciding.state) else ~counted.any(axis=-2, keepdims=True)

    def masked(array: Any, neutral: Any) -> Any:
        return array if is_known(deciding.state) else np.where(counted, array, neutral)

    state = gaps.merge_all([] if how in ("first", "last") else _unsettled(deciding.state, slots, gaps))
    if how in ("first", "last", "at largest"):
        score = deciding.values if selector else np.arange(slots)[:, None] * (1 if how == "last" else -1)
        index = spread(masked(score, -np.inf), slots).argmax(axis=-2, keepdims=True)
        values = _pick(values, index, slots)
        state = gaps.merge(state, 0 if is_known(column.state) else _pick(column.state, index, slots))
    elif how == "any":
        values = masked(values & known(column.state), False).any(axis=-2, keepdims=True)
        state = only(~values, state)
    else:
        operation, neutral = {"total": (np.add, 0), "largest": (np.maximum, -np.inf), "smallest": (np.minimum, np.inf)}[
            how
        ]
        values = operation.reduce(masked(values, neutral), axis=-2, keepdims=True)
    if nothing.any():
        # The first slot that has a reason gives it; an empty list keeps its reason there.
        has_reason = spread(gaps.kinds(deciding.state) == Kind.NOT_APPLICABLE, slots)
        reason = _pick(deciding.state, has_reason.argmax(axis=-2, keepdims=True), slots)
        reason = choose(reason == gaps.no_item, gaps.not_applicable("There is no item of this kind here."), reason)
        state = choose(nothing, reason, state)
    return Column(values, state)


def reduce_groups(how: str, column: Column, selector: Column | None, members: list[list[int]], gaps: Gaps) -> Column:
    def part(whole: Column, slots: list[int]) -> Column:
        return Column(_rows(whole.values, slots), _rows(whole.state, slots))

    nothing = Column(np.zeros((1, 1), column.values.dtype), gaps.no_item)
    found = [
        reduce_items(how, part(column, slots), selector and part(selector, slots), len(slots), gaps)
        if slots
        else reduce_items(how, nothing, selector and nothing, 1, gaps)
        for slots in members
    ]
    return Column(stack([each.values for each in found]), stack([each.state for each in found]))


def along(how: str, column: Column, slots: int, gaps: Gaps) -> Column:
    """For each slot, a value from the others: a running total, or the next lower value."""
    values, spoiling = spread(column.values, slots), _unsettled(column.state, slots, gaps)
    if how == "next lower":
        values = np.where(known(column.state), values, np.nan)
        lower = stack(
            [
                np.where(values < _rows(values, [slot]), values, -np.inf).max(axis=-2, keepdims=True)
                for slot in range(slots)
            ]
        )
        lowest = only(np.isinf(lower), gaps.not_applicable("No item is lower."))
        return Column(lower, gaps.merge(gaps.merge_all(spoiling), lowest))
    step = 1 if how == "total below" else -1
    counted = (values if is_known(column.state) else np.where(known(column.state), values, 0))[..., ::step, :]
    totals = np.zeros(counted.shape)
    for slot in range(1, slots):  # several times quicker than `cumsum` across this axis
        np.add(totals[..., slot - 1, :], counted[..., slot - 1, :], out=totals[..., slot, :])
    states = [0, *itertools.accumulate(spoiling[::step][:-1], gaps.merge)]
    return Column(totals[..., ::step, :], stack(states[::step]))


def item_at(column: Column, number: Column, source: Scope, gaps: Gaps) -> Column:
    """The value at the item whose number, from 1, each place gives."""
    wanted = spread(number.values, np.shape(number.values)[-2] if np.ndim(number.values) else 1)
    exists = (wanted >= 1) & (wanted <= source.slots)
    index = np.where(exists, wanted - 1, 0).astype(int)
    own = _pick(column.state, index, source.slots)
    # Beyond the list there is no such item, unless the whole list is missing.
    listed = _rows(source.state, [0])
    beyond = choose(known(listed), gaps.not_applicable(f"There is no such item in {source.name}."), listed)
    state = choose(exists & (own != gaps.no_item), own if own.any() else 0, beyond)
    given = None if column.given is None else _pick(column.given, index, source.slots) & exists
    return Column(_pick(column.values, index, source.slots), choose(known(number.state), state, number.state), given)
