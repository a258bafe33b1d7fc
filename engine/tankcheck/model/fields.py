"""What one input is and how its text is read: the one definition behind tank files, registers and --set."""

import datetime
import functools
import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Literal, get_args

from pydantic_core import core_schema

from ..errors import quoted
from ..reading import Mark, Order, read_date
from ..units import Unit, unit
from .measures import Measure, MeasureReader
from .names import Names

Kind = Literal["number", "integer", "slope", "flag", "choice", "text", "date"]
NUMERIC = ("number", "integer", "slope")
"""The kinds whose values are a `Measure`."""
Value = Measure | str | bool | datetime.date

_TRUE_WORDS = ("true", "yes", "y", "1")
_FALSE_WORDS = ("false", "no", "n", "0")
_LONGEST_NAME = 200


@dataclass(frozen=True)
class Context:
    """What the rest of the file and the rule packs say about reading a value.

    It is worked out once for a file or a sheet. With the defaults, a value that could be read two ways is refused.
    """

    mark: Mark = "unknown"
    """The decimal mark of the file's other numbers."""
    lists: Mapping[str, Names] = field(default_factory=dict)
    """The names that the packs' tables list, by `Spec.listed`."""
    dates: Order = "unknown"
    """Whether the file's other dates put the day or the month first."""


@dataclass(frozen=True)
class Spec:
    """What one input is: its kind, its unit, and the values that it can have.

    A spec does not know its path; an `Entry` gives it one. `read` is the only way from what a user typed to a value,
    so a tank file, a cell and a form accept the same text and give the same errors:

        Spec("Diameter", "ft", 1, 600).read("10 m", Context())  # Measure(10.0, unit("m"))

    In an `Annotated` field of a pydantic model, a spec is also the validator and the JSON Schema.
    """

    description: str
    unit: str = ""
    """The unit of `least` and `most`. A user may type any unit of the same dimension."""
    least: float = -math.inf
    most: float = math.inf
    """`least` and `most` bound what real tanks have, so as to catch slips. They are no standard's limits."""
    kind: Kind = "number"
    choices: tuple[str, ...] = ()
    listed: str = ""
    """The kind of name that a pack's table lists, where the choices belong to a standard."""
    inherits: str = ""
    """The path of the input whose value is taken when this one is absent."""
    aliases: tuple[str, ...] = ()
    """Other headers for this input in a register."""
    spellings: tuple[tuple[str, str], ...] = ()
    """Other words, each with the choice that it is read as."""
    several: Literal["", "least", "greatest", "first"] = ""
    """Which governs, where a spreadsheet may give several values for it."""
    is_photograph: bool = False
    """Whether its text is the path of a picture, from the folder of the tank's file."""

    @functools.cached_property
    def _measure_reader(self) -> MeasureReader:
        return MeasureReader(
            unit_text=self.unit,
            least=self.least,
            most=self.most,
            is_integer=self.kind == "integer",
            is_slope=self.kind == "slope",
        )

    @property
    def own_unit(self) -> Unit:
        """The `Unit` that `unit` names."""
        return unit(self.unit)

    @property
    def bounds(self) -> tuple[float, float]:
        """`least` and `most` in base units."""
        return self._measure_reader.bounds

    def within(self, value: Any) -> Any:
        """Whether a value, or each value of an array, in base units is one that tanks have."""
        return self._measure_reader.within(value)

    def unit_for(self, text: str, spelling: str) -> Unit:
        """The unit that `spelling` names for this input. `text` is the whole value, for the message."""
        return self._measure_reader.unit_for(text, spelling)

    def names(self, context: Context) -> Names:
        """The choices, whether they are the spec's or come from a pack's table."""
        if self.listed:
            return context.lists.get(self.listed, Names(()))
        return Names(self.choices, aliases=dict(self.spellings))

    def read(self, raw: object, context: Context, heading_unit: str = "") -> Value:
        """The value that `raw` means. `heading_unit` is the unit of its column, if it stands in one.

        A ValueError has the cause alone, worded to follow the place, which the caller knows.
        """
        if isinstance(raw, list):
            raise ValueError("needs a single value, not a list.")
        if isinstance(raw, dict):
            raise ValueError("needs a single value, not a section.")
        if self.kind in NUMERIC:
            return self._measure_reader.read(raw, context.mark, heading_unit)
        text = str(raw).strip()
        if self.kind == "flag":
            return _read_flag(text)
        if self.kind == "choice":
            return self._read_choice(text, context)
        if not text:
            raise ValueError("is empty.")
        if self.kind == "date":
            return read_date(text, context.dates)
        return text

    def _read_choice(self, text: str, context: Context) -> str:
        names = self.names(context)
        if name := names.find(text[:_LONGEST_NAME]):
            return name
        hint = names.hint(text[:_LONGEST_NAME])
        known = ", ".join([*names.names, *dict(self.spellings)])
        raise ValueError(f"{quoted(text)} is not known.{hint} Choose from: {known}.")

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> core_schema.CoreSchema:
        def validate(raw: object, info: core_schema.ValidationInfo) -> object:
            if raw is not None:
                return self.read(raw, info.context or Context())
            is_optional = source is object or type(None) in get_args(source)
            if not is_optional:
                raise ValueError("is empty, and needs a value.")
            return None

        return core_schema.with_info_plain_validator_function(validate)

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, Any]:
        if self.unit:
            description = f"{self.description}, with a unit such as {self.unit}"
            return {"description": description, "type": ["string", "null"], "x-unit": self.unit}
        if self.choices:
            # An editor offers the listed words, but must not refuse another spelling that `read` accepts.
            offered = {"enum": [*self.choices, *dict(self.spellings)]}
            return {"description": self.description, "anyOf": [offered, {"type": ["string", "null"]}]}
        json_type = "boolean" if self.kind == "flag" else "number"
        return {"description": self.description, "type": [json_type, "string", "null"]}


def _read_flag(text: str) -> bool:
    if text.lower() in _TRUE_WORDS:
        return True
    if text.lower() in _FALSE_WORDS:
        return False
    raise ValueError(f"{quoted(text)} must be true or false.")
