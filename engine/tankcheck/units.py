"""Units, and the reading of their names. pint supplies each factor, but never sees a user's expression."""

import functools
import math
import re
import unicodedata
from dataclasses import dataclass
from typing import Any, NamedTuple, TypeVar, cast

from .cache import cached
from .errors import quoted, suggestion
from .unit_spellings import COMPOUNDS, NAME_BY_SPELLING, REFUSED, SPELLINGS, WEIGHT_OF_MASS, normalised

Dimension = tuple[float, ...]
"""Powers of length, mass, time, temperature and angle."""
NO_DIMENSION: Dimension = (0, 0, 0, 0, 0)
_TEMPERATURE: Dimension = (0, 0, 0, 1, 0)
_AXES = ("length", "mass", "time", "temperature", "angle")
_PINT_AXES = ("[length]", "[mass]", "[time]", "[temperature]")
_ANGLES = ("rad", "mrad", "deg")
"""pint takes an angle for a pure number, so these are given their dimension here."""
_LONGEST_TEXT = 60
_TERM = re.compile(
    r"\s*(?P<operator>[*/·.-]?)\s*"
    r"""(?P<word>[a-zμ°]\w*?|["'%#]|1)"""
    r"(?:\s*(?:\*\*|\^)\s*(?P<power>-?\d(?:\.\d+)?)|(?P<short_power>[2-4]))?(?!\w)",
    re.I,
)
"""One factor of a unit, with what joins it to the one before: "lbf", "-ft", "/in**2" or "/in2"."""
_Number = TypeVar("_Number", bound=Any)


@dataclass(frozen=True)
class Unit:
    """A unit of measure: a value in base units is `value * factor + offset`.

    The base units are the metre, kilogram, second, kelvin and radian. The engine computes in them throughout, and
    meets a `Unit` only to read a value or to show one. Only degF and degC have an offset.

    Get one from `unit`, for a name in a rule file or in the engine, or from `typed_unit`, for what a user typed:

        unit("ft").to_base(10)  # 3.048

    Units are equal only if they are spelt alike. To ask whether two measure the same thing, compare `dimension`.
    """

    text: str
    """A spelling that pint's default registry reads with the same meaning. Empty for a pure number."""
    factor: float
    dimension: Dimension
    offset: float = 0.0

    @property
    def is_difference(self) -> bool:
        """Whether it measures a difference of two temperatures."""
        return self.text.startswith("delta_") and self.dimension == _TEMPERATURE

    @property
    def difference(self) -> "Unit":
        """The unit for a difference of two values that are in this one."""
        return Unit(f"delta_{self.text}", self.factor, self.dimension) if self.offset else self

    def to_base(self, value: _Number) -> _Number:
        """Converts a number or an array. An array that needs no change is not copied."""
        scaled = value if self.factor == 1 else value * self.factor
        return cast(_Number, scaled + self.offset if self.offset else scaled)

    def has_scale_of(self, other: "Unit") -> bool:
        """Whether a number means the same in both, if they are of one dimension."""
        return math.isclose(self.factor, other.factor) and math.isclose(self.offset, other.offset)

    def from_base(self, value: _Number) -> _Number:
        """The inverse of `to_base`."""
        shifted = value - self.offset if self.offset else value
        return cast(_Number, shifted if self.factor == 1 else shifted / self.factor)


PLAIN = Unit("", 1.0, NO_DIMENSION)
"""The unit of a pure number."""


class _UnitPower(NamedTuple):
    """One factor of a compound unit. `unit` has a single name."""

    unit: Unit
    power: float

    @property
    def unsigned_text(self) -> str:
        if abs(self.power) == 1:
            return self.unit.text
        return f"{self.unit.text}**{abs(self.power):g}"


@functools.lru_cache(maxsize=4096)
def unit(text: str) -> Unit:
    """The unit that a rule file or the engine names. Any single name that pint knows may be a term."""
    text = unicodedata.normalize("NFKC", text).strip()
    if len(text) > _LONGEST_TEXT:
        raise ValueError(f"{quoted(text)} is not a known unit.")
    if text == "dimensionless":
        return PLAIN
    return _product(_terms(text, any_pint_name=True))


@functools.lru_cache(maxsize=4096)
def typed_unit(text: str, like: Unit) -> Unit:
    """The unit that a user typed for a quantity of the kind of `like`. A mass stands for its weight."""
    if text.strip() == like.text:
        return like
    if len(text) > _LONGEST_TEXT:
        raise ValueError(f"{quoted(text)} is not a known unit.")
    spelling = normalised(text)
    if like.dimension == _listed_units()["standard_gravity"].dimension:
        spelling = re.sub(r"^(%)? ?g$", r"\1 standard_gravity", spelling).strip()
    terms = _terms(spelling, any_pint_name=False)
    as_typed = _product(terms)
    as_weight = _product([_as_weight(term) for term in terms])
    for candidate in (as_typed, as_weight):
        if candidate.dimension == like.dimension:
            return candidate.difference if like.is_difference else candidate
    mismatch = f"measures {kind_of(as_typed.dimension)}, not {kind_of(like.dimension)}."
    advice = f"Use a unit such as {like.text}." if like.text else "Give a plain number."
    raise ValueError(f"{quoted(text.strip())} {mismatch} {advice}")


