"""The facts that a licence holder should compare with the book, those that matter most first.

`parts_of_audit` or `parts_of_plan` chooses the facts, and `checklist_rows` makes rows of them.
"""

import re
from collections import deque
from collections.abc import Hashable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from ..audit import Audit, ItemSpan, Key, Result, Trace, Use, exemption
from ..language import Fact
from ..plan import Basis, Binding, Input, Plan, Rule

_MOST_URGENT_FIRST: tuple[Basis, ...] = ("unconfirmed", "secondary", "derived")


class FactKey(NamedTuple):
    """Names a fact by the two fields of `Fact`: one case of a rule, one row of a table, or an input's default."""

    owner: str
    part: int | str

    @classmethod
    def of(cls, fact: Fact) -> "FactKey":
        return cls(fact.owner, fact.part)


@dataclass(frozen=True)
class ChecklistRow:
    """One thing to compare with the book.

    It has several facts where rules repeat one formula under one title. The first is the one that is shown, and an
    answer is for them all.
    """

    facts: tuple[Fact, ...]
    bears_on: str
    """The most pressing result that it leads to, in words; empty in a checklist that is for no tank."""
    symbols: tuple[str, ...]
    """What each symbol stands for, in words."""


def parts_of_audit(audit: Audit) -> dict[FactKey, str]:
    """The facts that the audit used, each with the most pressing result that it leads to, and in that order."""
    trace = audit.trace
    bears_on: dict[FactKey, str] = {}
    visited: set[Use] = set()
    for key, result in _most_pressing_first(audit):
        wording = _result_in_words(result)
        if not trace.applies(key):
            # Each of a rule's cases shows its exemption, so the first will do.
            first_case = trace.plan.rules[result.id].case_name(0)
            bears_on.setdefault(FactKey(result.id, first_case), wording)
        for use in _unvisited_steps(trace, key, visited):
            if isinstance(use, ItemSpan):
                continue
            for fact_key in _facts_used(trace, use):
                bears_on.setdefault(fact_key, wording)
    return bears_on


def _most_pressing_first(audit: Audit) -> list[tuple[Key, Result]]:
    """The results that apply, and the binding checks that the tank is let off, since the verdict rests on that too."""
    results = []
    for key, result in audit.results.items():
        if audit.trace.applies(key) or (result.binding and exemption(audit, result) is not None):
            results.append((key, result))

    def pressure(entry: tuple[Key, Result]) -> tuple[object, ...]:
        _, result = entry
        return result.binding, result.check, result.severity

    return sorted(results, key=pressure, reverse=True)


def _unvisited_steps(trace: Trace, start: Key, visited: set[Use]) -> Iterator[Use]:
    """A step and all that it used, less those in `visited`, which gains the rest.

    It goes breadth first, so that a check's own clause comes before the quantities behind it.
    """
    if start in visited:
        return
    visited.add(start)
    waiting: deque[Use] = deque([start])
    while waiting:
        current = waiting.popleft()
        yield current
        for use in trace.step(current).uses:
            if use not in visited:
                visited.add(use)
                waiting.append(use)


def _facts_used(trace: Trace, key: Key) -> Iterator[FactKey]:
    """The facts that one step reads directly."""
    node_id, slot = key
    node = trace.plan.nodes[node_id]
    if isinstance(node, Rule) and trace.applies(key):
        case = trace.case(key)
        # A result that stops short of its cases is reported with the weakest basis of them all.
        cases = range(len(node.cases)) if case is None else [case]
        for index in cases:
            yield FactKey(node.id, node.case_name(index))
        for table, row in trace.rows(key):
            yield FactKey(table, row)
    elif isinstance(node, Input):
        step = trace.step(key)
        # A property of a material or joint comes from the row of a table that another input names.
        name_key = (node.named_by, slot)
        if step.is_assumed:
            yield FactKey(node.id, "")
        elif name_key in step.uses:
            yield FactKey(node.table, str(trace.value(name_key)))


def _result_in_words(result: Result) -> str:
    if not result.check:
        return "A reported value"
    standing = result.status.replace("-", " ") if result.utilization is None else f"at {result.utilization:.2f}"
    wording = f"{result.title}, {standing}"
    return wording if result.binding else f"Advisory: {wording}"


def parts_of_plan(plan: Plan, facts: Iterable[Fact]) -> dict[FactKey, str]:
    """All the facts that the chosen editions can use, in the order in which they are written, bearing on nothing."""
    owners = set()
    for node_id in plan.upstream(rule.id for rule in plan.rules.values() if rule.selected):
        node = plan.nodes[node_id]
        owners.add(node.id)
        if isinstance(node, Input):
            owners.add(node.table)
        elif isinstance(node, Rule):
            owners.update(binding.source for binding in node.symbols.values())
    return {FactKey.of(fact): "" for fact in facts if fact.owner in owners}


def checklist_rows(plan: Plan, facts: Iterable[Fact], bears_on: Mapping[FactKey, str]) -> list[ChecklistRow]:
    """Rows for the facts in `bears_on`: the weakest bases first, and within each in the order of `bears_on`."""
    facts_by_key = {FactKey.of(fact): fact for fact in facts}
    alike: dict[Hashable, list[Fact]] = {}
    for key in bears_on:
        fact = facts_by_key.get(key)
        if fact and _needs_comparing(fact):
            alike.setdefault(_as_printed(fact, plan), []).append(fact)

    rows = []
    for group in alike.values():
        shown = group[0]
        rows.append(ChecklistRow(tuple(group), bears_on[FactKey.of(shown)], tuple(_symbol_meanings(shown, plan))))
    return sorted(rows, key=lambda row: _MOST_URGENT_FIRST.index(row.facts[0].basis))


def _needs_comparing(fact: Fact) -> bool:
    if fact.basis == "derived":
        # Geometry, statics and our own assumptions have no clause number, and no page in the book.
        return re.search(r"\d", fact.clause) is not None
    return fact.basis != "text"


def _as_printed(fact: Fact, plan: Plan) -> Hashable:
    """Equal for facts that the book prints once: one formula with the same constants and units, wherever applied."""
    bindings = _bindings_of(fact, plan)
    formula = tuple(line.rpartition(" = ")[2] for line in fact.reads)
    constants = tuple((symbol, entry) for symbol, entry in fact.symbols if bindings[symbol].source not in plan.nodes)
    units = tuple(bindings[symbol].unit for symbol, _ in fact.symbols)
    return fact.code, fact.clause, fact.title, fact.basis, formula, constants, units


def _bindings_of(fact: Fact, plan: Plan) -> Mapping[str, Binding]:
    if fact.kind != "rule":
        return {}
    rule = plan.rules[fact.owner]
    for form in rule.forms:
        case_names = [form.case_name(index) for index in range(len(form.cases))]
        if fact.part in case_names:
            return form.symbols
    return rule.symbols


def _symbol_meanings(fact: Fact, plan: Plan) -> Iterator[str]:
    """Each symbol's `where` entry with titles in place of ids, such as `D: Diameter of the shell (diameter) [ft]`."""
    bindings = _bindings_of(fact, plan)
    for symbol, entry in fact.symbols:
        source = bindings[symbol].source
        table = plan.tables.get(source)
        node = plan.nodes.get(source)
        meaning = entry
        if table:
            column = entry.removeprefix(f"{source}.")
            meaning = f"{table.title}, {column}"
        elif isinstance(node, Input):
            meaning = entry.replace(source, f"{node.title} ({source})", 1)
        elif node:
            meaning = entry.replace(source, node.title, 1)
        yield f"{symbol}: {meaning}"
