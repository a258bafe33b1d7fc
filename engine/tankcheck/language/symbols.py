"""The symbols that a part of a pack may use, and the names that they once had."""

import functools
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..reading import Location
from .library import PackFile
from .merged import Merged, Placed
from .schema import RuleSpec


@dataclass(frozen=True)
class WhereEntry:
    """One `where` entry, with the place to blame. Its text is empty if the symbol is that of several rules."""

    text: str
    source: PackFile
    location: Location


@functools.lru_cache(maxsize=1000)
def file_symbols(source: PackFile) -> Mapping[str, WhereEntry]:
    """The symbols of a file: its rules' results, and over those its `where`. One that two rules have is empty."""
    entries: dict[str, WhereEntry] = {}
    for name, rule in source.content.rules.items():
        if not rule.symbol:
            continue
        text = f"{name} [{rule.unit}]" if rule.unit else name
        if rule.symbol in entries:
            text = ""
        entries[rule.symbol] = WhereEntry(text, source, ("rules", name, "unit"))
    for symbol, text in source.content.where.items():
        entries[symbol] = WhereEntry(text, source, ("where", symbol))
    return entries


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


def with_former_names(entries: Mapping[str, WhereEntry], formerly: Mapping[str, str]) -> dict[str, WhereEntry]:
    """The entries, each also under any name that it once had, unless another symbol has that name now."""
    under_old_names = {old: entries[new] for old, new in formerly.items() if new in entries}
    return {**under_old_names, **entries}


def former_neighbours(placed: Placed[RuleSpec], merged: Merged) -> dict[str, WhereEntry]:
    """For a rule that is `like` another pack's, the symbols of the files that the other's file was split into."""
    model = placed.base or merged.rules.get(placed.spec.like)
    while model and model.base:
        model = model.base
    if model is None or model.pack is placed.pack:
        return {}
    files_by_stem = {Path(source.document.name).stem: source for source in model.pack.files}
    entries: dict[str, WhereEntry] = {}
    for stems in model.pack.head.content.formerly_together:
        files = [files_by_stem[stem] for stem in stems if stem in files_by_stem]
        if model.source in files:
            for source in reversed(files):  # so that the first file's meaning of a symbol stands
                entries |= with_former_names(file_symbols(source), source.content.formerly)
    return entries
