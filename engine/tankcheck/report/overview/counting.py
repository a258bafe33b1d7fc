"""Counts and short lists, in words."""

from collections.abc import Sequence

_MOST_NAMED = 4


def counted(count: int, noun: str) -> str:
    """Such as "1 tank" or "1,200 tanks"."""
    ending = "" if count == 1 else "s"
    return f"{count:,} {noun}{ending}"


def some(names: Sequence[str]) -> str:
    """A few names, and a count of the rest. It never says "and 1 more", which is no shorter than the name."""
    left_out = len(names) - _MOST_NAMED
    if left_out <= 1:
        return "; ".join(names)
    return f"{'; '.join(names[:_MOST_NAMED])}; and {left_out} more"
