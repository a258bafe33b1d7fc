"""How the reasons why values are unknown combine."""

import numpy as np
import pytest

from tankcheck.evaluation.reasons import Cause, GuardFailed, MissingInputs
from tankcheck.evaluation.states import EVERYWHERE, NOWHERE, Gap, Gaps, Kind, both, choose, either, only

SOME = np.array([[True, False, True]])


def states(*rows):
    return np.array(rows, np.int32)


def request(rule, text="Give the wind."):
    return Gap(Kind.MISSING, GuardFailed(rule, 0, text, "wind.speed"))


@pytest.mark.parametrize("one", [EVERYWHERE, NOWHERE, SOME])
@pytest.mark.parametrize("other", [EVERYWHERE, NOWHERE, np.array([[True, True, False]])])
def test_the_short_cuts_agree_with_numpy(one, other):
    assert np.all(both(one, other) == (one & other))
    assert np.all(either(one, other) == (one | other))


def test_a_state_that_a_whole_column_shares_stays_a_plain_integer():
    assert only(np.ones((2, 3), bool), 5) == 5
    assert only(np.zeros((2, 3), bool), 5) == 0
    assert only(SOME, 5).tolist() == [[5, 0, 5]]
    assert choose(SOME, 5, 7).tolist() == [[5, 7, 5]]


def test_not_applying_outranks_out_of_range_which_outranks_missing():
    gaps = Gaps()
    missing = gaps.missing("diameter")
    out_of_range = gaps.out_of_range(Cause.NO_CASE)
    not_applicable = gaps.not_applicable(Cause.LIST_IS_EMPTY, "anchors")
    assert gaps.merge(missing, out_of_range) == gaps.merge(out_of_range, missing) == out_of_range
    assert gaps.merge_all([missing, not_applicable, out_of_range]) == not_applicable
    assert gaps.merge(out_of_range, gaps.out_of_range(Cause.NO_REAL_VALUE)) == out_of_range


def test_missing_inputs_add_up_for_each_tank_apart():
    gaps = Gaps()
    diameter = gaps.missing("diameter")
    level = gaps.missing("contents.level")
    merged = gaps.merge(states([diameter, diameter, 0, 0]), states([level, 0, level, 0]))
    missing = [gap.missing for gap in gaps.of(merged[0].tolist())]
    assert missing == [("diameter", "contents.level"), ("diameter",), ("contents.level",), ()]


def test_a_result_that_needs_every_slot_asks_for_each_in_order():
    gaps = Gaps()
    column = states(*([gaps.missing(path)] for path in "abcde"))
    assert gaps[gaps.across(column).item()].missing == tuple("abcde")


def test_guards_that_ask_in_the_same_words_keep_them_when_merged():
    gaps = Gaps()
    first = gaps.add(request("one"))
    assert gaps.merge(first, gaps.add(request("its copy"))) == first
    reworded = gaps.add(request("other", "Give the speed."))
    assert gaps[gaps.merge(first, reworded)].reason == MissingInputs(("wind.speed",))


def test_there_is_room_for_any_number_of_gaps():
    gaps = Gaps()
    first = gaps.out_of_range(Cause.NO_CASE)
    last = [gaps.missing(f"readings.{number}") for number in range(600)][-1]
    assert gaps.kinds(states([0, first, last])).tolist() == [[Kind.KNOWN, Kind.OUT_OF_RANGE, Kind.MISSING]]
