"""Gives a part of a pack the clause numbers of another edition."""

import re
from typing import Any, TypeVar

from .schema import Part

P = TypeVar("P", bound=Part)
_PROSE_KEYS = ("title", "note", "assumption", "advice", "otherwise", "text", "says", "empty", "out_of_range")
_LISTS_OF_PARTS = ("cases", "applies", "valid")


def _could_be_quantity(number: str) -> bool:
    """True of 5 and 5.5, but not of 5.5.1 or E.5."""
    return number[0].isdigit() and number.count(".") < 2


def renumbered(part: P, new_numbers: dict[str, str]) -> P:
    """A part with its clause numbers changed. The clauses below each follow: 3.5 to 5.5 takes 3.5.2 to 5.5.2.

    The longest old number that fits is used. In prose, a number that could be a quantity stays as it is.
    """
    longest_first = sorted(new_numbers, key=len, reverse=True)
    old_numbers = "|".join(map(re.escape, longest_first))
    pattern = re.compile(rf"(?<![\w.-])(?P<old>{old_numbers})(?P<subclause>(?:\.\d+)*)(?![\w-])")

    def in_clause(match: re.Match[str]) -> str:
        return new_numbers[match["old"]] + match["subclause"]

    def in_prose(match: re.Match[str]) -> str:
        return match[0] if _could_be_quantity(match[0]) else in_clause(match)

    update: dict[str, Any] = {}
    for key in part.model_fields_set:
        value = getattr(part, key)
        if key == "clause":
            update[key] = pattern.sub(in_clause, value)
        elif key in _PROSE_KEYS:
            update[key] = pattern.sub(in_prose, value)
        elif key in _LISTS_OF_PARTS:
            update[key] = [renumbered(inner, new_numbers) for inner in value]
        elif key == "si" and value:
            update[key] = renumbered(value, new_numbers)
    return part.model_copy(update=update)


def cites(part: Part, clause: str) -> bool:
    """Whether renumbering this clause would change the part."""
    return renumbered(part, {clause: "?"}) != part
