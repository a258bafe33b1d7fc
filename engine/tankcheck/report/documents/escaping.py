"""How a value that a template prints is written in HTML, Markdown or Typst, so that a user's text stays text."""

import functools
import re
from collections.abc import Callable
from typing import Literal, NamedTuple

import jinja2
from markupsafe import Markup, escape

from ...plan import Symbol
from ...reading import printable
from ..calculation.formula import Formula, symbol_formula
from ..calculation.notations import MATHML, TYPST, typst_string
from ..calculation.typeset import Typesetter

MarkupLanguage = Literal["html", "md", "typ"]

_MARKDOWN_SPECIAL = re.compile(
    r"""
    [\\`*\[\]|\#~$!]
    | (?<![^\W_])_ | _(?![^\W_])  # an underscore, unless it is inside a word
    | :(?=//) | (?<=www)\.        # what would turn an address into a link
    """,
    re.VERBOSE,
)


class _Escapers(NamedTuple):
    text: Callable[[str], str]
    formula: Callable[[Formula], str]


def _html_text(text: str) -> str:
    return escape(printable(text))


def _html_formula(formula: Formula) -> str:
    return Typesetter(MATHML, formula.values, formula.links).set(formula.tree)


def _markdown_text(text: str) -> str:
    escaped = _MARKDOWN_SPECIAL.sub(r"\\\g<0>", printable(text))
    return escaped.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")


def _markdown_formula(formula: Formula) -> str:
    """A code span. Only a backtick could end it, and only a bar could end the table cell around it."""
    text = printable(formula).replace("`", "").replace("|", "\\|")
    return f"`{text}`"


def _typst_formula(formula: Formula) -> str:
    return f"[{Typesetter(TYPST, formula.values, formula.links).set(formula.tree)}]"


_ESCAPERS: dict[MarkupLanguage, _Escapers] = {
    "html": _Escapers(_html_text, _html_formula),
    "md": _Escapers(_markdown_text, _markdown_formula),
    "typ": _Escapers(typst_string, _typst_formula),
}


def finalizer(language: MarkupLanguage) -> Callable[[object, object], Markup]:
    """The function through which Jinja passes every `{{ value }}`. Only `Markup` comes out as it went in."""
    escapers = _ESCAPERS[language]

    @functools.lru_cache(maxsize=4096)
    def escaped_text(text: str) -> Markup:
        return Markup(escapers.text(text))

    @functools.lru_cache(maxsize=4096)
    def typeset_symbol(name: str) -> Markup:
        return Markup(escapers.formula(symbol_formula(name)))

    # A template's own text must not pass through `finalize`, which Jinja guarantees only for a contextual one.
    @jinja2.pass_context
    def finalize(_context: object, value: object) -> Markup:
        if isinstance(value, Markup):
            return value
        if not isinstance(value, Formula):
            return escaped_text("" if value is None else str(value))
        if isinstance(value.tree, Symbol) and not value.links and not value.values:
            return typeset_symbol(value.tree.name)  # Most formulas are this, in the lists of meanings.
        return Markup(escapers.formula(value))

    return finalize
