"""The right-hand side of a `where` entry: what a symbol stands for, and in which unit."""

import datetime
import functools
import re
from dataclasses import dataclass

from ..errors import quoted
from ..evaluation.operators import OPERATORS
from ..reading.dates import read_date
from ..reading.quantities import split_quantity
from ..units import Unit, unit

_PATH = r"[A-Za-z][\w.-]*"
_NAMED = "|".join(sorted((word for word in OPERATORS if not word.startswith("at ")), key=len, reverse=True))
_REFERENCE = re.compile(
    rf"(?:(?P<operator>{_NAMED}) of (?P<given>given )?)?(?P<path>{_PATH})"
    rf"(?: (?P<link>at largest|at smallest|at|over) (?P<selector>{_PATH}|\d+))?"
    rf"(?: within (?P<within>{_PATH}))?(?: matching (?P<matching>{_PATH}))?(?: in order of (?P<order>{_PATH}))?"
    r"(?: ?\[(?P<unit>[^\]]*)\])?"
)


@dataclass(frozen=True)
class Reference:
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
    own = unit(rest.strip("[]"))
    return own.to_base(readings[0].value), own


@functools.lru_cache(maxsize=10_000)
def parse_reference(text: str) -> Reference:
    text = " ".join(text.split())
    if text in ("true", "false"):
        return Reference("constant", constant=text == "true")
    if re.fullmatch(r"\d{4}-\d\d-\d\d", text):
        return Reference("constant", constant=read_date(text))
    if re.match(r"[-+]?\.?\d", text):
        value, own = constant_quantity(text)
        return Reference("constant", unit=own, constant=value)
    if text == "units of diameter":
        return Reference("units")
    if text.startswith("number in "):
        return Reference("number", text.removeprefix("number in "))
    if text.startswith("judged "):
        return Reference("judged", text.removeprefix("judged "))
    if text.startswith("reading "):
        return Reference("reading", text.removeprefix("reading "))
    if not (match := _REFERENCE.fullmatch(text)):
        raise ValueError(
            f"{quoted(text)} must be an input or rule with its unit, as in 'diameter [ft]', or a constant."
        )
    word, link = match["operator"], match["link"]
    how = "moving mean" if (word, link) == ("mean", "over") else word or link or "value"
    steps = how in OPERATORS and OPERATORS[how].other == "steps"
    if (link == "over" and not steps) or (word and link and link != "over"):
        raise ValueError(f"{quoted(text)} cannot have '{link}'. Only previous, next and mean go `over` some items.")
    clauses = [match[key] or "" for key in ("within", "matching", "order")]
    if how not in OPERATORS and any(clauses):
        raise ValueError(f"{quoted(text)} gathers nothing, so it cannot say within what, or in which order.")
    declared = None if match["unit"] is None else unit(match["unit"])
    within, matching, order = clauses
    return Reference(
        how, match["path"], match["selector"] or "", declared, 0.0, within, matching, order, bool(match["given"])
    )
