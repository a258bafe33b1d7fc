"""Which differences between two sets of rules reach one result of a tank."""

import functools
from collections.abc import Mapping

from ..plan import Input, ItemSet, Plan, Rule
from .evaluated import Key
from .run import Audit
from .trace import Trace


def _row_of(plan: Plan, table: str, row: str) -> Mapping[str, object]:
    """Empty if the plan has no such table or row."""
    if table not in plan.tables:
        return {}
    return plan.tables[table].rows.get(row, {})


def _row_name(table: str, row: str) -> str:
    return f"{table} row {row}" if row else table


def _rule_differences(rule: Rule, key: Key, trace: Trace, other: Plan) -> list[str]:
    differences = []
    counterpart = other.nodes.get(rule.id)
    if not isinstance(counterpart, Rule) or rule.substance != counterpart.substance:
        differences.append(rule.id)
    bindings = [rule.symbols[symbol] for symbol in trace.read(key)]
    readings = [binding.source for binding in bindings if binding.how == "reading"]
    for name in readings:
        theirs = other.interpretations.get(name)
        if theirs and theirs.answer != trace.plan.interpretations[name].answer:
            differences.append(name)
    for table, row in trace.rows(key):
        if _row_of(trace.plan, table, row) != _row_of(other, table, row):
            differences.append(_row_name(table, row))
    return differences


def _input_differences(node: Input, counterpart: Input, key: Key, trace: Trace, other: Plan) -> list[str]:
    differences = []
    step = trace.step(key)
    our_default = node.default.binding if node.default else None
    their_default = counterpart.default.binding if counterpart.default else None
    if step.is_assumed and our_default != their_default:
        differences.append(f"the default for {node.id}")
    name_key = (node.named_by, key[1])
    if node.table and name_key in step.uses:
        row = str(trace.value(name_key))
        column = node.id.rpartition(".")[2]
        if _row_of(trace.plan, node.table, row).get(column) != _row_of(other, node.table, row).get(column):
            differences.append(_row_name(node.table, row))
    return differences


def _differences_at(trace: Trace, other: Plan, key: Key) -> list[str]:
    """What is different in `other` about one node, as this tank used it."""
    node = trace.plan.nodes[key[0]]
    counterpart = other.nodes.get(node.id)
    if isinstance(node, Rule):
        return _rule_differences(node, key, trace, other)
    if isinstance(node, Input) and isinstance(counterpart, Input):
        return _input_differences(node, counterpart, key, trace, other)
    if isinstance(node, ItemSet) and isinstance(counterpart, ItemSet) and node.members != counterpart.members:
        return [node.id]
    return []


class ChangeCauses:
    """Looks behind a result in both of one tank's audits, since each may have used what the other did not."""

    def __init__(self, before: Audit, after: Audit) -> None:
        self._sides = [
            (audit, functools.cache(functools.partial(_differences_at, audit.trace, other.job.plan)))
            for audit, other in ((before, after), (after, before))
        ]

    def of(self, name: str, at: str | None) -> tuple[str, ...]:
        """The rules, tables' rows, defaults and interpretations that differ and that reach this result."""
        causes = []
        for audit, differences_at in self._sides:
            if (name, at) not in audit.keys:
                continue
            for key in sorted(audit.trace.behind([audit.keys[name, at]])):
                causes += differences_at(key)
        return tuple(dict.fromkeys(causes))
