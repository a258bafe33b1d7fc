"""Draws a plot as SVG, with its axes and legend. The same plot always gives the same bytes."""

from typing import NamedTuple

from ...audit import Coordinate, Plot, PlotSeries
from ..overview.figures import unit_sign
from .grid import grid_svg
from .marks import SeriesStyle, mark
from .scales import scale_of
from .svg import LONGEST_ROW_LABEL, Point, document, text, vertical_title, width_of

_PICTURE_WIDTH = 302
# The edges of the area inside the axes. Its left edge depends on the labels beside it.
_RIGHT = 290
_TOP = 8
_BOTTOM = 158
_LONGEST_X_LABEL = 10

_LEGEND_LEFT = 8.0
_LEGEND_TOP = _BOTTOM + 40.0
_LEGEND_LINE_HEIGHT = 12
_SAMPLE_WIDTH = 18
_LABEL_INDENT = 22
_KEY_WIDTH = 30
"""The room that an entry of the legend takes, besides its label."""
_MOST_KEYS = 14

_BLACK = "#000000"
_COLOURS = ("#1f4e79", "#a35200", "#3d6b35", "#6a3d9a", "#007c89", "#9c2a5b", "#6b6b00", "#555555")
_GRID_LINE = 'stroke="#ddd" stroke-width="0.5"'

_TYPST_PAGE = b"""#set document(date: none)
#set page(width: auto, height: auto, margin: 2mm)
#image(bytes(sys.inputs.svg), width: 12cm)"""


class Picture(NamedTuple):
    """A chart, ready for a template to place."""

    title: str
    svg: str
    wide: bool = False
    """Whether it needs the whole width of the page."""


def picture(title: str, plot: Plot) -> Picture:
    """A plot as a chart with axes or, if it has a series of cells, as a grid of that series alone."""
    for series in plot.series:
        if series.kind == "cells":
            return Picture(title, grid_svg(plot, series, title), wide=True)
    return Picture(title, chart_svg(plot, title))


def draw(plot: Plot, kind: str = "svg") -> bytes:
    """A plot as a file of its own: svg, png or pdf."""
    svg = chart_svg(plot)
    if kind == "svg":
        return svg.encode()

    import typst

    content = typst.compile(
        _TYPST_PAGE, format="png" if kind == "png" else "pdf", sys_inputs={"svg": svg}, ignore_system_fonts=True
    )
    assert isinstance(content, bytes)
    return content


def chart_svg(plot: Plot, title: str = "") -> str:
    axes = _Axes(plot)
    styled = list(zip(plot.series, _styles(plot), strict=True))
    # Markers go last, so that no line hides one.
    lines_first = sorted(styled, key=lambda pair: pair[1].is_points)
    marks = [mark(style, axes.points(series)) for series, style in lines_first]
    legend, height = _legend(_legend_keys(styled))
    title = title or f"{plot.y_label} against {plot.x_label}"
    return document(_PICTURE_WIDTH, height, title, [*axes.elements(), *marks, *legend])


