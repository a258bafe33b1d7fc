"""A formula on columns. A state spreads only through what is really read: `false and x` does not need x."""

import functools
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from ..model.batch import code_of
from ..plan import Binding, Table
from ..plan.tree import Among, Bracket, Call, Code, Constant, Infix, Number, Prefix, Symbol, Tree, bare
from .arithmetic import TOLERANCE, compare, constant, picks, revived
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
    only,
)
from .tables import look_up


class Formulas:
    """Evaluates the formulas of one rule. If `used` is a dict, it gains where each symbol was read."""

    def __init__(
        self,
        symbols: Mapping[str, Binding],
        fetch: Callable[[str], Column],
        tables: Mapping[str, Table],
        gaps: Gaps,
        empirical: bool = False,
        used: dict[str, Mask] | None = None,
    ) -> None:
        self.symbols, self.tables, self.gaps, self.empirical, self.used = symbols, tables, gaps, empirical, used
        self._fetch = fetch
        self._columns: dict[str, Column] = {}
        self.rows: list[tuple[str, Any, Mask]] = []
        """Each table look-up: the symbol, the row's code and where it was made."""
        self.in_body = False
        self.counted: dict[str, Mask] = {}
        """Where each symbol bears on the result's number, and not only on the choice of a case."""

    def _count(self, name: str, where: Mask) -> None:
        if self.in_body and self.used is not None:
            self.counted[name] = either(self.counted.get(name, NOWHERE), where)

    def symbol(self, name: str, active: Mask = NOWHERE, counts: bool = True) -> Column:
        if self.used is not None:
            self.used[name] = either(self.used.get(name, NOWHERE), active)
            self._count(name, active if counts else NOWHERE)
        if name not in self._columns:
            column, binding = self._fetch(name), self.symbols[name]
            if self.empirical and binding.type == "number":
                column = Column(binding.unit.from_base(column.values), column.state, column.given)
            self._columns[name] = column
        return self._columns[name]

    def evaluate(self, tree: Tree, active: Mask) -> Column:
        match tree:
            case Code():
                return self.arithmetic(tree, active)
            case Symbol(name):
                return self.symbol(name, active)
            case Number(_, value, unit):
                return Column(constant(unit.to_base(value) if unit else value))
            case Constant(word):
                return Column(constant(word))
            case Bracket(inner):
                return self.evaluate(inner, active)
            case Prefix(_, operand):
                column = self.evaluate(operand, active)
                return Column(~column.values, column.state)
            case Among(operand, options, negated):
                column = self.evaluate(operand, active)
                among = functools.reduce(either, (column.values == code_of(word) for word in options), NOWHERE)
                return Column(~among if negated else among, column.state)
            case Infix("and" | "or"):
                return self.logic(tree, active)
            case Infix():
                return self.comparison(tree, active)[0]
            case Call("given", [Symbol(name)]):
                column = self.symbol(name)
                return Column(self.gaps.applicable(column.state) if column.given is None else column.given)
            case Call("applies", [Symbol(name)]):
                return Column(self.gaps.applicable(self.symbol(name).state))
            case Call("met", [Symbol(name)]):
                column = self.symbol(name, active)
                applies = self.gaps.applicable(column.state)
                return Column(column.values | ~applies, only(applies, column.state))
            case Call():
                return self.lookup(tree, active)
        raise TypeError(tree)

    def arithmetic(self, code: Code, active: Mask) -> Column:
        columns, nudged = [], self.used is not None and self.in_body and picks(code.source)
        for name in code.symbols:
            columns.append(self.symbol(name, active, counts=not nudged))
            if isinstance(state := columns[-1].state, int) and not self.gaps.applicable(state):
                return Column(np.float64(np.nan), state)
        columns += [self.lookup(call, active) for call in code.lookups]
        function, arguments = revived(code.source), [column.values for column in columns]
        values = function(*arguments)
        for index, name in enumerate(code.symbols if nudged else ()):
            for nudge in (1e-6, -1e-6):
                moved = arguments[index] * (1 + nudge) + nudge * TOLERANCE
                self._count(name, active & (function(*arguments[:index], moved, *arguments[index + 1 :]) != values))
        state = self.gaps.merge_all(column.state for column in columns)
        finite = np.isfinite(values)
        if not everywhere(finite):
            state = self.gaps.merge(
                state, only(both(both(~finite, known(state)), active), self.gaps.out_of_range(Cause.NO_REAL_VALUE))
            )
        return Column(values, state)

    def comparison(self, tree: Infix, active: Mask) -> tuple[Column, Column, Column]:
        """The outcome, then the two sides."""
        left, right = self.evaluate(tree.left, active), self.evaluate(tree.right, active)
        if self.is_word(tree.left):
            holds = left.values == right.values if tree.operator == "==" else left.values != right.values
        else:
            holds = compare(tree.operator, left.values, right.values)
        return Column(holds, self.gaps.merge(left.state, right.state)), left, right

    def is_word(self, tree: Tree) -> bool:
        match bare(tree):
            case Symbol(name):
                return self.symbols[name].type == "text"
            case Call(name) if name in self.symbols:
                binding = self.symbols[name]
                return self.tables[binding.source].columns[str(binding.constant)][0] == "text"
        return isinstance(bare(tree), Constant)

    def logic(self, tree: Infix, active: Mask) -> Column:
        decisive = tree.operator == "or"
        left = self.evaluate(tree.left, active)
        settled = both(left.values if decisive else ~left.values, known(left.state))
        if everywhere(settled):
            return Column(np.bool_(decisive))
        right = self.evaluate(tree.right, both(active, ~settled))
        settled = either(settled, both(right.values if decisive else ~right.values, known(right.state)))
        return Column(settled if decisive else ~settled, only(~settled, self.gaps.merge(left.state, right.state)))

    def lookup(self, call: Call, active: Mask) -> Column:
        binding = self.symbols[call.name]
        table, column = self.tables[binding.source], str(binding.constant)
        arguments = [self.evaluate(argument, active) for argument in call.arguments]
        state = self.gaps.merge_all(argument.state for argument in arguments)
        key, position = arguments[0].values, arguments[-1].values
        if self.empirical:
            key = table.down.unit.to_base(key) if table.down else key
            position = table.along.unit.to_base(position) if table.along else position
        values, found, rows = look_up(table, column, key, position)
        if not everywhere(found):
            outside = self.gaps.out_of_range(Cause.NOT_IN_TABLE, table.title)
            state = choose(both(both(~found, known(state)), active), outside, state)
        if self.used is not None:
            self.rows += [(call.name, codes, active & found) for codes in rows]
        numeric = self.empirical and table.columns[column][0] == "number"
        return Column(binding.unit.from_base(values) if numeric else values, state)

    def missing(self, names: set[str]) -> State:
        """What these symbols lack, without their other gaps."""
        state: State = 0
        for name in (name for name in self.symbols if name in names and self.symbols[name].type != "table"):
            own = self.symbol(name).state
            if not is_known(own):
                state = self.gaps.merge(state, only(self.gaps.below(Kind.OUT_OF_RANGE, own), own))
        return state
