"""A table of a standard."""

from typing import Any, Literal

from ...plan import Basis
from .parts import Finite, Part, Steps, Text, about


class TableSpec(Part):
    """In an overlay, give only the keys and rows that change."""

    title: str = ""
    clause: str = ""
    basis: Basis | None = None
    lists: str = about("The kind of name that the rows are, such as 'material'")
    ignore: list[str] = about("Words that users may add to a name", [])
    aliases: dict[str, str] = about("Other names for rows", {})
    suffixes: dict[str, list[Text]] = about("For a row, the endings that its name may have, which rules can read", {})
    columns: dict[str, str] = about("Each column's unit, or 'number', 'text' or 'flag'", {})
    rows: dict[str, dict[str, Any]] = about("Cells by column; a row may have its own basis and a note", {})
    along: list[Finite] = about("Where a cell is a list, the values to interpolate between", [])
    along_unit: str = ""
    along_steps: Steps = about("How a position picks one value of `along`, if it is not interpolated")
    down: str = about("The unit of the rows' names, or 'number', where they are numbers to look between")
    down_steps: Steps = about("How a position picks one row, if it is not interpolated")
    points: list[tuple[Finite, Finite]] = about("A single curve, in place of rows", [])
    ends: Literal["refuse", "hold"] = about("What a curve gives beyond its ends", "refuse")

    @property
    def suffixed(self) -> dict[str, tuple[str, str]]:
        """Each name that has a suffix, with its row and that suffix. A row of the same name comes first."""
        names = {}
        for row, suffixes in self.suffixes.items():
            for suffix in suffixes:
                if row + suffix not in self.rows:
                    names[row + suffix] = (row, suffix)
        return names
