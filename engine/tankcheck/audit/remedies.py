"""Searches for the changes that would cure each failure, among the inputs that the packs say are worth trying.

Each remedy is swept as one batch, with a tank for every value. What looks like a cure there is a `Trial`, and it is a
`Cure` once the changed tank file has been validated and judged afresh.
"""

import math
from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np

from ..evaluation import AuditOutcome, CheckOutcome, Evaluation, Mask, Verdict, consistent, judge, per_tank, spread
from ..model import Array
from ..plan import Remedy
from ..unit_systems import System
from .cures import Cure, InputChange, Trial
from .evaluated import Evaluated, Key
from .job import Job
from .record import figure
from .run import Audit
from .varying import Variable, changed_job, variable_at

_NEAR_STEPS = 200
_FAR_STEPS = 100
_MOST_STEPS = 10**6
_STEP_ROUNDING = 1e-6
"""A value within this fraction of a step from a whole number of steps counts as on it."""
_ROUND_LENGTH = 8
"""The most characters in a round number."""
_MOST_PLACES = 10
"""An item's own inputs are tried only at a check's worst places, or the work would grow with the square of a list."""


class _Candidates(NamedTuple):
    """One input at one item, and the values to try for it in base units, nearest first."""

    variable: Variable
    values: Array


class _Swept(NamedTuple):
    """Some candidates, judged with a tank for each value."""

    outcome: AuditOutcome
    is_possible: Array
    """Whether a tank file with the value would be accepted."""
    is_harmless: Array
    """Whether it makes no other check fail."""


class _PartialCure(NamedTuple):
    change: InputChange
    cured_slots: set[int]


def _changed_or_none(job: Job, settings: Mapping[str, str]) -> Job | None:
    """None if a tank file with these settings would be refused."""
    try:
        return changed_job(job, settings)
    except ValueError:
        return None


def _step_size(variable: Variable, remedy: Remedy, system: System) -> float:
    """A value typed in the other system's unit takes that system's step, which is a round number in it."""
    for step in (remedy.steps[system], *remedy.steps.values()):
        if len(f"{variable.unit.from_base(step):.10g}") <= _ROUND_LENGTH:
            return step
    return remedy.steps[system]


def _values_to_try(variable: Variable, remedy: Remedy, system: System) -> Array:
    """Whole steps away from the tank's value, nearest first: every one at first, then more thinly to the bound."""
    step = _step_size(variable, remedy, system)
    lowest, highest = variable.spec.bounds
    sign = 1 if remedy.direction == "up" else -1
    bound = highest if remedy.direction == "up" else lowest
    # These count whole steps from zero, in the remedy's direction.
    first = math.floor(sign * variable.value / step + _STEP_ROUNDING) + 1
    last = int(min(sign * bound / step + _STEP_ROUNDING, first + _MOST_STEPS))
    count = min(last - first + 1, remedy.reach or _MOST_STEPS)
    offsets = np.arange(min(count, _NEAR_STEPS))
    if count > _NEAR_STEPS:
        far_offsets = np.geomspace(_NEAR_STEPS, count - 1, _FAR_STEPS).round()
        offsets = np.unique(np.append(offsets, far_offsets))
    return sign * (first + offsets) * step + 0.0  # never a negative zero


def _change_to(variable: Variable, value: float) -> InputChange:
    return InputChange(
        path=variable.path,
        before=figure(variable.unit.from_base(variable.value)) or 0.0,
        after=figure(variable.unit.from_base(float(value))) or 0.0,
        unit=variable.unit.text,
    )


def _in_full(check: CheckOutcome, mask: Mask) -> Array:
    """One of a check's masks, with an element for every slot and tank."""
    slots = check.evaluation.scope(check.rule.scope).slots
    return np.broadcast_to(spread(mask, slots), (slots, check.evaluation.batch.size))


def _is_cured(check: CheckOutcome) -> Array:
    """Where a check passes or no longer applies, by slot and tank."""
    return _in_full(check, ~check.fails & ~check.unsettled)


