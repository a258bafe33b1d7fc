"""One evaluated tank, read back as plain values. A column becomes a list once, as arrays are slow to pick from."""

import functools
import itertools
from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from ..evaluation.arrays import element
from ..evaluation.evaluator import Evaluation
from ..evaluation.gathering import Gathered, Used
from ..evaluation.scopes import Scope
from ..evaluation.states import Column, Gap, Kind, Mask
from ..model.batch import date_of, word_of
from ..plan import Basis, Binding, ValueType, weakest
from ..units import Unit
from .record import Figure, figure

Key = tuple[str, int]
"""A node and one of its slots."""


def listed(array: Any, slots: int) -> list[Any]:
    """One tank's value at each slot, however the column is broadcast."""
    values: list[Any] = np.asarray(array).ravel().tolist()
    return values * slots if len(values) == 1 else values


def shown(value: Any, kind: ValueType, unit: Unit) -> Figure | None:
    if kind == "text":
        return word_of(float(value))
    if kind == "date":
        return date_of(float(value)).isoformat()
    return figure(unit.from_base(float(value))) if kind == "number" else bool(value)


class Slots(NamedTuple):
    """A column, slot by slot."""

    values: list[Any]
    gaps: list[Gap]
    given: list[bool] | None
    used: Used | None

    def applies(self, slot: int) -> bool:
        return self.gaps[slot].kind < Kind.NOT_APPLICABLE

    def figure(self, slot: int, kind: ValueType, unit: Unit) -> Figure | None:
        return None if self.gaps[slot].kind else shown(self.values[slot], kind, unit)


class Derivation(NamedTuple):
    """How a rule or a set came to its value at one slot."""

    case: int | None
    read: tuple[str, ...]
    counted: tuple[str, ...]
    """The symbols that bear on its number, and not only on the choice of a case."""
    pinned: bool


def _holding(masks: Mapping[Any, Mask], slots: int) -> list[tuple[Any, ...]]:
    """For each slot, the keys whose masks hold there."""
    rows = zip(*(listed(mask, slots) for mask in masks.values()), strict=True)
    return [tuple(itertools.compress(masks, row)) for row in rows] or [()] * slots


class Evaluated:
    """A node is evaluated when it is first asked about, if the audit has not needed it."""

    def __init__(self, evaluation: Evaluation) -> None:
        self.evaluation, self.plan = evaluation, evaluation.plan
        self.scope, self.column = functools.cache(self._scope), functools.cache(self._column)
        self.workings = functools.cache(self._workings)
        self._fetched: dict[tuple[int, str], Slots] = {}

    def _scope(self, name: str) -> Scope:
        return self.evaluation.scope(self.plan.nodes[name].scope)

    def _column(self, name: str) -> Slots:
        column = self.evaluation.columns.get(name) or self.evaluation.run([name]).columns[name]
        return self.by_slot(column, self.scope(name))

    def _workings(self, name: str) -> list[Derivation]:
        outcome, slots = self.evaluation.outcome(name), self.scope(name).slots
        assert outcome.formulas and outcome.formulas.used is not None
        cases = (taken[0] if taken else None for taken in _holding(dict(enumerate(outcome.taken)), slots))
        read, counted = _holding(outcome.formulas.used, slots), _holding(outcome.formulas.counted, slots)
        return list(map(Derivation, cases, read, counted, listed(outcome.pinned, slots)))

    def by_slot(self, column: Column, scope: Scope) -> Slots:
        return Slots(
            listed(column.values, scope.slots),
            self.evaluation.gaps.of(listed(column.state, scope.slots)),
            None if column.given is None else listed(column.given, scope.slots),
            column.used if isinstance(column, Gathered) else None,
        )

    def fetch(self, binding: Binding, scope: Scope) -> Slots:
        key = id(binding), scope.name  # the plan keeps each binding alive, and hashing one is slow
        if key not in self._fetched:
            own = binding.how == "value" and binding.scope == scope.name
            with np.errstate(all="ignore"):
                found = (
                    self.column(binding.source) if own else self.by_slot(self.evaluation.fetch(binding, scope), scope)
                )
            self._fetched[key] = found
        return self._fetched[key]

    def label(self, key: Key) -> str | None:
        return self.scope(key[0]).label(key[1], 0)

    def slots(self, name: str) -> list[int]:
        """The slots of a node that this tank has."""
        scope, no_item = self.scope(name), self.evaluation.gaps.no_item
        return [slot for slot, state in enumerate(listed(scope.state, scope.slots)) if state != no_item]

    def gap(self, key: Key) -> Gap:
        return self.column(key[0]).gaps[key[1]]

    def applies(self, key: Key) -> bool:
        return self.column(key[0]).applies(key[1])

    def value(self, key: Key) -> Figure | None:
        node = self.plan.nodes[key[0]]
        return self.column(key[0]).figure(key[1], node.type, node.unit)

    def case(self, key: Key) -> int | None:
        return self.workings(key[0])[key[1]].case

    def read(self, key: Key) -> tuple[str, ...]:
        """The symbols that a rule or a set read for one slot."""
        return self.workings(key[0])[key[1]].read

    def is_given(self, key: Key, symbol: str) -> bool:
        column = self.fetch(self.plan.rules[key[0]].symbols[symbol], self.scope(key[0]))
        return column.applies(key[1]) if column.given is None else column.given[key[1]]

    def rows(self, key: Key) -> list[tuple[str, str]]:
        """Each table and row that a rule looked up for one slot."""
        formulas, symbols = self.evaluation.outcome(key[0]).formulas, self.plan.rules[key[0]].symbols
        assert formulas
        return [
            (symbols[symbol].source, word_of(float(element(codes, key[1], 0))))
            for symbol, codes, mask in formulas.rows
            if element(mask, key[1], 0)
        ]

    def basis(self, key: Key) -> Basis:
        """The basis of the case that was taken, or of a table's row that it read if that is weaker."""
        rule, index = self.plan.rules[key[0]], self.case(key)
        own, rows = rule.basis if index is None else rule.cases[index].basis, self.rows(key)
        return weakest([own, *(self.plan.tables[table].bases[row] for table, row in rows)]) if rows else own
