"""The values that a result read from tables, so that a reader can follow each one."""

import bisect
import itertools
import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..evaluation.arrays import element
from ..evaluation.states import NOWHERE, known
from ..evaluation.tables import look_up
from ..model.batch import word_of
from ..plan import Axis, Binding, Table
from ..plan.tree import Call, Code, Tree, children
from .evaluated import Evaluated, Key, shown
from .record import Figure


class Lookup(NamedTuple):
    call: Call
    table: Table
    row: str
    value: Figure | None
    unit: str
    between: tuple[tuple[float, tuple[tuple[float, str], ...]], ...]
    """The tabulated values that it lies between, each with its position and unit on each axis that interpolates."""


def _around(axis: Axis | None, position: float) -> list[float]:
    if not axis or axis.steps or any(math.isclose(position, node) for node in axis.values):
        return [position]
    after = bisect.bisect(axis.values, position)
    return list(axis.values[after - 1 : after + 1]) if 0 < after < len(axis.values) else [position]


def _between(
    binding: Binding, table: Table, key: float, position: float
) -> Iterator[tuple[float, tuple[tuple[float, str], ...]]]:
    corners = list(itertools.product(_around(table.down, key), _around(table.along, position)))
    for corner in corners if corners[1:] else ():
        value = float(look_up(table, str(binding.constant), *map(np.float64, corner))[0])
        axes = (
            (axis, own) for axis, own in zip((table.down, table.along), corner, strict=True) if axis and not axis.steps
        )
        yield binding.unit.from_base(value), tuple((axis.unit.from_base(own), axis.unit.text) for axis, own in axes)


def _calls(tree: Tree) -> Iterator[Call]:
    """Each call in the form that can be evaluated, which within arithmetic is not the form that was written."""
    if isinstance(tree, Call):
        yield tree
    for inner in tree.lookups if isinstance(tree, Code) else children(tree):
        yield from _calls(inner)


def lookups(trace: Evaluated, key: Key, trees: list[Tree]) -> list[Lookup]:
    """The look-ups in these formulas of a rule, at one place."""
    rule, slot, formulas = trace.plan.rules[key[0]], key[1], trace.evaluation.outcome(key[0]).formulas
    assert formulas
    found = []
    for call in dict.fromkeys(call for tree in trees for call in _calls(tree) if call.name in rule.symbols):
        binding = rule.symbols[call.name]
        table, name = trace.plan.tables[binding.source], str(binding.constant)
        with np.errstate(all="ignore"):
            columns = [formulas.evaluate(tree, NOWHERE) for tree in (call, *call.arguments)]
        if not element(known(columns[0].state), slot, 0):
            continue
        value, *arguments = (float(element(column.values, slot, 0)) for column in columns)
        kind, first, last = table.columns[name][0], arguments[0], arguments[-1]
        if rule.empirical:
            value = binding.unit.to_base(value) if kind == "number" else value
            first = table.down.unit.to_base(first) if table.down else first
            last = table.along.unit.to_base(last) if table.along else last
        row, between = word_of(first) if table.keyed else "", tuple(_between(binding, table, first, last))
        found.append(Lookup(call, table, row, shown(value, kind, binding.unit), binding.unit.text, between))
    return found
