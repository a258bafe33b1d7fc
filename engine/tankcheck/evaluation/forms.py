"""Which form each tank takes of the rules that have one for each system of units."""

from collections.abc import Iterator

import numpy as np

from ..model import Array, Batch
from ..plan import Plan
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
