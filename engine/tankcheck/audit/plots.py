"""The points of a chart, as plain data. `charts.py` finds them, and `report/pictures` draws them."""

import datetime
from collections.abc import Sequence
from typing import NamedTuple

Coordinate = float | str | datetime.date


class PlotSeries(NamedTuple):
    """One line, or one set of points or cells. `x` and `y` are equally long, and so is `cells` if there are any."""

    label: str
    kind: str
    """points, line, steps, curve or cells."""
    x: Sequence[Coordinate]
    y: Sequence[Coordinate]
    """NaN breaks a line."""
    group: str = ""
    """What its items have in common, where a pack splits a series `by` some value."""
    cells: Sequence[tuple[float, float]] = ()
    """For cells, each one's value and the least that it may be."""


class Plot(NamedTuple):
    """One chart of one tank, with at least one series. Its figures are in the units that the reader sees."""

    x_label: str
    y_label: str
    series: tuple[PlotSeries, ...]
    logarithmic: bool = False
    x_unit: str = ""
    """A unit is given where the label does not hold it."""
    y_unit: str = ""
    cell_unit: str = ""
