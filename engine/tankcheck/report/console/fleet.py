"""A fleet's results, and its changes under other rules, as lines for the terminal."""

from typing import TYPE_CHECKING, NamedTuple

import polars as pl

from ...audit import OVERDUE, for_narrow_column
from ...fleets import Fleet
from ...plan import Headline
from ..fleet.rows import TankRow, answers_of, date_notes, labels_of, ratio_of
from ..overview.counting import counted
from ..overview.figures import ratio
from ..overview.summary import partial_note
from .lines import clipped

if TYPE_CHECKING:
    from ...fleets import FleetDifference, TankChange

MOST_LISTED = 10
_MOST_CHANGED_TANKS = 30
_LONGEST_REMARK = 100
_LONGEST_MESSAGE = 150
_LONGEST_LIST_OF_CHANGES = 300
_OUTCOME_ORDER = ("changed", "not-judged", "unchanged")
_RARE_STANDINGS = {"unchecked": "unchecked", "waived": "pass only with a waiver", OVERDUE: "overdue but passed"}
"""The words for those that are tallied only if some tank has them."""


class ChangedTankRow(NamedTuple):
    """One tank in a comparison of two sets of rules. The fields are in the order of its CSV file's columns."""

    tank: str | None
    verdict_before: str
    verdict_after: str
    changes: str
    causes: str
    message: str | None
    outcome: str


def tally_lines(fleet: Fleet) -> list[str]:
    counts = []
    for standing, count in fleet.tally.items():
        if standing not in _RARE_STANDINGS:
            counts.append(f"{count:,} {standing}")
        elif count:
            counts.append(f"{count:,} {_RARE_STANDINGS[standing]}")
    line = f"{counted(fleet.table.height, 'tank')}: {', '.join(counts)}. Rules: {', '.join(fleet.codes)}."
    return [line, *date_notes(fleet), *partial_note(fleet.options.only)]


def terminal_rows(fleet: Fleet) -> list[tuple[str, ...]]:
    """The worst tanks, and then any others that have a waiver, as cells to set in columns."""
    audited = fleet.for_people.drop(fleet.checks).with_row_index().filter(pl.col("verdict") != "error")
    worst = fleet.ranked(audited, MOST_LISTED)
    is_listed = pl.col("index").is_in(worst["index"].to_list())
    other_waived = fleet.ranked(audited.filter(pl.col("waived").is_not_null() & ~is_listed), MOST_LISTED)

    headline = _headline_to_show(fleet)
    rows = [_tank_cells(fleet, row, headline) for row in pl.concat([worst, other_waived]).iter_rows(named=True)]
    if headline and rows:
        rows.insert(0, ("Tank", "", "", headline.title, ""))
    return rows


def _headline_to_show(fleet: Fleet) -> Headline | None:
    """Only one headline fits on a line: the one that is ranked by, or else the first date."""
    if fleet.rank:
        return fleet.headlines[fleet.rank]
    return next((headline for headline in fleet.answered if headline.binding.type == "date"), None)


def _tank_cells(fleet: Fleet, row: TankRow, headline: Headline | None) -> tuple[str, ...]:
    cells = [row["tank"], row["standing"], ratio_of(row)]
    if headline:
        (answer,) = answers_of(fleet, [headline], row)
        cells.append(answer.text)
    remark = row["governing"] if row["standing"] in ("fail", "waived") else _remark(row)
    cells.append(clipped(". ".join([*labels_of(row), remark or ""]), _LONGEST_REMARK))
    return tuple(cells)


def _remark(row: TankRow) -> str:
    """The scope of a pass, or what would complete an incomplete audit."""
    sentences = []
    if row["verdict"] == "pass":
        if row["judged"]:
            sentences.append(f"Passed for {row['judged']}." if labels_of(row) else f"for {row['judged']}.")
        message = row["message"]
    else:
        if row["waived"]:
            sentences.append(f"Waived: {row['waived']}.")
        message = row["to_complete"] or row["message"]
    if message:
        sentences.append(message)
    if not sentences:
        return clipped(row["governing"] or "", _LONGEST_REMARK)
    return clipped(for_narrow_column(" ".join(sentences)), _LONGEST_REMARK)


def change_rows(difference: "FleetDifference") -> list[ChangedTankRow]:
    """The tanks whose verdict changes come first, and then those that could not be judged."""
    tanks = sorted(difference.tanks, key=lambda tank: _OUTCOME_ORDER.index(tank.outcome))
    return [_change_row(tank) for tank in tanks]


def _change_row(tank: "TankChange") -> ChangedTankRow:
    changes = []
    causes: list[str] = []
    for change in tank.changes:
        changes.append(f"{change.id} {_utilization_text(change.before)} -> {_utilization_text(change.after)}")
        causes += change.causes
    return ChangedTankRow(
        tank=tank.tank,
        verdict_before=tank.verdict_before,
        verdict_after=tank.verdict_after,
        changes="; ".join(changes),
        causes="; ".join(dict.fromkeys(causes)),
        message=tank.message,
        outcome=tank.outcome,
    )


def _utilization_text(utilization: float | None) -> str:
    return ratio(utilization, utilization is not None and utilization > 1) or "none"


def _change_tally(difference: "FleetDifference") -> str:
    against = ", ".join(difference.against)
    tanks = counted(difference.audited, "tank")
    if difference.not_judged == difference.audited:
        return f"Of {tanks}, {difference.not_judged:,} could not be judged, so nothing was compared."
    change = "changes its" if difference.changed == 1 else "change their"
    line = f"Of {tanks}, {difference.changed:,} {change} verdict under {against}"
    if not difference.not_judged:
        return f"{line}."
    do = "does" if difference.unchanged == 1 else "do"
    return f"{line}; {difference.unchanged:,} {do} not, and {difference.not_judged:,} could not be judged."


def change_lines(difference: "FleetDifference") -> list[str]:
    rows = change_rows(difference)
    lines = [_change_tally(difference)]
    for row in rows[:_MOST_CHANGED_TANKS]:
        lines += _changed_tank_lines(row)
    if len(rows) > _MOST_CHANGED_TANKS:
        lines.append(f"  ... and {len(rows) - _MOST_CHANGED_TANKS:,} more; -o FILE.csv lists them all.")
    return lines


def _changed_tank_lines(row: ChangedTankRow) -> list[str]:
    verdicts = f"{row.verdict_before} -> {row.verdict_after}"
    is_judged = row.outcome != "not-judged"
    first_line = f"  {row.tank}: {verdicts}." if is_judged else f"  {row.tank or '?'}: not judged ({verdicts})."
    if row.message and (not is_judged or row.verdict_after == "incomplete"):
        first_line += f" {clipped(row.message, _LONGEST_MESSAGE)}"
    details = []
    if row.changes:
        details.append(row.changes)
    if row.causes:
        details.append(f"because of {row.causes}")
    return [first_line, *(f"      {clipped(detail, _LONGEST_LIST_OF_CHANGES)}" for detail in details)]
