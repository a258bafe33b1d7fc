"""From evaluated checks to statuses, utilizations and each tank's verdict."""

import fnmatch
import functools
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from enum import IntEnum
from typing import Any, Literal

import numpy as np

from ..errors import InputError, quoted, suggestion
from ..model.batch import Array, Batch, code_of
from ..plan import Caution, Plan, Rule, Subject
from .evaluator import Evaluation
from .ranges import evaluate_checks
from .scopes import TANK_SCOPE
from .states import EVERYWHERE, NOWHERE, Column, Gap, Mask, anywhere, both, either, everywhere, known


class Verdict(IntEnum):
    PASS = 0
    INCOMPLETE = 1
    FAIL = 2

    @property
    def word(self) -> Literal["pass", "incomplete", "fail"]:
        return ("pass", "incomplete", "fail")[self]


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
class CheckOutcome:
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
        masks = (
            tanks if at is None else tanks & self.evaluation.places(self.rule.scope, at)
            for (name, at), tanks in self.evaluation.batch.waivers.items()
            if name == self.rule.id
        )
        return both(self.unmet, functools.reduce(either, masks, NOWHERE))

    def about(self, subject: str) -> Mask:
        """The places at which the check judges a subject."""
        if subject not in self.rule.subjects:
            return NOWHERE
        return self.evaluation.outcome(self.rule.id).subject == code_of(subject) if self.rule.subject_by else EVERYWHERE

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
    def unsettled(self) -> Mask:
        """Missing input or out of range."""
        return both(~self.decided, self.evaluation.gaps.applicable(self.evaluation.columns[self.rule.id].state))

    @functools.cached_property
    def set_aside(self) -> Mask:
        """Unsettled, in a subject that the tank excludes."""
        masks = (both(tanks, self.about(name)) for name, tanks in self.evaluation.batch.excluded.items())
        return both(self.unsettled, functools.reduce(either, masks, NOWHERE))

    @functools.cached_property
    def open(self) -> Mask:
        """Unsettled, and holding back a pass."""
        return both(both(self.unsettled, self.binding), ~self.set_aside)

    def gaps(self, where: Mask, tank: int) -> list[Gap]:
        """The distinct reasons why one tank has no result at these places."""
        if not anywhere(where):
            return []
        states = (np.atleast_2d(each) for each in (where, self.evaluation.columns[self.rule.id].state))
        places, state = np.broadcast_arrays(*(each[:, tank if each.shape[1] > 1 else 0] for each in states))
        return [self.evaluation.gaps[each] for each in dict.fromkeys(state[places].tolist())]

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
        shown = either(both(self.decided, outcome.ranked), self.unmet)
        return ratio if everywhere(shown) else np.where(shown, ratio, np.nan)


def per_tank(mask: Mask, size: int) -> Array:
    return np.broadcast_to(mask.any(axis=0) if mask.ndim else mask, size)


def _holds(evaluation: Evaluation, condition: str) -> Mask:
    if not condition:
        return NOWHERE
    column = evaluation.run([condition]).columns[condition]
    return both(column.values, known(column.state))


def _applies(caution: Caution, evaluation: Evaluation) -> Mask:
    if not caution.default_of:
        return _holds(evaluation, caution.condition)
    is_left_out = np.isnan(evaluation.batch.column(caution.default_of))
    holds = both(is_left_out, _holds(evaluation, caution.condition)) if anywhere(is_left_out) else NOWHERE
    if not anywhere(holds):
        return NOWHERE
    return both(holds, evaluation.run([caution.default_of]).columns[caution.default_of].assumed)


