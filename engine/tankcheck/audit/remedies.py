"""The changes that would cure each failure, among the inputs that the packs say are worth trying."""

import math
from collections.abc import Iterator, Mapping

import numpy as np

from ..evaluation.arrays import spread
from ..evaluation.check_outcome import CheckOutcome, per_tank
from ..evaluation.conflicts import consistent
from ..evaluation.evaluator import Evaluation
from ..evaluation.grading import Verdict
from ..evaluation.verdicts import AuditOutcome, judge
from ..model.batch import Array
from ..plan import Remedy
from ..unit_systems import System
from .cures import Cure, InputChange, Trial
from .evaluated import Evaluated, Key
from .job import Job
from .record import figure
from .run import Audit
from .varying import Variable, changed_job, variable_at

_NEAR_STEPS, _FAR_STEPS = 200, 100
_ROUND = 8
"""The most characters in a round number."""
_MOST_PLACES = 10
"""An item's own inputs are tried only at a check's worst places, or the work would grow with the square of a list."""


def _changed(job: Job, settings: Mapping[str, str]) -> Job | None:
    """None if a tank file with these settings would be refused."""
    try:
        return changed_job(job, settings)
    except ValueError:
        return None


def _values(variable: Variable, remedy: Remedy, system: System) -> Array:
    """Whole steps away from the tank's value, nearest first: every one at first, then more thinly to the bound."""
    # A value typed in the other system's unit takes that system's step, which is a round number in it.
    steps = (remedy.steps[system], *remedy.steps.values())
    step = min(steps, key=lambda size: len(f"{variable.unit.from_base(size):.10g}") > _ROUND)
    sign, bound = (1, variable.spec.bounds[1]) if remedy.direction == "up" else (-1, variable.spec.bounds[0])
    first = math.floor(sign * variable.value / step + 1e-6) + 1
    count = min(int(min(sign * bound / step + 1e-6, first + 1e6)) - first + 1, remedy.reach or 10**6)
    offsets = np.arange(min(count, _NEAR_STEPS))
    if count > _NEAR_STEPS:
        offsets = np.unique(np.append(offsets, np.geomspace(_NEAR_STEPS, count - 1, _FAR_STEPS).round()))
    return sign * (first + offsets) * step + 0.0


def _change(variable: Variable, value: float, added: bool = False) -> InputChange:
    before, after = (figure(variable.unit.from_base(each)) or 0.0 for each in (variable.value, float(value)))
    return InputChange(variable.path, None if added else before, after, variable.unit.text)


def _cured(check: CheckOutcome) -> Array:
    """Where a check passes or no longer applies, by slot and tank."""
    slots = check.evaluation.scope(check.rule.scope).slots
    return np.broadcast_to(spread(~check.fails & ~check.unsettled, slots), (slots, check.evaluation.batch.size))


