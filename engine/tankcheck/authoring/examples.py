"""Runs the examples that stand beside each rule, through the evaluator that audits tanks."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..audit.evaluated import shown
from ..audit.job import Options, job_of
from ..audit.statuses import value_status
from ..errors import InputError, Problem, quoted, suggestion
from ..evaluation.arithmetic import constant
from ..evaluation.arrays import element
from ..evaluation.evaluator import Evaluation
from ..evaluation.formulas import Formulas
from ..evaluation.rules import RuleColumn, evaluate_rule
from ..evaluation.scopes import TANK_SCOPE
from ..evaluation.states import NOWHERE, Column
from ..language.forms import has_lost_si_form
from ..language.merged import Merged, Placed
from ..language.references import constant_quantity
from ..language.rule_inheritance import written_out
from ..language.schema import RuleSpec
from ..model.batch import Batch, as_number
from ..model.load import open_tank
from ..plan import Binding, Plan, Rule
from ..reading.dates import read_date
from ..units import Unit

DEFAULT_TOLERANCE = 0.005
_KEYS = ("expect", "tolerance", "tank", "at", "form")
_UNSETTLED = ("not-applicable", "missing-input", "out-of-range")


@dataclass(frozen=True)
class Tested:
    examples: int
    failures: tuple[Problem, ...]
    unreached: tuple[Problem, ...]


def examples_of(name: str, merged: Merged) -> Placed[RuleSpec]:
    """The rule that holds the examples: a rule `like` another borrows that one's unless it has its own."""
    placed = merged.rules[name]
    return placed if placed.spec.examples else merged.rules.get(placed.spec.like, placed)


def is_of_si_form(example: Mapping[str, Any]) -> bool:
    return example.get("form") == "si"


def cases_location(rule: Rule) -> tuple[str, ...]:
    """Where the cases of one form stand within the rule as it is written."""
    return ("si", "cases") if rule.is_si_form else ("cases",)


def _number(text: object, own: Unit) -> float:
    """A value in base units. A bare number is in the unit that the rule declares."""
    value, typed = constant_quantity(str(text))
    if typed.text and typed.dimension != own.dimension:
        raise ValueError(f"{quoted(text)} cannot be expressed in {own.text or 'a pure number'}.")
    value = typed.difference.to_base(typed.from_base(value)) if own.is_difference else value
    return value if typed.text else own.to_base(value)


def _value(symbol: str, text: object, binding: Binding) -> Any:
    if binding.type == "number":
        return constant(_number(text, binding.unit))
    if binding.type == "date":
        return constant(as_number(read_date(str(text))))
    choices = binding.choices if binding.type == "text" else ("true", "false")
    if not isinstance(text, str) or (choices and text not in choices):
        raise ValueError(f"{symbol} must be one of {', '.join(choices)}.")
    return constant(text if binding.type == "text" else text == "true")


def example_values(rule: Rule, example: Mapping[str, Any]) -> dict[str, Any]:
    values: dict[str, Any] = {}
    for symbol, text in example.items():
        names = [
            name for name in (symbol, rule.formerly.get(symbol, "")) if name in rule.symbols and symbol != "expect"
        ]
        if names and rule.symbols[names[0]].type != "table":
            values |= {
                name: _value(symbol, text, rule.symbols[names[0]])
                for name in names
                if name not in values or name == symbol
            }
        elif symbol not in _KEYS:
            raise ValueError(f"{symbol} is not a symbol of this rule.{suggestion(symbol, [*rule.symbols, *_KEYS])}")
    return values


def formulas_for(rule: Rule, values: Mapping[str, Any], evaluation: Evaluation) -> Formulas:
    """The rule's formulas with these values for its symbols. One with none is missing, or does not apply."""

    def fetch(symbol: str) -> Column:
        binding = rule.symbols[symbol]
        if symbol in values:
            return Column(values[symbol], 0, values[symbol] if binding.type == "section" else None)
        if binding.how in ("constant", "reading"):
            return evaluation.fetch(binding, TANK_SCOPE)
        gap = evaluation.gaps.not_applicable if symbol in rule.asking("applies") else evaluation.gaps.missing
        return Column(NOWHERE if binding.type == "flag" else np.float64(np.nan), gap(symbol), NOWHERE)

    return Formulas(rule.symbols, fetch, evaluation.plan.tables, evaluation.gaps, rule.empirical)


def no_tank(plan: Plan) -> Evaluation:
    return Evaluation(plan, Batch(1, {}, {}))


