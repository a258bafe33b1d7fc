"""The warnings of one tank's record: the packs' own, and those about adjustments that have no effect."""

import re

from ..evaluation import AuditOutcome, Evaluation, Mask, element
from ..model import value_text
from ..plan import Binding, Caution, Rule
from ..unit_systems import System, display_unit
from .job import Job
from .record import Result
from .wording import some_of

_PLACEHOLDER = re.compile(r"\{(\w+)\}")


def _symbol_text(value: float, binding: Binding, system: System) -> str:
    if binding.type != "number":
        return value_text(value, binding.type, binding.unit)
    unit = display_unit(binding.unit, system, abs(value))
    unit_text = unit.text.replace("degF", "°F").replace("degC", "°C")
    return f"{unit.from_base(value):.4g} {unit_text}".strip()


def _detail_at(caution: Caution, evaluation: Evaluation, slot: int, system: System) -> str:
    """A warning's words for one place, with the values there in place of its symbols."""
    condition = evaluation.plan.nodes[caution.condition]
    assert isinstance(condition, Rule)

    def filled(placeholder: re.Match[str]) -> str:
        binding = condition.symbols[placeholder[1]]
        column = evaluation.fetch(binding, evaluation.scope(condition.scope))
        if element(column.state, slot, 0):
            return "an unknown value"
        return _symbol_text(element(column.values, slot, 0), binding, system)

    return _PLACEHOLDER.sub(filled, caution.detail)


def _places(caution: Caution, where: Mask, evaluation: Evaluation, system: System) -> list[str]:
    scope = evaluation.scope(evaluation.plan.nodes[caution.condition].scope)
    places = []
    for slot in range(scope.slots):
        place = scope.label(slot, 0) if element(where, slot, 0) else None
        if place:
            detail = _detail_at(caution, evaluation, slot, system)
            places.append(f"{place} ({detail})" if detail else place)
    return places


def pack_warnings(outcome: AuditOutcome, system: System) -> list[str]:
    """The packs' own warnings, each with the places at which it holds."""
    warnings = []
    for caution, where in outcome.warned.items():
        if caution.default_of:
            continue  # the record lists it as an assumption
        places = _places(caution, where, outcome.evaluation, system)
        warnings.append(f"At {some_of(places)}: {caution.text}" if places else caution.text)
    return warnings


def _has_opposite_sign(result: Result) -> bool:
    if result.override is None or result.override.computed is None or result.value is None:
        return False
    return result.value * result.override.computed < 0


def _override_warnings(job: Job, results: list[Result]) -> list[str]:
    overridden = [result for result in results if result.override]
    effective = {(result.id, result.at) for result in overridden}
    warnings = []
    for override in job.overrides:
        if (override.rule.id, override.at) not in effective:
            warnings.append(f"The override of {override.rule.id} has no effect: this audit does not use that value.")
    for result in overridden:
        if _has_opposite_sign(result):
            warnings.append(
                f"The override of {result.id} has the opposite sign to the computed value, "
                "and may turn a failure into a pass."
            )
    return warnings


def adjustment_warnings(job: Job, outcome: AuditOutcome, results: list[Result]) -> list[str]:
    """Overrides, exclusions and waivers that do not do what their author would expect."""
    warnings = _override_warnings(job, results)
    for name, subject in outcome.subjects.items():
        if subject.excluded[0] and subject.has_failed_check[0]:
            warnings.append(f"The exclusion of {name} hides no failure: its failed checks still count.")
    for rule_id, place in job.batch.waivers:
        waived_places = [result.at for result in results if result.waiver and result.id == rule_id]
        is_effective = bool(waived_places) if place is None else place in waived_places
        if not is_effective:
            warnings.append(f"The waiver of {rule_id} has no effect: that check does not fail in this audit.")
    return warnings
