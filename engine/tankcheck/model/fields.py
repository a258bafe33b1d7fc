"""What one input is and how its text is read: the one definition behind tank files, registers and --set."""

import datetime
import functools
import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Literal, get_args

from pydantic_core import core_schema

from ..errors import quoted
from ..reading.dates import Order, read_date
from ..reading.quantities import Mark, ParsedNumber, split_quantity, tidy
from ..units import PLAIN, Unit, typed_unit, unit
from .measures import Measure
from .names import Names

Kind = Literal["number", "integer", "slope", "flag", "choice", "text", "date"]
NUMERIC = ("number", "integer", "slope")
_FLAGS = dict.fromkeys(("true", "yes", "y", "1"), True) | dict.fromkeys(("false", "no", "n", "0"), False)
_SLIPS = ("mm", "in", "m", "ft", "psi", "ksi", "MPa", "kPa", "mbar", "in**2", "mm**2", "deg", "degF", "percent")
_EDGE = 1e-9
_MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)"
_DATE = re.compile(rf"\d{{4}}-\d\d-\d\d.*|\d+/\d+/\d+|\d\d?[-. ]+{_MONTH}|{_MONTH}[-. ]+\d+", re.I)


Value = Measure | str | bool | datetime.date


@dataclass(frozen=True)
class Context:
    """What the rest of the file and the rule packs say about reading a value."""

    mark: Mark = "unknown"
    lists: Mapping[str, Names] = field(default_factory=dict)
    dates: Order = "unknown"


