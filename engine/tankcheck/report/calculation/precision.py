"""Finds the values that need more figures than usual for a reader to repeat a subtraction, such as survey levels."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping

from ...audit import Record, Result
from ...plan import Infix, Rule, Symbol, Tree, bare, walk
from ...units import unit
from ..overview.figures import Display, Fine

_MOST_EXTRA_FIGURES = 5
_ROUNDING_NOISE = 1e-9


def display_for(record: Record, rules: Mapping[str, Rule]) -> Display:
    """The display for a record's units, with more figures for values that its formulas subtract from close ones."""
    results_by_case = defaultdict(list)
    for result in record.results:
        if result.case is not None and "-" in result.formula:
            results_by_case[result.id, result.case].append(result)

    fine_values = []
    for (rule_id, case), results in results_by_case.items():
        for symbols in _subtracted_symbols(rules[rule_id].cases[case].body):
            if fine := _extra_figures(results, symbols):
                fine_values.append(fine)
    return Display(record.units, tuple(fine_values))


def _subtracted_symbols(tree: Tree) -> Iterator[tuple[str, str]]:
    """The names in each `a - b` of a formula whose two sides are plain symbols."""
    for node in walk(tree):
        if isinstance(node, Infix) and node.operator == "-":
            left = bare(node.left)
            right = bare(node.right)
            if isinstance(left, Symbol) and isinstance(right, Symbol):
                yield left.name, right.name


def _extra_figures(results: list[Result], symbols: tuple[str, str]) -> Fine | None:
    """The figures that subtracting two symbols loses, if they are within 1% everywhere: 100.02 − 100.00 loses three."""
    size = 0.0
    gap = 0.0
    for result in results:
        terms = [term for term in result.terms if term.symbol in symbols]
        values = [unit(term.unit).to_base(term.value) for term in terms if isinstance(term.value, float)]
        if len(values) == 2:
            size = max(size, abs(values[0]))
            gap = max(gap, abs(values[0] - values[1]))
            dimension = unit(terms[0].unit).dimension
    if not _ROUNDING_NOISE * size < gap < size / 100:
        return None
    lost_figures = math.floor(math.log10(size / gap))
    return Fine(dimension, size, min(lost_figures, _MOST_EXTRA_FIGURES))
