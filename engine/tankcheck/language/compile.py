"""Merged packs to a plan. Edges come from the formulas; networkx finds their order and their cycles."""

import contextlib
from dataclasses import replace
from typing import Any

import networkx as nx

from ..errors import InputError, Problem, suggestion
from ..plan import Interpretation, Layer, Plan, Rule
from . import displays
from .conditions import Conditions
from .confirmations import with_confirmations
from .defaults import cautions_in_force, compile_ranges, draft_ranges, names_at_ends, shown_defaults
from .drafts import Draft, draft_input
from .inputs import compile_vocabulary
from .merged import Merged, Placed
from .nesting import Nesting
from .resolve import Resolver, UpstreamError
from .rules import draft_rule
from .schema import InterpretationSpec, RuleSpec
from .sets import draft_field, draft_group, draft_set
from .subjects import draft_subjects, with_subjects
from .tables import compile_table


def _interpretation(name: str, placed: Placed[InterpretationSpec], problems: list[Problem]) -> Interpretation:
    spec = placed.spec
    problems += [placed.problem(f"has no `{key}`.") for key in ("question", "adopted") if not getattr(spec, key)]
    statuses: dict[str, Any] = {"inquiry": "answered" if spec.reply else "open", "proposal": "proposed"}
    status = statuses.get(spec.kind, "reading")
    if spec.reply and status != "answered":
        problems.append(placed.problem("has a reply, which only `kind: inquiry` can have."))
    return Interpretation(
        name, status, spec.question, spec.reply, spec.adopted, spec.why, spec.answer, spec.other, placed.pack.code
    )


def _resolver(merged: Merged, problems: list[Problem]) -> Resolver:
    vocabulary = compile_vocabulary(merged, problems)
    written = merged.section("tables")
    tables = {name: table for name, each in written.items() if (table := compile_table(name, each, merged, problems))}
    if tables.keys() != written.keys():
        raise InputError(problems)
    interpretations = {
        name: _interpretation(name, each, problems) for name, each in merged.section("interpretations").items()
    }
    sets = merged.section("sets")
    defined = {*merged.rules, *sets, *(f"{name}.{key}" for name, each in sets.items() for key in each.spec.fields)}
    for name, placed in merged.rules.items():
        owner, _, key = name.rpartition(".")
        if name in vocabulary.entries or name in sets or (owner in sets and key in sets[owner].spec.fields):
            problems.append(placed.problem("is already the name of an input, a set or a field."))
    lists = {path: entry.scope for path, entry in vocabulary.entries.items() if entry.items}
    nesting = Nesting(lists, {name: each.spec for name, each in sets.items()})
    for name in (name for name in sets if name in nesting.grouped(name)):
        raise InputError(sets[name].problem("leads back to this set.", "group"))
    listing = {each.spec.lists: name for name, each in written.items() if each.spec.lists}
    judged = {pack.name for pack in merged.selection.selected}
    packs = {pack.name: pack.name in judged for pack in merged.library.packs.values()}
    elsewhere = {
        name: pack.code
        for pack in merged.library.packs.values()
        for file in pack.files
        for name in (*file.content.rules, *file.content.interpretations)
        if name not in merged.rules and name not in interpretations
    }
    return Resolver(vocabulary, tables, interpretations, listing, defined, merged.withdrawn, packs, elsewhere, nesting)


def _drafts(
    merged: Merged,
    conditions: dict[str, Placed[RuleSpec]],
    also_wanted: list[str],
    resolver: Resolver,
    problems: list[Problem],
) -> dict[str, Draft]:
    drafts = {
        name: draft_rule(name, placed, merged, resolver, problems)
        for name, placed in (merged.rules | conditions).items()
    }
    for name, placed in merged.section("sets").items():
        drafts[name] = (draft_group if placed.spec.group else draft_set)(name, placed, resolver, problems)
        for key, written in placed.spec.fields.items():
            drafts[f"{name}.{key}"] = draft_field(name, key, written, placed, resolver, problems)
    defaults = merged.section("defaults")
    for path, placed in defaults.items():
        if resolver.input(path) is None:
            problems.append(placed.problem(f"is not a known input.{suggestion(path, resolver.vocabulary.entries)}"))
    wanted = [
        *(need for draft in drafts.values() for need in draft.needs),
        *defaults,
        *also_wanted,
        *map(resolver.value_path, displays.displayed_names(merged)),
    ]
    for path in wanted:
        if path not in drafts and (node := resolver.input(path)):
            drafts[path] = draft_input(node, defaults.get(path), resolver, problems)
            wanted += drafts[path].needs
    return drafts