@dataclass(frozen=True)
class Spec:
    """One input. `least` and `most`, in `unit`, bound what real tanks have, so as to catch slips."""

    description: str
    unit: str = ""
    least: float = -math.inf
    most: float = math.inf
    kind: Kind = "number"
    choices: tuple[str, ...] = ()
    listed: str = ""
    """The kind of name that a pack's table lists, where the choices belong to a standard."""
    inherits: str = ""
    aliases: tuple[str, ...] = ()
    """Other headers for this input in a register."""
    spellings: tuple[tuple[str, str], ...] = ()
    """Other words, each with the choice that it is read as."""
    several: Literal["", "least", "first"] = ""
    """Which governs, where a spreadsheet may give several values for it."""

    @property
    def own_unit(self) -> Unit:
        return unit(self.unit)

    @property
    def bounds(self) -> tuple[float, float]:
        return self.own_unit.to_base(self.least), self.own_unit.to_base(self.most)

    def within(self, value: Any) -> Any:
        """Whether a value, or each value of an array, in base units is one that tanks have."""
        least, most = self.bounds
        inside = (value >= least - _EDGE * abs(least)) & (value <= most + _EDGE * abs(most))
        return inside & (value % 1 == 0) if self.kind == "integer" else inside

    def names(self, context: Context) -> Names:
        if self.listed:
            return context.lists.get(self.listed, Names(()))
        return Names(self.choices, aliases=dict(self.spellings))

    def read(self, raw: object, context: Context, heading_unit: str = "") -> Value:
        """The value that `raw` means. `heading_unit` is the unit of its column, if it stands in one."""
        if isinstance(raw, dict | list):
            raise ValueError(f"needs a single value, not a {'list' if isinstance(raw, list) else 'section'}.")
        text = str(raw).strip()
        if self.kind in NUMERIC:
            return self._measure(raw, context.mark, heading_unit)
        if self.kind == "flag":
            if text.lower() not in _FLAGS:
                raise ValueError(f"{quoted(text)} must be true or false.")
            return _FLAGS[text.lower()]
        if self.kind == "choice":
            return self._choice(text, context)
        if not text:
            raise ValueError("is empty.")
        return read_date(text, context.dates) if self.kind == "date" else text

    def _choice(self, text: str, context: Context) -> str:
        names = self.names(context)
        if found := names.find(text[:200]):
            return found
        known = ", ".join([*names.names, *dict(self.spellings)])
        raise ValueError(f"{quoted(text)} is not known.{names.hint(text[:200])} Choose from: {known}.")

    @functools.lru_cache(4096, typed=True)  # noqa: B019 (a folder of tanks repeats most of its values)
    def _measure(self, raw: object, mark: Mark, heading_unit: str) -> Measure:
        text = str(raw).strip()
        if _DATE.fullmatch(text):
            raise ValueError(f"{quoted(text)} is a date. A spreadsheet turns 1/4 into one: format the cell as text.")
        if self.kind == "slope" and (ratio := re.fullmatch(r"(.+?) ?(?::|\bin\b) ?(\d.*)", tidy(text))):
            rise, run = (Spec("", least=0)._measure(part, mark, "").value for part in ratio.groups())
            readings, rest = [ParsedNumber(rise / run if run else math.inf)], ""
            heading_unit = ""
        else:
            readings, rest = split_quantity(text)
        if isinstance(raw, int | float) or ("," not in text and mark in ("point", "unknown")):
            readings = readings[:1]
        # Zero is the same in every unit but a temperature's.
        zero = self.unit if readings[0].value == 0 and not self.own_unit.offset else ""
        given = self.unit_for(text, rest or heading_unit or zero)
        possible = [reading for reading in readings if self.within(self._base(reading.value, given))]
        if not possible:
            likeliest = next((reading for reading in readings if reading.mark == mark), readings[0])
            raise ValueError(self._outside(text if rest else f"{text} {heading_unit}".strip(), likeliest.value, given))
        if len(possible) > 1:
            possible = [reading for reading in possible if reading.mark == mark]
        if not possible:
            one, other = (f"{reading.value:.12g}" for reading in readings)
            raise ValueError(f"{quoted(text)} is ambiguous: it may be {one} or {other}. Leave out thousands marks, "
                             "or give other than three decimals.")  # fmt: skip
        return Measure(self._base(possible[0].value, given), PLAIN if self.kind == "slope" else given)

    def unit_for(self, text: str, spelt: str) -> Unit:
        """The unit that `spelt` names for this input. `text` is the whole value, for the message."""
        if self.kind == "slope" and spelt:
            return typed_unit(spelt, PLAIN if re.search("%|percent|/", spelt) else unit("deg"))
        if not spelt and any(self.own_unit.dimension):
            raise ValueError(f"{quoted(text)} has no unit. Give one, as in '{text} {self.unit}'.")
        if not spelt and self.unit:
            raise ValueError(f"{quoted(text)} has no unit. Give one, as in '{text} %'.")
        # Accelerations are plain fractions of gravity, which engineers write as "0.2 g".
        if not self.unit and spelt.lower() in ("", "-", "g", "cycles"):
            return PLAIN
        return typed_unit(spelt, self.own_unit)

    def _base(self, number: float, given: Unit) -> float:
        value = given.to_base(number)
        if self.kind == "slope" and any(given.dimension):
            return math.tan(value) if 0 <= value < math.pi / 2 else math.inf
        return value

    def _outside(self, text: str, number: float, given: Unit) -> str:
        if self.kind == "integer" and number % 1:
            return f"{quoted(text)} must be a whole number."
        if math.isinf(self.most):
            span = f"at least {self.least:,.10g}"
        else:
            span = (
                f"at most {self.most:,.10g}" if math.isinf(self.least) else f"{self.least:,.10g} to {self.most:,.10g}"
            )
        cause = f"{quoted(text)} is outside what tanks have ({span} {self.unit}".rstrip() + ")."
        if number == 0:
            return f"{cause} If it is not known, leave it out."
        if not self.unit and self.kind == "number" and number > 100 and self.within(number / 1000):
            return f"{cause} Did you mean {number / 1000:g}?"
        for other in map(unit, _SLIPS):
            if self.kind == "number" and other.dimension == given.dimension and self.within(other.to_base(number)):
                return f"{cause} Did you mean {number:g} {other.text}?"
        return cause

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> core_schema.CoreSchema:
        def validate(raw: object, info: core_schema.ValidationInfo) -> object:
            if raw is None and source is not object and type(None) not in get_args(source):
                raise ValueError("is empty, and needs a value.")
            return None if raw is None else self.read(raw, info.context or Context())

        return core_schema.with_info_plain_validator_function(validate)

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, Any]:
        described: dict[str, Any] = {"description": self.description}
        if self.unit:
            described["description"] += f", with a unit such as {self.unit}"
            return described | {"type": ["string", "null"], "x-unit": self.unit}
        if self.choices:
            return described | {
                "anyOf": [{"enum": [*self.choices, *dict(self.spellings)]}, {"type": ["string", "null"]}]
            }
        return described | {"type": ["boolean" if self.kind == "flag" else "number", "string", "null"]}
