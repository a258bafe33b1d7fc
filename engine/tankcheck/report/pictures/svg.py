"""The pieces of SVG that the pictures share. Coordinates run right and down from the top left corner."""

import html
from collections.abc import Iterable

from ...reading import printable

Point = tuple[float, float]

LONGEST_ROW_LABEL = 14
"""In characters. A longer label at the left of a picture is cut short."""

_FONTS = "Segoe UI, Arial, Libertinus Serif, sans-serif"
"""A browser has one of the first two, and a PDF carries the third."""
_LETTER_WIDTH = 4.9


def width_of(words: str) -> float:
    """The width of some text. It is only an estimate, since the font is the reader's."""
    return _LETTER_WIDTH * len(words)


def text(x: float, y: float, words: str, anchor: str = "start", *, bold: bool = False) -> str:
    """A line of text, escaped. `anchor` says whether `x` is its start, its middle or its end."""
    weight = ' font-weight="bold"' if bold else ""
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}"{weight}>{html.escape(printable(words))}</text>'


def vertical_title(middle_y: float, words: str) -> str:
    """Text that reads upwards along the left edge of the picture."""
    return f'<g transform="rotate(-90)">{text(-middle_y, 10, words, "middle")}</g>'


def document(width: float, height: float, title: str, elements: Iterable[str]) -> str:
    """A whole picture on a white ground. Later elements are drawn over earlier ones."""
    body = "\n".join(elements)
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width:.0f} {height:.0f}" role="img" '
        f'font-family="{_FONTS}" font-size="9"><title>{html.escape(printable(title))}</title>\n'
        f'<rect width="100%" height="100%" fill="#fff"/>\n{body}\n</svg>\n'
    )
