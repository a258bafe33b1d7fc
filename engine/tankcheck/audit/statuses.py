"""The status of one evaluated rule at one place, as the record names it."""

from ..evaluation import CheckOutcome, Evaluation, Kind, element
from .record import Status

STATUS_OF: dict[Kind, Status] = {
    Kind.KNOWN: "ok",
    Kind.MISSING: "missing-input",
    Kind.OUT_OF_RANGE: "out-of-range",
    Kind.NOT_APPLICABLE: "not-applicable",
    Kind.NO_ITEM: "not-applicable",
}


def value_status(evaluation: Evaluation, name: str, slot: int, tank: int = 0) -> Status:
    state = int(element(evaluation.columns[name].state, slot, tank))
    return STATUS_OF[evaluation.gaps[state].kind]


def check_status(check: CheckOutcome, slot: int, tank: int = 0) -> Status:
    """As for a value, but a check that was decided is never just "ok"."""
    status = value_status(check.evaluation, check.rule.id, slot, tank)
    if status != "ok":
        return status
    if not element(check.unmet, slot, tank):
        return "pass"
    return "waived" if element(check.waived, slot, tank) else "fail"
