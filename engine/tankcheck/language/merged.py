"""The packs of an audit laid over one another, with where each part was written."""

import functools
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Any, Generic, TypeVar

from ..errors import Problem
from ..reading import Location
from .library import Library, Pack, PackFile
from .schema import OmissionSpec, RuleSpec
from .selection import Selection

T = TypeVar("T")


@dataclass(frozen=True)
class Placed(Generic[T]):
    """A part of a pack, such as a rule or a table, with where it was written.

    An amendment changes `spec` and is noted in `amended_by`, but the place stays that of the original.
    """

    spec: T
    pack: Pack
    source: PackFile
    location: Location
    """The keys that lead to it in its file, such as ("rules", ID)."""
    amended_by: tuple[str, ...] = ()
    base: "Placed[T] | None" = None
    """The rule that this one replaces and is `like`, whose symbols it still uses."""

    def problem(self, cause: str, *inside: str | int) -> Problem:
        """A fault of the part, or of the key within it that `inside` leads to."""
        return self.source.document.problem((*self.location, *inside), cause)

    @property
    def key(self) -> str:
        """Its key in the mapping that holds it."""
        return str(self.location[-1])

    @property
    def place(self) -> str:
        """FILE:LINE."""
        return f"{self.source.document.name}:{self.source.document.line(self.location)}"

    def amended(self, by: Pack) -> "Placed[T]":
        """The part, noting that this pack has amended it."""
        if by is self.pack or by.code in self.amended_by:
            return self
        return replace(self, amended_by=(*self.amended_by, by.code))

    def changed(self, spec: T, by: Pack) -> "Placed[T]":
        """The part with new content. A pack that changes nothing is not said to have amended it."""
        if spec == self.spec:
            return self
        return replace(self.amended(by), spec=spec)


@dataclass
class Merged:
    """What the packs of an audit say once every overlay is applied. `overlay.merge` fills it.

    Each id has one part, and no two layers disagree about it. The parts are still as their authors wrote them:
    no formula is parsed, and a rule that is `like` another has not gained that rule's keys.
    """

    library: Library
    selection: Selection
    parts: dict[str, dict[str, Placed[Any]]] = field(default_factory=dict)
    """By section of a rule file, then by id."""
    omissions: list[Placed[OmissionSpec]] = field(default_factory=list)
    row_layers: dict[tuple[str, str], str] = field(default_factory=dict)
    """For a table's id and a row's name, the code of the pack that last set the row."""
    checked: dict[str, str] = field(default_factory=dict)
    """Who compared a rule with the book, for each that no layer has replaced since."""
    waves: list[Placed[str]] = field(default_factory=list)
    withdrawn: dict[str, str] = field(default_factory=dict)
    """Each withdrawn rule, with the file and line that withdraw it."""
    adopted: set[str] = field(default_factory=set)
    """The checks that are judged though their own packs are not."""

    def section(self, name: str) -> dict[str, Placed[Any]]:
        """The parts under one key of a rule file, such as "tables", by id."""
        return self.parts.setdefault(name, {})

    @property
    def rules(self) -> dict[str, Placed[RuleSpec]]:
        return self.section("rules")

    @functools.cached_property
    def dealt_with(self) -> set[str]:
        """The subjects of the chosen standards."""
        return {placed.key for placed in self.listed("deals_with", self.selection.selected)}

    def is_judged(self, placed: Placed[Any]) -> bool:
        """Whether a warning or the like counts: its pack is judged, or its file is about a subject that is adopted."""
        if placed.pack in self.selection.selected:
            return True
        adopted = [self.rules[name] for name in self.adopted]
        subjects = {self.subject_of(check) for check in adopted if check.pack.name == placed.pack.name}
        return placed.source.content.subject in subjects - {""}

    def subject_of(self, placed: Placed[RuleSpec]) -> str:
        """A rule's subject as it is written: its own, its file's, or that of the rule that it is like."""
        subject = placed.spec.subject or placed.source.content.subject
        model = self.rules.get(placed.spec.like)
        if subject or model is None:
            return subject
        return model.spec.subject or model.source.content.subject

    def listed(self, section: str, packs: Iterable[Pack]) -> list[Placed[Any]]:
        """The entries of a section as these packs wrote them, before any was laid over another."""
        listed: list[Placed[Any]] = []
        for pack in packs:
            for source in self.selection.files_of(pack):
                entries = getattr(source.content, section)
                keyed = entries.items() if isinstance(entries, dict) else enumerate(entries)
                listed += [Placed(spec, pack, source, (section, key)) for key, spec in keyed]
        return listed

    def si_condition(self, pack: Pack) -> str:
        """The rule under which a pack's rules take their SI forms: its own, or that of the nearest pack below it."""
        for layer in reversed(self.selection.below):
            if self.selection.may_change(pack, layer):
                for source in reversed(layer.files):
                    if source.content.si_if:
                        return source.content.si_if
        return ""

    def cited_as(self, pack: Pack) -> str:
        """The edition of a pack that the audit is under, which may be an overlay on the one that wrote a rule."""
        for layer in reversed(self.selection.below):
            if layer.name == pack.name:
                return layer.code
        return pack.code