@dataclass(frozen=True)
class SubjectOutcome:
    """One subject over a batch. Each property has a value for each tank."""

    subject: Subject
    evaluation: Evaluation
    checks: list[CheckOutcome]

    def _anywhere(self, masks: Iterable[Mask]) -> Array:
        found = (mask.any(axis=0) if mask.ndim else mask for mask in masks if anywhere(mask))
        return np.broadcast_to(functools.reduce(either, found, NOWHERE), self.evaluation.batch.size)

    def of_checks(self, mask: str) -> Array:
        """Whether one of `CheckOutcome`'s masks holds at any binding check of the subject."""
        name = self.subject.name
        return self._anywhere(both(both(getattr(each, mask), each.binding), each.about(name)) for each in self.checks)

    @functools.cached_property
    def raised(self) -> Array:
        return self._anywhere(_holds(self.evaluation, condition) for condition in self.subject.conditions)

    @functools.cached_property
    def decided(self) -> Array:
        return self.of_checks("decided")

    @functools.cached_property
    def excluded(self) -> Array:
        return self._anywhere([self.evaluation.batch.excluded.get(self.subject.name, NOWHERE)])

    @functools.cached_property
    def unread(self) -> dict[str, Array]:
        """The inputs that are given, that belong to a raised subject, and that no binding check can read."""
        batch, found = self.evaluation.batch, dict[str, Array]()
        for duty in () if batch.partial else self.subject.duties:
            for path in (path for path in duty.unread if path in batch.columns):
                given = both(~np.isnan(batch.columns[path]), _holds(self.evaluation, duty.condition))
                found[path] = self._anywhere([given]) | found.get(path, NOWHERE)
        return found

    @functools.cached_property
    def unanswered(self) -> dict[str, Array]:
        """For each standard, the tanks that raise the subject under it, and that only another code's checks judge."""
        found = {}
        for duty in () if self.evaluation.batch.partial else self.subject.duties:
            own = [check for check in self.checks if check.rule.id in duty.checks]
            if own and len(own) < len(self.checks) and anywhere(self.decided):
                alone = SubjectOutcome(self.subject, self.evaluation, own)
                is_silent = ~alone.decided & ~alone.of_checks("unsettled")
                found[duty.code] = self._anywhere([_holds(self.evaluation, duty.condition)]) & self.decided & is_silent
        return found

    @functools.cached_property
    def other_codes(self) -> dict[str, Array]:
        """Each other code that has checks for the subject, and the tanks that it was written for."""
        batch, found = self.evaluation.batch, {}
        for code, inputs in self.subject.elsewhere.items():
            sections = tuple(f"{path}." for path in inputs)
            given = [~np.isnan(column) for path, column in batch.columns.items() if f"{path}.".startswith(sections)]
            found[code] = self._anywhere(given if inputs else [EVERYWHERE])
        return found

    @functools.cached_property
    def unjudged(self) -> Array:
        """A chosen standard owes the subject a judgement, and its checks do not give all of one."""
        if not self.subject.duties or self.evaluation.batch.partial or not anywhere(self.raised):
            return self._anywhere([])
        lacking = (*self.unread.values(), *self.unanswered.values())
        return functools.reduce(np.logical_or, lacking, self.raised & ~self.decided)

    @functools.cached_property
    def open(self) -> Array:
        """Whether the subject holds back a pass."""
        holds: Array = (self.unjudged & ~self.excluded) | self.of_checks("open")
        return holds


@dataclass(frozen=True)
class AuditOutcome:
    evaluation: Evaluation
    checks: list[CheckOutcome]

    @functools.cached_property
    def subjects(self) -> dict[str, SubjectOutcome]:
        return {
            each.name: SubjectOutcome(
                each, self.evaluation, [own for own in self.checks if each.name in own.rule.subjects]
            )
            for each in self.evaluation.plan.subjects
        }

    @functools.cached_property
    def unjudged(self) -> Array:
        """Whether some subject that is not excluded lacks the judgement that it is owed."""
        found = np.zeros(self.evaluation.batch.size, bool)
        for each in () if self.evaluation.batch.partial else self.subjects.values():
            if anywhere(each.unjudged):
                found |= each.unjudged & ~each.excluded
        return found

    @functools.cached_property
    def warned(self) -> dict[Caution, Mask]:
        """The packs' warnings, and their assumptions for beside the verdict, that hold anywhere, by slot and tank."""
        masks = {each: _applies(each, self.evaluation) for each in self.evaluation.plan.cautions}
        return {each: mask for each, mask in masks.items() if anywhere(mask)}

    @functools.cached_property
    def headlines(self) -> dict[str, Column]:
        """Each of the plan's headline results, in base units. A partial audit has none."""
        wanted = () if self.evaluation.batch.partial else self.evaluation.plan.headlines
        with np.errstate(all="ignore"):
            return {each.key: self.evaluation.fetch(each.binding, TANK_SCOPE) for each in wanted}

    @functools.cached_property
    def verdicts(self) -> Array:
        size = self.evaluation.batch.size
        fails, unsettled = np.zeros(size, bool), self.unjudged | self.evaluation.batch.unread[0]
        for check in self.checks:
            for found, mask in ((fails, check.fails), (unsettled, check.open)):
                if anywhere(mask):
                    found |= per_tank(mask, size)
        verdicts: Array = np.maximum(fails * np.int8(Verdict.FAIL), unsettled * np.int8(Verdict.INCOMPLETE))
        return verdicts

    def open_gaps(self, tank: int) -> list[Gap]:
        """Why each of one tank's open checks could not be made."""
        return [gap for check in self.checks for gap in check.gaps(check.open, tank)]

    def missing(self, tank: int) -> list[str]:
        """The inputs that one tank's binding checks still need."""
        return list(dict.fromkeys(path for gap in self.open_gaps(tank) for path in gap.missing))


def judge(plan: Plan, batch: Batch, rules: Sequence[Rule], compact: bool = False) -> AuditOutcome:
    """Evaluates the checks among `rules`, and only what they need."""
    checks = [rule for rule in rules if rule.check]
    evaluation = evaluate_checks(plan, batch, checks, compact)
    return AuditOutcome(evaluation, [CheckOutcome(rule, evaluation) for rule in checks])
