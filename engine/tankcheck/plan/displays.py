"""What the packs ask a report to show: headlines, charts, summaries and cures."""

from collections.abc import Mapping
from typing import Literal, NamedTuple

from .bindings import Binding


class Headline(NamedTuple):
    key: str
    title: str
    binding: Binding


class Series(NamedTuple):
    label: str
    scope: str
    """The list or set whose items can read all its values."""
    x: str
    y: str
    kind: str
    by: str = ""
    value: str = ""
    least: str = ""


class Chart(NamedTuple):
    """Rules evaluated along `x`, or with `series` the items of lists."""

    title: str
    x: str
    low: float
    high: float
    curves: Mapping[str, str]
    point: tuple[str, str] | None
    x_label: str
    y_label: str
    logarithmic: bool
    series: tuple[Series, ...] = ()


class SummaryLayout(NamedTuple):
    title: str
    scope: str
    columns: Mapping[str, str]
    worst_first: str
    note: str
    subject: str


class Remedy(NamedTuple):
    path: str
    direction: Literal["up", "down"]
    steps: Mapping[str, float]
    """The increment in base units, for each system of units."""
    reach: int | None
    """The most steps that are practical."""
    start: Mapping[str, Mapping[str, str]]
    """For each system of units, the inputs to set first for a tank that has no value for this one."""
