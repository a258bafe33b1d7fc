"""Gives a part of a pack the clause numbers of another edition."""

import re
from typing import Any, TypeVar

from .schema import Part

P = TypeVar("P", bound=Part)
_PROSE = ("title", "note", "assumption", "advice", "otherwise", "text", "says", "empty", "out_of_range")


def renumbered(part: P, numbers: dict[str, str]) -> P:
    """A part with its clause numbers changed. In prose a bare "5" or "5.5" may be a quantity, so it stays."""
    old = "|".join(map(re.escape, sorted(numbers, key=len, reverse=True)))
    pattern = re.compile(rf"(?<![\w.-])({old})((?:\.\d+)*)(?![\w-])")

    def swap(match: re.Match[str], prose: bool) -> str:
        ambiguous = prose and match[0][0].isdigit() and match[0].count(".") < 2
        return match[0] if ambiguous else numbers[match[1]] + match[2]

    update: dict[str, Any] = {}
    for key in part.model_fields_set:
        value = getattr(part, key)
        if key == "clause":
            update[key] = pattern.sub(lambda match: swap(match, False), value)
        elif key in _PROSE:
            update[key] = pattern.sub(lambda match: swap(match, True), value)
        elif key in ("cases", "applies", "valid"):
            update[key] = [renumbered(inner, numbers) for inner in value]
        elif key == "si" and value:
            update[key] = renumbered(value, numbers)
    return part.model_copy(update=update)
