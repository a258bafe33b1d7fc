"""A fleet's rows and notes in words, as the page, the workbook, the terminal and the app all show them."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from ...fleets import Fleet, headline_column
from ...plan import Headline
from ...sheets import dismissals
from ..overview.figures import amount, ratio
from ..overview.summary import partial_note

TankRow = dict[str, Any]
"""One row of `Fleet.for_people`, by the names of its columns."""


class ShownAnswer(NamedTuple):
    """One tank's headline result. Each field is empty where the tank has none."""

    text: str
    place: str


def about(fleet: Fleet) -> list[str]:
    """What a reader must know of the audit as a whole: its rules, its settings, and what went wrong or unread."""
    lines = [f"Audited against {', '.join(fleet.codes)}.", *partial_note(fleet.options.only)]
    if fleet.options.settings:
        lines.append(f"Set for every tank: {'; '.join(fleet.options.settings)}.")
    return [*lines, *map(str, fleet.problems), *fleet.warnings, *dismissals(fleet.sheets)]


def answers_of(fleet: Fleet, headlines: list[Headline], row: TankRow) -> Iterator[ShownAnswer]:
    for headline in headlines:
        column = headline_column(headline.key)
        value = row[column]
        if isinstance(value, float):
            unit = fleet.unit_of(headline)
            text = amount(unit.from_base(value), unit.text)
        else:
            text = str(value or "")
        yield ShownAnswer(text, row.get(f"{column} at") or "")


def ratio_of(row: TankRow) -> str:
    """The governing utilization. A failure never shows as 1.00, even if it is waived."""
    is_waived_failure = bool(row["waived"]) and (row["severity"] or 0) > 1
    return ratio(row["utilization"], row["verdict"] == "fail" or is_waived_failure)
