"""Numbers, units and statuses as a reader sees them. Rounding here is for display only."""

import functools
import math
from typing import NamedTuple

from ...audit.record import UNMET, Answer, Figure, Result
from ...unit_systems import System, display_unit
from ...units import Dimension, Unit, unit

FIGURES = 4
STATUS_WORDS = {
    "ok": "Computed",
    "pass": "Pass",
    "fail": "Fail",
    "waived": "Waived",
    "not-applicable": "Not applicable",
    "out-of-range": "Out of range",
    "missing-input": "Missing input",
}
_UNIT_SIGNS = {"**2": "²", "**3": "³", "**": "^", "*": "·", "degF": "°F", "degC": "°C", "deg": "°", "percent": "%"}
_UNIT_SIGNS |= {"thou": "mil", "oil_barrel": "bbl", "standard_gravity": "g", "delta_": "Δ"}


def number(value: float, figures: int = FIGURES) -> str:
    """To so many significant figures, but never rounding the digits before the point."""
    if value == 0:
        return "0"
    if not 1e-4 <= abs(value) < 1e12:
        return f"{value:.{figures}g}"
    text = f"{value:,.{max(0, figures - 1 - math.floor(math.log10(abs(value))))}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


@functools.lru_cache(maxsize=256)
def unit_sign(text: str) -> str:
    for spelt, sign in _UNIT_SIGNS.items():
        text = text.replace(spelt, sign)
    return text


def with_unit(digits: str, text: str) -> str:
    text += "s" * (text in ("year", "day") and digits != "1")
    return f"{digits}{'' if text in ('', 'deg') else ' '}{unit_sign(text)}"


def amount(value: float, text: str, figures: int = FIGURES) -> str:
    return with_unit(number(value, figures), text)


def ratio(utilization: float | None, failed: bool) -> str:
    """A utilization, with as many decimals as it takes for a failure not to look like 1.00."""
    if utilization is None or not math.isfinite(utilization):
        return ""
    for decimals in range(2, 7):
        text = f"{utilization:.{decimals}f}"
        if not failed or float(text) > 1:
            return text
    return ">1.00"


def utilization(result: Result) -> str:
    return ratio(result.utilization, result.status in UNMET)


def status_word(result: Result) -> str:
    return (
        f"{STATUS_WORDS[result.status]}{' (advisory)' if result.advisory else ' (excluded)' if result.excluded else ''}"
    )


def marks(result: Result) -> str:
    """What must travel with a result wherever it is listed."""
    found = ["overridden"] if result.override else ["uses an override"] if result.overrides else []
    found += [f"borrowed from {result.borrowed}"] if result.borrowed else []
    found += [
        f"{STATUS_WORDS[flip.status].lower()} on the other reading of {flip.interpretation}" for flip in result.flips
    ]
    return f" [{'; '.join(found)}]" if found else ""


def placed_id(name: str, at: str | None) -> str:
    return f"{name} at {at}" if at else name


def place_title(result: Result) -> str:
    return f"{result.title}, at {result.at}" if result.at else result.title


def _is_noise(result: Result) -> bool:
    """Whether a value is only what rounding left of its terms, as from sin(180°)."""
    if not result.value or abs(result.value) > 1e-9 or not result.unit:
        return False
    alike = (term.value for term in result.terms if term.unit == result.unit)
    return any(isinstance(value, float) and abs(result.value) < 1e-14 * abs(value) for value in alike)


class Fine(NamedTuple):
    """Values of about this size, in base units, get so many more figures."""

    dimension: Dimension
    size: float
    extra: int


class Display(NamedTuple):
    """Shows values in one system of units, or with none in their own."""

    system: System | None
    fine: tuple[Fine, ...] = ()

    def extra(self, value: float, own: Unit) -> int:
        if not self.fine:
            return 0
        size = abs(own.to_base(value))
        near = (
            each for each in self.fine if each.dimension == own.dimension and abs(size - each.size) < each.size / 50
        )
        return max((each.extra for each in near), default=0)

    def convert(self, value: float, own: Unit, size: float | None = None) -> tuple[float, Unit]:
        if self.system is None:
            return value, own
        base = own.to_base(value)
        shown = display_unit(own, self.system, abs(base if size is None else own.to_base(size)))
        return (value, own) if shown == own else (shown.from_base(base), shown)

    def quantity(self, value: Figure | None, own: str, figures: int = FIGURES, size: float | None = None) -> str:
        if isinstance(value, bool):
            return "yes" if value else "no"
        if value is None or isinstance(value, str):
            return value or ""
        converted, shown = self.convert(value, unit(own), size)
        return with_unit(number(converted, figures + self.extra(value, unit(own))), shown.text)

    def sides(self, result: Result) -> tuple[str, str]:
        """Demand and capacity, with enough figures that a failure's two sides do not look equal."""
        if result.demand is None or result.capacity is None:
            return "", ""
        size = max(abs(result.demand), abs(result.capacity))
        for figures in range(FIGURES, 13):
            demand, capacity = (
                self.quantity(side, result.unit, figures, size) for side in (result.demand, result.capacity)
            )
            if demand != capacity or result.status == "pass":
                break
        return demand, capacity

    def answer(self, answer: Answer) -> str:
        if answer.status != "ok":
            return f"{STATUS_WORDS[answer.status]}{'. ' if answer.reason else ''}{answer.reason}"
        return answer.text or self.quantity(answer.value, answer.unit)

    def outcome(self, result: Result) -> str:
        """A result's value, its two sides, or why it has neither."""
        if result.missing:
            return f"needs {', '.join(result.missing)}"
        return result.reason or self.figures(result)

    def figures(self, result: Result) -> str:
        if not result.check:
            return result.text or self.quantity(0.0 if _is_noise(result) else result.value, result.unit)
        return " against ".join(filter(None, self.sides(result)))
