"""An axis of a chart: where each value falls along it, and its ticks."""

import datetime
import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

from ...audit import Coordinate
from ..overview.figures import number

_USUAL_TICKS = 6
_MOST_INTERVALS = _USUAL_TICKS + 1.5
_TICK_FIGURES = 6
_DAYS_IN_YEAR = 365.2425
_TOLERANCE = 1e-9


class Tick(NamedTuple):
    fraction: float
    label: str


class Scale(NamedTuple):
    """An axis. Positions along it are fractions, from 0 at its start to 1 at its end."""

    fraction: Callable[[Coordinate], float]
    """The position of a value. It is NaN for one that has none, such as 0 on a logarithmic axis."""
    ticks: list[Tick]


def scale_of(values: Sequence[Coordinate], logarithmic: bool = False) -> Scale:
    """An axis that holds all these values, which are all words, all dates or all numbers."""
    if isinstance(values[0], str):
        return _word_scale(values)

    measure = _logarithm if logarithmic else _as_number
    sizes = [size for size in map(measure, values) if math.isfinite(size)]
    low = min(sizes, default=0.0)
    high = max(sizes, default=0.0)

    if isinstance(values[0], datetime.date):
        years = _round_steps(low, high, whole_numbers=True)
        return _linear_scale(measure, years, lambda year: f"{year:.0f}")
    if logarithmic:
        return _linear_scale(measure, _exponents(low, high), lambda exponent: number(10**exponent, _TICK_FIGURES))
    steps = _round_steps(low, high, whole_numbers=all(size.is_integer() for size in sizes))
    return _linear_scale(measure, steps, lambda step: number(step, _TICK_FIGURES))


def _word_scale(values: Sequence[Coordinate]) -> Scale:
    """Gives each word an equal share of the axis, in the order of first appearance."""
    words = list(dict.fromkeys(values))
    fractions = {word: (index + 0.5) / len(words) for index, word in enumerate(words)}
    stride = math.ceil(len(words) / _USUAL_TICKS)
    ticks = [Tick(fractions[word], str(word)) for word in words[::stride]]
    return Scale(lambda word: fractions[word], ticks)


def _linear_scale(measure: Callable[[Coordinate], float], steps: list[float], label: Callable[[float], str]) -> Scale:
    """An axis from the first step to the last, along which `measure` of a value rises evenly."""
    low = steps[0]
    span = steps[-1] - low
    ticks = [Tick((step - low) / span, label(step)) for step in steps]
    return Scale(lambda value: (measure(value) - low) / span, ticks)


def _round_steps(low: float, high: float, *, whole_numbers: bool) -> list[float]:
    """Evenly spaced round values that enclose a range: 0.3 to 9.2 gives 0, 2, 4, 6, 8 and 10."""
    if high - low <= _TOLERANCE * abs(high):
        margin = 1.0 if whole_numbers or high == 0 else abs(high) / 10
        low -= margin
        high += margin

    span = high - low
    power_of_ten = 10.0 ** math.floor(math.log10(span / _USUAL_TICKS))
    candidates = (power_of_ten * factor for factor in (1, 2, 5, 10))
    step = next(candidate for candidate in candidates if span / candidate <= _MOST_INTERVALS)
    if whole_numbers:
        step = max(step, 1)

    first = math.floor(low / step + _TOLERANCE)
    last = math.ceil(high / step - _TOLERANCE)
    return [index * step for index in range(first, last + 1)]


def _exponents(low: float, high: float) -> list[float]:
    """The logarithms of a logarithmic axis's ticks. An axis of one or two decades also has ticks at 2 and 5."""
    decades = _round_steps(low, high, whole_numbers=True)
    if len(decades) > 3:
        return decades
    exponents = []
    for decade in decades[:-1]:
        exponents += [decade + math.log10(factor) for factor in (1, 2, 5)]
    return [*exponents, decades[-1]]


def _as_number(value: Coordinate) -> float:
    """A number as it is, or a date as a year with a fraction."""
    if isinstance(value, datetime.date):
        return value.year + (value.timetuple().tm_yday - 1) / _DAYS_IN_YEAR
    return float(value)


def _logarithm(value: Coordinate) -> float:
    size = _as_number(value)
    return math.log10(size) if size > 0 else math.nan
