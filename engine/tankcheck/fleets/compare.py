"""Which tanks of a fleet change under other rules, and the differences in the rules that reach them."""

import itertools
import math
from collections import Counter, defaultdict
from collections.abc import Mapping
from typing import Literal

import numpy as np

from ..audit import Frozen
from ..authoring import diff_plans
from ..model import Array
from .fleet import ERROR, Fleet

ComparisonOutcome = Literal["changed", "unchanged", "not-judged"]
"""What becomes of a tank's verdict. A tank is not judged if it is in error under either set of rules."""


class CheckChange(Frozen):
    """One check's utilization for one tank, under each set of rules."""

    id: str
    before: float | None
    after: float | None
    causes: tuple[str, ...]
    """What differs between the two sets of rules upstream of this check."""


class TankChange(Frozen):
    """One tank's verdict under each set of rules, and the checks that differ."""

    tank: str | None
    verdict_before: str
    verdict_after: str
    governing_after: str | None
    message: str | None
    changes: tuple[CheckChange, ...]
    outcome: ComparisonOutcome


class FleetDifference(Frozen):
    """How a fleet that was audited against `codes` fares against the editions `against`."""

    codes: tuple[str, ...]
    against: tuple[str, ...]
    audited: int
    """How many tanks there are. It is the sum of the next three."""
    changed: int
    unchanged: int
    not_judged: int
    verdicts: dict[str, int]
    """How many tanks have each verdict under the other rules."""
    tanks: tuple[TankChange, ...]
    """Those whose verdict or utilizations change, and those that could not be judged."""
    warnings: tuple[str, ...]
    problems: tuple[str, ...]


Causes = Mapping[str, tuple[str, ...]]
"""For each rule, the ids of the edits that reach it."""


def _causes(before: Fleet, after: Fleet) -> Causes:
    edit_ids: dict[str, list[str]] = defaultdict(list)
    for old_plan, new_plan in itertools.product(before.plans.values(), after.plans.values()):
        for edit in diff_plans(old_plan, new_plan).edits:
            if edit.kind == "changed":
                for rule_id in (edit.id, *edit.downstream):
                    edit_ids[rule_id].append(edit.id)
            elif edit.kind in ("added", "removed"):
                # Such a rule matters as itself, or through the rule that now uses it, which has changed.
                edit_ids[edit.id].append(edit.id)
    return {rule_id: tuple(dict.fromkeys(ids)) for rule_id, ids in edit_ids.items()}


def _utilizations(fleet: Fleet, check_id: str) -> Array:
    """NaN where a tank has none, as every tank does if the fleet's rules lack the check."""
    if check_id not in fleet.checks:
        return np.full(fleet.table.height, np.nan)
    return fleet.table[check_id].to_numpy()


def _utilization(fleet: Fleet, check_id: str, tank: int) -> float | None:
    return fleet.table[check_id][tank] if check_id in fleet.checks else None


def _number_or_none(value: float) -> float | None:
    return None if math.isnan(value) else float(value)


def _utilization_changes(before: Fleet, after: Fleet, causes: Causes) -> dict[int, list[CheckChange]]:
    """For each tank that has any, the checks whose utilization differs."""
    changes: dict[int, list[CheckChange]] = {}
    for check_id in before.checks | after.checks:
        old = _utilizations(before, check_id)
        new = _utilizations(after, check_id)
        is_same = np.isclose(old, new, rtol=1e-9, atol=0, equal_nan=True)
        for tank in np.flatnonzero(~is_same).tolist():
            change = CheckChange(
                id=check_id,
                before=_number_or_none(old[tank]),
                after=_number_or_none(new[tank]),
                causes=causes.get(check_id, ()),
            )
            changes.setdefault(tank, []).append(change)
    return changes


def _governing_changes(before: Fleet, after: Fleet, causes: Causes, tank: int) -> list[CheckChange]:
    """A tank's governing checks that an edit reaches. One that becomes binding turns a verdict with no new ratio."""
    governing = {before.table["governing"][tank], after.table["governing"][tank]}
    return [
        CheckChange(
            id=check_id,
            before=_utilization(before, check_id, tank),
            after=_utilization(after, check_id, tank),
            causes=causes[check_id],
        )
        for check_id in sorted(governing & causes.keys())
    ]


def _outcome(verdict_before: str, verdict_after: str) -> ComparisonOutcome:
    if ERROR in (verdict_before, verdict_after):
        return "not-judged"
    return "unchanged" if verdict_before == verdict_after else "changed"


def _tank_change(before: Fleet, after: Fleet, tank: int, changes: list[CheckChange]) -> TankChange:
    row = after.table.row(tank, named=True)
    verdict_before = before.table["verdict"][tank]
    outcome = _outcome(verdict_before, row["verdict"])
    is_error_only_before = verdict_before == ERROR and row["verdict"] != ERROR
    return TankChange(
        tank=row["tank"],
        verdict_before=verdict_before,
        verdict_after=row["verdict"],
        governing_after=row["governing"],
        message=before.table["message"][tank] if is_error_only_before else row["message"],
        changes=() if outcome == "not-judged" else tuple(changes),
        outcome=outcome,
    )


def compare_fleets(before: Fleet, after: Fleet) -> FleetDifference:
    """The two are audits of the same tanks, in the same order."""
    causes = _causes(before, after)
    changes = _utilization_changes(before, after, causes)
    old_verdicts = before.table["verdict"]
    new_verdicts = after.table["verdict"]
    for tank in (old_verdicts != new_verdicts).arg_true().to_list():
        if tank not in changes:
            changes[tank] = _governing_changes(before, after, causes, tank)
    unreadable = (new_verdicts == ERROR).arg_true().to_list()
    tanks = [_tank_change(before, after, tank, changes.get(tank, [])) for tank in sorted({*changes, *unreadable})]
    outcomes = Counter(tank.outcome for tank in tanks)
    return FleetDifference(
        codes=tuple(before.codes),
        against=tuple(after.codes),
        audited=before.table.height,
        changed=outcomes["changed"],
        unchanged=before.table.height - outcomes["changed"] - outcomes["not-judged"],
        not_judged=outcomes["not-judged"],
        verdicts=after.verdicts,
        tanks=tuple(tanks),
        warnings=tuple(after.warnings),
        problems=tuple(map(str, after.problems)),
    )
