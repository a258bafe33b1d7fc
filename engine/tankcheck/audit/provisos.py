"""What a record says that its results rest on: the inputs, the assumptions, the readings and what was not checked."""

from ..evaluation import AuditOutcome
from ..model import Measure, flatten
from ..plan import Interpretation
from .evaluated import Key
from .job import Job
from .record import Assumption, Figure, Flip, InputValue, NotChecked, Reading, Result, figure
from .trace import Mark, MarkKind, Trace


def _as_typed(value: object) -> tuple[Figure, str]:
    """An input's figure and unit, in the unit that the user wrote."""
    if isinstance(value, Measure):
        return figure(value.unit.from_base(value.value)) or 0.0, value.unit.text
    if isinstance(value, float):
        return figure(value) or 0.0, ""
    if isinstance(value, bool):
        return value, ""
    return str(value), ""


def input_values_of(job: Job, used: set[Key]) -> tuple[InputValue, ...]:
    """Every input that the tank gives, but for those that only describe it. `used` has those that a result read."""
    used_sections = {(path.rpartition(".")[0], slot) for path, slot in used}
    values = []
    for path, slot, value in flatten(job.loaded.tank):
        entry = job.plan.vocabulary.entries[path]
        if not entry.spec or entry.is_descriptive:
            continue
        shown, unit = _as_typed(value)
        # The name of a material counts as read where one of its properties is.
        is_used = (path, slot) in used or (bool(entry.key) and (path, slot) in used_sections)
        is_used = is_used or path in job.plan.inputs_of_findings
        numbered_path = job.batch.numbered(path, entry.scope, slot)
        values.append(InputValue(path=numbered_path, value=shown, unit=unit, used=is_used))
    return tuple(values)


def assumptions_of(outcome: AuditOutcome, trace: Trace, behind: list[Key]) -> tuple[Assumption, ...]:
    """Each assumption once, with its places. Those that stand beside the verdict come first."""
    marks: dict[Mark, None] = {}
    for key in behind:
        for mark in trace.step(key).marks:
            if mark.kind is MarkKind.ASSUMPTION:
                marks[mark] = None
    beside_verdict = [caution.text for caution in outcome.warned if caution.default_of]
    places_by_text: dict[str, list[str]] = {text: [] for text in beside_verdict}
    for mark in marks:
        places = places_by_text.setdefault(mark.text, [])
        if mark.at:
            places.append(mark.at)
    return tuple(
        Assumption(text=text, at=tuple(places), shown=text in beside_verdict) for text, places in places_by_text.items()
    )


def omissions_of(trace: Trace) -> tuple[NotChecked, ...]:
    """What the packs never cover, and what they do not cover for a tank like this one."""
    omissions = []
    for omission in trace.plan.omissions:
        is_particular = bool(omission.condition)
        if is_particular and not trace.value((omission.condition, 0)):
            continue
        omissions.append(
            NotChecked(text=omission.text, code=omission.code, clause=omission.clause, particular=is_particular)
        )
    return tuple(omissions)


def _reading(name: str, interpretation: Interpretation, flips: list[Flip], *, is_reversed: bool) -> Reading:
    return Reading(
        id=name,
        status=interpretation.status,
        question=interpretation.question,
        reply=interpretation.reply or None,
        taken=interpretation.other if is_reversed else interpretation.adopted,
        why="The tank file takes this reading." if is_reversed else interpretation.why,
        other=interpretation.adopted if is_reversed else interpretation.other,
        chosen_by_tank=is_reversed,
        layer=interpretation.layer,
        flips=tuple(flip for flip in flips if flip.interpretation == name),
    )


def readings_of(job: Job, results: list[Result], flips: list[Flip]) -> tuple[Reading, ...]:
    """The interpretations that a result cites, that would change a status, or that the tank file reverses."""
    cited = {flip.interpretation for flip in flips}
    for result in results:
        cited.update(result.interpretations)
    readings = []
    for name, interpretation in job.plan.interpretations.items():
        is_reversed = name in job.batch.other_readings
        if is_reversed or name in cited:
            readings.append(_reading(name, interpretation, flips, is_reversed=is_reversed))
    return tuple(readings)
