"""What is overdue on the as-of date, in words, for one tank and for many."""

import datetime
from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

from ...audit import FLAG_OF_ROLE, DateFlag, Record, flags_of_record, raises_flag
from .counting import counted, some


class _FlagWords(NamedTuple):
    label: str
    """Beside a verdict."""
    mark: str
    """Beside a date that raises it."""
    clause: str


_WORDS: dict[DateFlag, _FlagWords] = {
    "life_expired": _FlagWords("Remaining life run out", "run out", "the remaining life has run out"),
    "overdue": _FlagWords("Inspection overdue", "overdue", "an inspection is overdue"),
    "inspected_later": _FlagWords(
        "Inspection dated in the future", "in the future", "the inspection is dated in the future"
    ),
}
"""The gravest first."""
_CHECK_THE_DATE = "Check the date of the inspection, because every due date is counted from it."


def flag_labels(raised: Collection[DateFlag]) -> list[str]:
    """The gravest first."""
    return [words.label for flag, words in _WORDS.items() if flag in raised]


def date_mark(text: str, role: str, as_of: datetime.date | None) -> str:
    """A word such as "overdue", if a headline's text is a date that raises a flag."""
    flag = FLAG_OF_ROLE.get(role)
    if flag and text and as_of and raises_flag(flag, datetime.date.fromisoformat(text), as_of):
        return _WORDS[flag].mark
    return ""


def tank_date_notes(record: Record) -> list[str]:
    """One note, or none for a record with no as-of date."""
    if record.as_of is None:
        return []
    raised = flags_of_record(record)
    if raised:
        finding = " and ".join(words.clause for flag, words in _WORDS.items() if flag in raised)
        advice = _CHECK_THE_DATE if record.inspected_later else "The verdict is for the day of the last inspection."
        return [f"As of {record.as_of}, {finding}. {advice}"]
    if record.overdue is None:
        return [f"As of {record.as_of}, the next due date is not known, so this audit cannot say what is overdue."]
    return [f"As of {record.as_of}, no inspection that has a due date is overdue."]


def fleet_date_notes(
    as_of: datetime.date, tanks: Mapping[DateFlag, Sequence[str]], dated_count: int, undated_count: int
) -> list[str]:
    """`tanks` has the names of those that raise each flag. The counts are of those with and without a due date."""
    notes = []
    for flag, words in _WORDS.items():
        if names := tanks[flag]:
            notes.append(f"As of {as_of}, {words.clause} for {counted(len(names), 'tank')}: {some(names)}.")
    if tanks["inspected_later"]:
        notes.append(_CHECK_THE_DATE)
    if dated_count and not tanks["overdue"]:
        notes.append(f"As of {as_of}, no inspection that has a due date is overdue.")
    if undated_count:
        notes.append(f"As of {as_of}, the next due date is not known for {counted(undated_count, 'tank')}.")
    return notes
