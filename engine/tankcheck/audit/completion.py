"""What would complete one tank's audit: the inputs, the other codes and the exclusions that would settle it."""

from collections.abc import Iterable

from ..evaluation import AuditOutcome, Gap, Kind, SubjectOutcome, Verdict, element
from ..plan import Subject
from .reasons import (
    AddCodesOrExclude,
    BringChecksInRange,
    BringInRangeOrExclude,
    Completion,
    CompletionStep,
    GiveForCodesOrExclude,
    GiveInputs,
    JudgeElsewhereOrExclude,
    ReadCells,
    SubjectStep,
)
from .subjects import shortfall_of


def _is_any_out_of_range(gaps: Iterable[Gap]) -> bool:
    return any(gap.kind == Kind.OUT_OF_RANGE for gap in gaps)


def _codes_declaring(paths: Iterable[str], subject: Subject) -> tuple[str, ...]:
    sections = [path.partition(".")[0] for path in paths]
    codes = [subject.declared_by[section] for section in sections if section in subject.declared_by]
    return tuple(dict.fromkeys(codes))


def _step_for(outcome: SubjectOutcome, tank: int) -> SubjectStep | None:
    """What would settle an open subject. None if the missing inputs would, which are asked for together."""
    subject = outcome.subject
    shortfall = shortfall_of(outcome, tank)
    if shortfall.unread_inputs:
        codes = _codes_declaring(shortfall.unread_inputs, subject)
        return AddCodesOrExclude(subject.name, shortfall.unread_inputs, codes)
    if _is_any_out_of_range(shortfall.gaps):
        return BringInRangeOrExclude(subject.name)
    if shortfall.silent_codes:
        return GiveForCodesOrExclude(subject.name, subject.give, shortfall.silent_codes)
    if shortfall.gaps:
        return None
    suitable_codes = tuple(code for code, tanks in outcome.other_codes.items() if tanks[tank])
    return JudgeElsewhereOrExclude(subject.name, suitable_codes)


def completion_of(audit: AuditOutcome, tank: int = 0) -> Completion | None:
    """None unless the verdict is incomplete."""
    if audit.verdict(tank) is not Verdict.INCOMPLETE:
        return None
    steps: list[CompletionStep] = []
    missing = audit.missing(tank)
    if missing:
        steps.append(GiveInputs(tuple(missing)))
    if element(audit.evaluation.batch.unread, 0, tank):
        steps.append(ReadCells())
    for subject in audit.subjects.values():
        step = _step_for(subject, tank) if subject.open[tank] else None
        if step is not None:
            steps.append(step)
    without_subject = [check for check in audit.checks if not check.rule.subjects]
    out_of_range = [check.rule.id for check in without_subject if _is_any_out_of_range(check.gaps(check.open, tank))]
    if out_of_range:
        steps.append(BringChecksInRange(tuple(out_of_range)))
    return Completion(tuple(steps))
