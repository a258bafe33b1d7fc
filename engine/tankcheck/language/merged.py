"""The packs of an audit laid over one another, with where each part was written."""

import functools
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Any, Generic, TypeVar

from ..errors import Problem
from ..reading.document import Location
from .library import Library, Pack, PackFile, Selection
from .schema import OmissionSpec, RuleSpec

T = TypeVar("T")


@dataclass(frozen=True)
class Placed(Generic[T]):
    """A part of a pack, with where it was written."""

    spec: T
    pack: Pack
    source: PackFile
    location: Location
    amended_by: tuple[str, ...] = ()
    base: "Placed[T] | None" = None
    """The rule that this one replaces and is `like`, whose symbols it still uses."""

    def problem(self, cause: str, *inside: str | int) -> Problem:
        return self.source.document.problem((*self.location, *inside), cause)

    @property
    def key(self) -> str:
        """Its key in the mapping that holds it."""
        return str(self.location[-1])

    @property
    def place(self) -> str:
        return f"{self.source.document.name}:{self.source.document.line(self.location)}"

    def amended(self, by: Pack) -> "Placed[T]":
        known = by is self.pack or by.code in self.amended_by
        return self if known else replace(self, amended_by=(*self.amended_by, by.code))

    def changed(self, spec: T, by: Pack) -> "Placed[T]":
        return self if spec == self.spec else replace(self.amended(by), spec=spec)


@dataclass
class Merged:
    library: Library
    selection: Selection
    parts: dict[str, dict[str, Placed[Any]]] = field(default_factory=dict)
    """By section of a rule file, then by id."""
    omissions: list[Placed[OmissionSpec]] = field(default_factory=list)
    row_layers: dict[tuple[str, str], str] = field(default_factory=dict)
    checked: dict[str, str] = field(default_factory=dict)
    """Who compared a rule with the book, for each that no layer has replaced since."""
    waves: list[Placed[str]] = field(default_factory=list)
    withdrawn: dict[str, str] = field(default_factory=dict)
    """Each withdrawn rule, with the file and line that withdraw it."""

    def section(self, name: str) -> dict[str, Placed[Any]]:
        return self.parts.setdefault(name, {})

    @property
    def rules(self) -> dict[str, Placed[RuleSpec]]:
        return self.section("rules")

    @functools.cached_property
    def dealt_with(self) -> set[str]:
        """The subjects of the chosen standards."""
        return {placed.key for placed in self.listed("deals_with", self.selection.selected)}

    def subject_of(self, placed: Placed[RuleSpec]) -> str:
        """A rule's subject as it is written: its own, its file's, or that of the rule that it is like."""
        model = self.rules.get(placed.spec.like)
        inherited = model and (model.spec.subject or model.source.content.subject)
        return placed.spec.subject or placed.source.content.subject or inherited or ""

    def listed(self, section: str, packs: Iterable[Pack]) -> list[Placed[Any]]:
        """The entries of a section as these packs wrote them, before any was laid over another."""
        return [
            Placed(spec, pack, source, (section, key))
            for pack in packs
            for source in pack.files
            for entries in [getattr(source.content, section)]
            for key, spec in (entries.items() if isinstance(entries, dict) else enumerate(entries))
        ]

    def si_condition(self, pack: Pack) -> str:
        """The rule under which a pack's rules take their SI forms: its own, or that of the nearest pack below it."""
        layers = [layer for layer in self.selection.below if layer is pack or layer in self.selection.below[pack]]
        named = [source.content.si_if for layer in layers for source in layer.files if source.content.si_if]
        return named[-1] if named else ""

    def cited_as(self, pack: Pack) -> str:
        """The edition of a pack that the audit is under, which may be an overlay on the one that wrote a rule."""
        return [pack, *(layer for layer in self.selection.below if layer.name == pack.name)][-1].code
