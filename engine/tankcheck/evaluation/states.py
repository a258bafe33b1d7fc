"""Why a value is not known. Beside each column runs a column of states; state 0 is known.

A state is a plain integer where a whole column shares it, so a batch with nothing wrong pays nothing for states.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import IntEnum
from typing import Any, NamedTuple

import numpy as np

from ..model.batch import Array

State = int | Array
Mask = Any
"""A NumPy boolean, or an array of them."""
EVERYWHERE, NOWHERE = np.True_, np.False_
_SMALL = 4096
_MOST_MISSING = 200
"""How many inputs one result asks for. More would only make a long list's cost grow with its square."""


class Kind(IntEnum):
    """In rising precedence: no input would settle a result that is out of range or does not apply."""

    KNOWN = 0
    MISSING = 1
    OUT_OF_RANGE = 2
    NOT_APPLICABLE = 3
    NO_ITEM = 4
    """A slot that this tank's list does not reach."""


class Gap(NamedTuple):
    kind: Kind
    reason: str = ""
    missing: tuple[str, ...] = ()


@dataclass(slots=True)
class Column:
    values: Any
    state: State = 0
    given: Mask | None = None
    """Whether the user gave the value. None, for a computed one, means wherever it applies."""

    @property
    def assumed(self) -> Mask:
        """Where an input has a value that the user did not give."""
        return NOWHERE if self.given is None else both(known(self.state), ~self.given)


def anywhere(mask: Mask) -> bool:
    """`mask.any()`, which on the small arrays of one tank is nearly all overhead."""
    return bool(mask if mask.size == 1 else np.count_nonzero(mask) if mask.size < _SMALL else mask.any())


def everywhere(mask: Mask) -> bool:
    return bool(mask if mask.size == 1 else np.count_nonzero(mask) == mask.size if mask.size < _SMALL else mask.all())


def both(one: Mask, other: Mask) -> Mask:
    """`one & other`. NumPy is many times slower at this with a scalar than with two arrays, so that case is skipped."""
    if one.size == 1 or other.size == 1:
        single, rest = (one, other) if one.size == 1 else (other, one)
        return rest if single else NOWHERE
    return one & other


def either(one: Mask, other: Mask) -> Mask:
    if one.size == 1 or other.size == 1:
        single, rest = (one, other) if one.size == 1 else (other, one)
        return EVERYWHERE if single else rest
    return one | other


def is_known(state: State) -> bool:
    """Whether a whole column is known."""
    return isinstance(state, int) and state == 0


def known(state: State) -> Mask:
    return (NOWHERE if state else EVERYWHERE) if isinstance(state, int) else state == 0


def only(mask: Mask, state: State) -> State:
    """`state` where the mask holds, and known elsewhere."""
    if is_known(state) or not anywhere(mask):
        return 0
    return state if everywhere(mask) else mask * (np.int32(state) if isinstance(state, int) else state)


def choose(mask: Mask, state: State, otherwise: State) -> State:
    if state is otherwise or everywhere(mask):
        return state
    return np.where(mask, state, otherwise).astype(np.int32, copy=False) if anywhere(mask) else otherwise


class Gaps:
    """The distinct gaps of one evaluation. A state is an index among them."""

    def __init__(self) -> None:
        self._gaps = [Gap(Kind.KNOWN)]
        self._index = {self._gaps[0]: 0}
        self._kinds: Array = np.zeros(256, np.int8)
        self.no_item = self.add(Gap(Kind.NO_ITEM))

    def __getitem__(self, state: int) -> Gap:
        return self._gaps[state]

    def of(self, states: Iterable[int]) -> list[Gap]:
        return [self._gaps[state] for state in states]

    def add(self, gap: Gap) -> int:
        state = self._index.setdefault(gap, len(self._gaps))
        if state == len(self._gaps):
            self._gaps.append(gap)
            if state == len(self._kinds):
                self._kinds = np.resize(self._kinds, 2 * state)
            self._kinds[state] = gap.kind
        return state

    def missing(self, path: str) -> int:
        return self.add(Gap(Kind.MISSING, missing=(path,)))

    def not_applicable(self, reason: str) -> int:
        return self.add(Gap(Kind.NOT_APPLICABLE, reason))

    def out_of_range(self, reason: str) -> int:
        return self.add(Gap(Kind.OUT_OF_RANGE, reason))

    def kinds(self, state: State) -> Any:
        return self._kinds[state] if isinstance(state, int) else self._kinds.take(state)

    def below(self, kind: Kind, state: State) -> Mask:
        # NumPy is slow to compare with an enum.
        return self.kinds(state) < int(kind)

    def applicable(self, state: State) -> Mask:
        return self.below(Kind.NOT_APPLICABLE, state)

    def _both(self, one: int, other: int) -> int:
        first, second = self._gaps[one], self._gaps[other]
        if first.kind == second.kind == Kind.MISSING:
            paths = tuple(dict.fromkeys(first.missing + second.missing))[:_MOST_MISSING]
            return self.add(Gap(Kind.MISSING, missing=paths))
        return one if first.kind >= second.kind else other

    def merge_all(self, states: Iterable[State]) -> State:
        merged: State = 0
        for state in states:
            merged = self.merge(merged, state)
        return merged

    def across(self, state: State) -> State:
        """The state of a result that needs every slot."""
        while not isinstance(state, int) and np.ndim(state) and state.shape[-2] > 1:
            odd = np.zeros_like(state[..., ::2, :])
            odd[..., : state.shape[-2] // 2, :] = state[..., 1::2, :]
            state = self.merge(state[..., ::2, :], odd)
        return state

    def merge(self, one: State, other: State) -> State:
        """The state of a result that needs both. Hands back `one` itself where it can, which later merges skip."""
        if one is other or is_known(other):
            return one
        if is_known(one):
            return other
        if isinstance(one, int) and isinstance(other, int):
            return self._both(one, other)
        adds: Any = (other != one) & (other != 0)
        if not anywhere(adds):
            return one
        if not anywhere(adds & (one != 0)):
            return np.where(adds, other, one).astype(np.int32, copy=False)
        first, second = np.broadcast_arrays(np.asarray(one, np.int32), np.asarray(other, np.int32))
        count = len(self._gaps)
        pairs = first[adds].astype(np.int64) * count + second[adds]
        distinct, inverse = np.unique(pairs, return_inverse=True)
        merged = first.copy()
        merged[adds] = np.array([self._both(*divmod(pair, count)) for pair in distinct.tolist()])[inverse]
        return merged
