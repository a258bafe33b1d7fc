"""The defaults that could decide a verdict: those that are shown beside it, and those that are a range."""

import fnmatch
from typing import NamedTuple

from ..errors import Problem
from ..plan import Caution, Plan, Range
from .conditions import Conditions
from .drafts import Drafting, bound_to, source_of
from .merged import Merged, Placed
from .resolve import Resolver
from .schema import DefaultSpec


class RangeDraft(NamedTuple):
    path: str
    placed: Placed[DefaultSpec]
    condition: str


def _of_kind(kind: str, merged: Merged, resolver: Resolver) -> list[tuple[str, str, Placed[DefaultSpec]]]:
    """Each default of one kind, after its input's path and list."""
    defaults = merged.section("defaults").items()
    inputs = ((resolver.input(path), placed) for path, placed in defaults if placed.spec.kind == kind)
    return [(node.id, node.scope, placed) for node, placed in inputs if node]


def shown_defaults(merged: Merged, resolver: Resolver, conditions: Conditions) -> tuple[Caution, ...]:
    speaking = (merged.library.find(merged.library.base), *merged.selection.selected)
    return tuple(
        Caution(placed.spec.says, conditions.add(placed.spec.when or "true", placed, scope), default_of=path)
        for path, scope, placed in _of_kind("shown", merged, resolver)
        if placed.pack in speaking
    )


def cautions_in_force(plan: Plan) -> tuple[Caution, ...]:
    """A default that none of the chosen rules can read is not worth showing."""
    read = set(plan.upstream(rule.id for rule in plan.rules.values() if rule.selected))
    return tuple(caution for caution in plan.cautions if not caution.default_of or caution.default_of in read)


def draft_ranges(merged: Merged, resolver: Resolver, conditions: Conditions) -> list[RangeDraft]:
    return [
        RangeDraft(path, placed, conditions.add(placed.spec.when, placed, scope))
        for path, scope, placed in _of_kind("range", merged, resolver)
    ]


def names_at_ends(drafts: list[RangeDraft]) -> list[str]:
    """An end may be an input that no rule reads, which the plan must then hold too."""
    return [end.partition("[")[0].strip() for draft in drafts for end in draft.placed.spec.range]


def compile_ranges(
    drafts: list[RangeDraft], plan: Plan, resolver: Resolver, problems: list[Problem]
) -> tuple[Range, ...]:
    ranges = []
    for path, placed, condition in drafts:
        with Drafting(placed, resolver, problems).at("range"):
            node = plan.nodes[path]
            if node.type != "number":
                raise ValueError("is only for an input that is a number.")
            ends = tuple(bound_to(source_of(end, node, resolver), node, resolver) for end in placed.spec.range)
            if path in plan.upstream(end.source for end in ends):
                raise ValueError("has an end that is worked out from the input itself.")
            readers = [name for name in plan.downstream([path]) if name in plan.rules and plan.rules[name].check]
            checks = frozenset(name for pattern in placed.spec.checks for name in fnmatch.filter(readers, pattern))
            ranges.append(Range(path, condition, ends, checks))
    return tuple(ranges)
