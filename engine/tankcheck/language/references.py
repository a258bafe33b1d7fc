"""The right-hand side of a `where` entry: what a symbol stands for, and in which unit."""

import datetime
import functools
import re
from dataclasses import dataclass

from ..errors import quoted
from ..evaluation import OPERATORS
from ..reading import read_date, split_quantity
from ..units import Unit, unit

_PATH = r"[A-Za-z][\w.-]*"
_PREFIX_OPERATORS = [word for word in OPERATORS if not word.startswith("at ")]
_OPERATOR = "|".join(sorted(_PREFIX_OPERATORS, key=len, reverse=True))
_NODE_REFERENCE = re.compile(
    rf"(?:(?P<operator>{_OPERATOR}) of (?P<given>given )?)?"
    rf"(?P<path>{_PATH})"
    rf"(?: (?P<link>at largest|at smallest|at|over) (?P<selector>{_PATH}|\d+))?"
    rf"(?: within (?P<within>{_PATH}))?"
    rf"(?: matching (?P<matching>{_PATH}))?"
    rf"(?: in order of (?P<order>{_PATH}))?"
    r"(?: ?\[(?P<unit>[^\]]*)\])?"
)
_HOW_BY_OPENING = {"number in ": "number", "judged ": "judged", "reading ": "reading"}


@dataclass(frozen=True)
class Reference:
    """A `where` entry that is parsed, but whose names are not yet looked up. `binding.bind` makes it a `Binding`.

    `total of courses.height [ft]` is Reference("total", "courses.height", unit=ft). `how` is as in a `Binding`, or
    "judged" for `judged PACK`. `unit` is None where the author gave none.
    """

    how: str
    path: str = ""
    selector: str = ""
    unit: Unit | None = None
    constant: float | bool | datetime.date = 0.0
    within: str = ""
    matching: str = ""
    order: str = ""
    given_only: bool = False


def constant_quantity(text: str) -> tuple[float, Unit]:
    """A rule file's number, in base units, and its unit. Rule files always use a decimal point."""
    readings, rest = split_quantity(text)
    if "," in text:
        raise ValueError(f"{quoted(text)} has a comma. Write numbers with a decimal point and no thousands mark.")
    written_unit = unit(rest.strip("[]"))
    return written_unit.to_base(readings[0].value), written_unit


def _how_of(text: str, operator: str | None, link: str | None) -> str:
    """The way of reading a node, from the word before its name and the word after it."""
    if link is None:
        return operator or "value"
    if operator is None and link != "over":
        return link
    if operator and link == "over":
        how = "moving mean" if operator == "mean" else operator
        if OPERATORS[how].other == "steps":
            return how
    raise ValueError(f"{quoted(text)} cannot have '{link}'. Only previous, next and mean go `over` some items.")


def _node_reference(text: str) -> Reference:
    match = _NODE_REFERENCE.fullmatch(text)
    if match is None:
        raise ValueError(
            f"{quoted(text)} must be an input or rule with its unit, as in 'diameter [ft]', or a constant."
        )
    how = _how_of(text, match["operator"], match["link"])
    if how not in OPERATORS and (match["within"] or match["matching"] or match["order"]):
        raise ValueError(f"{quoted(text)} gathers nothing, so it cannot say within what, or in which order.")
    return Reference(
        how=how,
        path=match["path"],
        selector=match["selector"] or "",
        unit=None if match["unit"] is None else unit(match["unit"]),
        within=match["within"] or "",
        matching=match["matching"] or "",
        order=match["order"] or "",
        given_only=bool(match["given"]),
    )


@functools.lru_cache(maxsize=10_000)
def parse_reference(text: str) -> Reference:
    """Raises ValueError, with the cause, for anything that is not a `where` entry."""
    text = " ".join(text.split())
    if text in ("true", "false"):
        return Reference("constant", constant=text == "true")
    if re.fullmatch(r"\d{4}-\d\d-\d\d", text):
        return Reference("constant", constant=read_date(text))
    if re.match(r"[-+]?\.?\d", text):
        value, written_unit = constant_quantity(text)
        return Reference("constant", unit=written_unit, constant=value)
    if text == "units of diameter":
        return Reference("units")
    for opening, how in _HOW_BY_OPENING.items():
        if text.startswith(opening):
            return Reference(how, text.removeprefix(opening))
    return _node_reference(text)
