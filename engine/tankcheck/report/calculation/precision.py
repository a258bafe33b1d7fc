"""Finds the values that need more figures than usual for a reader to repeat a subtraction, such as survey levels."""

import math
from collections.abc import Mapping

from ...audit.record import Record, Result
from ...plan import Rule
from ...plan.tree import Infix, Symbol, Tree, bare, walk
from ...units import unit
from ..overview.figures import Display, Fine

_MOST_EXTRA = 5


def _differences(tree: Tree) -> list[tuple[str, str]]:
    pairs = (
        (bare(node.left), bare(node.right)) for node in walk(tree) if isinstance(node, Infix) and node.operator == "-"
    )
    return [(one.name, other.name) for one, other in pairs if isinstance(one, Symbol) and isinstance(other, Symbol)]


def _fine(results: list[Result], pair: tuple[str, str]) -> Fine | None:
    size = gap = 0.0
    for result in results:
        terms = [(term.value, unit(term.unit)) for term in result.terms if term.symbol in pair]
        values = [own.to_base(value) for value, own in terms if isinstance(value, float)]
        if len(values) == 2:
            size, gap = max(size, abs(values[0])), max(gap, abs(values[0] - values[1]))
            dimension = terms[0][1].dimension
    if not 1e-9 * size < gap < size / 100:
        return None
    return Fine(dimension, size, min(math.floor(math.log10(size / gap)), _MOST_EXTRA))


def display_for(record: Record, rules: Mapping[str, Rule]) -> Display:
    by_case: dict[tuple[str, int], list[Result]] = {}
    for result in record.results:
        if result.case is not None and "-" in result.formula:
            by_case.setdefault((result.id, result.case), []).append(result)
    found = (
        _fine(results, pair)
        for (name, case), results in by_case.items()
        for pair in _differences(rules[name].cases[case].body)
    )
    return Display(record.units, tuple(filter(None, found)))
