"""What changes for one tank under other rules."""

import math
from dataclasses import replace

from ..evaluation import VerdictWord
from ..plan import Plan
from ..unit_systems import System
from ..units import Unit
from .change_causes import ChangeCauses
from .job import Options
from .record import DECIDED, Figure, Frozen, Record, Result, Status, SubjectState
from .run import Audit


class ComparedResult(Frozen):
    """The fields of a `Result` that a comparison shows. Each is copied by its name."""

    status: Status
    clause: str
    value: float | None
    text: str
    demand: float | None
    capacity: float | None
    utilization: float | None
    unit: str
    advisory: bool


class Change(Frozen):
    """One result that differs. `before` or `after` is None where that audit has no such result."""

    id: str
    at: str | None
    title: str
    check: bool
    before: ComparedResult | None
    after: ComparedResult | None
    causes: tuple[str, ...]
    """The rules, tables, defaults and interpretations that differ and that reach this result."""


class Side(Frozen):
    """How one subject stands under one set of rules, with its worst binding check."""

    state: str
    open: bool
    status: Status | None = None
    id: str | None = None
    at: str | None = None
    utilization: float | None = None


class SubjectChange(Frozen):
    """One subject under both sets of rules. A side is None where its rules have no such subject."""

    subject: str
    before: Side | None
    after: Side | None


class Difference(Frozen):
    """What `compare` gives for one tank: its audit under `codes`, which is "before", beside that under `against`."""

    tank: str
    codes: tuple[str, ...]
    against: tuple[str, ...]
    units: System
    verdict_before: VerdictWord
    verdict_after: VerdictWord
    changes: tuple[Change, ...]
    renumbered: int
    """How many results differ only in their clause's number."""
    subjects: tuple[SubjectChange, ...] = ()
    """Each subject that either side raises or judges. This is what two unrelated standards can be compared by."""
    related: bool = True
    """False where the two sets of rules have no standard in common."""


def against_options(plan: Plan, options: Options, against: list[str], other: Plan) -> Options:
    """The options with the other editions in place of their counterparts. `other` is the plan for `against` alone.

    A pack that the other editions neither are nor extend stays, unless they are an unrelated standard altogether.
    """
    replaced = set(other.judged_packs)
    if replaced.isdisjoint(plan.judged_packs):
        return replace(options, codes=list(against))
    kept = [code for code in plan.codes if replaced.isdisjoint(plan.lineages[code])]
    return replace(options, codes=[*against, *kept])


def same_figure(one: Figure | None, other: Figure | None) -> bool:
    """Equal, but for the rounding of floats."""
    if isinstance(one, float) and isinstance(other, float):
        return math.isclose(one, other, rel_tol=1e-9, abs_tol=1e-12)
    return one == other


def _figures_in_base(result: Result, unit: Unit) -> list[Figure | None]:
    figures = (result.text or result.value, result.demand, result.capacity)
    return [unit.to_base(value) if isinstance(value, float) else value for value in figures]


def _is_unchanged(old: Result, new: Result, before: Plan, after: Plan) -> bool:
    """Two editions may declare one rule in different units."""
    if old.status != new.status or old.advisory != new.advisory:
        return False
    old_figures = _figures_in_base(old, before.rules[old.id].unit)
    new_figures = _figures_in_base(new, after.rules[new.id].unit)
    return all(map(same_figure, old_figures, new_figures))


def _is_worth_listing_alone(result: Result, *, is_rule_in_both: bool) -> bool:
    """Of a result that only one audit has. A value that only one of them happened to need is no change."""
    if result.status == "not-applicable":
        return False
    return result.check or not is_rule_in_both


def _compared(result: Result | None) -> ComparedResult | None:
    return ComparedResult.model_validate(result, from_attributes=True) if result else None


def _side(record: Record, subject: SubjectState) -> Side:
    checks = [result for result in record.results if result.subject == subject.subject and result.binding]
    decided = [check for check in checks if check.status in DECIDED]
    if not decided or subject.state == "not-given":
        return Side(state=subject.state, open=subject.open)
    worst = max(decided, key=lambda check: check.severity)
    return Side(
        state=subject.state,
        open=subject.open,
        status=worst.status,
        id=worst.id,
        at=worst.at,
        utilization=worst.utilization,
    )


def _subject_changes(before: Record, after: Record) -> tuple[SubjectChange, ...]:
    old = {subject.subject: _side(before, subject) for subject in before.subjects}
    new = {subject.subject: _side(after, subject) for subject in after.subjects}
    all_subjects = before.subjects + after.subjects
    relevant = {subject.subject for subject in all_subjects if subject.raised or subject.state == "judged"}
    names = [name for name in old | new if name in relevant]
    return tuple(SubjectChange(subject=name, before=old.get(name), after=new.get(name)) for name in names)


def compare_audits(before: Audit, after: Audit) -> Difference:
    old_plan = before.job.plan
    new_plan = after.job.plan
    causes = ChangeCauses(before, after)
    changes = []
    renumbered = 0
    for name, at in before.keys | after.keys:
        old = before.result(name, at)
        new = after.result(name, at)
        result = new or old
        assert result
        is_rule_in_both = name in old_plan.rules and name in new_plan.rules
        if old is None or new is None:
            if not _is_worth_listing_alone(result, is_rule_in_both=is_rule_in_both):
                continue
        elif _is_unchanged(old, new, old_plan, new_plan):
            if old.clause != new.clause:
                renumbered += 1
            continue
        traced_causes = causes.of(name, at) if is_rule_in_both else ()
        changes.append(
            Change(
                id=name,
                at=at,
                title=result.title,
                check=result.check,
                before=_compared(old),
                after=_compared(new),
                causes=traced_causes or (name,),
            )
        )
    return Difference(
        tank=before.record.tank,
        codes=before.record.codes,
        against=after.record.codes,
        units=before.record.units,
        verdict_before=before.record.verdict,
        verdict_after=after.record.verdict,
        changes=tuple(changes),
        renumbered=renumbered,
        subjects=_subject_changes(before.record, after.record),
        related=not set(old_plan.judged_packs).isdisjoint(new_plan.judged_packs),
    )