class _Axes:
    """The two axes of a plot, placed in the picture."""

    def __init__(self, plot: Plot) -> None:
        self._plot = plot
        x_values: list[Coordinate] = []
        y_values: list[Coordinate] = []
        for series in plot.series:
            x_values += series.x
            y_values += series.y
        self._x_scale = scale_of(x_values)
        self._y_scale = scale_of(y_values, plot.logarithmic)
        self._left = 20 + max(width_of(tick.label[:LONGEST_ROW_LABEL]) for tick in self._y_scale.ticks)

    def _x(self, fraction: float) -> float:
        return self._left + fraction * (_RIGHT - self._left)

    def _y(self, fraction: float) -> float:
        return _BOTTOM - fraction * (_BOTTOM - _TOP)

    def points(self, series: PlotSeries) -> list[Point]:
        """Where the values of a series fall in the picture."""
        return [
            (self._x(self._x_scale.fraction(x)), self._y(self._y_scale.fraction(y)))
            for x, y in zip(series.x, series.y, strict=True)
        ]

    def elements(self) -> list[str]:
        """The grid lines with their labels, the axes themselves, and their titles."""
        left = self._left
        elements = []
        for tick in self._x_scale.ticks:
            x = self._x(tick.fraction)
            elements.append(f'<path d="M{x:.1f} {_TOP}V{_BOTTOM}" {_GRID_LINE}/>')
            elements.append(text(x, _BOTTOM + 11, tick.label[:_LONGEST_X_LABEL], "middle"))
        for tick in self._y_scale.ticks:
            y = self._y(tick.fraction)
            elements.append(f'<path d="M{left:.1f} {y:.1f}H{_RIGHT}" {_GRID_LINE}/>')
            elements.append(text(left - 4, y + 3, tick.label[:LONGEST_ROW_LABEL], "end"))

        x_title = _axis_title(self._plot.x_label, self._plot.x_unit)
        y_title = _axis_title(self._plot.y_label, self._plot.y_unit)
        return [
            *elements,
            f'<path d="M{left:.1f} {_TOP}V{_BOTTOM}H{_RIGHT}" fill="none" stroke="#333" stroke-width="0.8"/>',
            text((left + _RIGHT) / 2, _BOTTOM + 24, x_title, "middle"),
            vertical_title((_TOP + _BOTTOM) / 2, y_title),
        ]


def _axis_title(label: str, unit_text: str) -> str:
    return f"{label}, {unit_sign(unit_text)}" if unit_text else label


def _styles(plot: Plot) -> list[SeriesStyle]:
    """A style for each series. A label keeps one marker or one kind of dashes, and a group keeps one colour."""
    groups = list(dict.fromkeys(series.group for series in plot.series if series.group))
    point_labels = list(dict.fromkeys(series.label for series in plot.series if series.kind == "points"))
    line_labels = list(dict.fromkeys(series.label for series in plot.series if series.kind != "points"))

    styles = []
    for series in plot.series:
        is_points = series.kind == "points"
        labels = point_labels if is_points else line_labels
        variant = labels.index(series.label)
        if series.group:
            colour = _colour(groups.index(series.group))
        elif is_points:
            colour = _BLACK
        else:
            colour = _colour(len(groups) + variant)
        styles.append(SeriesStyle(series.kind, colour, variant))
    return styles


def _colour(index: int) -> str:
    return _COLOURS[index % len(_COLOURS)]


def _legend_keys(styled: list[tuple[PlotSeries, SeriesStyle]]) -> dict[str, SeriesStyle]:
    """The sample to draw beside each label. Where groups have the colours, labels are black and the groups follow."""
    label_keys = {}
    group_keys = {}
    for series, style in styled:
        if series.group:
            label_keys[series.label] = style._replace(colour=_BLACK)
            group_keys[series.group] = SeriesStyle("line", style.colour, variant=0)
        else:
            label_keys[series.label] = style
    return label_keys | group_keys


def _legend(keys: dict[str, SeriesStyle]) -> tuple[list[str], float]:
    """The legend's elements, in rows under the plot, and the height of the picture that holds them."""
    elements = []
    x = _LEGEND_LEFT
    y = _LEGEND_TOP
    for label, style in list(keys.items())[:_MOST_KEYS]:
        overflows = x + _LABEL_INDENT + width_of(label) > _PICTURE_WIDTH
        if overflows and x > _LEGEND_LEFT:
            x = _LEGEND_LEFT
            y += _LEGEND_LINE_HEIGHT
        sample = [(x + _SAMPLE_WIDTH / 2, y - 3)] if style.is_points else [(x, y - 3), (x + _SAMPLE_WIDTH, y - 3)]
        elements.append(mark(style, sample))
        elements.append(text(x + _LABEL_INDENT, y, label))
        x += _KEY_WIDTH + width_of(label)
    return elements, y + 6