def _as_weight(term: _UnitPower) -> _UnitPower:
    if weight := WEIGHT_OF_MASS.get(term.unit.text):
        return _UnitPower(_listed_units()[weight], term.power)
    return term


def _terms(text: str, any_pint_name: bool) -> list[_UnitPower]:
    """The factors of a unit: "lbf/ft2" is lbf to the power 1 and ft to the power -2."""
    terms: list[_UnitPower] = []
    position = 0
    is_divisor = False
    while position < len(text):
        match = _TERM.match(text, position)
        if not match or (position == 0 and match["operator"]):
            raise ValueError(f"{quoted(text)} is not a known unit.")
        if is_divisor and match["operator"] != "/":
            raise ValueError(f"{quoted(text)} is ambiguous. Put every divisor last, each after its own slash.")
        is_divisor = match["operator"] == "/"
        power = float(match["power"] or match["short_power"] or 1)
        if is_divisor:
            power = -power
        word = match["word"]
        if compound := COMPOUNDS.get(word.lower()):
            terms += [_UnitPower(term.unit, term.power * power) for term in _terms(compound, any_pint_name=False)]
        elif word != "1":
            terms.append(_UnitPower(_unit_of_word(word, any_pint_name), power))
        position = match.end()
    return terms


def _product(terms: list[_UnitPower]) -> Unit:
    if not terms:
        return PLAIN
    if len(terms) == 1 and terms[0].power == 1:
        return terms[0].unit  # with its offset, which a compound unit does not have
    numerator = "*".join(term.unsigned_text for term in terms if term.power > 0) or "1"
    divisors = [term.unsigned_text for term in terms if term.power <= 0]
    return Unit(
        text="/".join([numerator, *divisors]),
        factor=math.prod(term.unit.factor**term.power for term in terms),
        dimension=tuple(sum(term.unit.dimension[axis] * term.power for term in terms) for axis in range(len(_AXES))),
    )


def _unit_of_word(word: str, any_pint_name: bool) -> Unit:
    if cause := REFUSED.get(word.lower()):
        raise ValueError(f"{quoted(word)} {cause}")
    name = NAME_BY_SPELLING.get(word.lower())
    if name and not (any_pint_name and _has_other_prefix(word, name)):
        return _listed_units()[name]
    if any_pint_name and word.isidentifier() and word in _registry():
        return _from_pint(word)
    raise ValueError(f"{quoted(word)} is not a known unit.{suggestion(word, SPELLINGS)}")


def _has_other_prefix(word: str, name: str) -> bool:
    """Whether `word` is `name` with milli and mega exchanged. A rule file means what it writes: mN is not MN."""
    if len(word) < 2 or word[0] not in "mM":
        return False
    return word == name[0].swapcase() + name[1:] and word in _registry()


@functools.cache
def _listed_units() -> dict[str, Unit]:
    """The units of `SPELLINGS`. They are kept on disk, so that most runs never import pint."""

    def from_pint() -> dict[str, Unit]:
        return {name: _from_pint(name) for name in SPELLINGS}

    return cached("units", from_pint, "units.py", "unit_spellings.py")


@functools.cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()


def _from_pint(name: str) -> Unit:
    registry = _registry()
    powers = dict(registry.get_dimensionality(name))
    if set(powers) - set(_PINT_AXES):
        raise ValueError(f"{quoted(name)} is not a mechanical unit.")
    offset = float(registry.Quantity(0.0, name).to_base_units().magnitude)
    if offset and f"delta_{name}" not in registry:
        raise ValueError(f"{quoted(name)} is not a linear unit.")
    factor, _ = registry.get_base_units(f"delta_{name}" if offset else name)
    dimension = (*(powers.get(axis, 0) for axis in _PINT_AXES), int(name in _ANGLES))
    return Unit(name, float(factor), dimension, offset)


_KINDS = {
    "": "a pure number",
    "m": "length",
    "m**2": "area",
    "m**3": "volume",
    "kg": "mass",
    "s": "time",
    "K": "temperature",
    "rad": "angle",
    "m/s": "speed",
    "m/s**2": "acceleration",
    "N": "force",
    "N/m": "force per length",
    "N*m": "moment",
    "Pa": "pressure or stress",
    "N/m**3": "force per volume",
}


def kind_of(dimension: Dimension) -> str:
    """A dimension in words."""
    for text, kind in _KINDS.items():
        if unit(text).dimension == dimension:
            return kind
    return " × ".join(f"{axis}^{power:g}" for axis, power in zip(_AXES, dimension, strict=True) if power)
