"""Many places, said briefly."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ...audit import Result
from .counting import counted, some
from .figures import STATUS_WORDS, utilization

_NUMBERED = re.compile(r"(?P<head>\S*\.|.*? )(?P<number>[1-9]\d*)(?P<tail>[,.] ?\D.*)?")
"""The last number of a path, or the first of a place."""
_MOST_RUNS = 5


class _NamePattern(NamedTuple):
    """The text on either side of a name's number. A name with no number is all `head`, and its `tail` is None."""

    head: str
    tail: str | None


def ranges(numbers: list[int]) -> str:
    """1, 2, 3 and 7 become "1–3, 7". Of many runs, only the first two and the last are given."""
    runs: list[list[int]] = []
    for number in sorted(set(numbers)):
        if runs and number == runs[-1][-1] + 1:
            runs[-1].append(number)
        else:
            runs.append([number])
    spans = [f"{run[0]}–{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs]
    if len(spans) > _MOST_RUNS:
        return f"{spans[0]}, {spans[1]} … {spans[-1]}"
    return ", ".join(spans)


def joined(names: Iterable[str | None]) -> list[str]:
    """Names that differ only in a number become one: "course 1–3, vacuum"."""
    numbers_by_pattern: dict[_NamePattern, list[int]] = {}
    for name in names:
        if not name:
            continue
        match = _NUMBERED.fullmatch(name)
        if match:
            pattern = _NamePattern(match["head"], match["tail"] or "")
            numbers_by_pattern.setdefault(pattern, []).append(int(match["number"]))
        else:
            numbers_by_pattern[_NamePattern(name, None)] = []
    return [
        f"{pattern.head}{ranges(numbers)}{pattern.tail}" if numbers else pattern.head
        for pattern, numbers in numbers_by_pattern.items()
    ]


def brief(names: Iterable[str | None]) -> str:
    """As `joined`, in one text that names only the first few."""
    return some(joined(names))


def _tally(checks: Sequence[Result]) -> str:
    """Such as "12 pass, 1 fail, with utilizations up to 1.04"."""
    counts = Counter(check.status for check in checks)
    text = ", ".join(f"{count:,} {STATUS_WORDS[status].lower()}" for status, count in counts.items())
    highest = utilization(max(checks, key=lambda check: check.severity))
    return f"{text}, with utilizations up to {highest}" if highest else text


def left_out(count: int, checks: Sequence[Result]) -> str:
    """What a table says of the rows that it has no room for, and of their checks."""
    if not count:
        return ""
    text = counted(count, "more place")
    if checks:
        text += f": {_tally(checks)}"
    return f"{text}. The full report and the record hold them all."
