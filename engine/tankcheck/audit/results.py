"""Makes a `Result`: one rule at one place, as the record holds it. Every field of a result gets its value here."""

import datetime
from collections import defaultdict
from typing import Any

from ..evaluation import AuditOutcome, Cause, CheckOutcome, Circumstance, element
from ..model import DAY, as_number
from ..plan import Rule
from .evaluated import Key
from .job import Job
from .record import UNMET, Figure, Flip, Overridden, Place, Result, Waived, figure
from .statuses import STATUS_OF, check_status
from .terms import Terms
from .trace import MarkKind, Trace
from .wording import reason_text

Fields = dict[str, Any]
"""Some of the fields of a `Result`, by name."""


def _value_fields(value: Figure | None, rule: Rule) -> Fields:
    """A date, a word or a yes or no goes in `text`, and a number that stands for it in `value`."""
    if isinstance(value, bool):
        return {"text": "yes" if value else "no", "value": int(value)}
    if not isinstance(value, str):
        return {"value": value}
    if rule.type == "date":
        return {"text": value, "value": as_number(datetime.date.fromisoformat(value)) / DAY}
    position = rule.choices.index(value) + 1 if value in rule.choices else 0
    return {"text": value, "value": position}


def _figure_fields(check: CheckOutcome, slot: int) -> Fields:
    unit = check.rule.unit
    return {
        "demand": figure(unit.from_base(float(element(check.column.demand, slot, 0)))),
        "capacity": figure(unit.from_base(float(element(check.column.capacity, slot, 0)))),
        "utilization": figure(float(element(check.utilization, slot, 0))),
    }


class ResultMaker:
    """Makes the results of one audit. Without `has_workings` they lack their terms and their interpretations."""

    def __init__(self, job: Job, trace: Trace, outcome: AuditOutcome, flips: list[Flip], *, has_workings: bool) -> None:
        self._job = job
        self._trace = trace
        self._has_workings = has_workings
        self._terms = Terms(trace)
        self._judged_checks = {check.rule.id: check for check in outcome.checks}
        self._descriptions = {findings.check: findings.description for findings in job.plan.findings}
        self._flips: dict[tuple[str, str | None], list[Flip]] = defaultdict(list)
        for flip in flips:
            self._flips[flip.id, flip.at].append(flip)

    def result_at(self, key: Key) -> Result:
        name, slot = key
        rule = self._job.plan.rules[name]
        place = self._trace.label(key)
        gap = self._trace.gap(key)
        fields: Fields = {
            "id": rule.id,
            "at": place,
            "title": rule.title,
            "code": rule.code,
            "layer": rule.layer,
            "clause": rule.clause,
            "basis": rule.basis,
            "status": STATUS_OF[gap.kind],
            "unit": rule.unit.text,
            "reason": reason_text(gap.reason),
            "missing": gap.missing,
            "interpretations": (),
        }
        if rule.check:
            fields |= self._check_fields(rule, slot, place)
        if fields["status"] != "not-applicable":
            fields |= self._working_fields(rule, key)
            if not rule.check:
                fields |= _value_fields(self._trace.value(key), rule)
                fields["override"] = self._override(rule, slot, place)
        if self._job.overrides:  # even where the rule does not apply, since an override may be why
            marks = [mark for mark in self._trace.marks(key) if mark.kind is MarkKind.OVERRIDE]
            fields["overrides"] = [Place(id=mark.text, at=mark.at) for mark in marks]
        return Result.model_validate(fields)

    def _check_fields(self, rule: Rule, slot: int, place: str | None) -> Fields:
        """What only a check has."""
        check = self._judged_checks.get(rule.id) or CheckOutcome(rule, self._trace.evaluation)
        column = check.column
        status = check_status(check, slot)
        subjects = [name for name in rule.subjects if element(check.about(name), slot, 0)]
        fields: Fields = {
            "status": status,
            "check": True,
            "judged": rule.id in self._judged_checks,
            "advisory": bool(element(column.advisory, slot, 0)),
            "subject": subjects[0] if subjects else "",
            "excluded": bool(element(check.set_aside, slot, 0)),
            "flips": self._flips.get((rule.id, place), ()),
        }
        if element(check.decided, slot, 0) or element(column.missed, slot, 0):
            fields |= _figure_fields(check, slot)
        if element(column.undecided, slot, 0):
            fields["reason"] = reason_text(Circumstance(Cause.DECIDED_BY_RANGE))
        if status in UNMET and rule.id in self._descriptions:
            fields["reason"] = self._trace.value((self._descriptions[rule.id], slot)) or ""
        if status == "waived":
            fields["waiver"] = self._waiver(rule, place)
        return fields

    def _working_fields(self, rule: Rule, key: Key) -> Fields:
        """What only a result that applies has."""
        trace = self._trace
        fields: Fields = {"basis": trace.basis(key), "rests_on_unconfirmed": trace.rests_on_unconfirmed(key)}
        index = trace.case(key)
        if index is not None:
            case = rule.cases[index]
            fields.update(case=index, clause=case.clause, formula=case.text, note=case.note, borrowed=case.borrowed)
        if self._has_workings:
            fields["terms"] = self._terms.of(key)
            marks = trace.marks(key)
            fields["interpretations"] = [mark.text for mark in marks if mark.kind is MarkKind.INTERPRETATION]
        return fields

    def _waiver(self, rule: Rule, place: str | None) -> Waived:
        waivers = self._job.loaded.tank.waivers or ()
        waiver = next(waiver for waiver in waivers if waiver.rule == rule.id and waiver.at in (None, place))
        return Waived(reason=waiver.reason, approved_by=waiver.approved_by)

    def _override(self, rule: Rule, slot: int, place: str | None) -> Overridden | None:
        trace = self._trace
        if not trace.workings(rule.id)[slot].pinned:
            return None
        computed = trace.evaluation.outcome(rule.id).computed
        if computed is None:
            return None
        override = next(given for given in self._job.overrides if given.rule.id == rule.id and given.at == place)
        value = trace.by_slot(computed, trace.scope(rule.id)).figure(slot, rule.type, rule.unit)
        return Overridden.model_validate({"reason": override.reason, "computed": value})
