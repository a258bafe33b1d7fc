"""The tables that packs declare: a row for each item of a list, with the check that governs it."""

import math
from dataclasses import dataclass

from ..audit.record import UNSETTLED, Result
from ..audit.run import Audit
from ..evaluation.scopes import element
from ..evaluation.states import Kind
from ..language.plan import Summary
from .figures import Display

_GAPS = {Kind.MISSING: "missing", Kind.OUT_OF_RANGE: "out of range"}


@dataclass(frozen=True)
class ItemRow:
    name: str
    cells: tuple[str, ...]
    governing: Result | None

    @property
    def check(self) -> str:
        """The governing check, and its load case or other place if that is not the row itself."""
        if self.governing is None:
            return ""
        within = (self.governing.at or "").removeprefix(self.name).removeprefix(", ")
        return f"{self.governing.title} ({within})" if within else self.governing.title


@dataclass(frozen=True)
class ItemTable:
    title: str
    note: str
    headings: tuple[str, ...]
    rows: tuple[ItemRow, ...]

    @property
    def judged(self) -> bool:
        return any(row.governing for row in self.rows)


def governing_at(audit: Audit, scope: str, slot: int) -> Result | None:
    """The worst binding check at an item or at what comes from it. Any other status outranks a pass."""
    label = audit.trace.evaluation.scope(scope).label(slot, 0)
    rules = audit.job.plan.rules
    checks = [
        result
        for (name, own), result in audit.results.items()
        if result.binding and result.status != "not-applicable"
        if audit.trace.scope(name).origins[own].get(scope) == slot or (label and rules[name].shown_at == label)
    ]
    ranks = {"fail": 3, "waived": 1} | dict.fromkeys(UNSETTLED, 2)
    return max(checks, key=lambda result: (ranks.get(result.status, 0), result.severity), default=None)


def _table(audit: Audit, summary: Summary) -> ItemTable | None:
    trace, nodes, display = audit.trace, audit.job.plan.nodes, Display(audit.record.units)
    names = list(summary.columns.values())
    if not any(name in trace.evaluation.columns for name in names if name in audit.job.plan.rules):
        return None
    trace.evaluation.run([*names, *filter(None, [summary.worst_first])])
    scope, ranked = trace.evaluation.scope(summary.scope), []
    for slot in trace.slots(names[0]):
        if element(scope.state, slot, 0) or not any((name, slot) in audit.results for name in names):
            continue
        cells = tuple(
            display.quantity(trace.value((name, slot)), nodes[name].unit.text)
            or _GAPS.get(trace.gap(trace.evaluation.columns[name], slot).kind, "–")
            for name in names
        )
        governing = governing_at(audit, summary.scope, slot)
        rank: tuple[float, ...] = ()
        if summary.worst_first:
            value = trace.value((summary.worst_first, slot))
            trouble = 0 if governing is None or governing.status == "pass" else 2 if governing.status == "fail" else 1
            rank = (
                -trouble,
                -governing.severity if governing and trouble else 0,
                -value if isinstance(value, float) else -math.inf,
            )
        ranked.append((rank, ItemRow(scope.label(slot, 0) or "The tank", cells, governing)))
    rows = tuple(row for _, row in sorted(ranked, key=lambda each: each[0]))
    return ItemTable(summary.title, summary.note, tuple(summary.columns), rows) if rows else None


def item_tables(audit: Audit) -> list[ItemTable]:
    return [table for summary in audit.job.plan.summaries if (table := _table(audit, summary))]
