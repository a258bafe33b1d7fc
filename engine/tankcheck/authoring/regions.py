"""Cuts the inputs of a rule's conditions into regions, in each of which every condition is plainly true or false.

sympy brings each comparison to the form `expression < threshold`. The thresholds of one expression cut its line into
points and intervals; words and yes-or-no values have their own few alternatives.

The conditions `D < 50` and `roof == "cone"` give six regions: D below, at and above 50, each with a cone roof and
with any other.
"""

import itertools
import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import sympy

from ..evaluation import compare
from ..language import to_sympy
from ..plan import COMPARISONS, Among, Constant, Infix, Input, Number, Plan, Prefix, Rule, Symbol, Tree, bare, written
from ..units import Unit

MOST_REGIONS = 50_000
_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}
_ANY_OTHER_WORD = "anything else"

Region = Mapping[str, Any]
"""One sample for each axis, and one option for each word or yes-or-no value, by name."""


@dataclass
class RegionAxis:
    """A sympy expression, the values that conditions compare it to, and the range that it can have."""

    expression: Any
    thresholds: list[float] = field(default_factory=list)
    low: float = -math.inf
    high: float = math.inf

    @property
    def samples(self) -> list[float]:
        """A value in each interval, and each threshold between them, in rising order and within the range."""
        thresholds = sorted(self.thresholds)
        below_all = thresholds[0] - 2 * (1 + abs(thresholds[0]))
        above_all = thresholds[-1] + 2 * (1 + abs(thresholds[-1]))
        candidates = list(thresholds)
        for start, end in itertools.pairwise([below_all, *thresholds, above_all]):
            if end > self.low and start < self.high:
                candidates.append((max(start, self.low) + min(end, self.high)) / 2)
        within_range = sorted(value for value in candidates if self.low <= value <= self.high)
        return within_range or [self.low]

    def add_threshold(self, threshold: float) -> float:
        """Gives the threshold as it is kept, which is an earlier one if the two differ only by rounding."""
        for known in self.thresholds:
            if compare("==", known, threshold):
                return known
        self.thresholds.append(threshold)
        return threshold


class _ThresholdTest(NamedTuple):
    axis: str
    operator: str
    threshold: float

    def holds(self, region: Region) -> bool:
        return bool(compare(self.operator, region[self.axis], self.threshold))


class _OptionTest(NamedTuple):
    name: str
    options: tuple[str | bool, ...]
    is_negated: bool = False

    def holds(self, region: Region) -> bool:
        is_among = region[self.name] in self.options
        return not is_among if self.is_negated else is_among


