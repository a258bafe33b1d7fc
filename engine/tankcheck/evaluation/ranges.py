"""Defaults that are a range, so that a user is asked for an input only when the answer matters.

Each check is evaluated again at the ends of the ranges that it reads, and at each combination of those ends. If it
stands the same way throughout, its result holds. Otherwise it is missing input, and names what decides it.
"""

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..model import TANK, Array, Batch
from ..plan import Binding, Plan, Range, Rule
from .arithmetic import TOLERANCE
from .arrays import positions, spread, take
from .column_source import RangeEnd
from .evaluator import Evaluation, NewSlotsError
from .inputs import missing_at
from .rules import RuleColumn
from .states import (
    NOWHERE,
    Gaps,
    Kind,
    Mask,
    State,
    anywhere,
    both,
    choose,
    either,
    everywhere,
    known,
    known_false,
    known_true,
    only,
)

# How a check stands at one place. It is 0 where the check is met, or does not apply.
_UNSETTLED = np.int8(1)
_FAILED = np.int8(2)
_ADVISED = np.int8(3)

_USUAL = 0
Trial = tuple[int, ...]
"""For each open range, `_USUAL` for its usual value, or the number from 1 of the end that is tried."""


class OpenRange(NamedTuple):
    """A range that some tank of a batch leaves open, by not giving the input."""

    declared: Range
    ends: tuple[Binding, ...]
    """The ends that differ from the usual value."""
    where: Mask
    """The places at which the input is assumed, and some end differs."""


def _where_assumed(declared: Range, evaluation: Evaluation) -> Mask:
    """Where a range holds and its input takes the default. Each test is dearer than the last."""
    is_given = ~np.isnan(evaluation.batch.column(declared.input))
    if everywhere(is_given):
        return NOWHERE
    is_open = ~is_given
    if declared.condition:
        is_open = both(is_open, known_true(evaluation.column(declared.condition)))
    if not anywhere(is_open):
        return NOWHERE
    return both(is_open, evaluation.column(declared.input).assumed)


def _open_range(declared: Range, evaluation: Evaluation) -> OpenRange | None:
    is_assumed = _where_assumed(declared, evaluation)
    if not anywhere(is_assumed):
        return None
    usual = evaluation.column(declared.input)
    scope = evaluation.scope(evaluation.plan.nodes[declared.input].scope)
    ends = []
    where = NOWHERE
    for end in declared.ends:
        at_end = evaluation.fetch(end, scope)
        is_usual = both(known(at_end.state), np.isclose(at_end.values, usual.values, rtol=TOLERANCE, atol=0))
        differs = both(both(is_assumed, evaluation.gaps.applicable(at_end.state)), ~is_usual)
        if anywhere(differs):
            ends.append(end)
            where = either(where, differs)
    return OpenRange(declared, tuple(ends), where) if ends else None


def open_ranges(plan: Plan, batch: Batch, checks: Sequence[Rule]) -> list[OpenRange]:
    """The ranges that bear on these checks, for the tanks of a batch."""
    check_ids = {check.id for check in checks}
    relevant = [declared for declared in plan.ranges if not declared.checks.isdisjoint(check_ids)]
    evaluation = Evaluation(plan, batch)
    with np.errstate(all="ignore"):
        ranges = [_open_range(declared, evaluation) for declared in relevant]
    return [opened for opened in ranges if opened is not None]


def _standing(check: RuleColumn, gaps: Gaps) -> Array:
    is_unmet = known_false(check)
    is_unsettled = both(~known(check.state), gaps.applicable(check.state))
    # The three exclude one another, and adding masks is much quicker than choosing between them.
    standing = _FAILED * both(is_unmet, ~check.advisory) + _ADVISED * both(is_unmet, check.advisory)
    return np.atleast_2d(standing + _UNSETTLED * is_unsettled)


@dataclass
class _CheckTrials:
    """How one check stands in each trial of the ranges that it reads."""

    standings: dict[Trial, Array]
    always_advisory: Mask

    def decided_by(self, range_index: int) -> Mask:
        """Where moving one range alone changes how the check stands, whatever the others are at."""
        changes = NOWHERE
        for trial, moved in self.standings.items():
            if trial[range_index] == _USUAL:
                continue
            unmoved = self.standings[(*trial[:range_index], _USUAL, *trial[range_index + 1 :])]
            if len(unmoved) != len(moved) and len(unmoved) > 1 and len(moved) > 1:
                # The range has changed a group's members, so their places no longer match.
                unmoved = unmoved.max(axis=0, keepdims=True)
                moved = moved.max(axis=0, keepdims=True)
            changes = either(changes, moved != unmoved)
        return changes


