"""Draws values by row and column, such as a shell unrolled: each cell shaded by how near it is to its least value."""

import math
from collections.abc import Iterator

from ...audit.charts import Coordinate, Plot, Series
from ..overview.figures import number, unit_sign
from .svg import document, text, width_of

_WIDTH, _TOP, _ROW = 560, 6, 17
_MOST_COLUMNS, _MOST_ROWS = 16, 30
_NEAR = 0.9
_SHADES = {
    "#e8a39c": "below its minimum (marked !)",
    "#f6dc9c": "within 10% of it",
    "#cfe5d1": "more",
    "#e4e7ea": "no minimum",
}

Cell = tuple[float, float]
"""A value and its least, which is NaN if it has none."""


def _word(value: Coordinate) -> str:
    return number(value) if isinstance(value, float) else str(value)


def _bins(values: list[Coordinate], most: int) -> tuple[dict[Coordinate, int], list[str]]:
    """Each value's row or column, and their labels. Neighbours share one where there are too many."""
    distinct = list(dict.fromkeys(values))
    distinct = distinct if isinstance(distinct[0], str) else sorted(distinct)
    size = math.ceil(len(distinct) / most)
    labels = [_word(first) + "…" * (size > 1) for first in distinct[::size]]
    return {value: index // size for index, value in enumerate(distinct)}, labels


def _used(cell: Cell) -> tuple[float, float]:
    """Orders cells, the worst last."""
    value, least = cell
    return (0.0 if math.isnan(least) else least / value if value > 0 else math.inf), -value


def _cell(cell: Cell, x: float, y: float, width: float) -> Iterator[str]:
    below, near, clear, unknown = _SHADES
    used = _used(cell)[0]
    short = used > 1 + 1e-9
    shade = unknown if math.isnan(cell[1]) else below if short else near if used > _NEAR else clear
    yield f'<rect x="{x:.1f}" y="{y:.1f}" width="{width:.1f}" height="{_ROW}" fill="{shade}" stroke="#fff"/>'
    yield text(x + width / 2, y + 12, number(cell[0], 3) + "!" * short, "middle", bold=short)


def grid_svg(plot: Plot, series: Series, title: str) -> str:
    (column_of, columns), (row_of, rows) = _bins(list(series.x), _MOST_COLUMNS), _bins(list(series.y), _MOST_ROWS)
    cells: dict[tuple[int, int], list[Cell]] = {}
    for x, y, cell in zip(series.x, series.y, series.cells, strict=True):
        cells.setdefault((row_of[y], column_of[x]), []).append(cell)
    left, right = 22 + max(width_of(label[:14]) for label in rows), _WIDTH - 58
    width, top = (right - left) / len(columns), _TOP + 12
    foot = top + _ROW * len(rows)
    parts = [
        f'<rect x="{left:.1f}" y="{top}" width="{right - left:.1f}" height="{foot - top}" fill="none" stroke="#999"/>'
    ]
    for (row, column), own in cells.items():
        parts += _cell(max(own, key=_used), left + column * width, foot - (row + 1) * _ROW, width)
    for row, label in enumerate(rows):
        y = foot - row * _ROW - 5
        limits = {least for (own, _), each in cells.items() if own == row for _, least in each if not math.isnan(least)}
        parts.append(text(left - 4, y, label[:14], "end"))
        if limits:
            parts.append(text(right + 5, y, "≤ " * (len(limits) > 1) + number(max(limits), 3), bold=True))
    room = int(width / width_of("x"))
    parts += (
        text(left + (index + 0.5) * width, foot + 11, label[:room], "middle") for index, label in enumerate(columns)
    )
    shared = "; the worst of several in a cell" if any(own[1:] for own in cells.values()) else ""
    parts += [
        text(left, _TOP + 7, f"{series.label}{f', {unit_sign(plot.cell_unit)}' if plot.cell_unit else ''}{shared}"),
        text(right + 5, _TOP + 7, "Minimum", bold=True),
        text((left + right) / 2, foot + 23, plot.x_label, "middle"),
        f'<g transform="rotate(-90)">{text(-(top + foot) / 2, 10, plot.y_label, "middle")}</g>',
    ]
    x = left
    for shade, meaning in _SHADES.items():
        parts += [
            f'<rect x="{x:.1f}" y="{foot + 29}" width="14" height="9" fill="{shade}"/>',
            text(x + 18, foot + 37, meaning),
        ]
        x += 28 + width_of(meaning)
    return document(_WIDTH, foot + 43, title, parts)
