"""Applies a licence holder's comparisons of the rules with the book.

A fact that agrees gets the basis `text`, and one that differs `unconfirmed`. A comparison lapses once its fact changes.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

from ..errors import Problem
from ..plan import Basis, Input, Plan, Rule, Signature, weakest
from .facts import Fact, facts_of
from .merged import Merged, Placed
from .schema import ConfirmedSpec

_Entry = Placed[ConfirmedSpec]
"""One entry under `confirmed`."""


def _basis_after(comparison: ConfirmedSpec) -> Basis:
    return "text" if comparison.agrees else "unconfirmed"


def _entries_in_force(entries: list[_Entry], facts: dict[str, Fact], merged: Merged) -> dict[Fact, _Entry]:
    """The facts that still read as they did when they were compared, each with its latest entry."""
    in_force: dict[Fact, _Entry] = {}
    for entry in entries:
        fact = facts.get(entry.spec.fact)
        if fact is None or entry.spec.content != fact.digest:
            continue
        earlier = in_force.get(fact)
        # Between two packs that stand side by side, the order of the codes must not silence an objection.
        if earlier is None or earlier.spec.agrees or merged.selection.may_change(entry.pack, earlier.pack):
            in_force[fact] = entry
    return in_force


def _doubts(
    entries: list[_Entry], facts: dict[str, Fact], in_force: dict[Fact, _Entry], merged: Merged
) -> Iterator[Problem]:
    """A warning for each confirmation that has lapsed, and for each fact that is known to differ from the book."""
    id_prefixes = tuple(f"{pack.name}." for pack in merged.selection.below)
    latest_agreeing = {entry.spec.fact: entry for entry in entries if entry.spec.agrees}
    for name, entry in latest_agreeing.items():
        lapsed = f"The confirmation of {name} on {entry.spec.date} has lapsed"
        fact = facts.get(name)
        if fact is None:
            if name.startswith(id_prefixes):
                yield entry.problem(f"{lapsed}: it is no longer among the rules.")
        elif fact not in in_force and fact.basis != "text":
            yield entry.problem(f"{lapsed}: it has changed since, or is of another edition.")
    for fact, entry in in_force.items():
        if not entry.spec.agrees:
            yield entry.problem(f"{fact.name} differs from {entry.spec.against}, and is not yet corrected.")


def _signatures(comparisons: dict[int, ConfirmedSpec], case_count: int) -> tuple[Signature, ...]:
    """Who has confirmed a rule, with the numbers of their cases if they have not confirmed all of it."""
    case_numbers = defaultdict(list)
    for index, comparison in comparisons.items():
        if comparison.agrees:
            case_numbers[comparison.signature].append(index + 1)
    return tuple(
        Signature(signature, () if len(numbers) == case_count else tuple(numbers))
        for signature, numbers in case_numbers.items()
    )


def _with_compared_cases(rule: Rule, by_case_name: dict[int | str, ConfirmedSpec]) -> Rule:
    if rule.si_form:
        rule = replace(rule, si_form=_with_compared_cases(rule.si_form, by_case_name))
    cases = list(rule.cases)
    comparisons = {}
    for index, case in enumerate(rule.cases):
        comparison = by_case_name.get(rule.case_name(index))
        if comparison:
            comparisons[index] = comparison
            cases[index] = replace(case, basis=_basis_after(comparison))
    if not comparisons:
        return rule
    basis = weakest(case.basis for case in cases)
    return replace(rule, cases=tuple(cases), basis=basis, signatures=_signatures(comparisons, len(cases)))


def with_confirmations(plan: Plan, merged: Merged) -> Plan:
    """Gives each compared fact its basis, and warns of those that have lapsed or are known to be wrong."""
    entries = merged.listed("confirmed", merged.selection.below)
    if not entries:
        return plan
    facts = facts_of(plan, merged)
    in_force = _entries_in_force(entries, facts, merged)
    nodes = dict(plan.nodes)
    tables = dict(plan.tables)
    by_rule: dict[str, dict[int | str, ConfirmedSpec]] = defaultdict(dict)
    for fact, entry in in_force.items():
        basis = _basis_after(entry.spec)
        if fact.kind == "table":
            table = tables[fact.owner]
            tables[fact.owner] = table._replace(bases={**table.bases, str(fact.part): basis})
        elif fact.kind == "default":
            node = nodes[fact.owner]
            assert isinstance(node, Input) and node.default
            nodes[fact.owner] = replace(node, default=node.default._replace(basis=basis))
        else:
            by_rule[fact.owner][fact.part] = entry.spec
    for name, by_case_name in by_rule.items():
        nodes[name] = _with_compared_cases(plan.rules[name], by_case_name)
    doubts = (*plan.doubts, *_doubts(entries, facts, in_force, merged))
    return replace(plan, nodes=nodes, tables=tables, doubts=doubts)
