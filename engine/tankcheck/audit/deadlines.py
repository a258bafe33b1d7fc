"""How the packs' headline dates stand on a given day, for one tank and a fleet alike. It changes no verdict."""

import datetime
import operator
from collections.abc import Callable, Collection, Iterable
from typing import Any, Literal, NamedTuple

import numpy as np

from ..evaluation import AuditOutcome, Standing, element, known
from ..model import Array, date_of
from .record import Record

DateFlag = Literal["overdue", "life_expired", "inspected_later"]
"""Each is a field of a record, and a column of a fleet's table."""
FLAG_OF_ROLE: dict[str, DateFlag] = {"due": "overdue", "life-end": "life_expired", "inspected": "inspected_later"}
"""The flag that a headline of each role can raise. Their values are dates."""
LATE_FLAGS: tuple[DateFlag, ...] = ("overdue", "life_expired")
OVERDUE = "overdue"
"""The standing of a plain pass that has one of `LATE_FLAGS`."""
_COMPARISONS: dict[DateFlag, Callable[[Any, Any], Any]] = {
    "overdue": operator.lt,
    "life_expired": operator.le,  # a tank that is found with no life left has none on that very day
    "inspected_later": operator.gt,
}


class HeadlineDates(NamedTuple):
    """One headline of some tanks. Each array has a value for each tank."""

    role: str
    dates: Array
    """NumPy's days, with NaT where a tank has none."""
    applies: Array
    """True with no date, where it could not be worked out."""


class FlagColumn(NamedTuple):
    """One flag of some tanks. Where it is neither raised nor clear, the dates cannot tell."""

    raised: Array
    clear: Array


def raises_flag(flag: DateFlag, dates: Any, as_of: Any) -> Any:
    """For one date or an array of them."""
    return _COMPARISONS[flag](dates, as_of)


def flag_columns(headlines: Iterable[HeadlineDates], as_of: datetime.date, size: int) -> dict[DateFlag, FlagColumn]:
    """Any one date raises its flag. The flag is clear only if every date of that role that applies is known."""
    listed = list(headlines)
    columns = {}
    for role, flag in FLAG_OF_ROLE.items():
        raised = np.zeros(size, bool)
        has_date = np.zeros(size, bool)
        lacks_date = np.zeros(size, bool)
        for headline in listed:
            if headline.role == role:
                raised |= raises_flag(flag, headline.dates, np.datetime64(as_of))
                has_date |= ~np.isnat(headline.dates)
                lacks_date |= headline.applies & np.isnat(headline.dates)
        columns[flag] = FlagColumn(raised, clear=has_date & ~lacks_date & ~raised)
    return columns


def _flags_of_tank(dates: Iterable[tuple[str, str]], as_of: datetime.date) -> dict[DateFlag, bool]:
    """From the role and the ISO date of each headline that applies. A date that is not known is empty."""
    headlines = [HeadlineDates(role, np.array([text], "datetime64[D]"), np.array([True])) for role, text in dates]
    columns = flag_columns(headlines, as_of, 1)
    return {flag: bool(column.raised[0]) for flag, column in columns.items() if column.raised[0] or column.clear[0]}


def record_as_of(record: Record, as_of: datetime.date | None) -> Record:
    """The record with its flags for that day. With no day, it is as it was."""
    if as_of is None:
        return record
    answers = [answer for answer in record.headlines if answer.status != "not-applicable"]
    dates = [(answer.role, answer.text) for answer in answers if answer.role in FLAG_OF_ROLE]
    flags = {str(flag): is_raised for flag, is_raised in _flags_of_tank(dates, as_of).items()}
    return record.model_copy(update={"as_of": as_of, **flags})


def record_for_today(record: Record, today: datetime.date) -> Record:
    """For the screen. A record that is already for some day is left as it is, and so is one with no date to judge."""
    has_dates = any(answer.role in FLAG_OF_ROLE and answer.text for answer in record.headlines)
    return record_as_of(record, today) if has_dates and record.as_of is None else record


def flags_of_record(record: Record) -> list[DateFlag]:
    """Those that are raised."""
    return [flag for flag in FLAG_OF_ROLE.values() if getattr(record, flag)]


def flags_of_outcome(outcome: AuditOutcome, as_of: datetime.date) -> list[DateFlag]:
    """Those that are raised for one tank, without the time that its record takes."""
    dates = []
    for headline in outcome.evaluation.plan.headlines:
        column = outcome.headlines.get(headline.key) if headline.role in FLAG_OF_ROLE else None
        if column is not None and element(known(column.state), 0, 0):
            dates.append((headline.role, date_of(element(column.values, 0, 0)).isoformat()))
    return [flag for flag, is_raised in _flags_of_tank(dates, as_of).items() if is_raised]


def standing_word(standing: Standing, raised: Collection[DateFlag]) -> str:
    """The name of one tank's standing in templates and stylesheets, which may be `OVERDUE`."""
    is_late = any(flag in raised for flag in LATE_FLAGS)
    return OVERDUE if is_late and standing is Standing.PASS else standing.word
