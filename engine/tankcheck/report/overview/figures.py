"""Numbers, units and statuses as a reader sees them. Rounding here is for display only."""

import functools
import math
from typing import NamedTuple

from ...audit import UNMET, Answer, Figure, Result
from ...unit_systems import System, display_unit
from ...units import Dimension, Unit, unit

FIGURES = 4
_MOST_FIGURES = 12
_MOST_RATIO_DECIMALS = 6
_SMALLEST_PLAIN = 1e-4
_LARGEST_PLAIN = 1e12
"""Outside these sizes a number has an exponent."""
STATUS_WORDS = {
    "ok": "Computed",
    "pass": "Pass",
    "fail": "Fail",
    "waived": "Waived",
    "not-applicable": "Not applicable",
    "out-of-range": "Out of range",
    "missing-input": "Missing input",
}
OVERDUE_BY = "Overdue by"
_UNIT_SIGNS = {
    "**2": "²",
    "**3": "³",
    "**": "^",
    "*": "·",
    "degF": "°F",
    "degC": "°C",
    "deg": "°",
    "percent": "%",
    "thou": "mil",
    "oil_barrel": "bbl",
    "standard_gravity": "g",
    "delta_": "Δ",
}
"""Replaced in this order, so a spelling comes before any that is part of it."""


def number(value: float, figures: int = FIGURES) -> str:
    """To so many significant figures, but never rounding the digits before the point: 0.3125, 12.5, 123,457."""
    if value == 0:
        return "0"
    if not _SMALLEST_PLAIN <= abs(value) < _LARGEST_PLAIN:
        return f"{value:.{figures}g}"
    exponent = math.floor(math.log10(abs(value)))
    decimals = max(0, figures - 1 - exponent)
    text = f"{value:,.{decimals}f}"
    return text.rstrip("0").rstrip(".") if decimals else text


@functools.lru_cache(maxsize=256)
def unit_sign(text: str) -> str:
    """A unit as it is printed: "lbf*ft**2" becomes "lbf·ft²"."""
    for spelling, sign in _UNIT_SIGNS.items():
        text = text.replace(spelling, sign)
    return text


def with_unit(digits: str, text: str) -> str:
    """Such as "12 ft", "30°" or "2 years"."""
    if text in ("year", "day") and digits != "1":
        text += "s"
    space = "" if text in ("", "deg") else " "
    return f"{digits}{space}{unit_sign(text)}"


def amount(value: float, text: str, figures: int = FIGURES) -> str:
    """A number with its unit, which is not converted."""
    return with_unit(number(value, figures), text)


def is_time_overdue(value: float, role: str) -> bool:
    """Whether a headline's number is shown as `OVERDUE_BY` so long, in place of a negative time."""
    return role == "time-to-due" and value < 0


def ratio(utilization: float | None, failed: bool) -> str:
    """A utilization, with as many decimals as it takes for a failure not to look like 1.00."""
    if utilization is None or not math.isfinite(utilization):
        return ""
    for decimals in range(2, _MOST_RATIO_DECIMALS + 1):
        text = f"{utilization:.{decimals}f}"
        if not failed or float(text) > 1:
            return text
    return ">1.00"


def utilization(result: Result) -> str:
    return ratio(result.utilization, failed=result.status in UNMET)


def status_word(result: Result) -> str:
    word = STATUS_WORDS[result.status]
    if result.advisory:
        return f"{word} (advisory)"
    if result.excluded:
        return f"{word} (excluded)"
    return word


def marks(result: Result) -> str:
    """What must travel with a result wherever it is listed, such as " [overridden]"."""
    remarks = []
    if result.override:
        remarks.append("overridden")
    elif result.overrides:
        remarks.append("uses an override")
    if result.borrowed:
        remarks.append(f"borrowed from {result.borrowed}")
    for flip in result.flips:
        remarks.append(f"{STATUS_WORDS[flip.status].lower()} on the other reading of {flip.interpretation}")
    return f" [{'; '.join(remarks)}]" if remarks else ""


