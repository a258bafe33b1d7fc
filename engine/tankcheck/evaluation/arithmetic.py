"""What a formula's operators and functions compute."""

import functools
from collections.abc import Callable
from typing import Any

import numpy as np

from ..model import DAY, code_of
from ..plan import ROUNDINGS
from .states import Mask

TOLERANCE = 1e-9
"""Values this close are equal, so that a limit is met whichever units carried it here."""
_YEAR = 365.25 * DAY
_MOST_YEARS = 1e4
_RELATIVE_RESIDUE = 1e-12
_LARGEST_RESIDUE = 1e-3
"""In base units. A sum above this is real, however large its terms."""


def without_residue(total: Any, term_size: Callable[[], Any]) -> Any:
    """A sum, with 0 where only the rounding error of terms of this size is left, as in 0.1 + 0.2 - 0.3."""
    if total.min() > _LARGEST_RESIDUE:
        return total
    magnitude = np.abs(total)
    if magnitude.min() > _LARGEST_RESIDUE:
        return total
    is_residue = magnitude <= np.minimum(_RELATIVE_RESIDUE * term_size(), _LARGEST_RESIDUE)
    if not is_residue.any():
        return total
    return np.where(is_residue, 0.0, total)[()]  # the empty index turns an array of no axes back into a scalar


def _add(left: Any, right: Any) -> Any:
    return without_residue(np.add(left, right), lambda: np.abs(left))


def _subtract(left: Any, right: Any) -> Any:
    return without_residue(np.subtract(left, right), lambda: np.abs(left))


def _power(base: Any, exponent: Any) -> Any:
    return np.asarray(base) ** exponent


def _nan_at_poles(function: Callable[..., Any]) -> Callable[..., Any]:
    """An infinity could turn back into a number, as in 1 / (1 / 0). NaN cannot."""

    def guarded(*arguments: Any) -> Any:
        try:
            with np.errstate(divide="raise"):
                return function(*arguments)
        except FloatingPointError:
            values = function(*arguments)
            return np.where(np.isinf(values), np.nan, values)[()]

    return guarded


def _later(date: Any, span: Any) -> Any:
    """A date moved on by a time whose whole years are the calendar's, so that five years on is an anniversary."""
    years = np.clip(np.nan_to_num(span / _YEAR), -_MOST_YEARS, _MOST_YEARS)
    whole_years = np.floor(years + TOLERANCE)
    month = np.nan_to_num(np.asarray(date)).astype("datetime64[s]").astype("datetime64[M]")
    later_month = month + np.asarray(12 * whole_years).astype("timedelta64[M]")
    calendar_seconds = (later_month.astype("datetime64[s]") - month).astype(float)
    return date + calendar_seconds + (span - whole_years * _YEAR)


def _round(value: Any) -> Any:
    """Halves go away from zero, as on paper."""
    return np.sign(value) * np.floor(np.abs(value) * (1 + TOLERANCE) + 0.5)


def _floor(value: Any) -> Any:
    return np.floor(value + TOLERANCE * np.abs(value))


def _ceil(value: Any) -> Any:
    return np.ceil(value - TOLERANCE * np.abs(value))


_FROM_NUMPY = (
    *("float64", "sqrt", "absolute", "minimum", "maximum", "exp"),
    *("sin", "cos", "tan", "arcsin", "arccos", "arctan", "arctan2", "sinh", "cosh", "tanh"),
)
_FUNCTIONS: dict[str, Any] = {
    **{name: getattr(np, name) for name in _FROM_NUMPY},
    "add": _add,
    "subtract": _subtract,
    "divide": _nan_at_poles(np.divide),
    "power": _nan_at_poles(_power),
    "log": _nan_at_poles(np.log),
    "log10": _nan_at_poles(np.log10),
    "later": _later,
    "reduce": functools.reduce,
    "round": _round,
    "floor": _floor,
    "ceil": _ceil,
}
"""Every name that a formula's generated source may call."""


@functools.cache
def function_from(source: str) -> Callable[..., Any]:
    """The function that `lambdify` wrote. That text holds only generated names and numbers, never a rule's own text."""
    defined: dict[str, Callable[..., Any]] = {}
    exec(source, {"__builtins__": {}, **_FUNCTIONS}, defined)
    return next(iter(defined.values()))


def may_ignore_a_symbol(source: str) -> bool:
    """Whether a symbol may lose in a min or max. A nudge then shows if it counts, unless rounding would hide that."""
    has_choice = "minimum" in source or "maximum" in source
    return has_choice and not any(name in source for name in ROUNDINGS)


def _shifted(value: Any, share: float) -> Any:
    """`value + share * abs(value)`, with fewer new arrays."""
    shifted = np.abs(value) * share
    shifted += value
    return shifted


def compare(operator: str, left: Any, right: Any) -> Mask:
    """One of the six comparisons, for which sides within `TOLERANCE` of each other are equal."""
    match operator:
        case "<=":
            return left <= _shifted(right, TOLERANCE)
        case "<":
            return left < _shifted(right, -TOLERANCE)
        case ">=":
            return left >= _shifted(right, -TOLERANCE)
        case ">":
            return left > _shifted(right, TOLERANCE)
    if isinstance(right, float) and right == 0:
        is_equal = np.equal(left, 0)
    else:
        is_equal = np.abs(left - right) <= TOLERANCE * np.abs(right)
    return is_equal if operator == "==" else ~is_equal


def constant(value: float | str | bool) -> Any:
    """A value as a column holds it. A word becomes its code."""
    if isinstance(value, bool):
        return np.bool_(value)
    if isinstance(value, str):
        return np.float64(code_of(value))
    return np.float64(value)
