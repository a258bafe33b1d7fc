"""The layers that a choice of editions calls for, and their order."""

import functools
import re
from collections.abc import Sequence
from dataclasses import dataclass

from ..errors import InputError
from .library import Library, Pack, PackFile
from .sources import UnknownCodeError


@dataclass(frozen=True)
class Selection:
    """The packs of one audit.

    `chosen` are those that the user named, `selected` adds all that they extend, and the keys of `below` add the base
    pack and all that any of them uses.
    """

    chosen: tuple[Pack, ...]
    selected: frozenset[Pack]
    """The packs whose checks are judged. The other layers only supply values."""
    below: dict[Pack, set[Pack]]
    """Every layer, lowest first, with the layers that it may change."""

    @functools.cached_property
    def judged_names(self) -> frozenset[str]:
        """The names of the packs in `selected`, without their editions."""
        return frozenset(pack.name for pack in self.selected)

    def files_of(self, pack: Pack) -> list[PackFile]:
        """The files of a pack that are in force. One may give way to another pack that is judged."""
        return [source for source in pack.files if self.judged_names.isdisjoint(source.content.unless_judged)]

    def may_change(self, pack: Pack, other: Pack) -> bool:
        """Whether `other` is the pack itself or lies below it. Two packs side by side may not change each other."""
        return other is pack or other in self.below[pack]


def _all_under(pack: Pack, library: Library) -> list[Pack]:
    """The packs that a pack extends or uses, directly or not."""
    reached = [pack]
    for current in reached:  # the list grows as it is read
        for linked in (*library.linked(current, "extends"), *library.linked(current, "uses")):
            if linked not in reached:
                reached.append(linked)
    return reached[1:]


def _formerly_used_but_named(pack: Pack, library: Library) -> list[Pack]:
    """The packs that a user's pack still reads, though the pack below it that once brought them in no longer does."""
    lower_packs = _all_under(pack, library)
    if pack.folder.built_in:
        return []
    words: set[str] = set()
    for _, content in pack.folder.files:
        words.update(word.decode() for word in re.findall(rb"\w+", content))
    named = []
    for lower in lower_packs:
        for former in library.linked(lower, "formerly_used"):
            if former.name in words or not words.isdisjoint(lower.symbols_from(former.name)):
                named.append(former)
    return named


def _directly_below(pack: Pack, selected: list[Pack], library: Library) -> list[Pack]:
    lower = library.linked(pack, "extends")
    if pack.code != library.base:
        lower.append(library.find(library.base))
    for used in (*library.linked(pack, "uses"), *_formerly_used_but_named(pack, library)):
        # A pack that is used is taken in whichever edition the audit already has.
        editions_in_audit = [other for other in selected if other.name == used.name]
        lower += editions_in_audit or [used]
    return lower


def _refuse_two_editions(chosen: list[Pack]) -> None:
    for pack in chosen:
        for other in chosen:
            if other.name == pack.name and other is not pack:
                raise UnknownCodeError(f"{pack.code} and {other.code} are editions of one pack. Choose one.")


def select_layers(library: Library, codes: Sequence[str]) -> Selection:
    """The layers for `codes`, or for the default editions if there are none."""
    chosen = list(dict.fromkeys(library.find(code) for code in codes or library.default_codes))
    _refuse_two_editions(chosen)
    selected: list[Pack] = []
    for pack in chosen:
        selected += library.lineage(pack)
    below: dict[Pack, set[Pack]] = {}

    def add_layer(pack: Pack, above: tuple[Pack, ...]) -> None:
        if pack in above:
            raise InputError(pack.head.document.problem(("uses",), "leads back to this pack."))
        if pack in below:
            return
        all_lower: set[Pack] = set()
        for lower in _directly_below(pack, selected, library):
            add_layer(lower, (*above, pack))
            all_lower |= {lower, *below[lower]}
        below[pack] = all_lower

    for pack in chosen:
        add_layer(pack, ())
    return Selection(tuple(chosen), frozenset(selected), below)
