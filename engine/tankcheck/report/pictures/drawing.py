"""The tank to scale, as shapes for a template to draw."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from ...audit.outline import Outline, Profile
from ...audit.record import UNSETTLED, Result
from ..overview.figures import STATUS_WORDS, Display, utilization

_WIDTH, _HEIGHT, _LEFT, _TOP = 250.0, 190.0, 12.0, 10.0
_LINE = 11.0
_NEAR_LIMIT = 0.9


class Band(NamedTuple):
    top: float
    height: float
    label_y: float
    label: str
    tone: str


class Drawing(NamedTuple):
    left: float
    width: float
    foot: float
    bands: tuple[Band, ...]
    liquid: str
    wave: str
    roof: str
    bottom: str
    """Each of these four is an SVG path, or empty."""
    caption: str
    caption_y: float


def tone(result: Result | None) -> str:
    """The colour class of a check. Its status or utilization is always written beside it too."""
    if result is None or result.status in UNSETTLED or result.status == "not-applicable":
        return "open"
    return "near" if result.status == "pass" and result.severity > _NEAR_LIMIT else result.status


def _course_label(number: int, result: Result | None) -> str:
    if result is None:
        return f"Course {number}: not checked"
    return f"Course {number}: {utilization(result)} {STATUS_WORDS[result.status].lower()}".replace("  ", " ")


def drawing(outline: Outline, display: Display) -> Drawing:
    diameter, shell, level, wave = outline.diameter, outline.height, outline.level or 0.0, outline.wave
    rise, drop = (max((height for _, height in head), default=0.0) for head in (outline.roof, outline.bottom))
    pieces = [
        (height, _course_label(slot + 1, result), tone(result)) for slot, (height, result) in enumerate(outline.courses)
    ]
    if (unlisted := shell - sum(height for height, _ in outline.courses)) > 1e-3:
        pieces.append((unlisted, "Above: no course listed", "open"))
    top = max(shell + rise, level + wave if level else 0)
    scale = min(_WIDTH / diameter, _HEIGHT / (top + drop))
    width, foot = diameter * scale, _TOP + max(top * scale, _LINE * len(pieces))

    def path(points: Iterable[tuple[float, float]]) -> str:
        """From distances to the right of the axis and above the shell's foot."""
        return "M" + " L".join(f"{_LEFT + width / 2 + x * scale:.1f} {foot - y * scale:.1f}" for x, y in points)

    def across(head: Profile, base: float, sign: int) -> list[tuple[float, float]]:
        return [(x, base + sign * y) for x, y in (*((-x, y) for x, y in head), *head[-2::-1])]

    bands, below, label_y = [], 0.0, foot + _LINE / 2
    for slot, (height, label, own_tone) in enumerate(pieces):
        label_y = max(
            min(foot - (below + height / 2) * scale, label_y - _LINE), _TOP + _LINE * (len(pieces) - slot - 1)
        )
        below += height
        bands.append(Band(foot - below * scale, height * scale, label_y, label, own_tone))
    floor = across(outline.bottom, 0, -1)
    crest = ((diameter * (step / 24 - 0.5), level - wave * math.cos(math.pi * step / 24)) for step in range(25))
    lengths = {"Diameter": diameter, "shell": shell, "liquid": outline.level, "wave (dashed)": wave or None}
    return Drawing(
        _LEFT,
        width,
        foot,
        tuple(bands),
        f"{path([(-diameter / 2, level), *floor, (diameter / 2, level)])} Z" if level else "",
        path(crest) if wave and level else "",
        path(across(outline.roof, shell, 1)) if outline.roof else "",
        path(floor),
        ", ".join(f"{name} {display.quantity(size, 'm')}" for name, size in lengths.items() if size is not None),
        foot + drop * scale + 16,
    )
