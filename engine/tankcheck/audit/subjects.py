"""Where each subject stands for one tank of a judged batch, and what would complete its audit."""

import re
from collections.abc import Iterable, Mapping, Sequence

from ..evaluation.arrays import element
from ..evaluation.evaluator import Evaluation
from ..evaluation.states import Gap
from ..evaluation.verdicts import AuditOutcome, SubjectOutcome, Verdict
from ..model.batch import value_text
from ..model.tank import Exclusion
from ..plan import Caution, Rule
from ..unit_systems import System, display_unit
from .record import SubjectState

_MOST_NAMED = 6


def _some(names: Iterable[str]) -> str:
    names = list(dict.fromkeys(names))
    more = len(names) - _MOST_NAMED
    return ", ".join(names) if more <= 1 else f"{', '.join(names[:_MOST_NAMED])} and {more} more"


def _gaps(standing: SubjectOutcome, tank: int) -> list[Gap]:
    """Why the subject's binding checks could not be made, whether or not it is excluded."""
    name = standing.subject.name
    return [
        gap
        for check in standing.checks
        for gap in check.gaps(check.unsettled & check.binding & check.about(name), tank)
    ]


def _unread(standing: SubjectOutcome, tank: int) -> list[str]:
    return [path.removesuffix(".value") for path, given in standing.unread.items() if given[tank]]


def _unanswered(standing: SubjectOutcome, tank: int) -> list[str]:
    return [code for code, tanks in standing.unanswered.items() if tanks[tank]]


def _shortfall(standing: SubjectOutcome, tank: int) -> str:
    gaps, unread = _gaps(standing, tank), _unread(standing, tank)
    missing = _some(path for gap in gaps for path in gap.missing)
    parts = [f"It needs {missing}."] if missing else []
    parts += dict.fromkeys(gap.reason for gap in gaps if gap.reason)
    parts += [f"No binding check reads {_some(unread)}."] if unread else []
    parts += [f"None of {code}'s own checks could be applied." for code in _unanswered(standing, tank)]
    return " ".join(parts)


def _state(standing: SubjectOutcome, tank: int) -> tuple[str, str]:
    subject, raised, shortfall = standing.subject, standing.raised[tank], _shortfall(standing, tank)
    if standing.decided[tank] and (raised or not subject.conditions or standing.of_checks("unmet")[tank]):
        return "judged", shortfall and f"Only in part. {shortfall}"
    if not standing.checks:
        why = "This partial audit has no check for it." if standing.evaluation.batch.partial else ""
        return "not-covered", why or f"{'The file raises it, but no' if raised else 'No'} chosen code has rules for it."
    if any(gap.missing for gap in _gaps(standing, tank)):
        return "not-given", shortfall
    if raised or shortfall:
        return "not-covered", shortfall or "The file raises it, but no binding check for it applies to this tank."
    if standing.decided[tank]:
        return "not-given", "It does not arise with the values given."
    return "not-given", f"Give {subject.give} to have it judged." if subject.give else "The file does not raise it."


def subject_states(judgement: AuditOutcome, tank: int = 0, exclusions: Sequence[Exclusion] = ()) -> list[SubjectState]:
    states, reasons = [], {each.subject.strip().lower(): each for each in exclusions}
    for name, standing in judgement.subjects.items():
        (state, reason), exclusion = _state(standing, tank), reasons.get(name)
        if standing.excluded[tank]:
            state, reason = "excluded", exclusion.reason if exclusion else ""
        fields = {"subject": name, "title": standing.subject.title, "state": state, "reason": reason}
        flags = {"raised": standing.raised[tank], "open": standing.open[tank], "checked": standing.decided[tank]}
        approval = {"approved_by": (exclusion and exclusion.approved_by) or ""}
        states.append(SubjectState.model_validate(fields | approval | {key: bool(on) for key, on in flags.items()}))
    return states


def to_complete(judgement: AuditOutcome, tank: int = 0, cells: Mapping[str, str] | None = None) -> str:
    """One line for an incomplete audit: the inputs, the other codes and the exclusions that would settle it.

    `cells` says where a spreadsheet would hold each input.
    """
    if judgement.verdicts[tank] != Verdict.INCOMPLETE:
        return ""
    missing = [f"{path} ({cells[path]})" if cells and path in cells else path for path in judgement.missing(tank)]
    steps = [f"give {_some(missing)}"] if missing else []
    if element(judgement.evaluation.batch.unread, 0, tank):
        steps.append("map or dismiss the cells that were not read")
    for name, standing in judgement.subjects.items():
        if not standing.open[tank]:
            continue
        gaps, unread = _gaps(standing, tank), _unread(standing, tank)
        codes = [code for code, suits in standing.other_codes.items() if suits[tank]]
        if unread:
            owners = dict.fromkeys(
                filter(None, (standing.subject.declared_by.get(path.split(".")[0]) for path in unread))
            )
            other = f"add {' and '.join(owners)} to the codes or " if owners else ""
            steps.append(f"{other}exclude {name}, as no binding check reads {_some(unread)}")
        elif not all(gap.missing for gap in gaps):
            steps.append(f"bring {name} within the rules' range or exclude it")
        elif silent := _unanswered(standing, tank):
            steps.append(
                f"give {standing.subject.give or 'what it needs'} for {' and '.join(silent)}, or exclude {name}"
            )
        elif not gaps:
            steps.append(f"judge {name} by {' or '.join(codes)} or exclude it" if codes else f"exclude {name}")
    loose = [check.rule.id for check in judgement.checks if not check.rule.subjects
             if not all(gap.missing for gap in check.gaps(check.open, tank))]  # fmt: skip
    steps += [f"bring {_some(loose)} within range"] if loose else []
    how = " An exclusion goes under `excluded`, with its reason." if any("exclude" in step for step in steps) else ""
    return f"To complete the audit: {'; '.join(steps)}.{how}"


def _detail(caution: Caution, evaluation: Evaluation, slot: int, system: System) -> str:
    """A warning's words for one place, with the values there in place of its symbols."""
    condition = evaluation.plan.nodes[caution.condition]
    assert isinstance(condition, Rule)

    def figure(placeholder: re.Match[str]) -> str:
        binding = condition.symbols[placeholder[1]]
        column = evaluation.fetch(binding, evaluation.scope(condition.scope))
        if element(column.state, slot, 0):
            return "an unknown value"
        value = element(column.values, slot, 0)
        if binding.type != "number":
            return value_text(value, binding.type, binding.unit)
        unit = display_unit(binding.unit, system, abs(value))
        return f"{unit.from_base(value):.4g} {unit.text.replace('degF', '°F').replace('degC', '°C')}".strip()

    return re.sub(r"\{(\w+)\}", figure, caution.detail)


def warnings_of(judgement: AuditOutcome, system: System) -> list[str]:
    """The packs' own warnings, each with the places at which it holds."""
    lines = []
    for caution, mask in judgement.warned.items():
        if caution.default_of:
            continue
        scope = judgement.evaluation.scope(judgement.evaluation.plan.nodes[caution.condition].scope)
        places = []
        for slot in range(scope.slots):
            if element(mask, slot, 0) and (place := scope.label(slot, 0)):
                detail = _detail(caution, judgement.evaluation, slot, system)
                places.append(f"{place} ({detail})" if detail else place)
        lines.append(f"At {_some(places)}: {caution.text}" if places else caution.text)
    return lines
