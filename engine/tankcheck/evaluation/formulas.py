"""A formula on columns. A state spreads only through what is really read: `false and x` does not need x."""

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

import numpy as np

from ..model import code_of
from ..plan import Among, Binding, Bracket, Call, Code, Constant, Infix, Number, Prefix, Symbol, Table, Tree, bare
from .arithmetic import TOLERANCE, compare, constant, function_from, may_ignore_a_symbol
from .reasons import Cause
from .states import (
    NOWHERE,
    Column,
    Gaps,
    Kind,
    Mask,
    State,
    both,
    choose,
    either,
    everywhere,
    is_known,
    known,
    known_false,
    known_true,
    only,
)
from .tables import look_up

_NUDGES = (1e-6, -1e-6)
"""The shares by which a symbol is moved, to see whether the result follows."""


class ComparedSides(NamedTuple):
    """Whether a comparison holds, and the values of its two sides."""

    holds: Column
    left: Any
    right: Any


class RowRead(NamedTuple):
    """A row of a table that a look-up read."""

    symbol: str
    row_codes: Any
    where: Mask


class Formulas:
    """Evaluates the formulas of one rule or set, at all its places at once.

    `fetch` gives a symbol's column in base units, and is called once, when a formula first needs that symbol. An
    `empirical` rule's formulas see each number in its symbol's own unit.

    A method's `active` is where its result will be used. It is computed everywhere, but a fault counts only there.
    With `traced`, what was read at the active places is noted in `used`, `counted` and `rows`.
    """

    def __init__(
        self,
        symbols: Mapping[str, Binding],
        fetch: Callable[[str], Column],
        tables: Mapping[str, Table],
        gaps: Gaps,
        empirical: bool = False,
        traced: bool = False,
    ) -> None:
        self.symbols = symbols
        self.tables = tables
        self.gaps = gaps
        self.empirical = empirical
        self._fetch = fetch
        self._columns: dict[str, Column] = {}
        self.in_body = False
        """Whether a case's body is being evaluated, as against a guard or a case's condition."""
        self.used: dict[str, Mask] | None = {} if traced else None
        """Where each symbol was read."""
        self.counted: dict[str, Mask] = {}
        """Where each symbol bears on the result's number, and not only on the choice of a case."""
        self.rows: list[RowRead] = []

    def evaluate(self, tree: Tree, active: Mask) -> Column:
        match tree:
            case Code():
                return self._arithmetic(tree, active)
            case Symbol(name):
                return self.symbol(name, active)
            case Number(_, value, unit):
                return Column(constant(unit.to_base(value) if unit else value))
            case Constant(word):
                return Column(constant(word))
            case Bracket(inner):
                return self.evaluate(inner, active)
            case Prefix(_, operand):  # only `not`, since a minus sign is part of a `Code`
                column = self.evaluate(operand, active)
                return Column(~column.values, column.state)
            case Among():
                return self._among(tree, active)
            case Infix("and" | "or"):
                return self._logic(tree, active)
            case Infix():
                return self.comparison(tree, active).holds
            case Call("given" | "applies" | "met" as question, [Symbol(name)]):
                return self._question(question, name, active)
            case Call():
                return self._lookup(tree, active)
        raise TypeError(tree)

    def symbol(self, name: str, active: Mask = NOWHERE, counts: bool = True) -> Column:
        """A symbol's column. Without `counts`, the caller works out for itself where it bears on the result."""
        if self.used is not None:
            self.used[name] = either(self.used.get(name, NOWHERE), active)
            self._note_counted(name, active if counts else NOWHERE)
        if name not in self._columns:
            column = self._fetch(name)
            binding = self.symbols[name]
            if self.empirical and binding.type == "number":
                column = Column(binding.unit.from_base(column.values), column.state, column.given)
            self._columns[name] = column
        return self._columns[name]

    def comparison(self, tree: Infix, active: Mask) -> ComparedSides:
        left = self.evaluate(tree.left, active)
        right = self.evaluate(tree.right, active)
        if not self._is_word(tree.left):
            holds = compare(tree.operator, left.values, right.values)
        elif tree.operator == "==":
            holds = left.values == right.values
        else:
            holds = left.values != right.values
        return ComparedSides(Column(holds, self.gaps.merge(left.state, right.state)), left.values, right.values)

    def missing_inputs(self, names: set[str]) -> State:
        """The inputs that these symbols lack, without their other gaps."""
        missing: State = 0
        for name, binding in self.symbols.items():
            if name not in names or binding.type == "table":
                continue
            state = self.symbol(name).state
            if not is_known(state):
                missing = self.gaps.merge(missing, only(self.gaps.below(Kind.OUT_OF_RANGE, state), state))
        return missing

    def _note_counted(self, name: str, where: Mask) -> None:
        if self.in_body:
            self.counted[name] = either(self.counted.get(name, NOWHERE), where)

    def _note_symbols_that_move(self, code: Code, arguments: list[Any], values: Any, active: Mask) -> None:
        """Counts each symbol only where a nudge to it changes the result, which it does not if it loses a `min`."""
        function = function_from(code.source)
        for index, name in enumerate(code.symbols):
            for nudge in _NUDGES:
                nudged = list(arguments)
                nudged[index] = arguments[index] * (1 + nudge) + nudge * TOLERANCE
                self._note_counted(name, active & (function(*nudged) != values))

    def _arithmetic(self, code: Code, active: Mask) -> Column:
        gaps = self.gaps
        needs_nudges = self.used is not None and self.in_body and may_ignore_a_symbol(code.source)
        columns = []
        for name in code.symbols:
            column = self.symbol(name, active, counts=not needs_nudges)
            if isinstance(column.state, int) and not gaps.applicable(column.state):
                return Column(np.float64(np.nan), column.state)  # so the other symbols need not be evaluated
            columns.append(column)
        columns += [self._lookup(call, active) for call in code.lookups]
        arguments = [column.values for column in columns]
        values = function_from(code.source)(*arguments)
        if needs_nudges:
            self._note_symbols_that_move(code, arguments, values, active)
        state = gaps.merge_all(column.state for column in columns)
        is_finite = np.isfinite(values)
        if not everywhere(is_finite):
            has_no_value = both(both(~is_finite, known(state)), active)
            state = gaps.merge(state, only(has_no_value, gaps.out_of_range(Cause.NO_REAL_VALUE)))
        return Column(values, state)

    def _is_word(self, tree: Tree) -> bool:
        """Whether a side of a comparison is a word, whose code must match exactly."""
        match bare(tree):
            case Symbol(name):
                return self.symbols[name].type == "text"
            case Call(name) if name in self.symbols:
                binding = self.symbols[name]
                column_type, _ = self.tables[binding.source].columns[str(binding.constant)]
                return column_type == "text"
            case Constant():
                return True
        return False

    def _among(self, tree: Among, active: Mask) -> Column:
        column = self.evaluate(tree.operand, active)
        is_listed = NOWHERE
        for word in tree.options:
            is_listed = either(is_listed, column.values == code_of(word))
        return Column(~is_listed if tree.negated else is_listed, column.state)

    def _logic(self, tree: Infix, active: Mask) -> Column:
        """One side that is known to be true settles an `or`, whatever the other lacks; and one false, an `and`."""
        is_or = tree.operator == "or"
        settles = known_true if is_or else known_false
        left = self.evaluate(tree.left, active)
        is_settled = settles(left)
        if everywhere(is_settled):
            return Column(np.bool_(is_or))
        right = self.evaluate(tree.right, both(active, ~is_settled))
        is_settled = either(is_settled, settles(right))
        is_unsettled = ~is_settled
        state = only(is_unsettled, self.gaps.merge(left.state, right.state))
        return Column(is_settled if is_or else is_unsettled, state)

    def _question(self, question: str, name: str, active: Mask) -> Column:
        """`given(x)`, `applies(x)` or `met(x)`. Only the last reads x's value, and what does not apply is met."""
        column = self.symbol(name, active if question == "met" else NOWHERE)
        if question == "given" and column.given is not None:
            return Column(column.given)
        applies = self.gaps.applicable(column.state)
        if question == "met":
            return Column(column.values | ~applies, only(applies, column.state))
        return Column(applies)

    def _lookup(self, call: Call, active: Mask) -> Column:
        binding = self.symbols[call.name]
        table = self.tables[binding.source]
        column_name = str(binding.constant)
        arguments = [self.evaluate(argument, active) for argument in call.arguments]
        state = self.gaps.merge_all(argument.state for argument in arguments)
        key = arguments[0].values
        position = arguments[-1].values
        if self.empirical and table.down:
            key = table.down.unit.to_base(key)
        if self.empirical and table.along:
            position = table.along.unit.to_base(position)
        values, has_entry, row_codes = look_up(table, column_name, key, position)
        if not everywhere(has_entry):
            is_outside = both(both(~has_entry, known(state)), active)
            state = choose(is_outside, self.gaps.out_of_range(Cause.NOT_IN_TABLE, table.title), state)
        if self.used is not None:
            self.rows += [RowRead(call.name, codes, active & has_entry) for codes in row_codes]
        column_type, _ = table.columns[column_name]
        if self.empirical and column_type == "number":
            values = binding.unit.from_base(values)
        return Column(values, state)
