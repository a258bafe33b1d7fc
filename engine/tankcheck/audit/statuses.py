"""The status of one evaluated rule at one place, and how checks would stand under other readings."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..evaluation.arrays import element
from ..evaluation.check_outcome import CheckOutcome
from ..evaluation.evaluator import Evaluation
from ..evaluation.ranges import OpenRange, try_range_ends
from ..evaluation.rules import RuleColumn
from ..evaluation.states import NOWHERE, Kind
from ..evaluation.verdicts import AuditOutcome
from ..plan import ItemSet, Rule
from .record import Flip, Status

STATUS_OF: dict[Kind, Status] = {
    Kind.KNOWN: "ok",
    Kind.MISSING: "missing-input",
    Kind.OUT_OF_RANGE: "out-of-range",
    Kind.NOT_APPLICABLE: "not-applicable",
    Kind.NO_ITEM: "not-applicable",
}


def value_status(evaluation: Evaluation, name: str, slot: int, tank: int = 0) -> Status:
    return STATUS_OF[evaluation.gaps[int(element(evaluation.columns[name].state, slot, tank))].kind]


def check_status(check: CheckOutcome, slot: int, tank: int = 0) -> Status:
    status = value_status(check.evaluation, check.rule.id, slot, tank)
    if status != "ok":
        return status
    return "waived" if element(check.waived, slot, tank) else "fail" if element(check.unmet, slot, tank) else "pass"


def flips(own: AuditOutcome, ranges: Sequence[OpenRange]) -> list[Flip]:
    """Each check whose status changes under the other reading of one interpretation that the audit read."""
    plan, batch = own.evaluation.plan, own.evaluation.batch
    readers: dict[str, list[str]] = {name: [] for name in plan.switches}
    read = set[str]()
    for node in (node for node in plan.nodes.values() if isinstance(node, Rule | ItemSet)):
        for symbol, binding in node.symbols.items():
            if binding.how == "reading" and binding.source in readers:
                readers[binding.source].append(node.id)
                column = own.evaluation.columns.get(node.id)
                formulas = column.formulas if isinstance(column, RuleColumn) else None
                if formulas and formulas.used and formulas.used.get(symbol, NOWHERE).any():
                    read.add(binding.source)
    switches = [name for name in readers if name in read]
    affected = plan.downstream(node for name in switches for node in readers[name])
    # Tank 0 keeps the readings as they are, and each later tank takes one other reading.
    tanks = np.arange(len(switches) + 1)[None, :]
    others = {name: (name in batch.other_readings) != (tanks == index) for index, name in enumerate(switches, 1)}
    rules = [check.rule for check in own.checks if check.rule.id in affected]
    evaluation = own.evaluation.without(affected)
    evaluation.batch = replace(batch, size=tanks.size, other_readings={**batch.other_readings, **others})
    try_range_ends(evaluation.run(rule.id for rule in rules), ranges if rules else (), rules)
    judgement = AuditOutcome(evaluation, [CheckOutcome(rule, evaluation) for rule in rules])
    found = []
    for check in judgement.checks:
        scope = judgement.evaluation.scope(check.rule.scope)
        standing = np.broadcast_to(check.unmet + 2 * check.open, (scope.slots, tanks.size))
        for slot, tank in np.argwhere(standing != standing[:, :1]).tolist():
            status = check_status(check, slot, tank)
            found.append(
                Flip(interpretation=switches[tank - 1], id=check.rule.id, at=scope.label(slot, 0), status=status)
            )
    return found