class _Search:
    def __init__(self, audit: Audit) -> None:
        self.job, self.failures = audit.job, dict[str, list[Key]]()
        failures = (key for key, result in audit.binding.items() if result.status == "fail")
        for key in sorted(failures, key=lambda key: -audit.results[key].severity):
            self.failures.setdefault(key[0], []).append(key)
        # The audit drops a set's empty slots. A change may fill them, so here every slot counts.
        whole, self.failing = Evaluated(Evaluation(self.job.plan, self.job.batch)), dict[str, list[int]]()
        self.places: dict[Key, str | None] = {}
        for name, keys in self.failures.items():
            slots = dict(zip(audit.trace.slots(name), whole.slots(name), strict=True))
            self.failing[name] = [slots[slot] for _, slot in keys]
            self.places |= {(name, slots[key[1]]): audit.results[key].at for key in keys}

    def sweep(self, job: Job, tries: list[tuple[Variable, Array]]) -> tuple[AuditOutcome, Array, Array]:
        """Each value judged as a tank of its own; which of them are possible; and which bring no new failure."""
        batch = job.batch.varied([(variable.entry, variable.slot, values) for variable, values in tries])
        judgement, harmless = judge(job.plan, batch, job.rules), np.ones(batch.size, bool)
        for check in judgement.checks:
            if check.rule.id not in self.failing:
                harmless &= ~per_tank(check.fails, batch.size)
        return judgement, consistent(judgement.evaluation.plan, batch), harmless

    def place_cured(self, judgement: AuditOutcome, check: CheckOutcome) -> Array:
        """Handing a failure to a sibling check, as a point does when its state of stress changes, is no cure."""
        slots = self.failing[check.rule.id]
        cured = _cured(check)[slots]
        decided = np.broadcast_to(spread(check.decided, len(_cured(check))), _cured(check).shape)[slots]
        for other in judgement.checks:
            if other.rule.scope == check.rule.scope and other is not check and other.fails.any():
                failed_before = np.isin(slots, self.failing.get(other.rule.id, []))[:, None]
                cured = cured & (decided | _cured(other)[slots] | failed_before)
        return cured

    def alterations(self, remedy: Remedy, reached: list[Key]) -> Iterator[Trial]:
        """For each check, the nearest values of one input that cure as many of its places as that input can."""
        job, entry = self.job, self.job.plan.vocabulary.entries[remedy.path]
        tries = [
            (variable, values)
            for slot in sorted(slot for path, slot in reached if path == entry.path)
            if (variable := variable_at(job, entry, slot))
            if (values := _values(variable, remedy, job.system)).size
        ]
        if not tries:
            return
        judgement, possible, harmless = self.sweep(job, tries)
        for check in (check for check in judgement.checks if check.rule.id in self.failing):
            cured, slots = self.place_cured(judgement, check) & possible, np.array(self.failing[check.rule.id])
            found, start = [], 0
            for variable, values in tries:
                span, start = slice(start, start + len(values)), start + len(values)
                best = int((2 * cured[:, span].sum(axis=0) + harmless[span]).argmax())
                found.append((set(slots[cured[:, span][:, best]].tolist()), _change(variable, values[best])))
            covered, changes = set[int](), []
            for places, change in sorted(found, key=lambda each: -len(each[0])):
                changes += [change] if places - covered else []
                covered |= places
            if changes:
                yield Trial(check.rule.id, tuple(sorted(covered)), tuple(changes))

    def additions(self, remedy: Remedy) -> Iterator[Trial]:
        """The same for something that the tank lacks, such as anchors. It may change a check's places."""
        entry, start = self.job.plan.vocabulary.entries[remedy.path], remedy.start[self.job.system]
        if not start or entry.path in self.job.batch.columns:
            return
        given = self.job.batch.columns
        start = {path: text for path, text in start.items() if path not in given}
        if not (job := _changed(self.job, start)) or not (variable := variable_at(job, entry, 0)):
            return
        values = np.append(variable.value, _values(variable, remedy, job.system))
        judgement, possible, harmless = self.sweep(job, [(variable, values)])
        alongside = {path: text for path, text in start.items() if path != variable.path}
        for check in (check for check in judgement.checks if check.rule.id in self.failing):
            if (cured := _cured(check).all(axis=0) & possible).any():
                change = _change(variable, values[(2 * cured + harmless).argmax()], added=True)
                yield Trial(check.rule.id, tuple(sorted(self.failing[check.rule.id])), (change,), alongside)

    def confirm(self, trial: Trial) -> Cure | None:
        if not (job := _changed(self.job, trial.settings)):
            return None
        judgement = judge(job.plan, job.batch, job.rules)
        checks = {check.rule.id: check for check in judgement.checks}
        cured = _cured(checks[trial.rule])
        if not (cured if trial.changes[0].before is None else cured[list(trial.slots)]).all():
            return None
        failing = [name for name, check in checks.items() if check.fails.any()]
        return Cure(
            trial,
            tuple(self.places[trial.rule, slot] for slot in trial.slots),
            Verdict(judgement.verdicts[0]).word,
            tuple(name for name in failing if name in self.failing),
            tuple(name for name in failing if name not in self.failing),
        )


def find_cures(audit: Audit) -> list[Cure]:
    """The best come first."""
    search = _Search(audit)
    if not search.failing:
        return []
    reached = audit.trace.behind(key for keys in search.failures.values() for key in keys[:_MOST_PLACES])
    remedies = audit.job.plan.remedies
    trials = [trial for each in remedies for trial in (*search.alterations(each, reached), *search.additions(each))]
    cures, best_first = filter(None, map(search.confirm, trials)), [verdict.word for verdict in Verdict]
    return sorted(cures, key=lambda cure: (best_first.index(cure.verdict), len(cure.newly_failing), -len(cure.places)))
