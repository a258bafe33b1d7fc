"""A formula's tree as MathML or as Typst maths, cut into pieces short enough to wrap on a page."""

import functools
import html
import re
from collections.abc import Callable, Container, Iterable, Mapping
from dataclasses import replace
from typing import NamedTuple

from ...plan.notation import written
from ...plan.tree import (
    FUNCTIONS,
    QUESTIONS,
    Among,
    Bracket,
    Call,
    Code,
    Constant,
    Infix,
    Number,
    Prefix,
    Symbol,
    Tree,
    bare,
)
from ...reading.text import printable
from ..overview.figures import unit_sign, with_unit

_WIDEST = 58
"""In characters: a piece no wider than this fits a line."""
_GREEK_NAMES = "alpha beta gamma delta epsilon eta theta kappa mu nu xi rho sigma tau phi chi psi omega Delta"
_GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδεηθκμνξρστφχψωΔ", strict=True))
_QUESTION_WORDS = {
    "given": ("\xa0is given", "\xa0is not given"),
    "applies": ("\xa0applies", "\xa0does not apply"),
    "met": ("\xa0is met", "\xa0is not met"),
}
_SIGNS = {"-": "−", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}


def typst_string(text: object) -> str:
    return '"' + printable(text).replace("\\", "\\\\").replace('"', '\\"') + '"'


class Notation(NamedTuple):
    """How one output format writes each piece of mathematics."""

    quote: Callable[[str], str]
    letter: str
    name: str
    digits: str
    sign: str
    spaced: str
    row: str
    subscript: str
    power: str
    fraction: str
    root: str
    brackets: str
    link: str
    piece: str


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


class Box(NamedTuple):
    markup: str
    width: float


class Value(NamedTuple):
    """What stands in a symbol's place: a number's digits and its unit, or a word."""

    text: str
    unit: str = ""


def _row(notation: Notation, boxes: Iterable[Box]) -> Box:
    markup, width = "", 0.0
    for box in boxes:
        markup, width = markup + box.markup, width + box.width
    return Box(notation.row.format(markup), width)


# A report sets the same few signs, symbols and values thousands of times.
@functools.lru_cache(maxsize=4096)
def _token(notation: Notation, kind: str, text: str) -> Box:
    return Box(getattr(notation, kind).format(notation.quote(text)), len(text) + (kind == "spaced"))


@functools.lru_cache(maxsize=4096)
def _symbol(notation: Notation, name: str) -> Box:
    head, _, tail = name.partition("_")
    head, tail = _GREEK.get(head, head), _GREEK.get(tail, tail)
    if len(head) > 2:
        head, tail = name, ""  # a name made of words, such as from_moment, has no subscript
    if head == "Δ" and tail:
        return _row(notation, [_token(notation, "name", head), _token(notation, "letter", tail)])
    box = _token(notation, "letter" if len(head) == 1 else "name", head)
    if not tail:
        return box
    below = _token(notation, "name", tail.replace("_", ","))
    return Box(notation.subscript.format(box.markup, below.markup), box.width + 0.7 * below.width)


@functools.lru_cache(maxsize=4096)
def _amount(notation: Notation, value: Value) -> Box:
    box = _token(notation, "digits", re.sub(r"^-|(?<=\de)-", "−", value.text))
    if not value.unit:
        return box
    gap = "" if value.unit == "deg" else "\u202f"
    return _row(notation, [box, _token(notation, "name", gap + unit_sign(value.unit))])


def substituted(tree: Tree, lookups: Container[str]) -> Tree:
    """A tree in which each of these table look-ups is a symbol, named as the look-up is written."""
    match tree:
        case Call(name) if name not in FUNCTIONS and written(tree) in lookups:
            return Symbol(written(tree))
        case Call(name, arguments):
            return Call(name, tuple(substituted(argument, lookups) for argument in arguments))
        case Bracket(inner) | Code(inner):
            return replace(tree, inner=substituted(inner, lookups))
        case Prefix(_, operand) | Among(operand):
            return replace(tree, operand=substituted(operand, lookups))
        case Infix(operator, left, right):
            return Infix(operator, substituted(left, lookups), substituted(right, lookups))
    return tree


class Formula(NamedTuple):
    """A tree for a template to typeset. With `values` it is the substitution."""

    tree: Tree
    values: dict[str, Value] | None = None
    links: dict[str, str] | None = None

    def __str__(self) -> str:
        def leaf(node: Symbol | Number) -> str:
            if isinstance(node, Number):
                return with_unit(node.text, node.unit.text if node.unit else "")
            if (value := (self.values or {}).get(node.name)) is None:
                return node.name
            text = with_unit(re.sub(r"(?<=\d),(?=\d{3})", "", value.text), value.unit)
            return f"({text})" if (value.unit or text.startswith("-")) and bare(self.tree) is not node else text

        return written(self.tree, leaf)


