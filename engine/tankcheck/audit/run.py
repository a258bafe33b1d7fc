"""Audits one tank: evaluates it, chooses the results to list, and assembles its record."""

import contextlib
import functools
import gc
import hashlib
from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum, auto

from ..evaluation import AuditOutcome, CheckOutcome, Evaluation, Reason, open_ranges, try_range_ends
from ..plan import Plan
from ..version import VERSION
from .completion import completion_of
from .deadlines import record_as_of
from .evaluated import Key
from .flips import find_flips
from .headlines import Headlines
from .job import Job
from .provisos import assumptions_of, input_values_of, omissions_of, readings_of
from .reasons import Completion
from .record import FORMAT, PackUsed, Record, Result
from .results import ResultMaker
from .stated import compare_stated, tolerance_of
from .subjects import subject_states
from .trace import Trace
from .warnings import adjustment_warnings, pack_warnings
from .wording import completion_text


class RecordDetail(Enum):
    """How much a record holds. The verdict, the judged checks and the headline results are the same at every level."""

    SCREEN = auto()
    """For a summary on the screen: the checks, but not the values and inputs behind them."""
    REPORT = auto()
    """For the built-in reports: all but the values that do not apply and that nothing reads, which can be half."""
    FULL = auto()
    """Everything, as JSON has it."""


@dataclass(frozen=True)
class Audit:
    """One tank's record, with what a record does not keep: the evaluation behind it, and its reasons as values.

    `results` holds the very objects of `record.results`, in the same order.
    """

    job: Job
    record: Record
    trace: Trace
    results: dict[Key, Result]
    behind: list[Key]
    """Every value that the results rest on, inputs too."""
    completion: Completion | None
    """What `record.to_complete` says."""
    headline_needs: dict[str, tuple[str, ...]]
    """For each headline result whose reason only names missing inputs, those inputs."""

    @functools.cached_property
    def keys(self) -> dict[tuple[str, str | None], Key]:
        """Each result's key, by its id and its place."""
        return {(result.id, result.at): key for key, result in self.results.items()}

    @functools.cached_property
    def binding(self) -> dict[Key, Result]:
        """The binding checks that apply."""
        results = self.results.items()
        return {key: result for key, result in results if result.status != "not-applicable" and result.binding}

    def result(self, name: str, at: str | None) -> Result | None:
        """A rule's result at a place, if the record has it."""
        key = self.keys.get((name, at))
        return None if key is None else self.results[key]

    def reason_of(self, result: Result) -> Reason | None:
        """Why a result has no value, or None if it has one."""
        return self.trace.gap(self.keys[result.id, result.at]).reason


def rules_digest(plan: Plan) -> str:
    """Changes whenever any rule file of the plan does."""
    return hashlib.sha256("".join(layer.digest for layer in plan.layers).encode()).hexdigest()


@contextlib.contextmanager
def _without_garbage_collection() -> Iterator[None]:
    """A record only grows, so looking for garbage in it finds none, and costs more the longer its lists are."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


def _reported_rules(job: Job, detail: RecordDetail) -> list[str]:
    if detail is not RecordDetail.SCREEN:
        return [rule.id for rule in job.rules]
    shown_values = {headline.binding.source for headline in job.plan.headlines} | set(job.plan.waves)
    return [rule.id for rule in job.rules if rule.check or rule.id in shown_values]


def _keys_in_use(keys: list[Key], job: Job, trace: Trace) -> list[Key]:
    """Nothing rests on a value that does not apply, unless another reads it or an override may be why it does not."""
    if job.overrides:
        return keys
    checks = {name for name, rule in job.plan.rules.items() if rule.check}
    return [key for key in keys if key[0] in checks or trace.applies(key)]


def _in_written_order(keys: set[Key], plan: Plan) -> list[Key]:
    """The keys that are of rules, as the packs list those and then by slot."""
    position = {name: index for index, name in enumerate(plan.rules)}
    rule_keys = [key for key in keys if key[0] in position]
    return sorted(rule_keys, key=lambda key: (position[key[0]], key[1]))


@_without_garbage_collection()
def run_audit(job: Job, detail: RecordDetail = RecordDetail.FULL) -> Audit:
    if detail is RecordDetail.SCREEN and job.overrides:
        detail = RecordDetail.FULL  # the screen says whether each override took effect
    has_workings = detail is not RecordDetail.SCREEN
    plan = job.plan
    tank = job.loaded.tank

    reported = _reported_rules(job, detail)
    checks = [rule for rule in job.rules if rule.check]
    ranges = open_ranges(plan, job.batch, checks)
    ranged_inputs = [opened.declared.input for opened in ranges]
    evaluation = Evaluation(plan, job.batch, traced=True, compact=True, ranged=ranged_inputs).run(reported)
    try_range_ends(evaluation, ranges, checks)
    outcome = AuditOutcome(evaluation, [CheckOutcome(rule, evaluation) for rule in checks])
    trace = Trace(evaluation)
    flipped = find_flips(outcome, ranges)
    headlines = Headlines(trace)

    keys: list[Key] = []
    for name in reported:
        keys += [(name, slot) for slot in trace.slots(name)]
    keys += headlines.sources
    keys_in_use = _keys_in_use(keys, job, trace)
    behind = trace.behind(keys_in_use) if has_workings else []
    listed = keys_in_use if detail is RecordDetail.REPORT else keys
    maker = ResultMaker(job, trace, outcome, flipped, has_workings=has_workings)
    results_by_key = {key: maker.result_at(key) for key in _in_written_order({*listed, *behind}, plan)}
    results = list(results_by_key.values())

    completion = completion_of(outcome)
    stated = compare_stated(job)
    record = Record(
        format=FORMAT,
        tank=tank.tank,
        verdict=outcome.verdict().word,
        subjects=tuple(subject_states(outcome, 0, tank.excluded or ())),
        to_complete=completion_text(completion, tank.blank_cells),
        headlines=headlines.answers(results_by_key),
        version=VERSION,
        rules_digest=rules_digest(plan),
        codes=plan.codes,
        only=tuple(job.options.only),
        partial=bool(job.options.only),
        units=job.system,
        project={key: str(value) for key, value in tank.project or () if value},
        packs=tuple(PackUsed(code=layer.code, title=layer.title, judged=layer.selected) for layer in plan.layers),
        inputs=job.loaded.document.data,
        input_values=input_values_of(job, trace.inputs_used(behind)) if has_workings else (),
        assumptions=assumptions_of(outcome, trace, behind),
        warnings=(
            *(tank.unread or ()),
            *pack_warnings(outcome, job.system),
            *job.warnings,
            *adjustment_warnings(job, outcome, results),
        ),
        not_checked=omissions_of(trace),
        interpretations=readings_of(job, results, flipped),
        stated_tolerance=tolerance_of(job),
        stated=tuple(stated),
        discrepancies=tuple(comparison for comparison in stated if comparison.differs),
        results=tuple(results),
    )
    return Audit(
        job=job,
        record=record_as_of(record, job.options.as_of),
        trace=trace,
        results=results_by_key,
        behind=behind,
        completion=completion,
        headline_needs=headlines.needs,
    )
