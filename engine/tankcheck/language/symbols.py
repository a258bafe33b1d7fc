"""The symbols that a part of a pack may use, and the names that they once had."""

import functools
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..reading.document import Location
from .library import PackFile
from .merged import Merged, Placed
from .schema import RuleSpec


@dataclass(frozen=True)
class WhereEntry:
    """One `where` entry, with the place to blame."""

    text: str
    source: PackFile
    location: Location


@functools.lru_cache(maxsize=1000)
def file_symbols(source: PackFile) -> Mapping[str, WhereEntry]:
    """The symbols of a file: its rules' results, and over those its `where`. One that two rules have is empty."""
    entries: dict[str, WhereEntry] = {}
    for name, rule in source.content.rules.items():
        if rule.symbol:
            text = f"{name} [{rule.unit}]" if rule.unit else name
            entries[rule.symbol] = WhereEntry("" if rule.symbol in entries else text, source, ("rules", name, "unit"))
    return entries | {
        symbol: WhereEntry(text, source, ("where", symbol)) for symbol, text in source.content.where.items()
    }


def where_of(placed: Placed[Any]) -> dict[str, WhereEntry]:
    """The symbols that a part may use: its file's, and over those its own."""
    entries = dict(where_of(placed.base) if placed.base else file_symbols(placed.source))
    for symbol, text in getattr(placed.spec, "where", {}).items():
        entries[symbol] = WhereEntry(text, placed.source, (*placed.location, "where", symbol))
    return entries


def renamed_in(placed: Placed[Any]) -> dict[str, str]:
    """The present name of each symbol that a rule or its file has renamed."""
    below = renamed_in(placed.base) if placed.base else {}
    return below | placed.source.content.formerly | getattr(placed.spec, "formerly", {})


def former_neighbours(placed: Placed[RuleSpec], merged: Merged) -> dict[str, WhereEntry]:
    """For a rule that is `like` another pack's, the symbols of the files that the other's file was split into."""
    model, entries = placed.base or merged.rules.get(placed.spec.like), dict[str, WhereEntry]()
    while model and model.base:
        model = model.base
    if model and model.pack is not placed.pack:
        files = {Path(source.document.name).stem: source for source in model.pack.files}
        together = (
            group for group in model.pack.head.content.formerly_together if model.source in map(files.get, group)
        )
        for source in (files[stem] for group in together for stem in reversed(group) if stem in files):
            own = dict(file_symbols(source))
            entries |= {old: own[new] for old, new in source.content.formerly.items() if new in own} | own
    return entries
