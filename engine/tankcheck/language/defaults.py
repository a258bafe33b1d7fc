"""What is assumed for an input that a tank leaves out: its default, and any range or notice that goes with it."""

import fnmatch
from dataclasses import replace
from typing import NamedTuple

from ..errors import Problem
from ..model import Context, Measure
from ..plan import Caution, Default, Input, Plan, Range
from .conditions import Conditions
from .drafts import Draft, Drafting
from .merged import Merged, Placed
from .references import Reference
from .resolve import Resolver, UpstreamError
from .schema import DefaultSpec
from .value_sources import ValueSource, bound_to, needs_of_source, source_of


class RangeDraft(NamedTuple):
    """A default of the kind `range`, with the id of the node that says where the range holds."""

    placed: Placed[DefaultSpec]
    condition: str

    @property
    def names_at_ends(self) -> list[str]:
        """An end may be an input that no rule reads, which the plan must then hold too."""
        return [end.partition("[")[0].strip() for end in self.placed.spec.range]


def _source_of_default(text: str, node: Input, resolver: Resolver) -> ValueSource:
    """A number is read as it would be in a tank file, so that it is held to the input's unit and bounds."""
    source = source_of(text, node, resolver)
    if isinstance(source, Reference) and source.how == "constant" and node.entry.spec and node.type != "date":
        value = node.entry.spec.read(text, Context("point"))
        if isinstance(value, Measure):
            return replace(source, constant=value.value, unit=value.unit)
    return source


def draft_input(node: Input, placed: Placed[DefaultSpec] | None, resolver: Resolver, problems: list[Problem]) -> Draft:
    """An input, with its default if it has one."""
    needs = tuple(name for name in (node.named_by, node.inherits) if name)
    if placed is None:
        return Draft(needs, lambda: replace(node, needs=needs), placed=None)
    spec = placed.spec
    drafting = Drafting(placed, resolver, problems)
    source = None
    with drafting.at("use"):
        source = _source_of_default(spec.use, node, resolver)
    drafting.check_interpretations(spec.interpretations)
    needs += tuple(needs_of_source(source, resolver))

    def finish() -> Input:
        drafting.stop_if_failed()
        assert source
        with drafting.at("use"):
            default = Default(bound_to(source, node, resolver), spec.says, spec.basis, tuple(spec.interpretations))
            return replace(node, needs=needs, default=default)
        raise UpstreamError

    return Draft(needs, finish, placed)


def shown_defaults(merged: Merged, resolver: Resolver, conditions: Conditions) -> tuple[Caution, ...]:
    """The assumptions to show beside a verdict: those of the base pack, and of the packs that are judged."""
    packs = {merged.library.find(merged.library.base), *merged.selection.selected}
    cautions = []
    for path, placed in merged.section("defaults").items():
        node = resolver.inputs.get(path)
        if node and placed.spec.kind == "shown" and placed.pack in packs:
            condition = conditions.add(placed.spec.when or "true", placed, node.scope)
            cautions.append(Caution(placed.spec.says, condition, default_of=path))
    return tuple(cautions)


def cautions_in_force(plan: Plan) -> tuple[Caution, ...]:
    """A default that none of the chosen rules can read is not worth showing."""
    read = set(plan.upstream(rule.id for rule in plan.rules.values() if rule.selected))
    return tuple(caution for caution in plan.cautions if not caution.default_of or caution.default_of in read)


def draft_ranges(merged: Merged, resolver: Resolver, conditions: Conditions) -> list[RangeDraft]:
    drafts = []
    for path, placed in merged.section("defaults").items():
        node = resolver.inputs.get(path)
        if node and placed.spec.kind == "range":
            drafts.append(RangeDraft(placed, conditions.add(placed.spec.when, placed, node.scope)))
    return drafts


def _compile_range(draft: RangeDraft, plan: Plan, resolver: Resolver) -> Range:
    path = draft.placed.key
    spec = draft.placed.spec
    node = plan.nodes[path]
    if node.type != "number":
        raise ValueError("is only for an input that is a number.")
    ends = tuple(bound_to(source_of(text, node, resolver), node, resolver) for text in spec.range)
    if path in plan.upstream(end.source for end in ends):
        raise ValueError("has an end that is worked out from the input itself.")
    reached_checks = [name for name in plan.downstream([path]) if name in plan.rules and plan.rules[name].check]
    checks: set[str] = set()
    for pattern in spec.checks:
        checks.update(fnmatch.filter(reached_checks, pattern))
    return Range(path, draft.condition, ends, frozenset(checks))


def compile_ranges(
    drafts: list[RangeDraft], plan: Plan, resolver: Resolver, problems: list[Problem]
) -> tuple[Range, ...]:
    """This comes after the plan's nodes, because a range is for the checks that lie downstream of its input."""
    ranges = []
    for draft in drafts:
        with Drafting(draft.placed, resolver, problems).at("range"):
            ranges.append(_compile_range(draft, plan, resolver))
    return tuple(ranges)
