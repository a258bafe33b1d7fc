"""A fleet's results as plain data, for JSON and for Python."""

import datetime
from collections.abc import Iterable
from typing import Any, Literal

from ..audit import FLAG_OF_ROLE, Frozen
from ..plan import Headline
from ..sheets import TableAccount
from .fleet import SUBJECTS, Fleet, headline_column


class FleetAnswer(Frozen):
    """One of a pack's headline results. A date or a word is in `text`."""

    key: str
    title: str
    at: str | None
    value: float | None
    text: str | None
    unit: str


class FleetRow(Frozen):
    """One tank's results. A tank that could not be read has the verdict "error", and its faults in `message`."""

    tank: str | None
    verdict: Literal["pass", "fail", "incomplete", "error"]
    governing: str | None
    utilization: float | None
    """That of the governing check, which is never one that is waived."""
    message: str
    utilizations: dict[str, float]
    """For each check that has one, at its worst place."""
    waived: tuple[str, ...] = ()
    """The checks that are not met but are waived, the worst first."""
    waived_utilization: float | None = None
    subjects: dict[str, str] = {}  # noqa: RUF012 (pydantic copies it)
    """The state of each subject."""
    to_complete: str = ""
    headlines: tuple[FleetAnswer, ...] = ()
    overdue: bool | None = None
    """This and the next two are as in one tank's record."""
    life_expired: bool | None = None
    inspected_later: bool | None = None


class FleetRecord(Frozen):
    """A whole fleet's results: a row for each tank, and what was said of the source as a whole."""

    codes: tuple[str, ...]
    only: tuple[str, ...]
    rows: tuple[FleetRow, ...]
    warnings: tuple[str, ...]
    problems: tuple[str, ...]
    """Faults that belong to no tank, such as a report that could not be written."""
    sheets: tuple[TableAccount, ...] = ()
    """What was read, dismissed and unread in a spreadsheet."""
    as_of: datetime.date | None = None


def _listed(names: str | None) -> tuple[str, ...]:
    """The names in a cell of the table, which has them between commas."""
    return tuple(names.split(", ")) if names else ()


def _answer(row: dict[str, Any], headline: Headline, unit: str) -> FleetAnswer:
    column = headline_column(headline.key)
    value = row[column]
    return FleetAnswer(
        key=headline.key,
        title=headline.title,
        at=row.get(f"{column} at"),
        value=value if isinstance(value, float) else None,
        text=str(value) if isinstance(value, str | datetime.date) else None,
        unit=unit if headline.binding.type == "number" else "",
    )


def _fleet_row(row: dict[str, Any], check_ids: Iterable[str], answers: Iterable[FleetAnswer]) -> FleetRow:
    subjects: dict[str, str] = {}
    for state, column in SUBJECTS.items():
        subjects |= dict.fromkeys(_listed(row[column]), state)
    return FleetRow(
        tank=row["tank"],
        verdict=row["verdict"],
        governing=row["governing"],
        utilization=row["utilization"],
        message=row["message"] or "",
        utilizations={check_id: row[check_id] for check_id in check_ids if row[check_id] is not None},
        waived=_listed(row["waived"]),
        waived_utilization=row["waived_utilization"],
        subjects=subjects,
        to_complete=row["to_complete"] or "",
        headlines=tuple(answers),
        **{flag: row.get(flag) for flag in FLAG_OF_ROLE.values()},
    )


def fleet_record(fleet: Fleet) -> FleetRecord:
    """The rows are in the order of the fleet's rank, if it has one, and the headlines in the units to display."""
    headline_units = [(headline, fleet.unit_of(headline).text) for headline in fleet.headlines.values()]
    table = fleet.listed.with_columns(fleet.headline_values(headline) for headline in fleet.headlines.values())
    rows = []
    for row in table.iter_rows(named=True):
        answers = [_answer(row, headline, unit) for headline, unit in headline_units]
        rows.append(_fleet_row(row, fleet.checks, answers))
    return FleetRecord(
        codes=tuple(fleet.codes),
        only=tuple(fleet.options.only),
        rows=tuple(rows),
        warnings=tuple(fleet.warnings),
        problems=tuple(map(str, fleet.problems)),
        sheets=fleet.sheets,
        as_of=fleet.options.as_of,
    )
