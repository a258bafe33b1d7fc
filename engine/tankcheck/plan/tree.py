"""A formula as its author wrote it. The same tree is computed, typeset and substituted.

`2 * (D + 1)` is Infix("*", Number("2", 2.0), Bracket(Infix("+", Symbol("D"), Number("1", 1.0)))).
Trees are frozen and compare by value, so they can be the keys of a cache.
"""

from collections.abc import Iterator
from dataclasses import dataclass

from ..units import Unit


@dataclass(frozen=True)
class Number:
    """A number, or `pi`. `text` keeps the author's digits, so that 0.60 is shown as 0.60."""

    text: str
    value: float
    unit: Unit | None = None
    """A bare number takes the unit of the symbol that it is compared with, or of the rule that it is the value of."""


@dataclass(frozen=True)
class Constant:
    """A word in quotes, `true` or `false`."""

    value: str | bool


@dataclass(frozen=True)
class Symbol:
    """A name that stands for a value. The rule's `symbols` give its binding."""

    name: str


@dataclass(frozen=True)
class Bracket:
    """One pair of the author's brackets. They compute nothing, but a reader matches them to the standard's page."""

    inner: "Tree"


@dataclass(frozen=True)
class Prefix:
    """A minus sign, or `not`."""

    operator: str
    operand: "Tree"


@dataclass(frozen=True)
class Infix:
    """Arithmetic, a comparison, `and` or `or`."""

    operator: str
    left: "Tree"
    right: "Tree"


@dataclass(frozen=True)
class Among:
    """A test of a word against a list, as in `roof in ["cone", "dome"]`. With `negated` it is `not in`."""

    operand: "Tree"
    options: tuple[str, ...]
    negated: bool


@dataclass(frozen=True)
class Call:
    """A function, or a look-up in the table that `name` stands for."""

    name: str
    arguments: tuple["Tree", ...]


@dataclass(frozen=True)
class Code:
    """A whole piece of arithmetic, with the source of the NumPy function that computes it.

    The function takes the values of `symbols` and then of `lookups`. Only a compiled rule's trees have these.
    """

    inner: "Tree"
    source: str
    symbols: tuple[str, ...]
    lookups: tuple[Call, ...]


Tree = Number | Constant | Symbol | Bracket | Prefix | Infix | Among | Call | Code

ARITHMETIC = ("+", "-", "*", "/", "**")
INEQUALITIES = ("<", "<=", ">", ">=")
COMPARISONS = (*INEQUALITIES, "==", "!=")
PURE_FUNCTIONS = ("sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh", "exp", "ln", "log10")
"""Functions of one pure number."""
ROUNDINGS = ("round", "floor", "ceil")
PRESENCES = ("given", "applies")
"""Functions that ask whether a symbol has a value."""
QUESTIONS = (*PRESENCES, "met")
"""Functions that ask something of one symbol, and compute nothing."""
FUNCTIONS = (*PURE_FUNCTIONS, *ROUNDINGS, *QUESTIONS, "sqrt", "abs", "atan2", "later", "min", "max")


def children(tree: Tree) -> tuple[Tree, ...]:
    """The trees directly inside a tree, in the order written."""
    if isinstance(tree, Infix):
        return tree.left, tree.right
    if isinstance(tree, (Bracket, Code)):
        return (tree.inner,)
    if isinstance(tree, (Prefix, Among)):
        return (tree.operand,)
    return tree.arguments if isinstance(tree, Call) else ()


def walk(tree: Tree) -> Iterator[Tree]:
    """A tree and all its parts, in the order written."""
    waiting = [tree]
    while waiting:
        subtree = waiting.pop()
        yield subtree
        waiting += reversed(children(subtree))


def bare(tree: Tree) -> Tree:
    """A tree without the brackets or code around it."""
    while isinstance(tree, Bracket | Code):
        tree = tree.inner
    return tree


def names_in(tree: Tree) -> list[str]:
    """The symbols and tables of a formula, in the order written."""
    names = []
    for subtree in walk(tree):
        if isinstance(subtree, Symbol) or (isinstance(subtree, Call) and subtree.name not in FUNCTIONS):
            names.append(subtree.name)
    return list(dict.fromkeys(names))


def sides(requirement: Tree) -> tuple[Tree, Tree] | None:
    """The demand and the capacity of a requirement, if it is one inequality. `t >= t_min` gives (t_min, t)."""
    match bare(requirement):
        case Infix("<" | "<=", demand, capacity) | Infix(">" | ">=", capacity, demand):
            return demand, capacity
    return None


def compares_numbers(tree: Tree) -> bool:
    """Whether there is an inequality anywhere in a tree."""
    return any(isinstance(subtree, Infix) and subtree.operator in INEQUALITIES for subtree in walk(tree))
