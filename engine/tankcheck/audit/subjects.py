"""Where each subject stands for one tank of a judged batch, and why."""

from collections.abc import Sequence

from ..evaluation import AuditOutcome, SubjectOutcome
from ..model import Exclusion
from .reasons import Shortfall, SubjectCause, SubjectReason
from .record import SubjectState, SubjectStateWord
from .wording import subject_text

STATE_OF: dict[SubjectCause, SubjectStateWord] = {
    SubjectCause.JUDGED: "judged",
    SubjectCause.EXCLUDED: "excluded",
    SubjectCause.LEFT_OUT_OF_PARTIAL_AUDIT: "not-covered",
    SubjectCause.NO_RULES: "not-covered",
    SubjectCause.RAISED_WITH_NO_RULES: "not-covered",
    SubjectCause.FALLS_SHORT: "not-covered",
    SubjectCause.NO_CHECK_APPLIES: "not-covered",
    SubjectCause.LACKS_INPUT: "not-given",
    SubjectCause.DOES_NOT_ARISE: "not-given",
    SubjectCause.NOT_RAISED: "not-given",
}


def shortfall_of(outcome: SubjectOutcome, tank: int) -> Shortfall:
    return Shortfall(
        gaps=tuple(outcome.gaps(tank)),
        unread_inputs=tuple(path.removesuffix(".value") for path, tanks in outcome.unread.items() if tanks[tank]),
        silent_codes=tuple(code for code, tanks in outcome.unanswered.items() if tanks[tank]),
    )


def _is_judged(outcome: SubjectOutcome, tank: int) -> bool:
    """A check that passes judges a subject only if the tank raises it. One that is not met always does."""
    if not outcome.decided[tank]:
        return False
    return bool(outcome.raised[tank] or not outcome.subject.conditions or outcome.has_unmet_check[tank])


def _why_without_checks(outcome: SubjectOutcome, tank: int) -> SubjectCause:
    if outcome.evaluation.batch.partial:
        return SubjectCause.LEFT_OUT_OF_PARTIAL_AUDIT
    return SubjectCause.RAISED_WITH_NO_RULES if outcome.raised[tank] else SubjectCause.NO_RULES


def subject_reason(outcome: SubjectOutcome, tank: int, exclusion: Exclusion | None = None) -> SubjectReason:
    if outcome.excluded[tank]:
        return SubjectReason(SubjectCause.EXCLUDED, detail=exclusion.reason if exclusion else "")
    if not outcome.checks:
        return SubjectReason(_why_without_checks(outcome, tank))
    shortfall = shortfall_of(outcome, tank)
    if _is_judged(outcome, tank):
        return SubjectReason(SubjectCause.JUDGED, shortfall)
    if any(gap.missing for gap in shortfall.gaps):
        return SubjectReason(SubjectCause.LACKS_INPUT, shortfall)
    if shortfall:
        return SubjectReason(SubjectCause.FALLS_SHORT, shortfall)
    if outcome.raised[tank]:
        return SubjectReason(SubjectCause.NO_CHECK_APPLIES)
    if outcome.decided[tank]:
        return SubjectReason(SubjectCause.DOES_NOT_ARISE)
    return SubjectReason(SubjectCause.NOT_RAISED, detail=outcome.subject.give)


def is_worth_naming(outcome: SubjectOutcome, tank: int) -> bool:
    """A design audit need not say that it has no rules for an inspector's findings, unless the tank has some."""
    return bool(not outcome.subject.is_foreign or outcome.raised[tank] or outcome.excluded[tank])


def subject_states(audit: AuditOutcome, tank: int = 0, exclusions: Sequence[Exclusion] = ()) -> list[SubjectState]:
    """Every subject, as the record holds it."""
    exclusion_of = {exclusion.subject.strip().lower(): exclusion for exclusion in exclusions}
    states = []
    for name, outcome in audit.subjects.items():
        if not is_worth_naming(outcome, tank):
            continue
        exclusion = exclusion_of.get(name)
        reason = subject_reason(outcome, tank, exclusion)
        approved_by = exclusion.approved_by if exclusion else None
        states.append(
            SubjectState(
                subject=name,
                title=outcome.subject.title,
                state=STATE_OF[reason.cause],
                reason=subject_text(reason),
                raised=bool(outcome.raised[tank]),
                open=bool(outcome.open[tank]),
                checked=bool(outcome.decided[tank]),
                approved_by=approved_by or "",
            )
        )
    return states
