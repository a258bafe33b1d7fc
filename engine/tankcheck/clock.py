"""Today's date, and the date that a user gives in its place. Nothing else reads the clock."""

import datetime

from .errors import InputError, Problem, quoted


def today() -> datetime.date:
    """Call it as `clock.today()`, so that a test can fix it."""
    return datetime.date.today()


def means_today(text: str) -> bool:
    return text.strip().lower() == "today"


def read_as_of(text: str) -> datetime.date:
    """Only a whole date will do: a year alone, taken as its first day, would hide what fell due in that year."""
    if means_today(text):
        return today()
    try:
        return datetime.datetime.strptime(text.strip(), "%Y-%m-%d").date()
    except ValueError:
        cause = f"{quoted(text)} is not a date. Write year-month-day, such as 2026-03-01, or the word today."
        raise InputError(Problem(cause, "--as-of")) from None
