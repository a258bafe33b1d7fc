"""The tables that packs declare: a row for each item of a list, with the check that governs it."""

import math
from typing import NamedTuple

from ..evaluation.arrays import element
from ..plan import SummaryLayout
from .record import UNSETTLED, Figure, Result, Status
from .run import Audit
from .statuses import STATUS_OF

_RANKS = {"fail": 3, "waived": 1} | dict.fromkeys(UNSETTLED, 2)


class Cell(NamedTuple):
    value: Figure | None
    unit: str
    status: Status
    check: Result | None
    """For a column that is a check."""


class SummaryRow(NamedTuple):
    name: str | None
    cells: tuple[Cell, ...]
    governing: Result | None


class SummaryTable(NamedTuple):
    title: str
    note: str
    headings: tuple[str, ...]
    columns: tuple[str, ...]
    """The id of each column's rule or input."""
    rows: tuple[SummaryRow, ...]


def gravity(check: Result | None) -> tuple[int, float]:
    """Orders checks of any status, the worst last. Any other status outranks a pass."""
    return (_RANKS.get(check.status, 0), check.severity) if check else (-1, 0.0)


def governing_in(audit: Audit, scope: str, subject: str = "") -> dict[int, Result]:
    """The worst binding check at each item or at what comes from it."""
    items = audit.trace.evaluation.scope(scope)
    slots = {label: slot for slot in range(items.slots) if (label := items.label(slot, 0))}
    found: dict[int, list[Result]] = {}
    for (name, own), result in audit.binding.items():
        if subject in ("", result.subject):
            for slot in (audit.trace.scope(name).owner(scope, own), slots.get(audit.job.plan.rules[name].shown_at)):
                if slot is not None:
                    found.setdefault(slot, []).append(result)
    return {slot: max(checks, key=gravity) for slot, checks in found.items()}


def _rank(governing: Result | None, value: Figure | None) -> tuple[float, ...]:
    """Orders rows by any trouble with their checks, and then by one of their values, in which none is the worst."""
    trouble = gravity(governing) if governing and governing.status != "pass" else (0, 0.0)
    return *trouble, value if isinstance(value, float) else math.inf


def _table(audit: Audit, summary: SummaryLayout) -> SummaryTable | None:
    trace, nodes = audit.trace, audit.job.plan.nodes
    names = list(summary.columns.values())
    rules = [audit.job.plan.rules[name] for name in names if name in audit.job.plan.rules]
    # A pack that only lends its values to another has no tables to show. The first pack lies under them all.
    own = [rule for rule in rules if rule.code != audit.job.plan.layers[0].code]
    if not any(rule.id in trace.evaluation.columns for rule in rules) or (
        own and not any(rule.selected for rule in own)
    ):
        return None
    computed = {rule.id for rule in rules}
    trace.evaluation.run([*names, *filter(None, [summary.worst_first])])
    scope, ranked = trace.evaluation.scope(summary.scope), []
    worst = governing_in(audit, summary.scope, summary.subject)
    for slot in trace.slots(names[0]):
        if element(scope.state, slot, 0) or not any((name, slot) in audit.results for name in names):
            continue
        cells = tuple(
            Cell(
                trace.value((name, slot)),
                nodes[name].unit.text,
                STATUS_OF[trace.gap((name, slot)).kind],
                result if (result := audit.results.get((name, slot))) and result.check else None,
            )
            for name in names
        )
        if all(cell.status == "not-applicable" for name, cell in zip(names, cells, strict=True) if name in computed):
            continue
        rank = _rank(worst.get(slot), trace.value((summary.worst_first, slot))) if summary.worst_first else ()
        ranked.append((rank, SummaryRow(scope.label(slot, 0), cells, worst.get(slot))))
    rows = tuple(row for _, row in sorted(ranked, key=lambda each: each[0], reverse=True))
    return SummaryTable(summary.title, summary.note, tuple(summary.columns), tuple(names), rows) if rows else None


def tables(audit: Audit) -> list[SummaryTable]:
    return [table for summary in audit.job.plan.summaries if (table := _table(audit, summary))]
