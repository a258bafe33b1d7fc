"""Draws one series of a chart, as markers or as a line."""

import itertools
import math
from typing import NamedTuple

from .svg import Point

_DASHES = ("none", "5 2.5", "6 2 1.5 2", "1.5 2")
_MARKERS = ("l3 3l-3 3l-3 -3z", "a3 3 0 1 0 .01 0z", "l3 5.5h-6z", "h2.7v5.5h-5.4v-5.5z")
"""A diamond, a circle, a triangle and a square. Each path starts `_MARKER_RADIUS` above its point."""
_MARKER_RADIUS = 3
_SHORT_DASH = "m-4 0h8"
"""Stands for a line that has only one point."""


class SeriesStyle(NamedTuple):
    """How a series is drawn."""

    kind: str
    """points, line, steps or curve."""
    colour: str
    variant: int
    """Chooses the marker or the dashes, so that series differ in black and white too."""

    @property
    def is_points(self) -> bool:
        return self.kind == "points"


def mark(style: SeriesStyle, points: list[Point]) -> str:
    """One SVG path for all the points. A point with a coordinate of NaN is left out, and breaks a line."""
    if style.is_points:
        marker = _MARKERS[style.variant % len(_MARKERS)]
        return f'<path d="{_markers_path(marker, points)}" fill="{style.colour}"/>'
    dashes = _DASHES[style.variant % len(_DASHES)]
    stroke = f'stroke="{style.colour}" stroke-width="1.4" stroke-dasharray="{dashes}"'
    return f'<path d="{_line_path(style.kind, points)}" fill="none" {stroke}/>'


def _is_drawable(point: Point) -> bool:
    return math.isfinite(point[0] + point[1])


def _markers_path(marker: str, points: list[Point]) -> str:
    markers = (f"M{x:.1f} {y - _MARKER_RADIUS:.1f}{marker}" for x, y in filter(_is_drawable, points))
    # Thousands of readings fall on far fewer distinct spots.
    return "".join(dict.fromkeys(markers))


def _line_path(kind: str, points: list[Point]) -> str:
    runs = itertools.groupby(points, key=_is_drawable)
    return "".join(_unbroken_path(kind, list(run)) for is_drawable, run in runs if is_drawable)


def _unbroken_path(kind: str, points: list[Point]) -> str:
    first_x, first_y = points[0]
    if len(points) == 1:
        onward = _SHORT_DASH
    elif kind == "curve":
        onward = _spline(points)
    elif kind == "steps":
        onward = "".join(f"H{x:.1f}V{y:.1f}" for x, y in points[1:])
    else:
        onward = "".join(f"L{x:.1f} {y:.1f}" for x, y in points[1:])
    return f"M{first_x:.1f} {first_y:.1f}{onward}"


def _spline(points: list[Point]) -> str:
    """A Catmull-Rom spline, which passes through every point, as a cubic Bézier curve between each pair."""
    padded = [points[0], *points, points[-1]]
    curves = []
    for index in range(len(points) - 1):
        (before_x, before_y), (start_x, start_y), (end_x, end_y), (after_x, after_y) = padded[index : index + 4]
        first_control = f"{start_x + (end_x - before_x) / 6:.1f} {start_y + (end_y - before_y) / 6:.1f}"
        second_control = f"{end_x - (after_x - start_x) / 6:.1f} {end_y - (after_y - start_y) / 6:.1f}"
        curves.append(f"C{first_control} {second_control} {end_x:.1f} {end_y:.1f}")
    return "".join(curves)
