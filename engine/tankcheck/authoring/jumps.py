"""Measures how far a rule's value jumps where one of its cases gives way to another."""

import contextlib
import itertools
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ..evaluation import EVERYWHERE, is_known
from ..plan import Rule, names_in
from .example_values import Example, SymbolValues, example_values, formulas_for, is_of_si_form, no_tank
from .regions import Region, Regions, solved_for

_SAME_VALUE = 1e-12


class CaseBoundary(NamedTuple):
    """A threshold on one axis with a different case on each side. The cases are indices, in the order written."""

    axis: str
    threshold: float
    earlier_case: int
    later_case: int

    @property
    def cases(self) -> tuple[int, int]:
        return self.earlier_case, self.later_case


def boundaries_of(regions: Regions) -> list[CaseBoundary]:
    """Each threshold at which one formula gives way to a different one, once."""
    boundaries: list[CaseBoundary] = []
    for region in regions:
        for name, axis in regions.axes.items():
            if region[name] in axis.thresholds:
                boundaries += _boundaries_beside(regions, region, name)
    cases = regions.rule.cases
    return [
        boundary
        for boundary in dict.fromkeys(boundaries)
        if cases[boundary.earlier_case].body != cases[boundary.later_case].body
    ]


def _boundaries_beside(regions: Regions, region: Region, axis: str) -> Iterator[CaseBoundary]:
    """Steps along one axis from just below a threshold, through it, to just above it."""
    threshold = region[axis]
    samples = regions.axes[axis].samples
    position = samples.index(threshold)
    nearby = samples[max(position - 1, 0) : position + 2]
    cases_nearby = [regions.cases_in({**region, axis: sample}) for sample in nearby]
    for below, above in itertools.pairwise(cases_nearby):
        if below and above and below[0] != above[0]:
            yield CaseBoundary(axis, threshold, min(below[0], above[0]), max(below[0], above[0]))


def usable_examples(rule: Rule, examples: Iterable[Example]) -> list[SymbolValues]:
    """The values in the examples of this form of the rule. A faulty example is left for `rules test` to report."""
    usable = []
    for example in examples:
        if is_of_si_form(example) == rule.is_si_form:
            with contextlib.suppress(ValueError):
                usable.append(example_values(rule, example))
    return usable


def jump_size(regions: Regions, boundary: CaseBoundary, examples: Sequence[SymbolValues]) -> float | None:
    """The largest relative jump, with each example moved onto the boundary; None if the examples do not settle it."""
    # An example gives only the symbols of its own case, so it borrows the rest from the first that has them.
    borrowed: SymbolValues = {}
    for example in reversed(examples):
        borrowed |= example

    rule = regions.rule
    sizes = []
    for example in examples:
        values = _moved_to(regions, boundary, borrowed | example)
        if values is None:
            continue
        formulas = formulas_for(rule, values, no_tank(regions.plan))
        with np.errstate(all="ignore"):
            earlier = formulas.evaluate(rule.cases[boundary.earlier_case].body, EVERYWHERE)
            later = formulas.evaluate(rule.cases[boundary.later_case].body, EVERYWHERE)
        if is_known(earlier.state) and is_known(later.state):
            sizes.append(_relative_difference(float(earlier.values), float(later.values)))
    return max(sizes, default=None)


def _relative_difference(first: float, second: float) -> float:
    difference = abs(first - second)
    if difference < _SAME_VALUE:
        return 0.0
    return difference / max(abs(first), abs(second))


def _moved_to(regions: Regions, boundary: CaseBoundary, values: SymbolValues) -> SymbolValues | None:
    """An example's values, with one of them changed so that they stand on the boundary; None if none can be."""
    rule = regions.rule
    expression = regions.axes[boundary.axis].expression
    in_formula_units = {
        name: regions.in_formula_units(rule.symbols[name].unit, float(value)) for name, value in values.items()
    }
    for symbol in sorted(expression.free_symbols, key=str):
        solution = solved_for(expression, symbol, boundary.threshold)
        if solution is None or symbol.name not in rule.symbols:
            continue
        solved = solution.subs(in_formula_units)
        if not (solved.is_real and solved.is_number):
            continue
        moved = float(solved)
        if rule.empirical:
            moved = rule.symbols[symbol.name].unit.to_base(moved)
        return values | {symbol.name: np.float64(moved)}
    return None


def is_entangled(regions: Regions, boundary: CaseBoundary) -> bool:
    """Whether the two formulas read a value that would itself change on the way to the boundary.

    `jump_size` moves one symbol and holds the others still, so it may then measure a jump that no tank can have.
    """
    rule = regions.rule
    plan = regions.plan
    axis_symbols = {symbol.name for symbol in regions.axes[boundary.axis].expression.free_symbols}
    formula_symbols: set[str] = set()
    for case in boundary.cases:
        formula_symbols.update(names_in(rule.cases[case].body))

    def nodes_behind(symbols: set[str]) -> set[str]:
        return {rule.symbols[name].source for name in symbols if name in rule.symbols} & plan.nodes.keys()

    moved = nodes_behind(axis_symbols)
    held_still = nodes_behind(formula_symbols) - moved
    return not moved.isdisjoint(plan.upstream(held_still)) or not held_still.isdisjoint(plan.upstream(moved))
