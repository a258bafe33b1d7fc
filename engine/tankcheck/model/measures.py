"""A typed number as a measure."""

from dataclasses import dataclass

from ..units import PLAIN, Unit


@dataclass(frozen=True)
class Measure:
    """A number as it was read: `value` in base units, and the unit that it was typed in."""

    value: float
    unit: Unit = PLAIN
