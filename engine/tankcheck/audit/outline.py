"""The dimensions that a drawing of the tank needs, in metres."""

import math
from typing import NamedTuple

import numpy as np

from ..model.batch import word_of
from .record import Result
from .run import Audit
from .tables import governing_in

_SEGMENTS = 16

Profile = tuple[tuple[float, float], ...]
"""A head from the shell in to the axis: each point's radius, and how far it stands beyond the end of the shell."""


class Outline(NamedTuple):
    diameter: float
    height: float
    """The shell's, which the courses that are listed may not reach."""
    courses: tuple[tuple[float, Result | None], ...]
    """Each course's height and the check that governs it."""
    level: float | None
    wave: float
    roof: Profile
    """Empty for an open top, or where the file does not say."""
    bottom: Profile


def _arc(centre: tuple[float, float], across: float, up: float, start: float, end: float) -> Profile:
    """Part of an ellipse, between angles from the tank's axis."""
    angles = np.linspace(start, end, _SEGMENTS + 1).tolist()
    return tuple((centre[0] + across * math.sin(angle), centre[1] + up * math.cos(angle)) for angle in angles)


def profile(shape: str, radius: float, crown: float, depth: float, slope: float, knuckle: float) -> Profile:
    """A size that is not given is NaN. A head that lacks the size that it needs is drawn flat."""
    knuckle = min(knuckle, radius) if knuckle > 0 else 0.0
    inner = radius - knuckle
    if shape == "ellipsoidal" and depth > 0:
        return _arc((0, 0), radius, depth, math.pi / 2, 0)
    if shape == "dome" and crown > 0:
        crown = max(crown, radius)
        # The knuckle is tangent to the shell at one end and to the dome at the other.
        meeting = math.asin(inner / (crown - knuckle)) if inner else 0.0
        dome = _arc((0, (knuckle - crown) * math.cos(meeting)), crown, crown, meeting, 0)
        return (*_arc((inner, 0), knuckle, knuckle, math.pi / 2, meeting), *dome)
    if shape in ("cone", "supported") and slope > 0:
        bend = _arc((inner, 0), knuckle, knuckle, math.pi / 2, math.atan(slope))
        return (*bend, (0, bend[-1][1] + bend[-1][0] * slope))
    return ((radius, 0), (0, 0))


def outline(audit: Audit) -> Outline | None:
    batch = audit.job.batch

    def given(path: str) -> float:
        return float(batch.column(path)[0, 0])

    def head(name: str, slope: float) -> Profile:
        shape = word_of(code) if (code := given(f"{name}.type")) > 0 else "cone"
        crown, depth, knuckle = (given(f"{name}.{size}") for size in ("radius", "depth", "knuckle_radius"))
        if name == "roof" and (shape == "none" or math.isnan(code)):
            return ()
        return tuple(dict.fromkeys(profile(shape, diameter / 2, crown, depth, slope, knuckle)))

    diameter, heights, level = given("diameter"), batch.column("shell.courses.height")[:, 0], given("contents.level")
    if math.isnan(diameter) or np.isnan(heights).any():
        return None
    waves = [
        audit.job.plan.rules[name].unit.to_base(result.value)
        for name in audit.job.plan.waves
        if (result := audit.results.get((name, 0))) and isinstance(result.value, float)
    ]
    governing = governing_in(audit, "shell.courses")
    return Outline(
        diameter,
        float(np.fmax(heights.sum(), given("shell.height"))),
        tuple((height, governing.get(slot)) for slot, height in enumerate(heights.tolist())),
        None if math.isnan(level) else level,
        max(waves, default=0.0),
        head("roof", given("roof.slope")),
        head("bottom", 1 / math.tan(given("bottom.angle"))),
    )
