"""The dimensions that a drawing of the tank needs, in metres."""

import math
from typing import Literal, NamedTuple

import numpy as np

from ..model import Batch, word_of
from .record import Result
from .run import Audit
from .tables import governing_in

_SEGMENTS = 16
_RIGHT_ANGLE = math.pi / 2

Profile = tuple[tuple[float, float], ...]
"""A head from the shell in to the axis: each point's radius, and how far it stands beyond the end of the shell."""


class CourseOutline(NamedTuple):
    height: float
    governing: Result | None


class Outline(NamedTuple):
    """A tank's shape as its file gives it, in metres. It serves only the drawing, and no check rests on it."""

    diameter: float
    height: float
    """The shell's, which the courses that are listed may not reach."""
    courses: tuple[CourseOutline, ...]
    """From the bottom up."""
    level: float | None
    wave: float
    """The height of the greatest sloshing wave, or 0."""
    roof: Profile
    """Empty for an open top, or where the file does not say."""
    bottom: Profile


def _arc(centre: tuple[float, float], across: float, up: float, start: float, end: float) -> Profile:
    """Part of an ellipse with these two half-axes, between angles from the tank's axis."""
    centre_radius, centre_height = centre
    angles = np.linspace(start, end, _SEGMENTS + 1).tolist()
    return tuple((centre_radius + across * math.sin(angle), centre_height + up * math.cos(angle)) for angle in angles)


def _knuckle_arc(radius: float, knuckle: float, end: float) -> Profile:
    return _arc((radius - knuckle, 0), knuckle, knuckle, _RIGHT_ANGLE, end)


def _dome(radius: float, crown: float, knuckle: float) -> Profile:
    crown = max(crown, radius)
    knuckle_centre = radius - knuckle
    # The knuckle is tangent to the shell at one end and to the dome at the other.
    meeting = math.asin(knuckle_centre / (crown - knuckle)) if knuckle_centre else 0.0
    crown_centre = (0, (knuckle - crown) * math.cos(meeting))
    return _knuckle_arc(radius, knuckle, meeting) + _arc(crown_centre, crown, crown, meeting, 0)


def _cone(radius: float, slope: float, knuckle: float) -> Profile:
    bend = _knuckle_arc(radius, knuckle, math.atan(slope))
    last_radius, last_height = bend[-1]
    apex = (0, last_height + last_radius * slope)
    return (*bend, apex)


def profile(shape: str, radius: float, crown: float, depth: float, slope: float, knuckle: float) -> Profile:
    """A size that is not given is NaN. A head that lacks the size that it needs is drawn flat."""
    knuckle = min(knuckle, radius) if knuckle > 0 else 0.0
    if shape == "ellipsoidal" and depth > 0:
        return _arc((0, 0), radius, depth, _RIGHT_ANGLE, 0)
    if shape == "dome" and crown > 0:
        return _dome(radius, crown, knuckle)
    if shape in ("cone", "supported") and slope > 0:
        return _cone(radius, slope, knuckle)
    return ((radius, 0), (0, 0))


def _given(batch: Batch, path: str) -> float:
    """NaN if the tank does not give it."""
    return float(batch.column(path)[0, 0])


def _head(batch: Batch, section: Literal["roof", "bottom"], slope: float) -> Profile:
    type_code = _given(batch, f"{section}.type")
    shape = word_of(type_code) if type_code > 0 else "cone"
    if section == "roof" and (shape == "none" or math.isnan(type_code)):
        return ()
    points = profile(
        shape,
        radius=_given(batch, "diameter") / 2,
        crown=_given(batch, f"{section}.radius"),
        depth=_given(batch, f"{section}.depth"),
        slope=slope,
        knuckle=_given(batch, f"{section}.knuckle_radius"),
    )
    return tuple(dict.fromkeys(points))  # a knuckle of no size is one point, many times over


def _wave_height(audit: Audit) -> float:
    heights = []
    for name in audit.job.plan.waves:
        result = audit.results.get((name, 0))
        if result and result.value is not None:
            heights.append(audit.job.plan.rules[name].unit.to_base(result.value))
    return max(heights, default=0.0)


def outline(audit: Audit) -> Outline | None:
    """None if the tank lacks its diameter or the height of a course."""
    batch = audit.job.batch
    diameter = _given(batch, "diameter")
    heights = batch.column("shell.courses.height")[:, 0]
    if math.isnan(diameter) or np.isnan(heights).any():
        return None
    level = _given(batch, "contents.level")
    governing = governing_in(audit, "shell.courses")
    return Outline(
        diameter=diameter,
        height=float(np.fmax(heights.sum(), _given(batch, "shell.height"))),
        courses=tuple(CourseOutline(height, governing.get(slot)) for slot, height in enumerate(heights.tolist())),
        level=None if math.isnan(level) else level,
        wave=_wave_height(audit),
        roof=_head(batch, "roof", _given(batch, "roof.slope")),
        bottom=_head(batch, "bottom", 1 / math.tan(_given(batch, "bottom.angle"))),
    )
