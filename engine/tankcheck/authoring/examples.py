"""Runs the examples that stand beside each rule, through the evaluator that audits tanks."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..audit import Options, job_of, reason_text, shown, value_status
from ..errors import InputError, Problem
from ..evaluation import Evaluation, element, evaluate_rule
from ..language import Merged, Placed, RuleSpec, constant_quantity, has_lost_si_form, written_out
from ..model import open_tank
from ..plan import Plan, Rule
from ..units import Unit
from .example_values import Example, base_value, example_values, examples_of, formulas_for, is_of_si_form, no_tank

DEFAULT_TOLERANCE = 0.005
_ROUNDING = 1e-12
"""Allowed besides the tolerance, so that an example can expect zero."""
_STATUSES = ("not-applicable", "missing-input", "out-of-range", "pass", "fail")
"""What an example may expect in place of a value."""


@dataclass(frozen=True)
class ExampleResults:
    """The outcome of one rule's examples: how many ran, those that failed, and the cases that none reached."""

    examples: int
    failures: tuple[Problem, ...]
    unreached: tuple[Problem, ...]


@dataclass(frozen=True)
class _EvaluatedExample:
    form: Rule
    """The form of the rule that the example took."""
    evaluation: Evaluation
    slot: int
    """The place that the example is about."""

    @property
    def cases_taken(self) -> set[int | str]:
        masks = self.evaluation.outcome(self.form.id).taken
        return {self.form.case_name(index) for index, mask in enumerate(masks) if element(mask, self.slot, 0)}


def run_examples(rule_id: str, merged: Merged, plan: Plan) -> ExampleResults:
    rule = plan.rules[rule_id]
    holder = examples_of(rule_id, merged)
    examples = _examples_to_run(rule_id, merged)
    failures: list[Problem] = []
    reached: set[int | str] = set()
    for index, example in examples.items():
        try:
            evaluated = _evaluate(rule, example, plan)
            reached |= evaluated.cases_taken
            _check_expectation(example, evaluated)
        except InputError as error:
            cause = " ".join(str(problem) for problem in error.problems)
            failures.append(holder.problem(cause, "examples", index))
        except ValueError as error:
            failures.append(holder.problem(str(error), "examples", index))
    unreached = (*_unreached_cases(rule, holder, reached), *_unreached_si_cases(rule, holder, reached))
    return ExampleResults(len(examples), tuple(failures), unreached)


def _examples_to_run(rule_id: str, merged: Merged) -> dict[int, Example]:
    """Each example by its index, less those inherited for an SI form that the rule no longer has."""
    placed = merged.rules[rule_id]
    holder = examples_of(rule_id, merged)
    examples = holder.spec.examples
    are_inherited = holder is not placed or (placed.base is not None and examples == placed.base.spec.examples)
    if are_inherited and has_lost_si_form(written_out(placed, merged)[0]):
        return {index: example for index, example in enumerate(examples) if not is_of_si_form(example)}
    return dict(enumerate(examples))


def _evaluate(rule: Rule, example: Example, plan: Plan) -> _EvaluatedExample:
    form = rule
    if "form" in example:
        if not (is_of_si_form(example) and rule.si_form):
            raise ValueError("may have `form: si` only, and only if the rule has an SI form.")
        form = rule.si_form
    values = example_values(form, example)

    if "tank" in example:
        if values or not isinstance(example["tank"], dict):
            raise ValueError("takes either values for the symbols, or the keys of a tank file under `tank`.")
        return _evaluate_on_tank(form, example, plan)

    if form.solve:
        raise ValueError("needs a `tank`, because the rule searches through other rules.")
    evaluation = no_tank(plan)
    with np.errstate(all="ignore"):
        evaluation.columns[form.id] = evaluate_rule(form, formulas_for(form, values, evaluation), 0)
    return _EvaluatedExample(form, evaluation, slot=0)


def _evaluate_on_tank(form: Rule, example: Example, plan: Plan) -> _EvaluatedExample:
    job = job_of(open_tank({"tank": "example", **example["tank"]}), plan, Options())
    evaluation = Evaluation(job.plan, job.batch).run([form.id])
    places = evaluation.places(form.scope, example.get("at"))
    if not places.any():
        raise ValueError("needs `at`, with the name of one of the rule's places in its tank.")
    form_taken = job.plan.rules[form.id]
    if form.is_si_form and not form_taken.is_si_form:
        raise ValueError("has `form: si`, but its tank does not take the SI equations.")
    return _EvaluatedExample(form_taken, evaluation, slot=int(places.argmax()))


def _check_expectation(example: Example, evaluated: _EvaluatedExample) -> None:
    """Raises ValueError unless the rule gives what the example expects."""
    expected = example.get("expect")
    if not isinstance(expected, str):
        raise ValueError("has no `expect`.")
    rule = evaluated.form
    evaluation = evaluated.evaluation
    column = evaluation.outcome(rule.id)
    status = value_status(evaluation, rule.id, evaluated.slot)
    value = element(column.values, evaluated.slot, 0)

    if status != "ok":
        gap = evaluation.gaps[int(element(column.state, evaluated.slot, 0))]
        why = reason_text(gap.reason) or f"needs {', '.join(gap.missing)}"
        actual = f"{status} ({why})"
        agrees = expected == status
    elif rule.type == "number" and not rule.check:
        unit = rule.formula_unit if is_of_si_form(example) else rule.unit
        number = unit.from_base(float(value))
        actual = f"{number:.6g} {unit.text}".strip()
        agrees = expected not in _STATUSES and _is_within_tolerance(number, unit, example)
    else:
        actual = _as_word(value, rule)
        agrees = expected == actual
    if not agrees:
        raise ValueError(f"expected {expected}, but the rule gives {actual}.")


def _is_within_tolerance(number: float, unit: Unit, example: Example) -> bool:
    expected = unit.from_base(base_value(example["expect"], unit))
    tolerance, _ = constant_quantity(str(example.get("tolerance", DEFAULT_TOLERANCE)))
    return bool(abs(number - expected) <= tolerance * abs(expected) + _ROUNDING)


def _as_word(value: Any, rule: Rule) -> str:
    """A result that is not a number, as an example would write it."""
    if rule.check:
        return "pass" if value else "fail"
    if rule.type == "flag":
        return "true" if value else "false"
    return str(shown(value, rule.type, rule.unit))


def _unreached_cases(rule: Rule, holder: Placed[RuleSpec], reached: set[int | str]) -> Iterator[Problem]:
    for index in range(len(rule.cases)):
        if index in reached:
            continue
        if holder.spec.cases:
            yield holder.problem("no example reaches this case.", "cases", index)
        else:
            yield holder.problem("no example reaches this rule's formula.")


def _unreached_si_cases(rule: Rule, holder: Placed[RuleSpec], reached: set[int | str]) -> Iterator[Problem]:
    # A rule that is like another inherits an SI form that the other's examples have tested.
    if holder.base or holder.spec.like:
        return
    form = rule.si_form
    if not (form and holder.spec.si):
        return
    unreached = [index for index in range(len(form.cases)) if form.case_name(index) not in reached]
    if holder.spec.si.cases:
        for index in unreached:
            yield holder.problem("no example reaches this case.", "si", "cases", index)
    elif len(unreached) == len(form.cases):
        yield holder.problem("no example reaches the SI form. Add one with `form: si`.", "si")
