"""A fleet's results as plain data, for JSON and for Python."""

import datetime
from typing import Any, Literal

from ..audit.record import Frozen
from ..sheets.tanks.understanding import TableAccount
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


class FleetRecord(Frozen):
    codes: tuple[str, ...]
    only: tuple[str, ...]
    rows: tuple[FleetRow, ...]
    warnings: tuple[str, ...]
    problems: tuple[str, ...]
    """Faults that belong to no tank, such as a report that could not be written."""
    sheets: tuple[TableAccount, ...] = ()
    """What was read, dismissed and unread in a spreadsheet."""


def fleet_record(fleet: Fleet) -> FleetRecord:
    headlines = [(each, fleet.unit_of(each).text) for each in fleet.headlines.values()]

    def answers(row: dict[str, Any]) -> list[FleetAnswer]:
        return [
            FleetAnswer(
                key=each.key,
                title=each.title,
                at=row.get(f"{name} at"),
                value=value if isinstance(value, float) else None,
                text=str(value) if isinstance(value, str | datetime.date) else None,
                unit=unit if each.binding.type == "number" else "",
            )
            for each, unit in headlines
            for name in [headline_column(each.key)]
            for value in [row[name]]
        ]

    def made(row: dict[str, Any]) -> FleetRow:
        listed: dict[str, list[str]] = {
            name: row[name].split(", ") if row[name] else [] for name in ("waived", *SUBJECTS.values())
        }
        return FleetRow(
            **{name: row[name] for name in ("tank", "verdict", "governing", "utilization", "waived_utilization")},
            message=row["message"] or "",
            to_complete=row["to_complete"] or "",
            utilizations={name: row[name] for name in fleet.checks if row[name] is not None},
            waived=tuple(listed["waived"]),
            subjects={subject: state for state, name in SUBJECTS.items() for subject in listed[name]},
            headlines=tuple(answers(row)),
        )

    table = fleet.listed.with_columns(fleet.headline_values(each) for each, _ in headlines)
    return FleetRecord(
        codes=tuple(fleet.codes),
        only=tuple(fleet.options.only),
        rows=tuple(map(made, table.iter_rows(named=True))),
        warnings=tuple(fleet.warnings),
        problems=tuple(map(str, fleet.problems)),
        sheets=fleet.sheets,
    )
