"""The value of one input at which a tank's verdict changes.

Compliance is not monotonic, so the whole range is scanned as one batch before the nearest change is refined.
"""

import decimal
import math
from collections.abc import Callable
from typing import Literal

import numpy as np

from ..evaluation.arrays import element
from ..evaluation.conflicts import consistent
from ..evaluation.states import Kind
from ..evaluation.verdicts import Judgement, Verdict, judge, per_tank
from ..model.batch import Array, Batch
from . import record
from .job import Job
from .record import Frozen, figure
from .varying import Variable, changed_job, find_variable

Direction = Literal["up", "down"]
Outcome = Literal["found", "always-passes", "never-passes", "open"]
_SCAN, _REFINE, _PASSES = 1000, 50, 5
_FIGURES = 4


class Limit(Frozen):
    tank: str
    input: str
    unit: str
    current: float
    verdict: record.Verdict
    """The tank's, as it stands."""
    outcome: Outcome
    limit: float | None
    """Rounded so that the tank passes at this very value."""
    passes: Literal["at or below", "at or above"] | None
    governing: str | None
    clause: str | None
    at: str | None
    beyond: Literal["fail", "out-of-range", "missing-input"] | None
    """The governing check's status just past the limit."""
    bound: float | None
    """Where missing input leaves the answer open: the limit set by the checks that could be made."""
    missing: tuple[str, ...]
    searched: tuple[float, float]
    only: tuple[str, ...]
    overrides: tuple[str, ...]
    """Values that stay pinned while the input changes."""


