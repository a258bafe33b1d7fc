"""One rule at one place, as the record holds it."""

import datetime
from collections import defaultdict
from typing import Any

from ..evaluation.arrays import element
from ..evaluation.verdicts import CheckOutcome
from ..model.batch import DAY, as_number
from ..plan import Rule
from .evaluated import Key
from .job import Job
from .record import Flip, Overridden, Place, Result, Waived, figure
from .statuses import STATUS_OF, check_status
from .terms import Terms
from .trace import Trace

_UNDECIDED = "The result depends on an input that is not given: it changes within the range of likely values."


class Results:
    """Makes the results of one audit. `brief` ones lack their terms, and what reaches them from other values."""

    def __init__(self, job: Job, trace: Trace, checks: dict[str, CheckOutcome], flips: list[Flip], brief: bool) -> None:
        self._job, self._trace, self._checks, self._brief = job, trace, checks, brief
        self._terms, self._judged = Terms(trace), {rule.id for rule in job.rules}
        self._flips: dict[tuple[str, str | None], list[Flip]] = defaultdict(list)
        for flip in flips:
            self._flips[flip.id, flip.at].append(flip)

    def _check(self, check: CheckOutcome, slot: int, at: str | None) -> dict[str, Any]:
        rule, outcome, status = check.rule, check.evaluation.outcome(check.rule.id), check_status(check, slot)
        fields: dict[str, Any] = {
            "status": status,
            "check": True,
            "judged": rule.id in self._judged,
            "advisory": bool(element(outcome.advisory, slot, 0)),
            "subject": next((name for name in rule.subjects if element(check.about(name), slot, 0)), ""),
            "excluded": bool(element(check.set_aside, slot, 0)),
            "flips": self._flips.get((rule.id, at), ()),
        }
        if element(check.decided, slot, 0) or element(outcome.missed, slot, 0):
            for side in ("demand", "capacity"):
                fields[side] = figure(rule.unit.from_base(float(element(getattr(outcome, side), slot, 0))))
            fields["utilization"] = figure(float(element(check.utilization, slot, 0)))
        if element(outcome.undecided, slot, 0):
            fields["reason"] = _UNDECIDED
        if status == "waived":
            waivers = self._job.loaded.tank.waivers or ()
            waiver = next(each for each in waivers if each.rule == rule.id and each.at in (None, at))
            fields["waiver"] = Waived(reason=waiver.reason, approved_by=waiver.approved_by)
        return fields

    def _value(self, rule: Rule, key: Key, at: str | None) -> dict[str, Any]:
        trace = self._trace
        fields: dict[str, Any] = {"value": (value := trace.value(key))}
        if isinstance(value, str) and rule.type == "date":
            fields = {"text": value, "value": as_number(datetime.date.fromisoformat(value)) / DAY}
        elif isinstance(value, str):
            fields = {"text": value, "value": rule.choices.index(value) + 1 if value in rule.choices else 0}
        elif isinstance(value, bool):
            fields = {"text": "yes" if value else "no", "value": int(value)}
        if trace.workings(rule.id)[key[1]].pinned and (computed := trace.evaluation.outcome(rule.id).computed):
            reason = next(each.reason for each in self._job.overrides if (each.rule.id, each.at) == (rule.id, at))
            own = trace.by_slot(computed, trace.scope(rule.id)).figure(key[1], rule.type, rule.unit)
            fields["override"] = Overridden.model_validate({"reason": reason, "computed": own})
        return fields

    def _working(self, rule: Rule, key: Key) -> dict[str, Any]:
        """What only a result that applies has."""
        trace = self._trace
        fields: dict[str, Any] = {"basis": trace.basis(key), "rests_on_unconfirmed": trace.rests_on_unconfirmed(key)}
        if (index := trace.case(key)) is not None:
            case = rule.cases[index]
            fields.update(case=index, clause=case.clause, formula=case.text, note=case.note, borrowed=case.borrowed)
        if not self._brief:
            cited = [mark.text for mark in trace.marks(key) if mark.kind == "interpretation"]
            fields.update(terms=self._terms.of(key), interpretations=cited)
        return fields

    def of(self, key: Key) -> Result:
        trace, rule = self._trace, self._job.plan.rules[key[0]]
        at, gap = trace.label(key), trace.gap(key)
        fields: dict[str, Any] = {
            "id": rule.id,
            "at": at,
            "title": rule.title,
            "code": rule.code,
            "layer": rule.layer,
            "clause": rule.clause,
            "basis": rule.basis,
            "status": STATUS_OF[gap.kind],
            "unit": rule.unit.text,
            "reason": gap.reason,
            "missing": gap.missing,
            "interpretations": (),
        }
        if rule.check:
            fields |= self._check(self._checks[rule.id], key[1], at)
        if fields["status"] != "not-applicable":
            fields |= self._working(rule, key) | ({} if rule.check else self._value(rule, key, at))
        if self._job.overrides:  # even where the rule does not apply, since an override may be why
            fields["overrides"] = [
                Place(id=mark.text, at=mark.at) for mark in trace.marks(key) if mark.kind == "override"
            ]
        return Result.model_validate(fields)
