"""The symbols that a part of a pack may use, and the names that they once had."""

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from ..reading.document import Location
from .merged import Merged, Placed
from .schema import RuleSpec


@dataclass(frozen=True)
class Entry:
    """One `where` entry, with the place to blame."""

    text: str
    placed: Placed[Any]
    inside: Location


def file_symbols(placed: Placed[Any]) -> dict[str, Entry]:
    """The symbols of a part's file: its rules' results, and over those its `where`."""
    content, top = placed.source.content, replace(placed, location=())
    entries: dict[str, Entry] = {}
    for name, rule in content.rules.items():
        if rule.symbol:
            text = f"{name} [{rule.unit}]" if rule.unit else name
            entries[rule.symbol] = Entry("" if rule.symbol in entries else text, top, ("rules", name, "unit"))
    return entries | {symbol: Entry(text, top, ("where", symbol)) for symbol, text in content.where.items()}


def where_of(placed: Placed[Any]) -> dict[str, Entry]:
    """The symbols that a part may use: its file's, and over those its own."""
    own, entries = getattr(placed.spec, "where", {}), where_of(placed.base) if placed.base else file_symbols(placed)
    return entries | {symbol: Entry(text, placed, ("where", symbol)) for symbol, text in own.items()}


def renamed_in(placed: Placed[Any]) -> dict[str, str]:
    """The present name of each symbol that a rule or its file has renamed."""
    below = renamed_in(placed.base) if placed.base else {}
    return below | placed.source.content.formerly | getattr(placed.spec, "formerly", {})


def former_neighbours(placed: Placed[RuleSpec], merged: Merged) -> dict[str, Entry]:
    """For a rule that is `like` another pack's, the symbols of the files that the other's file was split into."""
    model, entries = placed.base or merged.rules.get(placed.spec.like), dict[str, Entry]()
    while model and model.base:
        model = model.base
    if model and model.pack is not placed.pack:
        files = {Path(source.document.name).stem: source for source in model.pack.files}
        together = (
            group for group in model.pack.head.content.formerly_together if model.source in map(files.get, group)
        )
        for source in (files[stem] for group in together for stem in reversed(group) if stem in files):
            own = file_symbols(replace(model, source=source))
            entries |= {old: own[new] for old, new in source.content.formerly.items() if new in own} | own
    return entries
