"""Scopes, which say what the slots of a column stand for; and those of the tank and of its lists."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

import numpy as np

from ..model import PARENT, TANK, Array, Batch, Entry
from .arrays import NO_SLOT, element, follow, positions
from .reasons import Cause
from .states import Gaps, State, choose, known, only


@dataclass(frozen=True)
class Scope:
    """The items of one list, set or group over a batch, or the tank itself as a list of one.

    Every node of the scope has a column with a row for each of its `slots`, of which there is always at least one.
    There are as many as the fullest tank needs, so another tank may have no item in some.
    """

    name: str
    slots: int
    label: Callable[[int, int], str | None]
    """Takes a slot and a tank, and gives the name of the item there, such as "course 2"."""
    owners: Mapping[str, Array] = field(default_factory=dict)
    """For every list and set that the slots come from, their own included, the slot there, or `NO_SLOT`."""
    state: State = 0
    """Marks the slots that a tank lacks. A tank with no item keeps its first slot, to carry the reason."""
    members: Array = field(default_factory=lambda: np.zeros((1, 1), int))
    """In a set, which of its `members` each slot is of. In a group, the slot that each grouped item joins."""

    def owner(self, name: str, slot: int, tank: int = 0) -> int | None:
        """The item of another list or set that a slot comes from."""
        if name not in self.owners:
            return None
        owner_slot = int(element(self.owners[name], slot, tank))
        return None if owner_slot < 0 else owner_slot

    def restrict(self, state: State) -> State:
        """A column's state, but with the scope's own wherever an item is absent or in doubt."""
        return choose(known(self.state), state, self.state)


TANK_SCOPE = Scope(TANK, 1, lambda slot, tank: None)


def _list_state(entry: Entry, counts: Array, slots: Array, gaps: Gaps) -> State:
    assert entry.items
    if counts.min() == len(slots):
        return 0
    empty = gaps.missing(entry.path) if entry.items.needed else gaps.not_applicable(Cause.LIST_IS_EMPTY, entry.path)
    return choose((slots == 0) & (counts == 0), empty, only(slots >= counts, gaps.no_item))


def list_scope(entry: Entry, parent: Scope, batch: Batch, gaps: Gaps) -> Scope:
    """The scope of a list in the tank file. `parent` is that of the list that it is in, or of the tank."""
    assert entry.items
    path = entry.path
    item_word = entry.items.label
    counts = batch.count(path)
    numbers = batch.numbers(path)
    slots = positions(batch.slots(path))
    parent_slots = np.nan_to_num(batch.column(f"{path}.{PARENT}"), nan=NO_SLOT).astype(int)
    owners = {name: follow(onward, parent_slots) for name, onward in parent.owners.items()}
    owners[path] = slots

    def label(slot: int, tank: int) -> str | None:
        if not element(counts, 0, tank):
            return None
        given_name = element(batch.names[path], slot, tank) if path in batch.names else None
        name = given_name or f"{item_word} {element(numbers, slot, tank)}"
        if parent is TANK_SCOPE:
            return name
        return f"{parent.label(element(parent_slots, slot, tank), tank)}, {name}"

    return Scope(path, len(slots), label, owners, _list_state(entry, counts, slots, gaps))