def _order(drafts: dict[str, Draft], merged: Merged, problems: list[Problem]) -> tuple[list[str], list[set[str]]]:
    """The order of evaluation, and the cycles that are sound because they go through the previous item."""
    graph, layers, loops = nx.DiGraph(), list(merged.selection.below), []
    graph.add_nodes_from(drafts)
    graph.add_edges_from((need, name) for name, draft in drafts.items() for need in draft.needs)
    for cycle in list(nx.strongly_connected_components(graph)):
        back = [
            (need, name) for name in cycle for need in drafts[name].earlier if need in cycle and need in merged.rules
        ]
        if back and cycle.isdisjoint(merged.section("sets")):
            graph.remove_edges_from(back)
            loops.append(cycle)
    while not nx.is_directed_acyclic_graph(graph):
        names = [edge[0] for edge in nx.find_cycle(graph)]
        places = [placed for name in names if (placed := drafts[name].placed)]
        blamed = max(places, key=lambda placed: layers.index(placed.pack))
        problems.append(blamed.problem(f"is in a cycle, each needed by the next: {' -> '.join([*names, names[0]])}."))
        graph.remove_nodes_from(names)
    position = {name: index for index, name in enumerate(drafts)}
    return list(nx.lexicographical_topological_sort(graph, key=position.__getitem__)), loops


def _finish(
    drafts: dict[str, Draft], order: list[str], loops: list[set[str]], resolver: Resolver, problems: list[Problem]
) -> None:
    # A rule that is read before it is typed is taken at its word: a number, in the unit that it declares.
    ahead = {need for loop in loops for name in loop for need in drafts[name].earlier if need in loop}
    resolver.nodes |= {name: outline for name in ahead if (outline := drafts[name].outline)}
    finished = {}
    for name in order:
        with contextlib.suppress(UpstreamError):
            resolver.nodes[name] = finished[name] = drafts[name].finish()
    for name in ahead & finished.keys():
        node, placed, entry = finished[name], drafts[name].placed, resolver.vocabulary.entries.get(finished[name].scope)
        if placed and (node.type != "number" or (entry and entry.items and entry.items.closed)):
            problems.append(
                placed.problem("can depend on its previous value only as a number, in a list with a start.")
            )
    resolver.nodes = finished


def _with_solvers(plan: Plan) -> Plan:
    nodes = dict(plan.nodes)
    for name, rule in plan.nodes.items():
        if isinstance(rule, Rule) and rule.solve:
            affected = tuple(plan.between(rule.solve.vary, rule.needs))
            nodes[name] = replace(rule, solve=rule.solve._replace(affected=affected))
    return replace(plan, nodes=nodes)


def compile_plan(merged: Merged) -> Plan:
    problems: list[Problem] = []
    resolver = _resolver(merged, problems)
    conditions = Conditions(merged)
    omissions, cautions = conditions.omissions(), conditions.cautions(problems)
    subjects = draft_subjects(merged, conditions, problems)
    refusals = conditions.refusals(resolver, problems)
    cautions += shown_defaults(merged, resolver, conditions)
    ranges = draft_ranges(merged, resolver, conditions)
    named = [*(each.path for each in refusals), *names_at_ends(ranges)]
    drafts = _drafts(merged, conditions.rules, named, resolver, problems)
    order, loops = _order(drafts, merged, problems)
    _finish(drafts, order, loops, resolver, problems)
    if problems:
        raise InputError(problems)
    selection, packs = merged.selection, merged.library.packs.values()
    plan = Plan(
        codes=tuple(pack.code for pack in selection.chosen),
        layers=tuple(
            Layer(pack.code, pack.head.content.title, pack in selection.selected, pack.folder.digest)
            for pack in selection.below
        ),
        nodes=resolver.nodes,
        tables=resolver.tables,
        interpretations=resolver.interpretations,
        vocabulary=resolver.vocabulary,
        loops={name: tuple(each for each in order if each in loop) for loop in loops for name in loop},
        refusals=refusals,
        doubts=tuple(doubt for draft in drafts.values() for doubt in draft.doubts),
        omissions=omissions,
        cautions=cautions,
        headlines=displays.compile_headlines(merged, resolver, problems),
        charts=displays.compile_charts(merged, resolver, problems),
        summaries=displays.compile_summaries(merged, resolver, problems),
        remedies=displays.compile_remedies(merged, resolver, problems),
        waves=displays.compile_waves(merged, resolver, problems),
        written_order=tuple(merged.rules),
        elsewhere=frozenset(resolver.elsewhere),
        lineages={
            pack.code: frozenset(each.name for each in merged.library.lineage(pack)) for pack in selection.chosen
        },
        unused_packs=tuple(pack.code for pack in packs if not pack.folder.built_in and pack not in selection.below),
    )
    plan = replace(plan, ranges=compile_ranges(ranges, plan, resolver, problems), cautions=cautions_in_force(plan))
    plan = with_subjects(_with_solvers(plan), subjects, merged)
    if problems:
        raise InputError(problems)
    return with_confirmations(plan, merged)
