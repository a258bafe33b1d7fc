"""A formula's arithmetic as sympy expressions, and from those as NumPy functions."""

import functools
import linecache
from collections.abc import Callable
from dataclasses import replace
from typing import Any

import sympy
from sympy.printing.numpy import NumPyPrinter

from ..plan import ARITHMETIC, FUNCTIONS, QUESTIONS, Among, Bracket, Call, Code, Infix, Number, Prefix, Symbol, Tree

_GUARDED = {"+": "add", "-": "subtract", "/": "divide", "**": "power"}
"""The evaluator supplies these, so that it can clear a sum's rounding error and catch a division by zero."""
_NUMPY_NAMES = {
    "asin": "arcsin",
    "acos": "arccos",
    "atan": "arctan",
    "atan2": "arctan2",
    "ln": "log",
    "min": "minimum",
    "max": "maximum",
    "abs": "absolute",
}


def _negative(expression: Any) -> Any:
    return sympy.Mul(-1, expression, evaluate=False)


def _unevaluated(left: Any, operator: str, right: Any) -> Any:
    """sympy has no subtraction or division: a - b is a + (-1 * b), and a / b is a * b**-1."""
    if operator == "+":
        return sympy.Add(left, right, evaluate=False)
    if operator == "-":
        return sympy.Add(left, _negative(right), evaluate=False)
    if operator == "*":
        return sympy.Mul(left, right, evaluate=False)
    if operator == "**":
        return sympy.Pow(left, right, evaluate=False)
    return sympy.Mul(left, sympy.Pow(right, -1, evaluate=False), evaluate=False)


def to_sympy(tree: Tree, leaf: Callable[[Tree], Any]) -> Any:
    """An unevaluated expression: sympy must neither cancel a division by zero nor work out a vast constant.

    `leaf` gives the expression for each number, symbol and look-up in a table.
    """
    match tree:
        case Bracket(inner) | Code(inner):
            return to_sympy(inner, leaf)
        case Prefix("-", operand):
            return _negative(to_sympy(operand, leaf))
        case Infix(operator, left, right):
            return _unevaluated(to_sympy(left, leaf), operator, to_sympy(right, leaf))
        case Call(name, arguments) if name in FUNCTIONS:
            return sympy.Function(name)(*(to_sympy(argument, leaf) for argument in arguments))
    return leaf(tree)


class _AsWritten(NumPyPrinter):  # type: ignore[misc]
    """Prints each operation in its own brackets, so that NumPy computes in the order that the author wrote."""

    def _operation(self, left: Any, operator: str, right: Any) -> str:
        # Between two Python floats an overflow would raise, or a root turn complex. NumPy gives the NaN that marks a
        # result out of range. Beside an array, though, a plain float lets NumPy reuse its temporary.
        first = self._print(left)
        if not (left.free_symbols or right.free_symbols):
            first = f"float64({first})"
        second = self._print(right)
        if operator == "*":
            return f"({first} * {second})"
        return f"{_GUARDED[operator]}({first}, {second})"

    def _print_Add(self, expression: Any) -> str:
        left, right = expression.args
        if right.is_Mul and right.args[0] is sympy.S.NegativeOne:
            return self._operation(left, "-", right.args[1])
        return self._operation(left, "+", right)

    def _print_Mul(self, expression: Any) -> str:
        left, right = expression.args
        if right.is_Pow and right.exp is sympy.S.NegativeOne:
            return self._operation(left, "/", right.base)
        return self._operation(left, "*", right)

    def _print_Pow(self, expression: Any, rational: bool = False) -> str:
        return self._operation(expression.base, "**", expression.exp)

    def _print_Float(self, expression: Any) -> str:
        return repr(float(expression))

    def _print_Function(self, expression: Any) -> str:
        name = _NUMPY_NAMES.get(expression.name, expression.name)
        arguments = ", ".join(self._print(argument) for argument in expression.args)
        if len(expression.args) > 2:
            return f"reduce({name}, ({arguments}))"  # NumPy's minimum and maximum take just two
        return f"{name}({arguments})"


@functools.lru_cache(maxsize=10_000)
def _code(tree: Tree) -> Code:
    """The code for a piece of arithmetic. Its arguments are s0, s1, ... and t0, t1, ..., never an author's names."""
    symbols: dict[str, Any] = {}
    lookups: dict[Call, Any] = {}

    def leaf(node: Tree) -> Any:
        if isinstance(node, Number):
            return sympy.Float(node.value, 17)
        if isinstance(node, Symbol):
            return symbols.setdefault(node.name, sympy.Symbol(f"s{len(symbols)}"))
        assert isinstance(node, Call)
        return lookups.setdefault(node, sympy.Symbol(f"t{len(lookups)}"))

    expression = to_sympy(tree, leaf)
    arguments = [*symbols.values(), *lookups.values()]
    function = sympy.lambdify(arguments, expression, [{}], printer=_AsWritten(), use_imps=False, docstring_limit=0)
    # A plan keeps the source, since a function cannot be cached on disk. lambdify leaves it in `linecache`.
    source = "".join(linecache.getlines(function.__code__.co_filename))
    return Code(tree, source, tuple(symbols), tuple(map(_with_compiled_arguments, lookups)))


def _with_compiled_arguments(call: Call) -> Call:
    return Call(call.name, tuple(map(compile_tree, call.arguments)))


def compile_tree(tree: Tree) -> Tree:
    """The tree with each piece of arithmetic wrapped in its code. Conditions stay open, for three-valued logic."""
    match tree:
        case Infix(operator) | Prefix(operator) if operator in ARITHMETIC:
            return _code(tree)
        case Call(name) if name in FUNCTIONS:
            return tree if name in QUESTIONS else _code(tree)
        case Call():
            return _with_compiled_arguments(tree)
        case Infix(operator, left, right):
            return Infix(operator, compile_tree(left), compile_tree(right))
        case Prefix(_, operand) | Among(operand):
            return replace(tree, operand=compile_tree(operand))
        case Bracket(inner):
            return Bracket(compile_tree(inner))
    return tree
