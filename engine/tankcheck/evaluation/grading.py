"""The scales that a tank and its checks are graded on: verdict, standing and severity.

Each is defined here once, on columns. A saved record, which has no columns, calls the same functions with scalars.
"""

from collections.abc import Iterable
from enum import IntEnum
from typing import Any, Literal, NamedTuple

import numpy as np

from ..model import Array
from .states import Mask, anywhere

VerdictWord = Literal["pass", "fail", "incomplete"]
_VERDICT_WORDS: tuple[VerdictWord, ...] = ("pass", "incomplete", "fail")
_JUST_OVER_ONE = 1 + 1e-12
NO_CHECK = -1
"""The `Governing.check` of a tank at which no check counts."""


class Verdict(IntEnum):
    """Whether a tank complies, from best to worst. One failure outweighs any number of checks that were not made."""

    PASS = 0
    INCOMPLETE = 1
    FAIL = 2

    @property
    def word(self) -> VerdictWord:
        """Its name in JSON and CSV."""
        return _VERDICT_WORDS[self]

    @classmethod
    def named(cls, word: VerdictWord) -> "Verdict":
        return cls(_VERDICT_WORDS.index(word))


class Standing(IntEnum):
    """The verdict, with a plain pass told apart from the two that a reader must not take for one.

    The first three have the values of the verdicts of the same names.
    """

    PASS = 0
    INCOMPLETE = 1
    FAIL = 2
    WAIVED = 3
    """It passes only because a failure is waived."""
    UNCHECKED = 4
    """It passes only because no binding check applied."""

    @property
    def word(self) -> str:
        """Its name in templates and stylesheets."""
        return self.name.lower()


def standing_of(verdict: Any, *, has_waiver: Mask, is_checked: Mask) -> Array:
    """Each tank's `Standing`, from its `Verdict` and whether any binding check was waived, or was decided at all."""
    if_passing = np.where(is_checked, np.int8(Standing.PASS), np.int8(Standing.UNCHECKED))
    if_passing = np.where(has_waiver, np.int8(Standing.WAIVED), if_passing)
    return np.where(verdict == int(Verdict.PASS), if_passing, verdict)


def severity_of(utilization: Any, is_unmet: Mask) -> Any:
    """A number that orders checks, the worst greatest. It is the utilization, but a miss always outranks a pass.

    With no utilization (NaN), a check that is not met is the worst of all, and one that is met is the least.
    """
    severity = utilization
    if anywhere(is_unmet):
        # `maximum` keeps a NaN.
        severity = np.where(is_unmet, np.maximum(utilization, _JUST_OVER_ONE), utilization)
    lacks_ratio = np.isnan(utilization)
    if anywhere(lacks_ratio):
        severity = np.where(lacks_ratio, np.where(is_unmet, np.inf, -np.inf), severity)
    return severity


class Governing(NamedTuple):
    """The most severe check of each tank. Both arrays have one value for each tank."""

    check: Array
    """Its index among the audit's checks, or `NO_CHECK`."""
    severity: Array
    """Minus infinity where there is no check."""


def most_severe(severities: Iterable[tuple[int, Array]], size: int) -> Governing:
    """Takes each check's index with its severity for each tank, NaN where it does not count. The first wins a tie."""
    check = np.full(size, NO_CHECK)
    worst = np.full(size, -np.inf)
    for index, severity in severities:
        is_worse = severity > worst
        is_least = severity == -np.inf
        if anywhere(is_least):
            is_worse |= is_least & (check == NO_CHECK)
        check[is_worse] = index
        worst = np.fmax(worst, severity)
    return Governing(check, worst)
