"""Columns, and the states that say where and why their values are not known.

Beside each column of values runs a column of states. A state stands for one of the evaluation's `Gaps`, and 0
means that the value is known. Where a whole column shares one state it is a plain integer, and where a whole mask
shares one answer it is a scalar, so a batch with nothing wrong pays nothing for either.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import IntEnum
from typing import Any, NamedTuple

import numpy as np

from ..model import Array
from .reasons import Cause, Circumstance, GuardFailed, MissingInputs, Reason

State = int | Array
Mask = Any
"""A NumPy boolean, or an array of them by slot and tank."""
EVERYWHERE = np.True_
NOWHERE = np.False_
_SMALL_MASK = 4096
"""Below this size, counting a mask is quicker than `any` or `all`."""
_KIND_SHIFT = 28
_SERIAL_BITS = (1 << _KIND_SHIFT) - 1
_PAIR_BASE = 1 << 31
"""Above every state, so that two fit in one 64-bit number."""
_MOST_MISSING = 200
"""How many inputs one result asks for. More would only make a long list's cost grow with its square."""


class Kind(IntEnum):
    """What sort of gap a value has. A result that needs two values takes the greater kind.

    The order follows from this: no input would settle a result that is out of range or does not apply.
    """

    KNOWN = 0
    MISSING = 1
    OUT_OF_RANGE = 2
    NOT_APPLICABLE = 3
    NO_ITEM = 4
    """A slot that this tank's list does not reach."""


class Gap(NamedTuple):
    """What one state stands for. Every kind has a reason, except `KNOWN` and `NO_ITEM`."""

    kind: Kind
    reason: Reason | None = None

    @property
    def missing(self) -> tuple[str, ...]:
        """The inputs that would fill the gap. There are some exactly when its kind is `MISSING`."""
        if isinstance(self.reason, MissingInputs):
            return self.reason.paths
        if isinstance(self.reason, GuardFailed) and self.reason.needs:
            return (self.reason.needs,)
        return ()


@dataclass(slots=True)
class Column:
    """One node's values over a batch, by slot and tank, in base units.

    Each field broadcasts to that shape, and may be smaller. A value means nothing where its state is not 0.
    """

    values: Any
    state: State = 0
    given: Mask | None = None
    """Whether the user gave the value. None, for a computed one, means wherever it applies."""

    @property
    def assumed(self) -> Mask:
        """Where an input has a value that the user did not give."""
        if self.given is None:
            return NOWHERE
        return both(known(self.state), ~self.given)


def anywhere(mask: Mask) -> bool:
    """`mask.any()`, which on the small arrays of one tank is nearly all overhead."""
    if mask.size == 1:
        return bool(mask)
    if mask.size < _SMALL_MASK:
        return bool(np.count_nonzero(mask))
    return bool(mask.any())


def everywhere(mask: Mask) -> bool:
    """`mask.all()`, with the same saving."""
    if mask.size == 1:
        return bool(mask)
    if mask.size < _SMALL_MASK:
        return bool(np.count_nonzero(mask) == mask.size)
    return bool(mask.all())


def _bytewise(operation: np.ufunc, one: Mask, other: Mask) -> Mask:
    """For masks of which one is shared by every tank. NumPy spreads a byte over a row far quicker than a boolean."""
    return operation(one.view(np.uint8), other.view(np.uint8)).view(bool)


def both(one: Mask, other: Mask) -> Mask:
    """`one & other`. NumPy is many times slower at this with a scalar than with two arrays, so that case is skipped."""
    if one.size == 1:
        return other if one else NOWHERE
    if other.size == 1:
        return one if other else NOWHERE
    return one & other if one.shape[-1] == other.shape[-1] else _bytewise(np.bitwise_and, one, other)


def either(one: Mask, other: Mask) -> Mask:
    """`one | other`, with the same saving."""
    if one.size == 1:
        return EVERYWHERE if one else other
    if other.size == 1:
        return EVERYWHERE if other else one
    return one | other if one.shape[-1] == other.shape[-1] else _bytewise(np.bitwise_or, one, other)


def is_known(state: State) -> bool:
    """Whether a whole column is known. It looks at no array, so it may say no of one that holds only zeros."""
    return isinstance(state, int) and state == 0


def known(state: State) -> Mask:
    """Where a column is known."""
    if isinstance(state, int):
        return NOWHERE if state else EVERYWHERE
    return state == 0


def known_true(condition: Column) -> Mask:
    """Where a yes-or-no column is known, and is yes."""
    return both(condition.values, known(condition.state))


def known_false(condition: Column) -> Mask:
    return both(~condition.values, known(condition.state))


def only(mask: Mask, state: State) -> State:
    """`state` where the mask holds, and known elsewhere."""
    if is_known(state) or not anywhere(mask):
        return 0
    if everywhere(mask):
        return state
    # Multiplying is several times quicker than `np.where`.
    states: Array = mask * (np.int32(state) if isinstance(state, int) else state)
    return states


def choose(mask: Mask, state: State, otherwise: State) -> State:
    """`state` where the mask holds, and `otherwise` elsewhere."""
    if state is otherwise or everywhere(mask):
        return state
    if not anywhere(mask):
        return otherwise
    if mask.size < _SMALL_MASK:
        return np.where(mask, state, otherwise).astype(np.int32, copy=False)
    chosen: Array = otherwise + mask * np.subtract(state, otherwise, dtype=np.int32)  # quicker than `np.where`
    return chosen


