"""The guard that stopped a result, and whether it exempts the tank from a check."""

from ..evaluation import GuardFailed
from ..plan import Tree, compares_numbers, names_in, sides
from .record import Result
from .run import Audit
from .terms import Terms


def stopping_comparison(audit: Audit, result: Result) -> Tree | None:
    """The condition of the result's own rule that left it without a value, if that compares numbers."""
    reason = audit.reason_of(result)
    if not isinstance(reason, GuardFailed) or reason.rule != result.id:
        return None
    condition = audit.job.plan.rules[result.id].guards[reason.index].when
    return condition if compares_numbers(condition) else None


def _reads_computed_number(audit: Audit, result: Result, condition: Tree) -> bool:
    """Whether a symbol of the condition stood for a rule's number here, and not only for inputs and words."""
    rules = audit.job.plan.rules
    symbols = names_in(condition)
    for term in Terms(audit.trace).of(audit.keys[result.id, result.at]):
        sources = [rules[place.id] for place in term.sources if place.id in rules]
        if term.symbol in symbols and any(rule.type == "number" for rule in sources):
            return True
    return False


def exemption(audit: Audit, result: Result) -> Tree | None:
    """The condition by which a computed figure lets the tank off a check of a demand, so that a pass rests on it.

    "Applies only if the bottom course's hoop tension does not govern" is one. "Applies only to a dome" is not.
    """
    if not result.check or result.status != "not-applicable":
        return None
    if not any(sides(case.body) for case in audit.job.plan.rules[result.id].cases):
        return None
    condition = stopping_comparison(audit, result)
    if condition is None or not _reads_computed_number(audit, result, condition):
        return None
    return condition