def _best_index(cured_places: Array, is_harmless: Array) -> int:
    """The first value that cures the most places, and if there is a choice, the first of those that does no harm."""
    return int((2 * cured_places + is_harmless).argmax())


def _fewest_changes(rule: str, partial_cures: list[_PartialCure]) -> Trial | None:
    """Takes the changes that cure most first, and leaves out each that adds nothing to those before it."""
    cured_slots: set[int] = set()
    changes = []
    for partial in sorted(partial_cures, key=lambda partial: -len(partial.cured_slots)):
        if partial.cured_slots - cured_slots:
            changes.append(partial.change)
            cured_slots |= partial.cured_slots
    return Trial(rule, tuple(sorted(cured_slots)), tuple(changes)) if changes else None


def _failures(audit: Audit) -> dict[str, list[Key]]:
    """The places at which each binding check fails, worst first."""
    keys = [key for key, result in audit.binding.items() if result.status == "fail"]
    keys.sort(key=lambda key: -audit.results[key].severity)
    keys_by_check: dict[str, list[Key]] = {}
    for key in keys:
        keys_by_check.setdefault(key[0], []).append(key)
    return keys_by_check


class _CureSearch:
    """The audit drops a set's empty slots. A change may fill them, so a slot here is counted among them all."""

    def __init__(self, audit: Audit, failures: dict[str, list[Key]]) -> None:
        self._job = audit.job
        self._failing_slots: dict[str, list[int]] = {}
        self._places: dict[Key, str | None] = {}
        with_every_slot = Evaluated(Evaluation(self._job.plan, self._job.batch))
        for name, keys in failures.items():
            full_slot = dict(zip(audit.trace.slots(name), with_every_slot.slots(name), strict=True))
            self._failing_slots[name] = [full_slot[slot] for _, slot in keys]
            for _, slot in keys:
                self._places[name, full_slot[slot]] = audit.results[name, slot].at

    def _failing_checks(self, outcome: AuditOutcome) -> list[CheckOutcome]:
        """Those that fail for the tank as it is."""
        return [check for check in outcome.checks if check.rule.id in self._failing_slots]

    def _sweep(self, job: Job, candidates: list[_Candidates]) -> _Swept:
        batch = job.batch.varied([(variable.entry, variable.slot, values) for variable, values in candidates])
        outcome = judge(job.plan, batch, job.rules)
        is_harmless = np.ones(batch.size, bool)
        for check in outcome.checks:
            if check.rule.id not in self._failing_slots:
                is_harmless &= ~per_tank(check.fails, batch.size)
        return _Swept(outcome, consistent(outcome.evaluation.plan, batch), is_harmless)

    def _cured_places(self, outcome: AuditOutcome, check: CheckOutcome) -> Array:
        """For each failing place of a check, the tanks at which it is cured.

        Handing a failure to a sibling check, as a point does when its state of stress changes, is no cure.
        """
        slots = self._failing_slots[check.rule.id]
        is_cured: Array = _is_cured(check)[slots]
        still_applies = _in_full(check, check.decided)[slots]
        for sibling in outcome.checks:
            if sibling is check or sibling.rule.scope != check.rule.scope or not sibling.fails.any():
                continue
            failed_before = np.isin(slots, self._failing_slots.get(sibling.rule.id, []))[:, None]
            is_cured = is_cured & (still_applies | _is_cured(sibling)[slots] | failed_before)
        return is_cured

    def _candidates(self, remedy: Remedy, reached: list[Key]) -> list[_Candidates]:
        """The remedy's input, at each item where a failure reads it."""
        entry = self._job.plan.vocabulary.entries[remedy.path]
        candidates = []
        for slot in sorted(slot for path, slot in reached if path == entry.path):
            variable = variable_at(self._job, entry, slot)
            if variable is None:
                continue
            values = _values_to_try(variable, remedy, self._job.system)
            if values.size:
                candidates.append(_Candidates(variable, values))
        return candidates

    def alterations(self, remedy: Remedy, reached: list[Key]) -> Iterator[Trial]:
        """For each check, the nearest values of one input that cure as many of its places as that input can."""
        candidates = self._candidates(remedy, reached)
        if not candidates:
            return
        swept = self._sweep(self._job, candidates)
        for check in self._failing_checks(swept.outcome):
            is_cured = self._cured_places(swept.outcome, check) & swept.is_possible
            slots = np.array(self._failing_slots[check.rule.id])
            partial_cures = []
            first_tank = 0
            for variable, values in candidates:
                tanks = slice(first_tank, first_tank + len(values))
                best = _best_index(is_cured[:, tanks].sum(axis=0), swept.is_harmless[tanks])
                cured_slots = slots[is_cured[:, first_tank + best]].tolist()
                partial_cures.append(_PartialCure(_change_to(variable, values[best]), set(cured_slots)))
                first_tank = tanks.stop
            trial = _fewest_changes(check.rule.id, partial_cures)
            if trial is not None:
                yield trial

    def additions(self, remedy: Remedy) -> Iterator[Trial]:
        """The same for something that the tank lacks, such as anchors. It may change a check's places."""
        entry = self._job.plan.vocabulary.entries[remedy.path]
        given = self._job.batch.columns
        start = remedy.start[self._job.system]
        if not start or entry.path in given:
            return
        settings = {path: text for path, text in start.items() if path not in given}
        job = _changed_or_none(self._job, settings)
        variable = variable_at(job, entry, 0) if job else None
        if job is None or variable is None:
            return
        values = np.append(variable.value, _values_to_try(variable, remedy, job.system))
        swept = self._sweep(job, [_Candidates(variable, values)])
        alongside = {path: text for path, text in settings.items() if path != variable.path}
        for check in self._failing_checks(swept.outcome):
            is_cured = _is_cured(check).all(axis=0) & swept.is_possible
            if is_cured.any():
                change = _change_to(variable, values[_best_index(is_cured, swept.is_harmless)])
                slots = tuple(sorted(self._failing_slots[check.rule.id]))
                yield Trial(check.rule.id, slots, (change._replace(before=None),), alongside)

    def confirm(self, trial: Trial) -> Cure | None:
        """None unless the changed tank file is accepted, and its check is cured wherever the trial says."""
        job = _changed_or_none(self._job, trial.settings)
        if job is None:
            return None
        outcome = judge(job.plan, job.batch, job.rules)
        checks = {check.rule.id: check for check in outcome.checks}
        is_cured = _is_cured(checks[trial.rule])
        if not trial.is_addition:
            is_cured = is_cured[list(trial.slots)]
        if not is_cured.all():
            return None
        failing = [name for name, check in checks.items() if check.fails.any()]
        return Cure(
            trial=trial,
            places=tuple(self._places[trial.rule, slot] for slot in trial.slots),
            verdict=outcome.verdict().word,
            still_failing=tuple(name for name in failing if name in self._failing_slots),
            newly_failing=tuple(name for name in failing if name not in self._failing_slots),
        )


def _merit(cure: Cure) -> tuple[Verdict, int, int]:
    """Less is better."""
    return Verdict.named(cure.verdict), len(cure.newly_failing), -len(cure.places)


def find_cures(audit: Audit) -> list[Cure]:
    """The best come first."""
    failures = _failures(audit)
    if not failures:
        return []
    search = _CureSearch(audit, failures)
    worst_places: list[Key] = []
    for keys in failures.values():
        worst_places += keys[:_MOST_PLACES]
    reached = audit.trace.behind(worst_places)
    trials: list[Trial] = []
    for remedy in audit.job.plan.remedies:
        trials += search.alterations(remedy, reached)
        trials += search.additions(remedy)
    attempts = [search.confirm(trial) for trial in trials]
    return sorted((cure for cure in attempts if cure is not None), key=_merit)
