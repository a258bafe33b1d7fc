"""What a reader needs first: the verdict, what failed, and what is still open. Every kind of output shares it."""

import functools
from collections import Counter
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ...audit import (
    DECIDED,
    LATE_FLAGS,
    UNSETTLED,
    Answer,
    Comparison,
    Record,
    Result,
    Standing,
    Status,
    flags_of_record,
    standing_of_record,
    standing_word,
)
from .counting import counted, some
from .coverage import Coverage
from .deadlines import date_mark, flag_labels, tank_date_notes
from .figures import STATUS_WORDS, Display
from .groups import ResultGroup, grouped

_COUNT_WORDS: dict[Status, str] = {
    "fail": "failed",
    "waived": "waived",
    "missing-input": "missing input",
    "out-of-range": "out of range",
    "pass": "passed",
}


def partial_note(only: Sequence[str]) -> list[str]:
    """The line that marks a partial audit, if it is one."""
    return [f"Partial audit: only {', '.join(only)} is judged."] if only else []


def stated_finding(comparison: Comparison) -> str:
    if comparison.computed is None:
        return "Not compared: this audit has no value for it."
    if comparison.inherited:
        return "Differs, but only inherits an earlier error."
    return "Differs in itself." if comparison.differs else "Agrees."


def _override_remarks(record: Record) -> list[str]:
    overridden = [result.id for result in record.results if result.override]
    if not overridden:
        return []
    return [f"{counted(len(overridden), 'computed value')} overridden: {', '.join(dict.fromkeys(overridden))}."]


def _reading_remarks(record: Record) -> list[str]:
    remarks = []
    for reading in record.interpretations:
        if reading.chosen_by_tank:
            remarks.append(f"The tank file takes the other reading of {reading.id}.")
        if reading.flips:
            verdicts = counted(len(reading.flips), "verdict")
            remarks.append(f"{verdicts} would change under the other reading of {reading.id}.")
    return remarks


def _stated_remarks(record: Record) -> list[str]:
    if not record.stated:
        return []
    inherited = sum(comparison.inherited for comparison in record.discrepancies)
    not_compared = sum(comparison.computed is None for comparison in record.stated)
    counts = [
        f"{len(record.stated)} stated",
        f"{len(record.discrepancies) - inherited} wrong in itself",
        f"{inherited} wrong by inheritance",
    ]
    if not_compared:
        counts.append(f"{not_compared} not compared")
    return [f"The designer's values: {', '.join(counts)}."]


class AnswerLine(NamedTuple):
    """One headline result, in words."""

    title: str
    value: str
    """Or why it has none."""
    at: str

    def __str__(self) -> str:
        line = f"{self.title}: {self.value}"
        return f"{line} ({self.at})" if self.at else line


