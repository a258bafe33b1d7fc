"""Every input by its path: those of the tank model and those that packs declare."""

import functools
import re
import typing
from collections.abc import Container, Iterator, Mapping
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
    "format",
    "codes",
    "interpretations",
    "overrides",
    "stated",
    "stated_tolerance",
    "waivers",
    "excluded",
    "unread",
    "blank_cells",
)
"""Keys that say how a tank is to be audited, and that no rule reads."""
_ITEM_NUMBER = re.compile(r"\.(\d{1,6})(?=\.|$)", re.A)


@dataclass(frozen=True)
class Entry:
    """One path of a tank file, and what stands there. There are four shapes:

        an input         shell.courses.height  has `spec`
        a named section  shell.material        has `spec`, which reads its name, and `key`
        a list           shell.courses         has `items`
        a section        shell                 has neither

    A rule can ask only whether a section or a list is present. The items of a list of plain values are the input
    `value`, as in `wind.girders.value`.
    """

    path: str
    """Without the numbers of items. It is also the key of the column in a `Batch`."""
    scope: str
    """The path of the innermost list that it is in, or `TANK`. A list is not in itself."""
    spec: Spec | None = None
    items: Items | None = None
    key: str = ""
    """In a named section, the key that holds the name."""

    @functools.cached_property
    def is_descriptive(self) -> bool:
        """Whether it only names the tank or an item, or fills the title block."""
        return self.path in ("tank", f"{self.scope}.name") or self.path.startswith("project")


def _entries_of(model: type[BaseModel], prefix: str, scope: str) -> Iterator[Entry]:
    """The entries of a section, each before those within it. A field's first annotation says what it is."""
    for key, info in model.model_fields.items():
        path = prefix + key
        if path in NOT_INPUTS or (issubclass(model, Named) and key == model.key):
            continue
        field_type = inner_type(info.annotation)
        marker = info.metadata[0] if info.metadata else None
        if isinstance(marker, Spec):
            yield Entry(path, scope, marker)
        elif isinstance(marker, Items):
            yield Entry(path, scope, items=marker)
            item_type = typing.get_args(field_type)[0]
            if typing.get_origin(item_type) is Annotated:
                yield Entry(f"{path}.value", scope=path, spec=typing.get_args(item_type)[1])
            else:
                yield from _entries_of(item_type, f"{path}.", scope=path)
        elif isinstance(marker, Described):
            yield Entry(path, scope, marker.spec, key=field_type.key)
            yield from _entries_of(field_type, f"{path}.", scope)
        else:
            yield Entry(path, scope)
            yield from _entries_of(field_type, f"{path}.", scope)


@dataclass(frozen=True)
class Vocabulary:
    """All that a tank file may say under some rule packs: the keys of `Tank`, and those that the packs add.

    Only what the packs add is stored, as plain data, so a vocabulary can be cached with its plan. Two views are made
    from it: `model` validates a file, and `entries` looks up a path. `Vocabulary()` is the tank with no packs.
    """

    declared: Mapping[str, Declared] = field(default_factory=dict)
    """The packs' inputs, sections and lists, by path."""
    lists: Mapping[str, Names] = field(default_factory=dict)
    """The names that the packs' tables list, such as materials, by `Spec.listed`."""
    alternatives: tuple[tuple[str, ...], ...] = ()
    """Groups of inputs of which a tank gives one, so that a default for another must not fill in beside it."""

    @property
    def model(self) -> type[Tank]:
        """The pydantic model of a whole tank file."""
        return grown_model(tuple(self.declared.items()))

    def model_for(self, keys: Container[str]) -> type[Tank]:
        """The model for a file with these top-level keys. Building the sections that it lacks would slow each start."""
        used = [(path, declared) for path, declared in self.declared.items() if path.partition(".")[0] in keys]
        return grown_model(tuple(used))

    @functools.cached_property
    def entries(self) -> dict[str, Entry]:
        """By path, in the order of a tank file."""
        return {entry.path: entry for entry in _entries_of(self.model, "", TANK)}

    def lists_around(self, scope: str) -> list[str]:
        """A list and those that it lies within, outermost first."""
        if scope == TANK:
            return []
        return [*self.lists_around(self.entries[scope].scope), scope]

    def find(self, path: str) -> tuple[Entry, int] | None:
        """The input that a user's path names, and its place in its own list: `shell.courses.2.height` is at 1.

        The path must have one number, from 1, after each list around the input, and no other.
        """
        numbers = list(_ITEM_NUMBER.finditer(path))
        entry = self._entry_at(_ITEM_NUMBER.sub("", path), is_numbered=bool(numbers))
        if entry is None or any(int(number[1]) == 0 for number in numbers):
            return None
        numbered_lists = [_ITEM_NUMBER.sub("", path[: number.start()]) for number in numbers]
        if numbered_lists != self.lists_around(entry.scope):
            return None
        place = int(numbers[-1][1]) - 1 if numbers else 0
        return entry, place

    def _entry_at(self, path: str, is_numbered: bool) -> Entry | None:
        """Also by the two short forms: `wind.girders.2` is an item's value, and `roof.material.name` the material."""
        if is_numbered and f"{path}.value" in self.entries:
            return self.entries[f"{path}.value"]
        if path in self.entries:
            return self.entries[path]
        section_path, _, last_key = path.rpartition(".")
        section = self.entries.get(section_path)
        if section and section.key == last_key:
            return section
        return None

    def paths(self) -> list[str]:
        """Every input as a user writes it, with the first item standing for each list."""
        return [self._path_of_first_item(entry) for entry in self.entries.values() if entry.spec]

    def _path_of_first_item(self, entry: Entry) -> str:
        path = entry.path
        for scope in reversed(self.lists_around(entry.scope)):
            path = numbered(path, scope, 0)
        return path


def numbered(path: str, scope: str, place: int) -> str:
    """An input's path with the number of one item of its list: at place 1, `shell.courses.2.height`."""
    if scope == TANK:
        return path
    within_item = path[len(scope) :]
    return f"{scope}.{place + 1}{within_item}".removesuffix(".value")
