"""What differs between two editions, and what lies downstream of it."""

from collections.abc import Iterator
from typing import Literal

from ..audit import Frozen
from ..plan import Plan, Rule
from .plan_lines import WrittenPart, lines_only_in, written_parts

EditKind = Literal["added", "removed", "changed", "renumbered", "basis", "reworded"]
"""The first three can change a result. The rest are a rule's new clause number, basis or title."""

_ABSENT = WrittenPart(lines=[], readers=[])


class Edit(Frozen):
    """One difference, in a rule, set, default, range, table row or interpretation. Its field names are JSON keys."""

    id: str
    kind: EditKind
    before: tuple[str, ...]
    """The lines that only the earlier edition has."""
    after: tuple[str, ...]
    """The lines that only the later edition has."""
    downstream: tuple[str, ...]
    """The rules whose results the edit can reach."""


class Diff(Frozen):
    """The codes of two plans, and every edit that leads from the first to the second. One rule may have several."""

    before: tuple[str, ...]
    after: tuple[str, ...]
    edits: tuple[Edit, ...]


def diff_plans(old: Plan, new: Plan) -> Diff:
    """The edits are in the old plan's order, and then come the additions."""
    old_parts = written_parts(old)
    new_parts = written_parts(new)
    edits = []
    for name in old_parts | new_parts:
        before = old_parts.get(name, _ABSENT)
        after = new_parts.get(name, _ABSENT)
        is_rule_in_both = name in old.rules and name in new.rules
        # The lines leave out a little of what decides a rule's result, such as the bounds of a search.
        has_other_substance = is_rule_in_both and old.rules[name].substance != new.rules[name].substance

        if name not in old_parts:
            edits.append(_edit(name, "added", before, after, new))
        elif name not in new_parts:
            edits.append(_edit(name, "removed", before, after, old))
        elif before.lines != after.lines or has_other_substance:
            edits.append(_edit(name, "changed", before, after, new))
        if is_rule_in_both:
            edits += _wording_edits(old.rules[name], new.rules[name])
    return Diff(before=old.codes, after=new.codes, edits=tuple(edits))


def _edit(name: str, kind: EditKind, before: WrittenPart, after: WrittenPart, plan: Plan) -> Edit:
    """`plan` is the later of those that have the part."""
    readers = before.readers if kind == "removed" else after.readers
    reached = plan.downstream(readers) - {name}
    return Edit(
        id=name,
        kind=kind,
        before=tuple(lines_only_in(before.lines, after.lines)),
        after=tuple(lines_only_in(after.lines, before.lines)),
        downstream=tuple(rule_id for rule_id in plan.rules if rule_id in reached),
    )


def _wording_edits(old: Rule, new: Rule) -> Iterator[Edit]:
    aspects: dict[EditKind, tuple[str, str]] = {
        "renumbered": (old.clause, new.clause),
        "basis": (old.basis, new.basis),
        "reworded": (old.title, new.title),
    }
    for kind, (before, after) in aspects.items():
        if before != after:
            yield Edit(id=new.id, kind=kind, before=(before,), after=(after,), downstream=())