class _Scan:
    def __init__(self, job: Job, variable: Variable) -> None:
        self.job, self.variable = job, variable

    def batch(self, values: Array) -> Batch:
        return self.job.batch.varied([(self.variable.entry, self.variable.slot, values)])

    def judge(self, values: Array) -> Judgement:
        return judge(self.job.plan, self.batch(values), self.job.rules)

    def possible(self, values: Array) -> Array:
        inside: Array = self.variable.spec.within(values)
        return inside & consistent(self.job.plan, self.batch(values))

    def refine(self, values: Array, met: Array, index: int, test: Callable[[Array], Array]) -> tuple[float, float]:
        """Narrows the change that follows `index`, and gives the good and the bad value on either side of it."""
        good, bad = values[index : index + 2][:: 1 if met[index] else -1].tolist()
        for _ in range(0 if self.variable.spec.kind == "integer" else _PASSES):
            values = np.linspace(good, bad, _REFINE)
            first_bad = 1 + int(np.argmin(np.append(test(values[1:-1]), False)))
            good, bad = float(values[first_bad - 1]), float(values[first_bad])
        return good, bad

    def candidates(self, direction: Direction | None) -> Array:
        own, spec = self.variable.value, self.variable.spec
        size = abs(own) or spec.own_unit.factor
        low, high = spec.bounds
        low, high = (own - 1000 * size if math.isinf(low) else low), (own + 1000 * size if math.isinf(high) else high)
        ratios = size * np.geomspace(1e-4, 1e3, _SCAN)
        near = own + size * np.linspace(-1, 1, _SCAN)
        values = np.concatenate([np.linspace(low, high, _SCAN // 2), ratios, -ratios, near, [own]])
        if spec.kind == "integer":
            values = np.round(np.append(values, own + np.arange(-_SCAN, _SCAN)))
        values = np.unique(values[(values >= low) & (values <= high)])
        possible = self.possible(values)
        edges = [
            self.refine(values, possible, int(index), self.possible)[0]
            for index in np.flatnonzero(possible[:-1] != possible[1:])
        ]
        values = np.unique(np.append(values[possible], edges))
        return (
            values if direction is None else np.extract(values >= own if direction == "up" else values <= own, values)
        )

    def nearest_change(self, values: Array, good: Array, test: Callable[[Array], Array]) -> tuple[float, float] | None:
        """The good and the bad value at the change that is nearest to the tank's own."""
        own = self.variable.value
        changes = np.flatnonzero(good[:-1] != good[1:])
        nearest = [*changes[values[changes] < own][-1:], *changes[values[changes] >= own][:1]]
        pairs = [self.refine(values, good, index, test) for index in nearest]
        return min(pairs, key=lambda pair: abs(pair[0] - own), default=None)

    def rounded(self, good: float, bad: float, test: Callable[[Array], Array]) -> float:
        """The good value in the display unit, to few figures, and checked again after rounding."""
        unit = self.variable.unit
        exact = decimal.Decimal(unit.from_base(good))
        safe_side = decimal.ROUND_FLOOR if good < bad else decimal.ROUND_CEILING
        options = [
            float(decimal.Context(figures, rounding).plus(exact))
            for figures in range(_FIGURES, 13)
            for rounding in (decimal.ROUND_HALF_EVEN, safe_side)
        ]
        values = unit.to_base(np.array(options))
        sound = test(values) & self.possible(values)
        return options[int(sound.argmax())] + 0.0 if sound.any() else float(exact)


def _obstacle(judgement: Judgement, tank: int) -> dict[str, str | None]:
    """The check that most stands in the way of one tank."""
    found = [(-4.0, {"governing": "unread cells", "clause": "-", "at": None, "beyond": "missing-input"})]
    for check in judgement.checks:
        evaluation, scope = judgement.evaluation, judgement.evaluation.scope(check.rule.scope)
        for slot in range(scope.slots):
            if element(check.fails, slot, tank):
                rank, status = np.nan_to_num(element(check.utilization, slot, tank), nan=np.inf), "fail"
            elif element(check.open, slot, tank):
                kind = evaluation.gaps.kinds(element(evaluation.columns[check.rule.id].state, slot, tank))
                rank, status = (-1, "out-of-range") if kind == Kind.OUT_OF_RANGE else (-2, "missing-input")
            else:
                continue
            taken = evaluation.outcome(check.rule.id).taken
            cases = (case for case, mask in zip(check.rule.cases, taken, strict=False) if element(mask, slot, tank))
            clause = next((case.clause for case in cases), check.rule.clause)
            found.append(
                (rank, {"governing": check.rule.id, "clause": clause, "at": scope.label(slot, tank), "beyond": status})
            )
    for name, standing in judgement.subjects.items():
        if standing.open[tank]:
            found.append((-3, {"governing": f"the subject {name}", "clause": "-", "beyond": "out-of-range"}))
    return max(found, key=lambda each: each[0])[1]


def _out_of_range(judgement: Judgement) -> Array:
    found = np.zeros(judgement.evaluation.batch.size, bool)
    for each in judgement.subjects.values():
        found |= each.open & ~each.of_checks("open")
    for check in judgement.checks:
        kinds = judgement.evaluation.gaps.kinds(judgement.evaluation.columns[check.rule.id].state)
        found |= np.atleast_2d(check.open & (kinds == Kind.OUT_OF_RANGE)).any(axis=0)
    return found


def _unfailed(judgement: Judgement) -> Array:
    """Whether nothing but missing input could stand in each tank's way."""
    unfailed: Array = judgement.verdicts != Verdict.FAIL
    return unfailed & ~_out_of_range(judgement)


def _hangs_on_a_range(judgement: Judgement) -> Array:
    """Whether each tank has a check that is met in only part of a default's range."""
    found = np.zeros(judgement.evaluation.batch.size, bool)
    for check in judgement.checks:
        found |= per_tank(check.open & judgement.evaluation.outcome(check.rule.id).undecided, len(found))
    return found


def find_limit(job: Job, path: str, direction: Direction | None = None) -> Limit:
    variable = find_variable(job, path)
    own_value = np.format_float_positional(variable.unit.from_base(variable.value), 15, fractional=False, trim="-")
    # An assumed value is written into the file first, as it would have to be for a user to change it.
    scan = _Scan(changed_job(job, {variable.path: f"{own_value} {variable.unit.text}"}), variable)
    values = scan.candidates(direction)
    judgement = scan.judge(values)
    own = int(np.abs(values - variable.value).argmin())
    # The answer must hold throughout every range, unless a range leaves a check open at every value.
    holds_throughout = bool((_unfailed(judgement) & ~_hangs_on_a_range(judgement)).any())

    def is_unfailed(tried: Judgement) -> Array:
        return _unfailed(tried) & ~_hangs_on_a_range(tried) if holds_throughout else _unfailed(tried)

    passing, unfailed = judgement.verdicts == Verdict.PASS, is_unfailed(judgement)
    if len(values) > 2 and own > 0 and values[0] == 0 and judgement.verdicts[0] == Verdict.INCOMPLETE:
        # A formula that has no value at exactly zero, such as an empty tank's, is not a limit worth finding.
        passing[0], unfailed[0] = passing[1], unfailed[1]
    # From an incomplete tank, a distant value that passes only by not needing the missing input settles nothing.
    settled = bool(passing[own] or (passing.any() and not unfailed[own]))

    def test(trials: Array) -> Array:
        tried = scan.judge(trials)
        return np.asarray(tried.verdicts == Verdict.PASS) if settled else is_unfailed(tried)

    fields: dict[str, object] = dict.fromkeys(("limit", "bound", "passes", "governing", "clause", "at", "beyond"))
    outcome: Outcome = "always-passes" if settled else "open" if unfailed.any() else "never-passes"
    missing = judgement.missing(own) if unfailed[own] else []
    if change := scan.nearest_change(values, passing if settled else unfailed, test):
        good, bad = change
        edge = scan.judge(np.array(change))
        fields |= _obstacle(edge, 1) | {"passes": "at or below" if good < bad else "at or above"}
        fields["limit" if settled else "bound"] = scan.rounded(good, bad, test)
        outcome = "found" if settled else outcome
        missing += edge.missing(1 if settled else 0) if fields["beyond"] == "missing-input" or not settled else []
    elif outcome == "never-passes":
        fields |= _obstacle(judgement, own)
    return Limit.model_validate(
        fields
        | {
            "tank": job.loaded.tank.tank,
            "input": variable.path,
            "unit": variable.unit.text,
            "current": figure(variable.unit.from_base(variable.value)),
            "verdict": Verdict(judgement.verdicts[own]).word,
            "outcome": outcome,
            "missing": list(dict.fromkeys(missing)),
            "searched": [float(f"{variable.unit.from_base(value):.6g}") for value in (values[0], values[-1])],
            "only": job.options.only,
            "overrides": [given.rule.id for given in job.overrides],
        }
    )
