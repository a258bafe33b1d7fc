"""YAML and JSON, read strictly: every scalar stays the text that was typed, and remembers its line."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from ..errors import Problem

Location = tuple[str | int, ...]
MOST_DEPTH = 50


@dataclass
class Document:
    data: Any
    name: str = ""
    lines: dict[Location, int] = field(default_factory=dict)
    given_by: dict[Location, str] = field(default_factory=dict)
    """Parts that came from somewhere other than the file, such as the command line."""
    warnings: list[str] = field(default_factory=list)

    def line(self, location: Sequence[str | int]) -> int:
        """The line of a part, or of the nearest part that holds it."""
        for end in range(len(location), 0, -1):
            if found := self.lines.get(tuple(location[:end])):
                return found
        return self.lines.get((), 0)

    def problem(self, location: Sequence[str | int], cause: str) -> Problem:
        path = dotted(location)
        for end in range(len(location), 0, -1):
            if source := self.given_by.get(tuple(location[:end])):
                return Problem(cause, source, 0, path)
        return Problem(cause, self.name, self.line(location), path)


def dotted(location: Sequence[str | int]) -> str:
    """A location as users write it, with items counted from 1."""
    return ".".join(str(part + 1) if isinstance(part, int) else part for part in location)


def scalars(data: Any) -> Iterator[Any]:
    waiting = [data]
    for part in waiting:
        if isinstance(part, (dict, list)):
            waiting += part.values() if isinstance(part, dict) else part
        else:
            yield part
