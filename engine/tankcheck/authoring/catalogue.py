"""Finds rules by id, clause number or word, and lists the clauses that the packs cover."""

import contextlib
import fnmatch
import re
from collections.abc import Iterator, Sequence
from typing import Any

from ..audit import Frozen
from ..language import Folders, Library, Merged, Placed, find_packs, load_plan, merge, read_library, written_out
from ..plan import Basis, weakest
from ..reading import decode

_COVERAGE_INTRODUCTION = """\
# Clause coverage

Generated from the packs by `tankcheck rules list --format markdown`. A rule's basis here is the weakest
among its cases; a report gives that of the case taken. [Standards](standards.md) explains each basis."""


class Listing(Frozen):
    """One rule under one edition, as `rules list` and `rules show` print it.

    It is made from the rule as written, so listing needs no compiling. Its field names are JSON keys.
    """

    id: str
    code: str
    """The edition that it is cited under."""
    layer: str
    """The pack that wrote it."""
    clause: str
    clauses: tuple[str, ...]
    """Its own clause, and those of its cases."""
    title: str
    basis: Basis
    """The weakest among its cases."""
    check: bool
    advisory: str
    """The condition under which a check is only advice, as written."""
    file: str
    line: int
    text: str
    """Its YAML."""


def rule_listings(codes: Sequence[str] = (), folders: Folders = ()) -> list[Listing]:
    """The rules in force under `codes`. With none, each available pack's own rules, and those that it amends."""
    library = read_library(find_packs(folders))
    if not codes:
        return list(_listings_of_every_pack(library))

    merged = merge(library, codes)
    selected = merged.selection.selected
    in_force = [name for name, placed in merged.rules.items() if placed.pack in selected or name in merged.adopted]
    listings = [_listing(rule_id, merged) for rule_id in in_force]
    if not merged.listed("confirmed", selected):
        return listings
    # Only compiling tells whether a confirmation still holds, and so what a rule's basis now is.
    rules = load_plan(codes, folders).rules
    return [listing.model_copy(update={"basis": rules[listing.id].basis}) for listing in listings]


def _listings_of_every_pack(library: Library) -> Iterator[Listing]:
    """By the pack's name, and each overlay after the edition that it extends."""
    for pack in sorted(library.packs.values(), key=lambda pack: (pack.name, len(library.lineage(pack)))):
        merged = merge(library, [pack.code])
        for rule_id, placed in merged.rules.items():
            if pack.code == placed.pack.code or pack.code in placed.amended_by:
                yield _listing(rule_id, merged)


def _listing(rule_id: str, merged: Merged) -> Listing:
    placed = merged.rules[rule_id]
    document = placed.source.document
    spec = placed.spec
    # A rule that is `like` one that does not exist is listed as it stands; lint reports it.
    with contextlib.suppress(ValueError):
        spec = written_out(placed, merged)[0]
    rule_basis: Basis = spec.basis or "unconfirmed"
    case_bases = [case.basis or rule_basis for case in spec.cases]
    clauses = [spec.clause, *(case.clause for case in spec.cases)]
    return Listing(
        id=rule_id,
        code=merged.cited_as(placed.pack),
        layer=placed.pack.code,
        clause=spec.clause,
        clauses=tuple(dict.fromkeys(clause for clause in clauses if clause)),
        title=spec.title,
        basis=weakest(case_bases) if case_bases else rule_basis,
        check=spec.is_check,
        advisory=spec.advisory,
        file=document.name,
        line=document.line(placed.location),
        text=_source_text(placed),
    )


def _source_text(placed: Placed[Any]) -> str:
    """A rule or table as its author wrote it: its first line and all that is indented under that."""
    document = placed.source.document
    content = next(content for path, content in placed.pack.folder.files if str(path) == document.name)
    start = document.line(placed.location) - 1
    first, *following = decode(content, document.name).split("\n")[start:]
    indent = len(first) - len(first.lstrip())
    block = [first]
    for line in following:
        is_outside = bool(line[: indent + 1].strip())
        if is_outside:
            break
        block.append(line)
    return "\n".join(line[indent:] for line in block).rstrip()


def tables_named(query: str, folders: Folders = ()) -> list[str]:
    """The tables, as written, that have this word in their id or title, or a row of this name."""
    wanted = query.strip().lower()
    texts = []
    for pack in read_library(find_packs(folders)).packs.values():
        for source in pack.files:
            for table_id, table in source.content.tables.items():
                row_names = [name.lower() for name in table.rows]
                if wanted in f"{table_id} {table.title}".lower() or wanted in row_names:
                    placed = Placed(table, pack, source, ("tables", table_id))
                    texts.append(f"# {pack.code}, {source.document.name}\n{_source_text(placed)}")
    return texts


def search(listings: list[Listing], query: str) -> list[Listing]:
    """The best kind of match that there is: a whole id, then a clause and those below it, then words.

    An id may have wildcards. The clause `5.1` finds 5.1.2 and Table 5.1, but not 5.10.
    """
    wanted = query.strip().lower()
    clause_pattern = re.compile(rf"(?:^|figure |table ){re.escape(wanted)}(?![\w-])")

    def has_id(listing: Listing) -> bool:
        return fnmatch.fnmatchcase(listing.id.lower(), wanted)

    def has_clause(listing: Listing) -> bool:
        return any(clause_pattern.search(clause.lower()) for clause in listing.clauses)

    def has_words(listing: Listing) -> bool:
        text = f"{listing.id} {listing.title}".lower()
        return all(word in text for word in wanted.split())

    for is_match in (has_id, has_clause, has_words):
        matches = [listing for listing in listings if is_match(listing)]
        if matches:
            return matches
    return []


def coverage_table(listings: list[Listing]) -> str:
    """Markdown: a table for each edition. An overlay's holds the rules that it rewrites, and counts those it amends."""
    paragraphs = [_COVERAGE_INTRODUCTION]
    for code in dict.fromkeys(listing.code for listing in listings):
        paragraphs += _edition_paragraphs(code, listings)
    return "\n\n".join(paragraphs) + "\n"


def _edition_paragraphs(code: str, listings: list[Listing]) -> Iterator[str]:
    of_edition = [listing for listing in listings if listing.code == code]
    other_codes = {listing.code for listing in listings} - {code}
    is_over_listed_edition = any(listing.layer in other_codes for listing in of_edition)
    rows = of_edition
    if is_over_listed_edition:
        rows = [listing for listing in of_edition if listing.layer == code]

    yield f"## {code}"
    amended = len(of_edition) - len(rows)
    if amended:
        yield f"Amends {amended} rules of the edition below it: see `tankcheck rules list --code {code}`."
    if rows:
        lines = ["| Clause | Rule | Subject | Kind | Basis |", "|---|---|---|---|---|"]
        for row in rows:
            lines.append(f"| {'; '.join(row.clauses)} | `{row.id}` | {row.title} | {_kind(row)} | {row.basis} |")
        yield "\n".join(lines)


def _kind(listing: Listing) -> str:
    if not listing.check:
        return "value"
    if listing.advisory in ("", "false"):
        return "check"
    if listing.advisory == "true":
        return "advisory check"
    return "check, advisory at times"