class Regions:
    """Every region of one form of a rule, cut by the conditions of its cases and its guards. Iterate to get them."""

    def __init__(self, rule: Rule, plan: Plan) -> None:
        self.rule = rule
        self.plan = plan
        self.axes: dict[str, RegionAxis] = {}
        self._options: dict[str, list[Any]] = {}
        self._tests: dict[Tree, _ThresholdTest | _OptionTest] = {}
        self._has_opaque_test = False
        """Whether a comparison could not be analysed, and is taken as a free yes or no."""
        self._guards = [guard.when for guard in (*rule.applies, *rule.valid)]
        for case in rule.cases:
            if case.when:
                self._add_condition(case.when)
        for guard in self._guards:
            self._add_condition(guard)

    def __iter__(self) -> Iterator[Region]:
        alternatives = self._alternatives
        for values in itertools.product(*alternatives.values()):
            yield dict(zip(alternatives, values, strict=True))

    @property
    def _alternatives(self) -> dict[str, list[Any]]:
        return {name: axis.samples for name, axis in self.axes.items()} | self._options

    @property
    def count(self) -> int:
        return math.prod(len(values) for values in self._alternatives.values())

    @property
    def are_independent(self) -> bool:
        """Whether every region is sure to hold real inputs. If not, a region that seems uncovered may be empty."""
        return not self._has_opaque_test and all(self._moves_alone(axis) for axis in self.axes.values())

    def _moves_alone(self, axis: RegionAxis) -> bool:
        """Whether a symbol that no other axis has can bring this one to any value."""
        unshared = set(axis.expression.free_symbols)
        for other in self.axes.values():
            if other is not axis:
                unshared -= other.expression.free_symbols
        return any(solved_for(axis.expression, symbol, 1.0) is not None for symbol in unshared)

    def cases_in(self, region: Region) -> list[int] | None:
        """The indices of the cases that hold in a region; None if the rule's guards shut it out."""
        if not all(self._holds(guard, region) for guard in self._guards):
            return None
        cases = self.rule.cases
        holding = [index for index, case in enumerate(cases) if case.when and self._holds(case.when, region)]
        has_otherwise = cases[-1].when is None
        if not holding and has_otherwise:
            return [len(cases) - 1]
        return holding

    def _holds(self, condition: Tree, region: Region) -> bool:
        condition = bare(condition)
        match condition:
            case Infix("and", left, right):
                return self._holds(left, region) and self._holds(right, region)
            case Infix("or", left, right):
                return self._holds(left, region) or self._holds(right, region)
            case Prefix("not", operand):
                return not self._holds(operand, region)
            case Constant(value):
                return bool(value)
        return self._tests[condition].holds(region)

    def in_formula_units(self, unit: Unit, base_value: float) -> float:
        """An empirical formula sees each symbol in its declared unit, and any other sees base units."""
        return float(unit.from_base(base_value)) if self.rule.empirical else base_value

    def figure(self, axis: str, value: float) -> str:
        """A value on an axis, with its unit if the axis is a single symbol."""
        binding = self.rule.symbols.get(axis)
        if binding is None:
            return f"{value:.6g}"
        shown = value if self.rule.empirical else binding.unit.from_base(value)
        return f"{shown:.6g} {binding.unit.text}".strip()

    def describe(self, region: Region) -> str:
        """Such as `50 ft < D < 120 ft and roof is cone`."""
        return " and ".join(self._describe_one(name, value) for name, value in region.items())

    def _describe_one(self, name: str, value: Any) -> str:
        if name not in self.axes:
            word = str(value).lower() if isinstance(value, bool) else value
            return f"{name} is {word}"
        thresholds = self.axes[name].thresholds
        if value in thresholds:
            return f"{name} = {self.figure(name, value)}"
        below = [threshold for threshold in thresholds if threshold < value]
        above = [threshold for threshold in thresholds if threshold > value]
        text = name
        if below:
            text = f"{self.figure(name, max(below))} < {text}"
        if above:
            text = f"{text} < {self.figure(name, min(above))}"
        return text

    def _add_condition(self, condition: Tree) -> None:
        condition = bare(condition)
        match condition:
            case Infix("and" | "or", left, right):
                self._add_condition(left)
                self._add_condition(right)
            case Prefix("not", operand):
                self._add_condition(operand)
            case Among(operand, options, negated):
                self._add_word_test(condition, operand, options, negated)
            case Infix(operator, operand, Constant(str(option))) | Infix(operator, Constant(str(option)), operand):
                self._add_word_test(condition, operand, (option,), is_negated=operator == "!=")
            case Infix(operator, left, _) if operator in COMPARISONS and not self._is_text(left):
                self._add_comparison(condition)
            case Constant():
                pass
            case _:
                self._add_flag_test(condition)

    def _is_text(self, tree: Tree) -> bool:
        tree = bare(tree)
        return isinstance(tree, Symbol) and self.rule.symbols[tree.name].type == "text"

    def _add_flag_test(self, condition: Tree) -> None:
        if isinstance(condition, Infix):
            self._has_opaque_test = True
        name = written(condition)
        self._options[name] = [False, True]
        self._tests[condition] = _OptionTest(name, (True,))

    def _add_word_test(self, condition: Tree, operand: Tree, options: tuple[str, ...], is_negated: bool) -> None:
        operand = bare(operand)
        name = written(operand)
        choices = self.rule.symbols[operand.name].choices if isinstance(operand, Symbol) else ()
        if choices:
            self._options[name] = list(choices)
        else:
            known = self._options.get(name, [_ANY_OTHER_WORD])
            self._options[name] = list(dict.fromkeys([*known, *options]))
        self._tests[condition] = _OptionTest(name, options, is_negated)

    def _add_comparison(self, comparison: Infix) -> None:
        """Scales it so that `2 * D > 100` and `50 < D` both put the threshold 50 on the axis `D`."""
        left = to_sympy(comparison.left, self._sympy_leaf)
        right = to_sympy(comparison.right, self._sympy_leaf)
        difference = (left - right).doit()
        offset, varying = difference.as_independent(*difference.free_symbols, as_Add=True)
        terms = varying.as_ordered_terms()
        scale, _ = terms[0].as_coeff_Mul()
        if not (difference.free_symbols and offset.is_Number and offset.is_finite and scale.is_finite):
            self._add_flag_test(comparison)
            return

        expression = sympy.nsimplify(sympy.Add(*(term / scale for term in terms)), rational=True)
        name = str(expression)
        if name not in self.axes:
            low, high = self._range_of(name)
            self.axes[name] = RegionAxis(expression, low=low, high=high)
        # Adding zero turns -0.0 into 0.0, which is how it should be printed.
        threshold = self.axes[name].add_threshold(float(-offset / scale) + 0.0)
        operator = comparison.operator if scale > 0 else _MIRRORED[comparison.operator]
        self._tests[comparison] = _ThresholdTest(name, operator, threshold)

    def _sympy_leaf(self, leaf: Tree) -> Any:
        """Numbers and constants become their values. Anything else, even a look-up, is a symbol named as written."""
        if isinstance(leaf, Number):
            value = leaf.unit.to_base(leaf.value) if leaf.unit else leaf.value
            return sympy.Float(value) if value else sympy.S.Zero
        if isinstance(leaf, Symbol):
            binding = self.rule.symbols[leaf.name]
            if binding.how == "constant":
                return sympy.Float(self.in_formula_units(binding.unit, float(binding.constant)))
        return sympy.Symbol(written(leaf))

    def _range_of(self, axis: str) -> tuple[float, float]:
        """An input cannot be outside the range that the reader accepts. Any other axis is unbounded."""
        binding = self.rule.symbols.get(axis)
        if binding and binding.how == "value":
            node = self.plan.nodes.get(binding.source)
            if isinstance(node, Input) and node.entry.spec:
                low, high = node.entry.spec.bounds
                return self.in_formula_units(binding.unit, low), self.in_formula_units(binding.unit, high)
        return -math.inf, math.inf


def solved_for(expression: Any, symbol: Any, threshold: float) -> Any:
    """The value of one symbol at which an expression reaches a threshold; None unless that is a linear equation."""
    solved_symbol, solution = sympy.solve_linear(expression - threshold, symbols=[symbol])
    return solution if solved_symbol == symbol else None
