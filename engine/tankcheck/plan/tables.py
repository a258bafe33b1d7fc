"""A standard's tables, in base units."""

from collections.abc import Mapping
from typing import NamedTuple

from ..units import Unit
from .bases import Basis
from .bindings import ValueType

SUFFIX = "suffix"
"""Read like a column of a table of names, it gives the ending of a name such as S355J2."""
Cell = float | str | bool | tuple[float, ...]
"""In a table with an `along` axis, every cell is a tuple, with one number for each value of the axis."""


class Axis(NamedTuple):
    """The numbers along the top of a table or down its side. There are two or more, rising, in base units."""

    values: tuple[float, ...]
    unit: Unit
    """The unit that the values were written in."""
    steps: str = ""
    """How a position between two values picks one of them; empty to interpolate."""


class Table(NamedTuple):
    """A table that formulas look values up in. It is not a node, because it is the same for every tank.

    Its rows are found by name, or by a number on the axis `down`. A single curve has one row, whose name is empty.
    A row need not have a cell in every column.
    """

    id: str
    title: str
    clause: str
    columns: Mapping[str, tuple[ValueType, Unit]]
    rows: Mapping[str, Mapping[str, Cell]]
    """By the row's name, then by column. With `down`, the rows are in the order of its values."""
    bases: Mapping[str, Basis]
    """The basis of each row."""
    layers: Mapping[str, str]
    """The code of the pack that last set each row."""
    along: Axis | None = None
    down: Axis | None = None
    """The rows' own numbers, where they are not names."""
    holds_ends: bool = False
    """A position beyond an axis takes the value at its end. Otherwise it is out of range."""
    suffixed: Mapping[str, tuple[str, str]] = {}
    """Names such as S355J2, each with the row that it stands for and its suffix."""

    @property
    def keyed(self) -> bool:
        """Whether a row is found by its name."""
        return "" not in self.rows and not self.down
