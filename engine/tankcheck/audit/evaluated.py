"""One evaluated tank, read back as plain values. A column becomes a list once, as arrays are slow to pick from."""

import functools
import itertools
from collections.abc import Mapping
from typing import Any, NamedTuple, TypeVar

import numpy as np

from ..evaluation import Column, Evaluation, Gap, Gathered, Kind, Mask, Scope, Used, element
from ..model import date_of, word_of
from ..plan import Basis, Binding, ValueType, weakest
from ..units import Unit
from .record import Figure, figure

Key = tuple[str, int]
"""The id of a node, and one of its slots. It names one value of one tank."""
_Name = TypeVar("_Name")


def _as_list(array: Any, slots: int) -> list[Any]:
    """One tank's value at each slot, however the column is broadcast."""
    values: list[Any] = np.asarray(array).ravel().tolist()
    return values * slots if len(values) == 1 else values


def _names_holding(masks: Mapping[_Name, Mask], slots: int) -> list[tuple[_Name, ...]]:
    """For each slot, the names whose masks hold there."""
    if not masks:
        return [()] * slots
    flags_by_slot = zip(*(_as_list(mask, slots) for mask in masks.values()), strict=True)
    return [tuple(itertools.compress(masks, flags)) for flags in flags_by_slot]


def shown(value: Any, kind: ValueType, unit: Unit) -> Figure | None:
    """One element of a column as the record has it: a number in `unit`, a word, an ISO date, or a yes or no."""
    if kind == "number":
        return figure(unit.from_base(float(value)))
    if kind == "text":
        return word_of(float(value))
    if kind == "date":
        return date_of(float(value)).isoformat()
    return bool(value)


class Slots(NamedTuple):
    """One tank's column, as lists with an element for each slot."""

    values: list[Any]
    gaps: list[Gap]
    given: list[bool] | None
    used: Used | None
    """For a symbol that gathers from a list, the items that it used."""

    def applies(self, slot: int) -> bool:
        return self.gaps[slot].kind < Kind.NOT_APPLICABLE

    def figure(self, slot: int, kind: ValueType, unit: Unit) -> Figure | None:
        """None where the value is not known."""
        if self.gaps[slot].kind != Kind.KNOWN:
            return None
        return shown(self.values[slot], kind, unit)


class Derivation(NamedTuple):
    """How a rule or a set came to its value at one slot."""

    case: int | None
    read: tuple[str, ...]
    """The symbols that it read."""
    counted: tuple[str, ...]
    """Those of them that bear on its number, and not only on the choice of a case."""
    pinned: bool
    """Whether an override stands in for it."""


class Evaluated:
    """A traced evaluation of one tank, asked about one `Key` at a time.

    A node is evaluated when it is first asked about, if the audit has not needed it.
    """

    def __init__(self, evaluation: Evaluation) -> None:
        self.evaluation = evaluation
        self.plan = evaluation.plan
        # These caches belong to the instance, so that they go when it does.
        self.scope = functools.cache(self._scope)
        self.column = functools.cache(self._column)
        self.workings = functools.cache(self._workings)
        self._fetched: dict[tuple[int, str], Slots] = {}

    def _scope(self, name: str) -> Scope:
        """The items that a node has a value for."""
        return self.evaluation.scope(self.plan.nodes[name].scope)

    def _column(self, name: str) -> Slots:
        if name not in self.evaluation.columns:
            self.evaluation.run([name])
        return self.by_slot(self.evaluation.columns[name], self.scope(name))

    def _workings(self, name: str) -> list[Derivation]:
        """How a rule or a set came to its value at each slot."""
        column = self.evaluation.outcome(name)
        slots = self.scope(name).slots
        assert column.formulas and column.formulas.used is not None
        cases_taken = _names_holding(dict(enumerate(column.taken)), slots)
        cases = [taken[0] if taken else None for taken in cases_taken]
        read = _names_holding(column.formulas.used, slots)
        counted = _names_holding(column.formulas.counted, slots)
        return list(map(Derivation, cases, read, counted, _as_list(column.pinned, slots)))

    def by_slot(self, column: Column, scope: Scope) -> Slots:
        return Slots(
            values=_as_list(column.values, scope.slots),
            gaps=self.evaluation.gaps.of(_as_list(column.state, scope.slots)),
            given=None if column.given is None else _as_list(column.given, scope.slots),
            used=column.used if isinstance(column, Gathered) else None,
        )

    def fetch(self, binding: Binding, scope: Scope) -> Slots:
        """What a symbol stands for at each slot of a scope."""
        cache_key = id(binding), scope.name  # the plan keeps each binding alive, and hashing one is slow
        if cache_key not in self._fetched:
            self._fetched[cache_key] = self._fetch(binding, scope)
        return self._fetched[cache_key]

    def _fetch(self, binding: Binding, scope: Scope) -> Slots:
        if binding.how == "value" and binding.scope == scope.name:
            return self.column(binding.source)
        with np.errstate(all="ignore"):
            return self.by_slot(self.evaluation.fetch(binding, scope), scope)

    def slots(self, name: str) -> list[int]:
        """The slots of a node that this tank has."""
        scope = self.scope(name)
        no_item = self.evaluation.gaps.no_item
        return [slot for slot, state in enumerate(_as_list(scope.state, scope.slots)) if state != no_item]

    def label(self, key: Key) -> str | None:
        """The name of a value's place, such as "course 2". None for the tank as a whole."""
        name, slot = key
        return self.scope(name).label(slot, 0)

    def gap(self, key: Key) -> Gap:
        name, slot = key
        return self.column(name).gaps[slot]

    def applies(self, key: Key) -> bool:
        name, slot = key
        return self.column(name).applies(slot)

    def value(self, key: Key) -> Figure | None:
        """In the node's own unit. None if it is not known."""
        name, slot = key
        node = self.plan.nodes[name]
        return self.column(name).figure(slot, node.type, node.unit)

    def case(self, key: Key) -> int | None:
        """The index of the case that was taken, if one was."""
        name, slot = key
        return self.workings(name)[slot].case

    def read(self, key: Key) -> tuple[str, ...]:
        """The symbols that a rule or a set read for one slot."""
        name, slot = key
        return self.workings(name)[slot].read

    def is_given(self, key: Key, symbol: str) -> bool:
        """What `given(symbol)` says in a rule's formula."""
        name, slot = key
        column = self.fetch(self.plan.rules[name].symbols[symbol], self.scope(name))
        return column.applies(slot) if column.given is None else column.given[slot]

    def rows(self, key: Key) -> list[tuple[str, str]]:
        """Each table and row that a rule looked up for one slot."""
        name, slot = key
        formulas = self.evaluation.outcome(name).formulas
        assert formulas
        rows = []
        for symbol, row_codes, where in formulas.rows:
            if element(where, slot, 0):
                table = self.plan.rules[name].symbols[symbol].source
                rows.append((table, word_of(float(element(row_codes, slot, 0)))))
        return rows

    def basis(self, key: Key) -> Basis:
        """The basis of the case that was taken, or of a table's row that it read if that is weaker."""
        rule = self.plan.rules[key[0]]
        case = self.case(key)
        basis = rule.basis if case is None else rule.cases[case].basis
        for table, row in self.rows(key):
            basis = weakest([basis, self.plan.tables[table].bases[row]])
        return basis
