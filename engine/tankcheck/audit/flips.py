"""How one tank's checks would stand under the other reading of each interpretation that its audit read."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..evaluation import NOWHERE, AuditOutcome, CheckOutcome, Evaluation, OpenRange, RuleColumn, try_range_ends
from ..model import Batch
from ..plan import ItemSet, Rule
from .record import Flip
from .statuses import check_status


def _was_read(evaluation: Evaluation, name: str, symbol: str) -> bool:
    column = evaluation.columns.get(name)
    if not isinstance(column, RuleColumn) or not column.formulas or not column.formulas.used:
        return False
    return bool(column.formulas.used.get(symbol, NOWHERE).any())


def _readers_of_switches(evaluation: Evaluation) -> dict[str, list[str]]:
    """For each open interpretation that this tank's branches read, all the nodes that can read it."""
    readers: dict[str, list[str]] = {switch: [] for switch in evaluation.plan.switches}
    read: set[str] = set()
    for node in evaluation.plan.nodes.values():
        if not isinstance(node, Rule | ItemSet):
            continue
        for symbol, binding in node.symbols.items():
            if binding.how == "reading" and binding.source in readers:
                readers[binding.source].append(node.id)
                if _was_read(evaluation, node.id, symbol):
                    read.add(binding.source)
    return {switch: nodes for switch, nodes in readers.items() if switch in read}


def _with_each_reversed(batch: Batch, switches: list[str]) -> Batch:
    """Copies of one tank. Tank 0 keeps the readings as they are, and tank n takes the other reading of the nth."""
    tanks = np.arange(len(switches) + 1)[None, :]
    other_readings = dict(batch.other_readings)
    for number, switch in enumerate(switches, 1):
        is_reversed_here = tanks == number
        other_readings[switch] = ~is_reversed_here if switch in batch.other_readings else is_reversed_here
    return replace(batch, size=tanks.size, other_readings=other_readings)


def _flips_of(check: CheckOutcome, switches: list[str]) -> list[Flip]:
    """Where a check comes to be, or ceases to be, unmet or open."""
    scope = check.evaluation.scope(check.rule.scope)
    shape = (scope.slots, check.evaluation.batch.size)
    unmet = np.broadcast_to(check.unmet, shape)
    is_open = np.broadcast_to(check.open, shape)
    differs = (unmet != unmet[:, :1]) | (is_open != is_open[:, :1])
    return [
        Flip(
            interpretation=switches[tank - 1],
            id=check.rule.id,
            at=scope.label(slot, 0),
            status=check_status(check, slot, tank),
        )
        for slot, tank in np.argwhere(differs).tolist()
    ]


def find_flips(outcome: AuditOutcome, ranges: Sequence[OpenRange]) -> list[Flip]:
    """Each check whose status changes under the other reading of one interpretation. The audit must be traced."""
    audited = outcome.evaluation
    readers = _readers_of_switches(audited)
    switches = list(readers)
    affected = audited.plan.downstream(set().union(*readers.values()))
    rules = [check.rule for check in outcome.checks if check.rule.id in affected]
    if not rules:
        return []
    evaluation = audited.without(affected)
    evaluation.batch = _with_each_reversed(audited.batch, switches)
    evaluation.run(rule.id for rule in rules)
    try_range_ends(evaluation, ranges, rules)
    flips = []
    for rule in rules:
        flips += _flips_of(CheckOutcome(rule, evaluation), switches)
    return flips
