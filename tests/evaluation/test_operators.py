"""The list operators on one row of items, some of which are missing or do not apply."""

import numpy as np
import pytest

from tankcheck.evaluation.arrays import spread
from tankcheck.evaluation.item_rows import ItemRow
from tankcheck.evaluation.operators import OPERATORS
from tankcheck.evaluation.reasons import Cause
from tankcheck.evaluation.states import Column, Gaps, Kind

ABSENT = None
"""An item, or a result, that does not apply. A word stands for missing inputs, one to a letter."""


def applied(word, items, selector=1, closed=False):
    gaps = Gaps()

    def state_of(item):
        if item is ABSENT:
            return gaps.not_applicable(Cause.NO_ITEM_GIVES_IT)
        return gaps.missing(item) if isinstance(item, str) else 0

    def shown(value, state):
        gap = gaps[state]
        if gap.kind == Kind.NOT_APPLICABLE:
            return ABSENT
        if gap.kind == Kind.OUT_OF_RANGE:
            return gap.reason.cause
        return "".join(gap.missing) if state else value

    states = np.array([state_of(item) for item in items], np.int32)[:, None]
    # An item with a gap holds a value that would show in the result if it were read.
    filler = True if word == "any" else 1000.0
    values = np.array([filler if state_of(item) else item for item in items], type(filler))[:, None]
    selectors = Column(np.array(selector, float).reshape(-1, 1))
    row = ItemRow(values, states if states.any() else 0, len(items), gaps, selectors, len(items), closed)
    result = OPERATORS[word].apply(row)
    size = len(items) if OPERATORS[word].each else 1
    places = zip(spread(result.values, size).ravel().tolist(), spread(result.state, size).ravel().tolist(), strict=True)
    answers = [shown(value, state) for value, state in places]
    return answers if OPERATORS[word].each else answers[0]


@pytest.mark.parametrize(
    ("word", "expected"),
    [("total", 12), ("count", 3), ("mean", 4), ("largest", 7), ("smallest", 2), ("first", 3), ("last", 2)],
)
def test_an_item_that_does_not_apply_is_left_out(word, expected):
    assert applied(word, [ABSENT, 3, 7, ABSENT, 2, ABSENT]) == expected


@pytest.mark.parametrize("word", ["total", "count", "mean", "largest", "smallest"])
def test_a_value_of_the_whole_list_asks_for_every_missing_item(word):
    assert applied(word, [1, "a", ABSENT, 2, "b"]) == "ab"


def test_a_list_with_nothing_in_it_counts_zero_and_has_no_total():
    assert applied("count", [ABSENT, ABSENT]) == 0
    assert applied("total", [ABSENT, ABSENT]) is ABSENT


def test_an_end_needs_only_its_own_item():
    assert applied("first", [4, "a"]) == 4
    assert applied("last", [4, "a"]) == "a"


def test_one_true_item_settles_any():
    assert applied("any", ["a", True]) is True
    assert applied("any", ["a", False]) == "a"
    assert applied("any", [ABSENT, False]) is False


def test_another_value_picks_the_item():
    assert applied("at largest", [10, 20, "a"], selector=[2, 9, 1]) == 20
    assert applied("at smallest", [10, 20, "a"], selector=[2, 9, 1]) == "a"


def test_a_running_total_needs_only_the_items_on_its_side():
    items = [1, 2, "a", 4, ABSENT, 8, "b", 16, 32]
    assert applied("total below", items) == [0, 1, 3, "a", "a", "a", "a", "ab", "ab"]
    assert applied("total above", items) == ["ba", "ba", "b", "b", "b", "b", 48, 32, 0]


def test_the_next_lower_passes_over_equal_values():
    assert applied("next lower", [5, 3, 5, 9]) == [3, ABSENT, 3, 5]


def test_neighbours_stop_at_the_ends_unless_the_row_is_a_ring():
    assert applied("previous", [1, 2, 3]) == [ABSENT, 1, 2]
    assert applied("next", [1, 2, 3], selector=2) == [3, ABSENT, ABSENT]
    assert applied("next", [1, 2, 3], selector=2, closed=True) == [3, 1, 2]
    assert applied("next", [1, 2], selector=1.5) == [Cause.NOT_A_WHOLE_NUMBER] * 2


def test_a_moving_mean_needs_its_whole_window():
    assert applied("moving mean", [1, 3, 7, "a"], selector=2) == [2, 5, "a", ABSENT]
    assert applied("moving mean", [1, 3, 7], selector=2, closed=True) == [2, 5, 4]
