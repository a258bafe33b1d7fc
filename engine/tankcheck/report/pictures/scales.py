"""An axis of a chart: where each value falls along it, and its ticks."""

import datetime
import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

from ...audit.charts import Coordinate
from ..overview.figures import number

_TICKS = 6
_YEAR = 365.2425


class Scale(NamedTuple):
    fraction: Callable[[Coordinate], float]
    """From 0 at the start of the axis to 1 at its end. NaN for a value that has no place on it."""
    ticks: list[tuple[float, str]]


def _steps(low: float, high: float, whole: bool) -> list[float]:
    """Round values that enclose a range."""
    if high - low <= 1e-9 * abs(high):
        margin = 1 if whole else abs(high) / 10 or 1
        low, high = low - margin, high + margin
    size = 10.0 ** math.floor(math.log10((high - low) / _TICKS))
    step = next(size * factor for factor in (1, 2, 5, 10) if (high - low) / (size * factor) <= _TICKS + 1.5)
    step = max(step, 1) if whole else step
    return [index * step for index in range(math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9) + 1)]


def _linear(place: Callable[[Coordinate], float], steps: list[float], label: Callable[[float], str]) -> Scale:
    low, span = steps[0], steps[-1] - steps[0]
    return Scale(lambda value: (place(value) - low) / span, [((step - low) / span, label(step)) for step in steps])


def _plain(value: Coordinate) -> float:
    if isinstance(value, datetime.date):
        return value.year + (value.timetuple().tm_yday - 1) / _YEAR
    return float(value)


def _logarithm(value: Coordinate) -> float:
    return math.log10(size) if (size := _plain(value)) > 0 else math.nan


def scale_of(values: Sequence[Coordinate], logarithmic: bool = False) -> Scale:
    if isinstance(values[0], str):
        words = list(dict.fromkeys(values))
        places = {word: (index + 0.5) / len(words) for index, word in enumerate(words)}
        return Scale(
            places.__getitem__, [(places[word], str(word)) for word in words[:: math.ceil(len(words) / _TICKS)]]
        )
    place = _logarithm if logarithmic else _plain
    sizes = [size for size in map(place, values) if math.isfinite(size)] or [0.0]
    if isinstance(values[0], datetime.date):
        return _linear(place, _steps(min(sizes), max(sizes), whole=True), lambda year: f"{year:.0f}")
    steps = _steps(min(sizes), max(sizes), whole=logarithmic or all(size.is_integer() for size in sizes))
    if logarithmic and len(steps) <= 3:
        steps = [*(step + math.log10(factor) for step in steps[:-1] for factor in (1, 2, 5)), steps[-1]]
    return _linear(place, steps, lambda step: number(10**step if logarithmic else step, 6))
