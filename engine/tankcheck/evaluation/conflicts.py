"""Inputs that cannot be true together: the tank model's own conflicts, and those that packs declare."""

import functools
import re

import numpy as np

from ..model.batch import Array, Batch, value_text
from ..model.consistency import Conflict, built_in_conflicts, length_text
from ..plan import Plan, Refusal, Rule
from .arrays import element, spread
from .evaluator import Evaluation
from .states import known


def _says(refusal: Refusal, evaluation: Evaluation, slot: int, tank: int) -> str:
    rule = evaluation.plan.nodes[refusal.condition]
    assert isinstance(rule, Rule)

    def shown(match: re.Match[str]) -> str:
        binding = rule.symbols[match[1]]
        with np.errstate(all="ignore"):
            column = evaluation.fetch(binding, evaluation.scope(rule.scope))
        if element(column.state, slot, tank):
            return "unknown"
        value = element(column.values, slot, tank)
        is_length = binding.unit.dimension == (1, 0, 0, 0, 0)
        return length_text(float(value)) if is_length else value_text(value, binding.type, binding.unit)

    return re.sub(r"\{(\w+)\}", shown, refusal.says)


def conflicts(plan: Plan, batch: Batch) -> list[Conflict]:
    found, evaluation = built_in_conflicts(batch), Evaluation(plan, batch)
    for refusal in (each for each in plan.refusals if each.path in batch.columns or batch.count(each.path).any()):
        holds, own = (evaluation.run([name]).columns[name] for name in (refusal.condition, refusal.path))
        where = holds.values & known(holds.state) & own.given
        if where.any():
            slots = batch.slots(plan.nodes[refusal.path].scope)
            found.append(Conflict(refusal.path, spread(where, slots), functools.partial(_says, refusal, evaluation)))
    return found


def consistent(plan: Plan, batch: Batch) -> Array:
    """Whether each tank of a batch is free of conflicts."""
    sound = np.ones(batch.size, bool)
    for conflict in conflicts(plan, batch):
        sound &= ~conflict.where.any(axis=0)
    return sound
