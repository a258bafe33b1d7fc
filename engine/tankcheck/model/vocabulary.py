"""Every input by its path: those of the tank model and those that packs declare."""

import functools
import re
import typing
from collections.abc import Container, Mapping
from dataclasses import dataclass, field
from typing import Annotated

from pydantic import BaseModel

from .declared import Declared, grown_model, inner_type
from .fields import Spec
from .names import Names
from .tank import Described, Items, Named, Tank

TANK = "tank"
"""The scope of a value that a tank has only one of."""
NOT_INPUTS = (
    *("format", "codes", "interpretations", "overrides", "stated", "stated_tolerance"),
    *("waivers", "excluded", "unread", "blank_cells"),
)
"""Keys that steer an audit and that no rule reads."""
_NUMBER = re.compile(r"\.(\d{1,6})(?=\.|$)", re.A)


@dataclass(frozen=True)
class Entry:
    """An input, or with no `spec` a section or list, which a rule can only ask the presence of."""

    path: str
    scope: str
    spec: Spec | None = None
    items: Items | None = None
    key: str = ""
    """In a named section, the key that holds the name."""

    @functools.cached_property
    def is_descriptive(self) -> bool:
        """Whether it only names the tank or an item, or fills the title block."""
        return self.path in ("tank", f"{self.scope}.name") or self.path.startswith("project")


def _walk(model: type[BaseModel], prefix: str, scope: str) -> typing.Iterator[Entry]:
    for name, info in model.model_fields.items():
        path, inner = prefix + name, inner_type(info.annotation)
        marker = info.metadata[0] if info.metadata else None
        if path in NOT_INPUTS or (issubclass(model, Named) and name == model.key):
            continue
        if isinstance(marker, Spec):
            yield Entry(path, scope, marker)
        elif isinstance(marker, Items):
            item = typing.get_args(inner)[0]
            yield Entry(path, scope, items=marker)
            if typing.get_origin(item) is Annotated:
                yield Entry(f"{path}.value", path, typing.get_args(item)[1])
            else:
                yield from _walk(item, f"{path}.", path)
        else:
            yield (
                Entry(path, scope, marker.spec, key=inner.key) if isinstance(marker, Described) else Entry(path, scope)
            )
            yield from _walk(inner, f"{path}.", scope)


@dataclass(frozen=True)
class Vocabulary:
    declared: Mapping[str, Declared] = field(default_factory=dict)
    lists: Mapping[str, Names] = field(default_factory=dict)
    alternatives: tuple[tuple[str, ...], ...] = ()
    """Groups of inputs of which a tank gives one, so that a default for another must not fill in beside it."""

    @property
    def model(self) -> type[Tank]:
        return grown_model(tuple(self.declared.items()))

    def model_for(self, keys: Container[str]) -> type[Tank]:
        """The model for a file with these keys. Building the sections that it lacks would slow every start."""
        return grown_model(tuple(each for each in self.declared.items() if each[0].partition(".")[0] in keys))

    @functools.cached_property
    def entries(self) -> dict[str, Entry]:
        return {entry.path: entry for entry in _walk(self.model, "", TANK)}

    def lists_around(self, scope: str) -> list[str]:
        """A list and those that it lies within, outermost first."""
        return [] if scope == TANK else [*self.lists_around(self.entries[scope].scope), scope]

    def find(self, path: str) -> tuple[Entry, int] | None:
        """The input that a user's path names, and its place in its own list: `shell.courses.2.height` is at 1."""
        numbers = list(_NUMBER.finditer(path))
        generic = _NUMBER.sub("", path)
        entry = self.entries.get(f"{generic}.value") if numbers else None
        entry = entry or self.entries.get(generic)
        section, _, last = generic.rpartition(".")
        if entry is None and section in self.entries and self.entries[section].key == last:
            entry = self.entries[section]
        heads = [_NUMBER.sub("", path[: number.start()]) for number in numbers if int(number[1])]
        if entry is None or len(heads) < len(numbers) or heads != self.lists_around(entry.scope):
            return None
        return entry, int(numbers[-1][1]) - 1 if numbers else 0

    def paths(self) -> list[str]:
        """Every input as a user writes it, with the first item standing for each list."""
        inputs = (entry for entry in self.entries.values() if entry.spec)
        return [
            functools.reduce(
                lambda path, scope: numbered(path, scope, 0), self.lists_around(each.scope)[::-1], each.path
            )
            for each in inputs
        ]


def numbered(path: str, scope: str, place: int) -> str:
    """An input's path with the number of one item of its list."""
    return path if scope == TANK else f"{scope}.{place + 1}{path[len(scope) :]}".removesuffix(".value")