class Summary:
    """The head of every account of one tank. Templates know it as `summary`, so its public names are released.

    It counts only the checks that were judged and not excluded. `headline_needs` is the audit's: without it, each
    headline result that lacks inputs names them.
    """

    def __init__(self, record: Record, headline_needs: Mapping[str, Sequence[str]] | None = None) -> None:
        self.record = record
        self._headline_needs = headline_needs or {}
        self._checks = [result for result in record.results if result.check and result.judged and not result.excluded]

    def _binding(self, *statuses: str) -> list[Result]:
        return [check for check in self._checks if check.status in statuses and not check.advisory]

    @functools.cached_property
    def _asked_for(self) -> set[str]:
        return set(self.record.missing)

    @functools.cached_property
    def failures(self) -> list[ResultGroup]:
        return grouped(self._binding("fail"))

    @property
    def waived(self) -> list[ResultGroup]:
        """Advisory ones too."""
        return grouped(check for check in self._checks if check.status == "waived")

    @property
    def out_of_range(self) -> list[ResultGroup]:
        return grouped(self._binding("out-of-range"))

    @property
    def advisories(self) -> list[ResultGroup]:
        """Advisory checks that are not met or not made, but for those that only await the inputs already asked for."""
        checks = [check for check in self._checks if check.advisory and check.status in ("fail", *UNSETTLED)]
        return grouped(check for check in checks if not check.missing or not self._asked_for.issuperset(check.missing))

    @functools.cached_property
    def _standing(self) -> Standing:
        return standing_of_record(self.record)

    @property
    def standing(self) -> str:
        """The verdict; or "waived", "unchecked" or "overdue", for a pass that a reader must not take as plain."""
        return standing_word(self._standing, flags_of_record(self.record))

    @property
    def headline(self) -> str:
        if self._standing is Standing.WAIVED:
            text = f"ACCEPTED WITH {counted(len(self.waived), 'waiver').upper()}"
        elif self._standing is Standing.UNCHECKED:
            text = "NO BINDING CHECK APPLIED"
        else:
            text = self._standing.word.upper()
        late_labels = flag_labels([flag for flag in flags_of_record(self.record) if flag in LATE_FLAGS])
        if late_labels and self.record.verdict == "pass":
            text = f"{late_labels[0].upper()}. {text}"
        return f"{text} (partial audit)" if self.record.partial else text

    @functools.cached_property
    def scope(self) -> Coverage:
        return Coverage(self.record)

    @property
    def scoped_headline(self) -> str:
        return self.headline + self.scope.words

    def _answer_text(self, answer: Answer) -> str:
        needs = self._headline_needs.get(answer.key)
        # Inputs that are asked for anyway need not be named again beside each answer.
        if needs and self._asked_for.issuperset(needs):
            return STATUS_WORDS[answer.status]
        if mark := date_mark(answer.text, answer.role, self.record.as_of):
            return f"{answer.text} ({mark})"
        return Display(self.record.units).answer(answer)

    @functools.cached_property
    def answers(self) -> list[AnswerLine]:
        """The packs' headline results."""
        headlines = self.record.headlines
        return [AnswerLine(answer.title, self._answer_text(answer), answer.at or "") for answer in headlines]

    @property
    def counts(self) -> str:
        tally = Counter(check.status for check in self._checks if not check.advisory)
        counts = [f"{tally[status]} {word}" for status, word in _COUNT_WORDS.items() if status in tally]
        return f"Binding checks: {', '.join(counts)}." if counts else ""

    @property
    def unconfirmed(self) -> str:
        """Counts each rule once, however many places it has."""
        decided = self._binding(*DECIDED)
        unconfirmed = {check.id for check in decided if check.basis == "unconfirmed"}
        dependent = {check.id for check in decided if check.rests_on_unconfirmed} - unconfirmed
        if not unconfirmed and not dependent:
            return ""
        applied = counted(len({check.id for check in decided}), "binding rule")
        have = "has" if len(unconfirmed) == 1 else "have"
        text = f"{len(unconfirmed)} of the {applied} applied {have} an unconfirmed basis"
        if dependent:
            count = f"{len(dependent)} more" if unconfirmed else str(len(dependent))
            use = "uses" if len(dependent) == 1 else "use"
            text += f"; {count} {use} an unconfirmed value"
        return f"{text}."

    @property
    def borrowed(self) -> list[str]:
        """A line for each standard that lent a binding check."""
        titles_by_lender: dict[str, list[str]] = {}
        for check in self._binding(*DECIDED, "out-of-range"):
            if check.borrowed:
                titles_by_lender.setdefault(check.borrowed, []).append(check.title)
        return [
            f"Borrowed from {lender}, for want of a rule written for this case: {some(list(dict.fromkeys(titles)))}."
            for lender, titles in titles_by_lender.items()
        ]

    @property
    def cautions(self) -> list[str]:
        """For a firm's template that has no place for the scope or the headline results, and must not lose them."""
        lines = []
        if self.scope.words:
            lines.append(self.scoped_headline)
        if self.record.to_complete:
            lines.append(self.record.to_complete)
        lines += self.scope.exclusions
        lines += map(str, self.answers)
        return lines + self.notes

    @property
    def shown_assumptions(self) -> list[str]:
        return [assumption.text for assumption in self.record.assumptions if assumption.shown]

    @property
    def date_notes(self) -> list[str]:
        """How the tank stands on the as-of date, if there is one."""
        return tank_date_notes(self.record)

    @property
    def notes(self) -> list[str]:
        """What else changes how far the verdict can be relied on."""
        return self.date_notes + self.shown_assumptions + self.remarks

    @property
    def remarks(self) -> list[str]:
        """The notes that are neither assumptions nor about the as-of date."""
        record = self.record
        return [
            *partial_note(record.only),
            *record.warnings,
            *(f"Not checked: {omission.text}" for omission in record.not_checked if omission.particular),
            *_override_remarks(record),
            *_reading_remarks(record),
            *_stated_remarks(record),
            *self.borrowed,
        ]
