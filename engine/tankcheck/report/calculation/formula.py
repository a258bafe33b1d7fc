"""A formula as a template is given it: a tree, with the values or the links that go with its symbols."""

import re
from collections.abc import Container
from dataclasses import replace
from typing import NamedTuple

from ...plan import FUNCTIONS, Among, Bracket, Call, Code, Infix, Number, Prefix, Symbol, Tree, bare, written
from ..overview.figures import with_unit

_THOUSANDS_SEPARATOR = re.compile(r"(?<=\d),(?=\d{3})")


class ShownValue(NamedTuple):
    """What stands in a symbol's place: a number's digits and its unit, or a word."""

    text: str
    unit: str = ""

    @property
    def is_negative(self) -> bool:
        return self.text.startswith("-")


class Formula(NamedTuple):
    """A tree for a template to print, which typesets it in that template's format. `str` gives it as plain text.

    With `values` it is a substitution: `D * H` becomes `(40 ft) * (32 ft)`.
    """

    tree: Tree
    values: dict[str, ShownValue] | None = None
    """What to show in place of each symbol. A symbol that is not here keeps its name."""
    links: dict[str, str] | None = None
    """The anchor that each symbol leads to."""

    def __str__(self) -> str:
        return written(self.tree, self._leaf_text)

    def _leaf_text(self, leaf: Symbol | Number) -> str:
        if isinstance(leaf, Number):
            return with_unit(leaf.text, leaf.unit.text if leaf.unit else "")
        if self.values is None or leaf.name not in self.values:
            return leaf.name

        value = self.values[leaf.name]
        # In plain text, a comma between thousands would read as one between arguments.
        text = with_unit(_THOUSANDS_SEPARATOR.sub("", value.text), value.unit)
        is_whole_formula = bare(self.tree) is leaf
        if (value.unit or value.is_negative) and not is_whole_formula:
            return f"({text})"
        return text


def symbol_formula(name: str) -> Formula:
    return Formula(Symbol(name))


def with_lookups_as_symbols(tree: Tree, lookups: Container[str]) -> Tree:
    """A tree in which each of these table look-ups, such as `S(material)`, is one symbol with that text as its name."""
    match tree:
        case Call(name) if name not in FUNCTIONS and written(tree) in lookups:
            return Symbol(written(tree))
        case Call(name, arguments):
            return Call(name, tuple(with_lookups_as_symbols(argument, lookups) for argument in arguments))
        case Bracket(inner) | Code(inner):
            return replace(tree, inner=with_lookups_as_symbols(inner, lookups))
        case Prefix(_, operand) | Among(operand):
            return replace(tree, operand=with_lookups_as_symbols(operand, lookups))
        case Infix(operator, left, right):
            return Infix(operator, with_lookups_as_symbols(left, lookups), with_lookups_as_symbols(right, lookups))
    return tree
