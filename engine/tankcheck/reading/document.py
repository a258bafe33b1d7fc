"""A file's data together with where each value came from, so that a fault can name its line."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from ..errors import Problem

Location = tuple[str | int, ...]
"""The keys, and indices from 0, that lead to a value. The whole document is at `()`."""
MOST_DEPTH = 50


@dataclass
class Document:
    """The content of a tank file, a rule file or a map, before anything is known of its meaning.

    `data` is a tree of dicts and lists. When it was parsed, each leaf is None or the text that was typed: `5.10` stays
    "5.10", and `no` stays "no". A document that was made from a mapping has no name and no lines, and may hold numbers.

    Whoever finds a fault in `data` calls `problem` with its location, and need not know where the value came from.
    """

    data: Any
    name: str = ""
    """The file, as messages name it."""
    lines: dict[Location, int] = field(default_factory=dict)
    """The line, from 1, of each key and item."""
    given_by: dict[Location, str] = field(default_factory=dict)
    """Values that came from somewhere other than the file, such as the command line, with that place's name."""
    warnings: list[str] = field(default_factory=list)
    """Doubts about how the file was read."""

    def line(self, location: Sequence[str | int]) -> int:
        """The line of a value, or of the nearest section that holds it. 0 if there is none."""
        for enclosing in _outwards(location):
            if line := self.lines.get(enclosing):
                return line
        return self.lines.get((), 0)

    def problem(self, location: Sequence[str | int], cause: str) -> Problem:
        """A fault at `location`, placed in the file or in whatever else gave the value."""
        path = dotted(location)
        for enclosing in _outwards(location):
            if source := self.given_by.get(enclosing):
                return Problem(cause, source, field=path)
        return Problem(cause, self.name, self.line(location), path)


def _outwards(location: Sequence[str | int]) -> Iterator[Location]:
    """A location and then each that holds it, short of the whole document."""
    for end in range(len(location), 0, -1):
        yield tuple(location[:end])


def dotted(location: Sequence[str | int]) -> str:
    """A location as users write it, with items counted from 1."""
    return ".".join(str(key + 1) if isinstance(key, int) else key for key in location)


def value_at(data: Any, location: Sequence[str | int]) -> Any:
    """What a tree of dicts and lists has at a location. None if there is nothing there."""
    for key in location:
        if isinstance(data, dict):
            data = data.get(key)
        elif isinstance(data, list) and isinstance(key, int) and 0 <= key < len(data):
            data = data[key]
        else:
            return None
    return data


def scalars(data: Any) -> Iterator[Any]:
    """Every leaf of a tree of dicts and lists, shallowest first."""
    queue = [data]
    for value in queue:  # the queue grows as it is read
        if isinstance(value, dict):
            queue.extend(value.values())
        elif isinstance(value, list):
            queue.extend(value)
        else:
            yield value