def placed_id(name: str, at: str | None) -> str:
    return f"{name} at {at}" if at else name


def place_title(result: Result) -> str:
    return f"{result.title}, at {result.at}" if result.at else result.title


def _is_noise(result: Result) -> bool:
    """Whether a value is only what rounding left of its terms, as from sin(180°)."""
    if not result.value or abs(result.value) > 1e-9 or not result.unit:
        return False
    like_terms = [term.value for term in result.terms if term.unit == result.unit]
    return any(isinstance(value, float) and abs(result.value) < 1e-14 * abs(value) for value in like_terms)


class Fine(NamedTuple):
    """Values of about this size, in base units, get so many more figures."""

    dimension: Dimension
    size: float
    extra: int

    def covers(self, dimension: Dimension, size: float) -> bool:
        """Whether a value is of its dimension, and within 2% of its size."""
        return dimension == self.dimension and abs(size - self.size) < self.size / 50


class Display(NamedTuple):
    """Shows values in one system of units, or with none in their own. Templates know it as `display`.

    Each method takes a value in the unit that the record gives it in, and rounds only after converting.
    """

    system: System | None
    fine: tuple[Fine, ...] = ()

    def extra(self, value: float, own: Unit) -> int:
        """How many figures more than usual a value needs."""
        if not self.fine:
            return 0
        size = abs(own.to_base(value))
        return max((fine.extra for fine in self.fine if fine.covers(own.dimension, size)), default=0)

    def convert(self, value: float, own: Unit, size: float | None = None) -> tuple[float, Unit]:
        """The value in the unit that suits it, or that suits `size`, so that two values can share a unit."""
        if self.system is None:
            return value, own
        base_value = own.to_base(value)
        base_size = base_value if size is None else own.to_base(size)
        shown_unit = display_unit(own, self.system, abs(base_size))
        if shown_unit == own:
            return value, own
        return shown_unit.from_base(base_value), shown_unit

    def quantity(self, value: Figure | None, own: str, figures: int = FIGURES, size: float | None = None) -> str:
        """Any figure of a record: a number with its unit, a word, or a yes or no. Empty for None."""
        if isinstance(value, bool):
            return "yes" if value else "no"
        if value is None or isinstance(value, str):
            return value or ""
        own_unit = unit(own)
        converted, shown_unit = self.convert(value, own_unit, size)
        return amount(converted, shown_unit.text, figures + self.extra(value, own_unit))

    def sides(self, result: Result) -> tuple[str, str]:
        """Demand and capacity, with enough figures that a failure's two sides do not look equal."""
        if result.demand is None or result.capacity is None:
            return "", ""
        size = max(abs(result.demand), abs(result.capacity))
        for figures in range(FIGURES, _MOST_FIGURES + 1):
            demand = self.quantity(result.demand, result.unit, figures, size)
            capacity = self.quantity(result.capacity, result.unit, figures, size)
            if demand != capacity or result.status == "pass":
                break
        return demand, capacity

    def answer(self, answer: Answer) -> str:
        """A headline result's value, or why it has none."""
        if answer.status == "not-applicable":
            return answer.reason
        if answer.value is not None and is_time_overdue(answer.value, answer.role):
            return f"{OVERDUE_BY} {self.quantity(-answer.value, answer.unit)}"
        if answer.status == "ok":
            return answer.text or self.quantity(answer.value, answer.unit)
        word = STATUS_WORDS[answer.status]
        return f"{word}. {answer.reason}" if answer.reason else word

    def outcome(self, result: Result) -> str:
        """A result's value, its two sides, or why it has neither."""
        if result.missing:
            return f"needs {', '.join(result.missing)}"
        return result.reason or self.figures(result)

    def figures(self, result: Result) -> str:
        """A result's value, or its two sides. Empty if it has neither."""
        if result.check:
            demand, capacity = self.sides(result)
            return f"{demand} against {capacity}" if demand else ""
        value = 0.0 if _is_noise(result) else result.value
        return result.text or self.quantity(value, result.unit)
