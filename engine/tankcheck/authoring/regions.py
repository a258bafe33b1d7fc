"""Cuts the inputs of a rule's conditions into regions, in each of which every condition is plainly true or false.

sympy brings each comparison to the form `expression < threshold`. The thresholds of one expression cut its line into
points and intervals; words and yes-or-no values have their own few alternatives.
"""

import itertools
import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

import sympy

from ..evaluation.arithmetic import compare
from ..language.codegen import to_sympy
from ..plan import Input, Plan, Rule
from ..plan.notation import written
from ..plan.tree import COMPARISONS, Among, Constant, Infix, Number, Prefix, Symbol, Tree, bare
from ..units import Unit

MOST_REGIONS = 50_000
_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}
Region = Mapping[str, Any]


@dataclass
class RegionAxis:
    """A numeric expression, with the values that conditions compare it to."""

    expression: Any
    thresholds: list[float] = field(default_factory=list)
    low: float = -math.inf
    high: float = math.inf

    @property
    def samples(self) -> list[float]:
        """A value in each interval, and each threshold between them."""
        cuts = sorted(self.thresholds)
        edges = [cuts[0] - 2 * (1 + abs(cuts[0])), *cuts, cuts[-1] + 2 * (1 + abs(cuts[-1]))]
        between = [
            (max(a, self.low) + min(b, self.high)) / 2
            for a, b in itertools.pairwise(edges)
            if b > self.low and a < self.high
        ]
        return sorted(value for value in (*cuts, *between) if self.low <= value <= self.high) or [self.low]


