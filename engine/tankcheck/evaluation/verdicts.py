"""From evaluated checks to statuses, utilizations and each tank's verdict."""

import fnmatch
import functools
from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum
from typing import Any

import numpy as np

from ..errors import InputError, quoted, suggestion
from ..language.plan import Plan, Rule
from ..model.batch import Array, Batch
from .evaluator import Evaluation
from .scopes import element
from .states import NOWHERE, Gap, Mask, both, known


class Verdict(IntEnum):
    PASS = 0
    INCOMPLETE = 1
    FAIL = 2


def chosen_rules(plan: Plan, only: Sequence[str] = ()) -> list[Rule]:
    """The rules of the selected packs, or those of them that match a pattern."""
    rules = [rule for rule in plan.rules.values() if rule.selected]
    for pattern in only:
        if not any(fnmatch.fnmatchcase(rule.id, pattern) for rule in rules):
            near = suggestion(
                pattern, [*(rule.id for rule in rules), *{rule.id.rpartition(".")[0] + ".*" for rule in rules}]
            )
            raise InputError(f"--only: {quoted(pattern)} matches no rule of {', '.join(plan.codes)}.{near}")
    return [rule for rule in rules if not only or any(fnmatch.fnmatchcase(rule.id, pattern) for pattern in only)]


@dataclass(frozen=True)
class Judged:
    """One check over a batch, by slot and tank."""

    rule: Rule
    evaluation: Evaluation

    @functools.cached_property
    def decided(self) -> Mask:
        return known(self.evaluation.columns[self.rule.id].state)

    @functools.cached_property
    def unmet(self) -> Mask:
        return both(self.decided, ~self.evaluation.columns[self.rule.id].values)

    @functools.cached_property
    def waived(self) -> Mask:
        places = [at for name, at in self.evaluation.batch.waivers if name == self.rule.id]
        masks = (np.True_ if at is None else self.evaluation.places(self.rule.scope, at) for at in places)
        return self.unmet & functools.reduce(np.logical_or, masks) if places else NOWHERE

    @property
    def binding(self) -> Mask:
        return ~self.evaluation.outcome(self.rule.id).advisory

    @functools.cached_property
    def fails(self) -> Mask:
        return both(both(self.unmet, self.binding), ~self.waived)

    @functools.cached_property
    def advised(self) -> Mask:
        """Advisory, and not met."""
        return both(both(self.unmet, ~self.binding), ~self.waived)

    @functools.cached_property
    def open(self) -> Mask:
        """Binding, but missing input or out of range."""
        state = self.evaluation.columns[self.rule.id].state
        return both(both(~self.decided, self.binding), self.evaluation.gaps.applicable(state))

    @functools.cached_property
    def utilization(self) -> Any:
        """Demand over capacity. NaN where there is no such ratio; infinite for a failure with no capacity at all."""
        outcome = self.evaluation.outcome(self.rule.id)
        if self.rule.unit.offset:
            return np.float64(np.nan)  # a ratio of temperatures means nothing
        with np.errstate(all="ignore"):
            ratio = outcome.demand / outcome.capacity
            if (spent := outcome.capacity <= 0).any():
                ratio = np.where(spent, np.where(outcome.values, np.nan, np.inf), ratio)
            # A demand that meets its limit within rounding is at 1, not above it.
            if (over := both(ratio > 1, outcome.values)).any():
                ratio = np.where(over, 1.0, ratio)
        shown = self.decided if self.rule.ranked else self.unmet
        return ratio if shown.all() else np.where(shown, ratio, np.nan)


def per_tank(mask: Mask, size: int) -> Array:
    return np.broadcast_to(mask.any(axis=0) if mask.ndim else mask, size)


@dataclass(frozen=True)
class Judgement:
    evaluation: Evaluation
    checks: list[Judged]

    @functools.cached_property
    def verdicts(self) -> Array:
        size = self.evaluation.batch.size
        fails, unsettled = np.zeros(size, bool), np.zeros(size, bool)
        for check in self.checks:
            for found, mask in ((fails, check.fails), (unsettled, check.open)):
                if mask.any():
                    found |= per_tank(mask, size)
        return np.maximum(fails * np.int8(Verdict.FAIL), unsettled * np.int8(Verdict.INCOMPLETE))

    def open_gaps(self, tank: int) -> list[Gap]:
        """Why each of one tank's open checks could not be made."""
        evaluation = self.evaluation
        return [
            evaluation.gaps[element(evaluation.columns[check.rule.id].state, slot, tank)]
            for check in self.checks
            if check.open.any()
            for slot in range(evaluation.scope(check.rule.scope).slots)
            if element(check.open, slot, tank)
        ]

    def missing(self, tank: int) -> list[str]:
        """The inputs that one tank's binding checks still need."""
        return list(dict.fromkeys(path for gap in self.open_gaps(tank) for path in gap.missing))


def judge(plan: Plan, batch: Batch, rules: Sequence[Rule]) -> Judgement:
    """Evaluates the checks among `rules`, and only what they need."""
    checks = [rule for rule in rules if rule.check]
    evaluation = Evaluation(plan, batch).keeping([rule.id for rule in checks])
    return Judgement(evaluation, [Judged(rule, evaluation) for rule in checks])
