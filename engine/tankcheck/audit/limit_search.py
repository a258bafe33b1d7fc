"""Searches for the value of one input at which a tank's verdict changes.

Compliance is not monotonic, so the whole range is scanned as one batch before the nearest change is refined.
"""

import decimal
import math
from collections.abc import Callable
from typing import Literal, NamedTuple

import numpy as np

from ..evaluation import AuditOutcome, Verdict, consistent, judge
from ..model import Array, Batch
from .job import Job
from .limit import Limit, LimitOutcome, PassingSide
from .obstacles import Obstacle, could_pass, could_pass_throughout_ranges, greatest_obstacle
from .record import figure
from .varying import Variable, changed_job, find_variable

Direction = Literal["up", "down"]
Criterion = Callable[[Array], Array]
"""Says of each of some values of the input whether it is good."""

_SCAN_POINTS = 1000
_UNBOUNDED_REACH = 1000
"""An input with no bound is scanned to so many times its own size."""
_REFINING_POINTS = 50
_REFINING_PASSES = 5
_FEWEST_FIGURES = 4
_MOST_FIGURES = 12


class _Edge(NamedTuple):
    """Two values very close together, one on each side of a change."""

    good: float
    bad: float

    @property
    def side(self) -> PassingSide:
        return "at or below" if self.good < self.bad else "at or above"


