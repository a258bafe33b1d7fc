"""What changes for a tank under other rules, and which rule caused each change."""

import math
from dataclasses import replace

from ..evaluation.grading import VerdictWord
from ..plan import Input, ItemSet, Plan, Rule
from ..unit_systems import System
from ..units import Unit
from .evaluated import Key
from .job import Options
from .record import DECIDED, Figure, Frozen, Record, Result, Status
from .run import Audit


class ComparedResult(Frozen):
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
    subject: str
    before: Side | None
    after: Side | None


class Difference(Frozen):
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
    replaced = {layer.code.partition(":")[0] for layer in other.layers if layer.selected}
    own = {layer.code.partition(":")[0] for layer in plan.layers if layer.selected}
    kept = [code for code in plan.codes if replaced.isdisjoint(plan.lineages[code])] if replaced & own else []
    return replace(options, codes=[*against, *kept])


def _differences_at(key: Key, audit: Audit, other: Plan) -> list[str]:
    """What is different in `other` about one node, as this tank used it."""
    plan = audit.job.plan
    node, twin = plan.nodes[key[0]], other.nodes.get(key[0])
    found, tables = [], []
    if isinstance(node, Rule):
        if not isinstance(twin, Rule) or node.substance != twin.substance:
            found.append(node.id)
        bindings = [node.symbols[symbol] for symbol in audit.trace.read(key)]
        for name in (binding.source for binding in bindings if binding.how == "reading"):
            if (
                name in other.interpretations
                and other.interpretations[name].answer != plan.interpretations[name].answer
            ):
                found.append(name)
        tables = [(table, row, "") for table, row in audit.trace.rows(key)]
    elif isinstance(node, Input) and isinstance(twin, Input):
        assumed = any(mark.kind == "assumption" for mark in audit.trace.step(key).marks)
        if assumed and (node.default and node.default.binding) != (twin.default and twin.default.binding):
            found.append(f"the default for {node.id}")
        if node.table and (node.named_by, key[1]) in audit.trace.step(key).uses:
            tables = [(node.table, str(audit.trace.value((node.named_by, key[1]))), node.id.rpartition(".")[2])]
    elif isinstance(node, ItemSet) and isinstance(twin, ItemSet) and node.members != twin.members:
        found.append(node.id)
    for name, row, column in tables:
        own, theirs = (each.tables[name].rows.get(row, {}) if name in each.tables else {} for each in (plan, other))
        if own.get(column) != theirs.get(column) if column else own != theirs:
            found.append(f"{name} row {row}" if row else name)
    return found


def same_figure(one: Figure | None, other: Figure | None) -> bool:
    if isinstance(one, float) and isinstance(other, float):
        return math.isclose(one, other, rel_tol=1e-9, abs_tol=1e-12)
    return one == other


def _standing(result: Result | None) -> ComparedResult | None:
    return ComparedResult.model_validate(result, from_attributes=True) if result else None


def _same(one: Result, other: Result, units: tuple[Unit, Unit]) -> bool:
    def base(result: Result, unit: Unit) -> list[Figure | None]:
        values = (result.text or result.value, result.demand, result.capacity)
        return [unit.to_base(value) if isinstance(value, float) else value for value in values]

    figures = zip(base(one, units[0]), base(other, units[1]), strict=True)
    return (one.status, one.advisory) == (other.status, other.advisory) and all(same_figure(*pair) for pair in figures)


def _sides(record: Record) -> dict[str, Side]:
    sides = {}
    for each in record.subjects:
        own = (result for result in record.results if result.binding and result.subject == each.subject)
        worst = max(
            (result for result in own if result.status in DECIDED), key=lambda result: result.severity, default=None
        )
        found = (
            worst.model_dump(include={"status", "id", "at", "utilization"})
            if worst and each.state != "not-given"
            else {}
        )
        sides[each.subject] = Side(state=each.state, open=each.open, **found)
    return sides


def _by_subject(before: Record, after: Record) -> tuple[SubjectChange, ...]:
    old, new = _sides(before), _sides(after)
    live = {each.subject for each in (*before.subjects, *after.subjects) if each.raised or each.state == "judged"}
    return tuple(
        SubjectChange(subject=name, before=old.get(name), after=new.get(name)) for name in old | new if name in live
    )


def _standards(record: Record) -> set[str]:
    return {pack.code.partition(":")[0] for pack in record.packs if pack.judged}


def compare_audits(before: Audit, after: Audit) -> Difference:
    sides = ((before, after.job.plan), (after, before.job.plan))
    known: list[dict[Key, list[str]]] = [{}, {}]

    def causes(place: tuple[str, str | None]) -> list[str]:
        found = []
        for (audit, other), seen in zip(sides, known, strict=True):
            for key in sorted(audit.trace.behind([audit.keys[place]]) if place in audit.keys else ()):
                if key not in seen:
                    seen[key] = _differences_at(key, audit, other)
                found += seen[key]
        return list(dict.fromkeys(found))

    changes, renumbered = [], 0
    for place in before.keys | after.keys:
        old, new = (audit.results[audit.keys[place]] if place in audit.keys else None for audit in (before, after))
        either = new or old
        assert either
        if old and new and _same(old, new, (before.job.plan.rules[old.id].unit, after.job.plan.rules[new.id].unit)):
            renumbered += old.clause != new.clause
            continue
        added_or_dropped = (either.id in before.job.plan.rules) != (either.id in after.job.plan.rules)
        if not (old and new) and (either.status == "not-applicable" or not (either.check or added_or_dropped)):
            continue
        changes.append(
            Change(
                id=either.id,
                at=either.at,
                title=either.title,
                check=either.check,
                before=_standing(old),
                after=_standing(new),
                causes=(either.id,) if added_or_dropped else tuple(causes(place)) or (either.id,),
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
        subjects=_by_subject(before.record, after.record),
        related=not _standards(before.record).isdisjoint(_standards(after.record)),
    )
