"""Draws a plot as SVG. The same plot always gives the same bytes."""

import itertools
import math
from collections.abc import Iterator
from typing import NamedTuple

from ...audit.charts import Plot, Series
from ..overview.figures import unit_sign
from .grid import grid_svg
from .scales import Scale, scale_of
from .svg import document, text, width_of

_WIDTH, _RIGHT, _TOP, _FOOT = 302, 290, 8, 158
_COLOURS = ("#1f4e79", "#a35200", "#3d6b35", "#6a3d9a", "#007c89", "#9c2a5b", "#6b6b00", "#555555")
_DASHES = ("none", "5 2.5", "6 2 1.5 2", "1.5 2")
_MARKERS = ("l3 3l-3 3l-3 -3z", "a3 3 0 1 0 .01 0z", "l3 5.5h-6z", "h2.7v5.5h-5.4v-5.5z")
"""Each starts 3 above its point."""
_MOST_KEYS = 14

Point = tuple[float, float]


class Picture(NamedTuple):
    title: str
    svg: str
    wide: bool = False


def _smooth(points: list[Point]) -> str:
    """A Catmull-Rom spline, which passes through every point."""
    padded = [points[0], *points, points[-1]]
    return "".join(
        f"C{b[0] + (c[0] - a[0]) / 6:.1f} {b[1] + (c[1] - a[1]) / 6:.1f} "
        f"{c[0] - (d[0] - b[0]) / 6:.1f} {c[1] - (d[1] - b[1]) / 6:.1f} {c[0]:.1f} {c[1]:.1f}"
        for a, b, c, d in zip(padded, padded[1:], padded[2:], padded[3:], strict=False)
    )


def _line(kind: str, points: list[Point]) -> str:
    """A line breaks where it has no value."""
    path = ""
    for drawn, run in itertools.groupby(points, key=lambda point: math.isfinite(sum(point))):
        if drawn:
            first, *rest = run
            pattern = "H{:.1f}V{:.1f}" if kind == "steps" else "L{:.1f} {:.1f}"
            onward = _smooth([first, *rest]) if kind == "curve" else "".join(pattern.format(*each) for each in rest)
            path += f"M{first[0]:.1f} {first[1]:.1f}{onward or 'm-4 0h8'}"
    return path


def _mark(kind: str, points: list[Point], colour: str, variant: int) -> str:
    if kind == "points":
        shape = _MARKERS[variant % len(_MARKERS)]
        # Thousands of readings fall on far fewer distinct spots.
        spots = dict.fromkeys(f"M{x:.1f} {y - 3:.1f}{shape}" for x, y in points if math.isfinite(x + y))
        return f'<path d="{"".join(spots)}" fill="{colour}"/>'
    stroke = f'stroke="{colour}" stroke-width="1.4" stroke-dasharray="{_DASHES[variant % len(_DASHES)]}"'
    return f'<path d="{_line(kind, points)}" fill="none" {stroke}/>'


def _styles(plot: Plot) -> Iterator[tuple[Series, str, int]]:
    """Each series with its colour and its dashes or marker. A group keeps one colour in every series."""
    groups = list(dict.fromkeys(each.group for each in plot.series if each.group))
    for each in plot.series:
        dotted = each.kind == "points"
        alike = list(dict.fromkeys(other.label for other in plot.series if (other.kind == "points") == dotted))
        variant = alike.index(each.label)
        colour = _COLOURS[(groups.index(each.group) if each.group else variant + len(groups)) % len(_COLOURS)]
        yield each, "#000000" if dotted and not each.group else colour, variant


def _legend(styles: list[tuple[Series, str, int]]) -> tuple[list[str], float]:
    """The keys, in rows under the plot, and the height at which they end."""
    keys = {each.label: (each.kind, "#000000" if each.group else colour, variant) for each, colour, variant in styles}
    keys |= {each.group: ("line", colour, 0) for each, colour, _ in styles if each.group}
    parts, x, y = [], 8.0, _FOOT + 40.0
    for label, (kind, colour, variant) in list(keys.items())[:_MOST_KEYS]:
        if x + 22 + width_of(label) > _WIDTH and x > 8:
            x, y = 8.0, y + 12
        sample = [(x + 9, y - 3)] if kind == "points" else [(x, y - 3), (x + 18, y - 3)]
        parts += [_mark(kind, sample, colour, variant), text(x + 22, y, label)]
        x += 30 + width_of(label)
    return parts, y + 6


def _axes(plot: Plot, across: Scale, up: Scale, left: float) -> Iterator[str]:
    for fraction, label in across.ticks:
        x = left + fraction * (_RIGHT - left)
        yield f'<path d="M{x:.1f} {_TOP}V{_FOOT}" stroke="#ddd" stroke-width="0.5"/>'
        yield text(x, _FOOT + 11, label[:10], "middle")
    for fraction, label in up.ticks:
        y = _FOOT - fraction * (_FOOT - _TOP)
        yield f'<path d="M{left:.1f} {y:.1f}H{_RIGHT}" stroke="#ddd" stroke-width="0.5"/>'
        yield text(left - 4, y + 3, label[:14], "end")
    yield f'<path d="M{left:.1f} {_TOP}V{_FOOT}H{_RIGHT}" fill="none" stroke="#333" stroke-width="0.8"/>'
    x_label, y_label = (
        f"{label}, {unit_sign(own)}" if own else label
        for label, own in ((plot.x_label, plot.x_unit), (plot.y_label, plot.y_unit))
    )
    yield text((left + _RIGHT) / 2, _FOOT + 24, x_label, "middle")
    yield f'<g transform="rotate(-90)">{text(-(_TOP + _FOOT) / 2, 10, y_label, "middle")}</g>'


def svg_of(plot: Plot, title: str = "") -> str:
    across = scale_of([x for each in plot.series for x in each.x])
    up = scale_of([y for each in plot.series for y in each.y], plot.logarithmic)
    left = 20 + max(width_of(label[:14]) for _, label in up.ticks)
    styles, parts = list(_styles(plot)), list(_axes(plot, across, up, left))
    for each, colour, variant in sorted(styles, key=lambda style: style[0].kind == "points"):
        points = [
            (left + across.fraction(x) * (_RIGHT - left), _FOOT - up.fraction(y) * (_FOOT - _TOP))
            for x, y in zip(each.x, each.y, strict=True)
        ]
        parts.append(_mark(each.kind, points, colour, variant))
    legend, height = _legend(styles)
    return document(_WIDTH, height, title or f"{plot.y_label} against {plot.x_label}", [*parts, *legend])


def picture(title: str, plot: Plot) -> Picture:
    if grid := next((each for each in plot.series if each.kind == "cells"), None):
        return Picture(title, grid_svg(plot, grid, title), wide=True)
    return Picture(title, svg_of(plot, title))


def draw(plot: Plot, kind: str = "svg") -> bytes:
    """A plot as a file of its own: svg, png or pdf."""
    if kind == "svg":
        return svg_of(plot).encode()
    import typst

    source = b"""#set document(date: none)
        #set page(width: auto, height: auto, margin: 2mm)
        #image(bytes(sys.inputs.svg), width: 12cm)"""
    settings = {"svg": svg_of(plot)}
    made = typst.compile(
        source, format="png" if kind == "png" else "pdf", sys_inputs=settings, ignore_system_fonts=True
    )
    assert isinstance(made, bytes)
    return made
