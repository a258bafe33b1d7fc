"""The pieces of SVG that the pictures share."""

import html
from collections.abc import Iterable

from ...reading.text import printable

_FONTS = "Segoe UI, Arial, Libertinus Serif, sans-serif"
"""A browser has one of the first two, and a PDF carries the third."""
_LETTER = 4.9


def width_of(words: str) -> float:
    """Roughly, since the font is the reader's."""
    return _LETTER * len(words)


def text(x: float, y: float, words: str, anchor: str = "start", bold: bool = False) -> str:
    weight = ' font-weight="bold"' if bold else ""
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}"{weight}>{html.escape(printable(words))}</text>'


def document(width: float, height: float, title: str, parts: Iterable[str]) -> str:
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width:.0f} {height:.0f}" role="img" '
        f'font-family="{_FONTS}" font-size="9"><title>{html.escape(printable(title))}</title>\n'
        '<rect width="100%" height="100%" fill="#fff"/>\n' + "\n".join(parts) + "\n</svg>\n"
    )
