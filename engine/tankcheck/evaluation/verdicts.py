"""The outcome of an audit, for each tank of a batch. One tank, a fleet, the app and `limit` all read this."""

import functools
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ..model import Array, Batch
from ..plan import Caution, Plan, Rule
from .check_outcome import CheckOutcome, per_tank
from .evaluator import Evaluation
from .grading import Governing, Standing, Verdict, most_severe, standing_of
from .ranges import evaluate_checks
from .scopes import TANK_SCOPE
from .states import NOWHERE, Column, Gap, Mask, anywhere, both, everywhere
from .subject_outcome import SubjectOutcome, condition_holds


def _caution_holds(caution: Caution, evaluation: Evaluation) -> Mask:
    """Where a warning holds; or for an assumption, where it holds and its input was indeed assumed."""
    path = caution.default_of
    if not path:
        return condition_holds(evaluation, caution.condition)
    # Each test is dearer than the last, so the first that holds nowhere ends it.
    is_left_out = np.isnan(evaluation.batch.column(path))
    if not anywhere(is_left_out):
        return NOWHERE
    holds = both(is_left_out, condition_holds(evaluation, caution.condition))
    if not anywhere(holds):
        return NOWHERE
    return both(holds, evaluation.run([path]).columns[path].assumed)


@dataclass(frozen=True)
class AuditOutcome:
    """The judged checks of a batch, and what follows from them. One tank is a batch of one.

    An array has one value for each tank. Each part is worked out when it is first asked for, and holds no English.
    """

    evaluation: Evaluation
    checks: list[CheckOutcome]

    @property
    def size(self) -> int:
        """The number of tanks."""
        return self.evaluation.batch.size

    def _at_any_place(self, masks: Iterable[Mask]) -> Array:
        tanks = np.zeros(self.size, bool)
        for mask in masks:
            if anywhere(mask):
                tanks |= per_tank(mask, self.size)
                if everywhere(tanks):
                    break
        return tanks

    @functools.cached_property
    def verdicts(self) -> Array:
        """Each tank's `Verdict`."""
        fails = self._at_any_place(check.fails for check in self.checks)
        has_open_check = self._at_any_place(check.open for check in self.checks)
        is_incomplete = has_open_check | self.unjudged | self.evaluation.batch.unread[0]
        verdicts: Array = np.maximum(fails * np.int8(Verdict.FAIL), is_incomplete * np.int8(Verdict.INCOMPLETE))
        return verdicts

    @functools.cached_property
    def standings(self) -> Array:
        """Each tank's `Standing`."""
        has_waiver = self._at_any_place(both(check.waived, check.binding) for check in self.checks)
        is_checked = self._at_any_place(both(check.decided, check.binding) for check in self.checks)
        return standing_of(self.verdicts, has_waiver=has_waiver, is_checked=is_checked)

    def verdict(self, tank: int = 0) -> Verdict:
        return Verdict(self.verdicts[tank])

    def standing(self, tank: int = 0) -> Standing:
        return Standing(self.standings[tank])

    @functools.cached_property
    def governing(self) -> Governing:
        """Each tank's most severe binding check, leaving waived ones aside."""
        severities = self._severities(lambda check: both(both(check.decided, check.binding), ~check.waived))
        return most_severe(severities, self.size)

    @functools.cached_property
    def worst_waived(self) -> Governing:
        """Each tank's most severe waived check, whether binding or advisory."""
        return most_severe(self._severities(lambda check: check.waived), self.size)

    def _severities(self, places_of: Callable[[CheckOutcome], Mask]) -> Iterator[tuple[int, Array]]:
        for index, check in enumerate(self.checks):
            places = places_of(check)
            if anywhere(places):
                yield index, check.worst_severity(places)

    @functools.cached_property
    def subjects(self) -> dict[str, SubjectOutcome]:
        """Every subject of the plan, by name."""
        outcomes = {}
        for subject in self.evaluation.plan.subjects:
            checks = [check for check in self.checks if subject.name in check.rule.subjects]
            outcomes[subject.name] = SubjectOutcome(subject, self.evaluation, checks)
        return outcomes

    @functools.cached_property
    def unjudged(self) -> Array:
        """Whether some subject that is not excluded lacks the judgement that it is owed."""
        tanks = np.zeros(self.size, bool)
        if self.evaluation.batch.partial:
            return tanks
        for subject in self.subjects.values():
            if anywhere(subject.unjudged):
                tanks |= subject.unjudged & ~subject.excluded
        return tanks

    @functools.cached_property
    def warned(self) -> dict[Caution, Mask]:
        """The packs' warnings, and their assumptions for beside the verdict, that hold anywhere, by slot and tank."""
        masks = {caution: _caution_holds(caution, self.evaluation) for caution in self.evaluation.plan.cautions}
        return {caution: mask for caution, mask in masks.items() if anywhere(mask)}

    @functools.cached_property
    def headlines(self) -> dict[str, Column]:
        """Each of the plan's headline results by its key, in base units. A partial audit has none."""
        evaluation = self.evaluation
        if evaluation.batch.partial:
            return {}
        with np.errstate(all="ignore"):
            return {line.key: evaluation.fetch(line.binding, TANK_SCOPE) for line in evaluation.plan.headlines}

    def open_gaps(self, tank: int) -> list[Gap]:
        """Why each of one tank's open checks could not be made."""
        gaps = []
        for check in self.checks:
            gaps += check.gaps(check.open, tank)
        return gaps

    def missing(self, tank: int) -> list[str]:
        """The inputs that one tank's binding checks still need."""
        paths: list[str] = []
        for gap in self.open_gaps(tank):
            paths += gap.missing
        return list(dict.fromkeys(paths))


def judge(plan: Plan, batch: Batch, rules: Sequence[Rule], compact: bool = False) -> AuditOutcome:
    """Evaluates the checks among `rules`, and only what they need. `compact` is as for `Evaluation`."""
    checks = [rule for rule in rules if rule.check]
    evaluation = evaluate_checks(plan, batch, checks, compact)
    return AuditOutcome(evaluation, [CheckOutcome(rule, evaluation) for rule in checks])
