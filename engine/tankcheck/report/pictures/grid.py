"""Draws values by row and column, such as a shell unrolled, with each cell shaded by how near it is to its minimum."""

import math
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from ...audit import Coordinate, Plot, PlotSeries
from ..overview.figures import number, unit_sign
from .svg import LONGEST_ROW_LABEL, document, text, vertical_title, width_of

_PICTURE_WIDTH = 560
_HEADING_Y = 13
# The edges of the cells. The left edge depends on the rows' labels, and the bottom on their number.
_TOP = 18
_RIGHT = _PICTURE_WIDTH - 58
_ROW_HEIGHT = 17
_MOST_COLUMNS = 16
_MOST_ROWS = 30
_CELL_FIGURES = 3

_NEAR_MINIMUM = 0.9
_TOLERANCE = 1e-9
_RED = "#e8a39c"
_AMBER = "#f6dc9c"
_GREEN = "#cfe5d1"
_GREY = "#e4e7ea"
_SHADE_MEANINGS = {
    _RED: "below its minimum (marked !)",
    _AMBER: "within 10% of it",
    _GREEN: "more",
    _GREY: "no minimum",
}


class _Measurement(NamedTuple):
    value: float
    minimum: float
    """NaN if it has none."""

    @property
    def has_minimum(self) -> bool:
        return not math.isnan(self.minimum)

    @property
    def utilization(self) -> float:
        if not self.has_minimum:
            return 0.0
        return self.minimum / self.value if self.value > 0 else math.inf

    @property
    def is_below_minimum(self) -> bool:
        return self.utilization > 1 + _TOLERANCE

    @property
    def shade(self) -> str:
        if not self.has_minimum:
            return _GREY
        if self.is_below_minimum:
            return _RED
        return _AMBER if self.utilization > _NEAR_MINIMUM else _GREEN


class _Bins(NamedTuple):
    """The rows, or the columns, of a grid."""

    index_of: dict[Coordinate, int]
    labels: list[str]


def grid_svg(plot: Plot, series: PlotSeries, title: str) -> str:
    """A series of cells. Where several measurements fall in one cell, it shows the worst."""
    grid = _Grid(series)
    elements = [
        grid.frame(),
        *grid.cells(),
        *grid.row_labels(),
        *grid.column_labels(),
        *grid.headings(plot),
        *grid.legend(),
    ]
    return document(_PICTURE_WIDTH, grid.bottom + 43, title, elements)


def _bins(coordinates: Sequence[Coordinate], most: int) -> _Bins:
    """Neighbours share a bin where there are too many. Words keep their order, and numbers and dates are sorted."""
    distinct = list(dict.fromkeys(coordinates))
    if not isinstance(distinct[0], str):
        distinct.sort()
    bin_size = math.ceil(len(distinct) / most)
    ellipsis = "…" if bin_size > 1 else ""
    return _Bins(
        index_of={coordinate: index // bin_size for index, coordinate in enumerate(distinct)},
        labels=[_label(first) + ellipsis for first in distinct[::bin_size]],
    )


def _label(coordinate: Coordinate) -> str:
    return number(coordinate) if isinstance(coordinate, float) else str(coordinate)


class _Grid:
    """Measurements sorted into cells, with the SVG elements of each part of the picture. Row 0 is at the bottom."""

    def __init__(self, series: PlotSeries) -> None:
        self._label = series.label
        self._columns = _bins(series.x, _MOST_COLUMNS)
        self._rows = _bins(series.y, _MOST_ROWS)
        self._in_cell: dict[tuple[int, int], list[_Measurement]] = defaultdict(list)
        self._minimums_in_row: dict[int, set[float]] = defaultdict(set)
        for x, y, (value, minimum) in zip(series.x, series.y, series.cells, strict=True):
            measurement = _Measurement(value, minimum)
            row = self._rows.index_of[y]
            self._in_cell[row, self._columns.index_of[x]].append(measurement)
            if measurement.has_minimum:
                self._minimums_in_row[row].add(minimum)

        self._left = 22 + max(width_of(label[:LONGEST_ROW_LABEL]) for label in self._rows.labels)
        self._cell_width = (_RIGHT - self._left) / len(self._columns.labels)
        self.bottom = _TOP + _ROW_HEIGHT * len(self._rows.labels)

    def frame(self) -> str:
        size = f'width="{_RIGHT - self._left:.1f}" height="{self.bottom - _TOP}"'
        return f'<rect x="{self._left:.1f}" y="{_TOP}" {size} fill="none" stroke="#999"/>'

    def cells(self) -> list[str]:
        size = f'width="{self._cell_width:.1f}" height="{_ROW_HEIGHT}"'
        elements = []
        for (row, column), measurements in self._in_cell.items():
            worst = max(measurements, key=lambda measurement: (measurement.utilization, -measurement.value))
            x = self._left + column * self._cell_width
            y = self.bottom - (row + 1) * _ROW_HEIGHT
            figure = number(worst.value, _CELL_FIGURES)
            if worst.is_below_minimum:
                figure += "!"
            elements.append(f'<rect x="{x:.1f}" y="{y:.1f}" {size} fill="{worst.shade}" stroke="#fff"/>')
            elements.append(text(x + self._cell_width / 2, y + 12, figure, "middle", bold=worst.is_below_minimum))
        return elements

    def row_labels(self) -> list[str]:
        """Each row's name on the left, and the greatest of its minimums on the right."""
        elements = []
        for row, label in enumerate(self._rows.labels):
            y = self.bottom - row * _ROW_HEIGHT - 5
            elements.append(text(self._left - 4, y, label[:LONGEST_ROW_LABEL], "end"))
            if minimums := self._minimums_in_row[row]:
                sign = "≤ " if len(minimums) > 1 else ""
                elements.append(text(_RIGHT + 5, y, sign + number(max(minimums), _CELL_FIGURES), bold=True))
        return elements

    def column_labels(self) -> list[str]:
        most_letters = int(self._cell_width / width_of("x"))
        return [
            text(self._left + (column + 0.5) * self._cell_width, self.bottom + 11, label[:most_letters], "middle")
            for column, label in enumerate(self._columns.labels)
        ]

    def headings(self, plot: Plot) -> list[str]:
        heading = self._label
        if plot.cell_unit:
            heading += f", {unit_sign(plot.cell_unit)}"
        if any(len(measurements) > 1 for measurements in self._in_cell.values()):
            heading += "; the worst of several in a cell"
        return [
            text(self._left, _HEADING_Y, heading),
            text(_RIGHT + 5, _HEADING_Y, "Minimum", bold=True),
            text((self._left + _RIGHT) / 2, self.bottom + 23, plot.x_label, "middle"),
            vertical_title((_TOP + self.bottom) / 2, plot.y_label),
        ]

    def legend(self) -> list[str]:
        elements = []
        x = self._left
        for shade, meaning in _SHADE_MEANINGS.items():
            elements.append(f'<rect x="{x:.1f}" y="{self.bottom + 29}" width="14" height="9" fill="{shade}"/>')
            elements.append(text(x + 18, self.bottom + 37, meaning))
            x += 28 + width_of(meaning)
        return elements
