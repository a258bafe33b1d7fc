"""What a verdict covers and what it leaves out, subject by subject."""

import functools
from collections.abc import Iterable
from typing import NamedTuple

from ...audit.record import UNSETTLED, Record, Result, SubjectState

_STATE_WORDS = {"not-covered": "No rules", "not-given": "Not given", "excluded": "Excluded"}


def listed(names: Iterable[str]) -> str:
    *first, last = names
    return f"{', '.join(first)} and {last}" if first else last


class SubjectRow(NamedTuple):
    subject: SubjectState
    checks: tuple[Result, ...]
    """Its binding checks that apply."""

    @property
    def statuses(self) -> set[str]:
        return {check.status for check in self.checks}

    @property
    def highest(self) -> Result | None:
        """None while the subject is incomplete, when the checks that were made may not include the worst."""
        ranked = (check for check in self.checks if check.utilization is not None)
        return None if self.word == "Incomplete" else max(ranked, key=lambda check: check.severity, default=None)

    @property
    def fails(self) -> bool:
        return "fail" in self.statuses

    @property
    def idle(self) -> bool:
        """Checked, and found not to arise, like a pressure of 0."""
        return self.subject.state == "not-given" and self.subject.checked and not self.subject.open

    @property
    def word(self) -> str:
        if self.fails or self.subject.open:
            return "Fail" if self.fails else "Incomplete"
        if self.subject.state == "judged":
            return "Waived" if "waived" in self.statuses else "Pass"
        return "Does not arise" if self.idle else _STATE_WORDS[self.subject.state]

    @property
    def tone(self) -> str:
        return self.word.lower() if self.word in ("Pass", "Fail", "Waived") else "open"

    @property
    def reason(self) -> str:
        by = self.subject.approved_by
        return f"{self.subject.reason} (approved by {by})" if by else self.subject.reason


class Coverage:
    def __init__(self, record: Record) -> None:
        self.record = record

    @functools.cached_property
    def standings(self) -> list[SubjectRow]:
        """Empty if no check names a subject, since then nothing is known of what the checks cover."""
        checks = [result for result in self.record.results if result.check and result.judged]
        if (
            checks
            and not any(check.subject for check in checks)
            and not any(each.open or each.state == "excluded" for each in self.record.subjects)
        ):
            return []
        binding = [check for check in checks if check.binding and check.status != "not-applicable"]
        return [
            SubjectRow(subject, tuple(check for check in binding if check.subject == subject.subject))
            for subject in self.record.subjects
        ]

    @property
    def engaged(self) -> list[SubjectRow]:
        """The subjects that bear on the verdict, and those that were set aside."""
        return [each for each in self.standings if each.word in ("Fail", "Incomplete", "Waived", "Pass", "Excluded")]

    @property
    def exclusions(self) -> list[str]:
        excluded = (each for each in self.standings if each.subject.state == "excluded")
        return [f"Excluded, {each.subject.subject}: {each.reason}" for each in excluded]

    def _named(self, *words: str) -> list[str]:
        return [each.subject.subject for each in self.standings if each.word in words]

    def _loose(self, *statuses: str) -> list[str]:
        """Checks that name no subject go by their code."""
        checks = (each for each in self.record.results if each.status in statuses and not each.subject and each.binding)
        return [f"the checks of {code}" for code in dict.fromkeys(each.code for each in checks)]

    @functools.cached_property
    def words(self) -> str:
        """What follows the verdict: "for shell and earthquake. Not given: wind. No rules: openings, venting"."""
        if not self.standings:
            return ""
        lists = {
            "fail": self._named("Fail") + self._loose("fail"),
            "incomplete": self._named("Incomplete") + self._loose(*UNSETTLED),
            "pass": self._named("Pass", "Waived"),
        }
        waived = self._named("Waived") + self._loose("waived")
        lists["pass"] += [
            name for name in self._loose("pass", "waived") if name not in lists["fail"] + lists["incomplete"]
        ]
        own = lists.pop(self.record.verdict)
        others = {
            "Incomplete": lists.get("incomplete"),
            "Passes": [name for name in lists.get("pass", ()) if name not in waived],
            "Waived": waived,
            "Excluded": [each.subject.subject for each in self.standings if each.subject.state == "excluded"],
            "Not given": self._named("Not given"),
            "No rules": [] if self.record.partial else self._named("No rules"),
        }
        rest = "".join(f" {label}: {', '.join(names)}." for label, names in others.items() if names)
        return f"{f' for {listed(own)}' if own else ''}.{rest}"
