"""Checks that a formula makes sense: numbers, words and conditions in their places, and dimensions that agree."""

from collections.abc import Mapping
from dataclasses import replace

from ..errors import quoted, suggestion
from ..plan import (
    COMPARISONS,
    FUNCTIONS,
    PURE_FUNCTIONS,
    QUESTIONS,
    ROUNDINGS,
    Among,
    Binding,
    Bracket,
    Call,
    Constant,
    Infix,
    Number,
    Prefix,
    Symbol,
    Table,
    Tree,
    ValueType,
    bare,
)
from ..units import NO_DIMENSION
from .dimensions import Dimensions, Typed, literal_value, physical, raised_to, with_unit

_NOUNS: dict[ValueType, str] = {
    "number": "a number",
    "text": "a word",
    "flag": "a condition",
    "date": "a date",
    "section": "a section",
    "table": "a table",
}
_EXTREMES = ("min", "max")
_TWO_ARGUMENTS = {"atan2": "two values, y and x", "later": "a date and a time"}


def _require_type(typed: Typed, wanted: ValueType) -> None:
    if typed.type != wanted:
        inner = bare(typed.tree)
        opening = f"{inner.name} is" if isinstance(inner, Symbol) else "has"
        raise ValueError(f"{opening} {_NOUNS[typed.type]} where {_NOUNS[wanted]} is needed.")


def _require_possible(words: tuple[str, ...], choices: tuple[str, ...]) -> None:
    """A misspelt word would make a condition that never holds."""
    for word in words:
        if choices and word not in choices:
            raise ValueError(f"{quoted(word)} can never be the value.{suggestion(word, choices)}")


def _require_argument_count(call: Call) -> None:
    count = len(call.arguments)
    if call.name in _EXTREMES:
        if count < 2:
            raise ValueError(f"{call.name}() takes two or more values.")
    elif call.name in _TWO_ARGUMENTS:
        if count != 2:
            raise ValueError(f"{call.name}() takes {_TWO_ARGUMENTS[call.name]}.")
    elif count != 1:
        raise ValueError(f"{call.name}() takes one value.")


