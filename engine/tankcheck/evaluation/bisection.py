"""Finds the least or greatest value that meets a condition which changes only once, in few evaluations."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from ..model import Array
from ..plan import Solve
from .reasons import Cause
from .states import Column, Gaps, choose, known, only

_TRIALS_AT_ONCE = 4096
"""Over all the places. Up to about this many, an evaluation is mostly overhead, so more trials cost little."""
_MOST_PARTS = 32
_MOST_STEPS = 2**52
"""A float can count no further in whole numbers."""


class _Trials(NamedTuple):
    """How a condition stands at some trials, which are on the first axis."""

    is_met: Array
    states: Array


def _parts_in_each_pass(places: int) -> int:
    """A power of two."""
    parts = 2
    while parts < _MOST_PARTS and 2 * parts * places <= _TRIALS_AT_ONCE:
        parts *= 2
    return parts


def _power_of_two_above(counts: Array) -> int:
    most = int(min(np.max(np.nan_to_num(counts), initial=1), _MOST_STEPS))
    return 1 << most.bit_length()


def bisect(
    solve: Solve, ends: Sequence[Column], meets: Callable[[Array], Column], gaps: Gaps, axes: int, places: int
) -> Column:
    """Counts steps from the end that is sought, and narrows down the first one at which the condition is met.

    The answer is an end or a multiple of the step, and was seen to meet the condition. If the condition cannot be told
    one step short of it, the answer is not known either, for the same reason.
    `meets` evaluates the condition for trial values, which go in front of the `axes` that columns have already.
    """
    step = solve.step
    assert step
    low, high = (end.values for end in ends)

    def value_at(steps: Array) -> Array:
        multiple = np.floor(low / step) + steps if solve.find == "least" else np.ceil(high / step) - steps
        values: Array = np.clip(multiple * step, low, high)
        return np.where(steps == 0, low if solve.find == "least" else high, values)

    def try_at(start: Array, offsets: Array) -> _Trials:
        trials = value_at(start + offsets.reshape(-1, *[1] * axes))
        condition = meets(trials)
        _, is_met, states = np.broadcast_arrays(trials, condition.values & known(condition.state), condition.state)
        return _Trials(is_met, states)

    width = _power_of_two_above((high - low) / step + 1)
    last_unmet = np.zeros((1, 1))
    at_ends = try_at(last_unmet, np.array([0, width]))
    is_met_at_once, is_met_at_last = at_ends.is_met
    state = at_ends.states[0]
    parts = _parts_in_each_pass(places)
    while width > 1 and np.any(is_met_at_last & ~is_met_at_once):
        stride = max(width // parts, 1)
        tried = try_at(last_unmet, np.arange(stride, width, stride))
        unmet_count = np.where(tried.is_met.any(axis=0), tried.is_met.argmax(axis=0), len(tried.is_met))
        state_of_last = np.take_along_axis(tried.states, np.maximum(unmet_count - 1, 0)[None], axis=0)[0]
        state = np.where(unmet_count > 0, state_of_last, state)
        last_unmet = last_unmet + unmet_count * stride
        width = stride

    never_met = choose(known(at_ends.states[1]), gaps.out_of_range(Cause.SEARCH_FOUND_NOTHING), at_ends.states[1])
    state_of_search = only(~is_met_at_once, choose(is_met_at_last, state, never_met))
    answer = value_at(np.where(is_met_at_once, 0, last_unmet + 1))
    state_of_ends = gaps.merge_all(end.state for end in ends)
    return Column(answer, choose(known(state_of_ends), state_of_search, state_of_ends))
