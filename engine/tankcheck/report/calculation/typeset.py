"""Typesets a formula's tree as MathML or as Typst maths, in pieces short enough to wrap on a page."""

import functools
import html
import re
from collections.abc import Callable, Iterable, Mapping
from typing import NamedTuple

from ...plan import QUESTIONS, Among, Bracket, Call, Code, Constant, Infix, Number, Prefix, Symbol, Tree, bare
from ..overview.figures import unit_sign
from .formula import ShownValue
from .notations import Notation

_WIDEST_PIECE = 58
"""In characters: a piece no wider than this fits a line."""
_SCRIPT_SIZE = 0.7
"""The width of a character in a subscript or an exponent."""

_NO_BREAK_SPACE = "\xa0"
_NARROW_SPACE = "\u202f"
_BREAK_OPPORTUNITY = "\u200b"

_GREEK_NAMES = "alpha beta gamma delta epsilon eta theta kappa mu nu xi rho sigma tau phi chi psi omega Delta"
_GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδεηθκμνξρστφχψωΔ", strict=True))
_QUESTION_WORDS = {"given": "is given", "applies": "applies", "met": "is met"}
_NEGATED_QUESTION_WORDS = {"given": "is not given", "applies": "does not apply", "met": "is not met"}
_SIGNS = {"-": "−", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}
_HYPHEN_AS_MINUS = re.compile(r"^-|(?<=\de)-")


class Box(NamedTuple):
    """Some typeset mathematics, with a rough width in characters."""

    markup: str
    width: float


_SetOperand = Callable[[Tree, bool], list[Box]]
"""Typesets an operand, given whether a unit in it needs brackets."""


class Typesetter:
    """Typesets formulas in one notation. With `values`, it typesets the substitution instead of the formula.

    A formula that fits a line is one box, with built-up fractions and roots. A wider one is cut at its outermost
    operator, and so on inwards until every piece fits.
    """

    def __init__(
        self, notation: Notation, values: Mapping[str, ShownValue] | None = None, links: Mapping[str, str] | None = None
    ) -> None:
        self._notation = notation
        self._values = values
        self._links = links or {}

    def set(self, tree: Tree) -> str:
        return _BREAK_OPPORTUNITY.join(self._notation.piece.format(box.markup) for box in self._pieces(tree))

    def _pieces(self, tree: Tree, bracket_units: bool = False) -> list[Box]:
        box = self._box(tree, bracket_units)
        if box.width <= _WIDEST_PIECE:
            return [box]
        return self._in_line(tree, self._pieces)

    def _box(self, tree: Tree, bracket_units: bool = False) -> Box:
        """A tree as one unbreakable box. `bracket_units` is for a base or a divisor, as in `(40 ft)²`."""
        match tree:
            case Symbol(name):
                if self._values and name in self._values:
                    return self._value(self._values[name], bracket_units)
                return self._symbol(name)
            case Infix(operator, left, right) if operator not in ("/", "**"):
                return self._row(self._box(left), self._operator(operator), self._box(right))
            case Code(inner):
                return self._box(inner, bracket_units)
            case Number("pi"):
                return _token(self._notation, self._notation.letter, "π")
            case Number(text, _, unit):
                return self._value(ShownValue(text, unit.text if unit else ""), bracket_units)
            case Constant(str(word)):
                return self._words(word)
            case Constant(flag):
                return self._words("yes" if flag else "no")
            case Bracket(inner):
                return self._bracketed(self._box(inner))
            case Infix("/", numerator, denominator):
                return self._fraction(self._box(bare(numerator)), self._box(bare(denominator)))
            case Infix("**", base, exponent):
                return self._raised(self._box(base, bracket_units=True), exponent)
            case Call("sqrt", [argument]):
                inside = self._box(argument)
                return Box(self._notation.root.format(inside.markup), inside.width + 2)
            case Call(question, [Symbol(name)]) if question in QUESTIONS:
                return self._row(self._symbol(name), self._words(_NO_BREAK_SPACE + _QUESTION_WORDS[question]))
            case Call(name, arguments):
                inside = self._row(*self._arguments(arguments, self._unbroken))
                return self._row(self._function_name(name), self._bracketed(inside))
        return self._row(*self._in_line(tree, self._unbroken))

    def _unbroken(self, tree: Tree, bracket_units: bool) -> list[Box]:
        return [self._box(tree, bracket_units)]

    def _in_line(self, tree: Tree, set_operand: _SetOperand) -> list[Box]:
        """A tree's own operator or brackets, side by side with its operands."""
        match tree:
            case Code(inner):
                return self._in_line(inner, set_operand)
            case Bracket(inner):
                return [self._sign("("), *set_operand(inner, False), self._sign(")")]
            case Prefix("not", Call(question, [Symbol(name)])) if question in QUESTIONS:
                return [self._symbol(name), self._words(_NO_BREAK_SPACE + _NEGATED_QUESTION_WORDS[question])]
            case Prefix("not", operand):
                return [self._words(f"not{_NO_BREAK_SPACE}"), *set_operand(operand, False)]
            case Prefix(_, operand):
                return [self._sign("−"), *set_operand(operand, False)]
            case Among(operand, options, negated):
                words = f"{_NO_BREAK_SPACE}is {'none' if negated else 'one'} of ({', '.join(options)})"
                return [*set_operand(operand, False), self._words(words)]
            case Infix("**", base, exponent):
                *leading, last = set_operand(base, True)
                return [*leading, self._raised(last, exponent)]
            case Infix(operator, left, right):
                return [*set_operand(left, False), self._operator(operator), *set_operand(right, operator == "/")]
            case Call(name, arguments) if name not in QUESTIONS:
                opening = self._row(self._function_name(name), self._sign("("))
                return [opening, *self._arguments(arguments, set_operand), self._sign(")")]
        return [self._box(tree)]

    def _arguments(self, arguments: Iterable[Tree], set_operand: _SetOperand) -> list[Box]:
        boxes: list[Box] = []
        for argument in arguments:
            if boxes:
                boxes.append(self._words(f",{_NO_BREAK_SPACE}"))
            boxes += set_operand(argument, False)
        return boxes

    def _symbol(self, name: str) -> Box:
        box = _symbol_box(self._notation, name)
        if name in self._links:
            return Box(self._notation.link.format(box.markup, html.escape(self._links[name])), box.width)
        return box

    def _function_name(self, name: str) -> Box:
        """A table's name may have a subscript, as a symbol's does."""
        return self._symbol(name) if "_" in name else self._words(name)

    def _value(self, value: ShownValue, bracket_units: bool) -> Box:
        box = _value_box(self._notation, value)
        if value.is_negative or (bracket_units and value.unit):
            return self._bracketed(box)
        return box

    def _operator(self, operator: str) -> Box:
        if operator in ("and", "or"):
            return self._words(f"{_NO_BREAK_SPACE}{operator}{_NO_BREAK_SPACE}")
        if operator == "*":
            return _operator_box(self._notation, "·" if self._values is None else "×")
        return _operator_box(self._notation, _SIGNS.get(operator, operator))

    def _fraction(self, above: Box, below: Box) -> Box:
        return Box(self._notation.fraction.format(above.markup, below.markup), max(above.width, below.width) + 1)

    def _raised(self, base: Box, exponent: Tree) -> Box:
        above = self._box(bare(exponent))
        markup = self._notation.power.format(self._row(base).markup, self._row(above).markup)
        return Box(markup, base.width + above.width * _SCRIPT_SIZE)

    def _bracketed(self, box: Box) -> Box:
        return Box(self._notation.brackets.format(box.markup), box.width + 2)

    def _row(self, *boxes: Box) -> Box:
        return _row_box(self._notation, boxes)

    def _words(self, text: str) -> Box:
        return _token(self._notation, self._notation.name, text)

    def _sign(self, text: str) -> Box:
        return _token(self._notation, self._notation.sign, text)


