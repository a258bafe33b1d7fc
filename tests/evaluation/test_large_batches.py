"""The short cuts that large batches take must agree with the plain way of doing the same."""

import numpy as np
import pytest

from tankcheck.audit.job import Options, prepare
from tankcheck.evaluation.ranges import evaluate_checks
from tankcheck.evaluation.reasons import Cause
from tankcheck.evaluation.states import Gaps, both, choose, either

PACK = """
inputs:
  load: {description: Load}
  items: {description: Items, item: item, fields: {size: {description: Size}}}
where: {load: mine.load, size: mine.items.size, band: mine.band}
defaults:
  mine.load: {use: 1, kind: range, range: [1, 3], says: The load is 1.}
sets:
  mine.large: {title: Large items, members: [{from: mine.items, when: size * load > 50}]}
  mine.bands: {title: Bands, group: mine.items, by: [mine.band]}
  mine.each_band: {title: Each band, members: [{from: mine.bands}]}
rules:
  mine.band: {title: Band, clause: "1", basis: text, for_each: mine.items, formula: "min(size * load, 30)"}
  mine.size_limit: {title: Size, clause: "2", basis: text, for_each: mine.large, require: size * load < 200}
  mine.load_limit: {title: Load, clause: "3", basis: text, for_each: mine.each_band, require: load < 2}
"""


@pytest.fixture
def evaluated(pack):
    def evaluate(check, sizes):
        """How many slots the check has, and the inputs that it asks for."""
        tank = {"tank": "T", "codes": ["mine:1"], "mine": {"items": [{"size": size} for size in sizes]}}
        job = prepare(tank, Options(rules=[pack(PACK)]))
        rule = job.plan.rules[check]
        evaluation = evaluate_checks(job.plan, job.batch, [rule], compact=True)
        gaps = evaluation.gaps.of(np.ravel(evaluation.columns[check].state).tolist())
        return evaluation.scope(rule.scope).slots, {path for gap in gaps for path in gap.missing}

    return evaluate


def test_a_set_that_a_range_moves_keeps_only_its_occupied_slots(evaluated):
    assert evaluated("mine.size_limit", [1, 60, 2]) == (1, set())
    assert evaluated("mine.size_limit", [1, 70, 2]) == (1, {"mine.load"})


def test_an_item_that_only_an_end_adds_brings_back_every_slot(evaluated):
    assert evaluated("mine.size_limit", [20, 60, 2]) == (3, set())


def test_an_end_may_shrink_the_group_that_a_set_is_made_from(evaluated):
    """At the usual load there are three bands, and at the greatest two."""
    assert evaluated("mine.load_limit", [1, 12, 20]) == (3, {"mine.load"})


def test_merging_columns_is_merging_each_pair_of_states():
    gaps = Gaps()
    states = [0, gaps.no_item, gaps.missing("a"), gaps.out_of_range(Cause.NO_CASE), gaps.missing("b")]
    states += [gaps.not_applicable(Cause.NO_LOWER_ITEM), gaps.out_of_range(Cause.NO_REAL_VALUE)]
    by_pairs = [[gaps.merge(one, other) for other in states] for one in states]
    column = np.array(states, np.int32)
    assert gaps.merge(column[:, None], column[None, :]).tolist() == by_pairs
    for state, row in zip(states, by_pairs, strict=True):
        assert np.broadcast_to(gaps.merge(state, column[None, :]), (1, len(states))).tolist() == [row]


def test_masks_and_choices_agree_with_numpy():
    random = np.random.default_rng(1)
    by_tank = random.random((6, 1000)) < 0.5
    shared = np.array([[True], [False]] * 3)
    assert np.array_equal(both(by_tank, shared), by_tank & shared)
    assert np.array_equal(either(shared, by_tank), by_tank | shared)
    gaps = Gaps()
    states = random.choice([0, gaps.missing("a"), gaps.no_item], (1, 1000)).astype(np.int32)
    for one, other in ((states, gaps.no_item), (0, states), (gaps.no_item, 0)):
        chosen = choose(by_tank, one, other)
        assert chosen.dtype == np.int32
        assert np.array_equal(chosen, np.where(by_tank, one, other))