class Regions:
    def __init__(self, rule: Rule, plan: Plan, conditions: list[Tree]) -> None:
        self.rule, self.plan = rule, plan
        self.axes: dict[str, RegionAxis] = {}
        self.options: dict[str, list[Any]] = {}
        self.opaque = False
        self._tests: dict[Tree, tuple[str, str, Any]] = {}
        for condition in conditions:
            self._collect(condition)

    def _leaf(self, tree: Tree) -> Any:
        if isinstance(tree, Number):
            value = tree.unit.to_base(tree.value) if tree.unit else tree.value
            return sympy.Float(value) if value else sympy.S.Zero
        binding = self.rule.symbols[tree.name] if isinstance(tree, Symbol) else None
        if binding and binding.how == "constant":
            return sympy.Float(self.own(binding.unit, float(binding.constant)))
        return sympy.Symbol(written(tree))

    def own(self, unit: Unit, base: float) -> float:
        """A value in the units that the rule's formulas see."""
        return float(unit.from_base(base)) if self.rule.empirical else base

    def _collect(self, tree: Tree) -> None:
        match tree := bare(tree):
            case Infix("and" | "or", left, right):
                self._collect(left)
                self._collect(right)
            case Prefix("not", operand):
                self._collect(operand)
            case Among(operand, options, negated):
                self._words(tree, operand, options, negated)
            case Infix(operator, word, Constant(str(option))) | Infix(operator, Constant(str(option)), word):
                self._words(tree, word, (option,), operator == "!=")
            case Infix(operator, left, right) if operator in COMPARISONS and not self._is_text(left):
                self._comparison(tree)
            case Constant():
                pass
            case _:
                self.opaque |= isinstance(tree, Infix)
                self.options[written(tree)] = [False, True]
                self._tests[tree] = written(tree), "in", (True,)

    def _is_text(self, tree: Tree) -> bool:
        return isinstance(inner := bare(tree), Symbol) and self.rule.symbols[inner.name].type == "text"

    def _words(self, test: Tree, operand: Tree, options: tuple[str, ...], negated: bool) -> None:
        inner, name = bare(operand), written(bare(operand))
        choices = self.rule.symbols[inner.name].choices if isinstance(inner, Symbol) else ()
        self.options[name] = list(choices or dict.fromkeys([*self.options.get(name, ["anything else"]), *options]))
        self._tests[test] = name, "not in" if negated else "in", options

    def _comparison(self, test: Infix) -> None:
        difference = (to_sympy(test.left, self._leaf) - to_sympy(test.right, self._leaf)).doit()
        offset, varying = difference.as_independent(*difference.free_symbols, as_Add=True)
        scale = varying.as_ordered_terms()[0].as_coeff_Mul()[0]
        if not (difference.free_symbols and offset.is_Number and offset.is_finite and scale.is_finite):
            self.opaque = True
            self.options[written(test)], self._tests[test] = [False, True], (written(test), "in", (True,))
            return
        expression = sympy.nsimplify(sympy.Add(*(term / scale for term in varying.as_ordered_terms())), rational=True)
        name, threshold = str(expression), float(-offset / scale) + 0.0
        axis = self.axes.setdefault(name, RegionAxis(expression, [], *self._bounds(name)))
        threshold = next((known for known in axis.thresholds if compare("==", known, threshold)), threshold)
        axis.thresholds = list({*axis.thresholds, threshold})
        self._tests[test] = name, test.operator if scale > 0 else _MIRRORED[test.operator], threshold

    def _bounds(self, name: str) -> tuple[float, float]:
        """An input cannot be outside the range that the reader accepts."""
        binding = self.rule.symbols.get(name)
        node = self.plan.nodes.get(binding.source) if binding and binding.how == "value" else None
        if binding and isinstance(node, Input) and node.entry.spec:
            low, high = node.entry.spec.bounds
            return self.own(binding.unit, low), self.own(binding.unit, high)
        return -math.inf, math.inf

    @property
    def alternatives(self) -> dict[str, list[Any]]:
        return {name: axis.samples for name, axis in self.axes.items()} | self.options

    @property
    def count(self) -> int:
        return math.prod(map(len, self.alternatives.values()))

    @property
    def independent(self) -> bool:
        """Whether every region is sure to hold real inputs. If not, a region that seems uncovered may be empty."""
        for axis in self.axes.values():
            others = set().union(*(other.expression.free_symbols for other in self.axes.values() if other is not axis))
            if not any(
                solved_for(axis.expression, symbol, 1.0) is not None for symbol in axis.expression.free_symbols - others
            ):
                return False
        return not self.opaque

    def __iter__(self) -> Iterator[Region]:
        alternatives = self.alternatives
        return (dict(zip(alternatives, values, strict=True)) for values in itertools.product(*alternatives.values()))

    def holds(self, tree: Tree, region: Region) -> bool:
        match tree := bare(tree):
            case Infix("and" | "or" as joiner, left, right):
                return (all if joiner == "and" else any)(self.holds(side, region) for side in (left, right))
            case Prefix("not", operand):
                return not self.holds(operand, region)
            case Constant(value):
                return bool(value)
        name, operator, against = self._tests[tree]
        if operator in COMPARISONS:
            return bool(compare(operator, region[name], against))
        return (region[name] in against) == (operator == "in")

    def figure(self, name: str, value: float) -> str:
        binding = self.rule.symbols.get(name)
        if binding is None:
            return f"{value:.6g}"
        return f"{value if self.rule.empirical else binding.unit.from_base(value):.6g} {binding.unit.text}".strip()

    def describe(self, region: Region) -> str:
        parts = []
        for name, value in region.items():
            if name not in self.axes:
                parts.append(f"{name} is {str(value).lower() if isinstance(value, bool) else value}")
            elif value in (cuts := self.axes[name].thresholds):
                parts.append(f"{name} = {self.figure(name, value)}")
            else:
                below = [f"{self.figure(name, cut)} < " for cut in sorted(cuts) if cut < value][-1:]
                above = [f" < {self.figure(name, cut)}" for cut in sorted(cuts) if cut > value][:1]
                parts.append("".join([*below, name, *above]))
        return " and ".join(parts)


def solved_for(expression: Any, symbol: Any, threshold: float) -> Any:
    """The value of one symbol at which an expression reaches a threshold, if that is a linear equation."""
    found, solution = sympy.solve_linear(expression - threshold, symbols=[symbol])
    return solution if found == symbol else None
