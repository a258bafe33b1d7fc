"""Sorts tanks into groups that are evaluated alike: by the form of rules that they take, and by what they cost."""

from collections.abc import Iterator

import numpy as np

from ..model import Array, Batch
from ..plan import Plan
from .check_outcome import per_tank
from .evaluator import Evaluation
from .states import known_true


def plans_by_form(plan: Plan, batch: Batch) -> Iterator[tuple[Plan, Array]]:
    """For each choice of forms that the batch calls for, the plan with just those forms, and the tanks that take it."""
    conditions = plan.si_conditions
    evaluation = Evaluation(plan, batch).run(conditions)
    # A tank's choice is a number with a bit for each condition that it meets.
    choices = np.zeros(batch.size, int)
    for bit, name in enumerate(conditions):
        choices += np.ravel(known_true(evaluation.columns[name])) * (1 << bit)
    for choice in np.flatnonzero(np.bincount(choices)).tolist():
        met_conditions = frozenset(name for bit, name in enumerate(conditions) if choice & (1 << bit))
        yield plan.with_forms(met_conditions), np.flatnonzero(choices == choice)


def _has_dear_search(plan: Plan, batch: Batch) -> Array:
    """The tanks that have items in a list whose rules a search must evaluate one item after another."""
    evaluation = Evaluation(plan, batch)
    is_dear = np.zeros(batch.size, bool)
    with np.errstate(all="ignore"):
        for scope_name in {plan.nodes[name].scope for name in plan.searched & plan.loops.keys()}:
            has_item = evaluation.gaps.applicable(evaluation.scope(scope_name).state)
            is_dear |= per_tank(np.asarray(has_item), batch.size)
    return is_dear


def groups_to_judge(plan: Plan, batch: Batch) -> Iterator[tuple[Plan, Array]]:
    """As `plans_by_form`, with the tanks that are dear to search apart, since a batch pays for what any tank needs."""
    is_dear = _has_dear_search(plan, batch)
    for form_plan, tanks in plans_by_form(plan, batch):
        if not is_dear.any():
            yield form_plan, tanks
            continue
        for group in (tanks[~is_dear[tanks]], tanks[is_dear[tanks]]):
            if len(group):
                yield form_plan, group