class Checker:
    """Finds what a formula gives, from the bindings of its symbols. Raises ValueError, with the cause, at any fault."""

    def __init__(self, symbols: Mapping[str, Binding], tables: Mapping[str, Table], empirical: bool) -> None:
        self.symbols = symbols
        self._tables = tables
        self._empirical = empirical
        self._dimensions = Dimensions(empirical)

    def expect(self, tree: Tree, wanted: ValueType) -> Typed:
        """Checks a formula that must give this type."""
        typed = self.check(tree)
        _require_type(typed, wanted)
        return typed

    def check(self, tree: Tree) -> Typed:
        match tree:
            case Number(_, value, unit):
                if unit:
                    return self._dimensions.number(tree, physical(unit))
                return self._dimensions.number(tree, None if value == 0 else NO_DIMENSION)
            case Constant(str() as word):
                return Typed(tree, "text", choices=(word,))
            case Constant():
                return Typed(tree, "flag")
            case Symbol(name):
                binding = self.symbols[name]
                if binding.type == "number":
                    return self._dimensions.number(tree, physical(binding.unit), binding.level)
                return Typed(tree, binding.type, choices=binding.choices)
            case Bracket(inner):
                typed = self.check(inner)
                return replace(typed, tree=Bracket(typed.tree))
            case Prefix(operator, operand):
                typed = self.expect(operand, "flag" if operator == "not" else "number")
                # Minus a difference is still a difference, but minus a temperature is no temperature.
                return replace(typed, tree=Prefix(operator, typed.tree), level=0 if typed.level == 0 else None)
            case Among(operand, options):
                _require_possible(options, self.expect(operand, "text").choices)
                return Typed(tree, "flag")
            case Infix("and" | "or" as operator, left, right):
                first = self.expect(left, "flag")
                second = self.expect(right, "flag")
                return Typed(Infix(operator, first.tree, second.tree), "flag")
            case Infix(operator) if operator in COMPARISONS:
                return self._comparison(tree)
            case Infix():
                return self._arithmetic(tree)
            case Call(name) if name in FUNCTIONS:
                return self._function(tree)
            case Call():
                return self._lookup(tree)
        raise TypeError(tree)

    def _in_unit_of(self, side: Tree, opposite: Tree) -> Tree:
        """One side of a comparison. A bare number takes the unit of a symbol opposite it, as in `D <= 200`."""
        if self._empirical or not isinstance(opposite, Symbol) or (isinstance(side, Number) and side.unit):
            return side
        binding = self.symbols[opposite.name]
        number = with_unit(side, binding.unit)
        if number is None or binding.type != "number":
            return side
        if binding.unit_implied and literal_value(number):
            name = opposite.name
            raise ValueError(f"compares {name} with a bare number. Give {name} its [unit] under `where`.")
        return number

    def _comparison(self, tree: Infix) -> Typed:
        left_tree = self._in_unit_of(tree.left, tree.right)
        right_tree = self._in_unit_of(tree.right, tree.left)
        left = self.check(left_tree)
        if left.type == "text" and tree.operator in ("==", "!="):
            right = self.expect(right_tree, "text")
            if isinstance(left.tree, Constant):
                _require_possible(left.choices, right.choices)
            if isinstance(right.tree, Constant):
                _require_possible(right.choices, left.choices)
        else:
            wanted: ValueType = "date" if left.type == "date" else "number"
            _require_type(left, wanted)
            right = self.expect(right_tree, wanted)
        dimension = self._dimensions.common_dimension("compares {} with {}", left.dimension, right.dimension)
        level = self._dimensions.common_level(left, right)
        return Typed(Infix(tree.operator, left.tree, right.tree), "flag", dimension, level=level)

    def _arithmetic(self, tree: Infix) -> Typed:
        left = self.check(tree.left)
        right = self.check(tree.right)
        if "date" in (left.type, right.type):
            return self._dimensions.with_date(tree, left, tree.operator, right)
        _require_type(left, "number")
        _require_type(right, "number")
        if tree.operator in ("+", "-"):
            return self._dimensions.sum(tree, left, right)
        if tree.operator == "**":
            return self._dimensions.power(tree, left, right)
        return self._dimensions.product(tree, left, right)

    def _question(self, call: Call) -> Typed:
        asked = call.arguments[0]
        if not isinstance(asked, Symbol) or self.symbols[asked.name].type == "table":
            raise ValueError(f"{call.name}() takes one symbol.")
        if call.name == "met":
            self.expect(asked, "flag")
        return Typed(call, "flag")

    def _function(self, call: Call) -> Typed:
        _require_argument_count(call)
        if call.name in QUESTIONS:
            return self._question(call)
        arguments = [self.check(argument) for argument in call.arguments]
        if call.name == "later":
            date, time = arguments
            _require_type(date, "date")
            return self._dimensions.with_date(call, date, "+", time)
        if call.name in _EXTREMES and all(argument.type == "date" for argument in arguments):
            return Typed(call, "date")
        for argument in arguments:
            _require_type(argument, "number")
        return self._function_of_numbers(call, arguments)

    def _function_of_numbers(self, call: Call, arguments: list[Typed]) -> Typed:
        dimensions = [argument.dimension for argument in arguments]
        if call.name in PURE_FUNCTIONS or call.name in ROUNDINGS:
            complaint = f"needs {{}} inside {call.name}(), not {{}}"
            self._dimensions.common_dimension(complaint, NO_DIMENSION, *dimensions)
            return self._dimensions.number(call, NO_DIMENSION)
        dimension = self._dimensions.common_dimension("compares {} with {}", *dimensions)
        if call.name == "atan2":
            return self._dimensions.number(call, NO_DIMENSION)
        if call.name == "sqrt":
            return self._dimensions.number(call, raised_to(dimension, 0.5))
        return self._dimensions.number(call, dimension, self._dimensions.common_level(*arguments))

    def _lookup(self, call: Call) -> Typed:
        binding = self.symbols[call.name]
        if binding.type != "table":
            raise ValueError(f"{call.name} is not a function or a table. For a product write {call.name} * (...).")
        table = self._tables[binding.source]
        self._check_position(call, table)
        column = str(binding.constant)
        column_type, _ = table.columns[column]
        if column_type == "number":
            return self._dimensions.number(call, physical(binding.unit))
        cells = [row.get(column) for row in table.rows.values()]
        words = [cell for cell in cells if isinstance(cell, str)]
        return Typed(call, column_type, choices=tuple(dict.fromkeys(words)))

    def _check_position(self, call: Call, table: Table) -> None:
        """A look-up gives the row, by its name or its number, and then any position along the row."""
        wanted: list[ValueType] = []
        if table.keyed:
            wanted.append("text")
        if table.down:
            wanted.append("number")
        if table.along:
            wanted.append("number")
        if len(call.arguments) != len(wanted):
            raise ValueError(f"the table {call.name} takes {' and '.join(_NOUNS[kind] for kind in wanted)}.")
        arguments = [self.expect(argument, kind) for argument, kind in zip(call.arguments, wanted, strict=True)]
        row = arguments[0]
        if table.keyed and isinstance(row.tree, Constant):
            _require_possible(row.choices, tuple(table.rows))
        if table.down:
            complaint = "needs {} down the table, not {}"
            self._dimensions.common_dimension(complaint, physical(table.down.unit), row.dimension)
        if table.along:
            complaint = "needs {} along the table, not {}"
            self._dimensions.common_dimension(complaint, physical(table.along.unit), arguments[-1].dimension)