class Typesetter:
    def __init__(
        self, notation: Notation, values: Mapping[str, Value] | None = None, links: Mapping[str, str] | None = None
    ) -> None:
        """With values, it typesets the substitution instead of the formula."""
        self.notation, self.values, self.links = notation, values, links or {}
        self.token = functools.partial(_token, notation)

    def row(self, *boxes: Box) -> Box:
        return _row(self.notation, boxes)

    def bracketed(self, box: Box) -> Box:
        return Box(self.notation.brackets.format(box.markup), box.width + 2)

    def symbol(self, name: str) -> Box:
        box = _symbol(self.notation, name)
        if name in self.links:
            return Box(self.notation.link.format(box.markup, html.escape(self.links[name])), box.width)
        return box

    def value(self, value: Value, guarded: bool) -> Box:
        """`guarded` is for a place where a sign or a unit could be taken to belong to something else."""
        box = _amount(self.notation, value)
        return self.bracketed(box) if value.text.startswith("-") or (guarded and value.unit) else box

    def operator(self, operator: str) -> Box:
        if operator in ("and", "or"):
            return self.token("name", f"\xa0{operator}\xa0")
        return self.token(
            "spaced", ("·" if self.values is None else "×") if operator == "*" else _SIGNS.get(operator, operator)
        )

    def whole(self, tree: Tree, guarded: bool = False) -> Box:
        """A tree as one unbreakable box."""
        match tree:
            case Symbol(name):
                known = self.values and self.values.get(name)
                return self.value(known, guarded) if known else self.symbol(name)
            case Infix(operator, left, right) if operator not in ("/", "**"):
                return self.row(self.whole(left), self.operator(operator), self.whole(right))
            case Code(inner):
                return self.whole(inner, guarded)
            case Number("pi"):
                return self.token("letter", "π")
            case Number(text, _, unit):
                return self.value(Value(text, unit.text if unit else ""), guarded)
            case Constant(word):
                return self.token("name", word if isinstance(word, str) else "yes" if word else "no")
            case Bracket(inner):
                return self.bracketed(self.whole(inner))
            case Infix("/", left, right):
                above, below = self.whole(bare(left)), self.whole(bare(right))
                return Box(self.notation.fraction.format(above.markup, below.markup), max(above.width, below.width) + 1)
            case Infix("**", base, exponent):
                return self.raised(self.whole(base, guarded=True), exponent)
            case Call("sqrt", [argument]):
                inside = self.whole(argument)
                return Box(self.notation.root.format(inside.markup), inside.width + 2)
            case Call(question, [Symbol(name)]) if question in QUESTIONS:
                return self.row(self.symbol(name), self.token("name", _QUESTION_WORDS[question][0]))
            case Call(name, arguments):
                inner_boxes = [box for argument in arguments for box in (self.comma(), self.whole(argument))][1:]
                return self.row(self.callee(name), self.bracketed(self.row(*inner_boxes)))
        return self.row(*self.parts(tree, lambda part, guard: [self.whole(part, guard)]))

    def comma(self) -> Box:
        return self.token("name", ",\xa0")

    def callee(self, name: str) -> Box:
        return self.symbol(name) if "_" in name else self.token("name", name)

    def raised(self, base: Box, exponent: Tree) -> Box:
        above = self.whole(bare(exponent))
        return Box(
            self.notation.power.format(self.row(base).markup, self.row(above).markup), base.width + above.width * 0.7
        )

    def parts(self, tree: Tree, cut: Callable[[Tree, bool], list[Box]]) -> list[Box]:
        """A tree's own pieces in a line, with `cut` for what lies inside it."""
        match tree:
            case Code(inner):
                return self.parts(inner, cut)
            case Bracket(inner):
                return [self.token("sign", "("), *cut(inner, False), self.token("sign", ")")]
            case Prefix("not", Call(question, [Symbol(name)])) if question in QUESTIONS:
                return [self.symbol(name), self.token("name", _QUESTION_WORDS[question][1])]
            case Prefix(operator, operand):
                return [
                    self.token("name", "not\xa0") if operator == "not" else self.token("sign", "−"),
                    *cut(operand, False),
                ]
            case Among(operand, options, negated):
                words = f"\xa0is {'none' if negated else 'one'} of ({', '.join(options)})"
                return [*cut(operand, False), self.token("name", words)]
            case Infix("**", base, exponent):
                *first, last = cut(base, True)
                return [*first, self.raised(last, exponent)]
            case Infix(operator, left, right):
                return [*cut(left, False), self.operator(operator), *cut(right, operator == "/")]
            case Call(name, arguments) if name not in QUESTIONS:
                inside = [box for argument in arguments for box in (self.comma(), *cut(argument, False))][1:]
                return [self.row(self.callee(name), self.token("sign", "(")), *inside, self.token("sign", ")")]
        return [self.whole(tree)]

    def pieces(self, tree: Tree, guarded: bool = False) -> list[Box]:
        whole = self.whole(tree, guarded)
        return [whole] if whole.width <= _WIDEST else self.parts(tree, self.pieces)

    def set(self, tree: Tree) -> str:
        return "\u200b".join(self.notation.piece.format(box.markup) for box in self.pieces(tree))
