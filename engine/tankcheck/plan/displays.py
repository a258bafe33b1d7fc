"""What the packs ask a report to show: headlines, charts, summaries, findings and cures."""

from collections.abc import Mapping
from typing import Literal, NamedTuple

from .bindings import Binding

HeadlineRole = Literal["", "due", "time-to-due", "life-end", "inspected"]
"""What a headline means for the calendar. "time-to-due" is a time, and the others are dates."""


class Headline(NamedTuple):
    """A result that a reader wants first. Its binding gives one value for the whole tank."""

    key: str
    title: str
    binding: Binding
    role: HeadlineRole = ""
    otherwise: str = ""
    """What to show where it does not apply."""


class Series(NamedTuple):
    """The items of one list or set, plotted on a chart. `x`, `y`, `by`, `value` and `least` are ids of nodes."""

    label: str
    scope: str
    """The list or set whose items can read all its values."""
    x: str
    y: str
    kind: str
    """How the items are drawn: points, line, steps, curve or cells."""
    by: str = ""
    """The value that parts the items into a line for each."""
    value: str = ""
    """For cells, the figure in each."""
    least: str = ""
    """For cells, the least that the figure may be."""


class Chart(NamedTuple):
    """A chart of curves or of series, never of both.

    Curves are rules that are evaluated again as the node `x` goes from `low` to `high`, in base units.
    A chart of series has an empty `x`.
    """

    title: str
    x: str
    low: float
    high: float
    curves: Mapping[str, str]
    """The id of the node for each label."""
    point: tuple[str, str] | None
    """The two nodes that say where the tank stands, if that is not on the curves."""
    x_label: str
    y_label: str
    logarithmic: bool
    series: tuple[Series, ...] = ()


class SummaryLayout(NamedTuple):
    """A table with a row for each item of the list or set `scope`. Every node in it has that scope."""

    title: str
    scope: str
    columns: Mapping[str, str]
    """The id of the node under each heading."""
    worst_first: str
    """If there is one, the rows are sorted by utilization and then by this node."""
    note: str
    subject: str
    """If there is one, only its checks may govern a row."""


class FindingList(NamedTuple):
    """A list of the tank file that a report shows as findings. Each input is its path, or empty if there is none."""

    scope: str
    check: str
    """The id of the check that judges each item."""
    description: str
    columns: Mapping[str, str]
    """The input under each heading."""
    order: str
    """Its choices order the open findings."""
    closed: str
    photographs: str
    """The values of a list within each item."""
    reported_by: Mapping[str, str]
    """An input of the whole tank for each label."""

    @property
    def inputs(self) -> list[str]:
        of_items = [self.description, *self.columns.values(), self.order, self.closed, self.photographs]
        return [path for path in (*of_items, *self.reported_by.values()) if path]


class Remedy(NamedTuple):
    """A numeric input that is worth changing, step by step in one direction, to cure a failure."""

    path: str
    direction: Literal["up", "down"]
    steps: Mapping[str, float]
    """The increment in base units, for each system of units."""
    reach: int | None
    """The most steps that are practical."""
    start: Mapping[str, Mapping[str, str]]
    """For each system of units, the inputs to set first for a tank that has no value for this one."""
