"""How MathML and Typst write each piece of mathematics."""

import html
from collections.abc import Callable
from typing import NamedTuple

from ...reading import printable


def typst_string(text: object) -> str:
    """Any text as a string literal of Typst, in which nothing is markup."""
    escaped = printable(text).replace("\\", "\\\\").replace('"', '\\"')
    return f'"{escaped}"'


class Notation(NamedTuple):
    """The markup of one output format. Every field but `quote` is a pattern for `str.format`."""

    quote: Callable[[str], str]
    """Escapes the text that goes into `letter`, `name`, `digits`, `sign` and `spaced`."""
    letter: str
    """A symbol of one letter, in italics."""
    name: str
    """Upright words."""
    digits: str
    sign: str
    """A sign or a bracket, with no space around it."""
    spaced: str
    """An operator between two operands."""
    row: str
    subscript: str
    power: str
    fraction: str
    root: str
    brackets: str
    link: str
    """Takes the markup, and then the anchor."""
    piece: str
    """A part of a formula that stays on one line."""


MATHML = Notation(
    quote=lambda text: html.escape(printable(text)),
    letter="<mi>{}</mi>",
    name='<mi mathvariant="normal">{}</mi>',
    digits="<mn>{}</mn>",
    sign='<mo stretchy="false" lspace="0" rspace="0">{}</mo>',
    spaced='<mo form="infix" lspace="0.2em" rspace="0.2em">{}</mo>',
    row="<mrow>{}</mrow>",
    subscript="<msub>{}{}</msub>",
    power="<msup>{}{}</msup>",
    fraction="<mfrac>{}{}</mfrac>",
    root="<msqrt>{}</msqrt>",
    brackets="<mrow><mo>(</mo>{}<mo>)</mo></mrow>",
    link='<mi><a href="#{1}"><math>{0}</math></a></mi>',
    piece='<math displaystyle="true">{}</math>',
)
TYPST = Notation(
    quote=typst_string,
    letter="italic({})",
    name='class("normal", #{})',
    digits='class("normal", #{})',
    sign='class("normal", #{})',
    spaced='#h(0.2em)class("normal", #{})#h(0.2em)',
    row="{}",
    subscript="attach({}, br: {})",
    power="attach({}, tr: {})",
    fraction="frac({}, {})",
    root="sqrt({})",
    brackets="lr(({}))",
    link="{0}",
    piece="#box($display({})$)",
)
