"""Merged packs to a plan."""

from dataclasses import replace

from ..errors import InputError, Problem, suggestion
from ..plan import Layer, Plan, Rule
from . import displays
from .conditions import Conditions, draft_omissions, draft_refusals, draft_warnings
from .confirmations import with_confirmations
from .declarations import make_resolver
from .defaults import cautions_in_force, compile_ranges, draft_input, draft_ranges, shown_defaults
from .drafts import Draft
from .finding_lists import compile_finding_lists, inputs_of_findings
from .merged import Merged
from .ordering import finish_drafts, order_drafts
from .resolve import Resolver
from .sets import draft_field, draft_group, draft_set
from .si_drafts import draft_rule
from .standing_duties import with_standing_duties
from .subjects import draft_subjects, with_subjects


def _draft_rules_and_sets(
    merged: Merged, conditions: Conditions, resolver: Resolver, problems: list[Problem]
) -> dict[str, Draft]:
    drafts = {}
    for name, rule in (merged.rules | conditions.rules).items():
        drafts[name] = draft_rule(name, rule, merged, resolver, problems)
    for name, placed in merged.section("sets").items():
        if placed.spec.group:
            drafts[name] = draft_group(placed, resolver, problems)
        else:
            drafts[name] = draft_set(placed, resolver, problems)
        for key in placed.spec.fields:
            drafts[f"{name}.{key}"] = draft_field(key, placed, resolver, problems)
    return drafts


def _add_inputs(
    drafts: dict[str, Draft], also_wanted: list[str], merged: Merged, resolver: Resolver, problems: list[Problem]
) -> None:
    """Drafts each input that a draft needs, that has a default, or that is also wanted; and all that those need."""
    defaults = merged.section("defaults")
    for path, placed in defaults.items():
        if resolver.inputs.get(path) is None:
            problems.append(placed.problem(f"is not a known input.{suggestion(path, resolver.vocabulary.entries)}"))
    wanted: list[str] = []
    for draft in drafts.values():
        wanted += draft.needs
    wanted += [*defaults, *also_wanted]
    for path in wanted:  # the list grows as it is read
        if path in drafts:
            continue
        node = resolver.inputs.get(path)
        if node:
            drafts[path] = draft_input(node, defaults.get(path), resolver, problems)
            wanted += drafts[path].needs


def _layers(merged: Merged) -> tuple[Layer, ...]:
    selected = merged.selection.selected
    return tuple(
        Layer(code=pack.code, title=pack.head.content.title, selected=pack in selected, digest=pack.folder.digest)
        for pack in merged.selection.below
    )


def _lineages(merged: Merged) -> dict[str, frozenset[str]]:
    lineages = {}
    for pack in merged.selection.chosen:
        lineages[pack.code] = frozenset(ancestor.name for ancestor in merged.library.lineage(pack))
    return lineages


def _unused_packs(merged: Merged) -> tuple[str, ...]:
    users_packs = [pack for pack in merged.library.packs.values() if not pack.folder.built_in]
    return tuple(pack.code for pack in users_packs if pack not in merged.selection.below)


def _with_searches(plan: Plan) -> Plan:
    """Tells each search which nodes to evaluate again at each trial value."""
    nodes = dict(plan.nodes)
    for name, node in plan.nodes.items():
        if isinstance(node, Rule) and node.solve:
            changed = [node.solve.vary, *(taken for taken, _ in node.solve.taking)]
            affected = tuple(plan.between(changed, node.needs))
            nodes[name] = replace(node, solve=node.solve._replace(affected=affected))
    return replace(plan, nodes=nodes)


def compile_plan(merged: Merged) -> Plan:
    """Raises InputError with the faults of the nodes, or if those are sound with the faults of what refers to them."""
    problems: list[Problem] = []
    resolver = make_resolver(merged, problems)

    # Whatever has a condition comes first, because each condition is then drafted as a rule.
    conditions = Conditions()
    omissions = draft_omissions(merged, conditions)
    cautions = draft_warnings(merged, conditions, problems)
    subjects = draft_subjects(merged, conditions, problems)
    refusals = draft_refusals(merged, conditions, resolver, problems)
    cautions += shown_defaults(merged, resolver, conditions)
    ranges = draft_ranges(merged, resolver, conditions)

    also_wanted = [refusal.path for refusal in refusals]
    for range_draft in ranges:
        also_wanted += range_draft.names_at_ends
    also_wanted += [resolver.value_path(name) for name in displays.displayed_names(merged)]
    also_wanted += inputs_of_findings(merged)
    drafts = _draft_rules_and_sets(merged, conditions, resolver, problems)
    _add_inputs(drafts, also_wanted, merged, resolver, problems)
    order = order_drafts(drafts, merged, problems)
    finish_drafts(drafts, order, resolver, problems)
    if problems:
        raise InputError(problems)

    doubts: list[Problem] = []
    for draft in drafts.values():
        doubts += draft.doubts
    plan = Plan(
        codes=tuple(pack.code for pack in merged.selection.chosen),
        layers=_layers(merged),
        nodes=resolver.nodes,
        tables=resolver.tables,
        interpretations=resolver.interpretations,
        vocabulary=resolver.vocabulary,
        loops=order.loop_of_each_node(),
        refusals=refusals,
        doubts=tuple(doubts),
        omissions=omissions,
        cautions=cautions,
        headlines=displays.compile_headlines(merged, resolver, problems),
        charts=displays.compile_charts(merged, resolver, problems),
        summaries=displays.compile_summaries(merged, resolver, problems),
        findings=compile_finding_lists(merged, resolver, problems),
        remedies=displays.compile_remedies(merged, resolver, problems),
        waves=displays.compile_waves(merged, resolver, problems),
        written_order=tuple(merged.rules),
        elsewhere=frozenset(resolver.elsewhere),
        lineages=_lineages(merged),
        unused_packs=_unused_packs(merged),
    )
    plan = replace(plan, ranges=compile_ranges(ranges, plan, resolver, problems), cautions=cautions_in_force(plan))
    plan = with_subjects(_with_searches(plan), subjects, merged)
    plan = with_standing_duties(plan, merged)
    if problems:
        raise InputError(problems)
    return with_confirmations(plan, merged)
