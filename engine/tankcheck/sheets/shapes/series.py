"""Tells the numbers that head columns from the numbers that were measured.

Numbers are headings only as dates, or as a series that says where readings were taken: angles, the hours of a clock,
or a count from 1. Any others are measurements.
"""

import itertools
import re
from collections.abc import Iterable, Sequence

from ...reading import ERROR_VALUE, Sheet
from ..headings.cell_kinds import is_number
from ..headings.words import DATE, is_unit
from .lines import Line

_DATE = re.compile(DATE)
_ROUGH_FIGURE = re.compile(rf"[<>≤≥~≈]=? ?[.,]?\d|0?[.,]\d|{ERROR_VALUE}")
_MARKED_POSITION = re.compile(r"(?i)\d+(?:[.,]\d+)? ?(?:[°º]|deg(?:rees?)?\b)(?! ?[cf]\b)|\d\d?:[03]0\b")
_POSITION = re.compile(r"(?i)(\d+(?:[.,]\d+)?) ?(?:[°º]|deg(?:rees?)?)?\.?(?: ?[(\[].*)?")
_FINE_DECIMAL = re.compile(r"0\.\d*[1-9]\d*|\d+\.\d[1-46-9]")
_FULL_CIRCLE = 360
_QUARTER_CIRCLE = 90
_ROUND_ANGLE = 15
_CLOCKS = ([12, 3, 6, 9], [3, 6, 9, 12], [12, *range(1, 12)])


def is_figure(text: str) -> bool:
    """A number or a date, or what stands for a reading: "<0.1", "0.2 pitted", "#REF!"."""
    return is_number(text) or bool(_ROUGH_FIGURE.match(text))


def figures_in(sheet: Sheet, row: int, cells: Line) -> Line:
    """A row's figures. One that is merged across columns counts once."""
    return {
        column: text for column, text in cells.items() if is_figure(text) and sheet.span(row, column).left == column
    }


def is_date(text: str) -> bool:
    """Such as "2018", "2018-06-01" or "2018 (mm)", but not "2000.5" or "2000 mm"."""
    date = _DATE.match(text)
    if date is None:
        return False
    rest = text[date.end() :].strip()
    return not re.match(r"[.,]\d", rest) and not is_unit(rest)


def is_measurement(text: str) -> bool:
    return is_figure(text) and not is_date(text)


def is_surely_measured(text: str) -> bool:
    """A quick test that settles most records. No heading is 0.25 or 86.54, though one may be 22.5 or 11.25."""
    return bool(_FINE_DECIMAL.fullmatch(text))


def positions_in(texts: Iterable[str]) -> list[float]:
    """The values of some plain numbers or angles; or none, if any is something else."""
    values = []
    for text in texts:
        match = _POSITION.fullmatch(text)
        if match is None:
            return []
        values.append(float(match[1].replace(",", ".")))
    return values


def rises(values: Sequence[float]) -> bool:
    return all(earlier < later for earlier, later in itertools.pairwise(values))


def is_count(values: Sequence[float]) -> bool:
    """1, 2, 3; or 1, 2, 1, 2, where the count starts again under a second heading."""
    if not values or values[0] != 1 or values[-1] == 1:
        return False
    return all(later == earlier + 1 or (later == 1 and earlier > 1) for earlier, later in itertools.pairwise(values))


def _are_angles(values: Sequence[float]) -> bool:
    """Bearings over a quarter of the circle or more: even steps, as 45, 135, 225, or round ones from 0."""
    if len(values) < 2 or not rises(values):
        return False
    if values[-1] > _FULL_CIRCLE or values[-1] - values[0] < _QUARTER_CIRCLE:
        return False
    if len(values) == 2:
        return values[0] == 0 and values[1] % _QUARTER_CIRCLE == 0
    if values[0] == 0 and all(value % _ROUND_ANGLE == 0 for value in values):
        return True
    step = values[1] - values[0]
    is_even = all(later - earlier == step for earlier, later in itertools.pairwise(values))
    return is_even and _FULL_CIRCLE % step == 0 and values[0] % (step / 2) == 0


def are_positions(texts: Sequence[str]) -> bool:
    """Angles or the hours of a clock, marked as such or not.

    | 0°    | 30°  |      |      |
    | 12:00 | 6:00 |      |      |
    | 0     | 90   | 180  | 270  |
    | 12    | 3    | 6    | 9    |
    """
    if all(map(_MARKED_POSITION.match, texts)):
        return True
    values = positions_in(texts)
    return _are_angles(values) or values in _CLOCKS


def could_be_headings(figures: Line) -> bool:
    """Whether a row's figures are only dates and a series. It is so of a row that has none."""
    undated = [text for text in figures.values() if not is_date(text)]
    return are_positions(undated) or is_count(positions_in(undated))
