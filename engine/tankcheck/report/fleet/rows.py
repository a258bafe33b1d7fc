"""A fleet's rows and notes in words, as the page, the workbook, the terminal and the app all show them."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from ...audit import FLAG_OF_ROLE
from ...fleets import Fleet, applies_column, headline_column
from ...plan import Headline
from ...sheets import dismissals
from ..overview.deadlines import date_mark, flag_labels, fleet_date_notes
from ..overview.figures import OVERDUE_BY, amount, is_time_overdue, ratio
from ..overview.summary import partial_note

TankRow = dict[str, Any]
"""One row of `Fleet.for_people`, by the names of its columns."""


class ShownAnswer(NamedTuple):
    """One tank's headline result. Where the tank has none, it is empty or has the pack's words for that."""

    text: str
    place: str
    """The line under it, which also says if a date is overdue."""


def about(fleet: Fleet) -> list[str]:
    """What a reader must know of the audit as a whole: its rules, its settings, and what went wrong or unread."""
    lines = [*date_notes(fleet), f"Audited against {', '.join(fleet.codes)}.", *partial_note(fleet.options.only)]
    if fleet.options.settings:
        lines.append(f"Set for every tank: {'; '.join(fleet.options.settings)}.")
    return [*lines, *map(str, fleet.problems), *fleet.warnings, *dismissals(fleet.sheets)]


def date_notes(fleet: Fleet) -> list[str]:
    """How the tanks stand on the as-of date, if there is one, whatever their verdicts."""
    if fleet.options.as_of is None:
        return []
    names = fleet.table["tank"].fill_null("?")
    tanks = {flag: names.filter(fleet.table[flag]).to_list() for flag in FLAG_OF_ROLE.values()}
    overdue = fleet.table["overdue"]
    return fleet_date_notes(fleet.options.as_of, tanks, overdue.count(), overdue.null_count())


def labels_of(row: TankRow) -> list[str]:
    """What to say beside a tank's verdict about its dates."""
    return flag_labels([flag for flag in FLAG_OF_ROLE.values() if row.get(flag)])


def answers_of(fleet: Fleet, headlines: list[Headline], row: TankRow) -> Iterator[ShownAnswer]:
    for headline in headlines:
        column = headline_column(headline.key)
        value = row[column]
        if row.get(applies_column(headline.key)) is False:
            text = headline.otherwise
        elif not isinstance(value, float):
            text = str(value or "")
        elif is_time_overdue(value, headline.role):
            text = f"{OVERDUE_BY} {_amount_of(fleet, headline, -value)}"
        else:
            text = _amount_of(fleet, headline, value)
        mark = date_mark(str(value or ""), headline.role, fleet.options.as_of)
        yield ShownAnswer(text, ", ".join(filter(None, (mark, row.get(f"{column} at")))))


def _amount_of(fleet: Fleet, headline: Headline, value: float) -> str:
    unit = fleet.unit_of(headline)
    return amount(unit.from_base(value), unit.text)


def ratio_of(row: TankRow) -> str:
    """The governing utilization. A failure never shows as 1.00, even if it is waived."""
    is_waived_failure = bool(row["waived"]) and (row["severity"] or 0) > 1
    return ratio(row["utilization"], row["verdict"] == "fail" or is_waived_failure)
