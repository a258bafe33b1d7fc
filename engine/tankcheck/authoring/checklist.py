"""The facts that a licence holder should compare with the book, those that matter most first."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass

from ..audit.evaluated import Key
from ..audit.exemptions import exemption
from ..audit.record import Result
from ..audit.run import Audit
from ..audit.sources import ItemSpan, Use
from ..audit.trace import Trace
from ..language.facts import Fact
from ..plan import Basis, Input, Plan, Rule

Part = tuple[str, int | str]
"""A fact's owner and its part."""
_URGENCY: tuple[Basis, ...] = ("unconfirmed", "secondary", "derived")


@dataclass(frozen=True)
class Item:
    """One row. It has several facts where rules repeat one formula under one title."""

    facts: tuple[Fact, ...]
    bears_on: str
    symbols: tuple[str, ...]


def _parts_used(trace: Trace, key: Key) -> Iterator[Part]:
    node = trace.plan.nodes[key[0]]
    if isinstance(node, Rule):
        if trace.applies(key):
            case = trace.case(key)
            # A result that stops short of its cases is reported with the weakest basis of them all.
            for index in range(len(node.cases)) if case is None else [case]:
                yield node.id, node.case_name(index)
            yield from trace.rows(key)
    elif isinstance(node, Input):
        step = trace.step(key)
        if any(mark.kind == "assumption" for mark in step.marks):
            yield node.id, ""
        elif (node.named_by, key[1]) in step.uses:
            yield node.table, str(trace.value((node.named_by, key[1])))


def _is_exempt(audit: Audit, result: Result) -> bool:
    """Whether the verdict rests on the tank's being let off this check."""
    return result.binding and exemption(audit, result) is not None


def _bearing(result: Result) -> str:
    if not result.check:
        return "A reported value"
    standing = result.status.replace("-", " ") if result.utilization is None else f"at {result.utilization:.2f}"
    return f"{'' if result.binding else 'Advisory: '}{result.title}, {standing}"


def parts_of_audit(audit: Audit) -> dict[Part, str]:
    """What the audit used, each with the most pressing result that it leads to, and in that order."""
    trace, seen, found = audit.trace, set[Use](), dict[Part, str]()
    applied = [(key, each) for key, each in audit.results.items() if trace.applies(key) or _is_exempt(audit, each)]
    for start, result in sorted(applied, key=lambda it: (it[1].binding, it[1].check, it[1].severity), reverse=True):
        # Breadth first, so that a check's own clause comes before the quantities behind it.
        pending: list[Use] = [] if start in seen else [start]
        seen.add(start)
        if not trace.applies(start):
            first_case = trace.plan.rules[result.id].case_name(0)  # each of its cases shows the exemption
            found.setdefault((result.id, first_case), _bearing(result))
        for key in pending:
            for part in () if isinstance(key, ItemSpan) else _parts_used(trace, key):
                found.setdefault(part, _bearing(result))
            fresh = [use for use in trace.step(key).uses if use not in seen]
            seen.update(fresh)
            pending += fresh
    return found


def parts_of_plan(plan: Plan, facts: Iterable[Fact]) -> dict[Part, str]:
    """All that the chosen editions can use, in the order in which it is written."""
    nodes = [plan.nodes[name] for name in plan.upstream(rule.id for rule in plan.rules.values() if rule.selected)]
    owners = {node.id for node in nodes} | {node.table for node in nodes if isinstance(node, Input)}
    owners |= {each.source for node in nodes if isinstance(node, Rule) for each in node.symbols.values()}
    return {(fact.owner, fact.part): "" for fact in facts if fact.owner in owners}


def _meanings(fact: Fact, plan: Plan) -> Iterator[str]:
    for symbol, entry in fact.symbols:
        source = plan.rules[fact.owner].symbols[symbol].source
        if table := plan.tables.get(source):
            entry = f"{table.title}, {entry.removeprefix(f'{source}.')}"
        elif node := plan.nodes.get(source):
            entry = entry.replace(source, f"{node.title} ({source})" if isinstance(node, Input) else node.title, 1)
        yield f"{symbol}: {entry}"


def checklist(plan: Plan, facts: Iterable[Fact], parts: Mapping[Part, str]) -> list[Item]:
    """The weakest bases first, and within each the order of `parts`."""
    by_part = {(fact.owner, fact.part): fact for fact in facts}
    groups: dict[object, list[Fact]] = {}
    for fact in (by_part[part] for part in parts if part in by_part):
        # Geometry, statics and our own assumptions have no page in the book.
        if fact.basis != "text" and (fact.basis != "derived" or re.search(r"\d", fact.clause)):
            bound = plan.rules[fact.owner].symbols if fact.kind == "rule" else {}
            fixed = tuple(each for each in fact.symbols if bound[each[0]].source not in plan.nodes)
            formula = tuple(line.rpartition(" = ")[2] for line in fact.reads)
            units = tuple(bound[symbol].unit for symbol, _ in fact.symbols)
            groups.setdefault((fact.code, fact.clause, fact.title, fact.basis, formula, fixed, units), []).append(fact)
    items = [
        Item(tuple(group), parts[group[0].owner, group[0].part], tuple(_meanings(group[0], plan)))
        for group in groups.values()
    ]
    return sorted(items, key=lambda item: _URGENCY.index(item.facts[0].basis))
