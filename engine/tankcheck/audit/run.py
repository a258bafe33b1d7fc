"""Audits one tank and assembles its record."""

import contextlib
import functools
import gc
import hashlib
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from ..evaluation.evaluator import Evaluation
from ..evaluation.ranges import open_ranges, try_range_ends
from ..evaluation.scopes import TANK_SCOPE
from ..evaluation.states import Kind
from ..evaluation.verdicts import AuditOutcome, CheckOutcome, Verdict
from ..model.flattening import flatten
from ..model.measures import Measure
from ..plan import Headline, Plan
from ..version import VERSION
from .evaluated import Key
from .job import Job
from .record import (
    FORMAT,
    Answer,
    Assumption,
    Flip,
    InputValue,
    NotChecked,
    PackUsed,
    Reading,
    Record,
    Result,
    figure,
)
from .results import Results
from .stated import compare_stated, tolerance_of
from .statuses import STATUS_OF, flips
from .subjects import subject_states, to_complete, warnings_of
from .trace import Mark, Trace


@dataclass(frozen=True)
class Audit:
    """A record, with the evaluation behind it for a report's charts and tables."""

    job: Job
    record: Record
    trace: Trace
    results: dict[Key, Result]
    behind: list[Key]
    """Every value that the results rest on, inputs too."""

    @functools.cached_property
    def keys(self) -> dict[tuple[str, str | None], Key]:
        """Each result's key, by its id and its place."""
        return {(result.id, result.at): key for key, result in self.results.items()}

    @functools.cached_property
    def binding(self) -> dict[Key, Result]:
        """The binding checks that apply."""
        return {key: each for key, each in self.results.items() if each.status != "not-applicable" and each.binding}


def rules_digest(plan: Plan) -> str:
    return hashlib.sha256("".join(layer.digest for layer in plan.layers).encode()).hexdigest()


def _input_values(job: Job, used: set[Key]) -> list[InputValue]:
    values, sections = [], {(path.rpartition(".")[0], slot) for path, slot in used}
    for path, slot, value in flatten(job.loaded.tank):
        entry = job.plan.vocabulary.entries[path]
        if entry.spec and not entry.is_descriptive:
            own, unit = (
                (value.unit.from_base(value.value), value.unit.text) if isinstance(value, Measure) else (value, "")
            )
            shown = (figure(own) or 0.0) if isinstance(own, float) else own if isinstance(own, bool) else str(own)
            read = (path, slot) in used or (bool(entry.key) and (path, slot) in sections)
            values.append(
                InputValue(path=job.batch.numbered(path, entry.scope, slot), value=shown, unit=unit, used=read)
            )
    return values


def _assumptions(marks: Iterable[Mark], judgement: AuditOutcome) -> list[Assumption]:
    shown = [caution.text for caution in judgement.warned if caution.default_of]
    places: dict[str, list[str]] = defaultdict(list, {text: [] for text in shown})
    for mark in marks:
        if mark.kind == "assumption":
            places[mark.text] += [mark.at] if mark.at else []
    return [Assumption(text=text, at=tuple(at), shown=text in shown) for text, at in places.items()]


def _readings(job: Job, results: list[Result], flipped: list[Flip]) -> list[Reading]:
    cited = {name for result in results for name in result.interpretations} | {flip.interpretation for flip in flipped}
    readings = []
    for name, item in job.plan.interpretations.items():
        other = name in job.batch.other_readings
        if name in cited or other:
            readings.append(
                Reading(
                    id=name,
                    status=item.status,
                    question=item.question,
                    reply=item.reply or None,
                    taken=item.other if other else item.adopted,
                    why="The tank file takes this reading." if other else item.why,
                    other=item.adopted if other else item.other,
                    chosen_by_tank=other,
                    layer=item.layer,
                    flips=tuple(flip for flip in flipped if flip.interpretation == name),
                )
            )
    return readings


def _answer(headline: Headline, trace: Trace, result: Result | None) -> Answer | None:
    """`result` is the one that the headline picks."""
    fields = {"key": headline.key, "title": headline.title, "id": headline.binding.source, "at": None}
    gap = trace.fetch(headline.binding, TANK_SCOPE).gaps[0]
    if result and not gap.kind:
        return Answer.model_validate(fields | result.model_dump(include={"at", "status", "value", "text", "unit"}))
    why = {"status": STATUS_OF[gap.kind], "reason": gap.reason or f"It needs {', '.join(gap.missing[:6])}."}
    return Answer.model_validate(fields | why) if gap.kind < Kind.NOT_APPLICABLE else None


