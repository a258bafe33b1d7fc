"""How one evaluated check stands, at each place of each tank of a batch."""

import functools
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..model import Array, code_of
from ..plan import Rule
from .evaluator import Evaluation
from .grading import severity_of
from .rules import RuleColumn
from .states import EVERYWHERE, NOWHERE, Gap, Kind, Mask, anywhere, both, either, everywhere, known


def per_tank(mask: Mask, size: int) -> Array:
    """For each tank, whether a mask holds at any of its slots."""
    return np.broadcast_to(mask.any(axis=0) if mask.ndim else mask, size)


def largest_per_tank(values: Any, size: int) -> Array:
    """For each tank, the largest value among its slots. It is NaN only if they all are."""
    by_slot = np.atleast_2d(values)
    largest = by_slot[0] if len(by_slot) == 1 else np.fmax.reduce(by_slot, axis=0)
    return np.broadcast_to(largest, size)


def _of_tank(values: Any, tank: int) -> Array:
    """One tank's slots of an array, which may have a single column that every tank shares."""
    by_slot = np.atleast_2d(values)
    is_shared = by_slot.shape[1] == 1
    return by_slot[:, 0 if is_shared else tank]


@dataclass(frozen=True)
class CheckOutcome:
    """One check over a batch. Each property is a mask or a column, by slot and tank.

    At any place a check is `decided`, is `unsettled`, or does not apply. Where it is decided but `unmet`, it is exactly
    one of `fails`, `waived` and `advised`. Only `fails` and `open` bear on a verdict.
    """

    rule: Rule
    evaluation: Evaluation

    @property
    def column(self) -> RuleColumn:
        return self.evaluation.outcome(self.rule.id)

    @property
    def binding(self) -> Mask:
        return ~self.column.advisory

    def about(self, subject: str) -> Mask:
        """The places at which the check judges a subject."""
        if subject not in self.rule.subjects:
            return NOWHERE
        if self.rule.subject_by is None:
            return EVERYWHERE
        return self.column.subject == code_of(subject)

    @functools.cached_property
    def decided(self) -> Mask:
        return known(self.column.state)

    @functools.cached_property
    def unmet(self) -> Mask:
        return both(self.decided, ~self.column.values)

    @functools.cached_property
    def waived(self) -> Mask:
        """Not met, and covered by a waiver."""
        covered = NOWHERE
        for (rule_id, place), tanks in self.evaluation.batch.waivers.items():
            if rule_id != self.rule.id:
                continue
            where = tanks if place is None else tanks & self.evaluation.places(self.rule.scope, place)
            covered = either(covered, where)
        return both(self.unmet, covered)

    @functools.cached_property
    def fails(self) -> Mask:
        """Binding, not met, and not waived."""
        return both(both(self.unmet, self.binding), ~self.waived)

    @functools.cached_property
    def advised(self) -> Mask:
        """Advisory, not met, and not waived."""
        return both(both(self.unmet, ~self.binding), ~self.waived)

    @functools.cached_property
    def unsettled(self) -> Mask:
        """Missing input or out of range."""
        return both(~self.decided, self.evaluation.gaps.applicable(self.column.state))

    @property
    def out_of_range(self) -> Mask:
        return self.evaluation.gaps.kinds(self.column.state) == int(Kind.OUT_OF_RANGE)

    @functools.cached_property
    def set_aside(self) -> Mask:
        """Unsettled, in a subject that the tank excludes."""
        excluded = NOWHERE
        for subject, tanks in self.evaluation.batch.excluded.items():
            excluded = either(excluded, both(tanks, self.about(subject)))
        return both(self.unsettled, excluded)

    @functools.cached_property
    def open(self) -> Mask:
        """Unsettled, and holding back a pass."""
        return both(both(self.unsettled, self.binding), ~self.set_aside)

    def gaps(self, where: Mask, tank: int) -> list[Gap]:
        """The distinct reasons why one tank has no result at these places."""
        if not anywhere(where):
            return []
        places, states = np.broadcast_arrays(_of_tank(where, tank), _of_tank(self.column.state, tank))
        return self.evaluation.gaps.of(dict.fromkeys(states[places].tolist()))

    @functools.cached_property
    def utilization(self) -> Any:
        """Demand over capacity. NaN where there is no such ratio; infinite for a failure with no capacity at all."""
        if self.rule.unit.offset:
            return np.float64(np.nan)  # a ratio of temperatures means nothing
        column = self.column
        is_met = column.values
        with np.errstate(all="ignore"):
            ratio = column.demand / column.capacity
            lacks_capacity = column.capacity <= 0
            if anywhere(lacks_capacity):
                ratio = np.where(lacks_capacity, np.where(is_met, np.nan, np.inf), ratio)
            # A demand that meets its limit within rounding is at 1, not above it.
            is_rounded = both(ratio > 1, is_met)
            if anywhere(is_rounded):
                ratio = np.where(is_rounded, 1.0, ratio)
        is_shown = either(both(self.decided, column.ranked), self.unmet)
        return ratio if everywhere(is_shown) else np.where(is_shown, ratio, np.nan)

    def worst_severity(self, where: Mask) -> Array:
        """For each tank, the greatest severity among these places, or NaN if it has none of them."""
        severity = severity_of(self.utilization, self.unmet)
        if not everywhere(where):
            severity = np.where(where, severity, np.nan)
        return largest_per_tank(severity, self.evaluation.batch.size)
