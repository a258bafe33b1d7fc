"""What a verdict covers and what it leaves out, subject by subject."""

import functools
from collections.abc import Sequence
from enum import Enum, auto
from typing import NamedTuple

from ...audit import UNSETTLED, Record, Result, SubjectState


class SubjectStanding(Enum):
    """How one subject stands in a report."""

    FAIL = auto()
    INCOMPLETE = auto()
    WAIVED = auto()
    PASS = auto()
    EXCLUDED = auto()
    DOES_NOT_ARISE = auto()
    """It was checked and found not to arise, like a pressure of 0."""
    NOT_GIVEN = auto()
    NO_RULES = auto()


_WORDS = {
    SubjectStanding.FAIL: "Fail",
    SubjectStanding.INCOMPLETE: "Incomplete",
    SubjectStanding.WAIVED: "Waived",
    SubjectStanding.PASS: "Pass",
    SubjectStanding.EXCLUDED: "Excluded",
    SubjectStanding.DOES_NOT_ARISE: "Does not arise",
    SubjectStanding.NOT_GIVEN: "Not given",
    SubjectStanding.NO_RULES: "No rules",
}
_TONES = {SubjectStanding.FAIL: "fail", SubjectStanding.WAIVED: "waived", SubjectStanding.PASS: "pass"}
_NOT_ENGAGED = (SubjectStanding.DOES_NOT_ARISE, SubjectStanding.NOT_GIVEN, SubjectStanding.NO_RULES)


def _with_and(names: Sequence[str]) -> str:
    """Three names become "shell, roof and wind"."""
    *earlier, last = names
    return f"{', '.join(earlier)} and {last}" if earlier else last


def _standing_of(subject: SubjectState, checks: Sequence[Result]) -> SubjectStanding:
    statuses = {check.status for check in checks}
    if "fail" in statuses:
        return SubjectStanding.FAIL  # even if it is excluded
    if subject.open:
        return SubjectStanding.INCOMPLETE
    if subject.state == "judged":
        return SubjectStanding.WAIVED if "waived" in statuses else SubjectStanding.PASS
    if subject.state == "not-given":
        return SubjectStanding.DOES_NOT_ARISE if subject.checked else SubjectStanding.NOT_GIVEN
    return SubjectStanding.EXCLUDED if subject.state == "excluded" else SubjectStanding.NO_RULES


class SubjectRow(NamedTuple):
    """One subject's line in a summary."""

    subject: SubjectState
    checks: tuple[Result, ...]
    """Its binding checks that apply."""
    standing: SubjectStanding

    @property
    def word(self) -> str:
        return _WORDS[self.standing]

    @property
    def tone(self) -> str:
        """The name of its colour in the stylesheets."""
        return _TONES.get(self.standing, "open")

    @property
    def highest(self) -> Result | None:
        """None while the subject is incomplete, when the checks that were made may not include the worst."""
        if self.standing is SubjectStanding.INCOMPLETE:
            return None
        ranked = [check for check in self.checks if check.utilization is not None]
        return max(ranked, key=lambda check: check.severity, default=None)

    @property
    def reason(self) -> str:
        if self.subject.approved_by:
            return f"{self.subject.reason} (approved by {self.subject.approved_by})"
        return self.subject.reason


class Coverage:
    """A record's subjects, as a summary shows them. Templates know it as `summary.scope`."""

    def __init__(self, record: Record) -> None:
        self.record = record

    @functools.cached_property
    def standings(self) -> list[SubjectRow]:
        """Empty if no check names a subject, since then nothing is known of what the checks cover."""
        subjects = self.record.subjects
        checks = [result for result in self.record.results if result.check and result.judged]
        is_any_named = any(check.subject for check in checks)
        is_any_outstanding = any(subject.open or subject.state == "excluded" for subject in subjects)
        if checks and not is_any_named and not is_any_outstanding:
            return []
        binding = [check for check in checks if check.binding and check.status != "not-applicable"]
        rows = []
        for subject in subjects:
            subjects_checks = tuple(check for check in binding if check.subject == subject.subject)
            rows.append(SubjectRow(subject, subjects_checks, _standing_of(subject, subjects_checks)))
        return rows

    @property
    def engaged(self) -> list[SubjectRow]:
        """The subjects that bear on the verdict, and those that were set aside."""
        return [row for row in self.standings if row.standing not in _NOT_ENGAGED]

    @property
    def _excluded(self) -> list[SubjectRow]:
        """With those that fail in spite of being excluded."""
        return [row for row in self.standings if row.subject.state == "excluded"]

    @property
    def exclusions(self) -> list[str]:
        return [f"Excluded, {row.subject.subject}: {row.reason}" for row in self._excluded]

    def _subjects(self, *standings: SubjectStanding) -> list[str]:
        return [row.subject.subject for row in self.standings if row.standing in standings]

    def _without_subject(self, *statuses: str) -> list[str]:
        """Binding checks that name no subject go by their code."""
        results = self.record.results
        codes = [check.code for check in results if check.status in statuses and not check.subject and check.binding]
        return [f"the checks of {code}" for code in dict.fromkeys(codes)]

    @property
    def words(self) -> str:
        """What follows the verdict: " for shell and earthquake. Not given: wind. No rules: openings, venting."."""
        if not self.standings:
            return ""
        leading, sentences = self._lists
        opening = f" for {_with_and(leading)}." if leading else "."
        return " ".join([opening, *sentences])

    @property
    def caption(self) -> str:
        """The same, to stand apart from the verdict."""
        leading, sentences = self._lists
        opening = [f"for {_with_and(leading)}."] if leading else []
        return " ".join(opening + sentences)

    @functools.cached_property
    def _lists(self) -> tuple[list[str], list[str]]:
        """The names that the verdict is for, and a sentence for each of the other standings."""
        if not self.standings:
            return [], []
        failing = self._subjects(SubjectStanding.FAIL) + self._without_subject("fail")
        incomplete = self._subjects(SubjectStanding.INCOMPLETE) + self._without_subject(*UNSETTLED)
        waived = self._subjects(SubjectStanding.WAIVED) + self._without_subject("waived")
        passing = self._subjects(SubjectStanding.PASS, SubjectStanding.WAIVED)
        passing += [name for name in self._without_subject("pass", "waived") if name not in failing + incomplete]

        verdict = self.record.verdict
        leading = {"fail": failing, "incomplete": incomplete, "pass": passing}[verdict]
        lists = {
            _WORDS[SubjectStanding.INCOMPLETE]: [] if verdict == "incomplete" else incomplete,
            "Passes": [] if verdict == "pass" else [name for name in passing if name not in waived],
            _WORDS[SubjectStanding.WAIVED]: waived,
            _WORDS[SubjectStanding.EXCLUDED]: [row.subject.subject for row in self._excluded],
            _WORDS[SubjectStanding.NOT_GIVEN]: self._subjects(SubjectStanding.NOT_GIVEN),
            _WORDS[SubjectStanding.NO_RULES]: [] if self.record.partial else self._subjects(SubjectStanding.NO_RULES),
        }
        return leading, [f"{label}: {', '.join(names)}." for label, names in lists.items() if names]
