"""Inputs that cannot be true together: the tank model's own conflicts, and those that packs declare."""

import functools
import re

import numpy as np

from ..model import Array, Batch, Conflict, built_in_conflicts, length_text, value_text
from ..plan import Plan, Refusal, Rule
from .arrays import element, spread
from .evaluator import Evaluation
from .states import known

_LENGTH = (1, 0, 0, 0, 0)
_PLACEHOLDER = re.compile(r"\{(\w+)\}")


def _refusal_text(refusal: Refusal, evaluation: Evaluation, slot: int, tank: int) -> str:
    """The pack's words for a refusal, with the value at one place for each {SYMBOL}."""
    condition = evaluation.plan.nodes[refusal.condition]
    assert isinstance(condition, Rule)

    def symbol_text(placeholder: re.Match[str]) -> str:
        binding = condition.symbols[placeholder[1]]
        with np.errstate(all="ignore"):
            column = evaluation.fetch(binding, evaluation.scope(condition.scope))
        if element(column.state, slot, tank):
            return "unknown"
        value = element(column.values, slot, tank)
        if binding.unit.dimension == _LENGTH:
            return length_text(float(value))
        return value_text(value, binding.type, binding.unit)

    return _PLACEHOLDER.sub(symbol_text, refusal.says)


def _declared_conflict(refusal: Refusal, evaluation: Evaluation) -> Conflict | None:
    """A refusal holds only where the user gave its input, and its condition is known to be true."""
    batch = evaluation.batch
    if refusal.path not in batch.columns and not batch.count(refusal.path).any():
        return None
    evaluation.run([refusal.condition, refusal.path])
    condition = evaluation.columns[refusal.condition]
    where = condition.values & known(condition.state) & evaluation.columns[refusal.path].given
    if not where.any():
        return None
    slots = batch.slots(evaluation.plan.nodes[refusal.path].scope)
    return Conflict(refusal.path, spread(where, slots), functools.partial(_refusal_text, refusal, evaluation))


def find_conflicts(plan: Plan, batch: Batch) -> list[Conflict]:
    """Each conflict that some tank of the batch has. Its cause is worded only when it is asked for."""
    evaluation = Evaluation(plan, batch)
    declared = [_declared_conflict(refusal, evaluation) for refusal in plan.refusals]
    return [*built_in_conflicts(batch), *(conflict for conflict in declared if conflict is not None)]


def consistent(plan: Plan, batch: Batch) -> Array:
    """Whether each tank of a batch is free of conflicts."""
    is_consistent = np.ones(batch.size, bool)
    for conflict in find_conflicts(plan, batch):
        is_consistent &= ~conflict.where.any(axis=0)
    return is_consistent
