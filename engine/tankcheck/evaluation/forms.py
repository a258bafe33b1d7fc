"""Which form each tank takes of the rules that have one for each system of units."""

from collections.abc import Iterator

import numpy as np

from ..model.batch import Array, Batch
from ..plan import Plan
from .evaluator import Evaluation
from .states import both, known


def plans_by_form(plan: Plan, batch: Batch) -> Iterator[tuple[Plan, Array]]:
    """For each choice of forms that the batch calls for, the plan with just those forms, and the tanks that take it."""
    conditions = plan.si_conditions
    evaluation = Evaluation(plan, batch).run(conditions)
    choices = np.zeros(batch.size, int)
    for bit, name in enumerate(conditions):
        column = evaluation.columns[name]
        choices += np.ravel(both(column.values, known(column.state))) * (1 << bit)
    for choice in np.flatnonzero(np.bincount(choices)).tolist():
        holding = frozenset(name for bit, name in enumerate(conditions) if choice & (1 << bit))
        yield plan.with_forms(holding), np.flatnonzero(choices == choice)