def _evaluate(rule: Rule, example: Mapping[str, Any], plan: Plan) -> tuple[Rule, Evaluation, int]:
    """The form of the rule that the example takes, its evaluation, and the slot that the example is about."""
    if "form" in example:
        if not (is_of_si_form(example) and rule.si_form):
            raise ValueError("may have `form: si` only, and only if the rule has an SI form.")
        rule = rule.si_form
    values = example_values(rule, example)
    if "tank" not in example:
        if rule.solve:
            raise ValueError("needs a `tank`, because the rule searches through other rules.")
        evaluation = no_tank(plan)
        with np.errstate(all="ignore"):
            evaluation.columns[rule.id] = evaluate_rule(rule, formulas_for(rule, values, evaluation), 0)
        return rule, evaluation, 0
    if values or not isinstance(example["tank"], dict):
        raise ValueError("takes either values for the symbols, or the keys of a tank file under `tank`.")
    job = job_of(open_tank({"tank": "example", **example["tank"]}), plan, Options())
    evaluation = Evaluation(job.plan, job.batch).run([rule.id])
    places = evaluation.places(rule.scope, example.get("at"))
    if not places.any():
        raise ValueError("needs `at`, with the name of one of the rule's places in its tank.")
    if rule.is_si_form and not job.plan.rules[rule.id].is_si_form:
        raise ValueError("has `form: si`, but its tank does not take the SI equations.")
    return job.plan.rules[rule.id], evaluation, int(places.argmax())


def _compare(rule: Rule, example: Mapping[str, Any], evaluation: Evaluation, slot: int) -> None:
    if not isinstance(expected := example.get("expect"), str):
        raise ValueError("has no `expect`.")
    outcome, status = evaluation.outcome(rule.id), value_status(evaluation, rule.id, slot)
    value = element(outcome.values, slot, 0)
    if status != "ok":
        gap = evaluation.gaps[int(element(outcome.state, slot, 0))]
        agrees, found = expected == status, f"{status} ({gap.reason or 'needs ' + ', '.join(gap.missing)})"
    elif rule.check:
        found = "pass" if value else "fail"
        agrees = expected == found
    elif rule.type == "number":
        unit = rule.formula_unit if is_of_si_form(example) else rule.unit
        found = f"{unit.from_base(float(value)):.6g} {unit.text}".strip()
        agrees = expected not in (*_UNSETTLED, "pass", "fail")
        if agrees:
            wanted = unit.from_base(_number(expected, unit))
            tolerance = constant_quantity(str(example.get("tolerance", DEFAULT_TOLERANCE)))[0]
            agrees = abs(unit.from_base(float(value)) - wanted) <= tolerance * abs(wanted) + 1e-12
    else:
        found = str(shown(value, rule.type, rule.unit)) if rule.type != "flag" else str(bool(value)).lower()
        agrees = expected == found
    if not agrees:
        raise ValueError(f"expected {expected}, but the rule gives {found}.")


def _taken(outcome: RuleColumn, slot: int) -> set[int]:
    return {index for index, mask in enumerate(outcome.taken) if element(mask, slot, 0)}


def _examples_to_run(name: str, merged: Merged) -> list[tuple[int, Mapping[str, Any]]]:
    """Each example with its index, less those inherited for an SI form that the rule no longer has."""
    own, holder = merged.rules[name], examples_of(name, merged)
    examples = holder.spec.examples
    are_inherited = holder is not own or (own.base is not None and examples == own.base.spec.examples)
    skips_si = are_inherited and has_lost_si_form(written_out(own, merged)[0])
    return [(index, example) for index, example in enumerate(examples) if not (skips_si and is_of_si_form(example))]


def run_examples(name: str, merged: Merged, plan: Plan) -> Tested:
    rule, placed = plan.rules[name], examples_of(name, merged)
    failures: list[Problem] = []
    reached: set[int | str] = set()
    examples = _examples_to_run(name, merged)
    for index, example in examples:
        try:
            form, evaluation, slot = _evaluate(rule, example, plan)
            reached.update(map(form.case_name, _taken(evaluation.outcome(name), slot)))
            _compare(form, example, evaluation, slot)
        except ValueError as error:
            cause = " ".join(map(str, error.problems)) if isinstance(error, InputError) else str(error)
            failures.append(placed.problem(cause, "examples", index))
    return Tested(len(examples), tuple(failures), tuple(_unreached(rule, placed, reached)))


def _unreached(rule: Rule, placed: Placed[RuleSpec], reached: set[int | str]) -> Iterator[Problem]:
    for index in range(len(rule.cases)):
        if index not in reached and placed.spec.cases:
            yield placed.problem("no example reaches this case.", "cases", index)
        elif index not in reached:
            yield placed.problem("no example reaches this rule's formula.")
    # A rule that is like another inherits an SI form that the other's examples have tested.
    form = None if placed.base or placed.spec.like else placed.spec.si
    if rule.si_form and form:
        missed = [index for index in range(len(rule.si_form.cases)) if rule.si_form.case_name(index) not in reached]
        if form.cases:
            yield from (placed.problem("no example reaches this case.", "si", "cases", index) for index in missed)
        elif len(missed) == len(rule.si_form.cases):
            yield placed.problem("no example reaches the SI form. Add one with `form: si`.", "si")
