"""A formula's text to a tree, through Python's `ast` and a whitelist. Nothing here runs the text."""

import ast
import functools
import math
import warnings

from ..errors import quoted
from ..plan import Among, Bracket, Call, Constant, Infix, Number, Prefix, Symbol, Tree, walk

MOST_CHARACTERS = 2000
MOST_DEPTH = 60
_OPERATORS: dict[type[ast.AST], str] = {
    ast.Add: "+",
    ast.Sub: "-",
    ast.Mult: "*",
    ast.Div: "/",
    ast.Pow: "**",
    ast.Lt: "<",
    ast.LtE: "<=",
    ast.Gt: ">",
    ast.GtE: ">=",
    ast.Eq: "==",
    ast.NotEq: "!=",
    ast.And: "and",
    ast.Or: "or",
    ast.USub: "-",
    ast.Not: "not",
}
_NAMED: dict[str, Tree] = {"pi": Number("pi", math.pi), "true": Constant(True), "false": Constant(False)}
_TOO_DEEP = f"has more than {MOST_DEPTH} operations inside one another. Split it into several rules."


class _Reader:
    """Turns the `ast` of one formula into a tree. It keeps the text, for the digits and brackets that `ast` drops."""

    def __init__(self, text: str) -> None:
        self.source = text.encode()

    def text(self, node: ast.expr) -> str:
        return self.source[node.col_offset : node.end_col_offset].decode()

    def brackets(self, node: ast.expr) -> int:
        """How many pairs stand directly around a node. `ast` forgets them, but a reviewer matches them to the page."""
        before = self.source[: node.col_offset].replace(b" ", b"")
        after = self.source[node.end_col_offset :].replace(b" ", b"")
        return min(len(before) - len(before.rstrip(b"(")), len(after) - len(after.lstrip(b")")))

    def read(self, node: ast.expr, depth: int, own_brackets: int = 0) -> Tree:
        """A node with its brackets. The pair around a function's only argument is the call's own, and is left out."""
        pairs = self.brackets(node) - own_brackets
        if depth + pairs > MOST_DEPTH:
            raise ValueError(_TOO_DEEP)
        tree = self.inner(node, depth + pairs + 1)
        for _ in range(pairs):
            tree = Bracket(tree)
        return tree

    def inner(self, node: ast.expr, depth: int) -> Tree:
        match node:
            case ast.Constant(bool() | str() as value):
                return Constant(value)
            case ast.Constant(int() | float()):
                return self.number(node)
            case ast.Name(name) if name.isascii() and not name.startswith("_"):
                return _NAMED.get(name) or Symbol(name)
            case ast.UnaryOp(operator, operand) if type(operator) in _OPERATORS:
                return Prefix(_OPERATORS[type(operator)], self.read(operand, depth))
            case ast.BinOp(left, operator, right) if type(operator) in _OPERATORS:
                return _arithmetic(_OPERATORS[type(operator)], self.read(left, depth), self.read(right, depth))
            case ast.BinOp(op=ast.BitXor()):
                raise ValueError("has ^, which is not a power here. Write ** for a power.")
            case ast.BoolOp(operator, values):
                trees = [self.read(value, depth + len(values)) for value in values]
                return _chain(_OPERATORS[type(operator)], trees)
            case ast.Compare(left, [ast.In() | ast.NotIn() as test], [ast.Tuple(options) | ast.List(options)]):
                words = [option.value for option in options if isinstance(option, ast.Constant)]
                if len(words) == len(options) and all(isinstance(word, str) for word in words):
                    return Among(self.read(left, depth), tuple(map(str, words)), isinstance(test, ast.NotIn))
            case ast.Compare(left, tests, others) if all(type(test) in _OPERATORS for test in tests):
                trees = [self.read(operand, depth + len(tests)) for operand in (left, *others)]
                pairs = zip(tests, trees, trees[1:], strict=False)
                return _chain("and", [Infix(_OPERATORS[type(test)], one, other) for test, one, other in pairs])
            case ast.Call(ast.Name(name), arguments, []) if arguments and not name.startswith("_"):
                own_brackets = 1 if len(arguments) == 1 else 0
                return Call(name, tuple(self.read(argument, depth, own_brackets) for argument in arguments))
        raise ValueError(f"{quoted(self.text(node))} is not allowed in a formula.")

    def number(self, node: ast.expr) -> Number:
        text = self.text(node)
        if text[:2].lower() in ("0x", "0o", "0b") or not math.isfinite(float(text)):
            raise ValueError(f"{quoted(text)} is not an ordinary number.")
        return Number(text, float(text))


def _arithmetic(operator: str, left: Tree, right: Tree) -> Infix:
    if operator == "**" and any(isinstance(inner, Infix) and inner.operator == "**" for inner in walk(right)):
        raise ValueError("has a tower of powers. Give the exponent a rule of its own.")
    return Infix(operator, left, right)


def _chain(operator: str, trees: list[Tree]) -> Tree:
    result = trees[0]
    for tree in trees[1:]:
        result = Infix(operator, result, tree)
    return result


@functools.lru_cache(maxsize=10_000)
def parse_formula(text: str) -> Tree:
    """Raises ValueError, with the cause, for anything that is not a formula."""
    if len(text) > MOST_CHARACTERS:
        raise ValueError(f"is longer than the limit of {MOST_CHARACTERS:,} characters.")
    text = " ".join(text.split())
    if "#" in text:
        raise ValueError("has a #. Put a remark in the rule's note.")
    try:
        with warnings.catch_warnings(action="ignore"):
            node = ast.parse(text, mode="eval").body
    except (RecursionError, MemoryError):
        raise ValueError(_TOO_DEEP) from None
    except (SyntaxError, ValueError) as error:
        cause = getattr(error, "msg", "invalid text").split(". Perhaps")[0]
        hint = "Write every * and close every bracket; == tests for equality."
        raise ValueError(f"{quoted(text)} is not a formula: {cause}. {hint}") from None
    return _Reader(text).read(node, 0)
