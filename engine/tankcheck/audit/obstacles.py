"""What stands between a judged tank and a pass, and which of those things is the greatest."""

import math
from collections.abc import Iterator
from enum import IntEnum, auto
from typing import Literal, NamedTuple

import numpy as np

from ..evaluation import AuditOutcome, CheckOutcome, Verdict, both, element, per_tank, severity_of
from ..model import Array

ObstacleStatus = Literal["fail", "out-of-range", "missing-input"]


class ObstacleKind(IntEnum):
    """From the least to the greatest."""

    UNREAD_CELLS = auto()
    OPEN_SUBJECT = auto()
    MISSING_INPUT = auto()
    OUT_OF_RANGE = auto()
    FAILURE = auto()


_STATUSES: dict[ObstacleKind, ObstacleStatus] = {
    ObstacleKind.UNREAD_CELLS: "missing-input",
    ObstacleKind.OPEN_SUBJECT: "out-of-range",
    ObstacleKind.MISSING_INPUT: "missing-input",
    ObstacleKind.OUT_OF_RANGE: "out-of-range",
    ObstacleKind.FAILURE: "fail",
}


class Obstacle(NamedTuple):
    """One thing that holds back a pass: a check at one place, a subject, or a spreadsheet's unread cells."""

    kind: ObstacleKind
    name: str
    clause: str = "-"
    at: str | None = None
    utilization: float = math.nan

    @property
    def status(self) -> ObstacleStatus:
        return _STATUSES[self.kind]

    @property
    def rank(self) -> tuple[ObstacleKind, float, bool]:
        """By kind, then by severity. A failure with no ratio at all comes before one with no capacity."""
        severity = severity_of(np.float64(self.utilization), np.bool_(self.kind is ObstacleKind.FAILURE))
        return self.kind, float(severity), math.isnan(self.utilization)


def _clause_at(check: CheckOutcome, slot: int, tank: int) -> str:
    """The clause of the case that was taken, or the rule's own if none was."""
    for case, where in zip(check.rule.cases, check.column.taken, strict=False):
        if element(where, slot, tank):
            return case.clause
    return check.rule.clause


def _obstacles_of(check: CheckOutcome, tank: int) -> Iterator[Obstacle]:
    scope = check.evaluation.scope(check.rule.scope)
    out_of_range = check.out_of_range
    for slot in range(scope.slots):
        if element(check.fails, slot, tank):
            kind = ObstacleKind.FAILURE
        elif element(check.open, slot, tank):
            kind = ObstacleKind.OUT_OF_RANGE if element(out_of_range, slot, tank) else ObstacleKind.MISSING_INPUT
        else:
            continue
        yield Obstacle(
            kind=kind,
            name=check.rule.id,
            clause=_clause_at(check, slot, tank),
            at=scope.label(slot, tank),
            utilization=float(element(check.utilization, slot, tank)),
        )


def greatest_obstacle(outcome: AuditOutcome, tank: int) -> Obstacle:
    """What most stands in the way of a tank that does not pass. If no check or subject does, unread cells must."""
    obstacles = [Obstacle(ObstacleKind.UNREAD_CELLS, "unread cells")]
    for check in outcome.checks:
        obstacles += _obstacles_of(check, tank)
    for name, subject in outcome.subjects.items():
        if subject.open[tank]:
            obstacles.append(Obstacle(ObstacleKind.OPEN_SUBJECT, f"the subject {name}"))
    return max(obstacles, key=lambda obstacle: obstacle.rank)


def could_pass(outcome: AuditOutcome) -> Array:
    """For each tank, whether it passes or nothing but missing input stands in its way."""
    is_blocked = outcome.verdicts == Verdict.FAIL
    for subject in outcome.subjects.values():
        is_blocked |= subject.open & ~subject.has_open_check
    for check in outcome.checks:
        is_blocked |= per_tank(both(check.open, check.out_of_range), outcome.size)
    is_clear: Array = ~is_blocked
    return is_clear


def could_pass_throughout_ranges(outcome: AuditOutcome) -> Array:
    """As `could_pass`, but not for a tank with a check that is met in only part of a default's range."""
    is_clear = could_pass(outcome)
    for check in outcome.checks:
        is_clear &= ~per_tank(both(check.open, check.column.undecided), outcome.size)
    return is_clear
