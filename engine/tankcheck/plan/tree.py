"""A formula as its author wrote it. The same tree is computed, typeset and substituted."""

from collections.abc import Iterator
from dataclasses import dataclass

from ..units import Unit


@dataclass(frozen=True)
class Number:
    text: str
    value: float
    unit: Unit | None = None
    """A bare number takes the unit of the symbol that it is compared with, or of the rule that it is the value of."""


@dataclass(frozen=True)
class Constant:
    value: str | bool


@dataclass(frozen=True)
class Symbol:
    name: str


@dataclass(frozen=True)
class Bracket:
    inner: "Tree"


@dataclass(frozen=True)
class Prefix:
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
    """Arithmetic with the NumPy function that computes it, which takes `symbols` and then `lookups`."""

    inner: "Tree"
    source: str
    symbols: tuple[str, ...]
    lookups: tuple[Call, ...]


Tree = Number | Constant | Symbol | Bracket | Prefix | Infix | Among | Call | Code

ARITHMETIC = ("+", "-", "*", "/", "**")
COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
PURE_FUNCTIONS = ("sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh", "exp", "ln", "log10")
"""Functions of one pure number."""
ROUNDINGS = ("round", "floor", "ceil")
PRESENCES = ("given", "applies")
QUESTIONS = (*PRESENCES, "met")
FUNCTIONS = (*PURE_FUNCTIONS, *ROUNDINGS, *QUESTIONS, "sqrt", "abs", "atan2", "later", "min", "max")


def children(tree: Tree) -> tuple[Tree, ...]:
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
        yield (part := waiting.pop())
        waiting += children(part)[::-1]


def bare(tree: Tree) -> Tree:
    """A tree without the brackets or code around it."""
    while isinstance(tree, Bracket | Code):
        tree = tree.inner
    return tree


def names_in(tree: Tree) -> list[str]:
    """The symbols and tables of a formula, in the order written."""
    found = (node for node in walk(tree) if isinstance(node, Symbol | Call))
    return list(dict.fromkeys(node.name for node in found if isinstance(node, Symbol) or node.name not in FUNCTIONS))


def sides(requirement: Tree) -> tuple[Tree, Tree] | None:
    """The demand and the capacity of a requirement, if it is one inequality."""
    match bare(requirement):
        case Infix("<" | "<=", demand, capacity) | Infix(">" | ">=", capacity, demand):
            return demand, capacity
    return None


def compares_numbers(tree: Tree) -> bool:
    return any(isinstance(node, Infix) and node.operator in ("<", "<=", ">", ">=") for node in walk(tree))
