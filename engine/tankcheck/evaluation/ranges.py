"""Defaults that are a range, so that a user is asked for an input only when the answer matters.

Each check is evaluated again at the ends of the ranges that it reads, and at each combination of those ends. If it
stands the same way throughout, its result holds. Otherwise it is missing input, and names what decides it.
"""

import functools
import itertools
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..model.batch import Array, Batch
from ..model.vocabulary import TANK
from ..plan import Binding, Plan, Range, Rule
from .arrays import positions, spread, take
from .evaluator import Evaluation, NewSlotsError
from .inputs import RangeEnd, missing_at
from .rules import RuleColumn
from .states import NOWHERE, Kind, Mask, State, anywhere, both, choose, either, everywhere, known, only

_MET, _UNSETTLED, _FAILED, _ADVISED = map(np.int8, range(4))
"""How a check stands at one place. One that does not apply counts as met."""

Trial = tuple[int, ...]
"""For each open range, 0 for its usual value, or the number from 1 of the end that is tried."""


class OpenRange(NamedTuple):
    """A range that some tank of a batch leaves open, by not giving the input."""

    declared: Range
    ends: tuple[Binding, ...]
    """The ends that differ from the usual value."""
    where: Mask


def _opened(declared: Range, evaluation: Evaluation) -> OpenRange | None:
    given = ~np.isnan(evaluation.batch.column(declared.input))
    if everywhere(given):
        return None
    left_open = ~given
    if declared.condition:
        holds = evaluation.column(declared.condition)
        left_open = both(left_open, both(holds.values, known(holds.state)))
    if not anywhere(left_open):
        return None
    usual = evaluation.column(declared.input)
    left_open = both(left_open, usual.assumed)
    scope = evaluation.scope(evaluation.plan.nodes[declared.input].scope)
    ends, where = [], NOWHERE
    for end in declared.ends:
        column = evaluation.fetch(end, scope)
        differs = either(~known(column.state), ~np.isclose(column.values, usual.values, rtol=1e-9, atol=0))
        differs = both(both(left_open, evaluation.gaps.applicable(column.state)), differs)
        if anywhere(differs):
            ends.append(end)
            where = either(where, differs)
    return OpenRange(declared, tuple(ends), where) if ends else None


def open_ranges(plan: Plan, batch: Batch, checks: Sequence[Rule]) -> list[OpenRange]:
    """The ranges that bear on these checks, for the tanks of a batch."""
    names = {check.id for check in checks}
    evaluation = Evaluation(plan, batch)
    with np.errstate(all="ignore"):
        opened = [_opened(declared, evaluation) for declared in plan.ranges if not declared.checks.isdisjoint(names)]
    return [each for each in opened if each]


def _standing(evaluation: Evaluation, outcome: RuleColumn) -> Array:
    kinds = evaluation.gaps.kinds(outcome.state)
    unmet = np.where(outcome.advisory, _ADVISED, _FAILED) * ~outcome.values
    return np.atleast_2d(np.where(known(outcome.state), unmet, _UNSETTLED * (kinds < int(Kind.NOT_APPLICABLE))))


def _trials(usual: Evaluation, ranges: Sequence[OpenRange]) -> Iterator[tuple[Trial, Evaluation, frozenset[str]]]:
    """Each combination of ends, with an evaluation that takes them and the checks that read all of them."""
    for trial in itertools.product(*(range(len(each.ends) + 1) for each in ranges)):
        moved = [(each, end) for each, end in zip(ranges, trial, strict=True) if end]
        if moved:
            ends = {each.declared.input: RangeEnd(each.ends[end - 1], each.where) for each, end in moved}
            readers = frozenset.intersection(*(each.declared.checks for each, _ in moved))
            yield trial, usual.at_ends(ends), readers


def _decided_by(index: int, standings: dict[Trial, Array]) -> Mask:
    """Where moving one range alone changes how a check stands, whatever the others are at."""
    changes = NOWHERE
    for trial, standing in standings.items():
        if trial[index]:
            before = standings[(*trial[:index], 0, *trial[index + 1 :])]
            if len(before) != len(standing) and 1 not in (len(before), len(standing)):
                # The range has changed a group's members, so their places no longer match.
                before, standing = before.max(axis=0, keepdims=True), standing.max(axis=0, keepdims=True)
            changes = either(changes, standing != before)
    return changes


def _request(opened: OpenRange, check: Rule, evaluation: Evaluation) -> State:
    """Asks for a range's input. An item's is asked of the item that the check is about, if that one lacks it."""
    path, gaps = opened.declared.input, evaluation.gaps
    items = evaluation.scope(evaluation.plan.nodes[path].scope)
    requests = missing_at(path, opened.where, items, evaluation)
    owners = evaluation.scope(check.scope).owners
    if items.name == TANK or items.name not in owners:
        return gaps.across(requests)
    own_request = only(owners[items.name] >= 0, take(requests, owners[items.name]))
    return choose(known(own_request), gaps.across(requests), own_request)


def _at_real_places(requests: State, outcome: RuleColumn, slots: int, evaluation: Evaluation) -> State:
    """A place that exists only at a range's end has no result, so the tank's first real place asks in its stead."""
    gaps = evaluation.gaps
    absent = spread(np.asarray(outcome.state == gaps.no_item), slots)
    stray = gaps.across(only(absent, requests))
    is_first = positions(slots) == absent.argmin(axis=0, keepdims=True)
    return gaps.merge(only(~absent, requests), only(is_first, stray))


def _with_requests(outcome: RuleColumn, requests: State, always_advisory: Mask, evaluation: Evaluation) -> RuleColumn:
    # A check that lacks other inputs already asks for those, and they come first.
    lacks_input = evaluation.gaps.kinds(outcome.state) == int(Kind.MISSING)
    undecided = both(~known(requests), ~lacks_input)
    return replace(
        outcome,
        state=choose(undecided, requests, outcome.state),
        advisory=np.where(undecided, always_advisory, outcome.advisory) if anywhere(outcome.advisory) else NOWHERE,
        missed=either(outcome.missed, both(undecided, known(outcome.state))),
        undecided=undecided,
    )


def try_range_ends(evaluation: Evaluation, ranges: Sequence[OpenRange], checks: Sequence[Rule]) -> None:
    """Turns each evaluated check that a range decides into missing input. It keeps its usual figures."""
    ranges = [each for each in ranges if each.declared.input in evaluation.columns]  # no branch read the others
    standings: dict[str, dict[Trial, Array]] = {}
    advisory: dict[str, Mask] = {}
    for trial, tried, readers in _trials(evaluation, ranges):
        names = [check.id for check in checks if check.id in readers]
        tried.keeping(names)
        for name in names:
            usual, outcome = evaluation.outcome(name), tried.outcome(name)
            if name not in standings:
                standings[name] = {(0,) * len(ranges): _standing(evaluation, usual)}
                advisory[name] = usual.advisory
            standings[name][trial] = _standing(tried, outcome)
            advisory[name] = both(advisory[name], outcome.advisory)
    for check in (check for check in checks if check.id in standings):
        decided_by = [(each, _decided_by(index, standings[check.id])) for index, each in enumerate(ranges)]
        asked = [only(where, _request(each, check, evaluation)) for each, where in decided_by if anywhere(where)]
        if asked:
            outcome, slots = evaluation.outcome(check.id), evaluation.scope(check.scope).slots
            requests = _at_real_places(functools.reduce(evaluation.gaps.merge, asked), outcome, slots, evaluation)
            evaluation.columns[check.id] = _with_requests(outcome, requests, advisory[check.id], evaluation)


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
