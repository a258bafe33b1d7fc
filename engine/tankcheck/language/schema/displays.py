"""What a pack asks a report to show."""

from typing import Literal, Self

from pydantic import model_validator

from ...plan import HeadlineRole
from .parts import Finite, OneOrMore, Part, Text, about


class HeadlineSpec(Part):
    title: Text
    rule: Text
    pick: Literal["", "smallest", "largest"] = about("For a rule with several places, the one to show")
    role: HeadlineRole = about("What it means for the calendar, such as a date by which an inspection is due")
    otherwise: str = about("What to show where the rule does not apply")


class SeriesSpec(Part):
    x: Text
    y: Text
    kind: Literal["points", "line", "steps", "curve", "cells"] = about("How the items are drawn", "points", alias="as")
    by: str = about("A value that parts the items into a line for each")
    value: str = about("For cells, the figure in each")
    least: str = about("For cells, the least that the figure may be")


class ChartSpec(Part):
    title: Text
    x: str = about("The rule or field along the horizontal axis")
    between: tuple[Finite, Finite] = (0, 0)
    curves: dict[str, str] = about("A label and a rule for each curve", {})
    point: tuple[str, str] | None = about("Where the tank stands, if not on the curves", None)
    series: dict[str, SeriesSpec] = about("In place of curves, a label and the items to plot for each series", {})
    x_label: Text
    y_label: Text
    logarithmic: bool = False

    @model_validator(mode="after")
    def _keys_agree(self) -> Self:
        curve_keys = (self.x, "between" in self.model_fields_set, self.curves)
        is_sound = not any(curve_keys) if self.series else all(curve_keys)
        if not is_sound:
            raise ValueError("needs either x, between and curves, or series.")
        return self


class SummarySpec(Part):
    title: Text
    for_each: Text
    columns: dict[str, str] = about("A heading and a rule, field or input for each column", ...)
    worst_first: str = about("Sorts by utilization, then by this rule")
    subject: str = about("Only the checks of this subject may govern a row")
    note: str = ""


class FindingsSpec(Part):
    """Shows the items of a list as numbered findings. A field is named by its key within an item."""

    check: Text = about("The check that judges each item", ...)
    description: Text = about("The field that says what was seen, for a failure's reason and a caption", ...)
    columns: dict[str, str] = about("A heading and a field for each column", ...)
    order: str = about("A field whose choices order the open findings")
    closed: str = about("The field with the date on which a finding ended")
    photographs: str = about("The list of photographs within each item")
    reported_by: dict[str, str] = about("A label and an input of the tank for each line above the findings", {})


class RemedySpec(Part):
    direction: Literal["up", "down"]
    reach: int | None = about("The most steps that are practical", None)
    start: dict[str, OneOrMore[str]] = about("Inputs to set first, in US and SI units, for a tank that has none", {})
    step: OneOrMore[str] = about("The increment, in US and then in SI units", ...)