def _ineffective_adjustments(job: Job, judgement: AuditOutcome, results: list[Result]) -> list[str]:
    """Overrides, waivers and exclusions that do not do what their author would expect."""
    warnings = [
        f"The override of {each.rule.id} has no effect: this audit does not use that value."
        for each in job.overrides
        if not any(result.override and (result.id, result.at) == (each.rule.id, each.at) for result in results)
    ]
    warnings += [
        f"The override of {each.id} has the opposite sign to the computed value, and may turn a failure into a pass."
        for each in results
        if each.override and isinstance(each.value, float) and each.value * (each.override.computed or 0) < 0
    ]
    for name, standing in judgement.subjects.items():
        if standing.excluded[0] and standing.of_checks("fails")[0]:
            warnings.append(f"The exclusion of {name} hides no failure: its failed checks still count.")
    return warnings + [
        f"The waiver of {name} has no effect: that check does not fail in this audit."
        for name, at in job.batch.waivers
        if not any(result.waiver and result.id == name and at in (None, result.at) for result in results)
    ]


@contextlib.contextmanager
def _uncollected() -> Iterator[None]:
    """A record only grows, so looking for garbage in it finds none, and costs more the longer its lists are."""
    collecting = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if collecting:
            gc.enable()


@_uncollected()
def run_audit(job: Job, brief: bool = False, idle: bool = True) -> Audit:
    """A `brief` record is for the screen alone. It has the checks, but not the values and inputs behind them.

    Without `idle` it lacks the values that do not apply and that nothing reads, which can be half of a record.
    """
    plan, tank = job.plan, job.loaded.tank
    brief = brief and not job.overrides  # the screen says whether each override took effect
    shown = {each.binding.source for each in plan.headlines} | set(plan.waves)
    chosen = [rule.id for rule in job.rules if not brief or rule.check or rule.id in shown]
    chosen_checks = [rule for rule in job.rules if rule.check]
    ranges = open_ranges(plan, job.batch, chosen_checks)
    ranged = [each.declared.input for each in ranges]
    evaluation = Evaluation(plan, job.batch, traced=True, compact=True, ranged=ranged).run(chosen)
    try_range_ends(evaluation, ranges, chosen_checks)
    checks = {name: CheckOutcome(rule, evaluation) for name, rule in plan.rules.items() if rule.check}
    judgement = AuditOutcome(evaluation, [checks[name] for name in chosen if name in checks])
    trace, flipped = Trace(evaluation), flips(judgement, ranges)
    headlines = [
        (each, list(trace.sources.of(each.binding, TANK_SCOPE, 0))) for each in plan.headlines if not job.batch.partial
    ]
    keys = [(name, slot) for name in chosen for slot in trace.slots(name)]
    keys += [key for _, picked in headlines for key in picked]
    # A value that does not apply is listed, but nothing rests on it unless a check or another value reads it.
    live = [key for key in keys if key[0] in checks or trace.applies(key) or job.overrides]
    behind = [] if brief else trace.behind(live)
    order, made = {name: place for place, name in enumerate(plan.rules)}, Results(job, trace, checks, flipped, brief)
    in_order = sorted(
        (key for key in {*(keys if idle else live), *behind} if key[0] in order),
        key=lambda key: (order[key[0]], key[1]),
    )
    results = {key: made.of(key) for key in in_order}
    listed = list(results.values())
    answers = (_answer(each, trace, results.get(picked[0]) if picked else None) for each, picked in headlines)
    stated = compare_stated(job)
    record = Record.model_validate(
        {
            "format": FORMAT,
            "tank": tank.tank,
            "verdict": Verdict(judgement.verdicts[0]).word,
            "subjects": subject_states(judgement, 0, tank.excluded or ()),
            "to_complete": to_complete(judgement, 0, tank.blank_cells or {}),
            "headlines": list(filter(None, answers)),
            "version": VERSION,
            "rules_digest": rules_digest(plan),
            "codes": plan.codes,
            "only": job.options.only,
            "partial": bool(job.options.only),
            "units": job.system,
            "project": {key: str(value) for key, value in tank.project or () if value},
            "packs": [PackUsed(code=layer.code, title=layer.title, judged=layer.selected) for layer in plan.layers],
            "inputs": job.loaded.document.data,
            "input_values": [] if brief else _input_values(job, trace.inputs_used(behind)),
            "assumptions": _assumptions(
                dict.fromkeys(mark for key in behind for mark in trace.step(key).marks), judgement
            ),
            "warnings": [
                *(tank.unread or ()),
                *warnings_of(judgement, job.system),
                *job.warnings,
                *_ineffective_adjustments(job, judgement, listed),
            ],
            "not_checked": [
                NotChecked(text=each.text, code=each.code, clause=each.clause, particular=bool(each.condition))
                for each in plan.omissions
                if not each.condition or trace.value((each.condition, 0))
            ],
            "interpretations": _readings(job, listed, flipped),
            "stated_tolerance": tolerance_of(job),
            "stated": stated,
            "discrepancies": [comparison for comparison in stated if comparison.differs],
            "results": listed,
        }
    )
    return Audit(job, record, trace, results, behind)
