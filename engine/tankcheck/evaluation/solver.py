"""Finds the least or greatest value that meets a condition, without assuming that the condition changes only once."""

from collections.abc import Callable

import numpy as np

from ..model import Array
from ..plan import Solve
from .reasons import Cause
from .states import Column, Gaps, State, choose, known, only

_STEPS = 31
_PASSES = 7
"""Each pass narrows the range `_STEPS` times, which leaves about nine good figures."""
_FEW_PLACES = 30
"""With no more than these, an evaluation is nearly all overhead, so one serves for two passes."""


def _trials_between(start: Array, end: Array, steps: int, axes: int) -> Array:
    """Values at equal ratios from `start` to exactly `end`, on a new axis in front of so many others."""
    shares = np.linspace(0, 1, steps + 1).reshape(-1, *[1] * axes)
    trials: Array = start * (end / start) ** shares
    trials[-1] = end
    return trials


def _trial_at(trials: Array, index: Array) -> Array:
    return np.take_along_axis(trials, index[None], axis=0).squeeze(0)


def _first_met(is_met: Array) -> Array:
    """The first trial that is met. Among those of two passes at once, the one that they would have come to in turn."""
    if len(is_met) > _STEPS + 1:
        first_coarse_step = is_met[::_STEPS].argmax(axis=0)
        trial_numbers = np.arange(len(is_met)).reshape(-1, *[1] * (is_met.ndim - 1))
        is_met = is_met & (trial_numbers > (first_coarse_step - 1) * _STEPS)
    index: Array = is_met.argmax(axis=0)
    return index


def scan(solve: Solve, meets: Callable[[Array], Column], gaps: Gaps, axes: int) -> Column:
    """Scans the whole range for the first value that meets the condition, then scans again just before it.

    The answer is always a value that was seen to meet it. Bisection could land beyond a small step back in a limit.
    `meets` evaluates the condition for trial values, which go in front of the `axes` that columns have already.
    """
    start, end = (solve.low, solve.high) if solve.find == "least" else (solve.high, solve.low)
    assert isinstance(start, float) and isinstance(end, float)
    last_unmet = np.full((1, 1), start)
    best = np.full((1, 1), end)
    state: State = 0
    passes_done = 0
    passes_at_once = 1
    while passes_done < _PASSES:
        trials = _trials_between(last_unmet, best, _STEPS**passes_at_once, axes)
        condition = meets(trials)
        trials, is_met, states = np.broadcast_arrays(trials, condition.values & known(condition.state), condition.state)
        if passes_done == 0:
            # Where no trial is met, a gap at the far end of the range is the better reason.
            never_met = gaps.out_of_range(Cause.SEARCH_FOUND_NOTHING)
            state = only(~is_met.any(axis=0), choose(states[-1] != 0, states[-1], never_met))
            if not is_met.any():
                break
        index = _first_met(is_met)
        last_unmet = _trial_at(trials, np.maximum(index - 1, 0))
        best = _trial_at(trials, index)
        passes_done += passes_at_once
        passes_at_once = 2 if best.size <= _FEW_PLACES else 1
    return Column(best, state)
