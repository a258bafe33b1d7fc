"""A typed date. One that could be read two ways is settled by the file's other dates, or refused."""

import contextlib
import datetime
import re
from collections.abc import Iterable
from typing import Literal, NamedTuple

from ..errors import quoted

Order = Literal["day-first", "month-first", "unknown"]

_MONTH_NAMES = "january february march april may june july august september october november december"
_LAST_MONTH = 12
_YEARS = range(1850, 2201)
_LONGEST_TEXT = 60
_YEAR_FIRST = re.compile(
    r"""(?P<year>\d{4})
    (?: \.0                                    # a year that a spreadsheet stored as a number
      | (?P<mark>[/.-]) (?P<month>\d\d?) (?: (?P=mark) (?P<day>\d\d?) (?:[t ]\d\d?:.*)? )?
      | (?P<packed_month>\d\d) (?P<packed_day>\d\d)
    )?""",
    re.A | re.X,
)
"""2026, 2026-03, 2026-03-01 with or without a time, or 20260301."""
_MONTH_IN_WORDS = re.compile(
    r"""(?: (?P<day_before>\d\d?) (?:st|nd|rd|th)? [ .-]* )?
    (?P<month>[a-z]+) [ .,-]*
    (?: (?P<day_after>\d\d?) (?:st|nd|rd|th)? [ ,]+ )?
    (?P<year>\d{4})""",
    re.A | re.X,
)
"""1 March 2026, March 1st, 2026, or Mar 2026."""
_YEAR_LAST = re.compile(r"(?P<first>\d\d?)(?P<mark>[/.-])(?P<second>\d\d?)(?P=mark)(?P<year>\d{4})", re.A)
"""1/3/2026, in which either figure may be the month."""


class _DateFigures(NamedTuple):
    """As they were typed; they need not make a date."""

    year: int
    month: int
    day: int


def date_order(values: Iterable[object]) -> Order:
    """Whether a file's dates put the day first, where some of them show it and none disagree."""
    shows_day_first = False
    shows_month_first = False
    for value in values:
        if isinstance(value, str) and (match := _YEAR_LAST.fullmatch(value.strip())):
            shows_day_first |= int(match["first"]) > _LAST_MONTH
            shows_month_first |= int(match["second"]) > _LAST_MONTH
    if shows_day_first == shows_month_first:
        return "unknown"
    return "day-first" if shows_day_first else "month-first"


def read_date(text: str, order: Order = "unknown") -> datetime.date:
    """A year or a month alone stands for its first day. Raises ValueError, with the cause."""
    figures = _figures_of(text, order)
    if figures and figures.year in _YEARS:
        with contextlib.suppress(ValueError):
            return datetime.date(*figures)
    raise ValueError(f"{quoted(text)} is not a date. Write year-month-day, such as 2026-03-01.")


def _figures_of(text: str, order: Order) -> _DateFigures | None:
    typed = " ".join(text[:_LONGEST_TEXT].lower().split())
    if match := _YEAR_FIRST.fullmatch(typed):
        month = match["month"] or match["packed_month"] or 1
        day = match["day"] or match["packed_day"] or 1
        return _DateFigures(int(match["year"]), int(month), int(day))
    if match := _MONTH_IN_WORDS.fullmatch(typed):
        named_month = _month_number(match["month"])
        if named_month is None or (match["day_before"] and match["day_after"]):
            return None
        day = match["day_before"] or match["day_after"] or 1
        return _DateFigures(int(match["year"]), named_month, int(day))
    if match := _YEAR_LAST.fullmatch(typed):
        first = int(match["first"])
        second = int(match["second"])
        if _is_day_first(first, second, order, text):
            return _DateFigures(int(match["year"]), month=second, day=first)
        return _DateFigures(int(match["year"]), month=first, day=second)
    return None


def _month_number(word: str) -> int | None:
    for number, name in enumerate(_MONTH_NAMES.split(), 1):
        if word in (name, name[:3], name[:4]):
            return number
    return None


def _is_day_first(first: int, second: int, order: Order, text: str) -> bool:
    if first > _LAST_MONTH:
        return True
    if second > _LAST_MONTH:
        return False
    if order == "unknown" and first != second:
        raise ValueError(f"{quoted(text)} is ambiguous: either figure may be the month. Write year-month-day.")
    return order == "day-first"
