"""Gives each fact that a licence holder has compared its basis, for as long as it reads as it did."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

from ..errors import Problem
from ..plan import Basis, Input, Plan, Rule, weakest
from ..plan.nodes import Signature
from .facts import Fact, facts_of
from .merged import Merged, Placed
from .schema import ConfirmedSpec

_BASES: dict[bool, Basis] = {True: "text", False: "unconfirmed"}


def _compared(facts: dict[str, Fact], merged: Merged) -> dict[Fact, Placed[ConfirmedSpec]]:
    """The facts that still read as they did when they were compared, each with its latest entry."""
    held: dict[Fact, Placed[ConfirmedSpec]] = {}
    for entry in merged.listed("confirmed", merged.selection.below):
        if (fact := facts.get(entry.spec.fact)) and entry.spec.content == fact.digest:
            earlier = held.get(fact, entry)
            # Between two packs that stand side by side, the order of the codes must not silence an objection.
            if earlier.spec.agrees or earlier.pack in (entry.pack, *merged.selection.below[entry.pack]):
                held[fact] = entry
    return held


def _doubts(facts: dict[str, Fact], held: dict[Fact, Placed[ConfirmedSpec]], merged: Merged) -> Iterator[Problem]:
    packs = tuple(f"{pack.name}." for pack in merged.selection.below)
    agreed = {each.spec.fact: each for each in merged.listed("confirmed", merged.selection.below) if each.spec.agrees}
    for name, placed in agreed.items():
        lapsed = f"The confirmation of {name} on {placed.spec.date} has lapsed"
        if name not in facts and name.startswith(packs):
            yield placed.problem(f"{lapsed}: it is no longer among the rules.")
        elif name in facts and facts[name] not in held and facts[name].basis != "text":
            yield placed.problem(f"{lapsed}: it has changed since, or is of another edition.")
    for fact, placed in held.items():
        if not placed.spec.agrees:
            yield placed.problem(f"{fact.name} differs from {placed.spec.against}, and is not yet corrected.")


def _with_cases(rule: Rule, by_case: dict[int | str, ConfirmedSpec]) -> Rule:
    if rule.si_form:
        rule = replace(rule, si_form=_with_cases(rule.si_form, by_case))
    entries = {index: by_case[name] for index in range(len(rule.cases)) if (name := rule.case_name(index)) in by_case}
    if not entries:
        return rule
    cases = tuple(
        replace(case, basis=_BASES[entries[index].agrees]) if index in entries else case
        for index, case in enumerate(rule.cases)
    )
    signed = defaultdict(list)
    for index, entry in sorted(entries.items()):
        if entry.agrees:
            signed[entry.signature].append(index + 1)
    signatures = tuple(Signature(who, () if len(own) == len(cases) else tuple(own)) for who, own in signed.items())
    return replace(rule, cases=cases, basis=weakest(case.basis for case in cases), signatures=signatures)


def with_confirmations(plan: Plan, merged: Merged) -> Plan:
    """Gives each compared fact its basis, and warns of those that have lapsed or are known to be wrong."""
    if not merged.listed("confirmed", merged.selection.below):
        return plan
    nodes, tables, facts = dict(plan.nodes), dict(plan.tables), facts_of(plan, merged)
    held = _compared(facts, merged)
    by_rule: dict[str, dict[int | str, ConfirmedSpec]] = defaultdict(dict)
    for fact, entry in held.items():
        owner, basis = fact.owner, _BASES[entry.spec.agrees]
        if fact.kind == "table":
            tables[owner] = tables[owner]._replace(bases={**tables[owner].bases, str(fact.part): basis})
        elif isinstance(node := nodes[owner], Input) and node.default:
            nodes[owner] = replace(node, default=node.default._replace(basis=basis))
        else:
            by_rule[owner][fact.part] = entry.spec
    nodes |= {name: _with_cases(plan.rules[name], entries) for name, entries in by_rule.items()}
    return replace(plan, nodes=nodes, tables=tables, doubts=(*plan.doubts, *_doubts(facts, held, merged)))
