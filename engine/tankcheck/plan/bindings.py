"""What a symbol of a formula stands for."""

from dataclasses import dataclass, field
from typing import Literal

from ..model import TANK
from ..units import PLAIN, Unit

ValueType = Literal["number", "text", "flag", "date", "section", "table"]
NOT_NODES = ("constant", "reading", "table", "number", "units")
"""The values of `Binding.how` for which the symbol stands for no node of the graph."""
SELECTOR_WORDS = "another value"
"""Stands for the selector in `Binding.wording`. A report puts the selector's title in its place."""


@dataclass(frozen=True)
class Binding:
    """A compiled `where` entry: where a symbol's value comes from, and the unit that a formula reads it in.

    The entry                         how          source
    diameter [ft]                     "value"      the id of a node
    courses.height at 2               "at"         the id of a node; `selector` picks the item
    total of courses.height           an operator  the id of a node; see `evaluation.operators`
    2.6 in                            "constant"   none; the value is in `constant`
    PACK.TABLE.COLUMN                 "table"      the table's id; the column is in `constant`
    reading ID                        "reading"    the interpretation's id
    number in courses                 "number"     the list's path
    units of diameter                 "units"      the input whose system of units is asked for

    Every name in it is known to the plan, and `unit` has the dimension of the source.
    """

    how: str
    source: str = ""
    selector: "Binding | None" = None
    """What picks an item, ranks the items, or counts the steps of an operator."""
    unit: Unit = PLAIN
    type: ValueType = "number"
    choices: tuple[str, ...] = ()
    """The words that a text may be; empty if it may be any."""
    constant: float | str | bool = 0.0
    """A constant's value in base units, or a table's column."""
    unit_implied: bool = field(default=False, compare=False)
    """The author gave no unit, so a bare number beside the symbol could mean anything."""
    scope: str = TANK
    """The list or set that the source has a value for each item of."""
    within: str = TANK
    """The list or group whose items an operator stays within."""
    matching: "Binding | None" = None
    """For each gathered item, the number of the rule's item that it belongs to."""
    order: "Binding | None" = None
    """What an operator sorts the items by, if it does not take them as they are listed."""
    given_only: bool = False
    """An operator passes over the items that have no value."""
    closed: bool = False
    """The list is a ring, whose last item is followed by its first."""
    level: float | None = field(default=None, compare=False)
    """1 for a temperature, 0 for a difference of two, and None for anything else."""
    wording: str = field(default="", compare=False)
    """How a report says what an operator did."""
