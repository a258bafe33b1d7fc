"""Finds rules by id, clause number or word, and lists the clauses that the packs cover."""

import contextlib
import fnmatch
import re
from collections.abc import Sequence
from typing import Any

from ..audit.record import Frozen
from ..language.library import read_library
from ..language.load import load_plan
from ..language.merged import Merged, Placed
from ..language.overlay import merge
from ..language.rule_inheritance import written_out
from ..language.sources import Folders, find_packs
from ..plan import Basis, weakest
from ..reading.text import decode


class Listing(Frozen):
    id: str
    code: str
    layer: str
    clause: str
    clauses: tuple[str, ...]
    """With those of its cases."""
    title: str
    basis: Basis
    check: bool
    advisory: str
    file: str
    line: int
    text: str


def _text(placed: Placed[Any]) -> str:
    """A rule or table as its author wrote it."""
    document = placed.source.document
    content = next(content for path, content in placed.pack.folder.files if str(path) == document.name)
    first, *rest = decode(content, document.name).split("\n")[document.line(placed.location) - 1 :]
    indent = len(first) - len(first.lstrip())
    end = next((index for index, line in enumerate(rest) if line[: indent + 1].strip()), len(rest))
    return "\n".join(line[indent:] for line in (first, *rest[:end])).rstrip()


def _listing(name: str, merged: Merged) -> Listing:
    placed = merged.rules[name]
    spec = placed.spec
    with contextlib.suppress(ValueError):  # a rule that is like no other is listed as it stands; lint reports it
        spec = written_out(placed, merged)[0]
    bases = [case.basis or spec.basis or "unconfirmed" for case in spec.cases]
    return Listing(
        id=name,
        code=merged.cited_as(placed.pack),
        layer=placed.pack.code,
        clause=spec.clause,
        clauses=tuple(dict.fromkeys(filter(None, (spec.clause, *(case.clause for case in spec.cases))))),
        title=spec.title,
        basis=weakest(bases or [spec.basis or "unconfirmed"]),
        check=spec.is_check,
        advisory=spec.advisory,
        file=placed.source.document.name,
        line=placed.source.document.line(placed.location),
        text=_text(placed),
    )


def catalogue(codes: Sequence[str] = (), folders: Folders = ()) -> list[Listing]:
    """The rules in force under `codes`. With none, each available pack's own rules, and those that it amends."""
    library = read_library(find_packs(folders))
    if codes:
        merged = merge(library, codes)
        chosen = [name for name, placed in merged.rules.items() if placed.pack in merged.selection.selected]
        if not merged.listed("confirmed", merged.selection.selected):
            return [_listing(name, merged) for name in chosen]
        rules = load_plan(codes, folders).rules
        return [_listing(name, merged).model_copy(update={"basis": rules[name].basis}) for name in chosen]
    listings = []
    for pack in sorted(library.packs.values(), key=lambda pack: (pack.name, len(library.lineage(pack)))):
        merged = merge(library, [pack.code])
        own = (name for name, placed in merged.rules.items() if pack.code in (placed.pack.code, *placed.amended_by))
        listings += [_listing(name, merged) for name in own]
    return listings


def tables_named(query: str, folders: Folders = ()) -> list[str]:
    """The tables, as written, that have this word in their id or title, or a row of this name."""
    wanted = query.strip().lower()
    return [
        f"# {pack.code}, {source.document.name}\n{_text(Placed(table, pack, source, ('tables', name)))}"
        for pack in read_library(find_packs(folders)).packs.values()
        for source in pack.files
        for name, table in source.content.tables.items()
        if wanted in f"{name} {table.title}".lower() or wanted in map(str.lower, table.rows)
    ]


def search(listings: list[Listing], query: str) -> list[Listing]:
    """The best kind of match that there is: a whole id, then a clause and those below it, then words."""
    wanted = query.strip().lower()
    clause = re.compile(rf"(?:^|figure |table ){re.escape(wanted)}(?![\w-])")
    for found in (
        [each for each in listings if fnmatch.fnmatchcase(each.id.lower(), wanted)],
        [each for each in listings if any(clause.search(number.lower()) for number in each.clauses)],
        [each for each in listings if all(word in f"{each.id} {each.title}".lower() for word in wanted.split())],
    ):
        if found:
            return found
    return []


def _kind(listing: Listing) -> str:
    if not listing.check:
        return "value"
    return {"": "check", "false": "check", "true": "advisory check"}.get(listing.advisory, "check, advisory at times")


def coverage_table(listings: list[Listing]) -> str:
    """Markdown: a table for each edition. An overlay's holds the rules that it rewrites, and counts those it amends."""
    lines = [
        "# Clause coverage",
        "",
        "Generated from the packs by `tankcheck rules list --format markdown`. A rule's basis here is the weakest",
        "among its cases; a report gives that of the case taken. [Standards](standards.md) explains each basis.",
    ]
    for code in dict.fromkeys(each.code for each in listings):
        own = [each for each in listings if each.code == code]
        alone = {each.layer for each in own}.isdisjoint(each.code for each in listings if each.code != code)
        rows = own if alone else [each for each in own if each.layer == code]
        lines += ["", f"## {code}", ""]
        if amended := len(own) - len(rows):
            lines += [
                f"Amends {amended} rules of the edition below it: see `tankcheck rules list --code {code}`.",
                "",
            ]
        lines += ["| Clause | Rule | Subject | Kind | Basis |", "|---|---|---|---|---|"] if rows else []
        lines += [
            f"| {'; '.join(each.clauses)} | `{each.id}` | {each.title} | {_kind(each)} | {each.basis} |"
            for each in rows
        ]
    return re.sub(r"\n{3,}", "\n\n", "\n".join(lines)).rstrip() + "\n"
