"""The tables that packs declare: a row for each item of a list, with the check that governs it."""

import math
from collections import defaultdict
from enum import IntEnum, auto
from typing import NamedTuple

from ..evaluation import element
from ..plan import Rule, SummaryLayout
from .evaluated import Key
from .record import Figure, Result, Status
from .run import Audit
from .statuses import STATUS_OF


class Trouble(IntEnum):
    """How much a check's status should concern a reader, from the least to the most."""

    NO_CHECK = auto()
    NONE = auto()
    WAIVED = auto()
    UNSETTLED = auto()
    FAILED = auto()


_TROUBLES: dict[Status, Trouble] = {
    "waived": Trouble.WAIVED,
    "missing-input": Trouble.UNSETTLED,
    "out-of-range": Trouble.UNSETTLED,
    "fail": Trouble.FAILED,
}


class Cell(NamedTuple):
    """One value of a summary table, in its rule's or input's own unit."""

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
    """One of a pack's tables, filled in for one tank. It has at least one row, and each row a cell for each column."""

    title: str
    note: str
    headings: tuple[str, ...]
    columns: tuple[str, ...]
    """The id of each column's rule or input."""
    rows: tuple[SummaryRow, ...]


def gravity(check: Result | None) -> tuple[Trouble, float]:
    """Orders checks of any status, the worst last. Any other status outranks a pass."""
    if check is None:
        return Trouble.NO_CHECK, 0.0
    return _TROUBLES.get(check.status, Trouble.NONE), check.severity


def governing_in(audit: Audit, scope: str, subject: str = "") -> dict[int, Result]:
    """By slot, the worst binding check at each item of a list, at what comes from it, or that is `shown_at` it."""
    items = audit.trace.evaluation.scope(scope)
    labels = [items.label(slot, 0) for slot in range(items.slots)]
    slot_named = {label: slot for slot, label in enumerate(labels) if label}
    checks_at: dict[int, list[Result]] = defaultdict(list)
    for (name, check_slot), check in audit.binding.items():
        if subject and check.subject != subject:
            continue
        owner = audit.trace.scope(name).owner(scope, check_slot)
        shown_at = slot_named.get(audit.job.plan.rules[name].shown_at)
        for slot in (owner, shown_at):
            if slot is not None:
                checks_at[slot].append(check)
    return {slot: max(checks, key=gravity) for slot, checks in checks_at.items()}


def _row_rank(governing: Result | None, value: Figure | None) -> tuple[Trouble, float, float]:
    """Orders rows by any trouble with their checks, and then by one of their values, in which none is the worst."""
    size = value if isinstance(value, float) else math.inf
    if governing is None or governing.status == "pass":
        return Trouble.NONE, 0.0, size
    trouble, severity = gravity(governing)
    return trouble, severity, size


def _is_wanted(audit: Audit, rules: list[Rule]) -> bool:
    """Whether any of a table's rules applies, and not just because its pack lends values to another."""
    if not any(rule.id in audit.trace.evaluation.columns for rule in rules):
        return False
    base_code = audit.job.plan.layers[0].code  # the first pack lies under them all
    standards_rules = [rule for rule in rules if rule.code != base_code]
    if not standards_rules:
        return True
    trace = audit.trace
    judged = [rule for rule in standards_rules if rule.selected]
    return any(trace.applies((rule.id, slot)) for rule in judged for slot in trace.slots(rule.id))


def _has_row(audit: Audit, layout: SummaryLayout, slot: int) -> bool:
    """Whether the tank has this item, the record has a result there, and one of the table's rules applies to it."""
    if element(audit.trace.evaluation.scope(layout.scope).state, slot, 0):
        return False
    keys = [(name, slot) for name in layout.columns.values() if name in audit.job.plan.rules]
    return any(key in audit.results for key in keys) and any(audit.trace.applies(key) for key in keys)


def _cell(audit: Audit, key: Key) -> Cell:
    result = audit.results.get(key)
    return Cell(
        value=audit.trace.value(key),
        unit=audit.job.plan.nodes[key[0]].unit.text,
        status=STATUS_OF[audit.trace.gap(key).kind],
        check=result if result and result.check else None,
    )


def _table(audit: Audit, layout: SummaryLayout) -> SummaryTable | None:
    trace = audit.trace
    rules = audit.job.plan.rules
    names = list(layout.columns.values())
    if not _is_wanted(audit, [rules[name] for name in names if name in rules]):
        return None
    trace.evaluation.run(names)
    if layout.worst_first:
        trace.evaluation.run([layout.worst_first])
    slots = [slot for slot in trace.slots(names[0]) if _has_row(audit, layout, slot)]
    if not slots:
        return None
    governing = governing_in(audit, layout.scope, layout.subject)
    if layout.worst_first:
        slots.sort(
            key=lambda slot: _row_rank(governing.get(slot), trace.value((layout.worst_first, slot))), reverse=True
        )
    items = trace.evaluation.scope(layout.scope)
    rows = []
    for slot in slots:
        cells = tuple(_cell(audit, (name, slot)) for name in names)
        rows.append(SummaryRow(items.label(slot, 0), cells, governing.get(slot)))
    return SummaryTable(
        title=layout.title, note=layout.note, headings=tuple(layout.columns), columns=tuple(names), rows=tuple(rows)
    )


def tables(audit: Audit) -> list[SummaryTable]:
    """The tables that have something of this tank to show."""
    attempts = [_table(audit, layout) for layout in audit.job.plan.summaries]
    return [table for table in attempts if table is not None]
