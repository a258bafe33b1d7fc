"""The tank to scale, as shapes for `drawing.svg.j2` to draw."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from ...audit import UNSETTLED, Outline, Profile, Result
from ..overview.figures import STATUS_WORDS, Display, utilization
from .svg import Point

_MOST_WIDTH = 250.0
_MOST_HEIGHT = 190.0
_LEFT = 12.0
_TOP = 10.0
_LINE_HEIGHT = 11.0
_CAPTION_GAP = 16
_WAVE_SEGMENTS = 24
_LEAST_UNLISTED_HEIGHT = 1e-3
"""In metres. A shell that stands less than this above its courses ends with them."""
_NEAR_LIMIT = 0.9
_NO_VERDICT_TONE = "open"


class Band(NamedTuple):
    """A course in the drawing, or the shell above the last course that is listed."""

    top: float
    height: float
    label_y: float
    label: str
    tone: str


class Drawing(NamedTuple):
    """A section through the tank, in the picture's coordinates, which run right and down.

    `liquid`, `wave`, `roof` and `bottom` are SVG paths. Each is empty where there is nothing to draw.
    """

    left: float
    width: float
    foot: float
    """The level of the bottom of the shell."""
    bands: tuple[Band, ...]
    """From the bottom up."""
    liquid: str
    wave: str
    roof: str
    bottom: str
    caption: str
    caption_y: float


class _ShellRing(NamedTuple):
    """A band before it is placed. Its height is in metres."""

    height: float
    label: str
    tone: str


class _Projection(NamedTuple):
    """Places the tank in the picture."""

    scale: float
    """The picture's units in a metre."""
    axis_x: float
    foot_y: float

    def y(self, height: float) -> float:
        return self.foot_y - height * self.scale

    def path(self, points: Iterable[Point]) -> str:
        """A line through points that are given in metres, right of the tank's axis and above the shell's foot."""
        return "M" + " L".join(f"{self.axis_x + x * self.scale:.1f} {self.y(height):.1f}" for x, height in points)


def tone(result: Result | None) -> str:
    """The colour class of a check. Its status or utilization is always written beside it too."""
    if result is None or result.status in UNSETTLED or result.status == "not-applicable":
        return _NO_VERDICT_TONE
    if result.status == "pass" and result.severity > _NEAR_LIMIT:
        return "near"
    return result.status


def drawing(outline: Outline, display: Display) -> Drawing:
    rings = _shell_rings(outline)
    radius = outline.diameter / 2
    level = outline.level or 0.0
    bottom_depth = _depth(outline.bottom)
    highest = outline.height + _depth(outline.roof)
    if level:
        highest = max(highest, level + outline.wave)

    scale = min(_MOST_WIDTH / outline.diameter, _MOST_HEIGHT / (highest + bottom_depth))
    width = outline.diameter * scale
    # A low tank stands far enough down for all its labels to fit beside it.
    foot = _TOP + max(highest * scale, _LINE_HEIGHT * len(rings))
    projection = _Projection(scale, axis_x=_LEFT + width / 2, foot_y=foot)

    bottom = [(x, -depth) for x, depth in _both_halves(outline.bottom)]
    roof = [(x, outline.height + rise) for x, rise in _both_halves(outline.roof)]
    liquid = [(-radius, level), *bottom, (radius, level)]
    return Drawing(
        left=_LEFT,
        width=width,
        foot=foot,
        bands=_bands(rings, projection),
        liquid=f"{projection.path(liquid)} Z" if level else "",
        wave=projection.path(_wave(outline, level)) if level and outline.wave else "",
        roof=projection.path(roof) if roof else "",
        bottom=projection.path(bottom),
        caption=_caption(outline, display),
        caption_y=foot + bottom_depth * scale + _CAPTION_GAP,
    )


def _shell_rings(outline: Outline) -> list[_ShellRing]:
    rings = [
        _ShellRing(height, _course_label(number, governing), tone(governing))
        for number, (height, governing) in enumerate(outline.courses, start=1)
    ]
    unlisted_height = outline.height - sum(ring.height for ring in rings)
    if unlisted_height > _LEAST_UNLISTED_HEIGHT:
        rings.append(_ShellRing(unlisted_height, "Above: no course listed", _NO_VERDICT_TONE))
    return rings


def _course_label(number: int, governing: Result | None) -> str:
    if governing is None:
        return f"Course {number}: not checked"
    status = STATUS_WORDS[governing.status].lower()
    if figure := utilization(governing):
        return f"Course {number}: {figure} {status}"
    return f"Course {number}: {status}"


def _bands(rings: list[_ShellRing], projection: _Projection) -> tuple[Band, ...]:
    """Each label is level with the middle of its band, unless it must move to leave room for the others."""
    bands = []
    height_below = 0.0
    label_y = projection.foot_y + _LINE_HEIGHT / 2
    for number, ring in enumerate(rings, start=1):
        middle_y = projection.y(height_below + ring.height / 2)
        clear_of_label_below = label_y - _LINE_HEIGHT
        room_for_labels_above = _TOP + _LINE_HEIGHT * (len(rings) - number)
        label_y = max(min(middle_y, clear_of_label_below), room_for_labels_above)
        height_below += ring.height
        bands.append(Band(projection.y(height_below), ring.height * projection.scale, label_y, ring.label, ring.tone))
    return tuple(bands)


def _depth(head: Profile) -> float:
    """How far a roof or a bottom stands beyond the end of the shell."""
    return max((distance for _, distance in head), default=0.0)


def _both_halves(head: Profile) -> list[Point]:
    """A profile and its mirror image, from left to right. They share the point on the axis."""
    left_half = [(-radius, distance) for radius, distance in head]
    return [*left_half, *reversed(head[:-1])]


def _wave(outline: Outline, level: float) -> list[Point]:
    """The sloshing surface: half a cosine, with its trough at the left wall and its crest at the right."""
    points = []
    for step in range(_WAVE_SEGMENTS + 1):
        x = outline.diameter * (step / _WAVE_SEGMENTS - 0.5)
        height = level - outline.wave * math.cos(math.pi * step / _WAVE_SEGMENTS)
        points.append((x, height))
    return points


def _caption(outline: Outline, display: Display) -> str:
    lengths = {"Diameter": outline.diameter, "shell": outline.height}
    if outline.level is not None:
        lengths["liquid"] = outline.level
    if outline.wave:
        lengths["wave (dashed)"] = outline.wave
    return ", ".join(f"{name} {display.quantity(length, 'm')}" for name, length in lengths.items())
