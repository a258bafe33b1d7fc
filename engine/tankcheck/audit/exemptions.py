"""The guard that stopped a result, and whether it exempts the tank from a check."""

from ..evaluation.reasons import GuardFailed
from ..plan import Plan, Rule
from ..plan.tree import Tree, compares_numbers, names_in, sides
from .record import Result
from .run import Audit


def stopping_comparison(audit: Audit, result: Result) -> Tree | None:
    """The condition of the result's own rule that left it without a value, if that compares numbers."""
    reason = audit.reason_of(result)
    if not isinstance(reason, GuardFailed) or reason.rule != result.id:
        return None
    condition = audit.job.plan.rules[result.id].guards[reason.index].when
    return condition if compares_numbers(condition) else None


def _reads_computed_number(condition: Tree, rule: Rule, plan: Plan) -> bool:
    sources = [rule.symbols[symbol].source for symbol in names_in(condition)]
    return any(source in plan.rules and plan.rules[source].type == "number" for source in sources)


def exemption(audit: Audit, result: Result) -> Tree | None:
    """The condition by which a computed figure lets the tank off a check of a demand, so that a pass rests on it.

    "Applies only if the bottom course's hoop tension does not govern" is one. "Applies only to a dome" is not.
    """
    if not result.check or result.status != "not-applicable":
        return None
    plan = audit.job.plan
    rule = plan.rules[result.id]
    if not any(sides(case.body) for case in rule.cases):
        return None
    condition = stopping_comparison(audit, result)
    if condition is None or not _reads_computed_number(condition, rule, plan):
        return None
    return condition