class _Scan:
    """One tank, judged at many values of one input. Values are in base units, and each is a tank of a batch."""

    def __init__(self, job: Job, variable: Variable) -> None:
        self._job = job
        self._variable = variable

    def _batch(self, values: Array) -> Batch:
        return self._job.batch.varied([(self._variable.entry, self._variable.slot, values)])

    def judge(self, values: Array) -> AuditOutcome:
        return judge(self._job.plan, self._batch(values), self._job.rules, compact=True)

    def passes(self, values: Array) -> Array:
        return np.asarray(self.judge(values).verdicts == Verdict.PASS)

    def is_possible(self, values: Array) -> Array:
        """Whether a tank file with each value would be accepted."""
        is_within_bounds: Array = self._variable.spec.within(values)
        return is_within_bounds & consistent(self._job.plan, self._batch(values))

    def _refine(self, values: Array, is_good: Array, index: int, criterion: Criterion) -> _Edge:
        """Narrows the change that lies between `index` and the next value."""
        lower, upper = values[index : index + 2].tolist()
        edge = _Edge(lower, upper) if is_good[index] else _Edge(upper, lower)
        if self._variable.spec.kind == "integer":
            return edge
        for _ in range(_REFINING_PASSES):
            trials = np.linspace(edge.good, edge.bad, _REFINING_POINTS)
            # The two ends are known already.
            trial_is_good = np.concatenate([[True], criterion(trials[1:-1]), [False]])
            first_bad = int(np.argmin(trial_is_good))
            edge = _Edge(float(trials[first_bad - 1]), float(trials[first_bad]))
        return edge

    def _grid(self) -> Array:
        """Values in rising order: evenly between the bounds, at every order of size, and closely around the tank's."""
        current = self._variable.value
        spec = self._variable.spec
        size = abs(current) or spec.own_unit.factor
        low, high = spec.bounds
        if math.isinf(low):
            low = current - _UNBOUNDED_REACH * size
        if math.isinf(high):
            high = current + _UNBOUNDED_REACH * size
        even = np.linspace(low, high, _SCAN_POINTS // 2)
        multiples = size * np.geomspace(1e-4, 1e3, _SCAN_POINTS)
        near = current + size * np.linspace(-1, 1, _SCAN_POINTS)
        values = np.concatenate([even, multiples, -multiples, near, [current]])
        if spec.kind == "integer":
            values = np.round(np.append(values, current + np.arange(-_SCAN_POINTS, _SCAN_POINTS)))
        return np.unique(values[(values >= low) & (values <= high)])

    def candidates(self, direction: Direction | None) -> Array:
        """The possible values of the grid, with the last possible one before each stretch that is not."""
        grid = self._grid()
        is_possible = self.is_possible(grid)
        edges = [self._refine(grid, is_possible, index, self.is_possible).good for index in _changes(is_possible)]
        values = np.unique(np.append(grid[is_possible], edges))
        if direction is None:
            return values
        current = self._variable.value
        return np.extract(values >= current if direction == "up" else values <= current, values)

    def nearest_edge(self, values: Array, is_good: Array, criterion: Criterion) -> _Edge | None:
        """The change that is nearest to the tank's own value, on either side of it."""
        current = self._variable.value
        changes = _changes(is_good)
        below = [index for index in changes if values[index] < current]
        above = [index for index in changes if values[index] >= current]
        edges = [self._refine(values, is_good, index, criterion) for index in below[-1:] + above[:1]]
        return min(edges, key=lambda edge: abs(edge.good - current), default=None)

    def rounded(self, edge: _Edge, criterion: Criterion) -> float:
        """The good value in the display unit, to few figures, and checked again after rounding."""
        unit = self._variable.unit
        exact = decimal.Decimal(unit.from_base(edge.good))
        safe_rounding = decimal.ROUND_FLOOR if edge.good < edge.bad else decimal.ROUND_CEILING
        roundings = []
        for figures in range(_FEWEST_FIGURES, _MOST_FIGURES + 1):
            for rounding in (decimal.ROUND_HALF_EVEN, safe_rounding):
                roundings.append(float(decimal.Context(figures, rounding).plus(exact)))
        values = unit.to_base(np.array(roundings))
        is_sound = criterion(values) & self.is_possible(values)
        if not is_sound.any():
            return float(exact)
        return roundings[int(is_sound.argmax())] + 0.0  # never a negative zero


def _changes(is_good: Array) -> list[int]:
    """Each index whose answer differs from the next one's."""
    indices: list[int] = np.flatnonzero(is_good[:-1] != is_good[1:]).tolist()
    return indices


class _Finding(NamedTuple):
    outcome: LimitOutcome
    missing: list[str]
    obstacle: Obstacle | None = None
    side: PassingSide | None = None
    value: float | None = None


def _search(scan: _Scan, values: Array, scanned: AuditOutcome, current: int) -> _Finding:
    """`scanned` is the outcome at each of `values`, and `current` is the index of the tank's own."""
    passes = scanned.verdicts == Verdict.PASS
    # The answer must hold throughout every range, unless a range leaves a check open at every value.
    is_clear = could_pass_throughout_ranges if could_pass_throughout_ranges(scanned).any() else could_pass
    might_pass = is_clear(scanned)
    if len(values) > 2 and current > 0 and values[0] == 0 and scanned.verdict(0) is Verdict.INCOMPLETE:
        # A formula that has no value at exactly zero, such as an empty tank's, is not a limit worth finding.
        passes[0] = passes[1]
        might_pass[0] = might_pass[1]
    missing = scanned.missing(current) if might_pass[current] else []
    # From an incomplete tank, a distant value that passes only by not needing the missing input settles nothing.
    if passes[current] or (passes.any() and not might_pass[current]):
        return _passing_limit(scan, values, passes, missing)
    if might_pass.any():
        return _open_bound(scan, values, might_pass, lambda trials: is_clear(scan.judge(trials)), missing)
    return _Finding("never-passes", missing, greatest_obstacle(scanned, current))


def _passing_limit(scan: _Scan, values: Array, passes: Array, missing: list[str]) -> _Finding:
    edge = scan.nearest_edge(values, passes, scan.passes)
    if edge is None:
        return _Finding("always-passes", missing)
    good_and_bad = scan.judge(np.array(edge))
    obstacle = greatest_obstacle(good_and_bad, 1)
    if obstacle.status == "missing-input":
        missing = missing + good_and_bad.missing(1)
    return _Finding("found", missing, obstacle, edge.side, scan.rounded(edge, scan.passes))


def _open_bound(scan: _Scan, values: Array, might_pass: Array, criterion: Criterion, missing: list[str]) -> _Finding:
    edge = scan.nearest_edge(values, might_pass, criterion)
    if edge is None:
        return _Finding("open", missing)
    good_and_bad = scan.judge(np.array(edge))
    obstacle = greatest_obstacle(good_and_bad, 1)
    missing = missing + good_and_bad.missing(0)
    return _Finding("open", missing, obstacle, edge.side, scan.rounded(edge, criterion))


def find_limit(job: Job, path: str, direction: Direction | None = None) -> Limit:
    variable = find_variable(job, path)
    unit = variable.unit
    digits = np.format_float_positional(unit.from_base(variable.value), 15, fractional=False, trim="-")
    # An assumed value is written into the file first, as it would have to be for a user to change it.
    scan = _Scan(changed_job(job, {variable.path: f"{digits} {unit.text}"}), variable)
    values = scan.candidates(direction)
    scanned = scan.judge(values)
    current = int(np.abs(values - variable.value).argmin())
    finding = _search(scan, values, scanned, current)
    obstacle = finding.obstacle
    lowest, highest = (float(f"{unit.from_base(value):.6g}") for value in (values[0], values[-1]))
    return Limit(
        tank=job.loaded.tank.tank,
        input=variable.path,
        unit=unit.text,
        current=figure(unit.from_base(variable.value)) or 0.0,
        verdict=scanned.verdict(current).word,
        outcome=finding.outcome,
        limit=finding.value if finding.outcome == "found" else None,
        passes=finding.side,
        governing=obstacle.name if obstacle else None,
        clause=obstacle.clause if obstacle else None,
        at=obstacle.at if obstacle else None,
        beyond=obstacle.status if obstacle else None,
        bound=finding.value if finding.outcome == "open" else None,
        missing=tuple(dict.fromkeys(finding.missing)),
        searched=(lowest, highest),
        only=tuple(job.options.only),
        overrides=tuple(given.rule.id for given in job.overrides),
    )
