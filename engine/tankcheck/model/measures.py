"""A typed number to a value in base units, chosen and checked by what the input can be."""

import functools
import math
import re
from dataclasses import dataclass
from typing import Any

from ..errors import quoted
from ..reading import Mark, ParsedNumber, split_quantity, tidy
from ..units import PLAIN, Unit, typed_unit, unit

_OFTEN_MEANT = ("mm", "in", "m", "ft", "psi", "ksi", "MPa", "kPa", "mbar", "in**2", "mm**2", "deg", "degF", "percent")
"""The units that are tried, in order, for a hint about a value that is out of range."""
_PURE_NUMBER_UNITS = ("", "-", "g", "cycles")
"""What may follow a pure number. Accelerations are plain fractions of gravity, which engineers write as "0.2 g"."""
_BOUND_TOLERANCE = 1e-9
_MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)"
_DATE = re.compile(rf"\d{{4}}-\d\d-\d\d.*|\d+/\d+/\d+|\d\d?[-. ]+{_MONTH}|{_MONTH}[-. ]+\d+", re.I)
_RISE_AND_RUN = re.compile(r"(.+?) ?(?::|\bin\b) ?(\d.*)")


@dataclass(frozen=True)
class Measure:
    """A number as it was read: `value` in base units, and the unit that it was typed in.

    "12 in" is `Measure(0.3048, unit("in"))`. The unit is kept only to show the value as the user wrote it.
    """

    value: float
    unit: Unit = PLAIN


@dataclass(frozen=True)
class MeasureReader:
    """Reads the values of one numeric input. `least` and `most` are in the unit that `unit_text` names."""

    unit_text: str = ""
    least: float = -math.inf
    most: float = math.inf
    is_integer: bool = False
    is_slope: bool = False
    """A slope is rise over run, and may also be typed as a ratio, a percentage or an angle."""

    @property
    def bounds(self) -> tuple[float, float]:
        """`least` and `most` in base units."""
        declared = unit(self.unit_text)
        return declared.to_base(self.least), declared.to_base(self.most)

    def within(self, value: Any) -> Any:
        """Whether a value, or each value of an array, in base units is one that the input can have."""
        least, most = self.bounds
        inside = (value >= least - _BOUND_TOLERANCE * abs(least)) & (value <= most + _BOUND_TOLERANCE * abs(most))
        if self.is_integer:
            return inside & (value % 1 == 0)
        return inside

    @functools.lru_cache(4096, typed=True)  # noqa: B019 (a folder of tanks repeats most of its values)
    def read(self, raw: object, mark: Mark, heading_unit: str) -> Measure:
        """Raises ValueError, with the cause, unless `raw` has exactly one meaning.

        "1,250" may be 1.25 or 1250. The input's range decides first, and then `mark`, the file's decimal mark.
        """
        text = str(raw).strip()
        if _DATE.fullmatch(text):
            raise ValueError(f"{quoted(text)} is a date. A spreadsheet turns 1/4 into one: format the cell as text.")
        if self.is_slope and (ratio := _RISE_AND_RUN.fullmatch(tidy(text))):
            candidates = [ParsedNumber(_slope(ratio[1], ratio[2], mark))]
            written_unit = ""
            heading_unit = ""
        else:
            candidates, written_unit = split_quantity(text)
        point_is_decimal = "," not in text and mark in ("point", "unknown")
        if isinstance(raw, int | float) or point_is_decimal:
            candidates = candidates[:1]

        spelling = written_unit or heading_unit
        # Zero is the same in every unit but a temperature's.
        if not spelling and candidates[0].value == 0 and not unit(self.unit_text).offset:
            spelling = self.unit_text
        given_unit = self.unit_for(text, spelling)

        possible = [number for number in candidates if self.within(self._in_base(number.value, given_unit))]
        if not possible:
            likeliest = next((number for number in candidates if number.mark == mark), candidates[0])
            with_unit = text if written_unit else f"{text} {heading_unit}".strip()
            raise ValueError(self._why_outside(with_unit, likeliest.value, given_unit))
        number = possible[0] if len(possible) == 1 else _by_decimal_mark(possible, mark, text)
        return Measure(self._in_base(number.value, given_unit), PLAIN if self.is_slope else given_unit)

    def unit_for(self, text: str, spelling: str) -> Unit:
        """The unit that `spelling` names for this input. `text` is the whole value, for the message."""
        if self.is_slope and spelling:
            is_fraction = re.search("%|percent|/", spelling)
            return typed_unit(spelling, PLAIN if is_fraction else unit("deg"))
        declared = unit(self.unit_text)
        if not spelling and self.unit_text:
            example = self.unit_text if any(declared.dimension) else "%"
            raise ValueError(f"{quoted(text)} has no unit. Give one, as in '{text} {example}'.")
        if not self.unit_text and spelling.lower() in _PURE_NUMBER_UNITS:
            return PLAIN
        return typed_unit(spelling, declared)

    def _in_base(self, number: float, given_unit: Unit) -> float:
        value = given_unit.to_base(number)
        is_angle_of_slope = self.is_slope and any(given_unit.dimension)
        if is_angle_of_slope:
            return math.tan(value) if 0 <= value < math.pi / 2 else math.inf
        return value

    def _why_outside(self, text: str, number: float, given_unit: Unit) -> str:
        if self.is_integer and number % 1:
            return f"{quoted(text)} must be a whole number."
        allowed = f"{self._range_text()} {self.unit_text}".rstrip()
        return f"{quoted(text)} is outside what tanks have ({allowed}).{self._hint(number, given_unit)}"

    def _range_text(self) -> str:
        if math.isinf(self.most):
            return f"at least {self.least:,.10g}"
        if math.isinf(self.least):
            return f"at most {self.most:,.10g}"
        return f"{self.least:,.10g} to {self.most:,.10g}"

    def _hint(self, number: float, given_unit: Unit) -> str:
        """A sentence on the likely slip behind a number that is out of range, or nothing."""
        if number == 0:
            return " If it is not known, leave it out."
        if self.is_integer or self.is_slope:
            return ""
        # Such as a density in kg/m³ that was typed for a specific gravity.
        if not self.unit_text and number > 100 and self.within(number / 1000):
            return f" Did you mean {number / 1000:g}?"
        for other_unit in map(unit, _OFTEN_MEANT):
            if other_unit.dimension == given_unit.dimension and self.within(other_unit.to_base(number)):
                return f" Did you mean {number:g} {other_unit.text}?"
        return ""


def _slope(rise_text: str, run_text: str, mark: Mark) -> float:
    reader = MeasureReader(least=0)
    rise = reader.read(rise_text, mark, "").value
    run = reader.read(run_text, mark, "").value
    return rise / run if run else math.inf


def _by_decimal_mark(candidates: list[ParsedNumber], mark: Mark, text: str) -> ParsedNumber:
    """Of the two numbers that `text` may mean, the one that agrees with the file's decimal mark."""
    for number in candidates:
        if number.mark == mark:
            return number
    first, second = candidates
    raise ValueError(
        f"{quoted(text)} is ambiguous: it may be {first.value:.12g} or {second.value:.12g}. "
        "Leave out thousands marks, or give other than three decimals."
    )
