"""Moving values between slots: taking, stacking, laying out in rows, grouping and naming."""

import numpy as np
import pytest

from tankcheck.evaluation.arrays import follow, stack, take
from tankcheck.evaluation.groups import group_items
from tankcheck.evaluation.item_rows import lay_out
from tankcheck.evaluation.sets import item_name


def column(*values):
    """One tank's slots."""
    return np.array(values)[:, None]


def test_each_tank_takes_its_own_slots():
    values = np.array([[10, 11], [20, 21], [30, 31]])
    assert take(values, column(2, 0)).tolist() == [[30, 31], [10, 11]]
    assert take(values, np.array([[2, 1]])).tolist() == [[30, 21]]


def test_the_trials_of_a_search_stay_in_front():
    trials = np.array([column(1, 2), column(3, 4)])
    assert take(trials, np.array([[1, 0]])).tolist() == [[[2, 1]], [[4, 3]]]


def test_an_item_with_no_parent_has_no_grandparent():
    assert follow(column(7, 8), column(1, -1, 0)).ravel().tolist() == [8, -1, 7]


def test_stacking_spreads_what_slots_or_tanks_share():
    assert stack([5, np.array([[1, 2]])], [2, 1]).tolist() == [[5, 5], [5, 5], [1, 2]]


def test_items_go_into_their_rows_in_order():
    layout = lay_out(column(1, 0, 1, -1, 1), row_count=2, order=column(3, 9, 1, 0, 2))
    assert layout.slots[..., 0].tolist() == [[1, -1, -1], [2, 4, 0]]
    assert layout.places[[0, 1, 2, 4], 0].tolist() == [2, 0, 0, 1]
    assert layout.arrange(column(10, 11, 12, 13, 14))[1].ravel().tolist() == [12, 14, 10]


def test_each_tank_numbers_its_groups_by_their_first_items():
    keys = np.array([[7, 5], [5, 5], [7, 9], [6, 7]], float)
    is_item = np.array([[True, False], [True, True], [True, False], [True, True]])
    grouping = group_items(is_item, [keys])
    assert grouping.group_of_item.T.tolist() == [[0, 1, 0, 2], [-1, 0, -1, 1]]
    assert grouping.first_item_of_group.T.tolist() == [[0, 1, 3], [1, 3, -1]]


@pytest.mark.parametrize(
    ("pattern", "names", "name"),
    [
        (None, ["course 1", None, "top"], "course 1, top"),
        ("{}, wind", ["course 2"], "course 2, wind"),
        ("{}, wind", [None], "wind"),
        ("{} to {}, at {}", ["A", None, "noon"], "at noon"),
        ("{}", [None], None),
    ],
)
def test_a_phrase_with_no_name_is_dropped(pattern, names, name):
    assert item_name(pattern, names) == name
