"""How one subject, such as wind or the roof, stands for each tank of a batch."""

import functools
from collections.abc import Callable, Iterable
from dataclasses import dataclass

import numpy as np

from ..model import Array
from ..plan import Duty, Subject
from .check_outcome import CheckOutcome
from .evaluator import Evaluation
from .states import EVERYWHERE, NOWHERE, Gap, Mask, anywhere, both, either, known


def condition_holds(evaluation: Evaluation, condition: str) -> Mask:
    """Where the yes-or-no node of this id is known to be yes. An empty id holds nowhere."""
    if not condition:
        return NOWHERE
    column = evaluation.run([condition]).columns[condition]
    return both(column.values, known(column.state))


@dataclass(frozen=True)
class SubjectOutcome:
    """One subject over a batch, with the checks that may judge it. Each array has one yes or no for each tank.

    A subject is `open` if one of its checks is, or if a standard owes it a judgement that no check gives.
    """

    subject: Subject
    evaluation: Evaluation
    checks: list[CheckOutcome]

    def _at_any_place(self, masks: Iterable[Mask]) -> Array:
        tanks = NOWHERE
        for mask in masks:
            if anywhere(mask):
                tanks = either(tanks, mask.any(axis=0) if mask.ndim else mask)
        return np.broadcast_to(tanks, self.evaluation.batch.size)

    def _binding_here(self, check: CheckOutcome, mask: Mask) -> Mask:
        """A check's mask, at the places where it binds and is about this subject."""
        return both(both(mask, check.binding), check.about(self.subject.name))

    def _at_any_check(self, mask_of: Callable[[CheckOutcome], Mask]) -> Array:
        return self._at_any_place(self._binding_here(check, mask_of(check)) for check in self.checks)

    @property
    def _duties(self) -> tuple[Duty, ...]:
        """A partial audit owes nothing."""
        return () if self.evaluation.batch.partial else self.subject.duties

    @functools.cached_property
    def raised(self) -> Array:
        """Whether the tank's inputs bring the subject up, as a wind speed brings up wind."""
        return self._at_any_place(condition_holds(self.evaluation, name) for name in self.subject.conditions)

    @functools.cached_property
    def excluded(self) -> Array:
        return self._at_any_place([self.evaluation.batch.excluded.get(self.subject.name, NOWHERE)])

    @functools.cached_property
    def decided(self) -> Array:
        """Whether any of its binding checks was decided."""
        return self._at_any_check(lambda check: check.decided)

    @functools.cached_property
    def has_unmet_check(self) -> Array:
        return self._at_any_check(lambda check: check.unmet)

    @functools.cached_property
    def has_failed_check(self) -> Array:
        return self._at_any_check(lambda check: check.fails)

    @functools.cached_property
    def has_unsettled_check(self) -> Array:
        return self._at_any_check(lambda check: check.unsettled)

    @functools.cached_property
    def has_open_check(self) -> Array:
        return self._at_any_check(lambda check: check.open)

    def gaps(self, tank: int) -> list[Gap]:
        """Why one tank's binding checks of the subject could not be made, whether or not it is excluded."""
        gaps = []
        for check in self.checks:
            gaps += check.gaps(self._binding_here(check, check.unsettled), tank)
        return gaps

    @functools.cached_property
    def unread(self) -> dict[str, Array]:
        """For each input that no binding check can read, the tanks that give it and that raise the subject."""
        columns = self.evaluation.batch.columns
        tanks_by_path: dict[str, Array] = {}
        for duty in self._duties:
            for path in duty.unread:
                if path not in columns:
                    continue
                is_given = both(~np.isnan(columns[path]), condition_holds(self.evaluation, duty.condition))
                tanks_by_path[path] = self._at_any_place([is_given]) | tanks_by_path.get(path, NOWHERE)
        return tanks_by_path

    @functools.cached_property
    def unanswered(self) -> dict[str, Array]:
        """For each standard, the tanks that raise the subject under it, and that only another code's checks judge."""
        tanks_by_code = {}
        for duty in self._duties:
            standards_checks = [check for check in self.checks if check.rule.id in duty.checks]
            is_shared = 0 < len(standards_checks) < len(self.checks)
            if not is_shared or not anywhere(self.decided):
                continue
            alone = SubjectOutcome(self.subject, self.evaluation, standards_checks)
            is_silent = ~alone.decided & ~alone.has_unsettled_check
            is_raised = self._at_any_place([condition_holds(self.evaluation, duty.condition)])
            tanks_by_code[duty.code] = is_raised & self.decided & is_silent
        return tanks_by_code

    @functools.cached_property
    def other_codes(self) -> dict[str, Array]:
        """Each other code that has checks for the subject, and the tanks that it was written for."""
        return {code: self._gives_any(inputs) for code, inputs in self.subject.elsewhere.items()}

    def _gives_any(self, inputs: tuple[str, ...]) -> Array:
        """The tanks that give one of these inputs or sections; every tank, if none is named."""
        if not inputs:
            return self._at_any_place([EVERYWHERE])
        prefixes = tuple(f"{path}." for path in inputs)
        columns = self.evaluation.batch.columns
        return self._at_any_place(~np.isnan(columns[path]) for path in columns if f"{path}.".startswith(prefixes))

    @functools.cached_property
    def unjudged(self) -> Array:
        """Whether a chosen standard owes the subject a judgement, and its checks do not give all of one."""
        if not self._duties or not anywhere(self.raised):
            return self._at_any_place([])
        unjudged: Array = self.raised & ~self.decided
        for tanks in (*self.unread.values(), *self.unanswered.values()):
            unjudged = unjudged | tanks
        return unjudged

    @functools.cached_property
    def open(self) -> Array:
        """Whether the subject holds back a pass."""
        is_open: Array = (self.unjudged & ~self.excluded) | self.has_open_check
        return is_open