def _is_same_request(first: Gap, second: Gap) -> bool:
    """Whether two guards ask for the same input in the same words, as the copies of one rule do."""
    if not (isinstance(first.reason, GuardFailed) and isinstance(second.reason, GuardFailed)):
        return False
    return first.reason.needs == second.reason.needs and first.reason.text == second.reason.text


class Gaps:
    """The distinct gaps of one evaluation, and the state that stands for each.

    Equal gaps share one state, a state never changes its meaning, and state 0 is known. A state's high bits are its
    gap's `Kind` and its low bits a serial number, so a whole column's kinds compare with no look-up.
    """

    def __init__(self) -> None:
        self._gaps = {0: Gap(Kind.KNOWN)}
        self._states = {self._gaps[0]: 0}
        self.no_item = self.add(Gap(Kind.NO_ITEM))

    def __getitem__(self, state: int) -> Gap:
        return self._gaps[state]

    def of(self, states: Iterable[int]) -> list[Gap]:
        return [self._gaps[state] for state in states]

    def add(self, gap: Gap) -> int:
        """The state that stands for a gap."""
        state = self._states.get(gap)
        if state is None:
            state = (gap.kind << _KIND_SHIFT) + len(self._gaps)
            self._states[gap] = state
            self._gaps[state] = gap
        return state

    def missing(self, path: str) -> int:
        return self.add(Gap(Kind.MISSING, MissingInputs((path,))))

    def not_applicable(self, cause: Cause, detail: str = "") -> int:
        return self.add(Gap(Kind.NOT_APPLICABLE, Circumstance(cause, detail)))

    def out_of_range(self, cause: Cause, detail: str = "") -> int:
        return self.add(Gap(Kind.OUT_OF_RANGE, Circumstance(cause, detail)))

    def kinds(self, state: State) -> Any:
        """The `Kind` of each state, as a plain integer."""
        if isinstance(state, int):
            return np.int32(state >> _KIND_SHIFT)
        return state >> _KIND_SHIFT

    def below(self, kind: Kind, state: State) -> Mask:
        """Where a state is of a lesser kind than this."""
        least_of_kind = kind << _KIND_SHIFT
        if isinstance(state, int):
            return EVERYWHERE if state < least_of_kind else NOWHERE
        return state < least_of_kind

    def applicable(self, state: State) -> Mask:
        """Where a value is known, or would be with other inputs or within the rule's range."""
        return self.below(Kind.NOT_APPLICABLE, state)

    def merge(self, one: State, other: State) -> State:
        """The state of a result that needs both. Hands back `one` itself where it can, which later merges skip."""
        if one is other or is_known(other):
            return one
        if is_known(one):
            return other
        if isinstance(one, int) and isinstance(other, int):
            return self._merge_pair(one, other)
        merged = one
        is_greater_kind: Any = other > (one | _SERIAL_BITS)
        if anywhere(is_greater_kind):
            merged = np.maximum(one, only(is_greater_kind, other), dtype=np.int32)
        other_lacks_input = self.kinds(other) == int(Kind.MISSING)
        if anywhere(other_lacks_input):
            lack_different_inputs = both(other_lacks_input, (self.kinds(one) == int(Kind.MISSING)) & (one != other))
            if anywhere(lack_different_inputs):
                return self._add_missing(merged, other, lack_different_inputs)
        return merged

    def merge_all(self, states: Iterable[State]) -> State:
        merged: State = 0
        for state in states:
            merged = self.merge(merged, state)
        return merged

    def across(self, state: State) -> State:
        """The state of a result that needs every slot. Neighbours merge in pairs, so a long list takes few rounds."""
        while not isinstance(state, int) and np.ndim(state) and state.shape[-2] > 1:
            even_slots = state[..., ::2, :]
            odd_slots = np.zeros_like(even_slots)
            odd_slots[..., : state.shape[-2] // 2, :] = state[..., 1::2, :]
            state = self.merge(even_slots, odd_slots)
        return state

    def _merge_pair(self, one: int, other: int) -> int:
        """The greater kind wins, and the first wins a tie. Missing inputs add up."""
        first = self._gaps[one]
        second = self._gaps[other]
        if first.kind == second.kind == Kind.MISSING and not _is_same_request(first, second):
            paths = tuple(dict.fromkeys(first.missing + second.missing))
            return self.add(Gap(Kind.MISSING, MissingInputs(paths[:_MOST_MISSING])))
        return one if first.kind >= second.kind else other

    def _add_missing(self, one: State, other: State, where: Mask) -> Array:
        """Merges at these places. Each distinct pair of states is merged once, however many tanks have it."""
        first, second, where = np.broadcast_arrays(np.asarray(one, np.int32), np.asarray(other, np.int32), where)
        pair_codes = first[where].astype(np.int64) * _PAIR_BASE + second[where]
        distinct_codes, inverse = np.unique(pair_codes, return_inverse=True)
        merged_pairs = [self._merge_pair(*divmod(code, _PAIR_BASE)) for code in distinct_codes.tolist()]
        merged: Array = first.copy()
        merged[where] = np.array(merged_pairs)[inverse]
        return merged
