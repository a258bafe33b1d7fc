"""Faults in what a user gave, each with its place and cause."""

import difflib
import re
from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass

_MOST_CELLS_NAMED = 5


@dataclass(frozen=True)
class Problem:
    """One fault. `file`, `line` and `field` are empty where they mean nothing."""

    cause: str
    file: str = ""
    line: int = 0
    field: str = ""

    def __str__(self) -> str:
        place = f"{self.file}:{self.line}" if self.line else self.file
        return ": ".join(part for part in (place, self.field, self.cause) if part)


class InputError(ValueError):
    """Bad input or usage. `problems` holds every fault that was found."""

    def __init__(self, problems: str | Problem | Iterable[Problem]) -> None:
        if isinstance(problems, str):
            problems = Problem(problems)
        found = [problems] if isinstance(problems, Problem) else dict.fromkeys(problems)
        self.problems = tuple(sorted(found, key=lambda problem: (problem.file, problem.line)))
        super().__init__("\n".join(map(str, self.problems)))

    def __reduce__(self) -> tuple[type["InputError"], tuple[tuple[Problem, ...]]]:
        return InputError, (self.problems,)


def suggestion(word: str, known: Iterable[str], cutoff: float = 0.6) -> str:
    """A sentence that offers the nearest known names, or nothing. A standard's number is never taken for a slip."""
    numbers = re.compile(r"(?<=[a-z])\d{3}(?!\d)", re.I)
    own = numbers.findall(word[:100])
    by_lower = {name.lower(): name for name in known if not own or numbers.findall(name) in (own, [])}
    near = difflib.get_close_matches(word.lower()[:100], by_lower, n=3, cutoff=cutoff)
    return f" Did you mean {' or '.join(by_lower[name] for name in near)}?" if near else ""


def quoted(value: object) -> str:
    """A user's value, short enough for a message."""
    text = str(value)
    return f"'{text}'" if len(text) <= 60 else f"'{text[:57]}...'"


class Repeats:
    """Messages in their order, of which those that share a cause are told as one: the first, and how many follow."""

    def __init__(self) -> None:
        self._by_cause: dict[Hashable, dict[str, str]] = {}

    @staticmethod
    def without_values(message: str) -> str:
        """What two messages share if they differ only in the values that they quote."""
        return re.sub(r"'[^']*'|[\d.]+", "", message)

    def add(self, message: str, cause: Hashable = None, cell: str = "") -> None:
        """`cell` is a short name for the message's place."""
        self._by_cause.setdefault(message if cause is None else cause, {})[message] = cell

    def __iter__(self) -> Iterator[str]:
        for cells_by_message in self._by_cause.values():
            first, *rest = cells_by_message
            yield first + more_cells(len(rest), [cells_by_message[message] for message in rest[:_MOST_CELLS_NAMED]])


def more_cells(count: int, names: Sequence[str] = ()) -> str:
    """A sentence to follow a fault that other cells have too, or nothing. `names` are those of the first few."""
    if not count:
        return ""
    cells = "1 more cell" if count == 1 else f"{count:,} more cells"
    if not any(names):
        return f" The same holds for {cells}."
    return f" The same holds for {cells}: {', '.join(names)}{' and others' if count > len(names) else ''}."
