"""Reads the values that a rule's example gives its symbols, and evaluates formulas with them in place of a tank."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from ..errors import quoted, suggestion
from ..evaluation import NOWHERE, TANK_SCOPE, Cause, Column, Evaluation, Formulas, constant
from ..language import Merged, Placed, RuleSpec, constant_quantity
from ..model import Batch, as_number
from ..plan import Binding, Plan, Rule
from ..reading import read_date
from ..units import Unit

Example = Mapping[str, Any]
"""An example as it is written, such as `{D: 50 ft, expect: pass}`."""
SymbolValues = dict[str, Any]
"""By symbol, a value as the evaluator holds it: a NumPy scalar, in base units."""

_RESERVED_KEYS = ("expect", "tolerance", "tank", "at", "form")
"""The keys of an example that are not symbols."""


def examples_of(rule_id: str, merged: Merged) -> Placed[RuleSpec]:
    """The rule that holds the examples: a rule `like` another borrows that one's unless it has its own."""
    placed = merged.rules[rule_id]
    if placed.spec.examples:
        return placed
    return merged.rules.get(placed.spec.like, placed)


def is_of_si_form(example: Example) -> bool:
    return example.get("form") == "si"


def base_value(text: object, declared: Unit) -> float:
    """A quantity in an example, in base units. A bare number is in the unit that the rule declares."""
    value, typed = constant_quantity(str(text))
    if typed.text and typed.dimension != declared.dimension:
        raise ValueError(f"{quoted(text)} cannot be expressed in {declared.text or 'a pure number'}.")
    if declared.is_difference:
        # It was read as a temperature, but here it is a difference of two.
        value = typed.difference.to_base(typed.from_base(value))
    return value if typed.text else declared.to_base(value)


def example_values(rule: Rule, example: Example) -> SymbolValues:
    """Raises ValueError for a key that is no symbol of the rule, or a value of the wrong kind."""
    values: SymbolValues = {}
    for key, text in example.items():
        symbols = _symbols_named(rule, key)
        if not symbols or rule.symbols[symbols[0]].type == "table":
            if key in _RESERVED_KEYS:
                continue
            raise ValueError(f"{key} is not a symbol of this rule.{suggestion(key, [*rule.symbols, *_RESERVED_KEYS])}")
        for symbol in symbols:
            # A value under a symbol's present name wins over one under its former name.
            if symbol == key or symbol not in values:
                values[symbol] = _read_value(key, text, rule.symbols[symbols[0]])
    return values


def _symbols_named(rule: Rule, key: str) -> list[str]:
    """The symbol that has this name, then the one that formerly had it."""
    if key == "expect":
        return []
    return [symbol for symbol in (key, rule.formerly.get(key, "")) if symbol in rule.symbols]


def _read_value(symbol: str, text: object, binding: Binding) -> Any:
    if binding.type == "number":
        return constant(base_value(text, binding.unit))
    if binding.type == "date":
        return constant(as_number(read_date(str(text))))
    choices = binding.choices if binding.type == "text" else ("true", "false")
    if not isinstance(text, str) or (choices and text not in choices):
        raise ValueError(f"{symbol} must be one of {', '.join(choices)}.")
    if binding.type == "text":
        return constant(text)
    return constant(text == "true")


def formulas_for(rule: Rule, values: Mapping[str, Any], evaluation: Evaluation) -> Formulas:
    """The rule's formulas with these values for its symbols.

    A symbol with no value is missing; or, if the rule asks `applies(symbol)`, it does not apply.
    """

    def fetch(symbol: str) -> Column:
        binding = rule.symbols[symbol]
        if symbol in values:
            presence = values[symbol] if binding.type == "section" else None
            return Column(values[symbol], 0, presence)
        if binding.how in ("constant", "reading"):
            return evaluation.fetch(binding, TANK_SCOPE)
        if symbol in rule.asking("applies"):
            state = evaluation.gaps.not_applicable(Cause.EXAMPLE_OMITS_SYMBOL, symbol)
        else:
            state = evaluation.gaps.missing(symbol)
        placeholder = NOWHERE if binding.type == "flag" else np.float64(np.nan)
        return Column(placeholder, state, NOWHERE)

    return Formulas(rule.symbols, fetch, evaluation.plan.tables, evaluation.gaps, rule.empirical)


def no_tank(plan: Plan) -> Evaluation:
    """An evaluation of one tank that gives no input, to supply constants, tables and interpretations."""
    return Evaluation(plan, Batch(1, {}, {}))