def _row_box(notation: Notation, boxes: Iterable[Box]) -> Box:
    markup = ""
    width = 0.0
    for box in boxes:
        markup += box.markup
        width += box.width
    return Box(notation.row.format(markup), width)


# A report sets the same few signs, symbols and values thousands of times, so these are cached.
@functools.lru_cache(maxsize=4096)
def _token(notation: Notation, pattern: str, text: str) -> Box:
    return Box(pattern.format(notation.quote(text)), len(text))


@functools.lru_cache(maxsize=64)
def _operator_box(notation: Notation, sign: str) -> Box:
    box = _token(notation, notation.spaced, sign)
    return Box(box.markup, box.width + 1)


@functools.lru_cache(maxsize=4096)
def _symbol_box(notation: Notation, name: str) -> Box:
    """`t_min` is t with a subscript, `sigma_h` has a Greek letter, and `Delta_T` is ΔT."""
    base, _, subscript = name.partition("_")
    base = _GREEK.get(base, base)
    subscript = _GREEK.get(subscript, subscript)
    if len(base) > 2:
        # A name made of words, such as from_moment, has no subscript.
        return _token(notation, notation.name, name)
    if base == "Δ" and subscript:
        delta = _token(notation, notation.name, base)
        return _row_box(notation, [delta, _token(notation, notation.letter, subscript)])

    box = _token(notation, notation.letter if len(base) == 1 else notation.name, base)
    if not subscript:
        return box
    below = _token(notation, notation.name, subscript.replace("_", ","))
    return Box(notation.subscript.format(box.markup, below.markup), box.width + _SCRIPT_SIZE * below.width)


@functools.lru_cache(maxsize=4096)
def _value_box(notation: Notation, value: ShownValue) -> Box:
    digits = _token(notation, notation.digits, _HYPHEN_AS_MINUS.sub("−", value.text))
    if not value.unit:
        return digits
    gap = "" if value.unit == "deg" else _NARROW_SPACE
    return _row_box(notation, [digits, _token(notation, notation.name, gap + unit_sign(value.unit))])
