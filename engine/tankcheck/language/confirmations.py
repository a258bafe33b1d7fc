"""Gives each fact that a licence holder has compared its basis, for as long as it reads as it did."""

from collections import defaultdict
from dataclasses import replace

from ..errors import Problem
from ..plan import Basis, Input, Plan, Rule, weakest
from .facts import Fact, facts_of
from .merged import Merged
from .schema import ConfirmedSpec

_BASES: dict[bool, Basis] = {True: "text", False: "unconfirmed"}


def _compared(facts: dict[str, Fact], merged: Merged, doubts: list[Problem]) -> dict[Fact, ConfirmedSpec]:
    """The facts that still read as they did when they were compared, each with its latest entry."""
    entries = merged.listed("confirmed", merged.selection.below)
    held = {fact: each for each in entries if (fact := facts.get(each.spec.fact)) and each.spec.content == fact.digest}
    packs = tuple(f"{pack.name}." for pack in merged.selection.below)
    for name, placed in {each.spec.fact: each for each in entries if each.spec.agrees}.items():
        fact = facts.get(name)
        if (fact not in held and fact.basis != "text") if fact else name.startswith(packs):
            how = "has changed since, or is of another edition" if fact else "is no longer among the rules"
            doubts.append(placed.problem(f"The confirmation of {name} on {placed.spec.date} has lapsed: it {how}."))
    for fact, placed in held.items():
        if not placed.spec.agrees:
            doubts.append(placed.problem(f"{fact.name} differs from {placed.spec.against}, and is not yet corrected."))
    return {fact: placed.spec for fact, placed in held.items()}


def _with_cases(rule: Rule, entries: dict[int, ConfirmedSpec]) -> Rule:
    cases = tuple(
        replace(case, basis=_BASES[entries[index].agrees]) if index in entries else case
        for index, case in enumerate(rule.cases)
    )
    signed = defaultdict(list)
    for index, entry in sorted(entries.items()):
        if entry.agrees:
            signed[f"{entry.by}, {entry.date}, against {entry.against}"].append(str(index + 1))
    checked = (who if len(own) == len(cases) else f"{who} (case {', '.join(own)})" for who, own in signed.items())
    return replace(rule, cases=cases, basis=weakest(case.basis for case in cases), checked="; ".join(checked))


def with_confirmations(plan: Plan, merged: Merged) -> Plan:
    """Gives each compared fact its basis, and warns of those that have lapsed or are known to be wrong."""
    if not merged.listed("confirmed", merged.selection.below):
        return plan
    nodes, tables, doubts = dict(plan.nodes), dict(plan.tables), list(plan.doubts)
    by_rule: dict[str, dict[int, ConfirmedSpec]] = defaultdict(dict)
    for fact, entry in _compared(facts_of(plan, merged), merged, doubts).items():
        owner, basis = fact.owner, _BASES[entry.agrees]
        if fact.kind == "table":
            tables[owner] = tables[owner]._replace(bases={**tables[owner].bases, str(fact.part): basis})
        elif isinstance(node := nodes[owner], Input) and node.default:
            nodes[owner] = replace(node, default=node.default._replace(basis=basis))
        else:
            by_rule[owner][int(fact.part)] = entry
    nodes |= {name: _with_cases(plan.rules[name], entries) for name, entries in by_rule.items()}
    return replace(plan, nodes=nodes, tables=tables, doubts=tuple(doubts))
