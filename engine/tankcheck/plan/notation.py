"""A formula's tree as text. The order, constants and brackets are the author's, so the text parses back to the tree."""

from collections.abc import Callable

from .tree import Among, Bracket, Call, Code, Constant, Infix, Number, Prefix, Symbol, Tree


def written(tree: Tree, leaf: Callable[[Symbol | Number], str] | None = None) -> str:
    """The text of a tree. `leaf` may put something else in the place of each symbol and number."""
    match tree:
        case Symbol(text) | Number(text):
            return leaf(tree) if leaf else text
        case Constant(str() as word):
            return f'"{word}"'
        case Constant(flag):
            return "true" if flag else "false"
        case Code(inner):
            return written(inner, leaf)
        case Bracket(inner):
            return f"({written(inner, leaf)})"
        case Prefix("not", operand):
            return f"not {written(operand, leaf)}"
        case Prefix(sign, operand):
            return f"{sign}{written(operand, leaf)}"
        case Infix("**", base, exponent):
            return f"{written(base, leaf)}**{written(exponent, leaf)}"
        case Infix(operator, left, right):
            return f"{written(left, leaf)} {operator} {written(right, leaf)}"
        case Among(operand, options, negated):
            test = "not in" if negated else "in"
            words = ", ".join(f'"{word}"' for word in options)
            return f"{written(operand, leaf)} {test} [{words}]"
        case Call(name, arguments):
            listed = ", ".join(written(argument, leaf) for argument in arguments)
            return f"{name}({listed})"
