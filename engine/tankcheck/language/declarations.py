"""Gathers all that the merged packs declare by name, which must be known before any formula is read."""

from typing import Literal

from ..errors import InputError, Problem
from ..model import Vocabulary
from ..plan import Interpretation, Table
from .input_nodes import InputNodes
from .inputs import compile_vocabulary
from .merged import Merged, Placed
from .nesting import Nesting
from .resolve import Resolver
from .schema import InterpretationSpec
from .tables import compile_table


def _status(spec: InterpretationSpec) -> Literal["answered", "open", "proposed", "reading"]:
    if spec.kind == "inquiry":
        return "answered" if spec.reply else "open"
    return "proposed" if spec.kind == "proposal" else "reading"


def _compile_interpretation(placed: Placed[InterpretationSpec], problems: list[Problem]) -> Interpretation:
    spec = placed.spec
    if not spec.question:
        problems.append(placed.problem("has no `question`."))
    if not spec.adopted:
        problems.append(placed.problem("has no `adopted`."))
    if spec.reply and spec.kind != "inquiry":
        problems.append(placed.problem("has a reply, which only `kind: inquiry` can have."))
    return Interpretation(
        id=placed.key,
        status=_status(spec),
        question=spec.question,
        reply=spec.reply,
        adopted=spec.adopted,
        why=spec.why,
        answer=spec.answer,
        other=spec.other,
        layer=placed.pack.code,
    )


def _compile_tables(merged: Merged, problems: list[Problem]) -> dict[str, Table]:
    """Raises InputError if any cannot be made, since every rule that reads it would seem to be at fault too."""
    tables = {}
    for name, placed in merged.section("tables").items():
        table = compile_table(placed, merged, problems)
        if table:
            tables[name] = table
    if len(tables) < len(merged.section("tables")):
        raise InputError(problems)
    return tables


def _defined_ids(merged: Merged, vocabulary: Vocabulary, problems: list[Problem]) -> set[str]:
    """The ids of rules, sets and fields."""
    sets_and_fields = set()
    for name, placed in merged.section("sets").items():
        sets_and_fields.add(name)
        sets_and_fields.update(f"{name}.{key}" for key in placed.spec.fields)
    for name, placed in merged.rules.items():
        if name in vocabulary.entries or name in sets_and_fields:
            problems.append(placed.problem("is already the name of an input, a set or a field."))
    return {*merged.rules, *sets_and_fields}


def _nesting(merged: Merged, vocabulary: Vocabulary) -> Nesting:
    sets = merged.section("sets")
    lists = {path: entry.scope for path, entry in vocabulary.entries.items() if entry.items}
    nesting = Nesting(lists, {name: placed.spec for name, placed in sets.items()})
    for name, placed in sets.items():
        if name in nesting.grouped(name):
            raise InputError(placed.problem("leads back to this set.", "group"))
    return nesting


def _ids_elsewhere(merged: Merged) -> dict[str, str]:
    """The rules and interpretations that are available but not in the audit, each with its pack's code."""
    in_audit = {*merged.rules, *merged.section("interpretations")}
    codes = {}
    for pack in merged.library.packs.values():
        for file in pack.files:
            names = [*file.content.rules, *file.content.interpretations]
            codes.update({name: pack.code for name in names if name not in in_audit})
    return codes


def make_resolver(merged: Merged, problems: list[Problem]) -> Resolver:
    vocabulary = compile_vocabulary(merged, problems)
    tables = _compile_tables(merged, problems)
    interpretations = {
        name: _compile_interpretation(placed, problems) for name, placed in merged.section("interpretations").items()
    }
    listing = {placed.spec.lists: name for name, placed in merged.section("tables").items() if placed.spec.lists}
    return Resolver(
        vocabulary=vocabulary,
        inputs=InputNodes(vocabulary, tables, listing),
        tables=tables,
        interpretations=interpretations,
        defined=_defined_ids(merged, vocabulary, problems),
        withdrawn=merged.withdrawn,
        is_judged={pack.name: pack.name in merged.selection.judged_names for pack in merged.library.packs.values()},
        elsewhere=_ids_elsewhere(merged),
        nesting=_nesting(merged, vocabulary),
    )
