"""The exit statuses, on which users' scripts rely."""

from collections.abc import Container
from enum import IntEnum


class ExitStatus(IntEnum):
    """A command that gives no verdict uses PASS for success, and FAIL for a finding such as a rule's failed example."""

    PASS = 0
    FAIL = 1
    ERROR = 2
    """Bad input or usage, or a fault of tankcheck's own."""
    INCOMPLETE = 3


_STATUS_BY_VERDICT = {
    "error": ExitStatus.ERROR,
    "fail": ExitStatus.FAIL,
    "incomplete": ExitStatus.INCOMPLETE,
    "pass": ExitStatus.PASS,
}
"""Worst first."""


def status_of(verdict: str) -> ExitStatus:
    return _STATUS_BY_VERDICT[verdict]


def worst_status(verdicts: Container[str]) -> ExitStatus:
    """The status of many tanks, which is that of the worst."""
    for verdict, status in _STATUS_BY_VERDICT.items():
        if verdict in verdicts:
            return status
    return ExitStatus.PASS
