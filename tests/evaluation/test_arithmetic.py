"""What a formula's comparisons and functions compute at the edges."""

import datetime
import math

import numpy as np
import pytest

from tankcheck.evaluation.arithmetic import compare, function_from, may_ignore_a_symbol

OPERATORS = ("<", "<=", "==", "!=", ">=", ">")


def computed(expression, *arguments):
    function = function_from(f"def formula(x=None, y=None):\n    return {expression}")
    with np.errstate(all="ignore"):
        return function(*map(np.float64, arguments))


def holding(left, right):
    return {operator for operator in OPERATORS if compare(operator, left, right).all()}


@pytest.mark.parametrize("shaped", [np.float64, lambda value: np.full((2, 3), value)])
@pytest.mark.parametrize("right", [250.0, -250.0])
def test_sides_within_rounding_are_equal_and_others_are_not(right, shaped):
    for rounding in (1e-8, -1e-8):
        assert holding(shaped(right + rounding), shaped(right)) == {"<=", "==", ">="}
    assert holding(shaped(right + 1e-5), shaped(right)) == {"!=", ">=", ">"}
    assert holding(shaped(right - 1e-5), shaped(right)) == {"!=", "<=", "<"}


def test_only_zero_equals_zero():
    assert holding(np.float64(-0.0), np.float64(0)) == {"<=", "==", ">="}
    assert holding(np.float64(1e-300), np.float64(0)) == {"!=", ">=", ">"}


def test_a_comparison_leaves_its_sides_alone():
    limits = np.array([[1.0, -2.0]])
    holding(np.float64(0), limits)
    assert limits.tolist() == [[1.0, -2.0]]


def test_a_difference_that_is_only_rounding_error_is_zero():
    assert computed("subtract(x, y)", 0.1 + 0.2, 0.3) == 0
    assert computed("subtract(x, y)", 3e-7, 1e-7) == pytest.approx(2e-7)
    assert computed("add(x, y)", -5, 2) == -3


def test_a_pole_cannot_turn_back_into_a_number():
    assert math.isnan(computed("divide(1.0, divide(x, y))", 1, 0))


@pytest.mark.parametrize(
    ("expression", "value", "expected"),
    [("round(x)", 2.5, 3), ("round(x)", -2.5, -3), ("floor(x)", 0.3 / 0.1, 3), ("ceil(x)", (0.1 + 0.2) * 10, 3)],
)
def test_rounding_is_as_on_paper(expression, value, expected):
    assert computed(expression, value) == expected


def test_whole_years_later_is_an_anniversary():
    def seconds(*date):
        return datetime.datetime(*date, tzinfo=datetime.UTC).timestamp()

    five_years = 5 * 365.25 * 86_400
    assert computed("later(x, y)", seconds(2019, 6, 15), five_years) == seconds(2024, 6, 15)


def test_a_nudge_is_tried_only_where_it_could_show_the_loser_of_a_choice():
    assert may_ignore_a_symbol("reduce(minimum, [x, y])")
    assert not may_ignore_a_symbol("x * y")
    assert not may_ignore_a_symbol("ceil(reduce(maximum, [x, y]))")
