"""The values that a result read from tables, so that a reader can follow each one."""

import bisect
import itertools
import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..evaluation import NOWHERE, element, known, look_up
from ..model import word_of
from ..plan import Axis, Binding, Call, Code, Table, Tree, children
from .evaluated import Evaluated, Key, shown
from .record import Figure


class AxisPosition(NamedTuple):
    value: float
    unit: str


class TabulatedPoint(NamedTuple):
    """One value of a table, in its symbol's unit, with its position on each axis that interpolates."""

    value: float
    position: tuple[AxisPosition, ...]


class Lookup(NamedTuple):
    """One call of a table in a formula, and the value that it gave at one place."""

    call: Call
    table: Table
    row: str
    """Empty unless the table's rows have names."""
    value: Figure | None
    unit: str
    between: tuple[TabulatedPoint, ...]
    """The two or four values that it was interpolated from. Empty if it is itself tabulated."""


def _neighbours(axis: Axis | None, position: float) -> list[float]:
    """The two tabulated positions around one that is interpolated. Otherwise, just that position."""
    if not axis or axis.steps or any(math.isclose(position, tabulated) for tabulated in axis.values):
        return [position]
    after = bisect.bisect(axis.values, position)
    if 0 < after < len(axis.values):
        return [axis.values[after - 1], axis.values[after]]
    return [position]


def _points_around(binding: Binding, table: Table, down: float, along: float) -> Iterator[TabulatedPoint]:
    corners = list(itertools.product(_neighbours(table.down, down), _neighbours(table.along, along)))
    if len(corners) == 1:
        return
    for corner in corners:
        value = float(look_up(table, str(binding.constant), *map(np.float64, corner))[0])
        position = []
        for axis, coordinate in zip((table.down, table.along), corner, strict=True):
            if axis and not axis.steps:
                position.append(AxisPosition(axis.unit.from_base(coordinate), axis.unit.text))
        yield TabulatedPoint(binding.unit.from_base(value), tuple(position))


def _calls(tree: Tree) -> Iterator[Call]:
    """Each call in the form that can be evaluated, which within arithmetic is not the form that was written."""
    if isinstance(tree, Call):
        yield tree
    inner_trees = tree.lookups if isinstance(tree, Code) else children(tree)
    for inner in inner_trees:
        yield from _calls(inner)


def _lookup(trace: Evaluated, key: Key, call: Call) -> Lookup | None:
    """None if the table gave no value at this place."""
    name, slot = key
    rule = trace.plan.rules[name]
    formulas = trace.evaluation.outcome(name).formulas
    assert formulas
    with np.errstate(all="ignore"):
        # At no place, so that the trace does not count these as read.
        result = formulas.evaluate(call, NOWHERE)
        arguments = [formulas.evaluate(argument, NOWHERE) for argument in call.arguments]
    if not element(known(result.state), slot, 0):
        return None
    binding = rule.symbols[call.name]
    table = trace.plan.tables[binding.source]
    kind = table.columns[str(binding.constant)][0]
    value = float(element(result.values, slot, 0))
    # A table with one axis has one argument, which is then both the first and the last.
    down = float(element(arguments[0].values, slot, 0))
    along = float(element(arguments[-1].values, slot, 0))
    if rule.empirical:  # its formula works in the units that it names
        if kind == "number":
            value = binding.unit.to_base(value)
        if table.down:
            down = table.down.unit.to_base(down)
        if table.along:
            along = table.along.unit.to_base(along)
    return Lookup(
        call=call,
        table=table,
        row=word_of(down) if table.keyed else "",
        value=shown(value, kind, binding.unit),
        unit=binding.unit.text,
        between=tuple(_points_around(binding, table, down, along)),
    )


def lookups(trace: Evaluated, key: Key, trees: list[Tree]) -> list[Lookup]:
    """The look-ups in these formulas of a rule, at one place, each once."""
    symbols = trace.plan.rules[key[0]].symbols
    calls: list[Call] = []
    for tree in trees:
        calls += [call for call in _calls(tree) if call.name in symbols]
    attempts = [_lookup(trace, key, call) for call in dict.fromkeys(calls)]
    return [lookup for lookup in attempts if lookup is not None]