def _trials(ranges: Sequence[OpenRange]) -> Iterator[tuple[Trial, dict[str, RangeEnd], frozenset[str]]]:
    """Each combination of ends, with the inputs that it moves and the checks that read all of those."""
    for trial in itertools.product(*(range(len(opened.ends) + 1) for opened in ranges)):
        ends = {}
        readers = []
        for opened, end_number in zip(ranges, trial, strict=True):
            if end_number != _USUAL:
                ends[opened.declared.input] = RangeEnd(opened.ends[end_number - 1], opened.where)
                readers.append(opened.declared.checks)
        if ends:
            yield trial, ends, frozenset.intersection(*readers)


def _run_trials(usual: Evaluation, ranges: Sequence[OpenRange], checks: Sequence[Rule]) -> dict[str, _CheckTrials]:
    """For each check that reads some range, by its id."""
    usual_trial = (_USUAL,) * len(ranges)
    results: dict[str, _CheckTrials] = {}
    for trial, ends, readers in _trials(ranges):
        check_ids = [check.id for check in checks if check.id in readers]
        at_ends = usual.at_ends(ends).keeping(check_ids)
        for check_id in check_ids:
            if check_id not in results:
                column = usual.outcome(check_id)
                results[check_id] = _CheckTrials({usual_trial: _standing(column, usual.gaps)}, column.advisory)
            column = at_ends.outcome(check_id)
            result = results[check_id]
            result.standings[trial] = _standing(column, usual.gaps)
            result.always_advisory = both(result.always_advisory, column.advisory)
    return results


def _request(opened: OpenRange, check: Rule, evaluation: Evaluation) -> State:
    """Asks for a range's input. An item's is asked of the item that the check is about, if that one lacks it."""
    path = opened.declared.input
    items = evaluation.scope(evaluation.plan.nodes[path].scope)
    requests = missing_at(path, opened.where, items, evaluation)
    every_request = evaluation.gaps.across(requests)
    owners = evaluation.scope(check.scope).owners
    if items.name == TANK or items.name not in owners:
        return every_request
    item_request = only(owners[items.name] >= 0, take(requests, owners[items.name]))
    return choose(known(item_request), every_request, item_request)


def _at_real_places(requests: State, column: RuleColumn, slots: int, gaps: Gaps) -> State:
    """A place that exists only at a range's end has no result, so the tank's first real place asks in its stead."""
    is_absent = spread(np.asarray(column.state == gaps.no_item), slots)
    homeless_requests = gaps.across(only(is_absent, requests))
    is_first_real = positions(slots) == is_absent.argmin(axis=0, keepdims=True)
    return gaps.merge(only(~is_absent, requests), only(is_first_real, homeless_requests))


def _with_requests(column: RuleColumn, requests: State, always_advisory: Mask, gaps: Gaps) -> RuleColumn:
    # A check that lacks other inputs already asks for those, and they come first.
    lacks_input = gaps.kinds(column.state) == int(Kind.MISSING)
    is_undecided = both(~known(requests), ~lacks_input)
    advisory = np.where(is_undecided, always_advisory, column.advisory) if anywhere(column.advisory) else NOWHERE
    return replace(
        column,
        state=choose(is_undecided, requests, column.state),
        advisory=advisory,
        missed=either(column.missed, both(is_undecided, known(column.state))),
        undecided=is_undecided,
    )


def try_range_ends(evaluation: Evaluation, ranges: Sequence[OpenRange], checks: Sequence[Rule]) -> None:
    """Turns each evaluated check that a range decides into missing input. It keeps its usual figures."""
    gaps = evaluation.gaps
    ranges = [opened for opened in ranges if opened.declared.input in evaluation.columns]  # no branch read the others
    results = _run_trials(evaluation, ranges, checks)
    for check in checks:
        trials = results.get(check.id)
        if trials is None:
            continue
        requests = []
        for index, opened in enumerate(ranges):
            where = trials.decided_by(index)
            if anywhere(where):
                requests.append(only(where, _request(opened, check, evaluation)))
        if requests:
            column = evaluation.outcome(check.id)
            placed = _at_real_places(gaps.merge_all(requests), column, evaluation.scope(check.scope).slots, gaps)
            evaluation.columns[check.id] = _with_requests(column, placed, trials.always_advisory, gaps)


def evaluate_checks(plan: Plan, batch: Batch, checks: Sequence[Rule], compact: bool = False) -> Evaluation:
    """Evaluates checks, and only what they need, at the usual values and then at the ends of the open ranges."""
    ranges = open_ranges(plan, batch, checks)
    ranged = [opened.declared.input for opened in ranges]

    def evaluated(compact_ranged: bool) -> Evaluation:
        evaluation = Evaluation(plan, batch, compact=compact, ranged=ranged, compact_ranged=compact_ranged)
        evaluation.keeping([check.id for check in checks])
        try_range_ends(evaluation, ranges, checks)
        return evaluation

    try:
        # An end seldom adds an item to a set, and carrying every empty slot in case it does is several times slower.
        return evaluated(compact_ranged=True)
    except NewSlotsError:
        return evaluated(compact_ranged=False)
