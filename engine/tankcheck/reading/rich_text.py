"""A cell whose text is in several fonts, to the plain text that means what the user sees."""

import enum
import itertools
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from .superscripts import lowered, raised, with_plain_fractions

_LIKE_DEGREE_SIGN = ("o", "O", "0")
"""What people raise when they cannot type °."""


class Height(enum.Enum):
    ON_LINE = enum.auto()
    RAISED = enum.auto()
    LOWERED = enum.auto()


class Font(NamedTuple):
    """As much of a font as can change what its text means. Weight, size and colour cannot."""

    is_struck: bool = False
    height: Height = Height.ON_LINE


class TextRun(NamedTuple):
    """A stretch of a cell's text in one font."""

    text: str
    font: Font | None = None
    """None for the font of the cell that holds it."""


RichText = tuple[TextRun, ...]
PLAIN_FONT = Font()


class VisibleText(NamedTuple):
    text: str
    is_struck: bool = False
    """All of it is struck through. The text is kept."""
    is_corrected: bool = False
    """A part of it is struck through. That part is left out."""


def binary_font(is_struck: bool, escapement: int) -> Font:
    """A font of an .xls or .xlsb workbook, where an escapement of 1 is a superscript and 2 a subscript."""
    heights = {1: Height.RAISED, 2: Height.LOWERED}
    return Font(is_struck, heights.get(escapement, Height.ON_LINE))


def cut_into_runs(text: str, changes: Iterable[tuple[int, int]], fonts: Sequence[Font]) -> RichText:
    """Text of an .xls or .xlsb workbook. Each change is the place of a character, and the font from there on."""
    encoded = text.encode("utf-16-le", "replace")  # the places count pairs of these bytes
    runs = []
    start = 0
    font = None
    for place, font_index in changes:
        runs.append(TextRun(encoded[start : 2 * place].decode("utf-16-le", "replace"), font))
        start = 2 * place
        font = fonts[font_index] if font_index < len(fonts) else None
    return (*runs, TextRun(encoded[start:].decode("utf-16-le", "replace"), font))


def visible_text(rich_text: RichText, cell_font: Font) -> VisibleText:
    """A struck 8 before a 6 gives 6, a 6 before a raised 1 gives 6¹, and a typeset fraction gives 1 1/4."""
    runs = [(run.text, run.font or cell_font) for run in rich_text if run.text]
    struck = [font.is_struck for text, font in runs if text.strip()]
    is_corrected = any(struck) and not all(struck)
    if is_corrected:
        # A struck space still parts what is on either side of it.
        runs = [(text, font) for text, font in runs if not font.is_struck or text.isspace()]
    text = _with_heights([(text, font.height) for text, font in runs])
    return VisibleText(text, is_struck=any(struck) and not is_corrected, is_corrected=is_corrected)


def _with_heights(runs: list[tuple[str, Height]]) -> str:
    """One text, in which raised and lowered characters are Unicode's."""
    if len({height for text, height in runs if text.strip()}) <= 1:
        return "".join(text for text, _ in runs)
    written = ""
    for height, neighbours in itertools.groupby(runs, key=lambda run: run[1]):
        text = "".join(text for text, _ in neighbours)
        follows_letter = written[-1:].isalpha()
        if height is Height.RAISED and text.strip() in _LIKE_DEGREE_SIGN:
            written += text if follows_letter else text.replace(text.strip(), "°")  # 120°F, but Tank No
        elif height is Height.RAISED:
            written += raised(text)
        elif height is Height.LOWERED and not follows_letter:  # the 1 of S1 is part of its name
            written += lowered(text)
        else:
            written += text
    return with_plain_fractions(written)
