"""Finds the least or greatest value that meets a condition, without assuming that the condition changes only once."""

from collections.abc import Callable

import numpy as np

from ..model.batch import Array
from ..plan import Solve
from .reasons import Cause
from .states import Column, Gaps, State, choose, known, only

_STEPS, _PASSES = 31, 7
"""Each pass narrows the range 31 times, which leaves about nine good figures."""
_FEW_PLACES = 30
"""With no more than these, an evaluation is nearly all overhead, so one serves for two passes."""


def _at(array: Array, index: Array) -> Array:
    return np.take_along_axis(array, index[None], axis=0).squeeze(0)


def _first_met(met: Array) -> Array:
    """Among the trials of two passes at once, the one that they would have come to in turn."""
    if len(met) > _STEPS + 1:
        trials = np.arange(len(met)).reshape(-1, *[1] * (met.ndim - 1))
        met = met & (trials > (met[::_STEPS].argmax(axis=0) - 1) * _STEPS)
    index: Array = met.argmax(axis=0)
    return index


def search(solve: Solve, meets: Callable[[Array], Column], gaps: Gaps, axes: int) -> Column:
    """Scans the whole range for the first value that meets the condition, then scans again just before it.

    The answer is always a value that was seen to meet it. Bisection could land beyond a small step back in a limit.
    Its trials go in front of the `axes` that columns have already.
    """
    start, end = (solve.low, solve.high) if solve.find == "least" else (solve.high, solve.low)
    before, best = np.full((1, 1), start), np.full((1, 1), end)
    state: State = 0
    done, at_once = 0, 1
    while done < _PASSES:
        trials = before * (best / before) ** np.linspace(0, 1, _STEPS**at_once + 1).reshape(-1, *[1] * axes)
        trials[-1] = best
        found = meets(trials)
        trials, met, states = np.broadcast_arrays(trials, found.values & known(found.state), found.state)
        if not done:
            never = gaps.out_of_range(Cause.SEARCH_FOUND_NOTHING)
            state = only(~met.any(axis=0), choose(states[-1] != 0, states[-1], never))
            if not met.any():
                break
        index = _first_met(met)
        before, best = _at(trials, np.maximum(index - 1, 0)), _at(trials, index)
        done, at_once = done + at_once, 2 if best.size <= _FEW_PLACES else 1
    return Column(best, state)
