"""Many places, said briefly."""

import itertools
import re
from collections import Counter
from collections.abc import Iterable, Sequence

from ...audit.record import Result
from .figures import STATUS_WORDS, utilization
from .summary import counted, some

_NUMBERED = re.compile(r"(\S*\.|.*? )([1-9]\d*)([,.] ?\D.*)?")
"""The last number of a path, or the first of a place."""


def ranges(numbers: list[int]) -> str:
    if len(numbers) == 1:
        return str(numbers[0])
    runs = (list(run) for _, run in itertools.groupby(enumerate(sorted(set(numbers))), lambda pair: pair[1] - pair[0]))
    spans = [f"{run[0][1]}–{run[-1][1]}" if run[1:] else str(run[0][1]) for run in runs]
    return ", ".join(spans) if len(spans) <= 5 else f"{spans[0]}, {spans[1]} … {spans[-1]}"


def joined(names: Iterable[str | None]) -> list[str]:
    """Names that differ only in a number become one: "course 1–3, vacuum"."""
    alike: dict[tuple[str, str], list[int]] = {}
    for name in filter(None, names):
        if parts := _NUMBERED.fullmatch(name):
            alike.setdefault((parts[1], parts[3] or ""), []).append(int(parts[2]))
        else:
            alike[name, "\0"] = []
    return [f"{head}{ranges(numbers)}{tail}" if numbers else head for (head, tail), numbers in alike.items()]


def brief(names: Iterable[str | None]) -> str:
    return some(joined(names))


def left_out(count: int, checks: Sequence[Result]) -> str:
    """What a table says of the rows that it has no room for."""
    if not count:
        return ""
    tally = ", ".join(
        f"{n:,} {STATUS_WORDS[status].lower()}" for status, n in Counter(each.status for each in checks).items()
    )
    highest = utilization(max(checks, key=lambda each: each.severity)) if checks else ""
    detail = f": {tally}{f', with utilizations up to {highest}' if highest else ''}" if checks else ""
    return f"{counted(count, 'more place')}{detail}. The full report and the record hold them all."
